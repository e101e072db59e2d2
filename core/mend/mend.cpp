#include "core/mend/mend.h"

#include <algorithm>

#include "core/mend/rewrites.h"
#include "core/mend/script.h"
#include "core/model/faults.h"
#include "core/model/listing.h"
#include "core/model/names.h"
#include "core/model/outline.h"
#include "core/text/utf8.h"
#include "core/xpp/ode.h"

namespace retrato {
namespace {

/// Each trial reads the whole text again, and an editor waits for all of them.
constexpr size_t mostMendedBytes = 20'000;
constexpr int mostTrials = 40;

bool isFault(const Diagnostic& error, ModelFault code) { return error.code == Fault(code); }
bool lacksValue(const Diagnostic& error) {
    return isFault(error, ModelFault::Undeclared) || isFault(error, ModelFault::UndeclaredNear);
}

std::optional<Diagnostic> refusalOf(const std::string& text) {
    try {
        parseModel(text);
        return std::nullopt;
    } catch (const InputError& error) {
        return error.diagnostic();
    }
}

/// Rewrites one slip after another, for as long as the reader names one that is known.
class LineMender {
public:
    explicit LineMender(std::string_view text) {
        for (const std::string_view line : split(text, '\n')) lines_.emplace_back(line);
    }

    std::optional<Mend> mend(Diagnostic error) {
        std::string values;
        for (int trial = 0; trial < mostTrials; ++trial) {
            if (!rewrite(error)) {
                if (changed_.empty()) return std::nullopt;
                if (!lacksValue(error)) break;
                values +=
                    "\n" + missingName(outlineOf(join(lines_, "\n") + values), error.details[0]) + " = 1";
            }
            const auto next = refusalOf(join(lines_, "\n") + values);
            if (!next) return result();
            error = *next;
        }
        const size_t line = error.place.line - 1;
        const bool elsewhere = line < lines_.size() && std::ranges::count(changed_, line) == 0 &&
                               !isFault(error, ModelFault::NoEquations);
        return elsewhere ? result() : std::nullopt;
    }

private:
    std::optional<Mend> result() const {
        return Mend{join(lines_, "\n"), std::string(trimmed(lines_[changed_[0]]))};
    }

    bool rewrite(const Diagnostic& error) {
        const bool anywhere = isFault(error, ModelFault::NoEquations);
        for (size_t k = 0; k < lines_.size(); ++k) {
            if (!anywhere && k + 1 != static_cast<size_t>(error.place.line)) continue;
            if (!anywhere && (joinedAt(k) || joinedAt(k + 1))) return true;
            const auto line = isFault(error, ModelFault::OtherIndependent) && error.place.length == 1
                                  ? withPlace(lines_[k], error.place, error.details[1])
                              : isFault(error, ModelFault::DerivativeOnRight) ? substituted(lines_[k], error)
                                                                              : rewritten(lines_[k], error);
            if (!line || *line == lines_[k] || line->size() > mostMendedBytes || trimmed(*line).empty() ||
                !isPlausible(k, *line, error))
                continue;
            lines_[k] = *line;
            changed_.push_back(k);
            return true;
        }
        return false;
    }

    /// k2 is a power of k, and S0 its start, only where those are declared.
    bool isPlausible(size_t index, const std::string& line, const Diagnostic& error) const {
        if (!lacksValue(error)) return true;
        std::vector<std::string> lines = lines_;
        lines[index] = line;
        const auto next = refusalOf(join(lines, "\n"));
        if (!next || next->place.line != error.place.line) return true;
        const bool same = lacksValue(*next) && error.details[0] != next->details[0] &&
                          error.details[0].starts_with(next->details[0]) &&
                          next->place.column == error.place.column;
        return !same && !isFault(*next, ModelFault::Circular);
    }

    static std::string withPlace(const std::string& line, Place place, const std::string& text) {
        std::u32string letters = toCodePoints(line);
        return toUtf8(letters.replace(place.column - 1, place.length, toCodePoints(text)));
    }

    /// R' = -S' - I', with the right side of S' in its place.
    std::optional<std::string> substituted(const std::string& line, const Diagnostic& error) const {
        const Listing listing(join(lines_, "\n"), true);
        for (const Statement& statement : listing.statements) {
            const bool same = statement.subject.name + std::string(statement.order, '\'') == error.details[0];
            if (same && statement.kind == Statement::Kind::Derivative && statement.left.empty())
                return withPlace(line, error.place, "(" + textOf(statement.body) + ")");
        }
        return std::nullopt;
    }

    /// Joins a line to the one before, if it goes on with that one's formula.
    bool joinedAt(size_t index) {
        if (index == 0 || index >= lines_.size()) return false;
        std::string_view before = trimmed(lines_[index - 1]);
        std::string_view line = trimmed(lines_[index]);
        line = trimmed(line.substr(line.starts_with('&') ? 1 : 0));
        if (line.starts_with("\\quad")) line = trimmed(line.substr(5));
        if (before.find('#') != std::string_view::npos || before.find('=') == std::string_view::npos ||
            line.empty() || line.find_first_of("=:") != std::string_view::npos)
            return false;
        const size_t length = before.size();
        for (const std::string_view mark : {"\\\\", "\\", "..."})
            if (before.ends_with(mark)) before = trimmed(before.substr(0, before.size() - mark.size()));
        const auto isSign = [](char32_t c) {
            return std::u32string_view(U"+-*/=").find(plainCharacter(c)) != std::u32string_view::npos;
        };
        const bool open = std::ranges::count(before, '(') > std::ranges::count(before, ')');
        if (!open && length == before.size() && !isSign(toCodePoints(before).back()) &&
            !isSign(toCodePoints(line)[0]))
            return false;
        if (line.starts_with("//") || line.starts_with("--")) return false;
        lines_[index - 1] = std::string(before) + " " + std::string(line);
        lines_.erase(lines_.begin() + static_cast<int>(index));
        for (size_t& k : changed_) k -= k >= index ? 1 : 0;
        changed_.push_back(index - 1);
        return true;
    }

    std::vector<std::string> lines_;
    std::vector<size_t> changed_;
};

}  // namespace

std::optional<Mend> mendOf(std::string_view text, const Diagnostic& error) {
    if (text.size() > mostMendedBytes || isFault(error, ModelFault::TooLarge)) return std::nullopt;
    if (looksLikeOde(text)) {
        try {
            return Mend{odeToModelText(text)};
        } catch (const InputError&) {
            return std::nullopt;
        }
    }
    // A text with an equation of ours, and no function of another language, needs only its lines mended.
    const auto has = [&](std::string_view mark) { return text.find(mark) != std::string_view::npos; };
    const bool ours = (has("' =") || has("'=") || has("/dt") || has("->") || has("\\")) && !has("def ") &&
                      !has("function") && !has("@(") && !has("'[");
    const auto converted = scriptToModelText(text);
    const auto refusal = converted ? refusalOf(*converted) : std::nullopt;
    if (converted && !refusal && !ours) return Mend{*converted};
    if (auto mend = LineMender(text).mend(error); mend && (ours || !converted || !refusalOf(mend->text)))
        return mend;
    return converted && !ours ? std::optional(Mend{*converted}) : std::nullopt;
}

}  // namespace retrato
