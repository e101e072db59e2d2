#pragma once

#include "core/model/expander.h"
#include "core/model/expression_reader.h"
#include "core/model/listing.h"

namespace retrato {

/// A model while it is being read. `parseModel` runs the steps below on it, in order.
struct Draft {
    Draft(std::string_view text, Listing listing);

    std::vector<Statement> statements;
    std::shared_ptr<Model> model = std::make_shared<Model>();
    std::shared_ptr<Scope> scope = std::make_shared<Scope>();
    Expander expander{*model, *scope, model->graph, &model->lags};
    /// The expression of each equation, flow, value, function and move.
    std::unordered_map<const Statement*, Term> bodies;
    /// The left side of each equation that is not solved for its derivative.
    std::unordered_map<const Statement*, Term> leftSides;
    int variablesPerRegion = 0;
    /// The rate of each variable, leaving travel out.
    std::vector<Expr> localRates;

    /// The indices of the regions; `anyRegion` alone if there are none.
    std::vector<int> regions() const;
    /// Those that a statement about `subject` applies to.
    std::vector<int> regionsOf(const Subject& subject) const;
    int regionIndex(const std::string& name, Place place) const;
    std::string nameIn(const std::string& name, int region) const;
    /// Throws InputError unless `subject` is a variable.
    int variable(const Subject& subject, int region) const;

    Context context() {
        return {.scope = *scope, .warnings = &model->warnings, .piecesTried = &piecesTried_};
    }
    /// With a function's arguments; the derivative that an equation is to be solved for counts as one.
    Context contextOf(const Statement& statement);
    Term read(Tokens tokens) { return readExpression(tokens, context()); }
    /// Throws InputError if the term uses a variable or the time.
    Expr fixed(const Term& term, int region);
    /// The value of an expression of parameters.
    double number(Tokens tokens, const Values& values = {});
    Range numberRange(const Statement& statement, const Values& values = {});
    /// Throws InputError if `what` was claimed by an earlier line.
    void claim(const std::string& what, Place place);

private:
    std::unordered_map<std::string, int> claims_;
    int piecesTried_ = 0;
};

/// Lists the regions, variables, parameters, definitions and functions, and gives each its expression.
void declareNames(Draft& draft);
/// The body of a `table` statement: its formula, or a Sum that lists its values.
Term readTableBody(const Statement& statement, const Context& context);
/// Its value in a region, as a function of the leaf `firstArgumentLeaf`. Lists it in the model too.
Expr defineTable(Draft& draft, const Statement& statement, int region);
/// Equations, flows and moves.
void readDynamics(Draft& draft);
/// Events, noise and histories.
void readClauses(Draft& draft);
/// Starting values, ranges, presets and all else that a line can set.
void readSettings(Draft& draft);
/// The declared totals, then those that are found.
void readTotals(Draft& draft);
/// Warns wherever the reading may not be the one that was meant.
void findDoubts(Draft& draft);

}  // namespace retrato
