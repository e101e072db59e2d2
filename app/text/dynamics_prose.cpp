#include "app/text/dynamics_prose.h"

#include "app/text/messages.h"
#include "app/text/portrait_prose.h"

namespace retrato {
namespace {

/// "(0.33, 0.29)"; only the first few of many.
Formula placeFormula(const Vector& state) {
    constexpr size_t mostShown = 4;
    std::vector<Formula> values;
    for (size_t i = 0; i < std::min(state.size(), mostShown); ++i) {
        values.push_back(tex::number(std::abs(state[i]) < 1e-9 * maxNorm(state) ? 0 : state[i]));
    }
    if (state.size() > mostShown) values.push_back(tex::text("…"));
    return state.size() == 1 ? values[0] : tex::brackets(tex::list(values));
}

QString hopfName(const Bifurcation& point) {
    if (!point.criticality) return Tr::tr("degenerate Hopf");
    return point.criticality == Bifurcation::Criticality::Supercritical ? Tr::tr("supercritical Hopf")
                                                                        : Tr::tr("subcritical Hopf");
}

QString restingName(const LongRun& regime, bool epidemic) {
    if (regime.equilibria > 2) return Tr::tr("three or more stable equilibria");
    if (regime.equilibria == 2)
        return epidemic ? Tr::tr("two endemic states") : Tr::tr("two stable equilibria");
    if (regime.spiral) return epidemic ? Tr::tr("endemic, in damped waves") : Tr::tr("one stable focus");
    return epidemic ? Tr::tr("endemic") : Tr::tr("one stable equilibrium");
}

}  // namespace

QString cyclesHeading(const System& system) {
    if (system.discrete()) return Tr::tr("Periodic orbits");
    return system.isDriven() ? Tr::tr("Periodic solutions") : Tr::tr("Limit cycles");
}

QString nameOf(const System& system, const Cycle& cycle) {
    if (!cycle.jumps.empty() && !system.isDriven())
        return cycle.stability == Stability::Stable ? Tr::tr("stable cycle through a reset")
                                                    : Tr::tr("unstable cycle through a reset");
    if (cycle.multipliers.empty() && cycle.turns != 0) return Tr::tr("orbit round the circle");
    if (cycle.semistable) return Tr::tr("semi-stable limit cycle");
    const auto choose = [&](const QString& stable, const QString& unstable, const QString& other) {
        if (cycle.stability == Stability::Stable) return stable;
        return cycle.stability == Stability::Unstable ? unstable : other.arg(nameOf(cycle.stability));
    };
    if (system.discrete()) {
        return choose(Tr::tr("stable periodic orbit"), Tr::tr("unstable periodic orbit"),
                      Tr::tr("periodic orbit, %1"));
    }
    if (system.isDriven()) {
        return choose(Tr::tr("stable periodic solution"), Tr::tr("unstable periodic solution"),
                      Tr::tr("periodic solution, %1"));
    }
    return cycle.stability == Stability::Stable ? Tr::tr("stable limit cycle")
                                                : Tr::tr("unstable limit cycle");
}

Formula figuresOf(const Cycle& cycle, int digits) {
    if (cycle.multipliers.empty())
        return tex::sentence(Tr::tr("period %1"), {tex::number(cycle.period, digits + 1)});
    return tex::sentence(
        cycle.multipliers.size() == 1 ? Tr::tr("period %1, multiplier %2")
                                      : Tr::tr("period %1, multipliers %2"),
        {tex::number(cycle.period, digits + 1), spectrumFormula(cycle.multipliers, digits + 1, digits)});
}

Formula limitPhrase(const LimitFinder& finder, const Limit& limit) {
    switch (limit.kind) {
        case Limit::Kind::Equilibrium: {
            const Equilibrium& point = finder.equilibria()[limit.index];
            if (point.eigenvalues.empty())
                return tex::sentence(Tr::tr("the equilibrium %1"), {placeFormula(limit.state)});
            return tex::sentence(Tr::tr("%1 at %2", "a kind of equilibrium, and its place"),
                                 {tex::text(nameOf(point.kind)), placeFormula(limit.state)});
        }
        case Limit::Kind::SaddleLoop: {
            std::vector<Formula> places;
            for (const int saddle : limit.saddles)
                places.push_back(placeFormula(finder.equilibria()[saddle].state));
            return tex::sentence(places.size() == 1
                                     ? Tr::tr("the homoclinic loop of the saddle at %1")
                                     : Tr::tr("the heteroclinic loop through the saddles at %1"),
                                 {tex::list(places)});
        }
        case Limit::Kind::Cycle: {
            const Cycle& cycle = finder.cycles()[limit.index];
            return tex::sentence(Tr::tr("%1 of period %2", "a kind of cycle"),
                                 {tex::text(nameOf(finder.system(), cycle)), tex::number(cycle.period)});
        }
        case Limit::Kind::OtherEquilibrium:
            return tex::sentence(Tr::tr("the equilibrium %1"), {placeFormula(limit.state)});
        case Limit::Kind::Closed:
            return tex::sentence(Tr::tr("the orbit itself, closed with period %1"),
                                 {tex::number(limit.period)});
        case Limit::Kind::Unbounded: return tex::text(Tr::tr("none, as the orbit runs off to infinity"));
        case Limit::Kind::Outside: return tex::text(Tr::tr("none found, as the orbit leaves the ranges"));
        case Limit::Kind::Infeasible:
            return tex::text(Tr::tr("none in the feasible region, which the orbit leaves"));
        case Limit::Kind::Undefined: return tex::text(Tr::tr("none, as the orbit cannot be continued"));
        case Limit::Kind::Undecided: break;
    }
    return tex::text(Tr::tr("undecided, as the orbit did not settle while it was followed"));
}

Formula basinName(const Plane& plane, const Limit& attractor) {
    const Point at = plane.project(attractor.state);
    const Formula place = placeFormula(plane.isLine() ? Vector{at.x} : Vector{at.x, at.y});
    return tex::sentence(attractor.kind == Limit::Kind::Cycle ? Tr::tr("basin of the cycle through %1")
                                                              : Tr::tr("basin of %1"),
                         {place});
}

QString nameOf(const Bifurcation& point) {
    if (point.direction) {
        return point.direction == Bifurcation::Direction::Forward ? Tr::tr("forward bifurcation")
                                                                  : Tr::tr("backward bifurcation");
    }
    return point.kind == Bifurcation::Kind::Hopf && !point.delayed ? hopfName(point) : nameOf(point.kind);
}

QString nameOf(CycleBifurcation::Kind kind) {
    switch (kind) {
        case CycleBifurcation::Kind::Fold: return Tr::tr("fold of cycles");
        case CycleBifurcation::Kind::PeriodDoubling: return nameOf(Bifurcation::Kind::PeriodDoubling);
        case CycleBifurcation::Kind::NeimarkSacker: return nameOf(Bifurcation::Kind::NeimarkSacker);
        case CycleBifurcation::Kind::Homoclinic: return Tr::tr("homoclinic loop");
        case CycleBifurcation::Kind::SaddleNodeOnCycle: break;
    }
    return Tr::tr("saddle-node on a cycle");
}

QString nameOf(CodimensionTwoPoint::Kind kind) {
    if (kind == CodimensionTwoPoint::Kind::Cusp) return Tr::tr("cusp");
    return kind == CodimensionTwoPoint::Kind::Bautin ? Tr::tr("Bautin") : Tr::tr("Bogdanov–Takens");
}

QString nameOf(Bifurcation::Kind kind) {
    switch (kind) {
        case Bifurcation::Kind::Fold: return Tr::tr("fold");
        case Bifurcation::Kind::Transcritical: return Tr::tr("transcritical");
        case Bifurcation::Kind::Pitchfork: return Tr::tr("pitchfork");
        case Bifurcation::Kind::Hopf: return Tr::tr("Hopf");
        case Bifurcation::Kind::PeriodDoubling: return Tr::tr("period doubling");
        case Bifurcation::Kind::NeimarkSacker: return Tr::tr("Neimark–Sacker");
        case Bifurcation::Kind::BorderCollision: return Tr::tr("border collision");
        case Bifurcation::Kind::Degenerate: break;
    }
    return Tr::tr("line of equilibria");
}

QString nameOf(const LongRun& regime, const System& system) {
    const bool epidemic = !system.model().infected().empty();
    QStringList parts;
    if (regime.diseaseFree) parts << Tr::tr("dies out");
    if (regime.set && !epidemic) parts << Tr::tr("a set of equilibria");
    if (regime.set && epidemic) parts << (regime.outbreak ? Tr::tr("one outbreak") : Tr::tr("no outbreak"));
    if (regime.equilibria > 0) parts << restingName(regime, epidemic);
    if (regime.cycles > 0)
        parts << (regime.cycles == 1 ? Tr::tr("a stable cycle") : Tr::tr("several stable cycles"));
    if (parts.isEmpty()) return Tr::tr("no stable equilibrium or cycle in the ranges");
    QString name = parts.takeFirst();
    for (const QString& part : parts) name = Tr::tr("%1 or %2", "attractors that coexist").arg(name, part);
    return name;
}

}  // namespace retrato
