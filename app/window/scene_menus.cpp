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

void fillPresented(QMenu& menu, Session& session) {
    using enum View::Slot;
    const Scene& now = session.scene();
    for (const auto& [slot, text] : {std::pair{Lower, Tr::tr("The lower pane")},
                                     {Side, Tr::tr("The side pane")},
                                     {Summary, Tr::tr("The summary")}}) {
        addChoice(menu, text, isCompanion(now, slot), [&session, slot = slot, on = isCompanion(now, slot)] {
            session.edit(Tr::tr("Choose the companions"),
                         [&](Scene& scene) { setCompanion(scene, slot, !on); });
        });
    }
    if (!session.model()) return;
    menu.addSeparator();
    constexpr int mostListed = 24;
    const QStringList chosen = now.get(presentedSliders);
    for (const QString& name : parameterNames(*session.model()).mid(0, mostListed)) {
        QStringList next = chosen;
        if (next.removeAll(name) == 0) next << name;
        addChoice(menu, Tr::tr("The slider of %1").arg(name), chosen.contains(name), [&session, next] {
            session.edit(Tr::tr("Choose the sliders"),
                         [&](Scene& scene) { scene.set(presentedSliders, next); });
        })->setObjectName("presented." + name);
    }
    addChoice(menu, Tr::tr("Every slider"), chosen.isEmpty(), [&session] {
        session.edit(Tr::tr("Choose the sliders"),
                     [](Scene& scene) { scene.options.remove(presentedSliders.key); });
    });
}

void fillSteps(QMenu& menu, Session& session) {
    const Lesson& lesson = session.document().lesson();
    if (const QString title = localized(lesson.title); !title.isEmpty()) {
        menu.addAction(menuText(title))->setEnabled(false);
        menu.addSeparator();
    }
    for (int index = 0; index < std::ssize(lesson.steps); ++index) {
        addChoice(menu,
                  QString::number(index + 1) + (isChanged(lesson, index) ? "* " : ". ") +
                      localized(lesson.steps[index].caption),
                  index == currentStep(lesson), [&session, index] { goToStep(session.document(), index); });
    }
}

}  // namespace retrato
