#include "widgets/figure/canvas_device.h"

namespace retrato {

std::unique_ptr<QCPPainter> CanvasDevice::newPainter() {
    auto painter = std::make_unique<QCPPainter>(this);
    // In any other mode it rounds lines to pixels, or shifts them by half of one.
    painter->setMode(QCPPainter::pmVectorized);
    return painter;
}

Canvas& CanvasDevice::canvasOf(const QCPPainter& painter) {
    return static_cast<CanvasDevice*>(painter.device())->canvas_;
}

int CanvasDevice::metric(PaintDeviceMetric metric) const {
    if (metric == PdmDevicePixelRatioScaled) return static_cast<int>(devicePixelRatioFScale());
    return metric == PdmDevicePixelRatio ? 1 : 96;
}

void CanvasDevice::drawLines(const QLineF* lines, int count) {
    const QPen& pen = painter()->pen();
    if (pen.style() == Qt::NoPen) return;
    for (const QLineF& line : std::span(lines, count)) canvas_.rule(line, {pen.color(), pen.widthF()});
}

void CanvasBuffer::reallocateBuffer() {
    setInvalidated();
    image_ = QImage(std::max(1, qCeil(mSize.width() * mDevicePixelRatio)),
                    std::max(1, qCeil(mSize.height() * mDevicePixelRatio)), QImage::Format_RGB32);
}

void CanvasBuffer::clear(const QColor& /*colour*/) {
    if (below_ == nullptr) image_.fill(paper_.rgb());
}

QCPPainter* CanvasBuffer::startPainting() {
    if (below_ != nullptr && below_->image_.size() == image_.size())
        std::memcpy(image_.bits(), below_->image_.constBits(), image_.sizeInBytes());
    image_.setDevicePixelRatio(1);
    return device_.emplace(canvas_.emplace(image_, mDevicePixelRatio)).newPainter().release();
}

void CanvasBuffer::donePainting() {
    device_.reset();
    canvas_.reset();
    image_.setDevicePixelRatio(mDevicePixelRatio);
}

void CanvasBuffer::draw(QCPPainter* painter) const { painter->drawImage(0, 0, image_); }

}  // namespace retrato
