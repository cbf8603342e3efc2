#include "../fuzz/exercise.h"
#include "support.h"

#include <numeric>
#include <random>

namespace oum::test {
namespace {

/// A block of 3 by 3 by 3 cubes in a random numbering, with its inner vertices moved. Each column
/// holds hexahedra or prisms. With `gap`, each solid has its own vertices, up to that far apart.
std::string shuffled_block(std::mt19937& random, double gap) {
  std::uniform_real_distribution<double> shift(-1, 1);
  std::vector<Point> points;
  for (int i = 0; i < 64; ++i) {
    const std::array at{i % 4, i / 4 % 4, i / 16};
    Point& point = points.emplace_back();
    for (std::size_t k = 0; k < 3; ++k)
      point[k] = at[k] + (at[k] % 3 == 0 ? 0 : 0.1 * shift(random));
  }
  std::vector<std::vector<std::size_t>> solids;
  for (std::size_t i = 0; i < 27; ++i) {
    const std::size_t a = i % 3 + 4 * (i / 3 % 3) + 16 * (i / 9), b = a + 1, c = a + 5, d = a + 4;
    if (i % 9 % 2 == 0) {
      solids.push_back({a, b, c, d, a + 16, b + 16, c + 16, d + 16});
    } else {
      solids.push_back({a, b, c, a + 16, b + 16, c + 16});
      solids.push_back({a, d, c, a + 16, d + 16, c + 16});
    }
  }
  if (gap > 0) {
    const std::vector<Point> shared = std::exchange(points, {});
    for (std::vector<std::size_t>& solid : solids)
      for (std::size_t& corner : solid) {
        points.push_back(
            vectors::add(shared[corner], gap / 4, {shift(random), shift(random), shift(random)}));
        corner = points.size() - 1;
      }
  }
  std::vector<std::size_t> numbers(points.size());
  std::iota(numbers.begin(), numbers.end(), 0);
  std::shuffle(numbers.begin(), numbers.end(), random);
  std::vector<Point> shuffled(points.size());
  for (std::size_t i = 0; i < points.size(); ++i)
    shuffled[numbers[i]] = points[i];
  std::ostringstream text;
  text.precision(17);
  text << "MeshVersionFormatted 2 Vertices " << points.size() << '\n';
  for (const Point& p : shuffled)
    text << p[0] << ' ' << p[1] << ' ' << p[2] << " 0\n";
  for (const std::vector<std::size_t>& solid : solids) {
    text << (solid.size() == 8 ? "Hexahedra 1\n" : "Prisms 1\n");
    for (const std::size_t corner : solid)
      text << numbers[corner] + 1 << ' ';
    text << "1\n";
  }
  return text.str() + "End";
}

/// How far the extra node that is furthest from its place lies from it.
double largest_node_distance(const Mesh_data& mesh) {
  double largest = 0;
  for (const Extra_node& node : mesh.extra_nodes) {
    Point rest = mesh.points[node.vertex];
    for (std::size_t i = 0; i < mesh.corners; ++i)
      rest = vectors::add(rest, -node.coordinates[i],
                          mesh.points[mesh.cells[node.cell * mesh.corners + i]]);
    largest = std::max(largest, vectors::length(rest));
  }
  return largest;
}

Input read_family(const std::string& extension, const std::string& bytes,
                  const std::string& given = {}) {
  const fuzz::File_family files(extension, bytes);
  return read_input(files.stem() + (given.empty() ? extension : given));
}

} // namespace

TEST_CASE("Solids are split so that neighbours match, in any numbering and after merging") {
  std::mt19937 random(3);
  for (int i = 0; i < 20; ++i) {
    const double gap = i % 2 == 0 ? 0 : 1e-9;
    const Input input = parse_input("a.mesh", shuffled_block(random, gap), {1000, false, gap});
    const auto& mesh = std::get<Mesh_data>(input.content);
    CHECK(mesh.points.size() == 64);
    CHECK(integral(mesh) == Approx(27).epsilon(1e-8));
    CHECK(boundary_measure(mesh) == Approx(54).epsilon(1e-8));
    CHECK(input.warnings.empty());
  }
}

TEST_CASE("A voxel, a pyramid and a prism keep their fields") {
  const Mesh_data mesh = mesh_in("a.vtk", seed("house.vtk"));
  CHECK(integral(mesh, field(mesh.cell_fields, "CellEntityIds")) == Approx(1 + 2 + 3 * 0.5));
  CHECK(boundary_measure(mesh) == Approx(6 + std::sqrt(2) + 2 * std::sqrt(9.25)));
  CHECK(mesh.element_of_cell == std::vector<std::uint32_t>{0, 0, 0, 0, 0, 0, 1, 1, 2, 2, 2});
  CHECK(mesh.number_of_elements == 4);
  CHECK(group_measure(mesh, 2, 4) == 1);
}

TEST_CASE("A hexahedron may repeat corners, and a twisted one is pointed out") {
  const std::string prism = "6 1 9 5 3 10 7", types = "11 14 13";
  const Input collapsed =
      parse_input("a.vtk", replaced(replaced(seed("house.vtk"), prism, "8 1 9 5 5 3 10 7 7"), types,
                                    "11 14 12"));
  CHECK(integral(std::get<Mesh_data>(collapsed.content)) == Approx(2.5));
  CHECK_FALSE(mentions(collapsed.warnings, "distorted"));
  CHECK(mentions(parse_input("a.vtk", replaced(seed("house.vtk"), types, "12 14 13")).warnings,
                 "distorted"));
}

TEST_CASE("Nodes of higher order get the nearest place in their element") {
  const Mesh_data curved = mesh_in("a.mesh", seed("quadratic.mesh"));
  CHECK(curved.cells == std::vector<std::uint32_t>{0, 1, 2});
  REQUIRE(curved.extra_nodes.size() == 3);
  CHECK(curved.extra_nodes[0].coordinates == std::array<double, 4>{0.5, 0.5, 0, 0});
  CHECK(largest_node_distance(curved) == Approx(0.5));
  CHECK(group_measure(curved, 1, 3) == 2);
  CHECK(mesh_in("a.mesh", replaced(seed("quadratic.mesh"), "TrianglesP2 ", "Triangles "))
            .extra_nodes.size() == 3);
  check_refusal(
      [] {
        parse_input("a.mesh", replaced(seed("quadratic.mesh"), "0 2 0\n0 0 2", "1 1 0\n0 0 2"));
      },
      "corners first");
  for (const char* type : {"22", "69", "76"}) {
    const Mesh_data mesh = mesh_in(
        "a.vtk",
        std::string(
            "# vtk\n\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS 6 float\n"
            "0 0 0 2 0 0 0 2 0 1 0 0 1 1 0 0 1 0\nCELLS 1 7\n6 0 1 2 3 4 5\nCELL_TYPES 1\n") +
            type);
    CHECK(mesh.extra_nodes.size() == 3);
    CHECK(largest_node_distance(mesh) < 1e-15);
  }
  const Mesh_data gmsh =
      mesh_in("a.msh", "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n9\n1 0 0 0\n2 2 0 0\n3 2 2 "
                       "0\n4 0 2 0\n5 1 0 0\n"
                       "6 2 1 0\n7 1 2 0\n8 0 1 0\n9 1 1 0\n$EndNodes\n$Elements\n1\n1 10 0 1 2 3 "
                       "4 5 6 7 8 9\n$EndElements");
  CHECK(boundary_measure(gmsh) == 8);
  CHECK(largest_node_distance(gmsh) < 1e-15);
}

TEST_CASE("TetGen's files") {
  for (const char* given : {".ele", ".node"}) {
    const auto mesh =
        std::get<Mesh_data>(read_family(".ele", seed("quadratic.ele"), given).content);
    CHECK(field(mesh.cell_fields, "region") == Numbers{7});
    CHECK(field(mesh.cell_fields, "attribute") == Numbers{0.5});
    CHECK(field(mesh.point_fields, "attribute").back() == 9);
    CHECK(mesh.extra_nodes.size() == 6);
    CHECK(largest_node_distance(mesh) < 1e-15);
    CHECK(mesh.groups.size() == 3);
    CHECK(group_measure(mesh, 1, 9) == 2);
    CHECK(group_measure(mesh, 2, 3) == 2);
  }
  const Input triangle = read_family(".ele", "1 3 0\n0 0 1 2\n@3 2 0 0\n0 0 0\n1 1 0\n2 0 4");
  CHECK(integral(std::get<Mesh_data>(triangle.content)) == 2);
  check_refusal([] { read_family(".ele", "1 4 0\n1 1 2 3 4\n"); }, "input.node: cannot be read");
  check_refusal([] { read_family(".ele", replaced(seed("quadratic.ele"), "2 1 2 4", "2 1 2 11")); },
                "input.face:3: the vertex index 11");
}

TEST_CASE("The files of openCARP, whichever way the top of a solid turns") {
  for (const std::string& text :
       {seed("slab.elem"), replaced(seed("slab.elem"), "4 6 7 5", "4 5 7 6"),
        replaced(seed("slab.elem"), "3 9 7", "3 7 9"), replaced(seed("slab.elem"), "@2\n", "@")}) {
    const auto mesh = std::get<Mesh_data>(read_family(".elem", text, ".pts").content);
    CHECK(integral(mesh, field(mesh.cell_fields, "region")) == Approx(2));
    CHECK(boundary_measure(mesh) == Approx(7 + std::sqrt(2)));
    CHECK(field(mesh.cell_fields, "fibre").back() == 1);
    CHECK(field(mesh.cell_fields, "sheet")[1] == 1);
  }
  check_refusal([] { read_family(".elem", seed("slab.elem") + "1 0 0 0 0 1"); },
                "input.lon:5: there are directions for 4 elements");
  check_refusal([] { read_family(".elem", replaced(seed("slab.elem"), "Ln", "Oc")); },
                "input.elem:4: the element type 'Oc'");
  CHECK(companions_of("a.elem") == std::vector<std::string>{"a.pts", "a.lon"});
}

TEST_CASE("Merging within a distance moves no vertex further than that") {
  const std::string chain =
      "OFF 6 2 0\n0 0 0\n0.6 0 0\n1.2 0 0\n1.3 0 0\n0 9 0\n9 9 0\n3 0 4 5\n3 1 3 5";
  const auto mesh = std::get<Mesh_data>(parse_input("a.off", chain, {9, false, 1}).content);
  CHECK(mesh.point_of_file_vertex == std::vector<std::uint32_t>{0, 0, 1, 1, 2, 3});
  CHECK(mesh.points[1][0] == 1.2);
  CHECK(
      std::get<Mesh_data>(parse_input("a.off", chain, {9, false, 1e-300}).content).points.size() ==
      6);
  CHECK(mentions(parse_input("a.off", chain, {9, false, 2}).warnings, "joins corners of 1 cell"));
  check_refusal([&] { parse_input("a.off", chain, {9, false, -1}); }, "merge_within must be");
}

} // namespace oum::test
