#include <QDir>
#include <QTest>
#include <numbers>
#include <random>

#include "app/scene/library.h"
#include "app/study/epidemic_results.h"
#include "app/study/results.h"
#include "app/study/symbolic_results.h"
#include "app/text/messages.h"
#include "core/epidemic/next_generation.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

/// A model's parameters by name.
struct Parameters {
    const System& system;
    double operator()(const char* name) const {
        return system.parameters().at(system.model().parameterIndex(name));
    }
};
using P = const Parameters&;

/// What is known in closed form. `rest` is part of an equilibrium, and `kept` a first integral.
struct Known {
    std::function<double(P)> r0;
    std::function<NamedState(P)> rest;
    std::function<double(P, const Vector& state, double t)> kept;
};

double positiveRoot(double a, double b, double c) { return (-b + std::sqrt(b * b - 4 * a * c)) / (2 * a); }

/// The spectral radius of a 2 × 2 matrix with this trace and determinant.
double radius(double trace, double determinant) { return positiveRoot(1, -trace, determinant); }

/// The zero of a function that falls through it.
double bisect(const std::function<double(double)>& f, double low, double high) {
    for (int halving = 0; halving < 60; ++halving) (f((low + high) / 2) > 0 ? low : high) = (low + high) / 2;
    return low;
}

double sirIntegral(double s, double i, double threshold) { return i + s - threshold * std::log(s); }

/// r² of r' = r (a + b r²) gives this constant, with the sign of 1/r² + b/a kept.
double radialIntegral(const Vector& x, double t, double a, double b) {
    return (1 / (x[0] * x[0] + x[1] * x[1]) + b / a) * std::exp(2 * a * t);
}

std::map<QString, Known> planarForms() {
    return {
        {"linear", {.rest = [](P) { return NamedState{{"x", 0}, {"y", 0}}; }}},
        {"matrix", {.rest = [](P) { return NamedState{{"x_1", 0}, {"x_2", 0}}; }}},
        {"polar-cycles", {.kept = [](P p, const Vector& x, double t) { return 1 + x[1] - p("ω") * t; }}},
        {"forced-logistic", {}},  // it has none while it is forced: see harvestingWithoutSeasons
        {"limit-cycle",
         {.kept = [](P p, const Vector& x, double t) { return radialIntegral(x, t, p("a"), -0.5); }}},
        {"weak-focus",
         {.kept = [](P p, const Vector& x,
                     double t) { return 1 / (x[0] * x[0] + x[1] * x[1]) + 2 * p("ε") * t; }}},
        {"annulus",
         {.kept = [](P, const Vector& x,
                     double t) { return (1 / std::hypot(x[0], x[1]) - 1) * std::exp(t); }}},
        {"saddle-loop", {.rest = [](P) { return NamedState{{"x", 1}, {"y", 0}}; }}},
        {"dulac", {.rest = [](P) { return NamedState{{"x", 1}, {"y", 0}}; }}},
        {"markus-yamabe",
         {.kept =
              [](P p, const Vector& x, double t) {
                  return (x[0] * std::cos(t) - x[1] * std::sin(t)) * std::exp((1 - p("a")) * t);
              }}},
        {"pendulum", {.rest = [](P) { return NamedState{{"θ", std::numbers::pi}, {"ω", 0}}; }}},
        {"van-der-pol", {.rest = [](P) { return NamedState{{"x", 0}, {"y", 0}}; }}},
        {"lotka-volterra",
         {.rest = [](P p) { return NamedState{{"x", p("c") / p("d")}, {"y", p("a") / p("b")}}; },
          .kept =
              [](P p, const Vector& x, double) {
                  return p("d") * x[0] - p("c") * std::log(x[0]) + p("b") * x[1] - p("a") * std::log(x[1]);
              }}},
        {"competition",
         {.rest = [](P p) { return NamedState{{"x", (1 - p("a")) / (1 - p("a") * p("b"))}}; }}},
        {"fitzhugh-nagumo",
         {.rest =
              [](P p) {
                  const double linear = 1 / p("b") - 1;
                  const double half = 1.5 * (p("I") - p("a") / p("b"));
                  const double root = std::sqrt(half * half + linear * linear * linear);
                  return NamedState{{"v", std::cbrt(half + root) + std::cbrt(half - root)}};
              }}},
        {"lorenz",
         {.rest =
              [](P p) { return NamedState{{"x", std::sqrt(p("β") * (p("ρ") - 1))}, {"z", p("ρ") - 1}}; }}},
        {"rossler",
         {.rest =
              [](P p) {
                  return NamedState{{"z", p("c") / p("a") - positiveRoot(p("a"), -p("c"), p("b"))}};
              }}},
        {"delayed-logistic", {.rest = [](P) { return NamedState{{"x", 1}}; }}},
        {"budworm",
         {.rest =
              [](P p) {
                  return NamedState{
                      {"x",
                       bisect([&](double x) { return p("r") * (1 - x / p("k")) - x / (1 + x * x); }, 0, 1)}};
              }}},
        {"morris-lecar",
         {.rest =
              [](P p) {
                  const auto current = [&](double v) {
                      const auto open = [&](double half, double width) {
                          return 1 / (1 + std::exp(2 * (half - v) / width));
                      };
                      return p("I") - 2 * (v + 60) - 8 * open(p("a"), p("b")) * (v + 84) -
                             p("g") * open(-1.2, 18) * (v - 120);
                  };
                  return NamedState{{"V", bisect(current, -75, 55)}};
              }}},
        {"logistic-map", {.rest = [](P p) { return NamedState{{"x", 1 - 1 / p("r")}}; }}},
    };
}

std::map<QString, Known> onePopulationForms() {
    const auto plain = [](P p) { return p("β") / p("γ"); };
    const auto latent = [](P p) { return p("β") * p("γ_E") / ((p("γ_E") + p("μ")) * (p("γ_I") + p("μ"))); };
    const auto latentRest = [=](P p) { return NamedState{{"S", 1 / latent(p)}}; };
    const auto vital = [](P p, double size) { return p("β") * size / (p("γ") + p("μ")); };
    const auto integral = [](P p, const Vector& x, double) {
        return sirIntegral(x[0], x[1], p("γ") / p("β"));
    };
    const auto counted = [](P p) { return p("β") * std::pow(p("N"), 1 - p("q")) / p("γ"); };
    return {
        {"sis", {plain, [](P p) { return NamedState{{"I", 1 - p("γ") / p("β")}}; }}},
        {"sir", {plain, {}, integral}},
        {"kermack-mckendrick", {plain, {}, integral}},
        {"sir-counts",
         {counted,
          {},
          [=](P p, const Vector& x, double) { return sirIntegral(x[0], x[1], p("N") / counted(p)); }}},
        {"sirs",
         {plain,
          [](P p) {
              return NamedState{{"S", p("γ") / p("β")},
                                {"I", p("ρ") * (p("β") - p("γ")) / (p("β") * (p("ρ") + p("γ")))}};
          }}},
        {"sir-vital",
         {[=](P p) { return vital(p, p("N")); },
          [=](P p) { return NamedState{{"I", p("μ") * (vital(p, p("N")) - 1) / p("β")}}; }}},
        {"sirs-vital",
         {[=](P p) { return vital(p, 1); },
          [=](P p) {
              return NamedState{
                  {"I", (1 - 1 / vital(p, 1)) * (p("ρ") + p("μ")) / (p("γ") + p("ρ") + p("μ"))}};
          }}},
        {"seir", {latent, latentRest}},
        {"mseirs", {latent, latentRest}},
        {"covid", {[](P p) {
             return p("β_C") / p("γ_C") + p("p") * p("β_I") / p("γ_I") + (1 - p("p")) * p("β_A") / p("γ_A");
         }}},
        {"backward-bifurcation",
         {plain, [=](P p) { return NamedState{{"I", positiveRoot(p("ν"), 1 - p("ν"), 1 / plain(p) - 1)}}; }}},
        {"sir-discrete",
         {[=](P p) { return vital(p, p("n")); },
          [=](P p) { return NamedState{{"y", p("μ") * (vital(p, p("n")) - 1) / p("β")}}; }}},
        {"early-growth", {plain}},
        {"boarding-school",
         {plain,
          {},
          [](P p, const Vector& x, double) { return sirIntegral(x[0], x[1], 763 * p("γ") / p("β")); }}},
        {"dengue-rio", {plain, {}, integral}},
    };
}

std::map<QString, Known> otherForms() {
    const auto exits = [](P p) { return p("b") + p("ε") + p("γ"); };
    const auto varying = [=](P p) { return p("φ") / exits(p); };
    const auto bites = [](P p) { return p("n") * p("m") * p("β") * p("β_v"); };
    const auto ross = [=](P p) { return p("μ_v") * (p("λ") + p("μ")); };
    return {
        {"sirs-varying", {varying}},
        {"sirs-varying-counts", {varying}},
        {"siri", {varying}},
        {"sir-varying",
         {varying,
          [=](P p) {
              // s = (b + ε + γ − εi)/φ, put into s' = 0.
              const double gap = p("φ") - p("ε");
              return NamedState{{"i", -positiveRoot(p("ε") * gap, exits(p) * gap - p("b") * p("ε"),
                                                    p("b") * (p("φ") - exits(p)))}};
          }}},
        {"sir-varying-nonlinear", {.rest = [](P) { return NamedState{{"s", 1}, {"i", 0}}; }}},
        {"dengue-outbreak", {[=](P p) { return std::sqrt(bites(p) / (p("a") * p("μ_v") * p("γ"))); }}},
        {"dengue-endemic",
         {[=](P p) { return std::sqrt(bites(p) / (p("a") * p("μ_v") * (p("γ") + p("μ")))); }}},
        {"malaria-outbreak", {[=](P p) { return std::sqrt(bites(p) / (p("γ") * p("γ_v"))); }}},
        {"malaria-endemic",
         {[=](P p) { return std::sqrt(bites(p) / (p("μ_v") * (p("γ") + p("λ") + p("μ")))); }}},
        {"ross-macdonald",
         {[=](P p) { return std::sqrt(bites(p) / ross(p)); },
          [=](P p) {
              return NamedState{
                  {"y", (bites(p) - ross(p)) / (p("β_v") * (p("m") * p("β") + p("λ") + p("μ")))}};
          }}},
        {"dengue-haemorrhagic",
         {[](P p) { return p("β") / p("γ"); },
          [](P p) {
              return NamedState{{"z", p("γ") / p("β")}, {"y", (p("β") - p("γ")) / (p("β") * p("β"))}};
          }}},
        {"dengue-seasonal", {[](P p) { return p("a") / p("γ"); }}},
        {"pulse-vaccination", {[](P p) {
             const double growth = std::expm1(p("μ") * p("T"));
             const double meanSusceptible = 1 - p("p") * growth / (p("μ") * p("T") * (p("p") + growth));
             return p("β") * meanSusceptible / (p("γ") + p("μ"));
         }}},
        {"two-age-groups", {[](P p) {
             return p("q") / p("γ") *
                    radius(p("C_11") + p("C_22"), p("C_11") * p("C_22") - p("C_12") * p("C_21"));
         }}},
        {"two-cities", {[](P p) {
             const double a = p("d") + p("γ") + p("travel") * p("m_AB");
             const double b = p("d") + p("γ") + p("travel") * p("m_BA");
             const double determinant = a * b - p("travel") * p("travel") * p("m_AB") * p("m_BA");
             return radius((p("β[A]") * b + p("β") * a) / determinant, p("β[A]") * p("β") / determinant);
         }}},
        {"three-regions",
         {.kept = [](P, const Vector& x, double) { return std::accumulate(x.begin(), x.end(), 0.0); }}},
    };
}

Scene withPreset(const QString& id, const QString& preset) {
    Scene scene = builtInScene(id);
    if (!applyPreset(scene, *parseModel(scene.modelText.toStdString()), preset)) qFatal("no such preset");
    return scene;
}

bool translated(const Localized& text) {
    return !text.text.empty() && text.translations.contains("pt") && text.translations.contains("es");
}

bool hasRestAt(Study& study, const NamedState& wanted) {
    return std::ranges::any_of(equilibriaOf(study).points, [&](const Equilibrium& point) {
        return std::ranges::all_of(wanted, [&](const auto& part) {
            return std::abs(point.state.at(study.model().variableIndex(part.first)) - part.second) < 1e-7;
        });
    });
}

/// Whether the working has formulas that give what is known of an epidemic.
bool showsInSymbols(Study& study, const Known& known) {
    const Working& working = *workingOf(study).value;
    const Parameters p{study.system()};
    const auto gives = [&](Expr e, double wanted) {
        return std::abs(presentValue(working.graph, e, study.system()).value_or(NAN) - wanted) < 1e-7;
    };
    const auto isKnown = [&](const SymbolicEquilibrium& point) {
        return std::ranges::all_of(known.rest(p), [&](const auto& part) {
            const auto form = point.state.find(study.model().variableIndex(part.first));
            return form != point.state.end() && gives(form->second.value, part.second);
        });
    };
    if (known.kept && !*firstIntegralOf(study).value) return false;
    return (!known.r0 || symbolicR0Of(study) != nullptr) &&
           (!known.rest || std::ranges::any_of(working.equilibria, isKnown));
}

void addEveryModel() {
    QTest::addColumn<QString>("id");
    for (const QString& id : builtInModels()) QTest::newRow(qPrintable(id)) << id;
}

}  // namespace

class CatalogueTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void theIndexListsEveryFile() {
        QStringList files = QDir(":/models").entryList({"*.model"}).replaceInStrings(".model", "");
        QStringList ids = builtInModels();
        files.sort();
        ids.sort();
        QCOMPARE(ids, files);
        QVERIFY(ids.contains(openingModel()));
        QVERIFY_THROWS_EXCEPTION(Failure, builtInScene("../models/sir"));
    }

    void isCompleteInEveryLanguage_data() { addEveryModel(); }
    void isCompleteInEveryLanguage() {
        QFETCH(QString, id);
        const ModelPtr model = parseModel(builtInScene(id).modelText.toStdString());
        QVERIFY(model->warnings.empty());
        QVERIFY(translated(model->title) && translated(model->about));
        QCOMPARE(std::ranges::count(builtInTopics(), model->topic, &Topic::id), 1);
        for (int i = 0; i < std::ssize(model->parameters); ++i)
            QVERIFY(i == model->travelScale ||
                    (translated(model->parameters[i].meaning) && model->parameters[i].rangeDeclared));
        for (const Preset& preset : model->presets) QVERIFY(translated(preset.name));
    }

    void harvestingWithoutSeasons() {
        Scene scene = builtInScene("forced-logistic");
        scene.values.parameters = {{"a", 0}, {"h", 0.75}, {"r", 4}};
        Study study(scene);
        QVERIFY(hasRestAt(study, {{"y", 0.25}}) && hasRestAt(study, {{"y", 0.75}}));
    }

    void everyPresetRuns_data() { addEveryModel(); }
    void everyPresetRuns() {
        QFETCH(QString, id);
        const Study opening(builtInScene(id));
        for (const Preset& preset : opening.model().presets) {
            Study study(withPreset(id, toQt(preset.name.text)));
            QVERIFY2(orbitOf(study, 0).ending() == Ending::Finished, preset.name.text.c_str());
            if (study.scene().preset == opening.scene().preset) QVERIFY(study.key() == opening.key());
            for (const Parameter& parameter : study.model().parameters) {
                const auto& ranges = preset.values.ranges;
                const Range slider =
                    ranges.contains(parameter.name) ? ranges.at(parameter.name) : parameter.range;
                QVERIFY2(slider.contains(Parameters{study.system()}(parameter.name.c_str())),
                         parameter.name.c_str());
            }
        }
    }

    void agreesWithItsClosedForms_data() { addEveryModel(); }
    void agreesWithItsClosedForms() {
        QFETCH(QString, id);
        std::map<QString, Known> forms = planarForms();
        forms.merge(onePopulationForms());
        forms.merge(otherForms());
        QVERIFY(forms.contains(id));
        const Known& known = forms[id];
        const Study opening(builtInScene(id));
        std::mt19937 random(3);
        for (int trial = 0; trial < 4; ++trial) {
            Scene scene = opening.scene();
            for (const Parameter& parameter : opening.model().parameters)
                scene.values.parameters[parameter.name] =
                    parameter.value * (1 - 0.05 * (random() % 100) / 100);
            Study study(scene);
            const Parameters p{study.system()};
            if (known.r0) VERIFY_NEAR(reproductionNumber(study.system()).value_or(-1), known.r0(p), 1e-6);
            if (hasWorking(study.model()) && hasInfected(study.model()))
                QVERIFY(showsInSymbols(study, known));
            if (known.rest) QVERIFY(hasRestAt(study, known.rest(p)));
            if (!known.kept) continue;
            const double level = known.kept(p, study.system().start(), 0);
            VERIFY_NEAR(known.kept(p, orbitOf(study, 0).at(5), 5), level, 1e-5 * std::abs(level));
        }
    }

    void publishedFigures() {
        VERIFY_NEAR(*reproductionNumber(Study(builtInScene("covid")).system()), 3.75, 1e-9);
        VERIFY_NEAR(*reproductionNumber(Study(withPreset("covid", "Masks")).system()), 1.875, 1e-9);
        VERIFY_NEAR(*reproductionNumber(Study(withPreset("covid", "Masks and screening")).system()), 1.25,
                    1e-9);
        Study town(withPreset("sir", "Town"));
        VERIFY_NEAR(1e5 * orbitOf(town, 0).at(52.4)[1], 29675, 1);
        const std::map<QString, double> rio{
            {"Copacabana 1986", 0.82436}, {"Copacabana 1987", 0.78357}, {"Lins 1987", 0.71815},
            {"Penha 1986", 0.58734},      {"Penha 1987", 0.24266},      {"Taquara 1986", 0.79696},
            {"Taquara 1987", 0.54351},    {"All 1986", 0.82989},        {"All 1987", 0.62796}};
        for (const auto& [preset, susceptible] : rio) {
            Study study(withPreset("dengue-rio", preset));
            VERIFY_NEAR(orbitOf(study, 0).at(12)[0], susceptible, 1e-5);
        }
    }

    void kermackAndMcKendricksCurvePeaksAsInTheBook() {
        const Study study(builtInScene("kermack-mckendrick"));
        const Expr curve = study.model().definitions.at(study.model().definitionIndex("r_KM")).value;
        const Function at = study.system().compile({&curve, 1});
        VERIFY_NEAR(at(study.system().start(), 1.72715)[0], 0.132049, 1e-6);
        VERIFY_NEAR(at(study.system().start(), 0.72715)[0], at(study.system().start(), 2.72715)[0], 1e-6);
    }

    void linearPresetsAreWhatTheyAreCalled() {
        const std::map<QString, Kind> kinds{{"Saddle", Kind::Saddle},
                                            {"Centre", Kind::Center},
                                            {"Star", Kind::StableStar},
                                            {"Stable node", Kind::StableNode},
                                            {"Unstable node", Kind::UnstableNode},
                                            {"Stable focus", Kind::StableFocus},
                                            {"Unstable focus", Kind::UnstableFocus},
                                            {"Degenerate node", Kind::StableDegenerateNode}};
        for (const auto& [preset, kind] : kinds) {
            Study study(withPreset("linear", preset));
            QVERIFY(equilibriaOf(study).points.at(0).kind == kind);
        }
        Study line(withPreset("linear", "Line of equilibria"));
        QCOMPARE(equilibriaOf(line).sets.size(), 1U);
    }

    void bistablePresetsHaveTwoAttractorsBelowTheThreshold() {
        for (const char* id : {"backward-bifurcation", "siri", "sirs-varying"}) {
            Study study(withPreset(id, "Bistable"));
            QVERIFY(*reproductionNumber(study.system()) < 1);
            QCOMPARE(
                std::ranges::count(equilibriaOf(study).points, Stability::Stable, &Equilibrium::stability),
                2);
        }
    }
};

QTEST_MAIN(CatalogueTest)
#include "catalogue_test.moc"
