#ifndef OUM_TEST_ADAPTORS_EXACT_ANSWERS_H
#define OUM_TEST_ADAPTORS_EXACT_ANSWERS_H

#include "catch.h"
#include "meshes.h"

#include <CGAL/Ordered_upwind.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <iterator>
#include <vector>

/// The points of a `grid()`, in a mesh's own type.
template <class Mesh>
auto cube_points_for(std::size_t steps, double jitter = 0.3) {
  using Traits = OUM::Domain_traits<Mesh>;
  std::vector<typename Traits::Point> points;
  for (const auto& point : grid<Traits::ambient_dimension>(steps, jitter).points)
    points.push_back(Traits::make_point(point));
  return points;
}

/// Over all vertices, which it asks for by their handles. NaN if any error is, so that no bound
/// holds.
template <class Solution, class Exact>
double largest_error(const Solution& solution, Exact exact) {
  const auto& domain = solution.domain();
  double largest = 0;
  for (std::size_t i = 0; i < domain.number_of_vertices(); ++i) {
    const double error = std::abs(solution.value(domain.vertex(i)) - exact(domain.point(i)));
    if (std::isnan(error))
      return error;
    largest = std::max(largest, error);
  }
  return largest;
}

/// Travel in a convex mesh of the unit cube, twice as fast along x, is straight. A constant
/// weight is solved to rounding, whatever the shape of the cells.
template <class Mesh>
void check_straight_travel(const Mesh& mesh) {
  constexpr double tolerance = 1e-7;
  constexpr int N = OUM::Domain_traits<Mesh>::ambient_dimension;
  using Vector = OUM::Vector<N>;
  const Vector target = Vector::LinSpaced(0.31, 0.57), start = Vector::LinSpaced(0.93, 0.11);
  const auto exact = [&](Vector x) {
    x -= target;
    x[0] /= 2;
    return x.norm();
  };
  const auto domain = OUM::make_domain(mesh);
  const auto solution = OUM::solve(domain, OUM::Elliptic_weight<N>(2, 1), OUM::to(target));
  CHECK(largest_error(solution, exact) < tolerance);

  const auto own_start = OUM::Domain_traits<Mesh>::make_point(start);
  const auto location = domain.locate(own_start);
  REQUIRE(location);
  CHECK((domain.point(*location) - start).norm() < 1e-14);
  CHECK_FALSE(domain.locate(Vector::Constant(1.01).eval()));
  CHECK(domain.locate(Vector::Ones().eval()));

  const OUM::Field<N, double> last(
      [](const typename OUM::Domain_traits<Mesh>::Point& p) { return p[N - 1]; });
  CHECK(last({start, Vector::Zero(), 0, {}, {}}) == start[N - 1]);

  // The cells and the coordinates of a path are the mesh's own.
  const auto path = solution.path(own_start);
  REQUIRE(path.status == OUM::Path_status::arrived);
  CHECK(path.cost >= exact(start) - 1e-12);
  CHECK(path.cost < exact(start) + tolerance);
  REQUIRE(path.segments.size() + 1 == path.points.size());
  std::vector<typename OUM::Domain_traits<Mesh>::Point> own_points;
  path.write_points(std::back_inserter(own_points));
  REQUIRE(own_points.size() == path.points.size());
  for (std::size_t k = 0; k < path.segments.size(); ++k) {
    CHECK(OUM::to_vector<N>(own_points[k + 1]) == path.points[k + 1]);
    Vector end = Vector::Zero();
    for (int i = 0; i <= N; ++i)
      end += path.segments[k].target[static_cast<std::size_t>(i)] *
             OUM::to_vector<N>(path.segments[k].cell->vertex(i)->point());
    CHECK((end - path.points[k + 1]).norm() < 1e-13);
  }
}

#endif
