#include "widgets/export/page.h"

#include <algorithm>

namespace retrato {
namespace {

constexpr double centimetresInInch = 2.54;
constexpr double pointsInInch = 72;
/// A picture sized in pixels is the screen's own at this resolution and type size.
constexpr double screenDotsPerInch = 96;
constexpr double screenPoints = 10;
/// The width that suits a plot, over its height.
constexpr double pleasingShape = 1.35;

/// In a figure smaller than this each way, lines and markers thin out.
constexpr double fullSizeSide = 440;
constexpr double leastLineScale = 0.6;

/// Leaves out of its legends what is among `explained`, and adds the rest to those.
Figure withoutRepeats(Figure figure, std::vector<LegendEntry>& explained) {
    for (Panel& panel : figure.panels) {
        auto* plot = std::get_if<Plot>(&panel.content);
        if (plot == nullptr) continue;
        std::erase_if(plot->legend,
                      [&](const LegendEntry& entry) { return std::ranges::count(explained, entry) > 0; });
        explained.insert(explained.end(), plot->legend.begin(), plot->legend.end());
    }
    return figure;
}

/// Wraps, and shrinks if that is not enough to keep within `room`.
TypesetPtr fitted(const Formula& text, TypeStyle style, QSizeF room) {
    const double least = style.size / 2;
    style.width = room.width();
    TypesetPtr result = typeset(text, style);
    while (result->size.height() > std::max(room.height(), 1.5 * style.size) && (style.size *= 0.92) > least)
        result = typeset(text, style);
    return result;
}

int columnsFor(int count, QSizeF size) {
    const auto fault = [&](int columns) {
        const int rows = (count + columns - 1) / columns;
        const double shape = size.width() / columns / (size.height() / rows);
        return std::abs(std::log(shape / pleasingShape)) + 0.2 * (rows * columns - count);
    };
    int best = 1;
    for (int columns = 2; columns <= count; ++columns)
        if (fault(columns) < fault(best)) best = columns;
    return best;
}

/// A short last row shares the whole width.
QRectF cellOf(int index, int count, const QRectF& box) {
    const int columns = columnsFor(count, box.size());
    const int rows = (count + columns - 1) / columns;
    const int row = index / columns;
    const QSizeF size(box.width() / std::min(columns, count - row * columns), box.height() / rows);
    return {box.topLeft() + QPointF(index % columns * size.width(), row * size.height()), size};
}

}  // namespace

QSizeF PageSetup::inches() const {
    return size / (unit == Unit::Pixels ? dotsPerInch : unit == Unit::Centimetres ? centimetresInInch : 1);
}

QSizeF PageSetup::dots() const { return unit == Unit::Pixels ? size : inches() * dotsPerInch; }

QSizeF PageSetup::logical() const {
    if (unit == Unit::Pixels) return size * (screenDotsPerInch / dotsPerInch) * (screenPoints / typePoints);
    return inches() * pointsInInch * Theme().typeSize / typePoints;
}

void paintPage(Canvas& canvas, const Page& page, const PageSetup& setup, std::vector<FigureLayout>* layouts) {
    const Theme theme{setup.blackAndWhite ? Theme::Palette::BlackAndWhite : Theme::Palette::Light};
    const double em = theme.typeSize;
    const QColor ink = theme.colour({Ink::Text});
    QRectF free({0, 0}, setup.logical());
    const QSizeF band(std::max(free.width() - 1.5 * em, em), free.height() / 4);
    const auto centre = [&](const TypesetPtr& text, double top, double height) {
        canvas.setClip({0, top, free.width(), height});
        canvas.text(text, {(free.width() - text->size.width()) / 2, top},
                    {.colour = ink, .anchor = Qt::AlignHCenter});
        canvas.setClip({});
    };
    if (!page.title.empty()) {
        const TypesetPtr title = fitted(
            page.title,
            {.size = (free.width() < fullSizeSide ? 1 : 1.15) * em, .bold = true, .centred = true}, band);
        const double height = std::min(title->size.height(), 1.5 * band.height());
        centre(title, 0.4 * em, height);
        free.setTop(std::round(height + 0.2 * em));
    }
    if (!page.caption.empty()) {
        Formula all;
        for (const Formula& paragraph : page.caption) all = std::move(all) + paragraph + tex::text("\n");
        const TypesetPtr caption = fitted(all, {.size = 0.92 * em, .centred = true}, band);
        const double height = std::min(caption->size.height(), 1.5 * band.height());
        free.setBottom(std::round(free.bottom() - height - 0.5 * em));
        centre(caption, free.bottom(), height);
    }
    const int count = static_cast<int>(page.parts.size());
    std::vector<FigureLayout> own;
    std::vector<FigureLayout>& kept = layouts != nullptr ? *layouts : own;
    kept.resize(count);
    std::vector<LegendEntry> explained;
    for (int k = 0; k < count; ++k) {
        QRectF cell = cellOf(k, count, free);
        if (count > 1) {
            const Formula letter = tex::text(QStringLiteral("(%1) ").arg(QChar(u'a' + k)));
            const TypesetPtr name = typeset(letter + page.parts[k].name,
                                            {.size = 0.96 * em, .width = cell.width() - em, .bold = true});
            canvas.text(name, cell.topLeft() + QPointF(0.5 * em, 0.4 * em), {ink});
            cell.setTop(cell.top() + name->size.height());
        }
        Theme fitting = theme;
        fitting.lineScale =
            std::clamp(std::sqrt(cell.width() * cell.height()) / fullSizeSide, leastLineScale, 1.0);
        kept[k] =
            paintFigure(canvas, withoutRepeats(page.parts[k].figure, explained), fitting, cell, kept[k]);
    }
}

}  // namespace retrato
