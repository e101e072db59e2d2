#include "core/equilibria/characteristic_roots.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "core/numeric/linear_algebra.h"

namespace retrato {
namespace {

constexpr int leastChebyshevNodes = 14;
constexpr int mostChebyshevNodes = 70;
constexpr int mostCollocatedSize = 360;

/// Chebyshev points from 0 back to −length.
class PastNodes {
public:
    PastNodes(int count, double length) {
        for (int j = 0; j <= count; ++j) {
            times_.push_back(length * (std::cos(std::numbers::pi * j / count) - 1) / 2);
            weights_.push_back((j % 2 == 0 ? 1 : -1) * (j == 0 || j == count ? 0.5 : 1));
        }
    }

    /// The factors of the values that give the polynomial through them at a time.
    Vector valueAt(double t) const {
        Vector factors(times_.size());
        if (const auto node = std::ranges::find(times_, t); node != times_.end()) {
            factors[node - times_.begin()] = 1;
            return factors;
        }
        double sum = 0;
        for (size_t j = 0; j < times_.size(); ++j) sum += factors[j] = weights_[j] / (t - times_[j]);
        return moved(Vector(factors.size()), 1 / sum, factors);
    }

    /// Likewise for its slope at a node.
    Vector slopeAt(size_t node) const {
        Vector factors(times_.size());
        for (size_t j = 0; j < times_.size(); ++j) {
            if (j == node) continue;
            factors[j] = weights_[j] / weights_[node] / (times_[node] - times_[j]);
            factors[node] -= factors[j];
        }
        return factors;
    }

private:
    Vector times_;
    Vector weights_;
};

/// The linearised equations in the coordinates of `System::reduced`.
struct DelayedLinearisation {
    DelayedLinearisation(const System& system, const Vector& state)
        : lift(system.reduced().lift.jacobianAt(system.reduced().project(state))) {
        Vector inputs = state;
        for (const Lag& lag : system.model().lags) inputs.push_back(state[lag.variable]);
        const Matrix whole = system.delayedRate().jacobianAt(inputs, system.timeSpan().low);
        const std::vector<int>& kept = system.reduced().kept;
        Matrix rows(lift.columns, lift.rows);
        ofLags = Matrix(lift.columns, whole.columns - lift.rows);
        for (int i = 0; i < rows.rows; ++i) {
            for (int j = 0; j < whole.columns; ++j)
                (j < lift.rows ? rows(i, j) : ofLags(i, j - lift.rows)) = whole(kept[i], j);
        }
        present = rows * lift;
    }

    Matrix lift;
    Matrix present;
    Matrix ofLags;
};

/// About the highest frequency of a root that does not decay. The spectral radius of the sizes of the entries
/// owes nothing to units, and a variable's own decay adds no frequency.
double highestFrequency(const DelayedLinearisation& linear, const std::vector<Lag>& lags) {
    Matrix sizes = linear.present;
    for (int i = 0; i < sizes.rows; ++i) {
        for (int j = 0; j < sizes.rows; ++j) {
            sizes(i, j) = i == j ? 0 : std::abs(sizes(i, j));
            for (int k = 0; k < std::ssize(lags); ++k)
                sizes(i, j) += std::abs(linear.ofLags(i, k) * linear.lift(lags[k].variable, j));
        }
    }
    return spectralRadius(eigenvalues(sizes));
}

}  // namespace

ComplexVector characteristicRoots(const System& system, const Vector& state) {
    const std::vector<Lag>& lags = system.model().lags;
    const DelayedLinearisation linear(system, state);
    if (!allFinite(linear.present.values) || !allFinite(linear.ofLags.values)) return {};
    std::map<int, double> memories;  // how far back each variable is read
    double longest = 0;
    for (int k = 0; k < std::ssize(lags); ++k) {
        if (maxNorm(linear.ofLags.column(k)) == 0) continue;
        memories[lags[k].variable] = std::max(memories[lags[k].variable], system.delays()[k]);
        longest = std::max(longest, system.delays()[k]);
    }
    if (memories.empty()) return eigenvalues(linear.present);

    const int size = linear.present.rows;
    const double wanted = leastChebyshevNodes + 0.7 * highestFrequency(linear, lags) * longest;
    const int most =
        std::min(mostChebyshevNodes, (mostCollocatedSize - size) / static_cast<int>(memories.size()));
    if (most < leastChebyshevNodes / 2 || !std::isfinite(wanted)) return {};
    const int count = static_cast<int>(std::min<double>(wanted, most));
    const int whole = size + count * static_cast<int>(memories.size());
    Matrix generator(whole, whole);
    for (int i = 0; i < size; ++i) std::copy_n(linear.present.row(i).begin(), size, &generator(i, 0));
    int first = size;
    for (const auto& [variable, memory] : memories) {
        const PastNodes nodes(count, memory);
        // The first node is the present.
        const auto add = [&, variable = variable](int row, double weight, const Vector& factors) {
            for (int j = 0; j < size; ++j)
                generator(row, j) += weight * factors[0] * linear.lift(variable, j);
            for (int j = 0; j < count; ++j) generator(row, first + j) += weight * factors[j + 1];
        };
        for (int node = 1; node <= count; ++node) add(first + node - 1, 1, nodes.slopeAt(node));
        for (int k = 0; k < std::ssize(lags); ++k) {
            if (lags[k].variable != variable) continue;
            const Vector factors = nodes.valueAt(-std::min(system.delays()[k], memory));
            for (int i = 0; i < size; ++i) add(i, linear.ofLags(i, k), factors);
        }
        first += count;
    }
    ComplexVector roots = eigenvalues(generator);
    const ComplexVector all = roots;
    std::erase_if(
        roots, [&](Complex root) { return root.real() < 0 && std::abs(root) * longest > 1.1 * (count - 4); });
    // Unresolved frequencies may hide a root that grows.
    if (wanted > 3 * count && all.front().real() < 0) return {};
    return roots.empty() ? ComplexVector{all.front().real()} : roots;
}

}  // namespace retrato
