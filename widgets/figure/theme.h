#pragma once

#include <QColor>

#include "widgets/figure/marks.h"

namespace retrato {

/// How figures look.
struct Theme {
    enum class Palette { Light, Dark, HighContrast, BlackAndWhite };
    Palette palette = Palette::Light;
    double typeSize = 13;  ///< pixels
    double lineScale = 1;  ///< multiplies widths of lines and sizes of markers

    QColor colour(Colour role) const;
    bool operator==(const Theme&) const = default;
};

}  // namespace retrato
