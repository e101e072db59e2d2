#include "core/model/outline.h"

#include <algorithm>
#include <unordered_set>

#include "core/model/listing.h"
#include "core/model/names.h"
#include "core/text/utf8.h"

namespace retrato {
namespace {

template <class Work>
bool succeeds(const Work& work) {
    try {
        work();
        return true;
    } catch (const InputError&) {
        return false;
    }
}

}  // namespace

bool Outline::declares(const std::string& name) const {
    return std::ranges::count(variables, name) + std::ranges::count(values, name) > 0;
}

Outline outlineOf(std::string_view text) {
    using Kind = Statement::Kind;
    Outline outline;
    std::unordered_set<std::string> seen;
    const auto add = [&](std::vector<std::string>& names, const std::string& written) {
        const std::string name = canonicalName(written.substr(0, written.find('\'')));
        if (!name.empty() && seen.insert(name).second) names.push_back(name);
    };
    // With the whole text, an equation that is not solved shows its variable; a broken line is read by
    // itself.
    const auto list = [&](std::string_view lines) {
        for (const Statement& statement : Listing(lines, true).statements) {
            const bool flow = statement.kind == Kind::Flow;
            if (flow || statement.isEquation() || statement.kind == Kind::Start)
                add(outline.variables, statement.subject.name);
            if (flow) add(outline.variables, statement.target.name);
            if (statement.kind == Kind::Value || statement.kind == Kind::Function)
                add(outline.values, statement.subject.name);
        }
    };
    if (succeeds([&] { list(text); })) return outline;
    for (const std::string_view line : split(text, '\n')) {
        if (succeeds([&] { list(line); })) continue;
        // A right side that is still being typed.
        const std::string_view left = line.substr(0, line.find_first_of("=:"));
        if (left.size() < line.size()) succeeds([&] { list(std::string(left) + line[left.size()] + "0"); });
    }
    return outline;
}

std::string missingName(const Outline& outline, std::string_view word) {
    const std::u32string letters = toCodePoints(word);
    std::u32string_view rest = letters;
    while (!rest.empty() && !isOneLetter(toUtf8(rest))) {
        const size_t before = rest.size();
        for (size_t length = before - 1; length > 0 && rest.size() == before; --length) {
            if (outline.declares(canonicalName(toUtf8(rest.substr(before - length)))))
                rest.remove_suffix(length);
            else if (outline.declares(canonicalName(toUtf8(rest.substr(0, length)))))
                rest.remove_prefix(length);
        }
        if (rest.size() == before) return canonicalName(word);
    }
    const std::string name = canonicalName(toUtf8(rest));
    return name == "t" || outline.declares(name) ? canonicalName(word) : name;
}

}  // namespace retrato
