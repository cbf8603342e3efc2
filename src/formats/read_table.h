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
};

struct Point_table {
  std::vector<Point_row> rows; ///< at least one
  bool has_z = false;
  std::vector<Message> warnings;
};

struct Profile_row {
  double heading = 0; ///< in degrees
  double speed = 0;   ///< not negative
  std::size_t line = 0;
};

/// Reads a table with the columns x and y, and perhaps z, value and a name.
/// \throws Input_error
Point_table read_points(const std::string& path);
Point_table parse_points(const std::string& path, std::string bytes);

/// Reads a table with the columns heading and speed. The rows are as in the file: a polar that
/// covers only one side is not mirrored here.
/// \throws Input_error
std::vector<Profile_row> read_profile(const std::string& path);
std::vector<Profile_row> parse_profile(const std::string& path, std::string bytes);

} // namespace oum

#endif
