#pragma once

#include <QLineF>
#include <cmath>
#include <span>

#include "widgets/canvas/styles.h"
#include "widgets/typeset/typeset.h"

namespace retrato {

/// Ends and corners are round.
struct Pen {
    QColor colour = Qt::transparent;
    double width = 1;
    Dash dash = Dash::Solid;

    bool visible() const { return colour.alpha() > 0 && width > 0; }
    /// Lengths on and off by turns; empty for a solid line.
    std::vector<double> dashes() const;
};

struct MarkerLook {
    Shape shape = Shape::Disc;
    double size = 10;
    QColor colour;
    QColor paper;
    bool operator==(const MarkerLook&) const = default;
};

struct TextStyle {
    QColor colour;
    QColor halo = Qt::transparent;  ///< keeps the text clear of what lies under it
    /// Which side stays put where another program sets the text at another width.
    Qt::Alignment anchor = Qt::AlignLeft;
    bool turned = false;  ///< reads upwards, with the text's top left corner at the bottom left
};

/// A place and a unit vector.
struct Heading {
    QPointF at;
    QPointF along;
};

/// What every format can draw, in logical pixels from the top left. A format implements the first five
/// operations; the rest are made of those, and it may replace them with something quicker.
class Canvas {
public:
    Canvas() = default;
    Canvas(const Canvas&) = delete;
    Canvas& operator=(const Canvas&) = delete;
    virtual ~Canvas() = default;

    /// A null rectangle removes the clip.
    virtual void setClip(const QRectF& clip) = 0;
    virtual void stroke(std::span<const QPolygonF> lines, const Pen& pen) = 0;
    /// By the even-odd rule.
    virtual void fill(std::span<const QPolygonF> rings, const QColor& colour) = 0;
    virtual void circle(QPointF centre, double radius, const QColor& inside, const Pen& outline) = 0;
    virtual void text(const TypesetPtr& text, QPointF topLeft, const TextStyle& look) = 0;

    /// Detail finer than this cannot be seen.
    virtual double grain() const;
    /// A level or upright hairline.
    virtual void rule(const QLineF& line, const Pen& pen);
    virtual void markers(std::span<const QPointF> places, const MarkerLook& look);
    /// Arrows centred on their places.
    virtual void arrows(std::span<const Heading> headings, double length, const Pen& pen);
    virtual void arrowhead(const Heading& tip, double length, const QColor& colour);

    void line(const QPolygonF& points, const Pen& pen) { stroke({&points, 1}, pen); }
    void box(const QRectF& box, double radius, const QColor& inside, const Pen& outline = {});

protected:
    /// The proportions of an arrowhead to its length.
    static constexpr double headHalfWidth = 0.4;
    static constexpr double headNotch = 0.76;
    /// How far a halo reaches, in ems.
    static constexpr double haloReach = 0.17;

    static QPolygonF headOutline(const Heading& tip, double length);
    /// The part of a halo that fills the gaps between letters, from the text's own corner.
    void haloBands(const Typeset& text, const QColor& colour);

private:
    void marker(QPointF at, const MarkerLook& look);
};

inline double lengthOf(QPointF v) { return std::sqrt(QPointF::dotProduct(v, v)); }
/// A quarter turn to the left, as seen on screen.
inline QPointF leftOf(QPointF v) { return {v.y(), -v.x()}; }

}  // namespace retrato
