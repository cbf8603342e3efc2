#ifndef OUM_MESHING_INTERNAL_REGION_MAP_H
#define OUM_MESHING_INTERNAL_REGION_MAP_H

#include "meshing/internal/Plane_triangulation.h"

#include <set>

namespace oum::internal {

/// Knows of each point of the plane its owner: the last polygon that covers it; or without rings,
/// 1 plus the number of its region, or 0 in none; or else Tag::outside.
class Region_map {
public:
  Region_map(const Outline& outline, const Plane_graph& graph, Meshing_job& job) {
    Mesh_seeds all{graph.points, {}};
    for (const Plane_graph::Edge& edge : graph.edges)
      all.edges.push_back({edge.source, edge.target});
    triangulate(triangulation_, all, job);
    if (outline.rings.empty())
      tag_by_seeds(outline, job);
    else
      tag_by_rings(outline, graph, job);
    measure(graph);
  }

  std::uint32_t owner(const Kernel::Point_2& point) {
    hint_ = triangulation_.locate(point, hint_);
    return hint_->info().number;
  }

  Mesh_seeds seeds;                            ///< the points and edges of the closed domain
  std::vector<std::array<Position, 2>> border; ///< the edges with the domain on one side only
  double area = 0, length = 0;                 ///< of the domain, and of all its edges

private:
  static bool is_inside(Face_handle face) { return face->info().number != Tag::outside; }

  static Plane_graph::Edge edge_of(Face_handle face, int i) {
    const auto [a, b] = std::minmax(face->vertex((i + 1) % 3)->info().number,
                                    face->vertex((i + 2) % 3)->info().number);
    return {a, b, 0};
  }

  void tag_by_seeds(const Outline& outline, Meshing_job& job) {
    for (const Face_handle face : triangulation_.all_face_handles())
      face->info().number = 0;
    flood(triangulation_.infinite_face(), Tag::outside);
    for (const Outline::Seed& hole : outline.holes)
      if (owner(to_point(hole.position)) != Tag::outside)
        flood(hint_, Tag::outside);
    std::size_t stray_line = 0;
    for (auto number = static_cast<std::uint32_t>(outline.regions.size()); number > 0; --number) {
      const Outline::Seed& region = outline.regions[number - 1];
      if (const std::uint32_t found = owner(to_point(region.position)); found == 0)
        flood(hint_, number);
      else if (found == Tag::outside)
        stray_line = region.line;
    }
    if (stray_line > 0)
      job.warn("the region of line " + std::to_string(stray_line) + " lies outside the domain");
  }

  /// The rings and polygons that contain a point, kept up as it crosses edges.
  struct Cover {
    struct Polygon {
      bool is_in_shell = false;
      std::set<std::size_t> holes;
    };
    std::vector<Polygon> polygons;
    std::set<std::size_t> covering, stray_holes;

    void cross(const Outline::Ring& ring, std::size_t number) {
      Polygon& polygon = polygons[ring.polygon];
      if (!ring.is_hole)
        polygon.is_in_shell = !polygon.is_in_shell;
      else if (polygon.holes.erase(number) == 0)
        polygon.holes.insert(number);
      covering.erase(ring.polygon);
      stray_holes.erase(ring.polygon);
      if (polygon.is_in_shell == polygon.holes.empty())
        (polygon.is_in_shell ? covering : stray_holes).insert(ring.polygon);
    }
  };

  /// A depth-first walk over the faces, which crosses each edge again on its way back.
  void tag_by_rings(const Outline& outline, const Plane_graph& graph, const Meshing_job& job) {
    Cover cover;
    cover.polygons.resize(outline.rings.back().polygon + 1);
    const auto cross = [&](Face_handle face, int i) {
      if (!face->is_constrained(i))
        return;
      auto [edge, end] = std::equal_range(graph.edges.begin(), graph.edges.end(), edge_of(face, i));
      for (; edge != end; ++edge)
        cover.cross(outline.rings[edge->ring], edge->ring);
    };
    std::vector<std::pair<Face_handle, int>> way{{triangulation_.infinite_face(), 0}};
    way[0].first->info().number = Tag::outside;
    while (!way.empty()) {
      const auto [face, i] = way.back();
      if (i == 3) {
        way.pop_back();
        if (!way.empty())
          cross(way.back().first, way.back().second - 1);
        continue;
      }
      ++way.back().second;
      const Face_handle next = face->neighbor(i);
      if (next->info().number != Tag::unset)
        continue;
      cross(face, i);
      if (!cover.stray_holes.empty())
        refuse_hole(outline, *cover.polygons[*cover.stray_holes.begin()].holes.begin(), job);
      next->info().number = cover.covering.empty()
                                ? Tag::outside
                                : static_cast<std::uint32_t>(*cover.covering.rbegin());
      way.emplace_back(next, 0);
    }
  }

  static void refuse_hole(const Outline& outline, std::size_t ring, const Meshing_job& job) {
    for (const Outline::Segment& segment : outline.segments)
      if (segment.ring == ring)
        job.fail(segment.line, "the hole that starts at " +
                                   job.text_of(outline.points[segment.source]) +
                                   " is not inside its polygon's first ring");
  }

  void measure(const Plane_graph& graph) {
    std::vector<std::uint32_t> numbers(graph.points.size(), Tag::unset);
    const auto seed = [&](std::uint32_t point) {
      if (numbers[point] == Tag::unset) {
        numbers[point] = static_cast<std::uint32_t>(seeds.points.size());
        seeds.points.push_back(graph.points[point]);
      }
      return numbers[point];
    };
    for (const Face_handle face : triangulation_.finite_face_handles()) {
      if (!is_inside(face))
        continue;
      area += area_of(face);
      for (int i = 0; i < 3; ++i) {
        const Plane_graph::Edge edge = edge_of(face, i);
        const std::array ends{seed(edge.source), seed(edge.target)};
        const bool is_border = !is_inside(face->neighbor(i));
        const bool is_first_visit = face->vertex((i + 1) % 3)->info().number == edge.source;
        if (!face->is_constrained(i) || !(is_border || is_first_visit))
          continue;
        const Position &p = graph.points[edge.source], &q = graph.points[edge.target];
        seeds.edges.push_back(ends);
        length += std::hypot(q[0] - p[0], q[1] - p[1]);
        if (is_border)
          border.push_back({p, q});
      }
    }
  }

  Plane_triangulation triangulation_;
  Face_handle hint_;
};

} // namespace oum::internal

#endif
