#ifndef OUM_TEST_PROBLEM_PROBLEMS_H
#define OUM_TEST_PROBLEM_PROBLEMS_H

#include "catch.h"
#include "grids.h"
#include "problem/Problem.h"

#include <cmath>

namespace oum::test {

inline Cost with_speed(const Field& speed) {
  Cost cost;
  cost.speed = speed;
  return cost;
}

inline Problem to_origin(const Mesh& mesh, const Cost& cost = {}) {
  return {mesh, cost, Sense::to, Set().add_point({0, 0, 0})};
}

/// From the side y = -1 of a grid.
inline Problem from_south(const Mesh& mesh, const Cost& cost) {
  return {mesh, cost, Sense::from, Set().add_where(Field::expression("y==-1"))};
}

/// Over all vertices; NaN if a value is, so that no bound holds.
inline double largest_error(const Result& result, const Function& exact) {
  const std::vector<double> values = result.values();
  double largest = 0;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const double error = std::abs(values[i] - exact(result.mesh().data().points[i]));
    if (std::isnan(error))
      return error;
    largest = std::max(largest, error);
  }
  return largest;
}

} // namespace oum::test

#endif
