#include <algorithm>

#include "widgets/figure/paint_context.h"

namespace retrato {
namespace {

// Lengths are in ems.
constexpr double padding = 0.45;
constexpr double keyGap = 0.4;
/// A shorter panel has no corner to spare.
constexpr double leastPanelForBox = 25;
constexpr double leastLegendScale = 0.8;
constexpr size_t mostEntries = 60;

/// As shares of the free width and height, the most usual first.
constexpr std::array<QPointF, 8> places{
    {{1, 0}, {0, 0}, {1, 1}, {0, 1}, {1, 0.5}, {0, 0.5}, {0.5, 0}, {0.5, 1}}};

}  // namespace

Legend::Legend(const Theme& theme, const Plot& plot, QSizeF panel) : em_(theme.typeSize) {
    const auto labelledInPlace = [&](const LegendEntry& entry) {
        return std::ranges::any_of(plot.marks, [&](const Mark& mark) {
            const auto* curve = std::get_if<Curve>(&mark);
            return curve != nullptr && curve->label == entry.text;
        });
    };
    for (const LegendEntry& entry : plot.legend) {
        if (items_.size() < mostEntries && !labelledInPlace(entry)) items_.push_back({&entry});
    }
    const auto setType = [&] {
        for (Item& item : items_)
            item.text = typeset(item.entry->text, {.size = smallType * em_,
                                                   .width = std::max(panel.width() - 4 * em_, 4 * em_)});
    };
    setType();
    arrange(0);
    boxed_ = panel.height() >= leastPanelForBox * em_ && size_.height() < 0.4 * panel.height() &&
             size_.width() < 0.4 * panel.width();
    if (boxed_) return;
    // The plot keeps most of a small panel: the rows shrink, and only in the end lose entries.
    arrange(panel.width());
    while (size_.height() > 0.13 * panel.height() && em_ > leastLegendScale * theme.typeSize) {
        em_ *= 0.93;
        setType();
        arrange(panel.width());
    }
    while (size_.height() > 0.45 * panel.height()) {
        items_.pop_back();
        arrange(panel.width());
    }
}

double Legend::keyWidth(const LegendEntry& entry) const { return em_ * (boxed_ || entry.line ? 1.7 : 0.9); }

/// Fills rows of a width; 0 makes a column.
void Legend::arrange(double width) {
    size_ = {0, 0};
    QPointF at;
    for (Item& item : items_) {
        const QSizeF size = item.text->size + QSizeF(keyWidth(*item.entry) + keyGap * em_, 1);
        if (at.x() > 0 && at.x() + size.width() > width) at = {0, size_.height()};
        item.at = at;
        size_ = size_.expandedTo(size + QSizeF(at.x(), at.y()));
        at.rx() += size.width() + em_;
    }
}

void Legend::paintRows(const PaintContext& context, const QRectF& strip, double right) const {
    if (!boxed_) paintItems(context, {std::max(strip.left(), right - size_.width()), strip.top()});
}

void Legend::placeBox(LabelSpace& space, int& place) {
    if (!boxed_ || items_.empty()) return;
    const QSizeF size = size_ + QSizeF(2.6, 1.6) * padding * em_;
    const QRectF free = grown(space.area(), -0.55 * em_).adjusted(0, 0, -size.width(), -size.height());
    const int before = place;
    double least = TypeStyle().width;
    for (int k = 0; k < std::ssize(places); ++k) {
        const QPointF shift(places[k].x() * free.width(), places[k].y() * free.height());
        const QRectF box((free.topLeft() + shift).toPoint() + QPointF(0.5, 0.5), size.toSize());
        double cost = space.hidden(grown(box, 4)) + (k < 4 ? 2 * k : 30) + (space.isFree(box) ? 0 : 500);
        if (k == before) cost = cost / 2 - 20;
        if (cost >= least) continue;
        least = cost;
        place = k;
        box_ = box;
    }
    space.take(box_);
}

void Legend::paintBox(const PaintContext& context) const {
    if (box_.isNull()) return;
    context.canvas.box(box_, 0.35 * em_, context.paper(0.93F), context.hairline(0.14F));
    paintItems(context, centredOn(box_.center(), size_).topLeft());
}

void Legend::paintItems(const PaintContext& context, QPointF topLeft) const {
    Canvas& canvas = context.canvas;
    for (const auto& [entry, text, offset] : items_) {
        const QPointF at = topLeft + offset;
        const double width = keyWidth(*entry);
        const QPointF key(at.x() + width / 2, std::round(at.y()) + text->baseline - std::round(0.3 * em_));
        const QPointF arm(width / 2 - 1, 0);
        if (entry->line) canvas.line(QPolygonF({key - arm, key + arm}), context.pen(*entry->line));
        if (entry->shape) {
            canvas.markers({&key, 1}, context.marker(*entry->shape, entry->colour,
                                                     0.75 * em_ / context.theme.lineScale));
        } else if (!entry->line && entry->colour.ink != Ink::None) {
            canvas.box(centredOn(key, {std::min(width, 1.2 * em_), 0.75 * em_}), 2,
                       context.colour(entry->colour), context.hairline(0.2F));
        }
        context.write(text, at + QPointF(width + keyGap * em_, 0), {});
    }
}

}  // namespace retrato
