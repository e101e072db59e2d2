#include <array>
#include <boost/numeric/odeint/stepper/runge_kutta_dopri5.hpp>
#include <cmath>

#include "core/solve/orbit_writer.h"
#include "core/solve/stepper.h"

namespace retrato {
namespace {

/// The weights of stages 1 and 3 to 7 in the quartic term of the dense output.
constexpr std::array quartic{-12715105075.0 / 11282082432, 87487479700.0 / 32700410799,
                             -10690763975.0 / 1880347072,  701980252875.0 / 199316789632,
                             -1453857185.0 / 822651844,    69997945.0 / 29380423};

/// State is an array, whose loops the compiler unrolls, or a Vector.
template <class State>
class DormandPrince final : public Stepper {
public:
    explicit DormandPrince(StageRate& rate) : rate_(rate) {
        if constexpr (std::is_same_v<State, Vector>) {
            for (State* state : {&x_, &slope_, &next_, &nextSlope_, &error_}) {
                state->resize(rate.function().outputs());
            }
        }
    }

    void attempt(Trial& trial) override {
        const size_t size = x_.size();
        for (size_t i = 0; i < size; ++i) {
            x_[i] = trial.x[i];
            slope_[i] = trial.slope[i];
        }
        // Odeint keeps its stages to itself, so they are noted as it asks for them.
        size_t stage = 0;
        const auto system = [&](const State& x, State& slope, double t) {
            stages_[stage++] = {&x, &slope};
            rate_(x.data(), t, slope.data());
        };
        stepper_.do_step(system, x_, slope_, trial.t, next_, nextSlope_, trial.h, error_);

        const double h = trial.h;
        for (size_t i = 0; i < size; ++i) {
            trial.next[i] = next_[i];
            trial.nextSlope[i] = nextSlope_[i];
            trial.error[i] = error_[i];
            const double chord = next_[i] - x_[i];
            double sum = quartic[0] * slope_[i];
            for (size_t k = 1; k < quartic.size(); ++k) sum += quartic[k] * (*stages_[k].slope)[i];
            double* bend = &trial.bends[i * bendCount];
            bend[0] = h * slope_[i] - chord;
            bend[1] = chord - h * nextSlope_[i] - bend[0];
            bend[2] = h * sum;
        }
    }

    /// The last two stages are at one time, so their difference quotient probes the Jacobian.
    double fastestRate(const Trial& /*trial*/, const Vector& scales) override {
        const Stage& sixth = stages_[stages_.size() - 2];
        double rise = 0;
        double run = 0;
        for (size_t i = 0; i < x_.size(); ++i) {
            rise = std::max(rise, std::abs(nextSlope_[i] - (*sixth.slope)[i]) / scales[i]);
            run = std::max(run, std::abs(next_[i] - (*sixth.x)[i]) / scales[i]);
        }
        return run > 0 ? rise / run : 0;
    }

private:
    struct Stage {
        const State* x = nullptr;
        const State* slope = nullptr;
    };

    StageRate& rate_;
    boost::numeric::odeint::runge_kutta_dopri5<State> stepper_;
    std::array<Stage, 6> stages_;  ///< the second to the seventh
    State x_{};
    State slope_{};
    State next_{};
    State nextSlope_{};
    State error_{};
};

template <size_t Size>
using Small = DormandPrince<std::array<double, Size>>;

}  // namespace

std::unique_ptr<Stepper> dormandPrince(StageRate& rate) {
    switch (rate.function().outputs()) {
        case 2: return std::make_unique<Small<2>>(rate);
        case 3: return std::make_unique<Small<3>>(rate);
        case 4: return std::make_unique<Small<4>>(rate);
        default: return std::make_unique<DormandPrince<Vector>>(rate);
    }
}

}  // namespace retrato
