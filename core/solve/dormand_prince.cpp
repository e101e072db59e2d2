#include <array>
#include <boost/numeric/odeint/algebra/vector_space_algebra.hpp>
#include <boost/numeric/odeint/stepper/runge_kutta_dopri5.hpp>
#include <cmath>

#include "core/expression/tape.h"
#include "core/solve/orbit_writer.h"
#include "core/solve/stepper.h"

namespace retrato {
namespace {

namespace odeint = boost::numeric::odeint;

/// The weights of stages 1 and 3 to 7 in the quartic term of the dense output.
constexpr std::array quarticWeights{-12715105075.0 / 11282082432, 87487479700.0 / 32700410799,
                                    -10690763975.0 / 1880347072,  701980252875.0 / 199316789632,
                                    -1453857185.0 / 822651844,    69997945.0 / 29380423};

/// State is Lanes for a quadratic system, an array for any other small one, and a Vector for the rest.
/// Size is 0 where it is not known in advance.
template <class State, size_t Size>
class DormandPrince final : public Stepper {
public:
    explicit DormandPrince(StageRate& rate) : rate_(rate), quadratic_(rate.function().tape().quadratic) {
        if constexpr (Size == 0) {
            for (State* state : {&x_, &slope_, &next_, &nextSlope_, &error_}) {
                state->resize(rate.function().outputs());
            }
        }
    }

    void attempt(Trial& trial) override {
        if constexpr (!inLanes) {
            take(trial, [&](const State& x, double t, State& slope) { rate_(x.data(), t, slope.data()); });
        } else if (rate_.careful()) {
            take(trial, [&](const Lanes& x, double t, Lanes& slope) {
                const std::array state{x[0], x[1], x[2], x[3]};
                std::array<double, Size> rates{};
                rate_(state.data(), t, rates.data());
                slope = Lanes::of(rates.data(), Size);
            });
        } else {
            take(trial,
                 [&form = *quadratic_](const Lanes& x, double, Lanes& slope) { slope = form.at<Size>(x); });
        }
    }

    /// The last two stages are at one time, so their difference quotient probes the Jacobian.
    double fastestRate(const Trial& /*trial*/, const Vector& scales) override {
        double rise = 0;
        double run = 0;
        for (size_t i = 0; i < size(); ++i) {
            rise = std::max(rise, std::abs(nextSlope_[i] - (*sixthSlope_)[i]) / scales[i]);
            run = std::max(run, std::abs(next_[i] - (*sixth_)[i]) / scales[i]);
        }
        return run > 0 ? rise / run : 0;
    }

private:
    static constexpr bool inLanes = std::is_same_v<State, Lanes>;
    using Algebra = std::conditional_t<inLanes, odeint::vector_space_algebra,
                                       typename odeint::algebra_dispatcher<State>::algebra_type>;

    size_t size() const { return Size > 0 ? Size : x_.size(); }

    void load(const Vector& from, State& to) const {
        if constexpr (inLanes) {
            to = Lanes::of(from.data(), Size);
        } else {
            for (size_t i = 0; i < size(); ++i) to[i] = from[i];
        }
    }

    template <class Rate>
    [[gnu::flatten]] void take(Trial& trial, const Rate& rate) {
        load(trial.x, x_);
        load(trial.slope, slope_);
        // Odeint keeps its stages to itself, so they are noted as it asks for them.
        std::array<const State*, 6> slopes{};  // the second to the seventh
        size_t stage = 0;
        const auto system = [&](const State& x, State& slope, double t) {
            rate(x, t, slope);
            if (stage == 4) sixth_ = &x;
            slopes[stage++] = &slope;
        };
        const double h = trial.h;
        stepper_.do_step(system, x_, slope_, trial.t, next_, nextSlope_, h, error_);
        sixthSlope_ = slopes[4];

        const size_t count = size();
#pragma GCC unroll 4
        for (size_t i = 0; i < count; ++i) {
            const double chord = next_[i] - x_[i];
            const double first = h * slope_[i] - chord;
            const auto part = [&](int k) { return quarticWeights[k] * (*slopes[k])[i]; };
            const double third =
                h * (quarticWeights[0] * slope_[i] + part(1) + part(2) + part(3) + part(4) + part(5));
            double* coefficients = &trial.denseCoefficients[i * denseCoefficientCount];
            coefficients[1] = chord - h * nextSlope_[i] - first;
            coefficients[0] = first;
            coefficients[2] = third;
            trial.next[i] = next_[i];
            trial.nextSlope[i] = nextSlope_[i];
            trial.error[i] = error_[i];
        }
    }

    StageRate& rate_;
    const std::optional<Quadratic>& quadratic_;
    odeint::runge_kutta_dopri5<State, double, State, double, Algebra> stepper_;
    State x_{};
    State slope_{};
    State next_{};
    State nextSlope_{};
    State error_{};
    const State* sixth_ = nullptr;
    const State* sixthSlope_ = nullptr;
};

template <size_t Size>
std::unique_ptr<Stepper> smallStepper(StageRate& rate) {
    if (rate.function().tape().quadratic) return std::make_unique<DormandPrince<Lanes, Size>>(rate);
    return std::make_unique<DormandPrince<std::array<double, Size>, Size>>(rate);
}

}  // namespace

std::unique_ptr<Stepper> dormandPrince(StageRate& rate) {
    switch (rate.function().outputs()) {
        case 2: return smallStepper<2>(rate);
        case 3: return smallStepper<3>(rate);
        case 4: return smallStepper<4>(rate);
        default: return std::make_unique<DormandPrince<Vector, 0>>(rate);
    }
}

}  // namespace retrato
