#include "app/study/results.h"
#include "app/text/messages.h"
#include "app/text/solve_text.h"
#include "app/view/view.h"
#include "app/views/time/series.h"

namespace retrato {
namespace {

const Option<double> tableStep{
    "table.step",
    0,
    {"The time between the rows of the table of values. 0 suits it to the span", nullptr, {0, HUGE_VAL}}};

constexpr int usualRows = 20;
constexpr int mostTableRows = 500;
constexpr size_t mostTableColumns = 10;
constexpr int tableDigits = 6;

Picture drawTable(Study& study) {
    if (study.scene().answerHidden) return {messageFigure(Tr::tr("Hidden until the answer is revealed."))};
    const System& system = study.system();
    const Range span = system.timeSpan();
    const Orbit& orbit = selectedOrbit(study);
    double step = study.scene().get(tableStep);
    if (!(step > 0)) step = system.discrete() ? 1 : span.width() / usualRows;
    if (system.discrete()) step = std::ceil(step);

    Sheet::Table table{{tex::name(study.model().independent)}};
    std::vector<Gauge> gauges;
    for (const TimeSeries& series : availableSeries(study.model(), -1)) {
        if (series.kind > TimeSeries::Kind::Definition || gauges.size() == mostTableColumns) break;
        table.header.push_back(series.label);
        gauges.push_back(gaugeOf(system, series, orbit));
    }
    const double steps = (orbit.endTime() - span.low) / step + 1e-9;
    Vector times;
    for (int row = 0; row <= steps && row < mostTableRows; ++row) times.push_back(span.low + row * step);
    const auto rows = tableRows(orbit, times);
    for (const auto& [t, state] : rows | std::views::take(mostTableRows)) {
        std::vector<Formula>& cells = table.rows.emplace_back(1, tex::number(t, 2 * tableDigits));
        for (const Gauge& gauge : gauges) cells.push_back(tex::number(gauge(state, t), tableDigits));
    }
    Sheet sheet{{std::move(table)}};
    const QString ending = steps >= mostTableRows || rows.size() > mostTableRows
                               ? Tr::tr("Export the orbits as CSV for more rows.")
                               : describe(orbit.ending(), orbit.endTime());
    if (!ending.isEmpty()) addLine(sheet, tex::text(ending), Sheet::Style::Small);
    ViewControl control =
        ViewControl::of(ViewControl::Kind::Number, study.scene(), tableStep, Tr::tr("Step"));
    control.value = step;
    return {Figure{{{std::move(sheet)}}, Tr::tr("Values along the selected orbit.")}, {control}};
}

const Registered<View> tableView(
    {.order = 990, .id = "table", .title = [] { return Tr::tr("Table of values"); }, .draw = drawTable});

}  // namespace
}  // namespace retrato
