#pragma once

#include <QColor>
#include <QPolygonF>
#include <limits>
#include <memory>

#include "widgets/typeset/formula.h"

class QPainter;

// Lays formulas out and paints them. Interface thread only.
namespace retrato {

struct TypeStyle {
    double size = 13;                                        ///< of words, in pixels
    double width = std::numeric_limits<double>::infinity();  ///< lines wrap here, and shrink if they must
    bool bold = false;
    bool centred = false;
    bool plainDigits = false;  ///< digits in the face of words, as on an axis
    bool operator==(const TypeStyle&) const = default;
};

struct Glyphs;

/// A formula with everything in its place, measured from its top left corner.
struct Typeset {
    struct Run {
        std::shared_ptr<const Glyphs> glyphs;
        QPointF at;  ///< the left end of its baseline
    };
    /// A fraction bar, a radical or a tall bracket.
    struct Rule {
        QPolygonF points;
        double width = 1;
    };
    struct Line {
        Formula text;
        QPointF at;
        double width = 0;
    };
    std::vector<Run> runs;
    std::vector<Rule> rules;
    std::vector<Line> lines;  ///< for formats that set mathematics themselves
    QSizeF size{0, 0};
    double baseline = 0;  ///< of the first line
    TypeStyle style;      ///< after any shrinking
};

using TypesetPtr = std::shared_ptr<const Typeset>;

/// Sentences wrap between words, and long equations before an operator. Recent layouts are remembered.
TypesetPtr typeset(const Formula& formula, const TypeStyle& style = {});

void paintTypeset(QPainter& painter, const Typeset& text, QPointF topLeft, const QColor& colour);

}  // namespace retrato
