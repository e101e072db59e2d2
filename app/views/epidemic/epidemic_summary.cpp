#include <cmath>

#include "app/study/dynamics_results.h"
#include "app/text/messages.h"
#include "app/view/view.h"
#include "app/views/epidemic/wording.h"
#include "core/epidemic/elasticities.h"
#include "core/model/tallies.h"

// What an epidemic adds to the summary and to the sliders.
namespace retrato {
namespace {

using Style = Sheet::Style;

/// R₀ this close to 1, or the infected this small a share of a state, are so within rounding.
constexpr double rounding = 1e-9;
/// Up to here a second search for equilibria keeps up with a drag.
constexpr int mostQuickDimensions = 6;

bool hasEndemicState(Study& study) {
    if (!study.model().regions.empty()) {
        const Latest<RegionalOutlook> outlook = regionalOutlookOf(study);
        return outlook.value != nullptr && !outlook.stale && outlook.value->endemic;
    }
    const std::vector<int>& infected = nextGenerationOf(study).infected;
    const auto endemic = [&](const Vector& state) {
        return std::ranges::all_of(infected, [&](int i) { return state[i] >= 0; }) &&
               std::ranges::any_of(infected, [&](int i) { return state[i] > rounding * maxNorm(state); });
    };
    if (std::ranges::any_of(equilibriaOf(study).points, endemic, &Equilibrium::state)) return true;
    // The endemic state may only have been zoomed out of view.
    const System& whole = unzoomedSystem(study);
    if (whole.values().ranges == study.scene().values.ranges || whole.dimension() > mostQuickDimensions)
        return false;
    return study.quick("endemic out of view", unzoomedKey(study, {}), [&] {
        const Equilibria found =
            findEquilibria(whole, searchBox(whole, study.control()), {.control = study.control()});
        return std::ranges::any_of(found.points, endemic, &Equilibrium::state);
    });
}

/// R₀ speaks only of a few cases. What follows them depends on whether there is an endemic state.
QString verdict(Study& study) {
    const NextGeneration& threshold = nextGenerationOf(study);
    const bool above = *threshold.r0 > 1;
    if (std::abs(*threshold.r0 - 1) < rounding) return Tr::tr("on the threshold");
    if (threshold.populationGrowth != 0)
        return above ? Tr::tr("the infected share grows") : Tr::tr("a small infected share fades");
    if (threshold.seasonal) return above ? Tr::tr("it can invade") : Tr::tr("a few cases die out");
    if (hasEndemicState(study)) return above ? Tr::tr("it persists") : Tr::tr("yet many cases may persist");
    if (above) return Tr::tr("an outbreak can start");
    return threshold.warnings.empty() ? Tr::tr("it dies out") : Tr::tr("a few cases die out");
}

void writeHeadline(Study& study, Sheet& sheet) {
    if (!hasInfected(study.model())) return;
    const NextGeneration& threshold = nextGenerationOf(study);
    if (threshold.fault) return addLine(sheet, tex::text(describe(*threshold.fault)), Style::Small);
    // Near the threshold, more digits show which side it is on.
    const double gap = std::abs(*threshold.r0 - 1);
    const int digits = gap < rounding || gap >= 0.01 ? 3 : 1 + static_cast<int>(std::ceil(-std::log10(gap)));
    const Formula equation = tex::equals(r0Symbol(), tex::number(*threshold.r0, digits));
    addLine(sheet, tex::sentence(Tr::tr("%1: %2"), {equation, tex::text(verdict(study))}), Style::Headline);
    for (const Formula& remark : r0Remarks(threshold, 3)) addLine(sheet, remark, Style::Small);
}

void writeOutbreak(Study& study, Sheet& sheet) {
    if (!hasInfected(study.model())) return;
    const int index = selectedOrbitIndex(study);
    const Outbreak& outbreak = outbreakOf(study, index);
    if (!(outbreak.peak > 0)) return;
    addLine(sheet, tex::text(Tr::tr("The outbreak on the selected orbit")), Style::Heading);
    for (const Formula& line : outbreakLines(study, index, 3)) addLine(sheet, line);
    for (const Diagnostic& warning : outbreak.warnings)
        addLine(sheet, tex::text(describe(warning)), Style::Small);
}

void writeTallies(Study& study, Sheet& sheet) {
    std::vector<Formula> names;
    for (const int tally : study.quick("tallies", study.modelKey(), [&] { return talliesOf(study.model()); }))
        names.push_back(tex::name(study.model().variables[tally].name));
    if (names.empty() || !study.model().regions.empty()) return;
    addLine(
        sheet,
        tex::sentence(Tr::tr("At an equilibrium, running counts may still grow: %1."), {tex::list(names)}),
        Style::Small);
}

struct Slider {
    int parameter = 0;
    Range range;
};

std::vector<Slider> slidersOf(Study& study) {
    // With more than this, only the parameters that all regions share get a tick.
    constexpr size_t mostSliders = 24;
    const std::vector<Parameter>& parameters = study.model().parameters;
    const std::map<std::string, Range>& ranges = study.scene().values.ranges;
    std::vector<Slider> sliders;
    for (int p = 0; p < std::ssize(parameters) && sliders.size() < mostSliders; ++p) {
        if (parameters.size() > mostSliders && parameters[p].region >= 0) continue;
        const auto edited = ranges.find(parameters[p].name);
        sliders.push_back({p, edited == ranges.end() ? parameters[p].range : edited->second});
    }
    return sliders;
}

/// `r0` takes a parameter and its value.
std::vector<SliderTick> ticksOn(const Model& model, const std::vector<Slider>& sliders, int intervals,
                                const std::function<double(int, double)>& r0, const Control& control) {
    std::vector<SliderTick> ticks;
    for (size_t k = 0; k < sliders.size(); ++k) {
        control.progress(static_cast<double>(k) / static_cast<double>(sliders.size()));
        const int parameter = sliders[k].parameter;
        for (const double value :
             crossingsOfOne([&](double at) { return r0(parameter, at); }, sliders[k].range, intervals)) {
            ticks.push_back({model.parameters[parameter].name, value, Tr::tr("R₀ = 1")});
        }
    }
    return ticks;
}

/// A formula is quick enough to move the ticks during a drag, unless it holds starting values that
/// themselves move with a parameter.
const SymbolicR0* formulaForTicks(Study& study) {
    const SymbolicR0* symbolic = symbolicR0Of(study);
    const Model& model = study.model();
    const bool startsMove = std::ranges::any_of(model.variables, [&](const Variable& variable) {
        return variable.start && model.graph.uses(*variable.start, Op::Parameter);
    });
    return symbolic != nullptr && (!symbolic->dependsOnStart || !startsMove) ? symbolic : nullptr;
}

std::vector<SliderTick> findTicks(Study& study) {
    if (!hasInfected(study.model())) return {};
    const System& system = study.system();
    const std::vector<Slider> sliders = slidersOf(study);
    Key key = study.key();
    for (const Slider& slider : sliders) key = Key(key, slider.range);
    if (const SymbolicR0* symbolic = formulaForTicks(study)) {
        const Vector& diseaseFree = nextGenerationOf(study).diseaseFree;
        const auto r0 = [&](int parameter, double value) {
            Vector parameters = system.parameters();
            parameters[parameter] = value;
            return symbolic->evaluate(parameters, system.start(), diseaseFree);
        };
        return study.quick("r0-ticks", key, [&] { return ticksOn(study.model(), sliders, 8, r0, {}); });
    }
    using Ticks = std::vector<SliderTick>;
    const Latest<Ticks> found = study.slow<Ticks>(
        "r0-thresholds", key, Tr::tr("Finding where R₀ = 1"), [system, sliders](const SlowRun<Ticks>& run) {
            const auto r0 = [&](int parameter, double value) {
                run.control.check();
                return reproductionNumberWith(system, parameter, value);
            };
            return ticksOn(system.model(), sliders, 8, r0, run.control);
        });
    if (found.value == nullptr) return {};
    // A parameter's own ticks stay where they are while it alone is dragged, so old ones are kept.
    return *found.value;
}

const Registered<SummaryPart> headlinePart({.order = 100, .write = writeHeadline});
const Registered<SummaryPart> talliesPart({.order = 240, .write = writeTallies});
const Registered<SummaryPart> outbreakPart({.order = 250, .write = writeOutbreak});
const Registered<TickSource> thresholdTicks({.order = 100, .find = findTicks});

}  // namespace
}  // namespace retrato
