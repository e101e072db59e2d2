#include "core/model/outline.h"

#include <algorithm>
#include <unordered_set>

#include "core/model/model.h"
#include "core/model/names.h"
#include "core/model/tokens.h"
#include "core/text/utf8.h"

namespace retrato {

bool Outline::declares(const std::string& name) const {
    return std::ranges::count(variables, name) + std::ranges::count(values, name) > 0;
}

Outline outlineOf(std::string_view text) {
    Outline outline;
    std::unordered_set<std::string> seen;
    const auto add = [&](std::vector<std::string>& names, const std::string& written) {
        const std::string name = canonicalName(written.substr(0, written.find('\'')));
        if (!name.empty() && seen.insert(name).second) names.push_back(name);
    };
    for (const std::string_view line : split(text, '\n')) {
        const std::vector<Token> tokens = tokenize(line, 0);
        const size_t equals = findOutside(tokens, "=");
        const Tokens left = Tokens(tokens).first(std::min(equals, findOutside(tokens, ":")));
        if (left.empty() ||
            (left.size() > 1 && left[0].kind == Token::Kind::Name && left[1].kind != Token::Kind::Symbol))
            continue;
        if (findOutside(left, "->") < left.size()) {
            for (const Token& token : left)
                if (token.kind == Token::Kind::Name) add(outline.variables, token.text);
        } else if (left.size() == equals && equals < tokens.size() && left[0].kind == Token::Kind::Name) {
            const std::string& first = left[0].text;
            const std::string whole = textOf(left);
            if (whole.ends_with("dt") && findOutside(left, "/") < left.size())
                add(outline.variables, first.substr(first.starts_with('d') ? 1 : 0));
            else
                add(first.ends_with('\'') || whole.ends_with("1)") || whole.ends_with("(0)")
                        ? outline.variables
                        : outline.values,
                    first);
        }
    }
    return outline;
}

std::string missingName(const Outline& outline, std::string_view word) {
    const auto isOneLetter = [](std::u32string_view text) {
        const std::u32string name = toCodePoints(canonicalName(toUtf8(text)));
        return isLetter(name[0]) && (name.size() == 1 || !isLetter(name[1]));
    };
    const std::u32string letters = toCodePoints(word);
    std::u32string_view rest = letters;
    while (!rest.empty() && !isOneLetter(rest)) {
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
