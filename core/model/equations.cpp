#include <algorithm>
#include <set>

#include "core/model/faults.h"
#include "core/model/listing.h"
#include "core/model/names.h"
#include "core/model/primes.h"
#include "core/text/utf8.h"

namespace retrato {
namespace {

using Kind = Statement::Kind;

class EquationSettler {
public:
    explicit EquationSettler(Listing& listing)
        : listing_(listing), statements_(listing.statements), notation_(listing.notation) {}

    void run() {
        for (const Statement& statement : statements_) note(statement);
        for (Statement& statement : statements_)
            if (isUnsolved(statement)) unsolved_.push_back(&statement);
        for (Statement* statement : unsolved_) writeWithPrimes(*statement);
        for (Statement* statement : unsolved_) chooseSubject(*statement);
        for (Statement& statement : statements_) {
            if (statement.kind != Kind::Start || primesOf(statement.subject.name) == 0 ||
                statement.when.empty() || isVariable(statement.subject.name))
                continue;
            writeWithPrimes(statement);
            chooseSubject(statement);
        }
        settleTime();
        for (Statement& statement : statements_) findStart(statement);
        settleStartTime();
    }

private:
    void note(const Statement& statement) {
        const std::string& name = statement.subject.name;
        if (statement.isEquation() || statement.kind == Kind::Flow)
            orders_[name] = std::max(statement.order, 1);
        if (statement.kind == Kind::Flow) orders_[statement.target.name] = 1;
        if (statement.kind == Kind::Value) values_.insert(name);
        if (statement.kind == Kind::Function) functions_.insert(name);
        if (statement.kind == Kind::Start) started_.insert(withoutPrimes(name));
        hasRegions_ = hasRegions_ || statement.kind == Kind::Regions;
        for (const Token& token : statement.whole)
            if (token.kind == Token::Kind::Name && !token.text.ends_with('\''))
                ++uses_[canonicalName(token.text)];
    }

    int usesOf(const std::string& name) const { return uses_.contains(name) ? uses_.at(name) : 0; }
    bool isVariable(const std::string& name) const {
        const auto found = orders_.find(withoutPrimes(name));
        return found != orders_.end() && primesOf(name) < found->second;
    }

    /// Whether the letters are a run of names that have a value.
    bool isProduct(std::u32string_view letters) const {
        std::vector<bool> reached(letters.size() + 1);
        reached[0] = true;
        for (size_t from = 0; from < letters.size(); ++from) {
            for (size_t to = from + 1; reached[from] && to <= letters.size(); ++to) {
                const std::string name = canonicalName(toUtf8(letters.substr(from, to - from)));
                if (name == "t" || values_.contains(name)) reached[to] = true;
            }
        }
        return reached.back();
    }

    /// How many letters at the front of mx'' are a factor. A `guess` needs no proof that they have a value.
    size_t factorLength(const std::string& written, bool guess) const {
        const std::string base = withoutPrimes(written);
        const std::string name = canonicalName(base);
        if (isOneLetter(base) || started_.contains(name) || functions_.contains(name)) return 0;
        const std::u32string letters = toCodePoints(base);
        for (size_t cut = 1; cut < letters.size(); ++cut) {
            const std::string stem = canonicalName(toUtf8(letters.substr(cut)));
            const bool product = isProduct(std::u32string_view(letters).substr(0, cut));
            const bool known = started_.contains(stem) || functions_.contains(stem);
            if (known && (product || (guess && cut == 1))) return cut;
            if (!isOneLetter(stem) || values_.contains(stem)) continue;
            if (usesOf(name) == 0 ? product || (guess && cut == 1) : product && guess && usesOf(stem) > 0)
                return cut;
        }
        return 0;
    }

    /// The highest derivative may also stand on the right, as in F = m x''.
    bool isUnsolved(const Statement& statement) {
        if (statement.kind == Kind::Unsolved) return true;
        const bool derivative = statement.kind == Kind::Derivative;
        if (derivative && notation_.loose && statement.whole[0].text.ends_with('\'') &&
            factorLength(statement.whole[0].text, false) > 0) {
            orders_.erase(statement.subject.name);
            listing_.glued = true;
            return true;
        }
        if (!derivative && statement.kind != Kind::Value) return false;
        const auto isHighest = [&](const Token& token) {
            if (token.kind != Token::Kind::Name || !token.text.ends_with('\'')) return false;
            const std::string base = withoutPrimes(canonicalName(token.text));
            if (derivative) return base == statement.subject.name && primesOf(token.text) >= statement.order;
            return isOneLetter(base) && !orders_.contains(base) && !functions_.contains(base) &&
                   !values_.contains(base) && !hasUnsolvedFor(base);
        };
        return std::ranges::any_of(statement.body, isHighest);
    }

    bool hasUnsolvedFor(const std::string& name) {
        if (!mentioned_) {
            mentioned_.emplace();
            for (const Statement& statement : statements_)
                for (const Token& token : statement.kind == Kind::Unsolved ? statement.whole : Tokens{})
                    if (token.text.ends_with('\'')) {
                        const std::u32string letters = toCodePoints(withoutPrimes(token.text));
                        mentioned_->insert(
                            canonicalName(toUtf8(letters.substr(factorLength(token.text, true)))));
                    }
        }
        return mentioned_->contains(name);
    }

    /// "(2) y' = …" and "- y' = …" are items of a list as likely as products.
    static void refuseLabel(Tokens left) {
        const size_t length = left[0].is("(") ? 3 : 1;
        if (left.size() <= length || !left[length].spaced) return;
        const Token& mark = left[length / 2];
        const bool numbered =
            mark.kind == Token::Kind::Number && (length == 3 ? left[2].is(")") : mark.text.ends_with('.'));
        const Tokens rest = left.subspan(length);
        const auto leibniz = leibnizAt(rest);
        const bool alone = leibniz ? leibniz->length == rest.size() : rest.size() == 1;
        if (!numbered && !(left[0].is("-") && alone && left[1].place.column > left[0].place.column + 1 &&
                           left[1].place.length <= std::ssize(textOf(rest))))
            return;
        throw InputError(ModelFault::Ambiguous, placeOf(left),
                         {textOf(left), textOf(rest), mark.text + (numbered ? " * " : "") + textOf(rest)});
    }

    /// Gives the statement tokens of its own, in which each derivative is one name.
    void writeWithPrimes(Statement& statement) {
        const size_t equals = findOutside(statement.whole, "=");
        refuseLabel(statement.whole.first(equals));
        std::vector<Token> old(statement.whole.data(), statement.body.data() + statement.body.size());
        std::vector<Token> tokens;
        const auto splitOff = [&](Token& token, size_t length) {
            const std::u32string letters = toCodePoints(token.text);
            const int columns = std::min(static_cast<int>(length), token.place.length - 1);
            tokens.push_back({token.kind,
                              toUtf8(letters.substr(0, length)),
                              {token.place.line, token.place.column, columns},
                              token.spaced});
            token = {token.kind,
                     toUtf8(letters.substr(length)),
                     {token.place.line, token.place.column + columns, token.place.length - columns}};
        };
        for (size_t i = 0; i < old.size(); ++i) {
            Token& token = old[i];
            const bool named = token.kind == Token::Kind::Name;
            const size_t d = toCodePoints(token.text).find(U'd');
            if (named && d > 0 && d != std::string::npos && i + 2 < old.size() && old[i + 2].isWord("dt"))
                splitOff(token, d);
            if (named && token.text.ends_with('\''))
                if (const size_t length = factorLength(token.text, true); length > 0) splitOff(token, length);
            auto derivative = leibnizAt(Tokens(old).subspan(i));
            if (!derivative && i < equals) derivative = bracketedOrderAt(Tokens(old).subspan(i), i == 0);
            if (derivative && !values_.contains(derivative->name) && !functions_.contains(derivative->name) &&
                (derivative->time.empty() || !values_.contains("d" + derivative->time))) {
                if (!derivative->time.empty()) statement.time = derivative->time;
                tokens.push_back({token.kind, derivative->name + std::string(derivative->order, '\''),
                                  placeOf(Tokens(old).subspan(i, derivative->length)), token.spaced});
                i += derivative->length - 1;
            } else {
                tokens.push_back(token);
            }
        }
        statement.line = std::make_shared<const std::vector<Token>>(std::move(tokens));
        statement.whole = *statement.line;
        statement.left = statement.whole.first(findOutside(statement.whole, "="));
        statement.body = statement.whole.subspan(statement.left.size() + 1);
    }

    /// The highest derivative that no other equation gives; of equals, the first.
    void chooseSubject(Statement& statement) {
        const Tokens tokens = statement.whole;
        const std::string own = statement.kind == Kind::Derivative ? statement.subject.name : "";
        std::pair<bool, int> best{false, 0};
        for (size_t i = 0; i < tokens.size(); ++i) {
            const std::string name = withoutPrimes(canonicalName(tokens[i].text));
            const int order = tokens[i].kind == Token::Kind::Name ? primesOf(tokens[i].text) : 0;
            const std::pair rank(name == own || !orders_.contains(name), order);
            const bool function = functions_.contains(name) && i + 1 < tokens.size() && tokens[i + 1].is("(");
            if (order == 0 || (function && i > 0) || rank <= best) continue;
            best = rank;
            statement.subject = {name, "", tokens[i].place};
            if (i + 3 >= tokens.size() || !tokens[i + 1].is("(") || !tokens[i + 3].is(")")) continue;
            const std::string time = canonicalName(tokens[i + 2].text);
            if (isOneLetter(time) && !values_.contains(time) && !orders_.contains(time) && time != name)
                statement.time = time;
        }
        if (best.second == 0)
            throw InputError(ModelFault::BadLeftSide, placeOf(statement.left), {textOf(statement.left)});
        statement.kind = Kind::Derivative;
        statement.order = orders_[statement.subject.name] = best.second;
        statement.when = {};
        // y'(x) = … is solved already.
        if (statement.left.size() == 4 && statement.left[0].place == statement.subject.place &&
            canonicalName(unspaced(statement.left.subspan(2, 1))) == statement.time)
            statement.left = {};
    }

    void settleTime() {
        const Statement* first = nullptr;
        for (const Statement& statement : statements_) {
            if (!statement.isEquation() || statement.time.empty()) continue;
            if (first == nullptr) first = &statement;
            if (statement.time != first->time)
                throw InputError(ModelFault::OtherIndependent, statement.subject.place,
                                 {statement.time, first->time});
        }
        if (first == nullptr) return;
        notation_.index = first->time;
        if (first->kind == Kind::Derivative ||
            !(values_.contains(first->time) || orders_.contains(first->time)))
            notation_.time = first->time;
        discrete_ = first->kind == Kind::NextValue;
    }

    /// y(a) and y[0] for a variable y, and x_0 or x_1 where a map is written with x_n.
    void findStart(Statement& statement) const {
        Subject& subject = statement.subject;
        if (statement.kind == Kind::Function && !statement.isTable() && statement.names.size() == 1 &&
            isVariable(subject.name) && statement.names[0].name != notation_.index) {
            statement.kind = Kind::Start;
            statement.names.clear();
        }
        if (statement.kind != Kind::Value || !statement.low.empty()) return;
        if (subject.region == "0" && !hasRegions_ && isVariable(subject.name)) {
            statement.kind = Kind::Start;
            subject.region.clear();
        }
        const size_t low = subject.name.rfind('_');
        if (!discrete_ || low == std::string::npos || usesOf(subject.name) > 1) return;
        const std::string name = subject.name.substr(0, low);
        const std::string step = subject.name.substr(low + 1);
        if (step != "0" && step != "1") return;
        const std::string indexed = name + "_" + notation_.index;
        const auto holds = [&](const auto& use) { return use.first.find(indexed) != std::string::npos; };
        if (!isVariable(name) || started_.contains(name) || values_.contains(indexed) ||
            orders_.contains(indexed) || (notation_.index == "t" && !uses_.contains(indexed)) ||
            (!uses_.contains(indexed) && std::ranges::none_of(uses_, holds)))
            return;
        statement.kind = Kind::Start;
        subject.name = name;
        static const Token one{Token::Kind::Number, "1"};
        if (step == "1") statement.when = {&one, 1};
    }

    void settleStartTime() {
        bool known = false;
        const auto settle = [&](Statement& start) {
            if (start.kind != Kind::Start) return;
            if (unspaced(start.when).find_first_not_of("0.") == std::string::npos) start.when = {};
            std::string time = start.when.empty() ? "0" : "";
            for (const Token& token : start.when) time += canonicalName(token.text);
            if (std::exchange(known, true) && time != notation_.startTime)
                throw InputError(ModelFault::StartsDiffer, start.place, {notation_.startTime, time});
            notation_.startTime = time;
        };
        for (Statement& statement : statements_)
            if (isVariable(statement.subject.name)) settle(statement);
        for (Statement& statement : statements_)
            for (Statement& item : statement.items) settle(item);
    }

    Listing& listing_;
    std::vector<Statement>& statements_;
    Notation& notation_;
    std::vector<Statement*> unsolved_;
    std::map<std::string, int> orders_;  ///< of each variable's equation
    std::map<std::string, int> uses_;    ///< of each name without primes, on either side
    std::set<std::string> values_;
    std::set<std::string> functions_;
    std::set<std::string> started_;
    std::optional<std::set<std::string>> mentioned_;  ///< with primes, in an Unsolved equation
    bool hasRegions_ = false;
    bool discrete_ = false;
};

}  // namespace

void settleEquations(Listing& listing) { EquationSettler(listing).run(); }

}  // namespace retrato
