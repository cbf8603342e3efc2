#ifndef OUM_FORMATS_WRITE_H
#define OUM_FORMATS_WRITE_H

#include "base/Matrix_entry.h"
#include "base/Mesh_data.h"

#include <ostream>

namespace oum {

/// Paths or isolines.
struct Polylines {
  std::vector<std::vector<Point>> lines; ///< a line of one point is written with it twice
  std::vector<Data_field> point_fields;  ///< for the points of all lines, one after the other
  std::vector<Data_field> line_fields;
  std::vector<std::string> names; ///< for each line, or empty; only GeoJSON holds them
  bool has_z = true;              ///< whether GeoJSON positions have a third number
};

/// Binary, so that every number reads back exactly, infinity included.
void write_vtu(std::ostream& out, const Mesh_data& mesh);

/// A line cell for each segment, as not every reader takes polylines. Each has its line's fields.
void write_vtu(std::ostream& out, const Polylines& polylines);

/// Binary, or text if there are cell fields; both read back exactly. A field `v` of several
/// components becomes `v_0`, `v_1` and so on. PLY has no tetrahedra: of a volume, it gets all
/// vertices and the triangles of the boundary.
void write_ply(std::ostream& out, const Mesh_data& mesh);

/// A LineString feature for each line, with its fields as properties; point fields become arrays.
void write_geojson(std::ostream& out, const Polylines& polylines);

/// A Polygon feature for each triangle, with its cell fields as properties.
void write_geojson(std::ostream& out, const Mesh_data& triangles);

void write_matrix_market(std::ostream& out, std::size_t rows, std::size_t columns,
                         const std::vector<Matrix_entry>& entries);

} // namespace oum

#endif
