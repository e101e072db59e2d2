#include "core/symbolic/antiderivative.h"

#include <algorithm>

namespace retrato {
namespace {

class Integrator {
public:
    Integrator(Algebra& algebra, Expr x) : algebra_(algebra), graph_(algebra.graph()), x_(x) {}

    void integrate(const Ratio& f) {
        constexpr int mostSteps = 120;
        if (f.isZero()) return;
        if (++steps_ > mostSteps) throw NoShortForm();
        if (!varies(f)) return terms.push_back(f * Ratio::atom(x_));
        if (!byTerms(f, false) && !bySubstitution(f) && !byPartialFractions(f) && !byTerms(f, true) &&
            !byParts(f))
            throw NoShortForm();
    }

    std::vector<Ratio> terms;

private:
    bool varies(const Ratio& ratio) { return algebra_.involves(ratio, x_); }
    Ratio logarithm(const Ratio& of) { return algebra_.apply(Op::Log, algebra_.apply(Op::Abs, of)); }

    /// Opens the sums of the numerator, gathering the terms that vary alike. Over a sum, only if `anyway`.
    bool byTerms(const Ratio& f, bool anyway) {
        Ratio opened{1};
        for (const auto& [factor, exponent] : factorsOf(f)) {
            if (factor.factors.empty() || !varies(factor)) continue;
            if (exponent < 0 && !anyway) return false;
            if (exponent > 0) opened = opened * power(factor, exponent);
        }
        std::map<Monomial, Polynomial> like;
        for (const auto& [monomial, coefficient] : numerator(opened)) {
            Monomial varying = monomial;
            std::erase_if(varying, [&](const AtomPower& part) { return !varies(Ratio::atom(part.atom)); });
            like[varying][monomial * power(varying, -1)] = coefficient;
        }
        if (like.size() < 2) return false;
        for (const auto& [varying, fixed] : like)
            integrate(algebra_.simplify(f / opened * Ratio{1, varying} * factorise(fixed)));
        return true;
    }

    /// The functions whose derivatives have the factor uᵏ.
    std::vector<Ratio> primitivesOf(const Ratio& u, int k) {
        std::vector<Ratio> found{k == -1 ? logarithm(u) : power(u, k + 1)};
        const Node node = graph_[algebra_.exprOf(u)];
        if (!u.factors.empty() || arity(node.op) == 0) return found;
        const Ratio inner = algebra_.ratioOf(node.a);
        const std::map<Op, Op> pairs{
            {Op::Sin, Op::Cos}, {Op::Cos, Op::Sin}, {Op::Sinh, Op::Cosh}, {Op::Cosh, Op::Sinh}};
        if (pairs.contains(node.op)) found.push_back(algebra_.apply(pairs.at(node.op), inner));
        if (node.op == Op::Tanh) found.push_back(algebra_.apply(Op::Log, algebra_.apply(Op::Cosh, inner)));
        if (node.op == Op::Exp) found.push_back(power(u, k));
        if (node.op == Op::Sqrt) found.push_back(power(u, k + 2));
        if (node.op == Op::Sqrt || node.op == Op::Cbrt || node.op == Op::Power || node.op == Op::Abs) {
            for (const int more : {1, 0, -1, 2, -2, 3}) found.push_back(power(u, k) * power(inner, more));
        }
        return found;
    }

    /// Tries each primitive of each factor on `use(primitive, f over its derivative)`.
    bool tryPrimitives(const Ratio& f, const std::function<bool(const Ratio&, const Ratio&)>& use) {
        for (const auto& [factor, exponent] : factorsOf(f)) {
            if (!varies(factor)) continue;
            for (const Ratio& primitive : primitivesOf(factor, exponent)) {
                const Ratio slope = algebra_.derivative(primitive, x_);
                if (!slope.isZero() && use(primitive, algebra_.simplify(f / slope))) return true;
            }
        }
        return false;
    }

    bool bySubstitution(const Ratio& f) {
        return tryPrimitives(f, [&](const Ratio& primitive, const Ratio& rest) {
            if (!varies(rest)) terms.push_back(algebra_.simplify(rest * primitive));
            return !varies(rest);
        });
    }

    /// For a power of x times an exponential or a sine, and for a power times a logarithm.
    bool byParts(const Ratio& f) {
        return tryPrimitives(f, [&](const Ratio& primitive, const Ratio& rest) {
            const int own = degree(rest.atoms, x_);
            const Ratio slope = algebra_.derivative(rest, x_);
            const bool lowered =
                own > 0 && !varies(rest / Ratio{1, {{x_, own}}}) && degree(primitive.atoms, x_) == 0;
            if (!lowered && varies(slope * Ratio::atom(x_))) return false;
            terms.push_back(rest * primitive);
            integrate(-slope * primitive);
            return true;
        });
    }

    /// Takes off one pole, or the leading term of a fraction that is not proper, or an arctangent.
    bool byPartialFractions(const Ratio& f) {
        const auto peel = [&](const Ratio& part) {
            if (part.isZero() || !bySubstitution(part)) return false;
            integrate(f - part);
            return true;
        };
        Ratio leading{f.coefficient};
        int excess = 0;
        std::optional<Polynomial> quadratic;
        for (const auto& [factor, exponent] : factorsOf(f)) {
            const Polynomial sum = numerator(factor);
            const std::map<int, Polynomial> parts = collect(sum, x_);
            if (std::ranges::any_of(parts, [&](const auto& part) { return varies(factorise(part.second)); }))
                return false;
            excess += exponent * parts.rbegin()->first;
            leading = leading * power(factorise(parts.rbegin()->second), exponent);
            if (exponent == -1 && parts.rbegin()->first == 2) quadratic = sum;
        }
        for (const auto& [factor, exponent] : factorsOf(f)) {
            const std::optional<Ratio> pole =
                exponent < 0 ? algebra_.solveLinear(numerator(factor), x_) : std::nullopt;
            if (pole)
                return peel(algebra_.substitute(f / power(factor, exponent), {{x_, algebra_.exprOf(*pole)}}) *
                            power(factor, exponent));
        }
        if (excess > 0) return peel(leading * Ratio{1, {{x_, excess}}});
        if (excess == 0) {
            terms.push_back(leading * Ratio::atom(x_));
            integrate(f - leading);
            return true;
        }
        if (!quadratic) return false;
        const Ratio q = factorise(*quadratic);
        std::map<int, Polynomial> parts = collect(*quadratic, x_);
        const Ratio slope = algebra_.derivative(q, x_);
        if (excess == -1) return peel(leading * slope / (Ratio{2} * q));
        if (varies(f * q)) return false;
        const Ratio root = algebra_.apply(
            Op::Sqrt, Ratio{4} * factorise(parts[2]) * factorise(parts[0]) - power(factorise(parts[1]), 2));
        terms.push_back(Ratio{2} * f * q / root * algebra_.apply(Op::Atan, slope / root));
        return true;
    }

    Algebra& algebra_;
    Graph& graph_;
    Expr x_;
    int steps_ = 0;
};

}  // namespace

std::vector<Ratio> antiderivative(Algebra& algebra, const Ratio& f, Expr x) {
    Integrator integrator(algebra, x);
    integrator.integrate(f);
    return std::move(integrator.terms);
}

}  // namespace retrato
