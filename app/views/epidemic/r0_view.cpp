#include <cmath>

#include "app/study/results.h"
#include "app/text/messages.h"
#include "app/view/view.h"
#include "app/views/epidemic/wording.h"
#include "core/epidemic/elasticities.h"
#include "core/epidemic/infections.h"

namespace retrato {
namespace {

using Style = Sheet::Style;

const Option<bool> inSymbols{"r0.symbols", false, {"Shows F and V in symbols"}};
constexpr int mostMatrixRows = 8;
constexpr size_t mostBars = 12;
constexpr size_t mostListed = 6;

Formula nameOf(const Model& model, int variable) { return tex::name(model.variables[variable].name); }

/// The flows as they are written where the model has flows, and otherwise the terms that were found.
Formula incidenceFormula(const Model& model, const Infections& infections, size_t row) {
    const int variable = infections.infected[row];
    Term sum{.kind = Term::Kind::Sum};
    for (const Flow& flow : model.flows) {
        const bool counts = flow.to == variable && flow.from >= 0 && !model.variables[flow.from].infected;
        if (counts && !model.variables[variable].incidence) sum.children.push_back(flow.written);
    }
    if (!sum.children.empty()) return tex::term(sum.children.size() == 1 ? sum.children.front() : sum);
    const std::optional<Term> term = toTerm(model, infections.graph, infections.incidence[row]);
    return term ? tex::term(*term) : tex::text(QStringLiteral("…"));
}

std::vector<Formula> newInfections(const ModelPtr& model) {
    const auto infections = infectionsOf(model);
    std::vector<Formula> lines;
    for (size_t row = 0; row < infections->infected.size(); ++row) {
        const Variable& variable = model->variables[infections->infected[row]];
        if (infections->incidence[row] == Graph::zero || variable.region > 0) continue;
        lines.push_back(
            tex::sentence(Tr::tr("New infections in %1: %2"),
                          {tex::name(variable.base), incidenceFormula(*model, *infections, row)}));
    }
    return lines;
}

Formula diseaseFreeLine(const Model& model, const NextGeneration& threshold) {
    std::vector<Formula> values;
    for (int i = 0; i < model.size(); ++i) {
        if (threshold.diseaseFree[i] == 0) continue;
        values.push_back(
            tex::equals(tex::name(model.variables[i].name + "*"), tex::number(threshold.diseaseFree[i])));
    }
    if (values.empty()) return tex::text(Tr::tr("At the disease-free state every variable is 0."));
    if (values.size() > mostListed) {
        values.resize(mostListed);
        values.push_back(tex::text(QStringLiteral("…")));
    }
    const QString sentence = threshold.populationGrowth != 0 ? Tr::tr("Disease-free, in proportion: %1")
                             : threshold.seasonal            ? Tr::tr("Disease-free as the period begins: %1")
                                                             : Tr::tr("Disease-free state: %1");
    return tex::sentence(sentence, {tex::list(values)});
}

Sheet resultSheet(Study& study) {
    const NextGeneration& threshold = nextGenerationOf(study);
    Sheet sheet;
    if (threshold.r0) {
        addLine(sheet, tex::equals(r0Symbol(), tex::number(*threshold.r0)), Style::Headline);
        const SymbolicR0* symbolic = symbolicR0Of(study);
        if (symbolic != nullptr && symbolic->formula)
            addLine(sheet, tex::equals(r0Symbol(), tex::term(*symbolic->formula)));
        for (const Formula& remark : r0Remarks(threshold, 3)) addLine(sheet, remark, Style::Small);
    } else {
        addLine(sheet, tex::text(describe(*threshold.fault)), Style::Warning);
    }
    addLine(sheet, {});
    const auto& lines = study.quick("new-infections", study.modelKey(),
                                    [&] { return newInfections(study.system().modelPtr()); });
    for (const Formula& line : lines) addLine(sheet, line);
    if (!threshold.diseaseFree.empty()) addLine(sheet, diseaseFreeLine(study.model(), threshold));
    for (const Diagnostic& warning : threshold.warnings)
        addLine(sheet, tex::text(describe(warning)), Style::Small);
    return sheet;
}

/// Writes matrices with the compartments' names along their edges.
class MatrixWriter {
public:
    MatrixWriter(Study& study, Sheet& sheet)
        : model_(study.model()),
          infected_(nextGenerationOf(study).infected),
          symbols_(study.scene().get(inSymbols)),
          sheet_(sheet) {}

    bool leftOutRows() const { return leftOutRows_; }

    void write(const Formula& title, const Matrix& values, const std::vector<Term>& terms = {}) {
        if (values.rows == 1) {
            const bool symbolic = !terms.empty() && terms.front().kind != Term::Kind::Number;
            return addLine(sheet_,
                           tex::equals(symbolic ? tex::equals(title, tex::term(terms.front())) : title,
                                       tex::number(values(0, 0))));
        }
        Sheet::Table table{.header = {title}};
        for (int i = 0; i < values.rows; ++i) {
            table.header.push_back(nameOf(model_, infected_[i]));
            if (values.rows > 2 && maxNorm(values.row(i)) == 0) {
                leftOutRows_ = true;
                continue;
            }
            std::vector<Formula>& row = table.rows.emplace_back(1, table.header.back());
            for (int j = 0; j < values.columns; ++j) {
                row.push_back(symbols_ && !terms.empty() ? tex::term(terms[i * values.columns + j])
                                                         : tex::number(values(i, j)));
            }
        }
        sheet_.blocks.emplace_back(std::move(table));
    }

private:
    const Model& model_;
    const std::vector<int>& infected_;
    bool symbols_;
    Sheet& sheet_;
    bool leftOutRows_ = false;
};

Sheet matrixSheet(Study& study) {
    const NextGeneration& threshold = nextGenerationOf(study);
    const SymbolicR0* symbolic = symbolicR0Of(study);
    const Formula k = tex::scripts(tex::name("FV"), {}, tex::number(-1.0));
    Sheet sheet;
    if (threshold.f.rows == 1) addLine(sheet, tex::text(Tr::tr("Next generation")), Style::Heading);
    MatrixWriter writer(study, sheet);
    writer.write(tex::name("F"), threshold.f, symbolic != nullptr ? symbolic->f : std::vector<Term>());
    writer.write(tex::name("V"), threshold.v, symbolic != nullptr ? symbolic->v : std::vector<Term>());
    if (threshold.k.rows > 0) writer.write(k, threshold.k);
    const auto note = [&](const QString& sentence) {
        addLine(sheet, tex::sentence(sentence, {tex::name("F"), tex::name("V"), tex::name("T")}),
                Style::Small);
    };
    if (threshold.f.rows == 1)
        note(Tr::tr("%1 is the rate at which one case infects, and %2 the rate at which it ends."));
    if (writer.leftOutRows()) note(Tr::tr("Rows of zeros are left out."));
    if (threshold.seasonal) note(Tr::tr("%1 and %2 are means over the period."));
    if (study.model().discrete) note(Tr::tr("In a map, %2 is the identity less the transitions %3."));
    return sheet;
}

Latest<Sensitivity> sensitivityOf(Study& study) {
    constexpr int mostLiveVariables = 100;
    const NextGeneration& threshold = nextGenerationOf(study);
    const System& system = study.system();
    if (!threshold.seasonal && system.size() <= mostLiveVariables) {
        return {&study.quick("r0-sensitivity", study.key(),
                             [&] { return sensitivityOf(system, threshold, study.control().quiet()); })};
    }
    return study.slow<Sensitivity>("r0-elasticities", study.key(), Tr::tr("Finding elasticities"),
                                   [system, threshold](const SlowRun<Sensitivity>& run) {
                                       return sensitivityOf(system, threshold, run.control);
                                   });
}

/// The largest parts, still in the model's order, so that bars do not swap places during a drag.
std::vector<Part> largest(std::vector<Part> parts, size_t count) {
    std::ranges::stable_sort(parts, std::greater(), [](const Part& part) { return std::abs(part.value); });
    parts.resize(std::min(parts.size(), count));
    std::ranges::sort(parts, {}, &Part::index);
    return parts;
}

Sheet sensitivitySheet(Study& study) {
    const Model& model = study.model();
    const NextGeneration& threshold = nextGenerationOf(study);
    const Latest<Sensitivity> found = sensitivityOf(study);
    Sheet sheet;
    if (found.value == nullptr) return sheet;
    const float opacity = found.stale ? 0.4F : 1;
    const auto& [routes, elasticities] = *found.value;
    const bool byRoute = routes.size() > 1 && !threshold.alternating;
    if (byRoute) {
        addLine(sheet,
                tex::text(routes.size() > mostListed ? Tr::tr("Largest shares by route")
                                                     : Tr::tr("Share of each route")),
                Style::Heading);
        Sheet::Bars bars;
        for (const auto& [variable, value] : largest(routes, mostListed)) {
            const Formula text =
                tex::number(value) + tex::text(" ") + tex::brackets(percentage(value / *threshold.r0, 2));
            bars.bars.push_back(
                {nameOf(model, variable), value, text, colourOf(model, variable).faded(opacity)});
        }
        sheet.blocks.emplace_back(std::move(bars));
    }
    if (elasticities.empty()) return sheet;
    addLine(
        sheet,
        tex::text(elasticities.size() > mostBars ? Tr::tr("Largest elasticities") : Tr::tr("Elasticities")),
        Style::Heading);
    Sheet::Bars bars;
    for (const auto& [parameter, value] : largest(elasticities, mostBars)) {
        const Formula text =
            (value > 0 ? Formula{Formula::Kind::Upright, "+"} : Formula()) + tex::number(value, 2);
        bars.bars.push_back({tex::name(model.parameters[parameter].name),
                             value,
                             text,
                             {value > 0 ? Ink::Unstable : Ink::Stable, 0, opacity}});
    }
    sheet.blocks.emplace_back(std::move(bars));
    addLine(sheet,
            tex::sentence(Tr::tr("The per cent by which %1 moves when a parameter rises by one per cent."),
                          {r0Symbol()}),
            Style::Small);
    return sheet;
}

Picture drawR0(Study& study) {
    const NextGeneration& threshold = nextGenerationOf(study);
    Picture picture;
    std::vector<Panel>& panels = picture.figure.panels;
    panels.push_back({resultSheet(study), 1.25F});
    if (threshold.f.rows > 0 && threshold.f.rows <= mostMatrixRows) {
        panels.push_back({matrixSheet(study), threshold.f.rows > 2 ? 1.35F : 0.95F});
    }
    if (threshold.r0 > 0) panels.push_back({sensitivitySheet(study)});
    picture.figure.description =
        threshold.r0 ? toPlainText(r0Equation(study, 3)) : describe(*threshold.fault);
    if (threshold.f.rows > 1 && symbolicR0Of(study) != nullptr) {
        picture.controls.push_back(ViewControl::of(ViewControl::Kind::Toggle, study.scene(), inSymbols,
                                                   Tr::tr("F and V in symbols")));
    }
    return picture;
}

const Registered<View> r0View(
    {.order = 130, .id = "r0", .title = [] { return Tr::tr("R₀"); }, .applies = hasInfected, .draw = drawR0});

}  // namespace
}  // namespace retrato
