#pragma once

#include "widgets/figure/figure_painter.h"
#include "widgets/figure/label_space.h"

// What the painters of plots, legends, diagrams and sheets share.
namespace retrato {

/// Type sizes, in ems.
constexpr double smallType = 0.88;
constexpr double labelType = 0.96;

/// For grids, frames and the rules of tables.
Pen hairlineOf(const Theme& theme, Medium medium, float opacity);

/// A canvas with a theme: it turns roles and nominal sizes into colours and pixels.
struct PaintContext {
    Canvas& canvas;
    const Theme& theme;
    Medium medium;

    double em() const { return theme.typeSize; }
    QColor colour(Colour role) const { return theme.colour(role); }
    QColor paper(float opacity = 1) const { return colour({Ink::Paper, 0, opacity}); }
    Pen pen(const Stroke& stroke) const;
    Pen hairline(float opacity) const { return hairlineOf(theme, medium, opacity); }
    MarkerLook marker(Shape shape, Colour role, double size) const;

    TypesetPtr set(const Formula& text, double scale, double width = TypeStyle().width) const {
        return typeset(text, {.size = scale * em(), .width = width});
    }
    void write(const TypesetPtr& text, QPointF topLeft, Colour role,
               Qt::Alignment anchor = Qt::AlignLeft) const {
        canvas.text(text, topLeft, {.colour = colour(role), .anchor = anchor});
    }
    /// Writes over other marks.
    void label(const TypesetPtr& text, QPointF topLeft, Colour role) const;
};

/// A plot's legend: a box in the emptiest corner, or rows above the plot where a box would hide too much. It
/// leaves out the curves that are labelled in place.
class Legend {
public:
    Legend(const Theme& theme, const Plot& plot, QSizeF panel);

    /// The height of the rows above the plot; 0 for a box.
    double rowsHeight() const { return boxed_ ? 0 : size_.height(); }
    double rowsWidth() const { return boxed_ ? 0 : size_.width(); }
    /// The rows end at `right` if they fit.
    void paintRows(const PaintContext& context, const QRectF& strip, double right) const;
    /// Takes room for the box, staying at `place` unless another is much emptier.
    void placeBox(LabelSpace& space, int& place);
    void paintBox(const PaintContext& context) const;

private:
    struct Item {
        const LegendEntry* entry;
        TypesetPtr text;
        QPointF at;
    };
    void arrange(double width);
    double keyWidth(const LegendEntry& entry) const;
    void paintItems(const PaintContext& context, QPointF topLeft) const;

    double em_;
    std::vector<Item> items_;
    QSizeF size_{0, 0};
    bool boxed_ = true;
    QRectF box_;
};

/// These two draw within the canvas's clip.
void paintShading(const PaintContext& context, const Area& area, const Mapping& mapping);
void paintShading(const PaintContext& context, const Cells& cells, const Mapping& mapping);
/// Draws marks and their labels, and gives the room left. `layout` has the mapping and the last frame's
/// places.
LabelSpace paintMarks(const PaintContext& context, std::span<const Mark> marks, bool framed, Legend& legend,
                      PanelLayout& layout);
void paintDiagram(const PaintContext& context, const Diagram& diagram, LabelSpace& space,
                  PanelLayout& layout);
void paintSheet(const PaintContext& context, const Sheet& sheet, PanelLayout& layout);
double sheetHeight(const Sheet& sheet, const Theme& theme, double width);

/// Measures along a line in pixels.
class Route {
public:
    explicit Route(const QPolygonF& points);
    double length() const { return ways_.back(); }
    QPointF at(double way) const;
    /// The point at `way`, facing as the line does over the `span` before it.
    Heading heading(double way, double span) const;

private:
    const QPolygonF& points_;
    std::vector<double> ways_;
};

}  // namespace retrato
