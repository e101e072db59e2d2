#include "app/export/sharing.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>
#include <QPrintDialog>
#include <QPrinter>

#include "app/export/actions.h"
#include "app/export/export_dialog.h"
#include "app/export/listings.h"
#include "app/study/result_cache.h"
#include "app/text/messages.h"
#include "app/view/progress.h"
#include "widgets/export/formats.h"

namespace retrato {
namespace {

using Product = ExportRequest::Product;

/// Works out a still page, and hands it to `use` on the interface thread.
bool withPage(ExportRequest request, Product product, QWidget* parent, const QString& title,
              const std::function<void(const Page&)>& use) {
    request.product = product;
    return runWithProgress(parent, title, [&](const Control& control, const Drawer& draw) {
        checkLimits(request);
        const Page page = composePage(request, std::make_shared<ResultCache>(), control);
        draw([&] { use(page); });
    });
}

}  // namespace

bool copyToClipboard(const ExportRequest& request, QWidget* parent) {
    const QString title = Tr::tr("Copying");
    if (!request.drawn()) {
        return runWithProgress(parent, title, [&](const Control& control, const Drawer& draw) {
            const QString text = listingOf(request, control);
            draw([&] { QApplication::clipboard()->setText(text); });
        });
    }
    if (request.product == Product::Tikz) {
        return withPage(request, Product::Tikz, parent, title, [&](const Page& page) {
            QApplication::clipboard()->setText(QString::fromUtf8(toTikz(page, request.setup)));
        });
    }
    return withPage(request, Product::Png, parent, title, [&](const Page& page) {
        auto* data = new QMimeData;
        data->setImageData(toImage(page, request.setup));
        data->setData("image/svg+xml", toSvg(page, request.setup));
        QApplication::clipboard()->setMimeData(data);
    });
}

bool sendToPrinter(const ExportRequest& request, QWidget* parent) {
    QPrinter printer(QPrinter::HighResolution);
    if (QPrintDialog(&printer, parent).exec() != QDialog::Accepted) return false;
    return withPage(request, Product::Pdf, parent, Tr::tr("Printing"), [&](const Page& page) {
        if (!print(printer, page, request.setup))
            throw Failure(Tr::tr("The printer did not take the page."), Failure::Cause::Other);
    });
}

void showExportDialog(const Scene& scene, const QString& viewId, QWidget* parent) {
    showLessonExport({scene}, viewId, parent);
}

void showLessonExport(const Lesson& lesson, const QString& viewId, QWidget* parent) {
    ExportDialog(lesson, viewId, parent).exec();
}

void copyFigure(const Scene& scene, const QString& viewId, QWidget* parent) {
    copyToClipboard({.scene = scene, .views = {viewId}}, parent);
}

void printFigure(const Scene& scene, const QString& viewId, QWidget* parent) {
    sendToPrinter({.scene = scene, .views = {viewId}, .setup = {.size = {18, 15}}, .caption = true}, parent);
}

void copyLatex(const Scene& scene, QWidget* parent) {
    copyToClipboard({.scene = scene, .product = Product::EquationsLatex}, parent);
}

}  // namespace retrato
