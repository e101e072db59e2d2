#pragma once

#include "core/model/scope.h"

namespace retrato {

/// Turns terms into nodes of a graph, writing definitions and functions out. Throws InputError when all its
/// work together passes `mostExpandedParts`.
class Expander {
public:
    /// The model's variables, parameters and regions are listed, and `scope` has the values of the names
    /// used. `lags` are the model's, where they may grow.
    Expander(const Model& model, const Scope& scope, Graph& graph, std::vector<Lag>* lags = nullptr)
        : model_(model), scope_(scope), graph_(graph), lags_(lags) {}

    /// Throws InputError if it holds a delay.
    Expr expand(const Term& term, int region, const std::vector<std::string>& arguments = {});
    Expr expandDelayed(const Term& term, int region, const std::vector<std::string>& arguments = {});
    /// With the present value in place of each delayed one.
    Expr undelayed(Expr e);
    /// The same expression, except that a product or quotient with a factor that is 0 is 0 even where it
    /// divides by a function of the state that is 0 too.
    Expr zeroWhenEmpty(Expr rate);
    /// A copy of `root` with other leaves. Unlike the graph's own, these two cost no more in a large graph.
    Expr substitute(Expr root, const Graph::LeafMap& replace);
    Expr derivativeOf(Expr root, Expr leaf);
    /// Counts work that is done for the statement at `place`.
    void spend(int parts, Place place);

private:
    Expr node(const Term& term);
    Expr fold(Op op, const std::vector<Term>& terms);
    Expr name(const Term& term);
    Expr valueOf(const Term& term);
    Expr call(const Term& term);
    Expr atTime(const Term& term, Expr time);
    Expr delayed(const Term& term, Expr value, Expr time);
    Expr lagged(int variable, Expr delay, const Term& term);
    /// The lag that a node stands for, or null.
    const Lag* lagOf(const Node& node) const;
    Expr mixture(const Term& term);
    Expr comparison(const Term& term);
    Expr power(const Term& term);
    Expr builtIn(const std::string& name, const std::vector<Expr>& given);
    Expr differentiated(const Term& term, Expr of, Expr by);
    bool isArgument(const std::string& name) const;

    struct Guarded {
        Expr value = Graph::zero;
        bool divides = false;
    };
    Guarded guarded(Expr e);

    const Model& model_;
    const Scope& scope_;
    Graph& graph_;
    std::vector<Lag>* lags_;
    int region_ = anyRegion;
    std::vector<std::string> arguments_;
    Place place_;
    long long spent_ = 0;
    std::unordered_map<Expr, Guarded> guarded_;
};

}  // namespace retrato
