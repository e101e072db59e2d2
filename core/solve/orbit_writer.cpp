#include "core/solve/orbit_writer.h"

#include <algorithm>
#include "core/numeric/points.h"

namespace retrato {
namespace {

constexpr size_t usualPoints = 128;
constexpr int stepsBetweenChecks = 32;

}  // namespace

OrbitWriter::OrbitWriter(const Vector& start, double from, const OrbitOptions& options, bool discrete)
    : options_(options) {
    orbit_.size_ = static_cast<int>(start.size());
    orbit_.discrete_ = discrete;
    orbit_.times_.reserve(usualPoints);
    orbit_.states_.reserve(usualPoints * start.size());
    if (!discrete) orbit_.denseCoefficients_.reserve(usualPoints * start.size() * denseCoefficientCount);
    orbit_.times_.push_back(from);
    orbit_.states_.assign(start.begin(), start.end());
}

std::optional<Ending> OrbitWriter::add(double t, const Vector& state,
                                       std::span<const double> denseCoefficients) {
    if (!options_.keepSteps) dropEarlierSteps();
    orbit_.times_.push_back(t);
    orbit_.states_.insert(orbit_.states_.end(), state.begin(), state.end());
    orbit_.denseCoefficients_.insert(orbit_.denseCoefficients_.end(), denseCoefficients.begin(),
                                     denseCoefficients.end());

    if (++steps_ % stepsBetweenChecks == 0) options_.control.check();
    if (options_.observe && !options_.observe(orbit_)) return Ending::Stopped;
    if (options_.box && !holds(*options_.box, state)) return Ending::LeftBox;
    const size_t numbers = orbit_.times_.size() + orbit_.states_.size() + orbit_.denseCoefficients_.size();
    if (steps_ >= options_.mostSteps || numbers >= mostOrbitNumbers) return Ending::OutOfBudget;
    return {};
}

std::optional<Ending> OrbitWriter::jump(int event, const Vector& state) {
    if (options_.keepSteps) orbit_.jumps_.push_back({orbit_.points() - 1, event});
    return add(orbit_.endTime(), state, Vector(state.size() * denseCoefficientCount));
}

Orbit OrbitWriter::finish(Ending ending) {
    orbit_.ending_ = ending;
    return std::move(orbit_);
}

void OrbitWriter::dropEarlierSteps() {
    orbit_.times_.erase(orbit_.times_.begin(), orbit_.times_.end() - 1);
    orbit_.states_.erase(orbit_.states_.begin(), orbit_.states_.end() - orbit_.size_);
    orbit_.denseCoefficients_.clear();
}

}  // namespace retrato
