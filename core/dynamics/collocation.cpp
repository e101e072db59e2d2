#include "core/dynamics/collocation.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "core/numeric/linear_algebra.h"
#include "core/numeric/points.h"

namespace retrato {
namespace {

constexpr int collocationDegree = 4;
constexpr std::array gaussPoints{0.0694318442029737, 0.3300094782075719, 0.6699905217924281,
                                 0.9305681557970263};
constexpr std::array gaussWeights{0.1739274225687269, 0.3260725774312731, 0.3260725774312731,
                                  0.1739274225687269};

constexpr double periodWeight = 0.1;
/// The length of an interval times the fifth root of the fifth derivative, for an orbit of width 1. It leaves
/// about 10⁻⁶ between the mesh points, and far less in the period and in λ.
constexpr double roughnessOfInterval = 0.5;
/// Stiffness lowers the order of the method at the mesh points.
constexpr double stiffRefinement = 2.2;
constexpr int leastIntervals = 12;
constexpr int mostIntervals = 240;

using NodeFactors = std::array<double, collocationDegree + 1>;

/// The factors of the nodes that give the polynomial, or its slope, at a share of the interval.
constexpr NodeFactors lagrange(double s, bool slope) {
    NodeFactors factors{};
    for (int k = 0; k <= collocationDegree; ++k) {
        double value = 1;
        double derivative = 0;
        for (int j = 0; j <= collocationDegree; ++j) {
            if (j == k) continue;
            derivative = (derivative * (collocationDegree * s - j) + value * collocationDegree) / (k - j);
            value *= (collocationDegree * s - j) / (k - j);
        }
        factors[k] = slope ? derivative : value;
    }
    return factors;
}

constexpr auto atGaussPoints(bool slope) {
    std::array<NodeFactors, collocationDegree> table{};
    for (int i = 0; i < collocationDegree; ++i) table[i] = lagrange(gaussPoints[i], slope);
    return table;
}
constexpr auto stageValues = atGaussPoints(false);
constexpr auto stageSlopes = atGaussPoints(true);

Function withJacobianEntries(const Function& rate) {
    const Function& entries = rate.jacobian().values;
    Graph graph;
    std::vector<Expr> all = graph.import(rate.graph(), rate.expressions());
    for (const Expr e : graph.import(entries.graph(), entries.expressions())) all.push_back(e);
    return {graph, all, rate.inputs()};
}

/// The reflection that takes a direction to the first axis.
Matrix reflectionOf(Vector direction) {
    direction[0] += std::copysign(norm(direction), direction[0]);
    Matrix mirror = Matrix::identity(static_cast<int>(direction.size()));
    const double scale = 2 / dot(direction, direction);
    for (int i = 0; i < mirror.rows; ++i) {
        for (int j = 0; j < mirror.rows; ++j) mirror(i, j) -= scale * direction[i] * direction[j];
    }
    return mirror;
}

Matrix cornerOf(const Matrix& a, int first, int size) {
    Matrix corner(size, size);
    for (int i = 0; i < size; ++i) {
        for (int j = 0; j < size; ++j) corner(i, j) = a(first + i, first + j);
    }
    return corner;
}

Vector unitVector(const Vector& v) { return moved(Vector(v.size()), 1 / norm(v), v); }

}  // namespace

Collocation::Collocation(const Function& rate, Vector turn)
    : rate_(rate),
      size_(rate.outputs()),
      turn_(std::move(turn)),
      pattern_(rate.jacobian().pattern),
      evaluate_(withJacobianEntries(rate)),
      local_(static_cast<size_t>(collocationDegree + 1) * size_),
      inputs_(size_ + 1),
      outputs_(size_ + pattern_.size()) {}

int Collocation::nodes() const { return intervals() * collocationDegree; }
double Collocation::weight() const { return 1 / std::sqrt(nodes()); }
double Collocation::period(const Vector& z) const { return std::exp(z[z.size() - 2] / periodWeight); }
double Collocation::valuePerPeriod(const Vector& tangent) {
    return periodWeight * tangent.back() / tangent[tangent.size() - 2];
}

double Collocation::timeOf(int node) const {
    const int interval = node / collocationDegree;
    if (interval == intervals()) return 1;
    return Range{mesh_[interval], mesh_[interval + 1]}.at(static_cast<double>(node % collocationDegree) /
                                                          collocationDegree);
}

void Collocation::nodeOf(const Vector& z, int node, double* out) const {
    const double scale = 1 / weight();
    const bool last = node == nodes();
    for (int i = 0; i < size_; ++i) out[i] = last ? scale * z[i] + turn_[i] : scale * z[node * size_ + i];
}

Vector Collocation::between(const Vector& z, double s, double turns) const {
    const int interval =
        static_cast<int>(std::upper_bound(mesh_.begin() + 1, mesh_.end() - 1, s) - mesh_.begin()) - 1;
    const NodeFactors factors = lagrange(Range{mesh_[interval], mesh_[interval + 1]}.fraction(s), false);
    const double scale = 1 / weight();
    Vector value(size_);
    for (int k = 0; k <= collocationDegree; ++k) {
        const int node = interval * collocationDegree + k;
        for (int i = 0; i < size_; ++i)
            value[i] += factors[k] *
                        (scale * z[node % nodes() * size_ + i] + (node == nodes() ? turns * turn_[i] : 0));
    }
    return value;
}

Vector Collocation::at(const Vector& z, double s) const { return between(z, s, 1); }

Vector Collocation::widths(const Vector& z) const {
    Vector result(size_);
    for (int i = 0; i < size_; ++i) {
        Range range{z[i], z[i]};
        for (int k = i; k < nodes() * size_; k += size_)
            range = {std::min(range.low, z[k]), std::max(range.high, z[k])};
        result[i] = range.width() / weight();
    }
    return result;
}

Vector Collocation::sample(const std::function<Vector(double)>& function) const {
    Vector z;
    const double scale = weight();
    for (int node = 0; node < nodes(); ++node) {
        for (const double value : function(timeOf(node))) z.push_back(scale * value);
    }
    z.resize(z.size() + 2);
    return z;
}

Vector Collocation::direction(const std::function<Vector(double)>& change) const {
    return unitVector(sample(change));
}

Vector Collocation::begin(const std::function<Vector(double)>& guess, double period, double value) {
    constexpr int firstIntervals = 32;
    constexpr int mostPasses = 6;
    mesh_.clear();
    for (int j = 0; j <= firstIntervals; ++j) mesh_.push_back(static_cast<double>(j) / firstIntervals);
    Vector z = sample(guess);
    bool needed = true;
    for (int pass = 0; pass < mostPasses && needed; ++pass) {
        mesh_ = betterMesh(z, needed);
        z = sample(guess);
    }
    z[z.size() - 2] = periodWeight * std::log(period);
    z.back() = value;
    return z;
}

/// Shares out the fifth root of the fifth derivative, which differences of the fourth estimate.
Vector Collocation::betterMesh(const Vector& z, bool& needed) const {
    constexpr NodeFactors fourthDifference{1, -4, 6, -4, 1};
    const int count = intervals();
    const Vector sizes = widths(z);
    const double least = 0.02 * maxNorm(sizes);
    const auto length = [&](int j) { return mesh_[j % count + 1] - mesh_[j % count]; };
    Matrix fourth(count, size_);
    Vector node(size_);
    for (int j = 0; j < count; ++j) {
        const double inverse = collocationDegree / length(j);
        const double scale = inverse * inverse * inverse * inverse;
        for (int k = 0; k <= collocationDegree; ++k) {
            nodeOf(z, j * collocationDegree + k, node.data());
            for (int i = 0; i < size_; ++i)
                fourth(j, i) += scale * fourthDifference[k] * node[i] / std::max(sizes[i], least);
        }
    }
    Vector roughness(count);
    for (int j = 0; j < count; ++j) {
        const int next = (j + 1) % count;
        const double change = distance(fourth.row(j), fourth.row(next));
        const double density = std::pow(2 * change / (length(j) + length(next)), 0.2);
        for (const int side : {j, next}) roughness[side] += length(side) * density / 2;
    }
    const double floor = 0.1 * std::accumulate(roughness.begin(), roughness.end(), 0.0);
    for (int j = 0; j < count; ++j) roughness[j] += floor * length(j);
    const double total = 11 * floor;
    const bool stiff = std::abs(divergence_) > 10 * count;
    needed = false;
    if (!std::isnormal(total)) return mesh_;
    const int wanted = static_cast<int>(
        std::clamp<double>(std::ceil(total / roughnessOfInterval * (stiff ? stiffRefinement : 1)),
                           leastIntervals, mostIntervals));
    needed = std::ranges::max(roughness) > 1.4 * total / wanted || wanted < 0.75 * count;

    Vector mesh{0};
    double passed = 0;
    for (int j = 0; j < count; passed += roughness[j++]) {
        const auto next = [&] { return total * static_cast<double>(mesh.size()) / wanted - passed; };
        while (std::ssize(mesh) < wanted && next() <= roughness[j])
            mesh.push_back(mesh_[j] + length(j) * next() / roughness[j]);
    }
    mesh.push_back(1);
    return mesh;
}

/// The columns are the nodes after the first; the first; the period's logarithm; λ; and a constant.
void Collocation::fillStage(int stage, double length, double period, double value, Matrix& block) {
    const int n = size_;
    const int first = collocationDegree * n;
    const NodeFactors& values = stageValues[stage];
    const NodeFactors& slopes = stageSlopes[stage];
    for (int i = 0; i < n; ++i) {
        inputs_[i] = 0;
        for (int k = 0; k <= collocationDegree; ++k) inputs_[i] += values[k] * local_[k * n + i];
    }
    inputs_[n] = value;
    evaluate_(inputs_.data(), 0, outputs_.data());
    const double h = length * period;
    for (int i = 0; i < n; ++i) {
        double* row = &block(stage * n + i, 0);
        row[first + i] = -slopes[0];
        row[first + n] = row[first + n + 2] = h * outputs_[i];
        for (int k = 1; k <= collocationDegree; ++k) {
            row[(k - 1) * n + i] = slopes[k];
            row[first + n + 2] -= slopes[k] * (local_[k * n + i] - local_[i]);
        }
    }
    for (size_t e = 0; e < pattern_.size(); ++e) {
        const auto [i, j] = pattern_[e];
        const double entry = h * outputs_[n + e];
        double* row = &block(stage * n + i, 0);
        if (j == n) {
            row[first + n + 1] = entry;
            continue;
        }
        row[first + j] += values[0] * entry;
        for (int k = 1; k <= collocationDegree; ++k) row[(k - 1) * n + j] -= values[k] * entry;
        if (i == j) divergence_ += gaussWeights[stage] * entry;
    }
}

bool Collocation::linearise(const Vector& z) {
    const int n = size_;
    const int inner = collocationDegree * n;
    // Spare columns make whole groups of four, which are eliminated together.
    blocks_.resize(intervals(), Matrix(inner, inner + (n + 6) / 4 * 4));
    ring_.blocks.resize(intervals(), Matrix(n, n + 3));
    divergence_ = 0;
    const double time = period(z);
    for (int j = 0; j < intervals(); ++j) {
        Matrix& block = blocks_[j];
        std::ranges::fill(block.values, 0);
        for (int k = 0; k <= collocationDegree; ++k)
            nodeOf(z, j * collocationDegree + k, &local_[static_cast<size_t>(k) * n]);
        for (int stage = 0; stage < collocationDegree; ++stage)
            fillStage(stage, mesh_[j + 1] - mesh_[j], time, z.back(), block);
        if (!solveAugmented(block)) return false;
        for (int i = 0; i < n; ++i) std::copy_n(&block(inner - n + i, inner), n + 3, &ring_.blocks[j](i, 0));
    }
    return true;
}

/// Writes the condition that a step be normal to `row` in terms of the mesh points alone.
void Collocation::condense(int border, const Vector& row) {
    const int n = size_;
    const int inner = collocationDegree * n;
    const double scale = weight();
    double* factors = &ring_.borders(border, 0);
    double* rest = factors + static_cast<ptrdiff_t>(intervals()) * n;
    rest[0] = periodWeight * row[row.size() - 2];
    rest[1] = row.back();
    rest[2] = 0;
    for (int j = 0; j < intervals(); ++j, factors += n) {
        for (int i = 0; i < n; ++i) factors[i] = scale * row[j * inner + i];
        for (int k = 0; k < inner - n; ++k) {
            const double factor = scale * row[j * inner + n + k];
            const double* follows = &blocks_[j](k, inner);
            for (int i = 0; i < n; ++i) factors[i] += factor * follows[i];
            rest[0] += factor * follows[n];
            rest[1] += factor * follows[n + 1];
            rest[2] -= factor * follows[n + 2];
        }
    }
}

Vector Collocation::expand(const Vector& ring, double constant) const {
    const int n = size_;
    const int inner = collocationDegree * n;
    const double scale = weight();
    const double period = ring[ring.size() - 2];
    Vector z;
    z.reserve(nodes() * n + 2);
    for (int j = 0; j < intervals(); ++j) {
        const Matrix& block = blocks_[j];
        for (int i = 0; i < n; ++i) z.push_back(scale * ring[j * n + i]);
        for (int k = 0; k < inner - n; ++k) {
            double sum = block(k, inner + n) * period + block(k, inner + n + 1) * ring.back() +
                         block(k, inner + n + 2) * constant;
            for (int i = 0; i < n; ++i) sum += block(k, inner + i) * ring[j * n + i];
            z.push_back(scale * sum);
        }
    }
    z.insert(z.end(), {periodWeight * period, ring.back()});
    return z;
}

/// Each interval's transfer is taken across the flow, which keeps a product that first grows and then shrinks
/// by many decades accurate.
ComplexVector Collocation::multipliers(const Vector& z) {
    constexpr double greatestLeak = 0.1;
    constexpr double greatestLogarithm = 300;
    const int n = size_;
    if (n <= 2) return ComplexVector(n - 1, std::exp(std::min(divergence_, greatestLogarithm)));
    const auto mirrorAt = [&](int j) {
        constexpr NodeFactors slopes = lagrange(0, true);
        Vector slope(n);
        for (int k = collocationDegree; k >= 0; --k) {
            nodeOf(z, j * collocationDegree + k, inputs_.data());
            for (int i = 0; i < n; ++i) slope[i] += slopes[k] * inputs_[i];
        }
        evaluate_(inputs_.data(), 0, outputs_.data());
        // The rate is the more accurate, except where stiffness magnifies the error of the point.
        const Vector flow = unitVector({outputs_.begin(), outputs_.begin() + n});
        return reflectionOf(distance(flow, unitVector(slope)) < 1e-2 ? flow : slope);
    };
    const Matrix firstMirror = mirrorAt(0);
    Matrix mirror = firstMirror;
    Matrix product = Matrix::identity(n - 1);
    double logarithm = 0;
    for (int j = 0; j < intervals(); ++j) {
        const Matrix next = j + 1 < intervals() ? mirrorAt(j + 1) : firstMirror;
        const Matrix transfer = next * cornerOf(ring_.blocks[j], 0, n) * std::exchange(mirror, next);
        if (!(norm(std::span<const double>(transfer.column(0)).subspan(1)) <
              greatestLeak * std::abs(transfer(0, 0))))
            return ComplexVector(n - 1, NAN);
        product = cornerOf(transfer, 1, n - 1) * product;
        const double size = maxNorm(product.values);
        for (double& value : product.values) value /= size;
        logarithm += std::log(size);
    }
    ComplexVector values = eigenvalues(product);
    for (Complex& value : values) value *= std::exp(std::min(logarithm, greatestLogarithm));
    std::ranges::stable_sort(values, {}, [](Complex value) { return -std::abs(value); });
    return values;
}

std::optional<ContinuationPoint> Collocation::solve(const Vector& guess, const Vector& direction,
                                                    bool closely) {
    // The orbit does not slide along the guess.
    Vector phase(guess.size());
    for (int node = 0; node < nodes(); ++node) {
        nodeOf(guess, node, inputs_.data());
        nodeOf(guess, node + 1, local_.data());
        const double length = timeOf(node + 1) - timeOf(node);
        for (int i = 0; i < size_; ++i) {
            for (const int end : {node, (node + 1) % nodes()})
                phase[end * size_ + i] += (local_[i] - inputs_[i]) / length;
        }
    }
    const std::array borders{unitVector(phase), unitVector(direction)};
    ring_.borders = Matrix(2, intervals() * size_ + 3);
    std::optional<CyclicSolution> found;
    const auto stepAt = [&](const Vector& z) -> std::optional<Vector> {
        if (!linearise(z)) return {};
        for (const int border : {0, 1}) condense(border, borders[border]);
        found = solveCyclic(ring_);
        if (!found) return {};
        Vector step = expand(found->solution, 1);
        for (double& change : step) change = -change;
        return step;
    };
    // The error after a step is about its square.
    const double size = weight() * std::min(maxNorm(widths(guess)), 1.0);
    ContinuationPoint point{guess};
    const NewtonOptions options{.tolerance = (closely ? 1e-7 : 3e-5) * size,
                                .mostSteps = 10,
                                .contraction = 0.7,
                                .mostSlowSteps = 1,
                                .noise = 1e-5 * size};
    if (!newtonSteps(stepAt, point.z, options)) return {};
    point.tangent = unitVector(expand(found->response, 0));
    point.spectrum = multipliers(point.z);
    return point;
}

void Collocation::adapt(ContinuationPoint& point) {
    bool needed = false;
    Vector mesh = betterMesh(point.z, needed);
    if (!needed) return;
    const auto restated = [&](const Vector& z, double turns) {
        Vector values;
        const double scale = 1 / std::sqrt(collocationDegree * (mesh.size() - 1));
        for (size_t j = 0; j + 1 < mesh.size(); ++j) {
            for (int k = 0; k < collocationDegree; ++k) {
                const double s = Range{mesh[j], mesh[j + 1]}.at(static_cast<double>(k) / collocationDegree);
                for (const double value : between(z, s, turns)) values.push_back(scale * value);
            }
        }
        values.insert(values.end(), z.end() - 2, z.end());
        return values;
    };
    const Vector guess = restated(point.z, 1);
    const Vector tangent = restated(point.tangent, 0);
    mesh_.swap(mesh);
    if (auto again = solve(guess, tangent, false)) {
        point.z = std::move(again->z);
        point.tangent = std::move(again->tangent);
    } else {
        mesh_.swap(mesh);
    }
}

std::optional<ContinuationPoint> Collocation::doubled(const Vector& z) {
    if (!linearise(z) || 2 * intervals() > mostIntervals) return {};
    Matrix shifted = Matrix::identity(size_);
    for (const Matrix& block : ring_.blocks) shifted = cornerOf(block, 0, size_) * shifted;
    for (int i = 0; i < size_; ++i) shifted(i, i) += 1;
    Vector mode = singularValues(shifted).v.column(size_ - 1);
    Vector ring;
    for (const Matrix& block : ring_.blocks) {
        ring.insert(ring.end(), mode.begin(), mode.end());
        mode = cornerOf(block, 0, size_) * mode;
    }
    ring.resize(ring.size() + 2);
    const Vector change = expand(ring, 0);

    ContinuationPoint point;
    for (const double turn : {0.0, 1.0}) {
        for (int k = 0; k < nodes() * size_; ++k) {
            point.z.push_back((z[k] + turn * weight() * turn_[k % size_]) / std::sqrt(2));
            point.tangent.push_back((1 - 2 * turn) * change[k]);
        }
    }
    point.z.insert(point.z.end(), {periodWeight * std::log(2 * period(z)), z.back()});
    point.tangent.resize(point.z.size());
    point.tangent = unitVector(point.tangent);
    const Vector once = mesh_;
    for (size_t j = 1; j < once.size(); ++j) mesh_.push_back(1 + once[j]);
    for (double& time : mesh_) time /= 2;
    for (double& turn : turn_) turn *= 2;
    return point;
}

}  // namespace retrato
