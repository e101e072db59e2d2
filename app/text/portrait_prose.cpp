#include "app/text/portrait_prose.h"

#include <algorithm>

#include "app/text/messages.h"

namespace retrato {
namespace {

constexpr size_t mostNamedVariables = 8;
constexpr size_t mostStretches = 6;

Range rangeOf(const std::vector<Vector>& points, size_t variable) {
    const auto [low, high] = std::ranges::minmax(points, {}, [&](const Vector& x) { return x[variable]; });
    return {low[variable], high[variable]};
}

/// A variable that only rises or only falls along a curve, and so can name its parts; −1 if there is none.
int markerOf(const EquilibriumSet& set) {
    for (size_t i = 0; i < set.points.front().size(); ++i) {
        const auto value = [&](const Vector& x) { return x[i]; };
        const bool monotone = std::ranges::is_sorted(set.points, std::less(), value) ||
                              std::ranges::is_sorted(set.points, std::greater(), value);
        if (monotone && value(set.points.front()) != value(set.points.back())) return static_cast<int>(i);
    }
    return -1;
}

QString wholeVerdict(Stability stability) {
    if (stability == Stability::Stable) return Tr::tr("attracts nearby orbits");
    if (stability == Stability::Unstable) return Tr::tr("repels nearby orbits");
    return Tr::tr("neither attracts nor repels to first order");
}

QString partialVerdict(Stability stability) {
    if (stability == Stability::Stable) return Tr::tr("attracts where %1");
    return stability == Stability::Unstable ? Tr::tr("repels where %1") : Tr::tr("is undecided where %1");
}

/// The points from `first` to `last` of a curve, as bounds on a variable; the curve's own ends are not said.
Formula boundsFormula(const Formula& name, const EquilibriumSet& set, int variable, size_t first,
                      size_t last) {
    std::optional<double> low;
    std::optional<double> high;
    if (first > 0) low = set.points[first - 1][variable];
    if (last + 1 < set.points.size()) high = set.points[last + 1][variable];
    if (set.points.front()[variable] > set.points.back()[variable]) std::swap(low, high);
    if (!high) return name + tex::op(">") + tex::number(*low);
    return (low ? tex::number(*low) + tex::op("<") : Formula()) + name + tex::op("<") + tex::number(*high);
}

QString functionReason(const Equilibrium& point) {
    const Criterion criterion = point.reason.criterion;
    const QString function = criterion == Criterion::Energy         ? Tr::tr("The energy")
                             : criterion == Criterion::SumOfSquares ? Tr::tr("A sum of squares")
                                                                    : Tr::tr("The model's Lyapunov function");
    if (point.stability == Stability::Unstable)
        return Tr::tr("%1 grows along nearby orbits, wherever it was sampled.").arg(function);
    return (point.reason.laSalle ? Tr::tr("%1 never grows along nearby orbits, wherever it was sampled, and "
                                          "no orbit keeps it constant (LaSalle).")
                                 : Tr::tr("%1 falls along nearby orbits, wherever it was sampled."))
        .arg(function);
}

QString centreReason(const Reason& reason) {
    const QString fact = reason.criterion == Criterion::Energy
                             ? Tr::tr("Orbits keep to the closed levels of the energy")
                         : reason.criterion == Criterion::Reversibility
                             ? Tr::tr("A reflection reverses the flow, so the orbits close")
                             : Tr::tr("Orbits keep to the closed levels of a first integral");
    return (reason.grounds == Grounds::Identity ? Tr::tr("%1: shown by an identity.")
                                                : Tr::tr("%1: checked at sample points."))
        .arg(fact);
}

}  // namespace

QString reasonOf(const Equilibrium& equilibrium) {
    if (equilibrium.beyondEvent)
        return Tr::tr(
            "The condition of an event holds here, so orbits from where it fails are reset on the way.");
    if (equilibrium.stability == Stability::Undecided)
        return equilibrium.floquet ? QString() : Tr::tr("No test decided its stability.");
    const bool stable = equilibrium.stability == Stability::Stable;
    switch (equilibrium.reason.criterion) {
        case Criterion::Eigenvalues: return {};
        case Criterion::Signs:
            return stable ? Tr::tr("Motion is towards it from each side.")
                          : Tr::tr("Motion is away from it on at least one side.");
        case Criterion::CentreManifold:
            return stable ? Tr::tr("The leading term on the centre manifold attracts.")
                          : Tr::tr("The leading term on the centre manifold repels.");
        case Criterion::LyapunovCoefficient:
            return stable ? Tr::tr("The first Lyapunov coefficient is negative: orbits spiral in.")
                          : Tr::tr("The first Lyapunov coefficient is positive: orbits spiral out.");
        case Criterion::Index:
            return stable
                       ? Tr::tr(
                             "One direction decays and the index is 1, as shown by intervals: it is a node.")
                       : Tr::tr("Its index is not 1, as shown by intervals, so some orbits leave it.");
        case Criterion::InvariantRays:
            return stable
                       ? Tr::tr("At this kink, the linear pieces move inwards on every ray that they keep.")
                       : Tr::tr("At this kink, a linear piece moves outwards along a ray.");
        case Criterion::ReturnMap:
            return stable ? Tr::tr(
                                "At this kink, a turn through the linear pieces ends nearer, as found "
                                "numerically.")
                          : Tr::tr(
                                "At this kink, a turn through the linear pieces ends further out, as found "
                                "numerically.");
        case Criterion::Sliding: return Tr::tr("It lies on a switch whose two sides cancel (Filippov).");
        default:
            return equilibrium.stability == Stability::Neutral ? centreReason(equilibrium.reason)
                                                               : functionReason(equilibrium);
    }
}

Formula stateFormula(const Model& model, const Vector& state, int digits) {
    std::vector<Formula> names;
    std::vector<Formula> values;
    for (size_t i = 0; i < std::min(state.size(), mostNamedVariables); ++i) {
        names.push_back(tex::name(model.variables[i].name));
        values.push_back(tex::number(state[i], digits));
    }
    if (state.size() == 1) return tex::equals(names.front(), values.front());
    if (state.size() <= 3)
        return tex::equals(tex::brackets(tex::list(names)), tex::brackets(tex::list(values)));
    std::ranges::transform(names, values, values.begin(), tex::equals);
    if (state.size() > mostNamedVariables) values.push_back(tex::text("…"));
    return tex::list(values);
}

QString roleOf(const Model& model, const Vector& state) {
    const std::vector<int> infected = model.infected();
    if (infected.empty()) return {};
    const double noise = 1e-14 * maxNorm(state);
    if (std::ranges::any_of(infected, [&](int i) { return state[i] < -noise; })) return {};
    const bool endemic = std::ranges::any_of(infected, [&](int i) { return state[i] > noise; });
    return endemic ? Tr::tr("endemic") : Tr::tr("disease-free");
}

QString titleOf(const Model& model, const Equilibrium& equilibrium) {
    const QString role = roleOf(model, equilibrium.state);
    return role.isEmpty() ? nameOf(equilibrium)
                          : Tr::tr("%1: %2", "role: kind").arg(role, nameOf(equilibrium));
}

Formula spectrumSentence(const Equilibrium& equilibrium, int most, int digits) {
    if (equilibrium.delayed) {
        if (equilibrium.eigenvalues.empty())
            return tex::text(Tr::tr("Its characteristic roots were not worked out."));
        return tex::sentence(
            Tr::tr("rightmost roots %1"),
            {spectrumFormula(equilibrium.eigenvalues, std::min(most, digits > 3 ? 6 : 2), digits)});
    }
    if (equilibrium.eigenvalues.empty()) {
        return tex::text(equilibrium.floquet
                             ? Tr::tr("The Floquet multipliers are beyond what can be computed.")
                             : Tr::tr("It has no linearisation to be judged by."));
    }
    const Formula values = spectrumFormula(equilibrium.eigenvalues, most, digits);
    return equilibrium.floquet ? tex::sentence(Tr::tr("Floquet multipliers %1"), {values})
                               : tex::equals(tex::name("λ"), values);
}

std::vector<Formula> detailsOf(const System& system, const Equilibrium& equilibrium, int most, int digits) {
    std::vector<Formula> lines;
    if (equilibrium.reason.criterion != Criterion::Sliding)
        lines.push_back(spectrumSentence(equilibrium, most, digits));
    const bool turns = !equilibrium.eigenvalues.empty() && equilibrium.eigenvalues.front().imag() != 0;
    if (const auto period = oscillationPeriod(system, equilibrium); period && turns) {
        lines.push_back(tex::sentence(equilibrium.kind == Kind::StableFocus
                                          ? Tr::tr("damped oscillations of period %1")
                                          : Tr::tr("small oscillations of period %1"),
                                      {tex::number(*period, digits)}));
    }
    if (const QString reason = reasonOf(equilibrium); !reason.isEmpty()) lines.push_back(tex::text(reason));
    return lines;
}

Formula clauseFormula(const Clause& clause) {
    std::vector<Formula> settings;
    for (const Equation& equation : clause.assignments) {
        const Formula left = tex::term(equation.left);
        const Formula right = tex::term(equation.right);
        const bool event = clause.keyword != "noise" && clause.keyword != "history";
        settings.push_back(event ? left + tex::op("→") + right : tex::equals(left, right));
    }
    const QString pattern = clause.keyword == "when"    ? Tr::tr("when %1: %2")
                            : clause.keyword == "at"    ? Tr::tr("at time %1: %2")
                            : clause.keyword == "every" ? Tr::tr("every %1: %2")
                            : clause.keyword == "noise" ? Tr::tr("noise: %2")
                                                        : Tr::tr("before the start: %2");
    const Formula head = clause.head ? tex::term(*clause.head) : Formula();
    return tex::sentence(pattern, {head, tex::list(settings)});
}

std::vector<Formula> rulesOf(const Model& model) {
    std::vector<Formula> lines;
    for (const Equation& equation : model.equations)
        lines.push_back(tex::equals(tex::term(equation.left), tex::term(equation.right)));
    for (const Clause& clause : model.clauses) lines.push_back(clauseFormula(clause));
    return lines;
}

QString pseudoTitleOf(const Equilibrium& equilibrium) {
    return Tr::tr("pseudo-equilibrium, %1").arg(nameOf(equilibrium.stability));
}

Formula titleOf(const Model& model, const EquilibriumSet& set) {
    std::vector<Formula> fixed;
    for (size_t i = 0; i < model.variables.size() && fixed.size() < mostNamedVariables; ++i) {
        const Range range = rangeOf(set.points, i);
        if (range.width() > 1e-9 * std::abs(range.low)) continue;
        fixed.push_back(tex::equals(tex::name(model.variables[i].name), tex::number(range.low)));
    }
    if (set.sliding && set.dimension == 1) {
        const auto [first, last] = std::minmax(set.points.front(), set.points.back());
        return tex::sentence(Tr::tr("equilibria held on a switch, from %1 to %2"),
                             {stateFormula(model, first), stateFormula(model, last)});
    }
    if (set.dimension == 1 && !fixed.empty())
        return tex::sentence(Tr::tr("curve of equilibria with %1"), {tex::list(fixed)});
    if (set.dimension == 1) {
        const bool closed = set.points.front() == set.points.back();
        return tex::text(closed ? Tr::tr("closed curve of equilibria") : Tr::tr("curve of equilibria"));
    }
    return tex::sentence(fixed.empty() ? Tr::tr("set of equilibria of dimension %1")
                                       : Tr::tr("set of equilibria of dimension %1 with %2"),
                         {tex::number(set.dimension), tex::list(fixed)});
}

std::vector<std::pair<Stability, Formula>> stretchesOf(const Model& model, const EquilibriumSet& set) {
    const bool attracts = std::ranges::count(set.stability, Stability::Stable) > 0;
    const bool repels = std::ranges::count(set.stability, Stability::Unstable) > 0;
    if (!attracts || !repels) {
        const Stability all = attracts ? Stability::Stable
                              : repels ? Stability::Unstable
                                       : Stability::Undecided;
        return {{all, tex::text(wholeVerdict(all))}};
    }
    const int variable = set.dimension == 1 ? markerOf(set) : -1;
    std::vector<std::pair<Stability, Formula>> stretches;
    for (size_t first = 0, last = 0; variable >= 0 && first < set.points.size(); first = ++last) {
        const Stability here = set.stability[first];
        while (last + 1 < set.points.size() && set.stability[last + 1] == here) ++last;
        if (here == Stability::Undecided && last <= first + 1) continue;
        const Formula bounds =
            boundsFormula(tex::name(model.variables[variable].name), set, variable, first, last);
        stretches.emplace_back(here, tex::sentence(partialVerdict(here), {bounds}));
    }
    if (!stretches.empty() && stretches.size() <= mostStretches) return stretches;
    return {{Stability::Undecided, tex::text(Tr::tr("attracts in some parts and repels in others"))}};
}

QString completenessOf(const Equilibria& equilibria, bool consistent) {
    const bool proven = equilibria.proven && consistent;
    if (equilibria.points.empty() && equilibria.sets.empty() && equilibria.pseudo.empty()) {
        return proven ? Tr::tr("Interval arithmetic shows that the ranges hold no equilibrium.")
                      : Tr::tr("No equilibrium was found in the ranges.");
    }
    return proven ? Tr::tr("Interval arithmetic shows that the ranges hold no others.")
                  : Tr::tr("Found by a numerical search, which does not rule out others.");
}

QString verdictOf(const DulacResult& result) {
    using Verdict = DulacResult::Verdict;
    switch (result.verdict) {
        case Verdict::BothSigns: return Tr::tr("Inconclusive: the weighted divergence takes both signs.");
        case Verdict::Vanishes: return Tr::tr("Inconclusive: the weighted divergence is zero over an area.");
        case Verdict::Singular:
            return Tr::tr("Inconclusive: the weight or the field is not smooth inside the region.");
        case Verdict::Holed:
            return Tr::tr("Inconclusive: the region may have a hole, which a cycle could surround.");
        case Verdict::Refuted:
            return Tr::tr("Inconclusive: the samples had one sign, but a closed orbit was found.");
        case Verdict::NoCycles: break;
    }
    if (result.proven)
        return Tr::tr("No cycles: the weighted divergence keeps one sign, as shown by intervals.");
    if (result.sampledFraction < 0.01) {
        return Tr::tr(
            "No cycles: the weighted divergence keeps one sign, shown by intervals on over 99% of the "
            "region and only sampled on the rest.");
    }
    return Tr::tr(
        "No cycles, if the samples are right: the weighted divergence had one sign wherever it was tried.");
}

}  // namespace retrato
