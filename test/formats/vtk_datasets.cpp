#include "support.h"

namespace oum::test {

TEST_CASE("An image is turned and shifted, and its pieces make one grid") {
  const Mesh_data mesh = mesh_in("a.vti", seed("image.vtu"));
  REQUIRE(mesh.points.size() == 12);
  CHECK(mesh.points[0] == Point{10, 2, 0});
  CHECK(mesh.points[11] == Point{7, 6, 1});
  CHECK(field(mesh.point_fields, "i") == Numbers{1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 2, 3});
  CHECK(field(mesh.cell_fields, "c") == Numbers{7, 7, 7, 7, 7, 7, 8, 8, 8, 8, 8, 8});
  CHECK(boundary_measure(mesh) == Approx(38));
  check_refusal([] { parse_input("a.vti", replaced(seed("image.vtu"), "\"2 3 0", "\"3 4 0")); },
                "leave a gap");
  check_refusal(
      [] { parse_input("a.vti", replaced(seed("image.vtu"), "\"2 3 0", "\"2 999999999999 0")); },
      "limit of");
  check_refusal([] { parse_input("a.vti", replaced(seed("image.vtu"), "10 0 0", "10 0")); },
                "a.vti:2: expected 3 numbers as Origin");
}

TEST_CASE("Every kind of VTK dataset gives its domain") {
  struct Dataset {
    std::string seed, name;
    double measure, boundary;
  };
  for (const Dataset& file :
       std::vector<Dataset>{{"rectilinear.vtu", "a.vtr", 6, 10},
                            {"structured.vtu", "a.vts", 3, 7 + std::sqrt(5)},
                            {"polygons.vtu", "a.vtp", 3, 8},
                            {"image.vtk", "a.vtk", 2, 12},
                            {"rectilinear.vtk", "a.vtk", 6, 10},
                            {"structured.vtk", "a.vtk", 3, 7 + std::sqrt(5)}}) {
    CAPTURE(file.seed);
    const Mesh_data mesh = mesh_in(file.name, seed(file.seed));
    CHECK(integral(mesh) == Approx(file.measure));
    CHECK(boundary_measure(mesh) == Approx(file.boundary));
  }
  CHECK(mesh_in("a.vtk", seed("image.vtk")).points.back() == Point{3, 4, 3.5});
  check_refusal([] { parse_input("a.vtk", replaced(seed("structured.vtk"), "2 1 2", "2 2 2")); },
                "4 POINTS, but the DIMENSIONS call for 8");
  check_refusal([] { parse_input("a.vtk", replaced(seed("rectilinear.vtk"), "3 2 1", "4 2 1")); },
                "4 points along x, but 3");
  check_refusal([] { parse_input("a.vtk", replaced(seed("image.vtk"), "3 2 2", "3 1 1")); },
                "a line or a point");
}

TEST_CASE("The cell data of polygons come before those of strips") {
  const Input input = parse_input("a.vtp", seed("polygons.vtu"));
  const auto& mesh = std::get<Mesh_data>(input.content);
  CHECK(integral(mesh, field(mesh.cell_fields, "c")) == 7 + 2 * 8);
  CHECK(mentions(input.warnings, "values in 'c' are dropped"));
}

TEST_CASE("Blanked cells are obstacles") {
  CHECK(mesh_in("a.vtr", seed("rectilinear.vtu")).is_obstacle ==
        std::vector{false, false, true, true});
}

TEST_CASE("Labels of 8 bits keep their values") {
  CHECK(field(mesh_in("a.vtk", seed("image.vtk")).cell_fields, "label")[0] == 2);
  const std::string binary = "# vtk\n\nBINARY\nDATASET STRUCTURED_POINTS\nDIMENSIONS 2 2 "
                             "1\nCELL_DATA 1\nCOLOR_SCALARS label 1\n\xc8\n";
  CHECK(field(mesh_in("a.vtk", binary).cell_fields, "label") == Numbers{200, 200});
}

TEST_CASE("A declared tensor keeps its components, and says where its entries are") {
  using Order = std::vector<std::size_t>;
  const auto order = [](const char* name, const std::string& text) {
    const Data_field tensor = mesh_in(name, text).cell_fields.back();
    CHECK(tensor.values[1] == 2);
    return tensor.tensor_order;
  };
  const std::string xml = seed("structured.vtu");
  CHECK(order("a.vtk", seed("image.vtk")) == Order{0, 3, 5, 1, 4, 2});
  CHECK(order("a.vtk", seed("rectilinear.vtk")) == Order{0, 2, 1});
  CHECK(order("a.vts", xml) == Order{0, 3, 5, 1, 4, 2});
  CHECK(order("a.vts", replaced(xml, "Tensors=", "Scalars=")).empty());
  CHECK(order("a.vts",
              replaced(xml, "Name=\"t\"",
                       "Name='t' ComponentName0='S11' ComponentName1='S22' ComponentName2='S33' "
                       "ComponentName3='S12' ComponentName4='S13' ComponentName5='S23'")) ==
        Order{0, 3, 4, 1, 5, 2});
}

TEST_CASE("Of an array that is too long the first rows are taken") {
  const Input input = parse_input("a.vtu", replaced(sample("plate.vtu"), "7 8 9", "7 8 9 10"));
  CHECK(field(std::get<Mesh_data>(input.content).cell_fields, "rock") == Numbers{7, 7, 8, 9});
  CHECK(mentions(input.warnings, "'rock' is too long"));
  const std::string bytes =
      replaced(replaced(sample("plate.vtu"), "ascii\">7 8 9", "binary\">BAAAAAcICQo="),
               "Int32\" Name=\"rock", "UInt8\" Name=\"rock");
  CHECK(field(mesh_in("a.vtu", bytes).cell_fields, "rock") == Numbers{7, 7, 8, 9});
}

} // namespace oum::test
