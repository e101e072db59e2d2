#include <algorithm>
#include <charconv>
#include <cmath>
#include <set>

#include "core/model/faults.h"
#include "core/model/limits.h"
#include "core/model/names.h"
#include "core/text/utf8.h"
#include "core/xpp/clauses.h"
#include "core/xpp/faults.h"
#include "core/xpp/formula.h"
#include "core/xpp/ode.h"

namespace retrato {
namespace {

using namespace xpp;
using Kind = Line::Kind;
constexpr size_t npos = std::string::npos;

struct Pair {
    std::string name;
    std::string value;  ///< empty if there is no "="
    const Line* line = nullptr;
};

/// a=1, b=2 c=3
std::vector<Pair> pairsOf(std::string_view text, const Line& line) {
    std::string tight;
    for (const char c : text) {
        while (c == '=' && tight.ends_with(',')) tight.pop_back();
        if (c != ' ' || !tight.ends_with('=')) tight += c == ' ' ? ',' : c;
    }
    std::vector<Pair> pairs;
    for (const std::string_view item : split(tight, ',')) {
        const size_t equals = item.find('=');
        if (!item.empty())
            pairs.push_back({std::string(item.substr(0, equals)),
                             std::string(equals == npos ? "" : item.substr(equals + 1)), &line});
    }
    return pairs;
}

/// The number that a value begins with, or 0, and whether that is all of it.
std::pair<double, bool> leadingNumber(std::string_view text) {
    if (text.starts_with('+')) text.remove_prefix(1);
    if (text.ends_with(';')) text.remove_suffix(1);
    double value = 0;
    const char* end = std::from_chars(text.data(), text.data() + text.size(), value).ptr;
    return std::isnan(value) ? std::pair(0.0, false) : std::pair(value, end == text.data() + text.size());
}

/// A line of the form left=right.
struct Formula {
    enum class Role { Rate, Start, Fixed, Derived, Function };
    Role role = Role::Fixed;
    std::string name;
    std::vector<std::string_view> arguments;
    std::string_view right;
    bool next = false;  ///< x(t+1)
};

/// Options by the start of their names, which is all that XPPAUT looks at.
using Options = std::map<std::string, Pair>;

void setOption(Options& options, const Pair& pair) {
    const std::string name = lowered(pair.name);
    for (const std::string_view key : {"total", "t0", "meth", "xlo", "xhi", "ylo", "yhi", "axes", "xmin",
                                       "xmax", "ymin", "ymax", "zmin", "zmax"})
        if (name.starts_with(key)) options[std::string(key)] = pair;
    if (name == "dt") options[name] = pair;
    if (name.size() > 1 && name[1] == 'p' && !isDigit(name.back()) &&
        std::string_view("xyz").find(name[0]) != npos)
        options[name.substr(0, 2)] = pair;
}

class Importer {
public:
    Importer(std::string_view text, const FileBeside& fileBeside) : source_(text), fileBeside_(fileBeside) {}

    const std::vector<Diagnostic>& warnings() const { return source_.warnings(); }

    std::string run() {
        for (const Line& line : source_.lines())
            if (line.kind == Kind::Formula || line.kind == Kind::Auxiliary || line.kind >= Kind::Event)
                noteWords(line);
        for (const Line& line : source_.lines()) declare(line);
        for (const Line& line : source_.lines())
            if (line.kind == Kind::Event) freeParameters(line);
        if (names_.spelt[Names::Variable].empty()) throw InputError(ModelFault::NoEquations, {1, 1, 0});
        discrete_ =
            discrete_ || (options_.contains("meth") && isDiscreteMethod(lowered(options_["meth"].value)));
        for (const Line& line : source_.lines()) translate(line);
        writeStarts();
        writeNoises();
        for (const std::string& setting : viewSettings(options_)) write(setting, *lastOptions_);
        for (const Line& line : source_.lines())
            if (line.kind == Kind::Set) writePreset(line);
        ModelPtr model = verified(text_);
        if (model->hasDelays()) {
            writeHistories(*model);
            model = verified(text_);
        }
        if (const auto course = timeCourse(options_)) {
            const bool varies = model->variableIndex(*course) >= 0 || model->definitionIndex(*course) >= 0;
            write("axes t" + (varies ? ", " + *course : ""), *lastOptions_);
        }
        return text_;
    }

private:
    static bool isDiscreteMethod(const std::string& method) {
        return method.starts_with('d') || method == "0";
    }

    void write(const std::string& statement, const Line& origin, const std::string& withNoise = {}) {
        if (statement.empty()) return;
        text_ += statement + "\n";
        noisyText_ += (withNoise.empty() ? statement : withNoise) + "\n";
        origins_.push_back(&origin);
        if (text_.size() > mostModelBytes)
            source_.fail(ModelFault::TooLong, origin, {std::to_string(mostModelBytes >> 20)});
    }

    /// Whatever the model's reader refuses is reported at the line that it came from.
    ModelPtr verified(const std::string& text) const {
        try {
            return parseModel(text);
        } catch (const InputError& error) {
            const Diagnostic& found = error.diagnostic();
            source_.fail(found.code,
                         *origins_.at(std::clamp<size_t>(found.place.line, 1, origins_.size()) - 1),
                         found.details);
        }
    }

    /// XPPAUT reads the digits at the start of a value and drops the rest, so 1/2 is 1.
    double numberOf(const Pair& pair) const {
        const auto [value, whole] = leadingNumber(pair.value);
        if (std::isinf(value)) {
            const double large = std::copysign(1e30, value);
            source_.warn(OdeFault::Infinite, *pair.line, {pair.name, toText(large)});
            return large;
        }
        if (!whole) source_.warn(OdeFault::NumberCut, *pair.line, {pair.name, pair.value, toText(value)});
        return value;
    }

    /// A name that the model language can read and that nothing else has.
    std::string freshName(std::string_view written) const {
        std::u32string letters = toCodePoints(written);
        std::ranges::replace_if(letters, [](char32_t c) { return !isNameCharacter(c); }, U'_');
        while (letters.size() > 1 && letters.back() == U'_' && !written.ends_with('_')) letters.pop_back();
        if (letters.empty() || !isLetter(letters[0])) letters = U'u' + letters;
        const std::string base = canonicalName(toUtf8(letters));
        std::string name = base;
        for (size_t k = 1;
             taken_.contains(name) || !yieldsToNames(name) || name == "t" || name == "π" || name == "in"; ++k)
            name = base + "_" + std::to_string(k == 1 ? 1 : taken_.size() + k);
        return name;
    }

    void addName(const std::string& name, Names::Kind kind, const Line& line, size_t arguments = 0) {
        if (name.empty() || isDigit(name[0]) || !std::ranges::all_of(name, isNameByte))
            source_.fail(ModelFault::Unexpected, line, {name.empty() ? "=" : name});
        if (name.size() > mostNameLength)
            source_.fail(ModelFault::NameTooLong, line, {std::to_string(mostNameLength)});
        if (isReserved(lowered(name))) source_.fail(ModelFault::Reserved, line, {name});
        const Names::Entry entry{kind, static_cast<int>(names_.spelt[kind].size()),
                                 static_cast<int>(arguments), line.first};
        if (const auto [earlier, fresh] = names_.entries.try_emplace(lowered(name), entry); !fresh)
            source_.fail(ModelFault::Repeated, line, {name, std::to_string(earlier->second.line)});
        taken_.insert(names_.spelt[kind].emplace_back(freshName(name)));
    }

    /// `text` is the line without spaces, and must outlive the result.
    Formula formulaOf(std::string_view text, const Line& line) const {
        using enum Formula::Role;
        const size_t equals = text.find('=');
        if (equals == npos || equals == 0)
            source_.fail(OdeFault::UnknownLine, line, {line.text.substr(0, line.text.find(' '))});
        const std::string_view left = text.substr(0, equals);
        const std::string_view right = text.substr(equals + 1);
        const std::string shape = lowered(left);
        const auto named = [&](Formula::Role role, size_t before, size_t after) {
            return Formula{role,
                           std::string(left.substr(before, left.size() - before - after)),
                           {},
                           right,
                           shape.ends_with("(t+1)")};
        };
        if (shape.starts_with('!')) return named(Derived, 1, 0);
        if (shape.ends_with('\'')) return named(Rate, 0, 1);
        if (shape.starts_with('d') && shape.ends_with("/dt")) return named(Rate, 1, 3);
        if (shape.ends_with("(t+1)")) return named(Rate, 0, 5);
        if (shape.ends_with("(0)")) return named(Start, 0, 3);
        const size_t open = left.find('(');
        if (open == npos || !left.ends_with(')')) return named(Fixed, 0, 0);
        Formula function = named(Function, 0, left.size() - open);
        function.arguments = split(left.substr(open + 1, left.size() - open - 2), ',');
        return function;
    }

    void noteWords(const Line& line) {
        std::string word;
        for (const char c : lowered(line.text) + " ") {
            if (isNameByte(c))
                word += c;
            else if (!word.empty())
                words_.insert(std::exchange(word, ""));
        }
    }

    /// A word with no value that no formula uses is a remark, such as a unit.
    void declareParameter(const Pair& pair) {
        const Names::Entry* earlier = names_.find(pair.name);
        if (pair.value.empty() &&
            (earlier != nullptr || !words_.contains(lowered(pair.name)) || isReserved(lowered(pair.name))))
            return source_.warn(OdeFault::ItemSkipped, *pair.line, {pair.name});
        if (earlier != nullptr && earlier->kind == Names::Parameter)
            source_.warn(OdeFault::GivenTwice, *pair.line, {pair.name});
        else
            addName(pair.name, Names::Parameter, *pair.line);
        parameters_[lowered(pair.name)] = pair;
    }

    void declare(const Line& line) {
        if (line.kind == Kind::Parameters)
            for (const Pair& pair : pairsOf(line.text, line)) declareParameter(pair);
        if (line.kind == Kind::Options)
            for (const Pair& pair : pairsOf(line.text, line)) setOption(options_, pair);
        if (line.kind == Kind::Options || lastOptions_ == nullptr) lastOptions_ = &line;
        if (line.kind == Kind::Table)
            addName(line.text.substr(0, line.text.find_first_of(" %")), Names::Function, line, 1);
        for (const Pair& pair : line.kind == Kind::Wiener ? pairsOf(line.text, line) : std::vector<Pair>()) {
            addName(pair.name, Names::Wiener, line);
            noiseLines_.push_back(&line);
        }
        if (line.kind != Kind::Formula) return;
        const std::string text = withoutSpaces(line.text);
        const Formula formula = formulaOf(text, line);
        discrete_ = discrete_ || formula.next;
        switch (formula.role) {
            case Formula::Role::Rate: return addName(formula.name, Names::Variable, line);
            case Formula::Role::Fixed: return addName(formula.name, Names::Fixed, line);
            case Formula::Role::Derived: return addName(formula.name, Names::Derived, line);
            case Formula::Role::Function:
                return addName(formula.name, Names::Function, line, formula.arguments.size());
            case Formula::Role::Start: return;
        }
    }

    /// A parameter that an event sets is a variable that stands still in between.
    void freeParameters(const Line& line) {
        for (const auto& reset : Global(source_, line).resets) {
            const auto parameter = parameters_.extract(lowered(reset.first));
            if (!parameter) continue;
            Names::Entry& entry = names_.entries.at(parameter.key());
            std::vector<std::string>& variables = names_.spelt[Names::Variable];
            variables.push_back(std::exchange(names_.spelt[Names::Parameter][entry.index], {}));
            entry = {Names::Variable, static_cast<int>(variables.size()) - 1, 0, entry.line};
            starts_[entry.index] = parameter.mapped();
            stillVariables_.emplace_back(entry.index, &line);
        }
    }

    FormulaContext contextOf(const Line& line) {
        return {.source = source_, .line = line, .names = names_, .silent = true, .work = work_};
    }

    /// The amplitudes are read off the model in which each noise is a parameter.
    void writeNoises() {
        const std::vector<std::string>& noises = names_.spelt[Names::Wiener];
        if (noises.empty()) return;
        std::string text = noisyText_;
        for (const std::string& noise : noises) text += noise + " = 0 \"noise\"\n";
        const ModelPtr model = verified(text);
        for (size_t k = 0; k < noises.size(); ++k)
            write(noiseStatement(*model, noises[k], source_, *noiseLines_[k]), *noiseLines_[k]);
    }

    void translate(const Line& line) {
        if (line.kind == Kind::Event)
            return write(eventStatement(Global(source_, line), contextOf(line)), line);
        if (line.kind == Kind::Table)
            return write(tableStatement(contextOf(line), freshName("u"), fileBeside_), line);
        if (line.kind == Kind::Comment) return write("#" + line.text, line);
        if (line.kind == Kind::Formula) return writeFormula(line);
        if (line.kind == Kind::Auxiliary) return writeAuxiliary(line);
        if (line.kind != Kind::Parameters && line.kind != Kind::Starts) return;
        for (const Pair& pair : pairsOf(line.text, line)) {
            if (line.kind == Kind::Starts)
                setStart(pair);
            else if (const auto last = parameters_.extract(lowered(pair.name)))
                write(names_.nameOf(*names_.find(pair.name)) + " = " + toText(numberOf(last.mapped())), line);
        }
    }

    void setStart(const Pair& pair) {
        const Names::Entry* entry = names_.find(pair.name.substr(0, pair.name.find("(0)")));
        if (entry == nullptr || entry->kind != Names::Variable)
            return source_.warn(OdeFault::ItemSkipped, *pair.line, {pair.name});
        starts_[entry->index] = pair;
    }

    /// An argument keeps its name where that hides nothing but the quantity that XPPAUT would hide too.
    std::string argumentList(const Formula& formula, FormulaContext& context) const {
        std::vector<std::string> spelt;
        for (const std::string_view argument : formula.arguments) {
            if (argument.empty() || isDigit(argument[0]) || !std::ranges::all_of(argument, isNameByte) ||
                argument.size() > mostNameLength)
                source_.fail(ModelFault::BadLeftSide, context.line,
                             {context.line.text.substr(0, context.line.text.find('='))});
            const Names::Entry* hidden = names_.find(argument);
            spelt.push_back(hidden != nullptr && hidden->kind != Names::Function ? names_.nameOf(*hidden)
                                                                                 : freshName(argument));
            context.arguments[lowered(argument)] = spelt.back();
        }
        return "(" + join(spelt, ", ") + ")";
    }

    void writeFormula(const Line& line) {
        const std::string text = withoutSpaces(line.text);
        const Formula formula = formulaOf(text, line);
        if (formula.role == Formula::Role::Start) {
            const Pair start{formula.name, std::string(formula.right), &line};
            histories_[lowered(formula.name)] = start;
            return setStart(start);
        }
        const Names::Entry& entry = *names_.find(formula.name);
        FormulaContext context = contextOf(line);
        std::string left = names_.nameOf(entry);
        if (entry.kind == Names::Variable) left += discrete_ ? "(t+1)" : "'";
        if (entry.kind == Names::Function) left += argumentList(formula, context);
        // In a differential equation a value that lags by one evaluation is only a rougher form of the same
        // model.
        if (entry.kind == Names::Fixed && discrete_) context.fixedKnown = entry.index;
        const std::string right = toText(readFormula(formula.right, context));
        context.silent = false;
        write(left + " = " + right, line,
              noiseLines_.empty() ? "" : left + " = " + toText(readFormula(formula.right, context)));
    }

    /// Formulas cannot use an auxiliary quantity, so its name is only a label, such as K.E.
    void writeAuxiliary(const Line& line) {
        const size_t equals = line.text.find('=');
        if (equals == npos || equals == 0) source_.fail(ModelFault::BadForm, line, {"aux name=formula"});
        const std::string label = withoutSpaces(line.text.substr(0, equals));
        const std::string right = toText(readFormula(line.text.substr(equals + 1), contextOf(line)));
        const Names::Entry* namesake = names_.find(label);
        const bool same = namesake != nullptr && names_.nameOf(*namesake) == right;
        const std::string name = same ? right : *taken_.insert(freshName(label)).first;
        if (!same) write(name + " = " + right, line);
        auxiliaries_[lowered(label)] = name;
    }

    /// XPPAUT starts at t0, while x(0) is the value at 0 in a span that begins before.
    std::string startSuffix() const { return "(" + toText(std::min(timeSpan(options_).low, 0.0)) + ")"; }

    /// XPPAUT's past is the formula of x(0)=…, and 0 where there is none, whatever `init` says.
    void writeHistories(const Model& model) {
        std::set<int> delayed;
        for (const Lag& lag : model.lags) delayed.insert(lag.variable);
        for (const auto& [key, entry] : std::map(names_.entries.begin(), names_.entries.end())) {
            if (entry.kind != Names::Variable || !delayed.contains(model.variableIndex(names_.nameOf(entry))))
                continue;
            const auto given = histories_.find(key);
            const auto start = starts_.find(entry.index);
            if (start == starts_.end()) continue;
            const Line& line = *(given == histories_.end() ? start->second : given->second).line;
            const std::string past =
                given == histories_.end() ? "0" : toText(readFormula(given->second.value, contextOf(line)));
            if (past != toText(leadingNumber(start->second.value).first))
                write("history " + names_.nameOf(entry) + " = " + past, line);
        }
    }

    void writeStarts() {
        for (const auto& [variable, line] : stillVariables_)
            write(names_.spelt[Names::Variable][variable] + "' = 0", *line);
        for (const auto& [variable, pair] : starts_)
            write(names_.spelt[Names::Variable][variable] + startSuffix() + " = " + toText(numberOf(pair)),
                  *pair.line);
    }

    double option(const Options& options, const std::string& key, double fallback) const {
        if (!options.contains(key)) return fallback;
        const Pair& pair = options.at(key);
        const auto [value, whole] = leadingNumber(pair.value);
        if (std::isfinite(value) && std::abs(value) < 1e100 && (whole ? !pair.value.empty() : value != 0))
            return numberOf(pair);
        source_.warn(OdeFault::ItemSkipped, *pair.line, {pair.name});
        return fallback;
    }

    Range timeSpan(const Options& options) const {
        constexpr double usualTotal = 20;
        for (const char* key : {"total", "dt"})
            if (option(options, key, 1) <= 0)
                source_.fail(OdeFault::Backward, *options.at(key).line, {options.at(key).name});
        const double start = option(options, "t0", 0);
        return {start, start + option(options, "total", usualTotal)};
    }

    /// The variable on an axis; −1 for the time or an auxiliary quantity.
    int plotted(const Options& options, const std::string& axis) const {
        if (!options.contains(axis + "p")) return axis == "y" ? 0 : -1;
        const Names::Entry* entry = names_.find(options.at(axis + "p").value);
        return entry != nullptr && entry->kind == Names::Variable ? entry->index : -1;
    }

    /// In three dimensions xlo and xhi frame the projection, and xmin and xmax bound the variable.
    std::map<int, Range> plotRanges(const Options& options) const {
        const bool solid = options.contains("axes") && options.at("axes").value.starts_with('3');
        std::map<int, Range> ranges;
        for (const std::string axis : {"x", "y", "z"}) {
            const std::string low = axis + (solid ? "min" : "lo");
            const std::string high = axis + (solid ? "max" : "hi");
            if (plotted(options, axis) < 0 || (!options.contains(low) && !options.contains(high))) continue;
            const Range usual = solid ? Range{-12, 12} : axis == "x" ? Range{0, 20} : Range{-1, 1};
            const Range range{option(options, low, usual.low), option(options, high, usual.high)};
            // A slip in one bound often swallows the other, as in ylo=-.6.yhi=1.2.
            const auto slipped = [&](const std::string& key) {
                return options.contains(key) && !leadingNumber(options.at(key).value).second;
            };
            if (range.low != range.high && !slipped(low) && !slipped(high))
                ranges[plotted(options, axis)] = {std::min(range.low, range.high),
                                                  std::max(range.low, range.high)};
        }
        return ranges;
    }

    /// What XPPAUT draws against time, if the file asks for that: a variable, a quantity or nothing.
    std::optional<std::string> timeCourse(const Options& options) const {
        const bool byTime = options.contains("xp") ? lowered(options.at("xp").value) == "t"
                                                   : options.contains("yp") || options.contains("xhi");
        if (!byTime) return std::nullopt;
        const std::string name = options.contains("yp") ? lowered(options.at("yp").value) : "";
        const Names::Entry* entry = names_.find(name);
        if (auxiliaries_.contains(name)) return auxiliaries_.at(name);
        return entry != nullptr && entry->kind == Names::Variable ? names_.nameOf(*entry) : "";
    }

    /// The time span, the ranges and the axes, as statements.
    std::vector<std::string> viewSettings(const Options& options) const {
        const std::vector<std::string>& variables = names_.spelt[Names::Variable];
        const std::map<int, Range> ranges = plotRanges(options);
        const auto within = [](Range range) {
            return " in [" + toText(range.low) + ", " + toText(range.high) + "]";
        };
        std::vector<std::string> settings{"t" + within(timeSpan(options))};
        for (const auto& [variable, range] : ranges) settings.push_back(variables[variable] + within(range));
        const int x = plotted(options, "x");
        const int y = plotted(options, "y");
        if (x >= 0 && y >= 0 && x != y) settings.push_back("axes " + variables[x] + ", " + variables[y]);
        return settings;
    }

    /// set name {a=1, x=2, total=50}
    void writePreset(const Line& line) {
        const size_t open = line.text.find('{');
        std::string name(trimmed(std::string_view(line.text).substr(0, open)));
        std::erase_if(name, [](char c) { return c == '"' || c == '\\'; });
        if (open == npos || name.empty() || !line.text.ends_with('}'))
            source_.fail(ModelFault::BadForm, line, {"set name {a=1, x=2}"});
        std::string inside = line.text.substr(open + 1, line.text.size() - open - 2);
        std::ranges::replace(inside, ';', ',');
        Options options = options_;
        bool changesView = false;
        std::map<std::string, double> values;
        for (const Pair& pair : pairsOf(inside, line)) {
            const Names::Entry* entry = names_.find(pair.name);
            if (entry != nullptr && (entry->kind == Names::Parameter || entry->kind == Names::Variable)) {
                values[names_.nameOf(*entry) + (entry->kind == Names::Variable ? startSuffix() : "")] =
                    numberOf(pair);
            } else {
                setOption(options, pair);
                changesView = true;
            }
        }
        std::vector<std::string> items;
        for (const auto& [left, value] : values) items.push_back(left + " = " + toText(value));
        if (changesView) std::ranges::move(viewSettings(options), std::back_inserter(items));
        if (!presets_.insert(name).second) name += " " + std::to_string(origins_.size());
        write("preset \"" + name + "\": " + join(items, ", "), line);
    }

    Source source_;
    const FileBeside& fileBeside_;
    Names names_;
    std::set<std::string> taken_;
    std::set<std::string> presets_;
    std::set<std::string> words_;  ///< of the formulas, in small letters, as are the keys of the next two
    std::map<std::string, Pair> parameters_;
    std::map<std::string, std::string> auxiliaries_;
    Options options_;
    const Line* lastOptions_ = nullptr;
    std::map<int, Pair> starts_;  ///< by variable; the last one given counts
    bool discrete_ = false;
    long long work_ = 0;
    std::map<std::string, Pair> histories_;
    std::vector<std::pair<int, const Line*>> stillVariables_;
    std::vector<const Line*> noiseLines_;
    std::string text_;
    std::string noisyText_;             ///< line for line, with the noises left in
    std::vector<const Line*> origins_;  ///< of each line of `text_`
};

}  // namespace

std::string odeToModelText(std::string_view ode, std::vector<Diagnostic>* warnings,
                           const FileBeside& fileBeside) {
    Importer importer(ode, fileBeside);
    std::string text = importer.run();
    if (warnings != nullptr) {
        *warnings = importer.warnings();
        std::ranges::stable_sort(*warnings, {}, [](const Diagnostic& warning) { return warning.place.line; });
    }
    return text;
}

bool looksLikeOde(std::string_view text) {
    return std::ranges::any_of(split(text, '\n'), [](std::string_view written) {
        const std::string line = lowered(trimmed(written));
        const auto lists = [&](std::string_view word) {
            return line.starts_with(word) && line.find('=') != npos && isNameByte(line[word.size()]);
        };
        return line == "done" || lists("@ ") || lists("par ") || lists("param ") || lists("init ") ||
               lists("aux ");
    });
}

}  // namespace retrato
