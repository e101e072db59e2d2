#include "app/window/scene_menus.h"

#include <QMenu>

#include "app/scene/frame.h"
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
void addLayers(QMenu& menu, Session& session, bool (*belongs)(const Layer&)) {
    for (const Layer& layer : Registered<Layer>::all()) {
        if (layer.title == nullptr || !belongs(layer) ||
            (layer.applies != nullptr && !layer.applies(*session.model())))
            continue;
        const bool on = isOn(layer, session.scene(), *session.model());
        addChoice(menu, layer.title(), on, [&session, &layer, on] {
            session.edit(layer.title(), [&](Scene& scene) {
                scene.layers.remove(layer.id);
                if (on == isOn(layer, scene, *session.model())) scene.layers.insert(layer.id, !on);
            });
        })->setObjectName(QString("layer.") + layer.id);
    }
}

}  // namespace

void fillPresets(QMenu& menu, Session& session) {
    const ModelPtr model = session.model();
    if (!model) return;
    const Preset* chosen = presetOf(session.scene(), *model);
    for (const Preset& preset : model->presets) {
        addChoice(menu, localized(preset.name), &preset == chosen,
                  [&session, model, name = toQt(preset.name.text)] {
                      session.edit(Tr::tr("Choose a preset"), [&](Scene& scene) {
                          applyPreset(scene, *model, name);
                          refit(scene);
                      });
                  });
    }
    menu.addSeparator();
    menu.addAction(Tr::tr("Back to the model's own values"), &menu, [&session] {
        session.edit(Tr::tr("Reset all values"), [](Scene& scene) {
            scene.values = {};
            scene.preset.clear();
            refit(scene);
        });
    });
}

void fillLayers(QMenu& menu, Session& session) {
    if (!session.model()) return;
    addLayers(menu, session, [](const Layer& layer) { return layer.byDefault && !layer.minor; });
    menu.addSeparator();
    addLayers(menu, session, [](const Layer& layer) { return !layer.byDefault && !layer.minor; });
    menu.addSeparator();
    // Clearing a menu leaves its submenus alive, so the last one is used again.
    auto* others = menu.findChild<QMenu*>();
    if (others == nullptr) others = new QMenu(&menu);
    others->clear();
    others->setTitle(Tr::tr("Other marks"));
    addLayers(*others, session, [](const Layer& layer) { return layer.minor; });
    menu.addMenu(others);
}

void fillViews(QMenu& menu, Session& session) {
    const Arrangement& arrangement = session.arrangement();
    for (const View& view : Registered<View>::all()) {
        const auto& tabs = arrangement[view.slot].tabs;
        if (std::ranges::find(tabs, &view) == tabs.end()) continue;
        addChoice(menu, view.title(), arrangement[view.slot].current == &view, [&session, &view] {
            session.document().adjust([&](Scene& scene) { showView(scene, view, false); });
        })->setObjectName(QString("view.") + view.id);
    }
}

void fillSteps(QMenu& menu, Session& session) {
    const Lesson& lesson = session.document().lesson();
    if (const QString title = localized(lesson.title); !title.isEmpty()) {
        menu.addAction(menuText(title))->setEnabled(false);
        menu.addSeparator();
    }
    for (int index = 0; index < std::ssize(lesson.steps); ++index) {
        addChoice(menu, QString::number(index + 1) + ". " + localized(lesson.steps[index].caption),
                  index == currentStep(lesson), [&session, index] { goToStep(session.document(), index); });
    }
}

}  // namespace retrato
