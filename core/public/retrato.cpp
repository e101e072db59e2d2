#include "core/public/retrato/retrato.h"

#include "core/epidemic/next_generation.h"
#include "core/regions/mobility.h"
#include "core/solve/orbit.h"

namespace retrato::api {
namespace {

constexpr int mostRows = 10'000'000;

std::string summary(int line, int column, const std::vector<std::string>& subjects) {
    std::string text = "retrato:" + std::to_string(line) + ':' + std::to_string(column);
    for (const std::string& subject : subjects) text += ": " + subject;
    return text;
}

/// Keeps the library's own error type out of the installed interface.
template <class Work>
auto guarded(const Work& work) {
    try {
        return work();
    } catch (const InputError& error) {
        const Diagnostic& fault = error.diagnostic();
        throw Error(fault.place.line, fault.place.column, fault.details);
    }
}

std::string known(std::string_view name, bool exists) {
    if (!exists) throw Error(0, 0, {std::string(name)});
    return canonicalName(name);
}

Stability published(retrato::Stability stability) {
    switch (stability) {
        case retrato::Stability::Stable: return Stability::Stable;
        case retrato::Stability::Unstable: return Stability::Unstable;
        case retrato::Stability::Neutral: return Stability::Neutral;
        default: return Stability::Undecided;
    }
}

}  // namespace

Error::Error(int atLine, int atColumn, std::vector<std::string> about)
    : std::runtime_error(summary(atLine, atColumn, about)),
      line(atLine),
      column(atColumn),
      subjects(std::move(about)) {}

/// The System is made on use, so that values can pass through a state that misses a total.
struct Model::Parts {
    ModelPtr model;
    Values values;

    System system() const { return System(model, values); }
};

Model::Model(std::shared_ptr<const Parts> parts) : parts_(std::move(parts)) {}

Model::Model(std::string_view text)
    : parts_(std::make_shared<Parts>(Parts{guarded([&] { return parseModel(text); })})) {}

Model Model::withParameter(std::string_view name, double value) const {
    const auto changed = std::make_shared<Parts>(*parts_);
    changed->values.parameters[known(name, parts_->model->parameterIndex(name) >= 0)] = value;
    return Model(changed);
}

Model Model::withStart(std::string_view variable, double value) const {
    const auto changed = std::make_shared<Parts>(*parts_);
    changed->values.starts[known(variable, parts_->model->variableIndex(variable) >= 0)] = value;
    return Model(changed);
}

Model Model::withRange(std::string_view name, double low, double high) const {
    const auto changed = std::make_shared<Parts>(*parts_);
    changed->values.ranges[known(name, name == "t" || parts_->model->variableIndex(name) >= 0)] = {low, high};
    return Model(changed);
}

std::vector<std::string> Model::variables() const {
    std::vector<std::string> names;
    for (const Variable& variable : parts_->model->variables) names.push_back(variable.name);
    return names;
}

Solution Model::solve(int rows) const {
    if (rows < 2 || rows > mostRows) throw Error(0, 0, {"rows", std::to_string(rows)});
    return guarded([&] {
        const System system = parts_->system();
        const Range span = system.timeSpan();
        const Orbit orbit = solveOrbit(system, system.start(), span.low, span.high);
        Solution solution{.finished = orbit.ending() == Ending::Finished};
        for (int row = 0; row < rows; ++row) {
            const double t = span.at(static_cast<double>(row) / (rows - 1));
            if (!solution.finished && t > orbit.endTime()) break;
            solution.times.push_back(t);
            solution.states.push_back(orbit.at(t));
        }
        return solution;
    });
}

std::vector<Equilibrium> Model::equilibria() const {
    return guarded([&] {
        const System system = parts_->system();
        const Equilibria found = system.model().regions.empty() ? findEquilibria(system, searchBox(system))
                                                                : regionalEquilibria(system, {});
        std::vector<Equilibrium> points;
        for (const retrato::Equilibrium& point : found.points)
            points.push_back({point.state, point.eigenvalues, published(point.stability)});
        return points;
    });
}

std::optional<double> Model::reproductionNumber() const {
    return guarded([&] { return retrato::reproductionNumber(parts_->system()); });
}

}  // namespace retrato::api
