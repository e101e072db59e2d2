#include "widgets/figure/figure_input.h"

#include <QKeyEvent>
#include <QMouseEvent>
#include <algorithm>

#include "widgets/figure/figure_plot.h"

namespace retrato {
namespace {

constexpr double leastDrag = 4;  ///< pixels
constexpr double edgeGrip = 6;   ///< a click this far outside the axes counts as on them
constexpr double scrollBarGrip = 14;
constexpr double wheelNotch = 120;
constexpr double scrollStep = 48;
constexpr double crosshairSteps = 40;  ///< across a plot
constexpr double panFraction = 0.1;
constexpr int patienceMs = 250;

QPointF clamped(QPointF point, const QRectF& box) {
    return {std::clamp(point.x(), box.left(), box.right()), std::clamp(point.y(), box.top(), box.bottom())};
}

/// Zooming stops while doubles can still tell pixels apart.
bool isUsable(Range range) {
    const double size = std::max(std::abs(range.low), std::abs(range.high));
    return size < 1e100 && std::abs(range.width()) > std::max(1e-10 * size, 1e-100);
}

}  // namespace

Gesture FigureInput::gestureAt(Gesture::Kind kind, QPointF pixel, int panel) const {
    const PanelLayout& layout = shown_.panels[panel];
    const Target* target = layout.targetAt(pixel);
    const Point at = layout.mapping.toData(clamped(pixel, layout.mapping.area));
    return {
        kind, panel, at, at, at, target != nullptr ? target->handle : Handle(), {}, layout.mapping.window()};
}

/// The margins of a plot take no clicks.
bool FigureInput::isLive(int panel, QPointF pixel) const {
    if (panel < 0) return false;
    const PanelLayout& layout = shown_.panels[panel];
    return shown_.plotOf(panel) == nullptr || grown(layout.mapping.area, edgeGrip).contains(pixel) ||
           layout.targetAt(pixel) != nullptr;
}

void FigureInput::press(const QMouseEvent& event, bool twice) {
    crosshair_.reset();
    const QPointF pixel = event.position();
    const int panel = shown_.panelAt(pixel);
    if ((grip_ && event.buttons().testFlag(grip_->button) && event.button() != grip_->button) ||
        !isLive(panel, pixel))
        return;
    const PanelLayout& layout = shown_.panels[panel];
    const Target* target = layout.targetAt(pixel);
    if (event.button() == Qt::RightButton) {
        if (target != nullptr && !target->orbit) report_(gestureAt(Gesture::Kind::Delete, pixel, panel));
        return;
    }
    const bool left = event.button() == Qt::LeftButton;
    Grip grip{Grip::Does::Drag, event.button(), pixel,
              layout.mapping,   layout.scroll,  gestureAt(Gesture::Kind::Click, pixel, panel)};
    grip.clicks = left && !twice;
    const Plot* plot = shown_.plotOf(panel);
    const bool held = (target != nullptr && !target->orbit) || event.modifiers().testFlag(Qt::ShiftModifier);
    if (plot == nullptr) {
        grip.does = Grip::Does::Scroll;
    } else if (left && plot->navigable && event.modifiers().testFlag(Qt::ControlModifier)) {
        grip.does = Grip::Does::Box;
    } else if (!left || (plot->navigable && !held)) {
        grip.does = plot->navigable ? Grip::Does::Pan : Grip::Does::Nothing;
    }
    grip_ = grip;
    if (grip.does == Grip::Does::Pan) pan(QEvent::MouseButtonPress, pixel);
    if (left && twice) report_(gestureAt(Gesture::Kind::DoubleClick, pixel, panel));
}

Gesture FigureInput::dragTo(Gesture::Kind kind, QPointF pixel) {
    Gesture& gesture = grip_->gesture;
    gesture.kind = kind;
    gesture.previous = gesture.at;
    // By the scales at the press, since a view may rescale itself to follow what is dragged.
    const Plot* plot = shown_.plotOf(gesture.panel);
    gesture.at =
        grip_->mapping.toData(plot != nullptr && plot->framed ? clamped(pixel, grip_->mapping.area) : pixel);
    if (gesture.panel < std::ssize(shown_.panels)) {
        const Gesture now = gestureAt(kind, pixel, gesture.panel);
        gesture.window = now.window;
        if (kind == Gesture::Kind::Drop) gesture.target = now.handle;
    }
    return gesture;
}

void FigureInput::move(const QMouseEvent& event) {
    const QPointF pixel = event.position();
    pointer_ = pixel;
    if (!grip_) return;
    const QPointF shift = pixel - grip_->start;
    if (!grip_->moved && lengthOf(shift) < leastDrag) return;
    grip_->moved = true;
    const int panel = grip_->gesture.panel;
    if (grip_->does == Grip::Does::Drag) {
        report_(dragTo(Gesture::Kind::Drag, pixel));
    } else if (grip_->does == Grip::Does::Pan) {
        pan(QEvent::MouseMove, pixel);
    } else if (grip_->does == Grip::Does::Scroll && panel < std::ssize(shown_.panels)) {
        const PanelLayout& layout = shown_.panels[panel];
        const bool onBar = grip_->start.x() > layout.box.right() - scrollBarGrip;
        scrollTo(panel, grip_->scroll + shift.y() * (onBar ? 1 + layout.overflow / layout.box.height() : -1));
    }
}

void FigureInput::release(const QMouseEvent& event) {
    if (!grip_ || event.button() != grip_->button) return;
    if (grip_->does == Grip::Does::Pan) pan(QEvent::MouseButtonRelease, event.position());
    std::optional<Gesture> gesture;
    if (!grip_->moved && grip_->clicks) gesture = grip_->gesture;
    if (grip_->moved && grip_->does == Grip::Does::Drag)
        gesture = dragTo(Gesture::Kind::Drop, event.position());
    if (const QRectF box = zoomBox(); std::min(box.width(), box.height()) >= leastDrag) {
        const Point low = grip_->mapping.toData(box.bottomLeft());
        const Point high = grip_->mapping.toData(box.topRight());
        gesture = {.kind = Gesture::Kind::Navigate,
                   .panel = grip_->gesture.panel,
                   .window = {{low.x, high.x}, {low.y, high.y}}};
    }
    grip_.reset();
    if (gesture) report_(*gesture);
}

/// The axis rect drags its ranges with the left button only, so any button is passed on as that one.
void FigureInput::pan(QEvent::Type type, QPointF pixel) {
    QMouseEvent event(type, pixel, pixel, Qt::LeftButton, Qt::LeftButton, {});
    const std::optional<Window> window = shown_.rangesAfter(grip_->gesture.panel, [&](PlotRect& rect) {
        if (type == QEvent::MouseButtonPress) rect.mousePressEvent(&event, {});
        if (type == QEvent::MouseMove) rect.mouseMoveEvent(&event, grip_->start);
        if (type == QEvent::MouseButtonRelease) rect.mouseReleaseEvent(&event, grip_->start);
    });
    if (type != QEvent::MouseMove) return;
    Gesture gesture = dragTo(Gesture::Kind::Navigate, pixel);
    gesture.handle = {};
    gesture.window = window.value_or(gesture.window);
    report_(gesture);
}

bool FigureInput::navigate(int panel, const std::function<void(PlotRect&)>& move) {
    const std::optional<Window> window = shown_.rangesAfter(panel, [&](PlotRect& rect) {
        if (sinceAsked_.isValid() && !sinceAsked_.hasExpired(patienceMs) && asked_.panel == panel)
            rect.setRanges(asked_.window);
        move(rect);
    });
    if (!window || !isUsable(window->x) || !isUsable(window->y)) return window.has_value();
    asked_ = {.kind = Gesture::Kind::Navigate, .panel = panel, .window = *window};
    sinceAsked_.start();
    report_(Gesture(asked_));
    return true;
}

bool FigureInput::zoom(int panel, QPointF about, double notches) {
    const QPointF fixed = clamped(about, shown_.panels[panel].mapping.area);
    QWheelEvent turn(fixed, fixed, {}, {0, qRound(notches * wheelNotch)}, {}, {}, Qt::NoScrollPhase, false);
    return navigate(panel, [&](PlotRect& rect) { rect.wheelEvent(&turn); });
}

bool FigureInput::scrollTo(int panel, double scroll) {
    PanelLayout& layout = shown_.panels[panel];
    scroll = std::clamp(std::round(scroll), 0.0, layout.overflow);
    if (std::exchange(layout.scroll, scroll) == scroll) return false;
    shown_.refresh();
    return true;
}

bool FigureInput::wheel(const QWheelEvent& event) {
    const int panel = shown_.panelAt(event.position());
    const double notches = event.angleDelta().y() / wheelNotch;
    if (panel < 0 || notches == 0 || grip_) return false;
    if (shown_.plotOf(panel) == nullptr)
        return scrollTo(panel, shown_.panels[panel].scroll - notches * scrollStep);
    return zoom(panel, event.position(), notches);
}

bool FigureInput::key(const QKeyEvent& event) {
    if (shown_.panels.empty()) return false;
    if (crosshair_ && shown_.panelAt(*crosshair_) < 0) crosshair_.reset();
    const int panel = crosshair_ ? shown_.panelAt(*crosshair_) : 0;
    const PanelLayout& layout = shown_.panels[panel];
    const QPointF at =
        crosshair_.value_or((shown_.plotOf(panel) != nullptr ? layout.mapping.area : layout.box).center());
    Gesture gesture = gestureAt(Gesture::Kind::Click, at, panel);
    if (!crosshair_) gesture.handle = {};
    switch (event.key()) {
        case Qt::Key_Left: return arrow({-1, 0}, event.modifiers(), panel, at);
        case Qt::Key_Right: return arrow({1, 0}, event.modifiers(), panel, at);
        case Qt::Key_Up: return arrow({0, -1}, event.modifiers(), panel, at);
        case Qt::Key_Down: return arrow({0, 1}, event.modifiers(), panel, at);
        case Qt::Key_Plus:
        case Qt::Key_Equal: return zoom(panel, at, 1);
        case Qt::Key_Minus: return zoom(panel, at, -1);
        case Qt::Key_Escape: return std::exchange(crosshair_, std::nullopt).has_value();
        case Qt::Key_Return:
        case Qt::Key_Enter:
            crosshair_ = at;
            gesture = gestureAt(Gesture::Kind::Click, at, panel);
            break;
        case Qt::Key_Home:
            scrollTo(panel, 0);
            sinceAsked_.invalidate();
            gesture.kind = Gesture::Kind::ResetView;
            break;
        case Qt::Key_Delete:
        case Qt::Key_Backspace: gesture.kind = Gesture::Kind::Delete; break;
        default: return false;
    }
    report_(gesture);
    return true;
}

bool FigureInput::arrow(QPointF way, Qt::KeyboardModifiers modifiers, int panel, QPointF at) {
    const bool sheet = shown_.plotOf(panel) == nullptr;
    const PanelLayout& layout = shown_.panels[panel];
    const QRectF area = sheet ? grown(layout.box, -edgeGrip) : layout.mapping.area;
    const QPointF across(way.x() * area.width(), way.y() * area.height());
    if (modifiers.testFlag(Qt::ShiftModifier)) {
        if (sheet) return scrollTo(panel, layout.scroll + way.y() * scrollStep);
        return navigate(panel, [&](PlotRect& rect) {
            QCPAxis& axis = *rect.axis(way.x() != 0 ? QCPAxis::atBottom : QCPAxis::atLeft);
            const double shift = panFraction * (across.x() + across.y());
            const auto moved = [&](double end) { return axis.pixelToCoord(axis.coordToPixel(end) + shift); };
            axis.setRange(moved(axis.range().lower), moved(axis.range().upper));
        });
    }
    const QPointF step = modifiers.testFlag(Qt::ControlModifier) ? way
                         : sheet                                 ? way * 12
                                                                 : across / crosshairSteps;
    QPointF next = clamped(at + step, area);
    if (modifiers.testFlag(Qt::AltModifier) && !sheet) {
        nudge(panel, at, next);
    } else if (next == at && !(sheet && scrollTo(panel, layout.scroll + way.y() * scrollStep))) {
        // Past the edge lies the next panel.
        const int other = shown_.panelAt(clamped(at + across, layout.box) + way);
        if (other >= 0)
            next = clamped(at, shown_.plotOf(other) != nullptr ? shown_.panels[other].mapping.area
                                                               : grown(shown_.panels[other].box, -edgeGrip));
    }
    crosshair_ = next;
    return true;
}

/// A whole drag in one key press.
void FigureInput::nudge(int panel, QPointF from, QPointF to) {
    Gesture gesture = gestureAt(Gesture::Kind::Drag, from, panel);
    const Gesture end = gestureAt(Gesture::Kind::Drop, to, panel);
    gesture.at = end.at;
    report_(gesture);
    gesture.kind = Gesture::Kind::Drop;
    gesture.previous = end.at;
    gesture.target = end.handle;
    report_(gesture);
}

std::optional<Gesture> FigureInput::pointedAt(QPointF pixel) const {
    const int panel = shown_.panelAt(pixel);
    if (shown_.plotOf(panel) == nullptr) return {};
    Gesture gesture = gestureAt(Gesture::Kind::Click, pixel, panel);
    const QRectF& area = shown_.panels[panel].mapping.area;
    if (pixel.x() < area.left()) gesture.part = Gesture::Part::UpAxis;
    if (pixel.y() > area.bottom()) gesture.part = Gesture::Part::AcrossAxis;
    if (gesture.part != Gesture::Part::Inside) gesture.handle = {};
    return gesture;
}

QRectF FigureInput::zoomBox() const {
    if (!grip_ || grip_->does != Grip::Does::Box || !grip_->moved || !pointer_) return {};
    return QRectF(grip_->start, *pointer_).normalized() & grip_->mapping.area;
}

Qt::CursorShape FigureInput::cursor() const {
    if (grip_ && grip_->moved) return Qt::ClosedHandCursor;
    const int panel = pointer_ ? shown_.panelAt(*pointer_) : -1;
    if (panel < 0) return Qt::ArrowCursor;
    const PanelLayout& layout = shown_.panels[panel];
    if (layout.targetAt(*pointer_) != nullptr) return Qt::PointingHandCursor;
    const Plot* plot = shown_.plotOf(panel);
    return plot != nullptr && plot->framed && layout.mapping.area.contains(*pointer_) ? Qt::CrossCursor
                                                                                      : Qt::ArrowCursor;
}

}  // namespace retrato
