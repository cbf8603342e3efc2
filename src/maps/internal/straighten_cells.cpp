#include "maps/internal/straighten_cells.h"

#include "base/Bounds.h"
#include "maps/internal/Mesh_splitter.h"

#include <set>

namespace oum::internal {
namespace {

/// In pixels: how far the middle of an edge may lie from the straight line's.
constexpr double allowed_bend = 0.05;

/// In pixels. A shorter edge bends so far only where a pixel is a good part of the globe.
constexpr double shortest_bent_edge = 2;

/// Each round takes three quarters off a smooth bend.
constexpr int most_rounds = 6;

/// The middle of an edge across a cut lands beside one end, at half its length from the line's.
constexpr double torn_share = 0.45;

struct Bent_edge {
  std::uint32_t cell, a, b;
  bool is_torn = false;
};

bool may_meet_raster(const Mesh_data& mesh, std::size_t cell, const std::vector<Pair>& places,
                     const Overlay& overlay) {
  Bounds<2> box;
  for (std::size_t i = 0; i < mesh.corners; ++i)
    box.include(places[mesh.cells[cell * mesh.corners + i]]);
  const auto meets = [&](std::size_t k, std::size_t size) {
    return box.high[k] > 0 && box.low[k] < static_cast<double>(size);
  };
  return (overlay.period() > 0 || meets(0, overlay.grid().columns)) &&
         meets(1, overlay.grid().rows);
}

std::vector<Bent_edge> bent_edges(const Mesh_data& mesh, const std::vector<Pair>& places,
                                  const Overlay& overlay) {
  const auto step = [period = overlay.period()](const Pair& from, const Pair& to) {
    return Pair{period > 0 ? std::remainder(to[0] - from[0], period) : to[0] - from[0],
                to[1] - from[1]};
  };
  std::vector<Bent_edge> edges, bent;
  std::vector<Point> middles;
  for (std::uint32_t cell = 0; cell < mesh.number_of_cells(); ++cell) {
    if ((!mesh.is_obstacle.empty() && mesh.is_obstacle[cell]) ||
        !may_meet_raster(mesh, cell, places, overlay))
      continue;
    const std::uint32_t* const corners = &mesh.cells[cell * mesh.corners];
    for (std::size_t i = 1; i < mesh.corners; ++i)
      for (std::size_t j = 0; j < i; ++j)
        if (const Pair along = step(places[corners[i]], places[corners[j]]);
            std::max(std::abs(along[0]), std::abs(along[1])) > shortest_bent_edge) {
          edges.push_back(
              {cell, std::min(corners[i], corners[j]), std::max(corners[i], corners[j])});
          middles.push_back(
              vectors::between(mesh.points[corners[i]], mesh.points[corners[j]], 0.5));
        }
  }
  const std::vector<Pair> found = overlay.places_of(middles);
  for (std::size_t i = 0; i < edges.size(); ++i) {
    const Pair whole = step(places[edges[i].a], places[edges[i].b]),
               half = step(places[edges[i].a], found[i]);
    const double bend = std::hypot(half[0] - whole[0] / 2, half[1] - whole[1] / 2);
    // A raster in degrees has no cut but its seam, over which the steps are taken.
    edges[i].is_torn =
        overlay.period() == 0 && !(bend < torn_share * std::hypot(whole[0], whole[1]));
    if (!(bend < allowed_bend))
      bent.push_back(edges[i]);
  }
  return bent;
}

} // namespace

std::size_t straighten_cells(Mesh_data& mesh, std::vector<Pair>& places, const Overlay& overlay,
                             const Raster_field& field, bool may_be_cut) {
  if (!overlay.is_reprojected())
    return 0;
  std::vector<Bent_edge> bent = bent_edges(mesh, places, overlay);
  for (int round = 0; may_be_cut && !bent.empty() && round < most_rounds; ++round) {
    std::set<std::pair<std::uint32_t, std::uint32_t>> edges;
    for (const Bent_edge& edge : bent)
      edges.emplace(edge.a, edge.b);
    if (mesh.points.size() + edges.size() > field.limits.vertex_limit())
      throw Input_error(field.source.path + ": fitted to its pixels, the mesh has vertices " +
                        field.limits.beyond_vertex_limit());
    Mesh_splitter splitter(mesh);
    for (const auto& [a, b] : edges)
      splitter.split_edge(a, b, 0.5);
    places.resize(mesh.points.size());
    splitter.finish(places);
    places = overlay.places();
    bent = bent_edges(mesh, places, overlay);
  }
  std::size_t blocked = 0;
  for (const Bent_edge& edge : bent) {
    if (!edge.is_torn)
      continue;
    mesh.is_obstacle.resize(mesh.number_of_cells());
    blocked += mesh.is_obstacle[edge.cell] ? 0 : 1;
    mesh.is_obstacle[edge.cell] = true;
  }
  return blocked;
}

} // namespace oum::internal
