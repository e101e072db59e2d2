#include "app/scene/frame.h"

#include "app/text/messages.h"

namespace retrato {
namespace {

const Option<QVariantMap> heldValues{
    "phase.framedFor",
    {},
    {"The `parameters` and `starts` that the frame is chosen for, while sliders move away from them"}};
const Option<QVariantMap> zoomedRanges{"phase.zoom", {}, {"Axis → `[low, high]`: the user's zoom"}};

QVariantMap variantOf(const std::map<std::string, double>& numbers) {
    QVariantMap map;
    for (const auto& [name, value] : numbers) map[toQt(name)] = value;
    return map;
}

std::map<std::string, double> numbersOf(const QVariant& variant) {
    std::map<std::string, double> numbers;
    const QVariantMap map = variant.toMap();
    for (auto entry = map.begin(); entry != map.end(); ++entry)
        numbers[entry.key().toStdString()] = entry->toDouble();
    return numbers;
}

void frameFor(Scene& scene, const Values& values) {
    scene.set(heldValues,
              {{"parameters", variantOf(values.parameters)}, {"starts", variantOf(values.starts)}});
}

}  // namespace

Values framedValues(const Scene& scene) {
    Values values = scene.values;
    if (const QVariantMap held = scene.get(heldValues); !held.isEmpty()) {
        values.parameters = numbersOf(held["parameters"]);
        values.starts = numbersOf(held["starts"]);
    }
    return values;
}

bool frameIsHeld(const Scene& scene) { return framedValues(scene) != scene.values; }

void holdFrame(const Scene& before, Scene& next) {
    const bool sameModel = next.modelText == before.modelText;
    if (sameModel && !next.options.contains(heldValues.key)) frameFor(next, before.values);
    if (!sameModel || !frameIsHeld(next)) next.options.remove(heldValues.key);
}

// The values are set, and not merely removed, or `holdFrame` would put the old ones back.
void refit(Scene& scene) {
    frameFor(scene, scene.values);
    scene.options.remove(zoomedRanges.key);
}

std::optional<Range> zoomOf(const Scene& scene, const std::string& axis) {
    const QVariantList ends = scene.get(zoomedRanges).value(toQt(axis)).toList();
    const Range range{ends.value(0).toDouble(), ends.value(1).toDouble()};
    return std::isnormal(range.width()) && range.width() > 0 ? std::optional(range) : std::nullopt;
}

void setZoom(Scene& scene, const std::string& axis, Range range) {
    // Beyond these a double can no longer tell pixels apart, or a width overflows.
    const double size = std::max(std::abs(range.low), std::abs(range.high));
    if (!(range.width() > std::max(1e-11 * size, 1e-200) && range.width() < 1e100)) return;
    QVariantMap ranges = scene.get(zoomedRanges);
    ranges[toQt(axis)] = QVariantList{range.low, range.high};
    scene.set(zoomedRanges, ranges);
}

}  // namespace retrato
