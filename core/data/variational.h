#pragma once

#include "core/data/fit.h"
#include "core/numeric/least_squares.h"

namespace retrato {

/// Adds a target to `graph`, a copy of the model's. Throws InputError.
Expr parseTarget(const Model& model, Graph& graph, const std::string& target);

/// A model beside its variational equations: the state x, then ∂x/∂θ for each unknown θ, solved together.
class SensitivitySolver {
public:
    /// `free` is as for `System::compile`. `matches` must outlive the solver. Throws InputError.
    SensitivitySolver(const System& system, const std::vector<int>& free, const std::vector<Match>& matches,
                      Control control);

    /// Empty if the orbit or a target has no finite value at some time of the data, or the budget is spent.
    std::optional<Residuals> residualsAt(const Vector& unknowns);
    double lastTime() const { return times_.back(); }
    /// The share of the budget of work that has been used.
    double spent() const;
    /// Whether the place of a switch depends on the unknowns, which the derivatives do not see.
    bool switchesMove() const;

private:
    /// `function` of (x, θ), with all its derivatives by θ after its values, as expressions of `graph_`.
    std::vector<Expr> withDerivatives(const Function& function);
    Function withValues(const std::vector<Expr>& expressions, const Vector& unknowns) const;
    std::optional<Vector> extendedStart(const Vector& unknowns) const;
    /// The extended state at each of `times_`; fewer if the orbit ends early.
    std::vector<Vector> flow(const Function& rate, const Vector& start);
    std::vector<Vector> iterate(const Function& rate, Vector state);

    System system_;
    const std::vector<Match>& matches_;
    Control control_;
    int size_;
    int unknowns_;
    int extendedSize_;
    Vector times_;  ///< of all the data, rising and distinct
    Function start_;
    Graph graph_;  ///< unknown k is its Parameter k
    std::vector<Expr> rates_;
    std::vector<Expr> targets_;
    double work_ = 0;
};

}  // namespace retrato
