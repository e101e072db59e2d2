#include "core/model/expression_reader.h"

#include <algorithm>
#include <charconv>
#include <utility>

#include "core/model/faults.h"
#include "core/model/limits.h"
#include "core/model/names.h"

namespace retrato {
namespace {

using enum Term::Kind;

constexpr const char* digits = "0123456789";

/// One to three digits with no leading zero, then exactly three: how thousands are grouped.
bool looksGrouped(std::string_view whole, std::string_view part) {
    const auto allDigits = [](std::string_view text) {
        return text.find_first_not_of(digits) == std::string_view::npos;
    };
    return !whole.empty() && whole.size() <= 3 && whole[0] != '0' && allDigits(whole) && part.size() == 3 &&
           allDigits(part);
}

Term single(Term list) { return list.children.size() == 1 ? std::move(list.children[0]) : std::move(list); }

/// As a condition, every number but 0 is true.
Term truthOf(Term term) {
    const auto compares = [](const Term& part) { return part.kind == Compare; };
    if (compares(term) || term.text == "not" ||
        (term.kind == Product && std::ranges::all_of(term.children, compares)))
        return term;
    Term truth = Term::of(Compare, std::move(term), Term::number(0));
    truth.text = "!=";
    return truth;
}

class Reader {
public:
    Reader(Tokens tokens, const Context& context)
        : tokens_(resolveWords(tokens, context)), context_(context) {}

    Term wholeSum() { return finished(sum()); }
    Term wholeCondition() { return finished(condition()); }
    std::vector<Term> wholeChain() {
        Term links = chain();
        while (take("and") || take("&"))
            std::ranges::move(chain().children, std::back_inserter(links.children));
        return finished(std::move(links)).children;
    }

private:
    /// Counts one level of nesting while it lives.
    struct Deeper {
        explicit Deeper(Reader& owner) : reader(owner) { reader.checkDepth(++reader.depth_); }
        ~Deeper() { --reader.depth_; }
        Reader& reader;
    };

    const Token& peek(size_t ahead = 0) const {
        return at_ + ahead < tokens_.size() ? tokens_[at_ + ahead] : end_;
    }
    bool take(std::string_view symbol) { return peek().is(symbol) && (++at_, true); }
    Tokens since(size_t start) const { return Tokens(tokens_).subspan(start, at_ - start); }
    bool factorFollows() const {
        return peek().kind == Token::Kind::Name || peek().kind == Token::Kind::Number || peek().opens() ||
               (peek().is("|") && !inBars_ && !orFollows());
    }
    bool orFollows() const {
        return peek().is("or") || (!inBars_ && peek().is("|") && peek(1).is("|") && !peek(1).spaced &&
                                   peek().spaced == peek(2).spaced && comparisons_ > 0);
    }
    bool isIndex(const Token& token) const {
        return token.kind == Token::Kind::Name &&
               (token.text == "t" || token.text == context_.scope.notation.index);
    }
    /// (t) or [t].
    bool timeFollows() const {
        return isIndex(peek(1)) &&
               ((peek().is("(") && peek(2).is(")")) || (peek().is("[") && peek(2).is("]")));
    }
    bool factorTouches() const { return factorFollows() && !peek().spaced; }

    void checkDepth(int depth) const {
        if (depth > mostNesting)
            throw InputError(ModelFault::TooDeep, tokens_[at_ - 1].place, {std::to_string(mostNesting)});
    }

    void warn(ModelFault code, Place place, std::vector<std::string> details = {}) const {
        constexpr size_t mostWarnings = 20;
        if (context_.warnings != nullptr && context_.warnings->size() < mostWarnings)
            context_.warnings->push_back({code, place, std::move(details)});
    }

    [[noreturn]] void unexpected() const {
        if (at_ == tokens_.size())
            throw InputError(ModelFault::MissingValue, tokens_.back().place, {tokens_.back().text});
        throw InputError(ModelFault::Unexpected, peek().place, {peek().text});
    }

    [[noreturn]] void ambiguous(size_t start, std::string first, std::string second) const {
        throw InputError(ModelFault::Ambiguous, placeOf(since(start)),
                         {textOf(since(start)), std::move(first), std::move(second)});
    }

    Term finished(Term term) const {
        if (at_ < tokens_.size()) unexpected();
        return term;
    }

    bool comparisonFollows() const {
        constexpr const char* signs[] = {"<", "<=", ">", ">=", "==", "!="};
        return std::ranges::any_of(signs, [&](const char* sign) { return peek().is(sign); });
    }

    /// Comparisons joined by `or`, `and` and `not`, which bind in that order; or a lone expression.
    Term condition() {
        Term either = conjunction();
        while (orFollows()) {
            at_ += peek().is("or") ? 1 : 2;
            either = joined("or", std::move(either), conjunction());
        }
        return either;
    }

    Term conjunction() {
        Term both = denial();
        while (take("and") || take("&")) both = joined("and", std::move(both), denial());
        return both;
    }

    Term denial() {
        if (!take("not")) return single(chain());
        const Deeper deeper(*this);
        Term denied = Term::of(Call, denial());
        denied.text = "not";
        return denied;
    }

    Term joined(const char* word, Term first, Term second) {
        checkDepth(++connectives_);
        Term both = Term::of(Compare, truthOf(std::move(first)), truthOf(std::move(second)));
        both.text = word;
        return both;
    }

    /// A Product of comparisons; if there is none, of the lone expression.
    Term chain() {
        Term links{.kind = Product};
        Term left = sum();
        if (!comparisonFollows()) return Term::of(Product, std::move(left));
        while (comparisonFollows()) {
            const Token& sign = tokens_[at_++];
            ++comparisons_;
            const int chainsBefore = chains_;
            Term right = sum();
            // The middle of a chain is copied, so chains inside chains would double at each level.
            if (comparisonFollows() && chains_++ != chainsBefore) unexpected();
            Term next = comparisonFollows() ? right : Term{};
            Term& link = links.children.emplace_back(
                Term::of(Compare, std::exchange(left, std::move(next)), std::move(right)));
            link.text = sign.text;
            link.place = sign.place;
        }
        return links;
    }

    Term sum() {
        Term terms{.kind = Sum, .place = peek().place};
        do {
            const bool subtracted = take("-");
            if (!subtracted) take("+");
            Term term = product();
            terms.children.push_back(subtracted ? Term::of(Negate, std::move(term)) : std::move(term));
        } while (peek().is("+") || peek().is("-"));
        return single(std::move(terms));
    }

    Term product() {
        const size_t start = at_;
        const int outerDivisions = std::exchange(divisions_, 0);
        Term factors = Term::of(Product, signedPower());
        while (true) {
            if (take("/")) {
                factors = Term::of(Product, quotient(single(std::move(factors)), start));
            } else if (take("*")) {
                factors.children.push_back(signedPower());
            } else if (factorFollows()) {
                refuseTwoNumbers();
                factors.children.push_back(power());
            } else {
                break;
            }
        }
        divisions_ = std::max(divisions_, outerDivisions);
        return single(std::move(factors));
    }

    Term quotient(Term dividend, size_t start) {
        Term divisor = signedPower();
        if (factorTouches()) {
            const std::string above = toText(dividend);
            const std::string below = toText(divisor);
            const std::string rest = touchingFactors();
            const std::string bracketed = divisor.kind == Sum ? "(" + below + ")" : below;
            const std::string top = dividend.kind == Sum ? "(" + above + ")" : above;
            ambiguous(start, "(" + top + "/" + bracketed + ") " + rest,
                      top + "/(" + bracketed + " " + rest + ")");
        }
        checkDepth(++divisions_);
        return Term::of(Quotient, std::move(dividend), std::move(divisor));
    }

    std::string touchingFactors() {
        const Deeper deeper(*this);
        const size_t start = at_;
        while (factorTouches()) power();
        return textOf(since(start));
    }

    void refuseTwoNumbers() {
        const Token& before = tokens_[at_ - 1];
        if (before.kind != Token::Kind::Number || peek().kind != Token::Kind::Number) return;
        const std::string& second = tokens_[at_++].text;
        ambiguous(at_ - 2, before.text + second, before.text + " * " + second);
    }

    Term signedPower() {
        if (!peek().is("-") && !peek().is("+")) return power();
        const bool negative = tokens_[at_++].is("-");
        const Deeper deeper(*this);
        return negative ? Term::of(Negate, signedPower()) : signedPower();
    }

    Term power() {
        const size_t start = at_;
        Term base = primary();
        if (!take("^")) return base;
        const Deeper deeper(*this);
        const size_t exponentStart = at_;
        const bool bracketed = peek().opens();
        Term exponent = signedPower();
        if (exponent.kind == Number && variesInTime(base) && timeFollows()) at_ += 3;
        if (base.kind == Name && base.text == "e" && !bracketed && factorTouches()) {
            const std::string first = textOf(since(exponentStart));
            const std::string rest = touchingFactors();
            ambiguous(start, "e^(" + first + " " + rest + ")", "e^(" + first + ") " + rest);
        }
        return Term::of(Power, std::move(base), std::move(exponent));
    }

    bool variesInTime(const Term& term) const {
        if (term.kind != Name) return false;
        const Symbol* symbol = context_.scope.find(withoutRegion(term.text).first);
        return symbol != nullptr && !context_.isArgument(term.text) &&
               (symbol->kind == Symbol::Kind::Variable || symbol->ofTime);
    }

    Term primary() {
        if (peek().kind == Token::Kind::Number) return number();
        if (peek().kind == Token::Kind::Name) return named();
        if (!peek().opens() && !peek().is("|")) unexpected();
        const Token& open = tokens_[at_++];
        const Deeper deeper(*this);
        const bool wasInArguments = std::exchange(inArguments_, false);
        const bool wasInBars = std::exchange(inBars_, open.is("|"));
        Term inside = open.is("|") ? sum() : condition();
        inArguments_ = wasInArguments;
        inBars_ = wasInBars;
        close(open);
        return open.is("|") ? applied("abs", open.place, std::move(inside)) : std::move(inside);
    }

    void close(const Token& open) {
        if (at_ == tokens_.size()) throw InputError(ModelFault::OpenBracket, open.place);
        if (!take(open.is("(") ? ")" : open.is("[") ? "]" : open.is("{") ? "}" : "|")) unexpected();
    }

    static Term applied(const std::string& function, Place place, Term argument) {
        Term term{.kind = Call, .text = function, .place = place};
        term.children.push_back(std::move(argument));
        return term;
    }

    Term number() {
        const size_t start = at_;
        std::string text = tokens_[at_++].text;
        if (const size_t point = text.find('.'); point != std::string::npos && text.ends_with('0') &&
                                                 looksGrouped(text.substr(0, point), text.substr(point + 1)))
            warn(ModelFault::PointIsDecimal, tokens_[start].place, {text, toText(valueOf(text, start))});
        while (!inArguments_ && isCommaInNumber(tokens_, at_)) {
            const std::string& part = peek(1).text;
            at_ += 2;
            if (looksGrouped(text, part) && !isCommaInNumber(tokens_, at_))
                ambiguous(start, text + part, toText(valueOf(text + "." + part, start)));
            text += "." + part;
        }
        const double value = valueOf(text, start);
        const size_t mark = text.find_first_of("eE");
        if (mark != std::string::npos && peek().kind == Token::Kind::Name && !peek().spaced &&
            context_.declares(text.substr(mark, 1)))
            exponentOrName(text, mark, start);
        return {.value = value, .place = placeOf(since(start))};
    }

    [[noreturn]] void exponentOrName(const std::string& text, size_t mark, size_t start) {
        const std::string& name = tokens_[at_++].text;
        const size_t exponent = text.find_first_of(digits, mark);
        const std::string sign = exponent > mark + 1 ? text.substr(mark + 1, 1) : "*";
        ambiguous(
            start, text + " " + name,
            text.substr(0, mark) + " " + text[mark] + " " + sign + " " + text.substr(exponent) + " " + name);
    }

    double valueOf(const std::string& text, size_t start) const {
        double value = 0;
        const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
        if (error != std::errc() || end != text.data() + text.size())
            throw InputError(ModelFault::BadNumber, placeOf(since(start)), {textOf(since(start))});
        return value;
    }

    Term named() {
        const Token& token = tokens_[at_++];
        Term term{.kind = Name, .text = token.text, .place = token.place};
        if (context_.isArgument(token.text)) {
            if (token.text.ends_with('\'') && timeFollows()) at_ += 3;
            return term;
        }
        const Symbol* symbol = context_.scope.find(withoutRegion(token.text).first);
        if (symbol != nullptr && symbol->kind == Symbol::Kind::Function) {
            const bool differentiated = at_ > 2 && tokens_[at_ - 3].isWord("diff") && peek().is(",");
            return differentiated ? atOwnArguments(token, *symbol) : call(token, symbol->arguments);
        }
        if (symbol != nullptr && symbol->kind == Symbol::Kind::Array && !context_.arrays)
            throw InputError(ModelFault::MatrixElsewhere, token.place, {token.text});
        if (symbol == nullptr && token.text.ends_with('\'')) return call(token, 1);
        if (const int wanted = functionArity(token.text); symbol == nullptr && wanted > 0)
            return wanted == 1 ? bookFunction(token) : call(token, wanted);
        if (symbol == nullptr && token.text == "eq") {
            if (!context_.equilibrium) throw InputError(ModelFault::EquilibriumElsewhere, token.place);
            return call(token, 1);
        }
        if (symbol == nullptr && token.text == "mix") return mixture(token);
        if (symbol == nullptr && token.text == "e" && !peek().is("^"))
            warn(ModelFault::ConstantE, token.place);
        if (symbol == nullptr) return term;
        if (!yieldsToNames(token.text) && peek().is("(") && !peek().spaced)
            throw InputError(ModelFault::Reserved, symbol->place, {token.text});
        if (symbol->kind == Symbol::Kind::Variable) refuseStar(token);
        const bool indexed = peek().is("[") && !peek().spaced && (timeFollows() || variesInTime(term));
        return peek().is("(") || indexed ? atTime(token, *symbol, std::move(term)) : term;
    }

    /// mix(C, u), for a matrix C with a row and a column for each group.
    Term mixture(const Token& name) {
        const Scope& scope = context_.scope;
        const auto matrix = scope.notation.arrays.find(peek(1).text);
        if (scope.regions.empty() || matrix == scope.notation.arrays.end() || !peek(2).is(","))
            throw InputError(ModelFault::BadMix, name.place);
        const Token& open = peek();
        Term term = applied("mix", name.place, {.kind = Name, .text = peek(1).text, .place = peek(1).place});
        if (matrix->second.rows != std::ssize(scope.regions) || matrix->second.columns != matrix->second.rows)
            throw InputError(ModelFault::MixSize, peek(1).place,
                             {matrix->first, std::to_string(scope.regions.size())});
        at_ += 3;
        const Deeper deeper(*this);
        const bool wasInBars = std::exchange(inBars_, false);
        term.children.push_back(sum());
        inBars_ = wasInBars;
        close(open);
        return term;
    }

    /// After H(x, y) = …, diff(H, y) is diff(H(x, y), y).
    Term atOwnArguments(const Token& name, const Symbol& function) const {
        Term term{.kind = Call, .text = name.text, .place = name.place};
        for (const std::string& argument : function.argumentNames) {
            const Symbol* symbol = context_.scope.find(argument);
            const bool valued = symbol != nullptr && symbol->kind <= Symbol::Kind::Value;
            if (!valued && !context_.isArgument(argument) && !context_.scope.isTime(argument))
                throw InputError(ModelFault::NeedsBrackets, name.place, {name.text});
            term.children.push_back({.kind = Name, .text = argument, .place = name.place});
        }
        return term;
    }

    /// sin(x), sin x, sin^2(x), sin² x.
    Term bookFunction(const Token& name) {
        if (peek().is("(")) return call(name, 1);
        const size_t start = at_ - 1;
        const Deeper deeper(*this);
        std::optional<Term> exponent;
        if (take("^")) exponent = peek().is("-") && (++at_, true) ? Term::of(Negate, primary()) : primary();
        Term value = applied(name.text, name.place, peek().opens() ? primary() : bareArgument(name, start));
        if (!exponent) return value;
        if (const std::string argument = toText(value.children[0]);
            toText(*exponent) == "-1" && functionArity("arc" + name.text) > 0)
            ambiguous(start, "arc" + name.text + "(" + argument + ")",
                      "1/" + name.text + "(" + argument + ")");
        return Term::of(Power, std::move(value), std::move(*exponent));
    }

    bool functionFollows() const {
        const Symbol* symbol = context_.scope.find(peek().text);
        return symbol != nullptr ? symbol->kind == Symbol::Kind::Function : functionArity(peek().text) > 0;
    }

    /// Books run an angle on through its factors, up to the next function: sin 2x cos x, cos ω t. Any other
    /// factor, or a divisor, could be inside or outside.
    Term bareArgument(const Token& name, size_t start) {
        if (!factorFollows() && !peek().is("|") && !(peek().is("-") && !peek(1).spaced))
            throw InputError(ModelFault::NeedsBrackets, name.place, {name.text});
        const size_t first = at_;
        const auto isNumber = [](const Term& term) { return term.kind == Number || term.text == "π"; };
        const bool root = name.text == "sqrt" || name.text == "cbrt";
        const bool angle = !root && !name.text.starts_with('l') && name.text != "exp";
        Term factors = Term::of(Product, signedPower());
        const auto runsOn = [&] {
            const bool numbers = std::ranges::all_of(factors.children, isNumber);
            const bool touches = !peek().spaced && (numbers || peek().kind == Token::Kind::Name);
            const bool time = context_.scope.isTime(peek().text) && !variesInTime(factors.children.back());
            return !root && (touches || (angle && (numbers || time)));
        };
        while (factorFollows() && !functionFollows() && runsOn()) {
            refuseTwoNumbers();
            factors.children.push_back(power());
        }
        const bool inside = peek().is("/") || (peek().is("*") && isNumber(factors.children.back()));
        if (!inside && (!factorFollows() || functionFollows())) return single(std::move(factors));
        const std::string head =
            textOf(Tokens(tokens_).subspan(start, first - start)) + "(" + textOf(since(first));
        const size_t restStart = at_;
        if (inside) ++at_;
        signedPower();
        const std::string rest = (inside ? "" : " ") + textOf(since(restStart));
        ambiguous(start, head + rest + ")", head + ")" + rest);
    }

    /// S* is how books write an equilibrium, and it would be read as the start of a product.
    void refuseStar(const Token& name) const {
        if (!context_.equilibrium) return;
        const Token& next = peek(1);
        const bool loneStar = peek().is("*") && !peek().spaced &&
                              (next.spaced || (next.kind == Token::Kind::Symbol && !next.opens()));
        if (loneStar || (peek().is("^") && next.is("*")))
            throw InputError(ModelFault::StarForEquilibrium, name.place, {name.text});
    }

    /// A declared name before a bracket, which holds either a time or a factor.
    Term atTime(const Token& token, const Symbol& symbol, Term name) {
        const bool variable = symbol.kind == Symbol::Kind::Variable;
        if (timeFollows()) {
            if (symbol.ofTime && context_.isArgument(peek(1).text) && peek().is("(")) return call(token, 1);
            at_ += 3;
            return name;
        }
        const bool atStart =
            peek(2).closes() &&
            (peek(1).text == "0" || (variable && peek(1).text == context_.scope.notation.startTime));
        if (atStart) return applied(token.text, token.place, primary());
        if (symbol.ofTime && !peek().spaced && peek().is("(")) return call(token, 1);
        if (!isIndex(peek(1)) || !(peek(2).is("+") || peek(2).is("-"))) return name;
        // Only a map's own index shifts in square brackets, and no book shifts y(x - 1) with a space.
        const bool mayShift =
            context_.scope.discrete ? peek(1).text != "t" || peek().is("(") : peek().is("(");
        if (!mayShift || (peek(1).text != "t" && peek().spaced)) return name;
        if (variable && context_.scope.discrete)
            throw InputError(ModelFault::Shifted, token.place, {token.text});
        if (variable || (!peek().spaced && context_.scope.notation.shifted.contains(token.text)))
            return applied(token.text, token.place, primary());
        if (!peek().spaced) name.children.push_back(Term::name("t"));
        return name;
    }

    Term call(const Token& name, int wanted) {
        if (!take("(") && !take("{")) throw InputError(ModelFault::NeedsBrackets, name.place, {name.text});
        const Token& open = tokens_[at_ - 1];
        const Deeper deeper(*this);
        Term term{.kind = Call, .text = name.text, .place = name.place};
        const bool wasInArguments = std::exchange(inArguments_, true);
        const bool wasInBars = std::exchange(inBars_, false);
        do term.children.push_back(condition());
        while (take(","));
        inBars_ = wasInBars;
        inArguments_ = wasInArguments;
        close(open);
        if (std::ssize(term.children) != wanted)
            throw InputError(ModelFault::WrongArguments, name.place,
                             {name.text, std::to_string(wanted), std::to_string(term.children.size())});
        return term;
    }

    const std::vector<Token> tokens_;
    const Token end_{};
    const Context& context_;
    size_t at_ = 0;
    int depth_ = 0;
    int divisions_ = 0;  ///< the height of the tallest tower of quotients in the product being read
    int chains_ = 0;
    int comparisons_ = 0;
    int connectives_ = 0;
    bool inArguments_ = false;
    bool inBars_ = false;
};

}  // namespace

Term readExpression(Tokens tokens, const Context& context) {
    Term term = Reader(tokens, context).wholeSum();
    if (term.kind != Name && term.kind != Call) term.place = placeOf(tokens);
    return term;
}

Term readCondition(Tokens tokens, const Context& context) { return Reader(tokens, context).wholeCondition(); }

std::vector<Term> readComparisons(Tokens tokens, const Context& context) {
    return Reader(tokens, context).wholeChain();
}

}  // namespace retrato
