#include <QAbstractEventDispatcher>
#include <QApplication>
#include <QElapsedTimer>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLoggingCategory>
#include <QProcess>
#include <QSettings>
#include <QTemporaryDir>
#include <QTextStream>
#include <QThread>
#include <cmath>

#include "app/scene/files.h"
#include "app/text/messages.h"
#include "tests/bench/bench.h"

namespace retrato::bench {
namespace {

double longestEvent = 0;
int figurePaints = 0;

/// Times each event. One that runs an event loop of its own is timed in stretches, from wait to wait.
class TimedApplication : public QApplication {
public:
    TimedApplication(int& argc, char** argv) : QApplication(argc, argv) {
        connect(eventDispatcher(), &QAbstractEventDispatcher::aboutToBlock, [this] { endStretch(); });
    }
    bool notify(QObject* receiver, QEvent* event) override {
        if (QThread::currentThread() != thread()) return QApplication::notify(receiver, event);
        if (event->type() == QEvent::Paint && receiver->inherits("QCustomPlot")) ++figurePaints;
        if (!stretch_.isValid()) stretch_.start();
        ++depth_;
        const bool handled = QApplication::notify(receiver, event);
        if (--depth_ == 0) endStretch();
        return handled;
    }

private:
    void endStretch() {
        if (!stretch_.isValid()) return;
        longestEvent = std::max(longestEvent, static_cast<double>(stretch_.nsecsElapsed()) / 1e6);
        stretch_.invalidate();
    }

    QElapsedTimer stretch_;
    int depth_ = 0;
};

/// Runs a program to its end with its output in the file `out`. Throws Failure if it fails.
void execute(const QString& program, const QStringList& arguments, const QTemporaryDir& folder) {
    QProcess process;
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
    const auto ours = [&] {
        execute(QCoreApplication::applicationDirPath() + "/retrato-cli", {"solve", "m.ode", "--step", "1"},
                folder);
    };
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

void print(const Measures& measures, bool json) {
    QTextStream out(stdout);
    const auto script = std::ranges::find(measures, "script_frame_ms", &Measure::key);
    QJsonObject object;
    for (const Measure& measure : measures) {
        const QString key = toQt(measure.key);
        object[key] = measure.value;
        if (key == "worst_model_p95_ms") object["worst_model"] = toQt(measure.remark);
        if (json) continue;
        QStringList remarks{toQt(measure.remark)};
        if (script != measures.end() && &measure != &*script && key.endsWith("_ms") && key != "start_ms") {
            remarks.prepend(
                QString("1/%1 of the script's frame").arg(script->value / measure.value, 0, 'f', 1));
        }
        remarks.removeAll("");
        out << key.leftJustified(24) << QString::number(measure.value, 'f', 2).rightJustified(8) << "  "
            << remarks.join("; ") << '\n';
    }
    if (json) out << QJsonDocument(object).toJson();
}

int run(QStringList names) {
    if (names.contains("--first-portrait")) {
        showFirstPortrait();
        return 0;
    }
    const bool json = names.removeAll("--json") > 0;
    const std::vector<std::pair<QString, Measures (*)()>> parts{
        {"script", scriptFrame},       {"phase", phaseFrame},          {"window", windowFrame},
        {"models", worstModelFrame},   {"regions", regionsFrame},      {"orbit", orbitAgainstCompiled},
        {"grid", gridAgainstCompiled}, {"jump", jumpsAgainstCompiled}, {"growth", growthAtTenTimes},
        {"stall", interfaceStall},     {"start", startTime},           {"memory", memory},
        {"xppaut", againstXppaut}};
    Measures measures = names.contains("dragging") ? memoryAfterDragging() : Measures();
    if (names.contains("each")) measures = eachModelFrame();
    for (const auto& [name, measure] : parts) {
        if (names.isEmpty() || names.contains(name))
            std::ranges::move(measure(), std::back_inserter(measures));
    }
    print(measures, json);
    return measures.empty() ? 2 : 0;
}

}  // namespace

double takeLongestEvent() { return std::exchange(longestEvent, 0); }
int figuresPainted() { return figurePaints; }

}  // namespace retrato::bench

int main(int argc, char** argv) {
    if (!qEnvironmentVariableIsSet("QT_QPA_PLATFORM")) qputenv("QT_QPA_PLATFORM", "offscreen");
    // The offscreen platform warns of every window, which would bury the table.
    QLoggingCategory::setFilterRules("default.warning=false");
    retrato::bench::TimedApplication application(argc, argv);
    const QTemporaryDir settings;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());
    int status = 1;
    QTextStream(stderr) << retrato::failureOf(
        [&] { status = retrato::bench::run(QCoreApplication::arguments().mid(1)); });
    return status;
}
