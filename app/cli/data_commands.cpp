#include <QJsonArray>
#include <QLocale>
#include <cmath>

#include "app/cli/command.h"
#include "app/scene/files.h"
#include "app/text/messages.h"
#include "core/data/faults.h"
#include "core/data/fit.h"
#include "core/data/growth.h"

namespace retrato {
namespace {

QList<QCommandLineOption> tableOptions() {
    return {{"time", Tr::tr("The column of times, if it is not the first."), "NAME"},
            {"separator", Tr::tr("What parts the cells: comma, semicolon, tab, bar or space."), "NAME"},
            {"decimal", Tr::tr("The decimal mark: point or comma."), "NAME"},
            {"dates", Tr::tr("The order of dates: day-first, month-first or year-first."), "ORDER"},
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

TableOptions readTableOptions(const Invocation& call) {
    const QMap<QString, char> separators{
        {"comma", ','}, {"semicolon", ';'}, {"tab", '\t'}, {"bar", '|'}, {"space", ' '}};
    const QMap<QString, DateOrder> orders{{"day-first", DateOrder::DayFirst},
                                          {"month-first", DateOrder::MonthFirst},
                                          {"year-first", DateOrder::YearFirst}};
    return {.separator = chosen(call, "separator", separators).value_or(0),
            .decimal = chosen<char>(call, "decimal", {{"point", '.'}, {"comma", ','}}).value_or(0),
            .dates = chosen(call, "dates", orders),
            .timeColumn = call.has("time") ? call.text("time").toStdString() : ""};
}

/// The flag that settles a doubt, as a sentence to follow it.
QString remedy(const Fault& code) {
    const auto is = [&](DataFault fault) { return code == Fault(fault); };
    if (is(DataFault::AmbiguousNumber) || is(DataFault::NumberReadAs))
        return Tr::tr("Say which is meant with --decimal point or --decimal comma.");
    if (is(DataFault::AmbiguousDate) || is(DataFault::DateReadAs))
        return Tr::tr("Say which order is meant with --dates day-first, month-first or year-first.");
    if (is(DataFault::NotATime) || is(DataFault::TimeAsValues) || is(DataFault::OtherTimeColumn))
        return Tr::tr("If the times are in another column, name it with --time.");
    if (is(DataFault::NotPositive)) return Tr::tr("--from and --to choose the days.");
    return {};
}

QString explain(const Diagnostic& diagnostic, const QString& file) {
    return (describe(diagnostic, file) + ' ' + remedy(diagnostic.code)).trimmed();
}

using TableWork = std::function<void(const Table&, std::vector<Diagnostic>& warnings, Report&)>;

/// Reads the table at `path`, gives it to `work`, and prints what that writes.
void reportOnTable(Invocation& call, const QString& path, const TableWork& work) {
    const TableOptions options = readTableOptions(call);
    const QByteArray bytes = readFile(path, mostTableBytes);
    Report report;
    std::vector<Diagnostic> warnings;
    try {
        const Table table(readGrid({bytes.data(), static_cast<size_t>(bytes.size())}, options), options);
        warnings = table.warnings();
        work(table, warnings, report);
        if (!table.firstDate().empty()) {
            report.json["first_date"] = toQt(table.firstDate());
            report.lines << Tr::tr("Day 1 is %1.").arg(toQt(table.firstDate()));
        }
    } catch (const InputError& error) {
        throw Failure(explain(error.diagnostic(), path));
    }
    for (const Diagnostic& warning : warnings) {
        call.err << explain(warning, path) << '\n';
        report.warnings << describe(warning);
    }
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
    const std::string column = call.text("column").toStdString();
    const Range days{call.has("from") ? call.number("from") : -INFINITY,
                     call.has("to") ? call.number("to") : INFINITY};
    reportOnTable(
        call, call.argument(0), [&](const Table& table, std::vector<Diagnostic>& warnings, Report& report) {
            const Growth growth = earlyGrowth(table.series(table.grid().column(column), warnings), days);
            writeGrowth(growth, report);
            if (!call.has("recovery")) return;
            const double recovery = call.number("recovery");
            report.json["beta"] = growth.transmission(recovery);
            report.json["r0"] = growth.r0(recovery);
            report.lines << "β = " + shown(growth.transmission(recovery))
                         << "R₀ = " + shown(growth.r0(recovery));
        });
}

std::vector<Match> readMatches(const QStringList& texts, const Table& table,
                               std::vector<Diagnostic>& warnings) {
    std::vector<Match> matches;
    for (const QString& text : texts) {
        // "I=cases,R=deaths" is two matches, though a lone column's name may hold a comma.
        const bool several = text.count('=') > 1 && text.count(',') == text.count('=') - 1;
        for (const QString& pair : several ? text.split(',') : QStringList{text}) {
            if (!pair.contains('='))
                throw Failure(Tr::tr("--match needs the form I=COLUMN, not “%1”.").arg(pair));
            const int column = table.grid().column(pair.section('=', 1).toStdString());
            matches.push_back(
                {pair.section('=', 0, 0).trimmed().toStdString(), table.series(column, warnings)});
        }
    }
    return matches;
}

void writeFit(const Fit& fit, const std::vector<Match>& matches, Report& report) {
    QJsonObject parameters;
    for (const Estimate& estimate : fit.estimates) {
        parameters[toQt(estimate.name)] = QJsonObject{
            {"value", estimate.value}, {"stderr", estimate.error ? *estimate.error : QJsonValue()}};
        report.lines << toQt(estimate.name) + " = " + shown(estimate.value) +
                            (estimate.error ? " ± " + shown(*estimate.error) : "");
    }
    QJsonArray residuals;
    for (size_t m = 0; m < matches.size(); ++m)
        for (size_t i = 0; i < fit.residuals[m].size(); ++i)
            residuals.append(QJsonObject{{"column", toQt(matches[m].series.name)},
                                         {"t", matches[m].series.times[i]},
                                         {"residual", fit.residuals[m][i]}});
    report.json = {
        {"parameters", parameters}, {"rss", fit.rss}, {"points", fit.points}, {"residuals", residuals}};
    report.lines
        << Tr::tr("Residual sum of squares: %1, from %2 points.").arg(shown(fit.rss)).arg(fit.points);
}

void runFit(Invocation& call) {
    const Study study(call.scene());
    std::vector<std::string> free;
    for (const QString& name : call.all("free").join(',').split(',', Qt::SkipEmptyParts))
        free.push_back(name.trimmed().toStdString());
    if (free.empty() || !call.has("match"))
        throw Failure(Tr::tr("A fit needs both --free and --match, such as --free β,γ --match I=cases."));
    reportOnTable(call, call.argument(1),
                  [&](const Table& table, std::vector<Diagnostic>& warnings, Report& report) {
                      const std::vector<Match> matches = readMatches(call.all("match"), table, warnings);
                      const Fit fit = fitModel(study.system(), free, matches);
                      writeFit(fit, matches, report);
                      if (!fit.converged)
                          throw Failure(sentenceOf(DataFault::NotConverged) + '\n' +
                                            Tr::tr("It stopped at:") + '\n' + report.lines.join('\n'),
                                        Failure::Cause::Other);
                      warnings.insert(warnings.end(), fit.warnings.begin(), fit.warnings.end());
                  });
}

const Registered<Command> growthCommand({
    .order = 70,
    .name = "growth",
    .arguments = "DATA",
    .summary = [] { return Tr::tr("Estimate the early growth rate, doubling time and R₀ from counts."); },
    .options =
        [] {
            return QList<QCommandLineOption>{{"column", Tr::tr("The column of counts."), "NAME"},
                                             {"recovery", Tr::tr("The recovery rate, for β and R₀."), "G"},
                                             {"from", Tr::tr("The first day to use."), "T"},
                                             {"to", Tr::tr("The last day to use."), "T"}} +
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
                       {"match", Tr::tr("A variable or definition and the column that observes it."),
                        "I=COLUMN"}} +
                   tableOptions();
        },
    .run = runFit,
});

}  // namespace
}  // namespace retrato
