#include "core/model/words.h"

#include <algorithm>

#include "core/model/faults.h"
#include "core/model/limits.h"
#include "core/model/names.h"
#include "core/model/primes.h"
#include "core/text/utf8.h"

namespace retrato {
namespace {

/// Where each piece of a run of letters ends.
using Cuts = std::vector<size_t>;

class WordResolver {
public:
    WordResolver(Tokens tokens, const Context& context) : tokens_(tokens), context_(context) {}

    std::vector<Token> resolve() {
        for (; at_ < tokens_.size(); ++at_) {
            if (tokens_[at_].kind != Token::Kind::Name) {
                resolved_.push_back(tokens_[at_]);
                continue;
            }
            if (!leibniz()) word(tokens_[at_]);
            if (resolved_.back().kind == Token::Kind::Name) region();
        }
        return std::move(resolved_);
    }

private:
    bool nextIs(std::string_view symbol) const {
        return at_ + 1 < tokens_.size() && tokens_[at_ + 1].is(symbol);
    }

    bool isKnown(const std::string& name) const {
        return context_.declares(name) || context_.scope.isTime(name) || name == "π" || name == "e" ||
               !yieldsToNames(name) || (name == "eq" && nextIs("(")) || (name == "mix" && mixes());
    }

    /// Without groups or a matrix, the letters may be a product.
    bool mixes() const {
        if (!nextIs("(") || at_ + 2 >= tokens_.size()) return false;
        const bool letters = context_.declares("x") || context_.declares("ix") || context_.declares("mi");
        return !letters || context_.scope.notation.arrays.contains(canonicalName(tokens_[at_ + 2].text));
    }

    /// Only the last piece of a run can be a function or the constant e, and only when used as one.
    bool isPiece(const std::string& name, bool last) const {
        if (context_.isArgument(name)) return true;
        const Symbol* symbol = context_.scope.find(name);
        if (symbol != nullptr && symbol->kind != Symbol::Kind::Function) return true;
        if (symbol != nullptr || !yieldsToNames(name)) return last && nextIs("(");
        return context_.scope.isTime(name) || name == "π" || (name == "e" && last && nextIs("^"));
    }

    /// What letters may also be, where the model's own names give them no reading: a function with no
    /// brackets or a later one, the derivative of a function, or x_n for x.
    bool isLoosePiece(const std::string& name, bool last) const {
        if (isPiece(name, last) || functionArity(name) > 0 ||
            (unindexed(name) != name && (last || !name.ends_with('_'))))
            return true;
        const Symbol* function = context_.scope.find(withoutPrimes(name));
        return function != nullptr && function->arguments == 1 && last && nextIs("(");
    }

    std::string unindexed(const std::string& name) const {
        const size_t low = name.rfind('_');
        if (low == std::string::npos || context_.declares(name)) return name;
        const Symbol* symbol = context_.scope.find(name.substr(0, low));
        const bool varies = symbol != nullptr && (symbol->kind != Symbol::Kind::Value || symbol->ofTime) &&
                            context_.scope.discrete;
        const std::string index = name.substr(low + 1);
        return varies && (index == context_.scope.notation.index || (index.empty() && nextIs("(")))
                   ? name.substr(0, low)
                   : name;
    }

    /// dx/dt for the variable x' of a second-order equation, and dH/dy for diff(H, y).
    bool leibniz() {
        const Token& token = tokens_[at_];
        const auto found = token.text == "diff" ? std::nullopt : leibnizAt(tokens_.subspan(at_));
        if (!found || context_.declares(token.text) || context_.declares("d" + found->time)) return false;
        const Tokens written = tokens_.subspan(at_, found->length);
        const Symbol* symbol = context_.scope.find(found->name);
        // With d declared, d x / d y is a quotient.
        const auto isD = [](const Token& part) { return part.text == "d"; };
        if (symbol == nullptr || (context_.declares("d") && std::ranges::any_of(written, isD))) return false;
        const Place place = placeOf(written);
        const auto add = [&](Token::Kind kind, std::string text) {
            resolved_.push_back({kind, std::move(text), place, token.spaced});
        };
        if (isVariable(found->name)) {
            if (!context_.scope.isTime(found->time)) return false;
            word({token.kind, found->name + std::string(found->order, '\''), place, token.spaced});
        } else {
            if (!isPiece(found->time, false) || context_.declares("diff")) return false;
            for (int k = 0; k < found->order; ++k) {
                add(Token::Kind::Name, "diff");
                add(Token::Kind::Symbol, "(");
            }
            add(Token::Kind::Name, found->name);
            for (int k = 0; k < found->order; ++k) {
                add(Token::Kind::Symbol, ",");
                add(Token::Kind::Name, found->time);
                add(Token::Kind::Symbol, ")");
            }
        }
        at_ += found->length - 1;
        return true;
    }

    bool isVariable(const std::string& name) const {
        const Symbol* symbol = context_.scope.find(name);
        return symbol != nullptr && symbol->kind == Symbol::Kind::Variable;
    }

    void word(Token token) {
        const std::string name = canonicalName(token.text);
        if (token.text == "pi" && !context_.declares(name) && context_.declares("p") &&
            context_.declares("i"))
            throw InputError(ModelFault::Ambiguous, token.place, {"pi", "π", "p i"});
        if (!isKnown(name)) return product(token);
        if (const std::string& time = context_.scope.notation.time;
            name == "t" && time != "t" && !context_.scope.discrete && !context_.isArgument(name))
            throw InputError(ModelFault::OtherIndependent, token.place, {name, time});
        token.text = name;
        resolved_.push_back(std::move(token));
    }

    /// Up to two ways to cut the letters into names.
    std::vector<Cuts> splittings(std::u32string_view letters, bool loose) const {
        std::vector<std::vector<Cuts>> upTo(letters.size() + 1);
        upTo[0].emplace_back();
        size_t reach = context_.scope.longestName + (loose ? 2 : 0);
        for (const std::string& argument : context_.arguments)
            reach = std::max(reach, latinName(argument).size());
        for (size_t from = 0; from < letters.size(); ++from) {
            for (size_t to = from + 1; to <= std::min(letters.size(), from + reach) && !upTo[from].empty();
                 ++to) {
                const std::string name = canonicalName(toUtf8(letters.substr(from, to - from)));
                const bool last = to == letters.size();
                if (loose ? !isLoosePiece(name, last) : !isPiece(name, last)) continue;
                // sinθ and sinx are functions, but cost and sink may be words.
                if (loose && !last && !isPiece(name, last) && functionArity(name) > 0 && letters[to] < 0x80 &&
                    !isVariable(canonicalName(toUtf8(letters.substr(to)))))
                    continue;
                for (size_t k = 0; k < upTo[from].size() && upTo[to].size() < 2; ++k)
                    upTo[to].emplace_back(upTo[from][k]).push_back(to);
            }
        }
        return upTo.back();
    }

    void product(const Token& token) {
        const std::u32string letters = toCodePoints(token.text);
        const auto piecesOf = [&](const Cuts& cuts) {
            std::vector<Token> pieces;
            size_t from = 0;
            for (const size_t to : cuts) {
                const Place place{token.place.line, token.place.column + static_cast<int>(from),
                                  static_cast<int>(to - from)};
                pieces.push_back({token.kind,
                                  unindexed(canonicalName(toUtf8(letters.substr(from, to - from)))), place,
                                  true});
                from = to;
            }
            return pieces;
        };
        int& tried = context_.piecesTried != nullptr ? *context_.piecesTried : piecesTried_;
        tried += static_cast<int>(letters.size() * std::min(letters.size(), context_.scope.longestName));
        if (tried > mostExpandedParts)
            throw InputError(ModelFault::TooLarge, token.place, {std::to_string(mostExpandedParts)});
        std::vector<Cuts> ways = splittings(letters, false);
        if (ways.empty() && (token.text == "and" || token.text == "or" || token.text == "not"))
            return resolved_.push_back({Token::Kind::Symbol, token.text, token.place, token.spaced});
        if (ways.empty() && isLoosePiece(canonicalName(token.text), true)) ways = {{letters.size()}};
        if (ways.empty()) ways = splittings(letters, true);
        if (ways.empty()) unknown(token);
        if (ways.size() > 1)
            throw InputError(ModelFault::Ambiguous, token.place,
                             {token.text, textOf(piecesOf(ways[0])), textOf(piecesOf(ways[1]))});
        for (Token& piece : piecesOf(ways[0])) {
            // xn is x_n that has lost its subscript.
            if (const Scope& scope = context_.scope;
                scope.discrete && piece.text != "t" && scope.isTime(piece.text) &&
                piece.place.column > token.place.column && isVariable(resolved_.back().text))
                continue;
            piece.spaced = token.spaced && piece.place.column == token.place.column;
            resolved_.push_back(std::move(piece));
        }
    }

    [[noreturn]] void unknown(const Token& token) const {
        const std::string name = canonicalName(token.text);
        if (name.ends_with('\'') && isVariable(name.substr(0, name.find('\''))))
            throw InputError(ModelFault::DerivativeOnRight, token.place, {name});
        std::vector<std::string> functions;
        for (const BuiltInFunction& function : builtInFunctions()) {
            if (name.starts_with(function.name) && context_.declares(name.substr(function.name.size())))
                throw InputError(ModelFault::NeedsBrackets, token.place, {std::string(function.name)});
            functions.emplace_back(function.name);
        }
        constexpr int shortestFunction = 3;
        if (nextIs("(") && !tokens_[at_ + 1].spaced && token.place.length >= shortestFunction) {
            const NearName near = nearestName(name, functions);
            if (2 * near.distance < token.place.length &&
                near.distance < nearestName(name, context_.scope.names).distance)
                throw InputError(ModelFault::UnknownFunction, token.place, {token.text, near.name});
        }
        undeclared(token.text, token.place, context_);
    }

    /// Without regions, square brackets only group.
    void region() {
        if (context_.scope.regions.empty() || !nextIs("[") || tokens_[at_ + 1].spaced) return;
        const Tokens rest = tokens_.subspan(at_ + 2);
        const Tokens inside = rest.first(findOutside(rest, "]"));
        if (inside.size() == rest.size()) throw InputError(ModelFault::OpenBracket, tokens_[at_ + 1].place);
        const std::string name = textOf(inside);
        if (!context_.scope.regions.contains(name))
            throw InputError(context_.scope.unknownRegion(),
                             placeOf(tokens_.subspan(at_ + 1, inside.size() + 2)), {name});
        at_ += inside.size() + 2;
        Token& last = resolved_.back();
        if (context_.scope.find(last.text) == nullptr || context_.isArgument(last.text))
            throw InputError(ModelFault::Unexpected, placeOf(inside), {name});
        last.text = inRegion(last.text, name);
        last.place.length = tokens_[at_].place.column + 1 - last.place.column;
    }

    Tokens tokens_;
    const Context& context_;
    size_t at_ = 0;
    int piecesTried_ = 0;
    std::vector<Token> resolved_;
};

}  // namespace

bool Context::isArgument(const std::string& name) const {
    return std::ranges::find(arguments, name) != arguments.end();
}

std::vector<Token> resolveWords(Tokens tokens, const Context& context) {
    return WordResolver(tokens, context).resolve();
}

void undeclared(const std::string& name, Place place, const Context& context) {
    std::vector<std::string> known = context.arguments;
    known.insert(known.end(), context.scope.names.begin(), context.scope.names.end());
    if (known.empty()) throw InputError(ModelFault::Undeclared, place, {name});
    throw InputError(ModelFault::UndeclaredNear, place, {name, nearestName(name, known).name});
}

}  // namespace retrato
