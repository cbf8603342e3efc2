// Activation spreads through a shell of muscle, three times as fast along its fibres as across.
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Labeled_mesh_domain_3.h>
#include <CGAL/Mesh_complex_3_in_triangulation_3.h>
#include <CGAL/Mesh_criteria_3.h>
#include <CGAL/Mesh_triangulation_3.h>
#include <CGAL/Ordered_upwind.h>
#include <CGAL/Ordered_upwind/domains/Mesh_complex_3.h>
#include <CGAL/Ordered_upwind/isolines.h>
#include <CGAL/make_mesh_3.h>

#include <cmath>
#include <cstdlib>
#include <iostream>

namespace OUM = CGAL::Ordered_upwind;
using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Point = Kernel::Point_3;
using Shape = CGAL::Labeled_mesh_domain_3<Kernel>;
using Triangulation = CGAL::Mesh_triangulation_3<Shape>::type;
using Mesh = CGAL::Mesh_complex_3_in_triangulation_3<Triangulation>;

// Negative between the radii 7 and 10.
double shell(const Point& p) {
  return std::abs(std::hypot(p.x(), p.y(), p.z()) - 8.5) - 1.5;
}

int main() {
  namespace parameters = CGAL::parameters;
  // Mesh_3 looks for the surface from the centre of this sphere, so that lies inside the shell.
  const Kernel::Sphere_3 bound(Point(8.5, 0, 0), 20 * 20);
  const CGAL::Mesh_criteria_3<Triangulation> criteria(
      parameters::facet_angle = 25, parameters::facet_size = 0.8, parameters::cell_size = 0.8,
      parameters::cell_radius_edge_ratio = 3);
  const Mesh mesh =
      CGAL::make_mesh_3<Mesh>(Shape::create_implicit_mesh_domain(shell, bound), criteria,
                              parameters::no_perturb(), parameters::no_exude());

  // The fibres wind around the z axis.
  const auto fibre = [](const OUM::Vector_3& p) { return OUM::Vector_3(-p.y(), p.x(), 0); };
  const auto times = OUM::solve(OUM::make_domain(mesh), OUM::Elliptic_weight_3(0.6, 0.2, fibre),
                                OUM::from(Point(7.05, 0, 0)));

  // The far side is reached along the equator of the inner wall.
  const double far_side = times.value(Point(-7.05, 0, 0)), exact = CGAL_PI * 7 / 0.6;
  const OUM::Level_surface front = OUM::level_surface(times, 20);
  std::cout << mesh.number_of_cells_in_complex() << " cells; the front at time 20 has "
            << front.triangles.size() << " triangles\n"
            << "far side at " << far_side << ", on the smooth shell about " << exact << '\n';
  return std::abs(far_side / exact - 1) < 0.03 ? EXIT_SUCCESS : EXIT_FAILURE;
}
