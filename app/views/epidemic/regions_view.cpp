#include <cmath>
#include <numbers>
#include <set>

#include "app/study/results.h"
#include "app/text/messages.h"
#include "app/view/view.h"
#include "app/views/epidemic/region_controls.h"
#include "app/views/epidemic/region_edits.h"
#include "app/views/epidemic/wording.h"

namespace retrato {
namespace {

using Style = Sheet::Style;

constexpr size_t mostLabelledLinks = 8;
constexpr size_t mostLabelledRegions = 30;
/// Beyond this only the busiest links are drawn.
constexpr size_t mostDrawnLinks = 1500;
/// A page cannot scroll.
constexpr size_t mostPrintedRows = 20;
constexpr Colour infection{Ink::Unstable};

/// Back and forth along the rows of a grid, which gives each of many regions room to be seen.
Point placeInGrid(size_t region, size_t count) {
    const auto columns = static_cast<size_t>(std::ceil(std::sqrt(1.6 * static_cast<double>(count))));
    const size_t row = region / columns;
    const size_t lastRow = (count - 1) / columns;
    const size_t column = row % 2 == 0 ? region % columns : columns - 1 - region % columns;
    const Range side{-1.2, 1.2};
    return {side.at(static_cast<double>(column) / static_cast<double>(columns - 1)),
            -side.at(static_cast<double>(row) / static_cast<double>(lastRow))};
}

/// Round a ring in the written order, so that a region stays where it is while links come and go.
Point placeOf(size_t region, size_t count) {
    if (count == 1) return {};
    if (count > mostLabelledRegions) return placeInGrid(region, count);
    const double turn = 2 * std::numbers::pi / static_cast<double>(count);
    const double angle = (count == 2 ? std::numbers::pi : std::numbers::pi / 2 + turn / 2) -
                         turn * static_cast<double>(region);
    // A triangle does not reach round its circle, and is stretched to fill the same space.
    if (count == 3)
        return {std::cos(angle) / std::cos(std::numbers::pi / 6), std::sin(angle) > 0 ? 0.85 : -1};
    return {std::cos(angle), std::sin(angle)};
}

/// Each region's population and prevalence at the cursor, and the greatest of either on the orbit.
struct Census {
    Vector heads;
    Vector prevalence;
    double mostHeads = 0;
    double mostPrevalence = 0;
};

Census censusOf(Study& study) {
    constexpr int samples = 80;
    const Orbit& orbit = selectedOrbit(study);
    Census census;
    const auto count = [&](std::span<const double> state) {
        census.heads = regionalPopulations(study.model(), state);
        census.prevalence = regionalInfected(study.model(), state);
        for (size_t k = 0; k < census.heads.size(); ++k) {
            census.prevalence[k] = census.heads[k] > 0 ? census.prevalence[k] / census.heads[k] : 0;
        }
        census.mostHeads = std::max(census.mostHeads, maxNorm(census.heads));
        census.mostPrevalence = std::max(census.mostPrevalence, maxNorm(census.prevalence));
    };
    for (int point = 0; point < orbit.points(); point += 1 + orbit.points() / samples)
        count(orbit.state(point));
    count(orbit.at(momentOnView(study)));
    return census;
}

void addVertices(Study& study, const Census& census, Diagram& diagram) {
    const std::vector<std::string>& names = study.model().regions;
    const Handle selected = selectionOf(study);
    const auto count = static_cast<float>(names.size());
    const float largest =
        names.size() > mostLabelledRegions ? 115 / std::sqrt(count) : std::min(230 / count, 27.0F);
    for (size_t k = 0; k < names.size(); ++k) {
        const Handle handle{regionHandle, static_cast<int>(k)};
        const bool labelled = names.size() <= mostLabelledRegions || handle == selected;
        diagram.vertices.push_back(
            {.at = placeOf(k, names.size()),
             .text = labelled ? tex::text(toQt(names[k])) : Formula(),
             .colour = handle == selected ? Colour{Ink::Accent} : Colour{Ink::Muted, 0, labelled ? 1 : 0.35F},
             .fill = infection.faded(0.9F * strength(census.prevalence[k], census.mostPrevalence)),
             .radius = largest * std::max(0.3F, strength(census.heads[k], census.mostHeads)),
             .handle = handle});
    }
}

void addArcs(Study& study, Diagram& diagram) {
    const std::vector<Link>& links = writtenLinksOf(study);
    const Handle selected = selectionOf(study);
    const bool stopped = mobilityOf(study).links.empty() && !study.model().grouped;
    const bool crowded = study.model().regions.size() > mostLabelledRegions;
    std::set<std::pair<int, int>> ends;
    Vector rates;
    for (const Link& link : links) {
        ends.emplace(link.from, link.to);
        rates.push_back(link.rate);
    }
    std::ranges::sort(rates, std::greater());
    for (int k = 0; k < std::ssize(links) && diagram.arcs.size() < mostDrawnLinks; ++k) {
        const Link& link = links[k];
        if (rates.size() > mostDrawnLinks && link.rate < rates[mostDrawnLinks - 1]) continue;
        const Handle handle{linkHandle, k};
        const float width = crowded ? 1
                                    : 1 + (links.size() <= mostLabelledLinks ? 1.6F : 0.6F) *
                                              strength(link.rate, rates.front());
        const Colour colour = handle == selected ? Colour{Ink::Accent}
                                                 : Colour{Ink::Muted, 0,
                                                          crowded                            ? 0.25F
                                                          : links.size() > mostLabelledLinks ? 0.5F
                                                                                             : 1};
        diagram.arcs.push_back(
            {.from = link.from,
             .to = link.to,
             .label =
                 links.size() <= mostLabelledLinks || handle == selected ? tex::number(link.rate) : Formula(),
             .stroke = {colour, handle == selected ? width + 1 : width, stopped ? Dash::Dashed : Dash::Solid},
             .bend = ends.contains({link.to, link.from}) ? 0.09F : 0,
             .handle = handle});
    }
}

Plot graphOf(Study& study) {
    const Census census = censusOf(study);
    Diagram diagram;
    addVertices(study, census, diagram);
    addArcs(study, diagram);
    Plot plot{.x = {.range = {-1.3, 1.3}}, .y = {.range = {-1.35, 1.35}}, .framed = false};
    const Handle selected = selectionOf(study);
    if (selected.kind == regionHandle) {
        const Diagram::Vertex& vertex = diagram.vertices[selected.index];
        plot.marks.emplace_back(
            Markers{.at = {vertex.at}, .colour = {Ink::Accent, 0, 0.25F}, .size = 2 * vertex.radius + 12});
    }
    if (const Polyline line = linkBeingDrawn(study.scene()); !line.empty()) {
        plot.marks.emplace_back(
            Curve{.points = line, .stroke = {{Ink::Accent}, 2, Dash::Dashed}, .arrowheads = true});
    }
    plot.marks.emplace_back(std::move(diagram));
    const Formula moment = tex::equals(tex::name("t"), tex::number(momentOnView(study)));
    // On screen the time is beside its slider.
    const QString key = !hasInfected(study.model()) ? Tr::tr("Size: population at %1.")
                        : study.live()              ? Tr::tr("Size: population. Colour: prevalence, to %2.")
                                       : Tr::tr("At %1. Size: population. Colour: prevalence, to %2.");
    plot.remarks.push_back(tex::sentence(key, {moment, percentage(census.mostPrevalence, 2)}));
    if (writtenLinksOf(study).size() > mostDrawnLinks) {
        plot.remarks.push_back(tex::text(Tr::tr("Only the %1 busiest arcs are drawn.").arg(mostDrawnLinks)));
    }
    if (mobilityOf(study).links.empty() && !study.model().grouped)
        plot.hint = tex::text(Tr::tr("Drag from one region to another to draw an arc"));
    return plot;
}

/// The network's R₀, between those of the regions that stay inhabited wherever that holds.
Formula boundedR0(double r0, const RegionalOutlook* outlook) {
    constexpr double rounding = 1e-9;
    const Formula equation = tex::equals(r0Symbol(), tex::number(r0));
    Vector own;
    for (size_t k = 0; outlook != nullptr && k < outlook->isolated.size(); ++k) {
        if (outlook->isolated[k] && outlook->fates[k] != Fate::Empty) own.push_back(*outlook->isolated[k]);
    }
    if (own.size() < 2) return tex::sentence(Tr::tr("Network: %1"), {equation});
    const Range bounds{std::ranges::min(own), std::ranges::max(own)};
    const QString sentence = bounds.contains(r0, rounding * r0)
                                 ? Tr::tr("Network: %1, between %2 and %3")
                                 : Tr::tr("Network: %1; the regions' own run from %2 to %3");
    return tex::sentence(sentence, {equation, tex::number(bounds.low), tex::number(bounds.high)});
}

Sheet::Table outlookTable(const Model& model, const RegionalOutlook& outlook) {
    const bool epidemic = hasInfected(model);
    const Vector infected = regionalInfected(model, outlook.endemic.value_or(Vector(model.size())));
    Sheet::Table table{.header = {tex::text(Tr::tr("Region")), tex::text(Tr::tr("Settles at"))}};
    if (epidemic) {
        table.header.push_back(tex::sentence(Tr::tr("Own %1"), {r0Symbol()}));
        table.header.push_back(tex::text(Tr::tr("Ends up")));
        table.header.push_back(tex::text(Tr::tr("Infected")));
    }
    for (size_t k = 0; k < model.regions.size(); ++k) {
        table.rows.push_back({tex::text(toQt(model.regions[k])), tex::number(outlook.settled[k], 4)});
        if (!epidemic) continue;
        const Fate fate = outlook.fates[k];
        table.rows.back().push_back(tex::number(outlook.isolated[k].value_or(NAN)));
        table.rows.back().push_back(tex::text(nameOf(fate)));
        table.rows.back().push_back(tex::number(fate == Fate::Endemic   ? infected[k]
                                                : fate == Fate::Unknown ? NAN
                                                                        : 0));
    }
    return table;
}

void addEquilibria(Sheet& sheet, const Model& model, const RegionalOutlook& outlook, int region) {
    const auto describeState = [&](const QString& sentence, const std::optional<Vector>& state) {
        if (!state || outlook.fates[region] == Fate::Empty) return;
        std::vector<Formula> values;
        for (int i = 0; i < model.size(); ++i) {
            const Variable& variable = model.variables[i];
            if (variable.region == region)
                values.push_back(tex::equals(tex::name(variable.base), tex::number((*state)[i])));
        }
        addLine(sheet, tex::sentence(sentence, {tex::text(toQt(model.regions[region])), tex::list(values)}));
    };
    describeState(Tr::tr("Disease-free state in %1: %2"), outlook.diseaseFree);
    describeState(Tr::tr("Endemic state in %1: %2"), outlook.endemic);
}

/// Each group's row of the contact matrix, and how the outbreak treats it.
Sheet groupsSheet(Study& study) {
    const Model& model = study.model();
    const Orbit& orbit = selectedOrbit(study);
    Sheet sheet;
    if (const auto r0 = nextGenerationOf(study).r0)
        addLine(sheet, tex::equals(r0Symbol(), tex::number(*r0)), Style::Heading);
    const ParameterMatrix* contacts = model.regions.size() <= mostLabelledLinks ? contactsOf(model) : nullptr;
    Vector peaks(model.regions.size());
    for (int point = 0; point < orbit.points(); ++point) {
        const Vector heads = regionalPopulations(model, orbit.state(point));
        const Vector infected = regionalInfected(model, orbit.state(point));
        for (size_t k = 0; k < peaks.size(); ++k)
            peaks[k] = std::max(peaks[k], heads[k] > 0 ? infected[k] / heads[k] : 0);
    }
    Sheet::Table table{.header = {tex::text(Tr::tr("Group"))}};
    const Vector heads = regionalPopulations(model, orbit.state(0));
    for (int k = 0; k < std::ssize(model.regions); ++k) {
        if (contacts != nullptr) table.header.push_back(tex::text("→ " + toQt(model.regions[k])));
        std::vector<Formula>& row = table.rows.emplace_back(1, tex::text(toQt(model.regions[k])));
        for (int other = 0; contacts != nullptr && other < contacts->columns; ++other)
            row.push_back(tex::number(contactRate(study.system(), k, other)));
        row.push_back(tex::number(heads[k], 4));
        if (hasInfected(model)) row.push_back(percentage(peaks[k], 2));
    }
    table.header.push_back(tex::text(Tr::tr("Size")));
    if (hasInfected(model)) table.header.push_back(tex::text(Tr::tr("Peak")));
    sheet.blocks.emplace_back(std::move(table));
    if (contacts != nullptr)
        addLine(sheet,
                tex::sentence(Tr::tr("An arrow is an entry of %1: the contacts of one group with another."),
                              {tex::name(contacts->name)}),
                Style::Small);
    return sheet;
}

Sheet sheetOf(Study& study) {
    if (study.model().grouped) return groupsSheet(study);
    const Model& model = study.model();
    const Latest<RegionalOutlook> outlook = regionalOutlookOf(study);
    const NextGeneration& threshold = nextGenerationOf(study);
    Sheet sheet;
    if (threshold.r0)
        addLine(sheet, boundedR0(*threshold.r0, outlook.stale ? nullptr : outlook.value), Style::Heading);
    Formula structure;
    for (const Formula& line : networkLines(model, mobilityOf(study)))
        structure = structure.empty() ? line : structure + tex::text(" ") + line;
    addLine(sheet, structure);
    if (outlook.value == nullptr) {
        addLine(sheet, tex::text(outlook.error.isEmpty() ? Tr::tr("Settling the regions…") : outlook.error),
                Style::Small);
        return sheet;
    }
    if (outlook.stale)
        addLine(sheet, tex::text(Tr::tr("The figures below are for earlier values.")), Style::Small);
    const Handle selected = selectionOf(study);
    if (selected.kind == regionHandle) addEquilibria(sheet, model, *outlook.value, selected.index);
    Sheet::Table table = outlookTable(model, *outlook.value);
    if (!study.live() && table.rows.size() > mostPrintedRows) {
        table.rows.resize(mostPrintedRows);
        addLine(
            sheet,
            tex::text(Tr::tr("The first %1 regions of %2:").arg(mostPrintedRows).arg(model.regions.size())),
            Style::Small);
    }
    sheet.blocks.emplace_back(std::move(table));
    if (const auto global =
            outlook.stale ? std::nullopt : globalStabilityOf(study.system(), threshold, *outlook.value))
        addLine(sheet, globalStabilityLine(model, *global));
    for (const Diagnostic& warning : outlook.value->warnings)
        addLine(sheet, tex::text(describe(warning)), Style::Warning);
    if (study.live() && selected.kind == 0) {
        addLine(
            sheet,
            tex::text(Tr::tr("Click a region or an arc to edit it; drag between regions to draw an arc.")),
            Style::Small);
    }
    return sheet;
}

Picture drawRegions(Study& study) {
    Picture picture;
    picture.figure.panels.push_back({graphOf(study)});
    picture.figure.panels.push_back({sheetOf(study), 1.1F});
    picture.figure.description = Tr::tr("Network of regions. Regions: %1. Arcs: %2.")
                                     .arg(study.model().regions.size())
                                     .arg(writtenLinksOf(study).size());
    addRegionControls(study, picture);
    return picture;
}

const Registered<View> regionsView(
    {.order = 140,
     .id = "regions",
     .title = [] { return Tr::tr("Regions"); },
     .applies = [](const Model& model) { return !model.regions.empty() && !model.grouped; },
     .draw = drawRegions});
const Registered<View> groupsView({.order = 141,
                                   .id = "groups",
                                   .title = [] { return Tr::tr("Groups"); },
                                   .applies = [](const Model& model) { return model.grouped; },
                                   .draw = drawRegions});

}  // namespace
}  // namespace retrato
