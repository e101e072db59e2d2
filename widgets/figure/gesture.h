#pragma once

#include "widgets/figure/marks.h"

namespace retrato {

/// What the user did to a figure, by pointer or by keyboard, in the data units of one panel.
struct Gesture {
    enum class Kind {
        Click,        ///< press and release in one place; Enter at the keyboard's crosshair
        DoubleClick,  ///< comes after the Click of its first press
        Drag,         ///< of a handle, or of empty space in a plot that is not navigable (Shift: in any)
        Drop,         ///< the end of a Drag
        Navigate,     ///< zoom or pan to `window`
        ResetView,    ///< Home
        Delete,       ///< the Delete key; a right click on a `handle` that is no orbit's
    };
    enum class Part { Inside, AcrossAxis, UpAxis };
    Kind kind = Kind::Click;
    int panel = 0;
    Point at;
    Point from;      ///< where a drag began
    Point previous;  ///< where it was at the last Drag
    Handle handle;   ///< what is under the pointer, or was when the drag began
    Handle target;   ///< at a Drop, what is under the pointer now
    Window window;   ///< what the panel shows, or should show
    Part part = Part::Inside;
};

}  // namespace retrato
