#include "core/base/parallel.h"

#include <QTest>
#include <atomic>
#include <latch>
#include <stdexcept>

using namespace retrato;

class ParallelTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void runsEachIndexOnce() {
        for (int count = 0; count < 200; ++count) {
            std::vector<int> visits(count);
            parallelFor(count, [&](int k) { ++visits[k]; }, count % 5);
            QCOMPARE(visits, std::vector<int>(count, 1));
        }
    }

    void usesAsManyThreadsAsAsked() {
        std::latch allBegun(3);
        parallelFor(3, [&](int) { allBegun.arrive_and_wait(); }, 3);
        QVERIFY(allBegun.try_wait());
    }

    void aLoopInsideALoopFinishes() {
        std::atomic<int> sum = 0;
        parallelFor(20, [&](int row) { parallelFor(30, [&](int k) { sum += row * 30 + k; }, 4); }, 4);
        QCOMPARE(sum.load(), 599 * 600 / 2);
    }

    void aFailureReachesTheCaller() {
        const auto failAtSeven = [](int k) {
            if (k == 7) throw std::range_error("seven");
        };
        QVERIFY_THROWS_EXCEPTION(std::range_error, parallelFor(1000, failAtSeven, 4));
    }
};

QTEST_APPLESS_MAIN(ParallelTest)
#include "parallel_test.moc"
