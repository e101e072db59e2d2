#include "app/window/scene_menus.h"

#include <QMenu>

#include "app/text/messages.h"
#include "app/window/lesson_steps.h"
#include "app/window/session.h"
#include "widgets/controls/flat_button.h"

namespace retrato {
namespace {

QAction* addChoice(QMenu& menu, const QString& text, bool checked, std::function<void()> choose) {
    QAction* action = menu.addAction(menuText(text), &menu, std::move(choose));
    action->setCheckable(true);
    action->setChecked(checked);
    return action;
}

/// The layers of the model that `belongs` picks.
void addLayers(QMenu& menu, Session& bench, bool (*belongs)(const Layer&)) {
    for (const Layer& layer : Registered<Layer>::all()) {
        if (layer.title == nullptr || !belongs(layer) ||
            (layer.applies != nullptr && !layer.applies(*bench.model())))
            continue;
        const bool on = isOn(layer, bench.scene());
        addChoice(menu, layer.title(), on, [&bench, &layer, on] {
            bench.edit(layer.title(), [&](Scene& scene) {
                scene.layers.remove(layer.id);
                if (on == layer.byDefault) scene.layers.insert(layer.id, !on);
            });
        })->setObjectName(QString("layer.") + layer.id);
    }
}

}  // namespace

void fillPresets(QMenu& menu, Session& bench) {
    const ModelPtr model = bench.model();
    if (!model) return;
    const Preset* chosen = presetOf(bench.scene(), *model);
    for (const Preset& preset : model->presets) {
        addChoice(menu, localized(preset.name), &preset == chosen,
                  [&bench, model, name = toQt(preset.name.text)] {
                      bench.edit(Tr::tr("Choose a preset"),
                                 [&](Scene& scene) { applyPreset(scene, *model, name); });
                  });
    }
    menu.addSeparator();
    menu.addAction(Tr::tr("Back to the model's own values"), &menu, [&bench] {
        bench.edit(Tr::tr("Reset all values"), [](Scene& scene) {
            scene.values = {};
            scene.preset.clear();
        });
    });
}

void fillLayers(QMenu& menu, Session& bench) {
    if (!bench.model()) return;
    addLayers(menu, bench, [](const Layer& layer) { return layer.byDefault && !layer.minor; });
    menu.addSeparator();
    addLayers(menu, bench, [](const Layer& layer) { return !layer.byDefault && !layer.minor; });
    menu.addSeparator();
    // Clearing a menu leaves its submenus alive, so the last one is used again.
    auto* others = menu.findChild<QMenu*>();
    if (others == nullptr) others = new QMenu(&menu);
    others->clear();
    others->setTitle(Tr::tr("Other marks"));
    addLayers(*others, bench, [](const Layer& layer) { return layer.minor; });
    menu.addMenu(others);
}

void fillViews(QMenu& menu, Session& bench) {
    const Arrangement& arrangement = bench.arrangement();
    for (const View& view : Registered<View>::all()) {
        const auto& tabs = arrangement[view.slot].tabs;
        if (std::ranges::find(tabs, &view) == tabs.end()) continue;
        addChoice(menu, view.title(), arrangement[view.slot].current == &view, [&bench, &view] {
            bench.document().adjust([&](Scene& scene) { showView(scene, view, false); });
        })->setObjectName(QString("view.") + view.id);
    }
}

void fillSteps(QMenu& menu, Session& bench) {
    const Lesson& lesson = bench.document().lesson();
    if (const QString title = localized(lesson.title); !title.isEmpty()) {
        menu.addAction(menuText(title))->setEnabled(false);
        menu.addSeparator();
    }
    for (int index = 0; index < std::ssize(lesson.steps); ++index) {
        addChoice(menu, QString::number(index + 1) + ". " + localized(lesson.steps[index].caption),
                  index == currentStep(lesson), [&bench, index] { goToStep(bench.document(), index); });
    }
}

}  // namespace retrato
