#include "core/epidemic/outbreak.h"

#include <cmath>
#include <numbers>

#include "core/epidemic/faults.h"
#include "core/epidemic/series.h"
#include "core/expression/evaluator.h"
#include "core/numeric/scalar_root.h"

namespace retrato {
namespace {

/// A later height counts as a new peak only if it is higher by more than the orbit's own error.
constexpr double higher = 1 + 1e-7;
constexpr double timeAccuracy = 1e-12;

double sumAt(std::span<const double> values, const std::vector<int>& indices) {
    double sum = 0;
    for (const int i : indices) sum += values[i];
    return sum;
}

/// Looks at both ends and wherever the infected turn from rising to falling.
void findPeak(const System& system, const Orbit& orbit, const std::vector<int>& infected,
              Outbreak& outbreak) {
    outbreak.peak = sumAt(orbit.state(0), infected);
    outbreak.peakTime = orbit.time(0);
    const auto consider = [&](double t, std::span<const double> state) {
        const double height = sumAt(state, infected);
        if (!(height > outbreak.peak * (system.discrete() ? 1 : higher))) return;
        outbreak.peak = height;
        outbreak.peakTime = t;
    };
    Evaluator rate(system.rate());
    Vector state(orbit.size());
    Vector change(orbit.size());
    const auto slope = [&](int point, double t) {
        orbit.within(point, t, state.data());
        rate(state.data(), t, change.data());
        return sumAt(change, infected);
    };
    double before = system.discrete() || orbit.points() < 2 ? 0 : slope(0, orbit.time(0));
    for (int point = 0; point + 1 < orbit.points(); ++point) {
        const Range step{orbit.time(point), orbit.time(point + 1)};
        if (system.discrete()) {
            consider(step.high, orbit.state(point + 1));
            continue;
        }
        const double after = slope(point, step.high);
        if (before > 0 && after <= 0) {
            const double t = bracketedRoot([&](double at) { return slope(point, at); }, {step.low, before},
                                           {step.high, after}, timeAccuracy * step.width());
            consider(t, orbit.at(t));
        }
        before = after;
    }
    consider(orbit.endTime(), outbreak.final);
    outbreak.stillRising = orbit.points() > 1 && outbreak.peakTime == orbit.endTime();
}

/// By Gauss's rule of three points on each step.
double infectionsAlong(const Orbit& orbit, const Function& incidence, bool discrete) {
    const double offset = std::sqrt(0.15);
    const std::pair<double, double> rule[] = {
        {0.5 - offset, 5.0 / 18}, {0.5, 8.0 / 18}, {0.5 + offset, 5.0 / 18}};
    Evaluator evaluate(incidence);
    Vector state(orbit.size());
    double sum = 0;
    double value = 0;
    for (int point = 0; point + 1 < orbit.points(); ++point) {
        const Range step{orbit.time(point), orbit.time(point + 1)};
        if (discrete) {
            evaluate(orbit.state(point).data(), step.low, &value);
            sum += value;
            continue;
        }
        for (const auto& [fraction, weight] : rule) {
            orbit.within(point, step.at(fraction), state.data());
            evaluate(state.data(), step.at(fraction), &value);
            sum += weight * step.width() * value;
        }
    }
    return sum;
}

/// The share of hosts to make immune in order to bring a reproduction number down to 1.
double fractionToProtect(double number, bool alternating) {
    return number > 1 ? 1 - 1 / (alternating ? number * number : number) : 0;
}

/// What is read from the orbit alone, in one compartment or in all the infected.
Outbreak courseOf(const System& system, const Orbit& orbit, std::optional<int> compartment) {
    Outbreak outbreak{.final = orbit.endState()};
    findPeak(system, orbit, compartment ? std::vector{*compartment} : system.model().infected(), outbreak);
    if (orbit.ending() != Ending::Finished) outbreak.warnings.push_back({EpidemicFault::OutbreakCutShort});
    if (const std::optional<Function> incidence = incidenceOf(system, compartment)) {
        const double sum = infectionsAlong(orbit, *incidence, system.discrete());
        if (std::isfinite(sum)) outbreak.infections = sum;
    }
    return outbreak;
}

}  // namespace

Outbreak outbreakIn(const System& system, const Orbit& orbit, int compartment) {
    return courseOf(system, orbit, compartment);
}

Outbreak outbreakOf(const System& system, const Orbit& orbit, const NextGeneration& threshold) {
    Outbreak outbreak = courseOf(system, orbit, {});
    if (threshold.r0) outbreak.herdImmunity = fractionToProtect(*threshold.r0, threshold.alternating);
    if (threshold.seasonal) return outbreak;

    EffectiveReproduction effective(system);
    const double number = effective(orbit.state(0), orbit.time(0));
    if (threshold.r0 && threshold.populationGrowth == 0 && std::isfinite(number)) {
        outbreak.vaccination = fractionToProtect(number, threshold.alternating);
    }
    const double growth = number <= 1 ? 0 : effective.growthRate(orbit.state(0), orbit.time(0));
    if (growth > 0) outbreak.doublingTime = std::numbers::ln2 / growth;
    return outbreak;
}

}  // namespace retrato
