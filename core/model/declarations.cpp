#include <algorithm>
#include <cmath>
#include <unordered_set>

#include "core/base/numbers.h"
#include "core/model/arrays.h"
#include "core/model/draft.h"
#include "core/model/faults.h"
#include "core/model/limits.h"
#include "core/model/names.h"
#include "core/text/utf8.h"

namespace retrato {
namespace {

using Kind = Statement::Kind;

/// The first of 1, 2, 5, 10, … that is at least `size`.
double roundAbove(double size) {
    size = std::min(size, 2e300);
    const double decade = decadeOf(size);
    return decade * (size <= decade ? 1 : size <= 2 * decade ? 2 : size <= 5 * decade ? 5 : 10);
}

/// From 0 to twice the value. A rate so small that only its order of size is known gets three decades.
Range sliderRange(double value, bool mayBeNegative) {
    if (value == 0) return {mayBeNegative ? -1.0 : 0.0, 1};
    if (value > 1e-300 && value < 0.01) return {roundAbove(5 * value / 1000), roundAbove(5 * value)};
    const double top = roundAbove(2 * std::abs(value));
    return {value < 0 ? -top : 0, top};
}

class Declarer {
public:
    explicit Declarer(Draft& draft) : draft_(draft), model_(*draft.model), scope_(*draft.scope) {}

    void run() {
        for (const auto& [name, array] : scope_.notation.arrays)
            addSymbol({name, "", array.place}, Symbol::Kind::Array);
        for (const Statement& statement : draft_.statements) declare(statement);
        if (!model_.discrete) model_.independent = scope_.notation.time;
        if (variables_.empty()) throw InputError(ModelFault::NoEquations, {1, 1, 0});
        if (!model_.regions.empty() && !hasFlows_)
            throw InputError(model_.grouped ? ModelFault::GroupsNeedFlows : ModelFault::RegionsNeedFlows,
                             regionsPlace_);
        draft_.expander.spend(static_cast<int>(std::min<size_t>(scope_.names.size() * model_.regions.size(),
                                                                mostExpandedParts)),
                              regionsPlace_);
        for (auto& [name, symbol] : scope_.symbols) symbol.values.assign(model_.regions.size() + 1, -1);
        listVariables();
        for (const Statement& statement : draft_.statements) readBody(statement);
        listParameters();
        listMatrices();
        addTravelScale();
        for (const Statement& statement : draft_.statements)
            for (const Statement& item : statement.items) addFollower(item);
        for (const std::string& name : inOrderOfUse()) define(name);
        listDefinitions();
    }

private:
    /// The lines that give a name its value: one for everywhere, and any for single regions.
    struct Sources {
        std::vector<const Statement*> lines;
        std::vector<std::string> uses;
    };

    Symbol& addSymbol(const Subject& subject, Symbol::Kind kind) {
        if (subject.name == "t" || (kind == Symbol::Kind::Function && !yieldsToNames(subject.name)))
            throw InputError(ModelFault::Reserved, subject.place, {subject.name});
        if (scope_.isTime(subject.name))
            throw InputError(ModelFault::IndependentDeclared, subject.place, {subject.name});
        const auto [entry, fresh] = scope_.symbols.try_emplace(subject.name, Symbol{kind, subject.place});
        if (entry->second.kind != kind)
            throw InputError(ModelFault::Repeated, subject.place,
                             {subject.name, std::to_string(entry->second.place.line)});
        if (fresh) scope_.names.push_back(subject.name);
        scope_.longestName = std::max(scope_.longestName, latinName(subject.name).size());
        return entry->second;
    }

    void addVariable(const Subject& subject, bool compartment) {
        if (subject.name.empty() || (compartment && compartments_.contains(subject.name))) return;
        draft_.claim(subject.name, subject.place);
        addSymbol(subject, Symbol::Kind::Variable);
        if (compartment) compartments_.insert(subject.name);
        variables_.push_back({.name = subject.name, .base = subject.name, .compartment = compartment});
        if (variables_.size() > mostVariables)
            throw InputError(ModelFault::TooManyVariables, subject.place, {std::to_string(mostVariables)});
    }

    void declareVariables(const Statement& statement) {
        const bool discrete = statement.kind == Kind::NextValue;
        if (!variables_.empty() && discrete != model_.discrete)
            throw InputError(ModelFault::MixedTime, statement.place);
        model_.discrete = scope_.discrete = discrete;
        const bool flow = statement.kind == Kind::Flow;
        hasFlows_ = hasFlows_ || flow;
        Subject subject = statement.subject;
        for (int order = 0; order < std::max(statement.order, 1); ++order, subject.name += '\'')
            addVariable(subject, flow);
        addVariable(statement.target, true);
    }

    void declareValue(const Statement& statement) {
        const Subject& subject = statement.subject;
        const bool ofTime =
            !statement.isTable() && statement.names.size() == 1 && scope_.isTime(statement.names[0].name);
        draft_.claim(inRegion(subject.name, subject.region), subject.place);
        Symbol& symbol = addSymbol(
            subject, statement.names.empty() || ofTime ? Symbol::Kind::Value : Symbol::Kind::Function);
        symbol.ofTime = symbol.ofTime || ofTime;
        symbol.arguments = static_cast<int>(statement.names.size());
        constexpr int mostArguments = 64;
        if (symbol.arguments > mostArguments)
            throw InputError(ModelFault::Unexpected, statement.names.back().place,
                             {statement.names.back().name});
        for (auto argument = statement.names.begin(); argument != statement.names.end(); ++argument)
            if (std::ranges::find(statement.names, argument->name, &Subject::name) != argument)
                throw InputError(ModelFault::Repeated, argument->place,
                                 {argument->name, std::to_string(statement.place.line)});
        for (const Subject& argument : statement.names) symbol.argumentNames.push_back(argument.name);
        auto& lines = sources_[subject.name].lines;
        lines.insert(subject.region.empty() ? lines.begin() : lines.end(), &statement);
    }

    void declare(const Statement& statement) {
        if (statement.kind == Kind::Derivative || statement.kind == Kind::NextValue ||
            statement.kind == Kind::Flow)
            declareVariables(statement);
        if (statement.kind == Kind::Value || statement.kind == Kind::Function) declareValue(statement);
        if (statement.kind != Kind::Regions) return;
        const bool grouped = statement.keyword == "groups";
        if (!model_.regions.empty() && grouped != model_.grouped)
            throw InputError(ModelFault::GroupsAndRegions, statement.place);
        model_.grouped = scope_.grouped = grouped;
        regionsPlace_ = statement.place;
        for (const Subject& region : statement.names) {
            draft_.claim("[" + region.name + "]", region.place);
            scope_.regions[region.name] = static_cast<int>(model_.regions.size());
            model_.regions.push_back(region.name);
        }
        if (model_.regions.size() > mostRegions)
            throw InputError(ModelFault::TooManyRegions, statement.place, {std::to_string(mostRegions)});
    }

    void listVariables() {
        if (variables_.size() * model_.regions.size() > mostVariables)
            throw InputError(ModelFault::TooManyVariables, regionsPlace_, {std::to_string(mostVariables)});
        draft_.variablesPerRegion = static_cast<int>(variables_.size());
        for (const int region : draft_.regions()) {
            for (Variable variable : variables_) {
                std::vector<Expr>& values = scope_.symbols.at(variable.base).values;
                const Expr leaf = model_.graph.variable(model_.size());
                values[0] = values[0] < 0 ? leaf : model_.graph.add(values[0], leaf);
                values[region + 1] = leaf;
                variable.name = draft_.nameIn(variable.base, region);
                variable.region = region;
                scope_.variables[variable.name] = model_.size();
                model_.variables.push_back(std::move(variable));
            }
        }
        scope_.takesNoRemainder.resize(model_.size());
        scope_.startPlaces.resize(model_.size());
        scope_.rangePlaces.resize(model_.size());
    }

    void collectUses(const Term& term, const Context& context, std::vector<std::string>& uses) {
        if (term.kind == Term::Kind::Name || term.kind == Term::Kind::Call) {
            const std::string name = term.kind == Term::Kind::Call ? withoutPrimes(term.text) : term.text;
            const bool declared = scope_.find(withoutRegion(name).first) != nullptr;
            if (!context.isArgument(name) && (declared || scope_.isTime(name))) uses.push_back(name);
        }
        if (term.kind == Term::Kind::Call && term.text == "mix" && scope_.find("mix") == nullptr) {
            mixed_.insert(term.children[0].text);
            std::ranges::copy(scope_.notation.arrays.at(term.children[0].text).entries,
                              std::back_inserter(uses));
        }
        for (const Term& child : term.children) collectUses(child, context, uses);
    }

    void readBody(const Statement& statement) {
        const bool value = statement.kind == Kind::Value || statement.kind == Kind::Function;
        const bool dynamic = statement.kind == Kind::Derivative || statement.kind == Kind::NextValue ||
                             statement.kind == Kind::Flow || statement.kind == Kind::Move;
        if (!value && !dynamic) return;
        const Context context = draft_.contextOf(statement);
        std::vector<std::string> uses;
        if (!statement.left.empty())
            collectUses(draft_.leftSides[&statement] = readExpression(statement.left, context), context,
                        uses);
        Term& body = draft_.bodies[&statement] =
            statement.isTable() ? readTableBody(statement, context) : readExpression(statement.body, context);
        if (context.arrays) {
            const std::string& entry = statement.subject.name;
            const int size = scope_.notation.arrays.at(entry.substr(0, entry.rfind('_'))).rows;
            body = componentOf(body, statement.component, size, scope_.notation);
        }
        collectUses(body, context, uses);
        if (statement.kind == Kind::Value && uses.empty()) parameterLines_.insert(&statement);
        for (const std::string& use : uses) {
            const std::string name = withoutRegion(use).first;
            used_.insert(name);
            // β[A] = 2 β builds on the value for everywhere.
            const bool general = use == statement.subject.name && !statement.subject.region.empty();
            if (value && !general && sources_.contains(name))
                sources_[statement.subject.name].uses.push_back(name);
        }
    }

    void listParameters() {
        for (const Statement& statement : draft_.statements) {
            if (!parameterLines_.contains(&statement)) continue;
            const Subject& subject = statement.subject;
            const std::string name = inRegion(subject.name, subject.region);
            const double value =
                model_.graph[draft_.expander.expand(draft_.bodies.at(&statement), anyRegion)].value;
            if (!std::isfinite(value))
                throw InputError(ModelFault::NotFinite, placeOf(statement.body), {name});
            if (!used_.contains(name) && (name == "period" || name == "population"))
                model_.warnings.push_back({ModelFault::KeywordAsName, subject.place, {name}});
            const int region = draft_.regionIndex(subject.region, subject.place);
            scope_.parameters[name] = static_cast<int>(model_.parameters.size());
            model_.parameters.push_back(
                {name, value, sliderRange(value, !hasFlows_), statement.text, region});
        }
    }

    /// The entries of a matrix share a range, which holds both signs unless they are contacts.
    void listMatrices() {
        for (const auto& [name, array] : scope_.notation.arrays) {
            ParameterMatrix matrix{name, array.rows, array.columns, {}, mixed_.contains(name)};
            double greatest = matrix.contacts ? 0 : 1;
            for (const std::string& entry : array.entries) {
                const int index = model_.parameterIndex(entry);
                if (index < 0) continue;
                matrix.entries.push_back(index);
                greatest = std::max(greatest, std::abs(model_.parameters[index].value));
            }
            const double top = greatest > 0 ? roundAbove(2 * greatest) : 1;
            for (const int index : matrix.entries)
                model_.parameters[index].range = {matrix.contacts ? 0 : -top, top};
            if (array.columns > 1 && matrix.entries.size() == array.entries.size())
                model_.matrices.push_back(std::move(matrix));
        }
    }

    /// A preset may give a region a value of its own that the text does not.
    void addFollower(const Statement& item) {
        const Subject& subject = item.subject;
        const auto general = scope_.parameters.find(subject.name);
        if (item.kind != Kind::Value || subject.region.empty() || general == scope_.parameters.end() ||
            !sources_.contains(subject.name))
            return;
        const auto inItsRegion = [&](const Statement* line) {
            return line->subject.region == subject.region;
        };
        Parameter follower = model_.parameters[general->second];
        follower.name = inRegion(subject.name, subject.region);
        follower.region = draft_.regionIndex(subject.region, subject.place);
        if (scope_.parameters.contains(follower.name) ||
            std::ranges::any_of(sources_.at(subject.name).lines, inItsRegion))
            return;
        const int index = static_cast<int>(model_.parameters.size());
        scope_.follows[index] = general->second;
        scope_.parameters[follower.name] = index;
        model_.parameters.push_back(std::move(follower));
        sources_.at(subject.name).lines.push_back(&item);
        parameterLines_.insert(&item);
    }

    /// A parameter `travel` that nothing else uses is that scale, which is how a text gives it a value.
    void addTravelScale() {
        if (std::ranges::find(draft_.statements, Kind::Move, &Statement::kind) == draft_.statements.end())
            return;
        const auto taken = [&](const std::string& name) {
            return scope_.find(name) != nullptr &&
                   (used_.contains(name) || !scope_.parameters.contains(name));
        };
        std::string name = "travel";
        for (int k = 2; taken(name); ++k) name = "travel_" + std::to_string(k);
        const auto [entry, fresh] =
            scope_.parameters.try_emplace(name, static_cast<int>(model_.parameters.size()));
        constexpr Range scales{0, 5};
        if (fresh) model_.parameters.push_back({name, 1});
        model_.travelScale = entry->second;
        Parameter& scale = model_.parameters[entry->second];
        scale.range = {scales.low, std::max(scales.high, scale.value)};
        if (scale.meaning.text.empty())
            scale.meaning = {"scale of all travel",
                             {{"pt", "escala de todas as viagens"}, {"es", "escala de todos los viajes"}}};
    }

    /// The names with values, each after those that it uses.
    std::vector<std::string> inOrderOfUse() const {
        struct Visit {
            const std::string* name;
            size_t nextUse;
        };
        std::vector<std::string> order;
        std::unordered_map<std::string_view, bool> finished;
        std::vector<Visit> path;
        const auto enter = [&](const std::string& name) {
            const auto [entry, fresh] = finished.try_emplace(name, false);
            if (fresh) path.push_back({&name, 0});
            if (fresh || entry->second) return;
            std::vector<std::string> circle;
            for (const Visit& visit : path)
                if (!circle.empty() || *visit.name == name) circle.push_back(*visit.name);
            refuseCircle(std::move(circle));
        };
        for (const std::string& root : scope_.names) {
            if (sources_.contains(root)) enter(root);
            while (!path.empty()) {
                const std::string& name = *path.back().name;
                const std::vector<std::string>& uses = sources_.at(name).uses;
                if (path.back().nextUse < uses.size()) {
                    enter(uses[path.back().nextUse++]);
                    continue;
                }
                finished[name] = true;
                order.push_back(name);
                path.pop_back();
            }
        }
        return order;
    }

    [[noreturn]] void refuseCircle(std::vector<std::string> circle) const {
        constexpr size_t mostShown = 8;
        if (circle.size() > mostShown) {
            circle.resize(mostShown);
            circle.back() = "…";
        }
        throw InputError(ModelFault::Circular, scope_.find(circle[0])->place,
                         {circle[0], join(circle, " → ") + " → " + circle[0]});
    }

    Expr valueIn(const Statement& line, int region) {
        if (parameterLines_.contains(&line))
            return model_.graph.parameter(
                scope_.parameters.at(inRegion(line.subject.name, line.subject.region)));
        if (line.isTable()) return defineTable(draft_, line, region);
        if (!line.low.empty())
            throw InputError(ModelFault::RangeOfDefinition, line.subject.place, {line.subject.name});
        return draft_.expander.expandDelayed(draft_.bodies.at(&line), region,
                                             draft_.contextOf(line).arguments);
    }

    /// A value that cannot be had in some region is an error only if it is needed there.
    void define(const std::string& name) {
        std::vector<Expr>& values = scope_.symbols.at(name).values;
        for (const Statement* line : sources_.at(name).lines) {
            const int own = draft_.regionIndex(line->subject.region, line->subject.place);
            const int last = own == anyRegion ? static_cast<int>(model_.regions.size()) - 1 : own;
            for (int region = own; region <= last; ++region) {
                try {
                    values[region + 1] = valueIn(*line, region);
                } catch (const InputError& error) {
                    const Fault code = error.diagnostic().code;
                    if (own != anyRegion ||
                        (code != Fault(ModelFault::NeedsRegion) && code != Fault(ModelFault::NoRegionValue)))
                        throw;
                    constexpr int partsPerFailure = 20;
                    draft_.expander.spend(partsPerFailure, line->place);
                }
            }
        }
    }

    void listDefinitions() {
        for (const std::string& name : scope_.names) {
            const Symbol& symbol = *scope_.find(name);
            if (symbol.kind != Symbol::Kind::Value) continue;
            const Statement* first = sources_.at(name).lines[0];
            const bool isParameter = std::ranges::all_of(
                sources_.at(name).lines, [&](auto* line) { return parameterLines_.contains(line); });
            for (const int region : isParameter ? std::vector<int>{} : draft_.regions()) {
                const std::string fullName = draft_.nameIn(name, region);
                const Expr value = symbol.values[region + 1];
                if (value < 0 || scope_.parameters.contains(fullName)) continue;
                const Expr present = draft_.expander.undelayed(value);
                model_.definitions.push_back({fullName, present, first->text, value});
            }
        }
    }

    Draft& draft_;
    Model& model_;
    Scope& scope_;
    std::vector<Variable> variables_;  ///< of one region
    std::unordered_set<std::string> compartments_;
    std::unordered_map<std::string, Sources> sources_;
    std::unordered_set<const Statement*> parameterLines_;
    std::unordered_set<std::string> used_;
    std::unordered_set<std::string> mixed_;  ///< the matrices that `mix` uses
    bool hasFlows_ = false;
    Place regionsPlace_;
};

}  // namespace

void declareNames(Draft& draft) { Declarer(draft).run(); }

}  // namespace retrato
