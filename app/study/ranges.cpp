#include "app/scene/frame.h"
#include "app/study/results.h"
#include "app/text/messages.h"
#include "core/base/numbers.h"
#include "core/numeric/points.h"
#include "core/portrait/field.h"
#include "core/portrait/framing.h"
#include "core/regions/mobility.h"

namespace retrato {
namespace {

const Option<QVariantMap> openingFrame{
    "phase.frame",
    {},
    {"Axis → `[low, high]`: what the plane opens on where no range is stated. It bounds no search"}};

/// An equilibrium or a nullcline on the edge of the range needs a little room around it.
constexpr double edgeMargin = 0.025;
constexpr double polarShape = 1.3;

/// The next of 1, 2, 5, 10, … at or above a positive value.
double roundedUp(double value) {
    const double decade = decadeOf(value);
    for (const double step : {1.0, 2.0, 5.0}) {
        if (value <= step * decade) return step * decade;
    }
    return 10 * decade;
}

/// Room for the graph of the rate over a phase line. Round bounds keep it from twitching during a drag,
/// and the most extreme values are left out in case they belong to a pole.
Range rateRange(const Plane& plane, Range along, double t) {
    Vector rates;
    for (const Point point : graphOf(plane.rate(), along, t)) {
        if (std::isfinite(point.y)) rates.push_back(point.y);
    }
    if (rates.empty()) return {-1, 1};
    std::ranges::sort(rates);
    const size_t skipped = rates.size() / 50;
    const double low = std::min(rates[skipped], 0.0);
    const double high = std::max(rates[rates.size() - 1 - skipped], 0.0);
    const double least = (high - low) / 4;
    if (!std::isnormal(least)) return {-1, 1};
    return {-roundedUp(1.05 * std::max(-low, least)), roundedUp(1.05 * std::max(high, least))};
}

/// The most that a region holds on the starting orbit or once travel has settled. The box allows it the
/// whole network's population, in which its orbit would be a dot.
double regionalBound(Study& study, int region) {
    return study.quick("regional bound " + std::to_string(region), study.key(), [&] {
        const Model& model = study.model();
        const Orbit& orbit = orbitOf(study, 0);
        double most = settle(mobilityOf(study.system()), regionalPopulations(model, orbit.state(0)))[region];
        for (int k = 0; k < orbit.points(); ++k)
            most = std::max(most, regionalPopulations(model, orbit.state(k))[region]);
        return most;
    });
}

const Box& searchRangeOf(Study& study) {
    return study.quick("search range", Key(study.key(), study.scene().values.ranges),
                       [&] { return searchBox(study.system(), study.control()); });
}

Range openingRange(Study& study, const StateAxis& axis) {
    const System& system = study.system();
    const auto& stated = study.scene().values.ranges;
    if (const auto found = stated.find(axis.name); found != stated.end()) return found->second;
    const Variable& first = study.model().variables[axis.variables[0]];
    if (const QVariantList ends = study.scene().get(openingFrame).value(toQt(axis.name)).toList();
        ends.size() == 2 && !first.range) {
        const Range whole = axis.range(system, searchRangeOf(study));
        const Range wanted{std::max(whole.low, ends[0].toDouble()), std::min(whole.high, ends[1].toDouble())};
        if (wanted.width() > 0) return wanted;
    }
    Box box = study.framing() != nullptr && first.region < 0 ? study.framing()->box : searchRangeOf(study);
    // A stated range may be written in the parameters, and then follows their sliders.
    for (const int i : axis.variables) box[i] = system.statedRange(i).value_or(box[i]);
    Range range = axis.range(system, box);
    if (axis.variables.size() == 1 && first.region >= 0 && !system.statedRange(axis.variables[0])) {
        const double most = regionalBound(study, first.region);
        if (std::isnormal(most)) range.high = std::min(range.high, roundedUp(0.999 * most));
    }
    return range;
}

/// For a logarithmic axis: down to the decade that the starting orbit reaches.
Range aboveZero(Study& study, const StateAxis& axis, Range range) {
    constexpr double mostDecades = 1e-12;
    if (range.low > 0) return range;
    if (range.high <= 0) range.high = 1;
    double least = range.high / 50;
    const Orbit& orbit = orbitOf(study, 0);
    for (int k = 0; k < orbit.points(); ++k) {
        if (const double value = axis.of(orbit.state(k)); value > 0) least = std::min(least, value);
    }
    return {decadeOf(std::max(least / 2, mostDecades * range.high)), range.high};
}

}  // namespace

const Box& boxOf(Study& study) {
    Box box = searchRangeOf(study);
    for (int i = 0; i < std::ssize(box); ++i) {
        const Variable& variable = study.model().variables[i];
        if (variable.angle) continue;
        const bool framed = study.framing() != nullptr && !study.system().statedRange(i);
        const Range shown =
            zoomOf(study.scene(), variable.name).value_or(framed ? study.framing()->box[i] : box[i]);
        box[i] = hull({box[i]}, {shown})[0];
    }
    return study.quick("box", Key(box), [&] { return box; });
}

Range rangeOf(Study& study, const StateAxis& axis) {
    const std::optional<Range> zoom = zoomOf(study.scene(), axis.name);
    return zoom ? *zoom : openingRange(study, axis);
}

std::string zoomNameOf(const Plane& plane, int axis) {
    if (plane.isPolar()) return plane.x().name + (axis == 0 ? " cos " : " sin ") + plane.y().name;
    return axis == 0 ? plane.x().name : plane.y().name;
}

Window openingWindowOf(Study& study) {
    const Plane& plane = planeOf(study);
    const Range x = openingRange(study, plane.x());
    if (plane.isPolar()) return {{-polarShape * x.high, polarShape * x.high}, {-x.high, x.high}};
    return {x, plane.isLine() ? Range() : openingRange(study, plane.y())};
}

Window windowOf(Study& study) {
    const Plane& plane = planeOf(study);
    const Window opening = openingWindowOf(study);
    const Range x = zoomOf(study.scene(), zoomNameOf(plane, 0)).value_or(opening.x);
    if (!plane.isLine()) {
        const Range y = zoomOf(study.scene(), zoomNameOf(plane, 1)).value_or(opening.y);
        const auto [across, up] = logarithmsOf(study);
        return {across ? aboveZero(study, plane.x(), x) : x, up ? aboveZero(study, plane.y(), y) : y};
    }
    const double t = cursorTime(study);
    return {x, study.quick("rate range", Key(study.key(), x, t), [&] { return rateRange(plane, x, t); })};
}

std::array<bool, 2> logarithmsOf(Study& study) {
    const QStringList names = study.scene().get(logarithmicAxes);
    const Plane& plane = planeOf(study);
    if (plane.isPolar() || plane.isLine()) return {};
    return {names.contains(toQt(plane.x().name)), names.contains(toQt(plane.y().name))};
}

Range padded(Range range, bool logarithmic) {
    return logarithmic ? range : Range{range.at(-edgeMargin), range.at(1 + edgeMargin)};
}

Range unpadded(Range range, bool logarithmic) {
    const double inset = edgeMargin / (1 + 2 * edgeMargin);
    return logarithmic ? range : Range{range.at(inset), range.at(1 - inset)};
}

Window shownWindowOf(Study& study) {
    const Window window = windowOf(study);
    const auto [across, up] = logarithmsOf(study);
    return {padded(window.x, across), padded(window.y, up)};
}

}  // namespace retrato
