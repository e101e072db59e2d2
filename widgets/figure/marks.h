#pragma once

#include <variant>

#include "core/base/geometry.h"
#include "widgets/canvas/styles.h"
#include "widgets/typeset/formula.h"

// What a plot is drawn from. Positions are in data units. Widths and sizes are in pixels of the normal
// window, and grow with the theme's scale when presenting or exporting.
namespace retrato {

/// Colours go by role, so that one figure suits every theme and black and white.
enum class Ink { None, Paper, Text, Muted, Field, Orbit, Accent, Stable, Unstable, Series };

struct Colour {
    Ink ink = Ink::Text;
    int series = 0;  ///< for Ink::Series: which Okabe–Ito colour; it wraps round
    float opacity = 1;

    static Colour ofSeries(int index) { return {Ink::Series, index}; }
    Colour faded(float by) const { return {ink, series, opacity * by}; }
    bool operator==(const Colour&) const = default;
};

struct Stroke {
    Colour colour;
    float width = 1.5F;
    Dash dash = Dash::Solid;
    bool operator==(const Stroke&) const = default;
};

/// Names a mark that the pointer can take hold of. The view chooses the kinds; 0 is none.
struct Handle {
    int kind = 0;
    int index = 0;
    bool operator==(const Handle&) const = default;
};

/// A line, broken at any point that is not finite.
struct Curve {
    Polyline points;
    Stroke stroke;
    bool arrowheads = false;  ///< a few, spaced along what is on view, pointing to later points
    Formula label;            ///< set beside the curve where there is room
    Handle handle;
    bool operator==(const Curve&) const = default;
};

/// Arrows of one length on screen, centred on `at`, along `direction` (in data units).
struct Arrows {
    std::vector<Point> at;
    std::vector<Point> direction;
    Colour colour{Ink::Field};
    float length = 0;   ///< 0 suits the length to the number of arrows and the size of the plot
    bool heads = true;  ///< a slope field has none
    bool operator==(const Arrows&) const = default;
};

/// With a handle, marker k answers to `handle.index + k`.
struct Markers {
    std::vector<Point> at;
    Shape shape = Shape::Disc;
    Colour colour;
    float size = 10;
    Handle handle;
    bool operator==(const Markers&) const = default;
};

/// Filled by the even-odd rule.
struct Area {
    std::vector<Polyline> rings;
    Colour fill;
    bool operator==(const Area&) const = default;
};

/// Class k of the raster takes `colours[k − 1]`. Vector formats get outlines, never an image.
struct Cells {
    Raster raster;
    std::vector<Colour> colours;
    bool operator==(const Cells&) const = default;
};

struct Label {
    enum class Placing {
        Beside,   ///< near the point, on a side where it hits no other label; left out if there is none
        Centred,  ///< on the point, moved only to stay inside the plot; left out if it would collide
        Note,     ///< on the point, in a box, always shown
    };
    Point at;
    Formula text;
    Colour colour;
    Placing placing = Placing::Beside;
    float scale = 1;
    Handle handle;
    Formula brief;  ///< if given, it stands for the text in a plot that the whole labels would crowd
    bool operator==(const Label&) const = default;
};

/// On screen, an arrowhead at the edge of the plot that points to a place beyond it. Nothing, if that is on
/// view.
struct EdgePointer {
    Point at;
    Formula text;
    Colour colour{Ink::Muted};
    bool operator==(const EdgePointer&) const = default;
};

/// A small drawing of fixed size on screen. Its curves lie in [−1, 1]², y upwards, and get an arrowhead each.
struct Sketch {
    Point at;
    std::vector<Polyline> curves;
    Formula caption;
    Colour colour{Ink::Muted};
    float size = 34;
    bool operator==(const Sketch&) const = default;
};

/// Boxes or discs joined by arrows that stop at their edges.
struct Diagram {
    struct Vertex {
        Point at;
        Formula text;
        Colour colour;  ///< of the outline
        Colour fill{Ink::Paper};
        float radius = 0;     ///< 0 is a rounded box that fits the text
        bool hidden = false;  ///< the open end of an arrow from or to outside
        Handle handle;
        bool operator==(const Vertex&) const = default;
    };
    struct Arc {
        int from = 0;
        int to = 0;
        Formula label;
        Stroke stroke;
        float bend = 0;  ///< how far the middle bows to the left, as a share of the length
        Handle handle;
        bool operator==(const Arc&) const = default;
    };
    std::vector<Vertex> vertices;
    std::vector<Arc> arcs;
    bool operator==(const Diagram&) const = default;
};

using Mark = std::variant<Curve, Arrows, Markers, Area, Cells, Label, EdgePointer, Sketch, Diagram>;

}  // namespace retrato
