#include "core/data/fit.h"

#include <QTest>

#include "core/data/faults.h"
#include "core/data/growth.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

Series daily(const Vector& values) {
    Series series{.values = values};
    for (size_t day = 1; day <= values.size(); ++day) series.times.push_back(day);
    return series;
}

Series sampled(int days, const std::function<double(double)>& law) {
    Vector values;
    for (int day = 1; day <= days; ++day) values.push_back(law(day));
    return daily(values);
}

const Series inBed = daily({3, 8, 26, 76, 225, 298, 258, 233, 189, 128, 68, 29, 14, 4});
const std::string school =
    "S -> I : β S I / 763\nI -> R : γ I\ninfected I\nβ = 1 in [0, 5]\nγ = 0.3 in [0, 2]\ntotal S + I + R = "
    "763\nI(0) = 1\nt in [0, 5]\n";

Fit fitted(const std::string& model, const std::vector<std::string>& free,
           const std::vector<Match>& matches) {
    return fitModel(System(parseModel(model)), free, matches);
}

bool warns(const Fit& fit, DataFault fault) {
    return std::ranges::count(fit.warnings, Fault(fault), &Diagnostic::code) > 0;
}

bool refuses(DataFault fault, const std::function<void()>& work) {
    try {
        work();
    } catch (const InputError& error) {
        return error.diagnostic().code == Fault(fault);
    }
    return false;
}

}  // namespace

class FitTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void tenDaysOfGrowth() {
        const Growth growth = earlyGrowth(daily({7, 9, 13, 16, 17, 21, 26, 30, 36, 46}));
        VERIFY_NEAR(growth.at(0), 6.421997, 1e-6);
        VERIFY_NEAR(growth.rate, 0.1969558, 1e-7);
        VERIFY_NEAR(growth.r2, 0.9852, 1e-4);
        VERIFY_NEAR(growth.r0(0.1), 1 + std::log(2) / (0.1 * growth.doublingTime()), 1e-12);
    }

    void growthUsesOnlyTheChosenDays() {
        const Series series = daily({0, 2, 4, 8, 3});
        VERIFY_NEAR(earlyGrowth(series, Range{2, 4}).doublingTime(), 1, 1e-12);
        QVERIFY(refuses(DataFault::NotPositive, [&] { earlyGrowth(series); }));
        QVERIFY(refuses(DataFault::TooFewForGrowth, [&] { earlyGrowth(series, Range{2, 3}); }));
        QVERIFY(refuses(DataFault::OneTimeOnly, [] { earlyGrowth({"", {1, 1, 1}, {1, 2, 3}}); }));
    }

    void growthSetsTransmissionThroughALatentStage() {
        const System seir(
            parseModel("S -> E : β S I\nE -> I : 0.5 E\nI -> R : 0.2 I\ninfected E, I\nβ = 0.01\nS(0) = 1"));
        VERIFY_NEAR(parameterForGrowth(seir, {1, 0, 0, 0}, 0, 0.3), (0.3 + 0.5) * (0.3 + 0.2) / 0.5, 1e-9);
        QVERIFY(refuses(DataFault::NoSuchGrowth, [&] { parameterForGrowth(seir, {1, 0, 0, 0}, 0, -1); }));
    }

    void boardingSchoolFromAnyStart() {
        for (const double beta : {0.01, 1.0, 5.0}) {
            const System system(parseModel(school), {.parameters = {{"β", beta}, {"γ", 2 - beta / 3}}});
            const Fit fit = fitModel(system, {"beta", "γ"}, {{"I", inBed}});
            QVERIFY(fit.converged && fit.warnings.empty());
            VERIFY_NEAR(fit.estimates[0].value, 1.669226, 1e-5);
            VERIFY_NEAR(fit.estimates[1].value, 0.443450, 1e-5);
            VERIFY_NEAR(*fit.estimates[0].error, 0.025710, 1e-5);
            VERIFY_NEAR(*fit.estimates[1].error, 0.015570, 1e-5);
            VERIFY_NEAR(fit.rss, 4121.941, 1e-2);
        }
    }

    void aStraightLineHasTheErrorsOfRegression() {
        const Fit fit = fitted("x' = a\na = 0", {"a", "x(0)"}, {{"x", daily({9, 12, 12, 15})}});
        VERIFY_NEAR(fit.estimates[0].value, 1.8, 1e-7);
        VERIFY_NEAR(fit.estimates[1].value, 7.5, 1e-6);
        VERIFY_NEAR(*fit.estimates[0].error, std::sqrt(0.9 / 5), 1e-7);
        VERIFY_NEAR(*fit.estimates[1].error, std::sqrt(0.9 * 1.5), 1e-7);
        VERIFY_NEAR(fit.residuals[0][0], -0.3, 1e-6);
    }

    void definitionsSeveralColumnsAndRemainders() {
        const auto left = [](double t) { return 40 * std::exp(-0.7 * t); };
        const Fit fit = fitted("A -> B : k A\nseen = p B\ntotal A + B = 100\nk = 0.1\np = 1\nB(0) = 10",
                               {"k", "p", "B(0)"},
                               {{"A", sampled(4, left)},
                                {"seen", sampled(6, [&](double t) { return 0.25 * (100 - left(t)); })}});
        QVERIFY(fit.converged);
        VERIFY_NEAR(fit.values.parameters.at("k"), 0.7, 1e-7);
        VERIFY_NEAR(fit.values.parameters.at("p"), 0.25, 1e-7);
        VERIFY_NEAR(fit.values.starts.at("B"), 60, 1e-5);
    }

    void differenceEquations() {
        const std::string model = "x(t+1) = r x\nr = 1\nx(0) = 1";
        const Fit fit = fitted(model, {"r", "x(0)"}, {{"x", daily({6, 12, 24, 48})}});
        VERIFY_NEAR(fit.estimates[0].value, 2, 1e-8);
        VERIFY_NEAR(fit.estimates[1].value, 3, 1e-8);
        QVERIFY(
            refuses(DataFault::BetweenSteps, [&] { fitted(model, {"r"}, {{"x", {"", {1, 1.5}, {1, 2}}}}); }));
    }

    void onlyDeclaredRangesBound() {
        const std::vector<Match> data{{"x", sampled(5, [](double t) { return 50 * t; })}};
        VERIFY_NEAR(fitted("x' = a\na = 1", {"a"}, data).estimates[0].value, 50, 1e-7);
        const Fit bounded = fitted("x' = a\na = 1 in [0, 2]", {"a"}, data);
        QCOMPARE(bounded.estimates[0].value, 2.0);
        QVERIFY(bounded.converged && warns(bounded, DataFault::AtBound));
    }

    void saysWhatTheDataCannotTell() {
        const Fit fit = fitted("x' = -a b x + d\ny' = c\na = 1\nb = 1\nc = 1\nd = 0\nx(0) = 9",
                               {"a", "b", "c", "d"}, {{"x", daily({6.1, 4, 3.1, 2.2, 2, 1.6, 1.6})}});
        QVERIFY(warns(fit, DataFault::Indistinguishable) && warns(fit, DataFault::NoInfluence));
        for (int k = 0; k < 4; ++k) QCOMPARE(fit.estimates[k].error.has_value(), k == 3);
    }

    void aSumThatWasOnlyFoundBoundsNothing() {
        const Fit fit = fitted("A -> B : A\nB -> C : B\nA(0) = 1", {"A(0)"},
                               {{"A", sampled(3, [](double t) { return 9 * std::exp(-t); })}});
        VERIFY_NEAR(fit.estimates[0].value, 9, 1e-6);
    }

    void warnsOfSwitchesAndScales() {
        QVERIFY(warns(fitted("x' = a step(t - T)\na = 1\nT = 2", {"a", "T"}, {{"x", inBed}}),
                      DataFault::MovingSwitch));
        QVERIFY(!warns(fitted("x' = a step(t - T)\na = 1\nT = 2", {"a"}, {{"x", inBed}}),
                       DataFault::MovingSwitch));
        QVERIFY(
            warns(fitted("x' = a (1 - x)\na = 1 in [0, 2]", {"a"}, {{"x", inBed}}), DataFault::OutOfReach));
    }

    void aMinimumAtInfinityDoesNotConverge() {
        const Fit fit = fitted("x' = 1 / ln(a)\na = 3", {"a"}, {{"x^2", daily({-1, -1, -1})}});
        QVERIFY(warns(fit, DataFault::NotConverged) || warns(fit, DataFault::NoInfluence));
        QVERIFY(!fit.estimates[0].error);
    }

    void refusesWhatCannotBeFitted() {
        QVERIFY(refuses(DataFault::UnknownFree, [] { fitted(school, {"κ"}, {{"I", inBed}}); }));
        QVERIFY(refuses(DataFault::RepeatedFree, [] { fitted(school, {"β", "beta"}, {{"I", inBed}}); }));
        QVERIFY(refuses(DataFault::UnknownTarget, [] { fitted(school, {"β"}, {{"Q", inBed}}); }));
        QVERIFY(refuses(DataFault::TooFewForFit, [] { fitted(school, {"β", "γ"}, {{"I", daily({3, 8})}}); }));
        QVERIFY(
            refuses(DataFault::BeforeStart, [] { fitted(school, {"β"}, {{"I", {"", {-1, 1}, {1, 3}}}}); }));
        QVERIFY(refuses(DataFault::FixedByTotal,
                        [] { fitted(school + "S(0) = 762\nR(0) = 0", {"I(0)"}, {{"I", inBed}}); }));
        QVERIFY(refuses(DataFault::Unsolvable,
                        [] { fitted("x' = a x^2\na = 2 in [1, 3]\nx(0) = 1", {"a"}, {{"x", inBed}}); }));
    }

    void canBeCancelled() {
        const std::atomic<bool> stop = true;
        QVERIFY_THROWS_EXCEPTION(
            Cancelled, fitModel(System(parseModel(school)), {"β"}, {{"I", inBed}}, {.control = {&stop}}));
    }
};

QTEST_APPLESS_MAIN(FitTest)
#include "fit_test.moc"
