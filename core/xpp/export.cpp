#include <algorithm>
#include <cmath>
#include <set>
#include <unordered_map>

#include "core/model/names.h"
#include "core/model/totals.h"
#include "core/text/utf8.h"
#include "core/xpp/faults.h"
#include "core/xpp/formula.h"
#include "core/xpp/ode.h"

// Formulas are written from the expanded graph, so flows, regions and functions need no counterpart. The
// model's definitions, and parts that grow too long for a line, become fixed quantities.
namespace retrato {
namespace {

// XPPAUT's own limits.
constexpr size_t longestName = 9;
constexpr size_t longestFormula = 200;
constexpr size_t longestList = 900;
constexpr size_t mostParameters = 290;
constexpr size_t mostQuantities = 1900;
constexpr size_t mostSets = 100;
constexpr size_t longestSetName = 40;

constexpr int rows = 500;

enum class Precedence { Sum, Product, Power, Atom };

struct Piece {
    std::string text;
    Precedence binding = Precedence::Atom;

    std::string within(Precedence least) const { return binding < least ? "(" + text + ")" : text; }
};

/// XPPAUT takes a minus sign only at the start of a bracket.
Piece numberPiece(double value) {
    if (!std::isfinite(value))
        return {std::isnan(value) ? "sqrt(-1)" : value > 0 ? "exp(1000)" : "(-exp(1000))"};
    return {toText(value), value < 0 ? Precedence::Sum : Precedence::Atom};
}

/// Letters and digits in ASCII, with Greek ones spelt out, and any of `alsoKept`.
std::string asciiOf(std::string_view text, std::string_view alsoKept) {
    constexpr std::u32string_view accented = U"áàâãäéèêëíìîïóòôõöúùûüçñÁÀÂÃÉÊÍÓÔÕÚÇÑ";
    constexpr std::string_view bare = "aaaaaeeeeiiiiooooouuuucnAAAAEEIOOOUCN";
    std::string result;
    for (const char32_t c : toCodePoints(text)) {
        const std::string letter = latinName(toUtf8({&c, 1}));
        if (const size_t at = accented.find(c); at != std::u32string_view::npos)
            result += bare[at];
        else if (c < 0x80
                     ? isNameCharacter(c) || alsoKept.find(static_cast<char>(c)) != std::string_view::npos
                     : (letter[0] & 0x80) == 0)
            result += letter;
    }
    return result;
}

class Exporter {
public:
    explicit Exporter(const System& system) : system_(system), model_(system.model()), graph_(model_.graph) {}

    std::string run() {
        if (!model_.title.text.empty())
            text_ += "# " + asciiOf(model_.title.text, " ,.-()'").substr(0, longestFormula) + "\n";
        for (const Variable& variable : model_.variables) variables_.push_back(freshName(variable.name));
        for (const Parameter& parameter : model_.parameters) parameters_.push_back(freshName(parameter.name));
        for (size_t i = 0; i < parameters_.size(); ++i)
            text_ += "par " + parameters_[i] + "=" + toText(system_.parameters()[i]) + "\n";
        writeEquations();
        writeEvents();
        writeHistories();
        for (int i = 0; i < model_.size(); ++i)
            text_ += "init " + variables_[i] + "=" + toText(system_.start()[i]) + "\n";
        writeOptions();
        writeSets();
        return text_ + "done\n";
    }

private:
    /// Short, in ASCII, and unlike every other name even when case is ignored.
    std::string freshName(std::string name) {
        std::ranges::replace(name, '\'', 'p');
        std::ranges::replace(name, '[', '_');
        std::string base = asciiOf(name, "");
        if (base.empty() || !isLetter(base[0])) base.insert(0, "u");
        name = base.substr(0, longestName);
        int& count = clashes_[xpp::lowered(name)];
        while (xpp::isReserved(xpp::lowered(name)) || !taken_.insert(xpp::lowered(name)).second) {
            const std::string suffix = "_" + std::to_string(++count);
            name = base.substr(0, longestName - suffix.size()) + suffix;
        }
        return name;
    }

    void checkSize() const {
        if (parameters_.size() > mostParameters || variables_.size() + quantities_ > mostQuantities)
            throw InputError(OdeFault::TooLargeToExport, {},
                             {std::to_string(mostParameters), std::to_string(mostQuantities)});
    }

    Piece fixedQuantity(const std::string& wanted, const Piece& value) {
        ++quantities_;
        checkSize();
        const std::string name = freshName(wanted);
        text_ += name + "=" + value.text + "\n";
        return {name};
    }

    void writeEquations() {
        checkSize();
        std::vector<Expr> roots = delayedRatesOf(model_);
        for (const Lag& lag : model_.lags) roots.push_back(lag.delay);
        for (const Event& event : model_.events) {
            roots.push_back(event.trigger);
            for (const Assignment& reset : event.resets) roots.push_back(reset.value);
        }
        for (const Noise& noise : model_.noises) {
            for (const Assignment& amplitude : noise.amplitudes) roots.push_back(amplitude.value);
        }
        for (const Variable& variable : model_.variables)
            roots.push_back(variable.history.value_or(Graph::zero));
        // A delay is written inside its lag, whose leaf may be the older node.
        for (const Lag& lag : model_.lags) {
            for (const Expr e : graph_.reachable({&lag.delay, 1})) pieces_[e] = pieceOf(graph_[e]);
        }
        std::multimap<Expr, std::string> defined;
        for (const Definition& definition : model_.definitions) {
            roots.push_back(definition.delayedValue);
            defined.emplace(definition.delayedValue, definition.name);
        }
        for (const Expr e : graph_.reachable(roots)) {
            const Node node = graph_[e];
            Piece piece = pieceOf(node);
            for (auto [entry, end] = defined.equal_range(e); entry != end; ++entry) {
                const Piece named = fixedQuantity(entry->second, piece);
                if (arity(node.op) > 0) piece = named;
            }
            pieces_[e] = piece.text.size() > longestFormula ? fixedQuantity("part", piece) : piece;
        }
        std::vector<std::string> noisyTerms(model_.size());
        for (const Noise& noise : model_.noises) {
            const std::string name = freshName("w");
            text_ += "wiener " + name + "\n";
            for (const auto& [variable, value] : noise.amplitudes)
                noisyTerms[variable] += "+" + pieces_.at(value).within(Precedence::Product) + "*" + name;
        }
        for (int i = 0; i < model_.size(); ++i)
            text_ += variables_[i] + (model_.discrete ? "(t+1)=" : "'=") +
                     pieces_.at(model_.variables[i].delayedRate).text + noisyTerms[i] + "\n";
    }

    /// XPPAUT sets the variables in turn, so where there are several, spare variables carry the new values.
    void writeEvents() {
        for (const Event& event : model_.events) {
            const Piece& trigger = pieces_.at(event.trigger);
            std::string head = "global 1 " + trigger.text;
            // XPPAUT may fire twice at a zero that stays where it is, so each pulse moves its own.
            std::string count;
            if (event.kind == Event::Kind::Every) {
                count = freshName("pulses");
                text_ += count + "'=0\n";
                const std::string period = trigger.within(Precedence::Power);
                const double start = system_.timeSpan().low;
                head = "global 1 t-" + period + "*(" + count + "+1" +
                       (start > 0 ? "+flr(" + toText(start) + "/" + period + "))" : ")");
            }
            if (event.kind == Event::Kind::At) {
                const bool atStart = system_.evaluate(event.trigger) == system_.timeSpan().low;
                head = (atStart ? "global 0 t-" : "global 1 t-") + trigger.within(Precedence::Product);
            }
            std::vector<std::string> items;
            std::vector<std::string> later;
            for (const auto& [variable, value] : event.resets) {
                const auto reads = [&, variable = variable](const Assignment& other) {
                    return other.variable != variable &&
                           std::ranges::count(graph_.leaves(other.value, Op::Variable), variable) > 0;
                };
                std::string target = variables_[variable];
                if (std::ranges::any_of(event.resets, reads)) {
                    target = freshName("next");
                    text_ += target + "'=0\n";
                    later.push_back(variables_[variable] + "=" + target);
                }
                items.push_back(target + "=" + pieces_.at(value).text);
            }
            if (!count.empty()) later.push_back(count + "=" + count + "+1");
            items.insert(items.end(), later.begin(), later.end());
            text_ += head + " {" + join(items, ";") + "}\n";
        }
    }

    void writeHistories() {
        for (int i = 0; i < model_.size(); ++i) {
            if (std::ranges::count(model_.lags, i, &Lag::variable) == 0) continue;
            const std::optional<Expr>& past = model_.variables[i].history;
            text_ +=
                variables_[i] + "(0)=" + (past ? pieces_.at(*past).text : toText(system_.start()[i])) + "\n";
        }
    }

    Piece leaf(const Node& node) const {
        if (node.op == Op::Constant) return numberPiece(node.value);
        if (node.op == Op::Time) return {"t"};
        if (node.op == Op::Variable && node.a >= firstLagLeaf) {
            const Lag& lag = model_.lags[node.a - firstLagLeaf];
            return {"delay(" + variables_[lag.variable] + "," + pieces_.at(lag.delay).text + ")"};
        }
        if (node.op == Op::Variable) return {variables_[node.a]};
        return node.a < std::ssize(parameters_) ? Piece{parameters_[node.a]}
                                                : numberPiece(system_.start()[node.a - parameters_.size()]);
    }

    /// Numbers and parameters are written before variables.
    bool leads(Expr factor) const { return graph_.isConstant(factor) || graph_.uses(factor, Op::Parameter); }

    Piece pieceOf(const Node& node) const {
        using enum Precedence;
        if (arity(node.op) == 0) return leaf(node);
        const Piece& a = pieces_.at(node.a);
        const Piece& b = pieces_.at(arity(node.op) > 1 ? node.b : node.a);
        const auto compared = [&](const char* sign) {
            return Piece{"(" + a.within(Atom) + sign + b.within(Atom) + ")"};
        };
        switch (node.op) {
            case Op::Negate: return {"-" + a.within(Product), Sum};
            case Op::Add: return {a.text + "+" + b.within(Product), Sum};
            case Op::Subtract: return {a.text + "-" + b.within(Product), Sum};
            case Op::Multiply:
            case Op::Scale: {
                const bool swapped = leads(node.b) && !leads(node.a);
                return {(swapped ? b : a).within(Product) + "*" + (swapped ? a : b).within(Product), Product};
            }
            // XPPAUT takes 0/0 as 0, as a flow does.
            case Op::Divide:
            case Op::Share: return {a.within(Product) + "/" + b.within(Power), Product};
            case Op::Square: return {a.within(Atom) + "^2", Power};
            case Op::Power: return {a.within(Atom) + "^" + b.within(Atom), Power};
            case Op::Cbrt: return {"sign(" + a.text + ")*abs(" + a.text + ")^(1/3)", Product};
            case Op::Asinh:
                return {"sign(" + a.text + ")*ln(abs(" + a.text + ")+sqrt(" + a.within(Atom) + "^2+1))",
                        Product};
            case Op::Floor: return {"flr(" + a.text + ")"};
            case Op::Ceil: return {"-flr(-" + a.within(Product) + ")", Sum};
            case Op::Step: return {"heav(" + a.text + ")"};
            case Op::Mod:
                return {a.text + "-" + b.within(Product) + "*flr(" + a.within(Product) + "/" +
                            b.within(Power) + ")",
                        Sum};
            case Op::Less: return compared("<");
            case Op::LessEqual: return compared("<=");
            case Op::Equal: return compared("==");
            case Op::Select:
                return {"(if(" + a.text + ")then(" + b.text + ")else(" + pieces_.at(node.c).text + "))"};
            default: break;
        }
        const auto functions = builtInFunctions();
        const std::string name(std::ranges::find(functions, node.op, &BuiltInFunction::op)->name);
        return {name + "(" + a.text + (arity(node.op) > 1 ? "," + b.text : "") + ")"};
    }

    /// XPPAUT takes events, delays and noise well only in fixed steps. The count is prime, so that no step
    /// ends exactly on an event at a round time, which XPPAUT would miss.
    int stepsInRow() const { return isOrdinary(model_) && !model_.hasNoise() ? 1 : 211; }

    void writeOptions() {
        const Range span = system_.timeSpan();
        text_ += "@ t0=" + toText(span.low) + ",total=" + toText(span.width());
        if (model_.discrete) {
            text_ += ",meth=discrete\n";
        } else if (stepsInRow() > 1) {
            text_ += ",dt=" + toText(span.width() / rows / stepsInRow()) +
                     ",nout=" + std::to_string(stepsInRow()) +
                     (model_.hasNoise() ? ",meth=euler\n" : ",meth=rungekutta\n");
        } else {
            text_ += ",dt=" + toText(span.width() / rows) + ",meth=cvode,tol=1e-10,atol=1e-14\n";
        }
        // Room for the delays to be lengthened.
        if (model_.hasDelays())
            text_ += "@ delay=" + toText(4 * std::ranges::max(system_.delays()) + span.width() / rows) + "\n";
        constexpr double mostStored = 1e6;
        text_ += "@ bound=1e30,maxstor=" +
                 toText(std::min(std::ceil(model_.discrete ? span.width() : 0) + 2 * rows, mostStored)) +
                 "\n";

        std::vector<int> plotted;
        for (const std::string& axis : system_.axes())
            plotted.push_back(model_.variableIndex(split(axis, '+')[0]));
        if (plotted.size() == 1)
            text_ += "@ xp=t,xlo=" + toText(span.low) + ",xhi=" + toText(span.high) + "\n";
        for (size_t k = 0; k < plotted.size(); ++k) {
            const std::string axis = k + 1 == plotted.size() ? "y" : "x";
            text_ += "@ " + axis + "p=" + variables_[plotted[k]];
            if (const auto range = system_.range(plotted[k]))
                text_ += "," + axis + "lo=" + toText(range->low) + "," + axis + "hi=" + toText(range->high);
            text_ += "\n";
        }
    }

    /// Every setting that a set can change, as name=value.
    std::vector<std::string> settingsOf(const System& system) const {
        std::vector<std::string> items;
        for (size_t i = 0; i < parameters_.size(); ++i)
            items.push_back(parameters_[i] + "=" + toText(system.parameters()[i]));
        for (size_t i = 0; i < variables_.size(); ++i)
            items.push_back(variables_[i] + "=" + toText(system.start()[i]));
        const Range span = system.timeSpan();
        items.push_back("t0=" + toText(span.low));
        items.push_back("total=" + toText(span.width()));
        if (!model_.discrete) items.push_back("dt=" + toText(span.width() / rows / stepsInRow()));
        return items;
    }

    /// A set leaves alone what it does not list, so each lists all that any of them changes. The first holds
    /// the file's own values; `xppaut -silent` names its results after the sets, so that one is called
    /// "output".
    void writeSets() {
        std::vector<std::pair<std::string, std::vector<std::string>>> sets{{"output", settingsOf(system_)}};
        for (const Preset& preset : model_.presets) {
            if (sets.size() == mostSets) break;
            std::string name = asciiOf(preset.name.text, " ").substr(0, longestSetName);
            std::ranges::replace(name, ' ', '_');
            try {
                sets.emplace_back(name.empty() ? "preset" : name,
                                  settingsOf(System(system_.modelPtr(), preset.values)));
            } catch (const InputError&) {
                text_ += "# The preset " + name + " has no valid values.\n";
            }
        }
        std::vector<std::vector<std::string>> lists(sets.size());
        for (size_t k = 0; k < sets[0].second.size(); ++k) {
            const bool varies = std::ranges::any_of(
                sets, [&](const auto& set) { return set.second[k] != sets[0].second[k]; });
            for (size_t i = 0; varies && i < sets.size(); ++i) lists[i].push_back(sets[i].second[k]);
        }
        if (std::ranges::any_of(lists,
                                [](const auto& list) { return join(list, ",").size() > longestList; })) {
            text_ += "# The presets are left out, as they are too long for XPPAUT's sets.\n";
            return;
        }
        for (size_t i = 0; i < sets.size() && !lists[i].empty(); ++i)
            text_ += "set " + sets[i].first + " {" + join(lists[i], ",") + "}\n";
    }

    const System& system_;
    const Model& model_;
    const Graph& graph_;
    std::string text_;
    std::vector<std::string> variables_;
    std::vector<std::string> parameters_;
    std::set<std::string> taken_;
    std::unordered_map<std::string, int> clashes_;
    std::unordered_map<Expr, Piece> pieces_;
    size_t quantities_ = 0;
};

}  // namespace

std::string toOde(const System& system) { return Exporter(system).run(); }

}  // namespace retrato
