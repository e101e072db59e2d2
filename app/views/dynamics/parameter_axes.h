#pragma once

#include "app/view/view.h"

// What the views that have parameters on their axes share.
namespace retrato {

/// Whether the long-term behaviour is defined: the equations do not depend on time, or repeat.
inline bool hasSteadyRules(const Model& model) {
    const bool pulsed = std::ranges::count(model.events, Event::Kind::Every, &Event::kind) > 0;
    return !model.isDriven() || (!model.hasDelays() && (model.period || (pulsed && !model.dependsOnTime())));
}

/// An axis over a parameter's slider, labelled with its name and meaning.
Axis parameterAxis(Study& study, int parameter);
ViewControl parameterControl(Study& study, const Option<QString>& option, const QString& label, int chosen);

/// Whether a gesture puts the pointer somewhere to be acted on.
bool pointsAt(const Gesture& gesture);
/// Sets a parameter to the round number nearest to `value` that the slider can reach.
void moveSlider(Scene& scene, const std::string& name, Range range, double value);

}  // namespace retrato
