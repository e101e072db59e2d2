#include "core/epidemic/lyapunov.h"

#include <algorithm>
#include <cmath>
#include <random>

#include "core/base/numbers.h"
#include "core/epidemic/infections.h"
#include "core/expression/evaluator.h"

namespace retrato {
namespace {

/// The function is written with this many digits, so a change below `roundedAway` of its terms has no sign.
constexpr int writtenDigits = 7;
constexpr double roundedAway = 1e-5;

Term scaled(double value, Term term) {
    const std::string digits = shortText(value, writtenDigits);
    std::from_chars(digits.data(), digits.data() + digits.size(), value);
    return value == 1 ? term : Term::of(Term::Kind::Product, Term::number(value), std::move(term));
}

/// With F and V per infected head, ρ(FV⁻¹) = 1 at an endemic state, and the left vector makes the infections'
/// terms cancel in V'. Each susceptible class takes the mean weight of the cases that it gives.
Vector volterraWeights(const System& system, const Infections& infections, const Vector& endemic) {
    const auto& [pattern, expressions] = infections.perHead;
    const Vector entries = system.compile(infections.graph, expressions)(endemic);
    const int size = static_cast<int>(infections.infected.size());
    Matrix f(size, size);
    Matrix v(size, size);
    for (size_t k = 0; k < pattern.size(); ++k) {
        f(pattern[k].row, pattern[k].column) = entries[k];
        v(pattern[k].row, pattern[k].column) = entries[pattern.size() + k];
    }
    if (!allFinite(entries)) return {};
    const Vector left = perronVector(f, v, true);
    const Vector incidence = system.compile(infections.graph, infections.incidence)(endemic);
    Vector weights(system.size());
    Vector cases(system.size());
    for (int k = 0; k < size; ++k) {
        weights[infections.infected[k]] = left[k];
        for (const auto& [from, to] : infections.roles.passages) {
            if (to != infections.infected[k] || system.model().variables[from].infected ||
                !(incidence[k] > 0))
                continue;
            cases[from] += incidence[k];
            weights[from] += (left[k] - weights[from]) * incidence[k] / cases[from];
        }
    }
    return weights;
}

}  // namespace

std::optional<LyapunovCandidate> suggestLyapunov(const System& system, const NextGeneration& threshold,
                                                 const Vector& endemic) {
    if (!(threshold.r0 > 0) || threshold.seasonal || threshold.populationGrowth != 0) return {};
    LyapunovCandidate candidate{.equilibrium = threshold.diseaseFree, .weights = Vector(system.size())};
    if (*threshold.r0 <= 1 + 1e-12) {
        const Vector left = perronVector(threshold.f, threshold.v, true);
        for (size_t k = 0; k < left.size(); ++k) candidate.weights[threshold.infected[k]] = left[k];
    } else if (!endemic.empty()) {
        candidate = {LyapunovCandidate::Form::Volterra, endemic,
                     volterraWeights(system, *infectionsOf(system.modelPtr()), endemic)};
    }
    Vector& weights = candidate.weights;
    if (*threshold.r0 > 1 + 1e-12 && endemic.empty()) {
        candidate.form = LyapunovCandidate::Form::Remaining;
        const Roles& roles = infectionsOf(system.modelPtr())->roles;
        for (const auto& [from, to] : roles.passages) {
            if (roles.of[to] == Role::Host && system.model().variables[to].infected)
                weights[from] = weights[to] = 1;
        }
    }
    const double greatest = maxNorm(weights);
    if (!(greatest > 0) || !allFinite(weights)) return {};
    double least = greatest;
    for (double& weight : weights) {
        if (weight < 1e-8 * greatest) weight = 0;
        if (weight > 0) least = std::min(least, weight);
    }
    candidate.written = {.kind = Term::Kind::Sum};
    for (int i = 0; i < system.size(); ++i) {
        weights[i] /= least;
        if (weights[i] == 0) continue;
        Term part = Term::name(system.model().variables[i].name);
        if (candidate.form == LyapunovCandidate::Form::Volterra && endemic[i] > 0) {
            const Term logarithm{.kind = Term::Kind::Call, .text = "ln", .children = {part}};
            part =
                Term::of(Term::Kind::Sum, part, Term::of(Term::Kind::Negate, scaled(endemic[i], logarithm)));
        }
        candidate.written.children.push_back(scaled(weights[i], std::move(part)));
    }
    return candidate;
}

SignSurvey surveyChange(const System& system, const Function& value, const Vector& diseaseFree,
                        const Vector& equilibrium, const Control& control) {
    const Roles& roles = infectionsOf(system.modelPtr())->roles;
    const int size = system.size();
    const Vector most = returnedHome(roles, diseaseFree, diseaseFree);
    const Vector settled = returnedHome(roles, diseaseFree, equilibrium);
    const auto homeOf = [&](int i) { return roles.homes[i].empty() ? -1 : roles.homes[i].front(); };
    std::mt19937 random(1);
    const auto uniform = [&] { return (static_cast<double>(random()) + 0.5) / (std::mt19937::max() + 1.0); };
    Evaluator rate(system.rate());
    Evaluator bounds(system.constraints());
    Evaluator slopes(value.jacobian().values);
    const std::vector<Entry>& pattern = value.jacobian().pattern;
    Vector change(size);
    Vector margins(system.constraints().outputs());
    Vector gradient(pattern.size());
    Vector state(size);

    SignSurvey survey;
    const int draws = std::clamp(20'000 / size, 50, 1000);
    for (int draw = 0; draw < draws; ++draw) {
        control.check();
        Vector shares(size);
        Vector heads(size);
        for (int i = 0; i < size; ++i) {
            state[i] = -std::log(uniform());
            if (homeOf(i) < 0) continue;
            shares[homeOf(i)] += state[i] * roles.weights[i];
        }
        for (int i = 0; i < size; ++i) {
            if (homeOf(i) != i) continue;
            const bool fixed = std::abs(settled[i] - most[i]) <= 1e-6 * most[i];
            heads[i] = most[i] * roles.weights[i] * (fixed ? 1 : uniform());
        }
        const double reach = draw % 2 == 0 ? 1 : std::pow(uniform(), 3);
        for (int i = 0; i < size; ++i) {
            const Range range = system.range(i).value_or(Range{0, 0});
            const double own = homeOf(i) >= 0 ? state[i] * heads[homeOf(i)] / shares[homeOf(i)]
                               : range.low == 0 && range.high > 0 ? range.at(uniform())
                               : equilibrium[i] > 0               ? equilibrium[i] * state[i]
                                                                  : uniform();
            state[i] = equilibrium[i] + reach * (own - equilibrium[i]);
        }
        for (int i = 0; i < size; ++i) {
            if (roles.of[i] == Role::Total) state[i] = 0;
        }
        for (int i = 0; i < size; ++i) {
            if (roles.totalOf[i] >= 0) state[roles.totalOf[i]] += state[i];
        }
        bounds(state.data(), 0, margins.data());
        if (std::ranges::any_of(margins, [](double margin) { return margin < 0; })) continue;
        rate(state.data(), 0, change.data());
        slopes(state.data(), 0, gradient.data());
        double sum = 0;
        double scale = 0;
        for (size_t k = 0; k < pattern.size(); ++k) {
            const int i = pattern[k].column;
            const double part = gradient[k] * (change[i] - (system.discrete() ? state[i] : 0));
            sum += part;
            scale += std::abs(part);
        }
        if (system.discrete()) sum = value(change).front() - value(state).front();
        if (!std::isfinite(sum)) continue;
        ++survey.states;
        // Right beside the equilibrium, its own rounding decides.
        if (std::abs(sum) > roundedAway * scale / reach) ++(sum > 0 ? survey.rising : survey.falling);
    }
    return survey;
}

}  // namespace retrato
