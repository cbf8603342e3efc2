#ifndef OUM_FORMATS_INTERNAL_MESH_BUILDER_H
#define OUM_FORMATS_INTERNAL_MESH_BUILDER_H

#include "formats/internal/Group_builder.h"
#include "formats/read_input.h"

namespace oum::internal {

/// Gathers the elements of a file, and makes of them a mesh of one kind of cell. Cell fields have a
/// row for each element, whether it becomes no cell, one or several. Failures are the scanner's.
class Mesh_builder {
public:
  Mesh_builder(Scanner& in, const Read_options& options)
      : in_(in), options_(options), budget_(in, options) {}

  std::vector<Point>& points() { return mesh_.points; }
  Group_builder& groups() { return groups_; }
  std::size_t number_of_elements() const { return mesh_.number_of_elements; }
  /// Of the cells, by the elements so far.
  std::size_t dimension() const { return solid_shapes_.empty() ? 2 : 3; }

  /// These fail if there would be too many vertices: in all, or with these more.
  void check_points(std::size_t count) const;
  void expect_points(std::size_t more) const { check_points(mesh_.points.size() + more); }
  void add_point(const Point& point);
  /// Reads a point's coordinates from the scanner.
  void read_point(std::size_t dimension = 3, Number_type type = Number_type::float64);

  /// The corners come first. Any nodes after them are those of a higher order.
  void add_element(Shape shape, const Corners& nodes);
  /// With fewer than three corners it is a line or a point. The last `extra` nodes are no corners.
  void add_polygon(const Corners& nodes, std::size_t extra = 0);
  void add_strip(const Corners& corners);
  void add_polyline(const Corners& corners);
  void add_point_set(const Corners& corners);
  /// For an element that repeats another, or is no part of the model.
  void skip_element() { next_element(); }
  [[noreturn]] void refuse_element(const std::string& type) const;

  void add_point_field(Data_field field);
  void add_cell_field(Data_field field);
  /// For a field whose values on elements that give no cell are no loss, or are kept as groups.
  void add_label_field(Data_field field);

  void charge(std::size_t items, std::size_t bytes_each) { budget_.charge(items, bytes_each); }
  /// Says each thing once.
  void warn(const Message& warning);

  Input finish();

private:
  struct Polygon {
    std::size_t first_triangle, corners, position;
  };

  std::uint32_t next_element();
  void add_part(std::initializer_list<std::uint32_t> corners, std::uint32_t element);
  void note_extra_nodes(const Corners& nodes, std::size_t corners, std::size_t dimension);
  void check_fields(std::vector<Data_field>& fields, std::size_t rows, const char* owners);
  void merge();
  void split_polygons();
  void split_solids();
  void warn_of_lower_elements();

  Scanner& in_;
  Read_options options_;
  Inflation_budget budget_;
  Mesh_data mesh_;
  Group_builder groups_;
  std::array<Element_parts, 4> parts_; // by dimension; solids stay whole until the end
  std::vector<Shape> solid_shapes_;
  std::vector<Polygon> polygons_;
  std::array<Element_parts, 4> extra_nodes_; // by the dimension of their element
  std::vector<bool> is_label_;               // of each cell field
  std::vector<Message> warnings_;
};

/// Adds a warning about a file, unless it is there already or there are very many.
void add_warning(std::vector<Message>& warnings, const std::string& path, const Message& warning);

} // namespace oum::internal

#endif
