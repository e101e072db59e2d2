#include "core/dynamics/bifurcation_type.h"

#include <algorithm>
#include <cmath>

#include "core/dynamics/cycle_search.h"
#include "core/numeric/linear_algebra.h"
#include "core/numeric/scalar_root.h"

namespace retrato {
namespace {

using Sort = Bifurcation::Kind;

/// The equations near a point with a zero eigenvalue, reduced to one: a α² + 2b αλ + c λ² = 0, for a
/// step of α along `null` and λ along `drift`.
class BranchEquation {
public:
    BranchEquation(const Family& family, const ContinuationPoint& point) : family_(family), point_(point) {
        const int size = family.size();
        const SingularValues parts = singularValues(squarePart(point.jacobian));
        left_ = parts.u.column(size - 1);
        null = parts.v.column(size - 1);
        overlap = dot(left_, null);
        null.push_back(0);
        const int rank = std::min(size - 1, parts.rank(1e-11));
        drift = moved(Vector(size), -1, parts.solve(point.jacobian.column(size), rank));
        drift.push_back(1);
        const Vector alongNull = secondDerivative(null);
        a = dot(alongNull, null);
        b = dot(alongNull, drift);
        c = dot(secondDerivative(drift), drift);
    }

    bool lacksSquare() const { return std::abs(a) <= (family_.forced() ? 1e-4 : 1e-6) * std::abs(b); }

    /// The tangents of the two branches.
    std::vector<Vector> tangents() const {
        const double root = -(b + std::copysign(std::sqrt(std::max(b * b - a * c, 0.0)), b));
        if (root == 0) return {null};
        return {moved(moved(Vector(null.size()), root, null), a, drift),
                moved(moved(Vector(null.size()), c, null), root, drift)};
    }

    Vector null;
    Vector drift;
    double overlap = 0;  ///< of the left and right null vectors
    double a = 0;
    double b = 0;
    double c = 0;

private:
    /// v ↦ left · D²F(direction, v), by differences of the exact Jacobian.
    Vector secondDerivative(const Vector& direction) const {
        const double step = (family_.forced() ? 1e-3 : 1e-6) / norm(direction);
        const auto above = family_.at(moved(point_.z, step, direction));
        const auto below = family_.at(moved(point_.z, -step, direction));
        const Matrix change =
            (above ? above->jacobian : point_.jacobian) - (below ? below->jacobian : point_.jacobian);
        return moved(Vector(direction.size()), 1 / (above && below ? 2 * step : step),
                     change.transposed() * left_);
    }

    const Family& family_;
    const ContinuationPoint& point_;
    Vector left_;
};

std::optional<Vector> stepAlong(const Family& family, const Vector& z, const Vector& direction,
                                double length) {
    return Continuation(family.problem()).correct(moved(z, length / norm(direction), direction), direction);
}

/// How fast the crossing mode grows at a distance along the branch; NaN where that is lost.
double growthAlong(const Family& family, const SignChange& crossing, double length) {
    auto z = stepAlong(family, crossing.at.z, crossing.at.tangent, length);
    if (!z) return NAN;
    // So far below the corrector's precision, a value is left over and not solved for.
    std::ranges::replace_if(*z, [](double value) { return std::abs(value) < 1e-20; }, 0.0);
    const auto local = family.at(*z);
    return local ? growthOf(family.spectrum(*z, local->jacobian)[crossing.test], family.iterated()) : NAN;
}

/// The growth a little way along the branch, if it dwindles towards the crossing as it does at a true one.
/// Between two branches that only run close together, it jumps.
std::optional<ScalarSample> nearbyGrowth(const Family& family, const SignChange& crossing) {
    for (const double side : {1, -1}) {
        ScalarSample further{side * 1e-2, growthAlong(family, crossing, side * 1e-2)};
        while (std::abs(further.at) > 1e3 * family.precision()) {
            const ScalarSample nearer{further.at / 100, growthAlong(family, crossing, further.at / 100)};
            if (nearer.value >= 0 && nearer.value < 0.15 * further.value) return further;
            further = nearer;
        }
    }
    return {};
}

/// In a stiff system, a slow mode grows for some way before that stands out from the rounding of the fast
/// ones.
void moveToNeutral(const Family& family, SignChange& crossing, ScalarSample further) {
    const double growth =
        growthOf(family.spectrum(crossing.at.z, crossing.at.jacobian)[crossing.test], family.iterated());
    const double length = -further.at * growth / (further.value - growth);
    if (!(std::abs(length) > 1e3 * family.precision() &&
          growth < 1e-14 * maxNorm(crossing.at.jacobian.values)))
        return;
    const Vector z = moved(crossing.at.z, length, crossing.at.tangent);
    if (const auto local = family.at(z)) crossing.at = {z, crossing.at.tangent, local->jacobian};
}

/// What a step does to the infected of a state that has none.
enum class Infection { Untouched, Raised, Lowered, Mixed };

Infection infectionAlong(const Family& family, const Vector& z, const Vector& step, const Box& box) {
    const Vector here = family.state(z);
    const Vector there = family.state(moved(z, 1, step));
    Range change{0, 0};
    for (const int variable : family.model().infected()) {
        if (std::abs(here[variable]) > 1e-6 * box[variable].width()) return Infection::Untouched;
        const double fraction = (there[variable] - here[variable]) / box[variable].width();
        change = {std::min(change.low, fraction), std::max(change.high, fraction)};
    }
    if (change.width() < 1e-11) return Infection::Untouched;
    if (std::min(change.high, -change.low) > 1e-5 * change.width()) return Infection::Mixed;
    return change.high > -change.low ? Infection::Raised : Infection::Lowered;
}

/// Forward if the quadratic term holds the infection back, or failing that the cubic one.
std::optional<Bifurcation::Direction> directionOf(const Family& family, const SignChange& crossing,
                                                  const BranchEquation& equation, const Box& box) {
    const Infection infection = infectionAlong(family, crossing.at.z, equation.null, box);
    if (infection == Infection::Untouched || infection == Infection::Mixed || crossing.test > 0) return {};
    const int sign = infection == Infection::Raised ? 1 : -1;
    double push = equation.a * sign * equation.overlap;
    if (equation.lacksSquare()) {
        const auto z = stepAlong(family, crossing.at.z, equation.null, sign * 0.01);
        if (!z) return {};
        push = (crossing.at.z.back() - z->back()) * equation.b * equation.overlap;
    }
    return push < 0 ? Bifurcation::Direction::Forward : Bifurcation::Direction::Backward;
}

void identifyBranchPoint(const Family& family, const SignChange& crossing, const Box& box,
                         Identified& found) {
    const Vector& z = crossing.at.z;
    const BranchEquation equation(family, crossing.at);
    found.point.kind = equation.lacksSquare() ? Sort::Pitchfork : Sort::Transcritical;
    if (equation.lacksSquare()) {
        const auto aside = stepAlong(family, z, equation.null, 0.05);
        if (aside && std::abs(aside->back() - z.back()) < family.precision()) {
            found.point.kind = Sort::Degenerate;
            return;
        }
    }
    found.point.direction = directionOf(family, crossing, equation, box);
    for (const Vector& tangent : equation.tangents()) {
        for (const double length : {1e-3, -1e-3, 3e-5, -3e-5}) {
            if (const auto start = stepAlong(family, z, tangent, length))
                found.starts.push_back({*start, tangent});
        }
    }
}

std::optional<Bifurcation::Criticality> criticalityOf(const Family& family, const ContinuationPoint& point,
                                                      const Box& box, const Control& control) {
    // A coefficient that vanishes at the point itself shows as a change of sign around it.
    int votes = 0;
    for (const double shift : {-1e-8, 0.0, 1e-8}) {
        const Vector z = moved(point.z, shift, point.tangent);
        const auto system = family.systemAt(z);
        if (!system) return {};
        const Reduced& reduced = system->reduced();
        // At a corner there is no third derivative, and its formula may have the wrong sign.
        const double coefficient =
            family.hasCornerAt(z) ? 0
                                  : firstLyapunovCoefficient(reduced.rate, reduced.project(family.state(z)));
        votes += (coefficient > 0 ? 1 : 0) - (coefficient < 0 ? 1 : 0);
    }
    if (std::abs(votes) < 3) {
        if (family.size() != 2) return {};
        votes = spiralDrift(ScaledSystem(*family.systemAt(point.z), box), family.state(point.z), control);
    }
    if (votes == 0) return {};
    return votes < 0 ? Bifurcation::Criticality::Supercritical : Bifurcation::Criticality::Subcritical;
}

}  // namespace

bool isInfeasible(const Family& family, const SignChange& crossing, const Box& box) {
    if (crossing.test == 0 || family.model().infected().empty() || family.model().hasDelays()) return false;
    const Eigensystem modes = eigensystem(squarePart(crossing.at.jacobian));
    const Complex wanted =
        family.spectrum(crossing.at.z, crossing.at.jacobian)[crossing.test] - (family.iterated() ? 1.0 : 0.0);
    const auto nearest =
        std::ranges::min_element(modes.values, {}, [&](Complex value) { return std::abs(value - wanted); });
    Vector step;
    for (const Complex component : modes.vectors[nearest - modes.values.begin()])
        step.push_back(component.real());
    step.push_back(0);
    return infectionAlong(family, crossing.at.z, step, box) == Infection::Mixed;
}

std::optional<Identified> identify(const Family& family, SignChange crossing, const Box& box,
                                   const Control& control) {
    const auto growth = crossing.turns || crossing.jumps ? std::nullopt : nearbyGrowth(family, crossing);
    if (growth) moveToNeutral(family, crossing, *growth);
    const ContinuationPoint& point = crossing.at;
    Identified found{{.value = family.value(point.z), .state = family.state(point.z)}};
    if (!growth && !crossing.turns) {
        found.point.kind = Sort::BorderCollision;
        return crossing.test == 0 && family.hasCornerAt(point.z) ? std::optional(found) : std::nullopt;
    }
    const ComplexVector values = family.spectrum(point.z, point.jacobian);
    const Complex value = values[crossing.test];
    // Rounding can split a double real eigenvalue into a pair. A fast variable must not set the scale of
    // that.
    const double split = std::min(1e-7 * spectralRadius(values), growth ? 1e-4 * growth->value : HUGE_VAL);
    const bool pair = !crossing.jumps &&
                      std::abs(value.imag()) > std::max(split, family.iterated() ? 0 : 100 * value.real());

    if (pair && family.iterated()) {
        found.point.kind = Sort::NeimarkSacker;
    } else if (pair) {
        found.point.kind = Sort::Hopf;
        found.point.frequency = std::abs(value.imag());
        found.point.delayed = family.model().hasDelays();
        if (!found.point.delayed) found.point.criticality = criticalityOf(family, point, box, control);
    } else if (family.iterated() && value.real() < 0 && !crossing.jumps) {
        found.point.kind = Sort::PeriodDoubling;
    } else if (!crossing.turns && family.turns() == 1) {
        identifyBranchPoint(family, crossing, box, found);
    }
    return found;
}

}  // namespace retrato
