#include "core/xpp/clauses.h"

#include <algorithm>
#include <charconv>
#include <cmath>

#include "core/expression/derivative.h"
#include "core/model/faults.h"
#include "core/model/limits.h"
#include "core/text/utf8.h"
#include "core/xpp/faults.h"

namespace retrato::xpp {
namespace {

std::vector<std::string> wordsOf(std::string text) {
    std::ranges::replace_if(text, [](char c) { return c == '\n' || c == '\r' || c == '\t'; }, ' ');
    std::vector<std::string> words;
    for (const std::string_view word : split(text, ' ')) {
        if (!word.empty()) words.emplace_back(word);
    }
    return words;
}

std::optional<double> plainValue(std::string_view word) {
    if (word.starts_with('+')) word.remove_prefix(1);
    double value = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), value);
    return error == std::errc() && end == word.data() + word.size() && std::isfinite(value)
               ? std::optional(value)
               : std::nullopt;
}

/// Whether a term is made of numbers and parameters alone.
bool isFixedValue(const Term& term, const Names& names) {
    const auto among = [&](Names::Kind kind) { return std::ranges::count(names.spelt[kind], term.text) > 0; };
    if (term.kind == Term::Kind::Name)
        return term.text == "π" || among(Names::Parameter) || among(Names::Derived);
    return term.kind != Term::Kind::Call &&
           std::ranges::all_of(term.children, [&](const Term& child) { return isFixedValue(child, names); });
}

/// "when v > 1" for v − 1, and "at t = 5" for t − 5.
std::string headOf(int sign, Term left, const Names& names) {
    Term right = Term::number(0);
    if (left.kind == Term::Kind::Sum && left.children.size() == 2 &&
        left.children[1].kind == Term::Kind::Negate) {
        right = left.children[1].children[0];
        left = Term(left.children[0]);
    }
    if (sign >= 0 && toText(left) == "t" && isFixedValue(right, names) && (sign == 0 || toText(right) != "0"))
        return "at t = " + toText(right);
    // A condition that is exactly 0 at the start is not crossed there.
    return "when " + toText(left) + (sign > 0 ? " >= " : sign < 0 ? " <= " : " = ") + toText(right);
}

}  // namespace

Global::Global(const Source& source, const Line& line) {
    const size_t gap = line.text.find_first_of(" {");
    const size_t open = line.text.rfind('{');
    const auto written = plainValue(line.text.substr(0, gap));
    if (!written || open == std::string::npos || open <= gap || !line.text.ends_with('}'))
        source.fail(ModelFault::BadForm, line, {"global 1 v-1 {v=0}"});
    sign = static_cast<int>(*written > 0) - static_cast<int>(*written < 0);
    condition = withoutSpaces(line.text.substr(gap, open - gap));
    std::erase_if(condition, [](char c) { return c == '{' || c == '}'; });
    const std::string inside = withoutSpaces(line.text.substr(open + 1, line.text.size() - open - 2));
    for (const std::string_view item : split(inside, ';')) {
        const size_t equals = item.find('=');
        if (item.empty() || lowered(item).starts_with("out_put=") || lowered(item).starts_with("no_interp="))
            continue;
        if (equals == std::string::npos) source.fail(ModelFault::BadForm, line, {"global 1 v-1 {v=0}"});
        resets.emplace_back(item.substr(0, equals), item.substr(equals + 1));
    }
}

std::string eventStatement(const Global& global, FormulaContext context) {
    const std::string head = headOf(global.sign, readFormula(global.condition, context), context.names);
    std::vector<std::string> items;
    for (const auto& [name, formula] : global.resets) {
        const Names::Entry* entry = context.names.find(name);
        if (entry == nullptr || entry->kind != Names::Variable)
            context.source.fail(
                lowered(name) == "arret" ? Fault(OdeFault::Unsupported) : ModelFault::NotVariable,
                context.line, {name});
        const std::string left = context.names.nameOf(*entry) + " = ";
        const std::string value = toText(readFormula(formula, context));
        if (value.size() > mostModelBytes / 64)
            context.source.fail(ModelFault::TooLarge, context.line, {std::to_string(mostExpandedParts)});
        std::erase_if(items, [&](const std::string& item) { return item.starts_with(left); });
        items.push_back(left + value);
        // XPPAUT sets them in turn, and the model language all at once.
        context.arguments[lowered(name)] = "(" + value + ")";
    }
    return items.empty() ? "" : head + ": " + join(items, ", ");
}

std::string tableStatement(const FormulaContext& context, const std::string& argument,
                           const FileBeside& fileBeside) {
    std::string text = context.line.text;
    if (const size_t sign = text.find('%'); sign != std::string::npos) text.replace(sign, 1, " % ");
    const std::vector<std::string> words = wordsOf(text);
    const bool formula = words.size() > 5 && words[1] == "%";
    if (!formula && words.size() != 2)
        context.source.fail(ModelFault::BadForm, context.line, {"table f % 11 0 10 2*t"});
    const std::string& name = context.names.nameOf(*context.names.find(words[0]));
    const auto within = [](double low, double high) {
        return " in [" + toText(low) + ", " + toText(high) + "]";
    };
    Vector numbers;
    if (formula) {
        for (const std::string& word : std::span(words).subspan(2, 3)) {
            if (!plainValue(word)) context.source.fail(ModelFault::BadNumber, context.line, {word});
            numbers.push_back(plainValue(word).value_or(0));
        }
        FormulaContext own = context;
        own.arguments["t"] = argument;
        return "table " + name + "(" + argument +
               ") = " + toText(readFormula(join({words.begin() + 5, words.end()}, ""), own)) +
               within(numbers[1], numbers[2]) + " at " + toText(numbers[0]) + " points";
    }
    const std::optional<std::string> file = fileBeside ? fileBeside(words[1]) : std::nullopt;
    for (const std::string& word : wordsOf(file.value_or(""))) {
        if (!plainValue(word)) break;
        numbers.push_back(plainValue(word).value_or(0));
    }
    if (numbers.size() < 5 || !(numbers[0] >= 2 && numbers[0] <= static_cast<double>(numbers.size() - 3)))
        context.source.fail(OdeFault::TableFile, context.line, {words[1]});
    std::vector<std::string> values;
    for (const double value : std::span(numbers).subspan(3, static_cast<size_t>(numbers[0])))
        values.push_back(toText(value));
    return "table " + name + " = " + join(values, ", ") + within(numbers[1], numbers[2]);
}

std::string noiseStatement(const Model& model, const std::string& noise, const Source& source,
                           const Line& line) {
    constexpr int mostParts = 5000;
    Graph graph = model.graph;
    const Expr own = graph.parameter(model.parameterIndex(noise));
    const auto isNoise = [&](int parameter) {
        return parameter < std::ssize(model.parameters) &&
               model.parameters[parameter].meaning.text == "noise";
    };
    std::vector<std::string> items;
    for (const Variable& variable : model.variables) {
        const Expr amplitude = derivative(graph, variable.delayedRate, own);
        if (amplitude == Graph::zero) continue;
        const std::vector<int> read = graph.leaves(amplitude, Op::Variable);
        const bool plain = !model.discrete && (read.empty() || read.back() < model.size()) &&
                           std::ranges::none_of(graph.leaves(amplitude, Op::Parameter), isNoise);
        const std::optional<Term> term = plain ? toTerm(model, graph, amplitude, mostParts) : std::nullopt;
        if (!term) source.fail(OdeFault::NoiseNotLinear, line, {noise});
        items.push_back(variable.name + " = " + toText(*term));
    }
    return items.empty() ? "" : "noise " + (items.size() > 1 ? noise + ": " : "") + join(items, ", ");
}

}  // namespace retrato::xpp
