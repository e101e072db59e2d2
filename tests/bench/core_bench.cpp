#include <array>
#include <boost/numeric/odeint/stepper/controlled_runge_kutta.hpp>
#include <boost/numeric/odeint/stepper/runge_kutta_dopri5.hpp>
#include <boost/random/exponential_distribution.hpp>

#include "core/expression/evaluator.h"
#include "core/stochastic/ensemble.h"
#include "core/stochastic/path_sampler.h"
#include "tests/bench/bench.h"

namespace retrato::bench {
namespace {

/// Results go here, so that the compiler cannot drop the work or fold the parameters.
volatile double sink = 0;
double opaque(double value) {
    sink = value;
    return sink;
}

Vector startOf(int k) { return {0.05 + 0.04 * (k % 20), 0.05, 0.9 - 0.04 * (k % 20)}; }

/// Keeps each step with its slope, which is the least that a smooth curve needs.
template <bool SharedIncidence>
void compiledOrbit(const Vector& start) {
    namespace odeint = boost::numeric::odeint;
    using State = std::array<double, 3>;
    using Controlled = odeint::controlled_runge_kutta<odeint::runge_kutta_dopri5<State>>;
    const auto sirs = [beta = opaque(0.6), gamma = opaque(0.2), rho = opaque(0.15)](const State& x,
                                                                                    State& rate, double) {
        const double infections = beta * x[0] * x[1] / (SharedIncidence ? x[0] + x[1] + x[2] : 1);
        rate = {rho * x[2] - infections, infections - gamma * x[1], gamma * x[1] - rho * x[2]};
    };
    Controlled stepper(Controlled::error_checker_type(0, OrbitOptions().tolerance, 1, 0));
    State x{start[0], start[1], start[2]};
    State slope{};
    sirs(x, slope, 0);
    std::vector<std::array<double, 7>> steps;
    steps.reserve(128);
    for (double t = 0, h = 0.1; t < 200;) {
        h = std::min(h, 200 - t);
        if (stepper.try_step(sirs, x, slope, t, h) != odeint::success) continue;
        steps.push_back({t, x[0], x[1], x[2], slope[0], slope[1], slope[2]});
    }
    sink = steps.back()[1];
}

void solveMany(const System& system, int count) {
    for (int k = 0; k < count; ++k) sink = solveOrbit(system, startOf(k), 0, 200).endTime();
}

const std::string sirText =
    "S -> I : β S I\nI -> R : γ I\ninfected I\ntotal S + I + R = 1\nβ = 0.5\nγ = 0.2\nI(0) = 0.01\nt in [0, "
    "400]\n";

/// Gillespie's method on the product's own generator.
void compiledOutbreak(int run, double population) {
    const double beta = opaque(0.5) / population;
    const double gamma = opaque(0.2);
    RandomBits random(1, run);
    double infected = population / 100;
    double susceptible = population - infected;
    for (double t = 0; infected > 0 && t < 400;) {
        const double infection = beta * susceptible * infected;
        const double total = infection + gamma * infected;
        t += boost::random::exponential_distribution<>()(random) / total;
        const bool infects = random.uniform() * total < infection;
        susceptible -= infects ? 1 : 0;
        infected += infects ? 1 : -1;
    }
    sink = susceptible;
}

template <bool SharedIncidence>
double orbitRatio(const std::string& text) {
    const System system(parseModel(text));
    const auto compiled = [] {
        for (int k = 0; k < 20; ++k) compiledOrbit<SharedIncidence>(startOf(k));
    };
    return timeRatio([&] { solveMany(system, 20); }, compiled, 501);
}

}  // namespace

std::string ringText(int regions) {
    const auto name = [&](int k) { return "c" + std::to_string(k % regions); };
    std::string text =
        "S -> I : β S I / N\nI -> R : γ I\nR -> S : R/50\nN = S + I + R\nβ = 0.3\nγ = 0.1\nS(0) = 1000\nI(0) "
        "= 5\nt in [0, 200]\nregions c0";
    for (int k = 1; k < regions; ++k) text += ", " + name(k);
    for (int k = 0; k < regions; ++k) {
        if (k % 4 != 1) text += "\nβ[" + name(k) + "] = 0." + std::to_string(2 + k % 4);
        text += "\nmove " + name(k) + " -> " + name(k + 1) + " : 0.02\nmove " + name(k) + " -> " +
                name(k + 7) + " : 0.01";
    }
    return text;
}

std::string stagesText(int stages) {
    const auto name = [&](int k) { return k > stages ? "R" : "I" + std::to_string(k); };
    std::string text = "S -> I1 : β S I\nI = I1";
    for (int k = 2; k <= stages; ++k) text += " + " + name(k);
    for (int k = 1; k <= stages; ++k)
        text += "\n" + name(k) + " -> " + name(k + 1) + " : " + std::to_string(stages) + " γ " + name(k);
    return text + "\nR -> S : ρ R\nβ = 0.6\nγ = 0.2\nρ = 0.02\nS(0) = 0.99\nI1(0) = 0.01\nt in [0, 200]";
}

Vector tableOf(const std::string& text, double tolerance) {
    const System system(parseModel(text));
    Vector table = system.start();
    double next = 1;
    const auto take = [&](const Orbit& orbit) {
        for (; next <= orbit.endTime(); ++next) {
            table.resize(table.size() + system.size());
            orbit.within(orbit.points() - 2, next, &table[table.size() - system.size()]);
        }
        return true;
    };
    solveOrbit(system, system.start(), 0, 200, {.tolerance = tolerance, .observe = take, .keepSteps = false});
    return table;
}

Measures orbitAgainstCompiled() {
    std::string shared = sirsText;
    shared.insert(shared.find('\n'), " / (S + I + R)");
    return {{"orbit_vs_compiled", orbitRatio<false>(sirsText)},
            {"tape_orbit_vs_compiled", orbitRatio<true>(shared),
             "with incidence βSI/(S + I + R), which is not quadratic"}};
}

Measures gridAgainstCompiled() {
    constexpr int side = 256;
    const System system(parseModel(sirsText));
    Vector xs(side), ys(side), dx(side * side), dy(side * side);
    for (int k = 0; k < side; ++k) xs[k] = k / (side - 1.0);
    BlockEvaluator evaluate(system.reduced().rate);
    const auto fromText = [&] {
        for (int row = 0; row < side; ++row) {
            std::ranges::fill(ys, xs[row]);
            const std::array<const double*, 2> in{xs.data(), ys.data()};
            const std::array out{&dx[row * side], &dy[row * side]};
            evaluate(in.data(), 0, out.data(), side);
        }
        sink = dx[777] + dy[777];
    };
    const auto compiled = [&, beta = opaque(0.6), gamma = opaque(0.2), rho = opaque(0.15)] {
        for (int row = 0; row < side; ++row) {
            const double y = xs[row];
            for (int k = 0; k < side; ++k) {
                dx[row * side + k] = rho * (1 - xs[k] - y) - beta * xs[k] * y;
                dy[row * side + k] = beta * xs[k] * y - gamma * y;
            }
        }
        sink = dx[777] + dy[777];
    };
    return {{"grid_vs_compiled", timeRatio(fromText, compiled, 1001)}};
}

Measures jumpsAgainstCompiled() {
    constexpr double population = 100'000;
    constexpr int runs = 2;
    const System system(parseModel(sirText));
    const RandomProcess process(system, system.start(), {.population = population, .runs = runs});
    const Schedule ends(system.timeSpan(), 400);
    const auto fromText = [&] {
        process.run(0, runs, ends, [](const RandomProcess::Sighting& seen) { sink = seen.state[0]; });
    };
    const auto compiled = [] {
        for (int run = 0; run < runs; ++run) compiledOutbreak(run, population);
    };
    return {{"jump_vs_compiled", timeRatio(fromText, compiled, 61)}};
}

Measures growthAtTenTimes() {
    const System sirs(parseModel(sirsText));
    const System sir(parseModel(sirText));
    const auto orbitOf = [](int regions) {
        return [system = System(parseModel(ringText(regions)))] {
            sink = solveOrbit(system, system.start(), 0, 200).endTime();
        };
    };
    const auto ensembleOf = [&](int runs) {
        return [&sir, runs] {
            sink = simulateEnsemble(sir, sir.start(), {{.population = 1000, .runs = runs}, {1}}).runs;
        };
    };
    const Measures parts{
        {"growth_orbits", timeRatio([&] { solveMany(sirs, 200); }, [&] { solveMany(sirs, 20); }, 101)},
        {"growth_regions", timeRatio(orbitOf(200), orbitOf(20), 61)},
        {"growth_stages",
         timeRatio([] { tableOf(stagesText(1000), 1e-8); }, [] { tableOf(stagesText(100), 1e-8); }, 5)},
        {"growth_runs", timeRatio(ensembleOf(4000), ensembleOf(400), 11)}};
    Measures all{{"growth_at_10x", std::ranges::max(parts, {}, &Measure::value).value}};
    all.insert(all.end(), parts.begin(), parts.end());
    return all;
}

}  // namespace retrato::bench
