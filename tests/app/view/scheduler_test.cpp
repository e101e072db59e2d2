#include "app/view/scheduler.h"

#include <thread>

#include "app/scene/frame.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

std::atomic<int> slowStarts = 0;
std::atomic<int> slowCancels = 0;
std::atomic<int> quickRuns = 0;
std::atomic<bool> slowMayEnd = true;

Picture saying(const QString& words) { return {messageFigure(words)}; }

/// Shows the parameter that it was computed for, and takes long enough for requests to pile up.
Picture drawQuick(Study& study) {
    return saying(study.quick("test quick", study.key(), [&] {
        ++quickRuns;
        std::this_thread::sleep_for(std::chrono::milliseconds(3));
        return QString::number(study.system().parameters()[0]);
    }));
}

Picture drawSlow(Study& study) {
    const double value = study.system().parameters()[0];
    const Latest<double> latest =
        study.slow<double>("test slow", study.key(), "slow", [value](const SlowRun<double>& run) {
            ++slowStarts;
            try {
                while (!slowMayEnd) {
                    run.control.progress(0.5);
                    std::this_thread::sleep_for(std::chrono::milliseconds(1));
                }
            } catch (const Cancelled&) {
                ++slowCancels;
                throw;
            }
            if (value < 0) throw std::runtime_error("negative");
            return value;
        });
    if (latest.value == nullptr) return saying(latest.error.isEmpty() ? "none" : "failed");
    return saying(QString::number(*latest.value) + (latest.stale ? " stale" : ""));
}

const Registered<View> quickView(
    {.order = 900, .id = "test quick", .title = [] { return QString(); }, .draw = drawQuick});
const Registered<View> slowView(
    {.order = 901, .id = "test slow", .title = [] { return QString(); }, .draw = drawSlow});

Scene sceneWith(double k) {
    Scene scene{.modelText = "x' = -k x\nk = 1"};
    scene.values.parameters["k"] = k;
    return scene;
}

struct Watched {
    Scheduler scheduler;
    std::vector<std::shared_ptr<const Frame>> frames;

    Watched() {
        QObject::connect(&scheduler, &Scheduler::frameReady, [this](auto frame) { frames.push_back(frame); });
    }
    QString shown(const QString& view) const {
        if (frames.empty() || !frames.back()->pictures.contains(view)) return {};
        return frames.back()->pictures.at(view).figure->description;
    }
};

}  // namespace

class SchedulerTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void init() {
        slowStarts = slowCancels = quickRuns = 0;
        slowMayEnd = true;
    }

    void oldValuesNeverReplaceNewerOnes() {
        Watched watched;
        int last = 0;
        // Frames must appear while requests are still coming.
        while (watched.frames.size() < 20) {
            watched.scheduler.request(sceneWith(++last), {"test quick"});
            watched.scheduler.request(sceneWith(++last), {"test quick"});
            QTest::qWait(1);
        }
        QTRY_VERIFY(watched.scheduler.idle());
        QCOMPARE(watched.shown("test quick"), QString::number(last));
        quint64 serial = 0;
        for (const auto& frame : watched.frames) {
            QVERIFY(frame->serial > serial);
            serial = frame->serial;
            QCOMPARE(frame->pictures.at("test quick").figure->description, QString::number(serial));
        }
    }

    void unchangedResultsAndHiddenViewsCostNothing() {
        Watched watched;
        Scene scene = sceneWith(2);
        watched.scheduler.request(scene, {"test quick"});
        QTRY_COMPARE(watched.frames.size(), 1U);
        setZoom(scene, "x", {-1, 1});
        watched.scheduler.request(scene, {"test quick"});
        QTRY_COMPARE(watched.frames.size(), 2U);
        QCOMPARE(watched.frames[0]->pictures.at("test quick").figure,
                 watched.frames[1]->pictures.at("test quick").figure);
        QCOMPARE(quickRuns.load(), 1);
        QCOMPARE(slowStarts.load(), 0);
    }

    void slowWorkIsStaleThenCancelledByNewValues() {
        Watched watched;
        watched.scheduler.request(sceneWith(1), {"test slow"});
        QTRY_COMPARE(watched.shown("test slow"), "1");
        slowMayEnd = false;
        watched.scheduler.request(sceneWith(2), {"test slow"});
        QTRY_COMPARE(slowStarts.load(), 2);
        QTRY_COMPARE(watched.shown("test slow"), "1 stale");
        QVERIFY(!watched.frames.back()->settled);

        Scene moved = sceneWith(2);
        moved.cursor = 3;
        const quint64 serial = watched.scheduler.request(moved, {"test slow"});
        QTRY_COMPARE(watched.frames.back()->serial, serial);
        QCOMPARE(slowCancels.load(), 0);

        watched.scheduler.request(sceneWith(3), {"test slow"});
        QTRY_COMPARE(slowCancels.load(), 1);
        slowMayEnd = true;
        QTRY_COMPARE(watched.shown("test slow"), "3");
        QVERIFY(watched.frames.back()->settled);
    }

    void slowWorkAnswersWhileTheDragGoesOn() {
        Watched watched;
        // The values never rest for longer than a frame.
        for (int value = 1; value < 5000 && (value == 1 || !watched.shown("test slow").contains("stale"));
             ++value) {
            const quint64 serial = watched.scheduler.request(sceneWith(value), {"test slow"});
            while (watched.frames.empty() || watched.frames.back()->serial < serial) QTest::qWait(0);
        }
        QVERIFY(watched.shown("test slow").contains("stale"));
    }

    void slowWorkCanBeCancelledAndCanFail() {
        Watched watched;
        slowMayEnd = false;
        watched.scheduler.request(sceneWith(1), {"test slow"});
        QTRY_COMPARE(slowStarts.load(), 1);
        watched.scheduler.cancelSlowWork();
        QTRY_VERIFY(watched.scheduler.idle());
        QCOMPARE(watched.shown("test slow"), "none");
        slowMayEnd = true;
        watched.scheduler.request(sceneWith(-1), {"test slow"});
        QTRY_COMPARE(watched.shown("test slow"), "failed");
        QTRY_VERIFY(watched.scheduler.idle());
    }

    void aWrongModelGivesAFrameWithThePlace() {
        Watched watched;
        watched.scheduler.request({.modelText = "x' = 1\ny' = (x"}, {"test quick"});
        QTRY_VERIFY(!watched.frames.empty());
        QCOMPARE(watched.frames.back()->error->place.line, 2);
        QVERIFY(watched.frames.back()->pictures.empty());
    }

    void aViewThatDoesNotApplyIsLeftOut() {
        Watched watched;
        watched.scheduler.request({.modelText = "x' = y\ny' = -x"}, {"bifurcation", "cobweb", "phase"});
        QTRY_VERIFY(!watched.frames.empty());
        QCOMPARE(watched.frames.back()->pictures.size(), 1U);
    }

    void closingDuringWorkIsClean() {
        slowMayEnd = false;
        {
            Watched watched;
            watched.scheduler.request(sceneWith(1), {"test slow"});
            QTRY_COMPARE(slowStarts.load(), 1);
            watched.scheduler.request(sceneWith(1), {"test slow", "test quick", "phase"});
        }
        QCOMPARE(slowCancels.load(), 1);
        QCoreApplication::processEvents();
    }
};

QTEST_GUILESS_MAIN(SchedulerTest)
#include "scheduler_test.moc"
