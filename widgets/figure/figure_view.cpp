#include "widgets/figure/figure_view.h"

#include <QKeyEvent>
#include <QMouseEvent>
#include <QPaintEngine>
#include <QPainter>
#include <algorithm>

#include "widgets/canvas/raster_canvas.h"
#include "widgets/figure/figure_input.h"
#include "widgets/figure/label_space.h"

namespace retrato {
namespace {

/// The image is remade only if its size is wrong.
FigureLayout paintImage(QImage& image, const Figure& figure, const Theme& theme, QSize size, double ratio,
                        Medium medium, const FigureLayout& previous = {}) {
    const QSize dots(qCeil(size.width() * ratio), qCeil(size.height() * ratio));
    if (image.size() != dots) {
        image = QImage(dots, QImage::Format_RGB32);
        image.fill(theme.colour({Ink::Paper}).rgb());
    }
    if (image.isNull()) return FigureLayout(figure.panels.size());
    image.setDevicePixelRatio(1);
    RasterCanvas canvas(image, ratio);
    FigureLayout layout = paintFigure(canvas, figure, theme, QRectF({0, 0}, size), medium, previous);
    canvas.finish();
    image.setDevicePixelRatio(ratio);
    return layout;
}

/// The window's own pixels under a widget, if the painter may write to every one of them; else a null image.
/// Drawing there spares each frame a copy of the whole picture.
QImage pixelsUnder(const QPainter& painter, const QWidget& widget) {
    const QPaintEngine& engine = *painter.paintEngine();
    const auto* window =
        engine.type() == QPaintEngine::Raster ? dynamic_cast<const QImage*>(engine.paintDevice()) : nullptr;
    if (window == nullptr ||
        (window->format() != QImage::Format_RGB32 && window->format() != QImage::Format_ARGB32_Premultiplied))
        return {};
    const QRectF exact = painter.deviceTransform().mapRect(QRectF(widget.rect()));
    const QRect dots = exact.toRect();
    if (exact != dots || exact.size() != QSizeF(widget.size()) * widget.devicePixelRatioF() ||
        painter.opacity() < 1 || painter.hasClipping() || engine.systemClip() != dots ||
        !window->rect().contains(dots))
        return {};
    auto* corner = const_cast<uchar*>(window->constScanLine(dots.top())) + dots.left() * sizeof(QRgb);
    return {corner, dots.width(), dots.height(), window->bytesPerLine(), window->format()};
}

/// A value with as many digits as one pixel can tell.
Formula coordinate(const Axis& axis, const Scale& scale, double pixel) {
    const double value = scale.toData(pixel);
    const double step = std::abs(scale.toData(pixel + 1) - value);
    const double digits = std::floor(std::log10(std::abs(value))) - std::floor(std::log10(step)) + 1;
    const Formula number =
        digits >= 1 ? tex::number(value, static_cast<int>(std::min(digits, 15.0))) : tex::number(0.0);
    // The symbol without the words that explain it.
    Formula name = axis.label.kind == Formula::Kind::Row ? axis.label : Formula{.children = {axis.label}};
    std::erase_if(name.children, [](const Formula& part) { return part.kind == Formula::Kind::Text; });
    return name.empty() ? number : tex::equals(name, number);
}

}  // namespace

struct FigureView::Parts {
    explicit Parts(FigureView& owner)
        : view(owner), input(shown, [&owner](const Gesture& gesture) { Q_EMIT owner.gestured(gesture); }) {}

    bool outOfDate() const { return shown.stale || size != view.size() || ratio != view.devicePixelRatioF(); }

    void paintInto(QImage& target) {
        size = view.size();
        ratio = view.devicePixelRatioF();
        shown.layout = paintImage(target, *shown.figure, theme, size, ratio, Medium::Screen, shown.layout);
        shown.stale = false;
        imageIsCurrent = &target == &image;
    }

    /// Brings the layout up to date.
    void refresh() {
        if (outOfDate()) paintInto(image);
    }

    void paint(QPainter& painter) {
        if (QImage window = outOfDate() ? pixelsUnder(painter, view) : QImage(); !window.isNull())
            return paintInto(window);
        if (outOfDate() || !imageIsCurrent) paintInto(image);
        painter.drawImage(0, 0, image);
    }

    struct Readout {
        TypesetPtr text;
        QRectF box;
    };

    /// The coordinates of the pointer. An axis with ticks of its own may not be in the units that they show.
    Readout readout() const {
        const std::optional<QPointF> at = input.focus();
        const int panel = at ? shown.panelAt(*at) : -1;
        const Plot* plot = shown.plot(panel);
        if (plot == nullptr || !plot->framed || !shown.layout[panel].mapping.area.contains(*at)) return {};
        const PanelLayout& layout = shown.layout[panel];
        std::vector<Formula> values;
        if (plot->x.ticks.empty()) values.push_back(coordinate(plot->x, layout.mapping.x, at->x()));
        if (plot->y.ticks.empty()) values.push_back(coordinate(plot->y, layout.mapping.y, at->y()));
        if (values.empty()) return {};
        const TypesetPtr text =
            typeset(tex::list(values), {.size = 0.84 * theme.typeSize, .plainDigits = true});
        return {text, {layout.readout - QPointF(text->size.width() + 3, text->size.height()), text->size}};
    }

    void paintOverlay(QPainter& painter) {
        const Readout now = readout();
        if (now.text) {
            painter.fillRect(now.box.adjusted(-3, 0, 3, 0), theme.colour({Ink::Paper, 0, 0.88F}));
            paintTypeset(painter, *now.text, now.box.topLeft(), theme.colour({Ink::Text}));
        }
        painter.setPen(QPen(theme.colour({Ink::Accent}), 1.5 * theme.lineScale));
        painter.setRenderHint(QPainter::Antialiasing);
        if (const auto& at = input.crosshair()) {
            const double reach = theme.typeSize;
            for (const QPointF way : {QPointF(1, 0), QPointF(0, 1), QPointF(-1, 0), QPointF(0, -1)})
                painter.drawLine(*at + way * 0.3 * reach, *at + way * reach);
        }
        if (tabbedInto) painter.drawRoundedRect(grown(view.rect(), -1), 4, 4);
    }

    /// Hands an event to the input, and repaints as little as that changes.
    template <class Use>
    void handle(QEvent& event, Use use) {
        // A move of the pointer must not cost a frame that nobody sees.
        if (event.type() != QEvent::MouseMove) refresh();
        const QRectF before = readout().box;
        const std::optional<QPointF> crosshair = input.crosshair();
        event.setAccepted(use());
        if (shown.stale || crosshair != input.crosshair()) return view.update();
        if (const QRectF changed = before | readout().box; !changed.isNull())
            view.update(grown(changed, 5).toAlignedRect());
        if (const Qt::CursorShape shape = input.cursor(); view.cursor().shape() != shape)
            view.setCursor(shape);
    }

    FigureView& view;
    ShownFigure shown;
    FigureInput input;
    Theme theme;
    QImage image;  ///< for repainting parts, such as the coordinates
    bool imageIsCurrent = false;
    QSize size;
    double ratio = 0;
    bool tabbedInto = false;
};

FigureView::FigureView(QWidget* parent) : QWidget(parent), parts_(std::make_unique<Parts>(*this)) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

FigureView::~FigureView() = default;

void FigureView::setFigure(std::shared_ptr<const Figure> figure) {
    if (figure == parts_->shown.figure) return;
    parts_->shown.figure = figure ? std::move(figure) : std::make_shared<const Figure>();
    parts_->shown.stale = true;
    if (accessibleDescription() != this->figure().description)
        setAccessibleDescription(this->figure().description);
    update();
}

const Figure& FigureView::figure() const { return *parts_->shown.figure; }

void FigureView::setTheme(const Theme& theme) {
    if (std::exchange(parts_->theme, theme) == theme) return;
    parts_->shown.stale = true;
    update();
}

QPointF FigureView::toPixel(Point point, int panel) const {
    parts_->refresh();
    return parts_->shown.plot(panel) != nullptr ? parts_->shown.layout[panel].mapping.toPixel(point)
                                                : QPointF();
}

int FigureView::sheetHeight(int width) const { return qCeil(sheetsHeight(figure(), parts_->theme, width)); }

void FigureView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    parts_->paint(painter);
    parts_->paintOverlay(painter);
}

bool FigureView::event(QEvent* event) {
    FigureInput& input = parts_->input;
    const auto mouse = [&]() -> const QMouseEvent& { return *static_cast<QMouseEvent*>(event); };
    const auto always = [&](auto use) {
        parts_->handle(*event, [&] {
            use();
            return true;
        });
        return true;
    };
    if (!isEnabled()) return QWidget::event(event);
    switch (event->type()) {
        case QEvent::MouseButtonPress: return always([&] { input.press(mouse(), false); });
        case QEvent::MouseButtonDblClick: return always([&] { input.press(mouse(), true); });
        case QEvent::MouseMove: return always([&] { input.move(mouse()); });
        case QEvent::MouseButtonRelease: return always([&] { input.release(mouse()); });
        case QEvent::Leave: return always([&] { input.leave(); });
        case QEvent::Wheel:
            parts_->handle(*event, [&] { return input.wheel(*static_cast<QWheelEvent*>(event)); });
            return event->isAccepted();
        case QEvent::KeyPress:
            parts_->handle(*event, [&] { return input.key(*static_cast<QKeyEvent*>(event)); });
            if (event->isAccepted()) return true;
            break;
        case QEvent::FocusIn:
        case QEvent::FocusOut: {
            const auto& focus = *static_cast<QFocusEvent*>(event);
            parts_->tabbedInto = focus.gotFocus() && (focus.reason() == Qt::TabFocusReason ||
                                                      focus.reason() == Qt::BacktabFocusReason);
            if (focus.lostFocus()) input.hideCrosshair();
            break;
        }
        default: break;
    }
    return QWidget::event(event);
}

QImage renderImage(const Figure& figure, const Theme& theme, QSize size, double pixelRatio) {
    QImage image;
    paintImage(image, figure, theme, size, pixelRatio, Medium::Page);
    return image;
}

}  // namespace retrato
