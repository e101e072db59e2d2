#pragma once

#include "widgets/canvas/raster_canvas.h"
#include "widgets/figure/qcp.h"

// How QCustomPlot draws on a Canvas, be it the screen's or that of an export format.
namespace retrato {

/// Passes the lines of QCustomPlot's grids and axes on to a canvas. Our own layerables draw on it directly.
class CanvasDevice : public QPaintDevice, private QPaintEngine {
public:
    explicit CanvasDevice(Canvas& canvas) : QPaintEngine(AllFeatures), canvas_(canvas) {}

    std::unique_ptr<QCPPainter> newPainter();
    static Canvas& canvasOf(const QCPPainter& painter);
    QPaintEngine* paintEngine() const override { return const_cast<CanvasDevice*>(this); }

private:
    int metric(PaintDeviceMetric metric) const override;
    bool begin(QPaintDevice*) override { return true; }
    bool end() override { return true; }
    Type type() const override { return User; }
    void updateState(const QPaintEngineState&) override {}
    void drawPixmap(const QRectF&, const QPixmap&, const QRectF&) override {}
    using QPaintEngine::drawLines;
    void drawLines(const QLineF* lines, int count) override;

    Canvas& canvas_;
};

/// The pixels of some layers. Where QCustomPlot's own buffers are clear and are all blended in each frame,
/// this one starts as a copy of the buffer below, so that only the top one goes to the window.
class CanvasBuffer : public QCPAbstractPaintBuffer {
public:
    explicit CanvasBuffer(const CanvasBuffer* below) : QCPAbstractPaintBuffer({}, 1), below_(below) {}

    void setPaper(const QColor& paper) { paper_ = paper; }
    QCPPainter* startPainting() override;
    void donePainting() override;
    void draw(QCPPainter* painter) const override;
    void clear(const QColor& colour) override;

private:
    void reallocateBuffer() override;

    const CanvasBuffer* below_;
    QColor paper_;
    QImage image_;
    std::optional<RasterCanvas> canvas_;
    std::optional<CanvasDevice> device_;
};

/// A layerable that draws with our thinning, stroker and typesetter.
class CanvasLayerable : public QCPLayerable {
public:
    CanvasLayerable(QCPLayerable& owner, const QString& layer, std::function<void(Canvas&)> paint)
        : QCPLayerable(owner.parentPlot(), layer, &owner), paint_(std::move(paint)) {}

private:
    void applyDefaultAntialiasingHint(QCPPainter*) const override {}
    void draw(QCPPainter* painter) override { paint_(CanvasDevice::canvasOf(*painter)); }

    std::function<void(Canvas&)> paint_;
};

}  // namespace retrato
