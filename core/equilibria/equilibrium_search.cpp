#include "core/equilibria/equilibrium_search.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <random>
#include <utility>

namespace retrato {
namespace {

using Verdict = RootSolver::Verdict;

// All lengths are shares of the box.
/// Rounding decides below this size.
constexpr double smallestCell = 1e-14;
/// Cells that a known curve crosses are split down to this size, in search of neighbours.
constexpr double cellOnCurve = 1.0 / 100;
constexpr double cellOnSurface = 1.0 / 12;
/// Cells at a pole, a jump or a multiple root are given up below this size, once they are a crowd.
constexpr double singularCell = 1.0 / 100;
constexpr int crowd = 160;
/// Multiple roots closer than this may be the blur of one.
constexpr double blurReach = 4e-3;
constexpr double cellsPerRoot = 120;
constexpr size_t mostSamples = 160;

/// The variables that have an analytic equation to themselves. Its zeros are isolated, so a stretch of them
/// is rounding, as where tanh x − 1 has saturated.
std::vector<int> pinnedVariables(const Function& equations) {
    constexpr Op analytic[] = {Op::Constant, Op::Variable, Op::Negate, Op::Square, Op::Exp,
                               Op::Tanh,     Op::Erf,      Op::Erfc,   Op::Add,    Op::Subtract,
                               Op::Multiply, Op::Divide,   Op::Power};
    const Graph& graph = equations.graph();
    std::vector<int> pinned;
    for (int i = 0; i < equations.outputs(); ++i) {
        const Expr e = equations.expressions()[i];
        const std::vector<int> used = graph.leaves(e, Op::Variable);
        const auto isAnalytic = [&](Expr part) { return std::ranges::count(analytic, graph[part].op) > 0; };
        if (used.size() != 1 || !std::ranges::all_of(graph.reachable({&e, 1}), isAnalytic)) continue;
        if (std::abs(equations(Vector(equations.inputs(), 1e-3))[i]) > 1e-6) pinned.push_back(used[0]);
    }
    return pinned;
}

}  // namespace

EquilibriumSearch::EquilibriumSearch(const Function& equations, EquilibriumProblem& problem, ZeroSet& zeros,
                                     const Control& control)
    : equations_(equations),
      solver_(equations, problem.scaling()),
      problem_(problem),
      scaling_(problem.scaling()),
      zeros_(zeros),
      control_(control),
      firstOwnRoot_(zeros.roots.size()) {}

bool EquilibriumSearch::exhausted() const {
    control_.check();
    return solver_.work() > zeros_.workLeft || zeros_.roots.size() >= mostEquilibria;
}

EquilibriumSearch::Outcome EquilibriumSearch::subdivide(double budget) {
    IntervalBox whole;
    for (const Range& range : problem_.box()) whole.push_back({range.at(-1e-12), range.at(1 + 1e-12)});
    std::vector<PendingCell> level{{whole, 0.6}};
    std::vector<PendingCell> next;
    const size_t known = discoveries();
    proven_ = true;
    for (double spent = 0; !level.empty(); level.swap(next), next.clear()) {
        spent += static_cast<double>(level.size());
        if (spent > budget + cellsPerRoot * static_cast<double>(discoveries() - known))
            return Outcome::Unfinished;
        const bool crowded = std::exchange(singularCells_, 0) > crowd;
        for (PendingCell& piece : level) {
            if (exhausted()) return Outcome::Unfinished;
            examine(std::move(piece), crowded, next);
        }
    }
    return proven_ ? Outcome::Proven : Outcome::Covered;
}

void EquilibriumSearch::examine(PendingCell piece, bool crowded, std::vector<PendingCell>& next) {
    if (!problem_.touches(piece.cell)) return;
    const double before = scaling_.size(piece.cell);
    const Verdict verdict = solver_.narrow(piece.cell);
    if (verdict == Verdict::NoRoot) return;
    const double size = scaling_.size(piece.cell);
    if (verdict == Verdict::OneRoot) {
        const auto root = solver_.settle(middleOf(piece.cell));
        const auto holds = [](const Interval& a, const Interval& b) {
            return a.low <= b.high && b.low <= a.high;
        };
        if (root && std::ranges::equal(piece.cell, scaling_.around(*root), holds))
            return addPoint(*root, true);
    }
    const bool singular =
        verdict == Verdict::Discontinuous || isNearMultipleRoot(middleOf(piece.cell), blurReach);
    singularCells_ += singular ? 1 : 0;
    if (isSettled(piece, singular, crowded)) {
        proven_ = false;
    } else if (size < before / 2) {
        next.push_back(std::move(piece));
    } else {
        split(std::move(piece), next);
    }
}

/// Starts Newton's method in an undecided cell now and then, and tells whether to leave it at that.
bool EquilibriumSearch::isSettled(PendingCell& piece, bool singular, bool crowded) {
    const double size = scaling_.size(piece.cell);
    const Vector middle = middleOf(piece.cell);
    const bool underdetermined = solver_.equations() < solver_.unknowns();
    const bool smallest =
        size < smallestCell ||
        std::ranges::all_of(
            piece.cell,
            [](const Interval& side) { return side.width() <= smallestCell * std::abs(side.low); });
    const bool last = smallest || (singular && crowded && size < singularCell) ||
                      (size < (underdetermined ? 4 : 1) * cellOnCurve && isNearCurve(middle, size));
    const bool sampling = !samples_.empty() && size < cellOnSurface;
    if (!last && !sampling && size > piece.triedAt / 8) return false;
    piece.triedAt = size;
    RootKind found = solveFrom(middle);
    if (found == RootKind::Nothing && smallest) {
        if (const auto root = solver_.rounded(middle)) admit(*root);
    }
    // On a curve the Jacobian is singular, and Newton's method needs a coordinate to hold on to.
    for (int j = 0; j < solver_.unknowns() && found != RootKind::Curve && !last && !singular &&
                    !underdetermined && solver_.unknowns() == 2;
         ++j) {
        found = std::max(found, solveFrom(middle, {j == 0, j == 1}));
    }
    const bool blurred = singular && size < blurReach && solver_.vanishes(middle);
    return last || blurred || (found == RootKind::Surface && size < cellOnSurface);
}

void EquilibriumSearch::split(PendingCell piece, std::vector<PendingCell>& next) const {
    const auto fractionOf = [&](size_t j) { return piece.cell[j].width() / scaling_.widths[j]; };
    size_t widest = 0;
    for (size_t j = 1; j < piece.cell.size(); ++j) widest = fractionOf(j) > fractionOf(widest) ? j : widest;
    const Range side{piece.cell[widest].low, piece.cell[widest].high};
    // Poles and kinks are mostly at 0, and a cell that ends on one is easier than a cell that holds it.
    const double cut = side.at(0.2) < 0 && side.at(0.8) > 0 ? 0 : side.at(0.4871);
    next.push_back(piece);
    next.back().cell[widest].high = cut;
    piece.cell[widest].low = cut;
    next.push_back(std::move(piece));
}

bool EquilibriumSearch::isNearMultipleRoot(const Vector& x, double reach) const {
    return std::ranges::any_of(multipleRoots_,
                               [&](const Vector& root) { return scaling_.distance(root, x) < reach; });
}

bool EquilibriumSearch::isNearCurve(const Vector& x, double reach) const {
    return std::ranges::any_of(zeros_.curves,
                               [&](const Path& path) { return passesNear(path, x, scaling_, reach); });
}

void EquilibriumSearch::startFrom(const Vector& x, const Frozen& frozen) {
    if (!exhausted() && allFinite(x)) solveFrom(x, frozen);
}

EquilibriumSearch::RootKind EquilibriumSearch::solveFrom(const Vector& start, const Frozen& frozen) {
    const auto root = solver_.settle(start, frozen);
    return root ? admit(*root) : RootKind::Nothing;
}

EquilibriumSearch::RootKind EquilibriumSearch::admit(const Vector& root) {
    if (!problem_.touches(scaling_.around(root, blurReach))) return RootKind::Nothing;
    if (isKnown(root, true)) return RootKind::Point;
    if (!solver_.isSimple(root)) return admitSingular(root);
    addPoint(root, true);
    return RootKind::Point;
}

EquilibriumSearch::RootKind EquilibriumSearch::admitSingular(const Vector& root) {
    if (isNearCurve(root)) return RootKind::Curve;
    if (isKnown(root, false)) return RootKind::Point;
    if (problem_.isRefuted(root)) return RootKind::Nothing;
    const auto [dimension, next] = solver_.explore(root);
    const auto varies = [&, &other = next](int j) {
        return std::abs(other[j] - root[j]) > 1e-6 * scaling_.widths[j];
    };
    if (dimension > 0 && std::ranges::any_of(pinnedVariables(equations_), varies)) return RootKind::Nothing;
    if (dimension == 0 || problem_.isRefuted(next)) {
        const Vector best = solver_.rounded(root).value_or(root);
        if (!isNearMultipleRoot(best, smallestCell)) multipleRoots_.push_back(best);
        addPoint(best, false);
        return RootKind::Point;
    }
    const bool stationary = problem_.contains(root) && problem_.isEquilibrium(root);
    if (dimension > 1) {
        if (stationary && samples_.size() < mostSamples) samples_.emplace_back(root, dimension);
        return RootKind::Surface;
    }
    if (!stationary) return RootKind::Nothing;
    TracedCurve curve = traceCurve(solver_, problem_, root, next, control_);
    zeros_.curvesFinished = zeros_.curvesFinished && curve.finished;
    const auto isApart = [&](const Vector& x) { return scaling_.distance(x, root) > 1e-5; };
    if (std::ranges::any_of(curve.points, isApart)) {
        zeros_.curves.push_back(std::move(curve.points));
    } else if (std::ranges::all_of(zeros_.tangencies, isApart)) {
        zeros_.tangencies.push_back(solver_.rounded(root).value_or(root));
    }
    return RootKind::Curve;
}

/// `simple` asks only for a root that was shown to be simple, at the same place within rounding.
bool EquilibriumSearch::isKnown(const Vector& root, bool simple) {
    const ZeroSet::Root* nearest = nullptr;
    double gap = blurReach;
    for (const ZeroSet::Root& known : zeros_.roots) {
        if (std::abs(known.x[0] - root[0]) >= gap * scaling_.widths[0] || (simple && !known.simple)) continue;
        if (const double distance = scaling_.distance(known.x, root); distance < gap) {
            gap = distance;
            nearest = &known;
        }
    }
    if (nearest == nullptr) return false;
    const bool own = nearest >= zeros_.roots.data() + firstOwnRoot_;
    // Roots of different factors, such as 0 and an Allee threshold, may be many decades below the box.
    const bool same = (gap < smallestCell && (own || !nearest->simple || gap < 2e-17)) ||
                      (solver_.vanishes(nearest->x) && solver_.joined(nearest->x, root));
    zeros_.mergedRoots = zeros_.mergedRoots || (same && !own);
    return same;
}

void EquilibriumSearch::addPoint(Vector root, bool simple) {
    if (isKnown(root, false) || !problem_.contains(root) || !problem_.isEquilibrium(root)) return;
    if (simple) solver_.polish(root);
    zeros_.roots.push_back({std::move(root), simple});
}

/// Starts take turns: anywhere; close to the low corner, where rare compartments live; free of infection; on
/// a random face. Every fifth holds a coordinate still, to land on sets.
Vector EquilibriumSearch::scatteredStart(int index, Frozen& frozen) {
    std::minstd_rand random(index * 2'654'435'761U + 1);
    random.discard(2);
    const auto uniform = [&] { return static_cast<double>(random()) / std::minstd_rand::modulus; };
    const System& system = problem_.system();
    // Models of like units often rest where all their variables are equal.
    const double diagonal = index % 8 == 0 ? std::fmod(0.7 + 0.618 * index, 1) : -1;
    Vector corner;
    Vector x;
    for (const Range& range : problem_.box()) {
        const bool infected = system.model().variables[system.reduced().kept[x.size()]].infected;
        const bool vanishes = index % 4 == 2 ? infected : index % 4 == 3 && uniform() < 0.5;
        const double fraction = vanishes ? 0 : index % 4 == 1 ? std::pow(uniform(), 4) : 1;
        corner.push_back(std::clamp(0.0, range.low, range.high));
        x.push_back(corner.back() +
                    fraction * (range.at(diagonal < 0 ? uniform() : diagonal) - corner.back()));
    }
    for (int shrink = 0; shrink < 12 && !problem_.contains(x); ++shrink) x = blend(corner, x, 0.7);
    frozen.assign(x.size(), false);
    if (index % 5 == 4) frozen[random() % x.size()] = true;
    return x;
}

bool EquilibriumSearch::scatter(int patience) {
    // With k roots, one that is missing needs some multiple of k starts to turn up.
    constexpr size_t startsPerRoot = 8;
    const size_t before = discoveries();
    Frozen frozen;
    for (size_t index = 0, idle = 0; idle < patience + startsPerRoot * (discoveries() - before); ++index) {
        if (exhausted()) return false;
        const size_t known = discoveries();
        const Vector start = scatteredStart(static_cast<int>(index), frozen);
        solveFrom(start, frozen);
        idle = discoveries() > known ? 0 : idle + 1;
    }
    return true;
}

void EquilibriumSearch::finish() {
    constexpr size_t neighboursTried = 8;
    std::vector<size_t> group(samples_.size());
    std::iota(group.begin(), group.end(), 0);
    for (size_t a = 0; a < samples_.size(); ++a) {
        const auto& [here, dimension] = samples_[a];
        std::vector<std::pair<double, size_t>> strangers;
        for (size_t b = 0; b < samples_.size(); ++b) {
            if (group[a] != group[b] && samples_[b].second == dimension)
                strangers.emplace_back(scaling_.distance(here, samples_[b].first), b);
        }
        std::ranges::sort(strangers);
        size_t tried = 0;
        for (const auto& [distance, b] : strangers) {
            if (group[a] == group[b]) continue;
            if (++tried > neighboursTried) break;
            if (solver_.joined(here, samples_[b].first))
                std::ranges::replace(group, size_t{group[b]}, size_t{group[a]});
        }
    }
    for (size_t leader = 0; leader < samples_.size(); ++leader) {
        ZeroSet::Surface surface{samples_[leader].second, {}};
        for (size_t k = 0; k < samples_.size(); ++k) {
            if (group[k] == leader) surface.samples.push_back(samples_[k].first);
        }
        if (!surface.samples.empty()) zeros_.surfaces.push_back(std::move(surface));
    }
    zeros_.workLeft -= solver_.work();
}

}  // namespace retrato
