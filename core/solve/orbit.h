#pragma once

#include <optional>

#include "core/base/control.h"
#include "core/model/system.h"

// Orbits. A flow is followed by the Dormand–Prince pair, and by a Rosenbrock method while it is stiff. The
// error of every variable is controlled relative to its own size, down to about 1e-300, below which it is
// 0. Steps end on every switch; along a switch that attracts from both sides the orbit slides (Filippov).
// Events are located on the dense output, and delays read it: see `events.h` and `delays.h`.
// An orbit never throws for its equations' sake: it ends early and says why.
namespace retrato {

enum class Ending {
    Finished,      ///< reached the end of the time span
    BlowUp,        ///< grew without bound
    LeftDomain,    ///< the equations are undefined further on
    LeftBox,       ///< left `OrbitOptions::box`
    Stopped,       ///< `OrbitOptions::observe` asked for it
    Stalled,       ///< the step shrank to nothing, as where switches pile up
    OutOfBudget,   ///< took `OrbitOptions::mostSteps`, or holds `mostOrbitNumbers`
    Zeno,          ///< infinitely many events come in a finite time
    Irreversible,  ///< asked to run backwards, which events and delays do not allow
};

/// Bounds the memory of one orbit, at 256 MB.
constexpr size_t mostOrbitNumbers = 32'000'000;

class Orbit;

struct OrbitOptions {
    double tolerance = 1e-8;
    int mostSteps = 2'000'000;
    std::optional<Box> box;
    /// Called after each step with the orbit so far; false ends it.
    std::function<bool(const Orbit&)> observe;
    Control control;
    /// False keeps only the latest step, for an `observe` that uses each as it comes.
    bool keepSteps = true;
    /// Below this size a variable is followed less closely. It saves the ten steps that each e-fold of a
    /// decay costs, and is wrong for a variable that comes back.
    double negligible = 0;
};

/// The step of no length, from `point` to `point + 1`, in which an event resets the state.
struct OrbitJump {
    int point = 0;
    int event = 0;
};

/// A solution with dense output: its steps, and accurate values between them. Times run in the
/// direction of integration. For a map the steps are the iterates.
class Orbit {
public:
    int size() const { return size_; }
    int points() const { return static_cast<int>(times_.size()); }
    double time(int point) const { return times_[point]; }
    std::span<const double> state(int point) const {
        return {states_.data() + static_cast<size_t>(point) * size_, static_cast<size_t>(size_)};
    }
    double endTime() const { return times_.back(); }
    Vector endState() const;
    Ending ending() const { return ending_; }
    bool discrete() const { return discrete_; }

    const std::vector<OrbitJump>& jumps() const { return jumps_; }
    /// Whether the step from `point` is a jump.
    bool jumpsAt(int point) const { return point + 1 < points() && time(point + 1) == time(point); }

    /// The last point that is not beyond a time; 0 if all are.
    int stepAt(double t) const;
    /// The state at a time, clamped to the orbit's span. At the time of an event it is the state after it.
    Vector at(double t) const;
    /// The state at a time within the step from `point` to `point + 1`, with no search and no allocation.
    /// Within a jump it is the state after it.
    void within(int point, double t, double* out) const;

private:
    friend class OrbitWriter;
    int size_ = 0;
    Vector times_;
    Vector states_;
    Vector denseCoefficients_;  ///< for each step and variable, three coefficients of the departure from the
                                ///< chord
    std::vector<OrbitJump> jumps_;
    std::vector<bool> positive_;
    bool discrete_ = false;
    Ending ending_ = Ending::Finished;
};

/// Follows a flow or a map from `start` at time `from` to time `to`; a flow may run backwards.
/// Forwards, an empty compartment gives no more than it receives; backwards, the orbit ends there.
Orbit solveOrbit(const System& system, const Vector& start, double from, double to,
                 const OrbitOptions& options = {});

/// The same for any flow x' = rate(x, t), such as a variational system. `positive` marks the components
/// that are kept non-negative under relative error control, and may be empty.
Orbit solveFlow(const Function& rate, const std::vector<bool>& positive, const Vector& start, double from,
                double to, const OrbitOptions& options = {}, std::span<const CompiledEvent> events = {});

/// The states at rising times, and among them those before and after each event.
std::vector<std::pair<double, Vector>> tableRows(const Orbit& orbit, const Vector& times);

/// The inputs of `System::compileDelayed` at a moment of an orbit that keeps its steps.
Vector withLags(const System& system, const Orbit& orbit, std::span<const double> state, double t);

/// The integral of a function of those inputs over a stretch of a flow's orbit.
double integralAlong(const System& system, const Orbit& orbit, const Function& integrand, Range times);

/// Every variable's range. A compartment that has none runs from 0 to a round bound that holds the
/// starting orbit and the disease-free state.
Box searchBox(const System& system, const Control& control = {});

}  // namespace retrato
