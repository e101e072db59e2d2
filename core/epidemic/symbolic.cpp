#include "core/epidemic/symbolic.h"

#include <algorithm>
#include <cmath>

#include "core/epidemic/infections.h"
#include "core/epidemic/ratio.h"
#include "core/epidemic/terms.h"

namespace retrato {
namespace {

constexpr int mostInfected = 8;
constexpr int mostSymbols = 96;
constexpr int mostNodes = 1000;
/// About two lines of print.
constexpr int mostFormulaParts = 90;
constexpr double agreement = 1e-8;

using Grid = std::vector<std::vector<Ratio>>;

bool isRational(const Graph& graph, const Node& node) {
    using enum Op;
    if (node.op == Power)
        return graph.isConstant(node.b) && std::abs(graph[node.b].value) < 9 &&
               std::fmod(graph[node.b].value, 1) == 0;
    constexpr Op rational[] = {Constant, Variable, Parameter, Negate, Square, Add,
                               Subtract, Multiply, Scale,     Divide, Share};
    return std::ranges::count(rational, node.op) > 0;
}

/// The symbols are the parameters and starting values, then the parts that are not rational, then the
/// variables.
struct Symbols {
    std::shared_ptr<const Infections> infections;
    std::vector<Expr> opaque;

    Vector values(Vector all, const Vector& state) const {
        for (const Expr e : opaque) all.push_back(typicalValue(infections->graph, e, all));
        all.insert(all.end(), state.begin(), state.end());
        return all;
    }
};

Symbols symbolsOf(const ModelPtr& model) {
    Symbols symbols{infectionsOf(model)};
    const Graph& graph = symbols.infections->graph;
    std::vector<Expr> roots = symbols.infections->linear.entries;
    for (const Expr e : symbols.infections->healthy) roots.push_back(e);
    for (const Total& total : model->totals) roots.push_back(total.level.value_or(Graph::zero));
    const std::vector<Expr> parts = graph.reachable(roots);
    for (const Expr e : parts) {
        if (isRational(graph, graph[e])) continue;
        if (graph.uses(e, Op::Variable) || graph.uses(e, Op::Time)) throw NoShortForm();
        symbols.opaque.push_back(e);
    }
    const size_t count = model->parameters.size() + symbols.opaque.size() + 2 * model->variables.size();
    if (parts.size() > mostNodes || count > mostSymbols) throw NoShortForm();
    return symbols;
}

class Derivation {
public:
    explicit Derivation(const ModelPtr& model)
        : model_(*model),
          symbols_(symbolsOf(model)),
          infections_(*symbols_.infections),
          typical_(symbols_.values(typicalParameters(model_), Vector(model_.size(), 1.37))),
          firstVariable_(static_cast<int>(typical_.size()) - model_.size()),
          algebra_(typical_) {}

    SymbolicR0 run() {
        findOccupied();
        const std::vector<Ratio> occupied = state_;
        if (!solveDiseaseFree()) {
            state_ = occupied;
            growth_ = growthPerHead();
            if (!solveDiseaseFree()) throw NoShortForm();
        }
        readBlock();
        return describe();
    }

private:
    Ratio convert(Expr root) {
        const Graph& graph = infections_.graph;
        std::map<Expr, Ratio> done;
        for (const Expr e : graph.reachable({&root, 1})) {
            const Node node = graph[e];
            const auto opaque = std::ranges::find(symbols_.opaque, e) - symbols_.opaque.begin();
            done[e] =
                opaque < std::ssize(symbols_.opaque)
                    ? algebra_.symbol(static_cast<int>(model_.parameters.size() + model_.size() + opaque))
                    : combine(node, done[node.a], done[node.b]);
        }
        return done[root];
    }

    Ratio combine(const Node& node, const Ratio& a, const Ratio& b) {
        switch (node.op) {
            case Op::Constant: return {node.value};
            case Op::Parameter: return algebra_.symbol(node.a);
            case Op::Variable: return state_[node.a];
            case Op::Negate: return -a;
            case Op::Square: return power(a, 2);
            case Op::Power: return power(a, static_cast<int>(b.coefficient));
            case Op::Add: return algebra_.add(a, b);
            case Op::Subtract: return algebra_.add(a, -b);
            case Op::Divide:
            case Op::Share: return a.isZero() ? a : a * power(b, -1);
            default: return a * b;
        }
    }

    /// Gives a symbol to the susceptibles and to whatever they fill. The rest is 0.
    void findOccupied() {
        state_.assign(model_.size(), {});
        for (bool grew = true; grew;) {
            grew = false;
            for (int i = 0; i < model_.size(); ++i) {
                if (!state_[i].isZero() || model_.variables[i].infected) continue;
                const std::vector<int>& homes = infections_.homes[i];
                const bool own = homes == std::vector{i} || (homes.empty() && model_.variables[i].start);
                if (!own && !fills(i)) continue;
                state_[i] = algebra_.symbol(firstVariable_ + i);
                grew = true;
            }
        }
    }

    bool fills(int variable) {
        try {
            return !convert(infections_.healthy[variable]).isZero();
        } catch (const NoShortForm&) {
            return false;  // It divides by a population that has no symbol yet.
        }
    }

    Ratio growthPerHead() {
        Ratio gain;
        Ratio heads;
        for (int i = 0; i < model_.size(); ++i) {
            gain = algebra_.add(gain, convert(infections_.healthy[i]));
            heads = algebra_.add(heads, state_[i]);
        }
        return gain * power(heads, -1);
    }

    /// Makes `equation` 0 by fixing the last variable that it can be solved for.
    bool impose(const Ratio& equation) {
        for (int symbol = static_cast<int>(typical_.size()) - 1; symbol >= firstVariable_; --symbol) {
            const std::optional<Ratio> value = algebra_.root(equation, symbol);
            if (!value) continue;
            for (Ratio& entry : state_) entry = algebra_.substitute(entry, symbol, *value);
            growth_ = algebra_.substitute(growth_, symbol, *value);
            return true;
        }
        return equation.isZero();
    }

    bool solveDiseaseFree() {
        for (int i = 0; i < model_.size(); ++i) {
            if (!impose(algebra_.add(convert(infections_.healthy[i]), -growth_ * state_[i]))) return false;
        }
        return std::ranges::all_of(model_.totals, [&](const Total& total) {
            if (!total.level) return true;
            Ratio excess = -convert(*total.level);
            for (size_t k = 0; k < total.variables.size(); ++k) {
                excess = algebra_.add(excess, Ratio{total.weights[k]} * state_[total.variables[k]]);
            }
            return impose(excess);
        });
    }

    void readBlock() {
        const SymbolicBlock& block = infections_.linear;
        const size_t size = infections_.infected.size();
        f_ = v_ = Grid(size, std::vector<Ratio>(size));
        for (size_t k = 0; k < block.pattern.size(); ++k) {
            const auto [row, column] = block.pattern[k];
            f_[row][column] = convert(block.entries[k]);
            v_[row][column] = algebra_.add(convert(block.entries[block.pattern.size() + k]),
                                           row == column ? growth_ : Ratio());
        }
    }

    /// By Gauss–Jordan, which needs no exchanges on a matrix with V's signs.
    Grid inverse(Grid a) {
        Grid result(a.size(), std::vector<Ratio>(a.size()));
        for (size_t i = 0; i < a.size(); ++i) result[i][i] = {1};
        for (size_t pivot = 0; pivot < a.size(); ++pivot) {
            const Ratio scale = power(a[pivot][pivot], -1);
            for (Grid* side : {&a, &result}) {
                for (Ratio& entry : (*side)[pivot]) entry = entry * scale;
            }
            for (size_t row = 0; row < a.size(); ++row) {
                const Ratio factor = -a[row][pivot];
                for (size_t j = 0; row != pivot && j < a.size(); ++j) {
                    a[row][j] = algebra_.add(a[row][j], factor * a[pivot][j]);
                    result[row][j] = algebra_.add(result[row][j], factor * result[pivot][j]);
                }
            }
        }
        return result;
    }

    Grid product(const Grid& a, const Grid& b) {
        Grid result(a.size(), std::vector<Ratio>(a.size()));
        for (size_t i = 0; i < a.size(); ++i) {
            for (size_t j = 0; j < a.size(); ++j) {
                for (size_t k = 0; k < a.size(); ++k)
                    result[i][j] = algebra_.add(result[i][j], a[i][k] * b[k][j]);
            }
        }
        return result;
    }

    enum class Shape { Sum, RootOfSum, Greatest };

    /// The diagonal of V⁻¹F, which has the spectrum of FV⁻¹, holds a term for each route.
    std::pair<Shape, std::vector<Ratio>> termsOfRadius() {
        const Grid k = product(inverse(v_), f_);
        std::vector<Ratio> own;
        std::vector<Ratio> crossed;
        bool rankOne = true;
        for (size_t i = 0; i < k.size(); ++i) {
            if (!k[i][i].isZero()) own.push_back(k[i][i]);
            for (size_t j = 0; j < i; ++j) {
                const Ratio loop = k[i][j] * k[j][i];
                if (!loop.isZero()) crossed.push_back(loop);
                const double diagonal = (k[i][i] * k[j][j]).at(typical_);
                rankOne = rankOne && std::abs(loop.at(typical_) - diagonal) <= agreement * std::abs(diagonal);
            }
        }
        if (rankOne) return {Shape::Sum, own};
        if (own.empty()) return {Shape::RootOfSum, crossed};
        if (crossed.empty()) return {Shape::Greatest, own};
        throw NoShortForm();
    }

    std::vector<Term> symbolTerms() const {
        const auto name = [](const std::string& text) {
            return Term{.kind = Term::Kind::Name, .text = text};
        };
        std::vector<Term> terms;
        for (const Parameter& parameter : model_.parameters) terms.push_back(name(parameter.name));
        for (const Variable& variable : model_.variables) {
            terms.push_back({.kind = Term::Kind::Call, .text = variable.name, .children = {Term()}});
        }
        for (const Expr e : symbols_.opaque) {
            const std::optional<Term> term = toTerm(model_, infections_.graph, e);
            if (!term) throw NoShortForm();
            terms.push_back(*term);
        }
        for (const Variable& variable : model_.variables) {
            terms.push_back(name(variable.name + "*"));
        }
        return terms;
    }

    static Term formulaOf(Shape shape, const std::vector<Ratio>& parts, const std::vector<Term>& symbols) {
        Term term{.kind = Term::Kind::Sum};
        for (const Ratio& part : parts) term.children.push_back(toTerm(part, symbols));
        if (shape == Shape::Greatest)
            return {.kind = Term::Kind::Call, .text = "max", .children = term.children};
        if (parts.size() < 2) term = parts.empty() ? Term() : Term(term.children.front());
        return shape == Shape::Sum ? term
                                   : Term{.kind = Term::Kind::Call, .text = "sqrt", .children = {term}};
    }

    SymbolicR0 describe() {
        const auto [shape, parts] = termsOfRadius();
        const std::vector<Term> symbols = symbolTerms();
        SymbolicR0 result{.formula = formulaOf(shape, parts, symbols)};
        if (parts.empty() || partsOf(*result.formula) > mostFormulaParts) result.formula.reset();
        for (size_t i = 0; i < f_.size(); ++i) {
            for (const Ratio& entry : f_[i]) result.f.push_back(toTerm(entry, symbols));
            for (const Ratio& entry : v_[i]) result.v.push_back(toTerm(entry, symbols));
        }
        for (int symbol = static_cast<int>(model_.parameters.size()); symbol < std::ssize(symbols);
             ++symbol) {
            for (const Ratio& part : parts)
                result.dependsOnStart = result.dependsOnStart || part.involves(symbol);
        }
        result.evaluate = [how = shape, terms = parts, all = symbols_](Vector given, const Vector& start,
                                                                       const Vector& state) {
            given.insert(given.end(), start.begin(), start.end());
            const Vector values = all.values(std::move(given), state);
            double total = 0;
            for (const Ratio& term : terms) {
                total = how == Shape::Greatest ? std::max(term.at(values), total) : total + term.at(values);
            }
            return how == Shape::RootOfSum ? std::sqrt(total) : total;
        };
        return result;
    }

    const Model& model_;
    Symbols symbols_;
    const Infections& infections_;
    Vector typical_;
    int firstVariable_;
    Algebra algebra_;
    std::vector<Ratio> state_;
    Ratio growth_;
    Grid f_;
    Grid v_;
};

}  // namespace

bool SymbolicR0::agrees(const System& system, const NextGeneration& threshold) const {
    if (!threshold.r0) return false;
    return std::abs(evaluate(system.parameters(), system.start(), threshold.diseaseFree) - *threshold.r0) <=
           agreement * *threshold.r0;
}

std::optional<SymbolicR0> symbolicR0(const ModelPtr& model) {
    if (!model->regions.empty() || model->infected().size() > mostInfected || infectionsOf(model)->fault)
        return {};
    try {
        return Derivation(model).run();
    } catch (const NoShortForm&) {
        return {};
    }
}

}  // namespace retrato
