#include "exact_answers.h"

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Heat_method_3/Surface_mesh_geodesic_distances_3.h>
#include <CGAL/Ordered_upwind/domains/Face_graph.h>
#include <CGAL/Ordered_upwind/domains/Triangulation_2.h>
#include <CGAL/Ordered_upwind/geodesic_distances.h>
#include <CGAL/Polygon_mesh_processing/locate.h>
#include <CGAL/Polyhedron_3.h>
#include <CGAL/Projection_traits_xy_3.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/boost/graph/Euler_operations.h>
#include <CGAL/boost/graph/generators.h>

#include <boost/property_map/function_property_map.hpp>

#include <map>

namespace surfaces {

namespace PMP = CGAL::Polygon_mesh_processing;
using Point = CGAL::Epick::Point_3;
using Surface_mesh = CGAL::Surface_mesh<Point>;
using Vertex = Surface_mesh::Vertex_index;
constexpr unsigned side = 33;
const OUM::Isotropic_weight_3 unit_speed(1);

// A unit square, folded at a right angle along its middle.
Point on_fold(double s, double t) {
  return {std::min(s, 0.5), t, std::max(s - 0.5, 0.0)};
}

double unfolded_distance(const OUM::Vector_3& x) {
  return std::hypot(x.x() + x.z(), x.y());
}

template <class Mesh>
Mesh folded_square(bool of_triangles = true) {
  Mesh mesh;
  const auto point = [](unsigned i, unsigned j) { return on_fold(i / 32.0, j / 32.0); };
  CGAL::make_grid(side - 1, side - 1, mesh, point, of_triangles);
  return mesh;
}

TEMPLATE_TEST_CASE("A face graph unfolds across its crease", "", Surface_mesh,
                   CGAL::Polyhedron_3<CGAL::Epick>) {
  const auto mesh = folded_square<TestType>();
  const auto source = *vertices(mesh).begin();
  const auto solution = OUM::solve(OUM::make_domain(mesh), unit_speed, OUM::from(source));
  CHECK(largest_error(solution, unfolded_distance) < 1e-7);

  // Coordinates follow the order of vertices_around_face().
  const auto path = solution.path(on_fold(0.9, 0.71));
  CHECK(path.length == Approx(std::hypot(0.9, 0.71)).epsilon(1e-7));
  for (std::size_t k = 0; k < path.segments.size(); ++k) {
    OUM::Vector_3 start = OUM::Vector_3::Zero();
    std::size_t i = 0;
    for (const auto corner : vertices_around_face(halfedge(path.segments[k].cell, mesh), mesh))
      start +=
          path.segments[k].source[i++] * OUM::to_vector<3>(get(CGAL::vertex_point, mesh, corner));
    CHECK((start - path.points[k]).norm() < 1e-13);
  }

  std::map<std::remove_const_t<decltype(source)>, double> distances;
  OUM::estimate_geodesic_distances(mesh, boost::make_assoc_property_map(distances), source);
  REQUIRE(distances.size() == std::size_t{side} * side);
  for (const auto& [vertex, distance] : distances)
    CHECK(distance == solution.value(vertex));

  const auto quadrangles = folded_square<TestType>(false);
  CHECK_THROWS_AS(OUM::make_domain(quadrangles), OUM::Mesh_error);
}

TEMPLATE_TEST_CASE("CGAL's face locations go in and come out in CGAL's order", "", Surface_mesh,
                   CGAL::Polyhedron_3<CGAL::Epick>) {
  const auto mesh = folded_square<TestType>();
  const auto domain = OUM::make_domain(mesh);
  const Point source = on_fold(0.11, 0.205), end = on_fold(0.9, 0.71);
  const auto solution = OUM::solve(domain, unit_speed, OUM::from(PMP::locate(source, mesh)));
  const auto path = solution.path(PMP::locate(end, mesh));
  REQUIRE(path.status == OUM::Path_status::arrived);
  CHECK((path.points.front() - OUM::to_vector<3>(source)).norm() < 1e-13);
  CHECK((path.points.back() - OUM::to_vector<3>(end)).norm() < 1e-13);
  for (std::size_t k = 0; k < path.segments.size(); ++k) {
    const auto location = domain.face_location(path.segments[k].cell, path.segments[k].source);
    CHECK((OUM::to_vector<3>(PMP::construct_point(location, mesh)) - path.points[k]).norm() <
          1e-13);
  }

  const auto face = *faces(mesh).begin();
  CHECK(solution.value(std::pair(face, std::array{1.0, -1e-17, 0.0})) ==
        solution.value(CGAL::source(halfedge(face, mesh), mesh)));
  CHECK_THROWS_WITH(solution.value(std::pair(face, std::array{1.0, 0.5, -0.5})),
                    "the coordinates (1, 0.5, -0.5) of a face location are not barycentric");

  const auto rest = OUM::make_domain(mesh, {[&](const auto& other) { return other != face; }});
  const std::pair outside(face, std::array{0.25, 0.25, 0.5});
  CHECK_FALSE(rest.locate(outside));
  CHECK_THROWS_WITH(OUM::Set(rest).add_point(outside),
                    "the face location's face is outside the domain");
}

TEMPLATE_TEST_CASE("The heat method's tags are taken, and change nothing", "",
                   CGAL::Heat_method_3::Direct, CGAL::Heat_method_3::Intrinsic_Delaunay) {
  auto mesh = folded_square<Surface_mesh>();
  const auto distances = mesh.template add_property_map<Vertex, double>("v:distance").first;
  const Vertex far_corner(side * side - 1);
  OUM::estimate_geodesic_distances(mesh, distances, Vertex(0), TestType());
  CHECK(distances[far_corner] == Approx(std::sqrt(2)).epsilon(1e-7));
  OUM::estimate_geodesic_distances(mesh, distances, std::vector{Vertex(0), Vertex(side - 1)},
                                   TestType());
  CHECK(distances[far_corner] == Approx(1).epsilon(1e-7));
}

TEST_CASE("The removed elements of a Surface_mesh are no part of it") {
  auto mesh = folded_square<Surface_mesh>();
  for (const auto face : mesh.faces()) {
    OUM::Vector_3 centre = OUM::Vector_3::Zero();
    for (const Vertex corner : vertices_around_face(mesh.halfedge(face), mesh))
      centre += OUM::to_vector<3>(mesh.point(corner)) / 3;
    if (centre.x() > 0.25 && centre.z() < 0.25 && centre.y() < 0.75)
      CGAL::Euler::remove_face(mesh.halfedge(face), mesh);
  }
  REQUIRE(mesh.number_of_removed_vertices() > 0);

  const auto domain = OUM::make_domain(mesh);
  CHECK(domain.number_of_vertices() == mesh.number_of_vertices());
  CHECK(domain.number_of_cells() == mesh.number_of_faces());
  const auto distances = mesh.add_property_map<Vertex, double>("v:distance", -1).first;
  OUM::solve(domain, unit_speed, OUM::from(Vertex(0))).put_values(distances);
  CHECK(distances[Vertex(side - 1)] == Approx(0.5 + 2 * std::hypot(0.25, 0.75)).epsilon(2e-3));
  CHECK(distances[Vertex(side / 2)] == -1);
}

TEST_CASE("A vertex_point_map replaces the mesh's points") {
  auto mesh = folded_square<Surface_mesh>();
  const auto stretched = boost::make_function_property_map<Vertex>(
      [&](Vertex vertex) { return CGAL::ORIGIN + 3 * (mesh.point(vertex) - CGAL::ORIGIN); });
  const auto parameters = CGAL::parameters::vertex_point_map(stretched);
  const Vertex far_corner(side * side - 1);

  const auto domain = OUM::make_domain(mesh, parameters);
  CHECK(OUM::solve(domain, unit_speed, OUM::to(Vertex(0))).value(far_corner) ==
        Approx(3 * std::sqrt(2)).epsilon(1e-7));
  const auto is_first = [](Surface_mesh::Face_index face) { return face.idx() == 0; };
  CHECK(OUM::make_domain(mesh, parameters, {is_first}).number_of_cells() == 1);

  const auto distances = mesh.add_property_map<Vertex, double>("v:distance").first;
  OUM::estimate_geodesic_distances(mesh, distances, Vertex(0), parameters);
  CHECK(distances[far_corner] == Approx(3 * std::sqrt(2)).epsilon(1e-7));
}

TEST_CASE("Geodesic distances are to the nearest source, and infinite without one") {
  auto mesh = folded_square<Surface_mesh>();
  const Vertex apart = mesh.target(CGAL::make_triangle(Point(5, 0, 0), {6, 0, 0}, {5, 1, 0}, mesh));
  const auto distances = mesh.add_property_map<Vertex, double>("v:distance").first;
  OUM::estimate_geodesic_distances(mesh, distances, std::vector{Vertex(0), Vertex(side - 1)});
  CHECK(distances[Vertex(side * side - 1)] == Approx(1).epsilon(1e-7));
  CHECK(distances[Vertex(side / 2)] == Approx(0.5).epsilon(1e-7));
  CHECK(std::isinf(distances[apart]));
  CHECK_THROWS_AS(OUM::estimate_geodesic_distances(mesh, distances, std::vector<Vertex>()),
                  OUM::Set_error);
}

TEST_CASE("A terrain is a surface in space") {
  using Terrain = CGAL::Delaunay_triangulation_2<CGAL::Projection_traits_xy_3<CGAL::Epick>>;
  Terrain terrain;
  for (const OUM::Vector_2& x : grid<2>(24, 0.3).points)
    terrain.insert(Point(x.x(), x.y(), 0.75 * x.x()));

  // Inside a face, on the outline, and at a corner.
  for (const OUM::Vector_2& x : {OUM::Vector_2(0.4, 0.7), {1, 0.123}, {1, 1}})
    CHECK((OUM::point_on_terrain(terrain, x.x(), x.y()) - OUM::Vector_3(x.x(), x.y(), 0.75 * x.x()))
              .norm() < 1e-15);
  CHECK_THROWS_WITH(OUM::point_on_terrain(terrain, 2, 0),
                    "the point (2, 0) is outside the terrain");
  CHECK_THROWS_AS(OUM::point_on_terrain(terrain, NAN, 0), OUM::Set_error);

  const auto domain = OUM::make_domain(terrain);
  CHECK(largest_error(OUM::solve(domain, unit_speed, OUM::to(Point(0, 0, 0))),
                      [](const OUM::Vector_3& x) { return x.norm(); }) < 1e-7);

  // The sine of the incline is 0.6, and a unit of x is 1.25 long.
  const OUM::Solver solver(domain, OUM::Slope_weight(5, -0.5, 1));
  const auto low = OUM::point_on_terrain(terrain, 0.1, 0.5);
  const auto high = OUM::point_on_terrain(terrain, 0.9, 0.5);
  CHECK(solver.solve(OUM::to(high)).value(low) == Approx(4).epsilon(3e-3));
  CHECK(solver.solve(OUM::from(high)).value(low) == Approx(0.7).epsilon(1e-2));
}

} // namespace surfaces
