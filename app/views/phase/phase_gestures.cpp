#include "app/scene/frame.h"
#include "app/text/messages.h"
#include "app/views/phase/orbit_styles.h"
#include "app/views/phase/phase.h"
#include "core/portrait/field.h"

namespace retrato {
namespace {

void removeOrbit(Scene& scene, int index) {
    if (index == 0) scene.startOrbit = false;
    if (index < 1 || index > std::ssize(scene.orbits)) return;
    scene.orbits.erase(scene.orbits.begin() + index - 1);
    removeStyle(scene, index);
    if (scene.selectedOrbit >= index) --scene.selectedOrbit;
}

class PhaseResponder {
public:
    explicit PhaseResponder(Study& study)
        : system_(study.system()), plane_(planeOf(study)), widest_(widestPlane(study)) {
        failureOf([&] {
            for (const Equilibrium& point : equilibriaOf(study).points) equilibria_.push_back(point.state);
        });
    }

    void operator()(Scene& scene, const Gesture& gesture) const {
        switch (gesture.kind) {
            case Gesture::Kind::Click: return click(scene, gesture);
            case Gesture::Kind::Drag: return drag(scene, gesture);
            case Gesture::Kind::Navigate: return navigate(scene, gesture.window);
            case Gesture::Kind::ResetView: return resetView(scene);
            case Gesture::Kind::Delete: return remove(scene, gesture.handle);
            case Gesture::Kind::DoubleClick:
            case Gesture::Kind::Drop: return;
        }
    }

private:
    void click(Scene& scene, const Gesture& gesture) const {
        const auto [kind, index] = gesture.handle;
        if (kind == EquilibriumHandle && index < std::ssize(equilibria_)) {
            scene.selectedEquilibrium = named(system_.model(), equilibria_[index]);
        } else if (kind == StartHandle || kind == OrbitHandle) {
            scene.selectedOrbit = index;
        } else if (kind != NoteHandle && feasibleAt(plane_, gesture.at)) {
            addOrbit(scene, startAt(system_.model(), plane_, gesture.at));
        } else if (kind != NoteHandle && feasibleAt(widest_, gesture.at)) {
            addOrbit(scene, startAt(system_.model(), widest_, gesture.at));
        }
    }

    /// The feasible point nearest to `to` on the way from `inside`, so that a start slides up to the edge.
    static Point stoppedAtEdge(const Plane& plane, Point inside, Point to) {
        if (feasibleAt(plane, to)) return to;
        for (const Point onAxis : {Point{to.x, 0}, Point{0, to.y}}) {
            if ((onAxis.x == 0 ? to.x : to.y) < 0 && feasibleAt(plane, onAxis)) return onAxis;
        }
        return lastFeasible(plane, inside, to, 40);
    }

    void drag(Scene& scene, const Gesture& gesture) const {
        const auto [kind, index] = gesture.handle;
        if (kind == StartHandle && index <= std::ssize(scene.orbits)) {
            const Vector old = index == 0 ? system_.start() : stateOf(system_, scene.orbits[index - 1]);
            const Plane through(system_, old);
            const Point to = stoppedAtEdge(through, through.project(old), gesture.at);
            if (feasibleAt(through, to))
                moveOrbit(scene, system_, index, startAt(system_.model(), through, to));
        } else if (kind == NoteHandle && index < std::ssize(scene.notes)) {
            scene.notes[index].at = gesture.at;
        } else if (kind == NoHandle) {
            if (scene.sketches.empty() || scene.sketches.back().empty() ||
                scene.sketches.back().front() != gesture.from) {
                scene.sketches.push_back({gesture.from});
            }
            scene.sketches.back().push_back(gesture.at);
        }
    }

    void navigate(Scene& scene, const Window& window) const {
        setZoom(scene, zoomNameOf(plane_, 0), window.x);
        if (!plane_.isLine()) setZoom(scene, zoomNameOf(plane_, 1), window.y);
    }

    /// A scene of release 1.0 has its zoom among its ranges.
    void resetView(Scene& scene) const {
        refit(scene);
        Scene preset;
        applyPreset(preset, system_.model(), scene.preset);
        for (const std::string& name : {plane_.x().name, plane_.y().name}) {
            scene.values.ranges.erase(name);
            if (preset.values.ranges.contains(name)) scene.values.ranges[name] = preset.values.ranges[name];
        }
    }

    static void remove(Scene& scene, Handle handle) {
        if (handle.kind == NoteHandle) {
            if (handle.index < std::ssize(scene.notes)) scene.notes.erase(scene.notes.begin() + handle.index);
        } else {
            removeOrbit(scene, handle.kind == StartHandle || handle.kind == OrbitHandle
                                   ? handle.index
                                   : scene.selectedOrbit);
        }
    }

    System system_;
    Plane plane_;
    Plane widest_;
    std::vector<Vector> equilibria_;
};

}  // namespace

std::function<void(Scene&, const Gesture&)> phaseResponder(Study& study) { return PhaseResponder(study); }

NamedState startAt(const Model& model, const Plane& plane, Point point) {
    NamedState start = named(model, plane.lift(point));
    for (const int variable : plane.balancing()) start.erase(model.variables[variable].name);
    return start;
}

void addOrbit(Scene& scene, NamedState start) {
    if (std::ssize(scene.orbits) >= mostOrbits) removeOrbit(scene, 1);
    scene.orbits.push_back(std::move(start));
    scene.selectedOrbit = static_cast<int>(scene.orbits.size());
}

void moveOrbit(Scene& scene, const System& system, int index, const NamedState& start) {
    scene.selectedOrbit = index;
    if (index > 0) {
        scene.orbits.at(index - 1) = start;
        return;
    }
    // Leaving the remainder to the model lets it follow a total that a slider changes later, but that only
    // works where the model would put it in the same place.
    const Vector state = stateOf(system, start);
    Values values = scene.values;
    values.starts = start;
    bool same = false;
    failureOf([&] {
        same = maxNorm(moved(System(system.modelPtr(), values).start(), -1, state)) <= 1e-12 * maxNorm(state);
    });
    scene.values.starts = same ? start : named(system.model(), state);
    scene.startOrbit = true;
}

}  // namespace retrato
