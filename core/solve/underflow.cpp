#include "core/solve/underflow.h"

#include <algorithm>

#include "core/numeric/linear_algebra.h"

namespace retrato {
namespace {

/// Keeps the eigenvalue problem within a frame.
constexpr size_t mostFaded = 60;

}  // namespace

std::optional<int> lostToUnderflow(const System& system, const Vector& start, const Orbit& orbit) {
    const Vector end = orbit.endState();
    if (system.discrete() || !isOrdinary(system) || std::ranges::count(end, 0.0) == 0) return {};
    // One that was drained in finite time has a rate that does not vanish with it.
    const Vector rate = system.rate()(end, orbit.endTime());
    const auto rests = [&](int i) { return end[i] == 0 && rate[i] == 0; };
    std::vector<int> faded;
    for (int i = 0; i < system.size(); ++i) {
        if (start[i] != 0 && rests(i)) faded.push_back(i);
    }
    if (faded.empty()) return {};

    // Those that they feed, as the infectious feed the exposed, faded with them.
    const Matrix jacobian = system.rate().jacobianAt(end, orbit.endTime());
    for (size_t k = 0; k < faded.size(); ++k) {
        for (int i = 0; i < system.size(); ++i) {
            if (rests(i) && jacobian(i, faded[k]) != 0 && std::ranges::count(faded, i) == 0)
                faded.push_back(i);
        }
        if (faded.size() > mostFaded) return {};
    }
    Matrix block(static_cast<int>(faded.size()), static_cast<int>(faded.size()));
    for (int row = 0; row < block.rows; ++row) {
        for (int column = 0; column < block.columns; ++column)
            block(row, column) = jacobian(faded[row], faded[column]);
    }
    if (eigenvalues(block).front().real() > 0) return faded.front();
    return {};
}

}  // namespace retrato
