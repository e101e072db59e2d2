#pragma once

#include "core/model/to_term.h"
#include "core/symbolic/inequalities.h"
#include "core/symbolic/working.h"

namespace retrato {

/// A system's equations as ratios in its parameters, on the plane of its totals, with the means to print and
/// to check formulas in them. Parameter leaves beyond the model's own stand for abbreviations.
class SymbolicSystem {
public:
    /// With `withZeros`, the parameters that are 0 are put in as 0. Throws NoShortForm.
    SymbolicSystem(const System& system, bool withZeros, const Control& control);
    SymbolicSystem(const SymbolicSystem&) = delete;

    const Model& model() const { return system_.model(); }
    const System& system() const { return system_; }
    /// An expression of the model, in the variables that remain.
    Expr reduced(Expr e);
    Ratio reduce(Expr e);
    /// A new symbol, which is positive. `value` may hold earlier ones.
    Expr abbreviate(const std::string& name, Expr value);
    Expr spareLeaf() { return graph.parameter(spare_++); }
    /// `e` in the model's own leaves.
    Expr unabbreviated(Expr e);
    /// If `limited`, throws NoShortForm where it is longer than about two lines of print.
    Term termOf(const Ratio& ratio, const std::map<Expr, Term>& moreNames = {}, bool limited = true);
    /// The same, as a sum of terms.
    Term gathered(Expr e);
    bool isNeverNegative(int variable) const;
    Signs signs();

    /// Values of every leaf: the parameters away from their own, with their signs, and a state.
    struct Sample {
        Vector parameters;  ///< then the starting values
        Vector state;
    };
    const std::vector<Sample>& samples() const { return samples_; }
    double valueAt(Expr e, const Sample& sample);

    Graph graph;
    Algebra algebra;
    std::vector<int> kept;
    std::vector<Expr> unknowns;  ///< the leaves of `kept`
    std::vector<Ratio> rates;
    std::vector<int> tallies;
    std::vector<Abbreviation> totals;
    std::vector<int> zero;
    std::vector<Ratio> assumed;  ///< the factors of flows that are positive only for some values

private:
    void eliminateTotals();
    void drawSamples();

    System system_;
    int spare_;
    std::map<Expr, Expr> eliminated_;
    std::map<Expr, Expr> definitions_;
    AtomNames names_;
    std::vector<Sample> samples_;
};

}  // namespace retrato
