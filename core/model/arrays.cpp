#include "core/model/arrays.h"

#include <algorithm>
#include <set>

#include "core/model/faults.h"
#include "core/model/limits.h"
#include "core/model/names.h"

namespace retrato {
namespace {

using Kind = Statement::Kind;

template <class Entry>
struct Grid {
    int rows = 1;
    int columns = 1;
    std::vector<Entry> entries;
    bool isScalar() const { return entries.size() == 1; }
};

bool isBracketed(Tokens tokens) {
    return tokens.size() > 2 && tokens[0].opens() && findClosing(tokens, 0) + 1 == tokens.size();
}

/// The pieces that are not empty, between the tokens outside brackets that are one of `marks`.
std::vector<Tokens> piecesBetween(Tokens tokens, std::string_view marks) {
    std::vector<Tokens> pieces;
    size_t start = 0;
    for (size_t i = 0; i <= tokens.size(); ++i) {
        if (i < tokens.size() && tokens[i].opens()) i = std::min(findClosing(tokens, i), tokens.size() - 1);
        if (i < tokens.size() &&
            (tokens[i].kind != Token::Kind::Symbol || marks.find(tokens[i].text) == std::string_view::npos))
            continue;
        if (i > start) pieces.push_back(tokens.subspan(start, i - start));
        start = i + 1;
    }
    return pieces;
}

/// Between commas, or else between spaces as in MATLAB: [1 -2] has two entries and [1 - 2] has one.
std::vector<Tokens> entriesOfRow(Tokens row) {
    std::vector<Tokens> entries = piecesBetween(row, ",&");
    if (entries.size() != 1) return entries;
    entries.clear();
    size_t start = 0;
    for (size_t i = 0; i + 1 < row.size(); ++i) {
        if (row[i].opens()) i = findClosing(row, i);
        if (i + 1 >= row.size()) break;
        const Token& next = row[i + 1];
        const bool sign = (next.is("-") || next.is("+")) && i + 2 < row.size() && !row[i + 2].spaced;
        const bool ends = row[i].kind != Token::Kind::Symbol || row[i].closes();
        if (!ends || !next.spaced || (next.kind == Token::Kind::Symbol && !next.opens() && !sign)) continue;
        entries.push_back(row.subspan(start, i + 1 - start));
        start = i + 1;
    }
    entries.push_back(row.subspan(start));
    return entries;
}

/// [[1, 2], [3, 4]], [1 2; 3 4], or the column [1, 2]. Anything else is a scalar.
Grid<Tokens> gridOf(Tokens tokens) {
    if (!isBracketed(tokens)) return {1, 1, {tokens}};
    Tokens inside = tokens.subspan(1, tokens.size() - 2);
    if (isBracketed(inside)) inside = inside.subspan(1, inside.size() - 2);
    std::vector<Tokens> rows = piecesBetween(inside, ",;");
    if (rows.size() > 1 && std::ranges::all_of(rows, isBracketed)) {
        for (Tokens& row : rows) row = row.subspan(1, row.size() - 2);
    } else if (findOutside(inside, ";") < inside.size()) {
        rows = piecesBetween(inside, ";");
    } else {
        if (rows.size() < 2) return {1, 1, {tokens}};
        return {static_cast<int>(rows.size()), 1, rows};
    }
    Grid<Tokens> grid{static_cast<int>(rows.size()), 0};
    for (const Tokens row : rows) {
        const std::vector<Tokens> entries = entriesOfRow(row);
        if (grid.columns == 0) grid.columns = static_cast<int>(entries.size());
        if (entries.empty() || std::ssize(entries) != grid.columns)
            throw InputError(ModelFault::BadMatrix, placeOf(row), {std::to_string(mostArrayRows)});
        grid.entries.insert(grid.entries.end(), entries.begin(), entries.end());
    }
    return grid.entries.empty() ? Grid<Tokens>{1, 1, {tokens}} : grid;
}

class ArrayExpander {
public:
    explicit ArrayExpander(Listing& listing) : listing_(listing), arrays_(listing.notation.arrays) {}

    void run() {
        std::vector<Statement>& statements = listing_.statements;
        for (const Statement& statement : statements) declared_.insert(statement.subject.name);
        for (size_t i = 0; i < statements.size(); ++i) nameInlineMatrix(i);
        const auto isMatrix = [&](const Statement& s) { return givesValue(s) && gridOf(s.body).columns > 1; };
        if (std::ranges::none_of(statements, isMatrix)) return;
        for (const Statement& statement : statements) {
            const Grid<Tokens> grid = givesValue(statement) ? gridOf(statement.body) : Grid<Tokens>{};
            if (grid.entries.size() > 1) declare(statement.subject, grid.rows, grid.columns);
        }
        // x' = v is a vector's equation once v' = -K x is known to be.
        for (int pass = 0; pass < 2; ++pass)
            for (const Statement& statement : statements) findVector(statement);
        statements = expanded(statements);
    }

private:
    bool givesValue(const Statement& statement) const {
        const bool ofTime = statement.kind == Kind::Function && !statement.isTable() &&
                            statement.names.size() == 1 && statement.names[0].name == listing_.notation.time;
        return (statement.kind == Kind::Value || ofTime) && statement.subject.region.empty();
    }

    /// A matrix that is written into an equation gets a name, so that its entries have sliders.
    void nameInlineMatrix(size_t index) {
        Statement& equation = listing_.statements[index];
        const Tokens body = equation.body;
        for (size_t open = 0; equation.isEquation() && equation.left.empty() && open < body.size(); ++open) {
            if (!body[open].is("[")) continue;
            const size_t close = findClosing(body, open);
            if (close == body.size()) return;
            const Tokens written = body.subspan(open, close + 1 - open);
            if (gridOf(written).columns == 1) {
                open = close;
                continue;
            }
            std::string name = "A";
            for (int k = 2; !declared_.insert(name).second; ++k) name = "A" + std::to_string(k);
            const Place place = placeOf(written);
            Statement value{
                .place = place, .subject = {name, "", place}, .body = written, .line = equation.line};
            std::vector<Token> tokens(body.begin(), body.begin() + static_cast<int>(open));
            tokens.push_back({Token::Kind::Name, name, place, true});
            tokens.insert(tokens.end(), body.begin() + static_cast<int>(close) + 1, body.end());
            equation.line = std::make_shared<const std::vector<Token>>(std::move(tokens));
            equation.whole = equation.body = *equation.line;
            return listing_.statements.push_back(std::move(value));
        }
    }

    void declare(const Subject& subject, int rows, int columns, const std::string& primes = "") {
        entries_ += rows * columns;
        if (rows > mostArrayRows || columns > mostArrayRows || entries_ > mostVariables)
            throw InputError(ModelFault::BadMatrix, subject.place, {std::to_string(mostArrayRows)});
        NamedArray array{rows, columns, {}, subject.place};
        const std::string between = rows > 9 || columns > 9 ? "_" : "";
        for (int i = 1; i <= rows; ++i)
            for (int j = 1; j <= columns; ++j)
                array.entries.push_back(subject.name + "_" + std::to_string(i) +
                                        (columns > 1 ? between + std::to_string(j) : "") + primes);
        arrays_.try_emplace(subject.name + primes, std::move(array));
    }

    void findVector(const Statement& statement) {
        if (!statement.isEquation() || arrays_.contains(statement.subject.name)) return;
        for (const Token& token : statement.whole) {
            const bool mixed = &token >= statement.whole.data() + 2 && (&token - 2)->isWord("mix");
            if (token.kind != Token::Kind::Name || mixed) continue;
            const std::string name = canonicalName(token.text);
            auto found = arrays_.find(name);
            // Ax
            if (const size_t own = name.rfind(statement.subject.name);
                found == arrays_.end() && own != std::string::npos && !declared_.contains(name))
                found = arrays_.find(name.substr(0, own));
            if (found == arrays_.end()) continue;
            if (!statement.left.empty())
                throw InputError(ModelFault::MatrixElsewhere, token.place, {found->first});
            const int rows = found->second.rows;
            for (int order = 0; order < std::max(statement.order, 1); ++order)
                declare(statement.subject, rows, 1, std::string(order, '\''));
            return;
        }
    }

    std::vector<Statement> expanded(const std::vector<Statement>& statements) const {
        std::set<std::string> ranged;
        for (const Statement& statement : statements)
            if (statement.kind == Kind::Bounds) ranged.insert(statement.subject.name);
        std::vector<Statement> result;
        for (const Statement& statement : statements) {
            const auto found = arrays_.find(statement.subject.name);
            if (found == arrays_.end() || statement.kind == Kind::Flow) {
                result.emplace_back(statement).items = expanded(statement.items);
                continue;
            }
            const NamedArray& array = found->second;
            const bool valued = statement.kind == Kind::Start || givesValue(statement);
            const Grid<Tokens> grid = valued ? gridOf(statement.body) : Grid<Tokens>{};
            if (valued && (grid.rows != array.rows || grid.columns != array.columns))
                throw InputError(ModelFault::ShapesDiffer, placeOf(statement.body));
            for (int k = 0; k < std::ssize(array.entries); ++k) {
                Statement entry = statement;
                entry.subject.name = array.entries[k];
                entry.component = k;
                if (valued) entry.body = grid.entries[k];
                if (statement.kind == Kind::Function) entry.kind = Kind::Value;
                entry.names.clear();
                if (ranged.contains(entry.subject.name)) entry.low = entry.high = {};
                result.push_back(std::move(entry));
            }
        }
        return result;
    }

    Listing& listing_;
    std::map<std::string, NamedArray>& arrays_;
    std::set<std::string> declared_;
    int entries_ = 0;
};

/// Works a term out entry by entry.
class ArrayAlgebra {
    using enum Term::Kind;

public:
    ArrayAlgebra(const Notation& notation, Place place) : arrays_(notation.arrays), place_(place) {}

    [[noreturn]] void misfit() const { throw InputError(ModelFault::ShapesDiffer, place_); }

    Grid<Term> of(const Term& term) {
        if (const auto found = arrays_.find(term.text); found != arrays_.end()) {
            if (term.kind != Name) misfit();
            Grid<Term> grid{found->second.rows, found->second.columns};
            for (const std::string& name : found->second.entries)
                grid.entries.push_back({.kind = Name, .text = name, .place = term.place});
            return grid;
        }
        std::vector<Grid<Term>> parts;
        for (const Term& child : term.children) parts.push_back(of(child));
        if (std::ranges::all_of(parts, &Grid<Term>::isScalar)) return {1, 1, {term}};
        if (term.kind == Product) {
            // From the right, so that A B x needs no product of matrices.
            for (size_t i = parts.size() - 1; i > 0; --i) parts[i - 1] = product(parts[i - 1], parts[i]);
            return std::move(parts[0]);
        }
        if (term.kind != Sum && term.kind != Negate && (term.kind != Quotient || !parts[1].isScalar()))
            misfit();
        Grid<Term> grid{parts[0].rows, parts[0].columns};
        for (size_t k = 0; k < parts[0].entries.size(); ++k) {
            Term& entry = grid.entries.emplace_back(Term::of(term.kind));
            for (const Grid<Term>& part : parts) {
                if (term.kind == Sum && (part.rows != grid.rows || part.columns != grid.columns)) misfit();
                entry.children.push_back(copy(part.entries[part.isScalar() ? 0 : k]));
            }
        }
        return grid;
    }

private:
    Term copy(const Term& term) {
        constexpr int mostParts = mostExpandedParts / mostArrayRows;
        parts_ += partsOf(term);
        if (parts_ > mostParts)
            throw InputError(ModelFault::TooLarge, place_, {std::to_string(mostExpandedParts)});
        return term;
    }

    Grid<Term> product(const Grid<Term>& a, const Grid<Term>& b) {
        const auto times = [&](size_t i, size_t j) {
            return Term::of(Product, copy(a.entries[i]), copy(b.entries[j]));
        };
        const bool scaled = a.isScalar() || b.isScalar();
        if (!scaled && a.columns != b.rows) misfit();
        Grid<Term> grid{a.isScalar() ? b.rows : a.rows, b.isScalar() ? a.columns : b.columns};
        for (int k = 0; k < grid.rows * grid.columns; ++k) {
            Term& entry = grid.entries.emplace_back(Term::of(Sum));
            if (scaled) entry = times(a.isScalar() ? 0 : k, b.isScalar() ? 0 : k);
            for (int j = 0; !scaled && j < a.columns; ++j)
                entry.children.push_back(times(k / b.columns * a.columns + j, j * b.columns + k % b.columns));
        }
        return grid;
    }

    const std::map<std::string, NamedArray>& arrays_;
    Place place_;
    int parts_ = 0;
};

}  // namespace

void expandArrays(Listing& listing) { ArrayExpander(listing).run(); }

Term componentOf(const Term& term, int component, int size, const Notation& notation) {
    ArrayAlgebra algebra(notation, term.place);
    Grid<Term> grid = algebra.of(term);
    if (grid.rows != size || grid.columns != 1) algebra.misfit();
    grid.entries[component].place = term.place;
    return std::move(grid.entries[component]);
}

}  // namespace retrato
