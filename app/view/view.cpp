#include "app/view/view.h"

namespace retrato {

const View* findView(const QString& id) {
    const std::vector<View>& views = Registered<View>::all();
    const auto found =
        std::ranges::find_if(views, [&](const View& view) { return id == QLatin1String(view.id); });
    return found == views.end() ? nullptr : &*found;
}

bool appliesTo(const View& view, const Model& model) {
    return view.applies == nullptr || view.applies(model);
}

const View& mainViewOf(const Scene& scene, const Model& model) {
    if (const View* chosen = findView(scene.mainView); chosen != nullptr && appliesTo(*chosen, model))
        return *chosen;
    for (const View& view : Registered<View>::all()) {
        if (view.opensFirst != nullptr && appliesTo(view, model) && view.opensFirst(model)) return view;
    }
    return Registered<View>::all().front();
}

bool isOn(const Layer& layer, const Scene& scene, const Model& model) {
    return scene.layers.value(layer.id,
                              layer.opensWith != nullptr ? layer.opensWith(model) : layer.byDefault);
}

void addLine(Sheet& sheet, Formula text, Sheet::Style style) {
    sheet.blocks.emplace_back(Sheet::Line{.text = std::move(text), .style = style});
}

Figure messageFigure(const QString& message) {
    Sheet sheet;
    sheet.blocks.emplace_back(Sheet::Line{.text = tex::text(message), .colour = {Ink::Muted}});
    return {{{std::move(sheet)}}, message};
}

}  // namespace retrato
