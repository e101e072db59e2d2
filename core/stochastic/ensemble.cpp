#include "core/stochastic/ensemble.h"

#include <algorithm>
#include <numeric>

#include "core/base/parallel.h"

namespace retrato {
namespace {

constexpr int firstWave = 16;
/// Enough batches to keep every core busy to the end of a wave, and few enough to spread their set-up.
constexpr int batchesPerWave = 32;

double sumOver(std::span<const double> values, const std::vector<int>& indices) {
    double sum = 0;
    for (const int index : indices) sum += values[index];
    return sum;
}

std::vector<int> infectionFlows(const Model& model) {
    const auto infected = [&](int variable) { return variable >= 0 && model.variables[variable].infected; };
    std::vector<int> flows;
    for (int j = 0; j < static_cast<int>(model.flows.size()); ++j) {
        if (infected(model.flows[j].to) && !infected(model.flows[j].from)) flows.push_back(j);
    }
    return flows;
}

/// What is kept of each run. Different runs may be recorded at once.
class Records {
public:
    Records(const Model& model, const Vector& start, const EnsembleOptions& options, int times)
        : watched_(options.watched),
          infected_(model.infected()),
          infections_(infectionFlows(model)),
          firstCases_(sumOver(start, infected_)),
          early_(earlyFraction * std::accumulate(start.begin(), start.end(), 0.0)),
          paths_(options.paths),
          values_(times, Vector(options.chance.runs)),
          finalSizes_(options.chance.runs),
          diedEarly_(options.chance.runs) {}

    void record(const RandomProcess::Sighting& seen) {
        const double value = sumOver(seen.state, watched_);
        const double newCases = sumOver(seen.moved, infections_);
        values_[seen.row][seen.run] = value;
        finalSizes_[seen.run] = infected_.empty() || seen.moved.empty() ? value : firstCases_ + newCases;
        const bool over = firstCases_ + newCases > 0 && sumOver(seen.state, infected_) == 0;
        if (over && newCases < early_) diedEarly_[seen.run] = 1;
    }

    void summarise(int runs, Ensemble& ensemble) const {
        ensemble.runs = runs;
        ensemble.finalSizes.assign(finalSizes_.begin(), finalSizes_.begin() + runs);
        ensemble.earlyExtinctions = std::accumulate(diedEarly_.begin(), diedEarly_.begin() + runs, 0);
        ensemble.paths.assign(std::min(paths_, runs), {});
        ensemble.bands = {};
        for (const Vector& row : values_) {
            for (size_t run = 0; run < ensemble.paths.size(); ++run) ensemble.paths[run].push_back(row[run]);
            Vector sorted(row.begin(), row.begin() + runs);
            std::ranges::sort(sorted);
            for (size_t k = 0; k < bandLevels.size(); ++k) {
                const double place = bandLevels[k] * (runs - 1);
                const int below = static_cast<int>(place);
                ensemble.bands[k].push_back(
                    Range{sorted[below], sorted[std::min(below + 1, runs - 1)]}.at(place - below));
            }
        }
    }

private:
    std::vector<int> watched_;
    std::vector<int> infected_;
    std::vector<int> infections_;
    double firstCases_;
    double early_;
    int paths_;
    std::vector<Vector> values_;  ///< by time, then by run
    Vector finalSizes_;
    std::vector<int> diedEarly_;
};

}  // namespace

Ensemble simulateEnsemble(const System& system, const Vector& start, const EnsembleOptions& options,
                          const Control& control, const std::function<void(Ensemble)>& show) {
    const RandomProcess process(system, start, options.chance, control);
    const Schedule times(system.timeSpan(), system.timeSpan().width() / options.times);
    Ensemble ensemble{.warnings = process.warnings()};
    for (int row = 0; row < times.size(); ++row) {
        ensemble.times.push_back(times[row]);
        if (times[row] > process.deterministic().endTime()) continue;
        ensemble.deterministic.push_back(sumOver(process.deterministic().at(times[row]), options.watched));
    }

    Records records(system.model(), process.start(), options, times.size());
    const auto record = [&](const RandomProcess::Sighting& seen) { records.record(seen); };
    const int runs = options.chance.runs;
    for (int done = 0; done < runs;) {
        const int wave = std::min(std::max(done, firstWave), runs - done);
        const int batch = (wave + batchesPerWave - 1) / batchesPerWave;
        const auto runBatch = [&](int index) {
            process.run(done + index * batch, std::min(batch, wave - index * batch), times, record, control);
        };
        parallelFor((wave + batch - 1) / batch, runBatch, options.threads);
        done += wave;
        control.progress(static_cast<double>(done) / runs);
        if (show || done == runs) records.summarise(done, ensemble);
        if (show && done < runs) show(ensemble);
    }
    return ensemble;
}

}  // namespace retrato
