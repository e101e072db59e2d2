#pragma once

#include <QString>
#include <QTest>
#include <cmath>

/// Fails the test unless |got − want| ≤ tolerance, and shows both values.
#define VERIFY_NEAR(got, want, tolerance)                                                                 \
    do {                                                                                                  \
        const double gotValue = (got);                                                                    \
        const double wantValue = (want);                                                                  \
        QVERIFY2(                                                                                         \
            std::abs(gotValue - wantValue) <= (tolerance),                                                \
            qPrintable(QString("got %1, want %2").arg(gotValue, 0, 'g', 15).arg(wantValue, 0, 'g', 15))); \
    } while (false)
