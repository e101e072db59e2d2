#include "app/scene/scene.h"

#include "app/text/messages.h"

namespace retrato {

bool applyPreset(Scene& scene, const Model& model, const QString& name) {
    for (const Qt::CaseSensitivity letterCase : {Qt::CaseSensitive, Qt::CaseInsensitive}) {
        const auto matches = [&](const std::string& text) {
            return toQt(text).compare(name, letterCase) == 0;
        };
        for (const Preset& preset : model.presets) {
            if (!matches(preset.name.text) &&
                std::ranges::none_of(preset.name.translations,
                                     [&](const auto& entry) { return matches(entry.second); })) {
                continue;
            }
            const std::vector<std::string> axes = scene.values.axes;
            scene.values = preset.values;
            if (scene.values.axes.empty()) scene.values.axes = axes;
            scene.preset = toQt(preset.name.text);
            return true;
        }
    }
    return false;
}

}  // namespace retrato
