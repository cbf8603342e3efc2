#include "exact_answers.h"

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_mesh_face_base_2.h>
#include <CGAL/Delaunay_mesh_size_criteria_2.h>
#include <CGAL/Delaunay_mesher_2.h>
#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Ordered_upwind/domains/Triangulation_2.h>
#include <CGAL/Regular_triangulation_2.h>
#include <CGAL/Simple_cartesian.h>

// With these two, a triangulation is a face graph too. Its own adaptor must still be the one.
#include <CGAL/Ordered_upwind/domains/Face_graph.h>
#include <CGAL/boost/graph/graph_traits_Delaunay_triangulation_2.h>

#include <CGAL/Polygon_mesh_processing/locate.h>

#include <boost/property_map/property_map.hpp>

#include <map>

namespace planes {

using Point = CGAL::Epick::Point_2;
using Delaunay = CGAL::Delaunay_triangulation_2<CGAL::Epick>;
using Meshed = CGAL::Constrained_Delaunay_triangulation_2<
    CGAL::Epick,
    CGAL::Triangulation_data_structure_2<CGAL::Triangulation_vertex_base_2<CGAL::Epick>,
                                         CGAL::Delaunay_mesh_face_base_2<CGAL::Epick>>>;
const OUM::Isotropic_weight_2 unit_speed(1);

template <class Mesh>
Mesh unit_square(std::size_t steps, double jitter = 0.3) {
  Mesh mesh;
  for (const auto& point : cube_points_for<Mesh>(steps, jitter))
    mesh.insert(point);
  return mesh;
}

TEMPLATE_TEST_CASE("A 2D triangulation gives straight travel", "", Delaunay,
                   CGAL::Delaunay_triangulation_2<CGAL::Simple_cartesian<double>>,
                   CGAL::Constrained_Delaunay_triangulation_2<CGAL::Epeck>) {
  check_straight_travel(unit_square<TestType>(24));
}

TEST_CASE("A plain triangulation, with its slivers, gives straight travel") {
  check_straight_travel(unit_square<CGAL::Triangulation_2<CGAL::Epick>>(24));
}

TEST_CASE("A regular triangulation gives straight travel, without its hidden vertices") {
  using Mesh = CGAL::Regular_triangulation_2<CGAL::Epick>;
  Mesh mesh;
  Random random(3);
  for (const Point& point : cube_points_for<Mesh>(24))
    mesh.insert(Mesh::Weighted_point(point, random(0, 0.004)));
  REQUIRE(mesh.number_of_hidden_vertices() > 0);
  CHECK(OUM::make_domain(mesh).number_of_vertices() == mesh.number_of_vertices());
  check_straight_travel(mesh);
}

TEST_CASE("A triangulation takes and gives CGAL's face locations") {
  const auto mesh = unit_square<Delaunay>(4);
  const auto domain = OUM::make_domain(mesh);
  for (const Delaunay::Face_handle face : mesh.finite_face_handles()) {
    const std::pair location(face, std::array{0.125, 0.25, 0.625});
    const Point point = CGAL::Polygon_mesh_processing::construct_point(location, mesh);
    const auto own = *domain.locate(location);
    CHECK((domain.point(own) - OUM::to_vector<2>(point)).norm() < 1e-15);
    CHECK(domain.face_location(own.cell, own.coordinates) == location);
  }
}

TEMPLATE_TEST_CASE("Fields, exit costs and weights take the kernel's point", "", CGAL::Epick,
                   CGAL::Epeck) {
  using Own_point = typename TestType::Point_2;
  using Own_vector = typename TestType::Vector_2;
  const auto domain = OUM::make_domain(grid<2>(8, 0.2));
  const auto still = [](const Own_point& p, const Own_vector& u) { return 1 + p.y() + u.x() / 4; };
  const OUM::Drift_weight<2, decltype(still)> own(
      still, [](Own_point p) { return Own_vector(p.y() / 8, 0); });
  const OUM::Drift_weight plain(
      [](const Vector_2& p, const Vector_2& u) { return 1 + p.y() + u.x() / 4; },
      Vector_2(0.0625, 0));
  const auto here = *domain.locate({0.3, 0.5});
  CHECK(OUM::Solver(domain, own).weight(here, {1, 2}) ==
        Approx(OUM::Solver(domain, plain).weight(here, {1, 2})));

  OUM::Set set(domain);
  set.add_exterior([](const Own_point& p) { return p.x() > 0; },
                   [](const Own_point& p) { return Own_point(0, p.y()); },
                   [](const Own_point& p) { return p.y() * 3 / 5; });
  const OUM::Isotropic_weight_2 speed([](const Own_point& p) { return p.x() < 2 ? 1 : 0; });
  CHECK(OUM::solve(domain, speed, OUM::to(set)).value({0.25, 0.75}) == Approx(0.45 + 0.2));

  static_assert(!std::is_constructible_v<OUM::Field<3, double>, double (*)(Own_point)>);
}

TEST_CASE("Lazy exact coordinates are rounded from their exact values") {
  // The interval of this number is a millionth of it wide.
  const CGAL::Epeck::FT large(1e10), third = (large + CGAL::Epeck::FT(1) / 3) - large;
  CHECK(std::abs(OUM::to_vector<2>(CGAL::Epeck::Point_2(third, 0)).x() - 1.0 / 3) < 1e-15);
}

TEST_CASE("Results are read by iterator, at points and into a property map") {
  const auto mesh = unit_square<Delaunay>(8);
  OUM::Set set(OUM::make_domain(mesh));
  set.add_polyline(std::vector<Point>{{0, 0}, {0, 1}});
  const auto solution = OUM::solve(set.domain(), OUM::Isotropic_weight_2(2), OUM::to(set));

  std::map<Delaunay::Vertex_handle, double> values;
  solution.put_values(boost::make_assoc_property_map(values));
  CHECK(values.size() == mesh.number_of_vertices());
  for (auto vertex = mesh.finite_vertices_begin(); vertex != mesh.finite_vertices_end(); ++vertex) {
    CHECK(solution.value(vertex) == Approx(vertex->point().x() / 2).margin(1e-9));
    CHECK(values[vertex] == solution.value(vertex));
  }
  std::map<Delaunay::Vertex_handle, CGAL::Epick::Vector_2> directions;
  solution.put_characteristics(boost::make_assoc_property_map(directions));
  CHECK(directions.size() == mesh.number_of_vertices());
  for (const auto& [vertex, direction] : directions)
    CHECK((OUM::to_vector<2>(direction) - Vector_2(vertex->point().x() > 0 ? -1 : 0, 0)).norm() <
          1e-6);
  CHECK(solution.value(Point(0.77, 0.123)) == Approx(0.385));
  CHECK_FALSE(solution.is_reached(mesh.infinite_vertex()));
}

TEST_CASE("Mesh_2's marks give the domain, unless the user's predicate does") {
  const std::vector<Point> outline{{0, 0}, {4, 0}, {4, 4}, {0, 4}},
      hole{{1, 1}, {3, 1}, {3, 3}, {1, 3}}, seeds{{2, 2}};
  Meshed mesh;
  mesh.insert_constraint(outline.begin(), outline.end(), true);
  mesh.insert_constraint(hole.begin(), hole.end(), true);
  CHECK_THROWS_AS(OUM::make_domain(mesh), OUM::Mesh_error);

  CGAL::Delaunay_mesher_2<Meshed, CGAL::Delaunay_mesh_size_criteria_2<Meshed>> mesher(mesh,
                                                                                      {0.125, 0.1});
  mesher.set_seeds(seeds.begin(), seeds.end());
  mesher.refine_mesh();
  const Point start(0.5, 1.5), goal(3.5, 2);
  const auto around = OUM::solve(OUM::make_domain(mesh), unit_speed, OUM::to(goal));
  CHECK(around.value(start) == Approx(std::hypot(0.5, 0.5) + 2 + std::hypot(0.5, 1)).epsilon(2e-3));
  CHECK(around.path(Point(2, 2)).status == OUM::Path_status::outside);
  for (const auto& segment : around.path(start).segments)
    CHECK(segment.cell->is_in_domain());

  // CGAL may well locate a point of the hole's rim in a face of the hole.
  for (const Point& rim : {Point(3, 1.234), Point(3, 3), Point(3, 2.5)})
    CHECK(around.value(rim) == Approx(std::hypot(0.5, rim.y() - 2)).epsilon(5e-3));

  const auto everywhere = OUM::make_domain(mesh, {[](Meshed::Face_handle) { return true; }});
  CHECK(OUM::solve(everywhere, unit_speed, OUM::to(goal)).value(start) ==
        Approx(std::hypot(3, 0.5)).epsilon(2e-3));
}

TEST_CASE("Constrained edges are walls on request") {
  using Mesh = CGAL::Constrained_Delaunay_triangulation_2<CGAL::Epeck>;
  auto mesh = unit_square<Mesh>(32, 0);
  const Mesh::Point foot(0.5, 0), tip(0.5, 0.75), source(0.25, 0.25);
  mesh.insert_constraint(foot, tip);
  const Mesh::Vertex_handle on_wall = mesh.insert(Mesh::Point(0.5, 0.25));

  const auto open = OUM::solve(OUM::make_domain(mesh), unit_speed, OUM::from(source));
  CHECK(open.value({0.75, 0.25}) == Approx(0.5).epsilon(1e-7));

  OUM::Domain_options<Mesh> options;
  options.constraints_are_walls = true;
  const auto walled = OUM::solve(OUM::make_domain(mesh, options), unit_speed, OUM::from(source));
  const double to_tip = std::hypot(0.25, 0.5);
  CHECK(walled.value({0.75, 0.25}) == Approx(2 * to_tip).epsilon(2e-3));
  CHECK(walled.value({0.5 - 1e-9, 0.25}) == Approx(0.25).epsilon(1e-7));
  CHECK(walled.value({0.5 + 1e-9, 0.25}) == Approx(to_tip + 0.5).epsilon(2e-3));
  CHECK(walled.value(on_wall) == Approx(0.25).epsilon(1e-7));
}

TEST_CASE("A wall of one edge stays a wall when the mesh is refined") {
  using Mesh = CGAL::Constrained_Delaunay_triangulation_2<CGAL::Epeck>;
  auto mesh = unit_square<Mesh>(4, 0);
  mesh.insert_constraint(Mesh::Point(0.5, 0.25), Mesh::Point(0.5, 0.5));
  OUM::Domain_options<Mesh> options;
  options.constraints_are_walls = true;
  const auto coarse =
      OUM::solve(OUM::make_domain(mesh, options), unit_speed, OUM::from(Mesh::Point(0.4, 0.35)));
  const auto fine = OUM::refine(coarse, 1e-30, {2000}).solution;
  CHECK(fine.value({0.6, 0.35}) == Approx(2 * std::hypot(0.1, 0.1)).epsilon(2e-3));
  CHECK(fine.path({0.6, 0.35}).cost == Approx(2 * std::hypot(0.1, 0.1)).epsilon(1e-9));
}

TEST_CASE("A triangulation without faces is refused") {
  Delaunay mesh;
  for (const Point& point : {Point(0, 0), Point(1, 1), Point(2, 2)}) {
    CHECK_THROWS_AS(OUM::make_domain(mesh), OUM::Mesh_error);
    mesh.insert(point);
  }
  CHECK_THROWS_WITH(OUM::make_domain(mesh),
                    "the triangulation has no cell: its points span 1 of 2 dimensions");
}

} // namespace planes
