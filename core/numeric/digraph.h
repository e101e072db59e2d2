#pragma once

#include <vector>

namespace retrato {

/// For each vertex, those that its arcs lead to.
using Digraph = std::vector<std::vector<int>>;

/// Which vertices can be reached from any of `from`, themselves included.
std::vector<bool> reachedFrom(const Digraph& graph, std::vector<int> from);

/// The strong components, each rising, in an order such that no arc leads to an earlier one.
std::vector<std::vector<int>> strongComponents(const Digraph& graph);

/// The components when arcs are taken both ways, each rising, in the order of their first vertices.
std::vector<std::vector<int>> weakComponents(const Digraph& graph);

/// The vertices in the order in which a depth-first search from `roots` is done with them.
std::vector<int> finishingOrder(const Digraph& graph, const std::vector<int>& roots);

}  // namespace retrato
