#ifndef OUM_MESHING_INTERNAL_PLANE_TRIANGULATION_H
#define OUM_MESHING_INTERNAL_PLANE_TRIANGULATION_H

#include "base/Bounds.h"
#include "meshing/internal/seed_points.h"

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_mesh_face_base_2.h>
#include <CGAL/Delaunay_mesh_vertex_base_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_face_base_with_info_2.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

namespace oum::internal {

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;

/// What a vertex or a face knows of itself.
struct Tag {
  static constexpr std::uint32_t unset = ~0U, outside = unset - 1;
  std::uint32_t number = unset;
};

using Plane_triangulation = CGAL::Constrained_Delaunay_triangulation_2<
    Kernel,
    CGAL::Triangulation_data_structure_2<
        CGAL::Delaunay_mesh_vertex_base_2<Kernel,
                                          CGAL::Triangulation_vertex_base_with_info_2<Tag, Kernel>>,
        CGAL::Delaunay_mesh_face_base_2<
            Kernel, CGAL::Constrained_triangulation_face_base_2<
                        Kernel, CGAL::Triangulation_face_base_with_info_2<Tag, Kernel>>>>,
    CGAL::No_constraint_intersection_requiring_constructions_tag>;
using Face_handle = Plane_triangulation::Face_handle;

inline Kernel::Point_2 to_point(const Position& p) {
  return {p[0], p[1]};
}

/// Each vertex is tagged with the number of its seed. Four more stand well outside, so that no
/// constraint lies on the hull, where points that are nearly in line would make flat faces.
inline void triangulate(Plane_triangulation& triangulation, const Mesh_seeds& seeds,
                        const Meshing_job& job, const std::vector<bool>& is_left_out = {}) {
  using Seed = std::pair<Kernel::Point_2, std::uint32_t>;
  std::vector<Seed> sorted;
  for (std::uint32_t i = 0; i < seeds.points.size(); ++i)
    if (is_left_out.empty() || !is_left_out[i])
      sorted.emplace_back(to_point(seeds.points[i]), i);
  CGAL::spatial_sort(
      sorted.begin(), sorted.end(),
      CGAL::Spatial_sort_traits_adapter_2<Kernel, CGAL::First_of_pair_property_map<Seed>>());

  const Bounds bounds(seeds.points);
  for (const double x :
       {bounds.low[0] - bounds.longest_side(), bounds.high[0] + bounds.longest_side()})
    for (const double y :
         {bounds.low[1] - bounds.longest_side(), bounds.high[1] + bounds.longest_side()})
      triangulation.insert({x, y});
  std::vector<Plane_triangulation::Vertex_handle> vertices(seeds.points.size());
  Face_handle hint;
  for (const auto& [point, number] : sorted) {
    vertices[number] = triangulation.insert(point, hint);
    vertices[number]->info().number = number;
    hint = vertices[number]->face();
  }
  for (const auto& [source, target] : seeds.edges) {
    try {
      if (vertices[source] != vertices[target])
        triangulation.insert_constraint(vertices[source], vertices[target]);
    } catch (const Plane_triangulation::Intersection_of_constraints_exception&) {
      job.fail("near " + job.text_of(seeds.points[source]) +
               " borders run closer than the coordinates can resolve");
    }
  }
}

/// Gives this tag to all faces that no constraint parts from the first, and lists them.
inline std::vector<Face_handle> flood(Face_handle first, std::uint32_t tag) {
  std::vector<Face_handle> faces, stack{first};
  first->info().number = tag;
  while (!stack.empty()) {
    const Face_handle face = faces.emplace_back(stack.back());
    stack.pop_back();
    for (int i = 0; i < 3; ++i)
      if (!face->is_constrained(i) && face->neighbor(i)->info().number != tag)
        stack.emplace_back(face->neighbor(i))->info().number = tag;
  }
  return faces;
}

inline double area_of(Face_handle face) {
  return CGAL::area(face->vertex(0)->point(), face->vertex(1)->point(), face->vertex(2)->point());
}

} // namespace oum::internal

#endif
