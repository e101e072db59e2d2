#pragma once

#include <QByteArray>
#include <QStringList>

#include "core/data/table.h"
#include "core/model/model.h"

namespace retrato {

/// All that a preview shows of a table under one choice of options, however far the reading got.
struct TableReading {
    struct Column {
        Series series;
        std::vector<Diagnostic> warnings;
        std::optional<Diagnostic> error;
    };
    Grid grid;  ///< its first rows; plain lines of text if no table was found
    int rows = 0;
    Vector times;
    QString firstDate;
    std::vector<Column> columns;  ///< one for each of the grid's, unless there is an error
    std::optional<Diagnostic> error;
};

/// A table in a scene is saved with it and drawn on every frame, so it has tighter limits than a file.
TableReading readForPreview(const QByteArray& bytes, const TableOptions& options);

/// What each column probably observes, going by its name; empty for none.
QStringList guessTargets(const TableReading& reading, const Model& model);

}  // namespace retrato
