// Written against release 1.0. It must build and pass, unchanged, with every later one.
#include <retrato/retrato.h>

#include <cmath>
#include <cstdio>

namespace {

bool holds(bool claim, const char* what) {
    if (!claim) std::printf("wrong: %s\n", what);
    return claim;
}

bool placesErrors() {
    try {
        const retrato::api::Model model("x' = y\ny' = -omega x");
    } catch (const retrato::api::Error& error) {
        return error.line == 2 && error.column == 7 && error.subjects.at(0) == "omega";
    }
    return false;
}

}  // namespace

int main() {
    const retrato::api::Model sis =
        retrato::api::Model("S -> I : β S I\nI -> S : γ I\ninfected I\ntotal S + I = 1\nβ = 3\nγ = 1")
            .withParameter("beta", 2)
            .withStart("I", 0.25)
            .withRange("t", 0, 1);
    const retrato::api::Solution solution = sis.solve(11);
    bool right = holds(sis.variables().at(1) == "I", "variables");
    right &= holds(solution.finished && solution.times.size() == 11, "rows");
    right &= holds(std::abs(solution.states.back()[1] - 0.5 / (std::exp(-1) + 1)) < 1e-7, "orbit");
    right &= holds(std::abs(sis.reproductionNumber().value_or(0) - 2) < 1e-12, "R0");
    right &= holds(sis.equilibria().size() == 2, "number of equilibria");
    for (const retrato::api::Equilibrium& point : sis.equilibria()) {
        const bool endemic = point.state[1] > 0.1;
        right &= holds((point.stability == retrato::api::Stability::Stable) == endemic, "stability");
        right &= holds(std::abs(point.eigenvalues.at(0).real() - (endemic ? -1 : 1)) < 1e-9, "eigenvalue");
    }
    right &= holds(placesErrors(), "error");
    return right ? 0 : 1;
}
