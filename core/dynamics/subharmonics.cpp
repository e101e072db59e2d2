#include <algorithm>

#include "core/base/parallel.h"
#include "core/dynamics/bifurcation_type.h"
#include "core/dynamics/cycles.h"
#include "core/dynamics/oscillations.h"
#include "core/numeric/linear_algebra.h"
#include "core/numeric/points.h"

// An orbit of period k is a fixed point of the map taken k times, and is followed like any other.
namespace retrato {
namespace {

constexpr size_t mostSubharmonicBranches = 24;

class SubharmonicSweeper {
public:
    SubharmonicSweeper(const System& system, const Sweep& diagram, const Control& control)
        : system_(system), diagram_(diagram), control_(control), mostTurns_(system.isDriven() ? 4 : 32) {}

    /// `turns` is the period of the orbit that doubles.
    void doubleAt(const Vector& state, double value, int turns) {
        constexpr double aside = 3e-4;
        if (2 * turns > mostTurns_) return;
        const Family single = familyOf(turns);
        const Vector z = single.point(state, value);
        const auto local = single.at(z);
        if (!local) return;
        Matrix shifted = squarePart(local->jacobian);
        for (int i = 0; i < shifted.rows; ++i) shifted(i, i) += 2;
        Vector mode = singularValues(shifted).v.column(shifted.rows - 1);
        mode.push_back(0);
        // The plane of the first solution lies along the old branch, so that it meets only the new one.
        const auto drift = solve(squarePart(local->jacobian), local->jacobian.column(shifted.rows));
        Vector across = mode;
        if (drift) across.back() = dot(*drift, std::span(mode).first(shifted.rows));
        const Family family = familyOf(2 * turns);
        // The orbit may be far smaller than the ranges.
        for (double step = family.forced() ? 10 * aside : aside; step > 1e3 * family.precision(); step /= 8) {
            const auto start = Continuation(family.problem()).correct(moved(z, step, mode), across);
            if (start && std::abs(start->back() - z.back()) < 2e-3 / (turns * turns))
                return follow(family, *start, across, z);
        }
    }

    void followFrom(const Cycle& cycle, double value) {
        const Family family = familyOf(static_cast<int>(cycle.sectionPoints.size()));
        Vector along(family.size() + 1);
        along.back() = 1;
        if (const auto start =
                Continuation(family.problem()).correct(family.point(cycle.state, value), along))
            follow(family, *start, along, {});
    }

    CycleDiagram result;

private:
    Family familyOf(int turns) const {
        return {system_, diagram_.parameter, diagram_.range, diagram_.box, control_, turns};
    }

    static std::vector<Vector> orbitOf(const Family& family, const Vector& z) {
        std::vector<Vector> points{z};
        while (std::ssize(points) < family.turns()) points.push_back(family.image(points.back()).value_or(z));
        return points;
    }

    static CycleExtent extentOf(const Family& family, const Vector& z) {
        CycleExtent extent{family.value(z)};
        for (const Vector& point : orbitOf(family, z)) extent.states.push_back(family.state(point));
        const auto system = family.systemAt(z);
        extent.period = family.turns() * (family.forced() && system ? system->period().value_or(1) : 1);
        extent.bounds = boundsOf(extent.states);
        return extent;
    }

    /// From a point to the one half a period later. It changes sign where the orbit meets one of half the
    /// period.
    static Vector splitOf(const Family& family, const Vector& z) {
        return family.turns() % 2 == 0 ? moved(orbitOf(family, z)[family.turns() / 2], -1, z) : Vector();
    }

    bool isKnown(const Family& family, const Vector& z) const {
        const Continuation continuation(family.problem());
        return std::ranges::any_of(orbitOf(family, z), [&](const Vector& point) {
            return std::ranges::any_of(followed_, [&](const auto& known) {
                return known.first == family.turns() && continuation.covers(known.second, point);
            });
        });
    }

    void keep(const Family& family, const Branch& branch, const std::optional<Vector>& birth) {
        CycleBranch part{.stable = branch.points[0].tests[0] <= 0};
        if (birth) part.extents.push_back(extentOf(family, *birth));
        for (const ContinuationPoint& point : branch.points) {
            part.extents.push_back(extentOf(family, point.z));
            if ((point.tests[0] <= 0) == part.stable) continue;
            result.branches.push_back(part);
            part = {{part.extents.back()}, !part.stable};
        }
        if (part.extents.size() > 1) result.branches.push_back(std::move(part));
    }

    void follow(const Family& family, const Vector& start, const Vector& heading,
                const std::optional<Vector>& birth) {
        using Kind = CycleBifurcation::Kind;
        if (followed_.size() >= mostSubharmonicBranches || !family.inside(start, 1e-9) ||
            isKnown(family, start))
            return;
        ContinuationProblem problem = family.problem();
        problem.mostPoints = family.forced() ? 400 : 3000;
        // Beyond the orbit of half the period, the branch repeats itself with its points swapped.
        problem.revise = [&](Branch& branch, double&) {
            const Vector& last = branch.points.back().z;
            const Vector split = splitOf(family, last);
            if (split.empty() || dot(split, splitOf(family, branch.points[branch.points.size() - 2].z)) > 0)
                return true;
            branch.points.pop_back();
            return false;
        };
        Continuation continuation(problem);
        Branch branch =
            birth ? continuation.followOneWay(start, heading) : continuation.follow(start, heading);
        if (branch.points.size() < 2) return;
        keep(family, branch, birth);
        followed_.emplace_back(family.turns(), branch);
        for (const SignChange& change : branch.changes) {
            const Vector split = splitOf(family, change.at.z);
            if (!family.inside(change.at.z, 1e-9) || change.jumps ||
                (!split.empty() && norm(split) < 1e4 * family.precision()))
                continue;
            const Complex value = family.spectrum(change.at.z, change.at.jacobian)[change.test];
            const Kind kind = std::abs(value.imag()) > 1e-6 ? Kind::NeimarkSacker
                              : value.real() < 0            ? Kind::PeriodDoubling
                                                            : Kind::Fold;
            if (kind == Kind::Fold && !change.turns) continue;
            result.add({kind, extentOf(family, change.at.z)}, diagram_);
            if (kind == Kind::PeriodDoubling)
                doubleAt(family.state(change.at.z), family.value(change.at.z), family.turns());
        }
    }

    const System& system_;
    const Sweep& diagram_;
    Control control_;
    int mostTurns_;
    std::vector<std::pair<int, Branch>> followed_;
};

}  // namespace

CycleDiagram continueSubharmonics(const System& system, const Sweep& diagram, const Control& control) {
    SubharmonicSweeper sweeper(system, diagram, control.quiet());
    for (const Bifurcation& point : diagram.points) {
        if (point.kind == Bifurcation::Kind::PeriodDoubling) sweeper.doubleAt(point.state, point.value, 1);
    }
    // A chaotic map has a window of every period, and only the short ones are of interest.
    const size_t longest = system.isDriven() ? 3 : 6;
    const int count = system.isDriven() ? 3 : 16;
    std::vector<std::vector<Cycle>> found(count + 1);
    const auto valueOf = [&](int k) { return diagram.range.at(0.002 + 0.996 * k / count); };
    parallelFor(count + 1, [&](int k) {
        if (const auto changed = withValue(system, diagram.parameter, valueOf(k)))
            found[k] =
                findCycles(*changed, diagram.box, {},
                           {system.isDriven() ? SearchEffort::Glance : SearchEffort::Rough, control.quiet()})
                    .cycles;
    });
    for (size_t turns = 2; turns <= longest; ++turns) {
        control.progress(static_cast<double>(turns) / static_cast<double>(longest));
        for (int k = 0; k <= count; ++k) {
            for (const Cycle& cycle : found[k]) {
                if (cycle.sectionPoints.size() == turns) sweeper.followFrom(cycle, valueOf(k));
            }
        }
    }
    return std::move(sweeper.result);
}

}  // namespace retrato
