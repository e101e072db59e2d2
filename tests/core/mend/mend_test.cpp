#include "core/mend/mend.h"

#include <QTest>

#include "core/mend/script.h"
#include "tests/support/same_model.h"

using namespace retrato;

namespace {

std::optional<Mend> mendFor(const std::string& text) {
    try {
        parseModel(text);
    } catch (const InputError& error) {
        return mendOf(text, error.diagnostic());
    }
    return std::nullopt;
}

/// Each text must be refused, with a mend that makes the model of its plain twin.
void compareAll(std::initializer_list<std::pair<std::string, std::string>> pairs, bool converted) {
    std::string wrong;
    for (const auto& [text, plain] : pairs) {
        // The editor asks at each keystroke, so no half-typed text may throw.
        for (size_t cut = 0; converted && cut < text.size(); ++cut) {
            scriptToModelText(text.substr(0, cut));
            scriptToModelText(text.substr(0, cut) + text.substr(cut + 1));
        }
        for (size_t cut = 0; !converted && cut < text.size(); ++cut) mendFor(text.substr(0, cut));
        const auto mend = mendFor(text);
        std::string difference = mend ? differenceOf(mend->text, plain) : "no mend";
        if (mend && mend->converted() != converted) difference += " another kind of mend";
        if (!difference.empty())
            wrong += "\n" + text.substr(0, 60) + "  →  " + difference + "\n" + (mend ? mend->text : "");
    }
    if (!wrong.empty()) qWarning("%s", wrong.c_str());
    QVERIFY(wrong.empty());
}

const std::string sir =
    "S' = -0.3 S I/1000; I' = 0.3 S I/1000 - 0.1 I; R' = 0.1 I; S(0) = 999; I(0) = 1; t in [0, 160]";
const std::string prey = "x' = 1.5 x - x y; y' = -3 y + x y; x(0) = 1; y(0) = 2; t in [0, 10]";
const std::string vanDerPol = "y_1' = y_2; y_2' = 2 (1 - y_1^2) y_2 - y_1; y_1(0) = 2; t in [0, 20]";

}  // namespace

class MendTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void lines() {
        const std::string rotation = "x' = y; y' = -x";
        const std::string logistic = "x(t+1) = 3 x (1 - x)";
        compareAll({{"x' = y    y' = -x", rotation},
                    {"x' = y and y' = -x", rotation},
                    {"(1) x' = y\n(2) y' = -x", rotation},
                    {"1) x' = y\n2) y' = -x", rotation},
                    {"• x' = y\n• y' = -x", rotation},
                    {"x' = y,   (6.1.1)\ny' = -x.   (6.1.2)", rotation},
                    {"x' = y % speed\ny' = -x // force", rotation},
                    {"Consider the system\nx' = y\ny' = -x", rotation},
                    {"x' == y\ny' == -x", rotation},
                    {"˙x = y\n˙y = -x", rotation},
                    {"(dx)/(dt) = y\ny' = -x", rotation},
                    {"D(x) ~ y\nD(y) ~ -x", rotation},
                    {"x\" + x = 0", "x'' = -x"},
                    {"x' = -k x, where k = 2", "x' = -2x"},
                    {"x' = -k x\nwith k = 2", "x' = -2x"},
                    {"x' = -k x\nk: 2", "x' = -2x"},
                    {"x' = -k x\nk = 2 per day", "x' = -2x"},
                    {"x' = -k x\nk = 2/day", "x' = -2x"},
                    {"x' = -g\ng = 9.8 m/s^2", "x' = -9.8"},
                    {"x' = k x\nk = 5%", "x' = 0.05 x"},
                    {"x' = k\nk = 1,000,000", "x' = 1e6"},
                    {"x' = ½ x", "x' = x/2"},
                    {"x' = -x\nx = 2", "x' = -x; x(0) = 2"},
                    {"x' = y; y' = -x\nx(0) = y(0) = 1", rotation + "; x(0) = 1; y(0) = 1"},
                    {"x' = f(x) = x (1 - x)", "x' = x (1 - x)"},
                    {"x' = -x, t > 0", "x' = -x"},
                    {"x' = -x, 0 ≤ t ≤ 10", "x' = -x; t in [0, 10]"},
                    {"x' = -x\nt = [0, 10]", "x' = -x; t in [0, 10]"},
                    {"x' = -x\nt = 0:0.1:10", "x' = -x; t in [0, 10]"},
                    {"x' = -x\nt in (0, 10)", "x' = -x; t in [0, 10]"},
                    {"x' = -x\nx > 0", "x' = -x"},
                    {"x' = 1 -\n  x", "x' = 1 - x"},
                    {"x' &= 1 \\\\\n &\\quad - x", "x' = 1 - x"},
                    {"y' = x - y", "y' = t - y"},
                    {"y'' + xy = 0", "y'' = -t y"},
                    {"dy = (x - y) dx", "y' = t - y"},
                    {"2x y dx + (1 + x^2) dy = 0", "y' = -2t y/(1 + t^2)"},
                    {"dy/dx = t", "y' = t"},
                    {"f(x, y) = x - y", "y' = t - y"},
                    {"x' = x − x3 + x2", "x' = x - x^3 + x^2"},
                    {"x' = cost + sin2x", "x' = cos(t) + sin(2x)"},
                    {"x' = np.sin(x) .* x", "x' = x sin(x)"},
                    {"x' = pow(x, 3)", "x' = x^3"},
                    {"x' = H(t - 1)", "x' = step(t - 1)"},
                    {"x'' = -V'(x)\nV = x^4", "x'' = -4x^3"},
                    {"x(n) = 3 x(n-1) (1 - x(n-1))", logistic},
                    {"x_n = 3 x_{n-1} (1 - x_{n-1})", logistic},
                    {"xn+1 = 3xn(1 − xn)", logistic},
                    {"S' = -S; I' = S - I\nR' = -S' - I'", "S' = -S; I' = S - I; R' = I"},
                    {"x' = \\begin{cases} 1, & \\text{if } t < 1 \\\\ x, & t \\ge 1 \\end{cases}",
                     "x' = if(t < 1, 1, x)"},
                    {"x' = 1 if t < 1 else x", "x' = if(t < 1, 1, x)"},
                    {"x' = t < 1 ? 1 : x", "x' = if(t < 1, 1, x)"},
                    {"(x', y') = (y, -x)", rotation},
                    {"d[A]/dt = -2[A]", "A' = -2 A"},
                    {"x' = x; x(t=0) = 1 on [0, 2]", "x' = x; x(0) = 1; t in [0, 2]"},
                    {"x' = a + b; a = 0.3/day; b = 1/4 per day", "x' = 0.55"},
                    {"ΔP = 0.1 P", "P(t+1) = 1.1 P"},
                    {"S -> I, 2 S I", "S -> I : 2 S I"},
                    {"S --2 S I--> I", "S -> I : 2 S I"},
                    {"S \\xrightarrow{2 S I} I", "S -> I : 2 S I"}},
                   false);
        QCOMPARE(mendFor("x' = a y  y' = -b x # both")->line, "x' = a y; y' = -b x # both");
    }

    void aMissingValueIsNoSlip() {
        for (const std::string text : {"x' = -k x", "x' = k2 x", "x' = a0", "x' = (x", "x' = x(t - 1)",
                                       "x' = dn", "x' = a; a = k \"50% of it\"", "x' = 1\nlyapunov energy"})
            QVERIFY2(!mendFor(text), text.c_str());
    }

    // Defined below, as moc cannot read raw strings.
    void python();
    void matlab();
    void rAndJulia();
    void mathematicaAndXppaut();

    void whatCannotBeConvertedIsLeftToBeRefused() {
        for (const std::string body :
             {"    k = 1\n    if t > 5:\n        k = 2\n    return -k*y",
              "    k = 1\n    k *= 2\n    return -k*y", "    k = 1\n    k = k + 1\n    return -k*y",
              "    return -rates[int(t)]*y", "    y = max(y, 0)\n    return -y"}) {
            const auto text = scriptToModelText("def f(t, y):\n" + body);
            QVERIFY2(text && differenceOf(*text, *text).starts_with("error"), body.c_str());
        }
        QVERIFY(!scriptToModelText("import numpy as np\nprint(np.pi)"));
    }
};

void MendTest::python() {
    compareAll({{R"(import numpy as np
from scipy.integrate import odeint
N = 1000  # people
I0, R0 = 1, 0
S0 = N - I0 - R0
beta, gamma = 0.3, 1./10
t = np.linspace(0, 160, 160)
def deriv(y, t, N, beta, gamma):
    """The model's rates."""
    S, I, R = y
    dSdt = -beta * S * I / N
    dIdt = beta * S * I / N - gamma * I
    dRdt = gamma * I
    return dSdt, dIdt, dRdt
y0 = S0, I0, R0
ret = odeint(deriv, y0, t, args=(N, beta, gamma))
S, I, R = ret.T
plt.plot(t, S/1000, 'b', label='S (per cent %)'))",
                 sir},
                {R"(def lv(t, z, a, b, c):
    x = z[0]
    y = z[1]
    return [a*x - b*x*y,
            -c*y + x*y]
sol = solve_ivp(lv, [0, 10], [1, 2], args=(1.5, 1, 3), dense_output=True))",
                 prey},
                {"mu = 2\nsol = solve_ivp(lambda t, y: [y[1], mu*(1 - y[0]**2)*y[1] - y[0]], (0, 20), "
                 "np.array([2, 0]))",
                 vanDerPol},
                {R"(params = {'mu': 2.0}
def f(y, t, p):
    dy = np.zeros(2)
    dy[0] = y[1]
    dy[1] = p['mu']*(1 - np.power(y[0], 2))*y[1] - y[0]
    return dy
odeint(f, [2, 0], np.arange(0, 20, 0.1), args=(params,)))",
                 vanDerPol},
                {R"(def hill(u):
    return u**2/(1 + u**2)
def model(y, t):
    k = 0.3 if t < 1 else 0.1
    return hill(y) - k*y*np.cos(np.pi*t)
y = odeint(model, 5, np.linspace(0, 20)))",
                 "y' = y^2/(1 + y^2) - if(t < 1, 0.3, 0.1) y cos(π t); y(0) = 5; t in [0, 20]"},
                {"a = 1.5\ndxdt = a*x - x*y\ndydt = -3*y + x*y\nx0 = 1\ny0 = 2\ntspan = (0, 10)", prey}},
               true);
}

void MendTest::matlab() {
    compareAll({{R"(mu = 2; % damping
[t,y] = ode45(@(t,y) vdp(t,y,mu), [0 20], [2; 0]);
plot(t,y(:,1),'-o')
function dydt = vdp(t,y,m)
dydt = [y(2); m*(1-y(1).^2)*y(2) ...
        - y(1)];
end)",
                 vanDerPol},
                {"p.mu = 2;\n[t,y] = ode45(@(t,y) f(t,y,p), [0 20], [2 0]);\nfunction d = f(t,y,p)\nmu = "
                 "p.mu;\nd = [y(2); mu*(1-y(1)^2)*y(2)-y(1)];",
                 vanDerPol},
                {"f = @(t,y) [y(2); 2*(1-y(1)^2)*y(2)-y(1)];\ntspan = [0 20]; y0 = [2 0];\n[t,y] = "
                 "ode15s(f,tspan,y0);",
                 vanDerPol},
                {R"(function du = lotka(t,u)
p.a = 1.5;
x = u(1); y = u(2);
du = zeros(2,1);
du(1) = p.a*x - x*y;
du(2) = -3*y + x*y;
end
[t,u] = ode45(@lotka, 0:0.1:10, [1 2]');)",
                 prey}},
               true);
}

void MendTest::rAndJulia() {
    compareAll({{R"(library(deSolve)
sir <- function(time, state, parameters) {
  with(as.list(c(state, parameters)), {
    N <- 1000
    dS <- -beta * S * I / N
    dI <-  beta * S * I / N -
           gamma.i * I
    dR <-  gamma.i * I
    return(list(c(dS, dI, dR)))
  })
}
init <- c(S = 999, I = 1, R = 0)
parameters <- c(beta = 0.3, gamma.i = 0.1)
times <- seq(0, 160, by = 1)
out <- as.data.frame(ode(y = init, times = times, func = sir, parms = parameters)))",
                 sir},
                {R"(lv <- function(t, n, p) {
  x <- n[1]
  y <- n[2]
  a <- p["a"]
  list(c(a*x - x*y, -p$c*y + x*y))
}
out <- lsoda(c(1, 2), 0:10, lv, list(a = 1.5, c = 3)))",
                 prey},
                {R"(using DifferentialEquations
function lotka!(du, u, p, t)
    x, y = u
    α, γ = p
    du[1] = α*x - x*y
    du[2] = -γ*y + x*y
    nothing
end
u0 = [1.0; 2.0]
p = (1.5, 3.0)
prob = ODEProblem(lotka!, u0, (0.0, 10.0), p)
sol = solve(prob))",
                 prey},
                {"f(u, p, t) = p[1]*u\nprob = ODEProblem(f, 1/2, (0.0, 1.0), [1.01, 2])",
                 "u' = 1.01 u; u(0) = 0.5; t in [0, 1]"}},
               true);
}

void MendTest::mathematicaAndXppaut() {
    compareAll({{R"(\[Alpha] = 1.5; (* growth *)
sol = NDSolve[{x'[t] == \[Alpha] x[t] - x[t] y[t], y'[t] == -c y[t] + x[t]*y[t],
    x[0] == 1, y[0] == 2} /. {c -> 3}, {x, y}, {t, 0, 10}];
Plot[Evaluate[x[t] /. sol], {t, 0, 5}])",
                 prey},
                {"NDSolve[{y''[x] + Sin[y[x]] E^-x == 0, y[0] == y'[0] == 1}, y, {x, 0, 2 Pi}]",
                 "y'' = -sin(y) e^-t; y(0) = 1; y'(0) = 1; t in [0, 2π]"},
                {"x'=a*x-x*y\ny'=-3*y+x*y\npar a=1.5\ninit x=1,y=2\n@ total=10\ndone", prey}},
               true);
}

QTEST_APPLESS_MAIN(MendTest)
#include "mend_test.moc"
