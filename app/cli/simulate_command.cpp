#include <cmath>

#include "app/cli/rows.h"
#include "app/text/csv.h"
#include "app/text/messages.h"
#include "core/base/parallel.h"
#include "core/solve/faults.h"
#include "core/stochastic/random_process.h"

namespace retrato {
namespace {

/// Runs are printed in order, so the text of a wave of them waits in memory.
constexpr int mostCellsOfRun = 10'000'000;
constexpr int cellsPerWave = 4'000'000;
constexpr int batchesPerWave = 64;

ChanceMethod chosenMethod(const Invocation& call, const Model& model) {
    const QString id = call.has("method") ? call.text("method") : model.hasNoise() ? "diffusion" : "jump";
    if (id == "jump") return ChanceMethod::Jump;
    if (id == "diffusion") return ChanceMethod::Diffusion;
    throw Failure(Tr::tr("There is no method “%1”. Choose jump or diffusion.").arg(id));
}

int chosenRuns(const Invocation& call) {
    const double runs = call.has("runs") ? call.number("runs") : 1;
    if (runs >= 1 && runs <= mostRuns && runs == std::floor(runs)) return static_cast<int>(runs);
    throw InputError(SolveFault::BadRuns, {}, {std::to_string(mostRuns)});
}

quint64 chosenSeed(const Invocation& call) {
    if (!call.has("seed")) return 1;
    bool whole = false;
    const std::uint64_t seed = call.text("seed").toULongLong(&whole);
    if (whole) return seed;
    throw Failure(
        Tr::tr("The seed must be a whole number, 0 or more, and “%1” is not.").arg(call.text("seed")));
}

std::string rowsOf(const RandomProcess& process, int first, int count, const Schedule& times) {
    std::string text;
    Vector row;
    process.run(first, count, times, [&](const RandomProcess::Sighting& seen) {
        text += std::to_string(seen.run + 1) + ',';
        row.assign(1, times[seen.row]);
        row.insert(row.end(), seen.state.begin(), seen.state.end());
        appendCsvLine(text, row);
    });
    return text;
}

void printRuns(Invocation& call) {
    const Study study(call.scene());
    const System& system = study.system();
    const ChanceOptions options{chosenMethod(call, system.model()), populationOf(system), chosenSeed(call),
                                chosenRuns(call)};
    const RandomProcess process(system, system.start(), options);
    const int columns = system.size() + 2;
    const Schedule times = rowTimes(call, system, mostCellsOfRun / columns);
    if (times.size() > mostRowsOf(columns) / options.runs) {
        throw Failure(Tr::tr("That would give more than %1 rows. Choose fewer runs or a longer step.")
                          .arg(mostRowsOf(columns)));
    }
    for (const Diagnostic& warning : process.warnings()) call.err << describe(warning, call.file) << '\n';

    const int longestWave = std::max(cellsPerWave / (times.size() * columns), 1);
    for (int done = 0; done < options.runs && call.out.status() == QTextStream::Ok; done += longestWave) {
        const int wave = std::min(longestWave, options.runs - done);
        const int batch = (wave + batchesPerWave - 1) / batchesPerWave;
        std::vector<std::string> texts((wave + batch - 1) / batch);
        parallelFor(static_cast<int>(texts.size()), [&](int index) {
            texts[index] =
                rowsOf(process, done + index * batch, std::min(batch, wave - index * batch), times);
        });
        if (done == 0) call.out << headerLine({"run", "t"}, study.model());
        for (const std::string& text : texts) printAscii(call.out, text);
    }
}

const Registered<Command> simulateCommand({
    .order = 50,
    .name = "simulate",
    .arguments = "MODEL",
    .summary = [] { return Tr::tr("Print random runs of a model of flows or with noise as CSV."); },
    .options =
        [] {
            return QList<QCommandLineOption>{
                {"method", Tr::tr("jump (exact) or diffusion. The default is diffusion if there is noise."),
                 "NAME"},
                {"runs", Tr::tr("How many runs (by default 1)."), "K"},
                {"seed", Tr::tr("The same seed gives the same runs (by default 1)."), "S"},
                stepOption()};
        },
    .run = printRuns,
});

}  // namespace
}  // namespace retrato
