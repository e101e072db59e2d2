#include "core/model/totals.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <random>

#include "core/text/utf8.h"

namespace retrato {
namespace {

/// A few roundings of the running bound: anything larger is a true leak.
constexpr double leakTolerance = 1e-14;
/// A pivot of the scaled samples below this is rounding; what is found is then checked by `leakTolerance`.
constexpr double pivotTolerance = 1e-10;
constexpr int checkSamples = 4;
constexpr size_t mostDenseVariables = 200;
constexpr size_t mostDenseWork = 20'000'000;

/// A value, and the size of the numbers that it was summed from.
struct GenericValue {
    double value = 0;
    double size = 0;
};

bool isGeneric(Op op, double a) {
    constexpr double flatBeyond = 8;
    switch (op) {
        case Op::Exp:
        case Op::Tanh:
        case Op::Sinh:
        case Op::Cosh:
            return std::abs(a) > flatBeyond;
            // clang-format off
        case Op::Sign: case Op::Floor: case Op::Ceil: case Op::Step: case Op::Mod: case Op::Min: case Op::Max:
        case Op::Less: case Op::LessEqual: case Op::Equal: case Op::Abs: return true;
        // clang-format on
        default: return false;
    }
}

GenericValue generic(Op op, double a, double b) {
    const auto squeezed = [](double x) { return std::isfinite(x) ? std::asinh(x) : 0.0; };
    const double weight = op == Op::Min || op == Op::Max ? 1 : std::numbers::sqrt2;
    // Sign is odd and Abs is even, so that what leaves one variable by x − y reaches another by y − x.
    const double phase =
        op == Op::Sign || op == Op::Abs ? std::abs(squeezed(a)) : squeezed(a) + weight * squeezed(b);
    const double value = 0.5 + 0.4 * std::sin(phase + static_cast<int>(op));
    return {op == Op::Sign && a < 0 ? -value : value, 4};
}

GenericValue combine(Op op, GenericValue a, GenericValue b, GenericValue c) {
    const double value =
        op == Op::Select ? a.value * b.value + (1 - a.value) * c.value : apply(op, a.value, b.value);
    if (isGeneric(op, a.value) || !std::isfinite(value)) return generic(op, a.value, b.value);
    switch (op) {
        case Op::Negate:
        case Op::Add:
        case Op::Subtract: return {value, a.size + b.size};
        case Op::Multiply:
        case Op::Scale: return {value, a.size * std::abs(b.value) + b.size * std::abs(a.value)};
        case Op::Divide:
        case Op::Share:
            return {value, b.value == 0 ? 0 : (a.size + std::abs(value) * b.size) / std::abs(b.value)};
        case Op::Select: return {value, (1 + std::abs(a.value)) * (b.size + c.size)};
        default: return {value, std::abs(value) * (a.value == 0 ? 2 : 2 + 2 * a.size / std::abs(a.value))};
    }
}

std::vector<Expr> withResets(const Model& model, std::vector<Expr> roots) {
    for (const Event& event : model.events)
        for (const Assignment& reset : event.resets) roots.push_back(reset.value);
    return roots;
}

/// Evaluates the changes of some variables at pseudo-random points.
class Sampler {
public:
    Sampler(const Model& model, std::vector<Expr> rates)
        : state(model.size()),
          leaves(model.parameters.size() + model.size()),
          model_(model),
          rates_(std::move(rates)),
          nodes_(model.graph.reachable(withResets(model, rates_))),
          samples_(model.graph.size()) {
        for (const Lag& lag : model.lags) past[lag.delay].resize(model.size());
    }

    double draw() { return 0.1 + 0.9 * static_cast<double>(random_()) / std::mt19937::max(); }
    void drawState() {
        std::ranges::generate(state, [&] { return draw(); });
        for (auto& [delay, earlier] : past) std::ranges::generate(earlier, [&] { return draw(); });
    }
    size_t cost() const { return nodes_.size(); }

    void evaluateAnywhere() {
        drawState();
        std::ranges::generate(leaves, [&] { return draw(); });
        evaluate(false);
    }

    /// With `trueLeaves`, what depends on parameters alone takes its true value.
    void evaluate(bool trueLeaves) {
        const double time = 3 * draw();
        for (const Expr e : nodes_) {
            const Node node = model_.graph[e];
            const auto operand = [&](Expr at) { return at < 0 ? GenericValue{} : samples_[at]; };
            if (arity(node.op) == 0) {
                const double value = node.op == Op::Constant ? node.value
                                     : node.op == Op::Time   ? time
                                                             : leafValue(node);
                samples_[e] = {value, std::abs(value)};
                continue;
            }
            samples_[e] = combine(node.op, operand(node.a), operand(node.b), operand(node.c));
            if (!trueLeaves || model_.graph.uses(e, Op::Variable) || model_.graph.uses(e, Op::Time)) continue;
            samples_[e].value =
                apply(node.op, operand(node.a).value, operand(node.b).value, operand(node.c).value);
        }
    }

    GenericValue change(int variable) const {
        const GenericValue rate = samples_[rates_[variable]];
        return model_.discrete
                   ? GenericValue{rate.value - state[variable], rate.size + std::abs(state[variable])}
                   : rate;
    }

    /// An undefined value is no leak: the model is then refused for that reason where it is used.
    bool leaks(const Total& total) const {
        GenericValue sum;
        for (size_t k = 0; k < total.variables.size(); ++k) {
            sum.value += total.weights[k] * change(total.variables[k]).value;
            sum.size += std::abs(total.weights[k]) * change(total.variables[k]).size;
        }
        return std::abs(sum.value) > leakTolerance * sum.size ||
               std::ranges::any_of(model_.events, [&](const Event& event) { return leaks(total, event); });
    }

    bool leaks(const Total& total, const Event& event) const {
        GenericValue sum;
        for (const auto& [variable, value] : event.resets) {
            const auto found = std::ranges::find(total.variables, variable);
            if (found == total.variables.end()) continue;
            const double weight = total.weights[found - total.variables.begin()];
            sum.value += weight * (samples_[value].value - state[variable]);
            sum.size += std::abs(weight) * (samples_[value].size + std::abs(state[variable]));
        }
        return std::abs(sum.value) > leakTolerance * sum.size;
    }

    void dropLeaking(std::vector<Total>& totals) {
        for (int i = 0; i < checkSamples; ++i) {
            evaluateAnywhere();
            std::erase_if(totals, [&](const Total& total) { return leaks(total); });
        }
    }

    Vector state;
    std::map<Expr, Vector> past;  ///< the state at each delay
    Vector leaves;

private:
    double leafValue(const Node& leaf) const {
        if (leaf.op == Op::Parameter) return leaves[leaf.a];
        if (leaf.a < firstLagLeaf) return state[leaf.a];
        const Lag& lag = model_.lags[leaf.a - firstLagLeaf];
        return past.at(lag.delay)[lag.variable];
    }

    const Model& model_;
    std::vector<Expr> rates_;
    std::vector<Expr> nodes_;
    std::vector<GenericValue> samples_;
    std::mt19937 random_{1};
};

void subtractMultiple(Vector& row, double factor, const Vector& other) {
    for (size_t j = 0; j < row.size(); ++j) row[j] -= factor * other[j];
}

/// A basis of the null space by Gauss–Jordan elimination; each vector has a 1 where the others have 0.
std::vector<Vector> nullSpace(std::vector<Vector> rows, size_t columns) {
    std::vector<Vector> basis;
    std::vector<size_t> pivots;
    for (size_t column = 0; column < columns; ++column) {
        const auto first = rows.begin() + std::ssize(pivots);
        const auto best = std::ranges::max_element(first, rows.end(), {},
                                                   [&](const Vector& row) { return std::abs(row[column]); });
        if (std::abs((*best)[column]) < pivotTolerance) {
            Vector& vector = basis.emplace_back(columns);
            vector[column] = 1;
            for (size_t k = 0; k < pivots.size(); ++k) vector[pivots[k]] = -rows[k][column];
            continue;
        }
        std::iter_swap(first, best);
        const double pivot = (*first)[column];
        for (double& entry : *first) entry /= pivot;
        for (Vector& row : rows)
            if (&row != &*first) subtractMultiple(row, row[column], *first);
        pivots.push_back(column);
    }
    return basis;
}

/// Cancels negative weights with other vectors, which overlapping sums need (an enzyme and its complex).
void makePositive(std::vector<Vector>& basis) {
    constexpr double noise = 1e-7;
    const auto clean = [](Vector& vector) {
        std::ranges::replace_if(vector, [](double w) { return std::abs(w) < noise; }, 0.0);
    };
    std::ranges::for_each(basis, clean);
    for (int pass = 0; pass < 2; ++pass) {
        for (Vector& vector : basis) {
            for (size_t j = 0; j < vector.size(); ++j) {
                if (vector[j] >= 0) continue;
                const auto helper = std::ranges::find_if(
                    basis, [&](const Vector& other) { return other[j] > 0 && std::ranges::min(other) >= 0; });
                if (helper != basis.end()) subtractMultiple(vector, vector[j] / (*helper)[j], *helper);
                clean(vector);
            }
        }
    }
}

/// The nearby fraction with a small denominator, which is what the weight was before rounding.
double tidyWeight(double weight) {
    constexpr int mostDenominator = 1000;
    constexpr double slack = 1e-7;
    for (int denominator = 1; denominator <= mostDenominator; ++denominator) {
        const double rational = std::round(weight * denominator) / denominator;
        if (std::abs(rational - weight) < slack * weight) return rational;
    }
    return weight;
}

/// A basis of the conserved sums, with weights of either sign.
std::vector<Total> weightedCandidates(Sampler& sampler, const std::vector<int>& variables) {
    const size_t count = variables.size();
    std::vector<Vector> rows(2 * count + checkSamples, Vector(count));
    Vector scales(count);
    for (Vector& row : rows) {
        sampler.evaluateAnywhere();
        for (size_t j = 0; j < count; ++j) {
            row[j] = sampler.change(variables[j]).value;
            scales[j] = std::max(scales[j], std::abs(row[j]));
        }
    }
    std::ranges::replace(scales, 0.0, 1.0);
    for (Vector& row : rows) std::ranges::transform(row, scales, row.begin(), std::divides());
    std::vector<Vector> basis = nullSpace(std::move(rows), count);
    makePositive(basis);

    std::vector<Total> totals;
    for (const Vector& vector : basis) {
        Total& total = totals.emplace_back();
        for (size_t j = 0; j < count; ++j) {
            if (vector[j] == 0) continue;
            total.variables.push_back(variables[j]);
            total.weights.push_back(vector[j] / scales[j]);
        }
        if (total.weights.empty()) continue;
        const double least =
            std::abs(std::ranges::min(total.weights, {}, [](double w) { return std::abs(w); }));
        for (double& weight : total.weights)
            weight = std::copysign(tidyWeight(std::abs(weight) / least), weight);
    }
    return totals;
}

std::vector<Total> plainCandidates(const Model& model, const std::vector<int>& variables) {
    std::vector<std::pair<int, int>> links;
    for (const Flow& flow : model.flows)
        if (flow.from >= 0 && flow.to >= 0 && !flow.travel) links.emplace_back(flow.from, flow.to);
    const std::vector<int> groups = linkedGroups(model.size(), links);
    std::map<int, Total> byGroup;
    for (const int variable : variables) {
        Total& total = byGroup[model.variables[variable].compartment ? groups[variable] : -1];
        total.variables.push_back(variable);
        total.weights.push_back(1);
    }
    std::vector<Total> totals;
    for (auto& [group, total] : byGroup) totals.push_back(std::move(total));
    return totals;
}

/// Scales the state to the totals, then meets each exactly through a variable of its own.
void putOnTotals(const Model& model, const Vector& levels, Vector& state) {
    const std::vector<int> counts = memberships(model.totals, model.size());
    for (const bool exactly : {false, true}) {
        for (size_t i = 0; i < model.totals.size(); ++i) {
            const Total& total = model.totals[i];
            double sum = 0;
            size_t own = 0;
            for (size_t k = 0; k < total.variables.size(); ++k) {
                sum += total.weights[k] * state[total.variables[k]];
                if (counts[total.variables[k]] == 1) own = k;
            }
            if (exactly)
                state[total.variables[own]] += (levels[i] - sum) / total.weights[own];
            else if (levels[i] > 0)
                for (const int variable : total.variables) state[variable] *= levels[i] / sum;
        }
    }
}

}  // namespace

std::vector<Expr> ratesOf(const Model& model) {
    std::vector<Expr> rates;
    for (const Variable& variable : model.variables) rates.push_back(variable.rate);
    return rates;
}

std::vector<Expr> delayedRatesOf(const Model& model) {
    std::vector<Expr> rates;
    for (const Variable& variable : model.variables) rates.push_back(variable.delayedRate);
    return rates;
}

void markAlwaysKept(Model& model) {
    Sampler sampler(model, delayedRatesOf(model));
    for (int i = 0; i < checkSamples && !model.totals.empty(); ++i) {
        sampler.evaluateAnywhere();
        for (Total& total : model.totals) total.always = total.always && !sampler.leaks(total);
    }
}

int firstTotalNotKept(const Model& model, const Vector& leaves, const Vector& levels) {
    if (std::ranges::all_of(model.totals, &Total::always)) return -1;
    Sampler sampler(model, delayedRatesOf(model));
    sampler.leaves = leaves;
    for (int i = 0; i < checkSamples; ++i) {
        sampler.drawState();
        putOnTotals(model, levels, sampler.state);
        for (auto& [delay, earlier] : sampler.past) putOnTotals(model, levels, earlier);
        sampler.evaluate(true);
        const auto leaking = std::ranges::find_if(
            model.totals, [&](const Total& total) { return !total.always && sampler.leaks(total); });
        if (leaking != model.totals.end()) return static_cast<int>(leaking - model.totals.begin());
    }
    return -1;
}

std::vector<Total> findTotals(const Model& model, const std::vector<int>& variables,
                              const std::vector<Expr>& rates) {
    Sampler sampler(model, rates);
    const bool dense =
        variables.size() <= mostDenseVariables && variables.size() * sampler.cost() <= mostDenseWork;
    std::vector<Total> totals =
        dense ? weightedCandidates(sampler, variables) : plainCandidates(model, variables);
    // Clocks that happen to run in step are no population.
    const auto reacts = [&](int variable) { return model.graph.uses(rates[variable], Op::Variable); };
    std::erase_if(totals, [&](const Total& total) {
        return total.variables.size() < 2 || std::ranges::min(total.weights) < 0 ||
               std::ranges::none_of(total.variables, reacts);
    });
    sampler.dropLeaking(totals);
    return totals;
}

std::vector<Total> findSumVariables(const Model& model) {
    Sampler sampler(model, delayedRatesOf(model));
    std::vector<int> variables(model.size());
    std::iota(variables.begin(), variables.end(), 0);
    if (variables.size() > mostDenseVariables || variables.size() * sampler.cost() > mostDenseWork) return {};
    std::vector<Total> sums = weightedCandidates(sampler, variables);
    std::erase_if(sums, [](Total& sum) {
        if (std::ranges::count(sum.weights, 1) == 1)
            std::ranges::transform(sum.weights, sum.weights.begin(), std::negate());
        const auto parts = std::ranges::count(sum.weights, 1);
        return parts < 2 || std::ranges::count(sum.weights, -1) != 1 || parts + 1 != std::ssize(sum.weights);
    });
    sampler.dropLeaking(sums);
    return sums;
}

std::vector<int> memberships(const std::vector<Total>& totals, int variableCount) {
    std::vector<int> counts(variableCount);
    for (const Total& total : totals)
        for (const int variable : total.variables) ++counts[variable];
    return counts;
}

bool eachHasOwnVariable(const std::vector<Total>& totals, int variableCount) {
    const std::vector<int> counts = memberships(totals, variableCount);
    return std::ranges::all_of(totals, [&](const Total& total) {
        return std::ranges::any_of(total.variables, [&](int variable) { return counts[variable] == 1; });
    });
}

std::vector<int> linkedGroups(int count, const std::vector<std::pair<int, int>>& links) {
    std::vector<int> parents(count);
    std::iota(parents.begin(), parents.end(), 0);
    const auto root = [&](int item) {
        while (parents[item] != item) item = parents[item] = parents[parents[item]];
        return item;
    };
    for (const auto& [a, b] : links) {
        const int first = root(a);
        const int second = root(b);
        parents[std::max(first, second)] = std::min(first, second);
    }
    for (int item = 0; item < count; ++item) parents[item] = root(item);
    return parents;
}

std::string sumText(const Model& model, const Total& total) {
    constexpr size_t mostTerms = 12;
    std::vector<std::string> terms;
    for (size_t k = 0; k < std::min(total.variables.size(), mostTerms); ++k)
        terms.push_back((total.weights[k] == 1 ? "" : toText(total.weights[k]) + " ") +
                        model.variables[total.variables[k]].name);
    if (total.variables.size() > mostTerms) terms.emplace_back("…");
    return join(terms, " + ");
}

}  // namespace retrato
