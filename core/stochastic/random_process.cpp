#include "core/stochastic/random_process.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/base/numbers.h"
#include "core/expression/evaluator.h"
#include "core/solve/faults.h"
#include "core/stochastic/path_sampler.h"

namespace retrato {
namespace {

/// With more flows than this, taking every rate afresh costs more than thinning.
constexpr size_t mostDirectFlows = 24;
/// Up to here doubles count exactly.
constexpr double mostIndividuals = 1e15;
constexpr double wholeSlack = 1e-9;
constexpr int mostOrbitSteps = 200'000;

std::uint64_t splitMix(std::uint64_t& state) {
    std::uint64_t bits = state += 0x9E3779B97F4A7C15ULL;
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9ULL;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBULL;
    return bits ^ (bits >> 31U);
}

void checkInput(const Model& model, const Vector& start, const ChanceOptions& options) {
    const bool noisy = model.hasNoise() && options.method == ChanceMethod::Diffusion;
    if (!noisy && model.flows.empty())
        throw InputError(model.hasNoise() ? SolveFault::NoiseNeedsDiffusion : SolveFault::ChanceNeedsFlows);
    if (!noisy && model.hasDelays()) throw InputError(SolveFault::ChanceWithDelays);
    for (int i = 0; i < model.size() && !noisy; ++i) {
        const Variable& variable = model.variables[i];
        if (!variable.compartment) throw InputError(SolveFault::ChanceNeedsOnlyFlows, {}, {variable.name});
        if (!(start[i] >= 0)) throw InputError(SolveFault::StartNegative, {}, {variable.name});
        if (options.method == ChanceMethod::Jump && start[i] * options.population > mostIndividuals) {
            throw InputError(SolveFault::StartTooLarge, {}, {variable.name});
        }
    }
    if (!(options.population > 0) || !std::isfinite(options.population)) {
        throw InputError(SolveFault::BadPopulation);
    }
    if (options.runs < 1 || options.runs > mostRuns) {
        throw InputError(SolveFault::BadRuns, {}, {std::to_string(mostRuns)});
    }
}

/// The nearest whole counts, except that an infection keeps a first case and each total keeps its level.
Vector wholeCounts(const Model& model, const Vector& exact) {
    Vector counts(exact.size());
    std::ranges::transform(exact, counts.begin(), [](double count) { return std::round(count); });
    const auto largestOf = [&](const std::vector<int>& variables) {
        return *std::ranges::max_element(variables, {}, [&](int i) { return exact[i]; });
    };
    if (const std::vector<int> infected = model.infected(); !infected.empty()) {
        const int seed = largestOf(infected);
        if (exact[seed] > 0) counts[seed] = std::max(counts[seed], 1.0);
    }
    for (const Total& total : model.totals) {
        double missing = 0;
        for (const int i : total.variables) missing += exact[i] - counts[i];
        double& largest = counts[largestOf(total.variables)];
        largest = std::max(largest + std::round(missing), 0.0);
    }
    return counts;
}

Vector wholeStart(const Model& model, Vector start, double population, std::vector<Diagnostic>& warnings) {
    const bool whole = std::ranges::all_of(start, [](double value) { return value == std::round(value); });
    if (population == 1 && !model.population && !whole && maxNorm(start) <= 1)
        throw InputError(SolveFault::FractionsNeedPopulation);
    for (double& value : start) value *= population;
    const Vector counts = wholeCounts(model, start);
    for (int i = 0; i < model.size(); ++i) {
        if (warnings.empty() && std::abs(counts[i] - start[i]) > wholeSlack * (1 + start[i])) {
            warnings.push_back(
                {SolveFault::StartNotWhole, {}, {model.variables[i].name, shortText(counts[i])}});
        }
        start[i] = counts[i] / population;
    }
    return start;
}

Network networkOf(const System& system, Vector start, double population) {
    Network network{system, population, std::move(start)};
    std::vector<Expr> rates;
    const auto place = [&](int variable) { return variable < 0 ? system.size() : variable; };
    for (const Flow& flow : system.model().flows) {
        network.links.push_back({place(flow.from), place(flow.to)});
        rates.push_back(flow.rate);
    }
    network.rates = system.compile(rates);
    return network;
}

std::vector<Network::LocalRate> localRatesOf(const Function& rates, const Control& control) {
    std::vector<Network::LocalRate> result;
    for (const Expr rate : rates.expressions()) {
        control.check();
        std::vector<int> inputs = rates.graph().leaves(rate, Op::Variable);
        const auto renumber = [&](Graph& graph, const Node& leaf) -> Expr {
            if (leaf.op != Op::Variable) return -1;
            return graph.variable(
                static_cast<int>(std::ranges::lower_bound(inputs, leaf.a) - inputs.begin()));
        };
        Function function(rates.graph(), std::array{rate}, static_cast<int>(inputs.size()), renumber);
        result.push_back({std::move(function), std::move(inputs)});
    }
    return result;
}

/// Refuses at once a job whose events, as the equations foretell them, would pass the limits.
void checkEvents(const Network& network, const Orbit& orbit, int runs) {
    Evaluator evaluate(network.rates);
    Vector state(network.size());
    Vector rates(network.links.size());
    double events = 0;
    for (int point = 0; point + 1 < orbit.points(); ++point) {
        const Range step{orbit.time(point), orbit.time(point + 1)};
        orbit.within(point, step.at(0.5), state.data());
        evaluate(state.data(), step.at(0.5), rates.data());
        for (size_t j = 0; j < rates.size(); ++j) {
            const int source = rates[j] < 0 ? network.links[j].to : network.links[j].from;
            const bool empty = source < network.size() && state[source] == 0;
            if (!empty) events += std::abs(rates[j]) * step.width() * network.population;
        }
        if (events > mostEvents) {
            throw InputError(SolveFault::TooManyEvents, {},
                             {std::to_string(mostEvents), shortText(step.high)});
        }
    }
    if (events * runs > mostEventsInAll) {
        throw InputError(SolveFault::TooManyEventsInAll, {}, {shortText(mostEventsInAll)});
    }
}

/// The steps of an accurate orbit end on every switch and follow every wave and pulse; halves of them suit a
/// method of lower order.
Vector landmarksOf(const Orbit& orbit) {
    Vector times;
    for (int point = 1; point < orbit.points(); ++point) {
        times.push_back((orbit.time(point - 1) + orbit.time(point)) / 2);
        times.push_back(orbit.time(point));
    }
    return times;
}

}  // namespace

RandomBits::RandomBits(std::uint64_t seed, std::uint64_t stream) {
    std::uint64_t state = splitMix(seed) ^ stream;
    state = splitMix(state);
    for (result_type* word : {&a_, &b_, &c_, &d_}) *word = splitMix(state);
}

void Network::failAt(int flow, double t) const {
    const auto name = [&](int i) { return i < size() ? system.model().variables[i].name : std::string(); };
    const std::string from = name(links[flow].from);
    const std::string to = name(links[flow].to);
    throw InputError(SolveFault::BadRate, system.model().flows[flow].written.place,
                     {from + (from.empty() ? "→" : " →") + (to.empty() ? "" : " ") + to, shortText(t)});
}

double populationOf(const System& system) {
    return system.model().population ? system.evaluate(*system.model().population) : 1;
}

bool canJump(const Model& model) {
    return !model.flows.empty() && !model.hasDelays() &&
           std::ranges::all_of(model.variables, &Variable::compartment);
}

RandomProcess::RandomProcess(const System& system, const Vector& start, const ChanceOptions& options,
                             const Control& control)
    : options_(options) {
    checkInput(system.model(), start, options);
    const bool jumps = options.method == ChanceMethod::Jump;
    Network network =
        networkOf(system, jumps ? wholeStart(system.model(), start, options.population, warnings_) : start,
                  options.population);
    const Range span = system.timeSpan();
    deterministic_ = solveOrbit(system, network.start, span.low, span.high,
                                {.mostSteps = mostOrbitSteps, .control = control.quiet()});
    const bool forced = network.rates.dependsOnTime() || system.dependsOnTime();
    network.discreteFlows = !system.model().hasNoise() || system.model().population;
    if (jumps) checkEvents(network, deterministic_, options.runs);
    if (jumps && (forced || network.links.size() > mostDirectFlows)) {
        network.localRates = localRatesOf(network.rates, control);
    }
    if (!jumps && forced) network.landmarks = landmarksOf(deterministic_);
    network_ = std::make_shared<const Network>(std::move(network));
}

const Vector& RandomProcess::start() const { return network_->start; }

void RandomProcess::run(int first, int count, const Schedule& times,
                        const std::function<void(const Sighting&)>& see, const Control& control) const {
    const auto diffusion = network_->system.model().hasNoise() ? noiseSampler : diffusionSampler;
    const auto make = options_.method == ChanceMethod::Diffusion ? diffusion
                      : network_->localRates.empty()             ? directSampler
                                                                 : thinningSampler;
    const std::unique_ptr<PathSampler> sampler = withEvents(make(*network_, control), *network_, control);
    for (int run = first; run < first + count; ++run) {
        control.check();
        sampler->begin(RandomBits(options_.seed, run));
        for (int row = 0; row < times.size(); ++row) {
            sampler->advanceTo(times[row]);
            see({run, row, std::span(sampler->state).first(network_->size()), sampler->moved});
        }
    }
}

}  // namespace retrato
