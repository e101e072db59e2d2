#pragma once

#include <QImage>

#include "widgets/export/page.h"

class QPagedPaintDevice;

// A page in each format. Interface thread only. A result is empty if memory ran out.
namespace retrato {

/// With `dotsAcross`, a preview of that width.
QImage toImage(const Page& page, const PageSetup& setup, std::vector<FigureLayout>* layouts = nullptr,
               double dotsAcross = 0);
QByteArray toPdf(const Page& page, const PageSetup& setup);
/// A PDF of one or more pages.
QByteArray toSlides(std::span<const Page> pages, const PageSetup& setup);
QByteArray toSvg(const Page& page, const PageSetup& setup);
/// Compiles by itself with pdflatex, and can also be `\input` into a document.
QByteArray toTikz(const Page& page, const PageSetup& setup);

/// Prints at the page's own size, or smaller if the paper is. False if the printer failed.
bool print(QPagedPaintDevice& printer, const Page& page, const PageSetup& setup);

/// A length for a text format: at most two decimals, with a point.
QString decimal(double value);

}  // namespace retrato
