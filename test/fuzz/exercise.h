#ifndef OUM_TEST_FUZZ_EXERCISE_H
#define OUM_TEST_FUZZ_EXERCISE_H

#include "base/Input_error.h"
#include "formats/read_field.h"
#include "formats/read_input.h"
#include "formats/read_polar.h"
#include "formats/read_table.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <filesystem>
#include <fstream>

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

inline void check_groups(const std::vector<Group>& groups, std::size_t points) {
  for (const Group& group : groups)
    require(group.size() > 0 && group.simplices.size() % (group.dimension + 1) == 0 &&
                *std::max_element(group.simplices.begin(), group.simplices.end()) < points,
            "a group has whole simplices");
}

inline void check(const Mesh_data& mesh) {
  require(!mesh.cells.empty() && mesh.cells.size() % mesh.corners == 0, "a mesh has whole cells");
  require(*std::max_element(mesh.cells.begin(), mesh.cells.end()) < mesh.points.size(),
          "indices are in range");
  for (const Point& point : mesh.points)
    require(std::isfinite(point[0] + point[1] + point[2]), "points are finite");
  check_fields(mesh.point_fields, mesh.points.size());
  check_fields(mesh.cell_fields, mesh.number_of_cells());
  check_groups(mesh.groups, mesh.points.size());
  for (const Extra_node& node : mesh.extra_nodes)
    require(node.vertex < mesh.points.size() && node.cell < mesh.number_of_cells() &&
                std::all_of(node.coordinates.begin(), node.coordinates.end(),
                            [](double x) { return x >= 0 && x < 1.001; }),
            "a node lies in a cell");
}

inline void check(const Outline& outline) {
  for (const Outline::Segment& segment : outline.segments)
    require(std::max(segment.source, segment.target) < outline.points.size() &&
                (outline.rings.empty() || segment.ring < outline.rings.size()),
            "indices are in range");
  check_groups(outline.groups, outline.points.size());
  check_fields(outline.polygon_fields,
               outline.rings.empty() ? 0 : outline.rings.back().polygon + 1);
}

inline void check(const Raster& raster) {
  require(raster.values.size() == raster.rows * raster.columns, "a grid is full");
}

inline void check(const Polar_table& table) {
  std::pair<double, double> last(-1, 0);
  double fastest = 0;
  for (const auto& [angle, wind, speed] : table.rows) {
    require(angle >= 0 && angle <= 360 && wind >= 0 && speed >= 0 && std::isfinite(wind + speed),
            "a polar's numbers are in range");
    require(std::pair(wind, angle) > last, "its rows rise");
    last = {wind, angle};
    fastest = std::max(fastest, speed);
  }
  require(fastest > 0, "the boat moves");
}

/// Files that are read together, in a folder of their own. In the bytes, each @ starts the next.
class File_family {
public:
  File_family(const std::string& extension, const std::string& bytes)
      : folder_(std::filesystem::temp_directory_path() / "oum-XXXXXX") {
    require(::mkdtemp(folder_.data()) != nullptr, "there is a scratch folder");
    std::vector<std::string> paths = companions_of(stem() + extension);
    paths.insert(paths.begin(), stem() + extension);
    for (std::size_t i = 0, start = 0; i < paths.size() && start <= bytes.size(); ++i) {
      const std::size_t end = std::min(bytes.find('@', start), bytes.size());
      std::ofstream(paths[i], std::ios::binary) << bytes.substr(start, end - start);
      start = end + 1;
    }
  }
  File_family(const File_family&) = delete;
  File_family& operator=(const File_family&) = delete;
  ~File_family() {
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
  }

  std::string stem() const { return folder_ + "/input"; }

private:
  std::string folder_;
};

inline void exercise_field(const std::string& path, const std::string& bytes) {
  static const auto mesh = std::get<Mesh_data>(
      parse_input("a.off",
                  "OFF 6 2 0\n0 0 0\n1 0 0\n2 0 0\n0 1 0\n1 1 0\n2 1 0\n4 0 1 4 3\n4 1 2 5 4")
          .content);
  const bool is_on_cells = bytes.size() % 2 == 0;
  const char* const part = std::array{"", "f", "2,1"}[bytes.size() % 3];
  check_fields({parse_field({path, part, is_on_cells}, bytes, mesh).field}, is_on_cells ? 4 : 6);
}

/// Any bytes must give a sound result, or an Input_error that names the file. The extensions `.csv`
/// and `.vtx` stand for a list of points, `.pol` for a speed profile or a polar, and `.dat` for a
/// field.
inline void exercise(const std::string& extension, const std::string& bytes) {
  const auto attempt = [](const std::string& stem, const auto& read) {
    try {
      read();
    } catch (const Input_error& error) {
      require(std::string(error.what()).rfind(stem + ".", 0) == 0,
              "a message starts with the file");
    }
  };
  const auto check_input = [](const Input& input) {
    std::visit([](const auto& content) { check(content); }, input.content);
  };
  const std::string path = "input" + extension;
  const Read_options options{10'000, bytes.size() % 4 == 0, bytes.size() % 8 == 1 ? 0.3 : 0};
  if (extension == ".csv" || extension == ".vtx" || extension == ".geojson" || extension == ".wkt")
    attempt("input", [&] {
      require(!parse_points(path, bytes, bytes.size() % 3).rows.empty(), "a list has rows");
    });
  if (extension == ".pol") {
    attempt("input",
            [&] { require(!parse_profile(path, bytes).rows.empty(), "a table has rows"); });
    attempt("input", [&] { check(parse_polar(path, bytes)); });
  } else if (extension == ".dat") {
    attempt("input", [&] { exercise_field(path, bytes); });
  } else if (extension == ".ele" || extension == ".elem") {
    const File_family files(extension, bytes);
    attempt(files.stem(), [&] { check_input(read_input(files.stem() + extension, options)); });
  } else if (is_input_format(path)) {
    attempt("input", [&] { check_input(parse_input(path, bytes, options)); });
  }
}

} // namespace oum::fuzz

#endif
