#include <array>
#include <cmath>

#include "core/numeric/linear_algebra.h"
#include "core/solve/orbit_writer.h"
#include "core/solve/stepper.h"

// Odeint has this method too, but on uBLAS, which is dense and does not compile as C++20, and with a sign in
// the weights of ∂f/∂t that leaves it first order when forced.
namespace retrato {
namespace {

constexpr int stageCount = 6;
using Weights = std::array<double, stageCount>;

// Stage k solves (1/(γh) − J) uₖ = f(x + Σ aₖⱼ uⱼ, t + nodeₖ h) + Σ cₖⱼ uⱼ / h + h dₖ ∂f/∂t.
constexpr double gamma = 0.25;
constexpr Weights nodes{0, 0.386, 0.21, 0.63, 1, 1};
constexpr Weights d{0.25, -0.1043, 0.1035, -0.0362, 0, 0};
constexpr Weights solution{
    1.221224509226641, 6.019134481288629, 12.53708332932087, -0.6878860361058950, 1, 1};
constexpr std::array<Weights, stageCount> a{{{},
                                             {1.544},
                                             {0.9466785280815826, 0.2557011698983284},
                                             {3.314825187068521, 2.896124015972201, 0.9986419139977817},
                                             solution,
                                             solution}};
constexpr std::array<Weights, stageCount> c{
    {{},
     {-5.6688},
     {-2.430093356833875, -0.2063599157091915},
     {-0.1073529058151375, -9.594562251023355, -20.47028614809616},
     {7.496443313967647, -10.24680431464352, -33.99990352819905, 11.70890893206160},
     {8.083246795921522, -7.981132988064893, -31.52159432874371, 16.31930543123136, -6.058818238834054}}};
constexpr std::array<Weights, 2> dense{
    {{10.12623508344586, -7.487995877610167, -34.80091861555747, -7.992771707568823, 1.025137723295662},
     {-0.6762803392801253, 6.087714651680015, 16.43084320892478, 24.76722511418386, -6.594389125716872}}};

/// The estimate belongs to the embedded third-order solution, and overstates the error of the step.
constexpr double estimateWeight = 0.1;
/// The error between two points is not carried forward, so more of it can be borne.
constexpr double denseWeight = 0.02;
constexpr std::array denseProbes{0.3, 0.75};

/// An infinite derivative, as that of a root at 0, says nothing of use about the step.
void dropNonFinite(Vector& values) {
    for (double& value : values) value = std::isfinite(value) ? value : 0;
}

class Rosenbrock final : public Stepper {
public:
    explicit Rosenbrock(StageRate& rate)
        : rate_(rate),
          size_(rate.function().outputs()),
          pattern_(rate.function().jacobian().pattern),
          jacobian_(rate.function().jacobian().values),
          solver_(size_, pattern_),
          entries_(pattern_.size()),
          forcing_(size_),
          state_(size_),
          work_(size_),
          probe_(size_) {
        if (rate.function().dependsOnTime()) timeDerivative_.emplace(rate.function().timeDerivative());
        stages_.fill(Vector(size_));
    }

    void attempt(Trial& trial) override {
        if (!linearise(trial)) {
            std::ranges::fill(trial.error, std::numeric_limits<double>::max());
            trial.next = trial.x;
            trial.nextSlope = trial.slope;
            return;
        }
        for (int k = 0; k < stageCount; ++k) solveStage(trial, k);
        for (int i = 0; i < size_; ++i) {
            trial.next[i] = trial.x[i] + combined(solution, stageCount, i);
            trial.error[i] = estimateWeight * std::abs(stages_.back()[i]);
            double* coefficients = &trial.denseCoefficients[static_cast<size_t>(i) * denseCoefficientCount];
            coefficients[0] = combined(dense[0], stageCount, i);
            coefficients[1] = combined(dense[1], stageCount, i);
            coefficients[2] = 0;
        }
        rate_(trial.next.data(), trial.t + trial.h, trial.nextSlope.data());
        for (const double fraction : denseProbes) addDenseError(trial, fraction);
    }

    /// A few rounds of power iteration.
    double fastestRate(const Trial& /*trial*/, const Vector& scales) override {
        constexpr int rounds = 6;
        constexpr int settlingRounds = 2;
        for (int i = 0; i < size_; ++i) probe_[i] = std::cos(i * i + 1.0);
        double product = 1;
        for (int round = 0; round < rounds; ++round) {
            std::ranges::fill(work_, 0);
            for (size_t k = 0; k < pattern_.size(); ++k) {
                const auto [row, column] = pattern_[k];
                work_[row] += entries_[k] * probe_[column] * scales[column] / scales[row];
            }
            const double growth = maxNorm(work_);
            if (!(growth > 0)) return 0;
            for (int i = 0; i < size_; ++i) probe_[i] = work_[i] / growth;
            if (round >= settlingRounds) product *= growth;
        }
        return std::pow(product, 1.0 / (rounds - settlingRounds));
    }

private:
    bool linearise(Trial& trial) {
        const double t = rate_.confined(trial.t);
        jacobian_(trial.x.data(), t, entries_.data());
        dropNonFinite(entries_);
        trial.damping.assign(size_, 0);
        for (size_t k = 0; k < pattern_.size(); ++k) {
            entries_[k] = -entries_[k];
            if (pattern_[k].row == pattern_[k].column) trial.damping[pattern_[k].row] = std::abs(entries_[k]);
        }
        if (timeDerivative_) {
            (*timeDerivative_)(trial.x.data(), t, forcing_.data());
            dropNonFinite(forcing_);
        }
        return solver_.factor(entries_, 1 / (gamma * trial.h));
    }

    double combined(const Weights& weights, int count, int i) const {
        double sum = 0;
        for (int j = 0; j < count; ++j) sum += weights[j] * stages_[j][i];
        return sum;
    }

    void solveStage(const Trial& trial, int k) {
        Vector& stage = stages_[k];
        if (k == 0) {
            stage = trial.slope;
        } else {
            for (int i = 0; i < size_; ++i) state_[i] = trial.x[i] + combined(a[k], k, i);
            rate_(state_.data(), trial.t + nodes[k] * trial.h, stage.data());
        }
        for (int i = 0; i < size_; ++i) {
            stage[i] += combined(c[k], k, i) / trial.h + trial.h * d[k] * forcing_[i];
        }
        solver_.solveInPlace(stage);
    }

    /// A very stiff variable is right at the end of however long a step, so the step's own estimate says
    /// nothing about the values between. Their defect, filtered through the step's matrix, does.
    void addDenseError(Trial& trial, double s) {
        for (int i = 0; i < size_; ++i) {
            const double* coefficients =
                &trial.denseCoefficients[static_cast<size_t>(i) * denseCoefficientCount];
            state_[i] = trial.x[i] +
                        s * (trial.next[i] - trial.x[i] + (1 - s) * (coefficients[0] + s * coefficients[1]));
        }
        rate_(state_.data(), trial.t + s * trial.h, work_.data());
        for (int i = 0; i < size_; ++i) {
            const double* coefficients =
                &trial.denseCoefficients[static_cast<size_t>(i) * denseCoefficientCount];
            const double rise = trial.next[i] - trial.x[i] + (1 - 2 * s) * coefficients[0] +
                                s * (2 - 3 * s) * coefficients[1];
            work_[i] -= rise / trial.h;
        }
        solver_.solveInPlace(work_);
        for (int i = 0; i < size_; ++i) {
            trial.error[i] = std::max(denseWeight * std::abs(work_[i]), trial.error[i]);
        }
    }

    StageRate& rate_;
    int size_;
    std::vector<Entry> pattern_;
    Evaluator jacobian_;
    std::optional<Evaluator> timeDerivative_;
    LinearSolver solver_;
    Vector entries_;  ///< of −J
    Vector forcing_;
    Vector state_;
    Vector work_;
    Vector probe_;
    std::array<Vector, stageCount> stages_;
};

}  // namespace

std::unique_ptr<Stepper> rosenbrock(StageRate& rate) { return std::make_unique<Rosenbrock>(rate); }

}  // namespace retrato
