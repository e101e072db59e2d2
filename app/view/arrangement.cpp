#include "app/view/arrangement.h"

namespace retrato {
namespace {

const View* among(const std::vector<const View*>& views, const QString& id) {
    const auto found = std::ranges::find_if(views, [&](const View* view) { return id == view->id; });
    return found == views.end() ? nullptr : *found;
}

const View* leaderOf(const std::vector<const View*>& tabs, const Model* model) {
    for (const View* view : tabs)
        if (model != nullptr && view->leadsPane != nullptr && view->leadsPane(*model)) return view;
    return tabs.front();
}

}  // namespace

Arrangement arrange(const Scene& scene, const Model* model, const std::vector<const View*>& offered,
                    bool presenting) {
    Arrangement result;
    for (const View* view : offered) result.panes[static_cast<size_t>(view->slot)].tabs.push_back(view);
    auto& [main, lower, side, summary] = result.panes;
    const auto choose = [&](Placement& pane, const View* wanted, bool open) {
        if (open && !pane.tabs.empty())
            pane.current = wanted != nullptr ? wanted : leaderOf(pane.tabs, model);
    };
    choose(main, model != nullptr ? &mainViewOf(scene, *model) : among(offered, scene.mainView), true);
    // In front of a class, a pane that would only say that it is hidden takes no room.
    const auto open = [&](View::Slot slot, const Option<bool>& atTheDesk) {
        return presenting ? isCompanion(scene, slot) && !scene.answerHidden : scene.get(atTheDesk);
    };
    choose(lower, among(lower.tabs, scene.lowerView), open(View::Slot::Lower, lowerPaneOpen));
    choose(side, among(side.tabs, scene.sideView), open(View::Slot::Side, sidePanesOpen));
    choose(summary, nullptr, open(View::Slot::Summary, sidePanesOpen));

    if (main.current == nullptr || main.current->slot == View::Slot::Main) return result;
    Placement& home = result.panes[static_cast<size_t>(main.current->slot)];
    std::ranges::replace(home.tabs, main.current, main.tabs.front());
    if (home.current == main.current) home.current = main.tabs.front();
    main.tabs.push_back(main.current);
    return result;
}

void setOpen(Scene& scene, const Option<bool>& panes, bool open) {
    scene.options.remove(panes.key);
    if (!open) scene.set(panes, false);
}

void showView(Scene& scene, const View& view, bool large) {
    if (large || view.slot == View::Slot::Main) {
        scene.mainView = view.id;
        return;
    }
    if (view.slot == View::Slot::Lower) scene.lowerView = view.id;
    if (view.slot == View::Slot::Side) scene.sideView = view.id;
    setOpen(scene, view.slot == View::Slot::Lower ? lowerPaneOpen : sidePanesOpen, true);
}

}  // namespace retrato
