#include "core/portrait/shading.h"

#include <algorithm>
#include <cmath>

#include "core/base/numbers.h"
#include "core/expression/evaluator.h"

namespace retrato {
namespace {

Point middleOfCell(const Raster& raster, int column, int row) {
    return {raster.window.x.at((column + 0.5) / raster.columns),
            raster.window.y.at((row + 0.5) / raster.rows)};
}

/// Calls `use(first cell of the row, values by output)` for each row.
template <class Use>
void forEachRow(const Function& function, const Raster& raster, Use use) {
    BlockEvaluator evaluate(function);
    Vector xs(raster.columns);
    Vector ys(raster.columns);
    for (int column = 0; column < raster.columns; ++column) xs[column] = middleOfCell(raster, column, 0).x;
    std::vector<Vector> values(function.outputs(), xs);
    std::vector<double*> outputs;
    for (Vector& output : values) outputs.push_back(output.data());
    const double* const inputs[] = {xs.data(), ys.data()};
    for (int row = 0; row < raster.rows; ++row) {
        std::ranges::fill(ys, middleOfCell(raster, 0, row).y);
        evaluate(inputs, 0, outputs.data(), raster.columns);
        use(static_cast<size_t>(row) * raster.columns, values);
    }
}

}  // namespace

Raster feasibleCells(const Function& constraints, const Window& window, int columns, int rows) {
    Raster raster{window, columns, rows, std::vector<unsigned char>(static_cast<size_t>(columns) * rows, 1)};
    forEachRow(constraints, raster, [&](size_t first, const std::vector<Vector>& values) {
        for (const Vector& margins : values) {
            for (int k = 0; k < columns; ++k) raster.classes[first + k] &= margins[k] >= 0 ? 1 : 0;
        }
    });
    return raster;
}

Raster signCells(const Function& function, Raster region) {
    forEachRow(function, region, [&](size_t first, const std::vector<Vector>& values) {
        for (size_t output = 0; output < values.size(); ++output) {
            for (int k = 0; k < region.columns; ++k) {
                unsigned char& cell = region.classes[first + k];
                const double value = values[output][k];
                if (cell != 0) cell = value > 0 ? cell + (1U << output) : value < 0 ? cell : 0;
            }
        }
    });
    return region;
}

Raster certainSignCells(const Function& function, Raster region) {
    // Rounding makes speckle, so only cells that begin a run of one sign need the interval test.
    IntervalEvaluator evaluate(function);
    Raster raster = signCells(function, std::move(region));
    unsigned char certain = 0;
    for (int k = 0; k < std::ssize(raster.classes); ++k) {
        unsigned char& cell = raster.classes[k];
        if (cell != 0 && cell != certain) {
            const Point at = middleOfCell(raster, k % raster.columns, k / raster.columns);
            const Interval point[] = {{at.x, at.x}, {at.y, at.y}};
            Interval value;
            evaluate(point, {}, &value);
            if (value.contains(0)) cell = 0;
        }
        certain = cell;
    }
    return raster;
}

Vector spreadLevels(const Function& function, const Raster& region, int count) {
    Vector samples;
    forEachRow(function, region, [&](size_t first, const std::vector<Vector>& values) {
        for (int k = 0; k < region.columns; ++k) {
            if (region.classes[first + k] != 0 && std::isfinite(values[0][k]))
                samples.push_back(values[0][k]);
        }
    });
    if (samples.empty()) return {};
    std::ranges::sort(samples);
    // Around a minimum the area grows as the square of the radius, so the low levels lie closer in area.
    const auto quantile = [&](double step) {
        return samples[static_cast<size_t>(std::pow(step / count, 1.6) *
                                           static_cast<double>(samples.size() - 1))];
    };
    Vector levels;
    for (int k = 0; k < count; ++k) {
        const double gap = quantile(k + 1) - quantile(k);
        if (!(gap > 1e-12 * std::abs(quantile(k)))) continue;
        const double unit = decadeOf(gap / 2);
        levels.push_back(std::round(quantile(k + 0.6) / unit) * unit + 0.0);
    }
    levels.erase(std::unique(levels.begin(), levels.end()), levels.end());
    return levels;
}

}  // namespace retrato
