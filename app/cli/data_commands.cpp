#include <QJsonArray>
#include <QLocale>
#include <cmath>

#include "app/cli/command.h"
#include "app/scene/files.h"
#include "app/text/messages.h"
#include "core/base/numbers.h"
#include "core/data/faults.h"
#include "core/data/fit.h"
#include "core/data/growth.h"
#include "core/data/table.h"

namespace retrato {
namespace {

QList<QCommandLineOption> tableOptions() {
    return {
        {"where", Tr::tr("Keep the rows that have this value, such as state=RJ."), "COLUMN=VALUE"},
        {"sum", Tr::tr("Add up the rows that have the same time.")},
        {"from", Tr::tr("The first time or date to use."), "T"},
        {"to", Tr::tr("The last time or date to use."), "T"},
        {"counts", Tr::tr("Turn the counts into new ones or cumulative ones: new or cumulative."), "KIND"},
        {"sheet", Tr::tr("The sheet of a workbook."), "NAME"},
        {"time", Tr::tr("The column of times."), "NAME"},
        {"separator", Tr::tr("What parts the cells: comma, semicolon, tab, bar or space."), "NAME"},
        {"decimal", Tr::tr("The decimal mark: point or comma."), "NAME"},
        {"dates",
         Tr::tr("How dates are read: day-first, month-first, year-first, epi-weeks, iso-weeks or months."),
         "STYLE"},
        {"json", Tr::tr("Print JSON.")}};
}

template <class T>
std::optional<T> chosen(const Invocation& call, const QString& option, const QMap<QString, T>& choices) {
    if (!call.has(option)) return std::nullopt;
    const QString word = call.text(option).toLower();
    if (!choices.contains(word))
        throw Failure(
            Tr::tr("--%1 must be one of %2, not “%3”.").arg(option, choices.keys().join(", "), word));
    return choices[word];
}

GridOptions readGridOptions(const Invocation& call) {
    const QMap<QString, char> separators{
        {"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"bar", '|'}, {"space", ' '}};
    return {.separator = chosen(call, "separator", separators).value_or(0),
            .timeColumn = call.has("time") ? call.text("time").toStdString() : "",
            .sheet = call.has("sheet") ? call.text("sheet").toStdString() : ""};
}

TableOptions readTableOptions(const Invocation& call) {
    const QMap<QString, DateStyle> styles{
        {"day-first", {DateOrder::DayFirst}},       {"month-first", {DateOrder::MonthFirst}},
        {"year-first", {DateOrder::YearFirst}},     {"epi-weeks", {.period = Period::EpiWeek}},
        {"iso-weeks", {.period = Period::IsoWeek}}, {"months", {.period = Period::Month}}};
    TableOptions options{
        .decimal = chosen<char>(call, "decimal", {{"point", '.'}, {"comma", ','}}).value_or(0),
        .dates = chosen(call, "dates", styles).value_or(DateStyle{}),
        .sum = call.has("sum")};
    for (const QString& text : call.all("where")) {
        if (!text.contains('='))
            throw Failure(Tr::tr("--where needs the form COLUMN=VALUE, not “%1”.").arg(text));
        options.where.push_back({text.section('=', 0, 0).toStdString(), text.section('=', 1).toStdString()});
    }
    return options;
}

/// The flag that settles a doubt, as a sentence to follow it.
QString remedy(const Diagnostic& diagnostic) {
    const auto* fault = std::get_if<DataFault>(&diagnostic.code);
    const auto detail = [&](size_t index) { return toQt(diagnostic.details.at(index)); };
    switch (fault != nullptr ? *fault : DataFault::NoTable) {
        case DataFault::AmbiguousNumber:
        case DataFault::NumberReadAs:
            return Tr::tr("Say which is meant with --decimal point or --decimal comma.");
        case DataFault::AmbiguousDate:
        case DataFault::DateReadAs:
            return Tr::tr("Say which order is meant with --dates day-first, month-first or year-first.");
        case DataFault::NoSuchPeriod:
        case DataFault::WeekReadAs:
        case DataFault::MonthReadAs:
            return Tr::tr("Say which is meant with --dates epi-weeks, iso-weeks or months.");
        case DataFault::NotATime:
        case DataFault::TimeAsValues:
        case DataFault::OtherTimeColumn:
            return Tr::tr("If the times are in another column, name it with --time.");
        case DataFault::NotPositive: return Tr::tr("--from and --to choose the days.");
        case DataFault::SeveralSeries:
            return Tr::tr("Choose one with --where \"%1=%2\", or add them up with --sum.")
                .arg(detail(0), detail(2));
        case DataFault::RowsSummed:
            return Tr::tr("Choose one with --where \"%1=%2\".").arg(detail(0), detail(2));
        case DataFault::RepeatedTime:
            return Tr::tr("Choose one series with --where, or add them up with --sum.");
        case DataFault::OtherSheets: return Tr::tr("Choose one with --sheet.");
        case DataFault::LooksCumulative: return Tr::tr("--counts new turns them into new cases, for new(…).");
        case DataFault::CalendarYears:
        case DataFault::LateData:
            return Tr::tr("To give it the data's own span, add --range t=%1:%2.").arg(detail(0), detail(1));
        default: return {};
    }
}

QString explain(const Diagnostic& diagnostic, const QString& file) {
    return (describe(diagnostic, file) + ' ' + remedy(diagnostic)).trimmed();
}

/// The table of one command, and all that there is to say about it.
struct TableRun {
    const Invocation& call;
    Table table;
    std::vector<Diagnostic>& warnings;
    Report& report;

    Range bound(const QString& option, double otherwise) const {
        if (!call.has(option)) return {otherwise, otherwise};
        if (const std::optional<Range> times = table.scale().read(call.text(option).toStdString()))
            return *times;
        double number = 0;
        if (failureOf([&] { number = call.number(option); }).isEmpty()) return {number, number};
        throw Failure(Tr::tr("--%1: “%2” is neither a number nor a date.").arg(option, call.text(option)));
    }

    /// With --counts, --from and --to applied.
    Series series(const QString& name) const {
        const Counts counts =
            chosen<Counts>(call, "counts", {{"new", Counts::New}, {"cumulative", Counts::Cumulative}})
                .value_or(Counts::AsGiven);
        const Series whole = table.series(name.toStdString(), warnings);
        const Series within = pointsWithin(convertCounts(whole, counts),
                                           {bound("from", -INFINITY).low, bound("to", INFINITY).high});
        if (within.times.empty())
            throw Failure(Tr::tr("--from and --to leave no point. The times run from %1 to %2.")
                              .arg(toQt(table.scale().text(whole.times.front())),
                                   toQt(table.scale().text(whole.times.back()))));
        return within;
    }
};

/// Reads the table at `path`, gives it to `work`, and prints what that writes.
void reportOnTable(Invocation& call, const QString& path, const std::function<void(const TableRun&)>& work) {
    const GridOptions layout = readGridOptions(call);
    const TableOptions options = readTableOptions(call);
    const QByteArray bytes = readFile(path, mostTableBytes);
    Report report;
    std::vector<Diagnostic> warnings;
    std::optional<Failure> failure;
    try {
        const Grid grid = readGrid({bytes.data(), static_cast<size_t>(bytes.size())}, layout);
        warnings = grid.warnings;
        const TableRun run{call, Table(grid, options), warnings, report};
        warnings = run.table.warnings();
        work(run);
        if (const QString date = toQt(run.table.firstDate()); !date.isEmpty()) {
            report.json["first_date"] = date;
            report.lines << Tr::tr("Day 1 is %1.").arg(date);
        }
    } catch (const InputError& error) {
        failure = Failure(explain(error.diagnostic(), path));
    } catch (const Failure& other) {
        failure = other;
    }
    // How the table was read often explains a failure too.
    for (const Diagnostic& warning : warnings) {
        if (report.warnings.contains(describe(warning))) continue;
        call.err << explain(warning, path) << '\n';
        report.warnings << describe(warning);
    }
    if (failure) throw Failure(*failure);
    report.json["warnings"] = QJsonArray::fromStringList(report.warnings);
    if (call.has("json"))
        call.print(report.json);
    else
        call.out << report.lines.join('\n') << '\n';
}

QString shown(double value) { return QString::number(value, 'g', 6).replace('.', QLocale().decimalPoint()); }

void writeGrowth(const Growth& growth, Report& report) {
    const double a = growth.at(0);
    report.json = {{"a", a},
                   {"log_a", growth.logA},
                   {"rate", growth.rate},
                   {"rate_stderr", growth.rateError},
                   {"r2", growth.r2},
                   {"points", growth.points},
                   {"doubling_time", growth.rate > 0 ? growth.doublingTime() : QJsonValue()}};
    // With times such as years, a itself is beyond the range of numbers.
    const QString factor = std::isnormal(a) ? shown(a) : "exp(" + shown(growth.logA) + ")";
    report.lines << Tr::tr("Counts follow %1 · exp(%2 t), from %3 points.")
                        .arg(factor, shown(growth.rate))
                        .arg(growth.points)
                 << Tr::tr("Growth rate: %1 ± %2").arg(shown(growth.rate), shown(growth.rateError))
                 << Tr::tr("R² of the logarithms: %1").arg(shown(growth.r2));
    if (growth.rate > 0) report.lines << Tr::tr("Doubling time: %1").arg(shown(growth.doublingTime()));
    if (growth.rate < 0) {
        report.json["halving_time"] = -growth.doublingTime();
        report.lines << Tr::tr("The counts fall. Halving time: %1").arg(shown(-growth.doublingTime()));
    }
}

void runGrowth(Invocation& call) {
    const QString column = call.text("column");
    reportOnTable(call, call.argument(0), [&](const TableRun& run) {
        const Series series = run.series(column);
        const Growth growth = earlyGrowth(series, {}, run.table.scale());
        run.warnings.insert(run.warnings.end(), growth.warnings.begin(), growth.warnings.end());
        Report& report = run.report;
        writeGrowth(growth, report);
        report.json["cumulative"] = looksCumulative(series);
        if (looksCumulative(series))
            report.lines << Tr::tr(
                "The counts look like running totals. --counts new turns them into new cases.");
        if (!call.has("recovery")) return;
        const double recovery = call.number("recovery");
        report.json["beta"] = growth.transmission(recovery);
        report.json["r0"] = growth.r0(recovery);
        report.lines << "β = " + shown(growth.transmission(recovery)) << "R₀ = " + shown(growth.r0(recovery));
        if (growth.r0(recovery) < 0)
            run.warnings.push_back(
                {DataFault::FallsTooFast, {}, {shortText(-growth.rate, 3), shortText(recovery)}});
    });
}

std::vector<Match> readMatches(const QStringList& texts, const TableRun& run) {
    std::vector<Match> matches;
    for (const QString& text : texts) {
        // "I=cases,R=deaths" is two matches, though a lone column's name may hold a comma.
        const bool several = text.count('=') > 1 && text.count(',') == text.count('=') - 1;
        for (const QString& pair : several ? text.split(',') : QStringList{text}) {
            if (!pair.contains('='))
                throw Failure(Tr::tr("--match needs the form I=COLUMN, not “%1”.").arg(pair));
            matches.push_back(
                {pair.section('=', 0, 0).trimmed().toStdString(), run.series(pair.section('=', 1))});
        }
    }
    return matches;
}

QJsonObject estimateJson(const Estimate& estimate) {
    const std::optional<Range>& interval = estimate.interval;
    return {{"value", estimate.value},
            {"stderr", estimate.error ? *estimate.error : QJsonValue()},
            {"interval", interval ? QJsonArray{interval->low, interval->high} : QJsonValue()}};
}

void writeFit(const Fit& fit, ErrorModel errors, Report& report) {
    QJsonObject parameters;
    for (const Estimate& estimate : fit.estimates) {
        parameters[toQt(estimate.name)] = estimateJson(estimate);
        report.lines << toQt(estimate.name) + " = " + shown(estimate.value) +
                            (estimate.error ? " ± " + shown(*estimate.error) : "");
    }
    QJsonArray residuals;
    for (size_t m = 0; m < fit.matches.size(); ++m) {
        const Series& series = fit.matches[m].series;
        for (size_t i = 0; i < series.times.size(); ++i)
            residuals.append(QJsonObject{
                {"column", toQt(series.name)}, {"t", series.times[i]}, {"residual", fit.residual(m, i)}});
    }
    report.json = {
        {"parameters", parameters}, {"rss", fit.rss}, {"points", fit.points}, {"residuals", residuals}};
    if (fit.r0) {
        report.json["r0"] = estimateJson(*fit.r0);
        const std::optional<Range>& interval = fit.r0->interval;
        report.lines << (interval
                             ? Tr::tr("R₀ = %1 (95% interval: %2 to %3)")
                                   .arg(shown(fit.r0->value), shown(interval->low), shown(interval->high))
                             : "R₀ = " + shown(fit.r0->value));
    }
    if (fit.deviance) report.json["deviance"] = *fit.deviance;
    const QString sentence = fit.deviance ? Tr::tr("Poisson deviance: %1, from %2 points.")
                             : errors == ErrorModel::Log
                                 ? Tr::tr("Sum of squares of the logarithms: %1, from %2 points.")
                                 : Tr::tr("Residual sum of squares: %1, from %2 points.");
    report.lines << sentence.arg(shown(fit.deviance.value_or(fit.rss))).arg(fit.points);
}

void runFit(Invocation& call) {
    const Study study(call.scene());
    std::vector<std::string> free;
    for (const QString& name : call.all("free").join(',').split(',', Qt::SkipEmptyParts))
        free.push_back(name.trimmed().toStdString());
    if (free.empty() || !call.has("match"))
        throw Failure(Tr::tr("A fit needs both --free and --match, such as --free β,γ --match I=cases."));
    const QMap<QString, ErrorModel> models{
        {"normal", ErrorModel::Normal}, {"log", ErrorModel::Log}, {"poisson", ErrorModel::Poisson}};
    const ErrorModel errors = chosen(call, "errors", models).value_or(ErrorModel::Normal);
    reportOnTable(call, call.argument(1), [&](const TableRun& run) {
        const Fit fit =
            fitModel(study.system(), free, readMatches(call.all("match"), run), {.errors = errors});
        writeFit(fit, errors, run.report);
        for (const Diagnostic& warning : fit.warnings)
            if (warning.code != Fault(DataFault::NotConverged)) run.warnings.push_back(warning);
        if (!fit.converged)
            throw Failure(sentenceOf(DataFault::NotConverged) + '\n' + Tr::tr("It stopped at:") + '\n' +
                              run.report.lines.join('\n'),
                          Failure::Cause::Other);
    });
}

const Registered<Command> growthCommand({
    .order = 70,
    .name = "growth",
    .arguments = "DATA",
    .summary = [] { return Tr::tr("Estimate the early growth rate, doubling time and R₀ from counts."); },
    .options =
        [] {
            return QList<QCommandLineOption>{
                       {"column", Tr::tr("The column of counts, or their row if time runs across."), "NAME"},
                       {"recovery", Tr::tr("The recovery rate, for β and R₀."), "G"}} +
                   tableOptions();
        },
    .run = runGrowth,
});

const Registered<Command> fitCommand({
    .order = 80,
    .name = "fit",
    .arguments = "MODEL DATA",
    .summary = [] { return Tr::tr("Fit parameters and starting values to a table."); },
    .options =
        [] {
            return QList<QCommandLineOption>{
                       {"free", Tr::tr("What to fit, such as β,γ,I(0)."), "NAMES"},
                       {"match",
                        Tr::tr("A variable, a definition or new(I), and the column that observes it."),
                        "I=COLUMN"},
                       {"errors", Tr::tr("How the data scatter: normal, log or poisson."), "KIND"}} +
                   tableOptions();
        },
    .run = runFit,
});

}  // namespace
}  // namespace retrato
