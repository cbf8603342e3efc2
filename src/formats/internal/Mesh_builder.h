#ifndef OUM_FORMATS_INTERNAL_MESH_BUILDER_H
#define OUM_FORMATS_INTERNAL_MESH_BUILDER_H

#include "formats/internal/Inflation_budget.h"
#include "formats/read_input.h"

namespace oum::internal {

using Corners = std::vector<std::uint32_t>;

/// Gathers the elements of a file, and makes of them a mesh of one kind of cell. Cell fields have a
/// row for each element, whether it becomes no cell, one or several. Failures are the scanner's.
class Mesh_builder {
public:
  Mesh_builder(Scanner& in, const Read_options& options)
      : in_(in), options_(options), budget_(in, options) {}

  std::vector<Point>& points() { return mesh_.points; }
  std::size_t number_of_elements() const { return elements_; }

  /// Fails if there would be too many vertices with these more.
  void expect_points(std::size_t more) const;
  /// Reads a point's coordinates from the scanner.
  void read_point(std::size_t dimension = 3, Number_type type = Number_type::float64);

  /// With fewer than three corners it is a line or a point.
  void add_polygon(const Corners& corners);
  void add_strip(const Corners& corners);
  void add_tetrahedron(const Corners& corners);
  void add_line_or_point();
  /// For an element that repeats another.
  void skip_element() { next_element(); }
  [[noreturn]] void refuse_element(const std::string& type) const;

  void add_point_field(Data_field field);
  void add_cell_field(Data_field field);

  void charge(std::size_t items, std::size_t bytes_each) { budget_.charge(items, bytes_each); }
  /// Says each thing once.
  void warn(const Message& warning);

  Input finish();

private:
  struct Cells {
    Corners corners;
    std::vector<std::uint32_t> elements;
  };
  struct Polygon {
    std::size_t first_triangle, corners, position;
  };

  std::uint32_t next_element();
  void add_triangle(std::uint32_t a, std::uint32_t b, std::uint32_t c, std::uint32_t element);
  void split_polygons();
  void check_fields(std::vector<Data_field>& fields, std::size_t rows, const char* owners);

  Scanner& in_;
  Read_options options_;
  Inflation_budget budget_;
  Mesh_data mesh_;
  Cells triangles_, tetrahedra_;
  std::vector<Polygon> polygons_;
  std::vector<Message> warnings_;
  std::size_t elements_ = 0, lines_and_points_ = 0;
};

/// Adds a warning about a file, unless it is there already or there are very many.
void add_warning(std::vector<Message>& warnings, const std::string& path, const Message& warning);

} // namespace oum::internal

#endif
