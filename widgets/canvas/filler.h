#pragma once

#include <QPolygonF>
#include <span>

#include "widgets/canvas/pixels.h"

namespace retrato {

/// Fills rings by the even-odd rule, antialiased, straight into an image. The cost is that of the outline
/// plus one pass over the inside. (QPainter hands a large fill to a pool of threads, which costs more than
/// the fill.) Points must be finite and near the image; `scale` takes them to its pixels.
void fillPixels(const Pixels& pixels, std::span<const QPolygonF> rings, const QColor& colour, double scale);

}  // namespace retrato
