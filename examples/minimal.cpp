// Meshes an L-shaped room, and finds the quickest way through it for a vehicle that is twice as
// fast along x as along y.
#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_mesh_face_base_2.h>
#include <CGAL/Delaunay_mesh_size_criteria_2.h>
#include <CGAL/Delaunay_mesher_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Ordered_upwind.h>
#include <CGAL/Ordered_upwind/domains/Triangulation_2.h>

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
  const std::vector<Point> room{{0, 0}, {4, 0}, {4, 1}, {1, 1}, {1, 4}, {0, 4}};
  Mesh mesh;
  mesh.insert_constraint(room.begin(), room.end(), true);
  Mesher(mesh, {0.125, 0.1}).refine_mesh();

  const Point start(0.5, 3.5), door(3.5, 0.5);
  const auto domain = OUM::make_domain(mesh);
  const auto solution = OUM::solve(domain, OUM::Elliptic_weight_2(2, 1), OUM::to(door));
  const auto path = solution.path(start);

  // The best path is straight to the corner (1, 1), and straight from there.
  const double exact = std::hypot(0.5 / 2, 2.5) + std::hypot(2.5 / 2, 0.5);
  std::cout << "value " << solution.value(start) << ", path of " << path.points.size()
            << " points at cost " << path.cost << ", exact " << exact << '\n';
  return std::abs(path.cost - exact) < 1e-2 ? EXIT_SUCCESS : EXIT_FAILURE;
}
