#include "catch.h"
#include "meshes.h"

#include <CGAL/Ordered_upwind.h>
#include <CGAL/Ordered_upwind/isolines.h>

#include <Eigen/Geometry>

#include <set>
#include <utility>
#include <vector>

namespace levels {

template <class Line>
double length(const Line& line) {
  double sum = 0;
  for (std::size_t i = 1; i < line.size(); ++i) {
    CHECK(line[i] != line[i - 1]);
    sum += (line[i] - line[i - 1]).norm();
  }
  return sum;
}

template <class Domain>
auto distance_from(const Domain& domain, const std::vector<typename Domain::Point>& sources,
                   double limit = INFINITY) {
  OUM::Set<Domain> set(domain);
  set.add_points(sources);
  OUM::Stop<Domain> stop;
  stop.max_value = limit;
  return OUM::Solver(domain, OUM::Isotropic_weight<Domain::ambient_dimension>(1))
      .solve(OUM::from(set), stop);
}

TEST_CASE("Isolines around points are closed circles, and arcs where they meet the boundary") {
  const auto domain = OUM::make_domain(grid<2>(64));
  const auto solution = distance_from(domain, {{0.6, 0.6}, {0, 0}});
  const auto lines = OUM::isolines(solution, 0.3);
  REQUIRE(lines.size() == 2);
  for (const auto& line : lines) {
    const bool is_closed = line.front() == line.back();
    CHECK(length(line) == Approx((is_closed ? 2 : 0.5) * pi * 0.3).epsilon(1e-3));
    for (const OUM::Vector_2& point : line)
      CHECK((point - OUM::Vector_2::Constant(is_closed ? 0.6 : 0)).norm() ==
            Approx(0.3).epsilon(2e-3));
  }
  CHECK(OUM::isolines(solution, -1).empty());
  CHECK(OUM::isolines(solution, INFINITY).empty());
  CHECK_THROWS_AS(OUM::isolines(solution, NAN), OUM::Option_error);
}

TEST_CASE("An isoline through vertices and along edges is drawn once") {
  const auto domain = OUM::make_domain(grid<2>(8));
  OUM::Set set(domain);
  set.add_polyline(std::vector<OUM::Vector_2>{{0.5, 0}, {0.5, 1}});
  const auto lines = OUM::isolines(OUM::solve(domain, OUM::Isotropic_weight_2(1), OUM::to(set)), 0);
  REQUIRE(lines.size() == 1);
  CHECK(lines[0].size() == 9);
  CHECK(length(lines[0]) == Approx(1));
}

TEST_CASE("Isolines skip the cells that were not reached") {
  const auto halves =
      part_of(grid<2>(32), [](const auto& x) { return std::abs(x[0] - 0.5) > 0.0625; });
  const auto lines = OUM::isolines(distance_from(halves, {{0, 0}}), 0.875);
  REQUIRE(lines.size() == 1);
  CHECK(length(lines[0]) == Approx(0.875 * pi / 6).epsilon(2e-3));
  CHECK(OUM::isolines(distance_from(halves, {{0, 0}}, 0.3), 0.31).empty());
}

TEST_CASE("An isoline on a surface follows it over a crease") {
  auto mesh = grid<2, 3>(64);
  for (OUM::Vector_3& x : mesh.points)
    x = {std::min(x.x(), 0.5), x.y(), std::max(x.x() - 0.5, 0.0)};
  const auto lines = OUM::isolines(distance_from(OUM::make_domain(mesh), {{0.4, 0.5, 0}}), 0.3);
  REQUIRE(lines.size() == 1);
  CHECK(length(lines[0]) == Approx(2 * pi * 0.3).epsilon(2e-3));
}

TEST_CASE("A level surface around a point is a closed sphere that faces outwards") {
  const auto solution = distance_from(OUM::make_domain(grid<3>(16)), {{0.5, 0.5, 0.5}});
  // The second level passes exactly through a vertex.
  for (const double radius : {0.4, solution.value({0.875, 0.5, 0.5})}) {
    const auto [points, triangles] = OUM::level_surface(solution, radius);
    std::set<std::pair<std::size_t, std::size_t>> halfedges;
    double volume = 0;
    for (const auto& [a, b, c] : triangles) {
      volume += points[a].cross(points[b]).dot(points[c]) / 6;
      halfedges.insert({{a, b}, {b, c}, {c, a}});
    }
    CHECK(volume == Approx(4 * pi / 3 * std::pow(radius, 3)).epsilon(0.03));
    CHECK(halfedges.size() == 3 * triangles.size());
    CHECK(std::all_of(halfedges.begin(), halfedges.end(), [&](const auto& halfedge) {
      return halfedges.count({halfedge.second, halfedge.first}) == 1;
    }));
    CHECK(points.size() + triangles.size() == halfedges.size() / 2 + 2);
  }
}

} // namespace levels
