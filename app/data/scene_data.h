#pragma once

#include "app/study/study.h"
#include "core/data/fit.h"
#include "widgets/figure/marks.h"

// The scene's observations. They live in its options, so they are saved and undone with everything else.
namespace retrato {

/// Where the data comes from: a file's name, or a citation.
inline const Option<QString> dataSource{"data.source"};
/// The date of day 1, if the table had dates.
inline const Option<QString> dataFirstDate{"data.firstDate"};

/// A column of the table. An empty target matches it to nothing.
struct DataColumn : Match {
    QString preset;  ///< if set, the column belongs to that preset alone
};

std::vector<DataColumn> dataColumns(const Scene& scene);
void setDataColumns(Scene& scene, const std::vector<DataColumn>& columns);
/// Removes the data and every setting that refers to it.
void clearData(Scene& scene);
bool isActive(const DataColumn& column, const Scene& scene);

/// The columns in use that are matched to something.
std::vector<Match> matchesOf(const Scene& scene);
/// What a column can be matched to: variables, their sums over regions, and definitions.
QStringList targetsOf(const Model& model);
/// That of the variable, where the target is one.
Colour colourOfTarget(const Model& model, const std::string& target);

}  // namespace retrato
