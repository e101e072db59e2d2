#include "core/equilibria/centre_manifold.h"

#include <algorithm>
#include <cmath>

#include "core/equilibria/equilibria.h"
#include "core/expression/derivative.h"
#include "core/expression/evaluator.h"
#include "core/numeric/linear_algebra.h"

namespace retrato {
namespace {

/// A sum this small beside its terms is rounding, made worse by the eigenvectors and the solves.
constexpr double lostInRounding = 1e-9;
/// The same at a multiple root, whose place is known only to the square root of rounding.
constexpr double lostInBlur = 1e-6;

/// The second and third derivatives of a function at a point, as multilinear forms.
class Forms {
public:
    Forms(const Function& function, const Vector& x) : size_(function.inputs()), x_(x) {
        Graph graph = function.graph();
        std::vector<Expr> derivatives = function.expressions();
        for (int order = 1; order <= 3; ++order) {
            derivatives = differentiate(graph, derivatives, [&](const Node& leaf) {
                return leaf.op == Op::Variable && leaf.a < size_ ? graph.variable(order * size_ + leaf.a)
                                                                 : -1;
            });
            if (order > 1) forms_.emplace_back(Function(graph, derivatives, (order + 1) * size_));
        }
    }

    /// Of two or three vectors, as the sum over their real and imaginary parts.
    ComplexVector operator()(const std::vector<ComplexVector>& vectors) {
        ComplexVector sum(size_);
        Vector values(size_);
        for (unsigned parts = 0; parts < 1U << vectors.size(); ++parts) {
            Vector inputs = x_;
            Complex unit = 1;
            for (size_t k = 0; k < vectors.size(); ++k) {
                const bool imaginary = ((parts >> k) & 1U) != 0;
                if (imaginary) unit *= Complex(0, 1);
                for (const Complex value : vectors[k])
                    inputs.push_back(imaginary ? value.imag() : value.real());
            }
            forms_[vectors.size() - 2](inputs.data(), 0, values.data());
            for (int i = 0; i < size_; ++i) sum[i] += unit * values[i];
        }
        return sum;
    }

private:
    int size_;
    Vector x_;
    std::vector<Evaluator> forms_;
};

/// An eigenvalue with its right eigenvector q and left eigenvector p, where p · q = 1.
struct Mode {
    Complex value;
    ComplexVector right;
    ComplexVector left;
};

/// The mode whose eigenvalue has the least `badness`.
Mode modeOf(const Matrix& jacobian, const std::function<double(Complex)>& badness) {
    const Eigensystem right = eigensystem(jacobian);
    const Eigensystem left = eigensystem(jacobian.transposed());
    const auto index = std::ranges::min_element(right.values, {}, badness) - right.values.begin();
    const auto offset = [&](Complex value) { return std::abs(value - right.values[index]); };
    const auto twin = std::ranges::min_element(left.values, {}, offset) - left.values.begin();
    Mode mode{right.values[index], right.vectors[index], left.vectors[twin]};
    Complex product = 0;
    for (size_t i = 0; i < mode.left.size(); ++i) product += mode.left[i] * mode.right[i];
    for (Complex& value : mode.left) value /= product;
    return mode;
}

/// Adds up projections on a mode, and the sizes of their terms.
struct Sum {
    Complex value;
    double size = 0;

    void add(Complex weight, const Mode& mode, const ComplexVector& vector) {
        for (size_t i = 0; i < vector.size(); ++i) {
            value += weight * mode.left[i] * vector[i];
            size += std::abs(weight * mode.left[i] * vector[i]);
        }
    }
    double real(double noise) const { return std::abs(value.real()) > noise * size ? value.real() : 0; }
};

/// Re p · [C(q, q, q̄) − 2 B(q, (A − steady)⁻¹ B(q, q̄)) − B(q̄, (A − doubled)⁻¹ B(q, q))] · weight.
double rotatingCoefficient(const Function& function, const Vector& x, bool map) {
    const Matrix jacobian = function.jacobianAt(x);
    if (!allFinite(jacobian.values)) return 0;
    const Mode mode = modeOf(jacobian, [&](Complex value) {
        return value.imag() > 0 ? std::abs(map ? std::abs(value) - 1 : value.real()) : INFINITY;
    });
    const auto resonates = [&](int order) {
        return std::abs(std::pow(mode.value, order) - 1.0) < lostInBlur;
    };
    if (!(mode.value.imag() > 0) || (map && (resonates(3) || resonates(4)))) return 0;
    const ComplexVector& q = mode.right;
    ComplexVector conjugate = q;
    for (Complex& value : conjugate) value = std::conj(value);
    Forms form(function, x);
    const Complex doubled = map ? mode.value * mode.value : Complex(0, 2 * mode.value.imag());
    const auto mean = solveShifted(jacobian, map ? 1 : 0, form({q, conjugate}));
    const auto harmonic = solveShifted(jacobian, doubled, form({q, q}));
    if (!mean || !harmonic) return 0;
    const Complex weight = map ? std::conj(mode.value) / 2.0 : Complex(1 / (2 * mode.value.imag()));
    Sum sum;
    sum.add(weight, mode, form({q, q, conjugate}));
    sum.add(-2.0 * weight, mode, form({q, *mean}));
    sum.add(-weight, mode, form({conjugate, *harmonic}));
    return sum.real(lostInRounding);
}

}  // namespace

double firstLyapunovCoefficient(const Function& rate, const Vector& x) {
    return rotatingCoefficient(rate, x, false);
}

double neimarkSackerCoefficient(const Function& map, const Vector& x) {
    return rotatingCoefficient(map, x, true);
}

CentreManifold centreManifold(const Function& change, const Vector& x) {
    Matrix jacobian = change.jacobianAt(x);
    const Mode mode = modeOf(jacobian, [](Complex value) { return std::abs(value); });
    const ComplexVector& q = mode.right;
    CentreManifold manifold;
    for (const Complex value : q) manifold.direction.push_back(value.real());
    Forms form(change, x);
    const ComplexVector bend = form({q, q});
    Sum quadratic;
    quadratic.add(0.5, mode, bend);

    // Adding q pᵀ moves the zero eigenvalue away, and changes nothing across the direction.
    const double shift = std::max(maxNorm(jacobian.values), x.size() == 1 ? 1.0 : 0.0);
    for (int i = 0; i < jacobian.rows; ++i) {
        for (int j = 0; j < jacobian.columns; ++j) jacobian(i, j) += shift * (q[i] * mode.left[j]).real();
    }
    Sum cubic;
    cubic.add(1.0 / 6, mode, form({q, q, q}));
    const auto offset = solveShifted(jacobian, 0, bend);
    if (offset) cubic.add(-0.5, mode, form({q, *offset}));

    // A triple root that is placed a little off shows a quadratic term of about 3 · cubic · error.
    constexpr double tripleRootError = 1e-4;
    double reach = 0;
    for (size_t i = 0; i < x.size(); ++i) reach += std::abs(x[i] * manifold.direction[i]);
    const bool blurred = std::abs(quadratic.value) < tripleRootError * reach * std::abs(cubic.value);
    manifold.quadratic = blurred ? 0 : quadratic.real(lostInBlur);
    if (manifold.quadratic == 0 && offset) manifold.cubic = cubic.real(lostInBlur);
    return manifold;
}

bool isSmoothAt(const Function& function, const std::vector<Interval>& cell) {
    const Function& slopes = function.jacobian().values;
    std::vector<Interval> ranges(slopes.outputs());
    IntervalEvaluator evaluate(slopes);
    evaluate(cell.data(), {}, ranges.data());
    return std::ranges::all_of(ranges, &Interval::continuous);
}

}  // namespace retrato
