#pragma once

#include <array>

#include "core/model/system.h"

namespace retrato {

/// An axis of a view: one variable, or a sum such as E + I or a compartment over all regions.
struct StateAxis {
    std::string name;
    std::vector<int> variables;

    /// Reads "S", "E + I" or "I[A]". Throws InputError.
    static StateAxis parse(const Model& model, std::string_view text);
    double of(std::span<const double> state) const {
        double sum = 0;
        for (const int variable : variables) sum += state[variable];
        return sum;
    }
    /// What the axis can reach in `box`, within the totals.
    Range range(const System& system, const Box& box) const;
};

/// The plane on view and how it sits in the state space. Totals fix the variables that they can, and the
/// rest keep the values of `anchor`, which makes the plane a slice. For a system of one dimension it is a
/// line: y is ignored by `lift`, and 0 in `project` and `rate`. A polar model has the plane of r cos θ and
/// r sin θ, with r and θ as `x()` and `y()`, unless θ is chosen as the horizontal axis.
class Plane {
public:
    /// `plain` takes angles, and a polar radius, for numbers like any other.
    Plane(const System& system, const Vector& anchor, bool plain = false);

    const StateAxis& x() const { return x_; }
    const StateAxis& y() const { return y_; }
    bool isLine() const { return y_.variables.empty(); }
    bool isSlice() const { return slice_; }
    bool isPolar() const { return polar_; }
    /// The whole turns into which `project` folds the horizontal (0) or vertical (1) axis, if it is an angle.
    const std::optional<Range>& turns(int axis) const { return turns_[axis]; }
    /// The variables that a slice holds still.
    const std::vector<int>& held() const { return held_; }
    /// The variables that take up the remainder of a total.
    const std::vector<int>& balancing() const { return balancing_; }

    Point project(std::span<const double> state) const {
        const Point point{x_.of(state), y_.of(state)};
        return polar_ || turns_[0] || turns_[1] ? folded(point) : point;
    }
    Vector lift(Point point) const;
    /// (x, y) → the state.
    const Function& embedding() const { return embedding_; }
    /// (x, y) → (x', y'); for a map, the change in one step.
    const Function& rate() const { return rate_; }
    /// (x, y) → the rates of `x()` and `y()`. Only in a polar plane do they differ from `rate`.
    const Function& axisRates() const { return polar_ ? polarRates_ : rate_; }
    /// (x, y) → values that are all at least 0 in the feasible region.
    const Function& constraints() const { return constraints_; }

private:
    Point folded(Point point) const;
    void findTurns(const System& system);

    StateAxis x_;
    StateAxis y_;
    bool slice_ = false;
    bool polar_ = false;
    std::array<std::optional<Range>, 2> turns_;
    std::vector<int> held_;
    std::vector<int> balancing_;
    Function embedding_;
    Function rate_;
    Function polarRates_;
    Function constraints_;
};

}  // namespace retrato
