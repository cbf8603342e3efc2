// Geodesic distances on a Surface_mesh, plain and anisotropic. The surface is half a pipe, which
// unrolls into a rectangle, so the exact answers are known.
#include <CGAL/Ordered_upwind.h>
#include <CGAL/Ordered_upwind/domains/Face_graph.h>
#include <CGAL/Ordered_upwind/geodesic_distances.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/boost/graph/generators.h>

#include <cmath>
#include <cstdlib>
#include <iostream>

namespace OUM = CGAL::Ordered_upwind;
using Point = CGAL::Simple_cartesian<double>::Point_3;
using Mesh = CGAL::Surface_mesh<Point>;

int main() {
  Mesh mesh;
  const auto on_pipe = [](unsigned i, unsigned j) {
    return Point(0.1 * i, std::cos(CGAL_PI * j / 40), std::sin(CGAL_PI * j / 40));
  };
  CGAL::make_grid(40, 40, mesh, on_pipe, true);
  const Mesh::Vertex_index source(0), far_corner(41 * 41 - 1);

  // The arguments are those of Heat_method_3::estimate_geodesic_distances().
  const auto distances = mesh.add_property_map<Mesh::Vertex_index, double>("v:distance").first;
  OUM::estimate_geodesic_distances(mesh, distances, source);
  const double exact_distance = std::hypot(4, CGAL_PI);
  std::cout << "distance " << distances[far_corner] << ", exact " << exact_distance << '\n';

  // Three times as fast along the pipe as around it.
  const OUM::Elliptic_weight_3 weight(3, 1, {1, 0, 0});
  const auto path = OUM::solve(OUM::make_domain(mesh), weight, OUM::from(source)).path(far_corner);
  const double exact_time = std::hypot(4.0 / 3, CGAL_PI);
  std::cout << "time " << path.cost << " over " << path.segments.size() << " faces, exact "
            << exact_time << '\n';
  return std::abs(distances[far_corner] - exact_distance) < 5e-3 &&
                 std::abs(path.cost - exact_time) < 5e-3
             ? EXIT_SUCCESS
             : EXIT_FAILURE;
}
