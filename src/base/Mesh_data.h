#ifndef OUM_BASE_MESH_DATA_H
#define OUM_BASE_MESH_DATA_H

#include "base/vectors.h"

#include <cstddef>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace oum {

/// The solver's own limit, which the readers check so that they can name the line.
inline constexpr double largest_coordinate = 1e30;

class Time_series;

/// A named array with `components` numbers for each point, or for each cell.
struct Data_field {
  std::string name;
  std::size_t components = 1;
  std::vector<double> values;
  bool is_integer = false; ///< asks the writers for 32-bit integers, as suits a label
  /// If the file declares a symmetric tensor: the components that hold xx, xy, xz, yy, yz and zz,
  /// or in the plane xx, xy and yy. The values themselves keep the order of the file.
  std::vector<std::size_t> tensor_order{};
  /// If the field changes in time. The values are then those at one moment, such as the departure.
  std::shared_ptr<const Time_series> series{};

  /// The field of these points or cells, in this order, without its series.
  Data_field select(const std::vector<std::uint32_t>& rows) const {
    Data_field result{name, components, {}, is_integer, tensor_order};
    result.values.reserve(rows.size() * components);
    for (const std::size_t row : rows)
      for (std::size_t i = 0; i < components; ++i)
        result.values.push_back(values[row * components + i]);
    return result;
  }

  /// Adds a row that lies a `share` of the way from row `a` to row `b`. A constant stays exact.
  void append_between(std::size_t a, std::size_t b, double share) {
    for (std::size_t i = 0; i < components; ++i) {
      const double from = values[a * components + i], to = values[b * components + i];
      values.push_back(from == to ? from : (1 - share) * from + share * to);
    }
  }
};

/// A part of a mesh that its file names or numbers. Groups may overlap, and groups of different
/// dimensions may have the same number or name.
struct Group {
  std::string name; ///< in UTF-8; empty if it has only a number
  std::int64_t number = 0;
  std::size_t dimension = 0;            ///< 0 for points, up to 3 for tetrahedra
  std::vector<std::uint32_t> simplices; ///< `dimension + 1` point numbers for each; never empty

  std::size_t size() const { return simplices.size() / (dimension + 1); }
};

/// A vertex that takes its value from a place in a cell: a node of an element of higher order that
/// is no corner, the centre of a pixel, or a second vertex at one place of the globe.
struct Extra_node {
  std::uint32_t vertex = 0, cell = 0;
  std::array<double, 4> coordinates{}; ///< barycentric, in the order of the cell's corners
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
  std::vector<Group> groups{};
  std::vector<Extra_node> extra_nodes{};

  /// For each cell, the element of the file that it is a part of, in rising order. The file's
  /// `number_of_elements` also counts those that gave no cell. Empty if the mesh was made here.
  std::vector<std::uint32_t> element_of_cell{};
  std::size_t number_of_elements = 0;
  /// For each vertex of the file, the point that it became. Empty unless some were merged.
  std::vector<std::uint32_t> point_of_file_vertex{};

  /// Whether the points are longitudes and latitudes in degrees, with heights in metres.
  bool is_geographic = false;

  std::size_t number_of_cells() const { return cells.size() / corners; }
};

} // namespace oum

#endif
