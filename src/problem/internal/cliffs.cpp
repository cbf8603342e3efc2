#include "problem/internal/cliffs.h"

#include "base/slope.h"

#include <algorithm>

namespace oum::internal {
namespace {

/// Unit vectors at right angles; the last is zero in a triangle.
std::array<Point, 3> lines_in(const Mesh& mesh, std::size_t cell) {
  if (mesh.kind() == Mesh::volume)
    return {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  if (mesh.kind() == Mesh::planar)
    return {mesh.plane().vector(1, 0), mesh.plane().vector(0, 1)};
  const Point normal = vectors::unit(normal_of(mesh.data(), cell));
  const Point level =
      normal[0] == 0 && normal[1] == 0 ? Point{1, 0, 0} : vectors::unit({-normal[1], normal[0], 0});
  return {vectors::cross(normal, level), level};
}

/// Whether a weight that is infinite along `steep` has overflowed, by growing on the way from
/// `easy`. One that leaps to infinity forbids directions, and a zigzag may still cross the cell.
template <class Weigh>
bool has_overflowed(const Weigh& weigh, Point steep, Point easy) {
  constexpr int halvings = 50; // of a right angle, down to rounding
  for (int i = 0; i < halvings && !(weigh(easy) > largest_weight); ++i) {
    const Point middle = vectors::unit(vectors::add(steep, 1, easy));
    (weigh(middle) == vectors::infinity ? steep : easy) = middle;
  }
  return weigh(easy) > largest_weight;
}

bool is_cliff(const Bound_field& weight, const Mesh& mesh, std::size_t cell) {
  Probe probe = probe_at_centre(mesh.data(), cell);
  const auto weigh = [&](const Point& direction) {
    probe.direction = direction;
    Bound_field::Scratch scratch;
    return *weight(probe, scratch);
  };
  const std::array<Point, 3> lines = lines_in(mesh, cell);
  const auto is_astronomical = [&](std::size_t line, double sense) {
    const Point direction = vectors::add({}, sense, lines[line]);
    const double cost = weigh(direction);
    return cost == vectors::infinity ? has_overflowed(weigh, direction, lines[line == 0 ? 1 : 0])
                                     : cost > largest_weight;
  };
  for (std::size_t line = 0; line + 1 < mesh.data().corners; ++line)
    if (is_astronomical(line, 1) && is_astronomical(line, -1))
      return true;
  return false;
}

} // namespace

std::vector<bool> find_cliffs(const Bound_field& weight, const Mesh& mesh) {
  std::vector<bool> marks(mesh.data().number_of_cells());
  bool has_cliff = false, has_way = false;
  for (std::size_t cell = 0; cell < marks.size(); ++cell) {
    if (mesh.is_obstacle(cell))
      continue;
    marks[cell] = is_cliff(weight, mesh, cell);
    (marks[cell] ? has_cliff : has_way) = true;
  }
  return has_cliff && has_way ? marks : std::vector<bool>();
}

} // namespace oum::internal
