#pragma once

#include <QElapsedTimer>
#include <QEvent>
#include <functional>
#include <optional>

#include "widgets/figure/figure_painter.h"
#include "widgets/figure/gesture.h"

class QKeyEvent;
class QMouseEvent;
class QWheelEvent;

namespace retrato {

class FigurePlot;
class PlotRect;

/// Turns pointer and key events into gestures, and scrolls sheets.
class FigureInput {
public:
    FigureInput(FigurePlot& shown, std::function<void(const Gesture&)> report)
        : shown_(shown), report_(std::move(report)) {}

    void press(const QMouseEvent& event, bool twice);
    void move(const QMouseEvent& event);
    void release(const QMouseEvent& event);
    /// These two tell whether the event was used.
    bool wheel(const QWheelEvent& event);
    bool key(const QKeyEvent& event);
    void leave() { pointer_.reset(); }
    void hideCrosshair() { crosshair_.reset(); }

    /// What lies under a point, for a menu. Empty outside the plots.
    std::optional<Gesture> pointedAt(QPointF pixel) const;
    /// The box that is being dragged out, to zoom to; else null.
    QRectF zoomBox() const;
    Qt::CursorShape cursor() const;
    const std::optional<QPointF>& crosshair() const { return crosshair_; }
    /// Where the user is pointing, by either means.
    std::optional<QPointF> focus() const { return crosshair_ ? crosshair_ : pointer_; }

private:
    struct Grip {
        enum class Does { Nothing, Drag, Pan, Box, Scroll };
        Does does = Does::Nothing;
        Qt::MouseButton button = Qt::NoButton;
        QPointF start;
        Mapping mapping;  ///< at the press
        double scroll = 0;
        Gesture gesture;
        bool moved = false;
        bool clicks = true;
    };

    Gesture gestureAt(Gesture::Kind kind, QPointF pixel, int panel) const;
    Gesture dragTo(Gesture::Kind kind, QPointF pixel);
    bool isLive(int panel, QPointF pixel) const;
    bool navigate(int panel, const std::function<void(PlotRect&)>& move);
    bool zoom(int panel, QPointF about, double notches);
    bool scrollTo(int panel, double scroll);
    bool arrow(QPointF way, Qt::KeyboardModifiers modifiers, int panel, QPointF at);
    void pan(QEvent::Type type, QPointF pixel);
    void nudge(int panel, QPointF from, QPointF to);

    FigurePlot& shown_;
    std::function<void(const Gesture&)> report_;
    std::optional<QPointF> pointer_;
    std::optional<QPointF> crosshair_;
    std::optional<Grip> grip_;
    /// The last zoom asked for, which the next builds on while the figure is still on its way.
    Gesture asked_;
    QElapsedTimer sinceAsked_;
};

}  // namespace retrato
