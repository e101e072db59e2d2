#include "app/study/results.h"

#include <array>

#include "app/text/messages.h"
#include "core/regions/mobility.h"

namespace retrato {
namespace {

/// Above this many dimensions a search for equilibria cannot keep up with a drag.
constexpr int mostLiveDimensions = 9;
/// Enough for any picture, and a fraction of a second at worst.
constexpr int mostStepsOnView = 200'000;

/// Among so many orbits, those that give no figures are followed on screen to a thousandth of a pixel a step.
constexpr size_t crowdOfOrbits = 8;
constexpr double pictureTolerance = 1e-6;

/// The orbits of a scene share this many numbers, or 400 MB.
constexpr double mostNumbersOnView = 5e7;

/// It halves as orbits double, so that adding one seldom redoes the others.
int stepBudget(Study& study) {
    const double numbersPerStep = 4.0 * study.system().size() + 1;
    const auto orbits = static_cast<double>(std::bit_ceil(study.scene().orbits.size() + 1));
    return static_cast<int>(
        std::clamp<double>(mostNumbersOnView / orbits / numbersPerStep, 1, mostStepsOnView));
}

double distanceIn(const Box& box, const Model& model, const Vector& state, const NamedState& target) {
    double sum = 0;
    for (int k = 0; k < model.size(); ++k) {
        const auto found = target.find(model.variables[k].name);
        if (found != target.end()) sum += std::pow((state[k] - found->second) / box[k].width(), 2);
    }
    return sum;
}

/// What a class should look at first: where the disease persists, where orbits go, what they turn round.
double interest(const Equilibrium& point, const Model& model, const Box& box) {
    double score = point.stability == Stability::Stable ? 4 : 0;
    if (point.kind != Kind::Saddle) score += 2;
    for (int k = 0; k < model.size(); ++k) {
        if (model.variables[k].infected && point.state[k] > 0) score += 8;
        score -= std::abs(box[k].fraction(point.state[k]) - 0.5) / model.size();
    }
    return score;
}

Vector sliceAnchor(Study& study) {
    if (study.system().dimension() <= 2) return study.system().start();
    if (study.scene().get(sliceAtEquilibrium)) {
        const int index = selectedEquilibrium(study);
        if (index >= 0) return equilibriaOf(study).points[index].state;
    }
    if (!study.scene().cursor) return orbitStart(study, selectedOrbitIndex(study));
    return selectedOrbit(study).at(cursorTime(study));
}

}  // namespace

const Plane& planeOf(Study& study) {
    const Vector anchor = sliceAnchor(study);
    return study.quick("plane", Key(study.key(), anchor),
                       [&] { return Plane(study.system(), anchor, study.framing() == nullptr); });
}

double cursorTime(Study& study) {
    const Range span = study.system().timeSpan();
    return std::clamp(study.scene().cursor.value_or(span.low), span.low, span.high);
}

const Equilibria& equilibriaOf(Study& study) {
    const Box& box = boxOf(study);
    const auto find = [system = study.system(), box](const Control& control) {
        if (!system.model().regions.empty()) return regionalEquilibria(system, control);
        return findEquilibria(system, box, {.control = control});
    };
    const Key key(study.key(), box);
    if (study.system().dimension() <= mostLiveDimensions) {
        return study.quick("equilibria", key, [&] { return find(study.control()); });
    }
    static const Equilibria notYet;
    const Latest<Equilibria> found =
        study.slow<Equilibria>("equilibria", key, Tr::tr("Equilibria"),
                               [find](const SlowRun<Equilibria>& run) { return find(run.control); });
    if (!found.error.isEmpty()) throw Failure(found.error);
    // An old equilibrium under new values would be a wrong answer, not merely a late one.
    return found.value != nullptr && !found.stale ? *found.value : notYet;
}

int selectedEquilibrium(Study& study) {
    const std::vector<Equilibrium>& points = equilibriaOf(study).points;
    if (points.empty()) return -1;
    const Box& box = boxOf(study);
    const NamedState& target = study.scene().selectedEquilibrium;
    const auto best = std::ranges::max_element(points, {}, [&](const Equilibrium& point) {
        return target.empty() ? interest(point, study.model(), box)
                              : -distanceIn(box, study.model(), point.state, target);
    });
    return static_cast<int>(best - points.begin());
}

Vector stateOf(const System& system, const NamedState& named) {
    const Model& model = system.model();
    NamedState known;
    for (const auto& entry : named) {
        if (model.variableIndex(entry.first) >= 0) known.insert(entry);
    }
    try {
        return system.stateWith(known);
    } catch (const InputError&) {
        // A total has changed under the orbit, which still starts where it was put.
        Vector state = system.start();
        for (const auto& [name, value] : known) state[model.variableIndex(name)] = value;
        return state;
    }
}

Vector orbitStart(Study& study, int index) {
    const std::vector<NamedState>& orbits = study.scene().orbits;
    if (index < 1 || index > std::ssize(orbits)) return study.system().start();
    return stateOf(study.system(), orbits[index - 1]);
}

const Orbit& orbitOf(Study& study, int index) {
    const Vector start = orbitStart(study, index);
    const Range span = study.system().timeSpan();
    // The model's own starting values are left out of the key, so dragging them redoes one orbit.
    const int steps = stepBudget(study);
    const bool crowd =
        study.live() && study.scene().orbits.size() >= crowdOfOrbits && index != selectedOrbitIndex(study);
    const double tolerance = crowd ? pictureTolerance : OrbitOptions().tolerance;
    const Key key(study.modelKey(), study.system().parameters(), span, start, steps, tolerance);
    return study.quick("orbit " + std::to_string(index), key, [&] {
        return solveOrbit(study.system(), start, span.low, span.high,
                          {.tolerance = tolerance, .mostSteps = steps, .control = study.control()});
    });
}

int selectedOrbitIndex(Study& study) {
    return std::clamp(study.scene().selectedOrbit, 0, static_cast<int>(study.scene().orbits.size()));
}

const Orbit& selectedOrbit(Study& study) { return orbitOf(study, selectedOrbitIndex(study)); }

NamedState named(const Model& model, const Vector& state) {
    NamedState result;
    for (int k = 0; k < model.size(); ++k) result[model.variables[k].name] = state[k];
    return result;
}

// In an epidemic the infected take the warm colours and the rest the cool ones.
Colour colourOf(const Model& model, int variable) {
    constexpr std::array warm{1, 3, 4, 6};
    constexpr std::array cool{0, 2, 5, 7};
    const Variable& own = model.variables[variable];
    int before = 0;
    int alikeBefore = 0;
    int infected = 0;
    bool reached = false;
    for (const Variable& other : model.variables) {
        if (other.region > 0) continue;
        reached = reached || other.base == own.base;
        infected += other.infected ? 1 : 0;
        before += reached ? 0 : 1;
        alikeBefore += !reached && other.infected == own.infected ? 1 : 0;
    }
    if (infected == 0) return Colour::ofSeries(before);
    if (!own.infected) return Colour::ofSeries(cool[alikeBefore % cool.size()]);
    return Colour::ofSeries(warm[(infected - 1 - alikeBefore) % warm.size()]);
}

Colour colourOf(const Model& model, const StateAxis& axis) {
    return axis.variables.empty() ? Colour{} : colourOf(model, axis.variables.back());
}

}  // namespace retrato
