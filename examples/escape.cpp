// The example of Shum, Morris and Khajepour (2016): leave a square as soon as possible, with a
// rectangle of velocities. Both schemes are held against the exact answer.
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

template <class Scheme>
double mean_error(const Mesh& mesh, Scheme scheme) {
  const auto solution = OUM::solve(OUM::make_domain(mesh), OUM::Box_weight_2({3, 1}),
                                   OUM::to(OUM::Boundary()), scheme);
  double sum = 0;
  for (const Mesh::Vertex_handle vertex : mesh.finite_vertex_handles()) {
    const Point& p = vertex->point();
    const double exact = std::min((500 - std::abs(p.x())) / 3, 500 - std::abs(p.y()));
    sum += std::abs(solution.value(vertex) - exact);
  }
  return sum / static_cast<double>(mesh.number_of_vertices());
}

int main() {
  const std::vector<Point> square{{-500, -500}, {500, -500}, {500, 500}, {-500, 500}};
  Mesh mesh;
  mesh.insert_constraint(square.begin(), square.end(), true);
  Mesher(mesh, {0.125, 24}).refine_mesh();

  const double classic = mean_error(mesh, OUM::Classic_scheme());
  const double guided = mean_error(mesh, OUM::Guided_scheme());
  std::cout << "mean error on " << mesh.number_of_vertices()
            << " vertices, where the values reach 166.7: classic " << classic << ", guided "
            << guided << '\n';
  return classic < 1 && guided < 1 ? EXIT_SUCCESS : EXIT_FAILURE;
}
