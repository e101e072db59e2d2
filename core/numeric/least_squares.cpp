#include "core/numeric/least_squares.h"

#include <algorithm>
#include <cmath>

namespace retrato {
namespace {

/// Where no step helps any more, because of the solver's own error, this share is still a minimum.
constexpr double acceptable = 1e-6;
/// An effect this small beside the model's values is terms that cancel, left over by rounding.
constexpr double leastInfluence = 1e-12;
/// The relative error of the model's values: smaller residuals are noise.
constexpr double noise = 1e-9;
/// Columns of unit length that are this near to dependent differ only by the solver's error.
constexpr double rankTolerance = 1e-7;
/// An unknown with this share in a null direction takes part in it.
constexpr double nullFraction = 1e-4;
/// An unknown's scale is slow to shrink, but must: one that has crossed many decades would otherwise freeze.
constexpr double scaleMemory = 0.9;
constexpr double firstDamping = 1e-2;
constexpr double mostDamping = 1e14;

bool influences(const Minimum& point, int k) {
    const double size = std::max(std::abs(point.at[k]), 1.0);
    return point.residuals.columnNorm(k) * size > leastInfluence * std::sqrt(point.residuals.modelSquares);
}

/// The singular values of J with each column divided by its scale; a scale of 0 leaves the unknown out.
SingularValues scaledSvd(const Residuals& residuals, const Vector& scales) {
    Matrix scaled = residuals.triangle;
    for (int row = 0; row < scaled.rows; ++row)
        for (int k = 0; k < scaled.columns; ++k)
            scaled(row, k) = scales[k] > 0 ? scaled(row, k) / scales[k] : 0;
    return singularValues(scaled);
}

/// The norm of each column that may move: 0 for an unknown that has no effect or lies on an active bound.
Vector freeColumnNorms(const Minimum& point, const Box& bounds) {
    const Vector descent = point.residuals.triangle.transposed() * point.residuals.projected;
    Vector norms(point.at.size());
    for (int k = 0; k < norms.size(); ++k) {
        const bool active = descent[k] < 0 ? point.at[k] <= bounds[k].low : point.at[k] >= bounds[k].high;
        if (!active && influences(point, k)) norms[k] = point.residuals.columnNorm(k);
    }
    return norms;
}

/// By how much an undamped step would lower the sum of squares.
double gaussNewtonReduction(const Residuals& residuals, const Vector& norms) {
    const SingularValues svd = scaledSvd(residuals, norms);
    double sum = 0;
    for (int j = 0; j < svd.rank(rankTolerance); ++j)
        sum += std::pow(dot(svd.u.column(j), residuals.projected), 2);
    return sum;
}

Vector dampedStep(const Minimum& point, const Vector& scales, double damping, const Box& bounds) {
    const SingularValues svd = scaledSvd(point.residuals, scales);
    Vector step(scales.size());
    for (int j = 0; j < svd.rank(rankTolerance * rankTolerance); ++j) {
        const double value = svd.values[j];
        const double along = dot(svd.u.column(j), point.residuals.projected);
        step = moved(step, along * value / (value * value + damping), svd.v.column(j));
    }
    Vector next = point.at;
    for (size_t k = 0; k < next.size(); ++k)
        if (scales[k] > 0) next[k] = std::clamp(next[k] + step[k] / scales[k], bounds[k].low, bounds[k].high);
    return next;
}

/// The fall in the sum of squares that the linear model expects of a move.
double predictedReduction(const Minimum& point, const Vector& next) {
    const Vector change = point.residuals.triangle * moved(next, -1, point.at);
    return 2 * dot(change, point.residuals.projected) - dot(change, change);
}

}  // namespace

void Residuals::add(double observed, double modelled, Vector derivatives, std::optional<double> deviance) {
    double residual = observed - modelled;
    rss += deviance.value_or(residual * residual);
    chiSquare += residual * residual;
    modelSquares += modelled * modelled;
    // Givens rotations fold the new row into the triangle.
    for (int k = 0; k < triangle.rows; ++k) {
        const double length = std::hypot(triangle(k, k), derivatives[k]);
        if (length == 0) continue;
        const double cosine = triangle(k, k) / length;
        const double sine = derivatives[k] / length;
        const auto rotate = [&](double& upper, double& lower) {
            std::tie(upper, lower) = std::pair(cosine * upper + sine * lower, cosine * lower - sine * upper);
        };
        for (int j = k; j < triangle.columns; ++j) rotate(triangle(k, j), derivatives[j]);
        rotate(projected[k], residual);
    }
}

std::optional<Minimum> minimise(const ResidualFunction& residualsAt, const Vector& start, const Box& bounds,
                                const Stopping& stopping) {
    std::optional<Residuals> first = residualsAt(start);
    if (!first) return std::nullopt;
    Minimum best{start, std::move(*first)};
    Vector largestNorms(start.size());
    double damping = firstDamping;
    double growth = 2;
    for (int iteration = 0; iteration < stopping.mostIterations && !best.stalled; ++iteration) {
        Vector scales = freeColumnNorms(best, bounds);
        const double remaining = gaussNewtonReduction(best.residuals, scales);
        const double floor = noise * noise * best.residuals.modelSquares;
        best.converged = remaining <= acceptable * best.residuals.rss + floor / acceptable;
        if (remaining <= stopping.goal * best.residuals.rss + floor * acceptable) break;
        for (size_t k = 0; k < scales.size(); ++k)
            if (scales[k] > 0)
                scales[k] = largestNorms[k] = std::max(scaleMemory * largestNorms[k], scales[k]);

        const Vector next = dampedStep(best, scales, damping, bounds);
        std::optional<Residuals> trial = residualsAt(next);
        if (trial && trial->rss < best.residuals.rss) {
            const double gainRatio =
                std::clamp((best.residuals.rss - trial->rss) / predictedReduction(best, next), 0.0, 1.0);
            damping *= std::max(1.0 / 3, 1 - std::pow(2 * gainRatio - 1, 3));
            growth = 2;
            best.at = next;
            best.residuals = std::move(*trial);
        } else {
            damping *= growth;
            growth *= 2;
            best.stalled = damping >= mostDamping;
        }
    }
    return best;
}

Identifiability identifiability(const Minimum& minimum) {
    const int count = static_cast<int>(minimum.at.size());
    Vector norms(count);
    for (int k = 0; k < count; ++k) norms[k] = influences(minimum, k) ? minimum.residuals.columnNorm(k) : 0;
    const SingularValues svd = scaledSvd(minimum.residuals, norms);
    const int rank = svd.rank(rankTolerance);

    Identifiability result{.covariance = Matrix(count, count)};
    for (int a = 0; a < count; ++a) {
        const Vector fractions = svd.v.row(a);
        if (norms[a] == 0)
            result.insensitive.push_back(a);
        else if (norm(std::span(fractions).subspan(rank)) > nullFraction)
            result.confounded.push_back(a);
        for (int b = 0; b < count; ++b)
            for (int j = 0; j < rank && norms[a] > 0 && norms[b] > 0; ++j)
                result.covariance(a, b) +=
                    fractions[j] * svd.v(b, j) / (norms[a] * norms[b] * std::pow(svd.values[j], 2));
    }
    return result;
}

}  // namespace retrato
