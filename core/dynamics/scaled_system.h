#pragma once

#include "core/numeric/scaling.h"
#include "core/solve/orbit.h"

// What the searches of this folder share: coordinates that do not depend on units, and a budget.
namespace retrato {

/// The time in the step that ends at the orbit's point `end` when `side` of the state changes sign.
double crossingTime(const Orbit& orbit, int end, const std::function<double(const Vector&)>& side);

/// Whether the period that the model declares is one, on a sample of states and times.
bool repeatsWithPeriod(const System& system, const Box& box);

/// A system without its totals, in coordinates in which the box is about 1 wide each way.
class ScaledSystem {
public:
    ScaledSystem(const System& system, const Box& box);

    const System& system() const { return system_; }
    int size() const { return static_cast<int>(box_.size()); }
    const Function& rate() const { return rate_; }
    const Box& box() const { return box_; }
    const Scaling& scaling() const { return scaling_; }
    /// Those that recur.
    const std::vector<CompiledEvent>& events() const { return events_; }
    ScaledSystem withoutEvents() const;
    /// The rate or the state jumps across some surface of states, so its derivatives do not tell how orbits
    /// part.
    bool jumps() const { return jumps_; }

    Vector coordinates(const Vector& state) const {
        return scaling_.scaled(system_.reduced().project(state));
    }
    Vector state(const Vector& coordinates) const;
    bool feasible(const Vector& coordinates) const;
    /// Whether a coordinate cannot be negative.
    bool nonNegative(int index) const { return keepsSign_[index] && box_[index].low >= 0; }

    /// Follows `flow`, whose first components are the coordinates. With events, any others are a tangent.
    Orbit follow(const Function& flow, const Vector& start, double from, double to,
                 const OrbitOptions& options) const;

private:
    System system_;
    Scaling scaling_;
    Box box_;
    Function rate_;
    std::vector<bool> keepsSign_;
    std::vector<CompiledEvent> events_;
    std::vector<CompiledEvent> tangentEvents_;
    bool jumps_ = false;
};

/// A count of integration steps that a search may still take.
class Budget {
public:
    Budget(double steps, Control control) : left_(steps), control_(std::move(control)) {}

    double left() const { return left_; }
    bool spent() const { return left_ <= 0; }
    void charge(double steps) {
        left_ -= steps;
        control_.check();
    }
    void charge(const Orbit& orbit) { charge(orbit.points() * (1 + orbit.size() / 8.0) + startUp); }
    OrbitOptions options(double tolerance, int mostSteps) const {
        return {.tolerance = tolerance, .mostSteps = mostSteps, .control = control_};
    }

private:
    static constexpr double startUp = 10;  // setting out costs about as much as this many steps
    double left_;
    Control control_;
};

}  // namespace retrato
