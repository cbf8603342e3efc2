// Legacy VTK, up to version 5.1.
#include "formats/internal/readers.h"
#include "formats/internal/vtk_cells.h"
#include "formats/readers/Vtk_grid.h"
#include "formats/readers/vtk_arrays.h"

#include <map>

namespace oum::internal {
namespace {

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
    if (dataset_ != "unstructured_grid" && dataset_ != "polydata")
      add_grid();
    return finish_vtk_mesh(mesh);
  }

private:
  enum class Owner { dataset, points, cells };

  bool accept_encoding() {
    const std::size_t start = in.position();
    const bool is_binary = in.accept("BINARY");
    if ((is_binary || in.accept("ASCII")) && in.accept("DATASET")) {
      const std::string_view found = in.word();
      dataset_ = lower_case(found);
      if (dataset_ != "unstructured_grid" && dataset_ != "polydata" &&
          dataset_ != "structured_points" && dataset_ != "structured_grid" &&
          dataset_ != "rectilinear_grid")
        in.fail_to_find("the dataset POLYDATA, STRUCTURED_POINTS or a kind of GRID", found);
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
      start_vtk_data(in);
      for (std::size_t i = 0; i < count; ++i)
        mesh.read_point(3, type);
      read_vtk_metadata(in, 3);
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
    } else if (!read_grid_section(keyword)) {
      read_attribute(keyword, found);
    }
  }

  bool read_grid_section(const std::string& keyword) {
    const auto read_words = [&](std::size_t count) {
      std::vector<double> numbers(count);
      for (double& number : numbers)
        number = in.number("a number");
      return numbers;
    };
    if (keyword == "dimensions") {
      const std::vector<double> sizes = read_words(3);
      grid_.emplace(in, mesh,
                    std::vector<double>{0, sizes[0] - 1, 0, sizes[1] - 1, 0, sizes[2] - 1});
    } else if (keyword == "extent") {
      grid_.emplace(in, mesh, read_words(6));
    } else if (keyword == "origin") {
      placement_.origin = read_words(3);
    } else if (keyword == "spacing" || keyword == "aspect_ratio") {
      placement_.spacing = read_words(3);
    } else if (keyword == "direction") {
      placement_.direction = read_words(9);
    } else if (keyword == "x_coordinates" || keyword == "y_coordinates" ||
               keyword == "z_coordinates") {
      const std::size_t count = in.count("the number of coordinates", 1);
      axes_[static_cast<std::size_t>(keyword[0] - 'x')] =
          read_vtk_array(in, keyword, 1, count, in.word()).values;
    } else {
      return false;
    }
    return true;
  }

  void add_grid() {
    if (!grid_)
      in.fail("the grid has no DIMENSIONS");
    if (mesh.number_of_elements() > 0)
      in.fail("a structured dataset cannot list its cells");
    if (dataset_ != "structured_grid")
      mesh.points() =
          dataset_ == "rectilinear_grid" ? grid_->points(axes_) : grid_->points(placement_);
    if (mesh.points().size() != grid_->number_of_points())
      in.fail("there are " + std::to_string(mesh.points().size()) +
              " POINTS, but the DIMENSIONS call for " + std::to_string(grid_->number_of_points()));
    grid_->add_cells(mesh);
  }

  std::uint32_t read_corner(Number_type type) {
    return in.checked_index(in.integer("a vertex index", type), mesh.points().size());
  }

  Cell_list read_cells() {
    const std::size_t count = in.count("the number of cells", 2);
    const std::size_t size = in.count("the size of the cell list", 2);
    Cell_list list;
    if (!in.accept("OFFSETS")) {
      start_vtk_data(in);
      for (std::size_t cell = 0; cell < count; ++cell) {
        for (auto n = in.count("the number of a cell's corners", 2, Number_type::int32); n > 0; --n)
          list.corners.push_back(read_corner(Number_type::int32));
        list.offsets.push_back(list.corners.size());
      }
      return list;
    }
    Number_type type = in.number_type();
    start_vtk_data(in);
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t offset = in.count("an offset", 0, type);
      if (offset < list.offsets.back() || offset > (i == 0 ? 0 : size))
        in.fail("the offset " + std::to_string(offset) + " is out of order or out of range");
      if (i > 0)
        list.offsets.push_back(offset);
    }
    read_vtk_metadata(in, 1);
    in.expect("CONNECTIVITY");
    type = in.number_type();
    start_vtk_data(in);
    for (std::size_t i = 0; i < size; ++i)
      list.corners.push_back(read_corner(type));
    read_vtk_metadata(in, 1);
    return list;
  }

  void read_cell_types() {
    if (in.count("the number of cell types", 0) != cells_.size())
      in.fail("CELL_TYPES does not count the " + std::to_string(cells_.size()) + " cells");
    start_vtk_data(in);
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
      keep(read_vtk_array(in, name, components, rows, in.word()));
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
    if (size != sizes.end()) {
      Data_field field = read_vtk_array(in, name, size->second, rows_, in.word());
      declare_vtk_tensor(field, {}, keyword == "tensors6");
      return keep(std::move(field));
    }
    if (keyword == "scalars") {
      const std::string_view type = in.word();
      const std::size_t components = in.at_line_end() ? 1 : in.count("the components", 0);
      if (in.accept("LOOKUP_TABLE"))
        in.word();
      return keep(read_vtk_array(in, name, components, rows_, type));
    }
    const std::size_t count = in.count("a count", 0);
    if (keyword == "texture_coordinates")
      return keep(read_vtk_array(in, name, count, rows_, in.word()));
    if (keyword == "lookup_table") {
      read_vtk_array(in, name, 4, count, colour_type);
      return;
    }
    // VTK writes all scalars of 8 bits in this way, labels too, and as text divides them by 255.
    Data_field colours = read_vtk_array(in, name, count, rows_, colour_type);
    for (double& value : colours.values)
      value = in.is_binary() ? value : std::round(255 * value);
    colours.is_integer = true;
    keep(std::move(colours));
  }

  void keep(Data_field field) {
    if (owner_ == Owner::dataset)
      return;
    if (field.values.empty())
      mesh.warn("the field " + in_quotes(field.name) + " holds no numbers, and is ignored");
    else if (owner_ == Owner::points)
      mesh.add_point_field(std::move(field));
    else
      add_vtk_cell_field(mesh, std::move(field));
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
  std::string dataset_;
  std::optional<Vtk_grid> grid_;
  Vtk_grid::Placement placement_;
  std::array<std::vector<double>, 3> axes_;
  Owner owner_ = Owner::dataset;
  std::size_t rows_ = 0;
};

} // namespace

Input read_vtk(Scanner& in, const Read_options& options) {
  return Vtk_reader(in, options).read();
}

} // namespace oum::internal
