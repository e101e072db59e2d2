#include <algorithm>

#include "app/layers/levels.h"
#include "app/study/dynamics_results.h"
#include "app/text/messages.h"
#include "app/text/portrait_prose.h"
#include "app/views/phase/plane_marks.h"

namespace retrato {
namespace {

const Option<QString> levelsText{
    "levels.function", {}, {"The function whose level curves are drawn, in place of the model's"}};

constexpr int levelCount = 8;
constexpr size_t mostSaddleLevels = 4;

using Levels = std::vector<std::pair<double, std::vector<Polyline>>>;

/// Covers a typed function of the plane, which may use the selected equilibrium.
Key functionKey(Study& study, const QString& text) {
    const Equilibrium* focus = equilibriumInFocus(study);
    return Key(planeKey(study), cursorTime(study), text, focus != nullptr ? focus->state : Vector());
}

/// Runs a layer whose typed function may be wrong, which must not take the rest of the picture away.
void drawOrExplain(Study& study, Plot& plot, const std::function<void()>& draw) {
    if (planeOf(study).isLine()) return;
    if (const QString refusal = refusalOf(draw); !refusal.isEmpty())
        plot.remarks.push_back(tex::text(refusal));
}

/// Shades the region by the sign of a function, and tells which signs it has: negative, positive.
std::pair<bool, bool> shadeSigns(const Raster& signs, const Formula& name, Plot& plot) {
    const Cells cells{
        signs, {Colour{Ink::Stable}.faded(shadeOpacity), Colour{Ink::Unstable}.faded(1.6F * shadeOpacity)}};
    const auto has = [&](int sign) {
        return std::ranges::find(signs.classes, sign + 1) != signs.classes.end();
    };
    for (const int sign : {0, 1}) {
        if (has(sign))
            plot.legend.push_back({.text = signStatement(name, sign == 1), .colour = cells.colours[sign]});
    }
    plot.marks.insert(plot.marks.begin(), cells);
    return {has(0), has(1)};
}

Levels findLevels(Study& study, const Function& ofState) {
    const Function function = onPlane(study, ofState);
    const Window window = windowOf(study);
    Vector values =
        spreadLevels(function, feasibleCells(planeOf(study).constraints(), window, 64, 64), levelCount);
    // The level through a saddle is the separatrix of a conserved quantity, so it replaces its neighbour.
    size_t saddles = 0;
    for (const Equilibrium& point : equilibriaOf(study).points) {
        const double value = ofState(point.state, cursorTime(study)).front();
        if (point.kind != Kind::Saddle || values.empty() || !std::isfinite(value) ||
            ++saddles > mostSaddleLevels)
            continue;
        *std::ranges::min_element(values, {}, [&](double level) { return std::abs(level - value); }) = value;
    }
    Levels levels;
    for (const double value : values)
        levels.emplace_back(value, levelCurves(function, value, window, study.control()).lines);
    return levels;
}

}  // namespace

void drawLevels(Study& study, const std::string& id, const QString& text, const Formula& name, Colour colour,
                Plot& plot) {
    const Levels& levels = study.quick(id, functionKey(study, text),
                                       [&] { return findLevels(study, readFunction(study, text).value); });
    const Stroke stroke{colour, 1.1F};
    for (size_t k = 0; k < levels.size(); ++k) {
        addCurves(study, levels[k].second, stroke, k % 2 == 1 ? tex::number(levels[k].first) : Formula(),
                  plot);
    }
    if (levels.empty()) {
        plot.remarks.push_back(
            tex::sentence(Tr::tr("%1 is constant or undefined here, so it has no level curves."), {name}));
    } else {
        plot.legend.push_back({tex::sentence(Tr::tr("levels of %1"), {name}), stroke, {}, colour});
    }
}

namespace {

void drawLevelsLayer(Study& study, Plot& plot, std::vector<ViewControl>& controls) {
    const QString typed = study.scene().get(levelsText).trimmed();
    QStringList texts;
    for (const StateFunction& level : study.model().levels) texts << toQt(toText(level.written));
    if (!typed.isEmpty()) texts = QStringList{typed};
    controls.push_back(functionControl(study.scene(), levelsText, Tr::tr("Levels of"), texts.value(0)));
    if (texts.isEmpty())
        plot.remarks.push_back(tex::text(Tr::tr("Type a function to see its level curves.")));
    for (int k = 0; k < texts.size(); ++k) {
        drawOrExplain(study, plot, [&] {
            const Formula name = tex::term(readFunction(study, texts[k]).written);
            drawLevels(study, "levels " + std::to_string(k), texts[k], name, Colour::ofSeries(2 + k), plot);
        });
    }
}

void drawLyapunovLevels(Study& study, Plot& plot, std::vector<ViewControl>& controls) {
    const QString text = lyapunovTextOf(study);
    controls.push_back(functionControl(study.scene(), lyapunovText, Tr::tr("Lyapunov V"), text));
    drawOrExplain(study, plot, [&] {
        const Raster& signs = study.quick("sign of V'", functionKey(study, text), [&] {
            const Function change = changeAlongOrbits(readFunction(study, text).value, study.system());
            return certainSignCells(onPlane(study, change), regionOf(study));
        });
        drawLevels(study, "levels of V", text, tex::name("V"), Colour::ofSeries(2), plot);
        const auto [falls, rises] = shadeSigns(
            signs, study.model().discrete ? tex::name("Δ") + tex::name("V") : tex::name("V'"), plot);
        const QString remark = rises   ? Tr::tr("%1 rises along orbits in part of this region.")
                               : falls ? Tr::tr("%1 does not rise along orbits at any sampled point.")
                                       : Tr::tr("%1 is constant along orbits at every sampled point.");
        plot.remarks.push_back(tex::sentence(remark, {tex::name("V")}));
    });
}

Formula regionSentence(Study& study) {
    const auto bounds = [](const StateAxis& axis, Range range) {
        return tex::number(range.low) + tex::op("<") + tex::name(axis.name) + tex::op("<") +
               tex::number(range.high);
    };
    const Plane& plane = planeOf(study);
    const Window window = windowOf(study);
    return tex::sentence(plane.constraints().outputs() > 0
                             ? Tr::tr("This holds in the feasible region within %1 and %2.")
                             : Tr::tr("This holds for cycles within %1 and %2."),
                         {bounds(plane.x(), window.x), bounds(plane.y(), window.y)});
}

void drawDulac(Study& study, Plot& plot, std::vector<ViewControl>& controls) {
    const QString text = dulacWeightOf(study);
    controls.push_back(functionControl(study.scene(), dulacWeight, Tr::tr("Dulac weight B"), text));
    drawOrExplain(study, plot, [&] {
        const Latest<DulacResult> result = dulacOf(study);
        const Raster& signs = study.quick("sign of the divergence", functionKey(study, text), [&] {
            const Function weight = onPlane(study, readFunction(study, text).value);
            return certainSignCells(weightedDivergence(weight, planeRateOf(study)), regionOf(study));
        });
        shadeSigns(signs,
                   Formula{Formula::Kind::Upright, "div"} + tex::brackets(tex::name("B") + tex::name("f")),
                   plot);
        const Formula weight = tex::equals(tex::name("B"), tex::term(readFunction(study, text).written));
        const bool known = result.value != nullptr && !result.stale;
        const DulacResult checked =
            known ? reconciledDulac(study, *result.value, presentCycles(study)) : DulacResult{};
        plot.remarks.push_back(
            tex::sentence(Tr::tr("Dulac's test with %1. %2"),
                          {weight, tex::text(known ? verdictOf(checked) : Tr::tr("Checking…"))}));
        if (checked.verdict == DulacResult::Verdict::NoCycles) plot.remarks.push_back(regionSentence(study));
    });
}

const Registered<Layer> dulacLayer({.order = 40,
                                    .id = "dulac",
                                    .title = [] { return Tr::tr("Bendixson–Dulac test"); },
                                    .applies = isPlanarFlow,
                                    .draw = drawDulac});

const Registered<Layer> levelsLayer({.order = 150,
                                     .id = "levels",
                                     .title = [] { return Tr::tr("Level curves"); },
                                     .applies = hasPlane,
                                     .draw = drawLevelsLayer});

const Registered<Layer> lyapunovLayer({.order = 160,
                                       .id = "lyapunov",
                                       .title = [] { return Tr::tr("Lyapunov function"); },
                                       .applies =
                                           [](const Model& model) {
                                               return hasPlane(model) && model.regions.empty() &&
                                                      isOrdinary(model);
                                           },
                                       .draw = drawLyapunovLevels});

}  // namespace
}  // namespace retrato
