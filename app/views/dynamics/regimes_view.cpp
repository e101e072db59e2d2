#include <set>

#include "app/study/dynamics_results.h"
#include "app/text/dynamics_prose.h"
#include "app/text/messages.h"
#include "app/view/legend.h"
#include "app/views/dynamics/parameter_axes.h"

namespace retrato {
namespace {

const Option<QString> acrossOption{
    "regimes.x", {}, {"The parameter across the map of regimes", parameterNames}};
const Option<QString> upOption{"regimes.y", {}, {"The parameter up the map of regimes", parameterNames}};

struct Chart {
    RegimeMap map;
    std::pair<int, int> parameters;
    BifurcationSet set;
};

/// The commonest regimes keep their colours from one map to the next; the rest take what is free.
std::vector<Colour> coloursOf(const std::vector<LongRun>& regimes) {
    constexpr float opacity = 0.4F;
    const std::map<LongRun, int> usual{{{.diseaseFree = true}, 0}, {{.set = true}, 0},
                                       {{.equilibria = 1}, 1},     {{.set = true, .outbreak = true}, 1},
                                       {{.cycles = 1}, 2},         {{.equilibria = 1, .spiral = true}, 3}};
    std::set<int> taken;
    for (const LongRun& regime : regimes) {
        if (usual.contains(regime)) taken.insert(usual.at(regime));
    }
    std::vector<Colour> colours;
    int next = 3;
    for (const LongRun& regime : regimes) {
        if (regime == LongRun{}) {
            colours.push_back(Colour{Ink::Muted}.faded(opacity / 2));
            continue;
        }
        if (!usual.contains(regime)) {
            do ++next;
            while (next < 16 && taken.contains(next % 8));
        }
        colours.push_back(Colour::ofSeries(usual.contains(regime) ? usual.at(regime) : next).faded(opacity));
    }
    return colours;
}

/// The cell of a class that is farthest, in rows and columns, from any other, and how far that is.
std::pair<Point, double> heartOf(const Raster& raster, int wanted) {
    constexpr int probes = 16;
    const auto holdsAt = [&](double x, double y) {
        return x > 0 && x < 1 && y > 0 && y < 1 &&
               raster.classes[static_cast<int>(y * raster.rows) * raster.columns +
                              static_cast<int>(x * raster.columns)] == wanted;
    };
    std::pair<Point, double> best{{}, 0};
    for (int probe = 0; probe < probes * probes; ++probe) {
        const int row = probe / probes;
        const Point at{(probe % probes + 0.5) / probes, (row + 0.5) / probes};
        double room = 0;
        while (holdsAt(at.x - room, at.y - room / 2) && holdsAt(at.x + room, at.y - room / 2) &&
               holdsAt(at.x - room, at.y + room / 2) && holdsAt(at.x + room, at.y + room / 2)) {
            room += 0.01;
        }
        if (room > best.second) best = {{raster.window.x.at(at.x), raster.window.y.at(at.y)}, room};
    }
    return best;
}

void drawMap(Study& study, const RegimeMap& map, float opacity, Plot& plot) {
    constexpr double halfALetter = 0.006;  // of the width of a small plot
    const std::vector<Colour> colours = coloursOf(map.regimes);
    Cells cells{map.raster};
    for (const Colour colour : colours) cells.colours.push_back(colour.faded(opacity));
    plot.marks.emplace_back(std::move(cells));
    // Names stand on the larger regions as well, so that colour is not the only key.
    for (int k = 0; k < std::ssize(map.regimes); ++k) {
        const Formula name = tex::text(nameOf(map.regimes[k], study.system()));
        const auto [heart, room] = heartOf(map.raster, k + 1);
        if (room >= halfALetter * static_cast<double>(toPlainText(name).size())) {
            plot.marks.emplace_back(
                Label{heart, name, Colour{}.faded(opacity), Label::Placing::Centred, 0.9F});
        } else {
            plot.legend.push_back({name, {}, {}, colours[k]});
        }
    }
    if (map.threshold.empty()) return;
    plot.marks.emplace_back(Curve{map.threshold, {Colour{}.faded(opacity), 2}});
    plot.legend.push_back({tex::equals(tex::name("R_0"), tex::number(1.0)), Stroke{{}, 2}});
}

void drawBifurcationSet(const Chart& chart, Plot& plot) {
    using Kind = Bifurcation::Kind;
    for (const BifurcationCurve& curve : chart.set.curves) {
        if (curve.threshold && !chart.map.threshold.empty()) continue;
        const Stroke stroke =
            curve.kind == Kind::Fold ? Stroke{{Ink::Unstable}, 2}
            : curve.kind == Kind::Hopf || curve.kind == Kind::NeimarkSacker
                ? Stroke{{Ink::Stable}, 2, Dash::Dashed}
                : Stroke{{}, 1.6F, curve.kind == Kind::Transcritical ? Dash::Dotted : Dash::DashDot};
        plot.marks.emplace_back(Curve{curve.points, stroke});
        addOnce(plot.legend, {tex::text(nameOf(curve.kind)), stroke});
    }
    for (const CodimensionTwoPoint& point : chart.set.points) {
        plot.marks.emplace_back(Markers{{point.values}, Shape::Diamond, {}, 10});
        plot.marks.emplace_back(
            Label{.at = point.values, .text = tex::text(nameOf(point.kind)), .scale = 0.9F});
    }
}

Picture drawRegimes(Study& study) {
    const Model& model = study.model();
    const int across = chosenParameter(study, acrossOption, 0);
    const int other = across == 1 ? 0 : 1;
    const int asked = chosenParameter(study, upOption, other);
    const int up = asked == across ? other : asked;
    Picture picture{.controls = {parameterControl(study, acrossOption, Tr::tr("Across"), across),
                                 parameterControl(study, upOption, Tr::tr("Up"), up)}};
    Plot plot{.x = parameterAxis(study, across), .y = parameterAxis(study, up)};
    const Window window{plot.x.range, plot.y.range};
    const Latest<Chart> chart = study.slow<Chart>(
        "regimes", Key(unzoomedKey(study, {across, up}), window), Tr::tr("Map of regimes"),
        [system = unzoomedSystem(study), across, up, window](const SlowRun<Chart>& run) {
            // The curves wait for the first glimpse of the map.
            std::optional<BifurcationSet> set;
            if (system.model().isDriven()) set.emplace();
            const auto show = [&](RegimeMap part) {
                if (!set) {
                    run.show({part, {across, up}});
                    set = bifurcationCurves(system, across, up, window, run.control.quiet());
                }
                run.show({std::move(part), {across, up}, *set});
            };
            RegimeMap map = mapRegimes(system, across, up, window, show, run.control);
            if (!set) set = bifurcationCurves(system, across, up, window, run.control.quiet());
            return Chart{std::move(map), {across, up}, std::move(*set)};
        });
    if (!chart.error.isEmpty()) {
        picture.figure = messageFigure(chart.error);
        return picture;
    }
    if (chart.value != nullptr && chart.value->parameters == std::pair(across, up)) {
        drawMap(study, chart.value->map, chart.stale ? staleOpacity : 1, plot);
        if (!chart.stale) drawBifurcationSet(*chart.value, plot);
    }
    const Point present{study.system().parameters()[across], study.system().parameters()[up]};
    plot.marks.emplace_back(Markers{{present}, Shape::Disc, {Ink::Paper}, 15});
    plot.marks.emplace_back(Markers{{present}, Shape::Disc, {Ink::Accent}, 11});

    const std::string x = model.parameters[across].name;
    const std::string y = model.parameters[up].name;
    picture.figure = {{{std::move(plot)}},
                      Tr::tr("Map of which attractors exist, over %1 and %2.").arg(toQt(x), toQt(y))};
    picture.respond = [x, y, window](Scene& scene, const Gesture& gesture) {
        if (!pointsAt(gesture)) return;
        moveSlider(scene, x, window.x, gesture.at.x);
        moveSlider(scene, y, window.y, gesture.at.y);
    };
    return picture;
}

const Registered<View> regimesView({.order = 170,
                                    .id = "regimes",
                                    .title = [] { return Tr::tr("Regimes"); },
                                    .applies =
                                        [](const Model& model) {
                                            return model.parameters.size() > 1 && hasSteadyRules(model) &&
                                                   model.dimension() <= mostRegimeDimensions;
                                        },
                                    .draw = drawRegimes});

}  // namespace
}  // namespace retrato
