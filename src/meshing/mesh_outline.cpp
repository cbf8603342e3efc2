#include "base/number_text.h"
#include "meshing/internal/Plane_mesher.h"
#include "meshing/internal/carry_groups.h"
#include "meshing/mesh_square.h"

#include <CGAL/convex_hull_2.h>

namespace oum {
namespace internal {
namespace {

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
    job.fail("the " + settings::mesh_size + " " + number_text(size) +
             " is finer than the coordinates can resolve");

  Mesh_seeds seeds = std::move(regions.seeds);
  subdivide_edges(seeds, spacing_per_size * size);
  const std::size_t steps = 50'000 + 30 * seeds.points.size();
  const Lattice lattice(seeds, regions.border, spacing_per_size * size);

  std::vector<Data_field> fields = outline.polygon_fields;
  if (!outline.regions.empty()) {
    fields.push_back({"region", 1, {0}, true});
    for (const Outline::Seed& region : outline.regions)
      fields.back().values.push_back(region.attribute);
  }
  Mesh_data mesh = Plane_mesher(seeds, regions, job).mesh(lattice, {size, steps}, fields);
  carry_groups(outline, 4 * graph.tolerance, mesh); // both ends of a segment may have moved
  return mesh;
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
  add_scattered_points(seeds, low + 0.55 * spacing, high - 0.55 * spacing, 0.787 * spacing);
  return Plane_mesher(seeds, regions, job)
      .mesh(Lattice(), {1.73 * spacing, 50'000 + 10 * vertices}, {});
}

} // namespace oum
