#include "widgets/figure/plot_rect.h"

#include <algorithm>

#include "widgets/figure/ticks.h"

namespace retrato {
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
constexpr double zoomPerWheelNotch = 1.2;

Range rangeOf(const QCPAxis& axis) {
    const QCPRange range = axis.range();
    return axis.rangeReversed() ? Range{range.upper, range.lower} : Range{range.lower, range.upper};
}

void setRange(QCPAxis& axis, Range range, bool logarithmic) {
    axis.setScaleType(logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    axis.setRange(QCPRange(range.low, range.high));
    axis.setRangeReversed(range.low > range.high);
}

}  // namespace

PlotRect::PlotRect(QCustomPlot* parent, PanelLayout& layout, Medium medium)
    : QCPAxisRect(parent),
      layout_(layout),
      medium_(medium),
      shadings_(*this, "background", [this](Canvas& canvas) { paintShadings(contextOn(canvas)); }),
      axisLabels_(*this, "axes", [this](Canvas& canvas) { paintAxisLabels(contextOn(canvas)); }),
      foreground_(*this, "main", [this](Canvas& canvas) { paintForeground(contextOn(canvas)); }) {
    setAutoMargins(QCP::msNone);
    setRangeZoomFactor(1 / zoomPerWheelNotch);
    for (QCPAxis* side : axes()) {
        side->setLayer("axes");
        side->setTicks(side->axisType() == QCPAxis::atLeft || side->axisType() == QCPAxis::atBottom);
        side->setSubTicks(false);
        side->setTickLabels(false);
        side->grid()->setLayer("grid");
        side->grid()->setZeroLinePen(Qt::NoPen);
    }
}

void PlotRect::setPlot(const Plot& plot, const Theme& theme) {
    plot_ = &plot;
    theme_ = &theme;
    const auto hairline = [&](float opacity) {
        const Pen pen = hairlineOf(theme, medium_, opacity);
        return QPen(pen.colour, pen.width);
    };
    for (QCPAxis* side : axes()) {
        side->setVisible(plot.framed);
        side->setBasePen(hairline(side->ticks() ? 0.55F : 0.14F));
        side->setTickPen(side->basePen());
        side->setTickLength(0, qRound(tickLength * em()));
        side->grid()->setPen(hairline(0.055F));
    }
}

Window PlotRect::ranges() const {
    return {rangeOf(*axis(QCPAxis::atBottom)), rangeOf(*axis(QCPAxis::atLeft))};
}

void PlotRect::setRanges(const Window& window) {
    setRange(*axis(QCPAxis::atBottom), drawable(window.x, plot_->x.logarithmic), plot_->x.logarithmic);
    setRange(*axis(QCPAxis::atLeft), drawable(window.y, plot_->y.logarithmic), plot_->y.logarithmic);
}

/// The shading that lies under all other marks.
std::span<const Mark> PlotRect::shading() const {
    const auto isShading = [](const Mark& mark) {
        return std::holds_alternative<Area>(mark) || std::holds_alternative<Cells>(mark);
    };
    return {plot_->marks.begin(), std::ranges::find_if_not(plot_->marks, isShading)};
}

PlotRect::Backdrop PlotRect::backdrop() const {
    return {layout_.box,
            layout_.mapping.area,
            {.x = plot_->x,
             .y = plot_->y,
             .framed = plot_->framed,
             .equalScales = plot_->equalScales,
             .marks = {shading().begin(), shading().end()}}};
}

// The margins depend on the panel's size, which QCustomPlot gives only in the last phase.
void PlotRect::update(UpdatePhase phase) {
    if (phase != upLayout) return;
    layout_.box = outerRect();
    free_ = grown(layout_.box, -margin * em());
    setVisible(free_.width() >= leastArea && free_.height() >= leastArea);
    if (!visible()) return setArea(free_);
    legend_.emplace(*theme_, *plot_, free_.size());
    takeTop();
    takeBottom();
    if (!plot_->framed) return setArea(free_);
    makeRoomForAxes();
    QCPAxisRect::update(upPreparation);
}

void PlotRect::setArea(QRectF area) {
    if (plot_->equalScales && plot_->exactRanges) {
        const QSizeF shape = QSizeF(plot_->x.range.width() / plot_->y.range.width(), 1);
        if (std::isnormal(shape.width()))
            area = centredOn(area.center(), shape.scaled(area.size(), Qt::KeepAspectRatio));
    }
    const QRect pixels(area.topLeft().toPoint(), area.size().expandedTo({leastArea, leastArea}).toSize());
    // QCustomPlot measures upwards from an axis rect's last row, which is one above its lower edge.
    const QRect inner = pixels.translated(0, 1);
    const QRect outer = outerRect();
    setMargins({inner.left() - outer.left(), inner.top() - outer.top(), outer.right() - inner.right(),
                outer.bottom() - inner.bottom()});
    setRanges({plot_->x.range, plot_->y.range});
    if (plot_->equalScales && !plot_->exactRanges && !plot_->x.logarithmic && !plot_->y.logarithmic) {
        QCPAxis* x = axis(QCPAxis::atBottom);
        QCPAxis* y = axis(QCPAxis::atLeft);
        if (x->range().size() / inner.width() > y->range().size() / inner.height()) std::swap(x, y);
        x->setScaleRatio(y);
    }
    layout_.mapping = {ranges(), pixels, plot_->x.logarithmic, plot_->y.logarithmic};
}

/// The heading and the legend's rows share a line if they can.
void PlotRect::takeTop() {
    double height = legend_->rowsHeight();
    heading_.reset();
    if (!plot_->heading.empty()) {
        heading_ = typeset(plot_->heading, {.size = labelType * em(), .width = free_.width(), .bold = true});
        const bool shared = heading_->size.width() + legend_->rowsWidth() + 2 * em() < free_.width();
        legendWidth_ = shared ? legend_->rowsWidth() + 2 * em() : 0;
        height = shared ? std::max(height, heading_->size.height()) : height + heading_->size.height();
    }
    top_ = QRectF(free_.topLeft(), QSizeF(free_.width(), height));
    if (height > 0) free_.setTop(top_.bottom() + 0.25 * em());
}

/// The strip for the remarks, which run on as one paragraph.
void PlotRect::takeBottom() {
    Formula paragraph;
    for (const Formula& remark : plot_->remarks) {
        if (!paragraph.empty()) paragraph = std::move(paragraph) + tex::text("   ");
        paragraph = std::move(paragraph) + remark;
    }
    remarks_.reset();
    if (paragraph.empty()) return;
    remarks_ = typeset(paragraph, {.size = 0.84 * em(), .width = free_.width()});
    if (remarks_->size.height() > 0.25 * free_.height())
        remarks_ = typeset(paragraph, {.size = 0.72 * em(), .width = free_.width()});
    free_.setBottom(free_.bottom() - 0.15 * em() - std::min(remarks_->size.height(), 0.5 * free_.height()));
}

TypesetPtr PlotRect::tickText(const Axis::Tick& tick) const {
    return typeset(tick.text, {.size = 0.84 * em(), .plainDigits = true});
}

double PlotRect::widest(const std::vector<Axis::Tick>& ticks) const {
    double width = 0;
    for (const Axis::Tick& tick : ticks) width = std::max(width, tickText(tick)->size.width());
    return width;
}

void PlotRect::makeRoomForAxes() {
    xLabel_ = typeset(plot_->x.label, {.size = em(), .width = free_.width()});
    yLabel_ =
        typeset(plot_->y.label, {.size = em(), .width = std::max(free_.height(), 4 * em()), .centred = true});
    xLabelAtEnd_ = layout_.box.height() < std::min(lowPanel * em(), layout_.box.width() / 1.5) &&
                   xLabel_->size.width() < shortLabel * em();
    yLabelTurned_ = yLabel_->size.width() > shortLabel * em() || plot_->y.label.kind == Formula::Kind::Text;
    QRectF area = free_.adjusted(0, top_.height() > 0 ? 0.1 * em() : 0.3 * em(), -0.6 * em(), -1.3 * em());
    if (xLabelAtEnd_) {
        area.setRight(area.right() - xLabel_->size.width());
    } else {
        area.setBottom(area.bottom() - xLabel_->size.height() + 0.15 * em());
    }
    const auto count = [](double length, double spacing) {
        return std::clamp(qRound(length / spacing), 3, 8);
    };
    // With equal scales the ticks depend on the area, and the area on the ticks.
    const double left =
        area.left() + (yLabelTurned_ ? yLabel_->size.height()
                                     : yLabel_->size.width() + (plot_->y.label.empty() ? 0 : 0.4 * em()));
    const bool numbered = plot_->y.ticks.empty() || widest(plot_->y.ticks) > 0;
    double column = numbered ? leastTickColumn * em() : 0;
    for (int pass = 0; pass < 2; ++pass) {
        area.setLeft(left + column + tickGap * em());
        setArea(area);
        yTicks_ = installTicker(*axis(QCPAxis::atLeft), plot_->y, count(area.height(), 3.8 * em()));
        const double needed = widest(yTicks_);
        if (needed <= column || pass == 1) break;
        // In steps, so that the plot stands still while its ticks change.
        column = std::ceil(needed / (0.6 * em())) * 0.6 * em();
    }
    xTicks_ = installTicker(*axis(QCPAxis::atBottom), plot_->x, count(area.width(), 6 * em()));
    yLabelLeft_ = free_.left() + layout_.mapping.area.left() - std::round(area.left());
    area = layout_.mapping.area;
    layout_.readout = xLabelAtEnd_ ? area.topRight() + QPointF(-0.2 * em(), 1.5 * em())
                                   : QPointF(area.right(), free_.bottom() + 0.3 * em());
}

void PlotRect::paintShadings(const PaintContext& context) const {
    context.canvas.setClip(layout_.mapping.area);
    for (const Mark& mark : shading()) {
        if (const auto* area = std::get_if<Area>(&mark)) paintShading(context, *area, layout_.mapping);
        if (const auto* cells = std::get_if<Cells>(&mark)) paintShading(context, *cells, layout_.mapping);
    }
    context.canvas.setClip({});
}

/// Writes every tick, or every second or third where they would touch.
template <class Place>
void PlotRect::paintTicks(const PaintContext& context, const std::vector<Axis::Tick>& ticks,
                          Qt::Alignment anchor, Place place) const {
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
        const QRectF box = texts[k].second.adjusted(-0.4 * em(), 0.15 * em(), 0.4 * em(), -0.15 * em());
        const bool touching = box.intersects(texts[k + stride].second);
        stride += touching ? 1 : 0;
        k = touching ? 0 : k + 1;
    }
    for (size_t k = zero % stride; k < texts.size(); k += stride)
        context.write(texts[k].first, texts[k].second.topLeft(), {Ink::Muted}, anchor);
}

void PlotRect::paintAxisLabels(const PaintContext& context) const {
    if (!plot_->framed) return;
    const Mapping& map = layout_.mapping;
    paintTicks(context, xTicks_, Qt::AlignHCenter, [&](double at, QSizeF size) {
        const double left =
            std::min(map.x.toPixel(at) - size.width() / 2, layout_.box.right() - size.width() - 1);
        return QRectF({left, map.area.bottom() + 0.4 * em()}, size);
    });
    paintTicks(context, yTicks_, Qt::AlignRight, [&](double at, QSizeF size) {
        return beside({map.area.left(), map.y.toPixel(at)}, {-1, 0}, tickGap * em(), size);
    });
    const QPointF centre = map.area.center();
    QRectF xBox = xLabelAtEnd_ ? beside(map.area.bottomRight() - QPointF(0, 0.3 * em()), {1, 0}, 0.55 * em(),
                                        xLabel_->size)
                               : beside({centre.x(), map.area.bottom()}, {0, 1}, 1.4 * em(), xLabel_->size);
    xBox.moveRight(std::min(xBox.right(), layout_.box.right() - 2));
    context.write(xLabel_, xBox.topLeft(), plot_->x.colour, Qt::AlignHCenter);
    const QSizeF size = yLabel_->size;
    const double y = yLabelTurned_ ? std::max(centre.y() + size.width() / 2, layout_.box.top() + size.width())
                                   : centre.y() - size.height() / 2;
    context.canvas.text(yLabel_, {yLabelLeft_, y},
                        {context.colour(plot_->y.colour), Qt::transparent, Qt::AlignHCenter, yLabelTurned_});
}

void PlotRect::paintForeground(const PaintContext& context) {
    const QRectF& area = layout_.mapping.area;
    layout_.targets.clear();
    if (remarks_) {
        context.canvas.setClip(layout_.box);
        context.write(remarks_, free_.bottomLeft() + QPointF(0, 0.25 * em()), {Ink::Muted});
        context.canvas.setClip({});
    }
    if (heading_) {
        const bool fits = area.left() + heading_->size.width() + legendWidth_ <= top_.right();
        context.write(heading_, {fits ? area.left() : top_.left(), top_.top()}, {});
    }
    legend_->paintRows(context, top_.adjusted(0, top_.height() - legend_->rowsHeight(), 0, 0), area.right());
    const LabelSpace space = paintMarks(context, std::span(plot_->marks).subspan(shading().size()),
                                        plot_->framed, *legend_, layout_);
    if (medium_ == Medium::Screen && !plot_->hint.empty()) paintHint(context, space);
}

/// Beside the legend's rows if there is space, or else where it hides least; under the axis if that is
/// still something.
void PlotRect::paintHint(const PaintContext& context, const LabelSpace& space) const {
    const QRectF& area = layout_.mapping.area;
    const TypesetPtr text = typeset(
        plot_->hint,
        {.size = smallType * em(), .width = std::max(area.width() - 3 * em(), 4 * em()), .centred = true});
    if (!heading_ && text->size.height() <= top_.height() &&
        text->size.width() + legend_->rowsWidth() + 2 * em() < area.width())
        return context.write(text, {area.left(), top_.top()}, {Ink::Accent});
    const QSizeF size = text->size + QSizeF(1.6 * em(), 0.55 * em());
    const QRectF free = grown(area, -0.6 * em()).adjusted(0, 0, -size.width(), -size.height());
    QRectF box;
    double least = std::numeric_limits<double>::infinity();
    for (const double down : {0.0, 1.0, 0.5}) {
        for (const double across : {0.5, 0.0, 1.0}) {
            const QRectF other(free.topLeft() + QPointF(across * free.width(), down * free.height()), size);
            const double cost = space.hidden(other) + (space.isFree(other) ? 0 : 1000);
            // A later place must be clearly better, or the hint would hop about in a drag.
            if (cost + 3 >= least) continue;
            least = cost;
            box = other;
        }
    }
    const bool roomBelow =
        plot_->framed && !xLabelAtEnd_ &&
        area.center().x() - xLabel_->size.width() / 2 - free_.left() > text->size.width() + em();
    if (least > 3 && roomBelow)
        return context.write(text, {free_.left(), area.bottom() + 1.5 * em()}, {Ink::Accent});
    context.canvas.box(box, 0.9 * em(), context.paper(0.94F), {context.colour({Ink::Accent, 0, 0.45F})});
    context.write(text, centredOn(box.center(), text->size).topLeft(), {Ink::Accent});
}

}  // namespace retrato
