#include <QTemporaryDir>
#include <cstdio>

#include "app/cli/command.h"
#include "app/scene/files.h"
#include "tests/support/near.h"

using namespace retrato;

class SolveTest : public QObject {
    Q_OBJECT

    struct Run {
        int status = 0;
        QString out;
        QString err;
        QStringList rows() const { return out.split('\n', Qt::SkipEmptyParts); }
        double cell(int row, int column) const {
            return rows().value(row).section(',', column, column).toDouble();
        }
    };

    /// FILE in `line` stands for a file called `name` that holds `text`.
    Run run(const QString& line, const QByteArray& text, const QString& name = "m.model") const {
        writeFile(folder_.filePath(name), text);
        Run result;
        QTextStream out(&result.out);
        QTextStream err(&result.err);
        result.status =
            runCommandLine(line.split(' ').replaceInStrings("FILE", folder_.filePath(name)), out, err);
        result.err.remove(folder_.path() + '/');
        return result;
    }

    QTemporaryDir folder_;

private Q_SLOTS:
    /// y = x² + 1/x².
    void anOrbitRunsBothWaysAsFarAsItCan() {
        const Run result = run("solve FILE --step 0.5 --range x=0:2", "x dy/dx + 2y = 4x^2, y(1) = 2");
        QCOMPARE(result.rows().size(), 5);
        QCOMPARE(result.rows()[0], "x,y");
        for (int row = 1; row < 5; ++row) {
            const double x = row / 2.0;
            QCOMPARE(result.cell(row, 0), x);
            VERIFY_NEAR(result.cell(row, 1), x * x + 1 / (x * x), 1e-7);
        }
        QVERIFY(result.err.contains("followed back"));
    }

    void aValueAtEitherEndOfTheSpanOrBeyond() {
        for (const int when : {-1, 0, 2, 3}) {
            const Run result = run("solve FILE --step 1",
                                   QString("y' = y; y(%1) = exp(%1); t in [0, 2]").arg(when).toUtf8());
            QCOMPARE(result.rows().size(), 4);
            for (int t = 0; t <= 2; ++t) VERIFY_NEAR(result.cell(t + 1, 1), std::exp(t), 1e-7);
            QCOMPARE(result.err, "");
        }
    }

    void furtherColumns() {
        const QByteArray ode = "n'=1-n\naux I.K=36*n^4+t\nthe gate\n@ total=2";
        const Run result = run("solve FILE --step 1 --with i.k", ode, "m.ode");
        QCOMPARE(result.rows()[0], "t,n,I_K");
        VERIFY_NEAR(result.cell(3, 2), 36 * std::pow(1 - std::exp(-2), 4) + 2, 1e-7);
        QVERIFY(result.err.startsWith("warning: m.ode:3:1: "));
        QCOMPARE(run("solve FILE --with ina", ode, "m.ode").status, 2);
    }

    void standardInput() {
        for (const QByteArray text : {"x' = 2; t in [0, 1]", "x'=2\n@ total=1",
                                      "{\"format\": \"retrato\", \"version\": 1, \"scene\": {\"model\": \"x' "
                                      "= 2\\nt in [0, 1]\"}}"}) {
            // On Windows the last one cannot be replaced while it is open.
            const QString piped = folder_.filePath("piped" + QString::number(text.size()));
            writeFile(piped, text);
            QVERIFY(std::freopen(qPrintable(piped), "rb", stdin) != nullptr);
            VERIFY_NEAR(run("solve - --step 1", "").cell(2, 1), 2, 1e-12);
        }
    }

    void anErrorInASceneHasTheFilesPlace() {
        const QByteArray head =
            "{\"format\": \"retrato\", \"version\": 1, \"title\": \"model\",\n\"scene\": {\n";
        QVERIFY(run("solve FILE", head + "\"model\": [\"x' = y\",\n \"y' = -k\"]}}", "s.retrato")
                    .err.startsWith("s.retrato:4:9: "));
        QVERIFY(run("solve FILE", head + "\"model\": \"x' = 1\\ny' = -k\"}}", "s.retrato")
                    .err.startsWith("s.retrato:3:25: "));
    }

    void aScriptIsConvertedOnlyWhenAsked() {
        const QByteArray script = "function dy = f(t, y)\ndy = -2*y;\nend";
        const Run refused = run("solve FILE", script, "f.m");
        QVERIFY(refused.status == 2 && refused.err.endsWith("\n    y' = -2*y\n"));
        QCOMPARE(run("convert FILE -o FILE.model", script, "f.m").status, 0);
        QCOMPARE(readFile(folder_.filePath("f.m.model"), 100), "y' = -2*y\n");
    }
};

QTEST_GUILESS_MAIN(SolveTest)
#include "solve_test.moc"
