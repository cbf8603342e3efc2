#ifndef OUM_TEST_BENCHMARK_PEERS_H
#define OUM_TEST_BENCHMARK_PEERS_H

// What every kind of mesh is measured with: Dijkstra's search, exact answers, and a row of results.

#include "Bench.h"

#include <CGAL/Ordered_upwind.h>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <random>

namespace OUM = CGAL::Ordered_upwind;
using OUM::Matrix;
using OUM::Vector;

/// Boost.Graph's Dijkstra over a domain's edges, in the domain's own order of vertices.
template <int N>
class Edge_graph {
public:
  template <class Domain>
  explicit Edge_graph(const Domain& domain) {
    std::vector<std::pair<unsigned, unsigned>> edges;
    for (std::size_t cell = 0; cell < domain.number_of_cells(); ++cell)
      for (const std::size_t a : domain.corners(cell))
        for (const std::size_t b : domain.corners(cell))
          if (a != b)
            edges.emplace_back(a, b);
    std::sort(edges.begin(), edges.end());
    edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
    graph_ = Graph(boost::edges_are_sorted, edges.begin(), edges.end(),
                   static_cast<unsigned>(domain.number_of_vertices()));
    for (std::size_t i = 0; i < domain.number_of_vertices(); ++i)
      points_.push_back(domain.point(i));
  }

  /// The values to `target`. `cost(middle, step)` weighs an edge, when the search comes to it.
  template <class Cost>
  std::vector<double> values(std::size_t target, const Cost& cost) const {
    std::vector<double> distances(points_.size());
    const auto weigh = [&](Graph::edge_descriptor edge) {
      const Vector<N>&to = points_[source(edge, graph_)],
            &from = points_[boost::target(edge, graph_)];
      return cost(Vector<N>((from + to) / 2), Vector<N>(to - from));
    };
    boost::dijkstra_shortest_paths(
        graph_, static_cast<unsigned>(target),
        boost::weight_map(boost::make_function_property_map<Graph::edge_descriptor>(weigh))
            .distance_map(boost::make_iterator_property_map(distances.begin(),
                                                            get(boost::vertex_index, graph_))));
    return distances;
  }

private:
  using Graph =
      boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                         boost::no_property, unsigned, unsigned>;
  Graph graph_;
  std::vector<Vector<N>> points_;
};

/// About `count` points of [-1,1]^N: a grid whose inner points move by up to 0.3 of its spacing.
template <int N>
std::vector<Vector<N>> jittered_points(std::size_t count) {
  const long side = std::max(5L, std::lround(std::pow(static_cast<double>(count), 1.0 / N)));
  std::mt19937 random(1);
  std::uniform_real_distribution<double> jitter(-0.3, 0.3);
  std::vector<Vector<N>> points(static_cast<std::size_t>(std::lround(std::pow(side, N))));
  long number = 0;
  for (Vector<N>& point : points) {
    long rest = number++;
    for (int i = 0; i < N; ++i, rest /= side) {
      const long step = rest % side;
      point[i] = (static_cast<double>(step) + (step % (side - 1) == 0 ? 0 : jitter(random))) /
                     static_cast<double>(side - 1) * 2 -
                 1;
    }
  }
  return points;
}

template <class Domain>
std::size_t nearest_vertex(const Domain& domain, const typename Domain::Point& point) {
  const auto location = *domain.locate(point);
  const auto most = std::max_element(location.coordinates.begin(), location.coordinates.end());
  return domain.corners(location.index).data()[most - location.coordinates.begin()];
}

/// Speed 1 along a slanted axis, and 1 / ratio across it.
template <int N>
Matrix<N> slanted_metric(double ratio) {
  const Vector<N> axis = Vector<N>::LinSpaced(1, 0.45).normalized();
  return ratio * ratio * Matrix<N>::Identity() + (1 - ratio * ratio) * axis * axis.transpose();
}

/// The 3:1 metric, pulled back by y -> y + 0.2 sin 3x.
template <int N>
struct Wavy_metric {
  Matrix<N> constant = slanted_metric<N>(3);

  Matrix<N> operator()(const Vector<N>& point) const {
    Matrix<N> jacobian = Matrix<N>::Identity();
    jacobian(1, 0) = 0.6 * std::cos(3 * point.x());
    return jacobian.transpose() * constant * jacobian;
  }

  /// NaN where the optimal path may touch the boundary.
  double distance(const Vector<N>& point, const Vector<N>& target) const {
    Vector<N> step = point - target;
    step.y() += 0.2 * (std::sin(3 * point.x()) - std::sin(3 * target.x()));
    return std::abs(point.y()) < 0.55 ? std::sqrt(step.dot(constant * step)) : std::nan("");
  }
};

/// Over the vertices where `exact(point)` is a number.
template <class Domain, class Value, class Exact>
double mean_error(const Domain& domain, const Value& value, const Exact& exact) {
  double sum = 0, count = 0;
  for (std::size_t i = 0; i < domain.number_of_vertices(); ++i)
    if (const double truth = exact(domain.point(i)); !std::isnan(truth)) {
      sum += std::abs(value(i) - truth);
      ++count;
    }
  return sum / count;
}

struct Race {
  double seconds, error, dijkstra_seconds, dijkstra_error;
};

/// Times the default scheme, from a new solver each time, against Dijkstra. Prints a row.
template <class Domain, class Weight, class Cost, class Exact>
Race race(const Bench& bench, const char* name, const Domain& domain,
          const Edge_graph<Domain::ambient_dimension>& graph, std::size_t target,
          const Weight& weight, const Cost& cost, const Exact& exact) {
  const auto solve = [&] { return OUM::solve(domain, weight, OUM::to(domain.vertex(target))); };
  const auto seconds = bench.seconds({solve, [&] { graph.values(target, cost); }});
  const auto solution = solve();
  const std::vector<double> values = graph.values(target, cost);
  const Race result{seconds[0],
                    mean_error(
                        domain, [&](std::size_t i) { return solution.value_at(i); }, exact),
                    seconds[1],
                    mean_error(
                        domain, [&](std::size_t i) { return values[i]; }, exact)};
  if (name != nullptr) {
    const double micro = 1e6 / static_cast<double>(domain.number_of_vertices());
    std::printf("| %s | %zu | %.2f | %.2f | %.2f |", name, domain.number_of_vertices(),
                result.seconds * micro, result.dijkstra_seconds * micro,
                result.seconds / result.dijkstra_seconds);
    if (std::isnan(result.error))
      std::puts(" | |");
    else
      std::printf(" %.1e | %.1e |\n", result.error, result.dijkstra_error);
    std::fflush(stdout);
  }
  return result;
}

template <class Domain>
Race race_ellipse(const Bench& bench, const char* name, const Domain& domain,
                  const Edge_graph<Domain::ambient_dimension>& graph, double ratio) {
  constexpr int N = Domain::ambient_dimension;
  const std::size_t target = nearest_vertex(domain, Vector<N>::Zero());
  const Matrix<N> metric = slanted_metric<N>(ratio);
  const auto cost = [&](const Vector<N>&, const Vector<N>& step) {
    return std::sqrt(step.dot(metric * step));
  };
  return race(bench, name, domain, graph, target, OUM::Metric_weight<N>(metric), cost,
              [&](const Vector<N>& p) { return cost(p, p - domain.point(target)); });
}

template <class Domain>
Race race_wavy(const Bench& bench, const char* name, const Domain& domain,
               const Edge_graph<Domain::ambient_dimension>& graph) {
  constexpr int N = Domain::ambient_dimension;
  const std::size_t target = nearest_vertex(domain, Vector<N>::Zero());
  const Wavy_metric<N> metric;
  return race(
      bench, name, domain, graph, target, OUM::Metric_weight<N>(metric),
      [&](const Vector<N>& p, const Vector<N>& step) {
        return std::sqrt(step.dot(metric(p) * step));
      },
      [&](const Vector<N>& p) { return metric.distance(p, domain.point(target)); });
}

/// Notes what a domain and a solution take, in time and memory.
template <class Mesh>
void note_overheads(Bench& bench, const std::string& where, const Mesh& mesh,
                    double solve_seconds) {
  bench.note("prepare / solve, " + where,
             bench.seconds({[&] { OUM::make_domain(mesh); }})[0] / solve_seconds);
  const double before = allocated_bytes();
  const auto domain = OUM::make_domain(mesh);
  constexpr int N = decltype(domain)::ambient_dimension;
  const auto solution = OUM::solve(domain, OUM::Isotropic_weight<N>(), OUM::to(domain.vertex(0)));
  bench.note("bytes a vertex beyond the CGAL mesh, " + where,
             (allocated_bytes() - before) /
                 static_cast<double>(solution.domain().number_of_vertices()));
}

#endif
