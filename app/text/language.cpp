#include "app/text/language.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>
#include <array>
#include <atomic>

#include "app/text/messages.h"

namespace retrato {
namespace {

struct Language {
    const char* code;
    const char* locale;
    const char* catalogue;
};

constexpr std::array languages{Language{"en", "en_GB", ""}, Language{"pt", "pt_BR", "pt_BR"},
                               Language{"es", "es_ES", "es"}};

/// Read by workers.
std::atomic<const Language*> current = languages.data();

const Language& choose(const QString& code) {
    for (const QString& wish : QStringList(code) + QLocale::system().uiLanguages()) {
        for (const Language& language : languages) {
            if (wish.section('-', 0, 0).section('_', 0, 0) == language.code) return language;
        }
    }
    return languages[0];
}

void install(const QString& name, const QString& folder) {
    auto translator = std::make_unique<QTranslator>();
    if (!translator->load(name, folder)) return;
    translator->setObjectName("retrato-translator");
    translator->setParent(QCoreApplication::instance());
    QCoreApplication::installTranslator(translator.release());
}

}  // namespace

void setLanguage(const QString& code) {
    const Language& language = choose(code);
    current = &language;
    QLocale locale(language.locale);
    // One language may have two decimal marks, as in Spain and Mexico.
    if (const QLocale own(QLocale::system().name()); own.language() == locale.language()) locale = own;
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    if (locale != QLocale()) QLocale::setDefault(locale);

    if (QCoreApplication::instance() == nullptr) return;
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>("retrato-translator"));
    if (&language == languages.data()) return;
    install(QString("qtbase_") + language.catalogue, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    install(QString("retrato_") + language.catalogue, ":/translations");
}

std::string currentLanguage() { return current.load()->code; }

}  // namespace retrato
