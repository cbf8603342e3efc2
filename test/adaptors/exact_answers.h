#ifndef OUM_TEST_ADAPTORS_EXACT_ANSWERS_H
#define OUM_TEST_ADAPTORS_EXACT_ANSWERS_H

#include "catch.h"

#include <CGAL/Ordered_upwind.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <random>
#include <vector>

namespace OUM = CGAL::Ordered_upwind;

/// A grid on the unit cube whose inner coordinates are moved by up to `jitter` steps.
template <int N>
std::vector<OUM::Vector<N>> cube_points(int steps, double jitter) {
  std::mt19937 random(7);
  std::vector<OUM::Vector<N>> points(static_cast<std::size_t>(std::pow(steps + 1, N)));
  int number = 0;
  for (OUM::Vector<N>& point : points)
    for (int i = 0, rest = number++; i < N; ++i, rest /= steps + 1) {
      const int step = rest % (steps + 1);
      const double shift = static_cast<double>(random()) * 0x1p-31 - 1;
      point[i] = (step + (step % steps == 0 ? 0 : jitter * shift)) / steps;
    }
  return points;
}

/// The same, as a mesh's own points.
template <class Mesh>
auto cube_points_for(int steps, double jitter = 0.3) {
  using Traits = OUM::Domain_traits<Mesh>;
  std::vector<typename Traits::Point> points;
  for (const auto& point : cube_points<Traits::ambient_dimension>(steps, jitter))
    points.push_back(Traits::make_point(point));
  return points;
}

/// Over all vertices, which it asks for by their handles.
template <class Solution, class Exact>
double largest_error(const Solution& solution, Exact exact) {
  const auto& domain = solution.domain();
  double largest = 0;
  for (std::size_t i = 0; i < domain.number_of_vertices(); ++i) {
    const double error = std::abs(solution.value(domain.vertex(i)) - exact(domain.point(i)));
    largest = error <= largest ? largest : error;
  }
  return largest;
}

/// Travel in a convex mesh of the unit cube, twice as fast along x, is straight.
template <class Mesh>
void check_straight_travel(const Mesh& mesh, double tolerance) {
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

  // The cells and the coordinates of a path are the mesh's own.
  const auto path = solution.path(own_start);
  REQUIRE(path.status == OUM::Path_status::arrived);
  CHECK(path.cost >= exact(start) - 1e-12);
  CHECK(path.cost < exact(start) + tolerance);
  REQUIRE(path.segments.size() + 1 == path.points.size());
  for (std::size_t k = 0; k < path.segments.size(); ++k) {
    Vector end = Vector::Zero();
    for (int i = 0; i <= N; ++i)
      end += path.segments[k].target[static_cast<std::size_t>(i)] *
             OUM::to_vector<N>(path.segments[k].cell->vertex(i)->point());
    CHECK((end - path.points[k + 1]).norm() < 1e-13);
  }
}

#endif
