#include <algorithm>

#include "core/model/draft.h"
#include "core/model/faults.h"
#include "core/model/names.h"
#include "core/model/resolver.h"
#include "core/model/totals.h"
#include "core/text/utf8.h"

namespace retrato {
namespace {

using Kind = Statement::Kind;

class SettingsReader {
public:
    explicit SettingsReader(Draft& draft) : draft_(draft), model_(*draft.model), scope_(*draft.scope) {}

    /// Lines for everywhere come before those for one region, and starting values before what may use them.
    void run() {
        for (const bool regional : {false, true})
            for (const Statement& statement : draft_.statements)
                if (statement.kind == Kind::Start && regional != statement.subject.region.empty())
                    start(statement);
        startFromHistories();
        barRemainders();
        for (const Statement& statement : draft_.statements) {
            startTime(statement);
            for (const Statement& item : statement.items) startTime(item);
        }
        keepPeriodsPositive();
        for (const Statement& statement : draft_.statements)
            if (statement.subject.region.empty()) read(statement);
        inheritSliders();
        for (const Statement& statement : draft_.statements)
            if (!statement.subject.region.empty()) read(statement);
        for (const Statement& statement : draft_.statements)
            if (statement.kind == Kind::Incidence) incidence(statement);
        for (Parameter& parameter : model_.parameters)
            parameter.range = {std::min(parameter.range.low, parameter.value),
                               std::max(parameter.range.high, parameter.value)};
    }

private:
    static std::string fullName(const Statement& statement) {
        return inRegion(statement.subject.name, statement.subject.region);
    }

    /// As in Values, where the independent variable is always t.
    std::string keyOf(const Statement& statement) const {
        return scope_.isTime(statement.subject.name) ? "t" : fullName(statement);
    }

    void read(const Statement& statement) {
        switch (statement.kind) {
            case Kind::Value:
            case Kind::Bounds:
            case Kind::Meaning: return describe(statement);
            case Kind::Axes:
                draft_.claim("axes", statement.place);
                if (!timeAxis(statement)) model_.axes = axes(statement);
                return;
            case Kind::Angle:
                for (const Subject& name : statement.names)
                    for (const int region : draft_.regions())
                        model_.variables[draft_.variable(name, region)].angle = true;
                return;
            case Kind::Polar: return polar(statement);
            case Kind::Feasible: return feasible(statement);
            case Kind::Infected:
                for (const Subject& name : statement.names)
                    for (const int region : draft_.regions())
                        model_.variables[draft_.variable(name, region)].infected = true;
                return;
            case Kind::Period: model_.period = positive("period", statement); return;
            case Kind::Population: model_.population = positive("population", statement); return;
            case Kind::Dulac:
                draft_.claim("dulac", statement.place);
                model_.dulac = stateFunction(statement);
                return;
            case Kind::Lyapunov:
                draft_.claim("lyapunov", statement.place);
                model_.lyapunov = stateFunction(statement);
                return;
            case Kind::Level: return model_.levels.push_back(stateFunction(statement));
            case Kind::Curve: return curve(statement);
            case Kind::Preset: return preset(statement);
            case Kind::Title:
            case Kind::About:
            case Kind::Topic: return prose(statement);
            default: return;
        }
    }

    void start(const Statement& statement) {
        const std::vector<int> regions = draft_.regionsOf(statement.subject);
        draft_.claim(fullName(statement) + "(0)", statement.subject.place);
        const Term term = draft_.read(statement.body);
        for (const int region : regions) {
            const int index = draft_.variable(statement.subject, region);
            Variable& variable = model_.variables[index];
            variable.start = draft_.fixed(term, region);
            variable.ownStart = !statement.subject.region.empty();
            if (variable.meaning.text.empty()) variable.meaning = statement.text;
            scope_.startPlaces[index] = statement.place;
        }
    }

    void startFromHistories() {
        for (Variable& variable : model_.variables)
            if (variable.history && !variable.start)
                variable.start = draft_.expander.substitute(*variable.history, [](const Node& leaf) {
                    return leaf.op == Op::Time ? Graph::zero : -1;
                });
    }

    /// The slider of the T in `every T` stops short of 0.
    void keepPeriodsPositive() {
        constexpr double shortest = 0.05;
        for (const Event& event : model_.events) {
            const Node period = model_.graph[event.trigger];
            if (event.kind != Event::Kind::Every || period.op != Op::Parameter ||
                period.a >= std::ssize(model_.parameters))
                continue;
            Range& range = model_.parameters[period.a].range;
            if (range.low <= 0) range.low = shortest * range.high;
        }
    }

    void startTime(const Statement& statement) {
        if (statement.kind != Kind::Start || statement.when.empty() || model_.startTime) return;
        model_.startTime = draft_.fixed(draft_.read(statement.when), anyRegion);
        draft_.number(statement.when);
    }

    void polar(const Statement& statement) {
        draft_.claim("polar", statement.place);
        const PolarPair pair{draft_.variable(statement.names[0], anyRegion),
                             draft_.variable(statement.names[1], anyRegion)};
        if (pair.radius == pair.angle) throw InputError(ModelFault::BadForm, statement.place, {"polar r, θ"});
        model_.polar = pair;
        model_.variables[pair.angle].angle = true;
        model_.feasible.push_back(model_.graph.variable(pair.radius));
        if (model_.axes.empty()) model_.axes = {statement.names[0].name, statement.names[1].name};
    }

    /// `axes t` or `axes t, v`, for a variable or a definition v.
    bool timeAxis(const Statement& statement) {
        const Tokens tokens = statement.body;
        if (!scope_.isTime(canonicalName(tokens[0].text))) return false;
        model_.opensOnTimeSeries = true;
        if (tokens.size() == 1) return true;
        const std::string name = canonicalName(textOf(tokens.subspan(2)));
        const Symbol* symbol = scope_.find(name);
        const bool variable = symbol != nullptr && symbol->kind == Symbol::Kind::Variable;
        if (!tokens[1].is(",") || (!variable && model_.definitionIndex(name) < 0))
            throw InputError(ModelFault::BadAxes, statement.place);
        model_.againstTime = name;
        return true;
    }

    /// In `total S + I + R = S(0) + I(0) + R(0)`, an R with no starting value starts at 0.
    void barRemainders() {
        const std::vector<int> counts = memberships(scope_.startTotals, model_.size());
        const int parameterCount = static_cast<int>(model_.parameters.size());
        for (const Total& total : scope_.startTotals) {
            std::vector<Expr> sources{*total.level};
            for (const int variable : total.variables) {
                if (counts[variable] > 1) scope_.takesNoRemainder[variable] = true;
                if (model_.variables[variable].start) sources.push_back(*model_.variables[variable].start);
            }
            for (const Expr e : model_.graph.reachable(sources)) {
                const Node node = model_.graph[e];
                if (node.op == Op::Parameter &&
                    std::ranges::count(total.variables, node.a - parameterCount) > 0)
                    scope_.takesNoRemainder[node.a - parameterCount] = true;
            }
        }
    }

    /// The range and the meaning of a variable, a parameter or the time.
    void describe(const Statement& statement) {
        const Subject& subject = statement.subject;
        const bool ranged = !statement.low.empty();
        const std::vector<int> regions =
            statement.kind == Kind::Value ? std::vector<int>{} : draft_.regionsOf(subject);
        if (ranged) draft_.claim(keyOf(statement) + " in […]", subject.place);
        if (const int index = model_.parameterIndex(fullName(statement)); index >= 0) {
            if (ranged) model_.parameters[index].range = draft_.numberRange(statement);
            if (ranged) model_.parameters[index].rangeDeclared = true;
            if (!statement.text.text.empty()) model_.parameters[index].meaning = statement.text;
            return;
        }
        const Symbol* symbol = scope_.find(subject.name);
        if (symbol == nullptr && !scope_.isTime(subject.name))
            undeclared(subject.name, subject.place, draft_.context());
        if (symbol != nullptr && symbol->kind != Symbol::Kind::Variable)
            return describeDefinition(statement, regions);
        const Term low = ranged ? draft_.read(statement.low) : Term{};
        const Term high = ranged ? draft_.read(statement.high) : Term{};
        const auto rangeIn = [&](int region) {
            return RangeExpr{draft_.fixed(low, region), draft_.fixed(high, region)};
        };
        if (symbol == nullptr) {
            if (ranged) model_.timeSpan = rangeIn(anyRegion);
            if (ranged) scope_.timePlace = statement.place;
            return;
        }
        for (const int region : regions) {
            const int index = draft_.variable(subject, region);
            if (!statement.text.text.empty()) model_.variables[index].meaning = statement.text;
            if (ranged) model_.variables[index].range = rangeIn(region);
            if (ranged) scope_.rangePlaces[index] = statement.place;
        }
    }

    void describeDefinition(const Statement& statement, const std::vector<int>& regions) {
        if (!statement.low.empty())
            throw InputError(ModelFault::RangeOfDefinition, statement.subject.place,
                             {statement.subject.name});
        if (regions.empty()) return;
        draft_.expander.spend(static_cast<int>(model_.definitions.size()), statement.place);
        for (Definition& definition : model_.definitions)
            if (withoutRegion(definition.name).first == statement.subject.name)
                definition.meaning = statement.text;
    }

    /// A region's own value shares the meaning and the stated range of the general one.
    void inheritSliders() {
        for (Parameter& parameter : model_.parameters) {
            const int general = parameter.region == anyRegion
                                    ? -1
                                    : model_.parameterIndex(withoutRegion(parameter.name).first);
            if (general < 0) continue;
            parameter.meaning = model_.parameters[general].meaning;
            const Range shared = model_.parameters[general].range;
            parameter.rangeDeclared = model_.parameters[general].rangeDeclared;
            if (parameter.rangeDeclared || shared.contains(parameter.value)) parameter.range = shared;
        }
    }

    /// A definition may stand for a sum of variables.
    std::vector<std::string> axes(const Statement& statement) {
        std::vector<std::string> sums;
        for (const Tokens axis : splitAtCommas(statement.body, Commas::AllSeparate)) {
            if (axis.empty() || sums.size() == 2) throw InputError(ModelFault::BadAxes, statement.place);
            std::vector<std::string> names;
            std::vector<Expr> pending{draft_.expander.expand(draft_.read(axis), anyRegion)};
            while (!pending.empty()) {
                const Node node = model_.graph[pending.back()];
                pending.pop_back();
                if (node.op == Op::Add)
                    pending.insert(pending.end(), {node.b, node.a});
                else if (node.op == Op::Variable && std::ssize(names) < model_.size())
                    names.push_back(model_.variables[node.a].name);
                else
                    throw InputError(ModelFault::BadAxes, placeOf(axis));
            }
            std::ranges::sort(names, {}, [&](const std::string& name) { return scope_.variables.at(name); });
            if (std::ranges::adjacent_find(names) != names.end())
                throw InputError(ModelFault::BadAxes, placeOf(axis));
            sums.push_back(join(names, " + "));
        }
        if (sums.size() == 2 && sums[0] == sums[1]) throw InputError(ModelFault::BadAxes, statement.place);
        return sums;
    }

    void feasible(const Statement& statement) {
        const auto refuse = [&] {
            throw InputError(ModelFault::BadForm, statement.place, {"feasible x >= 0, x + y <= 1"});
        };
        for (const Tokens condition : splitAtCommas(statement.body, Commas::MayBeDecimal)) {
            if (condition.empty()) refuse();
            for (const Term& comparison : readComparisons(condition, draft_.context())) {
                if (comparison.kind != Term::Kind::Compare || comparison.text == "==" ||
                    comparison.text == "!=")
                    refuse();
                const size_t greater = comparison.text[0] == '>' ? 0 : 1;
                for (const int region : draft_.regions()) {
                    const Expr more = draft_.expander.expand(comparison.children[greater], region);
                    const Expr less = draft_.expander.expand(comparison.children[1 - greater], region);
                    model_.feasible.push_back(model_.graph.subtract(more, less));
                }
            }
        }
    }

    void incidence(const Statement& statement) {
        draft_.claim("incidence " + statement.subject.name, statement.place);
        const Term term = draft_.read(statement.body);
        for (const int region : draft_.regions()) {
            Variable& variable = model_.variables[draft_.variable(statement.subject, region)];
            if (!variable.infected)
                throw InputError(ModelFault::NotInfected, statement.subject.place, {variable.base});
            const Expr value = draft_.expander.expandDelayed(term, region);
            variable.delayedIncidence = variable.compartment ? draft_.expander.zeroWhenEmpty(value) : value;
            variable.incidence = draft_.expander.undelayed(variable.delayedIncidence);
        }
    }

    Expr positive(const std::string& word, const Statement& statement) {
        draft_.claim(word + " …", statement.place);
        const Expr e = draft_.fixed(draft_.read(statement.body), anyRegion);
        Graph numbers;
        const Values written;
        Resolver resolver(model_, written, numbers);
        if (!(resolver.number(resolver.resolve(e)) > 0))
            throw InputError(ModelFault::NotPositive, placeOf(statement.body), {word});
        return e;
    }

    StateFunction stateFunction(const Statement& statement) {
        Context context = draft_.context();
        context.equilibrium = statement.kind != Kind::Dulac;
        Term written = readExpression(statement.body, context);
        const Expr value = draft_.expander.expand(written, anyRegion);
        return {value, std::move(written)};
    }

    void curve(const Statement& statement) {
        const auto side = [&](Tokens tokens) {
            return draft_.expander.expand(draft_.read(tokens), anyRegion);
        };
        const Expr left = side(statement.left);
        model_.curves.push_back({model_.graph.subtract(left, side(statement.body)), statement.text});
    }

    /// Parameters come first, as the other items may use them.
    void preset(const Statement& statement) {
        draft_.claim("preset \"" + statement.text.text + "\"", statement.place);
        Values values;
        for (const bool parameters : {true, false})
            for (const Statement& item : statement.items)
                if (parameters == (item.kind == Kind::Value)) presetItem(item, values);
        model_.presets.push_back({statement.text, std::move(values)});
    }

    void presetItem(const Statement& item, Values& values) {
        if (item.kind == Kind::Axes) {
            values.axes = axes(item);
            return;
        }
        const std::string name = keyOf(item);
        const bool isParameter = scope_.parameters.contains(name);
        // Removing the last move must not break the presets that scale travel.
        if (!isParameter && name == "travel" && !model_.regions.empty()) return;
        if (!isParameter && scope_.find(item.subject.name) == nullptr && name != "t")
            undeclared(item.subject.name, item.subject.place, draft_.context());
        if (item.kind == Kind::Value && !isParameter)
            throw InputError(ModelFault::NotParameter, item.subject.place, {name});
        if (item.kind == Kind::Start || (!isParameter && name != "t"))
            draft_.variable(item.subject, draft_.regionsOf(item.subject)[0]);
        if (!item.low.empty()) values.ranges[name] = draft_.numberRange(item, values);
        if (item.kind == Kind::Bounds) return;
        const double value = draft_.number(item.body, values);
        if (!(item.kind == Kind::Value ? values.parameters : values.starts).try_emplace(name, value).second)
            throw InputError(ModelFault::Repeated, item.subject.place,
                             {name, std::to_string(item.place.line)});
    }

    /// Several `about` lines make one paragraph.
    void prose(const Statement& statement) {
        const std::string& language = statement.subject.name;
        if (statement.kind == Kind::Topic) {
            model_.topic = statement.text.text;
            return;
        }
        if (statement.kind == Kind::Title) draft_.claim(inRegion("title", language) + ":", statement.place);
        Localized& localized = statement.kind == Kind::Title ? model_.title : model_.about;
        std::string& text = language.empty() ? localized.text : localized.translations[language];
        text += (text.empty() ? "" : " ") + statement.text.text;
    }

    Draft& draft_;
    Model& model_;
    Scope& scope_;
};

}  // namespace

void readSettings(Draft& draft) { SettingsReader(draft).run(); }

}  // namespace retrato
