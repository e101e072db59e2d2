#include <QAbstractEventDispatcher>
#include <QApplication>
#include <QElapsedTimer>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLoggingCategory>
#include <QSettings>
#include <QTemporaryDir>
#include <QTextStream>
#include <QThread>
#include <cmath>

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
        {"xppaut", againstXppaut},     {"cycle", liveCycleFrame},      {"basins", firstBasins},
        {"typed", typedFirstPicture},  {"stages", stagesAgainstScipy}, {"auto", sweepAgainstAuto}};
    Measures measures = names.contains("dragging") ? memoryAfterDragging() : Measures();
    if (names.contains("each") || names.contains("each20"))
        measures = eachModelFrame(names.contains("each20"));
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
