#include "widgets/figure/figure_plot.h"

namespace retrato {
namespace {

const Figure noFigure;

class SheetElement : public QCPLayoutElement {
public:
    SheetElement(QCustomPlot* parent, PanelLayout& layout, std::function<void(Canvas&)> paint)
        : QCPLayoutElement(parent), layout_(layout), text_(*this, "main", std::move(paint)) {}

    void update(UpdatePhase /*phase*/) override { layout_.box = outerRect(); }

private:
    PanelLayout& layout_;
    CanvasLayerable text_;
};

}  // namespace

FigurePlot::FigurePlot(Medium medium, QWidget* parent)
    : QCustomPlot(parent), medium_(medium), figure_(&noFigure), lowest_(new CanvasBuffer(nullptr)) {
    plotLayout()->clear();
    plotLayout()->setRowSpacing(0);
    plotLayout()->setColumnSpacing(0);
    setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    // Whatever is not a mark goes below the marks, so that two buffers are enough.
    setCurrentLayer("background");
    removeLayer(layer("legend"));
    removeLayer(layer("overlay"));
    moveLayer(layer("main"), layer("axes"));
    layer("main")->setMode(QCPLayer::lmBuffered);
    mPaintBuffers = {QSharedPointer<QCPAbstractPaintBuffer>(lowest_),
                     QSharedPointer<CanvasBuffer>::create(lowest_)};
}

// The elements refer to the panels.
FigurePlot::~FigurePlot() { plotLayout()->clear(); }

void FigurePlot::arrange(const Arrangement& arrangement) {
    arrangement_ = arrangement;
    plotLayout()->clear();
    rects_.clear();
    backdrops_.reset();
    panels.resize(arrangement.panels.size());
    for (int k = 0; k < std::ssize(panels); ++k) {
        const auto [isPlot, weight] = arrangement.panels[k];
        const auto paint = [this, k](Canvas& canvas) {
            panels[k].targets.clear();
            paintSheet({canvas, theme_, medium_}, std::get<Sheet>(figure_->panels[k].content), panels[k]);
        };
        rects_.push_back(isPlot ? new PlotRect(this, panels[k], medium_) : nullptr);
        QCPLayoutElement* element = rects_.back();
        if (!isPlot) element = new SheetElement(this, panels[k], paint);
        element->setSizeConstraintRect(QCPLayoutElement::scrOuterRect);
        element->setMinimumSize(1, 1);
        if (arrangement.stacked) {
            plotLayout()->addElement(k, 0, element);
            plotLayout()->setRowStretchFactor(k, weight);
        } else {
            plotLayout()->addElement(0, k, element);
            plotLayout()->setColumnStretchFactor(k, weight);
        }
    }
}

void FigurePlot::setFigure(const Figure& figure, const Theme& theme) {
    figure_ = &figure;
    if (std::exchange(theme_, theme) != theme_) backdrops_.reset();
    Arrangement arrangement{.stacked = viewport().height() > viewport().width()};
    for (const Panel& panel : figure.panels)
        arrangement.panels.emplace_back(std::holds_alternative<Plot>(panel.content), panel.weight);
    if (arrangement != arrangement_) arrange(arrangement);
    for (int k = 0; k < std::ssize(rects_); ++k)
        if (rects_[k] != nullptr) rects_[k]->setPlot(*plotOf(k), theme_);
    updateLayout();
}

void FigurePlot::refresh() {
    std::vector<PlotRect::Backdrop> backdrops;
    for (const PlotRect* rect : rects_)
        if (rect != nullptr) backdrops.push_back(rect->backdrop());
    if (backdrops_ == backdrops && lowest_->devicePixelRatio() == devicePixelRatioF())
        return layer("main")->replot();
    backdrops_ = std::move(backdrops);
    lowest_->setPaper(theme_.colour({Ink::Paper}));
    for (const auto& buffer : std::as_const(mPaintBuffers)) buffer->setDevicePixelRatio(devicePixelRatioF());
    replot(rpQueuedRefresh);
}

void FigurePlot::drawOn(Canvas& canvas, const Figure& figure, const Theme& theme, const QRect& box) {
    setViewport(box);
    setFigure(figure, theme);
    CanvasDevice device(canvas);
    draw(device.newPainter().get());
}

void FigurePlot::paintEvent(QPaintEvent* /*event*/) {
    // The window may have moved to a screen of another density.
    if (lowest_->devicePixelRatio() != devicePixelRatioF()) refresh();
    QCPPainter painter(this);
    mPaintBuffers.last()->draw(&painter);
    if (paintOverlay) paintOverlay(painter);
}

void FigurePlot::resizeEvent(QResizeEvent* /*event*/) {
    setViewport(rect());
    backdrops_.reset();
    setFigure(*figure_, theme_);
    refresh();
}

const Plot* FigurePlot::plotOf(int panel) const {
    if (panel < 0 || panel >= std::ssize(figure_->panels)) return nullptr;
    return std::get_if<Plot>(&figure_->panels[panel].content);
}

int FigurePlot::panelAt(QPointF pixel) const {
    for (int panel = 0; panel < std::ssize(panels); ++panel)
        if (panels[panel].box.contains(pixel)) return panel;
    return -1;
}

std::optional<Window> FigurePlot::rangesAfter(int panel, const std::function<void(PlotRect&)>& move) {
    if (plotOf(panel) == nullptr || !plotOf(panel)->navigable) return {};
    PlotRect& rect = *rects_[panel];
    std::optional<Window> asked;
    {
        // An axis rect asks for a replot as it moves, which would show nothing new.
        const QScopedValueRollback replotting(mReplotting, true);
        const QScopedValueRollback queued(mReplotQueued, true);
        const QObject listener;
        for (const QCPAxis* axis : rect.axes()) {
            connect(axis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), &listener,
                    [&] { asked = rect.ranges(); });
        }
        move(rect);
    }
    rect.setRanges(panels[panel].mapping.window());
    return asked;
}

}  // namespace retrato
