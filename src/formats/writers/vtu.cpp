#include "formats/base64_text.h"
#include "formats/escapes.h"
#include "formats/internal/numbers.h"
#include "formats/internal/vtk_cells.h"
#include "formats/write.h"
#include "formats/writers/binary.h"

namespace oum {
namespace {

using namespace internal;

template <class T, class Get>
void write_array(std::ostream& out, const std::string& name, std::size_t components,
                 std::size_t size, Get get) {
  out << "<DataArray type=\""
      << (std::is_floating_point_v<T> ? "Float"
          : std::is_signed_v<T>       ? "Int"
                                      : "UInt")
      << std::to_string(8 * sizeof(T)) << "\" Name=\"" << xml_text(name);
  if (components != 1)
    out << "\" NumberOfComponents=\"" << std::to_string(components);
  out << "\" format=\"binary\">";
  std::string bytes;
  append_bytes<std::uint64_t>(bytes, size * sizeof(T));
  for (std::size_t i = 0; i < size; ++i) {
    append_bytes(bytes, static_cast<T>(get(i)));
    if (bytes.size() >= 32768 && bytes.size() % 3 == 0) { // so that only the end is padded
      out << base64_text(bytes);
      bytes.clear();
    }
  }
  out << base64_text(bytes) << "</DataArray>\n";
}

void write_fields(std::ostream& out, const char* tag, const std::vector<Data_field>& fields) {
  out << '<' << tag << ">\n";
  for (const Data_field& field : fields) {
    const auto get = [&](std::size_t i) { return field.values[i]; };
    if (is_int32(field))
      write_array<std::int32_t>(out, field.name, field.components, field.values.size(), get);
    else
      write_array<double>(out, field.name, field.components, field.values.size(), get);
  }
  out << "</" << tag << ">\n";
}

} // namespace

void write_vtu(std::ostream& out, const Mesh_data& mesh) {
  const std::size_t cells = mesh.number_of_cells();
  const Vtk_type type = mesh.corners == 2   ? vtk_line
                        : mesh.corners == 3 ? vtk_triangle
                                            : vtk_tetrahedron;
  out << "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
      << "<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" header_type=\"UInt64\" byte_order=\""
      << (native_encoding() == Encoding::little_endian ? "LittleEndian" : "BigEndian")
      << "\">\n<UnstructuredGrid>\n<Piece NumberOfPoints=\"" << std::to_string(mesh.points.size())
      << "\" NumberOfCells=\"" << std::to_string(cells) << "\">\n<Points>\n";
  write_array<double>(out, "Points", 3, 3 * mesh.points.size(),
                      [&](std::size_t i) { return mesh.points[i / 3][i % 3]; });
  out << "</Points>\n<Cells>\n";
  write_array<std::int32_t>(out, "connectivity", 1, mesh.cells.size(),
                            [&](std::size_t i) { return mesh.cells[i]; });
  write_array<std::int64_t>(out, "offsets", 1, cells,
                            [&](std::size_t i) { return (i + 1) * mesh.corners; });
  write_array<std::uint8_t>(out, "types", 1, cells, [&](std::size_t) { return type; });
  out << "</Cells>\n";
  write_fields(out, "PointData", mesh.point_fields);
  write_fields(out, "CellData", mesh.cell_fields);
  out << "</Piece>\n</UnstructuredGrid>\n</VTKFile>\n";
}

void write_vtu(std::ostream& out, const Polylines& polylines) {
  Mesh_data segments;
  segments.corners = 2;
  std::vector<std::uint32_t> owners;
  for (std::uint32_t i = 0; i < polylines.lines.size(); ++i) {
    const std::vector<Point>& line = polylines.lines[i];
    const auto first = static_cast<std::uint32_t>(segments.points.size());
    segments.points.insert(segments.points.end(), line.begin(), line.end());
    for (std::uint32_t k = line.size() == 1 ? 0 : 1; k < line.size(); ++k) {
      segments.cells.insert(segments.cells.end(), {first + std::max(k, 1U) - 1, first + k});
      owners.push_back(i);
    }
  }
  segments.point_fields = polylines.point_fields;
  for (const Data_field& field : polylines.line_fields)
    segments.cell_fields.push_back(field.select(owners));
  write_vtu(out, segments);
}

} // namespace oum
