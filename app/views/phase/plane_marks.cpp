#include "app/views/phase/plane_marks.h"

#include <algorithm>
#include <cmath>

#include "app/text/messages.h"
#include "core/portrait/polylines.h"

namespace retrato {
namespace {

/// In shares of the window. What runs along the frame counts for little: a label there is easily misread.
double visibleLength(const Polyline& line, const Window& window) {
    double length = 0;
    for (size_t k = 1; k < line.size(); ++k) {
        const double x = window.x.fraction(line[k].x);
        const double y = window.y.fraction(line[k].y);
        const bool onFrame = std::min({x, y, 1 - x, 1 - y}) < 0.025;
        length += (onFrame ? 0.3 : 1) *
                  std::hypot(x - window.x.fraction(line[k - 1].x), y - window.y.fraction(line[k - 1].y));
    }
    return length;
}

}  // namespace

const Raster& regionOf(Study& study) {
    return study.quick("feasible cells", planeKey(study), [&] {
        return feasibleCells(planeOf(study).constraints(), windowOf(study), 384, 256);
    });
}

bool addCurves(Study& study, const std::vector<Polyline>& lines, const Stroke& stroke, const Formula& label,
               Plot& plot) {
    // A curve shorter than this share of the window would not show as a line.
    constexpr double speck = 0.006;
    const Window window = shownWindowOf(study);
    std::vector<Polyline> parts = feasibleParts(lines, planeOf(study).constraints(), window);
    Vector lengths;
    for (const Polyline& part : parts) lengths.push_back(visibleLength(part, window));
    const auto longest = std::ranges::max_element(lengths) - lengths.begin();
    for (int k = 0; k < std::ssize(parts); ++k) {
        if (lengths[k] >= speck) {
            plot.marks.emplace_back(
                Curve{std::move(parts[k]), stroke, false, k == longest ? label : Formula()});
        } else if (parts[k].front() == parts[k].back()) {
            plot.marks.emplace_back(
                Markers{{parts[k].front()}, Shape::Disc, stroke.colour, 2 * stroke.width});
        } else {
            plot.marks.emplace_back(Curve{std::move(parts[k]), {stroke.colour, stroke.width}});
        }
    }
    return !parts.empty();
}

Formula signStatement(const Formula& name, bool positive) {
    return name + tex::op(positive ? ">" : "<") + tex::number(0.0);
}

ViewControl functionControl(const Scene& scene, const Option<QString>& option, const QString& label,
                            const QString& inUse) {
    ViewControl viewControl = ViewControl::of(ViewControl::Kind::Text, scene, option, label);
    viewControl.value = inUse;
    viewControl.tip = Tr::tr(
        "Any expression in the model's names; eq(x) is x at the selected equilibrium. "
        "Empty the box to go back to the model's own.");
    return viewControl;
}

QString refusalOf(const std::function<void()>& work) {
    try {
        work();
    } catch (const InputError& error) {
        const int column = error.diagnostic().place.column;
        const QString cause = describe(error.diagnostic());
        return column > 0 ? Tr::tr("At character %1: %2").arg(column).arg(cause) : cause;
    } catch (const Failure& failure) {
        return failure.message;
    }
    return {};
}

}  // namespace retrato
