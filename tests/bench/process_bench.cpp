#include <QCoreApplication>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>
#include <cmath>

#include "app/scene/files.h"
#include "app/text/messages.h"
#include "tests/bench/bench.h"

namespace retrato::bench {
namespace {

/// Runs a program to its end with its output in the file `out`. Throws Failure if it fails.
void execute(const QString& program, const QStringList& arguments, const QTemporaryDir& folder,
             const QString& input = {}) {
    QProcess process;
    if (!input.isEmpty()) process.setStandardInputFile(folder.filePath(input));
    process.setWorkingDirectory(folder.path());
    process.setStandardOutputFile(folder.filePath("out"));
    process.start(program, arguments);
    if (!process.waitForFinished(-1) || process.exitCode() != 0) {
        throw Failure(program + " failed: " + QString::fromUtf8(process.readAllStandardError()));
    }
}

QString contents(const QTemporaryDir& folder, const QString& name) {
    return QString::fromUtf8(readFile(folder.filePath(name), 1 << 30)).trimmed();
}

QString commandLine() { return QCoreApplication::applicationDirPath() + "/retrato-cli"; }

}  // namespace

Measures scriptFrame() {
    const QTemporaryDir folder;
    execute("/usr/bin/python3", {RETRATO_BENCH_FOLDER "/script_frame.py"}, folder);
    return {{"script_frame_ms", contents(folder, "out").toDouble(), "SciPy and Matplotlib"}};
}

Measures startTime() {
    const QTemporaryDir folder;
    std::vector<double> times(7);
    for (double& time : times)
        time = milliseconds(
            [&] { execute(QCoreApplication::applicationFilePath(), {"--first-portrait"}, folder); });
    return {{"start_ms", quantile(times, 0.5), "launch, first portrait and exit"}};
}

/// In a process of its own, so that the other measurements do not count towards its peak.
Measures memory() {
    const QTemporaryDir folder;
    execute(QCoreApplication::applicationFilePath(), {"--json", "dragging"}, folder);
    const QJsonObject found = QJsonDocument::fromJson(contents(folder, "out").toUtf8()).object();
    return {{"memory_mb", found["memory_mb"].toDouble(), "peak"},
            {"memory_growth_mb", found["memory_growth_mb"].toDouble(),
             "of the peak, over the last 5,000 frames"}};
}

/// A Hopf oscillator on its cycle is x = cos t for ever, so both programs' errors are known. XPPAUT gets
/// the loosest tolerance at which it is as accurate.
Measures againstXppaut() {
    constexpr double end = 20000;
    const QTemporaryDir folder;
    const auto writeModel = [&](double tolerance) {
        writeFile(folder.filePath("m.ode"),
                  QString("x'=x*(1-x*x-y*y)-y\ny'=y*(1-x*x-y*y)+x\ninit x=1,y=0\n@ "
                          "total=%1,dt=1,maxstor=30000,meth=5dp,tol=%2,atol=%2\ndone\n")
                      .arg(end)
                      .arg(tolerance)
                      .toUtf8());
    };
    const auto errorIn = [&](const QString& file) {
        const QStringList row =
            contents(folder, file).section('\n', -1).replace(',', ' ').split(' ', Qt::SkipEmptyParts);
        return std::hypot(row.value(1).toDouble() - std::cos(end), row.value(2).toDouble() - std::sin(end));
    };
    const auto ours = [&] { execute(commandLine(), {"solve", "m.ode", "--step", "1"}, folder); };
    const auto theirs = [&] { execute("xppaut", {"-silent", "m.ode"}, folder); };

    writeModel(1e-6);
    ours();
    const double ourError = errorIn("out");
    double theirError = INFINITY;
    for (int halvings = 0; halvings < 25 && theirError > ourError; ++halvings) {
        writeModel(std::ldexp(1e-6, -halvings));
        theirs();
        theirError = errorIn("output.dat");
    }
    return {{"solve_vs_xppaut", timeRatio(ours, theirs, 9, milliseconds),
             QString("errors %1 and %2").arg(ourError, 0, 'g', 2).arg(theirError, 0, 'g', 2).toStdString()}};
}

/// SciPy gets the quickest of its methods, at the loosest tolerance at which it is as accurate.
Measures stagesAgainstScipy() {
    const QTemporaryDir folder;
    Measures all{{"stages_vs_scipy"}};
    for (const int stages : {10, 100, 1000}) {
        const std::string text = stagesText(stages);
        std::vector<double> table;
        std::vector<double> times(7);
        for (double& time : times) time = milliseconds([&] { table = tableOf(text, 1e-8); });
        writeFile(folder.filePath("table"), {reinterpret_cast<const char*>(table.data()),
                                             std::ssize(table) * static_cast<qsizetype>(sizeof(double))});
        execute("/usr/bin/python3", {RETRATO_BENCH_FOLDER "/stages.py", QString::number(stages), "table"},
                folder);
        const QString answer = contents(folder, "out");
        const double ours = quantile(times, 0.5);
        all.push_back({"stages_" + std::to_string(stages) + "_vs_scipy",
                       ours / answer.section(' ', 0, 0).toDouble(),
                       QString("%1 ms against %2").arg(ours, 0, 'f', 1).arg(answer).toStdString()});
        all[0].value = std::max(all[0].value, all.back().value);
    }
    return all;
}

/// Both as whole processes. AUTO is told where to start, and runs twice: for the equilibria and for the
/// cycles.
Measures sweepAgainstAuto() {
    const QString peer = RETRATO_BENCH_FOLDER "/auto/";
    const QTemporaryDir folder;
    QStringList link{"-O2", "-fopenmp", "-o", "auto", peer + "hodgkin-huxley.f90"};
    for (const QFileInfo& part : QDir("/usr/lib/auto-07p/lib").entryInfoList({"*.o"}))
        link << part.filePath();
    execute("gfortran", link, folder);
    for (const char* name : {"equilibria", "cycles"})
        writeFile(folder.filePath(name), readFile(peer + name + ".txt", 1 << 20));
    const auto theirs = [&] {
        execute(folder.filePath("auto"), {}, folder, "equilibria");
        writeFile(folder.filePath("fort.3"), readFile(folder.filePath("fort.8"), 1 << 30));
        execute(folder.filePath("auto"), {}, folder, "cycles");
    };
    const auto ours = [&] {
        execute(commandLine(), {"sweep", peer + "hodgkin-huxley.model", "--vary", "I=0:200", "--json"},
                folder);
    };
    theirs();
    const qsizetype theirFolds = contents(folder, "out").count(" LP ");
    ours();
    const qsizetype ourFolds = contents(folder, "out").count("fold-of-cycles");
    return {{"sweep_vs_auto", timeRatio(ours, theirs, 9, milliseconds),
             QString("%1 and %2 folds of cycles").arg(ourFolds).arg(theirFolds).toStdString()}};
}

}  // namespace retrato::bench
