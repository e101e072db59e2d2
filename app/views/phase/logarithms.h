#pragma once

#include "app/study/results.h"

namespace retrato {

/// The coordinates in which the plot is even: logarithms, along an axis that is logarithmic. Curves are
/// traced in them, so that they are as smooth near 0 as anywhere.
class EvenCoordinates {
public:
    explicit EvenCoordinates(Study& study) : logarithmic_(logarithmsOf(study)) {}

    bool differ() const { return logarithmic_[0] || logarithmic_[1]; }
    Point of(Point data) const { return {warp(0, data.x), warp(1, data.y)}; }
    Window of(const Window& data) const {
        return {{warp(0, data.x.low), warp(0, data.x.high)}, {warp(1, data.y.low), warp(1, data.y.high)}};
    }
    Polyline toData(Polyline line) const {
        for (Point& p : line)
            p = {logarithmic_[0] ? std::exp(p.x) : p.x, logarithmic_[1] ? std::exp(p.y) : p.y};
        return line;
    }
    /// These coordinates → the data's.
    Function toData() const {
        Graph graph;
        std::array data{graph.variable(0), graph.variable(1)};
        for (const int k : {0, 1}) data[k] = logarithmic_[k] ? graph.make(Op::Exp, data[k]) : data[k];
        return {graph, data, 2};
    }

private:
    double warp(int axis, double value) const {
        return logarithmic_[axis] ? std::log(std::max(value, 1e-300)) : value;
    }

    std::array<bool, 2> logarithmic_;
};

}  // namespace retrato
