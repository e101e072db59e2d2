#include "widgets/typeset/fonts.h"

#include <QCoreApplication>
#include <QDir>
#include <QFontDatabase>
#include <mutex>

namespace retrato {

void loadBundledFonts() {
    static std::once_flag loaded;
    std::call_once(loaded, [] {
        const QDir folder(QCoreApplication::applicationDirPath() + "/fonts");
        for (const QFileInfo& font : folder.entryInfoList({"*.otf", "*.ttf"}))
            QFontDatabase::addApplicationFont(font.filePath());
    });
}

}  // namespace retrato
