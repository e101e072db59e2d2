#include "core/epidemic/symbolic.h"

#include <algorithm>
#include <cmath>

#include "core/epidemic/infections.h"
#include "core/model/to_term.h"

namespace retrato {
namespace {

constexpr int mostInfected = 8;
constexpr int mostFormulaVariables = 32;
/// About two lines of print.
constexpr int mostFormulaParts = 90;
constexpr double agreement = 1e-8;

class Derivation {
public:
    explicit Derivation(const ModelPtr& model)
        : model_(*model), infections_(infectionsOf(model)), graph_(infections_->graph), algebra_(graph_) {}

    SymbolicR0 run() {
        findOccupied();
        const std::map<Expr, Expr> occupied = state_;
        if (!solveDiseaseFree()) {
            state_ = occupied;
            growth_ = growthPerHead();
            if (!solveDiseaseFree()) takeWhollySusceptible();
        }
        readBlock();
        return describe();
    }

private:
    Ratio convert(Expr e) {
        Ratio value = algebra_.substitute(e, state_);
        return graph_.uses(algebra_.exprOf(value), Op::Time) ? throw NoShortForm() : value;
    }
    Ratio valueOf(int variable) { return convert(graph_.variable(variable)); }

    /// Leaves the susceptibles, and whatever they fill, as unknowns. The rest is 0.
    void findOccupied() {
        for (int i = 0; i < model_.size(); ++i) state_[graph_.variable(i)] = Graph::zero;
        for (bool grew = true; grew;) {
            grew = false;
            for (int i = 0; i < model_.size(); ++i) {
                if (!valueOf(i).isZero() || model_.variables[i].infected) continue;
                const std::vector<int>& homes = infections_->roles.homes[i];
                const bool own = homes == std::vector{i} || (homes.empty() && model_.variables[i].start);
                if (!own && !fills(i)) continue;
                state_[graph_.variable(i)] = graph_.variable(i);
                grew = true;
            }
        }
    }

    bool fills(int variable) {
        try {
            return !convert(infections_->healthy[variable]).isZero();
        } catch (const NoShortForm&) {
            return false;  // It divides by a population that has no symbol yet.
        }
    }

    Ratio growthPerHead() {
        Ratio gain;
        Ratio heads;
        for (int i = 0; i < model_.size(); ++i) {
            gain = gain + convert(infections_->healthy[i]);
            heads = heads + valueOf(i);
        }
        return gain / heads;
    }

    /// Makes `equation` 0 by fixing the last variable that a sum in it can be solved for.
    bool impose(const Ratio& equation) {
        for (int i = model_.size() - 1; i >= 0; --i) {
            for (const auto& [factor, exponent] : equation.factors) {
                const std::optional<Ratio> value = algebra_.solveLinear(factor, graph_.variable(i));
                if (exponent < 0 || !value) continue;
                const std::map<Expr, Expr> solved{{graph_.variable(i), algebra_.exprOf(*value)}};
                for (auto& entry : state_)
                    entry.second = algebra_.exprOf(algebra_.substitute(entry.second, solved));
                growth_ = algebra_.substitute(algebra_.exprOf(growth_), solved);
                return true;
            }
        }
        return equation.isZero();
    }

    bool solveDiseaseFree() {
        for (int i = 0; i < model_.size(); ++i) {
            if (!impose(convert(infections_->healthy[i]) - growth_ * valueOf(i))) return false;
        }
        return imposeTotals();
    }

    /// For a population that a campaign empties of susceptibles, and that is therefore taken before it.
    void takeWhollySusceptible() {
        growth_ = {};
        for (int i = 0; i < model_.size(); ++i) {
            const std::vector<int>& homes = infections_->roles.homes[i];
            const bool kept = homes == std::vector{i} || (homes.empty() && !model_.variables[i].infected);
            state_[graph_.variable(i)] = kept ? graph_.variable(i) : Graph::zero;
        }
        if (!imposeTotals()) throw NoShortForm();
    }

    bool imposeTotals() {
        const Roles& roles = infections_->roles;
        for (int total = 0; total < model_.size(); ++total) {
            if (roles.of[total] != Role::Total) continue;
            Ratio excess = valueOf(total);
            for (int i = 0; i < model_.size(); ++i) {
                if (roles.totalOf[i] == total) excess = excess - valueOf(i);
            }
            impose(excess);
        }
        return std::ranges::all_of(model_.totals, [&](const Total& total) {
            if (!total.level) return true;
            Ratio excess = -convert(*total.level);
            for (size_t k = 0; k < total.variables.size(); ++k)
                excess = excess + Ratio{total.weights[k]} * valueOf(total.variables[k]);
            return impose(excess);
        });
    }

    void readBlock() {
        const SymbolicBlock& block = infections_->linear;
        const size_t size = infections_->infected.size();
        f_ = v_ = RatioMatrix(size, std::vector<Ratio>(size));
        for (size_t k = 0; k < block.pattern.size(); ++k) {
            const auto [row, column] = block.pattern[k];
            f_[row][column] = convert(block.entries[k]);
            v_[row][column] =
                convert(block.entries[block.pattern.size() + k]) + (row == column ? growth_ : Ratio());
        }
    }

    /// a⁻¹b by Gauss–Jordan, which needs no exchanges on a matrix with V's signs.
    static RatioMatrix solved(RatioMatrix a, RatioMatrix b) {
        for (size_t pivot = 0; pivot < a.size(); ++pivot) {
            const Ratio scale = a[pivot][pivot];
            for (RatioMatrix* side : {&a, &b}) {
                for (Ratio& entry : (*side)[pivot]) entry = entry / scale;
            }
            for (size_t row = 0; row < a.size(); ++row) {
                const Ratio factor = a[row][pivot];
                for (size_t j = 0; row != pivot && j < a.size(); ++j) {
                    a[row][j] = a[row][j] - factor * a[pivot][j];
                    b[row][j] = b[row][j] - factor * b[pivot][j];
                }
            }
        }
        return b;
    }

    enum class Shape { Sum, RootOfSum, Greatest };

    /// The diagonal of V⁻¹F, which has the spectrum of FV⁻¹, holds a term for each route.
    std::pair<Shape, std::vector<Ratio>> termsOfRadius() {
        const RatioMatrix k = solved(v_, f_);
        std::vector<Ratio> own;
        std::vector<Ratio> crossed;
        bool rankOne = true;
        for (size_t i = 0; i < k.size(); ++i) {
            if (!k[i][i].isZero()) own.push_back(k[i][i]);
            for (size_t j = 0; j < i; ++j) {
                const Ratio loop = k[i][j] * k[j][i];
                if (!loop.isZero()) crossed.push_back(loop);
                rankOne = rankOne && (loop - k[i][i] * k[j][j]).isZero();
            }
        }
        if (rankOne) return {Shape::Sum, own};
        if (own.empty()) return {Shape::RootOfSum, crossed};
        if (crossed.empty()) return {Shape::Greatest, own};
        throw NoShortForm();
    }

    SymbolicR0 describe() {
        AtomNames names;
        for (int i = 0; i < model_.size(); ++i)
            names[graph_.variable(i)] = Term::name(model_.variables[i].name + "*");
        const auto [shape, parts] = termsOfRadius();
        Term formula = shape == Shape::Greatest ? Term{Term::Kind::Call, "max"} : Term{Term::Kind::Sum};
        Expr value = Graph::zero;
        for (const Ratio& part : parts) {
            formula.children.push_back(toTerm(model_, graph_, part, names));
            value = graph_.make(shape == Shape::Greatest ? Op::Max : Op::Add, value, algebra_.exprOf(part));
        }
        if (parts.size() == 1) formula = Term(formula.children.front());
        if (shape == Shape::RootOfSum) {
            formula = {.kind = Term::Kind::Call, .text = "sqrt", .children = {formula}};
            value = graph_.make(Op::Sqrt, value);
        }
        SymbolicR0 result;
        if (!parts.empty() && partsOf(formula) <= mostFormulaParts) result.formula = formula;
        for (size_t i = 0; i < f_.size(); ++i) {
            for (const Ratio& entry : f_[i]) result.f.push_back(toTerm(model_, graph_, entry, names));
            for (const Ratio& entry : v_[i]) result.v.push_back(toTerm(model_, graph_, entry, names));
        }
        result.expression = result.graph.import(graph_, {&value, 1})[0];
        const int parameters = static_cast<int>(model_.parameters.size());
        const int fixed = parameters + model_.size();
        result.value = Function(graph_, {&value, 1}, fixed + model_.size(), [&](Graph& to, const Node& leaf) {
            result.dependsOnStart = result.dependsOnStart || leaf.op == Op::Variable || leaf.a >= parameters;
            return to.variable(leaf.op == Op::Variable ? fixed + leaf.a : leaf.a);
        });
        return result;
    }

    const Model& model_;
    std::shared_ptr<const Infections> infections_;
    Graph graph_;
    Algebra algebra_;
    std::map<Expr, Expr> state_;  // by variable
    Ratio growth_;
    RatioMatrix f_;
    RatioMatrix v_;
};

}  // namespace

double SymbolicR0::evaluate(Vector parameters, const Vector& start, const Vector& diseaseFree) const {
    for (const Vector* more : {&start, &diseaseFree})
        parameters.insert(parameters.end(), more->begin(), more->end());
    return value(parameters).front();
}

bool SymbolicR0::agrees(const System& system, const NextGeneration& threshold) const {
    if (!threshold.r0) return false;
    return std::abs(evaluate(system.parameters(), system.start(), threshold.diseaseFree) - *threshold.r0) <=
           agreement * *threshold.r0;
}

std::optional<SymbolicR0> symbolicR0(const ModelPtr& model) {
    if (!model->regions.empty() || model->size() > mostFormulaVariables ||
        model->infected().size() > mostInfected || infectionsOf(model)->fault)
        return {};
    try {
        return Derivation(model).run();
    } catch (const NoShortForm&) {
        return {};
    }
}

}  // namespace retrato
