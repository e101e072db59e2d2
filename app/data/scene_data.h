#pragma once

#include "app/study/study.h"
#include "core/data/fit.h"
#include "core/data/time_column.h"
#include "widgets/figure/marks.h"

// The scene's observations. They live in its options, so they are saved and undone with everything else.
namespace retrato {

inline const Option<QString> dataSource{
    "data.source", {}, {"The credit for the data: a file's name, or a citation"}};
inline const Option<QString> dataFirstDate{
    "data.firstDate", {}, {"The date of day 1, where the data has dates"}};
inline const Option<double> dataFirstTime{
    "data.first", NAN, {"The first time of the data that is drawn and fitted"}};
inline const Option<double> dataLastTime{
    "data.last", NAN, {"The last time of the data that is drawn and fitted"}};
inline const Option<QString> dataErrors{
    "data.errors", "normal", {"How the data scatter: `normal`, `log` or `poisson`", [](const Model&) {
                                  return QStringList{"normal", "log", "poisson"};
                              }}};

inline const Option<bool> dataResiduals{"data.residuals", true, {"Shows the residuals beside a fit"}};

/// A column of the table. An empty target matches it to nothing.
struct DataColumn : Match {
    QString preset;                   ///< if set, the column belongs to that preset alone
    Counts counts = Counts::AsGiven;  ///< what `series`, which stays as published, is turned into
};

/// The choices of a list: each one's id in a scene, and its label.
struct NamedChoice {
    QString id;
    QString label;
};
/// In the order of the enumerations.
std::vector<NamedChoice> countsChoices();
std::vector<NamedChoice> errorChoices();
ErrorModel errorsOf(const Scene& scene);
TimeScale timeScaleOf(const Scene& scene);

std::vector<DataColumn> dataColumns(const Scene& scene);
void setDataColumns(Scene& scene, const std::vector<DataColumn>& columns);
/// Removes the data and every setting that refers to it.
void clearData(Scene& scene);
bool isActive(const DataColumn& column, const Scene& scene);

/// A column as it is drawn and fitted: converted, and within the times in use. It may be left with no points.
Match observedIn(const Scene& scene, const DataColumn& column);
/// The same for the columns in use that are matched to something and have points.
std::vector<Match> matchesOf(const Scene& scene);
/// What a column can be matched to: variables, their sums over regions, definitions, and new cases.
QStringList targetsOf(const Model& model);
/// That of the variable, where the target is one or its new cases.
Colour colourOfTarget(const Model& model, const std::string& target);

/// What is wrong with data, and what in the window settles it.
QString explainInWindow(const Diagnostic& diagnostic);

}  // namespace retrato
