#ifndef OUM_MESHING_INTERNAL_PLANE_MESHER_H
#define OUM_MESHING_INTERNAL_PLANE_MESHER_H

#include "meshing/internal/Lattice.h"
#include "meshing/internal/Region_map.h"

#include <CGAL/Delaunay_mesh_size_criteria_2.h>
#include <CGAL/Delaunay_mesher_2.h>

namespace oum::internal {

/// Triangulates seeds, and refines them with Mesh_2.
class Plane_mesher {
public:
  struct Limits {
    double size;
    /// Good angles along a narrow gap take vertices in proportion to its length over its width.
    /// If Mesh_2 needs more steps than these, the mesh does without good angles.
    std::size_t steps;
  };

  Plane_mesher(const Mesh_seeds& seeds, Region_map& regions, Meshing_job& job)
      : seeds_(seeds), regions_(regions), job_(job) {}

  /// `fields` have a row for each owner, and become cell fields.
  Mesh_data mesh(const Lattice& lattice, const Limits& limits,
                 const std::vector<Data_field>& fields) {
    start(lattice);
    if (!refine(limits)) {
      job_.warn("the outline has gaps too narrow for well-shaped triangles; some are thin");
      start(lattice);
    } else if (has_reached_core(lattice)) {
      return mesh(Lattice(), limits, fields);
    } else if (!fields.empty()) {
      mark(lattice);
    }
    std::vector<std::uint32_t> owners;
    Mesh_data result = extract(owners);
    lattice.add_core_triangles(result.cells, [&](const Position& point) {
      if (!fields.empty())
        owners.resize(result.number_of_cells(), regions_.owner(to_point(point)));
    });
    for (const Data_field& field : fields)
      result.cell_fields.push_back(field.select(owners));
    split_long_edges(result, limits.size, job_);
    job_.check_vertices(static_cast<double>(result.points.size()));
    return result;
  }

private:
  void start(const Lattice& lattice) {
    triangulation_.clear();
    triangulate(triangulation_, seeds_, job_, lattice.core_points(seeds_.points.size()));
    mark(lattice);
  }

  Kernel::Point_2 centre_of(Face_handle face) const {
    return CGAL::centroid(triangulation_.triangle(face));
  }

  /// Tags each face with its owner, and marks those in the domain but not over the core.
  void mark(const Lattice& lattice) {
    for (const Face_handle face : triangulation_.all_face_handles()) {
      face->info() = Tag();
      face->set_in_domain(false);
    }
    flood(triangulation_.infinite_face(), Tag::outside);
    for (const Face_handle face : triangulation_.finite_face_handles()) {
      if (face->info().number == Tag::unset)
        tag_part(face);
      if (face->info().number == Tag::outside)
        continue;
      const Kernel::Point_2 centre = centre_of(face);
      face->set_in_domain(!lattice.is_over_core({centre.x(), centre.y()}));
    }
  }

  bool has_reached_core(const Lattice& lattice) const {
    for (const auto vertex : triangulation_.finite_vertex_handles())
      if (vertex->info().number == Tag::unset &&
          lattice.is_near_core({vertex->point().x(), vertex->point().y()}))
        return true;
    return false;
  }

  /// The largest face asks for all, as rounding cannot have moved its centre across a border.
  void tag_part(Face_handle first) {
    const std::vector<Face_handle> part = flood(first, 0);
    const Face_handle largest =
        *std::max_element(part.begin(), part.end(),
                          [](Face_handle a, Face_handle b) { return area_of(a) < area_of(b); });
    const std::uint32_t owner = regions_.owner(centre_of(largest));
    for (const Face_handle face : part)
      face->info().number = owner;
  }

  /// Returns whether Mesh_2 finished.
  bool refine(Limits limits) {
    using Criteria = CGAL::Delaunay_mesh_size_criteria_2<Plane_triangulation>;
    constexpr double squared_sine = 0.125; // of the least angle, 20.7 degrees

    CGAL::Delaunay_mesher_2<Plane_triangulation, Criteria> mesher(
        triangulation_, Criteria(squared_sine, limits.size));
    mesher.init(true);
    for (; !mesher.is_refinement_done(); mesher.try_one_step_refine_mesh()) {
      if (limits.steps-- == 0)
        return false;
      if (mesher.is_edges_refinement_done()) {
        if (is_flat(mesher.next_bad_face()))
          return false;
      } else if (const auto [face, i] = mesher.next_encroached_edge();
                 is_flat(face) || is_flat(face->neighbor(i))) {
        return false;
      }
    }
    return true;
  }

  /// Whether rounding could put a new point on the wrong side of one of the face's edges, as in the
  /// tip of a needle. Mesh_2 does not survive that.
  static bool is_flat(Face_handle face) {
    const CGAL::Bbox_2 box = face->vertex(0)->point().bbox() + face->vertex(1)->point().bbox() +
                             face->vertex(2)->point().bbox();
    const double magnitude = std::max({-box.xmin(), box.xmax(), -box.ymin(), box.ymax()});
    return area_of(face) < 1e-14 * magnitude * std::hypot(box.x_span(), box.y_span());
  }

  /// The seeds keep their numbers.
  Mesh_data extract(std::vector<std::uint32_t>& owners) {
    Mesh_data mesh;
    mesh.points.reserve(seeds_.points.size() + triangulation_.number_of_vertices());
    mesh.cells.reserve(6 * mesh.points.capacity());
    for (const auto& [x, y] : seeds_.points)
      mesh.points.push_back({x, y, 0});
    for (const Face_handle face : triangulation_.finite_face_handles()) {
      if (!face->is_in_domain())
        continue;
      for (int i = 0; i < 3; ++i) {
        std::uint32_t& number = face->vertex(i)->info().number;
        if (number == Tag::unset) {
          number = static_cast<std::uint32_t>(mesh.points.size());
          mesh.points.push_back({face->vertex(i)->point().x(), face->vertex(i)->point().y(), 0});
        }
        mesh.cells.push_back(number);
      }
      owners.push_back(face->info().number);
    }
    return mesh;
  }

  const Mesh_seeds& seeds_;
  Region_map& regions_;
  Meshing_job& job_;
  Plane_triangulation triangulation_;
};

} // namespace oum::internal

#endif
