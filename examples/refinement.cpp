// Refines the mesh along the path, and only there, until the path's cost settles.
#include <CGAL/Delaunay_triangulation_2.h>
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
using Mesh = CGAL::Delaunay_triangulation_2<Kernel>;

int main() {
  Mesh mesh;
  for (int i = 0; i <= 8; ++i)
    for (int j = 0; j <= 4; ++j)
      mesh.insert(Point(i, j));

  const OUM::Isotropic_weight_2 weight([](const OUM::Vector_2& p) { return 1 + p.y(); });
  const Point start(0.5, 0.25), goal(7.5, 0.25);
  double cost = 0;
  for (int round = 0; round < 10; ++round) {
    // A domain holds for one state of its mesh, so each round makes a new one.
    const auto path = OUM::solve(OUM::make_domain(mesh), weight, OUM::to(goal)).path(start);
    std::cout << mesh.number_of_vertices() << " vertices: value " << path.value << ", cost "
              << path.cost << '\n';
    const bool has_settled = std::abs(path.cost - cost) < 1e-4 * cost;
    cost = path.cost;
    if (has_settled)
      break;

    std::vector<Point> midpoints;
    for (const auto& segment : path.segments)
      for (int i = 0; i < 3; ++i)
        midpoints.push_back(CGAL::midpoint(mesh.segment(segment.cell, i)));
    mesh.insert(midpoints.begin(), midpoints.end());
  }

  // This is the hyperbolic half-plane, in which the best path is an arc of a circle.
  const double exact = std::acosh(1 + 7.0 * 7.0 / (2 * 1.25 * 1.25));
  std::cout << "exact " << exact << '\n';
  return std::abs(cost / exact - 1) < 2e-3 ? EXIT_SUCCESS : EXIT_FAILURE;
}
