#include "base/seam.h"

#include "base/Bounds.h"
#include "base/globe.h"
#include "base/sort_and_merge.h"

#include <algorithm>
#include <numeric>

namespace oum {
namespace {

/// The two sides of a seam; both are empty if the mesh has none.
class Seam {
public:
  using Entry = std::pair<double, std::uint32_t>; ///< a latitude and its vertex

  explicit Seam(const Mesh_data& mesh) : bounds_(bounds_of(mesh)) {
    if (bounds_.side(0) < 360 - globe::angle_tolerance)
      return;
    for (const std::uint32_t vertex : mesh.cells)
      for (const std::size_t side : {0U, 1U})
        if (is_on(side, mesh.points[vertex]))
          sides[side].emplace_back(mesh.points[vertex][1], vertex);
    for (std::vector<Entry>& side : sides)
      sort_and_merge(side);
  }

  bool is_on(std::size_t side, const Point& position) const {
    return std::abs(position[0] - (side == 0 ? bounds_.low : bounds_.high)[0]) <=
           globe::angle_tolerance;
  }

  /// The vertices of one side between two latitudes.
  std::vector<Entry> between(std::size_t side, double low, double high) const {
    const auto first = std::lower_bound(sides[side].begin(), sides[side].end(), Entry(low, 0));
    return {first, std::lower_bound(first, sides[side].end(), Entry(high, 0))};
  }

  std::array<std::vector<Entry>, 2> sides; ///< west and east, each from the south

private:
  Bounds<3> bounds_;
};

void split_in_group(Group& group, std::uint32_t a, std::uint32_t b, std::uint32_t added) {
  const std::size_t size = group.dimension + 1;
  for (std::size_t i = group.size(); i-- > 0;) {
    std::uint32_t* const first = &group.simplices[i * size];
    if (std::count(first, first + size, a) == 0 || std::count(first, first + size, b) == 0)
      continue;
    std::vector<std::uint32_t> part(first, first + size);
    std::replace(part.begin(), part.end(), a, added);
    std::replace(first, first + size, b, added);
    group.simplices.insert(group.simplices.end(), part.begin(), part.end());
  }
}

/// Splits the edge between two entries of `mesh.cells` at a latitude. The cell keeps the part at
/// `kept`, and the other part is appended.
void split_at_latitude(Mesh_data& mesh, std::size_t kept, std::size_t other, double latitude) {
  const std::uint32_t a = mesh.cells[kept], b = mesh.cells[other];
  const auto added = static_cast<std::uint32_t>(mesh.points.size());
  const double share = (latitude - mesh.points[a][1]) / (mesh.points[b][1] - mesh.points[a][1]);
  mesh.points.push_back(vectors::between(mesh.points[a], mesh.points[b], share));
  mesh.points.back()[1] = latitude;
  for (Data_field& field : mesh.point_fields)
    field.append_between(a, b, share);
  for (Group& group : mesh.groups)
    split_in_group(group, a, b, added);
  const std::size_t cell = kept / 3;
  for (std::size_t i = 3 * cell; i < 3 * cell + 3; ++i)
    mesh.cells.push_back(i == kept ? added : mesh.cells[i]);
  mesh.cells[other] = added;
  for (Data_field& field : mesh.cell_fields)
    field.append_between(cell, cell, 0);
  if (!mesh.is_obstacle.empty())
    mesh.is_obstacle.push_back(mesh.is_obstacle[cell]);
}

} // namespace

std::vector<std::uint32_t> joined_vertices(const Mesh_data& mesh) {
  std::vector<std::uint32_t> joined(mesh.points.size());
  std::iota(joined.begin(), joined.end(), 0U);
  const Seam seam(mesh);
  for (const auto& [latitude, vertex] : seam.sides[1]) {
    double least = vectors::infinity;
    for (const auto& [other, twin] :
         seam.between(0, latitude - globe::angle_tolerance, latitude + globe::angle_tolerance))
      if (std::abs(other - latitude) < least) {
        least = std::abs(other - latitude);
        joined[vertex] = twin;
      }
  }
  std::array<std::vector<std::uint32_t>, 2> poles;
  for (const std::uint32_t vertex : mesh.cells)
    if (globe::is_pole(mesh.points[vertex]))
      poles[mesh.points[vertex][1] > 0 ? 1 : 0].push_back(vertex);
  for (const std::vector<std::uint32_t>& pole : poles)
    for (const std::uint32_t vertex : pole)
      joined[vertex] = pole.front();
  for (std::uint32_t& vertex : joined) // a twin may be at a pole
    vertex = joined[vertex];
  return joined;
}

void match_seam(Mesh_data& mesh) {
  const Seam seam(mesh);
  for (std::size_t i = 0; i < mesh.cells.size() && !seam.sides[0].empty(); ++i) {
    std::size_t south = i, north = i - i % 3 + (i + 1) % 3;
    const auto position = [&](std::size_t entry) { return mesh.points[mesh.cells[entry]]; };
    if (position(south)[1] > position(north)[1])
      std::swap(south, north);
    for (const std::size_t side : {0U, 1U}) {
      if (!seam.is_on(side, position(south)) || !seam.is_on(side, position(north)))
        continue;
      constexpr double margin = 0.5 * globe::angle_tolerance;
      const std::vector<Seam::Entry> missing =
          seam.between(1 - side, position(south)[1] + margin, position(north)[1] - margin);
      // The appended part comes up again, with the rest of them.
      if (!missing.empty())
        split_at_latitude(mesh, south, north, missing.front().first);
    }
  }
}

} // namespace oum
