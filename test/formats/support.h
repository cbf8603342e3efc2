#ifndef OUM_TEST_FORMATS_SUPPORT_H
#define OUM_TEST_FORMATS_SUPPORT_H

#include "base/Input_error.h"
#include "base/vectors.h"
#include "catch.h"
#include "formats/read_input.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

namespace oum::test {

using Numbers = std::vector<double>;

inline std::string content_of(const std::string& path) {
  std::ostringstream bytes;
  bytes << std::ifstream(path, std::ios::binary).rdbuf();
  return bytes.str();
}

inline std::string sample(const std::string& name) {
  return content_of(OUM_SAMPLES "/" + name);
}

inline std::string seed(const std::string& name) {
  return content_of(OUM_SAMPLES "/../../fuzz/seeds/" + name);
}

inline std::string replaced(std::string text, const std::string& from, const std::string& to) {
  REQUIRE(text.find(from) != std::string::npos);
  for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
    text.replace(at, from.size(), to);
  return text;
}

inline Mesh_data mesh_in(const std::string& name, const std::string& bytes) {
  return std::get<Mesh_data>(parse_input(name, bytes).content);
}

inline Numbers field(const std::vector<Data_field>& fields, const std::string& name) {
  for (const Data_field& candidate : fields)
    if (candidate.name == name)
      return candidate.values;
  return {};
}

/// The area or volume of a cell.
inline double measure(const Mesh_data& mesh, std::size_t cell) {
  const auto at = [&](std::size_t k) {
    return mesh.points.at(mesh.cells[cell * mesh.corners + k]);
  };
  const Point normal = vectors::area_normal(at(0), at(1), at(2));
  return mesh.corners == 3 ? std::sqrt(vectors::dot(normal, normal)) / 2
                           : std::abs(vectors::dot(normal, vectors::difference(at(3), at(0)))) / 6;
}

/// The integral over the mesh of a cell field, or of 1.
inline double integral(const Mesh_data& mesh, const Numbers& values = {}) {
  double sum = 0;
  for (std::size_t cell = 0; cell < mesh.number_of_cells(); ++cell)
    sum += measure(mesh, cell) * (values.empty() ? 1 : values.at(cell));
  return sum;
}

/// The length or area of the facets that only one cell has. A crack or a hanging vertex adds to
/// it. Also checks that no facet has three cells, and that every vertex has one
/// or is an extra node.
inline double boundary_measure(const Mesh_data& mesh) {
  const std::size_t n = mesh.corners;
  std::vector<std::array<std::uint32_t, 3>> facets;
  std::vector<bool> is_used(mesh.points.size());
  for (std::size_t i = 0; i < mesh.cells.size(); ++i) {
    is_used.at(mesh.cells[i]) = true;
    std::array<std::uint32_t, 3> facet{0, 0, ~0U};
    for (std::size_t k = 1; k < n; ++k)
      facet[k - 1] = mesh.cells[i - i % n + (i + k) % n];
    std::sort(facet.begin(), facet.end());
    facets.push_back(facet);
  }
  for (const Extra_node& node : mesh.extra_nodes)
    is_used.at(node.vertex) = true;
  CHECK(std::count(is_used.begin(), is_used.end(), false) == 0);
  std::sort(facets.begin(), facets.end());
  Mesh_data boundary{mesh.points, 3, {}, {}, {}, {}};
  double length = 0;
  for (std::size_t i = 0; i < facets.size(); ++i) {
    if (i + 2 < facets.size() && facets[i] == facets[i + 2])
      FAIL("three cells share a facet");
    if (i + 1 < facets.size() && facets[i] == facets[i + 1])
      ++i;
    else if (n == 3)
      length += std::sqrt(
          vectors::squared_distance(mesh.points[facets[i][0]], mesh.points[facets[i][1]]));
    else
      boundary.cells.insert(boundary.cells.end(), facets[i].begin(), facets[i].end());
  }
  return length + integral(boundary);
}

/// The number, length, area or volume of the group with this number and dimension; 0 without one.
inline double group_measure(const Mesh_data& mesh, std::size_t dimension, std::int64_t number) {
  for (const Group& group : mesh.groups) {
    if (group.dimension != dimension || group.number != number)
      continue;
    if (dimension > 1)
      return integral({mesh.points, dimension + 1, group.simplices, {}, {}, {}});
    double sum = 0;
    for (std::size_t i = 0; i < group.simplices.size(); i += dimension + 1)
      sum += dimension == 0
                 ? 1
                 : std::sqrt(vectors::squared_distance(mesh.points[group.simplices[i]],
                                                       mesh.points[group.simplices[i + 1]]));
    return sum;
  }
  return 0;
}

/// Checks that the action throws an Input_error whose message holds these words.
template <class Action>
void check_refusal(const Action& action, const std::string& words) {
  std::string message = "nothing was thrown";
  try {
    action();
  } catch (const Input_error& error) {
    message = error.what();
  }
  CAPTURE(message, words);
  CHECK(message.find(words) != std::string::npos);
}

inline bool mentions(const std::vector<Message>& warnings, const std::string& words) {
  return std::any_of(warnings.begin(), warnings.end(), [&](const Message& warning) {
    return warning.text().find(words) != std::string::npos;
  });
}

class Scratch_folder {
public:
  Scratch_folder() : path_(std::filesystem::temp_directory_path() / "oum-XXXXXX") {
    REQUIRE(::mkdtemp(path_.data()) != nullptr);
  }
  Scratch_folder(const Scratch_folder&) = delete;
  Scratch_folder& operator=(const Scratch_folder&) = delete;
  ~Scratch_folder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  std::string operator/(const std::string& name) const { return path_ + "/" + name; }

  std::string write(const std::string& name, const std::string& bytes) const {
    std::ofstream(*this / name, std::ios::binary) << bytes;
    return *this / name;
  }

  std::ptrdiff_t size() const {
    return std::distance(std::filesystem::directory_iterator(path_), {});
  }

private:
  std::string path_;
};

} // namespace oum::test

#endif
