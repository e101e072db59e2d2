#pragma once

#include "widgets/figure/canvas_device.h"
#include "widgets/figure/paint_context.h"

namespace retrato {

/// The axis rect of one Plot. It shares its panel out among heading, legend, axes and remarks, and owns the
/// layerables that draw the rest.
class PlotRect : public QCPAxisRect {
public:
    /// All that the layers below the marks depend on: most of a plot's pixels, which seldom change in a drag.
    struct Backdrop {
        QRectF box;
        QRectF area;
        Plot plot;
        bool operator==(const Backdrop&) const = default;
    };

    PlotRect(QCustomPlot* parent, PanelLayout& layout, Medium medium);

    /// Both must last until the next call.
    void setPlot(const Plot& plot, const Theme& theme);
    Backdrop backdrop() const;
    Window ranges() const;
    void setRanges(const Window& window);

    void update(UpdatePhase phase) override;
    using QCPAxisRect::mouseMoveEvent;
    using QCPAxisRect::mousePressEvent;
    using QCPAxisRect::mouseReleaseEvent;
    using QCPAxisRect::wheelEvent;

private:
    PaintContext contextOn(Canvas& canvas) const { return {canvas, *theme_, medium_}; }
    double em() const { return theme_->typeSize; }
    std::span<const Mark> shading() const;

    void takeTop();
    void takeBottom();
    void setArea(QRectF area);
    void makeRoomForAxes();
    TypesetPtr tickText(const Axis::Tick& tick) const;
    double widest(const std::vector<Axis::Tick>& ticks) const;

    void paintShadings(const PaintContext& context) const;
    void paintAxisLabels(const PaintContext& context) const;
    template <class Place>
    void paintTicks(const PaintContext& context, const std::vector<Axis::Tick>& ticks, Qt::Alignment anchor,
                    Place place) const;
    void paintForeground(const PaintContext& context);
    void paintHint(const PaintContext& context, const LabelSpace& space) const;

    PanelLayout& layout_;
    Medium medium_;
    const Plot* plot_ = nullptr;
    const Theme* theme_ = nullptr;

    QRectF free_;
    QRectF top_;  ///< the strip for the heading and the legend's rows
    std::optional<Legend> legend_;
    double legendWidth_ = 0;  ///< on the heading's line
    TypesetPtr heading_;
    TypesetPtr remarks_;
    TypesetPtr xLabel_;
    TypesetPtr yLabel_;
    double yLabelLeft_ = 0;
    bool xLabelAtEnd_ = false;
    bool yLabelTurned_ = false;
    std::vector<Axis::Tick> xTicks_;
    std::vector<Axis::Tick> yTicks_;

    CanvasLayerable shadings_;
    CanvasLayerable axisLabels_;
    CanvasLayerable foreground_;
};

}  // namespace retrato
