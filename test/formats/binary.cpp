// Binary forms of one triangle, put together here from the formats' descriptions.
#include "formats/internal/base64_digits.h"
#include "formats/internal/numbers.h"
#include "support.h"

#include <zlib.h>

namespace oum::test {
namespace {

struct Packer {
  bool is_big;

  template <class T>
  std::string of(std::initializer_list<T> values) const {
    std::string bytes;
    for (const T value : values) {
      std::string one(reinterpret_cast<const char*>(&value), sizeof value);
      if (is_big != (internal::native_encoding() == internal::Encoding::big_endian))
        std::reverse(one.begin(), one.end());
      bytes += one;
    }
    return bytes;
  }
  template <class T>
  std::string corners() const {
    return of<T>({0, 0, 0, 2, 0, 0, 0, 3, 0});
  }
};

std::string base64(const std::string& bytes) {
  std::string text;
  for (std::size_t bit = 0; bit < 8 * bytes.size(); bit += 6) {
    const auto pair = static_cast<std::size_t>(static_cast<unsigned char>(bytes[bit / 8]) << 8 |
                                               static_cast<unsigned char>(bytes[bit / 8 + 1]));
    text += internal::base64_digits[pair >> (10 - bit % 8) & 63];
  }
  return text + std::string((4 - text.size() % 4) % 4, '=');
}

struct Vtu_form {
  Packer pack;
  bool is_wide, is_compressed;
  std::string place; ///< inline, raw or base64

  std::string size(std::size_t n) const {
    return is_wide ? pack.of<std::uint64_t>({n}) : pack.of({static_cast<std::uint32_t>(n)});
  }

  std::string encode(std::string data) const {
    std::string header = size(data.size());
    if (is_compressed) {
      constexpr std::size_t block = 12;
      header = size((data.size() + block - 1) / block) + size(block) + size(data.size() % block);
      std::string packed;
      for (std::size_t at = 0; at < data.size(); at += block) {
        std::array<Bytef, 64> room{};
        uLongf made = room.size();
        ::compress(room.data(), &made, reinterpret_cast<const Bytef*>(&data[at]),
                   std::min(block, data.size() - at));
        header += size(made);
        packed.append(room.data(), room.data() + made);
      }
      data = packed;
    }
    return place == "raw" ? header + data : base64(header) + base64(data);
  }

  std::string file(std::size_t pieces = 1) const {
    std::string appended;
    const auto array = [&](const std::string& attributes, const std::string& data) {
      if (place == "inline")
        return "<DataArray format='binary' " + attributes + ">\n" + encode(data) + "\n</DataArray>";
      const std::string offset = std::to_string(appended.size());
      appended += encode(data);
      return "<DataArray format='appended' offset='" + offset + "' " + attributes + "/>";
    };
    std::string piece = "<Piece NumberOfPoints='3' NumberOfCells='1'><Points>";
    piece +=
        array("type='Float32' NumberOfComponents='3'", pack.corners<float>()) + "</Points><Cells>";
    piece += array("type='Int64' Name='connectivity'", pack.of<std::int64_t>({0, 1, 2}));
    piece += array("type='UInt32' Name='offsets'", pack.of<std::uint32_t>({3}));
    piece += array("type='UInt8' Name='types'", "\5") + "</Cells><CellData>";
    piece += array("type='Int16' Name='c'", pack.of<std::int16_t>({-300})) + "</CellData></Piece>";
    return std::string("<VTKFile byte_order='") + (pack.is_big ? "Big" : "Little") + "Endian'" +
           (is_wide ? " header_type='UInt64'" : "") +
           (is_compressed ? " compressor='vtkZLibDataCompressor'" : "") + "><UnstructuredGrid>" +
           piece + (pieces == 2 ? piece : "") + "</UnstructuredGrid>" +
           (place == "inline"
                ? ""
                : "<AppendedData encoding='" + place + "'>\n _" + appended + "</AppendedData>") +
           "</VTKFile>";
  }
};

/// Also checks that the file is refused when cut anywhere in its first `needed` bytes.
void check_triangle(const std::string& name, const std::string& bytes,
                    const std::string& cell_field, std::size_t needed) {
  CAPTURE(name);
  const Mesh_data mesh = mesh_in(name, bytes);
  CHECK(mesh.points == std::vector<Point>{{0, 0, 0}, {2, 0, 0}, {0, 3, 0}});
  CHECK(mesh.cells == std::vector<std::uint32_t>{0, 1, 2});
  if (!cell_field.empty())
    CHECK(field(mesh.cell_fields, cell_field) == Numbers{-300});
  for (std::size_t size = 0; size < std::min(needed, bytes.size()); ++size)
    check_refusal([&] { parse_input(name, bytes.substr(0, size)); }, name);
}

} // namespace

TEST_CASE("VTU in every binary form") {
  for (const char* place : {"inline", "raw", "base64"})
    for (int bits = 0; bits < 8; ++bits) {
      CAPTURE(place, bits);
      const std::string file =
          Vtu_form{{(bits & 1) != 0}, (bits & 2) != 0, (bits & 4) != 0, place}.file();
      check_triangle("a.vtu", file, "c", file.size() - 28);
    }
  const Mesh_data two = mesh_in("a.vtu", Vtu_form{{false}, false, true, "raw"}.file(2));
  CHECK(two.cells == std::vector<std::uint32_t>{0, 1, 2, 3, 4, 5});
  CHECK(field(two.cell_fields, "c") == Numbers{-300, -300});
}

TEST_CASE("Compressed VTU cannot claim more than it holds") {
  const std::string file = Vtu_form{{false}, false, true, "raw"}.file();
  const auto refuses = [](const std::string& bytes, const char* words,
                          std::size_t limit = 1 << 26) {
    check_refusal([&] { parse_input("a.vtu", bytes, {limit}); }, words);
  };
  refuses(replaced(file, "Points='3'", "Points='40000000'"), "truncated");
  refuses(replaced(file, "Points='3'", "Points='4'"), "36 bytes, where the counts call for 48");
  refuses(replaced(file, "Cells='1'", "Cells='9000000'"), "inflate to more than the limit", 100);
  refuses(replaced(file, "\x78\x9c", "\x78\x9d"), "damaged");
  refuses(replaced(file, "ZLib", "LZ4"), "vtkLZ4DataCompressor");
}

TEST_CASE("Binary PLY and Gmsh in both byte orders") {
  for (const Packer pack : {Packer{false}, Packer{true}}) {
    check_triangle("a.ply",
                   std::string("ply\nformat binary_") + (pack.is_big ? "big" : "little") +
                       "_endian 1.0\nelement face 1\nproperty short c\n"
                       "property list uchar uint vertex_index\nelement vertex 3\nproperty float x\n"
                       "property float y\nproperty float z\nend_header\n" +
                       pack.of<std::int16_t>({-300}) + "\3" + pack.of({0, 1, 2}) +
                       pack.corners<float>(),
                   "c", 1000);
    const std::string format = " 1 8\n" + pack.of({1}) + "\n$EndMeshFormat\n$Nodes\n";
    const std::string view = "$ElementData\n1\n\"c\"\n0\n3\n0\n1\n1\n" + pack.of({32}) +
                             pack.of({-300.0}) + "\n$EndElementData\n";
    const std::string two =
        "$MeshFormat\n2.2" + format + "3\n" + pack.of({10}) + pack.of({0.0, 0.0, 0.0}) +
        pack.of({7}) + pack.of({2.0, 0.0, 0.0}) + pack.of({9}) + pack.of({0.0, 3.0, 0.0}) +
        "\n$EndNodes\n$Elements\n1\n" + pack.of({2, 1, 2, 32, 1, 1, 10, 7, 9}) + "\n$EndElements\n";
    check_triangle("a.msh", two + view, "c", two.size() - 1);
    using Size = std::uint64_t;
    const std::string four = "$MeshFormat\n4.1" + format + pack.of<Size>({1, 3, 7, 10}) +
                             pack.of({2, 1, 0}) + pack.of<Size>({3, 10, 7, 9}) +
                             pack.corners<double>() + "\n$EndNodes\n$Elements\n" +
                             pack.of<Size>({1, 1, 32, 32}) + pack.of({2, 1, 2}) +
                             pack.of<Size>({1, 32, 10, 7, 9}) + "\n$EndElements\n";
    check_triangle("a.msh", four + view, "c", four.size() - 1);
  }
}

TEST_CASE("Binary legacy VTK and STL") {
  const Packer big{true}, little{false};
  const std::string head =
      "# vtk DataFile Version 4.2\nt\nBINARY\nDATASET UNSTRUCTURED_GRID\nPOINTS 3 double\n" +
      big.corners<double>();
  const std::string types = "\nCELL_TYPES 1\n" + big.of({5});
  const std::string data = "\nCELL_DATA 1\nFIELD f 3\ns 1 1 string\n\xc2"
                           "ab\nb 1 1 bit\n\x80\nc 1 1 int\n" +
                           big.of({-300});
  for (const std::string& cells :
       {"\nCELLS 1 4\n" + big.of({3, 0, 1, 2}),
        "\nCELLS 2 3\nOFFSETS vtktypeint64\n" + big.of<std::int64_t>({0, 3}) +
            "\nCONNECTIVITY vtktypeint32\n" + big.of({0, 1, 2})}) {
    std::string file = head;
    const std::size_t needed = file.append(cells).append(types).size();
    check_triangle("a.vtk", file.append(data), "c", needed);
    CHECK(field(mesh_in("a.vtk", file).cell_fields, "b") == Numbers{1});
  }
  for (std::string title : {"solid but binary", "\xff\xfe"}) {
    title.resize(80);
    check_triangle("a.stl", title + little.of({1, 0, 0, 0}) + little.corners<float>() + "ab", "",
                   1000);
  }
}

} // namespace oum::test
