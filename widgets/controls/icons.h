#pragma once

class QColor;
class QPainter;
class QRectF;

namespace retrato {

enum class IconShape {
    None,
    Down,
    Previous,
    Next,
    More,
    Tick,
    Close,
    Undo,
    Redo,
    Reset,
    Play,
    Pause,
    Branch,
    Pencil,
    Enlarge,
    Shrink,
    Layers,
    Screen,
    Export,
    Flow,
    Pin,
    Eye,
    Note,
};

/// A small line drawing, centred in `box`.
void paintIcon(QPainter& painter, IconShape glyph, const QRectF& box, const QColor& colour);

}  // namespace retrato
