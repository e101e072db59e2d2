#include "app/text/messages.h"
#include "app/views/data/data_view.h"
#include "core/data/growth.h"
#include "core/epidemic/next_generation.h"

namespace retrato {
namespace {

const Option<double> firstDay{"data.from", NAN, {"The first time that the growth rate uses"}};
const Option<double> lastDay{"data.to", NAN, {"The last time that the growth rate uses"}};
const Option<QString> adjusted{
    "data.adjust",
    {},
    {"The parameter that is set to give the observed growth; by default the first that can", parameterNames}};

/// Keeps the search for a default quick where every region has parameters of its own.
constexpr int mostTried = 8;
constexpr int mostInfected = 60;

/// Until days are chosen: the positive counts that lead up to the peak, or all if that leaves too few.
Range usualDays(const Series& series) {
    const size_t peak = std::ranges::max_element(series.values) - series.values.begin();
    size_t first = peak;
    while (first > 0 && series.values[first - 1] > 0) --first;
    if (peak - first + 1 < fewestGrowthPoints) return {series.times.front(), series.times.back()};
    return {series.times[first], series.times[peak]};
}

Range chosenDays(const Scene& scene, const Series& series) {
    const Range usual = usualDays(series);
    const auto either = [&](const Option<double>& day, double otherwise) {
        return std::isnan(scene.get(day)) ? otherwise : scene.get(day);
    };
    return {either(firstDay, usual.low), either(lastDay, usual.high)};
}

/// The model made to grow like the data.
struct Calibration {
    std::string parameter;
    Values found;
    std::optional<double> r0;
    QString failure;
};

void calibrateStart(const System& fitted, const std::string& target, const Growth& growth,
                    Calibration& result) {
    const int variable = fitted.model().variableIndex(target);
    if (variable < 0) return;
    const std::string& name = fitted.model().variables[variable].name;
    Values values = fitted.values();
    values.starts[name] = growth.at(fitted.timeSpan().low);
    // Counts cannot start a model of fractions; its rate is still worth applying.
    if (failureOf([&] { System(fitted.modelPtr(), values); }).isEmpty())
        result.found.starts[name] = values.starts[name];
}

Calibration calibrate(const System& system, const QString& wanted, const std::string& target,
                      const Growth& growth) {
    const Model& model = system.model();
    const bool feasible = hasFixedField(system) && model.infected().size() <= mostInfected;
    const std::optional<Vector> diseaseFree = feasible ? diseaseFreeState(system) : std::nullopt;
    Calibration result;
    if (!diseaseFree) return result;
    const int chosen = model.parameterIndex(wanted.toStdString());
    const int end = chosen >= 0 ? chosen + 1 : std::min<int>(mostTried, model.parameters.size());
    for (int parameter = std::max(chosen, 0); parameter < end && result.found.parameters.empty();
         ++parameter) {
        result.parameter = model.parameters[parameter].name;
        result.failure = failureOf([&] {
            const double value = parameterForGrowth(system, *diseaseFree, parameter, growth.rate);
            const System fitted = system.withParameter(parameter, value);
            result.r0 = reproductionNumber(fitted);
            result.found.parameters[result.parameter] = value;
            calibrateStart(fitted, target, growth, result);
        });
    }
    return result;
}

Plot growthPlot(Study& study, const Match& column, Range days, const std::optional<Growth>& growth) {
    const Colour colour = colourOfTarget(study.model(), column.target);
    Plot plot{.x = timeAxis(study.scene()),
              .y = {.label = column.series.name.empty() ? targetLabel(study.model(), column.target)
                                                        : tex::text(toQt(column.series.name)),
                    .logarithmic = true},
              .hint = tex::text(Tr::tr("Drag to choose the days"))};
    Polyline used;
    Polyline others;
    for (const Point& point : pointsOf(column.series))
        if (point.y > 0) (days.contains(point.x) ? used : others).push_back(point);
    if (growth) {
        const auto on = [&](double time) { return Point{time, growth->at(time)}; };
        plot.marks.emplace_back(Curve{{on(used.front().x), on(used.back().x)}, {{Ink::Text}, 1.6F}});
    }
    addPoints(plot, others, {Ink::Muted, 0, 0.6F});
    addPoints(plot, used, colour);
    frameMarks(plot);
    const Range y = plot.y.range;
    const Area band{{{{days.low, y.low}, {days.high, y.low}, {days.high, y.high}, {days.low, y.high}}},
                    colour.faded(0.08F)};
    plot.marks.insert(plot.marks.begin(), band);
    return plot;
}

void writeGrowth(Sheet& sheet, const Growth& growth) {
    const Formula law = tex::number(growth.at(0), 4) + tex::op("·") +
                        tex::scripts(tex::name("e"), {}, tex::number(growth.rate, 4) + tex::name("t"));
    if (std::isnormal(growth.at(0))) addLine(sheet, law, Sheet::Style::Heading);
    addLine(sheet, tex::sentence(Tr::tr("rate %1,  %2"),
                                 {withError(growth.rate, growth.rateError),
                                  tex::equals(tex::scripts(tex::name("R"), {}, tex::number(2.0)),
                                              tex::number(growth.r2, 4))}));
    if (growth.rate == 0) return;
    addLine(sheet, tex::sentence(growth.rate > 0 ? Tr::tr("doubling time %1") : Tr::tr("halving time %1"),
                                 {tex::number(std::abs(growth.doublingTime()))}));
}

void writeCalibration(Sheet& sheet, const Calibration& result) {
    if (!result.failure.isEmpty()) return addLine(sheet, tex::text(result.failure), Sheet::Style::Warning);
    if (result.found.parameters.empty())
        return addLine(
            sheet,
            tex::text(Tr::tr(
                "β and R₀ need a model with infected compartments, a disease-free state and no seasons.")),
            Sheet::Style::Small);
    std::vector<Formula> results{tex::equals(tex::name(result.parameter),
                                             tex::number(result.found.parameters.at(result.parameter), 4))};
    if (result.r0) results.push_back(tex::equals(tex::name("R_0"), tex::number(*result.r0)));
    addLine(sheet, tex::list(results), Sheet::Style::Heading);
}

ViewControl adjustControl(Study& study, const Calibration& result) {
    ViewControl viewControl =
        ViewControl::of(ViewControl::Kind::Choice, study.scene(), adjusted, Tr::tr("sets"));
    viewControl.tip = Tr::tr("The parameter that is set to make the model grow at this rate");
    viewControl.value = toQt(result.parameter);
    for (const Parameter& parameter : study.model().parameters)
        viewControl.items.push_back({toQt(parameter.name), toQt(parameter.name)});
    return viewControl;
}

void chooseDays(Scene& scene, const Gesture& gesture, const Vector& times) {
    const bool dragged = gesture.kind == Gesture::Kind::Drag || gesture.kind == Gesture::Kind::Drop;
    if (!dragged || gesture.panel != 0) return;
    const auto nearest = [&](double x) {
        return std::ranges::min(times, {}, [x](double time) { return std::abs(time - x); });
    };
    scene.set(firstDay, nearest(std::min(gesture.from.x, gesture.at.x)));
    scene.set(lastDay, nearest(std::max(gesture.from.x, gesture.at.x)));
}

}  // namespace

void drawGrowth(Study& study, const Match& column, Picture& picture) {
    const Scene& scene = study.scene();
    const Vector& times = column.series.times;
    if (times.empty()) throw Failure(Tr::tr("No point lies between “From” and “To”."));
    const Range days = chosenDays(scene, column.series);
    picture.controls.push_back(timeControl(scene, firstDay, Tr::tr("from"), days.low, times, &Range::low));
    picture.controls.push_back(timeControl(scene, lastDay, Tr::tr("to"), days.high, times, &Range::high));
    picture.respond = [times](Scene& changed, const Gesture& gesture) {
        chooseDays(changed, gesture, times);
    };

    std::optional<Growth> growth;
    QString description = failureOf([&] { growth = earlyGrowth(column.series, days, timeScaleOf(scene)); });
    Sheet sheet;
    if (growth) {
        const Calibration& result = study.quick(
            "calibration", Key(study.key(), growth->rate, growth->logA, column.target, scene.get(adjusted)),
            [&] { return calibrate(study.system(), scene.get(adjusted), column.target, *growth); });
        writeGrowth(sheet, *growth);
        writeCalibration(sheet, result);
        for (const Diagnostic& warning : growth->warnings)
            addLine(sheet, tex::text(describe(warning)), Sheet::Style::Small);
        if (!scene.get(dataFirstDate).isEmpty())
            addLine(sheet, tex::text(Tr::tr("Day 1 is %1.").arg(scene.get(dataFirstDate))),
                    Sheet::Style::Small);
        if (!result.found.parameters.empty())
            picture.controls.push_back(
                applyControl(result.found, Tr::tr("Make the model grow like the data")));
        if (!result.parameter.empty()) picture.controls.push_back(adjustControl(study, result));
        description = Tr::tr("Counts on a logarithmic scale. Their growth rate is %1.")
                          .arg(toPlainText(tex::number(growth->rate)));
    } else {
        addLine(sheet, tex::text(description), Sheet::Style::Warning);
    }
    addSource(sheet, scene);
    picture.figure = {{{growthPlot(study, column, days, growth), 1.6F}, {std::move(sheet)}}, description};
}

}  // namespace retrato
