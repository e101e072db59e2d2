#pragma once

#include <complex>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

// Retrato's mathematics for other programs. This is the only installed header, and what it declares keeps
// working in every later release.
namespace retrato::api {

/// A model text or a value that cannot be used. `retrato-cli analyze` explains the same text in words.
class Error : public std::runtime_error {
public:
    Error(int atLine, int atColumn, std::vector<std::string> about);

    int line;                           ///< from 1; 0 if the fault has no place in the text
    int column;                         ///< from 1, in code points
    std::vector<std::string> subjects;  ///< the names and values at fault
};

/// The values of all the variables, in the order of `Model::variables()`.
using State = std::vector<double>;

struct Solution {
    std::vector<double> times;
    std::vector<State> states;
    bool finished = true;  ///< false if the orbit ended early: the rows stop where it did
};

enum class Stability { Stable, Unstable, Neutral, Undecided };

struct Equilibrium {
    State state;
    std::vector<std::complex<double>> eigenvalues;  ///< without those that a total removes
    Stability stability = Stability::Undecided;
};

/// A model with a value for everything. It is immutable, and may be copied and shared between threads.
class Model {
public:
    /// Reads the model language from UTF-8. Throws Error, as every other member may.
    explicit Model(std::string_view text);

    Model withParameter(std::string_view name, double value) const;
    Model withStart(std::string_view variable, double value) const;
    /// The range of a variable, or of `t`.
    Model withRange(std::string_view name, double low, double high) const;

    std::vector<std::string> variables() const;
    /// The orbit of the starting values, at `rows` equally spaced times that include both ends of the span.
    Solution solve(int rows) const;
    /// The isolated equilibria within the ranges and the feasible region.
    std::vector<Equilibrium> equilibria() const;
    /// Empty if the model has no infected compartments, or the next-generation method does not apply.
    std::optional<double> reproductionNumber() const;

private:
    struct Parts;
    explicit Model(std::shared_ptr<const Parts> parts);
    std::shared_ptr<const Parts> parts_;
};

}  // namespace retrato::api
