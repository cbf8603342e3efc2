// A weight and a visitor of one's own: which 500 vertices are the nearest in the 4-norm?
#include <CGAL/Delaunay_triangulation_2.h>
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
using Mesh = CGAL::Delaunay_triangulation_2<Kernel>;

double norm_4(const Kernel::Vector_2& v) {
  return std::pow(std::pow(v.x(), 4) + std::pow(v.y(), 4), 0.25);
}

struct Collector : OUM::Default_visitor {
  std::vector<Mesh::Vertex_handle>* vertices;

  bool accept(Mesh::Vertex_handle vertex, double /* value */) const {
    vertices->push_back(vertex);
    return vertices->size() < 500; // false stops the march
  }
};

int main() {
  Mesh mesh;
  for (int i = -30; i <= 30; ++i)
    for (int j = -30; j <= 30; ++j)
      mesh.insert(Point(i, j));

  // The cost of a unit of length, at a point and in a unit direction.
  const auto weight = [](const Point&, const Kernel::Vector_2& u) { return norm_4(u); };
  const OUM::Solver solver(OUM::make_domain(mesh), weight);
  const Point depot(0.3, 0.4);
  std::vector<Mesh::Vertex_handle> nearest;
  const auto solution = solver.solve(OUM::from(depot), {}, Collector{{}, &nearest});

  double error = 0;
  for (const Mesh::Vertex_handle vertex : nearest)
    error = std::max(error, std::abs(solution.value(vertex) - norm_4(vertex->point() - depot)));
  std::cout << nearest.size() << " vertices within " << solution.value(nearest.back())
            << ", largest error " << error << '\n';
  return nearest.size() == 500 && error < 0.05 && !solution.is_reached(Point(30, 30))
             ? EXIT_SUCCESS
             : EXIT_FAILURE;
}
