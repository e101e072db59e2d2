#include "app/scene/document.h"
#include "app/text/messages.h"
#include "app/view/progress.h"
#include "app/views/phase/orbit_styles.h"
#include "app/views/phase/phase.h"
#include "core/portrait/framing.h"
#include "core/portrait/spacing.h"

namespace retrato {
namespace {

const Option<bool> equalScalesOption{"phase.equalScales",
                                     false,
                                     {"Gives both axes one scale, so that a circle is round. If it is "
                                      "absent, two like variables with no ranges have it"}};

constexpr int orbitsPerFill = 16;

ViewControl axisControl(Study& study, int which) {
    const Plane& plane = planeOf(study);
    std::vector<std::string> axes{shortName(study.model(), plane.x())};
    if (!plane.isLine()) axes.push_back(shortName(study.model(), plane.y()));
    ViewControl viewControl{.kind = ViewControl::Kind::Choice,
                            .id = which == 0 ? "phase.x" : "phase.y",
                            .label = which == 0 ? "↔" : "↕",
                            .tip = which == 0 ? Tr::tr("Horizontal axis") : Tr::tr("Vertical axis"),
                            .value = toQt(axes[which]),
                            .items = axisChoices(study.model()),
                            .editable = study.system().dimension() > 2};
    if (std::ranges::find(viewControl.items, viewControl.value.toString(), &ViewControl::Item::id) ==
        viewControl.items.end()) {
        viewControl.items.push_back({viewControl.value.toString(), toPlainText(tex::name(axes[which]))});
    }
    viewControl.apply = [model = study.system().modelPtr(), axes, which](Scene& scene,
                                                                         const QVariant& value) {
        // Text that names no variable leaves the axis as it is.
        failureOf([&] {
            std::vector<std::string> chosen = axes;
            chosen[which] = StateAxis::parse(*model, value.toString().toStdString()).name;
            if (chosen.size() == 2 && chosen[0] == chosen[1]) chosen[1 - which] = axes[which];
            scene.values.axes = chosen;
        });
    };
    return viewControl;
}

ViewControl startControl(Study& study) {
    const Plane& plane = planeOf(study);
    ViewControl viewControl{.kind = ViewControl::Kind::Button,
                            .id = "phase.start",
                            .label = Tr::tr("Start…"),
                            .tip = Tr::tr("Type the exact start of an orbit")};
    viewControl.open = [system = study.system(), state = orbitStart(study, selectedOrbitIndex(study)),
                        balancing = plane.balancing()](Document& document, QWidget* parent) {
        NamedState proposal = named(system.model(), state);
        for (const int variable : balancing) proposal.erase(system.model().variables[variable].name);
        askForStart(document, system, proposal, parent);
    };
    return viewControl;
}

void addSpacedOrbits(Scene& scene, const std::vector<NamedState>& starts) {
    const int selected = scene.selectedOrbit;
    for (const NamedState& start : starts) addOrbit(scene, start);
    scene.selectedOrbit = scene.startOrbit || selected > 0 ? selected : 1;
    scene.autoOrbits = false;
}

ViewControl fillControl(Study& study) {
    const auto findStarts = [system = study.system(), plane = planeOf(study), window = windowOf(study)](
                                const std::vector<NamedState>& orbits, const Control& control) {
        // A large system gets fewer, so that a drag stays live afterwards.
        const int most = std::clamp(400 / system.size(), 2, orbitsPerFill);
        std::vector<Polyline> taken;
        for (const NamedState& start : orbits | std::views::reverse | std::views::take(2 * most))
            taken.push_back(followInPlane(system, plane, window, stateOf(system, start), false, control));
        std::vector<NamedState> starts;
        for (const Point point : spacedStarts(system, plane, window, taken, most, control))
            starts.push_back(startAt(system.model(), plane, point));
        return starts;
    };
    ViewControl viewControl =
        button("phase.fill", Tr::tr("Fill"), Tr::tr("Fill the plane with well-spaced orbits"),
               [findStarts](Scene& scene) { addSpacedOrbits(scene, findStarts(scene.orbits, {})); });
    // The trial orbits of a stiff or large model take too long for the window's own thread.
    viewControl.open = [findStarts, title = viewControl.label](Document& document, QWidget* parent) {
        std::vector<NamedState> starts;
        const auto search = [&, orbits = document.scene().orbits](const Control& control, const Drawer&) {
            starts = findStarts(orbits, control);
        };
        if (runWithProgress(parent, title, search))
            document.edit(title, [&](Scene& scene) { addSpacedOrbits(scene, starts); });
    };
    return viewControl;
}

ViewControl logarithmControl(const Scene& scene, const QString& axis) {
    return {.id = "phase.logarithmic",
            .label = Tr::tr("Logarithmic"),
            .value = scene.get(logarithmicAxes).contains(axis),
            .apply = [axis](Scene& changed, const QVariant& on) {
                QStringList names = changed.get(logarithmicAxes);
                names.removeAll(axis);
                changed.set(logarithmicAxes, on.toBool() ? names << axis : names);
            }};
}

}  // namespace

bool hasEqualScales(Study& study) {
    if (planeOf(study).isLine() || logarithmsOf(study) != std::array{false, false}) return false;
    if (study.scene().options.contains(equalScalesOption.key)) return study.scene().get(equalScalesOption);
    return planeOf(study).isPolar() || (study.framing() != nullptr && study.framing()->equalScales);
}

std::function<std::vector<ViewControl>(const Gesture&)> phaseMenu(Study& study) {
    return [scene = study.scene(), plane = planeOf(study), equal = hasEqualScales(study),
            respond = phaseResponder(study)](const Gesture& at) {
        std::vector<ViewControl> controls;
        if (at.handle.kind == OrbitHandle) {
            controls = styleControls(scene, at.handle.index);
            controls.push_back(button("orbit.delete", Tr::tr("Delete this orbit"), {}, [=](Scene& changed) {
                respond(changed, {.kind = Gesture::Kind::Delete, .handle = at.handle});
            }));
            return controls;
        }
        if (const auto reveal = revealControl(scene)) controls.push_back(*reveal);
        if (plane.isLine()) return controls;
        if (at.part != Gesture::Part::Inside && !plane.isPolar())
            controls.push_back(logarithmControl(
                scene, toQt((at.part == Gesture::Part::UpAxis ? plane.y() : plane.x()).name)));
        controls.push_back(
            ViewControl::of(ViewControl::Kind::Toggle, scene, equalScalesOption, Tr::tr("Equal scales")));
        controls.back().value = equal;
        return controls;
    };
}

ViewControl button(const char* id, const QString& label, const QString& tip,
                   const std::function<void(Scene&)>& change) {
    return {.kind = ViewControl::Kind::Button,
            .id = id,
            .label = label,
            .tip = tip,
            .apply = [change](Scene& scene, const QVariant&) { change(scene); }};
}

void clearOrbits(Scene& scene) {
    scene.orbits.clear();
    scene.sketches.clear();
    clearStyles(scene);
    scene.startOrbit = false;
    scene.autoOrbits = false;
    scene.selectedOrbit = 0;
}

std::vector<ViewControl::Item> axisChoices(const Model& model) {
    std::vector<std::string> names;
    std::string infected;
    for (const Variable& variable : model.variables) {
        if (variable.region > 0) continue;
        names.push_back(variable.base);
        if (variable.infected) infected += (infected.empty() ? "" : " + ") + variable.base;
    }
    if (infected.find('+') != std::string::npos && model.dimension() > 2) names.push_back(infected);
    // With hundreds of regions a list is no help; their names can be typed.
    constexpr size_t mostListed = 80;
    for (const Variable& variable : model.variables) {
        if (variable.region >= 0 && names.size() < mostListed) names.push_back(variable.name);
    }
    std::vector<ViewControl::Item> items;
    items.reserve(names.size());
    for (const std::string& name : names) items.push_back({toQt(name), toPlainText(tex::name(name))});
    return items;
}

std::vector<ViewControl> phaseControls(Study& study) {
    const Plane& plane = planeOf(study);
    std::vector<ViewControl> controls;
    if (study.model().size() > 1) controls.push_back(axisControl(study, 0));
    if (!plane.isLine()) controls.push_back(axisControl(study, 1));
    controls.push_back(startControl(study));
    controls.push_back(fillControl(study));
    controls.push_back(
        button("phase.clear", Tr::tr("Clear"), Tr::tr("Remove every orbit and sketch"), clearOrbits));
    controls.push_back(button("phase.reset", Tr::tr("Refit"),
                              Tr::tr("Fit the frame to the present values (R)"),
                              [respond = phaseResponder(study)](Scene& scene) {
                                  respond(scene, {.kind = Gesture::Kind::ResetView});
                              }));
    if (plane.isSlice()) {
        controls.push_back(ViewControl::of(ViewControl::Kind::Toggle, study.scene(), sliceAtEquilibrium,
                                           Tr::tr("Slice at equilibrium")));
        controls.back().tip = Tr::tr(
            "Take the slice through the selected equilibrium, not through the orbit at the time cursor");
    }
    return controls;
}

}  // namespace retrato
