#pragma once

#include <QByteArray>
#include <QStringList>

#include "app/data/scene_data.h"
#include "core/data/table.h"

namespace retrato {

/// All that the user has chosen in a preview.
struct TableRequest {
    GridOptions layout;
    TableOptions options;
    QString from;
    QString to;
    std::optional<Counts>
        counts;           ///< by default, running totals that are matched with new cases become those
    QStringList targets;  ///< of each column; guessed unless the table still has this `shape`
    QString shape;
};

/// The work that one reading of a file can hand to the next, since a large one takes seconds to split.
struct TableCache {
    std::shared_ptr<const QByteArray> bytes;
    GridOptions layout;
    std::shared_ptr<const TableFile> file;
    std::optional<Grid> grid;
};

/// All that a preview shows of a table under one request, however far the reading got.
struct TableReading {
    struct Column {
        QString name;
        QStringList cells;
        QString target;
        std::optional<DataColumn> data;  ///< if it goes into the scene
    };
    TableCache cache;
    QStringList sheets;
    QString sheet;
    QStringList headings;
    QString shape;

    QList<int> lines;  ///< of the first rows, in the file; 0 for one that is worked out from several
    QString timeName;  ///< empty if no table was found: then `times` are the lines of the text
    QStringList times;
    std::vector<Column> columns;

    QString groupName;  ///< of the column that still tells several series apart
    QStringList groups;
    bool groupsApart = false;  ///< they are few enough to be a column each

    TimeScale scale;
    Range days{-INFINITY, INFINITY};
    QStringList remarks;
    QString problem;  ///< what stops the data from being added
    int problemLine = 0;
};

/// `load` gives the file's bytes, unless `cache` has them. Only Cancelled is thrown.
TableReading readForPreview(const std::function<QByteArray()>& load, TableCache cache,
                            const TableRequest& request, const System& system, const Control& control);

}  // namespace retrato
