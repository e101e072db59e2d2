#include <cstdint>

#include "core/data/table.h"

using namespace retrato;

/// Any bytes are either read as a table or refused with an InputError.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
    try {
        const Grid grid = readGrid({reinterpret_cast<const char*>(data), size});
        TableOptions options{.sum = size % 2 == 0};
        if (size % 3 == 0) options.where.push_back({"1", std::string(grid.text(0, 0))});
        const Table table(grid, options);
        std::vector<Diagnostic> warnings;
        const Series series = table.series(grid.across ? grid.text(0, 0) : grid.names.back(), warnings);
        convertCounts(series, looksCumulative(series) ? Counts::New : Counts::Cumulative);
        table.scale().read(grid.text(0, grid.timeColumns[0]));
    } catch (const InputError&) {
        return 0;
    }
    return 0;
}
