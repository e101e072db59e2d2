#pragma once

#include "widgets/figure/figure_painter.h"

namespace retrato {

/// What is published: figures under a title, over a caption.
struct Page {
    struct Part {
        Formula name;  ///< shown when there are several
        Figure figure;
    };
    Formula title;
    std::vector<Part> parts;
    std::vector<Formula> caption;  ///< paragraphs
};

struct PageSetup {
    enum class Unit { Centimetres, Inches, Pixels };
    QSizeF size{16, 12};
    Unit unit = Unit::Centimetres;
    double dotsPerInch = 300;
    double typePoints = 10;  ///< lines and markers grow with the type
    bool blackAndWhite = false;
    bool transparent = false;

    QSizeF inches() const;
    QSizeF dots() const;
    /// The size in the units that figures are drawn in, where type has the size that it has on screen.
    QSizeF logical() const;
};

/// Draws on a light page, whatever the screen's theme, but does not fill it. `layouts` carries the places of
/// legends and labels from one frame of an animation to the next.
void paintPage(Canvas& canvas, const Page& page, const PageSetup& setup,
               std::vector<FigureLayout>* layouts = nullptr);

}  // namespace retrato
