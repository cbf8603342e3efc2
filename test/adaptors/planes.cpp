#include "exact_answers.h"

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_mesh_face_base_2.h>
#include <CGAL/Delaunay_mesh_size_criteria_2.h>
#include <CGAL/Delaunay_mesher_2.h>
#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Ordered_upwind/domains/Triangulation_2.h>
#include <CGAL/Simple_cartesian.h>

// With these two, a triangulation is a face graph too. Its own adaptor must still be the one.
#include <CGAL/Ordered_upwind/domains/Face_graph.h>
#include <CGAL/boost/graph/graph_traits_Delaunay_triangulation_2.h>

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
Mesh unit_square(int steps, double jitter = 0.3) {
  Mesh mesh;
  for (const auto& point : cube_points_for<Mesh>(steps, jitter))
    mesh.insert(point);
  return mesh;
}

TEMPLATE_TEST_CASE("A 2D triangulation gives straight travel", "", Delaunay,
                   CGAL::Delaunay_triangulation_2<CGAL::Simple_cartesian<double>>,
                   CGAL::Constrained_Delaunay_triangulation_2<CGAL::Epeck>) {
  check_straight_travel(unit_square<TestType>(24), 2e-3);
}

TEST_CASE("A plain triangulation, with its slivers, gives straight travel") {
  check_straight_travel(unit_square<CGAL::Triangulation_2<CGAL::Epick>>(24), 2e-2);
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
  CHECK(open.value({0.75, 0.25}) == Approx(0.5).epsilon(1e-3));

  OUM::Domain_options<Mesh> options;
  options.constraints_are_walls = true;
  const auto walled = OUM::solve(OUM::make_domain(mesh, options), unit_speed, OUM::from(source));
  const double to_tip = std::hypot(0.25, 0.5);
  CHECK(walled.value({0.75, 0.25}) == Approx(2 * to_tip).epsilon(2e-3));
  CHECK(walled.value({0.5 - 1e-9, 0.25}) == Approx(0.25).epsilon(2e-3));
  CHECK(walled.value({0.5 + 1e-9, 0.25}) == Approx(to_tip + 0.5).epsilon(2e-3));
  CHECK(walled.value(on_wall) == Approx(0.25).epsilon(2e-3));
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
