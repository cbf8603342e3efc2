// A boat among islands in a current. Going and coming back are different problems.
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
  const std::vector<std::vector<Point>> shores{{{0, 0}, {1000, 0}, {1000, 600}, {0, 600}},
                                               {{250, 200}, {400, 120}, {430, 330}, {300, 380}},
                                               {{600, 300}, {760, 260}, {700, 480}}};
  const std::vector<Point> on_islands{{350, 250}, {690, 350}};
  Mesh mesh;
  for (const auto& shore : shores)
    mesh.insert_constraint(shore.begin(), shore.end(), true);
  Mesher mesher(mesh, {0.125, 15});
  mesher.set_seeds(on_islands.begin(), on_islands.end());
  mesher.refine_mesh();

  // The boat makes 2 m/s. The stream runs east, at 1.5 m/s in the middle and at 0 along the banks.
  const auto stream = [](const OUM::Vector_2& p) {
    return OUM::Vector_2(1.5 * std::sin(CGAL_PI * p.y() / 600), 0);
  };
  const OUM::Solver solver(OUM::make_domain(mesh),
                           OUM::Drift_weight(OUM::Isotropic_weight_2(2), stream));

  const Point harbour(50, 300), buoy(950, 350);
  const auto out = solver.solve(OUM::from(harbour)).path(buoy);
  const auto home = solver.solve(OUM::to(harbour)).path(buoy);
  std::cout << "out: " << out.length << " m in " << out.cost << " s\n"
            << "home: " << home.length << " m in " << home.cost << " s\n";

  // The way home is also the way from the buoy.
  const double again = solver.solve(OUM::from(buoy)).value(harbour);
  return out.cost < home.cost && std::abs(again / home.cost - 1) < 0.01 ? EXIT_SUCCESS
                                                                        : EXIT_FAILURE;
}
