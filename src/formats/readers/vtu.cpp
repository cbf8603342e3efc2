#include "formats/internal/readers.h"
#include "formats/internal/vtk_cells.h"
#include "formats/readers/Vtu_decoder.h"

#include <pugixml.hpp>

#include <map>

namespace oum::internal {
namespace {

class Vtu_reader {
public:
  Vtu_reader(Scanner& scanner, const Read_options& options) : in(scanner), mesh(in, options) {}

  Input read() {
    parse_xml();
    const pugi::xml_node root = child(document_, "VTKFile");
    read_layout(root);
    const pugi::xml_node grid = child(root, "UnstructuredGrid");
    if (child(grid, "Piece").next_sibling("Piece"))
      mesh.warn("its pieces are not joined, unless by " + settings::merge_vertices);
    for (const pugi::xml_node piece : grid.children("Piece"))
      read_piece(piece);
    for (Data_field& field : point_fields_.list)
      mesh.add_point_field(std::move(field));
    for (Data_field& field : cell_fields_.list)
      mesh.add_cell_field(std::move(field));
    return mesh.finish();
  }

private:
  struct Fields {
    std::vector<Data_field> list;
    std::map<std::string, std::size_t> of_first_piece;
  };

  /// Raw appended data are not XML, so the parser gets only what stands before them.
  void parse_xml() {
    const std::string_view text = in.text();
    const std::size_t tag_end = text.find('>', text.find("<AppendedData"));
    xml_ = text.substr(0, tag_end);
    if (tag_end != std::string::npos) {
      xml_ += text[tag_end - 1] == '/' ? "></VTKFile>" : "/></VTKFile>";
      if (const std::size_t mark = text.find('_', tag_end); mark != std::string::npos)
        appended_ = text.substr(mark + 1);
    }
    const pugi::xml_parse_result result = document_.load_buffer_inplace(
        xml_.data(), xml_.size(), pugi::parse_escapes, pugi::encoding_utf8);
    if (result.status == pugi::status_out_of_memory)
      throw std::bad_alloc();
    if (!result) {
      in.seek(static_cast<std::size_t>(result.offset));
      in.fail("the XML is malformed or truncated: " + lower_case(result.description()));
    }
  }

  void go_to(pugi::xml_node node) {
    in.seek(static_cast<std::size_t>(std::max<std::ptrdiff_t>(node.offset_debug(), 0)));
  }

  pugi::xml_node child(pugi::xml_node parent, const char* name) {
    go_to(parent);
    if (!parent.child(name))
      in.fail(std::string("the element <") + name + "> is missing");
    return parent.child(name);
  }

  std::size_t count(pugi::xml_node node, const char* attribute) {
    go_to(node);
    const std::string_view text = trim(node.attribute(attribute).value());
    const std::optional<double> value = from_text(text);
    if (!value)
      in.fail(std::string("expected a number as ") + attribute + ", but found " + in_quotes(text));
    return in.checked_count(in.checked_integer(*value, attribute), attribute, 0);
  }

  void read_layout(pugi::xml_node root) {
    go_to(root);
    const auto attribute = [&](const char* name) {
      return std::string_view(root.attribute(name).value());
    };
    if (attribute("byte_order") == "BigEndian")
      layout_.byte_order = Encoding::big_endian;
    if (attribute("header_type") == "UInt64")
      layout_.header_type = Number_type::uint64;
    compressor_ = attribute("compressor");
    layout_.is_compressed = !compressor_.empty();
    is_appended_raw_ =
        std::string_view(root.child("AppendedData").attribute("encoding").value()) == "raw";
  }

  /// Leaves the scanner at the array.
  Data_field read_array(pugi::xml_node array, std::size_t rows) {
    const bool is_scalar = !*array.attribute("NumberOfComponents").value();
    return read_array(array, rows, is_scalar ? 1 : count(array, "NumberOfComponents"));
  }

  Data_field read_array(pugi::xml_node array, std::size_t rows, std::size_t components) {
    go_to(array);
    const std::string_view type_name = array.attribute("type").value();
    const std::optional<Number_type> type = number_type_named(type_name);
    if (!type || components == 0)
      in.fail("an array of type " + in_quotes(type_name) + " holds no numbers");
    mesh.charge(rows, components * size_of(*type));
    const std::size_t size = rows * components;
    Data_field field{array.attribute("Name").value(), components, {}, *type < Number_type::float32};
    if (size == 0)
      return field;

    const std::string format = lower_case(array.attribute("format").value());
    if (format != "binary" && format != "appended") {
      field.values = read_text(array, size, *type);
      return field;
    }
    if (layout_.is_compressed && compressor_ != "vtkZLibDataCompressor")
      in.fail("the compressor " + in_quotes(compressor_) + " is not supported; use zlib or none");
    const bool is_inline = format == "binary";
    const std::string_view source =
        is_inline ? array.text().get()
                  : appended_.substr(std::min(count(array, "offset"), appended_.size()));
    field.values =
        Vtu_decoder(in, layout_, source, is_inline || !is_appended_raw_).read(size, *type);
    return field;
  }

  /// From the file itself, so that messages have the right line.
  std::vector<double> read_text(pugi::xml_node array, std::size_t size, Number_type type) {
    const pugi::xml_node content = array.text().data();
    if (!content)
      in.fail("an array is empty");
    go_to(content);
    std::vector<double> values = in.numbers(size, "one more number of the array", type);
    in.expect("<");
    go_to(array);
    return values;
  }

  Data_field read_cell_array(pugi::xml_node cells, const char* name, std::size_t rows) {
    const pugi::xml_node array = cells.find_child_by_attribute("DataArray", "Name", name);
    go_to(cells);
    if (!array)
      in.fail(std::string("the array '") + name + "' is missing");
    return read_array(array, rows, 1); // some writers give the corners as components
  }

  void read_cells(pugi::xml_node cells, std::size_t count, std::size_t first_point) {
    const std::vector<double> types = read_cell_array(cells, "types", count).values;
    const std::vector<double> offsets = read_cell_array(cells, "offsets", count).values;
    for (std::size_t i = 0; i < count; ++i)
      if (static_cast<double>(in.checked_integer(offsets[i], "an offset")) <
          (i == 0 ? 0 : offsets[i - 1]))
        in.fail("the offset of cell " + std::to_string(i) + " is out of order");
    const std::vector<double> connectivity =
        read_cell_array(cells, "connectivity", static_cast<std::size_t>(offsets.back())).values;
    const std::size_t points = mesh.points().size() - first_point;
    Corners corners;
    for (std::size_t i = 0, at = 0; i < count; ++i) {
      for (corners.clear(); at < static_cast<std::size_t>(offsets[i]); ++at)
        corners.push_back(
            static_cast<std::uint32_t>(first_point) +
            in.checked_index(in.checked_integer(connectivity[at], "a vertex index"), points));
      add_vtk_cell(in, mesh, in.checked_integer(types[i], "a cell type"), corners);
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
      Data_field field = read_array(array, rows);
      const auto known = fields.of_first_piece.emplace(field.name, fields.list.size());
      if (is_first || known.second) {
        fields.list.push_back(std::move(field));
      } else {
        std::vector<double>& values = fields.list[known.first->second].values;
        values.insert(values.end(), field.values.begin(), field.values.end());
      }
    }
  }

  void read_piece(pugi::xml_node piece) {
    const std::size_t points = count(piece, "NumberOfPoints"), first_point = mesh.points().size();
    const std::size_t cells = count(piece, "NumberOfCells");
    mesh.expect_points(points);
    if (points > 0) {
      const Data_field field = read_array(child(child(piece, "Points"), "DataArray"), points);
      if (field.components != 2 && field.components != 3)
        in.fail("the points need three components");
      mesh.points().resize(first_point + points);
      for (std::size_t i = 0; i < points; ++i)
        for (std::size_t k = 0; k < field.components; ++k)
          mesh.points()[first_point + i][k] =
              in.checked_coordinate(field.values[i * field.components + k]);
    }
    if (cells > 0)
      read_cells(child(piece, "Cells"), cells, first_point);
    read_fields(piece.child("PointData"), points, point_fields_);
    read_fields(piece.child("CellData"), cells, cell_fields_);
  }

  Scanner& in;
  Mesh_builder mesh;
  std::string xml_;
  pugi::xml_document document_;
  std::string_view appended_, compressor_;
  bool is_appended_raw_ = false;
  Vtu_layout layout_;
  Fields point_fields_, cell_fields_;
};

} // namespace

Input read_vtu(Scanner& in, const Read_options& options) {
  in.set_punctuation("<");
  return Vtu_reader(in, options).read();
}

} // namespace oum::internal
