#include "core/model/system.h"

#include <algorithm>
#include <cmath>

#include "core/base/lazy.h"
#include "core/base/numbers.h"
#include "core/model/axes.h"
#include "core/model/faults.h"
#include "core/model/resolver.h"
#include "core/model/scope.h"
#include "core/model/totals.h"
#include "core/text/utf8.h"

namespace retrato {
namespace {

constexpr Range usualTimeSpan{0, 50};
constexpr Range usualRange{-5, 5};
/// Starting values typed to nine digits are on their total.
constexpr double levelTolerance = 1e-9;

/// Enough to show by how much a total is missed.
constexpr int levelDigits = 12;

Range checked(Range range, const std::string& name, Place place) {
    if (range.low < range.high && std::isfinite(range.width())) return range;
    throw InputError(ModelFault::EmptyRange, place,
                     {name, shortText(range.low, levelDigits), shortText(range.high, levelDigits)});
}

double sumOf(const Total& total, const Vector& state) {
    double sum = 0;
    for (size_t k = 0; k < total.variables.size(); ++k) sum += total.weights[k] * state[total.variables[k]];
    return sum;
}

bool isOn(const Total& total, const Vector& state, double level) {
    double size = std::abs(level);
    for (const int variable : total.variables) size = std::max(size, std::abs(state[variable]));
    return std::abs(sumOf(total, state) - level) <= levelTolerance * size;
}

/// The least, if it is a small multiple of the longest.
std::optional<double> commonMultiple(const Vector& periods) {
    constexpr int mostMultiples = 12;
    for (int count = 1; count <= mostMultiples; ++count) {
        const double whole = count * std::ranges::max(periods);
        const auto divides = [&](double part) {
            return std::abs(std::remainder(whole, part)) < 1e-12 * whole;
        };
        if (std::ranges::all_of(periods, divides)) return whole;
    }
    return {};
}

}  // namespace

struct System::Parts {
    ModelPtr model;
    Values values;
    Vector parameters;
    Vector start;
    Vector levels;
    Range timeSpan = usualTimeSpan;
    Range wholeSpan = usualTimeSpan;
    std::optional<double> period;
    std::vector<std::optional<Range>> statedRanges;
    std::vector<std::optional<Range>> ranges;
    AxisVariables axes;
    Vector delays;
    Lazy<Function> rate;
    Lazy<Function> delayedRate;
    Lazy<Function> history;
    Lazy<std::vector<CompiledEvent>> events;
    Lazy<Function> constraints;
    Lazy<Reduced> reduced;

    void settleStart(Resolver& resolver);
    void settleTotals(Resolver& resolver);
    void settleRanges(Resolver& resolver);
    void settleTimes(Resolver& resolver);
    void settleSpan(std::optional<Range> stated, Resolver& resolver);
    bool startStated(const Variable& variable) const {
        return variable.start || values.starts.contains(variable.name) ||
               values.starts.contains(variable.base);
    }
    void rangesFromTotal(const Total& total, double level, std::vector<std::optional<Range>>& bounds) const;
    /// The positions in `total` of the variables that are its own, the best one to remove first.
    std::vector<size_t> spares(const Total& total, const std::vector<int>& counts) const;
    void requireLevels() const;
};

void System::Parts::settleStart(Resolver& resolver) {
    for (int i = 0; i < model->size(); ++i) start.push_back(resolver.number(resolver.start(i)));
    for (int i = 0; i < model->size(); ++i)
        if (!std::isfinite(start[i]))
            throw InputError(ModelFault::NotFinite, model->scope->startPlaces[i],
                             {model->variables[i].name + "(0)"});
}

void System::Parts::settleTotals(Resolver& resolver) {
    for (const Total& total : model->totals) levels.push_back(resolver.number(resolver.level(total)));
    Vector leaves = parameters;
    leaves.insert(leaves.end(), start.begin(), start.end());
    if (const int i = firstTotalNotKept(*model, leaves, levels); i >= 0)
        throw InputError(model->hasEvents() ? ModelFault::EventBreaksTotal : ModelFault::TotalNotKept,
                         model->totals[i].place,
                         {sumText(*model, model->totals[i]), shortText(levels[i], levelDigits)});

    // A compartment cannot take a negative remainder, so without it the starting values overshoot.
    Vector possible = start;
    for (int i = 0; i < model->size(); ++i) {
        const Variable& variable = model->variables[i];
        if (!variable.compartment || start[i] >= 0) continue;
        const bool given = values.starts.contains(variable.name) || values.starts.contains(variable.base);
        if (given || variable.start)
            throw InputError(ModelFault::NegativeStart, given ? Place{} : model->scope->startPlaces[i],
                             {variable.name, shortText(start[i], levelDigits)});
        possible[i] = 0;
    }
    start = std::move(possible);
    for (const Total& total : model->scope->startTotals) {
        const double level = resolver.number(resolver.level(total));
        if (!isOn(total, start, level))
            throw InputError(ModelFault::TotalMissed, total.place,
                             {sumText(*model, total), shortText(sumOf(total, start), levelDigits),
                              shortText(level, levelDigits)});
    }
}

/// A sum that was only found bounds plain variables if they look like a population.
void System::Parts::rangesFromTotal(const Total& total, double level,
                                    std::vector<std::optional<Range>>& bounds) const {
    if (!(level > 0) || std::ranges::any_of(total.variables, [&](int v) { return start[v] < 0; })) return;
    const bool population =
        total.place.line > 0 || level > usualRange.high ||
        std::ranges::any_of(total.variables, [&](int v) { return model->variables[v].infected; });
    for (size_t k = 0; k < total.variables.size(); ++k) {
        if (!population && !model->variables[total.variables[k]].compartment) continue;
        std::optional<Range>& bound = bounds[total.variables[k]];
        const double most = level / total.weights[k];
        bound = Range{0, bound ? std::min(bound->high, most) : most};
    }
}

/// x(0) is the value at 0 if the span begins earlier, and else at its beginning, which may be a year.
void System::Parts::settleSpan(std::optional<Range> stated, Resolver& resolver) {
    wholeSpan = stated.value_or(usualTimeSpan);
    double from = wholeSpan.low;
    if (model->startTime)
        from = resolver.number(resolver.resolve(*model->startTime));
    else if (from < 0 && std::ranges::any_of(model->variables, [&](auto& v) { return startStated(v); }))
        from = 0;
    const double to = from < wholeSpan.high ? wholeSpan.high : from + wholeSpan.width();
    timeSpan = checked({from, to}, model->independent, model->scope->timePlace);
    // A map cannot run backwards.
    if ((model->discrete && from > wholeSpan.low) || (!stated && (from < 0 || to > wholeSpan.high)))
        wholeSpan = timeSpan;
}

void System::Parts::settleRanges(Resolver& resolver) {
    const auto number = [&](Expr e) { return resolver.number(resolver.resolve(e)); };
    const auto stated = [&](const std::string& name, const std::string& base,
                            const std::optional<RangeExpr>& written, Place place) {
        auto given = values.ranges.find(name);
        if (given == values.ranges.end()) given = values.ranges.find(base);
        if (given != values.ranges.end()) return std::optional(checked(given->second, name, {}));
        return written ? std::optional(checked({number(written->low), number(written->high)}, name, place))
                       : std::nullopt;
    };
    settleSpan(stated("t", "t", model->timeSpan, model->scope->timePlace), resolver);
    if (const double length = model->period ? number(*model->period) : 0; length > 0 && std::isfinite(length))
        period = length;

    ranges.resize(model->size());
    for (size_t i = 0; i < levels.size(); ++i) rangesFromTotal(model->totals[i], levels[i], ranges);
    for (int i = 0; i < model->size(); ++i) {
        const Variable& variable = model->variables[i];
        statedRanges.push_back(
            stated(variable.name, variable.base, variable.range, model->scope->rangePlaces[i]));
        if (statedRanges[i]) ranges[i] = statedRanges[i];
        if (!ranges[i] && !variable.compartment) ranges[i] = usualRange;
    }
}

void System::Parts::settleTimes(Resolver& resolver) {
    for (const Lag& lag : model->lags) {
        const double delay = delays.emplace_back(resolver.number(resolver.resolve(lag.delay)));
        if (!(delay >= 0) || !std::isfinite(delay))
            throw InputError(ModelFault::NegativeDelay, lag.place,
                             {model->variables[lag.variable].base, shortText(delay, levelDigits)});
    }
    Vector pulses;
    for (const Event& event : model->events) {
        if (event.kind == Event::Kind::When) continue;
        const double time = resolver.number(resolver.resolve(event.trigger));
        const bool repeats = event.kind == Event::Kind::Every;
        if (!std::isfinite(time))
            throw InputError(ModelFault::NotFinite, event.place, {repeats ? "every" : "at"});
        if (repeats && time <= 0) throw InputError(ModelFault::NotPositive, event.place, {"every"});
        if (repeats) pulses.push_back(time);
    }
    if (!model->period && !pulses.empty() && !model->dependsOnTime()) period = commonMultiple(pulses);
}

std::vector<size_t> System::Parts::spares(const Total& total, const std::vector<int>& counts) const {
    std::vector<int> needs(model->size());
    for (size_t a = 0; a < axes.size(); ++a)
        for (const int variable : axes[a]) needs[variable] = axes[a].size() > 1 ? 2 : 4;
    std::vector<size_t> positions;
    for (size_t k = 0; k < total.variables.size(); ++k)
        if (counts[total.variables[k]] == 1) positions.push_back(k);
    std::ranges::sort(positions, {}, [&](size_t k) {
        const int variable = total.variables[k];
        return std::pair(needs[variable] + (model->variables[variable].infected ? 1 : 0), -variable);
    });
    return positions;
}

/// An empty region is no reason to refuse a model that has people elsewhere.
void System::Parts::requireLevels() const {
    const auto unknown = [&](size_t i) { return !model->totals[i].level && levels[i] == 0; };
    const auto baseOf = [&](size_t i) { return model->variables[model->totals[i].variables[0]].base; };
    for (size_t i = 0; i < levels.size(); ++i) {
        if (!unknown(i)) continue;
        bool elsewhere = false;
        for (size_t j = 0; j < levels.size() && !elsewhere && !model->regions.empty(); ++j)
            elsewhere = !unknown(j) && baseOf(j) == baseOf(i);
        if (elsewhere) continue;
        const int line = std::max(1, model->scope->find(baseOf(i))->place.line);
        throw InputError(ModelFault::NeedsLevel, {line, 1, 0}, {sumText(*model, model->totals[i])});
    }
}

System::System(ModelPtr model, const Values& values) : parts_(std::make_shared<Parts>()) {
    Parts& parts = *parts_;
    parts.model = std::move(model);
    parts.values = values;
    parts.parameters = parameterValues(*parts.model, values);
    Graph numbers;
    Resolver resolver(*parts.model, values, numbers);
    parts.settleStart(resolver);
    parts.settleTotals(resolver);
    parts.settleRanges(resolver);
    parts.settleTimes(resolver);
    parts.axes = chooseAxes(*parts.model, values.axes);
}

const Model& System::model() const { return *parts_->model; }
const ModelPtr& System::modelPtr() const { return parts_->model; }
const Values& System::values() const { return parts_->values; }
int System::size() const { return model().size(); }
int System::dimension() const { return model().dimension(); }
bool System::discrete() const { return model().discrete; }
bool System::dependsOnTime() const { return model().dependsOnTime() && delayedRate().dependsOnTime(); }
bool System::hasEvents() const { return model().hasEvents(); }
bool System::hasDelays() const {
    return std::ranges::any_of(delays(), [](double delay) { return delay > 0; });
}
const Vector& System::delays() const { return parts_->delays; }
const Vector& System::parameters() const { return parts_->parameters; }
const Vector& System::start() const { return parts_->start; }
Range System::timeSpan() const { return parts_->timeSpan; }
Range System::wholeSpan() const { return parts_->wholeSpan; }
std::optional<Range> System::statedRange(int variable) const { return parts_->statedRanges[variable]; }
bool System::spanStated() const { return model().timeSpan || values().ranges.contains("t"); }
bool System::startStated(int variable) const { return parts_->startStated(model().variables[variable]); }
std::optional<double> System::period() const { return parts_->period; }
const Vector& System::levels() const { return parts_->levels; }
std::optional<Range> System::range(int variable) const { return parts_->ranges[variable]; }

System System::withParameter(int index, double value) const {
    Values changed = values();
    changed.parameters[model().parameters[index].name] = value;
    return System(modelPtr(), changed);
}

std::vector<std::string> System::axes() const {
    std::vector<std::string> sums;
    for (const std::vector<int>& axis : parts_->axes) {
        std::vector<std::string> names;
        for (const int variable : axis) names.push_back(model().variables[variable].name);
        sums.push_back(join(names, " + "));
    }
    return sums;
}

const Function& System::rate() const {
    return parts_->rate.get([&] { return compile(ratesOf(model())); });
}

const Function& System::delayedRate() const {
    if (!model().hasDelays()) return rate();
    return parts_->delayedRate.get([&] { return compileDelayed(model().graph, delayedRatesOf(model())); });
}

const Function& System::history() const {
    return parts_->history.get([&] {
        std::vector<Expr> past;
        for (const Variable& variable : model().variables)
            past.push_back(variable.history.value_or(model().scope->leafOf(variable)));
        return compile(past);
    });
}

const std::vector<CompiledEvent>& System::events() const {
    return parts_->events.get([&] { return compileEvents(); });
}

Function System::compile(std::span<const Expr> expressions, const std::vector<int>& free) const {
    return compile(model().graph, expressions, free);
}

Function System::compile(const Graph& graph, std::span<const Expr> expressions, const std::vector<int>& free,
                         const Vector& equilibrium) const {
    const int count = size();
    std::optional<Resolver> resolver;
    return {graph, expressions, count + static_cast<int>(free.size()),
            [&](Graph& target, const Node& leaf) -> Expr {
                if (leaf.op == Op::Variable && leaf.a >= count)
                    return target.constant(leaf.a - count < std::ssize(equilibrium)
                                               ? equilibrium[leaf.a - count]
                                               : std::nan(""));
                if (leaf.op != Op::Parameter) return -1;
                if (!resolver) resolver.emplace(model(), values(), target, free, count);
                return resolver->parameterLeaf(leaf.a);
            }};
}

double System::evaluate(Expr e) const {
    Graph numbers;
    Resolver resolver(model(), values(), numbers);
    return resolver.number(resolver.resolve(e));
}

Function System::startFunction(const std::vector<int>& free) const {
    Graph graph;
    Resolver resolver(model(), values(), graph, free);
    std::vector<Expr> starts;
    for (int i = 0; i < size(); ++i) starts.push_back(resolver.start(i));
    return {graph, starts, static_cast<int>(free.size())};
}

const Reduced& System::reduced() const {
    return parts_->reduced.get([&] { return reduced({}); });
}

Reduced System::reduced(const std::vector<int>& free) const {
    parts_->requireLevels();
    const std::vector<Total>& totals = model().totals;
    const std::vector<int> counts = memberships(totals, size());
    std::vector<size_t> removed;
    std::vector<Expr> state(size(), Graph::zero);
    for (const Total& total : totals)
        state[total.variables[removed.emplace_back(parts_->spares(total, counts)[0])]] = -1;

    Graph graph;
    std::vector<int> kept;
    for (int i = 0; i < size(); ++i) {
        if (state[i] < 0) continue;
        state[i] = graph.variable(static_cast<int>(kept.size()));
        kept.push_back(i);
    }
    Resolver resolver(model(), values(), graph, free, dimension());
    for (size_t i = 0; i < totals.size(); ++i) {
        const Total& total = totals[i];
        Expr rest = resolver.level(total);
        for (size_t k = 0; k < total.variables.size(); ++k)
            if (k != removed[i])
                rest = graph.subtract(
                    rest, graph.multiply(graph.constant(total.weights[k]), state[total.variables[k]]));
        state[total.variables[removed[i]]] = graph.divide(rest, graph.constant(total.weights[removed[i]]));
    }
    const int inputs = dimension() + static_cast<int>(free.size());
    if (totals.empty() && free.empty()) return {kept, rate(), Function(graph, state, inputs)};

    std::vector<Expr> rates;
    for (const int variable : kept) rates.push_back(model().variables[variable].rate);
    rates = graph.import(model().graph, rates, [&](const Node& leaf) {
        return leaf.op == Op::Variable    ? state[leaf.a]
               : leaf.op == Op::Parameter ? resolver.parameterLeaf(leaf.a)
                                          : -1;
    });
    return {kept, Function(graph, rates, inputs), Function(graph, state, inputs)};
}

const Function& System::constraints() const {
    return parts_->constraints.get([&] {
        std::vector<Expr> bounds = model().feasible;
        for (const Variable& variable : model().variables)
            if (variable.compartment) bounds.push_back(model().scope->leafOf(variable));
        return compile(bounds);
    });
}

Vector System::stateWith(const std::map<std::string, double>& given) const {
    Vector state = start();
    std::vector<bool> fixed(size());
    for (const auto& [name, value] : given) {
        const int variable = model().variableIndex(name);
        if (variable < 0) continue;
        if (value < 0 && model().variables[variable].compartment)
            throw InputError(ModelFault::NegativeStart, {}, {name, shortText(value, levelDigits)});
        state[variable] = value;
        fixed[variable] = true;
    }
    const std::vector<int> counts = memberships(model().totals, size());
    for (size_t i = 0; i < levels().size(); ++i) {
        const Total& total = model().totals[i];
        const double level = levels()[i];
        // A sum that was only found holds at any level, so a whole state may choose its own.
        const bool whole =
            std::ranges::all_of(total.variables, [&](int variable) { return fixed[variable]; });
        if (isOn(total, state, level) || (!total.level && total.always && (whole || level == 0))) continue;
        double missing = level - sumOf(total, state);
        for (const size_t k : parts_->spares(total, counts)) {
            const int variable = total.variables[k];
            if (fixed[variable]) continue;
            const double wanted = state[variable] + missing / total.weights[k];
            state[variable] = model().variables[variable].compartment ? std::max(wanted, 0.0) : wanted;
            missing = (wanted - state[variable]) * total.weights[k];
        }
        if (!isOn(total, state, level))
            throw InputError(ModelFault::TotalMissed, {},
                             {sumText(model(), total), shortText(sumOf(total, state), levelDigits),
                              shortText(level, levelDigits)});
    }
    return state;
}

}  // namespace retrato
