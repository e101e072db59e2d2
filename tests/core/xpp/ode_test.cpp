#include "core/xpp/ode.h"

#include "core/model/faults.h"
#include "core/xpp/faults.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

System imported(const std::string& ode) { return System(parseModel(odeToModelText(ode))); }
Vector ratesAtStart(const System& system) { return system.rate()(system.start(), 0.5); }

Diagnostic errorOf(const std::string& ode) {
    try {
        odeToModelText(ode);
    } catch (const InputError& error) {
        return error.diagnostic();
    }
    return {OdeFault{-1}};
}

}  // namespace

class OdeTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    /// The values are those that XPPAUT itself prints.
    void precedenceIsXppauts() {
        const std::pair<std::string, double> cases[] = {{"-2^2", -4},
                                                        {"2^3^2", 64},
                                                        {"2**3", 8},
                                                        {"2*3<4", 2},
                                                        {"1+2<4", 2},
                                                        {"5-2>1", 4},
                                                        {"-1<0", 0},
                                                        {"3<2^2", 0},
                                                        {"8/2>1", 8},
                                                        {"1|0+1", 2},
                                                        {"1+1&0", 1},
                                                        {"1&1*3", 3},
                                                        {"1<2&3<4", 1},
                                                        {"1|1&0", 1},
                                                        {"not(0)*3", 3},
                                                        {"not(0)<0", 1},
                                                        {"mod(-1,3)", 2},
                                                        {"heav(0)", 1},
                                                        {"flr(-1.5)", -2},
                                                        {"1 2", 12},
                                                        {"2*if(0)then(2)else(3)^2", 18},
                                                        {"sum(1,3)of(i'^2)*2", 28}};
        for (const auto& [formula, value] : cases)
            QVERIFY2(ratesAtStart(imported("x'=" + formula))[0] == value, formula.c_str());
    }

    void statements() {
        const System system = imported(
            "# a comment\nparams A=2, b=3  Step=4\nn one=1\n!g=2*ONE\nf(t,a)=t-a\ndW/dt=f(V,a)+\\\n  "
            "g*q\nv'=t*(t-1)*step\n"
            "q=B*w\naux K.E.=q^2\ni v=7\nw(0)=1\nb v-v'\n@ TOTAL=30,t0=1 xplot=v,yp=w,xlo=-1,xhi=9,nout=2\n"
            "set fast {a=5,v=2,total=4}\nd\nnot part of the model");
        const Model& model = system.model();
        QCOMPARE(model.variables[0].name, "W");
        QCOMPARE(ratesAtStart(system), (Vector{11, -1}));
        QCOMPARE(system.timeSpan(), (Range{1, 31}));
        QCOMPARE(system.axes(), (std::vector<std::string>{"v", "W"}));
        QCOMPARE(*system.range(1), (Range{-1, 9}));
        QVERIFY(model.definitionIndex("K_E") >= 0);
        const System fast(system.modelPtr(), model.presets.at(0).values);
        QCOMPARE(ratesAtStart(fast)[0], 3.0);
        QCOMPARE(fast.timeSpan(), (Range{1, 5}));
    }

    void arrays() {
        QCOMPARE(ratesAtStart(imported("x0'=0\nx[1..3]'=x[j-1]*[j*2]\ninit x[0..3]=[j+1]")),
                 (Vector{0, 2, 8, 18}));
        QCOMPARE(ratesAtStart(imported("%[1..2]\nx[j]'=[j]\ny[j]'=10*[j]\n%")), (Vector{1, 10, 2, 20}));
        QCOMPARE(ratesAtStart(imported("s'=sum(0,2)of(shift(u0,i'))\nu[0..2]'=0\nu[0..2](0)=[j]"))[0], 3.0);
    }

    void theFirstFormat() {
        const System system = imported(
            "3\n% a remark\nvariables v=2,w=3\nfixed q\naux sum2\nparams a=5\nuser f 2 arg1-a*arg2\nodev "
            "f(v,w)\no q\no v*w\no v+w\ndone");
        QCOMPARE(ratesAtStart(system), (Vector{-13, 6}));
        QCOMPARE(system.model().definitions.back().name, "sum2");
    }

    void maps() {
        QVERIFY(imported("x(t+1)=x/2\ny'=x").discrete());
        QVERIFY(imported("x'=x/2\n@ meth=disc").discrete());
        QVERIFY(!imported("x'=x/2\n@ meth=rk4").discrete());
    }

    void refusalsNameTheFeatureAndItsLine() {
        const std::tuple<std::string, Fault, std::string> cases[] = {
            {"y=int{exp(-t)#x}", OdeFault::Integral, "int"},

            {"y'=ran(1)", OdeFault::Noise, "ran"},

            {"markov z 2", OdeFault::Markov, "markov"},
            {"0=x-1", OdeFault::Algebraic, "0="},
            {"y'=lgamma(x)", OdeFault::Unsupported, "lgamma"},
            {"y[1..2]'=[2*j]", OdeFault::BadArray, "[2*j]"},
            {"@ dt=-0.1", OdeFault::Backward, "dt"},
            {"y'=oops", ModelFault::UndeclaredNear, "oops"},
            {"par X=1", ModelFault::Repeated, "X"},
            {"a=a+1", ModelFault::Circular, "a"}};
        for (const auto& [line, code, name] : cases) {
            const Diagnostic error = errorOf("x'=1+\\\n2\n\n" + line + "\ndone");
            QVERIFY2(error.code == code && error.place.line == 4 && error.details[0] == name, line.c_str());
        }
        QVERIFY(errorOf("x'=1+\\\n 2*oops").place == (Place{2, 4, 4}));
    }

    /// The rates and starts are those that XPPAUT itself prints, where it reads the file.
    void untidyLinesWarn() {
        using enum OdeFault;
        const std::tuple<std::string, OdeFault, double> cases[] = {
            {"par a=1/2", NumberCut, 1},
            {"par a=3\ninit x=1-.5", NumberCut, 4},
            {"par a=2 mV", ItemSkipped, 2},
            {"par a=inf", Infinite, 1e30},
            {"par a=1,a=2", GivenTwice, 2},
            {"a=2^3^2", OddPrecedence, 64},
            {"a=1+2<4", OddPrecedence, 2},
            {"a=2\nthe usual value", LineSkipped, 2},
            {"a=2\nwhen b=1 it oscillates", LineSkipped, 2},
            {"a=2\nHodgkin-Huxley model, 1952", LineSkipped, 2},
            {"a=2\nparameters of the model", LineSkipped, 2},
            {"a=2\ninitial conditions", LineSkipped, 2},
            {"a=2\nnote that b=1", LineSkipped, 2},
            {"a=2\nauxiliary quantities", LineSkipped, 2},
            {"a=2\ninit y=1", ItemSkipped, 2},
            {"a=2\ndefault start\ninit x=5", EndsEarly, 2},
            {"a=2\n@ ylo=-.6.yhi=1.2", NumberCut, 2},
            {"a=2\n@ total=long", ItemSkipped, 2}};
        for (const auto& [lines, code, rate] : cases) {
            std::vector<Diagnostic> warnings;
            const System system(parseModel(odeToModelText("x'=a+x\n" + lines, &warnings)));
            QVERIFY2(warnings.size() == 1 && warnings[0].code == Fault(code), lines.c_str());
            QVERIFY2(ratesAtStart(system)[0] == rate && !system.statedRange(0), lines.c_str());
        }
        std::vector<Diagnostic> warnings;
        const std::string tidy =
            "------\n% a remark\nx[1...2]'=[j]*(t<1)+if((t+1)>2)then(1)else(erf(0));\n=====";
        QCOMPARE(ratesAtStart(System(parseModel(odeToModelText(tidy, &warnings)))), (Vector{1, 2}));
        QVERIFY(warnings.empty());
    }

    void timeCoursesAndEarlyStarts() {
        const System system = imported("v'=-v\naux I.K=2*v\ninit v=-65\n@ xp=t,yp=i.k,t0=-5");
        QVERIFY(system.model().opensOnTimeSeries && system.model().againstTime == "I_K");
        QCOMPARE(system.timeSpan(), (Range{-5, 15}));
        QVERIFY(!imported("v'=w\nw'=-v\n@ xp=v,yp=w").model().opensOnTimeSeries);
    }

    void limits() {
        QVERIFY(errorOf("x'=" + std::string(5000, '(')).code == Fault(ModelFault::TooDeep));
        QVERIFY(errorOf("x[0..999999]'=0").code == Fault(ModelFault::TooLong));
        QVERIFY(errorOf("x'=sum(0,1999999)of(x)").code == Fault(ModelFault::TooLarge));
    }

    void exportsReadBackTheSame() {
        const std::string models[] = {
            "x' = cbrt(-y) + ceil(t/3) - mod(-t, 2) + if(x + 1 < 2 y, -1, 2)^2 * 2^-x + X(0)\nX' = -step(x - "
            "1) / (2 * -k) - 2^x^2\n"
            "y'' = -y - sum\nsum = x / 7\nk = -3\nX(0) = -2\ny(0) = 1\nx(0) = 0.3",
            "S -> I : β S I / N\nI -> S : I\nN = S + I\nβ = 2\nregions Rio de Janeiro, Rio Grande\nβ[Rio "
            "Grande] = 5\n"
            "move Rio Grande -> Rio de Janeiro : 0.1\nS(0) = 3\nI(0) = 1",
            "x(t+1) = r x (1 - x)\nr = 3\nx(0) = 0.2",
            "dy/dx = asinh(y) + erf(x) + y^(3/5) + sec y\ny(-1) = -2"};
        for (const std::string& text : models) {
            const System system(parseModel(text));
            const System again = imported(toOde(system));
            QCOMPARE(again.discrete(), system.discrete());
            QCOMPARE(again.start(), system.start());
            for (int i = 0; i < system.size(); ++i)
                VERIFY_NEAR(ratesAtStart(again)[i], ratesAtStart(system)[i], 1e-13);
        }
    }

    void eachExportedSetUndoesTheOthers() {
        const std::string ode = toOde(System(
            parseModel("x' = β x + c\nβ = 1\nc = 2\npreset \"Fast one\": β = 5\npreset \"Fed\": c = 7")));
        QVERIFY(ode.ends_with(
            "set output {beta=1,c=2}\nset Fast_one {beta=5,c=2}\nset Fed {beta=1,c=7}\ndone\n"));
    }
};

QTEST_APPLESS_MAIN(OdeTest)
#include "ode_test.moc"
