#include <cstdint>

#include "core/data/table.h"
#include "tests/support/zip.h"

using namespace retrato;

/// Any bytes are either read as a workbook or refused with an InputError. An archive's checksums would stop
/// nearly every change to its XML, so bytes that are no archive are packed as each kind of part.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, size_t size) {
    const std::string bytes(reinterpret_cast<const char*>(data), size);
    const std::vector<std::string> files =
        isWorkbook(bytes) ? std::vector{bytes}
                          : std::vector{xlsxOf(bytes, bytes, bytes), zipOf({{"content.xml", bytes}})};
    for (const std::string& file : files) {
        try {
            const Table table(readGrid(file));
            std::vector<Diagnostic> warnings;
            table.series(table.grid().names.back(), warnings);
        } catch (const InputError&) {
            continue;
        }
    }
    return 0;
}
