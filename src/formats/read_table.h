#ifndef OUM_FORMATS_READ_TABLE_H
#define OUM_FORMATS_READ_TABLE_H

#include "base/Mesh_data.h"
#include "base/Message.h"

#include <optional>

namespace oum {

struct Point_row {
  std::string name; ///< in UTF-8; empty if the table has no names
  Point point{};    ///< z is 0 if the table has none
  std::optional<double> value;
  std::size_t line = 0;
  std::optional<std::size_t> vertex{}; ///< from 0, in place of `point`
};

struct Point_table {
  std::vector<Point_row> rows; ///< at least one
  bool has_z = false;
  /// Whether the values stand under the heading `value`, and not `exit_cost` or none.
  bool has_plain_value = false;
  std::vector<Message> warnings;
  std::string system; ///< the coordinate system, if the file declares one
  /// Whether the format or the headings stand for longitude and latitude. People use both for other
  /// coordinates too.
  bool suggests_degrees = false;
};

struct Profile_row {
  double heading = 0; ///< in degrees
  double speed = 0;   ///< not negative
  std::size_t line = 0;
};

struct Profile_table {
  std::vector<Profile_row> rows;
  std::vector<Message> warnings;
};

/// Reads a list of points: GeoJSON, WKT, or a table with coordinates, WKT or vertex numbers.
/// A pair of coordinates always comes as the first two of `point`. With a `normal_axis` other than
/// z, a table may name its pair by the two other axes, such as x and z.
/// \throws Input_error
Point_table read_points(const std::string& path, std::size_t normal_axis = 2);
Point_table parse_points(const std::string& path, std::string bytes, std::size_t normal_axis = 2);

/// Reads a table with the columns heading and speed. The rows are as in the file: a polar that
/// covers only one side is not mirrored here. Any other column gets a warning.
/// \throws Input_error
Profile_table read_profile(const std::string& path);
Profile_table parse_profile(const std::string& path, const std::string& bytes);

} // namespace oum

#endif
