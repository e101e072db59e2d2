#include "core/data/search.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <random>

namespace retrato {
namespace {

constexpr Accuracy coarse{.tolerance = 1e-6, .mostSteps = 5000, .negligible = 1e-25};
constexpr Stopping roughly{.mostIterations = 40, .goal = 1e-5};
constexpr Stopping finely{.mostIterations = 400, .goal = 1e-13};
/// Shares of the budget by which scanning, scattering and exploring end.
constexpr double scanningShare = 0.02;
constexpr double scatteringShare = 0.04;
constexpr double exploringShare = 0.12;
/// A scan reaches from the rate of mass action among billions to a population of them.
constexpr int decadesScanned = 11;
constexpr int samplesPerUnknown = 80;
constexpr size_t startsExplored = 14;
/// How far a start is scattered, and how far one descent may take it, in decades.
constexpr double scatteredDecades = 2;
constexpr double descentDecades = 5;
/// Another start must do better by this share, so that equal fits keep the one nearest to the user's values.
constexpr double notablyBetter = 1e-4;
/// Values below this share of the largest observation are, to a logarithm, all alike.
constexpr double leastModelled = 1e-14;

bool betterThan(const Minimum& found, const Minimum& best) {
    const double margin =
        notablyBetter * (best.residuals.rss + notablyBetter * notablyBetter * best.residuals.modelSquares);
    const bool rescues = found.converged && !best.converged;
    return found.residuals.rss < best.residuals.rss + (rescues ? margin : -margin);
}

/// One way of measuring a fit.
struct Objective {
    /// Empty for the misfit of asinh(value / scale), which is logarithmic for large values and has no plateau
    /// where the model is far too small.
    std::optional<ErrorModel> errors;
    Accuracy accuracy = coarse;
    double until = INFINITY;
};

class FitSearch {
public:
    FitSearch(SensitivitySolver& solver, const std::vector<Unknown>& unknowns,
              const std::vector<Match>& matches, ErrorModel errors, const Control& control)
        : solver_(solver), errors_(errors), control_(control) {
        for (const Unknown& unknown : unknowns) {
            present_.push_back(unknown.value);
            bounds_.push_back(unknown.bounds);
        }
        for (const Match& match : matches) {
            const Series& series = match.series;
            const double largest = maxNorm(series.values) > 0 ? maxNorm(series.values) : 1;
            double least = largest;
            for (const double value : series.values)
                least = value == 0 ? least : std::min(least, std::abs(value));
            for (size_t i = 0; i < series.times.size(); ++i)
                points_.push_back(
                    {series.times[i], series.values[i], std::max(least, 1e-4 * largest), largest});
        }
        const auto [first, last] = std::ranges::minmax(points_, {}, &Observed::time);
        times_ = {first.time, last.time};
    }

    std::optional<Minimum> run() {
        limit_ = exploringShare / 2;
        const std::optional<Minimum> own = descend(present_, {errors_}, roughly);
        std::optional<Minimum> rival;
        const std::vector<Vector> starts = promisingStarts();
        limit_ = solver_.spent() + exploringShare;
        for (size_t k = 0; k < starts.size(); ++k) {
            control_.progress(0.2 + 0.7 * static_cast<double>(k) / static_cast<double>(starts.size()));
            std::optional<Minimum> found = explore(starts[k], k);
            if (found && (!rival || found->residuals.rss < rival->residuals.rss)) rival = std::move(found);
        }
        // A start that the coarse solver leaves far behind is not worth the fine one's time.
        const bool hopeless = rival && (!own || own->residuals.rss > 2 * rival->residuals.rss +
                                                                         1e-8 * own->residuals.modelSquares);
        limit_ = rival ? 0.6 : 1;
        std::optional<Minimum> best = hopeless ? std::nullopt : refine(own ? own->at : present_);
        limit_ = 1;
        const bool same = best && best->converged && rival &&
                          rival->residuals.rss > (1 - notablyBetter) * best->residuals.rss;
        if (std::optional<Minimum> found = rival && !same ? refine(rival->at) : std::nullopt)
            if (!best || betterThan(*found, *best)) best = std::move(found);
        return best;
    }

private:
    struct Observed {
        double time = 0;
        double value = 0;
        double scale = 1;  ///< of the small values in its series
        double largest = 1;
    };

    static void add(Residuals& residuals, const Observed& point, double modelled, Vector slopes,
                    std::optional<ErrorModel> errors) {
        const auto scaled = [&](double factor) {
            for (double& slope : slopes) slope *= factor;
            return std::move(slopes);
        };
        const double y = point.value;
        if (errors == ErrorModel::Normal) return residuals.add(y, modelled, std::move(slopes));
        if (!errors)
            return residuals.add(std::asinh(y / point.scale), std::asinh(modelled / point.scale),
                                 scaled(1 / std::hypot(point.scale, modelled)));
        const double floor = leastModelled * (y > 0 ? std::min(point.largest, 1e6 * y) : point.largest);
        const double mean = std::max(modelled, floor);
        const double live = modelled > floor ? 1 : 0;
        if (errors == ErrorModel::Log) return residuals.add(std::log(y), std::log(mean), scaled(live / mean));
        const double excess = y > 0 ? (mean - y) / y : 0;
        const double logRatio = excess > -0.5 ? std::log1p(excess) : std::log(mean / y);
        const double weight = 1 / std::sqrt(mean);
        residuals.add(weight * y, weight * mean, scaled(live * weight),
                      y > 0 ? 2 * y * (excess - logRatio) : 2 * mean);
    }

    /// `factors` turn derivatives by the unknowns into those by the coordinates of the search.
    std::optional<Residuals> residualsAt(const Vector& values, const Objective& objective,
                                         const Vector& factors) {
        if (solver_.spent() > limit_) return std::nullopt;
        Matrix modelled(static_cast<int>(points_.size()), 1);
        if (factors.empty())
            modelled.values = solver_.values(values, objective.accuracy, objective.until);
        else
            modelled = solver_.withDerivatives(values, objective.accuracy, objective.until);
        Residuals residuals(static_cast<int>(factors.size()));
        Vector slopes(factors.size());
        for (int row = 0; row < modelled.rows; ++row) {
            if (points_[row].time > objective.until) continue;
            if (!std::isfinite(modelled(row, 0))) return std::nullopt;
            for (int k = 0; k < std::ssize(factors); ++k) slopes[k] = factors[k] * modelled(row, k + 1);
            add(residuals, points_[row], modelled(row, 0), slopes, objective.errors);
        }
        if (!std::isfinite(residuals.rss) || !allFinite(residuals.triangle.values)) return std::nullopt;
        return residuals;
    }

    double misfit(const Vector& values) {
        const std::optional<Residuals> residuals = residualsAt(values, {}, {});
        return residuals ? residuals->rss : INFINITY;
    }

    std::optional<Minimum> descend(const Vector& start, const Objective& objective, const Stopping& stopping,
                                   const Box* bounds = nullptr) {
        const Vector ones(start.size(), 1);
        return minimise([&](const Vector& values) { return residualsAt(values, objective, ones); }, start,
                        bounds != nullptr ? *bounds : bounds_, stopping);
    }

    /// The same in the logarithms of the values, which straightens the valleys of rates and starting values.
    Vector descendInLogarithms(const Vector& start, const Objective& objective) {
        const auto logarithmic = [&](size_t k) {
            return start[k] != 0 && !solver_.isSwitchTime(static_cast<int>(k));
        };
        Vector origin = start;
        Box box = bounds_;
        for (size_t k = 0; k < start.size(); ++k) {
            if (!logarithmic(k)) continue;
            const double reach = std::pow(10, descentDecades);
            const auto [low, high] = std::minmax({bounds_[k].low / start[k], bounds_[k].high / start[k]});
            origin[k] = 0;
            box[k] = {std::log(std::max(low, 1 / reach)), std::log(std::min(high, reach))};
        }
        const auto valuesAt = [&](Vector at) {
            for (size_t k = 0; k < at.size(); ++k)
                if (logarithmic(k)) at[k] = bounded(k, start[k] * std::exp(at[k]));
            return at;
        };
        const auto residuals = [&](const Vector& at) {
            const Vector values = valuesAt(at);
            Vector factors = values;
            for (size_t k = 0; k < at.size(); ++k) factors[k] = logarithmic(k) ? values[k] : 1;
            return residualsAt(values, objective, factors);
        };
        const std::optional<Minimum> found = minimise(residuals, origin, box, roughly);
        return found ? valuesAt(found->at) : start;
    }

    /// The starts take turns among three ways down, since each has data on which it fails.
    std::optional<Minimum> explore(Vector start, size_t turn) {
        // Oscillations have a minimum for each wrong count of cycles, unless the data is taken a little at a
        // time.
        if (turn % 3 == 1)
            for (const double share : {0.25, 0.5})
                start = descendInLogarithms(start, {.until = times_.at(share)});
        if (turn % 3 != 2) start = descendInLogarithms(start, {});
        return descend(descendInLogarithms(start, {errors_}), {errors_}, {10, roughly.goal});
    }

    /// Where a switch passes a time of the data, the sum of squares has a kink, on which the minimum may lie.
    /// The other values are then refined with that time held.
    std::optional<Minimum> refine(const Vector& start) {
        const Objective exact{errors_, {}};
        std::optional<Minimum> found = descend(start, exact, finely);
        if (!found || found->converged || !found->stalled || !solver_.switchesMove()) return found;
        Box held = bounds_;
        for (int k = 0; k < std::ssize(held); ++k)
            if (solver_.isSwitchTime(k)) held[k] = {found->at[k], found->at[k]};
        std::optional<Minimum> rest = descend(found->at, exact, finely, &held);
        return rest ? rest : found;
    }

    double bounded(size_t k, double value) const {
        return std::clamp(value, bounds_[k].low, bounds_[k].high);
    }

    /// Moves one value at a time to the best of all its decades, or of all times for that of a switch.
    Vector scan(Vector best) {
        double least = misfit(best);
        for (size_t pass = 0; pass < 2 * best.size(); ++pass) {
            const size_t k = pass % best.size();
            Vector trial = best;
            for (int step = 0; step <= 4 * decadesScanned; ++step) {
                // Outwards from the present value, so that the nearest of equal fits is kept.
                const double decades = (step % 2 == 0 ? 0.5 : -0.5) * std::ceil(step / 2.0);
                const double before = trial[k];
                trial[k] = bounded(k, solver_.isSwitchTime(static_cast<int>(k))
                                          ? times_.at(step / (4.0 * decadesScanned))
                                          : (present_[k] == 0 ? 1 : present_[k]) * std::pow(10, decades));
                if (const double value = trial[k] == before ? INFINITY : misfit(trial);
                    value < (1 - 1e-3) * least) {
                    least = value;
                    best = trial;
                }
            }
        }
        return best;
    }

    /// Some factor away from `centre`, or with `anywhere` within a range that is given.
    Vector scatter(const Vector& centre, bool anywhere) {
        Vector start;
        for (size_t k = 0; k < centre.size(); ++k) {
            const double fraction = static_cast<double>(random_()) / std::mt19937::max();
            const double factor = std::pow(10, scatteredDecades * (2 * fraction - 1));
            if (std::isfinite(bounds_[k].width()) && (anywhere || centre[k] == 0))
                start.push_back(bounds_[k].at(fraction));
            else if (solver_.isSwitchTime(static_cast<int>(k)))
                start.push_back(bounded(k, times_.at(fraction)));
            else
                start.push_back(bounded(k, factor * (centre[k] != 0       ? centre[k]
                                                     : random_() % 2 == 0 ? 1
                                                                          : -1)));
        }
        return start;
    }

    std::vector<Vector> promisingStarts() {
        limit_ = solver_.spent() + scanningShare;
        const Vector scanned = scan(present_);
        control_.progress(0.1);
        limit_ = solver_.spent() + scatteringShare;
        std::vector<std::pair<double, Vector>> samples;
        for (size_t k = 0; k < samplesPerUnknown * present_.size(); ++k) {
            const Vector sample = scatter(k % 2 == 0 ? scanned : present_, k % 4 == 1);
            if (const double value = misfit(sample); std::isfinite(value))
                samples.emplace_back(value, sample);
        }
        std::ranges::sort(samples);
        std::vector<Vector> starts{scanned, scanned, present_, present_};
        for (size_t k = 0; k < samples.size() && starts.size() < startsExplored; ++k)
            starts.push_back(samples[k].second);
        return starts;
    }

    SensitivitySolver& solver_;
    ErrorModel errors_;
    const Control& control_;
    Vector present_;
    Box bounds_;
    std::vector<Observed> points_;
    Range times_;
    double limit_ = 1;  ///< of the budget, for the stage at hand
    std::mt19937 random_{1};
};

}  // namespace

std::optional<Minimum> searchFit(SensitivitySolver& solver, const std::vector<Unknown>& unknowns,
                                 const std::vector<Match>& matches, ErrorModel errors,
                                 const Control& control) {
    return FitSearch(solver, unknowns, matches, errors, control).run();
}

}  // namespace retrato
