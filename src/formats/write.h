#ifndef OUM_FORMATS_WRITE_H
#define OUM_FORMATS_WRITE_H

#include "base/Matrix_entry.h"
#include "base/Mesh_data.h"

#include <algorithm>
#include <ostream>

namespace oum {

/// Paths or isolines.
struct Polylines {
  std::vector<std::vector<Point>> lines; ///< a line of one point is written with it twice
  std::vector<Data_field> point_fields;  ///< for the points of all lines, one after the other
  std::vector<Data_field> line_fields;
  std::vector<std::string> names; ///< for each line, or empty; VTU does not hold them
  bool has_z = true;              ///< whether GeoJSON positions have a third number
  /// The points, counted as for `point_fields`, before which a line has a gap; rising. VTU has
  /// none.
  std::vector<std::size_t> breaks{};
  /// How many of the last `point_fields` belong to the segment that leaves each point.
  std::size_t leg_fields = 0;

  bool is_of_legs(std::size_t field) const { return field + leg_fields >= point_fields.size(); }

  /// The pieces of a line between its gaps. `first` counts the points of the lines before it.
  std::vector<std::vector<Point>> parts_of(std::size_t line, std::size_t first) const {
    std::vector<std::vector<Point>> parts;
    for (std::size_t i = 0; i < lines[line].size(); ++i) {
      if (i == 0 || std::binary_search(breaks.begin(), breaks.end(), first + i))
        parts.emplace_back();
      parts.back().insert(parts.back().end(), lines[line].size() == 1 ? 2 : 1, lines[line][i]);
    }
    return parts;
  }
};

/// Its outer ring and then its holes. A ring does not repeat its first point, and z plays no part.
using Polygon = std::vector<std::vector<Point>>;

/// Areas of several polygons each.
struct Regions {
  std::vector<std::vector<Polygon>> regions;
  std::vector<Data_field> fields;
  std::vector<std::string> names; ///< for each region, or empty
};

/// Binary, so that every number reads back exactly, infinity included.
void write_vtu(std::ostream& out, const Mesh_data& mesh);

/// A line cell for each segment, as not every reader takes polylines. Each has its line's fields.
void write_vtu(std::ostream& out, const Polylines& polylines);

/// Binary, or text if there are cell fields; both read back exactly. A field `v` of several
/// components becomes `v_0`, `v_1` and so on. PLY has no tetrahedra: of a volume, it gets all
/// vertices and the triangles of the boundary. A coordinate `system` goes into the comment in which
/// QGIS looks for it.
void write_ply(std::ostream& out, const Mesh_data& mesh, const std::string& system = {});

/// A LineString feature for each line, with its fields as properties; point fields become arrays.
/// A line with gaps is a MultiLineString. The file names the coordinate `system`, unless that is
/// empty or GeoJSON's own.
void write_geojson(std::ostream& out, const Polylines& polylines, const std::string& system = {});

/// A MultiPolygon feature for each region.
void write_geojson(std::ostream& out, const Regions& regions, const std::string& system = {});

/// A Polygon feature for each triangle, with its cell fields as properties.
void write_geojson(std::ostream& out, const Mesh_data& triangles, const std::string& system = {});

void write_matrix_market(std::ostream& out, std::size_t rows, std::size_t columns,
                         const std::vector<Matrix_entry>& entries);

} // namespace oum

#endif
