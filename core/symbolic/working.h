#pragma once

#include <array>

#include "core/base/control.h"
#include "core/model/system.h"

// What goes on the blackboard: nullclines, equilibria, Jacobians and conditions, as formulas in the
// parameters. Each formula is checked in numbers at other values of the parameters, and left out if it fails
// or is too long.
namespace retrato {

struct ClosedForm {
    Term plain;     ///< in the parameters, and in `Working::totals`
    Term shortest;  ///< in terms of R₀ where that is shorter, and of `Working::radicands`
    Expr value = Graph::zero;
};

/// A strict inequality.
struct Inequality {
    std::optional<Term> statement;  ///< empty where it is too long
    Expr margin = Graph::zero;      ///< positive where it holds
};

/// Conditions that must all hold. With none, the matter is settled for all values.
struct Inequalities {
    std::vector<Inequality> all;
    bool never = false;
    bool critical = false;  ///< never, but only by being always on the threshold, as a centre is
};

struct SymbolicEquilibrium {
    std::map<int, ClosedForm> state;  ///< by variable; not the free ones, nor the tallies
    std::vector<int> free;            ///< the variables that the others are given in
    std::optional<Term> equation;     ///< what the free ones make 0; without it they take any value
    Inequalities existence;

    // Each of these is empty where it has no short form, or the equations have a corner.
    std::vector<ClosedForm> jacobian;  ///< row by row
    std::optional<ClosedForm> trace;
    std::optional<ClosedForm> determinant;
    std::vector<ClosedForm> eigenvalues;
    std::vector<std::vector<ClosedForm>> eigenvectors;  ///< of a linear system in the plane
    std::optional<Inequalities> stability;              ///< by the linearisation, given that it exists
};

/// A name for an expression, such as R₀ or a population's size.
struct Abbreviation {
    std::string name;
    Term definition;
    Expr value = Graph::zero;
};

struct Working {
    Graph graph;                       ///< the model's, grown; every Expr here belongs to it
    std::vector<int> variables;        ///< those that remain when totals and tallies are taken out
    std::vector<Abbreviation> totals;  ///< sums that the starting values set
    std::optional<Abbreviation> threshold;
    std::vector<Abbreviation> radicands;
    std::vector<int> positive;        ///< the parameters that conditions take to be so
    std::vector<Inequality> assumed;  ///< what keeps the flows positive, such as p < 1 for (1 − p)γI
    std::vector<int> zero;  ///< those put to 0, as they are now, since no formula was found otherwise

    std::vector<Equation> eliminated;  ///< the other variables, from the totals
    std::vector<Term> rates;
    std::vector<std::vector<Equation>> nullclines;  ///< of each variable, in the plane
    std::vector<Term> jacobian;                     ///< row by row
    std::vector<SymbolicEquilibrium> equilibria;
    bool complete = false;  ///< there are no others
    bool periodic = false;  ///< but for whole turns of an angle
    bool smooth = true;
    bool linear = false;
};

/// R₀, in a graph with the model's leaves. A variable stands for its value at the disease-free state.
struct ThresholdFormula {
    Graph graph;
    Expr value = Graph::zero;
    std::optional<Term> written;
};

/// Autonomous, without regions, and of a size that a blackboard holds.
bool hasWorking(const Model& model);

/// It depends on the values only through the axes and `signsOf`. Throws InputError as `System::reduced` does.
Working workingOf(const System& system, const std::optional<ThresholdFormula>& r0 = {},
                  const Control& control = {});

/// For each parameter: 1 if it is positive and its slider does not go below 0, 0 if it is 0, else −1.
Vector signsOf(const System& system);

/// Empty where it depends on a free variable, or is undefined.
std::optional<double> presentValue(const Graph& graph, Expr e, const System& system);

/// Whether a condition holds at these values; empty likewise.
std::optional<bool> holds(const Working& working, const Inequality& condition, const System& system);

/// x(t) = x* + c₁ u₁(t) + c₂ u₂(t), for a linear system in the plane at its present values.
struct GeneralSolution {
    /// factor(t) · vector.
    struct Mode {
        Term factor;
        std::array<Term, 2> vector;
    };
    std::optional<std::array<Term, 2>> equilibrium;  ///< where it is not the origin
    std::vector<Term> eigenvalues;                   ///< one if repeated, or the upper of a complex pair
    std::vector<std::array<Term, 2>> eigenvectors;   ///< two for a star
    std::array<Mode, 2> modes;
};

/// Empty unless the system is planar and linear, and has an equilibrium. It takes microseconds.
std::optional<GeneralSolution> generalSolutionOf(const System& system);

struct FirstIntegral {
    Graph graph;
    ClosedForm form;
    std::vector<Abbreviation> totals;
    std::vector<int> zero;  ///< parameters that are 0 now, and must be for it to be conserved
};

/// Like the working, it depends on the values only through the axes and `signsOf`.
std::optional<FirstIntegral> firstIntegralOf(const System& system, const Control& control = {});

}  // namespace retrato
