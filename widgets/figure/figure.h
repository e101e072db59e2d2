#pragma once

#include <optional>

#include "widgets/figure/marks.h"

// A figure is a value: workers make it, and the screen and every export format draw the same one.
namespace retrato {

struct Axis {
    struct Tick {
        double at = 0;
        Formula text;
        bool operator==(const Tick&) const = default;
    };
    enum class Numbering { Plain, Whole, Pi, Dates };  ///< dates count in days
    Range range;
    Formula label;
    Colour colour;
    bool logarithmic = false;
    std::vector<Tick> ticks;  ///< empty: round numbers
    Numbering numbering = Numbering::Plain;
    double epoch = 0;  ///< the date of the value 0, in days since 1970 began
    bool operator==(const Axis&) const = default;
};

struct LegendEntry {
    Formula text;
    std::optional<Stroke> line;
    std::optional<Shape> shape;  ///< with neither line nor shape, a patch
    Colour colour;
    bool operator==(const LegendEntry&) const = default;
};

struct Plot {
    Axis x;
    Axis y;
    bool framed = true;        ///< false hides axes and grid, for diagrams and 3-D
    bool equalScales = false;  ///< widens one range so that circles are round
    bool navigable = false;    ///< the wheel zooms and a drag on empty space pans
    bool exactRanges = false;  ///< with `equalScales`, the plot narrows instead
    Formula heading;
    std::vector<Mark> marks;  ///< drawn in order; all text goes on top
    std::vector<LegendEntry> legend;
    std::vector<Formula> remarks;  ///< small print that tells what the plot is and is not
    Formula hint;                  ///< an invitation shown on screen only
    bool operator==(const Plot&) const = default;
};

/// A page of typeset results, which wraps to its width and scrolls on screen.
struct Sheet {
    enum class Style { Body, Headline, Heading, Small, Warning };
    struct Line {
        Formula text;
        Style style = Style::Body;
        Colour colour;
        std::optional<Shape> bullet;
        int indent = 0;
        Handle handle;
        bool selected = false;
        bool operator==(const Line&) const = default;
    };
    struct Table {
        std::vector<Formula> header;
        std::vector<std::vector<Formula>> rows;
        bool operator==(const Table&) const = default;
    };
    /// Horizontal bars from a common zero; values may be negative.
    struct Bars {
        struct Bar {
            Formula label;
            double value = 0;
            Formula text;
            Colour colour{Ink::Accent};
            bool operator==(const Bar&) const = default;
        };
        std::vector<Bar> bars;
        bool operator==(const Bars&) const = default;
    };
    std::vector<std::variant<Line, Table, Bars>> blocks;
    bool operator==(const Sheet&) const = default;
};

struct Panel {
    std::variant<Plot, Sheet> content;
    float weight = 1;
    bool operator==(const Panel&) const = default;
};

struct Figure {
    /// Side by side, or stacked where the space is taller than it is wide.
    std::vector<Panel> panels;
    QString description;   ///< in words, for screen readers
    QString instructions;  ///< how to work it from the keyboard; no export has them
    bool operator==(const Figure&) const = default;
};

}  // namespace retrato
