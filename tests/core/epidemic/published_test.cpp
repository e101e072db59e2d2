#include <QTest>
#include <random>

#include "core/epidemic/faults.h"
#include "core/epidemic/infections.h"
#include "core/epidemic/outbreak.h"
#include "core/equilibria/equilibria.h"
#include "core/model/tallies.h"
#include "core/text/utf8.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

/// Semicolons stand for line breaks.
System systemOf(std::string text, const Values& values = {}) {
    std::ranges::replace(text, ';', '\n');
    return System(parseModel(text), values);
}

/// The same model with its flows summed into equations, in the same order.
std::string asEquations(const std::string& flows) {
    const System system = systemOf(flows);
    const Model& model = system.model();
    std::string text;
    for (int i = 0; i < model.size(); ++i)
        text += toText(model.equations[i].left) + " = " + toText(model.equations[i].right) + ";";
    for (const std::string_view line : split(flows, ';')) {
        if (line.find("->") == std::string_view::npos) text += std::string(line) + ";";
    }
    return text;
}

Outbreak outbreakIn(const System& system) {
    const Orbit orbit = solveOrbit(system, system.start(), 0, system.timeSpan().high);
    return outbreakOf(system, orbit, nextGeneration(system));
}

double valueOf(const System& system, const std::string& form) {
    Graph graph = system.model().graph;
    const Expr e = parseStateFunction(system.model(), graph, form).value;
    return system.compile(graph, {&e, 1})(system.start()).front();
}

std::string dying(std::initializer_list<const char*> compartments, const std::string& rate = "μ") {
    std::string text;
    for (const char* name : compartments) text += name + (" -> : " + rate + " ") + name + ";";
    return text;
}

struct Published {
    const char* name;
    std::string flows;
    std::string r0;  ///< derived by hand, by counting the infections of one case
    std::string roles;
};

/// The models' structure is that of the papers named; the numbers are arbitrary.
std::vector<Published> publishedModels() {
    return {
        {"treatment, van den Driessche and Watmough 2002",
         "-> S : b; S -> E : β S I / N; E -> I : (ν + p r) E; E -> T : q E; I -> T : r I; T -> E : c T I / "
         "N;" +
             dying({"S", "E", "I", "T"}) +
             "N = S + E + I + T; infected E, I; b = 2; β = 3; ν = 0.1; p = 0.2; q = 0.05; r = 0.7; c = 1; μ "
             "= 0.02; S(0) = 60; I(0) = 5; T(0) = 9",
         "β (ν + p r)/((μ + ν + p r + q)(μ + r))", "HHHH"},
        {"staged progression, Hyman, Li and Stanley 1999",
         "-> S : μ K; S -> I_1 : (a I_1 + b I_2 + c I_3) S / N; I_1 -> I_2 : g I_1; I_2 -> I_3 : h I_2; I_3 "
         "-> A : k I_3;" +
             dying({"S", "I_1", "I_2", "I_3"}) +
             "N = S + I_1 + I_2 + I_3; infected I_1, I_2, I_3; K = 500; a = 2; b = 0.1; c = 0.6; g = 4; h = "
             "0.15; k = 0.5; μ = 0.03; S(0) = 400; I_1(0) = 3; A(0) = 20",
         "a/(g + μ) + b g/((g + μ)(h + μ)) + c g h/((g + μ)(h + μ)(k + μ))", "HHHHH"},
        {"Ebola with funerals, Legrand and others 2007",
         "S -> E : S (a I + b H + c F)/N; E -> I : α E; I -> H : h I; I -> F : d I; I -> R : g I; H -> F : m "
         "H; H -> R : r H; F -> R : f F;"
         "infected E, I, H, F; N = 1000; a = 0.1; b = 0.12; c = 0.9; α = 0.14; h = 0.13; d = 0.03; g = 0.01; "
         "m = 0.17; r = 0.04; f = 0.5; S(0) = 900; I(0) = 10; R(0) = 90",
         "(a + b h/(m + r) + c (d + h m/(m + r))/f)/(h + d + g)", "HHHHHH"},
        {"SARS with quarantine, Gumel and others 2004",
         "-> S : Λ; S -> E : β S (I + a E + b Q + c J)/N; E -> Q : g E; E -> I : k E; Q -> J : h Q; I -> J : "
         "m I; I -> R : r I; J -> R : s J;" +
             dying({"S", "E", "Q", "I", "J", "R"}) +
             "N = S + E + Q + I + J + R; infected E, Q, I, J; Λ = 5; β = 0.4; a = 0.1; b = 0.05; c = 0.3; g "
             "= 0.1; k = 0.12; h = 0.13; m = 0.5; r = 0.03; s = 0.04; μ = 0.001; S(0) = 4000; E(0) = 6",
         "β (a + b g/(h + μ) + k/(m + r + μ) + c (g h/(h + μ) + k m/(m + r + μ))/(s + μ))/(g + k + μ)",
         "HHHHHH"},
        {"influenza with asymptomatics, Arino and others 2006",
         "S -> L : β S (ε L + I + δ A); L -> I : p κ L; L -> A : (1 - p) κ L; I -> R : f α I; I -> D : (1 - "
         "f) α I; A -> R : η A;"
         "infected L, I, A; β = 0.0002; ε = 0.1; δ = 0.5; p = 0.67; κ = 0.53; f = 0.98; α = 0.24; η = 0.25; "
         "S(0) = 1900; I(0) = 12; R(0) = 80; D(0) = 8",
         "2000 β (ε/κ + p/α + δ (1 - p)/η)", "HHHHHH"},
        {"cholera, Codeço 2001",
         "-> S : n H; S -> : n S; S -> I : a S B/(K + B); I -> : r I; -> B : ξ I; B -> : m B;"
         "infected I, B; n = 0.001; H = 10000; a = 1; K = 1e6; r = 0.2; ξ = 10; m = 0.33; S(0) = 9000; I(0) "
         "= 1",
         "a ξ H/(K r m)", "HHR"},
        {"hyperinfectious cholera, Hartley and others 2006",
         "-> S : μ N; S -> I : S (a B_H/(h + B_H) + b B_L/(k + B_L)); I -> R : γ I; -> B_H : ξ I; B_H -> B_L "
         ": χ B_H; B_L -> : δ B_L;" +
             dying({"S", "I", "R"}) +
             "infected I, B_H, B_L; N = 10000; a = 0.2; b = 0.21; h = 1400; k = 1e6; γ = 0.2; ξ = 10; χ = "
             "4.8; δ = 0.033; μ = 0.0001; S(0) = 9999; I(0) = 1",
         "ξ N (a/(h χ) + b/(k δ))/(γ + μ)", "HHHRR"},
        {"water and contact, Tien and Earn 2010",
         "S -> I : S (a W + b I); I -> R : γ I; -> W : α I; W -> : ξ W;"
         "infected I, W; a = 0.6; b = 0.25; γ = 0.25; α = 0.05; ξ = 0.07; S(0) = 0.8; I(0) = 0.01; R(0) = "
         "0.19; W(0) = 0.3",
         "(b + a α/ξ)/γ", "HHHR"},
        {"virus that is absorbed, Perelson and Nelson 1999",
         "-> T : s; T -> : d T; T -> I : k T V; I -> : δ I; -> V : n δ I; V -> : c V + k T V;"
         "infected I, V; s = 10; d = 0.02; k = 0.0004; δ = 0.24; n = 100; c = 2.4; T(0) = 500; V(0) = 1",
         "n k s/(c d + k s)", "HHR"},
        {"dengue, Esteva and Vargas 1998",
         "-> S : μ N; S -> I : b p S V/(N + m); I -> R : γ I; -> U : A; U -> V : b q U I/(N + m);" +
             dying({"S", "I", "R"}) + dying({"U", "V"}, "ν") +
             "infected I, V; N = 1000; m = 100; b = 0.5; p = 0.75; q = 0.9; γ = 0.14; A = 400; ν = 0.25; μ = "
             "0.001; S(0) = 900; I(0) = 10; R(0) = 90; U(0) = 1000",
         "sqrt(b^2 p q N (A/ν)/((N + m)^2 ν (γ + μ)))", "HHHVV"},
        {"mosquito larvae, Yang and Ferreira 2008",
         "-> A : f (1 - A/K)(U + V); A -> U : σ A; A -> : d A; U -> V : b U I/N; S -> I : b S V/N; I -> R : "
         "γ I;" +
             dying({"U", "V"}) +
             "infected V, I; f = 3; K = 5000; σ = 0.1; d = 0.05; b = 0.3; N = 1000; μ = 0.1; γ = 0.15; A(0) "
             "= 10; S(0) = 999; I(0) = 1",
         "sqrt(b^2 σ K (1 - μ (σ + d)/(f σ))/(N μ^2 γ))", "VVVHHH"},
        {"Zika by bite and by contact, Gao and others 2016",
         "S -> I : S (a V + β I); I -> R : γ I; -> U : μ; U -> V : c U I;" + dying({"U", "V"}) +
             "infected I, V; a = 0.5; β = 0.05; γ = 0.2; c = 0.25; μ = 0.07; S(0) = 0.99; I(0) = 0.01; U(0) "
             "= 1",
         "(β/γ + sqrt((β/γ)^2 + 4 a c/(γ μ)))/2", "HHHVV"},
        {"West Nile virus, Wonham and others 2004",
         "S -> I : a b V S/N; I -> R : g I; I -> X : m I; -> U : μ M; U -> E : a c U I/N; E -> V : k E;" +
             dying({"U", "E", "V"}) +
             "N = S + I + R; infected I, E, V; a = 0.09; b = 0.88; c = 0.16; g = 0.01; m = 0.14; k = 0.1; μ "
             "= 0.03; M = 3000; S(0) = 99; I(0) = 1; U(0) = 3000",
         "sqrt(a^2 b c k M/(100 μ (k + μ)(g + m)))", "HHHHVVV"},
        {"crowding, Gao and Hethcote 1992",
         "-> S : b N; S -> I : β S I; I -> R : γ I; I -> : α I;" + dying({"S", "I", "R"}, "(d + k N)") +
             "N = S + I + R; infected I; b = 0.5; d = 0.1; k = 0.005; β = 0.02; γ = 0.1; α = 0.2; S(0) = 50; "
             "I(0) = 1",
         "β (b - d)/(k (γ + α + b))", "HHH"},
        {"fox rabies, Anderson and others 1981",
         "-> X : a X; X -> I : β X Y; I -> Y : σ I; Y -> : α Y;" + dying({"X", "I", "Y"}, "(b + g N)") +
             "N = X + I + Y; infected I, Y; a = 1; b = 0.5; g = 0.1; β = 80; σ = 13; α = 73; X(0) = 2; Y(0) "
             "= 0.01; t in [0, 3]",
         "σ β (a - b)/(g (σ + a)(α + a))", "HHH"},
        {"infected prey, Chattopadhyay and Arino 1999",
         "-> S : r S (1 - (S + I)/K); S -> I : β S I; S -> : a S P; I -> : c I + b I P; -> P : ε (a S + b I) "
         "P; P -> : d P;"
         "infected I; r = 1; K = 10; β = 0.4; a = 0.2; b = 0.1; c = 0.5; ε = 0.5; d = 0.4; S(0) = 5; I(0) = "
         "0.1; P(0) = 1",
         "β (d/(ε a))/(c + b r (1 - d/(ε a K))/a)", "HHO"},
        {"imperfect vaccine, Kribs-Zaleta and Velasco-Hernández 2000",
         "-> S : μ; S -> I : β S I; S -> V : φ S; V -> S : θ V; V -> I : σ β V I; I -> S : c I;" +
             dying({"S", "I", "V"}) +
             "infected I; β = 3; φ = 0.3; θ = 0.02; σ = 0.2; c = 0.5; μ = 0.01; S(0) = 0.9; I(0) = 0.1",
         "β (μ + θ + σ φ)/((μ + c)(μ + θ + φ))", "HHH"},
        {"born infected, Li, Smith and Wang 2001",
         "-> S : μ - p μ E - q μ I; -> E : p μ E + q μ I; S -> E : β S I; E -> I : ε E; I -> R : γ I;" +
             dying({"S", "E", "I", "R"}) +
             "infected E, I; β = 0.8; ε = 0.3; γ = 0.2; μ = 0.05; p = 0.3; q = 0.4; S(0) = 0.9; I(0) = 0.1",
         "β ε/((ε + μ - p μ)(γ + μ) - q μ ε)", "HHHH"},
        {"media coverage, Cui, Tao and Zhu 2008",
         "-> S : A; S -> I : (a - b I/(m + I)) S I/(S + I); I -> S : γ I; I -> : α I;" + dying({"S", "I"}) +
             "infected I; A = 5; a = 0.6; b = 0.3; m = 10; γ = 0.1; α = 0.05; μ = 0.02; S(0) = 200; I(0) = 5",
         "a/(γ + α + μ)", "HH"},
        {"saturated treatment, Zhang and Liu 2008",
         "-> S : A; S -> I : β S I/(1 + k I); I -> R : γ I + r I/(1 + α I);" + dying({"S", "I", "R"}) +
             "infected I; A = 16; β = 0.01; k = 0.01; γ = 0.12; r = 1; α = 2; μ = 0.1; S(0) = 100; I(0) = 5",
         "β A/(μ (μ + γ + r))", "HHH"},
        {"fast and slow tuberculosis, Blower and others 1995",
         "-> S : Λ; S -> L : (1 - p) β S T; S -> T : p β S T; L -> T : ν L; T -> : m T;" +
             dying({"S", "L", "T"}) +
             "infected L, T; Λ = 40; β = 0.003; p = 0.05; ν = 0.003; m = 0.14; μ = 0.02; S(0) = 2000; T(0) = "
             "1",
         "β Λ (p + (1 - p) ν/(ν + μ))/(μ (μ + m))", "HHH"},
        {"two sexes, Hethcote and Yorke 1984",
         "S_f -> I_f : a S_f I_m; I_f -> S_f : g I_f; S_m -> I_m : b S_m I_f; I_m -> S_m : h I_m;"
         "infected I_f, I_m; a = 0.1; b = 0.05; g = 0.012; h = 0.05; S_f(0) = 0.9; I_f(0) = 0.1; S_m(0) = 1",
         "sqrt(a b/(g h))", "HHHH"},
        {"reported cases, Chowell and others 2004",
         "S -> E : β S I/N; E -> I : k E; I -> R : γ I; -> C : k E;"
         "infected E, I; N = 1000; β = 0.33; k = 0.19; γ = 0.18; S(0) = 800; E(0) = 30; I(0) = 20; R(0) = "
         "150; C(0) = 170",
         "β/γ", "HHHHT"},
        {"tracing that follows awareness, after Misra and others 2011",
         "S -> I : β (1 - u M) S (I + ε Q); I -> Q : q M I; I -> R : γ I; Q -> R : δ Q; -> M : a + k I; M -> "
         ": m M;"
         "infected I, Q; β = 0.9; u = 0.3; ε = 0.1; q = 0.3; γ = 0.2; δ = 0.1; a = 0.05; k = 0.04; m = 0.1; "
         "S(0) = 0.99; I(0) = 0.01; M(0) = 0.2",
         "β (1 - u a/m)(1 + ε q a/(m δ))/(γ + q a/m)", "HHHHO"},
    };
}

void addPublished() {
    QTest::addColumn<int>("index");
    int index = 0;
    for (const Published& model : publishedModels()) QTest::newRow(model.name) << index++;
}

std::string rolesIn(const System& system) {
    std::string letters;
    for (const Role role : infectionsOf(system.modelPtr())->roles.of)
        letters += "HVRTNO"[static_cast<int>(role)];
    return letters;
}

}  // namespace

class PublishedTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void flowsAndEquationsGiveThePublishedNumber_data() { addPublished(); }
    void flowsAndEquationsGiveThePublishedNumber() {
        QFETCH(int, index);
        const Published model = publishedModels()[index];
        for (const std::string& text : {model.flows, asEquations(model.flows)}) {
            const System system = systemOf(text);
            QCOMPARE(rolesIn(system), model.roles);
            VERIFY_NEAR(reproductionNumber(system).value_or(-1) / valueOf(system, model.r0), 1, 1e-8);
        }
    }

    void randomModelsAnswerAlikeAsFlowsAndAsEquations() {
        const std::vector<std::string> extras{
            "R -> S : # R",
            "I -> D : # I",
            "E -> R : # E",
            "R -> E : # R I",
            "-> C : β S I",
            "S -> E : # S E",
            "I -> : # I",
            "-> B : # I; B -> : # B; S -> E : # S B/(1 + B); infected B; B(0) = 0.2",
            "I -> Q : # M I; Q -> R : # Q; -> M : # + # I; M -> : # M; infected Q",
            ("-> S : 0.1 + # (S + E + I + R)/20; R -> : (0.1 + k N) R; S -> : (0.1 + k N) S; "
             "E -> : (0.1 + k N) E; I -> : (0.1 + k N) I; k = 0.02; N = S + E + I + R"),
            ("-> U : ν; U -> V : # U I; U -> : ν U; V -> : ν V; S -> E : # S V; "
             "infected V; U(0) = 0.5; ν = 0.3")};
        std::mt19937 random(2);
        for (int trial = 0; trial < 80; ++trial) {
            std::string flows =
                "S -> E : β S I; E -> I : # E; I -> R : # I; infected E, I; β = 0.9; S(0) = 0.7; I(0) = 0.1; "
                "R(0) = 0.2";
            for (const std::string& extra : extras) flows += random() % 4 == 0 ? ";" + extra : "";
            for (int k = 0; flows.find('#') != std::string::npos; ++k) {
                const std::string value = toText(static_cast<double>(5 + random() % 400) / 1000);
                const std::string name = "p_" + std::to_string(k);
                flows.replace(flows.find('#'), 1, trial % 2 == 0 ? name : value);
                if (trial % 2 == 0) flows += ";" + name + " = " + value;
            }
            const System systems[] = {systemOf(flows), systemOf(asEquations(flows))};
            std::vector<Vector> answers;
            for (const System& system : systems) {
                const Outbreak outbreak = outbreakIn(system);
                answers.push_back({reproductionNumber(system).value_or(-1), outbreak.peak,
                                   outbreak.infections.value(), outbreak.herdImmunity.value_or(-1),
                                   outbreak.reproductionAtStart.value(), outbreak.doublingTime.value_or(-1)});
            }
            QVERIFY2(
                answers[0][0] > 0 && maxNorm(moved(answers[0], -1, answers[1])) < 1e-5 * maxNorm(answers[0]),
                flows.c_str());
        }
    }

    void susceptiblesNeedNoVariable() {
        const std::pair<const char*, double> cases[] = {
            {"I' = 2 (1 - I) I - I; infected I", 2},
            {"I' = β I (N - I)/N - γ I; infected I; β = 3; γ = 2; N = 50", 1.5},
            {"I' = 0.004 I (1000 - I) - I; infected I", 4},
            {"I' = 5 I/(1 + M) - I; M' = I - M; infected I", 5},
            {"x' = 1.5 y (1 - x) - 0.01 x; y' = 0.15 x (1 - y) - 0.1 y; infected x, y", 15},
            {"E' = β I (1 - E - I - R) - σ E; I' = σ E - γ I; R' = γ I - ρ R; infected E, I; β = 1; σ = 2; γ "
             "= 0.25; ρ = 0.1",
             4},
            {"x' = (1 - x)(2 x + y) - x; y' = (1 - y)(x + 2 y) - y; infected x, y", 3},
            {"I(t+1) = (1 - I)(1 - exp(-0.9 I)) + 0.7 I; infected I", 3},
            {"S' = -β S I; I' = β I (S - ρ); infected I; β = 2; ρ = 0.4; S(0) = 0.9; I(0) = 0.1", 2.5}};
        for (const auto& [text, r0] : cases)
            QVERIFY2(std::abs(reproductionNumber(systemOf(text)).value_or(-1) - r0) < 1e-9, text);
    }

    void aPopulationMayHaveAVariableOfItsOwn() {
        const std::string common =
            "I' = β S I/N - (γ + α) I; infected I; β = 0.5; γ = 0.2; α = 0.05; S(0) = 700; I(0) = 50; N(0) = "
            "1000;";
        const System implicit = systemOf("S' = -β S I/N; N' = -α I;" + common);
        QCOMPARE(rolesIn(implicit), "HNH");
        VERIFY_NEAR(reproductionNumber(implicit).value(), 2, 1e-9);
        const System whole = systemOf("S' = -β S I/N; R' = γ I; N' = -α I; R(0) = 250;" + common);
        VERIFY_NEAR(reproductionNumber(whole).value(), 2, 1e-9);
        QCOMPARE(withoutTallies(whole).dimension(), 3);
    }

    void talliesAreHeldStill() {
        const System system = systemOf(
            "-> S : 1; S -> I : 0.1 S I; I -> D : 0.2 I; -> C : 0.1 S I; S -> : 0.1 S; infected I; D(0) = 4");
        QCOMPARE(talliesOf(system.model()), (std::vector{2, 3}));
        const System held = withoutTallies(system);
        QCOMPARE(held.reduced().lift(Vector{2, 4}), (Vector{2, 4, 4, 0}));
        VERIFY_NEAR(maxNorm(held.reduced().rate(Vector{2, 4})), 0, 1e-15);
        const Equilibria found = findEquilibria(system, Box(4, Range{0, 20}));
        QCOMPARE(found.points.size(), 2U);
        QVERIFY(talliesOf(systemOf("x' = y; y' = -y").model()).empty());
    }

    void aCampaignDoesNotMakeR0Zero() {
        const System system = systemOf(
            "S -> I : 0.3 S I; S -> V : 0.005 S; I -> R : 0.1 I; infected I; S(0) = 0.999; I(0) = 0.001");
        const NextGeneration found = nextGeneration(system);
        VERIFY_NEAR(found.r0.value(), 3, 1e-9);
        QVERIFY(found.warnings.at(0).code == Fault(EpidemicFault::BeforeVaccination));
        VERIFY_NEAR(outbreakIn(system).reproductionAtStart.value(), 2.997, 1e-9);
    }

    void theFinalSizeHoldsAlongASwitch() {
        for (const char* removal : {"0.1", "if(I > 0.05, 0.12, 0.1)"}) {
            const Outbreak outbreak =
                outbreakIn(systemOf("S -> I : if(I > 0.05, 0.05, 0.3) S I; infected I; S(0) = 0.99; I(0) = "
                                    "0.01; t in [0, 300]; I -> R : I " +
                                    std::string(removal)));
            VERIFY_NEAR(outbreak.infections.value(), 0.99 - outbreak.final[0], 1e-6);
        }
    }

    void onlyTheStrainThatIsPresentDoubles() {
        const Outbreak outbreak =
            outbreakIn(systemOf("S -> I : 0.15 S I; S -> J : 0.4 S J; I -> R : 0.1 I; J -> R : 0.1 J; "
                                "infected I, J; S(0) = 0.999; I(0) = 0.001"));
        VERIFY_NEAR(outbreak.doublingTime.value(), std::log(2) / (0.15 * 0.999 - 0.1), 1e-7);
    }

    void herdImmunityCountsBothRoutesOfZika() {
        const std::vector<Published> models = publishedModels();
        const auto zika = std::ranges::find_if(
            models, [](const Published& model) { return std::string_view(model.name).starts_with("Zika"); });
        const System system = systemOf(zika->flows);
        VERIFY_NEAR(outbreakIn(system).herdImmunity.value(), 1 - 1 / valueOf(system, "β/γ + a c/(γ μ)"),
                    1e-9);
    }

    void offersTheInfectedLine() {
        const std::pair<const char*, const char*> cases[] = {
            {"S' = -2 S I; I' = 2 S I - I; R' = I", "I"},
            {"S -> E : S (I + A); E -> I : E; E -> A : E; I -> R : I; A -> R : A; R -> S : R", "EIA"},
            {"S -> I : S V; I -> R : I; U -> V : U I; V -> U : V", "IV"},
            {"S -> I : S B/(1 + B); I -> R : I; -> B : I; B -> : B", "IB"},
            {"x' = x - x y; y' = x y - y", ""},
            {"S' = S - 2 S I - S P; I' = 2 S I - I; P' = S P - P", ""},
            {"S' = -S E + C; E' = -S E + 2 C; C' = S E - 2 C", ""},
            {"S' = -2 S I; I' = 2 S I - I; infected I", ""}};
        for (const auto& [text, wanted] : cases) {
            const System system = systemOf(text);
            std::string names;
            for (const int i : likelyInfected(system.model())) names += system.model().variables[i].name;
            QCOMPARE(names, wanted);
        }
    }
};

QTEST_APPLESS_MAIN(PublishedTest)
#include "published_test.moc"
