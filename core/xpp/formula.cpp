#include "core/xpp/formula.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <optional>
#include <utility>

#include "core/model/faults.h"
#include "core/model/limits.h"
#include "core/model/names.h"
#include "core/text/utf8.h"
#include "core/xpp/faults.h"

namespace retrato::xpp {
namespace {

using enum Term::Kind;

// clang-format off
constexpr std::string_view sharedFunctions[] = {
    "sin", "cos", "tan", "asin", "acos", "atan", "atan2", "sinh", "cosh", "tanh", "exp", "ln", "log", "log10",
    "sqrt", "abs", "sign", "mod", "min", "max", "erf", "erfc"};
constexpr std::string_view missingFunctions[] = {
    "lgamma", "besselj", "bessely", "besseli", "besselis", "ishift", "hom_bcs"};
constexpr std::string_view otherWords[] = {
    "t", "pi", "heav", "flr", "if", "then", "else", "not", "sum", "of", "shift", "delay", "del_shft", "ran",
    "normal", "poisson", "set", "start", "end", "nxxqq", "mouse_x", "mouse_y", "mouse_vx", "mouse_vy"};
// clang-format on

bool among(std::span<const std::string_view> words, std::string_view word) {
    return std::ranges::count(words, word) > 0;
}

template <class... Arguments>
Term called(std::string name, Arguments... arguments) {
    Term term = Term::of(Call, std::move(arguments)...);
    term.text = std::move(name);
    return term;
}

Term choice(Term condition, Term yes, Term no) {
    return called("if", std::move(condition), std::move(yes), std::move(no));
}
Term truth(Term condition) { return choice(std::move(condition), Term::number(1), Term::number(0)); }

/// A value where a condition is wanted: if(a < b, 1, 0) is just a < b.
Term condition(Term value) {
    const auto isNumber = [&](int child, double number) {
        return value.children[child].kind == Number && value.children[child].value == number;
    };
    const bool wrapped = value.kind == Call && value.text == "if" && isNumber(1, 1) && isNumber(2, 0);
    return wrapped ? std::move(value.children[0]) : std::move(value);
}

Term extended(Term::Kind kind, Term list, Term next) {
    if (list.kind != kind) list = Term::of(kind, std::move(list));
    list.children.push_back(std::move(next));
    return list;
}

/// The value of sums and products of numbers.
std::optional<double> constantOf(const Term& term) {
    if (term.kind == Number) return term.value;
    if (term.kind != Sum && term.kind != Product && term.kind != Negate) return std::nullopt;
    double value = term.kind == Product ? 1 : 0;
    for (const Term& child : term.children) {
        const auto part = constantOf(child);
        if (!part) return std::nullopt;
        value = term.kind == Product ? value * *part : term.kind == Sum ? value + *part : -*part;
    }
    return value;
}

/// Stands for a noise until its terms are dropped.
constexpr char silence[] = "0";

/// Empty if the whole term is noise.
std::optional<Term> withoutNoise(Term term) {
    if (term.kind == Name && term.text == silence) return std::nullopt;
    std::vector<Term> kept;
    for (Term& child : term.children) {
        std::optional<Term> rest = withoutNoise(std::move(child));
        if (!rest && (term.kind == Product || term.kind == Negate || (term.kind == Quotient && kept.empty())))
            return std::nullopt;
        if (rest || term.kind != Sum) kept.push_back(std::move(rest).value_or(Term::number(0)));
    }
    if (term.kind == Sum && kept.size() <= 1)
        return kept.empty() ? std::nullopt : std::optional(std::move(kept[0]));
    term.children = std::move(kept);
    return term;
}

class FormulaReader {
public:
    FormulaReader(std::string_view text, const FormulaContext& context)
        : written_(withoutSpaces(text)), text_(lowered(written_)), context_(context) {}

    Term whole() {
        Term term = sum();
        if (at_ < text_.size()) unexpected();
        return term;
    }

private:
    [[noreturn]] void fail(Fault code, std::vector<std::string> details = {}) const {
        context_.source.fail(code, context_.line, std::move(details));
    }

    [[noreturn]] void unexpected() const {
        if (at_ == text_.size())
            fail(ModelFault::MissingValue,
                 {at_ == 0 ? "=" : toUtf8(std::u32string(1, toCodePoints(written_).back()))});
        fail(ModelFault::Unexpected, {toUtf8(toCodePoints(written_.substr(at_)).substr(0, 1))});
    }

    bool take(std::string_view symbol) {
        if (!std::string_view(text_).substr(at_).starts_with(symbol)) return false;
        at_ += symbol.size();
        return true;
    }

    void expect(std::string_view symbol) {
        if (take(symbol)) return;
        if (at_ == text_.size() && symbol == ")") fail(ModelFault::OpenBracket, {"("});
        unexpected();
    }

    void checkHeight(int height) const {
        if (height > mostNesting) fail(ModelFault::TooDeep, {std::to_string(mostNesting)});
    }

    Term sum() {
        checkHeight(++depth_);
        const int outer = std::exchange(wrappings_, 0);
        const size_t start = at_;
        const std::string outerSign = std::exchange(tightSign_, "");
        const bool outerArithmetic = std::exchange(arithmetic_, false);
        Term term = product();
        while (true) {
            if (take("+")) {
                arithmetic_ = true;
                term = extended(Sum, std::move(term), product());
            } else if (take("-")) {
                arithmetic_ = true;
                term = extended(Sum, std::move(term), Term::of(Negate, product()));
            } else if (take("|")) {
                term = choice(condition(std::move(term)), Term::number(1), truth(condition(product())));
                checkHeight(++wrappings_);
            } else {
                break;
            }
        }
        wrappings_ = std::max(wrappings_, outer);
        --depth_;
        // A sum is compared only in brackets, and powers go from the left.
        if (tightSign_ == "^" || (!tightSign_.empty() && arithmetic_))
            context_.source.warn(OdeFault::OddPrecedence, context_.line,
                                 {written_.substr(start, at_ - start), toText(term)});
        tightSign_ = outerSign;
        arithmetic_ = outerArithmetic;
        return term;
    }

    Term product() {
        const int outer = std::exchange(wrappings_, 0);
        Term term = prefixed(&FormulaReader::power);
        while (true) {
            arithmetic_ = arithmetic_ || text_[at_] == '*' || text_[at_] == '/';
            if (take("*")) {
                term = extended(Product, std::move(term), prefixed(&FormulaReader::power));
                continue;
            }
            if (take("/"))
                term = Term::of(Quotient, std::move(term), prefixed(&FormulaReader::power));
            else if (take("&"))
                term = choice(condition(std::move(term)), truth(condition(prefixed(&FormulaReader::power))),
                              Term::number(0));
            else
                break;
            checkHeight(++wrappings_);
        }
        wrappings_ = std::max(wrappings_, outer);
        // -a*b reads better as -(a b) than as (-a) b.
        if (term.kind != Product || term.children[0].kind != Negate) return term;
        term.children[0] = Term(std::move(term.children[0].children[0]));
        return Term::of(Negate, std::move(term));
    }

    Term prefixed(Term (FormulaReader::*operand)()) {
        take("+");
        const bool negated = take("-");
        const bool denied =
            !negated && std::string_view(text_).substr(at_).starts_with("not(") && take("not");
        if (!negated && !denied) return (this->*operand)();
        checkHeight(++depth_);
        arithmetic_ = arithmetic_ || (negated && operand == &FormulaReader::power);
        Term inner = prefixed(operand);
        --depth_;
        return negated ? Term::of(Negate, std::move(inner))
                       : choice(condition(std::move(inner)), Term::number(0), Term::number(1));
    }

    Term power() {
        const int outer = std::exchange(wrappings_, 0);
        Term term = primary();
        for (bool chained = false;; chained = true) {
            constexpr std::string_view signs[] = {"^", "**", "<=", ">=", "==", "!=", "<", ">"};
            const auto* sign =
                std::ranges::find_if(signs, [&](std::string_view symbol) { return take(symbol); });
            if (sign == std::end(signs)) break;
            const bool compares = sign > signs + 1;
            if (compares || chained) tightSign_ = chained ? "^" : *sign;
            term = Term::of(compares ? Compare : Power, std::move(term), prefixed(&FormulaReader::primary));
            if (compares) term.text = *sign;
            if (compares) term = truth(std::move(term));
            checkHeight(++wrappings_);
        }
        wrappings_ = std::max(wrappings_, outer);
        return term;
    }

    Term closed() {
        Term term = sum();
        expect(")");
        return term;
    }

    Term primary() {
        // Each operand comes with an operator and its share of the text that is made from it.
        constexpr int partsPerOperand = 4;
        context_.work += partsPerOperand;
        if (context_.work > mostExpandedParts)
            fail(ModelFault::TooLarge, {std::to_string(mostExpandedParts)});
        if (take("(")) return closed();
        if (at_ == text_.size() || !isNameByte(text_[at_])) unexpected();
        if (isDigit(text_[at_]) || text_[at_] == '.') return number();
        if (summing_ && take("i'"))
            return *summing_ < 0 ? Term::of(Negate, Term::number(-*summing_)) : Term::number(*summing_);
        const std::string name = word();
        return take("(") ? call(name) : value(name);
    }

    std::string word() {
        const size_t start = at_;
        while (at_ < text_.size() && isNameByte(text_[at_])) ++at_;
        return written_.substr(start, at_ - start);
    }

    Term number() {
        double value = 0;
        const auto [end, error] = std::from_chars(text_.data() + at_, text_.data() + text_.size(), value);
        if (error != std::errc()) fail(ModelFault::BadNumber, {word()});
        at_ = end - text_.data();
        return Term::number(value);
    }

    [[noreturn]] void undeclared(const std::string& name) const {
        std::vector<std::string> known;
        for (const auto& ofKind : context_.names.spelt)
            known.insert(known.end(), ofKind.begin(), ofKind.end());
        if (name.size() > mostNameLength) fail(ModelFault::NameTooLong, {std::to_string(mostNameLength)});
        if (known.empty()) fail(ModelFault::Undeclared, {name});
        fail(ModelFault::UndeclaredNear, {name, latinName(nearestName(name, known).name)});
    }

    Term value(const std::string& name) const {
        const std::string key = lowered(name);
        if (const auto argument = context_.arguments.find(key); argument != context_.arguments.end())
            return Term::name(argument->second);
        if (key == "t" || key == "pi") return Term::name(key == "t" ? "t" : "π");
        const Names::Entry* entry = context_.names.find(key);
        if (entry == nullptr) undeclared(name);
        if (entry->kind == Names::Function) fail(ModelFault::NeedsBrackets, {name});
        if (entry->kind == Names::Wiener && context_.silent) return Term::name(silence);
        if (entry->kind == Names::Fixed && context_.fixedKnown >= 0 && entry->index >= context_.fixedKnown)
            fail(OdeFault::UsedTooEarly, {name});
        return Term::name(context_.names.nameOf(*entry));
    }

    Term call(const std::string& name) {
        const std::string key = lowered(name);
        if (key == "if") return conditional();
        if (key == "sum") return series();
        if (key == "shift") return Term::name(shifted(")"));
        if (key == "delay" || key == "del_shft") return delayed(key == "delay" ? variable() : shifted(","));
        if (among(missingFunctions, key)) fail(OdeFault::Unsupported, {name});
        const Names::Entry* entry = context_.names.find(key);
        if (entry != nullptr && entry->kind != Names::Function) fail(ModelFault::Unexpected, {name + "("});
        if (entry == nullptr && !among(sharedFunctions, key) && key != "heav" && key != "flr" &&
            key != "ceil")
            undeclared(name);
        Term term = called(entry != nullptr ? context_.names.nameOf(*entry)
                           : key == "heav"  ? "step"
                           : key == "flr"   ? "floor"
                                            : key);
        do term.children.push_back(sum());
        while (take(","));
        expect(")");
        const int wanted = entry != nullptr ? entry->arguments : arity(*builtInFunction(term.text));
        if (std::ssize(term.children) != wanted)
            fail(ModelFault::WrongArguments,
                 {name, std::to_string(wanted), std::to_string(term.children.size())});
        // XPPAUT's mod differs from ours where the divisor is negative.
        if (term.text == "mod" && constantOf(term.children[1]).value_or(1) < 0)
            fail(OdeFault::Unsupported, {"mod(…, " + toText(term.children[1]) + ")"});
        return term;
    }

    Term conditional() {
        Term test = condition(closed());
        expect("then(");
        Term yes = closed();
        expect("else(");
        return choice(std::move(test), std::move(yes), closed());
    }

    int wholeBefore(std::string_view end, const std::string& what) {
        const auto value = constantOf(sum());
        expect(end);
        if (!value || *value != std::floor(*value) || std::abs(*value) > mostExpandedParts)
            fail(OdeFault::NotWhole, {what});
        return static_cast<int>(*value);
    }

    /// sum(a, b)of(…) is written out, by reading its body once for each value of i'.
    Term series() {
        const int from = wholeBefore(",", "sum");
        const int to = wholeBefore(")", "sum");
        expect("of(");
        if (summing_ || to < from) fail(OdeFault::NotWhole, {"sum"});
        const size_t body = at_;
        Term terms = Term::of(Sum);
        for (summing_ = from; *summing_ <= to; ++*summing_) {
            at_ = body;
            terms.children.push_back(closed());
            context_.work += static_cast<long long>(at_ - body) / 8;
        }
        summing_.reset();
        return terms;
    }

    /// shift(x, n) is the name declared n places after x.
    std::string shifted(std::string_view end) {
        const std::string name = word();
        const Names::Entry* entry = context_.names.find(name);
        if (entry == nullptr) undeclared(name);
        expect(",");
        const int index = entry->index + wholeBefore(end, "shift");
        const std::vector<std::string>& row = context_.names.spelt[entry->kind];
        if (entry->kind > Names::Parameter || index < 0 || index >= std::ssize(row))
            fail(OdeFault::NotWhole, {"shift"});
        return row[index];
    }

    std::string variable() {
        const std::string name = word();
        const Names::Entry* entry = context_.names.find(name);
        if (entry == nullptr) undeclared(name);
        if (entry->kind != Names::Variable) fail(OdeFault::Unsupported, {"delay(" + name});
        expect(",");
        return context_.names.nameOf(*entry);
    }

    Term delayed(const std::string& name) {
        return called(name, Term::of(Sum, Term::name("t"), Term::of(Negate, closed())));
    }

    std::string written_;
    std::string text_;
    const FormulaContext& context_;
    size_t at_ = 0;
    int depth_ = 0;
    int wrappings_ =
        0;  ///< the height that operators applied from the left have added to the term being read
    std::optional<int> summing_;
    std::string tightSign_;    ///< in the sum being read, a sign that binds more tightly than in mathematics
    bool arithmetic_ = false;  ///< that sum has a sign that would bind first
};

}  // namespace

Term readFormula(std::string_view text, const FormulaContext& context) {
    Term term = FormulaReader(text, context).whole();
    return context.silent ? withoutNoise(std::move(term)).value_or(Term::number(0)) : term;
}

bool isReserved(std::string_view name) {
    const bool argument =
        name.starts_with("arg") && name.size() > 3 && std::ranges::all_of(name.substr(3), isDigit);
    return argument || among(sharedFunctions, name) || among(missingFunctions, name) ||
           among(otherWords, name);
}

}  // namespace retrato::xpp
