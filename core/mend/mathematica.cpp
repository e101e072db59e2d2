#include <algorithm>
#include <map>
#include <set>

#include "core/mend/script.h"
#include "core/model/model.h"
#include "core/model/names.h"
#include "core/text/utf8.h"

namespace retrato::script {
namespace {

class MathematicaReader {
public:
    std::optional<std::string> read(std::string_view script) {
        for (const Line& line : linesOf(withGreekLetters(script))) collect(line.text, 0);
        if (equations_.empty()) return std::nullopt;
        std::string text;
        for (const std::string& equation : equations_) text += formula(equation) + "\n";
        const std::string span =
            spans_.contains(time_) ? time_ + " in [" + formula(spans_.at(time_)) + "]\n" : "";
        // A value may need others that stand before it.
        std::string values;
        for (size_t round = 0; round < values_.size(); ++round) {
            const size_t before = values.size();
            for (const auto& [left, right] : values_) {
                const std::string name = left.substr(0, left.find('['));
                if (used_.contains(name) && written_.insert(name).second)
                    values += formula(left + " = " + right) + "\n";
            }
            if (values.size() == before) break;
        }
        return text + values + span;
    }

private:
    /// \[Beta] is β, and \[CapitalLambda] is Λ.
    static std::string withGreekLetters(std::string_view script) {
        std::string text(script);
        for (size_t at = text.find("\\["); at != std::string::npos; at = text.find("\\[", at + 1)) {
            const size_t end = text.find(']', at);
            if (end == std::string::npos || end == at + 2) break;
            std::string word = text.substr(at + 2, end - at - 2);
            if (word.starts_with("Curly")) word.erase(0, 5);
            if (word.starts_with("Capital"))
                word.erase(0, 7);
            else
                word[0] = static_cast<char>(word[0] | 0x20);
            text.replace(at, end + 1 - at, canonicalName(word));
        }
        return text;
    }

    void collect(const std::string& text, int depth) {
        constexpr int mostDepth = 12;
        const size_t equals = findBare(text, "==");
        const size_t rule = findBare(text, "->");
        const auto assignment = assignmentOf(text);
        if (assignment && assignment->right.find_first_of("={") != std::string::npos && depth < mostDepth &&
            !assignment->right.starts_with("If["))
            return collect(assignment->right, depth + 1);
        if (text.starts_with("WhenEvent[")) return equations_.push_back(text);
        if (equals != std::string::npos) return equation(text);
        if (rule != std::string::npos)
            return values_.push_back(
                {std::string(trimmed(text.substr(0, rule))), std::string(trimmed(text.substr(rule + 2)))});
        if (assignment)
            return values_.push_back(
                {std::string(trimmed(assignment->left.substr(0, assignment->left.find(':')))),
                 assignment->right});
        for (size_t open = text.find_first_of("[{"); open != std::string::npos && depth < mostDepth;) {
            const size_t close = closingBracket(text, open);
            const std::vector<std::string> pieces = piecesOf(text.substr(open + 1, close - open - 1), ",;");
            if (text[open] == '{' && pieces.size() >= 3) bounds(pieces);
            for (const std::string& piece : pieces) collect(piece, depth + 1);
            open = text.find_first_of("[{", close);
        }
    }

    /// {t, 0, 10}, and Manipulate's {{a, 1}, 0, 5}.
    void bounds(const std::vector<std::string>& pieces) {
        spans_.try_emplace(pieces[0], pieces[1] + ", " + pieces[2]);
        const std::vector<std::string> control = itemsOf(pieces[0]);
        if (pieces[0][0] == '{' && control.size() >= 2 && isName(control[0]))
            values_.push_back({control[0], control[1]});
    }

    /// x[0] == y[0] == 1 is two.
    void equation(const std::string& text) {
        const std::vector<std::string> sides = piecesOf(text, "=");
        const size_t prime = text.find("'[");
        const std::string inside = prime == std::string::npos
                                       ? ""
                                       : text.substr(prime + 2, closingBracket(text, prime + 1) - prime - 2);
        if (isName(inside) && equations_.empty()) time_ = inside;
        const bool ofTime = isName(inside) || text.find("[0]") != std::string::npos || text.starts_with("D[");
        if (sides.empty() || (!ofTime && (equations_.empty() || !sides[0].ends_with(']')))) return;
        for (size_t k = 0; k + 1 < sides.size(); ++k) equations_.push_back(sides[k] + " = " + sides.back());
    }

    std::string formula(std::string_view text) {
        std::string out;
        for (size_t at = 0; at < text.size();) {
            const size_t length = nameLength(text.substr(at));
            if (length == 0) {
                const char c = text[at++];
                out += c == '[' ? '(' : c == ']' ? ')' : c;
                if (out.ends_with("*^")) out.replace(out.size() - 2, 2, "e");
                continue;
            }
            std::string name(text.substr(at, length));
            at += length;
            if (name.ends_with('_')) name.pop_back();
            used_.insert(name);
            out += builtIn(name, at < text.size() && text[at] == '[');
        }
        return out;
    }

    static std::string builtIn(const std::string& name, bool called) {
        if (name == "Pi") return "π";
        if (name == "E") return "e";
        if (!called) return name;
        if (name == "D") return "diff";
        if (name == "UnitStep" || name == "HeavisideTheta") return "step";
        std::string small = name;
        for (char& c : small) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c | 0x20) : c;
        return functionArity(small) > 0 ? small : name;
    }

    std::vector<std::string> equations_;
    std::vector<Assignment> values_;
    std::map<std::string, std::string> spans_;
    std::set<std::string> used_;
    std::set<std::string> written_;
    std::string time_ = "t";
};

}  // namespace

std::optional<std::string> fromMathematica(std::string_view script) {
    const auto has = [&](std::string_view mark) { return script.find(mark) != std::string_view::npos; };
    return has("==") && (has("'[") || has("DSolve[")) ? MathematicaReader().read(script) : std::nullopt;
}

}  // namespace retrato::script
