#include <algorithm>
#include <cmath>

#include "core/expression/derivative.h"
#include "core/symbolic/first_integral.h"
#include "core/symbolic/symbolic_system.h"

// A first integral in a model's own names.
namespace retrato {
namespace {

/// ln |u| is written ln u where u cannot be negative.
AtomNames plainLogarithms(SymbolicSystem& system, const std::vector<Ratio>& terms) {
    AtomNames names;
    for (const Ratio& term : terms) {
        for (const AtomPower& part : term.atoms) {
            const Node node = system.graph[part.atom];
            if (node.op != Op::Log || system.graph[node.a].op != Op::Abs) continue;
            const Ratio operand = system.algebra.ratioOf(system.graph[node.a].a);
            Term inner = system.termOf(operand);
            if (system.signs().signOf(operand) <= 0)
                inner = {.kind = Term::Kind::Call, .text = "abs", .children = {inner}};
            names[part.atom] = {.kind = Term::Kind::Call, .text = "ln", .children = {inner}};
        }
    }
    return names;
}

/// βS + βI as β(S + I).
std::vector<Ratio> withCoefficientsShared(SymbolicSystem& system, const std::vector<Ratio>& terms) {
    std::vector<std::pair<Ratio, Ratio>> groups;
    for (const Ratio& term : terms) {
        Ratio fixed{1};
        for (const auto& [factor, exponent] : factorsOf(term)) {
            if (!system.graph.uses(system.algebra.exprOf(factor), Op::Variable))
                fixed = fixed * power(factor, exponent);
        }
        const auto isLinear = [&](const Ratio& part) {
            return system.graph[system.algebra.exprOf(part / fixed / Ratio{part.coefficient})].op ==
                   Op::Variable;
        };
        const auto same = std::ranges::find_if(groups, [&](const auto& group) {
            return factorsOf(group.first / fixed).empty() && !group.first.isZero();
        });
        if (!isLinear(term) || factorsOf(fixed).empty()) {
            groups.emplace_back(Ratio(), term);
        } else if (same == groups.end()) {
            groups.emplace_back(fixed, term);
        } else {
            same->second = same->second + term;
        }
    }
    std::vector<Ratio> shared;
    for (const auto& group : groups) shared.push_back(group.second);
    return shared;
}

/// Whether the change along the flow is 0 in numbers too, at other values of the parameters.
bool isConservedAtSamples(SymbolicSystem& system, Expr integral) {
    int checked = 0;
    for (const SymbolicSystem::Sample& sample : system.samples()) {
        double change = 0;
        double size = 0;
        for (size_t i = 0; i < system.unknowns.size(); ++i) {
            const double part =
                system.valueAt(derivative(system.graph, integral, system.unknowns[i]), sample) *
                system.valueAt(system.algebra.exprOf(system.rates[i]), sample);
            change += part;
            size += std::abs(part);
        }
        if (std::abs(change) > 1e-7 * size) return false;
        if (std::isfinite(change)) ++checked;
    }
    return checked > 0;
}

std::optional<FirstIntegral> findFirstIntegral(const System& of, bool withZeros, const Control& control) {
    SymbolicSystem system(of, withZeros, control);
    std::vector<Ratio> terms = firstIntegral(system.algebra, system.unknowns, system.rates);
    terms = withCoefficientsShared(system, terms);
    const AtomNames names = plainLogarithms(system, terms);
    // Like an energy, it grows with its highest power.
    const auto orderOf = [&](const Ratio& term) {
        int order = 0;
        for (const Expr unknown : system.unknowns)
            order += term.isZero() ? 0 : collect(numerator(term), unknown).rbegin()->first;
        return order;
    };
    if (terms.empty()) return {};
    const Ratio leading = std::ranges::max(terms, {}, [&](const Ratio& term) { return orderOf(term); });
    const Ratio sign{system.termOf(leading, names).kind == Term::Kind::Negate ? -1.0 : 1.0};
    Term written{.kind = Term::Kind::Sum};
    Expr value = Graph::zero;
    for (const Ratio& term : terms) {
        const Term part = system.termOf(term * sign, names);
        std::ranges::copy(part.kind == Term::Kind::Sum ? part.children : std::vector{part},
                          std::back_inserter(written.children));
        value = system.graph.add(value, system.algebra.exprOf(term * sign));
    }
    std::ranges::stable_partition(written.children,
                                  [](const Term& term) { return term.kind != Term::Kind::Negate; });
    if (written.children.size() == 1) written = Term(written.children[0]);
    if (!isConservedAtSamples(system, value)) return {};
    value = system.unabbreviated(value);
    return FirstIntegral{system.graph, {written, written, value}, system.totals, system.zero};
}

}  // namespace

std::optional<FirstIntegral> firstIntegralOf(const System& system, const Control& control) {
    if (system.discrete() || !hasWorking(system.model())) return {};
    for (const bool withZeros : {false, true}) {
        if (withZeros && std::ranges::count(system.parameters(), 0) == 0) break;
        try {
            if (auto found = findFirstIntegral(system, withZeros, control)) return found;
        } catch (const NoShortForm&) {
            continue;
        }
    }
    return {};
}

}  // namespace retrato
