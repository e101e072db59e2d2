#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string_view>

#include "core/base/diagnostic.h"
#include "core/base/geometry.h"
#include "core/expression/graph.h"
#include "core/expression/term.h"

namespace retrato {

/// A user's text with its translations, by language code.
struct Localized {
    std::string text;
    std::map<std::string, std::string> translations;

    const std::string& in(const std::string& language) const {
        const auto found = translations.find(language);
        return found == translations.end() ? text : found->second;
    }
};

/// What a user may change without editing the model. Keyed by name, so that it survives an edit; a name
/// that the model lacks is ignored.
struct Values {
    std::map<std::string, double> parameters;
    std::map<std::string, double> starts;
    std::map<std::string, Range> ranges;  ///< of variables, of `t`, and of parameters' sliders
    std::vector<std::string> axes;        ///< empty, or one or two sums of variables: "S", "E + I"
    bool operator==(const Values&) const = default;
};

/// Bounds that may use parameters.
struct RangeExpr {
    Expr low = Graph::zero;
    Expr high = Graph::one;
};

struct Variable {
    std::string name;  ///< "S", "x'", "S[A]"
    std::string base;  ///< the name without its region
    int region = -1;
    Expr rate = Graph::zero;         ///< the derivative; in a map, the next value
    Expr delayedRate = Graph::zero;  ///< see Lag
    std::optional<Expr> history;  ///< its value before the start, in time; else it holds its starting value
    std::optional<Expr> start;
    std::optional<RangeExpr> range;
    bool compartment = false;  ///< at the end of a flow, so never negative
    bool infected = false;
    bool angle = false;             ///< lives on a circle of length 2π
    std::optional<Expr> incidence;  ///< where said outright
    Expr delayedIncidence = Graph::zero;
    Localized meaning;
    bool ownStart = false;  ///< its region has a starting value of its own
};

struct Parameter {
    std::string name;  ///< "β", or "β[A]" where a region has its own value
    double value = 0;
    Range range;
    Localized meaning;
    int region = -1;
    bool rangeDeclared = false;  ///< the text states `range`; otherwise it is only a guess for the slider
};

/// Whether a slider over this range is logarithmic.
inline bool spansDecades(Range range) { return range.low > 0 && range.high >= 100 * range.low; }

/// A matrix whose entries are parameters.
struct ParameterMatrix {
    std::string name;
    int rows = 0;
    int columns = 0;
    std::vector<int> entries;  ///< parameters, row by row
    bool contacts = false;     ///< `mix` uses it, so its rows and columns are the regions
};

/// Two variables that are drawn in the plane of r cos θ, r sin θ.
struct PolarPair {
    int radius = 0;
    int angle = 0;
};

struct Flow {
    int from = -1;  ///< a variable, or −1 for outside
    int to = -1;
    Expr rate = Graph::zero;
    Term written;
    bool travel = false;             ///< made by a `move`
    Expr delayedRate = Graph::zero;  ///< see Lag
};

struct Definition {
    std::string name;  ///< with regions there is one for each: "N[A]"
    Expr value = Graph::zero;
    Localized meaning;
    Expr delayedValue = Graph::zero;  ///< see Lag
};

/// A variable as it was a constant time ago: x(t − τ). Lag k is the Variable leaf `firstLagLeaf` + k, which
/// only the members named `delayed…` hold. Their namesakes have the present value in its place, which
/// is right at an equilibrium and nowhere else. In a model with no lags the two are the same.
struct Lag {
    int variable = 0;
    Expr delay = Graph::zero;  ///< of parameters
    Place place;
};
constexpr int firstLagLeaf = 1 << 19;

struct Assignment {
    int variable = 0;
    Expr value = Graph::zero;
};

/// A jump of the state. Every value is worked out from the state before it.
struct Event {
    enum class Kind { When, At, Every };
    Kind kind = Kind::When;
    /// When: a function of the state and time, above 0 where the condition holds; the event comes each time
    /// that turns true. At: the time. Every: the period T, for events at T, 2T, ….
    Expr trigger = Graph::zero;
    bool strict = true;  ///< the condition is false where the trigger is exactly 0
    std::vector<Assignment> resets;
    Place place;
};

/// One Brownian motion B, which adds value · dB to each of its variables (Itô).
struct Noise {
    std::vector<Assignment> amplitudes;
    Place place;
};

/// A sum of variables that the equations keep. Totals may overlap, but each has a variable of its own.
struct Total {
    std::vector<int> variables;
    Vector weights;             ///< of each of `variables`, positive
    std::optional<Expr> level;  ///< absent where the total was found: the starting values set it
    Place place;
    bool always = true;  ///< kept from every state and for all parameter values, not only on its plane
};

struct Move {
    int from = 0;  ///< regions
    int to = 0;
    Expr rate = Graph::zero;  ///< per head, already multiplied by the parameter that scales all travel
    Place place;
};

struct Preset {
    Localized name;
    Values values;
};

/// A line of mathematics to show: S' = …, N = …, f(u) = …, x(t+1) = ….
struct Equation {
    Term left;
    Term right;
};

/// An event, a noise or a history to show: `when` v > 1: v = 0.
struct Clause {
    std::string keyword;
    std::optional<Term> head;  ///< the condition, time or period; the name of a shared noise
    std::vector<Equation> assignments;
};

/// A function that joins evenly spaced values by straight lines, and goes on along the first and the last.
struct LookupTable {
    std::string name;
    Range range;
    int points = 0;
    Vector values;                    ///< empty if it has a formula
    std::optional<Equation> formula;  ///< f(u) = …, which gives the values
};

/// A function of the state for `dulac`, `lyapunov` or `level`. With n variables, Variable n + i stands for
/// `eq(…)` of variable i.
struct StateFunction {
    Expr value = Graph::zero;
    Term written;
};

/// A labelled curve of the user's, where `excess` is 0.
struct UserCurve {
    Expr excess = Graph::zero;
    Localized label;
};

struct Scope;

/// A parsed model. Every Expr belongs to `graph`, with definitions and functions expanded. With p
/// parameters, the Parameter leaf p + i stands for `x(0)` of variable i; a System resolves it.
/// With regions, the variables come region by region.
struct Model {
    std::string text;
    Localized title;
    Localized about;
    std::string topic;  ///< where the gallery files it
    bool discrete = false;
    std::string independent = "t";  ///< the name of the independent variable, as it is shown

    Graph graph;
    std::vector<Variable> variables;
    std::vector<Parameter> parameters;
    std::vector<Definition> definitions;
    std::vector<ParameterMatrix> matrices;
    std::vector<Flow> flows;
    std::vector<Lag> lags;
    std::vector<Event> events;
    std::vector<Noise> noises;
    std::vector<Total> totals;   ///< the events keep them too; noise need not
    std::vector<Expr> feasible;  ///< each is at least 0 in the feasible region
    std::vector<Preset> presets;
    std::vector<Equation> equations;  ///< one region's worth; flows are summed into equations
    std::vector<Clause> clauses;
    std::vector<LookupTable> tables;
    std::vector<std::string> axes;
    std::optional<PolarPair> polar;
    bool opensOnTimeSeries = false;  ///< time was asked for as an axis
    std::string againstTime;         ///< then, the variable or definition on the other axis, if any
    std::optional<RangeExpr> timeSpan;
    std::optional<Expr> startTime;  ///< of the starting values, where it is not written as 0
    std::optional<Expr> period;
    std::optional<Expr> population;
    std::optional<StateFunction> dulac;
    std::optional<StateFunction> lyapunov;
    std::vector<StateFunction> levels;
    std::vector<UserCurve> curves;
    std::vector<std::string> regions;
    bool grouped = false;  ///< the regions were declared as `groups`
    std::vector<Move> moves;
    int travelScale = -1;  ///< the parameter, 1 by default, that a model with moves gains
    std::vector<Diagnostic> warnings;
    std::shared_ptr<const Scope> scope;  ///< what each name stands for

    int size() const { return static_cast<int>(variables.size()); }
    /// The number of variables less the number of totals.
    int dimension() const { return size() - static_cast<int>(totals.size()); }
    /// Of the rates alone, whatever the events do.
    bool dependsOnTime() const;
    /// Whether the rates or the events that recur depend on time, as pulses do.
    bool isDriven() const;
    bool hasEvents() const { return !events.empty(); }
    bool hasDelays() const { return !lags.empty(); }
    bool hasNoise() const { return !noises.empty(); }
    std::vector<int> infected() const;
    /// Indices by name in any spelling (`beta` or `β`); −1 if absent.
    int variableIndex(std::string_view name) const;
    int parameterIndex(std::string_view name) const;
    int definitionIndex(std::string_view name) const;
};

using ModelPtr = std::shared_ptr<const Model>;

/// Reads the model language from UTF-8. Throws InputError at the first error.
ModelPtr parseModel(std::string_view text);

/// Reads an expression in a model's names, adding it to `graph`, a copy of the model's. With regions, a
/// variable without one is its sum over them. Throws InputError.
StateFunction parseStateFunction(const Model& model, Graph& graph, std::string_view text);

/// An expression of `graph` (the model's, or a copy that has grown) in the model's names, with like
/// terms gathered. Empty if it would have more than `mostNodes` parts.
std::optional<Term> toTerm(const Model& model, const Graph& graph, Expr e, int mostNodes = 200);

/// The one spelling of a name: β_C for beta_C.
std::string canonicalName(std::string_view name);

}  // namespace retrato
