#pragma once

#include <string>
#include <string_view>

namespace retrato {

/// The text of a file as UTF-8 with \n endings. Reads UTF-8, UTF-16 and UTF-32 (either byte order, with or
/// without a mark) and Windows-1252, with any line ending. Throws InputError for what is not text, and for
/// text that is cut short or damaged.
std::string decodeText(std::string_view bytes);

}  // namespace retrato
