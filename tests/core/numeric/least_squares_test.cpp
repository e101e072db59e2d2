#include "core/numeric/least_squares.h"

#include <QTest>

#include "core/numeric/distributions.h"
#include "tests/support/near.h"

using namespace retrato;

namespace {

/// A problem of NIST's Statistical Reference Datasets for nonlinear regression, with its certified values:
/// https://www.itl.nist.gov/div898/strd/nls/nls_main.shtml
struct Certified {
    const char* name;
    Complex (*law)(double x, const ComplexVector& b);
    Vector x;
    Vector y;
    std::vector<Vector> starts;
    Vector values;
    Vector errors;
    double rss;
};

Vector evenly(double first, double step, int count) {
    Vector values;
    for (int k = 0; k < count; ++k) values.push_back(first + k * step);
    return values;
}

using B = const ComplexVector&;

const std::vector<Certified> problems{
    {"Misra1a",
     [](double x, B b) { return b[0] * (1.0 - exp(-b[1] * x)); },
     {77.6, 114.9, 141.1, 190.8, 239.9, 289.0, 332.8, 378.4, 434.8, 477.3, 536.8, 593.1, 689.1, 760.0},
     {10.07, 14.73, 17.94, 23.93, 29.61, 35.18, 40.02, 44.82, 50.76, 55.05, 61.01, 66.40, 75.47, 81.78},
     {{500, 1e-4}, {250, 5e-4}},
     {2.3894212918e2, 5.5015643181e-4},
     {2.7070075241, 7.2668688436e-6},
     1.2455138894e-1},
    {"DanWood",
     [](double x, B b) { return b[0] * exp(b[1] * std::log(x)); },
     {1.309, 1.471, 1.490, 1.565, 1.611, 1.680},
     {2.138, 3.421, 3.597, 4.340, 4.882, 5.660},
     {{1, 5}, {0.7, 4}},
     {7.6886226176e-1, 3.8604055871},
     {1.8281973860e-2, 5.1726610913e-2},
     4.3173084083e-3},
    {"MGH09",
     [](double x, B b) { return b[0] * (x * x + x * b[1]) / (x * x + x * b[2] + b[3]); },
     {4, 2, 1, 0.5, 0.25, 0.167, 0.125, 0.1, 0.0833, 0.0714, 0.0625},
     {0.1957, 0.1947, 0.1735, 0.16, 0.0844, 0.0627, 0.0456, 0.0342, 0.0323, 0.0235, 0.0246},
     {{25, 39, 41.5, 39}, {0.25, 0.39, 0.415, 0.39}},
     {1.9280693458e-1, 1.9128232873e-1, 1.2305650693e-1, 1.3606233068e-1},
     {1.1435312227e-2, 1.9633220911e-1, 8.0842031232e-2, 9.0025542308e-2},
     3.0750560385e-4},
    {"MGH10",
     [](double x, B b) { return b[0] * exp(b[1] / (x + b[2])); },
     evenly(50, 5, 16),
     {34780, 28610, 23650, 19630, 16370, 13720, 11540, 9744, 8261, 7030, 6005, 5147, 4427, 3820, 3307, 2872},
     {{2, 400000, 25000}, {0.02, 4000, 250}},
     {5.6096364710e-3, 6.1813463463e3, 3.4522363462e2},
     {1.5687892471e-4, 2.3309021107e1, 7.8486103508e-1},
     8.7945855171e1},
    {"Thurber",
     [](double x, B b) {
         return (b[0] + x * (b[1] + x * (b[2] + x * b[3]))) / (1.0 + x * (b[4] + x * (b[5] + x * b[6])));
     },
     {-3.067, -2.981, -2.921, -2.912, -2.840, -2.797, -2.702, -2.699, -2.633, -2.481, -2.363, -2.322, -1.501,
      -1.460, -1.274, -1.212, -1.100, -1.046, -0.915, -0.714, -0.566, -0.545, -0.400, -0.309, -0.109, -0.103,
      0.010,  0.119,  0.377,  0.790,  0.963,  1.006,  1.115,  1.572,  1.841,  2.047,  2.200},
     {80.574,   84.248,   87.264,   87.195,   89.076,   89.608,   89.868,   90.101,   92.405,   95.854,
      100.696,  101.060,  401.672,  390.724,  567.534,  635.316,  733.054,  759.087,  894.206,  990.785,
      1090.109, 1080.914, 1122.643, 1178.351, 1260.531, 1273.514, 1288.339, 1327.543, 1353.863, 1414.509,
      1425.208, 1421.384, 1442.962, 1464.350, 1468.705, 1447.894, 1457.628},
     {{1000, 1000, 400, 40, 0.7, 0.3, 0.03}, {1300, 1500, 500, 75, 1, 0.4, 0.05}},
     {1.2881396800e3, 1.4910792535e3, 5.8323836877e2, 7.5416644291e1, 9.6629502864e-1, 3.9797285797e-1,
      4.9727297349e-2},
     {4.6647963344, 3.9571156086e1, 2.8698696102e1, 5.5675370270, 3.1333340687e-2, 1.4984928198e-2,
      6.5842344623e-3},
     5.6427082397e3},
    {"Rat42",
     [](double x, B b) { return b[0] / (1.0 + exp(b[1] - b[2] * x)); },
     {9, 14, 21, 28, 42, 57, 63, 70, 79},
     {8.93, 10.8, 18.59, 22.33, 39.35, 56.11, 61.73, 64.62, 67.08},
     {{100, 1, 0.1}, {75, 2.5, 0.07}},
     {7.2462237576e1, 2.6180768402, 6.7359200066e-2},
     {1.7340283401},
     8.0565229338},
    {"Rat43",
     [](double x, B b) { return b[0] / pow(1.0 + exp(b[1] - b[2] * x), 1.0 / b[3]); },
     evenly(1, 1, 15),
     {16.08, 33.83, 65.8, 97.2, 191.55, 326.2, 386.87, 520.53, 590.03, 651.92, 724.93, 699.56, 689.96, 637.56,
      717.41},
     {{100, 10, 1, 1}, {700, 5, 0.75, 1.3}},
     {6.9964151270e2, 5.2771253025, 7.5962938329e-1, 1.2792483859},
     {},
     8.7864049080e3}};

/// The derivatives are by a complex step, and so exact to rounding.
std::optional<Residuals> residualsOf(const Certified& problem, const Vector& at) {
    constexpr double step = 1e-40;
    Residuals residuals(static_cast<int>(at.size()));
    for (size_t i = 0; i < problem.x.size(); ++i) {
        Vector slopes;
        Complex value;
        for (size_t k = 0; k < at.size(); ++k) {
            ComplexVector b(at.begin(), at.end());
            b[k].imag(step);
            value = problem.law(problem.x[i], b);
            slopes.push_back(value.imag() / step);
        }
        residuals.add(problem.y[i], value.real(), slopes);
    }
    return std::isfinite(residuals.rss) && allFinite(residuals.triangle.values) ? std::optional(residuals)
                                                                                : std::nullopt;
}

}  // namespace

class LeastSquaresTest : public QObject {
    Q_OBJECT
private Q_SLOTS:
    void nistCertifiedValues_data() {
        QTest::addColumn<int>("index");
        QTest::addColumn<int>("start");
        for (int index = 0; index < std::ssize(problems); ++index)
            for (const int start : {0, 1})
                QTest::addRow("%s from start %d", problems[index].name, start + 1) << index << start;
    }
    void nistCertifiedValues() {
        QFETCH(int, index);
        QFETCH(int, start);
        const Certified& problem = problems[index];
        const size_t count = problem.values.size();
        const Minimum found = minimise([&](const Vector& at) { return residualsOf(problem, at); },
                                       problem.starts[start], Box(count, {-INFINITY, INFINITY}))
                                  .value();
        QVERIFY(found.converged);
        VERIFY_NEAR(found.residuals.rss / problem.rss, 1, 1e-9);
        const Matrix covariance = identifiability(found).covariance;
        const double variance = found.residuals.rss / static_cast<double>(problem.x.size() - count);
        for (int k = 0; k < count; ++k) VERIFY_NEAR(found.at[k] / problem.values[k], 1, 1e-6);
        for (int k = 0; k < problem.errors.size(); ++k)
            VERIFY_NEAR(std::sqrt(variance * covariance(k, k)) / problem.errors[k], 1, 1e-6);
    }

    void studentsQuantilesAreThoseOfTheTables() {
        VERIFY_NEAR(studentQuantile(0.975, 1), 12.706, 1e-3);
        VERIFY_NEAR(studentQuantile(0.975, 12), 2.179, 1e-3);
        VERIFY_NEAR(studentQuantile(0.975, INFINITY), 1.960, 1e-3);
    }
};

QTEST_APPLESS_MAIN(LeastSquaresTest)
#include "least_squares_test.moc"
