#include "core/data/fit.h"

#include <QTest>
#include <random>

#include "core/data/growth.h"
#include "tests/support/near.h"
#include "tests/support/tables.h"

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

Fit fitted(const std::string& model, const std::vector<std::string>& free, const std::vector<Match>& matches,
           ErrorModel errors = ErrorModel::Normal) {
    return fitModel(System(parseModel(model)), free, matches, {.errors = errors});
}

bool warns(const Fit& fit, DataFault fault) { return retrato::warns(fit.warnings, fault); }

Vector modelled(const std::string& model, const std::string& target, const Vector& times,
                const Values& values = {}) {
    return modelCurves(System(parseModel(model), values), {{target, {.times = times}}}, {})[0].modelled;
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
        QVERIFY(earlyGrowth(series).points == 4 &&
                warns(earlyGrowth(series).warnings, DataFault::LeadingZeros));
        const Growth corrected = earlyGrowth(daily({1, 2, -3, 8, 16}));
        VERIFY_NEAR(corrected.doublingTime(), 1, 1e-12);
        QVERIFY(warns(corrected.warnings, DataFault::NoLogarithm));
        QVERIFY(refuses(DataFault::NotPositive, [] { earlyGrowth(daily({1, 0, 0, 2, 0, 5})); }));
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
            VERIFY_NEAR(fit.r0->value, 1.669226 / 0.443450, 1e-4);
        }
    }

    void aStraightLineHasTheErrorsOfRegression() {
        const Fit fit = fitted("x' = a\na = 0", {"a", "x(0)"}, {{"x", daily({9, 12, 12, 15})}});
        VERIFY_NEAR(fit.estimates[0].value, 1.8, 1e-7);
        VERIFY_NEAR(fit.estimates[1].value, 7.5, 1e-6);
        VERIFY_NEAR(*fit.estimates[0].error, std::sqrt(0.9 / 5), 1e-7);
        VERIFY_NEAR(*fit.estimates[1].error, std::sqrt(0.9 * 1.5), 1e-7);
        VERIFY_NEAR(fit.residual(0, 0), -0.3, 1e-6);
        VERIFY_NEAR(fit.estimates[0].interval->high, 1.8 + 4.302653 * std::sqrt(0.9 / 5), 1e-5);
        const ModelCurve& line = fit.curves[0];
        for (size_t k = 0; k < line.curve.size(); k += 50)
            VERIFY_NEAR(line.error[k], std::sqrt(0.9 * (0.25 + std::pow(line.curve[k].x - 2.5, 2) / 5)),
                        1e-6);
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

    void newCasesAreWhatEnters() {
        // I' = β I − γ I gains β I, whose integral is known.
        const auto entered = [](double from, double to) {
            return 0.5 / 0.3 * (std::exp(0.3 * to) - std::exp(0.3 * from));
        };
        for (const char* equation :
             {"-> I : β I\nI -> : γ I", "I' = β I - γ I", "I' = (β - γ) I", "I' = (1 - γ) (β / 0.8) I - γ I",
              "I' = 0.3 I\ninfected I\nincidence I = β I"}) {
            const std::string model = std::string(equation) + "\nβ = 0.5\nγ = 0.2\nI(0) = 1";
            const Vector counts = modelled(model, "2 new(I)", {3, 5, 9});
            VERIFY_NEAR(counts[0], 2 * entered(1, 3), 1e-7);
            VERIFY_NEAR(counts[2], 2 * entered(5, 9), 1e-7);
            VERIFY_NEAR(modelled(model, "new(I)", {1, 5})[0], entered(0, 1), 1e-7);
        }
        const std::string logistic = "I' = 2 (1 - I) I\nI(0) = 0.1";
        const Vector ill = modelled(logistic, "I", {1, 2});
        VERIFY_NEAR(modelled(logistic, "new(I)", {1, 2})[1], ill[1] - ill[0], 1e-9);
        QCOMPARE(modelled("x(t+1) = 0.5 x + y\ny(t+1) = 2 y\ny(0) = 1", "new(x)", {1, 3}), (Vector{1, 6}));
        const std::string cities = "regions A, B\n-> I : 3\nmove A -> B : 1\nI(0) = 1";
        VERIFY_NEAR(modelled(cities, "new(I[B])", {1, 2})[1], 3, 1e-9);
        VERIFY_NEAR(modelled(cities, "new(I)", {1, 2})[1], 6, 1e-9);
        QVERIFY(refuses(DataFault::NoInflow, [] { modelled(school, "new(S)", {1}); }));
        QVERIFY(refuses(DataFault::NotLinearInNew, [] { modelled(school, "new(I)^2", {1}); }));
    }

    void aConstantPoissonRateIsTheMeanCount() {
        const Fit fit =
            fitted("-> x : a\na = 900", {"a"}, {{"new(x)", daily({3, 0, 5, -2, 4})}}, ErrorModel::Poisson);
        VERIFY_NEAR(fit.estimates[0].value, 3, 1e-6);
        VERIFY_NEAR(*fit.estimates[0].error, std::sqrt(3.0 / 4), 1e-6);
        VERIFY_NEAR(*fit.deviance, 2 * (5 * std::log(5.0 / 3) + 4 * std::log(4.0 / 3)), 1e-6);
        QVERIFY(warns(fit, DataFault::NegativeCounts) && !warns(fit, DataFault::Overdispersed));
        QVERIFY(warns(fitted("-> x : a\na = 1", {"a"}, {{"new(x)", inBed}}, ErrorModel::Poisson),
                      DataFault::Overdispersed));
    }

    void logarithmsOfAnExponentialAreARegression() {
        const Series counts = daily({7, 9, 13, 16, 17, 21, 26, 30, 36, 46});
        const Fit fit = fitted("x' = r x\nr = -1\nx(0) = 1", {"r", "x(0)"}, {{"x", counts}}, ErrorModel::Log);
        VERIFY_NEAR(fit.estimates[0].value, 0.1969558, 1e-7);
        VERIFY_NEAR(fit.estimates[1].value, 6.421997, 1e-5);
        VERIFY_NEAR(*fit.estimates[0].error, earlyGrowth(counts).rateError, 1e-8);
    }

    void r0HasTheErrorOfItsFormula() {
        const Fit fit = fitted(school, {"β"}, {{"I", inBed}});
        VERIFY_NEAR(*fit.r0->error, *fit.estimates[0].error / 0.3, 1e-6);
        QVERIFY(fit.r0->interval->contains(fit.r0->value) && fit.r0->interval->low > 0);
    }

    void massActionFromAGuessThatIsWrongByDecades() {
        std::mt19937 random(3);
        const auto between = [&](double low, double high) {
            return Range{low, high}.at(1.0 * random() / std::mt19937::max());
        };
        for (int trial = 0; trial < 12; ++trial) {
            const double people = std::round(std::pow(10, between(3, 8)));
            const double gamma = between(0.1, 0.5);
            const double beta = between(1.6, 4) * gamma / people;
            const std::string model =
                "S -> I : β S I\nI -> R : γ I\nβ = 0.5\nγ = 1\nI(0) = 1\nS(0) = " + std::to_string(people);
            const std::string target = trial % 2 == 0 ? "I" : "new(I)";
            Series series = sampled(15, [](double) { return 0; });
            for (double& time : series.times) time *= std::log(people) / (beta * people - gamma) / 8;
            series.values = modelled(model, target, series.times, {{{"β", beta}, {"γ", gamma}}, {{"I", 5}}});
            const Fit fit =
                fitted(model, {"β", "γ", "I(0)"}, {{target, series}}, static_cast<ErrorModel>(trial % 3));
            QVERIFY(fit.converged);
            VERIFY_NEAR(fit.estimates[0].value / beta, 1, 1e-4);
            VERIFY_NEAR(fit.estimates[2].value, 5, 1e-2);
        }
    }

    void theTimeOfASwitch() {
        const std::string model = "x' = if(t < T, a, b)\na = 1\nb = 1\nT = 100";
        for (const double turn : {6.4, 7.0}) {
            const Series tent = sampled(12, [&](double t) { return t < turn ? 2 * t : 3 * turn - t; });
            const Fit fit = fitted(model, {"a", "b", "T"}, {{"x", tent}});
            QVERIFY(fit.converged);
            VERIFY_NEAR(fit.estimates[2].value, turn, 1e-4);
        }
        // Each point after the switch moves by a − b with it, and a point above the corner holds it there.
        const Series peaked = daily({2, 4, 6.5, 5, 4, 3});
        const Fit held = fitted("x' = if(t < T, 2, -1)\nT = 1", {"T"}, {{"x", peaked}});
        QVERIFY(held.converged);
        VERIFY_NEAR(held.estimates[0].value, 3, 1e-3);
        const Fit free = fitted("x' = if(t < T, 2, -1)\nT = 1", {"T"}, {{"x", daily({2, 4, 4.6, 3.4})}});
        VERIFY_NEAR(free.estimates[0].value, 2.5, 1e-6);
        VERIFY_NEAR(*free.estimates[0].error, std::sqrt(0.02 / 3 / 18), 1e-6);
    }

    void calendarYearsAreNotFittedFromTheYearZero() {
        const std::vector<Match> census{{"x", {"", {1900, 1910, 1920}, {10, 20, 40}}}};
        const Fit fit = fitted("x' = r x\nr = 1\nx(0) = 1", {"r", "x(0)"}, census);
        QVERIFY(warns(fit, DataFault::CalendarYears) && fit.values.ranges.at("t") == (Range{1900, 1920}));
        VERIFY_NEAR(fit.estimates[1].value, 10, 1e-6);
        QVERIFY(warns(fitted("x' = a\na = 1\nt in [0, 9]", {"a"}, census), DataFault::LateData));
    }

    void eventsAndDelaysAreFitted() {
        const Series halved = sampled(12, [](double t) { return std::exp(0.2 * t) * (t > 6.5 ? 0.4 : 1); });
        const Fit cull =
            fitted("x' = r x; at t = 6.5: x = p x; r = 0.1; p = 0.9; x(0) = 1", {"r", "p"}, {{"x", halved}});
        VERIFY_NEAR(cull.estimates[0].value, 0.2, 1e-6);
        VERIFY_NEAR(cull.estimates[1].value, 0.4, 1e-6);

        // The first two steps of the method of steps, for a delay of 3.5.
        const Series delayed =
            sampled(7, [](double t) { return 1 + t + std::pow(std::max(t - 3.5, 0.0), 2) / 2; });
        VERIFY_NEAR(fitted("x' = x(t - τ); τ = 2; x(0) = 1", {"τ"}, {{"x", delayed}}).estimates[0].value, 3.5,
                    1e-6);
    }

    void warnsOfTotalsAndScales() {
        QVERIFY(warns(fitted(school, {"β"}, {{"new(I)", convertCounts(inBed, Counts::Cumulative)}}),
                      DataFault::LooksCumulative));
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
