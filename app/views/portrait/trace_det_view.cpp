#include <algorithm>
#include <cmath>

#include "app/study/dynamics_results.h"
#include "app/study/epidemic_results.h"
#include "app/study/portrait_results.h"
#include "app/text/messages.h"
#include "app/text/portrait_prose.h"
#include "app/view/view.h"
#include "app/views/portrait/trace_det_chart.h"
#include "core/expression/factors.h"
#include "core/numeric/linear_algebra.h"
#include "core/portrait/linear_family.h"

namespace retrato {
namespace {

using Scale = TraceDetChart::Scale;

/// "plane", "spectrum" or "both"; empty suits the dimension.
const Option<QString> shownPanels{
    "trace-det.show",
    {},
    {"The panels on show: `plane`, `spectrum` or `both`. Empty suits the dimension",
     [](const Model&) { return QStringList{"plane", "spectrum", "both"}; }}};

constexpr size_t longestTrail = 400;
/// With more equilibria than this, only the selected one leaves a trail and shows its spectrum.
constexpr size_t mostPlaced = 12;
/// Up to this dimension the extra linear algebra for the scale and for sets is cheap.
constexpr int smallDimension = 8;

bool usesMultipliers(const System& system) {
    return system.discrete() || (system.isDriven() && system.period());
}

/// The typical size of the leading eigenvalues, or 1.
double typicalRate(const std::vector<ComplexVector>& spectra) {
    double logarithms = 0;
    int count = 0;
    for (const ComplexVector& values : spectra) {
        for (size_t k = 0; k < std::min<size_t>(2, values.size()); ++k) {
            if (!(std::abs(values[k]) > 1e-12 * std::abs(values.back())) ||
                !std::isnormal(std::abs(values[k])))
                continue;
            logarithms += std::log(std::abs(values[k]));
            ++count;
        }
    }
    return count > 0 ? std::exp(logarithms / count) : 1;
}

/// From the model's own values, so that no slider changes the scale.
TraceDetChart chartFor(Study& study) {
    std::vector<ComplexVector> spectra;
    bool linear = false;
    try {
        const System system(study.system().modelPtr());
        linear = system.dimension() <= 2 && isAffine(system.reduced().rate);
        if (system.dimension() <= smallDimension) {
            const Equilibria found =
                findEquilibria(system, searchBox(system), {.effort = 0.1, .control = study.control()});
            for (const Equilibrium& point : found.points) spectra.push_back(point.eigenvalues);
            if (spectra.empty())
                spectra.push_back(
                    eigenvalues(system.reduced().rate.jacobianAt(system.reduced().project(system.start()))));
        }
    } catch (const InputError&) {
        // Only the scene's values make this model whole; the plain unit will do.
        spectra.clear();
    }
    const double rate = typicalRate(spectra);
    return linear ? TraceDetChart(Scale::Gentle, 4 * std::pow(10, std::round(std::log10(rate))))
                  : TraceDetChart(Scale::Strong, 1.5 * rate);
}

TraceDetChart chartOf(Study& study) {
    if (usesMultipliers(study.system())) return TraceDetChart(Scale::Jury);
    return study.quick("trace-det scale", study.modelKey(), [&] { return chartFor(study); });
}

/// Where the equilibria have been while one slider moved, or the point was dragged.
struct Trail {
    Vector parameters;
    QString preset;
    int moving = -1;  ///< the parameter that moves; their number if several move together
    std::vector<std::pair<ComplexVector, Stability>> past;
};

Trail extendedTrail(Study& study) {
    Trail trail{study.system().parameters(), study.scene().preset};
    if (const auto* before = study.previous<Trail>("trace-det trail");
        before != nullptr && before->parameters.size() == trail.parameters.size()) {
        int changes = 0;
        trail.moving = before->moving;
        for (int k = 0; k < std::ssize(trail.parameters); ++k) {
            if (trail.parameters[k] == before->parameters[k]) continue;
            trail.moving = k;
            ++changes;
        }
        // Several move when the point of a linear system is dragged; any other such change is a jump.
        if (changes > 1) trail.moving = static_cast<int>(trail.parameters.size());
        const bool jumped =
            changes > 1 && (trail.preset != before->preset || !LinearFamily::of(study.system()));
        // A new slider begins a new trail, from where the last one ended.
        const size_t kept = jumped                           ? 0
                            : trail.moving == before->moving ? longestTrail
                                                             : equilibriaOf(study).points.size();
        trail.past.assign(
            before->past.end() - static_cast<std::ptrdiff_t>(std::min(kept, before->past.size())),
            before->past.end());
    }
    const auto& points = equilibriaOf(study).points;
    for (const Equilibrium& point : points) {
        if (point.eigenvalues.empty() || (points.size() > mostPlaced && &point != equilibriumInFocus(study)))
            continue;
        const auto leading = std::min<std::ptrdiff_t>(2, std::ssize(point.eigenvalues));
        trail.past.emplace_back(ComplexVector(point.eigenvalues.begin(), point.eigenvalues.begin() + leading),
                                point.stability);
    }
    return trail;
}

void drawTrail(Study& study, const std::function<Point(const ComplexVector&)>& place, Plot& plot) {
    const Trail& trail = study.quick("trace-det trail", study.key(), [&] { return extendedTrail(study); });
    if (trail.moving < 0) return;
    for (const Stability stability : {Stability::Stable, Stability::Unstable}) {
        Markers dots{{}, Shape::Disc, colourOf(stability).faded(0.45F), 3.5F};
        for (const auto& [values, verdict] : trail.past) {
            if (verdict == stability) dots.at.push_back(place(values));
        }
        if (!dots.at.empty()) plot.marks.emplace_back(std::move(dots));
    }
}

void drawSets(Study& study, const TraceDetChart& chart, Plot& plot) {
    const System& system = study.system();
    if (system.dimension() > smallDimension || system.isDriven() || system.hasDelays()) return;
    const bool multipliers = system.discrete();
    const auto& sets = equilibriaOf(study).sets;
    for (size_t index = 0; index < std::min(sets.size(), mostPlaced); ++index) {
        const EquilibriumSet& set = sets[index];
        std::map<Stability, Polyline> stretches;
        for (size_t k = 0; k < set.points.size(); ++k) {
            const bool inner = k > 0 && k + 1 < set.points.size() && set.stability[k] != Stability::Undecided;
            if (inner && k % 6 != 0) continue;
            ComplexVector values =
                eigenvalues(system.reduced().rate.jacobianAt(system.reduced().project(set.points[k])));
            std::ranges::sort(values, std::greater(),
                              [&](Complex v) { return multipliers ? std::abs(v) : v.real(); });
            const Point at = chart.place(leadingInvariants(values, multipliers));
            for (const Stability side : {Stability::Stable, Stability::Unstable}) {
                if (set.stability[k] == side || set.stability[k] == Stability::Undecided)
                    stretches[side].push_back(at);
            }
        }
        for (auto& [stability, line] : stretches) {
            if (std::ranges::count(set.stability, stability) == 0) continue;
            std::ranges::sort(line, {}, &Point::x);
            plot.marks.emplace_back(
                Markers{{line.front(), line.back()}, Shape::Disc, colourOf(stability), 4});
            plot.marks.emplace_back(
                Curve{std::move(line),
                      {colourOf(stability), 4, stability == Stability::Stable ? Dash::Solid : Dash::Dashed}});
        }
    }
}

/// The linearisation of the infected compartments at the disease-free state, which decides the threshold.
void drawInfectedBlock(Study& study, const TraceDetChart& chart, Plot& plot) {
    if (study.model().infected().size() != 2 || study.system().isDriven()) return;
    const NextGeneration& next = nextGenerationOf(study);
    if (!next.r0 || next.f.rows != 2) return;
    Matrix block = next.f - next.v;
    Formula name = tex::name("F") + tex::op("−") + tex::name("V");
    if (study.model().discrete) {
        for (int i = 0; i < 2; ++i) block(i, i) += 1;
        name = tex::name("I") + tex::op("+") + name;
    }
    const Point at = chart.place(Point{trace(block), determinant(block)});
    plot.marks.emplace_back(Markers{{at}, Shape::Diamond, {Ink::Accent}, 11});
    plot.marks.emplace_back(Label{at, name, {Ink::Accent}, Label::Placing::Beside, 0.85F});
}

void drawPoints(Study& study, const std::function<std::vector<Point>(const Equilibrium&)>& places, float size,
                Plot& plot) {
    const auto& points = equilibriaOf(study).points;
    const int selected = selectedEquilibrium(study);
    const auto draw = [&](int index) {
        const Equilibrium& point = points[index];
        if (point.eigenvalues.empty()) return;
        for (const Point at : places(point)) {
            if (index == selected && points.size() > 1)
                plot.marks.emplace_back(Markers{{at}, Shape::Halo, {Ink::Accent}, size + 8});
            plot.marks.emplace_back(
                Markers{{at}, shapeOf(point), colourOf(point), size, {equilibriumHandle, index}});
        }
    };
    for (int index = 0; index < std::ssize(points); ++index) {
        if (index != selected) draw(index);
    }
    if (selected >= 0) draw(selected);
}

/// They are fixed points of the map over one period, like the constant ones. False if there are none.
bool drawPeriodicSolutions(Study& study, const TraceDetChart& chart, Plot& plot) {
    if (!study.system().isDriven()) return false;
    const size_t before = plot.marks.size();
    for (const Cycle& cycle : presentCycles(study)) {
        if (cycle.sectionPoints.size() != 1 || cycle.multipliers.size() < 2) continue;
        const Point at = chart.place(leadingInvariants(cycle.multipliers, true));
        plot.marks.emplace_back(Markers{{at}, shapeOf(cycle.stability), colourOf(cycle.stability), 9});
    }
    return plot.marks.size() > before;
}

Plot planePlot(Study& study, const TraceDetChart& chart, bool compact) {
    const bool multipliers = usesMultipliers(study.system());
    const auto place = [&](const ComplexVector& values) {
        return chart.place(leadingInvariants(values, multipliers));
    };
    Plot plot = chart.backdrop(compact);
    drawTrail(study, place, plot);
    drawSets(study, chart, plot);
    drawInfectedBlock(study, chart, plot);
    drawPoints(
        study, [&](const Equilibrium& point) { return std::vector{place(point.eigenvalues)}; }, 11, plot);
    const bool periodic = drawPeriodicSolutions(study, chart, plot);
    const int selected = selectedEquilibrium(study);
    const Equilibrium* point = selected < 0 ? nullptr : &equilibriaOf(study).points[selected];
    const auto count = point != nullptr ? std::ssize(point->eigenvalues) : study.system().dimension();
    if (count > 2) {
        plot.heading = tex::text(Tr::tr("Leading 2 of %1 eigenvalues").arg(count));
    } else if (point != nullptr && !point->eigenvalues.empty()) {
        const Point invariants = leadingInvariants(point->eigenvalues, multipliers);
        if (multipliers && chart.place(invariants) != invariants)
            plot.remarks.push_back(tex::text(Tr::tr("The point lies beyond the frame.")));
        plot.heading = tex::list({tex::equals(tex::name("T"), tex::number(invariants.x)),
                                  tex::equals(tex::name("D"), tex::number(invariants.y))});
    } else if (point == nullptr && periodic) {
        plot.heading = tex::text(Tr::tr("Periodic solutions"));
    } else if (point == nullptr && !equilibriaOf(study).sets.empty()) {
        plot.heading = tex::text(Tr::tr("Along the set of equilibria"));
    } else {
        plot.heading =
            tex::text(point == nullptr ? Tr::tr("No equilibrium in the ranges") : Tr::tr("No linearisation"));
    }
    if (point != nullptr && point->floquet)
        plot.remarks.push_back(tex::text(Tr::tr("Of the map over one period.")));
    return plot;
}

/// For a driven model with no equilibrium. False if there is no periodic solution either.
bool drawPeriodicMultipliers(Study& study, const TraceDetChart& chart, float size, Plot& plot) {
    if (!usesMultipliers(study.system()) || !study.system().isDriven()) return false;
    const size_t before = plot.marks.size();
    for (const Cycle& cycle : presentCycles(study)) {
        if (cycle.sectionPoints.size() != 1 || cycle.multipliers.empty()) continue;
        Markers markers{{}, shapeOf(cycle.stability), colourOf(cycle.stability), size};
        for (const Complex value : cycle.multipliers) markers.at.push_back(chart.place(value));
        plot.marks.emplace_back(std::move(markers));
    }
    return plot.marks.size() > before;
}

Plot spectrumPlot(Study& study, const TraceDetChart& chart, bool compact) {
    Plot plot = chart.spectrumBackdrop(compact);
    const Equilibrium* focus = equilibriumInFocus(study);
    const auto places = [&](const Equilibrium& point) {
        std::vector<Point> at;
        if (&point != focus && study.system().dimension() > 1) return at;
        for (const Complex value : point.eigenvalues) at.push_back(chart.place(value));
        return at;
    };
    drawTrail(study, [&](const ComplexVector& values) { return chart.place(values.front()); }, plot);
    const float size = compact ? 7 : 9;
    if (focus == nullptr) {
        const bool periodic = drawPeriodicMultipliers(study, chart, size, plot);
        if (!compact)
            plot.remarks.push_back(
                tex::text(periodic ? Tr::tr("Periodic solutions") : Tr::tr("No equilibrium in the ranges")));
    } else if (study.system().dimension() > 1 || study.system().hasDelays()) {
        plot.marks.emplace_back(Markers{places(*focus), Shape::Disc, colourOf(*focus), size});
    } else {
        drawPoints(study, places, 11, plot);
        plot.remarks.push_back(
            tex::text(focus->floquet
                          ? Tr::tr("Of the map over one period.")
                          : Tr::tr("In one dimension the only eigenvalue is the slope at the equilibrium.")));
    }
    plot.heading = study.system().hasDelays()        ? tex::text(Tr::tr("Rightmost roots"))
                   : !compact && focus != nullptr    ? spectrumSentence(*focus, 2)
                   : usesMultipliers(study.system()) ? tex::text(Tr::tr("Multipliers"))
                                                     : tex::text(Tr::tr("Spectrum"));
    return plot;
}

void steer(Scene& scene, const System& system, const LinearFamily& family, const TraceDetChart& chart,
           Point at) {
    bool snapped = false;
    const Point target = chart.read(at, &snapped);
    const Vector values = family.valuesFor(target.x, target.y);
    // Four digits are easier to read, but would leave a border between regions.
    const double power = std::pow(10, 3 - std::floor(std::log10(std::max(maxNorm(values), 1e-200))));
    for (size_t k = 0; k < values.size(); ++k) {
        scene.values.parameters[system.model().parameters[family.parameters()[k]].name] =
            snapped ? values[k] : std::round(values[k] * power) / power;
    }
}

Picture drawTraceDet(Study& study) {
    const System& system = study.system();
    const TraceDetChart chart = chartOf(study);
    QString shown = study.scene().get(shownPanels);
    if (shown != "plane" && shown != "spectrum" && shown != "both")
        shown = system.dimension() > 2 ? "both" : "plane";
    // A delay gives infinitely many roots, and no trace.
    const bool hasTrace = system.dimension() > 1 && !system.model().hasDelays();
    if (!hasTrace) shown = "spectrum";
    Picture picture;
    std::optional<LinearFamily> family;
    if (shown != "spectrum") {
        Plot plot = planePlot(study, chart, shown == "both");
        family = LinearFamily::of(system);
        if (family) plot.hint = tex::text(Tr::tr("Drag the point"));
        picture.figure.panels.push_back({std::move(plot), 2.7F});
    }
    if (shown != "plane") picture.figure.panels.push_back({spectrumPlot(study, chart, shown == "both")});
    if (hasTrace) {
        ViewControl& viewControl = picture.controls.emplace_back(
            ViewControl::of(ViewControl::Kind::Choice, study.scene(), shownPanels, Tr::tr("Show")));
        viewControl.items = {{"plane", Tr::tr("Trace and determinant")},
                             {"spectrum", Tr::tr("Eigenvalues")},
                             {"both", Tr::tr("Both")}};
        viewControl.value = shown;
    }
    const Equilibrium* focus = equilibriumInFocus(study);
    picture.figure.description =
        focus == nullptr ? completenessOf(equilibriaOf(study))
                         : Tr::tr("The trace–determinant plane. Selected: %1, with %2.")
                               .arg(titleOf(study.model(), *focus), toPlainText(spectrumSentence(*focus)));
    std::vector<Vector> states;
    for (const Equilibrium& point : equilibriaOf(study).points) states.push_back(point.state);
    picture.respond = [system, chart, family, states = std::move(states)](Scene& scene,
                                                                          const Gesture& gesture) {
        const bool click = gesture.kind == Gesture::Kind::Click;
        if (click && gesture.handle.kind == equilibriumHandle && gesture.handle.index < std::ssize(states)) {
            scene.selectedEquilibrium = named(system.model(), states[gesture.handle.index]);
        } else if (family && gesture.panel == 0 && (click || gesture.kind == Gesture::Kind::Drag)) {
            steer(scene, system, *family, chart, gesture.at);
        }
    };
    return picture;
}

const Registered<View> traceDetView({.order = 200,
                                     .id = "trace-det",
                                     .slot = View::Slot::Side,
                                     .title = [] { return Tr::tr("Trace–determinant"); },
                                     .draw = drawTraceDet});

}  // namespace
}  // namespace retrato
