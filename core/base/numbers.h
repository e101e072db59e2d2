#pragma once

#include <charconv>
#include <cmath>
#include <string>

namespace retrato {

/// The power of ten at or below a positive value.
inline double decadeOf(double value) { return std::pow(10.0, std::floor(std::log10(value))); }

/// A computed number for a message, without its rounding noise.
inline std::string shortText(double value, int digits = 6) {
    char text[32];
    return {text, std::to_chars(text, text + sizeof text, value, std::chars_format::general, digits).ptr};
}

}  // namespace retrato
