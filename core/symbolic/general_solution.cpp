#include <cmath>

#include "core/expression/factors.h"
#include "core/model/to_term.h"
#include "core/numeric/linear_algebra.h"
#include "core/symbolic/working.h"

namespace retrato {
namespace {

/// Writes sums of numbers times functions of time, with fractions and roots where the numbers are such.
class ModeWriter {
public:
    ModeWriter(const Model& model, double noise) : model_(model), noise_(noise) {}

    Term number(double value) const { return sum({{value, Term::number(1)}}); }
    Term complex(Complex z) const { return sum({{z.real(), Term::number(1)}, {z.imag(), Term::name("i")}}); }
    Term time() const { return Term::name(model_.independent); }
    Term call(const char* name, double rate) const {
        return {.kind = Term::Kind::Call, .text = name, .children = {sum({{rate, time()}})}};
    }
    /// e^(rate · t), or in a map rateᵗ.
    Term growth(double rate) const {
        if (std::abs(rate - (model_.discrete ? 1 : 0)) <= noise_) return Term::number(1);
        return model_.discrete ? Term::of(Term::Kind::Power, number(rate), time()) : call("exp", rate);
    }

    Term sum(const std::vector<std::pair<double, Term>>& parts) const {
        Term total{.kind = Term::Kind::Sum};
        for (const auto& [size, factor] : parts) {
            if (std::abs(size) <= noise_) continue;
            Graph graph;
            const Expr atom = graph.time();
            const Ratio part{size, factor.kind == Term::Kind::Number ? Monomial() : Monomial{{atom, 1}}};
            total.children.push_back(toTerm(model_, graph, part, {{atom, factor}}));
        }
        if (total.children.size() > 1) return total;
        return total.children.empty() ? Term::number(0) : total.children[0];
    }

private:
    const Model& model_;
    double noise_;
};

/// With 1 as its first entry that is not 0, or with small whole entries where there are such.
ComplexVector eigenvectorOf(const Matrix& a, Complex value, double noise) {
    ComplexVector v{a(0, 1), value - a(0, 0)};
    if (std::abs(v[0]) + std::abs(v[1]) <= noise) v = {value - a(1, 1), a(1, 0)};
    if (std::abs(v[0]) <= noise) return {0, 1};
    const Complex slope = v[1] / v[0];
    const auto isWhole = [](double x) { return std::abs(x - std::round(x)) < 1e-9; };
    for (const double first : {1, 2, 3, 4, 5}) {
        if (isWhole(first * slope.real()) && isWhole(first * slope.imag())) return {first, first * slope};
    }
    return {1, slope};
}

GeneralSolution solveLinearSystem(const Model& model, const Matrix& a, const Vector& rest) {
    const double size = maxNorm(a.values);
    const double noise = 1e-12 * size;
    const ModeWriter write(model, 1e-12 * std::min(1.0, size));
    const auto pair = [&](const ComplexVector& v) {
        return std::array{write.complex(v[0]), write.complex(v[1])};
    };
    GeneralSolution solution;
    if (maxNorm(rest) > 0) solution.equilibrium = pair({rest[0], rest[1]});
    const double half = trace(a) / 2;
    const double gap = half * half - determinant(a);
    if (gap > noise * size) {
        for (const int k : {0, 1}) {
            const double value = half + (k == 0 ? 1 : -1) * std::sqrt(gap);
            solution.eigenvalues.push_back(write.number(value));
            solution.modes[k] = {write.growth(value),
                                 solution.eigenvectors.emplace_back(pair(eigenvectorOf(a, value, noise)))};
        }
        return solution;
    }
    const Complex value(half, gap < -noise * size ? std::sqrt(-gap) : 0);
    const ComplexVector v = eigenvectorOf(a, value, noise);
    const Term growth = write.growth(model.discrete && value.imag() != 0 ? std::abs(value) : half);
    solution.eigenvalues = {write.complex(value)};
    solution.eigenvectors = {pair(v)};
    solution.modes = {{{growth, pair(v)}, {growth, {}}}};
    if (value.imag() != 0) {
        const double turn = model.discrete ? std::arg(value) : value.imag();
        for (const int i : {0, 1}) {
            solution.modes[0].vector[i] =
                write.sum({{v[i].real(), write.call("cos", turn)}, {-v[i].imag(), write.call("sin", turn)}});
            solution.modes[1].vector[i] =
                write.sum({{v[i].real(), write.call("sin", turn)}, {v[i].imag(), write.call("cos", turn)}});
        }
    } else if (std::abs(a(0, 1)) + std::abs(a(1, 0)) <= noise) {
        solution.eigenvectors = {pair({1, 0}), pair({0, 1})};
        for (const int k : {0, 1}) solution.modes[k].vector = solution.eigenvectors[k];
    } else {
        // (A − λ)w = v gives tv + w, and in a map tv + λw.
        if (model.discrete && std::abs(half) <= noise) throw NoShortForm();
        const Vector w =
            std::abs(a(0, 1)) > noise ? Vector{0, v[0].real() / a(0, 1)} : Vector{v[1].real() / a(1, 0), 0};
        for (const int i : {0, 1})
            solution.modes[1].vector[i] = write.sum(
                {{v[i].real(), write.time()}, {w[i] * (model.discrete ? half : 1), Term::number(1)}});
    }
    return solution;
}

}  // namespace

std::optional<GeneralSolution> generalSolutionOf(const System& system) {
    if (system.dimension() != 2 || !hasFixedField(system) || !isAffine(system.reduced().rate)) return {};
    const Function& rate = system.reduced().rate;
    const Vector origin(2);
    const Matrix a = rate.jacobianAt(origin);
    const Vector offset = rate(origin);
    if (!allFinite(a.values) || !allFinite(offset)) return {};
    const Matrix change = system.discrete() ? a - Matrix::identity(2) : a;
    const SingularValues parts = singularValues(change);
    const Vector rest = parts.solve(moved(origin, -1, offset), parts.rank(1e-12));
    if (maxNorm(moved(change * rest, 1, offset)) > 1e-9 * maxNorm(offset)) return {};
    try {
        return solveLinearSystem(system.model(), a, rest);
    } catch (const NoShortForm&) {
        return {};
    }
}

}  // namespace retrato
