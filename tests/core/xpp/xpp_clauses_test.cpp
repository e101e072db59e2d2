#include "core/solve/orbit.h"
#include "core/xpp/faults.h"
#include "core/xpp/ode.h"
#include "tests/support/models.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

System imported(const std::string& ode, const FileBeside& files = {}) {
    return System(parseModel(odeToModelText(ode, nullptr, files)));
}
Vector endOf(const System& system) {
    return solveOrbit(system, system.start(), system.timeSpan().low, system.timeSpan().high).endState();
}
Fault refusalOf(const std::string& ode) {
    try {
        imported(ode);
    } catch (const InputError& error) {
        return error.diagnostic().code;
    }
    return OdeFault::LineSkipped;
}

}  // namespace

class XppClausesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    // The values are those of xppaut -silent.
    void resetsComeInTurn() {
        const Vector end = endOf(imported("x'=1\ny'=0\ninit y=5\nglobal 1 x-0.52 {x=-3;y=x}\n@ total=1\n"));
        VERIFY_NEAR(end[0], -2.52, 1e-9);
        QCOMPARE(end[1], -3);
    }

    void aParameterThatIsResetBecomesAVariable() {
        VERIFY_NEAR(endOf(imported("par a=1\nx'=a\nglobal 1 t-1 {a=-2}\n@ total=3\n"))[0], -3, 1e-9);
    }

    void thePastIsZeroUnlessAFormulaGivesIt() {
        const Vector end = endOf(imported("x'=-delay(x,1)\ny'=-delay(y,1)\ninit x=1\ny(0)=2+t\n@ total=1\n"));
        VERIFY_NEAR(end[0], 1, 1e-9);
        VERIFY_NEAR(end[1], 0.5, 1e-9);
    }

    void aWienerProcessIsReadOffThroughFixedQuantities() {
        const System system = imported("wiener w\npar s=3\nk=1+s*w\nx'=k*x\ny'=-w\n");
        QCOMPARE(system.rate()(Vector{2, 0}), (Vector{2, 0}));
        const std::vector<Assignment>& amplitudes = system.model().noises.at(0).amplitudes;
        QCOMPARE(system.compile(std::array{amplitudes.at(0).value, amplitudes.at(1).value})(Vector{2, 0}),
                 (Vector{6, -1}));
        QVERIFY(refusalOf("wiener w\nx'=w^2\n") == Fault(OdeFault::NoiseNotLinear));
    }

    void tablesComeFromFormulasAndFiles() {
        VERIFY_NEAR(endOf(imported("table f % 3 0 2 t^2\nx'=f(t)\n@ total=2\n"))[0], 3, 1e-8);
        const std::string ode = "table f f.tab\nx'=f(t)\n@ total=2\n";
        VERIFY_NEAR(
            endOf(imported(ode, [](const std::string&) { return "3\r\n0\r\n2\r\n0\r\n1\r\n4\r\n"; }))[0], 3,
            1e-8);
        QVERIFY(refusalOf(ode) == Fault(OdeFault::TableFile));
    }

    void exportsComeBackTheSame() {
        for (const char* text :
             {"x'' = -1; when x < 0: x' = -0.8 x'; x(0) = 1; t in [0, 6]",
              "x' = -x; y' = 0; every 1.3: x = y + 1, y = x; at t = 2: x = 5; t in [0, 6]",
              "x' = r x (1 - N); N = x(t - 2 τ); r = 1; τ = 0.8; x(0) = 0.5; t in [0, 9]",
              "x' = -x(t - 1) + erf(f(t)); history x = 1 + t; table f = 1, 4, -2 in [0, 4]; t in [0, 5]"}) {
            const System system = systemOf(text);
            const Vector want = endOf(system);
            const Vector got = endOf(imported(toOde(system)));
            for (size_t i = 0; i < want.size(); ++i) VERIFY_NEAR(got.at(i), want[i], 1e-6);
        }
        QCOMPARE(imported(toOde(systemOf("x' = -x; y' = 0; noise W: x = 2, y = x")))
                     .model()
                     .noises.at(0)
                     .amplitudes.size(),
                 2);
    }
};

QTEST_APPLESS_MAIN(XppClausesTest)
#include "xpp_clauses_test.moc"
