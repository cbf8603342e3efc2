#ifndef OUM_TEST_FUZZ_EXERCISE_H
#define OUM_TEST_FUZZ_EXERCISE_H

#include "base/Input_error.h"
#include "formats/read_input.h"
#include "formats/read_table.h"

#include <algorithm>
#include <cmath>

namespace oum::fuzz {

inline void require(bool holds, const char* promise) {
  if (!holds)
    throw std::logic_error(promise);
}

inline void check_fields(const std::vector<Data_field>& fields, std::size_t rows) {
  for (const Data_field& field : fields)
    require(field.components > 0 && field.values.size() == rows * field.components,
            "a field has a row for each");
}

inline void check(const Mesh_data& mesh) {
  require(!mesh.cells.empty() && mesh.cells.size() % mesh.corners == 0, "a mesh has whole cells");
  require(*std::max_element(mesh.cells.begin(), mesh.cells.end()) < mesh.points.size(),
          "indices are in range");
  for (const Point& point : mesh.points)
    require(std::isfinite(point[0] + point[1] + point[2]), "points are finite");
  check_fields(mesh.point_fields, mesh.points.size());
  check_fields(mesh.cell_fields, mesh.number_of_cells());
}

inline void check(const Outline& outline) {
  for (const Outline::Segment& segment : outline.segments)
    require(std::max(segment.source, segment.target) < outline.points.size() &&
                (outline.rings.empty() || segment.ring < outline.rings.size()),
            "indices are in range");
  check_fields(outline.polygon_fields,
               outline.rings.empty() ? 0 : outline.rings.back().polygon + 1);
}

inline void check(const Raster& raster) {
  require(raster.values.size() == raster.rows * raster.columns, "a grid is full");
}

/// Any bytes must give a sound result, or an Input_error that names the file. The extension `.csv`
/// stands for a table of points, and `.pol` for a speed profile.
inline void exercise(const std::string& extension, const std::string& bytes) {
  const std::string path = "input" + extension;
  try {
    if (extension == ".csv")
      return require(!parse_points(path, bytes).rows.empty(), "a table has rows");
    if (extension == ".pol")
      return require(!parse_profile(path, bytes).empty(), "a table has rows");
    const Input input = parse_input(path, bytes, {10'000, bytes.size() % 4 == 0});
    std::visit([](const auto& content) { check(content); }, input.content);
  } catch (const Input_error& error) {
    require(std::string(error.what()).rfind("input.", 0) == 0, "a message starts with the file");
  }
}

} // namespace oum::fuzz

#endif
