#include "exact_answers.h"

#include <CGAL/Delaunay_triangulation.h>
#include <CGAL/Delaunay_triangulation_3.h>
#include <CGAL/Epick_d.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Labeled_mesh_domain_3.h>
#include <CGAL/Mesh_complex_3_in_triangulation_3.h>
#include <CGAL/Mesh_triangulation_3.h>
#include <CGAL/Ordered_upwind/domains/Mesh_complex_3.h>
#include <CGAL/Ordered_upwind/domains/Triangulation_3.h>
#include <CGAL/Ordered_upwind/domains/Triangulation_d.h>
#include <CGAL/Regular_triangulation_3.h>

#include <map>

namespace volumes {

using Point = CGAL::Epick::Point_3;
using Delaunay = CGAL::Delaunay_triangulation_3<CGAL::Epick>;

TEST_CASE("A 3D triangulation gives straight travel, Delaunay or not") {
  const auto points = cube_points_for<Delaunay>(10);
  const Delaunay mesh(points.begin(), points.end());
  check_straight_travel(mesh);

  CGAL::Triangulation_3<CGAL::Epick, Delaunay::Triangulation_data_structure> plain = mesh;
  for (const OUM::Vector_3& x : grid<3>(4, 0.4).points)
    plain.insert(Point(0.01 + 0.98 * x.x(), 0.02 + 0.97 * x.y(), 0.03 + 0.93 * x.z()));
  check_straight_travel(plain);
}

TEST_CASE("A regular 3D triangulation gives straight travel") {
  using Mesh = CGAL::Regular_triangulation_3<CGAL::Epick>;
  Mesh mesh;
  Random random(3);
  const auto points = cube_points_for<Mesh>(8);
  for (const Point& point : points)
    mesh.insert(Mesh::Weighted_point(point, random(0, 0.03)));
  REQUIRE(mesh.number_of_vertices() < points.size());
  check_straight_travel(mesh);
}

TEST_CASE("A flat 3D triangulation is refused") {
  const std::vector<Point> points{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {1, 1, 0}};
  const Delaunay mesh(points.begin(), points.end());
  CHECK_THROWS_AS(OUM::make_domain(mesh), OUM::Mesh_error);
}

// The complex is filled in here so that its layers are exact. examples/fibres.cpp runs the mesher.
TEST_CASE("The subdomains of a Mesh_3 complex are materials") {
  using Triangulation = CGAL::Mesh_triangulation_3<CGAL::Labeled_mesh_domain_3<CGAL::Epick>>::type;
  using Complex = CGAL::Mesh_complex_3_in_triangulation_3<Triangulation>;
  Complex complex;
  Triangulation& triangulation = complex.triangulation();
  for (const Point& point : cube_points_for<Complex>(24, 0))
    triangulation.insert(Triangulation::Weighted_point(point));
  for (const Complex::Cell_handle cell : triangulation.finite_cell_handles()) {
    double height = 0;
    for (int i = 0; i < 4; ++i)
      height += cell->vertex(i)->point().z() / 4;
    if (height < 0.75)
      complex.add_to_complex(cell, height < 0.5 ? 1 : 7);
  }

  const auto domain = OUM::make_domain(complex);
  CHECK(domain.number_of_cells() == complex.number_of_cells_in_complex());
  CHECK_THROWS_WITH(OUM::on_subdomains(domain, std::map<int, double>{{1, 3}}),
                    "no material is given for subdomain 7");

  // Snell's law holds for the ray that leaves at a sine of 0.6 and goes on at 0.8.
  const OUM::Isotropic_weight_3 weight(
      OUM::on_subdomains(domain, std::map<int, double>{{1, 3}, {7, 4}}));
  const Point source(0.25, 0.5, 0.5 - 1.0 / 3), end(0.25 + 0.25 + 1.0 / 3, 0.5, 0.75);
  const auto solution = OUM::solve(domain, weight, OUM::from(source));
  CHECK(solution.value(end) == Approx(5.0 / 12 / 3 + 5.0 / 12 / 4).epsilon(1e-2));
  CHECK(solution.path(Point(0.5, 0.5, 0.9)).status == OUM::Path_status::outside);

  for (const Complex::Facet& facet : triangulation.finite_facets())
    if (facet.first->subdomain_index() + facet.first->neighbor(facet.second)->subdomain_index() ==
        8)
      complex.add_to_complex(facet, Complex::Surface_patch_index(1, 7));
  const auto parted = OUM::make_domain(complex, {{}, true});
  CHECK(OUM::solve(parted, OUM::Isotropic_weight_3(1), OUM::from(source)).path(end).status ==
        OUM::Path_status::unreachable);
}

TEST_CASE("A 4D triangulation gives straight travel") {
  using Mesh = CGAL::Delaunay_triangulation<CGAL::Epick_d<CGAL::Dimension_tag<4>>>;
  Mesh mesh(4);
  const auto points = cube_points_for<Mesh>(4);
  const Mesh::Vertex_handle origin = mesh.insert(points.front());
  CHECK_THROWS_AS(OUM::make_domain(mesh), OUM::Mesh_error);
  mesh.insert(points.begin(), points.end());
  check_straight_travel(mesh);

  const auto solution =
      OUM::solve(OUM::make_domain(mesh), OUM::Isotropic_weight<4>(1), OUM::from(origin));
  CHECK(solution.value(points.back()) == Approx(2).epsilon(1e-7));
}

} // namespace volumes
