// Legacy VTK, up to version 5.1.
#include "formats/internal/readers.h"
#include "formats/internal/vtk_cells.h"

#include <charconv>
#include <map>

namespace oum::internal {
namespace {

/// Names hold spaces and accents as %20 and the like.
std::string unescaped(std::string_view name) {
  std::string result;
  for (std::size_t at = 0; at < name.size(); ++at) {
    unsigned char byte = 0;
    const char* const digits = name.data() + at + 1;
    const bool is_escape = name[at] == '%' && at + 2 < name.size() &&
                           std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
    result += is_escape ? static_cast<char>(byte) : name[at];
    at += is_escape ? 2 : 0;
  }
  return result;
}

struct Cell_list {
  std::vector<std::size_t> offsets{0};
  Corners corners;

  std::size_t size() const { return offsets.size() - 1; }
  void get(std::size_t cell, Corners& result) const {
    result.assign(corners.data() + offsets[cell], corners.data() + offsets[cell + 1]);
  }
};

class Vtk_reader {
public:
  Vtk_reader(Scanner& scanner, const Read_options& options) : in(scanner), mesh(in, options) {}

  Input read() {
    in.at_end();
    const std::string_view first = in.rest_of_line();
    if (lower_case(first).find("vtk") == std::string::npos)
      in.fail_to_find("'# vtk DataFile Version'", first);
    while (!accept_encoding()) { // the title, which may be missing or empty
      if (in.at_end() || in.accept("DATASET"))
        in.fail_to_find("'ASCII' or 'BINARY'", in.at_end() ? "" : "DATASET");
      in.next_line();
    }
    while (!in.at_end())
      read_section(in.word());
    Corners corners;
    for (const auto& [type, list] : polygonal_)
      for (std::size_t cell = 0; cell < list.size(); ++cell) {
        list.get(cell, corners);
        add_vtk_cell(in, mesh, type, corners);
      }
    if (cells_.size() > 0)
      in.fail_to_find("'CELL_TYPES'", "");
    return mesh.finish();
  }

private:
  enum class Owner { dataset, points, cells };

  bool accept_encoding() {
    const std::size_t start = in.position();
    const bool is_binary = in.accept("BINARY");
    if ((is_binary || in.accept("ASCII")) && in.accept("DATASET")) {
      if (!in.accept("UNSTRUCTURED_GRID") && !in.accept("POLYDATA"))
        in.fail_to_find("the dataset UNSTRUCTURED_GRID or POLYDATA", in.word());
      in.set_encoding(is_binary ? Encoding::big_endian : Encoding::text);
      return true;
    }
    in.seek(start);
    return false;
  }

  void read_section(std::string_view found) {
    static const std::map<std::string, Vtk_type> polygonal{{"vertices", vtk_poly_vertex},
                                                           {"lines", vtk_poly_line},
                                                           {"polygons", vtk_polygon},
                                                           {"triangle_strips", vtk_strip}};
    const std::string keyword = lower_case(found);
    if (keyword == "points") {
      const std::size_t count = in.count("the number of points", 3);
      mesh.expect_points(count);
      const Number_type type = in.number_type();
      start_data();
      for (std::size_t i = 0; i < count; ++i)
        mesh.read_point(3, type);
      skip_metadata(3);
    } else if (keyword == "cells") {
      cells_ = read_cells();
    } else if (keyword == "cell_types") {
      read_cell_types();
    } else if (const auto kind = polygonal.find(keyword); kind != polygonal.end()) {
      polygonal_[kind->second] = read_cells();
    } else if (keyword == "point_data" || keyword == "cell_data") {
      owner_ = keyword == "point_data" ? Owner::points : Owner::cells;
      rows_ = in.count("the number of values", 0);
    } else if (keyword == "field") {
      read_field_data();
    } else {
      read_attribute(keyword, found);
    }
  }

  void start_data() {
    if (in.is_binary())
      in.rest_of_line();
  }

  /// It ends at an empty line, but the name of a component may be empty too.
  void skip_metadata(std::size_t components) {
    if (!in.accept("METADATA"))
      return;
    in.rest_of_line();
    for (std::string_view line; !(line = trim(in.rest_of_line())).empty();)
      for (std::size_t i = 0; line == "COMPONENT_NAMES" && i < components && in.remaining(); ++i)
        in.rest_of_line();
  }

  std::uint32_t read_corner(Number_type type) {
    return in.checked_index(in.integer("a vertex index", type), mesh.points().size());
  }

  Cell_list read_cells() {
    const std::size_t count = in.count("the number of cells", 2);
    const std::size_t size = in.count("the size of the cell list", 2);
    Cell_list list;
    if (!in.accept("OFFSETS")) {
      start_data();
      for (std::size_t cell = 0; cell < count; ++cell) {
        for (auto n = in.count("the number of a cell's corners", 2, Number_type::int32); n > 0; --n)
          list.corners.push_back(read_corner(Number_type::int32));
        list.offsets.push_back(list.corners.size());
      }
      return list;
    }
    Number_type type = in.number_type();
    start_data();
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t offset = in.count("an offset", 0, type);
      if (offset < list.offsets.back() || offset > (i == 0 ? 0 : size))
        in.fail("the offset " + std::to_string(offset) + " is out of order or out of range");
      if (i > 0)
        list.offsets.push_back(offset);
    }
    skip_metadata(1);
    in.expect("CONNECTIVITY");
    type = in.number_type();
    start_data();
    for (std::size_t i = 0; i < size; ++i)
      list.corners.push_back(read_corner(type));
    skip_metadata(1);
    return list;
  }

  void read_cell_types() {
    if (in.count("the number of cell types", 0) != cells_.size())
      in.fail("CELL_TYPES does not count the " + std::to_string(cells_.size()) + " cells");
    start_data();
    Corners corners;
    for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
      cells_.get(cell, corners);
      add_vtk_cell(in, mesh, in.integer("a cell type", Number_type::int32), corners);
    }
    cells_ = {};
  }

  void read_field_data() {
    in.word();
    for (std::size_t left = in.count("the number of arrays", 1); left > 0; --left) {
      const std::string_view name = in.word();
      if (name == "NULL_ARRAY")
        continue;
      const std::size_t components = in.count("the number of components", 0);
      const std::size_t rows = in.count("the number of values", 0);
      keep(read_array(name, components, rows, in.word()));
    }
  }

  void read_attribute(const std::string& keyword, std::string_view found) {
    static const std::map<std::string, std::size_t> sizes{
        {"vectors", 3},    {"normals", 3},      {"tensors", 9},   {"tensors6", 6},
        {"global_ids", 1}, {"pedigree_ids", 1}, {"edge_flags", 1}};
    const std::string_view colour_type = in.is_binary() ? "unsigned_char" : "float";
    const auto size = sizes.find(keyword);
    if (size == sizes.end() && keyword != "scalars" && keyword != "color_scalars" &&
        keyword != "texture_coordinates" && keyword != "lookup_table")
      in.fail_to_find("a keyword of VTK", found);
    const std::string_view name = in.word();
    if (size != sizes.end())
      return keep(read_array(name, size->second, rows_, in.word()));
    if (keyword == "scalars") {
      const std::string_view type = in.word();
      const std::size_t components = in.at_line_end() ? 1 : in.count("the components", 0);
      if (in.accept("LOOKUP_TABLE"))
        in.word();
      return keep(read_array(name, components, rows_, type));
    }
    const std::size_t count = in.count("a count", 0);
    if (keyword == "texture_coordinates")
      return keep(read_array(name, count, rows_, in.word()));
    if (keyword == "lookup_table") {
      read_array(name, 4, count, colour_type);
      return;
    }
    Data_field colours = read_array(name, count, rows_, colour_type);
    for (double& value : colours.values)
      value /= in.is_binary() ? 255 : 1;
    colours.is_integer = false;
    keep(std::move(colours));
  }

  /// Without values if it holds strings.
  Data_field read_array(std::string_view name, std::size_t components, std::size_t rows,
                        std::string_view type) {
    if (components == 0 || rows > 8 * in.remaining() / components)
      in.fail("the file is too short for the array " + in_quotes(name) + "; is it truncated?");
    const std::size_t size = rows * components;
    Data_field field{unescaped(name), components, {}, true};
    if (equal_ignoring_case(type, "string") || equal_ignoring_case(type, "utf8_string")) {
      skip_strings(size);
    } else if (equal_ignoring_case(type, "bit") && in.is_binary()) {
      start_data();
      const std::string_view bits = in.bytes((size + 7) / 8, "an array's end");
      for (std::size_t i = 0; i < size; ++i)
        field.values.push_back(bits[i / 8] >> (7 - i % 8) & 1);
    } else {
      const Number_type kind =
          equal_ignoring_case(type, "bit") ? Number_type::uint8 : in.type_named(type);
      start_data();
      field.values = in.numbers(size, "a field's value", kind);
      field.is_integer = kind < Number_type::float32;
    }
    skip_metadata(components);
    return field;
  }

  void skip_strings(std::size_t count) {
    in.rest_of_line();
    for (; count > 0; --count) {
      if (!in.is_binary()) {
        in.rest_of_line();
        continue;
      }
      // The top two bits tell whether the length takes 8, 4, 2 or 1 bytes.
      const auto head = static_cast<unsigned char>(in.bytes(1, "a string")[0]);
      std::size_t length = head & 0x3fU;
      for (const char c : in.bytes((8U >> (head >> 6)) - 1, "a string"))
        length = length << 8 | static_cast<unsigned char>(c);
      in.bytes(length, "a string's end");
    }
  }

  void keep(Data_field field) {
    if (owner_ == Owner::dataset)
      return;
    if (field.values.empty())
      mesh.warn("the field " + in_quotes(field.name) + " holds no numbers, and is ignored");
    else if (owner_ == Owner::points)
      mesh.add_point_field(std::move(field));
    else
      mesh.add_cell_field(std::move(field));
  }

  Scanner& in;
  Mesh_builder mesh;
  Cell_list cells_; // until their types are known
  // Cell data of POLYDATA follow the order vertices, lines, polygons, strips.
  struct Polygonal_order {
    bool operator()(Vtk_type a, Vtk_type b) const {
      return std::pair(a == vtk_strip, a) < std::pair(b == vtk_strip, b);
    }
  };
  std::map<Vtk_type, Cell_list, Polygonal_order> polygonal_;
  Owner owner_ = Owner::dataset;
  std::size_t rows_ = 0;
};

} // namespace

Input read_vtk(Scanner& in, const Read_options& options) {
  return Vtk_reader(in, options).read();
}

} // namespace oum::internal
