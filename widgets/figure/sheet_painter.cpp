#include <algorithm>
#include <numeric>

#include "widgets/figure/paint_context.h"

namespace retrato {
namespace {

// Lengths are in ems.
constexpr double sheetMargin = 0.75;
constexpr double indentStep = 1.25;
constexpr double columnGap = 1.0;
/// On a page a long sheet shrinks to this share of its type size at most.
constexpr double leastSheetScale = 0.45;

/// Sets the blocks of a sheet one below another. With no easel it only measures.
class SheetPainter {
public:
    SheetPainter(const Theme& theme, const QRectF& box, const PaintContext* context = nullptr,
                 PanelLayout* layout = nullptr)
        : em_(theme.typeSize),
          box_(box),
          left_(box.left() + sheetMargin * em_),
          width_(std::max(box.width() - 2 * sheetMargin * em_, 3 * em_)),
          context_(context),
          layout_(layout) {}

    /// Gives the height.
    double run(const Sheet& sheet, double scroll) {
        top_ = y_ = box_.top() - scroll + 0.7 * sheetMargin * em_;
        for (const auto& block : sheet.blocks) {
            if (context_ != nullptr && y_ > box_.bottom()) break;
            std::visit([this](const auto& kind) { add(kind); }, block);
        }
        return y_ - top_ + 1.4 * sheetMargin * em_;
    }

    /// Runs of selected lines, after `run`.
    const std::vector<QRectF>& selections() const { return selections_; }

private:
    bool shows(double height) const {
        return context_ != nullptr && y_ + height >= box_.top() && y_ <= box_.bottom();
    }

    void add(const Sheet::Line& line) {
        using Style = Sheet::Style;
        const bool headline = line.style == Style::Headline;
        const bool bold = headline || line.style == Style::Heading;
        const double size = em_ * (headline                            ? 1.3
                                   : line.style == Style::Body || bold ? labelType
                                                                       : smallType);
        if (bold && y_ > top_) y_ += 0.45 * em_;
        const double start = left_ + line.indent * indentStep * em_;
        const double left = start + (line.bullet ? indentStep * em_ : 0);
        const TypesetPtr text = typeset(
            line.text, {.size = size, .width = std::max(left_ + width_ - left, 3 * em_), .bold = bold});
        const double height = line.text.empty() ? 0.4 * em_ : text->size.height() + 0.2 * em_;
        const QRectF row(left_ - 0.35 * em_, y_, width_ + 0.7 * em_, height);
        if (line.selected) {
            const bool joins = !selections_.empty() && selections_.back().bottom() > y_ - 1;
            (joins ? selections_.back() : selections_.emplace_back()) |= row;
        }
        if (shows(height)) {
            layout_->offer(line.handle, row & box_);
            const double top = y_ + 0.1 * em_;
            if (line.bullet) {
                const QPointF at(start + 0.45 * em_, std::round(top) + text->baseline - 0.33 * size);
                context_->canvas.markers({&at, 1}, context_->marker(*line.bullet, line.colour,
                                                                    0.8 * em_ / context_->theme.lineScale));
            }
            context_->write(text, {left, top}, colourOf(line));
        }
        y_ += height;
    }

    static Colour colourOf(const Sheet::Line& line) {
        if (line.bullet) return {Ink::Text, 0, line.colour.opacity};
        if (line.colour.ink != Ink::Text) return line.colour;
        const Ink ink = line.style == Sheet::Style::Warning ? Ink::Unstable
                        : line.style == Sheet::Style::Small ? Ink::Muted
                                                            : Ink::Text;
        return {ink, 0, line.colour.opacity};
    }

    static std::vector<double> columnWidths(const Sheet::Table& table, double size) {
        std::vector<double> widths;
        const auto measure = [&](const std::vector<Formula>& row) {
            widths.resize(std::max(widths.size(), row.size()));
            for (size_t k = 0; k < row.size(); ++k)
                widths[k] = std::max(widths[k], std::ceil(typeset(row[k], {.size = size})->size.width()));
        };
        measure(table.header);
        for (const auto& row : table.rows) measure(row);
        return widths;
    }

    void add(const Sheet::Table& table) {
        double size = 0.92 * em_;
        std::vector<double> widths = columnWidths(table, size);
        if (widths.empty()) return;
        const auto total = [&] {
            return std::reduce(widths.begin(), widths.end()) + columnGap * size * (widths.size() - 1);
        };
        if (total() > width_) widths = columnWidths(table, size = 0.8 * em_);
        // The widest columns wrap first.
        for (double most = width_; total() > width_ && most > 2 * size; most *= 0.95)
            for (double& width : widths) width = std::min(width, std::round(most));
        const double gap = columnGap * size + std::clamp((width_ - total()) / widths.size(), 0.0, size);
        const double right = left_ + total() + (gap - columnGap * size) * (widths.size() - 1);
        const auto rule = [&](float opacity) {
            y_ += 0.15 * em_;
            if (shows(1)) context_->canvas.rule({left_, y_, right, y_}, context_->hairline(opacity));
            y_ += 0.15 * em_;
        };
        y_ += 0.2 * em_;
        if (!table.header.empty()) addRow(table.header, widths, size, gap, {Ink::Muted});
        rule(0.35F);
        for (const auto& row : table.rows) addRow(row, widths, size, gap, {});
        rule(0.14F);
        y_ += 0.2 * em_;
    }

    void addRow(const std::vector<Formula>& row, const std::vector<double>& widths, double size, double gap,
                Colour colour) {
        std::vector<TypesetPtr> cells;
        double baseline = 0;
        double depth = 0;
        for (size_t k = 0; k < row.size(); ++k) {
            cells.push_back(typeset(row[k], {.size = size, .width = widths[k]}));
            baseline = std::max(baseline, cells[k]->baseline);
            depth = std::max(depth, cells[k]->size.height() - cells[k]->baseline);
        }
        double left = left_;
        for (size_t k = 0; k < cells.size() && shows(baseline + depth); left += widths[k++] + gap) {
            const double shift = k == 0 ? 0 : widths[k] - cells[k]->size.width();
            context_->write(cells[k], {left + shift, y_ + baseline - cells[k]->baseline}, colour,
                            k == 0 ? Qt::AlignLeft : Qt::AlignRight);
        }
        y_ += baseline + depth + 0.12 * em_;
    }

    void add(const Sheet::Bars& bars) {
        const TypeStyle style{.size = 0.92 * em_, .width = std::round(0.4 * width_)};
        double labels = 0;
        double figures = 0;
        Range span{0, 0};
        for (const auto& bar : bars.bars) {
            labels = std::max(labels, typeset(bar.label, style)->size.width());
            figures = std::max(figures, typeset(bar.text, style)->size.width());
            if (std::isfinite(bar.value))
                span = {std::min(span.low, bar.value), std::max(span.high, bar.value)};
        }
        if (span.width() == 0) span.high = 1;
        const double right = left_ + std::min(width_, 36 * em_);
        const double start = left_ + labels + 0.6 * em_;
        const Range track{start, std::max(start + em_, right - figures - 0.6 * em_)};
        const double zero = track.at(span.fraction(0));
        for (const auto& bar : bars.bars) {
            const TypesetPtr label = typeset(bar.label, style);
            const TypesetPtr figure = typeset(bar.text, style);
            const double height = std::max({label->size.height(), figure->size.height(), em_}) + 0.15 * em_;
            const double middle = y_ + height / 2;
            if (shows(height)) {
                const double end = std::isfinite(bar.value) ? track.at(span.fraction(bar.value)) : zero;
                context_->canvas.box(
                    {std::min(zero, end), middle - 0.36 * em_, std::abs(end - zero), 0.72 * em_}, 2,
                    context_->colour(bar.colour));
                context_->canvas.rule({zero, y_, zero, y_ + height - 1}, context_->hairline(0.4F));
                context_->write(label, {left_, middle - label->size.height() / 2}, {});
                context_->write(figure, beside({right, middle}, {-1, 0}, 0, figure->size).topLeft(), {},
                                Qt::AlignRight);
            }
            y_ += height;
        }
        y_ += 0.25 * em_;
    }

    double em_;
    QRectF box_;
    double left_;
    double width_;
    const PaintContext* context_;
    PanelLayout* layout_;
    double top_ = 0;
    double y_ = 0;
    std::vector<QRectF> selections_;
};

void paintScrollBar(const PaintContext& context, const PanelLayout& layout) {
    const QRectF track = layout.box.adjusted(layout.box.width() - 6, 3, -2, -3);
    const double length = std::max(
        track.height() * layout.box.height() / (layout.box.height() + layout.overflow), context.em());
    const double top = track.top() + (track.height() - length) * layout.scroll / layout.overflow;
    context.canvas.box({track.left(), top, track.width(), length}, 2, context.colour({Ink::Text, 0, 0.3F}));
}

}  // namespace

double sheetHeight(const Sheet& sheet, const Theme& theme, double width) {
    return SheetPainter(theme, {0, 0, width, 0}).run(sheet, 0);
}

void paintSheet(const PaintContext& context, const Sheet& sheet, PanelLayout& layout) {
    Theme theme = context.theme;
    const auto overflow = [&] { return sheetHeight(sheet, theme, layout.box.width()) - layout.box.height(); };
    while (context.medium == Medium::Page && theme.typeSize > leastSheetScale * context.em() &&
           overflow() > 0)
        theme.typeSize *= 0.94;
    SheetPainter measured(theme, layout.box);
    layout.overflow = std::max(0.0, std::floor(measured.run(sheet, 0) - layout.box.height()));
    layout.scroll = std::clamp(layout.scroll, 0.0, layout.overflow);
    const PaintContext fitted{context.canvas, theme, context.medium};
    context.canvas.setClip(layout.box);
    for (const QRectF& selection : measured.selections()) {
        if (context.medium == Medium::Page) break;
        context.canvas.box(selection.translated(0, -layout.scroll) & grown(layout.box, context.em()),
                           0.3 * context.em(), context.colour({Ink::Accent, 0, 0.1F}));
    }
    SheetPainter(theme, layout.box, &fitted, &layout).run(sheet, layout.scroll);
    context.canvas.setClip({});
    if (context.medium == Medium::Screen && layout.overflow > 0) paintScrollBar(context, layout);
}

}  // namespace retrato
