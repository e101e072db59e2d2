#include <array>
#include <cmath>

#include "core/expression/tape.h"
#include "core/solve/orbit_writer.h"
#include "core/solve/step_matrix.h"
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

/// In explicit steps. The least is that of the evaluations, and the most that of a pivoting solver.
constexpr Range costs{2, 15};

class Rosenbrock final : public Stepper {
public:
    explicit Rosenbrock(StageRate& rate)
        : rate_(rate),
          size_(rate.function().outputs()),
          matrix_(rate.function()),
          forcing_(size_),
          state_(size_),
          work_(matrix_.order()),
          probe_(work_) {
        if (rate.function().dependsOnTime()) timeDerivative_.emplace(rate.function().timeDerivative());
        stages_.fill(work_);
        for (int i = 0; i < size_; ++i) firstProbe_.push_back(std::cos(i * i + 1.0));
    }

    void attempt(Trial& trial) override {
        if (!linearise(trial)) {
            std::ranges::fill(trial.error, std::numeric_limits<double>::max());
            trial.next = trial.x;
            trial.nextSlope = trial.slope;
            return;
        }
        [&]<int... Stage>(std::integer_sequence<int, Stage...>) {
            (solveStage<Stage>(trial), ...);
        }(std::make_integer_sequence<int, stageCount>());
        for (int i = 0; i < size_; ++i) {
            trial.next[i] = trial.x[i] + combined<stageCount>(solution, i);
            trial.error[i] = estimateWeight * std::abs(stages_.back()[i]);
            double* coefficients = &trial.denseCoefficients[static_cast<size_t>(i) * denseCoefficientCount];
            coefficients[0] = combined<stageCount - 1>(dense[0], i);
            coefficients[1] = combined<stageCount - 1>(dense[1], i);
            coefficients[2] = 0;
        }
        rate_(trial.next.data(), trial.t + trial.h, trial.nextSlope.data());
        for (const double fraction : denseProbes) addDenseError(trial, fraction);
    }

    /// A few rounds of power iteration.
    double fastestRate(const Trial& /*trial*/, const Vector& scales) override {
        constexpr int rounds = 6;
        constexpr int settlingRounds = 2;
        for (int i = 0; i < size_; ++i) probe_[i] = firstProbe_[i] * scales[i];
        double product = 1;
        for (int round = 0; round < rounds; ++round) {
            matrix_.multiply(probe_, work_);
            double growth = 0;
            for (int i = 0; i < size_; ++i) growth = std::max(growth, std::abs(work_[i]) / scales[i]);
            if (!(growth > 0)) return 0;
            for (int i = 0; i < size_; ++i) probe_[i] = work_[i] / growth;
            if (round >= settlingRounds) product *= growth;
        }
        return std::pow(product, 1.0 / (rounds - settlingRounds));
    }

    double cost() const override {
        // An instruction takes as long as two multiplications, and a stage some more for each variable.
        const double explicitWork =
            stageCount * (2.0 * static_cast<double>(rate_.function().tape().instructions.size()) + 5 * size_);
        return std::min(costs.low + matrix_.work(stageCount + denseProbes.size()) / explicitWork, costs.high);
    }

private:
    bool linearise(Trial& trial) {
        const double t = rate_.confined(trial.t);
        if (rate_.delayed()) {
            // The past drives the system too, and has no formula.
            const double later = trial.t + 1e-5 * trial.h;
            rate_(trial.x.data(), later, forcing_.data());
            for (int i = 0; i < size_; ++i) forcing_[i] = (forcing_[i] - trial.slope[i]) / (later - trial.t);
        } else if (timeDerivative_) {
            (*timeDerivative_)(trial.x.data(), t, forcing_.data());
        }
        for (double& value : forcing_) value = std::isfinite(value) ? value : 0;
        return matrix_.factor(rate_.inputs(trial.x.data(), t).data(), t, 1 / (gamma * trial.h),
                              trial.damping);
    }

    template <int Count>
    double combined(const Weights& weights, int i) const {
        double sum = 0;
#pragma GCC unroll 6
        for (int j = 0; j < Count; ++j) sum += weights[j] * stages_[j][i];
        return sum;
    }

    template <int Stage>
    void solveStage(const Trial& trial) {
        const double h = trial.h;
        Vector& stage = stages_[Stage];
        if constexpr (Stage == 0) {
            std::ranges::copy(trial.slope, stage.begin());
        } else {
            for (int i = 0; i < size_; ++i) state_[i] = trial.x[i] + combined<Stage>(a[Stage], i);
            rate_(state_.data(), trial.t + nodes[Stage] * h, stage.data());
        }
        for (int i = 0; i < size_; ++i)
            stage[i] += combined<Stage>(c[Stage], i) / h + h * d[Stage] * forcing_[i];
        matrix_.solveInPlace(stage);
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
        matrix_.solveInPlace(work_);
        for (int i = 0; i < size_; ++i) {
            trial.error[i] = std::max(denseWeight * std::abs(work_[i]), trial.error[i]);
        }
    }

    StageRate& rate_;
    int size_;
    StepMatrix matrix_;
    std::optional<Evaluator> timeDerivative_;
    Vector forcing_;
    Vector state_;
    Vector work_;
    Vector probe_;
    Vector firstProbe_;
    std::array<Vector, stageCount> stages_;
};

}  // namespace

std::unique_ptr<Stepper> rosenbrock(StageRate& rate) { return std::make_unique<Rosenbrock>(rate); }

}  // namespace retrato
