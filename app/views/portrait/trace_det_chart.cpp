#include "app/views/portrait/trace_det_chart.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "app/text/messages.h"
#include "app/text/portrait_text.h"

namespace retrato {
namespace {

/// Saddles are all alike, so their half of the chart is drawn lower than the other.
constexpr double saddleHeight = 0.55;
constexpr Window flowWindow{{-1, 1}, {-saddleHeight, 1}};
constexpr Window juryWindow{{-3.4, 3.4}, {-2, 2.6}};
constexpr double spectrumReach = 1.6;
constexpr float tint = 0.1F;
const Stroke border{{Ink::Muted}, 1};

template <class F>
Polyline sampled(Range range, F at, int steps = 48) {
    Polyline line;
    for (int k = 0; k <= steps; ++k) line.push_back(at(range.at(static_cast<double>(k) / steps)));
    return line;
}

Polyline circle(double radius) {
    return sampled(
        {0, 2 * std::numbers::pi},
        [&](double a) { return Point{radius * std::cos(a), radius * std::sin(a)}; }, 96);
}

/// A few orbits of the kind, in [−1, 1]².
std::vector<Polyline> orbitsOf(Kind kind) {
    std::vector<Polyline> orbits;
    const bool focus = kind == Kind::StableFocus || kind == Kind::UnstableFocus;
    if (focus) {
        orbits.push_back(sampled(
            {0, 15},
            [](double a) {
                return Point{std::exp(-0.15 * a) * std::cos(a), std::exp(-0.15 * a) * std::sin(a)};
            },
            72));
    } else if (kind == Kind::Center) {
        orbits = {circle(0.9), circle(0.42)};
    }
    for (int quadrant = 0; quadrant < 4 && !focus && kind != Kind::Center; ++quadrant) {
        const double sx = quadrant % 2 == 0 ? 1 : -1;
        const double sy = quadrant < 2 ? 1 : -1;
        orbits.push_back(
            kind == Kind::Saddle
                ? sampled(
                      {-1, 1}, [&](double s) { return Point{sx * std::exp(s - 1), sy * std::exp(-s - 1)}; },
                      12)
                : sampled({1, 0.05}, [&](double s) { return Point{sx * s, sy * 0.9 * s * s}; }, 12));
    }
    if (kind == Kind::UnstableFocus || kind == Kind::UnstableNode) {
        for (Polyline& orbit : orbits) std::ranges::reverse(orbit);
    }
    return orbits;
}

void addSketch(Plot& plot, Kind kind, Point at, bool compact) {
    const bool node = kind == Kind::StableNode || kind == Kind::UnstableNode;
    const bool focus = kind == Kind::StableFocus || kind == Kind::UnstableFocus;
    QString name = kind == Kind::Center ? Tr::tr("centre") : nameOf(kind);
    if (compact && (node || focus)) name = node ? Tr::tr("node") : Tr::tr("focus");
    plot.marks.emplace_back(Sketch{at, orbitsOf(kind), tex::text(name), {Ink::Muted}, compact ? 22.F : 30.F});
}

void addName(Plot& plot, Point at, const Formula& text) {
    plot.marks.emplace_back(Label{at, text, {Ink::Muted}, Label::Placing::Centred, 0.8F});
}

void addAxes(Plot& plot, const Window& window, const Stroke& stroke) {
    plot.marks.emplace_back(Curve{{{window.x.low, 0}, {window.x.high, 0}}, stroke});
    plot.marks.emplace_back(Curve{{{0, window.y.low}, {0, window.y.high}}, stroke});
}

Plot framed(const Window& window) {
    return {.x = {window.x, tex::sentence(Tr::tr("trace %1"), {tex::name("T")})},
            .y = {window.y, tex::sentence(Tr::tr("determinant %1"), {tex::name("D")})}};
}

Plot juryBackdrop(bool compact) {
    Plot plot = framed(juryWindow);
    for (const double trace : {-2, 0, 2}) plot.x.ticks.push_back({trace, tex::number(trace)});
    const Polyline triangle{{-2, 1}, {2, 1}, {0, -1}, {-2, 1}};
    plot.marks.emplace_back(Area{{triangle}, Colour{Ink::Stable}.faded(1.5F * tint)});
    for (const double side : {-1, 1})
        plot.marks.emplace_back(Curve{{{-side * 4, -5}, {side * 4, 3}}, border});
    plot.marks.emplace_back(Curve{sampled(juryWindow.x, [](double t) { return Point{t, t * t / 4}; }),
                                  {{Ink::Muted}, 1, Dash::Dashed}});
    plot.marks.emplace_back(Curve{triangle, {{Ink::Text}, 1.6F}});
    addSketch(plot, Kind::UnstableFocus, {0, 2}, compact);
    addSketch(plot, Kind::Saddle, {-2.4, -0.6}, compact);
    addSketch(plot, Kind::Saddle, {2.4, -0.6}, compact);
    if (compact) return plot;
    addName(plot, {0, 0.65}, tex::text(nameOf(Kind::StableFocus)));
    addName(plot, {0, -0.22}, tex::text(Tr::tr("node")));
    addName(plot, {0, -1.8}, tex::text(nameOf(Stability::Unstable)));
    return plot;
}

double heightOf(double squeezedRoot) {
    return squeezedRoot * std::abs(squeezedRoot) * (squeezedRoot < 0 ? saddleHeight : 1);
}
/// The trace at which the parabola has this determinant.
double rootOf(double determinant) { return std::copysign(2 * std::sqrt(std::abs(determinant)), determinant); }
double itself(double value) { return value; }

}  // namespace

double TraceDetChart::squeezed(double value) const {
    const double size = std::abs(value) / unit_;
    if (scale_ == Scale::Gentle) return std::copysign(size / std::hypot(1, size), value);
    return std::copysign(1 - 1 / (1 + std::sqrt(size)), value);
}

double TraceDetChart::restored(double position) const {
    const double size = std::min(std::abs(position), 0.97);
    return std::copysign(unit_, position) *
           (scale_ == Scale::Gentle ? size / std::sqrt(1 - size * size) : std::pow(size / (1 - size), 2));
}

Point TraceDetChart::place(Point invariants) const {
    if (scale_ != Scale::Jury) return {squeezed(invariants.x), heightOf(squeezed(rootOf(invariants.y)))};
    return {std::clamp(invariants.x, juryWindow.x.low, juryWindow.x.high),
            std::clamp(invariants.y, juryWindow.y.low, juryWindow.y.high)};
}

Point TraceDetChart::place(Complex eigenvalue) const {
    if (scale_ != Scale::Jury) return {squeezed(eigenvalue.real()), squeezed(eigenvalue.imag())};
    eigenvalue /= std::max(1.0, std::abs(eigenvalue) / (0.95 * spectrumReach));
    return {eigenvalue.real(), eigenvalue.imag()};
}

Point TraceDetChart::read(Point at, bool* snapped) const {
    // About two pixels.
    constexpr double pull = 0.015;
    *snapped = false;
    if (scale_ == Scale::Jury) return place(at);
    const auto isNear = [&](double a, double b) { return std::abs(a - b) < pull && (*snapped = true); };
    const double trace = isNear(at.x, 0) ? 0 : restored(at.x);
    if (isNear(at.y, 0)) return {trace, 0};
    if (isNear(at.y, at.x * at.x)) return {trace, trace * trace / 4};
    const double root = restored(std::sqrt(at.y < 0 ? -at.y / saddleHeight : at.y));
    return {trace, std::copysign(root * root / 4, at.y)};
}

/// Round values at least `gap` apart: powers of ten first, then their doubles and fives where the scale is
/// gentle.
std::vector<Axis::Tick> TraceDetChart::ticks(double (*size)(double), double (*position)(double),
                                             double gap) const {
    std::vector<Axis::Tick> ticks{{0, tex::number(0.0)}};
    const double nearest = std::round(std::log10(size == itself ? unit_ : unit_ * unit_ / 4));
    for (const double digit : scale_ == Scale::Gentle ? Vector{1, 5, 2} : Vector{1}) {
        for (const int step : {0, -1, 1, -2, 2, -3, 3, 4}) {
            for (const double sign : {1, -1}) {
                const double value = sign * digit * std::pow(10, nearest + step);
                const double squeezedValue = squeezed(size(value));
                const double at = position(squeezedValue);
                const auto isClear = [&](const Axis::Tick& tick) { return std::abs(tick.at - at) >= gap; };
                if (std::abs(squeezedValue) < 0.94 && std::ranges::all_of(ticks, isClear))
                    ticks.push_back({at, tex::number(value)});
            }
        }
    }
    std::ranges::sort(ticks, {}, &Axis::Tick::at);
    return ticks;
}

Plot TraceDetChart::flowBackdrop(bool compact) const {
    Plot plot = framed(flowWindow);
    plot.x.ticks = ticks(itself, itself, compact ? 0.36 : 0.22);
    plot.y.ticks = ticks(rootOf, heightOf, 0.11);
    const auto onParabola = [](double x) { return Point{x, x * x}; };
    for (const double side : {-1, 1}) {
        const Colour colour =
            Colour{side < 0 ? Ink::Stable : Ink::Unstable}.faded(side < 0 ? tint : 0.6F * tint);
        Polyline foci = sampled({0, side}, onParabola);
        foci.push_back({0, 1});
        plot.marks.emplace_back(Area{{{{0, 0}, {side, 0}, {side, 1}, {0, 1}}}, colour});
        plot.marks.emplace_back(Area{{foci}, colour});
    }
    addAxes(plot, flowWindow, border);
    plot.marks.emplace_back(Curve{sampled(flowWindow.x, onParabola, 96), {{Ink::Text}, 1.5F}});
    addSketch(plot, Kind::StableFocus, {-0.47, 0.84}, compact);
    addSketch(plot, Kind::UnstableFocus, {0.47, 0.84}, compact);
    addSketch(plot, Kind::Center, {0, 0.55}, compact);
    addSketch(plot, Kind::StableNode, {-0.78, 0.26}, compact);
    addSketch(plot, Kind::UnstableNode, {0.78, 0.26}, compact);
    addSketch(plot, Kind::Saddle, {0.24, -0.29}, compact);
    if (!compact) {
        const Formula square = tex::scripts(tex::name("T"), {}, tex::number(2.0));
        addName(plot, {0.47, 0.5}, tex::equals(square, tex::number(4.0) + tex::name("D")));
    }
    return plot;
}

Plot TraceDetChart::backdrop(bool compact) const {
    return scale_ == Scale::Jury ? juryBackdrop(compact) : flowBackdrop(compact);
}

Plot TraceDetChart::spectrumBackdrop(bool compact) const {
    const bool jury = scale_ == Scale::Jury;
    const Range range = jury ? Range{-spectrumReach, spectrumReach} : Range{-1, 1};
    Plot plot{.x = {range, tex::text(Tr::tr("real part"))},
              .y = {range, compact ? Formula() : tex::text(Tr::tr("imaginary part"))},
              .equalScales = jury};
    const Polyline stable = jury ? circle(1) : Polyline{{-1, -1}, {0, -1}, {0, 1}, {-1, 1}};
    plot.marks.emplace_back(Area{{stable}, Colour{Ink::Stable}.faded(1.5F * tint)});
    addAxes(plot, {{-99, 99}, {-99, 99}}, border);
    if (jury) {
        plot.marks.emplace_back(Curve{stable, {{Ink::Text}, 1.5F}});
        for (const double value : {-1, 0, 1}) plot.x.ticks.push_back({value, tex::number(value)});
        plot.y.ticks = plot.x.ticks;
    } else {
        plot.x.ticks = ticks(itself, itself, compact ? 0.6 : 0.24);
        plot.y.ticks = ticks(itself, itself, 0.16);
    }
    // Beside the plane there is no room for numbers on this axis; the summary has the eigenvalues.
    if (compact) plot.y.ticks = {{0, {}}};
    return plot;
}

Point leadingInvariants(const ComplexVector& leadingFirst, bool multipliers) {
    const Complex first = leadingFirst[0];
    if (first.imag() != 0) return {2 * first.real(), std::norm(first)};
    // A running count is left out of an equilibrium, and is neutral.
    const Complex next = leadingFirst.size() > 1 ? leadingFirst[1] : Complex(multipliers ? 1 : 0);
    const double second = multipliers && next.imag() != 0 ? std::abs(next) : next.real();
    return {first.real() + second, first.real() * second};
}

}  // namespace retrato
