#ifndef OUM_TEST_FINE_GRAPH_H
#define OUM_TEST_FINE_GRAPH_H

#include "meshes.h"

#include <algorithm>
#include <array>
#include <functional>
#include <limits>
#include <map>
#include <queue>
#include <vector>

/// An independent solver for weights that are constant in each cell: Dijkstra's search over points
/// spread on the cells' faces, all joined within each cell. Seismologists know it as the shortest
/// path method. Its values are upper bounds.
template <int K, int N = K>
class Fine_graph {
public:
  /// \param divisions the parts into which the points cut each edge
  Fine_graph(const OUM::Indexed_mesh<K, N>& mesh, std::size_t divisions)
      : vertices_(mesh.points.size()), points_(mesh.points), cells_at_(vertices_) {
    const std::vector<Counts> lattice = lattice_of(divisions);
    std::map<Counts, std::size_t> numbers;
    for (const auto& corners : mesh.cells) {
      auto& nodes = nodes_of_.emplace_back(corners.begin(), corners.end());
      for (const Counts& counts : lattice) {
        Counts name{};
        Vector<N> sum = Vector<N>::Zero();
        for (std::size_t i = 0; i <= K; ++i) {
          name[i] = counts[i] == 0 ? 0 : corners[i] * divisions + counts[i];
          sum += static_cast<double>(counts[i]) * mesh.points[corners[i]];
        }
        std::sort(name.begin(), name.end());
        const auto [entry, is_new] = numbers.try_emplace(name, points_.size());
        if (is_new)
          points_.push_back(sum / static_cast<double>(divisions));
        nodes.push_back(entry->second);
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
  using Counts = std::array<std::size_t, K + 1>;

  /// The barycentric coordinates, in `divisions`, of the points on a cell's faces, without its
  /// corners.
  static std::vector<Counts> lattice_of(std::size_t divisions) {
    std::vector<Counts> lattice;
    Counts counts{};
    for (std::size_t digit = 0; digit <= K;) {
      if (std::accumulate(counts.begin(), counts.end(), std::size_t(0)) == divisions &&
          std::count(counts.begin(), counts.end(), 0) > 0)
        lattice.push_back(counts);
      for (digit = 0; digit <= K && ++counts[digit] == divisions; ++digit)
        counts[digit] = 0;
    }
    return lattice;
  }

  std::size_t vertices_;
  std::vector<Vector<N>> points_;
  std::vector<std::vector<std::size_t>> cells_at_, nodes_of_;
};

/// The limit of ever finer graphs, whose excess falls with the square of their divisions.
template <int K, int N, class Cost>
std::vector<double> graph_limit(const OUM::Indexed_mesh<K, N>& mesh, std::size_t divisions,
                                std::size_t target, const Cost& cost) {
  std::vector<double> fine = Fine_graph<K, N>(mesh, divisions).values(target, cost);
  const std::vector<double> coarse = Fine_graph<K, N>(mesh, divisions / 2).values(target, cost);
  for (std::size_t i = 0; i < fine.size(); ++i)
    fine[i] -= (coarse[i] - fine[i]) / 3;
  return fine;
}

#endif
