#include "formats/internal/Mesh_builder.h"
#include "formats/internal/readers.h"

#include <map>

namespace oum::internal {
namespace {

/// Statements that do not shape the mesh.
bool is_decoration(std::string_view keyword) {
  constexpr std::array<std::string_view, 15> keywords{
      "vt",    "vn",  "vp",       "vc",       "s",          "mg",        "mtllib", "maplib",
      "bevel", "lod", "c_interp", "d_interp", "shadow_obj", "trace_obj", "usemap"};
  return std::find(keywords.begin(), keywords.end(), keyword) != keywords.end();
}

/// A backslash at the end of a line continues a statement on the next.
bool has_more(Scanner& in) {
  while (!in.at_line_end() && in.text()[in.position()] == '\\') {
    const std::size_t backslash = in.position();
    in.word();
    if (!in.at_line_end()) {
      in.seek(backslash);
      break;
    }
    in.next_line();
  }
  return !in.at_line_end();
}

/// The words of the rest of a statement. Names such as `Material #25` and `a\b` are common, so here
/// only a # that stands alone starts a comment.
std::vector<std::string> read_obj_names(Scanner& in) {
  std::vector<std::string> names;
  for (bool goes_on = true; goes_on;) {
    const std::size_t start = in.position();
    std::string_view line = in.rest_of_line();
    const std::size_t end = start + line.size();
    line = trim(line);
    goes_on = !line.empty() && line.back() == '\\';
    Scanner words({}, line.substr(0, line.size() - (goes_on ? 1 : 0)));
    while (!words.at_end() && words.peek() != "#")
      names.emplace_back(words.word());
    goes_on = goes_on && words.at_end();
    if (!goes_on)
      in.seek(end);
  }
  return names;
}

/// Materials, groups and objects, which hold for the elements that follow their statement.
class Obj_labels {
public:
  enum Kind : std::size_t { material, group, object };

  void start(Kind kind, std::vector<std::string> names, std::size_t element) {
    if (kind != group) { // it has one name, which may hold blanks
      std::string whole;
      for (const std::string& word : names)
        whole.append(whole.empty() ? "" : " ").append(word);
      names = {whole};
    }
    runs_[kind].push_back({element, std::move(names)});
  }

  /// Names are numbered in the order of first use, the materials before the others.
  void finish(Mesh_builder& mesh, const std::vector<bool>& is_face) const {
    std::map<std::string, std::int64_t> numbers;
    for (const Kind kind : {material, group, object}) {
      const std::vector<Run>& runs = runs_[kind];
      if (runs.empty())
        continue;
      Data_field field{std::array{"material", "group", "object"}[kind], 1,
                       std::vector<double>(is_face.size()), true};
      for (std::size_t i = 0; i < runs.size(); ++i) {
        const std::size_t end = i + 1 < runs.size() ? runs[i + 1].first : is_face.size();
        for (const std::string& name : runs[i].names) {
          const std::int64_t number = numbers.emplace(name, numbers.size() + 1).first->second;
          mesh.charge(end - runs[i].first, 1);
          for (std::size_t element = runs[i].first; element < end; ++element) {
            if (field.values[element] == 0)
              field.values[element] = static_cast<double>(number);
            if (is_face[element] || kind == group) // a loose edge only happens to follow a material
              mesh.groups().tag(number, element, element + 1);
          }
        }
      }
      mesh.add_label_field(std::move(field));
    }
    for (const auto& [name, number] : numbers)
      for (std::size_t dimension = 0; dimension < 3; ++dimension)
        mesh.groups().name(dimension, number, name);
  }

private:
  struct Run {
    std::size_t first;
    std::vector<std::string> names;
  };
  std::array<std::vector<Run>, 3> runs_;
};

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
    labels_.finish(mesh, is_face_);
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
      mesh.add_point(point);
    } else if (keyword == "f" || keyword == "fo") {
      mesh.add_polygon(read_corners(3));
    } else if (keyword == "l") {
      mesh.add_polyline(read_corners(0));
    } else if (keyword == "p") {
      mesh.add_point_set(read_corners(0));
    } else if (keyword == "usemtl" || keyword == "g" || keyword == "o") {
      labels_.start(keyword == "g"   ? Obj_labels::group
                    : keyword == "o" ? Obj_labels::object
                                     : Obj_labels::material,
                    read_obj_names(in), mesh.number_of_elements());
    } else if (keyword == "cstype" || keyword == "curv" || keyword == "surf") {
      mesh.refuse_element("free-form curve or surface");
    } else if (!is_decoration(keyword)) {
      mesh.warn("the statement " + in_quotes(keyword) + " is unknown, and ignored");
    }
    is_face_.resize(mesh.number_of_elements(), keyword[0] == 'f');
    while (has_more(in))
      in.word();
  }

  const Corners& read_corners(std::size_t least) {
    corners_.clear();
    while (has_more(in) || corners_.size() < least) {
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
    return corners_;
  }

  Scanner& in;
  Mesh_builder mesh;
  Corners corners_;
  std::int64_t highest_ = 0;
  std::size_t highest_position_ = 0;
  Obj_labels labels_;
  std::vector<bool> is_face_; // of each element
};

} // namespace

Input read_obj(Scanner& in, const Read_options& options) {
  return Obj_reader(in, options).read();
}

} // namespace oum::internal
