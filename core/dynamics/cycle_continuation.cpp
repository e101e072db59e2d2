#include "core/dynamics/cycle_continuation.h"

#include <algorithm>
#include <numbers>

#include "core/dynamics/cycle_search.h"
#include "core/expression/factors.h"
#include "core/numeric/linear_algebra.h"
#include "core/numeric/points.h"
#include "core/solve/time_switches.h"

namespace retrato {
namespace {

constexpr double firstAmplitude = 1e-3;
/// How much λ may still change while the period grows e-fold, at the end of a branch. Towards a saddle that
/// falls exponentially, and towards a saddle-node like the inverse square of the period.
constexpr double homoclinicDrift = 2e-7;
constexpr double slowPassageDrift = 2e-5;

/// Each vanishes where a real multiplier is 1 or −1, or the product of two is 1. Then comes the mark's.
Vector testsOf(const ContinuationPoint& point, double mark) {
    Complex fold = 1;
    Complex doubling = 1;
    Complex torus = 1;
    const ComplexVector& values = point.spectrum;
    for (size_t i = 0; i < values.size(); ++i) {
        fold *= (values[i] - 1.0) / (1 + std::abs(values[i]));
        doubling *= (values[i] + 1.0) / (1 + std::abs(values[i]));
        for (size_t j = 0; j < i; ++j)
            torus *= (values[i] * values[j] - 1.0) / (1 + std::abs(values[i] * values[j]));
    }
    return {fold.real(), doubling.real(), torus.real(), point.z.back() - mark};
}

/// A multiplier also passes 1 where a symmetry breaks, and two real ones may have the product 1.
CycleSign signOf(const SignChange& change) {
    const auto sign = static_cast<CycleSign>(change.test);
    const auto turning = [](Complex value) {
        return value.imag() != 0 && std::abs(std::abs(value) - 1) < 1e-3;
    };
    const bool real = sign == CycleSign::Fold    ? change.turns || std::abs(change.at.tangent.back()) < 1e-5
                      : sign == CycleSign::Torus ? std::ranges::any_of(change.at.spectrum, turning)
                                                 : true;
    // In a canard explosion λ stands still within rounding, and the signs of the multipliers are lost.
    const bool resolved =
        sign == CycleSign::Fold || sign == CycleSign::Mark || std::abs(change.at.tangent.back()) > 1e-7;
    return real && resolved && !change.jumps ? sign : CycleSign::None;
}

class CycleFollower {
public:
    CycleFollower(Collocation& collocation, const CycleWatch& watch)
        : collocation_(collocation), watch_(watch) {}

    CycleEnd follow(ContinuationPoint start) {
        start.tests = testsOf(start, watch_.mark);
        if (std::abs(start.tests.back()) < 1e-9) start.tests.back() = 0;
        amplitude_ = largest_ = maxNorm(collocation_.widths(start.z));
        shortest_ = collocation_.period(start.z);
        Continuation continuation(
            {.solver = [this](const Vector& guess, const Vector& direction,
                              bool closely) { return solve(guess, direction, closely); },
             .revise = [this](Branch& branch, double& step) { return revise(branch, step); },
             .smoothTests = true,
             .sharpestBend = 0.3,
             .cornerLength = 1e-6,
             .longestStep = HUGE_VAL,
             .finestStep = 1e-7,
             .mostPoints = watch_.mostPoints});
        Branch branch{{std::move(start)}};
        continuation.extend(branch, std::min(amplitude_ / 2, 2e-3));
        if (end_ == CycleEnd::Lost) judgePeriod(branch.points.back(), 300);
        return end_;
    }

private:
    std::optional<ContinuationPoint> solve(const Vector& guess, const Vector& direction, bool closely) {
        watch_.control.check();
        auto point = collocation_.solve(guess, direction, closely);
        if (point) point->tests = testsOf(*point, watch_.mark);
        return point;
    }

    bool stop(CycleEnd end) {
        end_ = end;
        return false;
    }

    /// Shows the point on the edge of the range between two, if it can be found.
    bool stopAtEdge(const ContinuationPoint& inside, const ContinuationPoint& outside) {
        const double edge = std::clamp(outside.z.back(), 0.0, 1.0);
        Vector along(inside.z.size());
        along.back() = 1;
        const Vector guess =
            blend(inside.z, outside.z, Range{inside.z.back(), outside.z.back()}.fraction(edge));
        const auto last = solve(guess, along, false);
        if (last && distance(last->z, guess) < distance(inside.z, outside.z))
            watch_.see(*last, CycleSign::None);
        return stop(CycleEnd::Edge);
    }

    /// False if the period is on its way to infinity. `leniency` is for a branch that cannot go on.
    bool judgePeriod(const ContinuationPoint& point, double leniency) {
        const double growth = collocation_.period(point.z) / shortest_;
        const double drift = std::abs(Collocation::valuePerPeriod(point.tangent));
        const double before = std::exchange(drift_, drift);
        if (growth < 1.2 || point.tangent[point.z.size() - 2] <= 0 ||
            std::max(drift, before / 10) > leniency * slowPassageDrift)
            return true;
        Vector inputs = slowestPoint(collocation_, point.z);
        inputs.push_back(point.z.back());
        const Linearisation local{collocation_.rate()(inputs), collocation_.rate().jacobianAt(inputs)};
        Matrix square(collocation_.size(), collocation_.size());
        for (int i = 0; i < square.rows; ++i)
            std::copy_n(local.jacobian.row(i).begin(), square.rows, &square(i, 0));
        double slowest = HUGE_VAL;
        for (const Complex value : eigenvalues(square)) slowest = std::min(slowest, std::abs(value));
        // An orbit that lingers for many of its slowest time scales is beside a saddle. A bottleneck has
        // none.
        const bool saddle = slowest * collocation_.period(point.z) > 10;
        const auto toRest = retrato::solve(square, local.residual);
        if (saddle && toRest && norm(*toRest) < std::sqrt(leniency) * 1e-3 * amplitude_ &&
            std::max(drift, before / 10) < leniency * homoclinicDrift)
            return stop(CycleEnd::Homoclinic);
        return saddle || growth < 8 || stop(CycleEnd::SlowPassage);
    }

    bool revise(Branch& branch, double& step) {
        constexpr double longestCycleStep = 0.05;
        const double before = std::exchange(amplitude_, maxNorm(collocation_.widths(branch.points.back().z)));
        largest_ = std::max(largest_, amplitude_);
        for (size_t k = 1; k < branch.points.size(); ++k) {
            const ContinuationPoint& point = branch.points[k];
            if (!Range{0, 1}.contains(point.z.back())) return stopAtEdge(branch.points[k - 1], point);
            CycleSign sign = k <= branch.changes.size() ? signOf(branch.changes[k - 1]) : CycleSign::None;
            // A cycle that is barely born has a multiplier within rounding of 1.
            if (sign == CycleSign::Fold && std::min(before, amplitude_) < 4 * firstAmplitude)
                sign = CycleSign::None;
            if (!watch_.see(point, sign)) return stop(CycleEnd::Stopped);
        }
        branch.points.erase(branch.points.begin(), branch.points.end() - 1);
        branch.changes.clear();
        ContinuationPoint& point = branch.points.back();
        shortest_ = std::min(shortest_, collocation_.period(point.z));
        if (amplitude_ < before && amplitude_ < std::min(2 * firstAmplitude, largest_ / 8))
            return stop(CycleEnd::Shrunk);
        if (!judgePeriod(point, 1)) return false;
        // A longer step could pass through the Hopf point, and come back along the branch.
        step = std::min({step, longestCycleStep * std::max(1.0, amplitude_),
                         0.03 / std::abs(point.tangent.back()),
                         amplitude_ < before ? amplitude_ / 5 : HUGE_VAL});
        collocation_.adapt(point);
        return true;
    }

    Collocation& collocation_;
    const CycleWatch& watch_;
    CycleEnd end_ = CycleEnd::Lost;
    double amplitude_ = 0;
    double largest_ = 0;
    double shortest_ = 0;  ///< period
    double drift_ = HUGE_VAL;
};

}  // namespace

std::optional<ContinuationPoint> cycleBesideHopf(Collocation& collocation, const Vector& focus, double value,
                                                 double frequency) {
    const int size = collocation.size();
    Vector inputs = focus;
    inputs.push_back(value);
    const Matrix whole = collocation.rate().jacobianAt(inputs);
    Matrix square(size, size);
    for (int i = 0; i < size; ++i) std::copy_n(whole.row(i).begin(), size, &square(i, 0));
    const Eigensystem modes = eigensystem(square);
    const auto nearest = std::ranges::min_element(
        modes.values, {}, [&](Complex mode) { return std::abs(mode - Complex(0, frequency)); });
    const auto wave = [&, mode = modes.vectors[nearest - modes.values.begin()]](double s) {
        Vector change;
        for (const Complex component : mode)
            change.push_back((std::polar(1.0, 2 * std::numbers::pi * s) * component).real());
        return change;
    };
    for (const double amplitude : {firstAmplitude, firstAmplitude / 30}) {
        const Vector guess = collocation.begin([&](double s) { return moved(focus, amplitude, wave(s)); },
                                               2 * std::numbers::pi / frequency, value);
        if (auto point = collocation.solve(guess, collocation.direction(wave), true)) return point;
    }
    return {};
}

CycleEnd continueCycle(Collocation& collocation, ContinuationPoint start, const CycleWatch& watch) {
    return CycleFollower(collocation, watch).follow(std::move(start));
}

Vector slowestPoint(const Collocation& collocation, const Vector& z) {
    Evaluator rate(collocation.rate());
    Vector inputs(collocation.size() + 1, z.back());
    Vector velocity(collocation.size());
    std::pair<double, Vector> slowest{HUGE_VAL, velocity};
    for (int node = 0; node < collocation.nodes(); ++node) {
        collocation.nodeOf(z, node, inputs.data());
        rate(inputs.data(), 0, velocity.data());
        if (norm(velocity) < slowest.first) slowest = {norm(velocity), {inputs.begin(), inputs.end() - 1}};
    }
    return slowest.second;
}

bool isSmoothFlow(const System& system) {
    const Model& model = system.model();
    if (model.discrete || model.isDriven() || !isOrdinary(model)) return false;
    Graph graph = system.rate().graph();
    return std::ranges::none_of(graph.reachable(system.rate().expressions()), [&](Expr e) {
        return graph.uses(e, Op::Variable) && jumpOf(graph, e).mode >= 0;
    });
}

// A damping ε (x − focus) moves every eigenvalue by −ε, so it makes a Hopf point of any focus. The cycles
// that are born there are followed until ε is 0 again.
void searchByDamping(CycleSearch& search, const Vector& focus) {
    constexpr int pathPoints = 8;  // for each node
    const ScaledSystem& scaled = search.scaled;
    const int size = scaled.size();
    const ComplexVector modes = eigenvalues(scaled.rate().jacobianAt(focus));
    const auto mode = std::ranges::min_element(modes, {}, [](Complex value) {
        return value.imag() > 0 ? std::abs(value.real()) / value.imag() : HUGE_VAL;
    });
    if (!(std::abs(mode->real()) < 0.5 * mode->imag()) || mode->real() == 0 ||
        !isSmoothFlow(scaled.system()) || isAffine(scaled.rate()))
        return;
    const Range damping{-0.75 * mode->imag(), 0.75 * mode->imag()};
    Graph graph = scaled.rate().graph();
    std::vector<Expr> rates = scaled.rate().expressions();
    const Expr strength = graph.multiply(graph.constant(damping.width()),
                                         graph.subtract(graph.variable(size), graph.constant(0.5)));
    for (int i = 0; i < size; ++i)
        rates[i] = graph.subtract(
            rates[i], graph.multiply(strength, graph.subtract(graph.variable(i), graph.constant(focus[i]))));
    Collocation collocation({graph, rates, size + 1}, Vector(size));
    const auto start = cycleBesideHopf(collocation, focus, damping.fraction(mode->real()), mode->imag());
    if (!start) return;
    const auto see = [&](const ContinuationPoint& point, CycleSign sign) {
        search.budget.charge(collocation.nodes() * size * size / 16.0);
        if (sign == CycleSign::Mark && std::abs(std::abs(point.spectrum[0]) - 1) > 1e-6) {
            Cycle cycle{.state = collocation.at(point.z, 0),
                        .period = collocation.period(point.z),
                        .multipliers = point.spectrum};
            cycle.stability = std::abs(point.spectrum[0]) < 1 ? Stability::Stable : Stability::Unstable;
            for (int node = 0; node < collocation.nodes(); ++node) {
                const Range times{collocation.timeOf(node), collocation.timeOf(node + 1)};
                for (int part = 0; part < pathPoints; ++part)
                    cycle.path.push_back(
                        collocation.at(point.z, times.at(static_cast<double>(part) / pathPoints)));
            }
            cycle.path.push_back(cycle.state);
            search.add(std::move(cycle));
        }
        return !search.budget.spent() && maxNorm(collocation.widths(point.z)) < farthestReach / 2 &&
               scaled.feasible(collocation.at(point.z, 0));
    };
    continueCycle(collocation, *start, {.see = see, .mark = 0.5, .mostPoints = 250});
}

}  // namespace retrato
