#include "core/model/model.h"

#include <algorithm>
#include <cmath>

#include "core/model/draft.h"
#include "core/model/faults.h"
#include "core/model/limits.h"
#include "core/model/names.h"
#include "core/model/resolver.h"
#include "core/model/system.h"
#include "core/model/walk.h"

namespace retrato {
namespace {

int indexIn(const std::unordered_map<std::string, int>& indices, std::string_view name) {
    auto found = indices.find(std::string(name));
    if (found == indices.end()) found = indices.find(canonicalName(name));
    return found == indices.end() ? -1 : found->second;
}

ModelPtr modelOfListing(std::string_view text, Listing listing) {
    Draft draft(text, std::move(listing));
    declareNames(draft);
    readDynamics(draft);
    readClauses(draft);
    readTotals(draft);
    readSettings(draft);
    findDoubts(draft);
    std::vector<Diagnostic>& warnings = draft.model->warnings;
    std::ranges::stable_sort(warnings, {}, [](const Diagnostic& warning) { return warning.place.line; });
    warnings.erase(std::unique(warnings.begin(), warnings.end()), warnings.end());
    // The model's own values must make a system.
    return System(draft.model).modelPtr();
}

/// N(t - 1) is a product unless N varies, which is known only once every definition has been read.
ModelPtr modelOf(std::string_view text, Listing listing) {
    constexpr size_t mostShifted = 32;
    const bool loose = listing.notation.loose;
    std::set<std::string> shifted;
    while (true) {
        try {
            return modelOfListing(text, std::move(listing));
        } catch (const InputError& error) {
            const Diagnostic& fault = error.diagnostic();
            if (fault.code != Fault(ModelFault::Shifted) || shifted.size() == mostShifted ||
                !shifted.insert(fault.details[0]).second)
                throw;
        }
        listing = Listing(text, loose);
        listing.notation.shifted = shifted;
    }
}

}  // namespace

Draft::Draft(std::string_view text, Listing listing) : statements(std::move(listing.statements)) {
    model->text = text;
    model->scope = scope;
    scope->notation = std::move(listing.notation);
}

Context Draft::contextOf(const Statement& statement) {
    Context result = context();
    if (statement.kind == Statement::Kind::Function && !scope->find(statement.subject.name)->ofTime)
        for (const Subject& argument : statement.names) result.arguments.push_back(argument.name);
    if (statement.isEquation() && !statement.left.empty())
        result.arguments.push_back(statement.subject.name + std::string(statement.order, '\''));
    result.arrays = statement.isEquation() && statement.component >= 0;
    return result;
}

std::vector<int> Draft::regions() const {
    std::vector<int> indices;
    for (int region = 0; region < std::ssize(model->regions); ++region) indices.push_back(region);
    return indices.empty() ? std::vector{anyRegion} : indices;
}

std::vector<int> Draft::regionsOf(const Subject& subject) const {
    return subject.region.empty() ? regions() : std::vector{regionIndex(subject.region, subject.place)};
}

int Draft::regionIndex(const std::string& name, Place place) const {
    if (name.empty()) return anyRegion;
    const auto found = scope->regions.find(name);
    if (found == scope->regions.end()) throw InputError(scope->unknownRegion(), place, {name});
    return found->second;
}

std::string Draft::nameIn(const std::string& name, int region) const {
    return region == anyRegion ? name : inRegion(name, model->regions[region]);
}

int Draft::variable(const Subject& subject, int region) const {
    const auto found = scope->variables.find(nameIn(subject.name, region));
    if (found != scope->variables.end()) return found->second;
    throw InputError(ModelFault::NotVariable, subject.place, {subject.name});
}

Expr Draft::fixed(const Term& term, int region) {
    const Expr e = expander.expand(term, region);
    if (!isFixed(model->graph, e)) throw InputError(ModelFault::NotConstant, term.place);
    return e;
}

double Draft::number(Tokens tokens, const Values& values) {
    const Expr e = fixed(read(tokens), anyRegion);
    double value = model->graph[e].value;
    if (!model->graph.isConstant(e)) {
        Graph numbers;
        Resolver resolver(*model, values, numbers);
        value = resolver.number(resolver.resolve(e));
        expander.spend(resolver.work(), placeOf(tokens));
    }
    if (!std::isfinite(value)) throw InputError(ModelFault::NotFinite, placeOf(tokens), {textOf(tokens)});
    return value;
}

Range Draft::numberRange(const Statement& statement, const Values& values) {
    const Range range{number(statement.low, values), number(statement.high, values)};
    if (range.low < range.high && std::isfinite(range.width())) return range;
    throw InputError(ModelFault::EmptyRange, statement.place,
                     {statement.subject.name, toText(range.low), toText(range.high)});
}

void Draft::claim(const std::string& what, Place place) {
    const auto [earlier, fresh] = claims_.try_emplace(what, place.line);
    if (!fresh) throw InputError(ModelFault::Repeated, place, {what, std::to_string(earlier->second)});
}

bool Model::isDriven() const {
    const auto timed = [&](const Event& event) {
        if (event.kind != Event::Kind::When) return event.kind == Event::Kind::Every;
        return graph.uses(event.trigger, Op::Time) ||
               std::ranges::any_of(
                   event.resets, [&](const Assignment& reset) { return graph.uses(reset.value, Op::Time); });
    };
    return dependsOnTime() || std::ranges::any_of(events, timed);
}

bool Model::dependsOnTime() const {
    return std::ranges::any_of(
        variables, [&](const Variable& variable) { return graph.uses(variable.delayedRate, Op::Time); });
}

std::vector<int> Model::infected() const {
    std::vector<int> indices;
    for (int i = 0; i < size(); ++i)
        if (variables[i].infected) indices.push_back(i);
    return indices;
}

int Model::variableIndex(std::string_view name) const { return indexIn(scope->variables, name); }
int Model::parameterIndex(std::string_view name) const { return indexIn(scope->parameters, name); }

int Model::definitionIndex(std::string_view name) const {
    const auto found = std::ranges::find(definitions, canonicalName(name), &Definition::name);
    return found == definitions.end() ? -1 : static_cast<int>(found - definitions.begin());
}

ModelPtr parseModel(std::string_view text) {
    try {
        return modelOf(text, Listing(text, false));
    } catch (const InputError& strict) {
        Listing listing(text, true);
        if (!listing.dotted && !listing.glued) throw;
        const bool dotted = listing.dotted;
        try {
            return modelOf(text, std::move(listing));
        } catch (const InputError& loose) {
            if (dotted || loose.diagnostic().place.line >= strict.diagnostic().place.line) throw;
        }
        throw;
    }
}

StateFunction parseStateFunction(const Model& model, Graph& graph, std::string_view text) {
    if (text.size() > mostModelBytes)
        throw InputError(ModelFault::TooLong, {}, {std::to_string(mostModelBytes >> 20)});
    const std::vector<Token> tokens = tokenize(text, 1);
    if (tokens.empty()) throw InputError(ModelFault::MissingValue, {1, 1, 0}, {"="});
    checkTokens(tokens);
    Term written = readExpression(tokens, {.scope = *model.scope, .equilibrium = true});
    const Expr value = Expander(model, *model.scope, graph).expand(written, anyRegion);
    return {value, std::move(written)};
}

}  // namespace retrato
