#include "core/model/edit.h"

#include <algorithm>
#include <set>
#include <utility>

#include "core/model/listing.h"
#include "core/model/names.h"
#include "core/text/utf8.h"

namespace retrato {
namespace {

using Kind = Statement::Kind;

/// A text that is still being typed makes no model to tell how it is read.
Listing likeliestListing(std::string_view text) {
    try {
        return {text, false};
    } catch (const InputError&) {
        return {text, true};
    }
}

/// Collects changes by their places in the old text, and makes them all at the end.
class Revision {
public:
    explicit Revision(std::string_view text) : Revision(text, likeliestListing(text)) {}
    Revision(std::string_view text, Listing listing)
        : statements(std::move(listing.statements)), lines_(split(text, '\n')) {
        if (lines_.back().empty()) lines_.pop_back();
        for (const Statement& statement : statements) {
            bySubject_[{statement.kind, inRegion(statement.subject.name, statement.subject.region)}] =
                &statement;
            lastLines_[statement.kind] = statement.line->back().place.line;
        }
    }

    const Statement* find(Kind kind, const std::string& name = "") const {
        const auto found = bySubject_.find({kind, name});
        return found == bySubject_.end() ? nullptr : found->second;
    }

    void replace(Place place, const std::string& text) {
        replacements_[place.line][place.column] = {place.length, text};
    }
    void append(Place place, const std::string& text) {
        replace({place.line, place.column + place.length, 0}, text);
    }
    void remove(const Statement& statement) {
        const Token* after = statement.whole.data() + statement.whole.size();
        const bool last = after == statement.line->data() + statement.line->size();
        if (statement.whole.size() == statement.line->size())
            removed_.insert(statement.place.line);
        else
            replace(placeOf({statement.whole.data(), after + (last ? 0 : 1)}), "");
    }

    /// After the last line of the first of `kinds` that the text has, or else at its end.
    void addLine(std::initializer_list<Kind> kinds, const std::string& line) {
        const auto* kind = std::ranges::find_if(kinds, [&](Kind k) { return lastLines_.contains(k); });
        added_[kind == kinds.end() ? static_cast<int>(lines_.size()) : lastLines_.at(*kind)] += line + "\n";
    }

    /// Takes items out of a list, each with the comma on one side of it. At least one place is given.
    void removeItems(const std::vector<Place>& items, const std::vector<bool>& unwanted) {
        const auto end = [](Place place) { return place.column + place.length; };
        const size_t firstKept = std::ranges::find(unwanted, false) - unwanted.begin();
        const int leadingEnd = firstKept < items.size() ? items[firstKept].column : end(items.back());
        if (firstKept > 0) replace({items[0].line, items[0].column, leadingEnd - items[0].column}, "");
        for (size_t i = firstKept + 1; i < items.size(); ++i)
            if (unwanted[i])
                replace({items[i].line, end(items[i - 1]), end(items[i]) - end(items[i - 1])}, "");
    }

    std::string result() {
        std::string text = added_[0];
        for (int number = 1; number <= std::ssize(lines_); ++number) {
            if (!removed_.contains(number)) text += revised(number) + "\n";
            if (added_.contains(number)) text += added_[number];
        }
        return text;
    }

    const std::vector<Statement> statements;

private:
    std::string revised(int number) {
        if (!replacements_.contains(number)) return std::string(lines_[number - 1]);
        std::u32string line = toCodePoints(lines_[number - 1]);
        const auto& changes = replacements_[number];
        for (auto change = changes.rbegin(); change != changes.rend(); ++change)
            line.replace(change->first - 1, change->second.first, toCodePoints(change->second.second));
        return toUtf8(line);
    }

    std::vector<std::string_view> lines_;
    std::map<std::pair<Kind, std::string>, const Statement*> bySubject_;
    std::map<Kind, int> lastLines_;
    std::map<int, std::map<int, std::pair<int, std::string>>>
        replacements_;  ///< line → column → length, text
    std::map<int, std::string> added_;
    std::set<int> removed_;
};

std::string rangeText(Range range) { return " in [" + toText(range.low) + ", " + toText(range.high) + "]"; }

class ValueWriter {
public:
    explicit ValueWriter(std::string_view text)
        : model_(parseModel(text)),
          notation_(model_->scope->notation),
          revision_(text, {text, notation_.loose}) {}

    std::string write(const Values& values) {
        for (const auto& [name, value] : values.parameters) parameter(name, value);
        for (const auto& [name, value] : values.starts) start(name, value);
        for (const auto& [name, bounds] : values.ranges)
            range(name, bounds, values.parameters.contains(name));
        if (!values.axes.empty()) axes(values.axes);
        return revision_.result();
    }

private:
    bool declares(const std::string& fullName, Symbol::Kind kind) const {
        const auto [name, region] = withoutRegion(fullName);
        const Symbol* symbol = model_->scope->find(name);
        return symbol != nullptr && symbol->kind == kind &&
               (region.empty() || model_->scope->regions.contains(region));
    }

    bool takesValue(const std::string& name) const {
        return model_->parameterIndex(name) >= 0 ||
               (name.ends_with(']') && declares(name, Symbol::Kind::Value));
    }

    /// A value that has not changed keeps its spelling, such as 1/7.
    void parameter(const std::string& name, double value) {
        const int index = model_->parameterIndex(name);
        const bool same =
            index >= 0 && model_->parameters[index].value == value && !model_->scope->follows.contains(index);
        if (!takesValue(name) || same) return;
        if (const Statement* line = revision_.find(Kind::Value, name))
            revision_.replace(placeOf(line->body), toText(value));
        else
            revision_.addLine({Kind::Value}, name + " = " + toText(value));
    }

    void start(const std::string& name, double value) {
        if (!declares(name, Symbol::Kind::Variable)) return;
        if (const Statement* line = revision_.find(Kind::Start, name))
            revision_.replace(placeOf(line->body), toText(value));
        else
            revision_.addLine({Kind::Start, Kind::Value},
                              name + "(" + notation_.startTime + ") = " + toText(value));
    }

    void range(const std::string& name, Range bounds, bool valued) {
        const bool slider = model_->parameterIndex(name) >= 0 || (valued && takesValue(name));
        if (!slider && name != "t" && !declares(name, Symbol::Kind::Variable)) return;
        const Statement* value = revision_.find(Kind::Value, name);
        const Statement* line =
            value != nullptr && !value->low.empty() ? value : revision_.find(Kind::Bounds, name);
        const std::string& written = name == "t" ? notation_.time : name;
        if (line == nullptr) line = revision_.find(Kind::Bounds, written);
        if (line != nullptr && line->component < 0) {
            revision_.replace(placeOf(line->low), toText(bounds.low));
            revision_.replace(placeOf(line->high), toText(bounds.high));
        } else if (value != nullptr && value->component < 0) {
            revision_.append(placeOf(value->body), rangeText(bounds));
        } else {
            revision_.addLine({Kind::Bounds, Kind::Start}, written + rangeText(bounds));
        }
    }

    void axes(const std::vector<std::string>& sums) {
        for (const std::string& sum : sums)
            for (const std::string_view name : split(sum, '+'))
                if (!declares(canonicalName(name), Symbol::Kind::Variable)) return;
        if (sums.size() == 2 && sums[0] == sums[1]) return;
        if (const Statement* line = revision_.find(Kind::Axes))
            revision_.replace(placeOf(line->body), join(sums, ", "));
        else
            revision_.addLine({Kind::Bounds, Kind::Start}, "axes " + join(sums, ", "));
    }

    ModelPtr model_;
    const Notation& notation_;
    Revision revision_;
};

/// Drops the lines, and the items of presets, whose subject is `unwanted`.
template <class Unwanted>
void removeAbout(Revision& revision, const Unwanted& unwanted) {
    for (const Statement& statement : revision.statements) {
        if (unwanted(statement)) revision.remove(statement);
        std::vector<Place> places;
        std::vector<bool> dropped;
        for (const Statement& item : statement.items) {
            places.push_back(item.place);
            dropped.push_back(unwanted(item));
        }
        if (!places.empty()) revision.removeItems(places, dropped);
    }
}

}  // namespace

std::string addParameter(std::string_view text, const std::string& name, double value,
                         std::optional<Range> range) {
    Revision revision(text);
    revision.addLine({Kind::Value}, name + " = " + toText(value) + (range ? rangeText(*range) : ""));
    return revision.result();
}

std::string writeValues(std::string_view text, const Values& values) {
    return values == Values{} ? std::string(text) : ValueWriter(text).write(values);
}

std::string removeOwnValue(std::string_view text, const std::string& name) {
    Revision revision(text);
    const bool isParameter = revision.find(Kind::Value, name) != nullptr;
    if (isParameter)
        removeAbout(revision, [&](const Statement& line) {
            return inRegion(line.subject.name, line.subject.region) == name;
        });
    else if (const Statement* start = revision.find(Kind::Start, name))
        revision.remove(*start);
    return revision.result();
}

std::string setMoves(std::string_view text, const std::vector<MoveEdit>& moves) {
    Revision revision(text);
    std::multimap<std::pair<std::string, std::string>, const Statement*> lines;
    for (const Statement& statement : revision.statements)
        if (statement.kind == Kind::Move)
            lines.insert({{statement.subject.name, statement.target.name}, &statement});
    for (const MoveEdit& move : moves) {
        bool written = move.rate.empty() || move.rate == "0";
        for (auto [line, end] = lines.equal_range({move.from, move.to}); line != end; ++line) {
            if (std::exchange(written, true))
                revision.remove(*line->second);
            else
                revision.replace(placeOf(line->second->body), move.rate);
        }
        if (!written)
            revision.addLine({Kind::Move, Kind::Regions},
                             "move " + move.from + " -> " + move.to + " : " + move.rate);
    }
    return revision.result();
}

std::string addRegion(std::string_view text, const std::string& name) {
    Revision revision(text);
    if (const Statement* line = revision.find(Kind::Regions))
        revision.append(line->place, ", " + name);
    else
        revision.addLine({Kind::Infected, Kind::Flow}, "regions " + name);
    return revision.result();
}

std::string removeRegion(std::string_view text, const std::string& name) {
    Revision revision(text);
    removeAbout(revision, [&](const Statement& line) {
        if (line.kind == Kind::Axes) return textOf(line.body).find("[" + name + "]") != std::string::npos;
        return line.kind == Kind::Move ? line.subject.name == name || line.target.name == name
                                       : line.subject.region == name;
    });
    for (const Statement& statement : revision.statements) {
        if (statement.kind != Kind::Regions) continue;
        std::vector<Place> places;
        std::vector<bool> dropped;
        for (const Subject& region : statement.names) {
            places.push_back(region.place);
            dropped.push_back(region.name == name);
        }
        revision.removeItems(places, dropped);
        if (dropped == std::vector{true}) revision.remove(statement);
    }
    return revision.result();
}

}  // namespace retrato
