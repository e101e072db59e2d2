#include "core/xpp/old_style.h"

#include <algorithm>
#include <array>

#include "core/text/utf8.h"
#include "core/xpp/lines.h"

namespace retrato::xpp {
namespace {

/// The first word, which is taken off.
std::string takeWord(std::string_view& text) {
    const std::string_view word = text.substr(0, text.find(' '));
    text = trimmed(text.substr(word.size()));
    return std::string(word);
}

/// The names in "x=1, y=2" or "x y".
std::vector<std::string> namesIn(std::string_view text) {
    std::vector<std::string> names;
    for (std::string_view item : split(text, ',')) {
        const bool valued = item.find('=') != std::string_view::npos;
        for (item = trimmed(item); !item.empty();) {
            const std::string word = takeWord(item);
            const bool follows = !valued || word.find('=') != std::string::npos || item.starts_with('=');
            if (follows && word[0] != '=') names.push_back(word.substr(0, word.find('=')));
        }
    }
    return names;
}

}  // namespace

void modernise(std::vector<std::string>& lines) {
    if (const std::string_view count = trimmed(lines[0]);
        count.empty() || !std::ranges::all_of(count, isDigit))
        return;
    const auto isModern = [](const std::string& line) {
        return withoutSpaces(line).find("'=") != std::string::npos || line.find("/dt") != std::string::npos;
    };
    if (std::ranges::any_of(lines, isModern)) return;
    lines[0].clear();
    std::array<std::vector<std::string>, 3> lefts;
    for (std::string& line : lines) {
        std::string_view rest = trimmed(line);
        const std::string word = lowered(takeWord(rest));
        const size_t kind = word.empty() ? std::string_view::npos : std::string_view("vfa").find(word[0]);
        if (word.starts_with('d')) return;
        if (kind != std::string_view::npos) {
            for (const std::string& name : namesIn(rest))
                lefts[kind].push_back(kind == 0 ? name + "'" : kind == 1 ? name : "aux " + name);
            line = kind == 0 && rest.find('=') != std::string_view::npos ? "init " + std::string(rest) : "";
        } else if (word.starts_with('u')) {
            const std::string name = takeWord(rest);
            const std::string count = takeWord(rest);
            std::vector<std::string> arguments;
            for (char k = '1'; count.size() == 1 && isDigit(count[0]) && k <= count[0]; ++k)
                arguments.push_back(std::string("arg") + k);
            line = name + "(" + join(arguments, ",") + ")=" + std::string(rest);
        } else if (word.starts_with('o') || word.starts_with('r')) {
            const auto next = std::ranges::find_if(lefts, [](const auto& names) { return !names.empty(); });
            if (next == lefts.end()) continue;
            line = next->front() + "=" + std::string(rest);
            next->erase(next->begin());
        }
    }
}

}  // namespace retrato::xpp
