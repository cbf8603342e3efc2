// A rover passes a hill. It climbs slowly, rolls down easily, and cannot take more than 25 degrees.
#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Ordered_upwind.h>
#include <CGAL/Ordered_upwind/domains/Triangulation_2.h>
#include <CGAL/Projection_traits_xy_3.h>

#include <cmath>
#include <cstdlib>
#include <iostream>
#include <limits>
#include <vector>

namespace OUM = CGAL::Ordered_upwind;
using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using Terrain = CGAL::Delaunay_triangulation_2<CGAL::Projection_traits_xy_3<Kernel>>;

int main() {
  std::vector<Kernel::Point_3> samples;
  for (int x = -100; x <= 100; x += 2)
    for (int y = -100; y <= 100; y += 2)
      samples.emplace_back(x, y, 0.1 * x + 30 * std::exp(-(x * x + y * y) / 1200.0));
  const Terrain terrain(samples.begin(), samples.end());

  const OUM::Slope_weight weight([](double incline) {
    const double never = std::numeric_limits<double>::infinity(), sine = std::sin(incline);
    return incline > 25 * CGAL_PI / 180
               ? OUM::Slope_weight::Costs{never, never, never}
               : OUM::Slope_weight::Costs{1 + 4 * sine, 1 - sine, 1 + sine};
  });
  const OUM::Solver solver(OUM::make_domain(terrain), weight);

  const auto base = OUM::point_on_terrain(terrain, -90, 5);
  const auto site = OUM::point_on_terrain(terrain, 90, -5);
  const auto from_base = solver.solve(OUM::from(base));
  const auto up = from_base.path(site), down = solver.solve(OUM::to(base)).path(site);
  const bool reaches_top = from_base.is_reached(OUM::point_on_terrain(terrain, 0, 0));
  std::cout << "up: " << up.length << " m at cost " << up.cost << '\n'
            << "down: " << down.length << " m at cost " << down.cost << '\n'
            << "the top is " << (reaches_top ? "within" : "out of") << " reach\n";
  return down.cost < up.cost && std::abs(up.cost / up.value - 1) < 0.01 && !reaches_top
             ? EXIT_SUCCESS
             : EXIT_FAILURE;
}
