#include "core/model/names.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "core/model/model.h"
#include "core/text/utf8.h"

namespace retrato {
namespace {

// clang-format off
constexpr GreekLetter greek[] = {
    {"alpha", "α"}, {"beta", "β"}, {"gamma", "γ"}, {"delta", "δ"}, {"epsilon", "ε"}, {"zeta", "ζ"},
    {"eta", "η"}, {"theta", "θ"}, {"iota", "ι"}, {"kappa", "κ"}, {"lambda", "λ"}, {"mu", "μ"}, {"nu", "ν"},
    {"xi", "ξ"}, {"pi", "π"}, {"rho", "ρ"}, {"sigma", "σ"}, {"tau", "τ"}, {"upsilon", "υ"}, {"phi", "φ"},
    {"chi", "χ"}, {"psi", "ψ"}, {"omega", "ω"}, {"Gamma", "Γ"}, {"Delta", "Δ"}, {"Theta", "Θ"},
    {"Lambda", "Λ"}, {"Xi", "Ξ"}, {"Pi", "Π"}, {"Sigma", "Σ"}, {"Phi", "Φ"}, {"Psi", "Ψ"}, {"Omega", "Ω"}};

constexpr BuiltInFunction functions[] = {
    {"sin", Op::Sin}, {"cos", Op::Cos}, {"tan", Op::Tan}, {"asin", Op::Asin}, {"acos", Op::Acos},
    {"atan", Op::Atan}, {"atan2", Op::Atan2}, {"sinh", Op::Sinh}, {"cosh", Op::Cosh}, {"tanh", Op::Tanh},
    {"exp", Op::Exp}, {"ln", Op::Log}, {"sqrt", Op::Sqrt}, {"cbrt", Op::Cbrt}, {"abs", Op::Abs},
    {"sign", Op::Sign}, {"floor", Op::Floor}, {"ceil", Op::Ceil}, {"mod", Op::Mod}, {"min", Op::Min},
    {"max", Op::Max}, {"step", Op::Step}, {"if", Op::Select},
    {"log", Op::Log}, {"log10", Op::Log}, {"sen", Op::Sin}, {"tg", Op::Tan},
    {"asinh", Op::Asinh}, {"erf", Op::Erf}, {"erfc", Op::Erfc}, {"sgn", Op::Sign}, {"arcsin", Op::Asin},
    {"arccos", Op::Acos}, {"arctan", Op::Atan}, {"arcsinh", Op::Asinh}, {"arsinh", Op::Asinh},
    {"arcsen", Op::Asin}, {"arctg", Op::Atan}, {"senh", Op::Sinh}, {"tgh", Op::Tanh}, {"log2", Op::Log},
    {"log_2", Op::Log}, {"log_10", Op::Log}, {"heaviside", Op::Step}};
constexpr std::string_view firstLaterFunction = "asinh";

/// The expander writes these in terms of the others.
constexpr std::string_view derivedFunctions[] = {
    "sec", "csc", "cot", "cosec", "cossec", "cotg", "sech", "csch", "coth", "acosh", "arccosh", "arcosh",
    "atanh", "arctanh", "artanh", "acot", "arccot", "asec", "arcsec", "acsc", "arccsc", "diff"};

constexpr std::string_view statementWords[] = {
    "axes", "feasible", "total", "infected", "incidence", "period", "dulac", "lyapunov", "level", "regions",
    "move", "population", "preset", "meaning", "title", "about", "topic", "angle", "polar", "curve", "groups",
    "when", "at", "every", "noise", "history", "table"};
// clang-format on

struct Lookalikes {
    char32_t plain;
    std::u32string_view others;
};

constexpr Lookalikes lookalikes[] = {
    {0, U"\u00AD\u200B\u200C\u200D\u200E\u200F\u2060\u2061\uFEFF"},
    {U' ',
     U"\u00A0\u2000\u2001\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200A\u202F\u205F\u2062\u3000"},
    {U'-', U"‐‑‒–—―−"},
    {U'\'', U"‘’′´ʹʼ"},
    {U'"', U"“”„«»″"},
    {U'*', U"×·⋅∙•∗"},
    {U'/', U"÷⁄∕"},
    {U'^', U"ˆ"},
    {U'→', U"⟶➔➝⇒🡪\uF0E0"},
    {U'≤', U"⩽"},
    {U'≥', U"⩾"},
    {U'μ', U"µ"},
    {U'φ', U"ϕ𝜙"},
    {U'ε', U"ϵɛ𝜖"},
    {U'θ', U"ϑ𝜗"},
    {U'ρ', U"ϱ𝜚"},
    {U'Δ', U"∆"},
    {U'Ω', U"\u2126"},
    {U'h', U"ℎ"},
    {U'd', U"∂𝜕ⅆ"},
    {U'|', U"∣"},
    {U'=', U"＝≡≔"},
};

/// Equation editors write italics as characters of their own, in the order of the upright ones.
struct Alphabet {
    char32_t first;
    char32_t last;
    char32_t upright;
};
constexpr Alphabet italics[] = {
    {U'𝐴', U'𝑍', U'A'}, {U'𝑎', U'𝑧', U'a'}, {U'𝛢', U'𝛺', U'Α'}, {U'𝛼', U'𝜔', U'α'}};

constexpr std::u32string_view subscripts = U"₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ";
constexpr std::u32string_view subscriptsUpright = U"0123456789aehijklmnoprstuvx";

std::string withPlainCharacters(std::string_view name) {
    std::string text;
    bool lowered = false;
    for (const char32_t written : toCodePoints(name)) {
        const char32_t c = plainCharacter(written);
        const size_t subscript = c < 0x80 ? std::u32string_view::npos : subscripts.find(c);
        const bool wasLowered = std::exchange(lowered, subscript != std::u32string_view::npos);
        if (lowered && !wasLowered && !text.ends_with('_')) text += '_';
        if (c == U'"')
            text += "''";
        else if (c != 0)
            appendUtf8(text, lowered ? subscriptsUpright[subscript] : c);
    }
    return text;
}

/// Replaces the word before each subscript, number or prime.
std::string respelt(std::string_view name, std::string_view GreekLetter::* from,
                    std::string_view GreekLetter::* to) {
    std::string text;
    for (const std::string_view part : split(name, '_')) {
        const std::string_view word = part.substr(0, part.find_last_not_of("0123456789'") + 1);
        const auto* found = std::ranges::find(greek, word, from);
        text.append(found == std::end(greek) ? word : found->*to).append(part.substr(word.size())) += '_';
    }
    text.pop_back();
    return text;
}

double editDistance(std::u32string_view a, std::u32string_view b) {
    constexpr double changeOfCase = 0.25;
    std::vector<double> row(b.size() + 1);
    for (size_t j = 0; j < row.size(); ++j) row[j] = static_cast<double>(j);
    for (const char32_t c : a) {
        double diagonal = row[0]++;
        for (size_t j = 0; j < b.size(); ++j) {
            const double change = c == b[j] ? 0 : (c ^ b[j]) == 0x20 && isLetter(c) ? changeOfCase : 1;
            diagonal = std::exchange(row[j + 1], std::min({diagonal + change, row[j] + 1, row[j + 1] + 1}));
        }
    }
    return row.back();
}

}  // namespace

std::span<const GreekLetter> greekLetters() { return greek; }
std::span<const BuiltInFunction> builtInFunctions() { return functions; }
std::span<const std::string_view> keywords() { return statementWords; }

std::optional<Op> builtInFunction(std::string_view name) {
    const auto* found = std::ranges::find(functions, name, &BuiltInFunction::name);
    return found == std::end(functions) ? std::nullopt : std::optional(found->op);
}

bool yieldsToNames(std::string_view function) {
    return std::ranges::find(functions, function, &BuiltInFunction::name) >=
           std::ranges::find(functions, firstLaterFunction, &BuiltInFunction::name);
}

const std::vector<std::string>& functionNames() {
    static const std::vector<std::string> names = [] {
        std::vector<std::string> all;
        for (const BuiltInFunction& function : functions) all.emplace_back(function.name);
        all.insert(all.end(), std::begin(derivedFunctions), std::end(derivedFunctions));
        return all;
    }();
    return names;
}

int functionArity(std::string_view name) {
    if (const auto op = builtInFunction(name)) return arity(*op);
    return name == "diff" ? 2 : static_cast<int>(std::ranges::count(derivedFunctions, name));
}

char32_t plainCharacter(char32_t c) {
    if (c < 0x80) return c >= U'\t' && c <= U'\r' ? U' ' : c == U'`' ? U'\'' : c;
    for (const auto& [plain, others] : lookalikes)
        if (others.find(c) != std::u32string_view::npos) return plain;
    for (const auto& [first, last, upright] : italics)
        if (c >= first && c <= last) return upright + (c - first);
    return c;
}

bool isLetter(char32_t c) {
    if (c < 0x80) return (c | 0x20) >= U'a' && (c | 0x20) <= U'z';
    const bool latin = (c >= U'À' && c <= 0x24F && c != U'×' && c != U'÷') || (c >= 0x1E00 && c <= 0x1EFF);
    const bool greekOrCyrillic = c >= 0x386 && c <= 0x4FF;
    return latin || greekOrCyrillic || c == U'ℓ';
}

bool isNameCharacter(char32_t c) {
    const bool accent = c >= 0x300 && c <= 0x36F;
    return isLetter(c) || (c >= U'0' && c <= U'9') || c == U'_' || accent ||
           (c >= 0x80 && subscripts.find(c) != std::u32string_view::npos);
}

std::string canonicalName(std::string_view name) {
    const auto [base, region] = withoutRegion(trimmed(name));
    return inRegion(respelt(withPlainCharacters(base), &GreekLetter::word, &GreekLetter::letter), region);
}

bool isOneLetter(std::string_view name) {
    const std::u32string letters = toCodePoints(canonicalName(name));
    return !letters.empty() && isLetter(letters[0]) && (letters.size() == 1 || !isLetter(letters[1]));
}

std::string withoutPrimes(std::string_view name) {
    return std::string(name.substr(0, name.find_last_not_of('\'') + 1));
}

std::string latinName(std::string_view name) {
    return respelt(name, &GreekLetter::letter, &GreekLetter::word);
}

std::string inRegion(const std::string& name, const std::string& region) {
    return region.empty() ? name : name + "[" + region + "]";
}

std::pair<std::string, std::string> withoutRegion(std::string_view name) {
    const size_t open = name.find('[');
    if (open == std::string_view::npos || !name.ends_with(']')) return {std::string(name), ""};
    return {std::string(name.substr(0, open)),
            std::string(trimmed(name.substr(open + 1, name.size() - open - 2)))};
}

NearName nearestName(std::string_view name, const std::vector<std::string>& candidates) {
    const std::u32string written = toCodePoints(name);
    const std::u32string spelt = toCodePoints(latinName(name));
    NearName nearest{"", std::numeric_limits<double>::infinity()};
    for (const std::string& candidate : candidates) {
        const double distance = std::min(editDistance(written, toCodePoints(candidate)),
                                         editDistance(spelt, toCodePoints(latinName(candidate))));
        if (distance < nearest.distance) nearest = {candidate, distance};
    }
    return nearest;
}

}  // namespace retrato
