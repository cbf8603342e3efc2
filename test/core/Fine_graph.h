#ifndef OUM_TEST_CORE_FINE_GRAPH_H
#define OUM_TEST_CORE_FINE_GRAPH_H

#include "meshes.h"

#include <functional>
#include <limits>
#include <map>
#include <queue>
#include <vector>

/// An independent solver for weights that are constant in each triangle: Dijkstra's search over
/// points spread along the edges, all joined within each cell. Its values are upper bounds.
template <int N>
class Fine_graph {
public:
  Fine_graph(const OUM::Indexed_mesh<2, N>& mesh, std::size_t divisions)
      : vertices_(mesh.points.size()), points_(mesh.points), cells_at_(vertices_) {
    std::map<std::pair<std::size_t, std::size_t>, std::size_t> first_on_edge;
    for (const auto& corners : mesh.cells) {
      auto& nodes = nodes_of_.emplace_back(corners.begin(), corners.end());
      for (std::size_t i = 0; i < 3; ++i) {
        const auto [a, b] = std::minmax(corners[i], corners[(i + 1) % 3]);
        const auto [entry, is_new] = first_on_edge.insert({{a, b}, points_.size()});
        for (std::size_t step = 1; step < divisions; ++step) {
          const double share = static_cast<double>(step) / static_cast<double>(divisions);
          if (is_new)
            points_.push_back((1 - share) * mesh.points[a] + share * mesh.points[b]);
          nodes.push_back(entry->second + step - 1);
        }
      }
      cells_at_.resize(points_.size());
      for (const std::size_t node : nodes)
        cells_at_[node].push_back(nodes_of_.size() - 1);
    }
  }

  /// The least cost from each vertex to `target`, where `cost(cell, step)` is that of a step.
  template <class Cost>
  std::vector<double> values(std::size_t target, const Cost& cost) const {
    std::vector<double> least(points_.size(), std::numeric_limits<double>::infinity());
    using Entry = std::pair<double, std::size_t>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    for (queue.emplace(least[target] = 0, target); !queue.empty();) {
      const auto [value, node] = queue.top();
      queue.pop();
      if (value == least[node])
        for (const std::size_t cell : cells_at_[node])
          for (const std::size_t other : nodes_of_[cell])
            if (least[other] > value)
              if (const double offer =
                      value + cost(cell, Vector<N>(points_[node] - points_[other]));
                  offer < least[other])
                queue.emplace(least[other] = offer, other);
    }
    least.resize(vertices_);
    return least;
  }

private:
  std::size_t vertices_;
  std::vector<Vector<N>> points_;
  std::vector<std::vector<std::size_t>> cells_at_, nodes_of_;
};

#endif
