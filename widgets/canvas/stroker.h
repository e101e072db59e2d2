#pragma once

#include "widgets/canvas/canvas.h"
#include "widgets/canvas/pixels.h"

namespace retrato {

/// Draws antialiased lines straight into an image, as QPainter is too slow above one
/// pixel of width. A pixel is covered according to its distance from the nearest segment and is blended
/// once, so a translucent line is even where it bends or crosses itself. Points must be finite and near the
/// image; `scale` takes them and the pen to its pixels.
void strokePixels(const Pixels& pixels, std::span<const QPolygonF> lines, const Pen& pen, double scale);

}  // namespace retrato
