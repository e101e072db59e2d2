#include "core/dynamics/bifurcation_curves.h"

#include <algorithm>
#include <array>

#include "core/base/parallel.h"
#include "core/dynamics/faults.h"
#include "core/equilibria/characteristic_roots.h"
#include "core/equilibria/equilibrium_problem.h"
#include "core/expression/derivative.h"
#include "core/model/tallies.h"
#include "core/numeric/continuation.h"
#include "core/numeric/linear_algebra.h"
#include "core/numeric/points.h"
#include "core/numeric/scaling.h"

namespace retrato {
namespace {

using CurveKind = Bifurcation::Kind;

struct CurveSeed {
    Bifurcation point;
    Point values;
    int swept = 0;  ///< which of the two parameters was
};

/// Two eigenvalues that are conjugate or both real.
struct CriticalPair {
    double excess = HUGE_VAL;  ///< their sum; for multipliers, their product less 1
    double turning = 0;        ///< positive while they are complex
};

CriticalPair criticalPairOf(const ComplexVector& values, bool multipliers) {
    CriticalPair best;
    double least = HUGE_VAL;
    for (size_t i = 0; i < values.size(); ++i) {
        for (size_t j = 0; j < i; ++j) {
            const bool conjugate = values[i].imag() != 0 && values[i] == std::conj(values[j]);
            if (!conjugate && (values[i].imag() != 0 || values[j].imag() != 0)) continue;
            const double sum = (values[i] + values[j]).real();
            const double product = (values[i] * values[j]).real();
            const CriticalPair pair =
                multipliers ? CriticalPair{product - 1, 4 - sum * sum} : CriticalPair{sum, product};
            // A complex pair wins over a saddle whose rates happen to cancel as well.
            const double gap = std::abs(pair.excess) * (conjugate ? 1 : 100);
            if (gap < least) std::tie(least, best) = std::pair(gap, pair);
        }
    }
    return best;
}

/// A point z holds the scaled coordinates, the two parameters as shares of their ranges, and then whatever
/// else defines the bifurcation.
class CurveTracer {
public:
    CurveTracer(const System& system, std::array<int, 2> parameters, const Window& window, Box box,
                Control control)
        : system_(system),
          parameters_(parameters),
          window_(window),
          box_(std::move(box)),
          scaling_(reducedBox(system, box_)),
          size_(system.dimension()),
          control_(std::move(control)) {
        const std::vector<int> free(parameters.begin(), parameters.end());
        const Reduced reduced = system.reduced(free);
        std::vector<Expr> inputs;
        for (int i = 0; i < size_; ++i)
            inputs.push_back(graph_.multiply(graph_.constant(scaling_.widths[i]), graph_.variable(i)));
        for (const Range range : {window.x, window.y}) {
            const Expr share = graph_.variable(static_cast<int>(inputs.size()));
            inputs.push_back(graph_.add(graph_.constant(range.low),
                                        graph_.multiply(graph_.constant(range.width()), share)));
        }
        const auto imported = [&](const Function& function, const std::vector<Expr>& leaves) {
            return graph_.import(function.graph(), function.expressions(),
                                 [&](const Node& leaf) { return leaves[leaf.a]; });
        };
        changes_ = imported(system.discrete() ? reduced.rate.minusIdentity() : reduced.rate, inputs);
        for (int i = 0; i < size_; ++i)
            changes_[i] = graph_.multiply(graph_.constant(1 / scaling_.widths[i]), changes_[i]);
        std::vector<Expr> state = imported(reduced.lift, inputs);
        change_ = Function(graph_, changes_, size_ + 2);
        lift_ = Function(graph_, state, size_ + 2);
        state.insert(state.end(), inputs.end() - 2, inputs.end());
        constraints_ =
            Function(graph_, imported(system.compile(system.model().feasible, free), state), size_ + 2);
    }

    void followFrom(const CurveSeed& seed) {
        Vector z = scaling_.scaled(system_.reduced().project(seed.point.state));
        z.insert(z.end(), {window_.x.fraction(seed.values.x), window_.y.fraction(seed.values.y)});
        Vector heading(z.size());
        heading[size_ + 1 - seed.swept] = 1;
        follow(seed.point.kind, z, heading, seed.swept, seed.point.direction.has_value());
    }

    BifurcationSet result;

private:
    Vector head(const Vector& z) const { return {z.begin(), z.begin() + size_ + 2}; }
    Vector modeOf(const Vector& z) const { return {z.begin() + size_ + 2, z.begin() + 2L * size_ + 2}; }
    Point valuesOf(const Vector& z) const { return {window_.x.at(z[size_]), window_.y.at(z[size_ + 1])}; }

    Matrix jacobianAt(const Vector& z, double shift = 0) const {
        const Matrix whole = change_.jacobianAt(head(z));
        Matrix square(size_, size_);
        for (int i = 0; i < size_; ++i) {
            for (int j = 0; j < size_; ++j) square(i, j) = whole(i, j) + (i == j ? shift : 0);
        }
        return square;
    }

    bool inside(const Vector& z, double slack) const {
        if (!Range{0, 1}.contains(z[size_], slack) || !Range{0, 1}.contains(z[size_ + 1], slack))
            return false;
        const Vector state = lift_(head(z));
        for (size_t i = 0; i < state.size(); ++i) {
            const double room = 1e-8 * box_[i].width();
            if (!box_[i].contains(state[i], room) ||
                (system_.model().variables[i].compartment && state[i] < -room))
                return false;
        }
        return std::ranges::all_of(constraints_(head(z)),
                                   [&](double margin) { return margin >= -1e-8 * maxNorm(scaling_.widths); });
    }

    CriticalPair pairAt(const Vector& z) const {
        if (!system_.model().hasDelays())
            return criticalPairOf(eigenvalues(jacobianAt(z, system_.discrete() ? 1 : 0)), system_.discrete());
        const auto half = withValue(system_, parameters_[0], valuesOf(z).x);
        const auto changed = half ? withValue(*half, parameters_[1], valuesOf(z).y) : std::nullopt;
        return changed ? criticalPairOf(characteristicRoots(*changed, lift_(z)), false) : CriticalPair();
    }

    /// A pair of eigenvalues on the edge of stability. Its gradient is by differences.
    std::optional<Linearisation> withCriticalPair(const Vector& z) const {
        constexpr double step = 1e-6;
        Linearisation local{change_(z), change_.jacobianAt(z)};
        local.residual.push_back(pairAt(z).excess);
        ++local.jacobian.rows;
        for (size_t j = 0; j < z.size(); ++j) {
            Vector beside = z;
            beside[j] += step;
            local.jacobian.values.push_back((pairAt(beside).excess - local.residual.back()) / step);
        }
        return local;
    }

    /// At a fold or a period doubling, a unit vector v with (J + shift) v = 0. At a branch point, Moore's
    /// system: F + μ w = 0 for a unit vector w that is normal to J and to the derivative by one parameter.
    Function definingSystem(CurveKind kind, int swept) {
        std::vector<Expr> mode;
        Expr length = graph_.constant(-1);
        for (int i = 0; i < size_; ++i) {
            mode.push_back(graph_.variable(size_ + 2 + i));
            length = graph_.add(length, graph_.multiply(mode[i], mode[i]));
        }
        std::vector<Expr> equations = changes_;
        equations.push_back(length);
        if (kind == CurveKind::Fold || kind == CurveKind::PeriodDoubling) {
            const std::vector<Expr> along = differentiate(
                graph_, changes_, [&](const Node& leaf) { return leaf.a < size_ ? mode[leaf.a] : -1; });
            const Expr shift = graph_.constant(kind == CurveKind::Fold ? 0 : 2);
            for (int i = 0; i < size_; ++i)
                equations.push_back(graph_.add(along[i], graph_.multiply(shift, mode[i])));
            return {graph_, equations, 2 * size_ + 2};
        }
        Expr across = Graph::zero;
        for (int i = 0; i < size_; ++i) {
            across = graph_.add(across, graph_.multiply(mode[i], changes_[i]));
            equations[i] = graph_.add(changes_[i], graph_.multiply(graph_.variable(2 * size_ + 2), mode[i]));
        }
        for (int i = 0; i <= size_; ++i)
            equations.push_back(derivative(graph_, across, graph_.variable(i < size_ ? i : size_ + swept)));
        return {graph_, equations, 2 * size_ + 3};
    }

    /// Determinants of J bordered by its null vector. They vanish with the quadratic term of the fold, and
    /// with a second eigenvalue.
    Vector foldTests(const Vector& z) const {
        const Vector mode = modeOf(z);
        Vector direction = mode;
        direction.resize(size_ + 2);
        const Matrix square = jacobianAt(z);
        const auto bordered = [&](const Vector& column) {
            Matrix whole(size_ + 1, size_ + 1);
            for (int i = 0; i < size_; ++i) {
                std::copy_n(square.row(i).begin(), size_, &whole(i, 0));
                whole(i, size_) = column[i];
                whole(size_, i) = mode[i];
            }
            return determinant(whole);
        };
        return {bordered(change_.derivativesAlong(head(z), direction)[2]),
                system_.model().hasDelays() ? NAN : bordered(mode)};
    }

    Vector hopfTests(const Vector& z) const {
        if (!(pairAt(z).turning > 1e-8 * std::pow(maxNorm(jacobianAt(z).values), 2))) return {NAN};
        const Function rate(
            change_.graph(), change_.expressions(), size_,
            [&](Graph& graph, const Node& leaf) { return leaf.a >= size_ ? graph.constant(z[leaf.a]) : -1; });
        return {firstLyapunovCoefficient(rate, {z.begin(), z.begin() + size_})};
    }

    ContinuationProblem problemOf(CurveKind kind, int swept, Vector& z) {
        ContinuationProblem problem{.inside = [this](const Vector& at) { return inside(at, 1e-10); },
                                    .smoothTests = true,
                                    .precision = 1e-10,
                                    .samePoint = 1e-6,
                                    .longestStep = 0.02,
                                    .cautiousStep = 1e-5,
                                    .finestStep = 1e-10,
                                    .mostPoints = system_.model().hasDelays() || size_ > 12 ? 300 : 3000};
        if (kind == CurveKind::Hopf || kind == CurveKind::NeimarkSacker) {
            problem.residual = [this](const Vector& at) { return checked(withCriticalPair(at)); };
            problem.inside = [this](const Vector& at) { return inside(at, 1e-10) && pairAt(at).turning > 0; };
            if (kind == CurveKind::Hopf && !system_.model().hasDelays())
                problem.tests = [this](const ContinuationPoint& point) { return hopfTests(point.z); };
            return problem;
        }
        const Function equations = definingSystem(kind, swept);
        const bool branches = equations.inputs() > 2 * size_ + 2;
        const SingularValues parts = singularValues(jacobianAt(z, kind == CurveKind::PeriodDoubling ? 2 : 0));
        std::ranges::copy((branches ? parts.u : parts.v).column(size_ - 1), std::back_inserter(z));
        z.resize(equations.inputs());
        problem.residual = [this, equations](const Vector& at) {
            return checked(Linearisation{equations(at), equations.jacobianAt(at)});
        };
        // Where μ is not 0, the second parameter has pulled the branches apart.
        if (branches)
            problem.inside = [this](const Vector& at) {
                return inside(at, 1e-10) && std::abs(at.back()) < 1e-9;
            };
        if (kind == CurveKind::Fold)
            problem.tests = [this](const ContinuationPoint& point) { return foldTests(point.z); };
        return problem;
    }

    std::optional<Linearisation> checked(std::optional<Linearisation> local) const {
        control_.check();
        return local && allFinite(local->residual) && allFinite(local->jacobian.values) ? local
                                                                                        : std::nullopt;
    }

    bool isKnown(CurveKind kind, const Vector& z) const {
        const auto passes = [&](const Vector& a, const Vector& b) {
            return distanceToSegment(a, b, z) < 2e-5 + 0.03 * distance(a, b);
        };
        return std::ranges::any_of(followed_, [&](const auto& curve) {
            return curve.first == kind &&
                   std::ranges::adjacent_find(curve.second, passes) != curve.second.end();
        });
    }

    void follow(CurveKind kind, Vector z, Vector heading, int swept, bool threshold) {
        constexpr size_t mostCurves = 40;
        if (kind == CurveKind::BorderCollision || kind == CurveKind::Degenerate ||
            followed_.size() >= mostCurves || isKnown(kind, z))
            return;
        Continuation continuation(problemOf(kind, swept, z));
        heading.resize(z.size());
        const auto start = continuation.correct(z, heading);
        const Branch branch = start ? continuation.follow(*start, heading) : Branch();
        std::vector<Vector> path;
        BifurcationCurve curve{kind, {}, threshold};
        for (const ContinuationPoint& point : branch.points)
            curve.points.push_back(valuesOf(path.emplace_back(head(point.z))));
        if (path.size() < 3 || diameter(path) < 1e-4) return;
        followed_.emplace_back(kind, std::move(path));
        result.curves.push_back(std::move(curve));
        if (continuation.exhausted() && result.warnings.empty())
            result.warnings.push_back({DynamicsFault::SweepBudgetSpent});
        for (const SignChange& change : branch.changes) {
            if (!change.jumps && inside(change.at.z, -1e-6)) record(kind, change);
        }
    }

    void record(CurveKind curve, const SignChange& change) {
        using Kind = CodimensionTwoPoint::Kind;
        const Kind kind = curve == CurveKind::Hopf ? Kind::Bautin
                          : change.test == 0       ? Kind::Cusp
                                                   : Kind::BogdanovTakens;
        const Vector z = head(change.at.z);
        const bool known = std::ranges::any_of(result.points, [&](const CodimensionTwoPoint& other) {
            return other.kind == kind && std::hypot(window_.x.fraction(other.values.x) - z[size_],
                                                    window_.y.fraction(other.values.y) - z[size_ + 1]) < 1e-6;
        });
        if (known) return;
        result.points.push_back({kind, valuesOf(z), lift_(z)});
        if (kind != Kind::BogdanovTakens || system_.discrete()) return;
        if (const auto local = checked(withCriticalPair(z))) {
            const Vector heading = singularValues(local->jacobian).v.column(size_ + 1);
            for (const double side : {1e-3, -1e-3}) {
                const Vector beside = moved(z, side, heading);
                if (pairAt(beside).turning > 0) follow(CurveKind::Hopf, beside, heading, 0, false);
            }
        }
    }

    const System& system_;
    std::array<int, 2> parameters_;
    Window window_;
    Box box_;
    Scaling scaling_;
    int size_;
    Control control_;
    Graph graph_;
    std::vector<Expr> changes_;
    Function change_;
    Function lift_;
    Function constraints_;
    std::vector<std::pair<CurveKind, std::vector<Vector>>> followed_;
};

}  // namespace

BifurcationSet bifurcationCurves(const System& given, int across, int up, const Window& window,
                                 const Control& control) {
    const System system = withoutTallies(given);
    if (system.model().isDriven()) throw InputError(DynamicsFault::NoCurvesWhenDriven);
    if (system.dimension() > mostCurveDimensions)
        throw InputError(DynamicsFault::TooLargeForCurves, {},
                         {std::to_string(system.dimension()), std::to_string(mostCurveDimensions)});
    const std::array parameters{across, up};
    const std::array ranges{window.x, window.y};
    for (const int k : {0, 1}) {
        if (!(ranges[k].width() > 0) || !std::isfinite(ranges[k].width()))
            throw InputError(DynamicsFault::EmptySweep, {}, {system.model().parameters[parameters[k]].name});
    }
    const Vector lines = system.dimension() <= 8 ? Vector{0.5093, 0.2471, 0.7613, 0.0107, 0.9911, 0.0931}
                                                 : Vector{0.5093, 0.0931, 0.9911};
    std::vector<std::optional<Sweep>> sweeps(2 * lines.size());
    const auto heldValue = [&](size_t k) { return ranges[1 - k % 2].at(lines[k / 2]); };
    parallelFor(static_cast<int>(sweeps.size()), [&](int k) {
        const auto changed = withValue(system, parameters[1 - k % 2], heldValue(k));
        try {
            if (changed) sweeps[k] = sweep(*changed, parameters[k % 2], ranges[k % 2], control.quiet(), true);
        } catch (const InputError&) {
            sweeps[k].reset();  // no value on this line suits the model
        }
    });
    Box box;
    std::vector<CurveSeed> seeds;
    for (size_t k = 0; k < sweeps.size(); ++k) {
        if (!sweeps[k]) continue;
        box = box.empty() ? sweeps[k]->box : hull(box, sweeps[k]->box);
        for (const Bifurcation& point : sweeps[k]->points)
            seeds.push_back({point,
                             k % 2 == 0 ? Point{point.value, heldValue(k)} : Point{heldValue(k), point.value},
                             static_cast<int>(k % 2)});
    }
    if (seeds.empty()) return {};
    CurveTracer tracer(system, parameters, window, box, control.quiet());
    for (size_t k = 0; k < seeds.size(); ++k) {
        control.progress(0.5 + 0.5 * static_cast<double>(k) / static_cast<double>(seeds.size()));
        tracer.followFrom(seeds[k]);
    }
    return std::move(tracer.result);
}

}  // namespace retrato
