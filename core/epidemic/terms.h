#pragma once

#include <set>

#include "core/expression/polynomial.h"
#include "core/model/model.h"

// A model's gains and losses, term by term. A flow between two compartments says where its individuals come
// from and go to; for equations, and for flows from or to outside, that is found by matching terms.
namespace retrato {

/// A product that a variable gains or loses. Numbers count as symbols, so 0.5 SI and 0.1 SI stay two terms.
struct RateTerm {
    int variable = 0;
    Monomial varying;  ///< the factors that depend on the state
    Monomial fixed;
    double typical = 0;  ///< the value of all but `varying`: negative for a loss
    Expr value = Graph::zero;

    bool gain() const { return !(typical < 0); }
};

struct RateTerms {
    std::map<Monomial, std::vector<RateTerm>> byVarying;
    std::vector<std::vector<RateTerm>> byVariable;
    std::vector<int> tooLong;  ///< the variables whose terms are too many, and missing
};

/// Writes if(c, a, b) as a sum of two terms, each with a factor that is 0 or 1.
std::vector<Expr> withBranchesSummed(Graph& graph, std::vector<Expr> roots);

/// Leaves out the flows between compartments. `graph` is a copy of the model's.
RateTerms rateTermsOf(const Model& model, Graph& graph);

/// Individuals that pass from one variable to another. Travel is left out.
struct Passage {
    int from = 0;
    int to = 0;
    auto operator<=>(const Passage&) const = default;
};

/// The flows between compartments, and the terms that one variable loses and another gains. What is lost can
/// be gained only once, so a running count of cases gets no passage.
std::vector<Passage> passagesOf(const Model& model, const Graph& graph, const RateTerms& terms);

struct NewInfections {
    std::vector<Expr> into;           ///< each variable
    std::vector<Passage> passages;    ///< from those who catch the infection
    std::set<const RateTerm*> terms;  ///< those of `RateTerms::byVariable` that were counted
};

NewInfections newInfectionsOf(const Model& model, Graph& graph, const RateTerms& terms);

}  // namespace retrato
