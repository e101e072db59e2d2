#include "core/numeric/digraph.h"

#include <algorithm>
#include <numeric>

namespace retrato {
namespace {

/// Marks and returns the unmarked vertices that can be reached from `from`.
std::vector<int> flood(const Digraph& graph, std::vector<int> from, std::vector<bool>& seen) {
    std::vector<int> found;
    while (!from.empty()) {
        const int vertex = from.back();
        from.pop_back();
        if (seen[vertex]) continue;
        seen[vertex] = true;
        found.push_back(vertex);
        from.insert(from.end(), graph[vertex].begin(), graph[vertex].end());
    }
    std::ranges::sort(found);
    return found;
}

std::vector<std::vector<int>> floodInTurn(const Digraph& graph, const std::vector<int>& order) {
    std::vector<bool> seen(graph.size());
    std::vector<std::vector<int>> parts;
    for (const int vertex : order) {
        if (!seen[vertex]) parts.push_back(flood(graph, {vertex}, seen));
    }
    return parts;
}

Digraph withReversedArcs(const Digraph& graph, Digraph result) {
    for (int from = 0; from < std::ssize(graph); ++from) {
        for (const int to : graph[from]) result[to].push_back(from);
    }
    return result;
}

std::vector<int> verticesOf(const Digraph& graph) {
    std::vector<int> vertices(graph.size());
    std::iota(vertices.begin(), vertices.end(), 0);
    return vertices;
}

}  // namespace

std::vector<bool> reachedFrom(const Digraph& graph, std::vector<int> from) {
    std::vector<bool> seen(graph.size());
    flood(graph, std::move(from), seen);
    return seen;
}

std::vector<int> finishingOrder(const Digraph& graph, const std::vector<int>& roots) {
    std::vector<int> finished;
    std::vector<bool> seen(graph.size());
    std::vector<size_t> followed(graph.size());
    for (const int root : roots) {
        if (seen[root]) continue;
        seen[root] = true;
        for (std::vector<int> path{root}; !path.empty();) {
            const int vertex = path.back();
            if (followed[vertex] == graph[vertex].size()) {
                finished.push_back(vertex);
                path.pop_back();
            } else if (const int next = graph[vertex][followed[vertex]++]; !seen[next]) {
                seen[next] = true;
                path.push_back(next);
            }
        }
    }
    return finished;
}

// Kosaraju's method. Starting from the last vertex keeps unrelated components in their written order.
std::vector<std::vector<int>> strongComponents(const Digraph& graph) {
    std::vector<int> order = verticesOf(graph);
    std::ranges::reverse(order);
    order = finishingOrder(graph, order);
    std::ranges::reverse(order);
    return floodInTurn(withReversedArcs(graph, Digraph(graph.size())), order);
}

std::vector<std::vector<int>> weakComponents(const Digraph& graph) {
    return floodInTurn(withReversedArcs(graph, graph), verticesOf(graph));
}

}  // namespace retrato
