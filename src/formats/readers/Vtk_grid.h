#ifndef OUM_FORMATS_READERS_VTK_GRID_H
#define OUM_FORMATS_READERS_VTK_GRID_H

#include "formats/internal/Mesh_builder.h"

namespace oum::internal {

/// The indices of the points of a structured dataset, or of a piece of one. The first runs fastest.
class Vtk_grid {
public:
  /// From the first and the last index along each axis, as VTK gives an extent.
  /// Fails unless they are whole, in order and within the limit on vertices.
  Vtk_grid(const Scanner& in, const Mesh_builder& mesh, const std::vector<double>& extent);

  std::size_t size(std::size_t axis) const { return sizes_[axis]; }
  std::size_t number_of_points() const { return sizes_[0] * sizes_[1] * sizes_[2]; }
  std::size_t number_of_cells() const { return cells(0) * cells(1) * cells(2); }

  /// The number here of each point, or each cell, of a piece that lies within this grid.
  std::vector<std::uint32_t> rows_of(const Vtk_grid& piece, bool are_cells) const;

  /// Where an image has its points.
  struct Placement {
    std::vector<double> origin{0, 0, 0}, spacing{1, 1, 1};
    std::vector<double> direction{1, 0, 0, 0, 1, 0, 0, 0, 1}; ///< a matrix, by rows
  };
  std::vector<Point> points(const Placement& placement) const;
  /// Of a rectilinear grid. Fails unless each axis has a coordinate for each index.
  std::vector<Point> points(const std::array<std::vector<double>, 3>& axes) const;

  /// Hexahedra, or quadrangles if the grid is one point thick.
  void add_cells(Mesh_builder& mesh) const;

private:
  std::size_t cells(std::size_t axis) const { return std::max<std::size_t>(sizes_[axis], 2) - 1; }

  const Scanner& in_;
  std::array<std::int64_t, 3> first_{};
  std::array<std::size_t, 3> sizes_{};
};

} // namespace oum::internal

#endif
