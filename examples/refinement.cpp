// Estimates the error on a coarse mesh, and then solves to a tolerance.
#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Ordered_upwind.h>
#include <CGAL/Ordered_upwind/domains/Triangulation_2.h>

#include <cmath>
#include <cstdlib>
#include <iostream>

namespace OUM = CGAL::Ordered_upwind;
using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Point = Kernel::Point_2;
using Mesh = CGAL::Delaunay_triangulation_2<Kernel>;

int main() {
  Mesh mesh;
  for (int i = 0; i <= 8; ++i)
    for (int j = 0; j <= 4; ++j)
      mesh.insert(Point(i, j));

  const OUM::Isotropic_weight_2 weight([](const OUM::Vector_2& p) { return 1 + p.y(); });
  const Point start(0, 0), goal(7, 0);
  const auto coarse = OUM::solve(OUM::make_domain(mesh), weight, OUM::to(goal));
  std::cout << "value " << coarse.value(start) << ", with errors of up to about "
            << OUM::estimate_error(coarse).max() << '\n';

  OUM::Refinement_options<OUM::Domain<Mesh>> options;
  options.on_round = [](const OUM::Refinement_round& round) {
    std::cout << round.vertices << " vertices: error " << round.error << '\n';
  };
  const auto fine = OUM::refine(coarse, 1e-4, options);

  // This is the hyperbolic half-plane, in which the best path is an arc of a circle.
  const double value = fine.solution.value(start), exact = std::acosh(1 + 7.0 * 7.0 / 2);
  std::cout << "value " << value << ", exact " << exact << '\n';
  return fine.is_within_tolerance && std::abs(value / exact - 1) < 1e-4 ? EXIT_SUCCESS
                                                                        : EXIT_FAILURE;
}
