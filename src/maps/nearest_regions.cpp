#include "maps/nearest_regions.h"

#include "maps/internal/Ring_tracer.h"
#include "maps/internal/load_gdal.h"

#include <unordered_map>
#include <utility>

namespace oum {
namespace {

using namespace internal;

/// A border keeps this share of an edge from its ends, so that each vertex lies in its own region.
constexpr double least_share = 1e-3;

/// Cuts the triangles whose corners differ in label, and traces the pieces of each label.
class Region_cutter {
public:
  Region_cutter(const Mesh& mesh, const Labelled_values& result,
                const std::vector<bool>& is_obstacle)
      : map_(mesh.data()), space_(mesh.in_space().points), result_(result) {
    const auto for_each_open_cell = [&](const auto& visit) {
      for (std::size_t cell = 0; cell < map_.number_of_cells(); ++cell)
        if (is_obstacle.empty() || !is_obstacle[cell])
          visit(Corners{map_.cells[3 * cell], map_.cells[3 * cell + 1], map_.cells[3 * cell + 2]});
    };
    std::vector<bool> is_at_border(map_.points.size());
    for_each_open_cell([&](const Corners& corners) {
      for (std::size_t i = 0; i < 3 && !has_one_label(corners); ++i)
        is_at_border[corners[i]] = true;
    });
    for_each_open_cell([&](const Corners& corners) {
      for (const std::uint32_t vertex : corners)
        if (is_at_border[vertex] && has_one_label(corners) && label(vertex) >= 0)
          add_gradient(corners, gradients_[vertex]);
    });
    for_each_open_cell([&](const Corners& corners) { add_pieces(corners); });
  }

  bool overlaps() const { return overlaps_; }
  const std::map<int, Ring_tracer>& tracers() const { return tracers_; }

  /// The vertices come first, and then the points of the borders.
  Point point_of(std::uint32_t node) const {
    return node < map_.points.size() ? map_.points[node] : added_[node - map_.points.size()];
  }

private:
  using Corners = std::array<std::uint32_t, 3>;

  struct Gradient {
    Point sum{};
    double area = 0;
  };

  int label(std::uint32_t vertex) const { return result_.labels[vertex]; }
  bool has_one_label(const Corners& c) const {
    return label(c[0]) == label(c[1]) && label(c[1]) == label(c[2]);
  }

  void add_gradient(const Corners& c, Gradient& gradient) const {
    const Point normal = vectors::area_normal(space_[c[0]], space_[c[1]], space_[c[2]]);
    for (std::size_t i = 1; i < 3; ++i) {
      const Point opposite = vectors::difference(space_[c[(i + 2) % 3]], space_[c[(i + 1) % 3]]);
      gradient.sum = vectors::add(gradient.sum, result_.values[c[i]] - result_.values[c[0]],
                                  vectors::cross(vectors::unit(normal), opposite));
    }
    gradient.area += vectors::length(normal);
  }

  /// What the value of `from`'s label gains on the way to `to`; NaN if no cell tells.
  double rise(std::uint32_t from, std::uint32_t to) const {
    const auto found = gradients_.find(from);
    return found == gradients_.end()
               ? std::nan("")
               : vectors::dot(found->second.sum, vectors::difference(space_[to], space_[from])) /
                     found->second.area;
  }

  /// At what share of the way from `a`, which has the higher label, the values of the two meet.
  double share_of_border(std::uint32_t a, std::uint32_t b) const {
    const bool is_reached = label(b) >= 0;
    const double level = is_reached ? result_.values[b] : result_.max_value.value_or(std::nan(""));
    const double back = is_reached ? rise(b, a) : 0, closing = rise(a, b) + back;
    const double share = (level + back - result_.values[a]) / closing;
    return closing > 0 && std::isfinite(share) ? std::clamp(share, least_share, 1 - least_share)
                                               : 0.5;
  }

  std::uint32_t add_node(const Point& point) {
    added_.push_back(point);
    return static_cast<std::uint32_t>(map_.points.size() + added_.size() - 1);
  }

  std::uint32_t border_between(std::uint32_t a, std::uint32_t b) {
    if (label(a) < label(b))
      std::swap(a, b);
    const auto [entry, is_new] = borders_.try_emplace(std::uint64_t{a} << 32U | b);
    if (is_new)
      entry->second =
          add_node(vectors::between(map_.points[a], map_.points[b], share_of_border(a, b)));
    return entry->second;
  }

  void add_piece(std::uint32_t owner, std::initializer_list<std::uint32_t> nodes) {
    if (label(owner) < 0)
      return;
    Ring_tracer& tracer = tracers_[label(owner)];
    std::uint32_t last = *std::rbegin(nodes);
    for (const std::uint32_t node : nodes)
      overlaps_ = !tracer.add_edge(std::exchange(last, node), node) || overlaps_;
  }

  void add_pieces(Corners c) {
    const double turn = vectors::area_normal(point_of(c[0]), point_of(c[1]), point_of(c[2]))[2];
    if (turn < 0)
      std::swap(c[1], c[2]);
    if (turn == 0)
      return;
    if (has_one_label(c))
      return add_piece(c[0], {c[0], c[1], c[2]});
    for (std::size_t i = 0; i < 3; ++i)
      if (const std::uint32_t lone = c[i], a = c[(i + 1) % 3], b = c[(i + 2) % 3];
          label(a) == label(b)) {
        const std::uint32_t first = border_between(lone, a), second = border_between(lone, b);
        add_piece(lone, {lone, first, second});
        return add_piece(a, {first, a, b, second});
      }
    const Corners borders = {border_between(c[0], c[1]), border_between(c[1], c[2]),
                             border_between(c[2], c[0])};
    const Point half = vectors::between(point_of(borders[0]), point_of(borders[1]), 0.5);
    const std::uint32_t middle = add_node(vectors::between(half, point_of(borders[2]), 1.0 / 3));
    for (std::size_t i = 0; i < 3; ++i)
      add_piece(c[i], {c[i], borders[i], middle, borders[(i + 2) % 3]});
  }

  const Mesh_data& map_;
  const std::vector<Point>& space_;
  const Labelled_values& result_;
  std::unordered_map<std::uint32_t, Gradient> gradients_; // of the vertices beside a border
  std::unordered_map<std::uint64_t, std::uint32_t> borders_;
  std::vector<Point> added_;
  std::map<int, Ring_tracer> tracers_;
  bool overlaps_ = false;
};

} // namespace

void check_regions(const Mesh& mesh, const std::string& path) {
  if (mesh.kind() == Mesh::volume || mesh.plane().normal != 2)
    throw Input_error(path + ": regions need a map in x and y, but the mesh is " +
                      (mesh.kind() == Mesh::volume ? "a volume" : "a vertical section"));
  need_gdal(path);
}

Regions nearest_regions(const Mesh& mesh, const Labelled_values& result,
                        const std::vector<bool>& is_obstacle, const std::string& path) {
  check_regions(mesh, path);
  const Region_cutter cutter(mesh, result, is_obstacle);
  if (cutter.overlaps())
    throw Input_error(path + ": regions need a map in x and y, but the surface overhangs itself");
  Regions regions;
  regions.fields = {{"label", 1, {}, true}};
  for (const auto& [label, tracer] : cutter.tracers()) {
    const auto rings = tracer.rings([&](std::uint32_t node) { return cutter.point_of(node); });
    if (rings.empty())
      continue;
    regions.regions.push_back(with_gdal(
        path, [&](const Gdal& gdal) { return gdal.assemble(rings, mesh.is_geographic()); }));
    regions.fields[0].values.push_back(label);
  }
  return regions;
}

} // namespace oum
