#pragma once

#include <exception>
#include <string>
#include <utility>
#include <variant>
#include <vector>

namespace retrato {

// Each area lists its codes in its own `faults.h`; the application puts them into words.
enum class TextFault : int;
enum class ModelFault : int;
enum class OdeFault : int;
enum class SolveFault : int;
enum class PortraitFault : int;
enum class DynamicsFault : int;
enum class EpidemicFault : int;
enum class DataFault : int;

using Fault = std::variant<TextFault, ModelFault, OdeFault, SolveFault, PortraitFault, DynamicsFault,
                           EpidemicFault, DataFault>;

/// A stretch of a text, counted from 1 in code points. Line 0 means no place.
struct Place {
    int line = 0;
    int column = 0;
    int length = 0;
    bool operator==(const Place&) const = default;
};

/// An error or a warning. `details` fill the gaps of its sentence, in order.
struct Diagnostic {
    Fault code;
    Place place;
    std::vector<std::string> details;
    bool operator==(const Diagnostic&) const = default;
};

/// Thrown for input that cannot be used.
class InputError : public std::exception {
public:
    explicit InputError(Fault code, Place place = {}, std::vector<std::string> details = {})
        : diagnostic_{code, place, std::move(details)} {}
    const Diagnostic& diagnostic() const { return diagnostic_; }
    const char* what() const noexcept override { return "retrato::InputError"; }

private:
    Diagnostic diagnostic_;
};

}  // namespace retrato
