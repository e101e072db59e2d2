#include "app/views/phase/orbit_styles.h"

#include "app/text/messages.h"
#include "app/views/phase/phase.h"

namespace retrato {
namespace {

const Option<QVariantList> stylesOption{
    "orbits.styles",
    {},
    {"For orbits 0, 1, …: an object with any of `colour` (0 to 5), `label` and `hidden`"}};

void setStyle(Scene& scene, int orbit, const char* key, const QVariant& value) {
    QVariantList styles = scene.get(stylesOption);
    while (styles.size() <= orbit) styles << QVariantMap();
    QVariantMap style = styles[orbit].toMap();
    style.remove(key);
    if (!value.toString().isEmpty()) style[key] = value;
    styles[orbit] = style;
    scene.set(stylesOption, styles);
}

}  // namespace

OrbitStyle styleOf(const Scene& scene, int orbit) {
    const QVariantMap style = scene.get(stylesOption).value(orbit).toMap();
    return {
        style.contains("colour") ? std::optional(Colour::ofSeries(style["colour"].toInt())) : std::nullopt,
        style["label"].toString(), style["hidden"].toBool()};
}

void removeStyle(Scene& scene, int orbit) {
    QVariantList styles = scene.get(stylesOption);
    if (orbit >= styles.size()) return;
    styles.removeAt(orbit);
    scene.set(stylesOption, styles);
}

void clearStyles(Scene& scene) { scene.options.remove(stylesOption.key); }

std::vector<ViewControl> styleControls(const Scene& scene, int orbit) {
    const OrbitStyle style = styleOf(scene, orbit);
    const auto setter = [orbit](const char* key) {
        return [orbit, key](Scene& changed, const QVariant& value) { setStyle(changed, orbit, key, value); };
    };
    ViewControl colour{.kind = ViewControl::Kind::Choice,
                       .id = "orbit.colour",
                       .label = Tr::tr("Colour"),
                       .value = style.colour ? QString::number(style.colour->series) : QString(),
                       .items = {{"", Tr::tr("Usual")}},
                       .apply = setter("colour")};
    // In the order of the theme's series.
    for (const QString& name : {Tr::tr("Blue"), Tr::tr("Vermilion"), Tr::tr("Green"), Tr::tr("Pink"),
                                Tr::tr("Orange"), Tr::tr("Sky blue")})
        colour.items.push_back({QString::number(colour.items.size() - 1), name});
    return {colour,
            {.kind = ViewControl::Kind::Text,
             .id = "orbit.label",
             .label = Tr::tr("Label"),
             .value = style.label,
             .apply = setter("label")},
            button("orbit.hide", Tr::tr("Hide this orbit"), {},
                   [orbit](Scene& changed) { setStyle(changed, orbit, "hidden", true); })};
}

std::optional<ViewControl> revealControl(const Scene& scene) {
    const auto count = static_cast<int>(scene.get(stylesOption).size());
    bool any = false;
    for (int orbit = 0; orbit < count; ++orbit) any = any || styleOf(scene, orbit).hidden;
    if (!any) return {};
    return button("orbit.reveal", Tr::tr("Show the hidden orbits"), {}, [count](Scene& changed) {
        for (int orbit = 0; orbit < count; ++orbit) setStyle(changed, orbit, "hidden", {});
    });
}

}  // namespace retrato
