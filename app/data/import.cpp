#include "app/data/import.h"

#include <QFileDialog>
#include <QMessageBox>

#include "app/data/table_preview.h"
#include "app/scene/document.h"
#include "app/scene/files.h"
#include "app/text/messages.h"

namespace retrato {
namespace {

void addTable(Document& document, const std::function<QByteArray()>& load, const QString& source,
              QWidget* parent) {
    TablePreview preview(
        load, System(parseModel(document.scene().modelText.toStdString()), document.scene().values), parent);
    if (preview.exec() != QDialog::Accepted) return;
    document.edit(Tr::tr("Add data"), [&](Scene& scene) {
        preview.addTo(scene, source);
        if (scene.mainView != "data") scene.lowerView = "data";
    });
}

void reportingFailure(QWidget* parent, const std::function<void()>& work) {
    const QString failure = failureOf(work);
    if (failure.isEmpty()) return;
    QMessageBox box(QMessageBox::Warning, Tr::tr("Add data"),
                    Tr::tr("The data cannot be added.") + "\n\n" + failure, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

}  // namespace

void importTableFile(Document& document, const QString& path, QWidget* parent) {
    reportingFailure(parent, [&] {
        addTable(
            document, [path] { return readFile(path, mostTableBytes); }, QFileInfo(path).fileName(), parent);
    });
}

void importTableText(Document& document, const QString& text, QWidget* parent) {
    reportingFailure(parent, [&] {
        if (text.size() > mostTableBytes)
            throw Failure(Tr::tr("The text is too long to be a table: the limit is %1 characters.")
                              .arg(mostTableBytes));
        addTable(document, [text] { return text.toUtf8(); }, {}, parent);
    });
}

void chooseTableFile(Document& document, QWidget* parent) {
    const QString path =
        QFileDialog::getOpenFileName(parent, Tr::tr("Open a table"), {},
                                     Tr::tr("Tables (*.csv *.tsv *.txt *.dat *.xlsx *.ods);;All files (*)"));
    if (!path.isEmpty()) importTableFile(document, path, parent);
}

}  // namespace retrato
