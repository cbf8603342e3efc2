#include "base/facets.h"
#include "base/number_text.h"
#include "base/unicode.h"
#include "base/vectors.h"
#include "formats/internal/numbers.h"
#include "formats/write.h"
#include "formats/writers/binary.h"

#include <set>

namespace oum {
namespace {

using namespace internal;

/// One element's numbers, as text or in binary.
class Ply_row {
public:
  explicit Ply_row(bool is_text) : is_text_(is_text) {}

  template <class T>
  void add(T value) {
    if (!is_text_)
      return append_bytes(bytes_, value);
    append_number(bytes_, value);
    bytes_ += ' ';
  }

  void write(std::ostream& out) {
    if (is_text_)
      bytes_.back() = '\n';
    out << bytes_;
    bytes_.clear();
  }

private:
  bool is_text_;
  std::string bytes_;
};

/// The fields of one element as its properties.
class Properties {
public:
  Properties(std::ostream& out, const std::vector<Data_field>& fields) : fields_(fields) {
    std::set<std::string> names{"x", "y", "z", "vertex_indices"};
    for (const Data_field& field : fields) {
      is_int32_.push_back(is_int32(field));
      std::string stem = field.name.empty() ? "field" : to_utf8(field.name);
      std::replace_if(
          stem.begin(), stem.end(), [](unsigned char c) { return c <= ' '; }, '_');
      for (std::size_t k = 0; k < field.components; ++k) {
        std::string name = field.components == 1 ? stem : stem + "_" + std::to_string(k);
        while (!names.insert(name).second)
          name += '_';
        out << (is_int32_.back() ? "property int " : "property double ") << name << '\n';
      }
    }
  }

  void append(Ply_row& out, std::size_t row) const {
    for (std::size_t i = 0; i < fields_.size(); ++i)
      for (std::size_t k = 0; k < fields_[i].components; ++k) {
        const double value = fields_[i].values[row * fields_[i].components + k];
        is_int32_[i] ? out.add(static_cast<std::int32_t>(value)) : out.add(value);
      }
  }

private:
  const std::vector<Data_field>& fields_;
  std::vector<bool> is_int32_;
};

/// The triangles that only one tetrahedron has, facing away from it.
std::vector<Cell_facet<3>> boundary_facets(const Mesh_data& mesh) {
  std::vector<Cell_facet<3>> all, facets;
  all.reserve(mesh.cells.size());
  for (std::size_t i = 0; i < mesh.cells.size(); ++i)
    all.push_back({{mesh.cells[i ^ 1], mesh.cells[i ^ 2], mesh.cells[i ^ 3]},
                   static_cast<std::uint32_t>(i / 4)});
  match_facets(std::move(all), [&](const Cell_facet<3>* facet, std::size_t count) {
    if (count > 1)
      return;
    auto [a, b, c] = facet->corners;
    const std::uint32_t* whole = &mesh.cells[std::size_t{4} * facet->cell];
    const std::uint32_t apex = whole[0] ^ whole[1] ^ whole[2] ^ whole[3] ^ a ^ b ^ c;
    const std::vector<Point>& p = mesh.points;
    if (vectors::dot(vectors::area_normal(p[a], p[b], p[c]), vectors::difference(p[apex], p[a])) >
        0)
      std::swap(b, c);
    facets.push_back({{a, b, c}, facet->cell});
  });
  return facets;
}

std::string comment_on(std::string system) {
  std::replace_if(
      system.begin(), system.end(), [](unsigned char c) { return c < ' '; }, ' ');
  return system.empty() ? "" : "comment crs: " + system + '\n';
}

} // namespace

void write_ply(std::ostream& out, const Mesh_data& mesh, const std::string& system) {
  const bool is_volume = mesh.corners == 4;
  const std::vector<Cell_facet<3>> boundary =
      is_volume ? boundary_facets(mesh) : std::vector<Cell_facet<3>>();
  const std::size_t faces = is_volume ? boundary.size() : mesh.number_of_cells();

  // meshio misreads binary faces that have properties besides their corners.
  const bool is_text = !mesh.cell_fields.empty();
  const bool is_little = native_encoding() == Encoding::little_endian;
  out << "ply\nformat "
      << (is_text     ? "ascii"
          : is_little ? "binary_little_endian"
                      : "binary_big_endian")
      << " 1.0\n"
      << comment_on(system) << "element vertex " << std::to_string(mesh.points.size())
      << "\nproperty double x\nproperty double y\nproperty double z\n";
  const Properties of_points(out, mesh.point_fields);
  out << "element face " << std::to_string(faces) << "\nproperty list uchar int vertex_indices\n";
  const Properties of_faces(out, mesh.cell_fields);
  out << "end_header\n";

  Ply_row row(is_text);
  for (std::size_t i = 0; i < mesh.points.size(); ++i) {
    for (const double coordinate : mesh.points[i])
      row.add(coordinate);
    of_points.append(row, i);
    row.write(out);
  }
  for (std::size_t i = 0; i < faces; ++i) {
    row.add(std::uint8_t(3));
    for (std::size_t k = 0; k < 3; ++k)
      row.add(is_volume ? boundary[i].corners[k] : mesh.cells[3 * i + k]);
    of_faces.append(row, is_volume ? boundary[i].cell : i);
    row.write(out);
  }
}

} // namespace oum
