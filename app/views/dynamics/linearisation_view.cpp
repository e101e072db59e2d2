#include <numbers>

#include "app/study/portrait_results.h"
#include "app/text/messages.h"
#include "app/text/portrait_text.h"
#include "app/view/view.h"
#include "core/dynamics/manifolds.h"
#include "core/portrait/trace.h"

namespace retrato {
namespace {

const Option<double> zoomOption{
    "linearisation.zoom",
    4,
    {"How far the neighbourhood of the equilibrium is enlarged", nullptr, {1, 1000}}};
constexpr Range zooms{1, 1000};
constexpr double turn = 2 * std::numbers::pi;

/// The same orbits around an equilibrium, under any rate.
class Neighbourhood {
public:
    Neighbourhood(Study& study, const Equilibrium& point, double zoom)
        : study_(study),
          point_(point),
          plane_(study.system(), point.state),
          centre_(plane_.project(point.state)) {
        const Window whole = windowOf(study);
        half_ = {whole.x.width() / 2 / zoom, whole.y.width() / 2 / zoom};
        double slowest = HUGE_VAL;
        double spin = 0;
        for (const Complex value : point.eigenvalues) {
            if (std::abs(value) > 0) slowest = std::min(slowest, std::abs(value));
            if (std::abs(value.imag()) > 0.7 * std::abs(value.real()))
                spin = std::max(spin, std::abs(value.imag()));
        }
        spirals_ = spin > 0;
        time_ = spirals_                 ? 2 * turn / spin
                : std::isfinite(slowest) ? 7 / slowest
                                         : study.system().timeSpan().width();
    }

    Plot plot(const Function& rate, const QString& heading) const {
        const Model& model = study_.model();
        Plot plot{.x = {window().x, tex::name(plane_.x().name), colourOf(model, plane_.x())},
                  .y = {window().y, tex::name(plane_.y().name), colourOf(model, plane_.y())},
                  .heading = tex::text(heading)};
        for (const Point start : starts()) {
            if (!model.discrete) {
                plot.marks.emplace_back(
                    Curve{flowThrough(rate, plane_.lift(start)), {{Ink::Orbit}, 1.4F}, true});
                continue;
            }
            const Polyline iterates = iteratesOf(rate, plane_.lift(start));
            plot.marks.emplace_back(Curve{iterates, {Colour{Ink::Orbit}.faded(0.3F), 1}});
            plot.marks.emplace_back(Markers{iterates, Shape::Disc, {Ink::Orbit}, 3.5F});
        }
        plot.marks.emplace_back(Markers{{centre_}, shapeOf(point_), colourOf(point_), 11});
        return plot;
    }

private:
    Window window() const {
        return {{centre_.x - half_.x, centre_.x + half_.x}, {centre_.y - half_.y, centre_.y + half_.y}};
    }

    /// Round a focus or a centre each start has its own radius, or they would all draw one curve.
    std::vector<Point> starts() const {
        const int count = !spirals_ ? 14 : point_.kind == Kind::Center ? 3 : 4;
        std::vector<Point> points;
        for (int k = 0; k < count; ++k) {
            const double radius = point_.kind == Kind::Center ? 0.85 * (k + 1) / count : 0.65;
            const double angle = turn * (k + 0.3) / count;
            points.push_back({centre_.x + radius * half_.x * std::cos(angle),
                              centre_.y + radius * half_.y * std::sin(angle)});
        }
        std::erase_if(points, [&](Point point) {
            return std::ranges::any_of(plane_.constraints()(Vector{point.x, point.y}),
                                       [](double room) { return room < 0; });
        });
        return points;
    }

    /// In half-widths of the window.
    double remoteness(std::span<const double> state) const {
        const Point point = plane_.project(state);
        return std::hypot((point.x - centre_.x) / half_.x, (point.y - centre_.y) / half_.y);
    }

    Polyline flowThrough(const Function& rate, const Vector& start) const {
        OrbitOptions options{.tolerance = 1e-9, .mostSteps = 600, .control = study_.control()};
        options.observe = [&](const Orbit& orbit) { return remoteness(orbit.state(orbit.points() - 1)) < 5; };
        Polyline line;
        // Beyond the plane, the past is ruled by fast directions that the picture does not show.
        if (study_.system().dimension() == 2 && point_.kind != Kind::Center) {
            line = traceOrbit(solveFlow(rate, {}, start, 0, -time_, options), plane_, window());
            std::ranges::reverse(line);
        }
        std::ranges::copy(traceOrbit(solveFlow(rate, {}, start, 0, time_, options), plane_, window()),
                          std::back_inserter(line));
        return line;
    }

    Polyline iteratesOf(const Function& map, Vector state) const {
        Polyline points;
        for (; points.size() < 60 && remoteness(state) < 5; state = map(state))
            points.push_back(plane_.project(state));
        return points;
    }

    Study& study_;
    const Equilibrium& point_;
    Plane plane_;
    Point centre_;
    Point half_;
    double time_ = 0;
    bool spirals_ = false;
};

QString verdictOn(const Equilibrium& point, bool discrete) {
    if (point.kind != Kind::Center && point.kind != Kind::NonHyperbolic) {
        return Tr::tr(
            "It is hyperbolic, so near it each picture is a distortion of the other (Hartman–Grobman). "
            "Zoom in to see them agree.");
    }
    return discrete ? Tr::tr(
                          "A multiplier lies on the unit circle, so Hartman–Grobman does not apply: the "
                          "nonlinear terms decide.")
                    : Tr::tr(
                          "An eigenvalue has real part 0, so Hartman–Grobman does not apply: the nonlinear "
                          "terms decide.");
}

Picture drawLinearisation(Study& study) {
    const Equilibrium* point = equilibriumInFocus(study);
    if (point == nullptr)
        return {messageFigure(Tr::tr("There is no equilibrium in view to linearise about."))};
    if (point->eigenvalues.empty()) {
        return {messageFigure(Tr::tr("The equations have no derivative at this equilibrium."))};
    }
    if (const auto& polar = study.model().polar; polar && point->state[polar->radius] == 0)
        return {messageFigure(
            Tr::tr("Polar coordinates break down at the origin. Write the model in x and y to see this."))};
    if (planeOf(study).isLine()) return {messageFigure(Tr::tr("Choose two axes to see the linearisation."))};
    const System& system = study.system();
    const Neighbourhood around(study, *point,
                               std::clamp(study.scene().get(zoomOption), zooms.low, zooms.high));

    const QString verdict = verdictOn(*point, system.discrete());
    Sheet words;
    words.blocks.emplace_back(Sheet::Line{
        .text = tex::text(nameOf(*point)), .colour = colourOf(*point), .bullet = shapeOf(*point)});
    words.blocks.emplace_back(
        Sheet::Line{tex::equals(tex::name("λ"), spectrumFormula(point->eigenvalues, 4))});
    words.blocks.emplace_back(Sheet::Line{tex::text(verdict), Sheet::Style::Small});
    if (system.dimension() > 2)
        words.blocks.emplace_back(
            Sheet::Line{tex::text(Tr::tr("Orbits are projected.")), Sheet::Style::Small});

    ViewControl zoom = ViewControl::of(ViewControl::Kind::Slider, study.scene(), zoomOption, Tr::tr("Zoom"));
    zoom.range = zooms;
    zoom.logarithmic = true;
    return {
        Figure{{{around.plot(system.rate(), Tr::tr("The system"))},
                {around.plot(linearisedRate(system, point->state), Tr::tr("Its linearisation"))},
                {std::move(words), 0.65F}},
               Tr::tr("The system beside its linearisation at the selected equilibrium.") + ' ' + verdict},
        {std::move(zoom)}};
}

const Registered<View> linearisationView({.order = 180,
                                          .id = "linearisation",
                                          .title = [] { return Tr::tr("Linearisation"); },
                                          .applies =
                                              [](const Model& model) {
                                                  return model.dimension() > 1 && model.regions.empty() &&
                                                         hasFixedField(model);
                                              },
                                          .draw = drawLinearisation});

}  // namespace
}  // namespace retrato
