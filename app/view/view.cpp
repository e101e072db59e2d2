#include "app/view/view.h"

namespace retrato {

const View* findView(const QString& id) {
    const std::vector<View>& views = Registered<View>::all();
    const auto found =
        std::ranges::find_if(views, [&](const View& view) { return id == QLatin1String(view.id); });
    return found == views.end() ? nullptr : &*found;
}

bool isOn(const Layer& layer, const Scene& scene) { return scene.layers.value(layer.id, layer.byDefault); }

void addLine(Sheet& sheet, Formula text, Sheet::Style style) {
    sheet.blocks.emplace_back(Sheet::Line{.text = std::move(text), .style = style});
}

Figure messageFigure(const QString& message) {
    Sheet sheet;
    sheet.blocks.emplace_back(Sheet::Line{.text = tex::text(message), .colour = {Ink::Muted}});
    return {{{std::move(sheet)}}, message};
}

}  // namespace retrato
