#include "core/solve/stepper.h"

#include "core/solve/delays.h"
#include "core/solve/orbit_writer.h"
#include "core/solve/time_switches.h"

namespace retrato {

StageRate::StageRate(const Function& function, Past* past)
    : function_(function), evaluate_(function), past_(past), careful_(past != nullptr) {}

bool StageRate::guard(const std::vector<int>& positive) {
    if (guarded_.size() == positive.size()) return false;
    guarded_ = positive;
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
    if (modes_) (*modes_)(inputs(x.data(), t).data(), confined(t), anchorModes_.data());
    crossed_ = false;
}

std::span<const double> StageRate::inputs(const double* x, double t) {
    const auto size = static_cast<size_t>(function_.outputs());
    if (guarded_.empty() && past_ == nullptr) return {x, size};
    state_.resize(function_.inputs());
    std::copy_n(x, size, state_.begin());
    for (const int i : guarded_) state_[i] = std::max(state_[i], 0.0);
    if (past_ != nullptr) past_->read(confined(t), times_, &state_[size]);
    return state_;
}

void StageRate::evaluateCarefully(const double* x, double t, double* out) {
    const double* state = inputs(x, t).data();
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
