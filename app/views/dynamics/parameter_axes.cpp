#include "app/views/dynamics/parameter_axes.h"

#include "app/study/dynamics_results.h"
#include "app/text/messages.h"

namespace retrato {

Axis parameterAxis(Study& study, int parameter) {
    const Parameter& declared = study.model().parameters[parameter];
    const QString meaning = localized(declared.meaning);
    const Formula name = tex::name(declared.name);
    return {sliderRange(study, parameter), meaning.isEmpty() ? name : name + tex::text("  " + meaning)};
}

ViewControl parameterControl(Study& study, const Option<QString>& option, const QString& label, int chosen) {
    ViewControl viewControl = ViewControl::of(ViewControl::Kind::Choice, study.scene(), option, label);
    for (const Parameter& parameter : study.model().parameters) {
        viewControl.items.push_back({toQt(parameter.name), toPlainText(tex::name(parameter.name))});
    }
    viewControl.value = viewControl.items[chosen].id;
    viewControl.tip = Tr::tr("Click or drag in the picture to move this parameter's slider.");
    return viewControl;
}

bool pointsAt(const Gesture& gesture) {
    using enum Gesture::Kind;
    return gesture.kind == Click || gesture.kind == Drag || gesture.kind == Drop;
}

void moveSlider(Scene& scene, const std::string& name, Range range, double value) {
    const double perUnit = std::pow(10, 3 - std::floor(std::log10(range.width())));
    scene.values.parameters[name] = std::clamp(std::round(value * perUnit) / perUnit, range.low, range.high);
}

}  // namespace retrato
