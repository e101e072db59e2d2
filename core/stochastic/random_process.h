#pragma once

#include <cstdint>

#include "core/solve/orbit.h"
#include "core/solve/schedule.h"

// Random paths of a model of flows. In the jump process each flow moves one individual at a time at its rate,
// and is simulated exactly; in the diffusion limit each flow has a noise of its own. A flow whose rate is
// negative runs the other way, and none takes from an empty compartment. A model with `noise` has that in the
// diffusion method, and the noise of its flows only if it states a population. Every run honours the events.
namespace retrato {

constexpr int mostRuns = 1'000'000;
/// Of one run.
constexpr int mostEvents = 200'000'000;
constexpr int mostDiffusionSteps = 20'000'000;
/// Of all the runs together.
constexpr double mostEventsInAll = 2e10;

enum class ChanceMethod { Jump, Diffusion };

struct ChanceOptions {
    ChanceMethod method = ChanceMethod::Jump;
    double population = 1;  ///< individuals to one unit of the variables
    std::uint64_t seed = 1;
    int runs = 1;
};

/// What the model declares; 1 if its variables are counts.
double populationOf(const System& system);

/// Whether the model is made of flows alone, with no delay.
bool canJump(const Model& model);

struct Network;

/// The runs from one start. Immutable and safe to share between threads. A run depends on the seed and its
/// own number alone: not on the other runs, nor on the times at which it is looked at.
class RandomProcess {
public:
    struct Sighting {
        int run = 0;
        int row = 0;
        std::span<const double> state;  ///< in the model's units
        std::span<const double> moved;  ///< what each flow has carried so far, likewise
    };

    /// Throws InputError for a model with neither flows nor noise, or a job that would pass the limits.
    RandomProcess(const System& system, const Vector& start, const ChanceOptions& options,
                  const Control& control = {});

    /// For the jump process, rounded to whole individuals.
    const Vector& start() const;
    const std::vector<Diagnostic>& warnings() const { return warnings_; }
    /// The solution of the equations from that start.
    const Orbit& deterministic() const { return deterministic_; }

    /// Shows `count` runs in turn at each of the times. Throws InputError where a rate is undefined or a run
    /// passes the limits.
    void run(int first, int count, const Schedule& times, const std::function<void(const Sighting&)>& see,
             const Control& control = {}) const;

private:
    ChanceOptions options_;
    std::shared_ptr<const Network> network_;
    Orbit deterministic_;
    std::vector<Diagnostic> warnings_;
};

}  // namespace retrato
