#include <cmath>

#include "app/study/results.h"
#include "app/text/messages.h"
#include "app/views/epidemic/flow_layout.h"
#include "app/views/epidemic/wording.h"
#include "core/expression/evaluator.h"

namespace retrato {
namespace {

const Option<bool> withNumbers{
    "flows.numbers", false, {"Shows the flows and the compartments at the time cursor in numbers"}};
constexpr int mostBoxes = 60;

/// The diagram of one region's worth of flows, which stands for the sum over all regions.
struct Scheme {
    std::vector<int> variables;  ///< the first behind each box
    std::vector<int> boxOf;      ///< of each variable; −1 if it is no compartment
    std::vector<FlowArrow> arrows;
    std::vector<Formula> labels;
    std::vector<int> arrowOf;  ///< of each flow; −1 for travel
    FlowLayout layout;
};

/// An estimate, as a view is drawn before any font is at hand.
double widthOf(const Formula& formula) {
    using Kind = Formula::Kind;
    constexpr double letter = 8;
    double width =
        letter * static_cast<double>(formula.text.size()) * (formula.kind == Kind::Operator ? 2 : 1);
    for (size_t k = 0; k < formula.children.size(); ++k) {
        const double part =
            widthOf(formula.children[k]) * (formula.kind == Kind::Scripts && k > 0 ? 0.75 : 1);
        width = formula.kind == Kind::Fraction ? std::max(width, part) : width + part;
    }
    return width;
}

void findBoxes(const Model& model, Scheme& scheme) {
    std::map<std::string, int> boxes;
    for (int i = 0; i < model.size(); ++i) {
        const Variable& variable = model.variables[i];
        if (variable.compartment && boxes.try_emplace(variable.base, boxes.size()).second)
            scheme.variables.push_back(i);
        scheme.boxOf.push_back(variable.compartment ? boxes[variable.base] : -1);
    }
    if (boxes.size() > mostBoxes)
        throw Failure(Tr::tr("A flow diagram is drawn for up to %1 compartments.").arg(mostBoxes));
}

Scheme schemeOf(const Model& model) {
    Scheme scheme;
    findBoxes(model, scheme);
    std::map<std::pair<int, int>, int> arrows;
    std::vector<Term> rates;
    for (const Flow& flow : model.flows) {
        const FlowArrow arrow{flow.from < 0 ? -1 : scheme.boxOf[flow.from],
                              flow.to < 0 ? -1 : scheme.boxOf[flow.to]};
        if (flow.travel || arrow.from == arrow.to) {
            scheme.arrowOf.push_back(-1);
            continue;
        }
        const auto [found, added] = arrows.try_emplace({arrow.from, arrow.to}, arrows.size());
        if (added) {
            scheme.arrows.push_back(arrow);
            rates.push_back({.kind = Term::Kind::Sum});
        }
        scheme.arrowOf.push_back(found->second);
        if (model.variables[std::max(flow.from, flow.to)].region <= 0)
            rates[found->second].children.push_back(flow.written);
    }
    for (size_t k = 0; k < rates.size(); ++k) {
        scheme.labels.push_back(
            tex::term(rates[k].children.size() == 1 ? rates[k].children.front() : rates[k]));
        scheme.arrows[k].labelWidth = widthOf(scheme.labels.back());
    }
    scheme.layout = layOutFlows(static_cast<int>(scheme.variables.size()), scheme.arrows);
    return scheme;
}

Vector gathered(std::span<const double> values, const std::vector<int>& groups, size_t count) {
    Vector sums(count);
    for (size_t k = 0; k < values.size(); ++k) {
        if (groups[k] >= 0 && std::isfinite(values[k])) sums[groups[k]] += values[k];
    }
    return sums;
}

/// What passes along each arrow and sits in each box at the cursor, and the most of either on the orbit.
struct Traffic {
    Vector flows;
    Vector levels;
    double greatestFlow = 0;
    double greatestLevel = 0;
};

Traffic trafficOf(Study& study, const Scheme& scheme) {
    constexpr int samples = 80;
    std::vector<Expr> rates;
    for (const Flow& flow : study.model().flows) rates.push_back(flow.travel ? Graph::zero : flow.rate);
    Evaluator evaluate(study.system().compile(rates));
    const Orbit& orbit = selectedOrbit(study);
    Traffic traffic;
    Vector values(rates.size());
    const auto measure = [&](std::span<const double> state, double t) {
        evaluate(state.data(), t, values.data());
        traffic.flows = gathered(values, scheme.arrowOf, scheme.arrows.size());
        traffic.levels = gathered(state, scheme.boxOf, scheme.variables.size());
        traffic.greatestFlow = std::max(traffic.greatestFlow, maxNorm(traffic.flows));
        traffic.greatestLevel = std::max(traffic.greatestLevel, maxNorm(traffic.levels));
    };
    for (int point = 0; point < orbit.points(); point += 1 + orbit.points() / samples)
        measure(orbit.state(point), orbit.time(point));
    measure(orbit.at(momentOnView(study)), momentOnView(study));
    return traffic;
}

Diagram diagramOf(Study& study, const Scheme& scheme) {
    const Model& model = study.model();
    const Traffic traffic = trafficOf(study, scheme);
    const bool numbers = study.scene().get(withNumbers);
    Diagram diagram;
    for (size_t box = 0; box < scheme.variables.size(); ++box) {
        const Colour colour = colourOf(model, scheme.variables[box]);
        const Formula name = tex::name(model.variables[scheme.variables[box]].base);
        diagram.vertices.push_back(
            {.at = scheme.layout.boxes[box],
             .text = numbers ? tex::equals(name, tex::number(traffic.levels[box], 2)) : name,
             .colour = colour,
             .fill = colour.faded(0.04F + 0.36F * strength(traffic.levels[box], traffic.greatestLevel))});
    }
    for (size_t k = 0; k < scheme.arrows.size(); ++k) {
        const FlowArrow& arrow = scheme.arrows[k];
        const int outside = static_cast<int>(diagram.vertices.size());
        const bool open = arrow.from < 0 || arrow.to < 0;
        if (open) diagram.vertices.push_back({.at = scheme.layout.routes[k].outside, .hidden = true});
        const Stroke stroke{open ? Colour{Ink::Muted} : diagram.vertices[arrow.from].colour,
                            1 + 6 * strength(traffic.flows[k], traffic.greatestFlow),
                            traffic.flows[k] == 0 ? Dash::Dashed : Dash::Solid};
        diagram.arcs.push_back({.from = arrow.from < 0 ? outside : arrow.from,
                                .to = arrow.to < 0 ? outside : arrow.to,
                                .label = numbers ? tex::number(traffic.flows[k], 2) : scheme.labels[k],
                                .stroke = stroke,
                                .bend = scheme.layout.routes[k].bend});
    }
    return diagram;
}

Picture drawFlows(Study& study) {
    const Scheme& scheme =
        study.quick("flow-scheme", study.modelKey(), [&] { return schemeOf(study.model()); });
    const QString remark =
        study.model().regions.empty()
            ? Tr::tr("Thickness follows the flow at %1.")
            : Tr::tr("Thickness follows the flow in all regions together at %1; travel is not drawn.");
    Plot plot{
        .x = {.range = scheme.layout.extent.x}, .y = {.range = scheme.layout.extent.y}, .framed = false};
    plot.marks.emplace_back(diagramOf(study, scheme));
    plot.remarks.push_back(
        tex::sentence(remark, {tex::equals(tex::name("t"), tex::number(momentOnView(study)))}));
    // A low diagram keeps its proportions; a tall one is squeezed to fit rather than made narrow.
    constexpr double tallest = 170;
    plot.equalScales = plot.y.range.width() <= tallest;
    Picture picture;
    picture.figure.panels.push_back({std::move(plot)});
    picture.figure.description = Tr::tr("Flow diagram. Compartments: %1. Flows: %2.")
                                     .arg(scheme.variables.size())
                                     .arg(scheme.arrows.size());
    picture.controls.push_back(timeControl(study));
    picture.controls.push_back(
        ViewControl::of(ViewControl::Kind::Toggle, study.scene(), withNumbers, Tr::tr("Numbers")));
    return picture;
}

const Registered<View> flowsView({.order = 120,
                                  .id = "flows",
                                  .title = [] { return Tr::tr("Flows"); },
                                  .applies = [](const Model& model) { return !model.flows.empty(); },
                                  .draw = drawFlows});

}  // namespace
}  // namespace retrato
