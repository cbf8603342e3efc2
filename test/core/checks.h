#ifndef OUM_TEST_CORE_CHECKS_H
#define OUM_TEST_CORE_CHECKS_H

#include "catch.h"
#include "meshes.h"

#include <CGAL/Ordered_upwind.h>

#include <cmath>
#include <limits>
#include <string>

constexpr double infinity = std::numeric_limits<double>::infinity();

struct Errors {
  double mean = 0, worst = 0;
  double deficit = 0; ///< the most by which a value is too low
};

/// Against `exact(point)` or `exact(point, vertex)`, wherever that is not NaN.
template <class Mesh, class Solution, class Exact>
Errors errors(const Mesh& mesh, const Solution& solution, const Exact& exact) {
  Errors result;
  double count = 0;
  for (std::size_t vertex = 0; vertex < mesh.points.size(); ++vertex) {
    double truth = 0;
    if constexpr (std::is_invocable_v<Exact, decltype(mesh.points[0]), std::size_t>)
      truth = exact(mesh.points[vertex], vertex);
    else
      truth = exact(mesh.points[vertex]);
    if (std::isnan(truth))
      continue;
    const double value = solution.value(vertex);
    const double error = value == truth ? 0 : std::isnan(value) ? infinity : value - truth;
    result.mean += std::abs(error);
    result.worst = std::max(result.worst, std::abs(error));
    result.deficit = std::max(result.deficit, -error);
    ++count;
  }
  REQUIRE(count > 0);
  result.mean /= count;
  return result;
}

/// Speed 1 along a slanted axis, and 1 / ratio across it.
template <int N>
struct Ellipse {
  Vector<N> axis = Vector<N>::LinSpaced(1, 0.45).normalized();
  double ratio;

  explicit Ellipse(double anisotropy) : ratio(anisotropy) {}

  OUM::Elliptic_weight<N> weight() const { return {1, 1 / ratio, axis}; }
  OUM::Matrix<N> metric() const {
    return ratio * ratio * OUM::Matrix<N>::Identity() +
           (1 - ratio * ratio) * axis * axis.transpose();
  }
  double operator()(const Vector<N>& step) const { return std::sqrt(step.dot(metric() * step)); }
};

/// The time to make good `step` at unit speed in a constant current.
template <int N>
double drift_time(const Vector<N>& step, const Vector<N>& drift) {
  const double along = step.dot(drift), slack = 1 - drift.squaredNorm();
  return (std::sqrt(along * along + slack * step.squaredNorm()) - along) / slack;
}

/// The message of the `Error` that `action` throws; empty if it throws none.
template <class Error, class Action>
std::string complaint(const Action& action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "";
}

inline bool mentions(const std::string& message, const std::string& part) {
  return message.find(part) != std::string::npos;
}

/// What is wrong with a path, judged from the mesh's own arrays; empty if nothing is. Each segment
/// lies in its cell, and each cell shares with the next the face that the path passes through. So
/// the path cannot have crossed a wall.
template <int K, int N, class Path>
std::string flaw(const OUM::Indexed_mesh<K, N>& mesh, const Path& path, double tolerance = 1e-7) {
  if (path.status != OUM::Path_status::arrived)
    return "it did not arrive";
  if (path.points.size() != path.segments.size() + 1 || path.costs.size() != path.points.size() ||
      path.costs.front() != 0 || !std::isfinite(path.cost + path.value + path.length))
    return "its numbers are incomplete";
  for (std::size_t i = 0; i < path.segments.size(); ++i) {
    const auto& segment = path.segments[i];
    Vector<N> source = Vector<N>::Zero(), target = source;
    bool is_joined = i == 0;
    for (std::size_t j = 0; j <= K; ++j) {
      const std::size_t vertex = mesh.cells[segment.cell][j];
      if (segment.source[j] < 0 || segment.target[j] < 0)
        return "it leaves a cell";
      source += segment.source[j] * mesh.points[vertex];
      target += segment.target[j] * mesh.points[vertex];
      if (i > 0 && segment.source[j] > 0) {
        const auto& before = mesh.cells[path.segments[i - 1].cell];
        is_joined |= std::count(before.begin(), before.end(), vertex) > 0;
      }
    }
    if (!is_joined)
      return "it jumps between cells";
    if ((source - path.points[i]).norm() > tolerance ||
        (target - path.points[i + 1]).norm() > tolerance)
      return "its points are not those of its segments";
    if (path.costs[i + 1] < path.costs[i])
      return "its cost falls";
    // Later on, a path may pass the same point on the other side of a slit.
    if (path.points[i] == path.points[i + 1])
      return "a point repeats";
  }
  return "";
}

#endif
