#include <cmath>

#include <numeric>
#include "core/epidemic/threshold.h"
#include "core/expression/derivative.h"
#include "core/numeric/linear_algebra.h"
#include "core/numeric/scalar_root.h"

namespace retrato {
namespace {

/// Up to this size the whole monodromy matrix is followed; above it one vector, period after period.
constexpr int mostForMonodromy = 12;
constexpr int mostPeriods = 400;
constexpr int mostWidenings = 12;
/// A little above the error of following a period.
constexpr double seasonalAccuracy = 1e-9;

/// A system under construction that carries the disease-free state along, if that moves.
struct AugmentedSystem {
    AugmentedSystem(const InfectedBlock& block, const DiseaseFree& diseaseFree) {
        if (diseaseFree.periodic) {
            start = diseaseFree.state;
            changes = graph.import(diseaseFree.change.graph(), diseaseFree.change.expressions());
        }
        entries = graph.import(block.entries.graph(), block.entries.expressions(), [&](const Node& leaf) {
            return leaf.op == Op::Variable && !diseaseFree.periodic
                       ? graph.constant(diseaseFree.state[leaf.a])
                       : -1;
        });
    }
    Expr addVariable(double value) {
        start.push_back(value);
        return graph.variable(static_cast<int>(start.size()) - 1);
    }
    Function compile() const { return {graph, changes, static_cast<int>(start.size())}; }

    /// The pulses on every variable. Those of `y` are columns of small numbers of the `infected`.
    std::vector<CompiledEvent> pulsesOf(const DiseaseFree& diseaseFree, const std::vector<int>& infected = {},
                                        const std::vector<Expr>& y = {}) {
        std::vector<CompiledEvent> pulses = diseaseFree.pulses;
        for (CompiledEvent& pulse : pulses) {
            std::vector<Expr> after = graph.import(pulse.reset.graph(), pulse.reset.expressions());
            const std::vector<Expr> own = after;
            while (after.size() < start.size())
                after.push_back(graph.variable(static_cast<int>(after.size())));
            const size_t columns = y.empty() ? 0 : y.size() / infected.size();
            for (size_t column = 0; column < columns; ++column) {
                const std::vector<Expr> moved = differentiate(graph, own, [&](const Node& leaf) {
                    const size_t row = std::ranges::find(infected, leaf.a) - infected.begin();
                    return leaf.op == Op::Variable && row < infected.size() ? y[row * columns + column] : -1;
                });
                for (size_t row = 0; row < infected.size(); ++row)
                    after[graph[y[row * columns + column]].a] = moved[infected[row]];
            }
            pulse.reset = Function(graph, after, static_cast<int>(start.size()));
        }
        return pulses;
    }

    Graph graph;
    std::vector<Expr> entries;
    std::vector<Expr> changes;
    Vector start;
};

/// The logarithm of the leading multiplier of Y' = (wF − V) Y. Y is kept of size 1 and its growth is
/// summed apart, because a season may multiply it by more than a double can hold.
class Multiplier {
public:
    Multiplier(const System& system, const InfectedBlock& block, const DiseaseFree& diseaseFree)
        : discrete_(system.discrete()),
          season_(*seasonOf(system)),
          dilution_(season_ * (discrete_ ? std::log1p(diseaseFree.growth) : diseaseFree.growth)),
          y_(block.size(), block.size() <= mostForMonodromy ? block.size() : 1) {
        AugmentedSystem augmented(block, diseaseFree);
        Graph& graph = augmented.graph;
        first_ = augmented.start.size();
        std::vector<Expr> y;
        for (int k = 0; k < std::ssize(y_.values); ++k) {
            y.push_back(augmented.addVariable(
                k / y_.columns == k % y_.columns || y_.columns == 1 ? 1.0 / y_.rows : 0));
        }
        augmented.addVariable(0);
        const std::vector<Expr> slopes = slopesOf(augmented, block, y, augmented.addVariable(1));
        Expr gain = Graph::zero;
        Expr size = Graph::zero;
        for (size_t k = 0; k < y.size(); ++k) {
            gain = graph.add(gain, slopes[k]);
            size = graph.add(size, y[k]);
        }
        const Expr growth = graph.divide(gain, size);
        const Expr factor = discrete_ ? graph.add(Graph::one, growth) : Graph::one;
        for (size_t k = 0; k < y.size(); ++k) {
            augmented.changes.push_back(
                graph.divide(graph.subtract(slopes[k], graph.multiply(growth, y[k])), factor));
        }
        augmented.changes.push_back(discrete_ ? graph.make(Op::Log, factor) : growth);
        augmented.changes.push_back(Graph::zero);
        change_ = augmented.compile();
        pulses_ = augmented.pulsesOf(diseaseFree, block.infected, y);
        start_ = augmented.start;
    }

    double logarithm(double weight, const Control& control) {
        start_.back() = weight;
        double previous = NAN;
        for (int count = 0; count < mostPeriods; ++count) {
            const Vector end = follow(change_, discrete_, start_, {0, season_}, control, pulses_);
            double growth = end[end.size() - 2] - dilution_;
            if (!std::isfinite(growth)) break;
            std::copy_n(&end[first_], y_.values.size(), y_.values.begin());
            if (y_.columns == y_.rows) return growth + std::log(y_.rows * eigenvalues(y_).front().real());
            // A pulse may have changed its size.
            const double size = std::accumulate(y_.values.begin(), y_.values.end(), 0.0);
            growth += std::log(size);
            std::ranges::transform(y_.values, &start_[first_], [size](double value) { return value / size; });
            if (std::abs(growth - previous) < seasonalAccuracy) return growth;
            previous = growth;
        }
        return NAN;
    }

private:
    std::vector<Expr> slopesOf(AugmentedSystem& augmented, const InfectedBlock& block,
                               const std::vector<Expr>& y, Expr weight) const {
        Graph& graph = augmented.graph;
        std::vector<Expr> slopes(y.size(), Graph::zero);
        for (size_t k = 0; k < block.pattern.size(); ++k) {
            const Expr entry = graph.subtract(graph.multiply(weight, augmented.entries[k]),
                                              augmented.entries[block.pattern.size() + k]);
            for (int column = 0; column < y_.columns; ++column) {
                Expr& slope = slopes[block.pattern[k].row * y_.columns + column];
                slope =
                    graph.add(slope, graph.multiply(entry, y[block.pattern[k].column * y_.columns + column]));
            }
        }
        return slopes;
    }

    bool discrete_;
    double season_;
    double dilution_;
    Matrix y_;
    size_t first_ = 0;  // where Y begins in the state, which ends with the summed growth and the weight
    Function change_;
    std::vector<CompiledEvent> pulses_;
    Vector start_;
};

}  // namespace

Vector seasonalMeans(const System& system, const InfectedBlock& block, const DiseaseFree& diseaseFree,
                     const Control& control) {
    const double season = *seasonOf(system);
    AugmentedSystem augmented(block, diseaseFree);
    for (const Expr entry : augmented.entries) {
        augmented.addVariable(0);
        augmented.changes.push_back(entry);
    }
    Vector means = follow(augmented.compile(), system.discrete(), augmented.start, {0, season}, control,
                          augmented.pulsesOf(diseaseFree));
    means.erase(means.begin(), means.end() - std::ssize(augmented.entries));
    for (double& mean : means) mean /= season;
    return means;
}

std::optional<double> seasonalThreshold(const System& system, const InfectedBlock& block,
                                        const DiseaseFree& diseaseFree, double guess,
                                        const Control& control) {
    Multiplier multiplier(system, block, diseaseFree);
    const auto growth = [&](double weight) { return multiplier.logarithm(weight, control); };
    double near = 1 / guess;
    double atNear = growth(near);
    double factor = atNear < 0 ? 1.05 : 1 / 1.05;
    for (int count = 0; count < mostWidenings && std::isfinite(atNear); ++count) {
        const double far = near * factor;
        const double atFar = growth(far);
        if (atNear * atFar <= 0) {
            const double weight =
                bracketedRoot(growth, {near, atNear}, {far, atFar}, seasonalAccuracy * near);
            return std::isfinite(growth(weight)) ? std::optional(1 / weight) : std::nullopt;
        }
        near = far;
        atNear = atFar;
        if (count < 5) factor *= factor;
    }
    return {};
}

}  // namespace retrato
