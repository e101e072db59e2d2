#include <QTest>
#include <cmath>
#include <numbers>
#include <random>

#include "core/epidemic/elasticities.h"
#include "core/epidemic/faults.h"
#include "core/epidemic/outbreak.h"
#include "core/epidemic/series.h"
#include "core/epidemic/symbolic.h"
#include "core/numeric/linear_algebra.h"
#include "core/numeric/perron.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

/// Semicolons stand for line breaks.
System systemOf(std::string text, const Values& values = {}) {
    std::ranges::replace(text, ';', '\n');
    return System(parseModel(text), values);
}

const std::string sir = "S -> I : β S I; I -> R : γ I; infected I; β = 0.6; γ = 0.2;";
const std::string deaths = "S -> : μ S; I -> : μ I; R -> : μ R; μ = 0.05;";
const std::string unit = "total S + I + R = 1;";
const std::string covid =
    "S -> E : S (β_C C + β_I I + β_A A); E -> C : γ_E E; C -> I : p γ_C C; C -> A : (1 - p) γ_C C;"
    "I -> R : γ_I I; A -> R : γ_A A; infected E, C, I, A; total S + E + C + I + A + R = 1;"
    "β_C = 0.5; β_I = 0.3; β_A = 0.3; p = 2/3; γ_E = 0.4; γ_C = 0.4; γ_I = 0.1; γ_A = 0.2; S(0) = 0.7; E(0) "
    "= 0.01";
const std::string dengue =
    "x -> y : β x v; y -> z : γ y; y -> x : μ y; z -> x : μ z; u -> v : β_v u y; v -> u : μ_v v; infected y, "
    "v;"
    "total x + y + z = n; total u + v = m; n = 1.5; m = 2; β = 0.3; β_v = 0.25; γ = 1/7; μ = 0.01; μ_v = 0.1";

/// Models with their R₀, as the closed form in the model's own names.
void addClosedForms() {
    QTest::addColumn<QString>("text");
    QTest::addColumn<QString>("form");
    const auto add = [](const char* name, const std::string& text, const char* form) {
        QTest::newRow(name) << QString::fromStdString(text) << QString(form);
    };
    add("SIR", sir + unit + "I(0) = 0.1; R(0) = 0.3", "β/γ");
    add("counts", sir + "S(0) = 90; I(0) = 4; R(0) = 6", "100 β/γ");
    add("recruitment", sir + deaths + "-> S : Λ; Λ = 3", "β Λ/(μ (γ + μ))");
    add("vaccinated at birth", sir + deaths + unit + "-> S : (1 - p) μ; -> R : p μ; p = 0.4",
        "β (1 - p)/(γ + μ)");
    add("leaky vaccine",
        sir + deaths + "-> S : μ; S -> V : ν S; V -> I : ε β V I; V -> : μ V; ν = 0.1; ε = 0.3",
        "β (μ + ε ν)/((μ + ν)(γ + μ))");
    add("reinfection", sir + unit + "R -> I : ψ R I; ψ = 0.3; R(0) = 0.4", "β/γ");
    add("death toll", sir + "-> S : μ; S -> D : μ S; I -> D : μ I; R -> D : μ R; μ = 0.1", "β/(γ + μ)");
    add("Covid-19", covid, "β_C/γ_C + p β_I/γ_I + (1 - p) β_A/γ_A");
    add("dengue", dengue, "sqrt(n m β β_v/(μ_v (γ + μ)))");
    add("equations",
        "S' = -λ S; E' = λ S - σ E; I' = σ E - γ I; R' = γ I; λ = (1 - p) β I / N; N = S + E + I + R;"
        "infected E, I; β = 0.75; σ = 0.2; γ = 0.25; p = 0.3; S(0) = 990; I(0) = 10",
        "(1 - p) β/γ");
    add("two equations",
        "S' = -β S I; I' = I (β S - γ); infected I; β = 0.6; γ = 0.2; S(0) = 1.5; I(0) = 0.5", "2 β/γ");
    add("logistic hosts",
        "S' = r S (1 - S/K) - β S I; I' = β S I - γ I; infected I; r = 0.5; K = 700; β = 0.001; γ = 0.2",
        "β K/γ");
    add("within a host",
        "T' = s - d T - k T V; I' = k T V - δ I; V' = p I - c V; infected I, V;"
        "s = 10; d = 0.01; k = 2e-5; δ = 0.5; p = 100; c = 3",
        "k s p/(d δ c)");
    add("growing",
        "-> S : b N; S -> I : φ S I / N; I -> R : γ I; S -> : d S; I -> : (d + ε) I; R -> : d R; N = S + I + "
        "R;"
        "infected I; b = 0.05; d = 0.02; ε = 0.01; φ = 0.4; γ = 0.2; S(0) = 100",
        "φ/(b + ε + γ)");
    add("two strains",
        "S -> I : a S I; S -> J : b S J; I -> S : γ I; J -> S : δ J; infected I, J; total S + I + J = 1;"
        "a = 0.5; b = 0.9; γ = 0.2; δ = 0.1",
        "max(a/γ, b/δ)");
    add("map",
        "x(t+1) = x - β x y + μ (n - x); y(t+1) = y + β x y - (μ + γ) y; infected y; β = 0.3; γ = 0.2; μ = "
        "0.1; n = 2",
        "β n/(γ + μ)");
    add("map with escape",
        "S(t+1) = S exp(-β I); I(t+1) = S (1 - exp(-β I)) + (1 - γ) I; infected I; β = 0.9; γ = 0.5;"
        "S(0) = 0.9; I(0) = 0.1",
        "β/γ");
    add("seasonal",
        "z' = z (1 - z) - β z y; y' = β z y - γ y; β = a (1 - b cos(ω t)); period 2 pi / ω; infected y;"
        "a = 1.5; b = 0.6; ω = 2.1; γ = 1; z(0) = 0.5",
        "a/γ");
    add("seasonal births", "-> S : μ (1 + b sin(2 pi t)); period 1; b = 0.5;" + sir + deaths, "β/(γ + μ)");
}

double valueOf(const System& system, const QString& form) {
    Graph graph = system.model().graph;
    const Expr e = parseStateFunction(system.model(), graph, form.toStdString()).value;
    return system.compile(graph, {&e, 1})(system.start()).front();
}

}  // namespace

class ReproductionNumberTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void matchesClosedForms_data() { addClosedForms(); }
    void matchesClosedForms() {
        QFETCH(QString, text);
        QFETCH(QString, form);
        std::mt19937 random(7);
        System system = systemOf(text.toStdString());
        const std::optional<SymbolicR0> symbolic = symbolicR0(system.modelPtr());
        for (int trial = 0; trial < 4; ++trial) {
            const NextGeneration found = nextGeneration(system);
            QVERIFY(found.r0);
            VERIFY_NEAR(*found.r0 / valueOf(system, form), 1, found.seasonal ? 1e-7 : 1e-10);
            QVERIFY(!symbolic || symbolic->agrees(system, found));
            for (int p = 0; p < std::ssize(system.parameters()); ++p) {
                system = system.withParameter(
                    p, system.parameters()[p] * std::uniform_real_distribution(0.85, 1.1)(random));
            }
        }
    }

    void elasticitiesMatchClosedForms_data() { addClosedForms(); }
    void elasticitiesMatchClosedForms() {
        QFETCH(QString, text);
        QFETCH(QString, form);
        const System system = systemOf(text.toStdString());
        Vector found(system.parameters().size());
        for (const Part& part : sensitivityOf(system, nextGeneration(system)).elasticities)
            found[part.index] = part.value;
        for (int p = 0; p < std::ssize(found); ++p) {
            const auto at = [&](double step) {
                return std::log(
                    valueOf(system.withParameter(p, system.parameters()[p] * std::exp(step)), form));
            };
            VERIFY_NEAR(found[p], (at(1e-5) - at(-1e-5)) / 2e-5, 1e-4);
        }
    }

    void formulasReadAsInATextbook() {
        const auto formula = [](const std::string& text) {
            return QString::fromStdString(
                       toText(symbolicR0(systemOf(text).modelPtr()).value().formula.value()))
                .remove(' ');
        };
        QCOMPARE(formula(sir + deaths + unit + "-> S : μ"), "β/(γ+μ)");
        QCOMPARE(formula(covid), "β_C/γ_C+β_Ip/γ_I+β_A(1-p)/γ_A");
        QCOMPARE(formula(dengue), "sqrt(nmββ_v/(μ_v(γ+μ)))");
    }

    void routesAddUpToR0() {
        const System system = systemOf(covid);
        const std::vector<Part> routes = sensitivityOf(system, nextGeneration(system)).routes;
        QCOMPARE(routes.size(), 3);
        VERIFY_NEAR(routes[0].value, 1.25, 1e-9);
        VERIFY_NEAR(routes[1].value, 2, 1e-9);
        VERIFY_NEAR(routes[2].value, 0.5, 1e-9);
        QVERIFY(!nextGeneration(system).alternating);
        QVERIFY(nextGeneration(systemOf(dengue)).alternating);
    }

    void namesTheAssumptionThatFails() {
        using enum EpidemicFault;
        const std::pair<std::string, EpidemicFault> cases[] = {
            {"x' = -x", NoInfected},
            {"I' = 2 I - 3 I; infected I", NoNewInfections},
            {sir + deaths + "-> S : μ; -> I : 0.001", InfectionImported},
            {sir + unit + "R -> I : 0.1 R", InfectionUnprompted},
            {sir + "-> S : 1; S(0) = 1", NoDiseaseFreeState},
            {sir + "-> S : 0.1 S; S(0) = 1", NoDiseaseFreeState},
            {sir + deaths + "S(0) = 1", NoPopulation},
            {"S(t+1) = S exp(2.5 (1 - S)) - S I; I(t+1) = S I; infected I; S(0) = 0.9", DiseaseFreeUnstable},
            {"S -> I : S sqrt(I); I -> S : I; infected I; total S + I = 1", NotSmooth},
            {"I' = -3 I; incidence I = -I; infected I", NegativeInfections},
            {"E' = I - E; I' = -E - I; incidence E = I; infected E, I", NegativeTransfer},
            {"S(t+1) = 1; I(t+1) = S I - 0.5 I; infected I", Overdrawn},
            {"S -> I : S I; infected I; total S + I = 1", NeverCleared},
            {"S -> I : exp(-t) S I; I -> S : I; infected I; total S + I = 1", NotPeriodic},
        };
        for (const auto& [text, fault] : cases) {
            const NextGeneration found = nextGeneration(systemOf(text));
            QVERIFY2(!found.r0 && found.fault && found.fault->code == Fault(fault), text.c_str());
        }
    }

    void seasonalThresholdMakesInfectionJustHoldItsOwn() {
        const System system = systemOf(
            "E' = β I - 2 E; I' = 2 E - I; incidence E = β I; infected E, I; β = a (1 + 0.9 cos(t)); a = 3; "
            "period 2 pi;"
            "E(0) = 1");
        const NextGeneration found = nextGeneration(system);
        VERIFY_NEAR(found.r0OfMeans.value(), 3, 1e-8);
        QVERIFY(std::abs(found.r0.value() - 3) > 0.05);
        const System critical = system.withParameter(0, 3 / *found.r0);
        const double period = 2 * std::numbers::pi;
        const Orbit orbit = solveOrbit(critical, critical.start(), 0, 6 * period, {.tolerance = 1e-10});
        VERIFY_NEAR(orbit.at(6 * period)[1] / orbit.at(5 * period)[1], 1, 1e-6);
    }

    void seasonalMapTakesTheGeometricMean() {
        const System system =
            systemOf("S(t+1) = 1; I(t+1) = if(mod(t, 2) < 1, 8, 0.5) S I; infected I; period 2; S(0) = 1");
        VERIFY_NEAR(reproductionNumber(system).value(), 2, 1e-7);
    }

    void sparseRadiusMatchesDenseEigenvalues() {
        std::mt19937 random(11);
        std::uniform_real_distribution<double> uniform;
        for (int trial = 0; trial < 200; ++trial) {
            const int size = 2 + trial % 9;
            Matrix f(size, size);
            Matrix v(size, size);
            std::vector<Entry> pattern;
            for (int k = 0; k < size * size; ++k) {
                const Entry at = pattern.emplace_back(Entry{k / size, k % size});
                f.values[k] = uniform(random) < 0.2 || k == 0 ? uniform(random) : 0;
                const double rate = uniform(random) < 0.2 || at.row == at.column ? uniform(random) + 0.01 : 0;
                v(at.column, at.column) += rate;
                if (at.row != at.column) v.values[k] = -rate;
            }
            Vector entries = f.values;
            entries.insert(entries.end(), v.values.begin(), v.values.end());
            Perron perron(size, pattern);
            perron.set(entries);
            QVERIFY(perron.clears());
            VERIFY_NEAR(perron.radius() / eigenvalues(solve(v, f).value()).front().real(), 1, 1e-9);
            VERIFY_NEAR(perron.growthRate(), eigenvalues(f - v).front().real(), 1e-8);
        }
    }

    void findsWhereR0CrossesOne() {
        const System system = systemOf(sir + unit);
        const Vector values =
            crossingsOfOne([&](double rate) { return reproductionNumberWith(system, 1, rate); }, {0, 10}, 8);
        QCOMPARE(values.size(), 1);
        VERIFY_NEAR(values.front(), 0.6, 1e-8);
    }

    void effectiveNumberKeepsTheInfectedInThePopulation() {
        const System system =
            systemOf("S -> I : 0.6 S I / (S + I + R); I -> R : 0.2 I; infected I; S(0) = 100");
        const Vector state{50, 30, 20};
        VERIFY_NEAR(EffectiveReproduction(system)(state, 0), 1.5, 1e-12);
        VERIFY_NEAR(incidenceOf(system).value()(state).front(), 9, 1e-12);
    }

    void outbreakFollowsTheFirstIntegral() {
        for (const double beta : {0.25, 0.6, 3.0}) {
            const System system =
                systemOf(sir + unit + "S(0) = 0.9; I(0) = 0.001", {.parameters = {{"β", beta}}});
            const Orbit orbit = solveOrbit(system, system.start(), 0, 2000);
            const Outbreak outbreak = outbreakOf(system, orbit, nextGeneration(system));
            const double critical = 0.2 / beta;
            VERIFY_NEAR(outbreak.peak, 0.901 - critical + critical * std::log(critical / 0.9), 1e-7);
            VERIFY_NEAR(orbit.at(outbreak.peakTime)[0], critical, 1e-7);
            VERIFY_NEAR(outbreak.infections.value(), 0.9 - outbreak.final[0], 1e-7);
            VERIFY_NEAR(outbreak.herdImmunity.value(), 1 - critical, 1e-12);
            VERIFY_NEAR(outbreak.vaccination.value(), 1 - critical / 0.9, 1e-12);
            VERIFY_NEAR(outbreak.doublingTime.value(), std::numbers::ln2 / (0.9 * beta - 0.2), 1e-9);
        }
    }
};

QTEST_APPLESS_MAIN(ReproductionNumberTest)
#include "reproduction_number_test.moc"
