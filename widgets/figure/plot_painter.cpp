#include <algorithm>

#include "widgets/figure/axes.h"
#include "widgets/figure/paint_context.h"

namespace retrato {

/// The paper, the axes and the shading that lies under all other marks: most of a plot's pixels, which
/// seldom change in a drag.
struct Backdrop {
    struct Inputs {
        QRectF box;
        QRectF area;
        Theme theme;
        double grain = 0;
        Plot plot;
        bool operator==(const Inputs&) const = default;
    };
    Inputs inputs;
    std::vector<QRgb> pixels;  ///< kept once the inputs have held for two frames
};

namespace {

// Lengths are in ems.
constexpr double margin = 0.5;
constexpr double tickLength = 0.3;
constexpr double tickGap = 0.55;
constexpr double leastTickColumn = 1.9;
/// A label this narrow stands upright beside its axis.
constexpr double shortLabel = 2.4;
/// A wide panel lower than this gives no line to a short label of its x axis.
constexpr double lowPanel = 25;
constexpr double leastArea = 12;  ///< pixels

/// Shares a panel out among heading, legend, axes and remarks, and draws all but the marks.
class PlotPainter {
public:
    PlotPainter(const PaintContext& context, const Plot& plot, PanelLayout& layout)
        : context_(context),
          plot_(plot),
          layout_(layout),
          em_(context.em()),
          free_(grown(layout.box, -margin * em_)),
          legend_(context, plot.legend, free_.size()) {}

    void paint() {
        if (free_.width() < leastArea || free_.height() < leastArea) return context_.clear(layout_.box);
        const QRectF top = takeTop();
        takeBottom();
        layout_.mapping = {plot_, onPixels(free_)};
        if (plot_.framed) makeRoomForAxes(top.height() > 0);
        const QRectF& area = layout_.mapping.area;
        const auto isShading = [](const Mark& mark) {
            return std::holds_alternative<Area>(mark) || std::holds_alternative<Cells>(mark);
        };
        const auto above = std::ranges::find_if_not(plot_.marks, isShading);
        layBackdrop({plot_.marks.begin(), above});
        if (remarks_) paintRemarks();
        if (heading_) {
            const bool fits = area.left() + heading_->size.width() + legendWidth_ <= top.right();
            context_.write(heading_, {fits ? area.left() : top.left(), top.top()}, {});
        }
        legend_.paintRows(top.adjusted(0, top.height() - legend_.rowsHeight(), 0, 0), area.right());
        const LabelSpace space =
            paintMarks(context_, {above, plot_.marks.end()}, plot_.framed, legend_, layout_);
        if (context_.medium == Medium::Screen && !plot_.hint.empty()) paintHint(space, top);
    }

private:
    static QRectF onPixels(const QRectF& box) {
        return {box.topLeft().toPoint(), box.size().expandedTo({leastArea, leastArea}).toSize()};
    }

    /// The strip for the heading and the legend's rows, which share a line if they can.
    QRectF takeTop() {
        double height = legend_.rowsHeight();
        if (!plot_.heading.empty()) {
            heading_ =
                typeset(plot_.heading, {.size = labelType * em_, .width = free_.width(), .bold = true});
            const bool shared = heading_->size.width() + legend_.rowsWidth() + 2 * em_ < free_.width();
            legendWidth_ = shared ? legend_.rowsWidth() + 2 * em_ : 0;
            height = shared ? std::max(height, heading_->size.height()) : height + heading_->size.height();
        }
        const QRectF strip(free_.topLeft(), QSizeF(free_.width(), height));
        if (height > 0) free_.setTop(strip.bottom() + 0.25 * em_);
        return strip;
    }

    void layBackdrop(std::span<const Mark> shading) {
        if (context_.medium == Medium::Page) return paintBackdrop(shading);
        Canvas& canvas = context_.canvas;
        Backdrop::Inputs inputs{layout_.box,
                                layout_.mapping.area,
                                context_.theme,
                                canvas.grain(),
                                {.x = plot_.x,
                                 .y = plot_.y,
                                 .framed = plot_.framed,
                                 .equalScales = plot_.equalScales,
                                 .marks = {shading.begin(), shading.end()}}};
        const bool unchanged = layout_.backdrop && layout_.backdrop->inputs == inputs;
        if (unchanged && canvas.restore(layout_.box, layout_.backdrop->pixels)) return;
        paintBackdrop(shading);
        if (unchanged) {
            layout_.backdrop->pixels = canvas.snapshot(layout_.box);
        } else {
            layout_.backdrop = std::make_shared<Backdrop>(Backdrop{std::move(inputs)});
        }
    }

    void paintBackdrop(std::span<const Mark> shading) const {
        context_.clear(layout_.box);
        context_.canvas.setClip(layout_.mapping.area);
        for (const Mark& mark : shading) {
            if (const auto* area = std::get_if<Area>(&mark)) paintShading(context_, *area, layout_.mapping);
            if (const auto* cells = std::get_if<Cells>(&mark))
                paintShading(context_, *cells, layout_.mapping);
        }
        context_.canvas.setClip({});
        if (plot_.framed) paintAxes();
    }

    /// The strip for the remarks, which run on as one paragraph.
    void takeBottom() {
        Formula paragraph;
        for (const Formula& remark : plot_.remarks) {
            if (!paragraph.empty()) paragraph = std::move(paragraph) + tex::text("   ");
            paragraph = std::move(paragraph) + remark;
        }
        if (paragraph.empty()) return;
        remarks_ = context_.set(paragraph, 0.84, free_.width());
        if (remarks_->size.height() > 0.25 * free_.height())
            remarks_ = context_.set(paragraph, 0.72, free_.width());
        free_.setBottom(free_.bottom() - 0.15 * em_ -
                        std::min(remarks_->size.height(), 0.5 * free_.height()));
    }

    void paintRemarks() const {
        context_.canvas.setClip(layout_.box);
        context_.write(remarks_, free_.bottomLeft() + QPointF(0, 0.25 * em_), {Ink::Muted});
        context_.canvas.setClip({});
    }

    TypesetPtr tickText(const Axis::Tick& tick) const {
        return typeset(tick.text, {.size = 0.84 * em_, .plainDigits = true});
    }

    double widest(const std::vector<Axis::Tick>& ticks) const {
        double width = 0;
        for (const Axis::Tick& tick : ticks) width = std::max(width, tickText(tick)->size.width());
        return width;
    }

    void makeRoomForAxes(bool underStrip) {
        xLabel_ = context_.set(plot_.x.label, 1, free_.width());
        yLabel_ = typeset(plot_.y.label,
                          {.size = em_, .width = std::max(free_.height(), 4 * em_), .centred = true});
        xLabelAtEnd_ = layout_.box.height() < std::min(lowPanel * em_, layout_.box.width() / 1.5) &&
                       xLabel_->size.width() < shortLabel * em_;
        yLabelTurned_ = yLabel_->size.width() > shortLabel * em_ || plot_.y.label.kind == Formula::Kind::Text;
        QRectF area = free_.adjusted(0, underStrip ? 0.1 * em_ : 0.3 * em_, -0.6 * em_, -1.3 * em_);
        if (xLabelAtEnd_) {
            area.setRight(area.right() - xLabel_->size.width());
        } else {
            area.setBottom(area.bottom() - xLabel_->size.height() + 0.15 * em_);
        }
        const auto count = [](double length, double spacing) {
            return std::clamp(qRound(length / spacing), 3, 8);
        };
        // With equal scales the ticks depend on the area, and the area on the ticks.
        const double left =
            area.left() + (yLabelTurned_ ? yLabel_->size.height()
                                         : yLabel_->size.width() + (plot_.y.label.empty() ? 0 : 0.4 * em_));
        const bool numbered = plot_.y.ticks.empty() || widest(plot_.y.ticks) > 0;
        double column = numbered ? leastTickColumn * em_ : 0;
        for (int pass = 0; pass < 2; ++pass) {
            area.setLeft(left + column + tickGap * em_);
            layout_.mapping = {plot_, onPixels(area)};
            yTicks_ = ticksOf(plot_.y, layout_.mapping.y, count(area.height(), 3.8 * em_));
            const double needed = widest(yTicks_);
            if (needed <= column || pass == 1) break;
            // In steps, so that the plot stands still while its ticks change.
            column = std::ceil(needed / (0.6 * em_)) * 0.6 * em_;
        }
        xTicks_ = ticksOf(plot_.x, layout_.mapping.x, count(area.width(), 6 * em_));
        layout_.readout = xLabelAtEnd_ ? area.topRight() + QPointF(-0.2 * em_, 1.5 * em_)
                                       : QPointF(area.right(), free_.bottom() + 0.3 * em_);
    }

    void paintAxes() const {
        const Mapping& map = layout_.mapping;
        const auto lines = axisLines(map, xTicks_, yTicks_, qRound(tickLength * em_));
        for (const auto& [part, opacity] :
             {std::pair{&lines->grid, 0.055F}, {&lines->frame, 0.14F}, {&lines->axes, 0.55F}}) {
            const Pen pen = context_.hairline(opacity);
            for (const QLineF& line : *part) context_.canvas.rule(line, pen);
        }
        paintTicks(xTicks_, Qt::AlignHCenter, [&](double at, QSizeF size) {
            const double left =
                std::min(map.x.toPixel(at) - size.width() / 2, layout_.box.right() - size.width() - 1);
            return QRectF({left, map.area.bottom() + 0.4 * em_}, size);
        });
        paintTicks(yTicks_, Qt::AlignRight, [&](double at, QSizeF size) {
            return beside({map.area.left(), map.y.toPixel(at)}, {-1, 0}, tickGap * em_, size);
        });
        const QPointF centre = map.area.center();
        QRectF xBox =
            xLabelAtEnd_
                ? beside(map.area.bottomRight() - QPointF(0, 0.3 * em_), {1, 0}, 0.55 * em_, xLabel_->size)
                : beside({centre.x(), map.area.bottom()}, {0, 1}, 1.4 * em_, xLabel_->size);
        xBox.moveRight(std::min(xBox.right(), layout_.box.right() - 2));
        context_.write(xLabel_, xBox.topLeft(), plot_.x.colour, Qt::AlignHCenter);
        const QSizeF size = yLabel_->size;
        const double y = yLabelTurned_
                             ? std::max(centre.y() + size.width() / 2, layout_.box.top() + size.width())
                             : centre.y() - size.height() / 2;
        context_.canvas.text(
            yLabel_, {free_.left(), y},
            {context_.colour(plot_.y.colour), Qt::transparent, Qt::AlignHCenter, yLabelTurned_});
    }

    /// Writes every tick, or every second or third where they would touch.
    template <class Place>
    void paintTicks(const std::vector<Axis::Tick>& ticks, Qt::Alignment anchor, Place place) const {
        std::vector<std::pair<TypesetPtr, QRectF>> texts;
        size_t zero = 0;
        for (const Axis::Tick& tick : ticks) {
            if (tick.text.empty()) continue;
            if (tick.at == 0) zero = texts.size();
            const TypesetPtr text = tickText(tick);
            texts.emplace_back(text, place(tick.at, text->size));
        }
        size_t stride = 1;
        for (size_t k = 0; k + stride < texts.size();) {
            const QRectF box = texts[k].second.adjusted(-0.4 * em_, 0.15 * em_, 0.4 * em_, -0.15 * em_);
            const bool touching = box.intersects(texts[k + stride].second);
            stride += touching ? 1 : 0;
            k = touching ? 0 : k + 1;
        }
        for (size_t k = zero % stride; k < texts.size(); k += stride)
            context_.write(texts[k].first, texts[k].second.topLeft(), {Ink::Muted}, anchor);
    }

    /// Beside the legend's rows if there is space, or else where it hides least; under the axis if that is
    /// still something.
    void paintHint(const LabelSpace& space, const QRectF& strip) const {
        const QRectF& area = layout_.mapping.area;
        const TypesetPtr text = typeset(
            plot_.hint,
            {.size = smallType * em_, .width = std::max(area.width() - 3 * em_, 4 * em_), .centred = true});
        if (!heading_ && text->size.height() <= strip.height() &&
            text->size.width() + legend_.rowsWidth() + 2 * em_ < area.width())
            return context_.write(text, {area.left(), strip.top()}, {Ink::Accent});
        const QSizeF size = text->size + QSizeF(1.6 * em_, 0.55 * em_);
        const QRectF free = grown(area, -0.6 * em_).adjusted(0, 0, -size.width(), -size.height());
        QRectF box;
        double least = std::numeric_limits<double>::infinity();
        for (const double down : {0.0, 1.0, 0.5}) {
            for (const double across : {0.5, 0.0, 1.0}) {
                const QRectF other(free.topLeft() + QPointF(across * free.width(), down * free.height()),
                                   size);
                const double cost = space.hidden(other) + (space.isFree(other) ? 0 : 1000);
                // A later place must be clearly better, or the hint would hop about in a drag.
                if (cost + 3 >= least) continue;
                least = cost;
                box = other;
            }
        }
        const bool roomBelow =
            plot_.framed && !xLabelAtEnd_ &&
            area.center().x() - xLabel_->size.width() / 2 - free_.left() > text->size.width() + em_;
        if (least > 3 && roomBelow)
            return context_.write(text, {free_.left(), area.bottom() + 1.5 * em_}, {Ink::Accent});
        context_.canvas.box(box, 0.9 * em_, context_.paper(0.94F),
                            {context_.colour({Ink::Accent, 0, 0.45F})});
        context_.write(text, centredOn(box.center(), text->size).topLeft(), {Ink::Accent});
    }

    const PaintContext& context_;
    const Plot& plot_;
    PanelLayout& layout_;
    double em_;
    QRectF free_;
    Legend legend_;
    double legendWidth_ = 0;  ///< on the heading's line
    TypesetPtr heading_;
    TypesetPtr remarks_;
    TypesetPtr xLabel_;
    TypesetPtr yLabel_;
    bool xLabelAtEnd_ = false;
    bool yLabelTurned_ = false;
    std::vector<Axis::Tick> xTicks_;
    std::vector<Axis::Tick> yTicks_;
};

}  // namespace

void paintPlot(const PaintContext& context, const Plot& plot, PanelLayout& layout) {
    PlotPainter(context, plot, layout).paint();
}

}  // namespace retrato
