#include "core/equilibria/root_solver.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace retrato {
namespace {

constexpr double epsilon = std::numeric_limits<double>::epsilon();
/// Enough for the linear convergence at a root of multiplicity 7.
constexpr int mostNewtonSteps = 260;
/// Steps that fail to shrink before Newton's method is given up.
constexpr int mostSetbacks = 10;
/// After a step this short the next point may be a zero, so the interval test is worth its cost.
constexpr double shortStep = 1e-4;
/// Cells grow by this share for the test of uniqueness, so that a zero on a border is inside.
constexpr double overlap = 0.06;
/// The farthest that rounding is taken to blur a multiple root, as a share of the box.
constexpr double widestBlur = 3e-4;
/// The distances at which a set is probed: beyond the blur, then close enough to rule out a neighbour.
constexpr double probes[] = {1.1892e-3, 4.1e-5};
constexpr double steepestSet = 25;

bool isBounded(const Interval& range) { return std::isfinite(range.low) && std::isfinite(range.high); }

bool isUnderflow(const Interval& range) { return range.width() > 0 && range.width() < 1e-290; }

bool excludesZero(const IntervalBox& ranges) {
    return std::ranges::any_of(ranges, [](const Interval& range) { return !range.contains(0); });
}

}  // namespace

Vector middleOf(const IntervalBox& cell) {
    Vector middle(cell.size());
    std::ranges::transform(cell, middle.begin(), &Interval::middle);
    return middle;
}

RootSolver::RootSolver(const Function& equations, const Scaling& scaling)
    : scaling_(scaling),
      pattern_(equations.jacobian().pattern),
      value_(equations),
      slope_(equations.jacobian().values),
      valueRange_(equations),
      slopeRange_(equations.jacobian().values),
      costOfStep_(std::pow(equations.inputs(), 3) + 20.0 * equations.jacobian().values.graph().size() +
                  20.0 * equations.graph().size()),
      values_(equations.outputs()),
      slopes_(pattern_.size()),
      valueRanges_(values_.size()),
      slopeRanges_(pattern_.size()),
      point_(unknowns()) {}

bool RootSolver::vanishes(const Vector& x) {
    value_(x.data(), 0, values_.data());
    for (int j = 0; j < unknowns(); ++j) point_[j] = scaling_.around(j, x[j], 0);
    valueRange_(point_.data(), {}, valueRanges_.data());
    for (int i = 0; i < equations(); ++i) {
        const Interval& range = valueRanges_[i];
        if (values_[i] == 0 && range.empty()) continue;
        if (!range.contains(0) || (values_[i] != 0 && !(range.continuous && isBounded(range)))) return false;
        if (isUnderflow(range) && underflows(x, i)) return false;
    }
    return true;
}

/// Whether an equation seems 0 only because all its terms are too small for a double.
bool RootSolver::underflows(const Vector& x, int equation) {
    for (int j = 0; j < unknowns(); ++j) point_[j] = {x[j], x[j]};
    IntervalBox exact(equations());
    valueRange_(point_.data(), {}, exact.data());
    return isUnderflow(exact[equation]);
}

bool RootSolver::linearise(const Vector& x, const Frozen& frozen) {
    work_ += costOfStep_;
    slope_(x.data(), 0, slopes_.data());
    table_.reset(equations(), unknowns(), 1);
    for (size_t k = 0; k < pattern_.size(); ++k) {
        const auto [row, column] = pattern_[k];
        if (frozen.empty() || !frozen[column]) table_(row, column) = slopes_[k] * scaling_.widths[column];
    }
    for (int i = 0; i < equations(); ++i) table_(i, unknowns()) = values_[i];
    return table_.reduce();
}

/// Takes the step in the table, shortened to the size of the box and to stay where the equations are
/// defined. Gives its full length.
double RootSolver::advance(Vector& x) {
    constexpr int mostRetreats = 12;
    double length = 0;
    for (int i = 0; i < equations(); ++i) {
        if (table_.pivotOf(i) >= 0) length = std::max(length, std::abs(table_.side(i, 0)));
    }
    double fraction = 1 / std::max(1.0, length);
    for (int retreat = 0; retreat <= mostRetreats; ++retreat) {
        for (int i = 0; i < equations(); ++i) {
            const int j = table_.pivotOf(i);
            if (j >= 0)
                x[j] += (retreat == 0 ? -fraction : fraction) * table_.side(i, 0) * scaling_.widths[j];
        }
        value_(x.data(), 0, values_.data());
        if (allFinite(values_)) break;
        fraction /= 2;
    }
    return length;
}

std::optional<Vector> RootSolver::settle(Vector x, const Frozen& frozen) {
    if (vanishes(x)) return x;
    double last = std::numeric_limits<double>::infinity();
    for (int step = 0, setbacks = 0; step < mostNewtonSteps && setbacks < mostSetbacks; ++step) {
        if (!linearise(x, frozen)) break;
        const double length = advance(x);
        if (!(length > 0)) break;
        if (length < shortStep && vanishes(x)) return x;
        if (length > 0.9 * last) ++setbacks;
        last = length;
    }
    return allFinite(x) && vanishes(x) ? std::optional(x) : std::nullopt;
}

void RootSolver::polish(Vector& x) {
    const auto isTiny = [](double value, double width) {
        return value != 0 && std::abs(value) < 1e-7 * width;
    };
    Vector next = x;
    for (int step = 0; step < 4 && !std::ranges::equal(x, scaling_.widths, std::not_fn(isTiny)); ++step) {
        if (!vanishes(x) || !linearise(x, {}) || !(advance(next) < 1e-14) || !vanishes(next)) return;
        x = next;
    }
}

bool RootSolver::precondition() {
    table_.reset(equations(), unknowns(), equations());
    for (size_t k = 0; k < pattern_.size(); ++k) {
        const auto [row, column] = pattern_[k];
        if (!isBounded(slopeRanges_[k])) return false;
        table_(row, column) = slopeRanges_[k].middle() * scaling_.widths[column];
    }
    for (int i = 0; i < equations(); ++i) table_(i, unknowns() + i) = 1;
    return std::ranges::all_of(valueRanges_, isBounded) && table_.reduce();
}

/// The mean-value form of a preconditioned equation, less its own unknown, in shares of the box.
Interval RootSolver::imageOfRow(int row, const IntervalBox& cell) {
    const double rounding = (equations() + 3) * epsilon;
    const auto add = [&](double weight, const Interval& range, double& middle, double& radius) {
        middle += weight * range.middle();
        radius += std::abs(weight) * (range.width() / 2 + rounding * std::abs(range.middle()));
    };
    double middle = 0;
    double radius = 0;
    for (int i = 0; i < equations(); ++i) add(table_.side(row, i), valueRanges_[i], middle, radius);
    rowMiddle_.assign(unknowns(), 0);
    rowRadius_.assign(unknowns(), 0);
    for (size_t k = 0; k < pattern_.size(); ++k) {
        const int j = pattern_[k].column;
        add(table_.side(row, pattern_[k].row), slopeRanges_[k], rowMiddle_[j], rowRadius_[j]);
    }
    if (const int own = table_.pivotOf(row); own >= 0) rowMiddle_[own] -= 1 / scaling_.widths[own];
    for (int j = 0; j < unknowns(); ++j) {
        const double reach = std::max(cell[j].high - point_[j].low, point_[j].low - cell[j].low);
        radius += (std::abs(rowMiddle_[j]) + rowRadius_[j]) * reach;
    }
    radius += rounding * (radius + std::abs(middle));
    return {middle - radius, middle + radius};
}

/// Every zero in `cell` lies in `image`, provided that the equations are continuous on it.
RootSolver::Verdict RootSolver::krawczyk(const IntervalBox& cell, IntervalBox& image, double margin) {
    work_ += 3 * costOfStep_;
    image = cell;
    for (int j = 0; j < unknowns(); ++j) point_[j] = {cell[j].middle(), cell[j].middle()};
    valueRange_(point_.data(), {}, valueRanges_.data());
    for (int i = 0; margin > 0 && i < equations(); ++i) {
        const double slack = margin * valueRanges_[i].width();
        valueRanges_[i] = valueRanges_[i] + Interval{-slack, slack};
    }
    slopeRange_(cell.data(), {}, slopeRanges_.data());
    if (!precondition()) return Verdict::Unknown;
    int inside = 0;
    for (int row = 0; row < equations(); ++row) {
        const Interval step = imageOfRow(row, cell);
        const int j = table_.pivotOf(row);
        if (!isBounded(step)) continue;
        if (j < 0 && !step.contains(0)) return Verdict::NoRoot;
        if (j < 0) continue;
        const double width = scaling_.widths[j];
        const double slack = epsilon * std::abs(point_[j].low);
        image[j] = {point_[j].low - step.high * width - slack, point_[j].low - step.low * width + slack};
        if (image[j].low > cell[j].low && image[j].high < cell[j].high) ++inside;
    }
    return inside == unknowns() && inside == equations() ? Verdict::OneRoot : Verdict::Unknown;
}

RootSolver::Verdict RootSolver::narrow(IntervalBox& cell) {
    work_ += costOfStep_;
    valueRange_(cell.data(), {}, valueRanges_.data());
    if (excludesZero(valueRanges_)) return Verdict::NoRoot;
    IntervalBox grown = cell;
    for (int j = 0; j < unknowns(); ++j) {
        grown[j] = scaling_.around(j, cell[j].middle(), (0.5 + overlap) * cell[j].width());
    }
    valueRange_(grown.data(), {}, valueRanges_.data());
    if (!std::ranges::all_of(valueRanges_, &Interval::continuous)) return Verdict::Discontinuous;
    IntervalBox image;
    const Verdict verdict = krawczyk(grown, image);
    for (int j = 0; j < unknowns(); ++j) {
        cell[j] = {std::max(cell[j].low, image[j].low), std::min(cell[j].high, image[j].high)};
        if (cell[j].empty()) return Verdict::NoRoot;
    }
    if (verdict == Verdict::OneRoot) cell = std::move(image);
    return verdict;
}

bool RootSolver::excludes(const IntervalBox& cell) {
    valueRange_(cell.data(), {}, valueRanges_.data());
    if (!std::ranges::all_of(valueRanges_, &Interval::continuous)) return false;
    IntervalBox image;
    if (krawczyk(cell, image, 1e4) == Verdict::NoRoot) return true;
    return !std::ranges::equal(
        cell, image, [](const Interval& a, const Interval& b) { return a.low <= b.high && b.low <= a.high; });
}

bool RootSolver::isSimple(const Vector& x, IntervalBox* uncertainty) {
    constexpr int attempts = 3;
    IntervalBox cell = scaling_.around(x);
    IntervalBox image;
    bool simple = false;
    for (int attempt = 0; attempt < attempts && equations() == unknowns(); ++attempt) {
        simple = krawczyk(cell, image) == Verdict::OneRoot;
        if (simple) break;
        for (int j = 0; j < unknowns(); ++j) {
            const double reach = std::max(image[j].high - x[j], x[j] - image[j].low);
            cell[j] = scaling_.around(j, x[j], std::min(2 * reach, widestBlur * scaling_.widths[j]));
        }
        if (attempt == 0 && uncertainty != nullptr) *uncertainty = cell;
    }
    if (uncertainty != nullptr && (simple || equations() != unknowns())) *uncertainty = cell;
    return simple;
}

bool RootSolver::jumpsAt(const Vector& x) {
    valueRange_(scaling_.around(x).data(), {}, valueRanges_.data());
    if (std::ranges::all_of(valueRanges_, &Interval::continuous)) return false;
    // The values of a continuous function close in as the cell shrinks.
    IntervalBox wider = valueRanges_;
    valueRange_(scaling_.around(x, 1e-8).data(), {}, wider.data());
    return !std::ranges::equal(valueRanges_, wider, [](const Interval& near, const Interval& far) {
        return near.continuous || (isBounded(near) && near.width() <= far.width() / 2);
    });
}

Matrix RootSolver::jacobian(const Vector& x, const IntervalBox& uncertainty) {
    slope_(x.data(), 0, slopes_.data());
    slopeRange_(uncertainty.data(), {}, slopeRanges_.data());
    Matrix matrix(equations(), unknowns());
    for (size_t k = 0; k < pattern_.size(); ++k) {
        const bool noise = slopeRanges_[k].continuous && slopeRanges_[k].contains(0);
        matrix(pattern_[k].row, pattern_[k].column) = noise ? 0 : slopes_[k];
    }
    return matrix;
}

std::optional<Vector> RootSolver::nudged(const Vector& root, int coordinate, const Frozen& frozen) {
    const auto probe = [&](double step) {
        Vector x = root;
        x[coordinate] += step * scaling_.widths[coordinate];
        auto found = settle(std::move(x), frozen);
        return found && scaling_.distance(*found, root) <= steepestSet * std::abs(step) ? found
                                                                                        : std::nullopt;
    };
    for (const double side : {1, -1}) {
        if (!probe(side * probes[0])) continue;
        if (auto found = probe(side * probes[1])) return found;
    }
    return std::nullopt;
}

RootSolver::Neighbourhood RootSolver::explore(const Vector& root) {
    // In a large system only the unknowns that the Jacobian leaves free are worth a probe.
    constexpr int mostProbedAlways = 12;
    Frozen bound(unknowns(), false);
    if (unknowns() > mostProbedAlways && vanishes(root) && linearise(root, {})) {
        for (int i = 0; i < equations(); ++i) {
            if (table_.pivotOf(i) >= 0) bound[table_.pivotOf(i)] = true;
        }
    }
    Neighbourhood found;
    Frozen frozen(unknowns(), false);
    for (int j = 0; j < unknowns(); ++j) {
        if (bound[j]) continue;
        frozen[j] = true;
        if (auto next = nudged(root, j, frozen)) {
            found = {found.dimension + 1, std::move(*next)};
        } else {
            frozen[j] = false;
        }
    }
    return found;
}

bool RootSolver::joined(const Vector& a, const Vector& b) {
    constexpr double mostBend = 0.2;
    const double gap = scaling_.distance(a, b);
    Frozen frozen(unknowns(), false);
    for (int j = 0; j < unknowns(); ++j) {
        frozen[j] = std::abs(a[j] - b[j]) / scaling_.widths[j] == gap;
        if (frozen[j]) break;
    }
    // Off the middle, where a row of evenly spaced roots would have one.
    const Vector start = blend(a, b, 0.4472);
    const auto found = settle(start, frozen);
    return found && scaling_.distance(*found, start) <= mostBend * gap + 4 * epsilon;
}

std::optional<Vector> RootSolver::rounded(const Vector& x) {
    std::optional<Vector> best;
    if (vanishes(x)) best = x;
    const auto roundedAt = [&](double value, int j, int digits) {
        const double power = std::pow(10, digits - std::floor(std::log10(scaling_.widths[j])));
        return std::round(value * power) / power + 0.0;
    };
    const auto accept = [&](const std::optional<Vector>& found) {
        if (!found || scaling_.distance(*found, x) > widestBlur || (best && !joined(*best, *found)))
            return false;
        best = found;
        return true;
    };
    Vector all = x;
    for (int j = 0; j < unknowns(); ++j) all[j] = roundedAt(x[j], j, 3);
    if (vanishes(all) && accept(all)) return best;
    Frozen frozen(unknowns(), false);
    for (int j = 0; j < unknowns(); ++j) {
        frozen[j] = true;
        frozen[j] = std::ranges::any_of(std::array{3, 6}, [&](int digits) {
            Vector trial = best.value_or(x);
            trial[j] = roundedAt(trial[j], j, digits);
            return scaling_.distance(trial, x) <= widestBlur && accept(settle(trial, frozen));
        });
    }
    return best;
}

}  // namespace retrato
