#include "meshing/internal/carry_groups.h"

#include "base/Bounds.h"
#include "base/facets.h"
#include "base/group_number.h"
#include "base/nearest_in_simplex.h"

#include <boost/geometry/algorithms/comparable_distance.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>

#include <map>

namespace oum::internal {
namespace {

/// Finds among simplices of one size those that are near a point.
class Simplex_index {
public:
  Simplex_index(const std::vector<Point>& points, const std::vector<std::uint32_t>& corners,
                std::size_t size)
      : points_(points), corners_(corners), size_(size) {
    std::vector<Entry> entries;
    for (std::size_t at = 0; at < corners.size(); at += size) {
      Bounds<3> bounds;
      for (std::size_t i = 0; i < size; ++i)
        bounds.include(points[corners[at + i]]);
      entries.emplace_back(Box(shifted(bounds.low, 0), shifted(bounds.high, 0)), at / size);
    }
    tree_ = Tree(entries);
  }

  double distance(const Point& point, std::size_t simplex) const {
    return std::sqrt(
        nearest_in_simplex(point, points_, &corners_[simplex * size_], size_).squared_distance);
  }

  /// All that are within `radius`, and perhaps a few more.
  std::vector<std::size_t> around(const Point& point, double radius) const {
    return query(
        boost::geometry::index::intersects(Box(shifted(point, -radius), shifted(point, radius))));
  }

  std::size_t nearest(const Point& point) const {
    const std::size_t guess = query(boost::geometry::index::nearest(shifted(point, 0), 1)).at(0);
    std::pair best(distance(point, guess), guess);
    for (const std::size_t simplex : around(point, best.first))
      best = std::min(best, {distance(point, simplex), simplex});
    return best.second;
  }

private:
  using Place = boost::geometry::model::point<double, 3, boost::geometry::cs::cartesian>;
  using Box = boost::geometry::model::box<Place>;
  using Entry = std::pair<Box, std::size_t>;
  using Tree = boost::geometry::index::rtree<Entry, boost::geometry::index::linear<16>>;

  static Place shifted(const Point& p, double shift) {
    return {p[0] + shift, p[1] + shift, p[2] + shift};
  }

  template <class Predicate>
  std::vector<std::size_t> query(const Predicate& predicate) const {
    std::vector<Entry> entries;
    tree_.query(predicate, std::back_inserter(entries));
    std::vector<std::size_t> simplices(entries.size());
    std::transform(entries.begin(), entries.end(), simplices.begin(),
                   [](const Entry& entry) { return entry.second; });
    return simplices;
  }

  const std::vector<Point>& points_;
  const std::vector<std::uint32_t>& corners_;
  std::size_t size_;
  Tree tree_;
};

/// The facets of a mesh with N + 1 corners to a cell, of those that have only the given vertices.
template <std::size_t N, class Has_vertex>
std::vector<Cell_facet<N>> facets_among(const Mesh_data& mesh, Has_vertex has_vertex) {
  std::vector<Cell_facet<N>> facets;
  for (std::size_t i = 0; i < mesh.cells.size(); ++i) {
    Cell_facet<N> facet{{}, static_cast<std::uint32_t>(i / (N + 1))};
    for (std::size_t k = 0; k < N; ++k)
      facet.corners[k] = mesh.cells[facet.cell * (N + 1) + (i + k) % (N + 1)];
    if (std::all_of(facet.corners.begin(), facet.corners.end(), has_vertex))
      facets.push_back(facet);
  }
  return facets;
}

/// The groups of one dimension, to be filled again with the simplices of a new mesh.
struct Carried_groups {
  std::vector<Group> groups;
  std::vector<std::uint32_t> corners; ///< of the old simplices of all groups
  std::vector<std::size_t> owners;    ///< the group of each of those

  Carried_groups(const std::vector<Group>& old, std::size_t dimension) {
    for (const Group& group : old)
      if (group.dimension == dimension) {
        corners.insert(corners.end(), group.simplices.begin(), group.simplices.end());
        owners.resize(owners.size() + group.size(), groups.size());
        groups.push_back({group.name, group.number, dimension, {}});
      }
  }

  /// Adds a new simplex to the group of an old one, unless it was the last to be added there.
  template <std::size_t N>
  void add(std::size_t old, const std::array<std::uint32_t, N>& simplex) {
    std::vector<std::uint32_t>& list = groups[owners[old]].simplices;
    if (list.empty() || !std::equal(simplex.rbegin(), simplex.rend(), list.rbegin()))
      list.insert(list.end(), simplex.begin(), simplex.end());
  }

  void move_to(Mesh_data& mesh) {
    for (Group& group : groups)
      if (!group.simplices.empty())
        mesh.groups.push_back(std::move(group));
  }
};

void add_region_groups(Mesh_data& mesh) {
  std::map<std::int64_t, std::vector<std::uint32_t>> regions;
  for (std::size_t i = 0; i < mesh.cells.size(); ++i)
    if (const auto number = group_number(mesh.cell_fields.back().values[i / 3]))
      regions[*number].push_back(mesh.cells[i]);
  for (auto& [number, triangles] : regions)
    mesh.groups.push_back({{}, number, 2, std::move(triangles)});
}

} // namespace

void carry_groups(const Outline& outline, double tolerance, Mesh_data& mesh) {
  if (!outline.groups.empty()) {
    std::vector<Point> points(outline.points.size());
    for (std::size_t i = 0; i < points.size(); ++i)
      points[i] = {outline.points[i][0], outline.points[i][1], 0};
    Carried_groups marks(outline.groups, 0), lines(outline.groups, 1);
    const Simplex_index vertices(points, marks.corners, 1), segments(points, lines.corners, 2);
    std::vector<bool> may_be_on_line(mesh.points.size());
    for (std::uint32_t vertex = 0; vertex < mesh.points.size(); ++vertex) {
      for (const std::size_t mark : vertices.around(mesh.points[vertex], tolerance))
        marks.add(mark, std::array{vertex});
      may_be_on_line[vertex] = !segments.around(mesh.points[vertex], tolerance).empty();
    }
    match_facets(
        facets_among<2>(mesh, [&](std::uint32_t vertex) { return bool(may_be_on_line[vertex]); }),
        [&](const Cell_facet<2>* edge, std::size_t) {
          const Point &a = mesh.points[edge->corners[0]], &b = mesh.points[edge->corners[1]];
          for (const std::size_t segment : segments.around(a, tolerance))
            if (std::max(segments.distance(a, segment), segments.distance(b, segment)) <= tolerance)
              lines.add(segment, edge->corners);
        });
    marks.move_to(mesh);
    lines.move_to(mesh);
  }
  if (!outline.regions.empty())
    add_region_groups(mesh);
}

void carry_groups(const Mesh_data& surface, Mesh_data& solid) {
  Carried_groups faces(surface.groups, 2);
  if (faces.groups.empty())
    return;
  using Triangle = std::array<std::uint32_t, 3>;
  const auto triangle_in = [](const std::vector<std::uint32_t>& corners, std::size_t i) {
    return Triangle{corners[3 * i], corners[3 * i + 1], corners[3 * i + 2]};
  };
  std::multimap<Triangle, std::size_t> members;
  for (std::size_t i = 0; i < faces.owners.size(); ++i)
    members.emplace(triangle_in(faces.corners, i), i);
  const Simplex_index triangles(surface.points, surface.cells, 3);
  match_facets(facets_among<3>(solid, [](std::uint32_t) { return true; }),
               [&](const Cell_facet<3>* facet, std::size_t count) {
                 if (count > 1)
                   return;
                 Point centre{};
                 for (const std::uint32_t corner : facet->corners)
                   centre = vectors::add(centre, 1.0 / 3, solid.points[corner]);
                 const Triangle nearest = triangle_in(surface.cells, triangles.nearest(centre));
                 for (auto [at, end] = members.equal_range(nearest); at != end; ++at)
                   faces.add(at->second, facet->corners);
               });
  faces.move_to(solid);
}

} // namespace oum::internal
