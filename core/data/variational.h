#pragma once

#include "core/base/control.h"
#include "core/data/target.h"

namespace retrato {

struct Accuracy {
    /// Tight, so that the sum of squares is smooth down to the last steps of a search.
    double tolerance = 1e-10;
    int mostSteps = 200'000;
    double negligible = 0;  ///< as for an orbit
};

/// The model's values at the points of the data. Its state is the model's and a running sum for each target
/// that is counted; the variational equations for ∂x/∂θ are solved beside it. They do not see a switch move,
/// so where one moves with the unknowns θ, and with events or delays, the derivatives are central differences
/// instead.
class SensitivitySolver {
public:
    /// `free` is as for `System::compile`. Throws InputError.
    SensitivitySolver(const System& system, const std::vector<int>& free, const std::vector<Match>& matches,
                      Control control);

    /// For each point of each match in turn. NaN where the orbit does not reach, and after `until`.
    Vector values(const Vector& unknowns, const Accuracy& accuracy, double until = INFINITY);
    /// A row for each point: its value, then its derivative by each unknown.
    Matrix withDerivatives(const Vector& unknowns, const Accuracy& accuracy, double until = INFINITY);

    /// The share of the budget of work that has been used.
    double spent() const;
    bool switchesMove() const { return switchesMove_; }
    /// Whether an unknown is compared with time.
    bool isSwitchTime(int unknown) const { return switchTimes_[unknown]; }

private:
    struct Observation {
        size_t match = 0;
        double time = 0;
        std::optional<double> since;  ///< for a target that is counted
    };

    std::vector<Expr> imported(const Function& function);
    void addDerivatives(std::vector<Expr>& expressions);
    void findMovingSwitches();
    void findEventTimes();
    /// The values with events or delays, read from an orbit of the system itself.
    Vector alongOrbit(const Vector& unknowns, const Accuracy& accuracy, double until);
    Matrix solve(const Vector& unknowns, int derivatives, const Accuracy& accuracy, double until);
    std::optional<Vector> extendedStart(const Vector& unknowns, int derivatives) const;
    /// The extended state at each of `times_`; fewer if the orbit ends early.
    std::vector<Vector> flow(const Function& rate, const Vector& start, const Accuracy& accuracy,
                             double until);
    std::vector<Vector> iterate(const Function& rate, Vector state, const Accuracy& accuracy, double until);

    System system_;
    std::vector<int> free_;
    std::vector<std::string> targetTexts_;
    Control control_;
    int size_;  ///< with the running sums
    int unknowns_;
    size_t matches_;
    std::vector<Observation> observations_;
    Vector times_;  ///< all that they need within the span, rising and distinct
    Function start_;
    Graph graph_;  ///< unknown k is its Parameter k
    std::vector<Expr> rates_;
    std::vector<Expr> targets_;
    bool switchesMove_ = false;
    std::vector<bool> switchTimes_;
    double work_ = 0;
};

}  // namespace retrato
