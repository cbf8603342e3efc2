#include "formats/internal/Mesh_builder.h"
#include "formats/internal/readers.h"

#include <map>

namespace oum::internal {
namespace {

/// Statements that do not shape the mesh.
bool is_decoration(std::string_view keyword) {
  constexpr std::array<std::string_view, 17> keywords{
      "vt",       "vn",       "vp",         "vc",        "g",     "o",
      "s",        "mg",       "mtllib",     "maplib",    "bevel", "lod",
      "c_interp", "d_interp", "shadow_obj", "trace_obj", "usemap"};
  return std::find(keywords.begin(), keywords.end(), keyword) != keywords.end();
}

/// A backslash continues a statement on the next line.
bool has_more(Scanner& in) {
  while (!in.at_line_end() && in.text()[in.position()] == '\\')
    in.next_line();
  return !in.at_line_end();
}

class Obj_reader {
public:
  Obj_reader(Scanner& scanner, const Read_options& options) : in(scanner), mesh(in, options) {}

  Input read() {
    in.set_comment('#');
    in.set_punctuation("\\");
    in.set_line_bound(true);
    for (; !in.at_end(); in.next_line())
      read_statement(in.word());
    if (highest_ > 0) {
      in.seek(highest_position_);
      in.checked_index(highest_, mesh.points().size(), 1);
    }
    if (!materials_.empty())
      mesh.add_cell_field(std::move(material_field_));
    return mesh.finish();
  }

private:
  void read_statement(std::string_view keyword) {
    if (keyword == "v") {
      Point point{};
      for (double& coordinate : point) {
        has_more(in);
        coordinate = in.coordinate();
      }
      mesh.expect_points(1);
      mesh.points().push_back(point);
    } else if (keyword == "f") {
      read_face();
    } else if (keyword == "l" || keyword == "p") {
      mesh.add_line_or_point();
    } else if (keyword == "usemtl") {
      material_ = materials_.emplace(in.word(), materials_.size() + 1).first->second;
    } else if (keyword == "cstype" || keyword == "curv" || keyword == "surf") {
      mesh.refuse_element("free-form curve or surface");
    } else if (!is_decoration(keyword)) {
      mesh.warn("the statement " + in_quotes(keyword) + " is unknown, and ignored");
    }
    material_field_.values.resize(mesh.number_of_elements(), static_cast<double>(material_));
    while (has_more(in))
      in.word();
  }

  void read_face() {
    corners_.clear();
    while (has_more(in) || corners_.size() < 3) {
      const std::string_view word = in.word();
      const std::optional<double> value = from_text(word.substr(0, word.find('/')));
      if (!value)
        in.fail_to_find("a vertex index", word);
      std::int64_t number = in.checked_integer(*value, "a vertex index");
      const auto count = static_cast<std::int64_t>(mesh.points().size());
      if (number < 0 && number >= -count)
        number += count + 1;
      if (number <= 0)
        in.checked_index(number, mesh.points().size(), 1);
      if (number > highest_) { // its vertex may come later
        highest_ = number;
        highest_position_ = in.position();
      }
      corners_.push_back(static_cast<std::uint32_t>(number - 1));
    }
    mesh.add_polygon(corners_);
  }

  Scanner& in;
  Mesh_builder mesh;
  Corners corners_;
  std::int64_t highest_ = 0;
  std::size_t highest_position_ = 0, material_ = 0;
  std::map<std::string_view, std::size_t> materials_;
  Data_field material_field_{"material", 1, {}, true};
};

} // namespace

Input read_obj(Scanner& in, const Read_options& options) {
  return Obj_reader(in, options).read();
}

} // namespace oum::internal
