#include "core/mend/rewrites.h"

#include <algorithm>
#include <regex>

#include "core/model/faults.h"
#include "core/text/utf8.h"

namespace retrato {
namespace {

using enum ModelFault;

/// In a pattern, <L> is a letter, <N> a name, <D> a number, <V> a short value and <S> the left of a
/// statement.
struct Rewrite {
    const wchar_t* pattern;
    const wchar_t* replacement;
    /// The errors that it answers, where it touches their place; if empty, any on its line.
    std::vector<ModelFault> faults;
    bool everywhere = false;  ///< in the line, not only at that place
};

std::vector<Rewrite> rewrites() {
    const std::vector undeclared{Undeclared, UndeclaredNear, UnknownFunction, NeedsBrackets};
    const std::vector unread{UnknownStatement, BadLeftSide, MisspeltKeyword, BadForm};
    const std::vector lagging{NoEquations, Circular, UndeclaredNear, Undeclared};
    // clang-format off
    return {
        // Comments, labels and sentences.
        {LR"((<D>) ?%(?=\s*($|[,;)])))", L"($1/100)"},
        {LR"((?://|%+)(.*))", L"#$1"},
        {LR"(^\s*(\(?\w{1,2}\)|\d+\.|[*•·])\s+(?=.*=))", L""},
        {LR"([,.]?\s+\([1-9]\d*(\.\d+)*[a-z]?\)\s*$)", L""},
        {LR"(^\s*([Ll]et|[Ww]ith|[Ww]here|[Gg]iven|[Ss]olve|par|param|init|const|com|onde|con|donde):?\s+(?=.*=))", L""},
        {LR"([,;]?\s*(for (all )?)?t\s*(>=?|≥)\s*0\s*$)", L""},
        {LR"(,?\s+(with|where|and|for|com|onde|con|donde)\s+(?=<S>\s*(=|in\b)))", L"; "},
        {LR"(((?:^|[;,])\s*<N>\s*=\s*<V>(?:/<D>)?)\s*(((1? ?/ ?|per |por )?(days?|weeks?|months?|years?|yr|hours?|min|sec|ms|dias?|días?|anos?|años?|kg|cm|mV|people|individuals|[a-zA-Z]+/[a-z]+)\b|/ ?[sh]\b)[^;,"]*?)(?=\s*($|[;,])))", L"$1 \"$2\"", undeclared},
        // Programs.
        {LR"(^\s*D\((<N>)\)\s*~)", L"$1' ="},
        {LR"(\b(np|numpy|math|Math|sp)\.)", L"", {}, true},
        {LR"(\.([*/^]))", L"$1", {}, true},
        {LR"(^([^=<>]*?)\s*(==|<-|~|≈)\s*)", L"$1 = "},
        {LR"(\bpow(er)?\(([^(),]+),\s*([^(),]+)\))", L"($2)^($3)", undeclared},
        {LR"(\b(heav|Heaviside|UnitStep|H|u)(?=\(t\b))", L"step", undeclared},
        {LR"(\bifelse\b)", L"if", undeclared},
        {LR"(\bfabs\b)", L"abs", undeclared},
        
        {LR"((;\s*<N>)\s*<-)", L"$1 ="},
        // Cases.
        {LR"(\\begin\{cases\}\s*(.+?),?\s*&\s*(?:\\text\{[^}]*\})?\s*(.+?),?\s*\\\\\s*(.+?),?\s*&[^&]*\\end\{cases\})", L"if($2, $1, $3)"},
        {LR"(=\s*(.+?),?\s+if\s+(.+?),?\s+else\s+(.+))", L"= if($2, $1, $3)"},
        {LR"(=\s*(.+?)\s*\?\s*(.+?)\s*:\s*(.+))", L"= if($1, $2, $3)"},
        // Derivatives.
        {LR"(\bd\[(<N>)\])", L"d$1"},
        {LR"(^\s*[(\[](<N>)'?,\s*(<N>)(?:'[)\]]|[)\]]')\s*=\s*[(\[]([^,]+),\s*([^,]+)[)\]]\s*$)", L"$1' = $3; $2' = $4"},
        {LR"((<N>)["](?!<L>))", L"$1''", {OpenQuote}},
        {LR"(˙\s?(<L>))", L"$1'"},
        {LR"(¨\s?(<L>))", L"$1''"},
        {LR"(\((d<N>)\)\s*/\s*\((d<L>)\))", L"$1/$2"},
        {LR"(^\s*d(<L>)\s*=\s*(.*?)\s*\*?\s*d([tx])\s*$)", L"d$1/d$3 = $2", lagging},
        {LR"(^(.*?)\s*\bd([tx])\s*([-+].*?)\s*\bd(<L>)\s*=\s*0)", L"$1 $3 d$4/d$2 = 0", unread},
        {LR"(^\s*d(<N>)\s+dt\s*=)", L"d$1/dt =", unread},
        {LR"(^\s*([fg])\(x,\s*y\)\s*=.*)", L"dy/dx = $1(x, y); $&", {NoEquations}},
        {LR"(^\s*Δ ?(<N>)\s*=\s*(.*))", L"$1(t+1) = $1 + ($2)", lagging},
        // Two statements with nothing between them, and starting values.
        {LR"(^\s*(<S>)\s*=\s*(<S>)\s*=\s*([^=]+)$)", L"$1 = $3; $2 = $3"},
        {LR"((=[^=,;]*[^=,;\s+*/-])\s+(<S>\s*=))", L"$1; $2"},
        {LR"(^(\s*<N>)\s*:\s*(?=<V>\s*$))", L"$1 = ", unread},
        {LR"(^(\s*<N>'?)(?=\s*=\s*<V>\s*$))", L"$1(0)", {Repeated}},
        {LR"(\b(<L>)_?0\b)", L"$1(0)", undeclared},
        {LR"((?:\(|\|_\{)t\s*=\s*(<V>)[)}])", L"($1)"},
        // Ranges.
        {LR"(,?\s+on\s+(?=\[))", L"; t in "},
        {LR"((^|[,;]\s*)(<V>)\s*(?:<=?|≤)\s*(<N>)\s*(?:<=?|≤)\s*(<V>))", L"$1$3 in [$2, $4]", {UnknownStatement, Unexpected, BadLeftSide}},
        {LR"(\b(<N>)\s*(=|in|∈)\s*[\[(]\s*(<V>)\s*[,; ]\s*(<V>)\s*[\])])", L"$1 in [$3, $4]"},
        {LR"(\b(<N>)\s*(=|in|∈|from)\s*(<V>)\s*(?:\.\.+|to|:(?:<V>:)?)\s*(<V>)\s*$)", L"$1 in [$3, $4]"},
        {LR"(^\s*(<N>\s*([<>]=?|[≤≥])\s*<V>)\s*$)", L"feasible $1", {UnknownStatement}},
        // Flows.
        {LR"(^\s*(<N>)\s*(--|—)+\s*(.+?)\s*(--)*(>|→)\s*(<N>)\s*$)", L"$1 -> $6 : $3"},
        {LR"(^\s*(<N>)\s*\\xrightarrow\{(.*)\}\s*(<N>)\s*$)", L"$1 -> $3 : $2"},
        {LR"(^(\s*<N>\s*(->|→)\s*<N>)(\s*[,;=@]\s*|\s+at rate\s+|\s+)(?=[^:\s][^:]*$))", L"$1 : "},
        // What a PDF or a word processor leaves.
        {LR"(^\s*(<L>)([nkt])\s*\+\s*1\s*=)", L"$1($2+1) =", unread},
        
        {LR"((sin|cos|tan|ln|exp|sqrt)(\d*<L>)(?!<L>|\())", L"$1($2)", undeclared},
        {LR"((<L>)([2-9])(?!\d))", L"$1^$2", undeclared},
        {LR"(½)", L"(1/2)"},
        {LR"((\d)[, .](\d{3})[, .](\d{3})(?!\d))", L"$1$2$3", {BadNumber, Ambiguous}},
        {LR"((<N>)'\((<N>)\))", L"diff($1, $2)", undeclared},
        {LR"(^\s*(?=.*(<L>{3}.* <L>{3}|:\s*$))[^=<>→]*$)", L"# $&", {UnknownStatement, BadCharacter}}};
    // clang-format on
}

std::wregex compiled(std::wstring pattern) {
    constexpr std::pair<std::wstring_view, std::wstring_view> shorthands[] = {
        {L"<S>", LR"((?:d<N>/d<L>|<N>'*(?:\([\w.]+\))?))"},
        {L"<V>", LR"((?:[-−]?(?:<D>|<D>? ?(?:π|pi))))"},
        {L"<D>", LR"((?:(?:\d+(?:\.\d+)?|\.\d+)(?:[eE]-?\d+)?))"},
        {L"<N>", LR"((?:<L>(?:<L>|[\d_])*))"},
        {L"<L>", L"[A-Za-zÀ-ÖØ-öø-ɏΑ-ω]"}};
    for (const auto& [name, meaning] : shorthands)
        for (size_t at = pattern.find(name); at != std::wstring::npos; at = pattern.find(name, at))
            pattern.replace(at, name.size(), meaning);
    return std::wregex(pattern);
}

/// x(n) = f(x(n-1)) as x(n+1) = f(x(n)).
std::optional<std::wstring> shiftedForward(const std::wstring& line) {
    static const std::wregex left = compiled(LR"(^\s*(<L>)(?:_\{?|[(\[])([nkt])[)\]}]?\s*=(.*))");
    std::wsmatch match;
    if (!std::regex_match(line, match, left)) return std::nullopt;
    const std::wstring index = match[2];
    const std::wstring right = match[3];
    const std::wstring moved = std::regex_replace(
        right, compiled(LR"((_\{|_?[(\[]))" + index + LR"(\s*[-−]\s*1[)\]}])"), L"(" + index + L")");
    return moved == right ? std::nullopt : std::optional(match[1].str() + L"(" + index + L"+1) =" + moved);
}

/// y' = x - y, where x has no value, as dy/dx = x - y.
std::optional<std::wstring> byX(const std::wstring& line) {
    static const std::wregex primed = compiled(LR"((<L>)(''?))");
    std::wsmatch match;
    if (!std::regex_search(line, match, primed) || match[1] != L"y") return std::nullopt;
    const std::wstring before = match.prefix();
    return before + (before.empty() || before.back() == L' ' ? L"" : L" ") +
           (match[2].length() == 1 ? L"dy/dx" : L"d²y/dx²") + match.suffix().str();
}

std::optional<std::wstring> rewrittenLine(const std::wstring& line, const Diagnostic& error) {
    static const std::vector<std::pair<Rewrite, std::wregex>> table = [] {
        std::vector<std::pair<Rewrite, std::wregex>> all;
        for (const Rewrite& rewrite : rewrites()) all.emplace_back(rewrite, compiled(rewrite.pattern));
        return all;
    }();
    const ModelFault fault = std::get<ModelFault>(error.code);
    const int from = error.place.column - 1;
    if (auto shifted = shiftedForward(line)) return shifted;
    if (fault == UndeclaredNear && error.details[0].size() <= 2 && error.details[0][0] == 'x' &&
        error.details[0].back() >= 'x')
        if (auto leibniz = byX(line)) return leibniz;
    for (const auto& [rewrite, pattern] : table) {
        if (rewrite.faults.empty() ? fault == NoEquations : std::ranges::count(rewrite.faults, fault) == 0)
            continue;
        for (std::wsregex_iterator match(line.begin(), line.end(), pattern), end; match != end; ++match) {
            const auto first = match->position();
            if (!rewrite.faults.empty() && fault != NoEquations &&
                (first >= from + std::max(error.place.length, 1) || first + match->length() <= from))
                continue;
            if (rewrite.everywhere) return std::regex_replace(line, pattern, rewrite.replacement);
            return line.substr(0, first) + match->format(rewrite.replacement) +
                   line.substr(first + match->length());
        }
    }
    return std::nullopt;
}

}  // namespace

std::optional<std::string> rewritten(std::string_view line, const Diagnostic& error) {
    // The library's patterns recurse for each character, and a wide character may have only 16 bits.
    constexpr size_t mostLength = 200;
    const std::u32string letters = toCodePoints(line);
    if (letters.size() > mostLength || !std::holds_alternative<ModelFault>(error.code) ||
        std::ranges::any_of(letters, [](char32_t c) { return c > 0xFFFF; }))
        return std::nullopt;
    // Comments and meanings stay as they are.
    const size_t comment = std::min(
        {letters.find(U'#'), letters.find(U" \"", std::max(error.place.column, 1) - 1), letters.size()});
    const auto result = rewrittenLine({letters.begin(), letters.begin() + static_cast<int>(comment)}, error);
    if (!result) return std::nullopt;
    return toUtf8(std::u32string(result->begin(), result->end()) + letters.substr(comment));
}

}  // namespace retrato
