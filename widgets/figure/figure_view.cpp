#include "widgets/figure/figure_view.h"

#include <algorithm>

#include "widgets/figure/figure_input.h"
#include "widgets/figure/figure_plot.h"
#include "widgets/figure/ticks.h"

namespace retrato {
namespace {

/// A value with as many digits as one pixel can tell.
Formula coordinate(const Axis& axis, const Scale& scale, double pixel) {
    const double value = scale.toData(pixel);
    if (axis.numbering == Axis::Numbering::Dates) return tex::text(dateText(axis.epoch + value));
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
        : view(owner),
          shown(Medium::Screen, &owner),
          input(shown, [&owner](const Gesture& gesture) { Q_EMIT owner.gestured(gesture); }) {
        shown.setAttribute(Qt::WA_TransparentForMouseEvents);
        shown.setAttribute(Qt::WA_OpaquePaintEvent);
        shown.setFocusPolicy(Qt::NoFocus);
        shown.paintOverlay = [this](QPainter& painter) { paintOverlay(painter); };
    }

    void show(std::shared_ptr<const Figure> next) {
        shown.setFigure(*next, theme);
        figure = std::move(next);
        if (view.isVisible()) shown.refresh();
    }

    struct Readout {
        TypesetPtr text;
        QRectF box;
    };

    /// The coordinates of the pointer. An axis with ticks of its own may not be in the units that they show.
    Readout readout() const {
        const std::optional<QPointF> at = input.focus();
        const int panel = at ? shown.panelAt(*at) : -1;
        const Plot* plot = shown.plotOf(panel);
        if (plot == nullptr || !plot->framed || !shown.panels[panel].mapping.area.contains(*at)) return {};
        const PanelLayout& layout = shown.panels[panel];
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
        if (const QRectF box = input.zoomBox(); !box.isNull()) painter.drawRect(box);
        if (tabbedInto) painter.drawRoundedRect(grown(view.rect(), -1), 4, 4);
    }

    /// Hands an event to the input, and repaints as little as that changes.
    template <class Use>
    void handle(QEvent& event, Use use) {
        const QRectF before = readout().box;
        const std::optional<QPointF> crosshair = input.crosshair();
        const QRectF box = input.zoomBox();
        event.setAccepted(use());
        if (crosshair != input.crosshair() || box != input.zoomBox()) return shown.update();
        if (const QRectF changed = before | readout().box; !changed.isNull())
            shown.update(grown(changed, 5).toAlignedRect());
        if (const Qt::CursorShape shape = input.cursor(); view.cursor().shape() != shape)
            view.setCursor(shape);
    }

    FigureView& view;
    std::shared_ptr<const Figure> figure = std::make_shared<const Figure>();
    FigurePlot shown;
    FigureInput input;
    Theme theme;
    bool tabbedInto = false;
};

FigureView::FigureView(QWidget* parent) : QWidget(parent) {
    parts_ = std::make_unique<Parts>(*this);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

// The plot, as it leaves, sends this widget events.
FigureView::~FigureView() { parts_.reset(); }

void FigureView::setFigure(std::shared_ptr<const Figure> figure) {
    if (figure == parts_->figure) return;
    parts_->show(figure ? std::move(figure) : std::make_shared<const Figure>());
    const QString words = (this->figure().description + ' ' + this->figure().instructions).trimmed();
    if (accessibleDescription() != words) setAccessibleDescription(words);
}

const Figure& FigureView::figure() const { return *parts_->figure; }

void FigureView::setTheme(const Theme& theme) {
    if (std::exchange(parts_->theme, theme) != theme) parts_->show(parts_->figure);
}

QPointF FigureView::toPixel(Point point, int panel) const {
    const FigurePlot& shown = parts_->shown;
    return shown.plotOf(panel) != nullptr ? shown.panels[panel].mapping.toPixel(point) : QPointF();
}

std::optional<Gesture> FigureView::pointedAt(QPointF pixel) const { return parts_->input.pointedAt(pixel); }

int FigureView::sheetHeight(int width) const { return qCeil(sheetsHeight(figure(), parts_->theme, width)); }

bool FigureView::event(QEvent* event) {
    if (!parts_) return QWidget::event(event);
    if (event->type() == QEvent::Resize) parts_->shown.resize(size());
    if (event->type() == QEvent::Show) parts_->shown.refresh();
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
            parts_->shown.update();
            break;
        }
        default: break;
    }
    return QWidget::event(event);
}

QImage renderImage(const Figure& figure, const Theme& theme, QSize size, double pixelRatio) {
    QImage image(qCeil(size.width() * pixelRatio), qCeil(size.height() * pixelRatio), QImage::Format_RGB32);
    if (image.isNull()) return image;
    image.fill(theme.colour({Ink::Paper}).rgb());
    RasterCanvas canvas(image, pixelRatio);
    paintFigure(canvas, figure, theme, QRectF({0, 0}, size));
    canvas.finish();
    image.setDevicePixelRatio(pixelRatio);
    return image;
}

}  // namespace retrato

#include "moc_figure_view.cpp"
