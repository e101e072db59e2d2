#include "core/solve/far_equilibria.h"

#include <algorithm>
#include <cmath>

#include "core/expression/evaluator.h"
#include "core/numeric/elimination.h"
#include "core/numeric/points.h"

namespace retrato {
namespace {

constexpr int mostFarDimensions = 12;
constexpr size_t mostFarRoots = 9;
constexpr double farthestRoot = 1e14;
constexpr int mostFarSteps = 70;
constexpr double settledStep = 1e-7;

/// Newton's method with each unknown measured against its own size. The general one needs a scale for each,
/// which is what is being sought here, and this one runs in every frame, so it allocates nothing.
class ScaleFreeNewton {
public:
    explicit ScaleFreeNewton(const System& system)
        : size_(system.size()),
          discrete_(system.discrete()),
          pattern_(system.rate().jacobian().pattern),
          rateAt_(system.rate()),
          slopesAt_(system.rate().jacobian().values),
          rate_(size_),
          slopes_(pattern_.size()) {}

    bool settle(Vector& x) {
        for (int step = 0; step < mostFarSteps; ++step) {
            if (!linearise(x)) return false;
            bool settled = true;
            for (int row = 0; row < size_; ++row) {
                const int unknown = table_.pivotOf(row);
                if (unknown < 0) return false;
                const double before = x[unknown];
                const double change = table_.side(row, 0);
                // What cancels to rounding is 0, or a root on an axis would never settle.
                x[unknown] = std::abs(before - change) < 1e-9 * std::abs(before) ? 0 : before - change;
                settled = settled && std::abs(change) <= settledStep * std::abs(x[unknown]) + 1e-30;
            }
            if (!(maxNorm(x) < farthestRoot)) return false;
            if (settled) return true;
        }
        return false;
    }

private:
    bool linearise(const Vector& x) {
        rateAt_(x.data(), 0, rate_.data());
        slopesAt_(x.data(), 0, slopes_.data());
        table_.reset(size_, size_, 1);
        for (size_t k = 0; k < pattern_.size(); ++k)
            table_(pattern_[k].row, pattern_[k].column) += slopes_[k];
        for (int i = 0; i < size_; ++i) {
            table_(i, size_) = rate_[i] - (discrete_ ? x[i] : 0);
            if (discrete_) table_(i, i) -= 1;
        }
        return table_.reduce();
    }

    int size_;
    bool discrete_;
    const std::vector<Entry>& pattern_;
    Evaluator rateAt_;
    Evaluator slopesAt_;
    Vector rate_;
    Vector slopes_;
    Elimination table_;
};

/// The sizes of the numbers in the equations and of their ratios, where capacities and thresholds lie.
Vector likelySizes(const System& system) {
    Vector sizes{1e3, 1e6, 1e12};
    for (const double value : system.parameters())
        sizes.insert(sizes.end(), {std::abs(value), 1 / std::abs(value)});
    for (const double value : system.start()) sizes.push_back(std::abs(value));
    std::erase_if(sizes, [](double size) { return !(size > 5 && size < farthestRoot); });
    sizes.insert(sizes.end(), {0.5, 7, 20, 60, 200});
    return sizes;
}

std::vector<Vector> startsOfEverySize(const System& system) {
    const int size = system.size();
    std::vector<Vector> starts;
    if (size == 1) {
        for (double x = 3.3; x < 1e12; x *= x < 1e4 ? 1.7 : 5) starts.insert(starts.end(), {{x}, {-x}});
        return starts;
    }
    const Vector sizes = likelySizes(system);
    const int count = size == 2 ? 48 : 32;
    for (int k = 0; k < count; ++k) {
        const Vector draws = spreadPoint(Box(size, {0, 1}), k);
        const double shared = 1.1 * sizes[k % sizes.size()];
        Vector& start = starts.emplace_back();
        for (const double draw : draws) {
            const double other = sizes[static_cast<size_t>(draw * 997) % sizes.size()];
            start.push_back(draw < 0.2    ? 0
                            : draw < 0.35 ? -shared
                            : draw < 0.5  ? draw
                            : draw < 0.7  ? other
                                          : shared * draw);
        }
    }
    return starts;
}

bool sameRoot(const Vector& a, const Vector& b) {
    return std::ranges::equal(a, b, [](double x, double y) {
        return std::abs(x - y) <= 1e-4 * std::max(std::abs(x), std::abs(y)) + 1e-12;
    });
}

}  // namespace

std::vector<Vector> farEquilibria(const System& system, const std::vector<Vector>& hints,
                                  const Control& control) {
    if (system.size() > mostFarDimensions || system.dependsOnTime() || !system.model().totals.empty())
        return {};
    std::vector<Vector> starts = startsOfEverySize(system);
    starts.insert(starts.end(), hints.begin(), hints.end());
    ScaleFreeNewton newton(system);
    std::vector<Vector> roots;
    for (Vector& x : starts) {
        control.check();
        if (!newton.settle(x) ||
            std::ranges::any_of(roots, [&](const Vector& root) { return sameRoot(root, x); }))
            continue;
        roots.push_back(x);
        if (roots.size() > mostFarRoots) return {};
    }
    std::erase_if(roots, [&](const Vector& root) {
        return std::ranges::any_of(system.constraints()(root), [](double room) { return room < 0; });
    });
    return roots;
}

}  // namespace retrato
