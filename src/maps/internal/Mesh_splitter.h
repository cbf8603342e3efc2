#ifndef OUM_MAPS_INTERNAL_MESH_SPLITTER_H
#define OUM_MAPS_INTERNAL_MESH_SPLITTER_H

#include "base/Mesh_data.h"
#include "maps/Grid.h"

#include <unordered_map>

namespace oum::internal {

/// Replaces triangles by convex pieces, so that neighbours still share all their vertices.
class Mesh_splitter {
public:
  using Piece = std::vector<std::uint32_t>; ///< its vertices in order

  explicit Mesh_splitter(Mesh_data& mesh) : mesh_(mesh), ends_split_(mesh.points.size()) {}

  /// Adds a vertex at `share` of the way along an edge that is not split yet.
  std::uint32_t split_edge(std::uint32_t a, std::uint32_t b, double share);

  /// With the vertices that have since been put on its edges.
  Piece with_splits(const Piece& piece) const;

  /// The cells must come in rising order, and their pieces must cover them.
  void add_piece(std::uint32_t cell, Piece piece) { pieces_.emplace_back(cell, std::move(piece)); }

  /// Makes the triangles, and mends the groups, the seam and the extra nodes.
  /// \param places A pair for each vertex, which is interpolated for any more that this adds.
  void finish(std::vector<Pair>& places);

private:
  static std::uint64_t key(std::uint32_t a, std::uint32_t b) {
    return std::uint64_t{std::min(a, b)} << 32U | std::max(a, b);
  }

  void append_path(std::uint32_t a, std::uint32_t b, Piece& path) const;
  void split_groups(const std::vector<std::uint32_t>& old_cells, const Data_field& parents);

  Mesh_data& mesh_;
  std::unordered_map<std::uint64_t, std::uint32_t> splits_;
  std::vector<bool> ends_split_; // for each vertex, whether any of its edges is split
  std::vector<std::pair<std::uint32_t, Piece>> pieces_;
};

} // namespace oum::internal

#endif
