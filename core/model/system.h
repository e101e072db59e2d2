#pragma once

#include "core/expression/function.h"
#include "core/model/model.h"

namespace retrato {

/// The system on the plane of its totals, in the variables that remain.
struct Reduced {
    std::vector<int> kept;  ///< the variable behind each coordinate, rising
    Function rate;          ///< coordinates (then any free parameters) → their rates or next values
    Function lift;          ///< the same inputs → the whole state

    Vector project(const Vector& state) const {
        Vector coordinates;
        coordinates.reserve(kept.size());
        for (const int variable : kept) coordinates.push_back(state[variable]);
        return coordinates;
    }
};

/// An Event with numbers. Its functions take the state.
struct CompiledEvent {
    Event::Kind kind = Event::Kind::When;
    bool strict = true;
    double time = 0;   ///< the time of an At; the period of an Every, which is positive
    Function trigger;  ///< one output; for At and Every, `time`
    Function reset;    ///< → the whole state after the event

    /// Whether the condition of a When holds where `trigger` has this value.
    bool holds(double value) const { return strict ? value > 0 : value >= 0; }
};

/// A model with a number for everything: what every analysis takes. Immutable, cheap to copy and safe to
/// share between threads. A "state" holds all the variables, in the model's order.
class System {
public:
    /// Throws InputError where the values break the model: a total that is missed, an empty range.
    explicit System(ModelPtr model, const Values& values = {});

    const Model& model() const;
    const ModelPtr& modelPtr() const;
    const Values& values() const;
    System withParameter(int index, double value) const;

    int size() const;
    int dimension() const;
    bool discrete() const;
    /// With these values; a forcing of amplitude 0 leaves an autonomous system.
    bool dependsOnTime() const;
    /// Likewise for `Model::isDriven`.
    bool isDriven() const;
    const Vector& parameters() const;
    /// The state at the beginning of `timeSpan()`.
    const Vector& start() const;
    /// From the time of the starting values onwards.
    Range timeSpan() const;
    /// The span that is asked for, to tabulate and to draw. It differs from `timeSpan()` only where the
    /// starting values are given at another time, as in y(1) = 2: the orbit then runs both ways from there.
    Range wholeSpan() const;
    /// As stated, or else the least that all pulses share.
    std::optional<double> period() const;
    /// The level of each of the model's totals.
    const Vector& levels() const;
    /// Empty for a compartment with neither a range nor a total: see `searchBox`.
    std::optional<Range> range(int variable) const;
    /// What the text or the Values say outright, with no default.
    std::optional<Range> statedRange(int variable) const;
    bool spanStated() const;
    bool startStated(int variable) const;
    /// The one or two axes, as sums of variables.
    std::vector<std::string> axes() const;

    /// State → derivative, or next state. Delayed values count as present ones: see Lag.
    const Function& rate() const;

    bool hasEvents() const;
    /// One for each of the model's, in its order.
    const std::vector<CompiledEvent>& events() const;
    /// The time of the last `at`, after which the long run begins; −∞ if there is none.
    double lastOneOff() const;

    /// With these values; delays of 0 leave an ordinary system.
    bool hasDelays() const;
    /// The delay of each of the model's lags, at least 0.
    const Vector& delays() const;
    /// The state, then the value of each lag → derivative.
    const Function& delayedRate() const;
    /// Like `compile`, but the inputs are the state, then the value of each lag.
    Function compileDelayed(const Graph& graph, std::span<const Expr> expressions) const;
    /// A starting state → the state at a time before the start.
    const Function& history() const;

    /// Compiles expressions of the model. The inputs are the state, then the `free` parameters. With p
    /// parameters, p + i among `free` stands for the starting value of variable i, here and below.
    Function compile(std::span<const Expr> expressions, const std::vector<int>& free = {}) const;
    /// The same for a graph that grew from the model's; `eq(…)` takes its values from `equilibrium`.
    Function compile(const Graph& graph, std::span<const Expr> expressions, const std::vector<int>& free = {},
                     const Vector& equilibrium = {}) const;
    /// The value of an expression of parameters.
    double evaluate(Expr e) const;
    /// The `free` parameters → the starting state, remainder of totals included.
    Function startFunction(const std::vector<int>& free) const;

    /// Each total removes one variable: the last that is neither an axis nor infected, where there is one.
    /// Throws InputError, asking for a level, if a total that was found is 0 at the starting values.
    const Reduced& reduced() const;
    /// The same with the `free` parameters as further inputs, for continuation.
    Reduced reduced(const std::vector<int>& free) const;

    /// State → values that are all at least 0 in the feasible region: `feasible`, and every compartment.
    const Function& constraints() const;
    /// A state with the given values and the starting values elsewhere, put back on the totals through a
    /// variable that was not given. Throws InputError if that cannot be done.
    Vector stateWith(const std::map<std::string, double>& given) const;

private:
    std::vector<CompiledEvent> compileEvents() const;

    struct Parts;
    std::shared_ptr<Parts> parts_;
};

/// Whether the rate alone decides the motion: there are no events and no delays.
template <class ModelOrSystem>
bool isOrdinary(const ModelOrSystem& given) {
    return !given.hasEvents() && !given.hasDelays();
}

/// Whether one vector field, or one map, decides it for all time.
template <class ModelOrSystem>
bool hasFixedField(const ModelOrSystem& given) {
    return isOrdinary(given) && !given.dependsOnTime();
}

}  // namespace retrato
