// First arrivals in layered rock. Far from the shot, the wave that dives into the fast layer and
// runs along its top overtakes the direct one.
#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_mesh_face_base_2.h>
#include <CGAL/Delaunay_mesh_size_criteria_2.h>
#include <CGAL/Delaunay_mesher_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Ordered_upwind.h>
#include <CGAL/Ordered_upwind/domains/Triangulation_2.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <iostream>
#include <vector>

namespace OUM = CGAL::Ordered_upwind;
using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Point = Kernel::Point_2;
using Tds = CGAL::Triangulation_data_structure_2<CGAL::Triangulation_vertex_base_2<Kernel>,
                                                 CGAL::Delaunay_mesh_face_base_2<Kernel>>;
using Mesh = CGAL::Constrained_Delaunay_triangulation_2<Kernel, Tds>;
using Mesher = CGAL::Delaunay_mesher_2<Mesh, CGAL::Delaunay_mesh_size_criteria_2<Mesh>>;

int main() {
  const double depth = 100, slow = 1500, fast = 4000;
  const std::vector<Point> section{{0, 0},       {0, -depth},    {0, -200},
                                   {1000, -200}, {1000, -depth}, {1000, 0}};
  Mesh mesh;
  mesh.insert_constraint(section.begin(), section.end(), true);
  mesh.insert_constraint(Point(0, -depth), Point(1000, -depth)); // no face lies in both layers
  Mesher(mesh, {0.125, 10}).refine_mesh();

  const auto speed = [&](Mesh::Face_handle face) {
    return CGAL::centroid(mesh.triangle(face)).y() > -depth ? slow : fast;
  };
  const auto domain = OUM::make_domain(mesh);
  const auto times = OUM::solve(domain, OUM::Isotropic_weight_2(OUM::on_cells(domain, speed)),
                                OUM::from(Point(0, 0)));

  bool is_right = true;
  for (const double offset : {100, 200, 400, 800}) {
    const double head =
        offset / fast + 2 * depth * std::sqrt(1 / (slow * slow) - 1 / (fast * fast));
    const double exact = std::min(offset / slow, head), time = times.value(Point(offset, 0));
    std::cout << offset << " m: " << time << " s, exact " << exact << " s\n";
    is_right = is_right && std::abs(time / exact - 1) < 0.005;
  }
  return is_right ? EXIT_SUCCESS : EXIT_FAILURE;
}
