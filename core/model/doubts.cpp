#include <algorithm>
#include <cmath>
#include <numbers>
#include <set>

#include "core/model/draft.h"
#include "core/model/faults.h"
#include "core/model/names.h"
#include "core/model/primes.h"
#include "core/model/system.h"
#include "core/model/totals.h"
#include "core/text/utf8.h"

// A text that can be read keeps its reading. These are the places where a person probably meant another.
namespace retrato {
namespace {

using Kind = Statement::Kind;

bool isWhole(const Token& token) {
    return token.kind == Token::Kind::Number &&
           token.text.find_first_not_of("0123456789") == std::string::npos;
}
bool beginsFactor(const Token& token) { return token.kind != Token::Kind::Symbol || token.opens(); }

void collectNames(const Term& term, std::set<std::string>& names) {
    if (!term.text.empty()) names.insert(withoutRegion(term.text).first);
    for (const Term& child : term.children) collectNames(child, names);
}

class Doubter {
public:
    explicit Doubter(Draft& draft) : draft_(draft), model_(*draft.model), scope_(*draft.scope) {}

    void run() {
        for (const Statement& statement : draft_.statements) {
            const bool dynamic = statement.isEquation() || statement.kind == Kind::Flow;
            for (const auto* terms : {&draft_.bodies, &draft_.leftSides}) {
                if (!terms->contains(&statement)) continue;
                collectNames(terms->at(&statement), used_);
                if (dynamic) collectNames(terms->at(&statement), inEquations_);
            }
            if (statement.kind == Kind::Value) values_[statement.subject.name] = &statement;
            if (draft_.bodies.contains(&statement)) continue;
            for (const Token& token : statement.body) used_.insert(canonicalName(token.text));
        }
        for (const Statement& statement : draft_.statements) {
            if ((draft_.bodies.contains(&statement) && !statement.isTable()) || statement.kind == Kind::Start)
                formula(statement);
            for (const Statement& item : statement.items)
                if (item.kind == Kind::Reset) formula(item);
            if (statement.kind == Kind::Derivative) gluedDerivative(statement);
            if (statement.kind == Kind::Value) dottedName(statement);
            if (statement.kind == Kind::Title || statement.kind == Kind::About) hash(statement);
        }
        unusedStarts();
        periods();
    }

private:
    void warn(ModelFault code, Place place, std::vector<std::string> details) {
        constexpr size_t mostWarnings = 20;
        if (model_.warnings.size() < mostWarnings)
            model_.warnings.push_back({code, place, std::move(details)});
    }
    void readAs(Tokens written, std::string reading, std::string other) {
        warn(ModelFault::ReadAs, placeOf(written), {textOf(written), std::move(reading), std::move(other)});
    }

    bool isVariable(const std::string& name) const {
        const Symbol* symbol = scope_.find(name);
        return symbol != nullptr && symbol->kind == Symbol::Kind::Variable;
    }

    const Token& at(size_t index) const { return index < tokens_.size() ? tokens_[index] : end_; }
    Tokens part(size_t from, size_t count) const { return Tokens(tokens_).subspan(from, count); }

    void formula(const Statement& statement) {
        if (statement.isEquation() && statement.component > 0) return;
        Context context = draft_.contextOf(statement);
        context.piecesTried = nullptr;
        for (const Tokens side : {statement.left, statement.body}) {
            // Nobody types a longer formula.
            constexpr size_t mostTokens = 2000;
            tokens_.clear();
            if (side.empty() || side.size() > mostTokens) continue;
            tokens_ = resolveWords(side, context);
            for (size_t i = 0; i < side.size(); ++i) functionOrProduct(side.subspan(i));
            for (size_t i = 0; i < tokens_.size(); ++i) {
                calledValue(i);
                flattenedPower(i);
                flattenedDecade(i);
                shortExponent(i);
                flattenedExponential(i);
            }
        }
        equationNumber();
    }

    /// asin(x) is the function, and asinh(x) the product, with a declared.
    void functionOrProduct(Tokens tokens) {
        const std::string& name = tokens[0].text;
        if (tokens.size() < 2 || !tokens[1].is("(") || functionArity(name) != 1 ||
            scope_.find(name) != nullptr)
            return;
        const auto first = std::ranges::find_if(
            tokens_, [&](const Token& token) { return token.place.column == tokens[0].place.column; });
        if (first == tokens_.end()) return;
        const std::string spelt =
            name[0] == 'a' && functionArity("arc" + name.substr(1)) > 0 ? "arc" + name.substr(1) : "";
        if (first->text == name) {
            if (!spelt.empty() && scope_.find("a") != nullptr)
                readAs(tokens.first(1), spelt, "a " + name.substr(1));
            return;
        }
        std::vector<std::string> factors;
        for (auto piece = first; piece->kind == Token::Kind::Name; ++piece) factors.push_back(piece->text);
        if (!spelt.empty())
            readAs(tokens.first(1), join(factors, " "), spelt);
        else
            warn(ModelFault::FunctionAsProduct, tokens[0].place, {name, join(factors, " ")});
    }

    /// f(x) after f = x (1 - x), x(2) for an entry of a vector, and x[t - 1] for a delay.
    void calledValue(size_t i) {
        if (isVariable(at(i).text) && at(i + 1).is("[") && !at(i + 1).spaced && at(i + 5).is("]") &&
            scope_.isTime(at(i + 2).text))
            warn(ModelFault::FunctionAsProduct, placeOf(part(i, 6)),
                 {textOf(part(i, 6)), at(i).text + " * (" + textOf(part(i + 2, 3)) + ")"});
        if (at(i).kind != Token::Kind::Name || !at(i + 1).is("(") || at(i + 1).spaced || !at(i + 3).is(")"))
            return;
        const std::string& name = at(i).text;
        const std::string& inside = at(i + 2).text;
        if (isVariable(name) && isWhole(at(i + 2)) && inside != "0" && inside != scope_.notation.startTime)
            warn(ModelFault::FunctionAsProduct, placeOf(part(i, 4)),
                 {textOf(part(i, 4)), name + " * " + inside});
        if (!values_.contains(name) || !isVariable(inside)) return;
        std::set<std::string> uses;
        collectNames(draft_.bodies.at(values_.at(name)), uses);
        if (uses.contains(inside)) readAs(part(i, 4), name + " * " + inside, name);
    }

    /// (1 - x)2 and x 2.
    void flattenedPower(size_t i) {
        const Token& digit = at(i + 1);
        if (!isWhole(digit) || digit.text.size() > 1 || digit.text < "2" || at(i + 2).is("^") ||
            at(i + 2).text == "π" || isCommaInNumber(tokens_, i + 2))
            return;
        const bool varies =
            isVariable(at(i).text) || (at(i).kind == Token::Kind::Name && scope_.isTime(at(i).text));
        if (at(i).is(")") ? digit.spaced : !varies) return;
        readAs(part(i, 2), at(i).text + " * " + digit.text, at(i).text + "^" + digit.text);
    }

    /// e-2t, in place of the plainer warning about e.
    void flattenedExponential(size_t i) {
        if (!at(i).isWord("e") || scope_.find("e") != nullptr || !at(i + 1).is("-") || at(i + 1).spaced)
            return;
        size_t end = i + 2;
        while (at(end).kind != Token::Kind::Symbol && !at(end).spaced) ++end;
        if (end == i + 2) return;
        std::erase_if(model_.warnings,
                      [&](const Diagnostic& warning) { return warning.place == at(i).place; });
        const std::string exponent = textOf(part(i + 2, end - i - 2));
        readAs(part(i, end - i), "exp(1) - " + exponent, "e^(-" + exponent + ")");
    }

    /// 3 × 10-4 and 1.5 × 106.
    void flattenedDecade(size_t i) {
        const bool scaled = i >= 2 && at(i - 1).is("*") && at(i - 2).kind == Token::Kind::Number;
        if (!isWhole(at(i)) || !at(i).text.starts_with("10") || (!scaled && i > 0)) return;
        const std::string& text = at(i).text;
        if (text == "10" && at(i + 1).is("-") && !at(i + 1).spaced && isWhole(at(i + 2)) &&
            !at(i + 2).spaced && (i + 3 == tokens_.size() || (scaled && at(i + 3).spaced)))
            readAs(part(i, 3), "10 - " + at(i + 2).text, "10^-" + at(i + 2).text);
        if (scaled && text.size() == 3 && text[2] != '0' && i + 1 == tokens_.size() &&
            at(i - 2).text.find('.') != std::string::npos)
            readAs(part(i, 1), text + ".0", "10^" + text.substr(2));
    }

    /// x^1/3, e^-t/τ and e^-k t.
    void shortExponent(size_t i) {
        if (!at(i).is("^")) return;
        const bool falling = i > 0 && at(i - 1).isWord("e") && at(i + 1).is("-");
        const size_t sign = i + (falling ? 3 : 2);
        if (sign >= tokens_.size() || at(sign - 1).kind == Token::Kind::Symbol) return;
        const size_t next = at(sign).is("/") || at(sign).is("*") ? sign + 1 : sign;
        if (at(next).kind == Token::Kind::Symbol || at(next + 1).is("^") || at(next + 1).is("(")) return;
        const bool divided = at(sign).is("/") && !at(sign).spaced && (falling || at(i + 1).text == "1");
        const std::string& exponent = at(sign - 1).text;
        const bool rate =
            falling && !at(sign).is("/") && scope_.isTime(at(next).text) && !scope_.isTime(exponent);
        if (!divided && !rate) return;
        const std::string first = (falling ? "^(-" : "^(") + exponent;
        const std::string rest = (divided ? "/" : " ") + at(next).text;
        warn(ModelFault::ReadAs, placeOf(part(i, next + 1 - i)),
             {textOf(part(i, next + 1 - i)), first + ")" + rest, first + rest + ")"});
    }

    /// (6.1), (2a) or [3], set apart at the end of a line.
    void equationNumber() {
        const size_t length = tokens_.size() > 4 && at(tokens_.size() - 2).kind == Token::Kind::Name ? 4 : 3;
        if (tokens_.size() <= length) return;
        const Tokens label = Tokens(tokens_).last(length);
        const Token& before = at(tokens_.size() - length - 1);
        const int gap = label[0].place.column - before.place.column - before.place.length;
        if (!label[0].opens() || label[1].kind != Token::Kind::Number || label[1].text[0] < '1' ||
            !label.back().closes() || gap < (length == 4 ? 2 : 1) || (length == 4 && label[2].spaced) ||
            !(before.closes() || before.is("|") || beginsFactor(before)) || before.opens())
            return;
        const Symbol* symbol = scope_.find(before.text);
        if (symbol != nullptr ? symbol->kind != Symbol::Kind::Function : functionArity(before.text) == 0)
            warn(ModelFault::EquationNumber, placeOf(label), {textOf(label), ""});
    }

    /// mv' = F, where m has a value and one of the two is never used.
    void gluedDerivative(const Statement& statement) {
        const Subject& subject = statement.subject;
        if (statement.whole.empty() || !statement.whole[0].text.ends_with('\'') || !statement.left.empty())
            return;
        const std::u32string letters = toCodePoints(withoutPrimes(statement.whole[0].text));
        for (size_t cut = 1; cut < letters.size() && !isOneLetter(subject.name); ++cut) {
            const std::string factor = canonicalName(toUtf8(letters.substr(0, cut)));
            const std::string stem = canonicalName(toUtf8(letters.substr(cut)));
            const bool started =
                model_.variables[draft_.variable(subject, draft_.regions()[0])].start.has_value();
            const bool idle = used_.contains(subject.name) || started
                                  ? values_.contains(factor) && !used_.contains(factor)
                                  : values_.contains(factor) || factor == "t";
            if (idle && isOneLetter(stem) && scope_.find(stem) == nullptr)
                return warn(ModelFault::GluedDerivative, subject.place,
                            {subject.name, factor + " " + stem + std::string(statement.order, '\'')});
        }
    }

    void dottedName(const Statement& statement) {
        std::vector<Token> name{{Token::Kind::Name, statement.subject.name}};
        if (!used_.contains(statement.subject.name) && dotsToPrimes(name) && name.size() == 1)
            warn(ModelFault::DottedName, statement.subject.place, {statement.subject.name, name[0].text});
    }

    /// "Aula #3" and "C#", but not "Decay # a remark".
    void hash(const Statement& statement) {
        if (lines_.empty()) lines_ = split(model_.text, '\n');
        const std::u32string line = toCodePoints(lines_[statement.place.line - 1]);
        const size_t mark = line.find(U'#', statement.place.column + statement.place.length - 1);
        if (mark == std::u32string::npos) return;
        const size_t next = line.find_first_not_of(U' ', mark + 1);
        const bool number = next != std::u32string::npos && line[next] >= U'0' && line[next] <= U'9';
        if (number || isNameCharacter(line[mark - 1]))
            warn(ModelFault::HashInText, {statement.place.line, static_cast<int>(mark) + 1, 1},
                 {toUtf8(line.substr(mark)), "\\#"});
    }

    /// S0 = 0.99 where S has no starting value, and no equation needs S0.
    void unusedStarts() {
        const bool noStarts =
            std::ranges::none_of(model_.variables, [](auto& v) { return v.start.has_value(); });
        std::vector<std::pair<const Statement*, std::string>> found;
        for (int i = 0; i < draft_.variablesPerRegion; ++i) {
            const Variable& variable = model_.variables[i];
            for (const char* suffix : {"0", "_0", "_init", "init"}) {
                const auto value = values_.find(variable.base + suffix);
                if (variable.start || value == values_.end() || inEquations_.contains(value->first)) continue;
                // R0 = β/γ is a reproduction number.
                const bool parameter = model_.parameterIndex(value->first) >= 0;
                if (variable.base == "R" && (!parameter || (!noStarts && !model_.infected().empty())))
                    continue;
                if (noStarts || !used_.contains(value->first))
                    found.emplace_back(value->second, variable.base);
            }
        }
        for (const auto& [statement, variable] : found) {
            const std::string& name = statement->subject.name;
            const std::string start = variable + "(" + scope_.notation.startTime + ")";
            if (used_.contains(name) && found.size() == 1) return;
            const bool kept = used_.contains(name) || !statement->low.empty();
            warn(ModelFault::UnusedStart, statement->subject.place,
                 {name, start, kept ? start + " = " + name + "; " + name : start});
        }
    }

    /// An angle's equations must repeat at each turn. A map's own angle moves on by whole turns.
    void periods() {
        if (std::ranges::none_of(model_.variables, &Variable::angle) || model_.size() > mostChecked) return;
        const System system(draft_.model);
        constexpr double turn = 2 * std::numbers::pi;
        Vector state(model_.size());
        for (int i = 0; i < model_.size(); ++i) state[i] = 0.7 + 0.1 * i;
        const Vector here = system.rate()(state);
        for (int i = 0; i < model_.size(); ++i) {
            if (!model_.variables[i].angle) continue;
            Vector turned = state;
            turned[i] += turn;
            const Vector there = system.rate()(turned);
            for (int k = 0; k < model_.size(); ++k) {
                const double change = there[k] - here[k];
                const double off =
                    model_.discrete && model_.variables[k].angle ? std::remainder(change, turn) : change;
                if (!(std::abs(off) > 1e-9 * (1 + std::abs(here[k])))) continue;
                warn(ModelFault::NotPeriodic, scope_.find(model_.variables[i].base)->place,
                     {model_.variables[i].base});
                break;
            }
        }
    }

    static constexpr int mostChecked = 100;
    Draft& draft_;
    Model& model_;
    const Scope& scope_;
    std::set<std::string> used_;
    std::set<std::string> inEquations_;
    std::map<std::string, const Statement*> values_;
    std::vector<std::string_view> lines_;
    std::vector<Token> tokens_;  ///< of the formula being looked at
    const Token end_{};
};

}  // namespace

void findDoubts(Draft& draft) { Doubter(draft).run(); }

}  // namespace retrato
