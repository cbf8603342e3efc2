#ifndef OUM_BASE_MESH_DATA_H
#define OUM_BASE_MESH_DATA_H

#include "base/vectors.h"

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace oum {

/// Beyond this, the fourth powers that geometric tests take of coordinates would overflow.
inline constexpr double largest_coordinate = 1e50;

/// A named array with `components` numbers for each point, or for each cell.
struct Data_field {
  std::string name;
  std::size_t components = 1;
  std::vector<double> values;
  bool is_integer = false; ///< asks the writers for 32-bit integers, as suits a label

  /// The field of these points or cells, in this order.
  Data_field select(const std::vector<std::uint32_t>& rows) const {
    Data_field result{name, components, {}, is_integer};
    result.values.reserve(rows.size() * components);
    for (const std::size_t row : rows)
      for (std::size_t i = 0; i < components; ++i)
        result.values.push_back(values[row * components + i]);
    return result;
  }
};

/// Triangles or tetrahedra with their fields, in the order of the file.
struct Mesh_data {
  std::vector<Point> points;
  std::size_t corners = 3;          ///< of a cell: 3 or 4
  std::vector<std::uint32_t> cells; ///< `corners` point numbers for each cell
  std::vector<Data_field> point_fields;
  std::vector<Data_field> cell_fields;
  std::vector<bool> is_obstacle; ///< for each cell, or empty: a grid's no-data cells
  bool is_terrain = false;       ///< whether z is a height, even if it is the same everywhere

  std::size_t number_of_cells() const { return cells.size() / corners; }
};

} // namespace oum

#endif
