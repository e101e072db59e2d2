#pragma once

#include <algorithm>

#include "core/data/faults.h"
#include "core/data/table.h"

namespace retrato {

/// One series of a file, with all that was said about it.
struct ReadSeries : Series {
    std::string firstDate;
    std::vector<Diagnostic> warnings;

    ReadSeries(const std::string& bytes, const std::string& column, const TableOptions& options = {},
               const GridOptions& layout = {}) {
        const Table table(readGrid(bytes, layout), options);
        warnings = table.warnings();
        firstDate = table.firstDate();
        static_cast<Series&>(*this) = table.series(column, warnings);
    }
};

inline bool warns(const std::vector<Diagnostic>& warnings, DataFault fault) {
    return std::ranges::count(warnings, Fault(fault), &Diagnostic::code) > 0;
}

inline bool refuses(DataFault fault, const std::function<void()>& work) {
    try {
        work();
    } catch (const InputError& error) {
        return error.diagnostic().code == Fault(fault);
    }
    return false;
}

}  // namespace retrato
