#pragma once

#include <cmath>
#include <string>

#include "core/model/system.h"

namespace retrato {

/// How two texts differ in their variables, starts, spans or rates; empty if they do not.
inline std::string differenceOf(const std::string& text, const std::string& plain) {
    try {
        const System a(parseModel(text));
        const System b(parseModel(plain));
        if (a.size() != b.size() || a.discrete() != b.discrete()) return "another kind of system";
        if (a.wholeSpan() != b.wholeSpan() || a.timeSpan() != b.timeSpan()) return "another span";
        const auto near = [](double x, double y) { return std::abs(x - y) <= 1e-12 * (1 + std::abs(y)); };
        for (const double scale : {0.31, 0.83}) {
            Vector state(a.size());
            for (int i = 0; i < a.size(); ++i) state[i] = scale / (1 + 0.37 * i);
            for (int i = 0; i < a.size(); ++i) {
                const std::string& name = a.model().variables[i].name;
                if (name != b.model().variables[i].name) return "another variable: " + name;
                if (!near(a.start()[i], b.start()[i])) return "another start of " + name;
                if (!near(a.rate()(state, 2 * scale)[i], b.rate()(state, 2 * scale)[i]))
                    return "another rate of " + name;
            }
        }
        return {};
    } catch (const InputError& error) {
        const Diagnostic& found = error.diagnostic();
        return "error " +
               std::to_string(std::visit([](auto code) { return static_cast<int>(code); }, found.code)) +
               " on line " + std::to_string(found.place.line) +
               (found.details.empty() ? "" : ": " + found.details[0]);
    }
}

}  // namespace retrato
