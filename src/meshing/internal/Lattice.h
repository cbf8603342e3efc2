#ifndef OUM_MESHING_INTERNAL_LATTICE_H
#define OUM_MESHING_INTERNAL_LATTICE_H

#include "meshing/internal/seed_points.h"

#include <optional>

namespace oum::internal {

/// Equilateral triangles that fill a domain but for a band along its edges. The *core* is the part
/// so far from the edges that refinement does not reach it. Its triangles are known beforehand, so
/// a Delaunay triangulation can leave it hollow, which saves most of the time and memory.
class Lattice {
public:
  Lattice() = default;

  /// Adds to the seeds the points that lie inside the border, by the even-odd rule, and not near
  /// a seed that is there already.
  Lattice(Mesh_seeds& seeds, const std::vector<std::array<Position, 2>>& border, double spacing);

  /// For each of so many seeds, whether it is a point of the core.
  std::vector<bool> core_points(std::size_t seeds) const;

  /// Whether the point lies in a triangle that has a corner in the core.
  bool is_over_core(const Position& point) const;

  /// Whether a new vertex here could have changed a Delaunay triangle over the core.
  bool is_near_core(const Position& point) const;

  /// Appends the triangles over the core, a run at a time. After each, `done` gets a point of it.
  void add_core_triangles(std::vector<std::uint32_t>& cells,
                          const std::function<void(const Position&)>& done) const;

private:
  /// Neighbours in a row. Columns lean to the right, at 60 degrees.
  struct Run {
    long row, first, last;
    std::uint32_t number; ///< of the first one's seed

    std::uint32_t number_at(long column) const {
      return number + static_cast<std::uint32_t>(column - first);
    }
  };
  using Runs = std::vector<Run>;

  /// The first run that does not end before this place.
  static Runs::const_iterator run_from(const Runs& runs, long row, long column);
  static std::optional<std::uint32_t> find(const Runs& runs, long row, long column);

  Position position(long row, long column) const;
  double row_at(double y) const { return (y - origin_[1]) / rise_; }
  double column_at(double row, double x) const { return (x - origin_[0]) / spacing_ - row / 2; }
  std::vector<std::pair<long, long>> places_near(const std::vector<Position>& points) const;
  void find_core();

  Position origin_{};
  double spacing_ = 1, rise_ = 1;
  Runs runs_, core_;
};

} // namespace oum::internal

#endif
