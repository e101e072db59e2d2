#include "app/study/dynamics_results.h"

#include "app/text/messages.h"
#include "core/numeric/points.h"

namespace retrato {
namespace {

std::map<std::string, Range> variableRanges(const System& system) {
    std::map<std::string, Range> ranges = system.values().ranges;
    std::erase_if(ranges, [&](const auto& entry) {
        return entry.first == "t" || system.model().parameterIndex(entry.first) >= 0;
    });
    return ranges;
}

System withoutZoom(const System& system, const Control& control) {
    const auto zoomed = variableRanges(system);
    if (zoomed.empty()) return system;
    Values values = system.values();
    for (const auto& entry : zoomed) values.ranges.erase(entry.first);
    const Box home = searchBox(System(system.modelPtr(), values), control);
    for (int i = 0; i < system.size(); ++i) {
        const Range wide = hull({home[i]}, {system.range(i).value_or(home[i])})[0];
        if (wide != home[i]) values.ranges[system.model().variables[i].name] = wide;
    }
    return System(system.modelPtr(), values);
}

Structure findStructure(const System& system, const Box& box, Key key, const Control& control) {
    std::vector<Equilibrium> points;
    if (system.dimension() <= mostCycleDimensions)
        points = findEquilibria(system, box, {.control = control}).points;
    Cycles found = findCycles(system, box, points, {.control = control});
    return {std::make_shared<const LimitFinder>(system, box, std::move(points), std::move(found.cycles)),
            std::move(found.warnings), key};
}

}  // namespace

bool mayCycle(const Model& model) {
    return model.dimension() > 1 || model.discrete || !hasFixedField(model) ||
           std::ranges::any_of(model.variables, &Variable::angle);
}

const System& unzoomedSystem(Study& study) {
    return study.quick("unzoomed", Key(study.key(), study.scene().values.ranges),
                       [&] { return withoutZoom(study.system(), study.control()); });
}

Key unzoomedKey(Study& study, const std::vector<int>& free) {
    return Key(study.keyWithout(free), variableRanges(unzoomedSystem(study)));
}

Latest<Structure> structureOf(Study& study) {
    const System& system = unzoomedSystem(study);
    Box box = boxOf(study);
    if (system.values() != study.system().values()) box = hull(box, searchBox(system, study.control()));
    // In a plane, the cycles owe nothing to the starting values.
    const bool planar = system.size() == 2 && !system.discrete() && hasFixedField(system);
    const Key key = planar ? Key(system.parameters(), system.levels(), box) : Key(study.key(), box);
    return study.slow<Structure>(
        "structure", key, Tr::tr("Cycles"),
        [system, box, key](const SlowRun<Structure>& run) {
            return findStructure(system, box, key, run.control);
        },
        true);
}

const std::vector<Cycle>& presentCycles(Study& study) {
    const Latest<Structure> structure = structureOf(study);
    const bool searched = structure.value != nullptr && !structure.stale;
    const std::string id = "present cycles";
    const auto* last = study.previous<std::vector<Cycle>>(id);
    return study.quick(id, Key(study.key(), boxOf(study), searched), [&]() -> std::vector<Cycle> {
        if (searched) return structure.value->finder->cycles();
        // Those of another model are of no use, and `structure` is empty until this one has been searched.
        std::vector<Cycle> seeds;
        if (structure.value != nullptr)
            seeds = last != nullptr && !last->empty() ? *last : structure.value->finder->cycles();
        return followCycles(study.system(), boxOf(study), equilibriaOf(study).points, seeds, study.control());
    });
}

const Cycles& cyclesInBox(Study& study) {
    return study.quick("cycles in the box", Key(study.key(), boxOf(study)), [&] {
        return findCycles(study.system(), boxOf(study), equilibriaOf(study).points,
                          {.control = study.control()});
    });
}

DulacResult reconciledDulac(Study& study, const DulacResult& dulac, const std::vector<Cycle>& cycles) {
    const Plane& plane = planeOf(study);
    const Window window = windowOf(study);
    const auto inWindow = [&](const Vector& state) { return window.contains(plane.project(state)); };
    std::vector<Equilibrium> points = equilibriaOf(study).points;
    std::erase_if(points, [&](const Equilibrium& point) { return !inWindow(point.state); });
    std::vector<Cycle> within;
    std::ranges::copy_if(cycles, std::back_inserter(within),
                         [&](const Cycle& cycle) { return std::ranges::all_of(cycle.path, inWindow); });
    return reconciled(dulac, study.system(), boxOf(study), points, within);
}

int chosenParameter(Study& study, const Option<QString>& option, int fallback) {
    const int index = study.model().parameterIndex(study.scene().get(option).toStdString());
    return index >= 0 ? index : fallback;
}

Range sliderRange(Study& study, int parameter) {
    const Parameter& declared = study.model().parameters[parameter];
    const auto& ranges = study.scene().values.ranges;
    const auto found = ranges.find(declared.name);
    const double value = study.system().parameters()[parameter];
    return hull({found != ranges.end() ? found->second : declared.range}, {{value, value}})[0];
}

}  // namespace retrato
