#include <numbers>

#include "core/model/edit.h"
#include "core/model/faults.h"
#include "core/model/outline.h"
#include "tests/support/near.h"
#include "tests/support/same_model.h"

using namespace retrato;
using enum ModelFault;

namespace {

using Pairs = std::initializer_list<std::pair<std::string, std::string>>;

/// Each text must make the model of its plain twin, with no warning. `shared` ends both.
void compareAll(Pairs pairs, const std::string& shared = "") {
    std::string wrong;
    for (const auto& [text, plain] : pairs) {
        std::string difference = differenceOf(text + shared, plain + shared);
        if (difference.empty() && !parseModel(text + shared)->warnings.empty()) difference = "a warning";
        if (!difference.empty()) wrong += "\n" + text + "  →  " + difference;
    }
    if (!wrong.empty()) qWarning("%s", wrong.c_str());
    QVERIFY(wrong.empty());
}

Diagnostic errorOf(const std::string& text) {
    try {
        parseModel(text);
    } catch (const InputError& error) {
        return error.diagnostic();
    }
    return {ModelFault{-1}};
}

const std::string values = "\nm = 2\nc = 0.3\nk = 5\nω = 1.7\nβ = 0.4\nN = 9";
const std::string rotation = "x' = y\ny' = -x";
const std::string spring = "x'' = (-c x' - k x) / m";

}  // namespace

class NotationTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void severalStatementsOnALine() {
        compareAll({{"x' = y, y' = -x", rotation},
                    {"x' = y; y' = -x;", rotation},
                    {"x' = y,\ny' = -x.", rotation},
                    {"x'=y,y'=-x,x(0)=1,y(0)=0,5", rotation + "\nx(0) = 1\ny(0) = 0.5"},
                    {"x' = a x; a = 0,5, x(0) = 2.5.", "x' = x/2\nx(0) = 2.5"},
                    {"x' = max(x, 1), t in [0, 3], axes x", "x' = max(x, 1)\nt in [0, 3]"},
                    {"S -> I : S I, I -> S : I; infected I", "S -> I : S I\nI -> S : I"},
                    {"x' = a; a = 1 \"one, b = 2; c\"", "x' = 1"}});
    }

    void dots() {
        compareAll({{"ẋ = y\nẏ = -x", rotation},
                    {"x\u0307 = y\ny\u0307 = -x", rotation},
                    {"x˙ = y, y˙ = −x", rotation},
                    {"x' = y\nẏ = -x", rotation},
                    {"mẍ + cẋ + kx = 0", spring},
                    {"ẍ = -x\nẋ(0) = 2", "x'' = -x\nx'(0) = 2"},
                    {"θ\u0308 = -sin θ", "θ'' = -sin(θ)"},
                    {"ü + u = 0", "u'' = -u"},
                    {"ẋ₁ = x₂\nẋ_2 = -x_1", "x_1' = x_2\nx_2' = -x_1"},
                    {"Ṡ = -βSI, İ = βSI", "S' = -β S I\nI' = β S I"},
                    {"ẋ = Förderung\nFörderung = 2", "x' = 2"}},
                   values);
    }

    void unsolvedEquations() {
        compareAll({{"y'' + 2y' + y = 0", "y'' = -2 y' - y"},
                    {"m x'' = -k x - c x'", spring},
                    {"mx'' + cx' + kx = 0", spring},
                    {"mx'' = -kx - cx'", spring},
                    {"-k x - c x' = m x''", spring},
                    {"0 = m x'' + c x' + k x", spring},
                    {"m x''(t) + c x'(t) + k x(t) = 0", spring},
                    {"m d²x/dt² + c dx/dt + k x = 0", spring},
                    {"m d2x/dt2 + c dx/dt + k x = 0", spring},
                    {"m*diff(x(t), t, t) + c*diff(x(t), t) + k*x(t) = 0", spring},
                    {"m v' = k - c v^2", "v' = (k - c v^2)/m"},
                    {"mv' = k - cv", "v' = (k - c v)/m"},
                    {"mdv/dt = k", "v' = k/m"},
                    {"F_0 = m x''", "x'' = F_0/m"},
                    {"ty' + 2y = 4t^2", "y' = 4t - 2y/t"},
                    {"(1 + t²)y' = y", "y' = y/(1 + t^2)"},
                    {"y'(1 + t²) = y", "y' = y/(1 + t^2)"},
                    {"y y' = -t", "y' = -t/y"},
                    {"y'/y = k", "y' = k y"},
                    {"(1/P) dP/dt = k", "P' = k P"},
                    {"x'' - k(1 - x²)x' + x = 0", "x'' = k (1 - x^2) x' - x"},
                    {"x'' + x'|x'| + sin x = cos ωt", "x'' = cos(ω t) - x' abs(x') - sin(x)"},
                    {"theta'' + sin(theta) = 0", "θ'' = -sin(θ)"},
                    {"prey' + prey = 1", "prey' = 1 - prey"},
                    {"y''' + y' = 0", "y''' = -y'"},
                    {"y^(4) + y'' = 0", "y'''' = -y''"},
                    {"m y^{(3)} = y^(3)", "y''' = y^3/m"},
                    {"c x' = y - x\nm y' = -x", "x' = (y - x)/c\ny' = -x/m"},
                    {"x'' + y' = 0\ny'' - x' = 0", "x'' = -y'\ny'' = x'"},
                    {"x'' + x = 0\nE = x'^2 + x^2", "x'' = -x"},
                    {"-x' = x", "x' = -x"},
                    {"d/dt x = -x", "x' = -x"},
                    {"d x / d t = -x", "x' = -x"},
                    {"∂x/∂t = -x", "x' = -x"}},
                   values + "\nF_0 = 1");
    }

    void otherIndependentVariables() {
        compareAll({{"dy/dx = x - y\nx in [0, 1]", "y' = t - y\nt in [0, 1]"},
                    {"y'(x) = x - y(x)", "y' = t - y"},
                    {"x dy/dx + y = e^x", "y' = (e^t - y)/t"},
                    {"d²y/dx² = -xy - dy/dx", "y'' = -t y - y'"},
                    {"y''(x) + xy(x) = 0", "y'' = -t y"},
                    {"dr/dθ = r cos θ", "r' = r cos(t)"},
                    {"dy/dx = f(2x) + g(y)\nf(x) = x^2\ng(x) = 3x", "y' = 4t^2 + 3y"},
                    {"dy/dx = y (x - 1)", "y' = y * (t - 1)"},
                    {"du/dτ = v\nv' = -u τ", "u' = v\nv' = -u t"}});
        QCOMPARE(parseModel("dy/dx = x")->independent, "x");
        QCOMPARE(parseModel("dy/dx = x\npreset \"a\": x in [1, 2]")->presets[0].values.ranges.at("t"),
                 (Range{1, 2}));
    }

    void valuesAtOtherTimes() {
        const auto spans = [](const std::string& text) {
            const System system(parseModel(text));
            return Box{system.timeSpan(), system.wholeSpan()};
        };
        QCOMPARE(spans("y' = y\ny(1) = 2\nt in [0, 3]"), (Box{{1, 3}, {0, 3}}));
        QCOMPARE(spans("y' = y\ny(0) = 2\nt in [-2, 2]"), (Box{{0, 2}, {-2, 2}}));
        QCOMPARE(spans("y' = y\ny(0) = 2\nt in [2020, 2030]"), (Box{{2020, 2030}, {2020, 2030}}));
        QCOMPARE(spans("y' = y\ny(1990) = 2"), (Box{{1990, 2040}, {1990, 2040}}));
        QCOMPARE(spans("y' = y\ny(-1) = 2\nt in [0, 3]"), (Box{{-1, 3}, {0, 3}}));
        QCOMPARE(spans("y' = y\ny(3) = 2\nt in [0, 3]"), (Box{{3, 6}, {0, 3}}));
        QCOMPARE(spans("y(n+1) = y\ny(1) = 2"), (Box{{1, 50}, {1, 50}}));
        QCOMPARE(spans("y'' = y\ny(pi) = 2, y'(π) = 1")[0].low, std::numbers::pi);
        QCOMPARE(spans("y' = y\ny(a) = 2\na = 4")[0].low, 4.0);
        QCOMPARE(System(parseModel("x' = 1\ny' = 1\nx(1) = 2\ny(1) = 5 - x(1)")).start(), (Vector{2, 3}));
    }

    void indexedMaps() {
        const std::string logistic = "x(t+1) = k x (1 - x)\nx(0) = 0.2";
        compareAll(
            {{"x(n+1) = k x(n) (1 - x(n))\nx(0) = 0.2", logistic},
             {"x_{n+1} = k x_n (1 - x_n)\nx_0 = 0.2", logistic},
             {"x_{t+1} = kx_t(1 - x_{t})\nx_{0} = 0.2", logistic},
             {"xₙ₊₁ = kxₙ(1 − xₙ)\nx₀ = 0.2", logistic},
             {"x[n+1] = k*x[n]*(1 - x[n])\nx[0] = 0.2", logistic},
             {"x_(n+1) = k x_(n) (1 - x_n)\nx(0) = 0.2", logistic},
             {"x(n+1) = kxn(1 − xn)\nx(0) = 0.2", logistic},
             {"a_{n+1} = a_n/2; a_1 = 3", "a(t+1) = a/2; a(1) = 3"},
             {"x_n+1 = k x_n (1 - x_n)\nx(0) = 0.2", logistic},
             {"x(k+1) = k x(k) (1 - x(k))\nx(0) = 0.2", logistic},
             {"x_{n+1} = x_n^2 + n\nn in [0, 9]", "x(t+1) = x^2 + t\nt in [0, 9]"},
             {"S_{n+1} = S_n - \\beta S_nI_n\nI_{n+1} = S_{n}I_{n}", "S(t+1) = S - β S I\nI(t+1) = S I"}},
            values);
    }

    void latex() {
        compareAll({{R"(\dot{x} = y \\ \dot y = -x)", rotation},
                    {"\\begin{align*}\n\\dot{x} &= y, \\label{a} \\\\[2pt]\n\\dot{y} &= -x.\n\\end{align*}",
                     rotation},
                    {R"($$\begin{cases} x^{\prime} = y \\ y^\prime = -x \end{cases}$$)", rotation},
                    {R"(\left\{ \begin{array}{rcl} x' &=& y \\ y' &=& -x \end{array} \right.)", rotation},
                    {R"(\[ x' = y, \qquad y' = -x \tag{6.1} \])", rotation},
                    {R"(x' &= y & y' &= -x)", rotation},
                    {R"(x' = \max\{0, x\} \quad (2))", "x' = x"},
                    {R"(\frac{dP}{dt} = kP\left(1 - \frac{P}{N}\right))", "P' = k P (1 - P/N)"},
                    {R"(\dfrac{\mathrm{d}S}{\mathrm{d}t} = -\frac{\beta S}{N + 1} S)", "S' = -β S^2/(N + 1)"},
                    {R"(m\frac{d^{2}x}{dt^{2}} + c\frac{d x}{d t} + kx = 0)", spring},
                    {R"(m\ddot{x} + c\dot{x} + k\,x = 0)", spring},
                    {R"(\ddot\theta + \omega^2\sin\theta = \cos\omega t)", "θ'' = cos(ω t) - ω^2 sin(θ)"},
                    {R"(\frac{d}{dt}x = \frac12 x \cdot e^{-2t} \times 3)", "x' = 1.5 x exp(-2t)"},
                    {R"(\dot{x}_{1} = \sqrt{x_1} + \sqrt[3]{x_1} + \ln\left|x_1\right|)",
                     "x_1' = sqrt(x_1) + cbrt(x_1) + ln(x_1)"},
                    {R"(I_\text{h}' = \beta_{hv} I_{h}; \beta_{hv} = \frac{1}{7})", "I_h' = I_h/7"},
                    {R"(x' = a\sin(x) \operatorname{sgn}(x); a = 2)", "x' = 2 sin(x)"},
                    {R"(\frac{dy}{dx}=\sin\left(x\right)-y^{2})", "y' = sin(t) - y^2"},
                    {R"(x' = \varepsilon x; \epsilon = 2; t \in [0, 2\pi])", "x' = 2x\nt in [0, 2π]"}},
                   values);
        const ModelPtr model = parseModel("title: \\beta_{1} $2\nx' = \\mu \n\\mu = 1 \"\\alpha\" # \\frac{");
        QCOMPARE(model->title.text, "\\beta_{1} $2");
        QCOMPARE(model->parameters[0].meaning.text, "\\alpha");
        QVERIFY(errorOf("x' = \\frac{x}{\\gamma}").place == (Place{1, 15, 6}));
    }

    void functionsAsInABook() {
        const std::pair<std::string, double> cases[] = {
            {"sin x", std::sin(2)},
            {"sin 2x", std::sin(4)},
            {"sinx + 1", std::sin(2) + 1},
            {"y sin x cos y", 3 * std::sin(2) * std::cos(3)},
            {"sin x * y", 3 * std::sin(2)},
            {"cos 2 π k t", -1},
            {"sin x^2", std::sin(4)},
            {"sin^2(x) + cos² x", 1},
            {"sin^{2} x", std::pow(std::sin(2), 2)},
            {"ln|x - y| + ln x", std::log(2)},
            {"x|x - y|/2", 1},
            {"||x - y| - k|", 4},
            {"|x| |y|", 6},
            {"√x + √(x + 2)", std::sqrt(2) + 2},
            {"sgn(-x) + sec(x) + csc(x) + cot(x)", -1 + 1 / std::cos(2) + 1 / std::sin(2) + 1 / std::tan(2)},
            {"arcsin(1/x) + arccos(1/y) + arctan x", std::asin(0.5) + std::acos(1.0 / 3) + std::atan(2)},
            {"asinh(-x) + acosh(y) + atanh(-1/x)", std::asinh(-2) + std::acosh(3) + std::atanh(-0.5)},
            {"erf(x) + 2 erfc(x) + ksech(x)", 1 + std::erfc(2) + 5 / std::cosh(2)},
            {"log2(8) + log_{10}(100)", 5},
            {"(-8)^(1/3) + (-8)^(2/3) + (-8)^(-4/3)", 2.0625},
            {"(-x^5)^(1/5) + (-x^5)^(2/5) + (-x^3)^{5/3}", -30},
            {"if(x < y and y < k, 1, 0) + if(x > y or not k > y, 2, 0)", 1},
            {"(x > y or y > x and k > y) + 2 (x < y && k < y) + 4 (x > y || k > y)", 5},
            {"x[t] + y²(t) + x[0]", 13},
            {"V'(x) + V''(y) + g'(2)", 12 + 18 + 4},
            {"diff(H, y) + diff(V(x), x) + diff(W, y) + diff(k^2, k)", 12 + 12 + 2 + 10},
            {"∂H/∂y + dH/dx", 21},
            {"diff(erf(x), x) + diff(asinh(x), x)",
             2 * std::exp(-4) * std::numbers::inv_sqrtpi + 1 / std::sqrt(5)}};
        for (const auto& [expression, value] : cases) {
            const std::string text =
                "x' = " + expression +
                "\ny' = 0; x(0) = 2; y(0) = 3; k = 5; V(u) = u^3; g(t) = t^2; H = x y^2; W(x, y) = x y";
            QVERIFY2(errorOf(text).place.line == 0, expression.c_str());
            const System system(parseModel(text));
            QVERIFY2(std::abs(system.rate()(system.start(), 0.5)[0] - value) < 1e-12, expression.c_str());
        }
    }

    void matrices() {
        const std::string linear = "x_1' = x_1 + 2 x_2\nx_2' = 3 x_1 - 4 x_2";
        compareAll(
            {{"x' = A x\nA = [[1, 2], [3, -4]]", linear},
             {"A=[[1,2],[3,-4]]; x'=Ax; x(0)=[1,0]", linear + "\nx_1(0) = 1"},
             {"A = [1 2; 3 -4]\ndx/dt = A*x\nx(0) = [5; 6]", linear + "\nx_1(0) = 5\nx_2(0) = 6"},
             {"A = [[1, 2],\n     [3, -4]]\nẋ = A x(t)", linear},
             {"x' = [[1, 2], [3, -4]] x", linear},
             {"\\dot{\\mathbf{x}} = \\begin{pmatrix} 1 & 2 \\\\ 3 & -4 \\end{pmatrix} \\mathbf{x}", linear},
             {"A = \\begin{bmatrix}\n1 & 2 \\\\\n3 & -4\n\\end{bmatrix}\nx' = A x", linear},
             {"x' = (2A - B) x/2 + b\nA = [[1, 2], [3, -4]]\nB = [[0, 2], [0, 0]]\nb = [1, 0]",
              "x_1' = x_1 + x_2 + 1\nx_2' = 3 x_1 - 4 x_2"},
             {"x' = A(t) x\nA(t) = [[0, k], [-t, 0]]\nk = 2", "x_1' = 2 x_2\nx_2' = -t x_1"},
             {"x'' = -K x\nK = [[2, -1], [-1, 2]]\nx'(0) = (1, 0)",
              "x_1'' = x_2 - 2 x_1\nx_2'' = x_1 - 2 x_2\nx_1'(0) = 1"},
             {"p_{n+1} = L p_n\nL = [[0, 2], [0.5, 0]]", "p_1(t+1) = 2 p_2\np_2(t+1) = p_1/2"}});
        const std::string text =
            "x' = A x\nA = [[1, 2], [3, -4]] in [-9, 9]\npreset \"a\": A = [[0, 1], [-1, 0]]\n";
        const ModelPtr model = parseModel(text);
        const Parameter& entry = model->parameters[model->matrices.at(0).entries.at(2)];
        QVERIFY(entry.name == "A_21" && entry.value == 3 && entry.range == (Range{-9, 9}));
        QCOMPARE(model->presets[0].values.parameters.at("A_21"), -1.0);
        const std::string written = writeValues(text, {{{"A_22", 7}}, {{"x_2", 1}}, {{"A_11", {0, 2}}}});
        QVERIFY(written.find("[[1, 2], [3, 7]] in [-9, 9]") != std::string::npos);
        QCOMPARE(parseModel(written)->parameters[0].range, (Range{0, 2}));
        QCOMPARE(System(parseModel(written)).start(), (Vector{0, 1}));
    }

    void anglesAndAxes() {
        const ModelPtr model = parseModel("θ' = 2\nr' = r (1 - r)\npolar r, θ");
        QVERIFY(model->polar->radius == 1 && model->variables[0].angle && !model->variables[1].angle);
        QCOMPARE(System(model).constraints()(Vector{5, -2}), Vector{-2});
        QVERIFY(parseModel("θ'' = -sin θ\nangle θ")->variables[0].angle);
        QVERIFY(parseModel("θ(n+1) = 2θ + sin θ\nangle θ")->warnings.empty());
        const ModelPtr series = parseModel("x' = -x\nE = x^2\naxes t, E");
        QVERIFY(series->opensOnTimeSeries && series->againstTime == "E");
    }

    /// The first release read all of these.
    void oldReadingsStay() {
        const Pairs pairs = {{"x' = ẋ\nẋ = -2 x", "x' = -2 x"},
                             {"x' = asinh(x)\na = 2", "x' = 2 sinh(x)"},
                             {"x' = asin(x)\na = 2", "x' = asin(x)"},
                             {"x' = cot(x)\nc = 2\no = 3", "x' = 6 t x"},
                             {"x' = sec(x)\nsec = 60", "x' = 60 x"},
                             {"x' = sgn(x)\nsgn(u) = 2u", "x' = 2 x"},
                             {"x' = or\no = 2\nr = 3", "x' = 6"},
                             {"x' = angle + polar\nangle = 1\npolar = 2", "x' = 3"},
                             {"x' = a + b\na = [1,5]\nb = [1 -2]", "x' = 0.5"},
                             {"x' = d x/d y\ny' = 0\nd = 2", "x' = x y\ny' = 0"},
                             {"x' = when + noise\nwhen = 1\nnoise(t) = t", "x' = 1 + t"},
                             {"x(t+1) = x_t + x[t - 1]\nx_t = 2\nx_0 = 4", "x(t+1) = 2 + x * (t - 1)"}};
        for (const auto& [text, plain] : pairs) QVERIFY2(differenceOf(text, plain).empty(), text.c_str());
        QCOMPARE(parseModel("mv' = 1\nm = 2")->variables[0].name, "mv");
    }

    void refusals() {
        const std::pair<std::string, ModelFault> cases[] = {
            {"x' = sin x/2", Ambiguous},
            {"x' = sin x (1 - x)", Ambiguous},
            {"x' = ln 2 x", Ambiguous},
            {"x' = √2x", Ambiguous},
            {"x' = sin^-1(x)", Ambiguous},
            {"x' = sin 2*x", Ambiguous},
            {"(2) x' = x", Ambiguous},
            {"2. x' = x", Ambiguous},
            {"- x' = x", Ambiguous},
            {"x' = cost", UndeclaredNear},
            {"x'^2 = x", NotSolvable},
            {"x' + sign(x') = x", NotSolvable},
            {"x' - x' = x", NotSolvable},
            {"x' + y' = 0", UndeclaredNear},
            {"dy/dx = t", OtherIndependent},
            {"dy/dx = 1; dz/dt = 1", OtherIndependent},
            {"dy/dx = 1; x = 2", IndependentDeclared},
            {"y'' = y; y(0) = 0; y(1) = 1", StartsDiffer},
            {"y' = y(0); y(1) = 1", StartsDiffer},
            {"x(n+1) = x(n-1)", Shifted},
            {"x(n+2) = x(n)", BadLeftSide},
            {"x_{n+1} = x_{n-1}", Shifted},
            {"x' = diff(x^2, t)", BadDifferentiation},
            {"x' = |x", OpenBracket},
            {"x' = \\frac{x}{2", OpenBracket},
            {"x' = \\sum x", BadCharacter},
            {"x' = A x; A = [[1, 2], [3]]", BadMatrix},
            {"x' = A x + 1; A = [[1, 2], [3, 4]]", ShapesDiffer},
            {"x' = A x; A = [[1, 2], [3, 4]]; x(0) = [1, 2, 3]", ShapesDiffer},
            {"x' = A x; A = [[1, 2], [3, 4]]; level x", MatrixElsewhere},
            {"r' = 1; polar r", BadForm}};
        for (const auto& [text, code] : cases) QVERIFY2(errorOf(text).code == Fault(code), text.c_str());
        QCOMPARE(errorOf("x' = sin x/2").details,
                 (std::vector<std::string>{"sin x/2", "sin(x/2)", "sin(x)/2"}));
        for (const std::string piece :
             {"|", "not ", "sin ", "\\frac{", "\\sqrt", "x_{", "e^{", "x < 1 or "}) {
            std::string text = "x' = (";
            for (int i = 0; i < 5000; ++i) text += piece;
            QVERIFY2(errorOf(text + "1)").place.line == 1, piece.c_str());
        }
    }

    /// Writing the last detail over the place gives the model that was meant, and no more warning.
    void doubtsComeWithTheirMend() {
        const Pairs pairs = {{"x' = 1 - asin(x); a = 2", "x' = 1 - 2 sin(x)"},
                             {"x' = asinh(x); a = 2", "x' = asinh(x)"},
                             {"x' = f(x); f = x (1 - x)", "x' = x (1 - x)"},
                             {"x' = 1 - x    (6.1)", "x' = 1 - x"},
                             {"x' = sin(x)  (2a); a = 1", "x' = sin(x)"},
                             {"mv' = F; m = 2; F = 10", "v' = 5"},
                             {"S' = -S; S0 = 0.99", "S' = -S; S(0) = 0.99"},
                             {"x' = (1 - x)2", "x' = (1 - x)^2"},
                             {"x' = 1 - x 3", "x' = 1 - x^3"},
                             {"x' = k; k = 3 × 10−4", "x' = 0.0003"},
                             {"x' = k; k = 1.5 × 106", "x' = 1.5e6"},
                             {"x' = x^1/3", "x' = cbrt(x)"},
                             {"x' = 3 e−2t", "x' = 3 exp(-2t)"},
                             {"x' = e^-t/τ; τ = 2", "x' = exp(-t/2)"},
                             {"x' = e^-k*t; k = 2", "x' = exp(-2t)"},
                             {"x' = -x; ẏ = x", "x' = -x; y' = x"},
                             {"title: Aula #3\nx' = 1", "x' = 1"}};
        for (const auto& [text, meant] : pairs) {
            const std::vector<Diagnostic> warnings = parseModel(text)->warnings;
            QVERIFY2(warnings.size() == 1, text.c_str());
            const Place place = warnings[0].place;
            const std::string mended =
                QString::fromStdString(text)
                    .replace(place.column - 1, place.length, warnings[0].details.back().c_str())
                    .toStdString();
            compareAll({{mended, meant}});
        }
        QCOMPARE(parseModel("title: Aula #3\nx' = 1")->title.text, "Aula");
        QCOMPARE(parseModel("title: Aula \\#3 # a remark\nx' = 1")->title.text, "Aula #3");
        QVERIFY(parseModel("x' = x[t - 1]")->warnings.at(0).code == Fault(FunctionAsProduct));
        QVERIFY(parseModel("θ' = -θ; angle θ")->warnings.at(0).code == Fault(NotPeriodic));
        QCOMPARE(parseModel("S' = -S/N; I' = S; N = S0 + I0; S0 = 9; I0 = 1")->warnings.size(), 2U);
    }

    void cleanModelsGetNoWarning() {
        for (const std::string text :
             {"x' = k x(1 - x) - 2(x - 0.5)y; y' = asin(x/2) - y; k = 2", "T' = -(T - T0); T0 = 20",
              "x' = 10-2x + 10-3*x", "x' = x^2/3 + e^x/(1 + e^x)", "x' = 2 * (3) + sin (2)", "x' = x (0.5)",
              "Ca' = -Ca/C; C = 2", "S' = -β S; R' = β S; β = R0/2; R0 = 3; S(0) = 1", "x' = x 2π + (1/2) 3",
              "S -> I : S I; I -> R : I; infected I; R0 = 2 k; k = 1", "title: Decay # a remark\nx' = -x"})
            QVERIFY2(parseModel(text)->warnings.empty(), text.c_str());
    }

    void editsKeepTheNotation() {
        QCOMPARE(writeValues("ẍ = -a x; a = \\frac{1}{2}, ẋ(1) = 3\n", {{{"a", 2}}, {{"x", 5}, {"x'", 4}}}),
                 "ẍ = -a x; a = 2, ẋ(1) = 4\nx(1) = 5\n");
        QCOMPARE(writeValues("dy/dx = y\nx in [0, 1]\n", {.ranges = {{"t", {0, 2}}}}),
                 "dy/dx = y\nx in [0, 2]\n");
        QCOMPARE(removeOwnValue("-> S : b\nregions A\nb[A] = 2; b = 1\n", "b[A]"),
                 "-> S : b\nregions A\n b = 1\n");
        QVERIFY(outlineOf("m ẍ + x = 0; m = 2\ny' = \nk = (") == (Outline{{"x", "y"}, {"m", "k"}}));
    }

    void aSmallRateGetsASliderOverDecades() {
        const ModelPtr model = parseModel("x' = a + b; a = 3e-7; b = 0.5");
        QVERIFY(spansDecades(model->parameters[0].range) && model->parameters[0].range.contains(1e-6));
        QCOMPARE(model->parameters[1].range, (Range{0, 1}));
    }
};

QTEST_APPLESS_MAIN(NotationTest)
#include "notation_test.moc"
