#include "core/solve/stepper.h"

#include "core/solve/orbit_writer.h"
#include "core/solve/time_switches.h"

namespace retrato {

bool StageRate::guard(const std::vector<int>& positive) {
    if (guarded_.size() == positive.size()) return false;
    guarded_ = positive;
    state_.resize(function_.inputs());
    careful_ = true;
    return true;
}

void StageRate::watch(const Function& modes) {
    modes_.emplace(modes);
    anchorModes_.resize(modes.outputs());
    stageModes_.resize(modes.outputs());
    careful_ = true;
}

void StageRate::anchor(const Vector& x, double t) {
    if (modes_) (*modes_)(x.data(), confined(t), anchorModes_.data());
    crossed_ = false;
}

const double* StageRate::guarded(const double* x) {
    if (guarded_.empty()) return x;
    std::copy_n(x, state_.size(), state_.begin());
    for (const int i : guarded_) state_[i] = std::max(state_[i], 0.0);
    return state_.data();
}

void StageRate::evaluateCarefully(const double* x, double t, double* out) {
    const double* state = guarded(x);
    evaluate_(state, t, out);
    if (!modes_) return;
    (*modes_)(state, t, stageModes_.data());
    crossed_ = crossed_ || !std::ranges::equal(anchorModes_, stageModes_, sameMode);
}

Trial::Trial(Vector start)
    : x(std::move(start)),
      slope(x.size()),
      next(x.size()),
      nextSlope(x.size()),
      error(x.size()),
      denseCoefficients(x.size() * denseCoefficientCount) {}

}  // namespace retrato
