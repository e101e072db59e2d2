#include "widgets/export/formats.h"

#include <QBuffer>
#include <QPdfWriter>

#include "widgets/canvas/raster_canvas.h"

namespace retrato {

QImage toImage(const Page& page, const PageSetup& setup, std::vector<FigureLayout>* layouts,
               double dotsAcross) {
    const QSizeF dots = setup.dots() * (dotsAcross > 0 ? dotsAcross / setup.dots().width() : 1);
    QImage image(dots.toSize(),
                 setup.transparent ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
    if (image.isNull()) return image;
    image.fill(setup.transparent ? Qt::transparent : Qt::white);
    RasterCanvas canvas(image, dots.width() / setup.logical().width());
    paintPage(canvas, page, setup, layouts);
    canvas.finish();
    constexpr double metresInInch = 0.0254;
    image.setDotsPerMeterX(qRound(setup.dotsPerInch / metresInInch));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

QByteArray toPdf(const Page& page, const PageSetup& setup) { return toSlides({&page, 1}, setup); }

QByteArray toSlides(std::span<const Page> pages, const PageSetup& setup) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setTitle(toPlainText(pages.front().title));
    writer.setCreator("Retrato");
    writer.setPageSize(QPageSize(setup.inches(), QPageSize::Inch, {}, QPageSize::ExactMatch));
    writer.setPageMargins({});
    PainterCanvas canvas(writer, writer.width() / setup.logical().width());
    for (const Page& page : pages) {
        if (&page != pages.data()) writer.newPage();
        if (!setup.transparent) canvas.box(QRectF({0, 0}, setup.logical()), 0, Qt::white);
        paintPage(canvas, page, setup);
    }
    return canvas.finish() ? buffer.data() : QByteArray();
}

bool print(QPagedPaintDevice& printer, const Page& page, const PageSetup& setup) {
    QSizeF dots = setup.inches() * printer.logicalDpiX();
    dots *= std::min({1.0, printer.width() / dots.width(), printer.height() / dots.height()});
    PainterCanvas canvas(printer, dots.width() / setup.logical().width(),
                         {(printer.width() - dots.width()) / 2, 0});
    if (!canvas.ready()) return false;
    paintPage(canvas, page, setup);
    return canvas.finish();
}

QString decimal(double value) { return QString::number(std::round(value * 100) / 100 + 0.0, 'g', 12); }

}  // namespace retrato
