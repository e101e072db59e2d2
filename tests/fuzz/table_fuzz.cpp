#include <cstdint>

#include "core/data/growth.h"

using namespace retrato;

/// Any bytes are either read as a table or refused with an InputError.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
    try {
        const Table table(readGrid({reinterpret_cast<const char*>(data), size}));
        std::vector<Diagnostic> warnings;
        const Grid& grid = table.grid();
        earlyGrowth(table.series(grid.column(grid.names.back()), warnings));
    } catch (const InputError&) {
        return 0;
    }
    return 0;
}
