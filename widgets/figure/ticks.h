#pragma once

#include "widgets/figure/figure.h"

class QCPAxis;

namespace retrato {

/// Gives `target`, whose range is set, the ticker that suits `axis`, for about `count` ticks. QCustomPlot's
/// painter of tick labels cannot be replaced, so they are returned as formulas, to be typeset.
std::vector<Axis::Tick> installTicker(QCPAxis& target, const Axis& axis, int count);

/// A day as the language in use writes it, from days since 1970 began.
QString dateText(double days);

}  // namespace retrato
