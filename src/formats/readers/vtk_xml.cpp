// VTK's XML formats: .vtu, .vtp, .vti, .vtr and .vts.
#include "formats/internal/readers.h"
#include "formats/internal/vtk_cells.h"
#include "formats/readers/Vtk_document.h"
#include "formats/readers/Vtk_grid.h"

#include <map>

namespace oum::internal {
namespace {

class Vtk_xml_reader {
public:
  Vtk_xml_reader(Scanner& scanner, const Read_options& options)
      : in(scanner), mesh(in, options), xml(in, mesh),
        is_merging_(options.merge_vertices || options.merge_within > 0) {}

  Input read() {
    const pugi::xml_node dataset = xml.dataset();
    const std::string_view kind = dataset.name();
    const bool has_pieces = !xml.child(dataset, "Piece").next_sibling("Piece").empty();
    if (kind == "UnstructuredGrid" || kind == "PolyData") {
      if (has_pieces && !is_merging_)
        mesh.warn("its pieces are not joined, unless by " + settings::merge_vertices);
      for (const pugi::xml_node piece : dataset.children("Piece"))
        read_piece(piece, kind == "PolyData");
    } else {
      read_grid(dataset);
    }
    for (Data_field& field : point_fields_.list)
      mesh.add_point_field(std::move(field));
    for (Data_field& field : cell_fields_.list)
      add_vtk_cell_field(mesh, std::move(field));
    return finish_vtk_mesh(mesh);
  }

private:
  /// The rows of all pieces, one after the other.
  struct Fields {
    std::vector<Data_field> list;
    std::map<std::string, std::size_t> of_first_piece;
  };

  std::vector<double> read_cell_array(pugi::xml_node cells, const char* name, std::size_t rows) {
    const pugi::xml_node array = cells.find_child_by_attribute("DataArray", "Name", name);
    xml.go_to(cells);
    if (!array)
      in.fail(std::string("the array '") + name + "' is missing");
    return xml.read_array(array, rows, 1).values; // some writers give the corners as components
  }

  /// Without a `type`, the file has one for each cell.
  void read_cells(pugi::xml_node cells, std::size_t count, std::size_t first_point,
                  std::optional<Vtk_type> type = {}) {
    const std::vector<double> types =
        type ? std::vector<double>() : read_cell_array(cells, "types", count);
    const std::vector<double> offsets = read_cell_array(cells, "offsets", count);
    for (std::size_t i = 0; i < count; ++i)
      if (static_cast<double>(in.checked_integer(offsets[i], "an offset")) <
          (i == 0 ? 0 : offsets[i - 1]))
        in.fail("the offset of cell " + std::to_string(i) + " is out of order");
    const std::vector<double> connectivity =
        read_cell_array(cells, "connectivity", static_cast<std::size_t>(offsets.back()));
    const std::size_t points = mesh.points().size() - first_point;
    Corners corners;
    for (std::size_t i = 0, at = 0; i < count; ++i) {
      for (corners.clear(); at < static_cast<std::size_t>(offsets[i]); ++at)
        corners.push_back(
            static_cast<std::uint32_t>(first_point) +
            in.checked_index(in.checked_integer(connectivity[at], "a vertex index"), points));
      add_vtk_cell(in, mesh, type ? *type : in.checked_integer(types[i], "a cell type"), corners);
    }
  }

  void read_fields(pugi::xml_node data, std::size_t rows, Fields& fields) {
    if (rows == 0)
      return;
    const bool is_first = fields.list.empty();
    for (const pugi::xml_node array : data.children()) {
      if (array.type() != pugi::node_element)
        continue;
      if (!number_type_named(array.attribute("type").value())) {
        mesh.warn("the field " + in_quotes(array.attribute("Name").value()) + " of type " +
                  in_quotes(array.attribute("type").value()) + " is ignored");
        continue;
      }
      Data_field field = xml.read_array(array, rows);
      std::vector<std::string> names;
      for (std::size_t i = 0; i < field.components && field.components <= 6; ++i)
        names.emplace_back(array.attribute(("ComponentName" + std::to_string(i)).c_str()).value());
      declare_vtk_tensor(field, names,
                         data.attribute("Tensors") &&
                             field.name == data.attribute("Tensors").value());
      const auto known = fields.of_first_piece.emplace(field.name, fields.list.size());
      if (is_first || known.second) {
        fields.list.push_back(std::move(field));
      } else {
        std::vector<double>& values = fields.list[known.first->second].values;
        values.insert(values.end(), field.values.begin(), field.values.end());
      }
    }
  }

  std::vector<Point> read_points(pugi::xml_node piece, std::size_t count) {
    if (count == 0)
      return {};
    const Data_field field =
        xml.read_array(xml.child(xml.child(piece, "Points"), "DataArray"), count);
    if (field.components != 2 && field.components != 3)
      in.fail("the points need three components");
    std::vector<Point> points(count);
    for (std::size_t i = 0; i < count; ++i)
      for (std::size_t k = 0; k < field.components; ++k)
        points[i][k] = in.checked_coordinate(field.values[i * field.components + k]);
    return points;
  }

  void read_piece(pugi::xml_node piece, bool is_polygonal) {
    const std::size_t points = xml.count(piece, "NumberOfPoints");
    const std::size_t first_point = mesh.points().size(), first_cell = mesh.number_of_elements();
    mesh.expect_points(points);
    for (const Point& point : read_points(piece, points))
      mesh.points().push_back(point);
    if (is_polygonal) { // in the order of their cell data
      for (const auto& [name, type] :
           {std::pair("Verts", vtk_poly_vertex), std::pair("Lines", vtk_poly_line),
            std::pair("Polys", vtk_polygon), std::pair("Strips", vtk_strip)})
        if (const std::string counter = std::string("NumberOf") + name;
            piece.attribute(counter.c_str()))
          if (const std::size_t cells = xml.count(piece, counter.c_str()); cells > 0)
            read_cells(xml.child(piece, name), cells, first_point, type);
    } else if (const std::size_t cells = xml.count(piece, "NumberOfCells"); cells > 0) {
      read_cells(xml.child(piece, "Cells"), cells, first_point);
    }
    read_fields(piece.child("PointData"), points, point_fields_);
    read_fields(piece.child("CellData"), mesh.number_of_elements() - first_cell, cell_fields_);
  }

  std::vector<Point> read_grid_points(pugi::xml_node piece, const Vtk_grid& grid) {
    const pugi::xml_node dataset = piece.parent();
    const std::string_view kind = dataset.name();
    if (kind == "StructuredGrid")
      return read_points(piece, grid.number_of_points());
    if (kind == "ImageData") {
      Vtk_grid::Placement placement;
      xml.read_attribute(dataset, "Origin", placement.origin);
      xml.read_attribute(dataset, "Spacing", placement.spacing);
      xml.read_attribute(dataset, "Direction", placement.direction);
      return grid.points(placement);
    }
    std::array<std::vector<double>, 3> axes;
    pugi::xml_node array = xml.child(xml.child(piece, "Coordinates"), "DataArray");
    for (std::size_t axis = 0; axis < 3 && array; ++axis, array = array.next_sibling("DataArray"))
      axes[axis] = xml.read_array(array, grid.size(axis), 1).values;
    return grid.points(axes);
  }

  /// From the place in the whole grid of each row that was read, finds a row for each place.
  std::vector<std::uint32_t> arrange(Fields& fields, const std::vector<std::uint32_t>& places,
                                     std::size_t size) {
    constexpr std::uint32_t none = ~std::uint32_t(0);
    std::vector<std::uint32_t> rows(size, none);
    for (std::size_t row = 0; row < places.size(); ++row)
      rows[places[row]] = static_cast<std::uint32_t>(row);
    if (std::find(rows.begin(), rows.end(), none) != rows.end())
      in.fail("the pieces leave a gap in the grid");
    for (Data_field& field : fields.list) {
      if (field.values.size() != places.size() * field.components)
        in.fail("the field " + in_quotes(field.name) + " is not the same in all pieces");
      field = field.select(rows);
    }
    return rows;
  }

  /// The pieces of a structured dataset share their borders, and make one grid.
  void read_grid(pugi::xml_node dataset) {
    std::vector<std::pair<pugi::xml_node, Vtk_grid>> pieces;
    std::vector<double> whole;
    for (const pugi::xml_node piece : dataset.children("Piece")) {
      std::vector<double> extent{0, -1, 0, -1, 0, -1};
      xml.read_attribute(dataset, "WholeExtent", extent);
      xml.read_attribute(piece, "Extent", extent);
      if (!pieces.empty() &&
          (extent[1] < extent[0] || extent[3] < extent[2] || extent[5] < extent[4]))
        continue;
      pieces.emplace_back(piece, Vtk_grid(in, mesh, extent));
      mesh.charge(pieces.back().second.number_of_points(), sizeof(Point));
      if (whole.empty())
        whole = extent;
      for (std::size_t i = 0; i < 6; ++i)
        whole[i] = i % 2 == 0 ? std::min(whole[i], extent[i]) : std::max(whole[i], extent[i]);
    }
    const Vtk_grid grid(in, mesh, whole);
    std::vector<Point> points;
    std::vector<std::uint32_t> point_places, cell_places;
    const auto append = [](auto& list, const auto& more) {
      list.insert(list.end(), more.begin(), more.end());
    };
    for (const auto& [piece, part] : pieces) {
      append(points, read_grid_points(piece, part));
      append(point_places, grid.rows_of(part, false));
      append(cell_places, grid.rows_of(part, true));
      read_fields(piece.child("PointData"), part.number_of_points(), point_fields_);
      read_fields(piece.child("CellData"), part.number_of_cells(), cell_fields_);
    }
    for (const std::uint32_t row : arrange(point_fields_, point_places, grid.number_of_points()))
      mesh.points().push_back(points[row]);
    arrange(cell_fields_, cell_places, grid.number_of_cells());
    grid.add_cells(mesh);
  }

  Scanner& in;
  Mesh_builder mesh;
  Vtk_document xml;
  bool is_merging_;
  Fields point_fields_, cell_fields_;
};

} // namespace

Input read_vtk_xml(Scanner& in, const Read_options& options) {
  return Vtk_xml_reader(in, options).read();
}

} // namespace oum::internal
