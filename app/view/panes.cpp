#include "app/view/panes.h"

namespace retrato {
namespace {

const QStringList& companionNames() {
    static const QStringList names{"lower", "side", "summary"};
    return names;
}

const Option<QStringList> companionsOption{
    "present.companions",
    {},
    {"The small panes on show when presenting: `lower`, `side` and `summary`",
     [](const Model&) { return companionNames(); }}};

QString nameOf(View::Slot slot) { return companionNames().value(static_cast<int>(slot) - 1); }

QStringList companionsOf(const Scene& scene) {
    if (scene.options.contains(companionsOption.key)) return scene.get(companionsOption);
    if (scene.get(lowerPaneOpen) == scene.get(sidePanesOpen)) return {};
    return {nameOf(scene.get(lowerPaneOpen) ? View::Slot::Lower : View::Slot::Side)};
}

}  // namespace

bool isCompanion(const Scene& scene, View::Slot slot) { return companionsOf(scene).contains(nameOf(slot)); }

void setCompanion(Scene& scene, View::Slot slot, bool shown) {
    QStringList names = companionsOf(scene);
    names.removeAll(nameOf(slot));
    if (shown) names << nameOf(slot);
    scene.set(companionsOption, names);
}

}  // namespace retrato
