#include "formats/text.h"
#include "meshing/internal/Region_map.h"
#include "meshing/mesh_square.h"

#include <CGAL/Delaunay_mesh_size_criteria_2.h>
#include <CGAL/Delaunay_mesher_2.h>
#include <CGAL/convex_hull_2.h>

namespace oum {
namespace internal {
namespace {

/// Tags each face with its owner. The largest face of each part asks for all, as rounding cannot
/// have moved its centre across a border.
void tag_owners(Plane_triangulation& triangulation, Region_map& regions) {
  for (const Face_handle face : triangulation.all_face_handles())
    face->info() = Tag();
  flood(triangulation.infinite_face(), Tag::outside);
  for (const Face_handle first : triangulation.all_face_handles()) {
    if (first->info().number == Tag::unset) {
      const std::vector<Face_handle> part = flood(first, 0);
      std::pair largest(0.0, first);
      for (std::size_t i = 0; i < part.size(); i += 1 + part.size() / 256) // a sample will do
        if (area_of(part[i]) > largest.first)
          largest = {area_of(part[i]), part[i]};
      const std::uint32_t owner =
          regions.owner(CGAL::centroid(triangulation.triangle(largest.second)));
      for (std::size_t i = 0; owner != 0 && i < part.size(); ++i)
        part[i]->info().number = owner;
    }
    first->set_in_domain(first->info().number != Tag::outside);
  }
}

/// Runs Mesh_2 for at most so many steps, and returns whether it finished.
bool refine(Plane_triangulation& triangulation, double size, double tolerance, std::size_t steps) {
  using Criteria = CGAL::Delaunay_mesh_size_criteria_2<Plane_triangulation>;
  constexpr double squared_sine = 0.125; // of the least angle, 20.7 degrees
  CGAL::Delaunay_mesher_2<Plane_triangulation, Criteria> mesher(triangulation,
                                                                Criteria(squared_sine, size));
  mesher.init(true);
  for (; !mesher.is_refinement_done(); mesher.try_one_step_refine_mesh())
    if (steps-- == 0 || (!mesher.is_edges_refinement_done() &&
                         triangulation.segment(mesher.next_encroached_edge()).squared_length() <
                             tolerance * tolerance))
      return false;
  return true;
}

/// Also lists the owner of each cell, if asked to.
Mesh_data extract(Plane_triangulation& triangulation, std::vector<std::uint32_t>* owners) {
  Mesh_data mesh;
  mesh.points.reserve(triangulation.number_of_vertices());
  mesh.cells.reserve(6 * triangulation.number_of_vertices());
  for (const auto vertex : triangulation.all_vertex_handles())
    vertex->info() = Tag();
  for (const Face_handle face : triangulation.all_face_handles()) {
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
    if (owners)
      owners->push_back(face->info().number);
  }
  return mesh;
}

/// Good angles along a long, narrow gap take vertices in proportion to its length over its width.
/// If Mesh_2 needs more than `steps`, the mesh does without them.
Mesh_data mesh_seeds(const Mesh_seeds& seeds, Region_map& regions, const Plane_graph& graph,
                     double size, std::size_t steps, const std::vector<Data_field>& fields,
                     Meshing_job& job) {
  Plane_triangulation triangulation;
  triangulate(triangulation, seeds, job);
  tag_owners(triangulation, regions);
  const bool is_refined = refine(triangulation, size, graph.tolerance / 8, steps);
  if (!is_refined) {
    job.warn("the outline has gaps too narrow for well-shaped triangles; some are thin");
    triangulation.clear();
    triangulate(triangulation, seeds, job);
  }
  if (!is_refined || !fields.empty())
    tag_owners(triangulation, regions);
  std::vector<std::uint32_t> owners;
  Mesh_data mesh = extract(triangulation, fields.empty() ? nullptr : &owners);
  for (const Data_field& field : fields)
    mesh.cell_fields.push_back(field.select(owners));
  split_long_edges(mesh, size, job);
  job.check_vertices(static_cast<double>(mesh.points.size()));
  return mesh;
}

Outline ring_of(const std::vector<Position>& corners) {
  Outline outline;
  outline.points = corners;
  for (std::uint32_t i = 0; i < corners.size(); ++i)
    outline.segments.push_back({i, i + 1 < corners.size() ? i + 1 : 0});
  return outline;
}

Outline with_hull(Outline outline) {
  std::vector<Kernel::Point_2> points, hull;
  std::transform(outline.points.begin(), outline.points.end(), std::back_inserter(points),
                 to_point);
  CGAL::convex_hull_2(points.begin(), points.end(), std::back_inserter(hull));
  std::vector<Position> corners(hull.size());
  for (std::size_t i = 0; i < hull.size(); ++i)
    corners[i] = {hull[i].x(), hull[i].y()};
  outline.segments = ring_of(corners).segments;
  outline.points.insert(outline.points.begin(), corners.begin(), corners.end());
  return outline;
}

} // namespace

Mesh_data mesh_outline(const Outline& outline, Meshing_job& job) {
  const Plane_graph graph =
      make_plane_graph(outline.segments.empty() ? with_hull(outline) : outline, job);
  Region_map regions(outline, graph, job);
  if (regions.border.empty())
    job.fail("the outline encloses no area");

  // A point put into the lattice is joined to vertices at most 2/sqrt(3) spacings away. With this
  // spacing those edges are short enough, and refinement stays near the border.
  constexpr double spacing_per_size = 0.86;
  const double size = job.choose_size(graph.extent, [&](double h) {
    const double spacing = spacing_per_size * h;
    return (regions.area / (std::sqrt(0.75) * spacing) + regions.length) / spacing;
  });
  if (size < 100 * graph.tolerance)
    job.fail("the --mesh-size " + number_text(size) + " is finer than the coordinates can resolve");

  Mesh_seeds seeds = std::move(regions.seeds);
  subdivide_edges(seeds, spacing_per_size * size);
  const std::size_t steps = 50'000 + 30 * seeds.points.size();
  add_lattice(seeds, regions.border, spacing_per_size * size);

  std::vector<Data_field> fields = outline.polygon_fields;
  if (!outline.regions.empty()) {
    fields.push_back({"region", 1, {0}, true});
    for (const Outline::Seed& region : outline.regions)
      fields.back().values.push_back(region.attribute);
  }
  return mesh_seeds(seeds, regions, graph, size, steps, fields, job);
}

} // namespace internal

Mesh_data mesh_square(double low, double high, std::size_t vertices) {
  using namespace internal;
  Meshing_job job{"the square", {}, {}};
  job.options.max_vertices = highest_vertex_limit;
  job.check_vertices(static_cast<double>(vertices));
  const Outline outline = ring_of({{low, low}, {high, low}, {high, high}, {low, high}});
  const Plane_graph graph = make_plane_graph(outline, job);
  Region_map regions(outline, graph, job);

  // The factors are measured: scattered points leave gaps, into which Mesh_2 puts some more.
  const double spacing = (high - low) / std::max(1.0, std::sqrt(static_cast<double>(vertices)) - 1);
  Mesh_seeds seeds = std::move(regions.seeds);
  subdivide_edges(seeds, spacing);
  add_scattered_points(seeds, low + 0.55 * spacing, high - 0.55 * spacing, 0.77 * spacing);
  return mesh_seeds(seeds, regions, graph, 1.7 * spacing, 50'000 + 10 * vertices, {}, job);
}

} // namespace oum
