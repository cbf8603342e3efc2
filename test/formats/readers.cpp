#include "support.h"

#include <random>

namespace oum::test {
namespace {

const std::vector<Point> plate_points{{0, 0, 0}, {1, 0, 0}, {2.5, 0, 0},
                                      {0, 1, 0}, {1, 1, 0}, {2.5, 1, 0}};

std::string widened(const std::string& ascii, std::size_t width, std::size_t place) {
  std::string bytes(ascii.size() * width, '\0');
  for (std::size_t i = 0; i < ascii.size(); ++i)
    bytes[i * width + place] = ascii[i];
  return bytes;
}

Numbers numbers_in(const Input& input) {
  Numbers all;
  if (const auto* mesh = std::get_if<Mesh_data>(&input.content)) {
    all.assign(mesh->cells.begin(), mesh->cells.end());
    for (const Point& point : mesh->points)
      all.insert(all.end(), point.begin(), point.end());
  } else if (const auto* outline = std::get_if<Outline>(&input.content)) {
    for (const Outline::Segment& segment : outline->segments)
      all.insert(all.end(),
                 {outline->points[segment.source][0], outline->points[segment.target][1]});
  } else {
    for (const double elevation : std::get<Raster>(input.content).values)
      all.push_back(std::isnan(elevation) ? -1 : elevation);
  }
  return all;
}

} // namespace

TEST_CASE("Every mesh format gives the same plate, with its fields") {
  struct Sample {
    std::string name, cell_field;
    bool has_depth;
  };
  for (const Sample& file : std::vector<Sample>{{"plate.off", "", false},
                                                {"plate.obj", "", false},
                                                {"plate.ply", "rock", true},
                                                {"plate.mesh", "ref", false},
                                                {"plate_2.msh", "physical", true},
                                                {"plate_4.msh", "physical", false},
                                                {"plate_4.msh", "rock", false},
                                                {"plate_4.vtk", "rock", true},
                                                {"plate_5.vtk", "rock", true},
                                                {"plate.vtu", "rock", true}}) {
    CAPTURE(file.name);
    const Mesh_data mesh = mesh_in(file.name, sample(file.name));
    CHECK(mesh.points == plate_points);
    CHECK(mesh.number_of_cells() == 4);
    CHECK(integral(mesh) == 2.5);
    if (!file.cell_field.empty())
      CHECK(field(mesh.cell_fields, file.cell_field) == Numbers{7, 7, 8, 9});
    if (file.has_depth)
      CHECK(field(mesh.point_fields, "depth") == Numbers{10, 11, 12, 13, 14, 15});
  }
  CHECK(field(mesh_in("a.obj", sample("plate.obj")).cell_fields, "material") ==
        Numbers{1, 1, 2, 2});
  CHECK(field(mesh_in("a.vtk", sample("plate_4.vtk")).point_fields, "fibre é").size() == 18);
}

TEST_CASE("Files read the same however they were saved") {
  for (const auto& entry : std::filesystem::directory_iterator(OUM_SAMPLES)) {
    const std::string name = entry.path().filename(), extension = extension_of(name);
    if (extension == ".csv" || extension == ".pol")
      continue;
    const std::string text = sample(name);
    std::vector<std::string> forms{"\xef\xbb\xbf" + text,
                                   "\xff\xfe" + widened(text, 2, 0),
                                   "\xfe\xff" + widened(text, 2, 1),
                                   widened(text, 2, 0),
                                   std::string("\xff\xfe\0\0", 4) + widened(text, 4, 0),
                                   replaced(text, "\n", "\r\n"),
                                   replaced(text, "\n", "\r"),
                                   replaced(text, "\n", " \n"),
                                   text.substr(0, text.size() - 1)};
    if (extension != ".vtk") // there, an empty line means something
      forms.push_back("\n" + replaced(text, "\n", "\n\n"));
    forms.push_back(replaced(text, " ", "\t"));
    if (text.find("square") != std::string::npos)
      forms.push_back(replaced(text, "square", "carr\xe9"));
    const Numbers expected = numbers_in(parse_input(name, text));
    for (std::size_t i = 0; i < forms.size(); ++i) {
      CAPTURE(name, i);
      CHECK(numbers_in(parse_input(name, forms[i])) == expected);
    }
  }
  CHECK(mesh_in("PLATE.OFF", sample("plate.off")).points == plate_points);
}

TEST_CASE("Numbers are read as other languages and locales print them") {
  for (const char* number : {"2,5", "+2.5", "0.25D+01", "25e-1"})
    CHECK(mesh_in("a.off", replaced(sample("plate.off"), "2.5", number)).points == plate_points);
  CHECK(mesh_in("a.off", "OFF 3 1 0\n1e-999 0 0\n1 0 0\n0 1 0\n3.0 0.0 1.0 2.0").points[0][0] == 0);
  CHECK(mesh_in("a.off", "nOFF\n2\n3 1 0\n0 0\n1 0\n0 1\n3 0 1 2").points[2] == Point{0, 1, 0});
  CHECK(mesh_in("a.off", replaced(sample("plate.off"), "OFF\n", "")).points == plate_points);
}

TEST_CASE("Coincident vertices stay apart, except in STL or when asked") {
  CHECK(mesh_in("a.stl", sample("plate.stl")).points.size() == 6);
  const std::string twins = replaced(sample("plate.ply"), "2.5 0 0 12", "-0 0 0 12");
  CHECK(mesh_in("a.ply", twins).points.size() == 6);
  const auto merged = std::get<Mesh_data>(parse_input("a.ply", twins, {100, true}).content);
  CHECK(field(merged.point_fields, "depth") == Numbers{10, 11, 13, 14, 15});
  CHECK(merged.cells == std::vector<std::uint32_t>{0, 1, 3, 0, 3, 2, 1, 0, 4, 1, 4, 3});
}

TEST_CASE("With tetrahedra, the other elements and their fields are left out") {
  const Input input = parse_input("a.mesh", "MeshVersionFormatted 1 Dimension 3 Vertices 5 "
                                            "0 0 0 0  1 0 0 0  0 1 0 0  0 0 6 0  9 9 9 0 "
                                            "Triangles 1 1 2 3 4 Tetrahedra 1 1 2 3 4 5 End");
  const auto& mesh = std::get<Mesh_data>(input.content);
  CHECK(mesh.corners == 4);
  CHECK(mesh.points.size() == 5);
  CHECK(integral(mesh, field(mesh.cell_fields, "ref")) == 5);
  CHECK(mentions(input.warnings, "tagged faces, lines or points are dropped"));
}

TEST_CASE("Nothing is left out silently") {
  const auto warnings = [](const char* name, const std::string& text) {
    return parse_input(name, text).warnings;
  };
  CHECK(mentions(warnings("a.msh", sample("plate_2.msh")), "tagged lines or points are dropped"));
  CHECK(mentions(warnings("a.msh", sample("plate_4.msh")), "several physical groups"));
  CHECK(mentions(warnings("a.vtk", sample("plate_5.vtk")), "'names'"));
  CHECK(mentions(warnings("a.off", sample("plate.off") + "3 0 1 2"), "from line 13"));
  CHECK(mentions(warnings("a.off", replaced(sample("plate.off"), "0 1 4 3", "0 1 3 4")),
                 "cross themselves"));
  CHECK(mentions(warnings("a.wkt", sample("lake.wkt") + "LINESTRING(0 0,1 1)"), "'LINESTRING'"));
  CHECK(mentions(warnings("a.wkt", "POLYGON Z((0 0 1,1 0 2,0 1 3))"), "z coordinates"));
  CHECK(warnings("a.wkt", "SRID=1;GEOMETRYCOLLECTION(POLYGON EMPTY,POLYGONM((0 0 1,1 0 2,0 1 3)))")
            .empty());
}

TEST_CASE("Faces that are not convex are covered exactly") {
  std::mt19937 random(5);
  for (std::size_t n = 4; n < 60; ++n) {
    // A skyline on a tilted plane: many corners are in line, and none sees all the others.
    std::vector<std::array<std::size_t, 2>> corners{{0, 0}, {n - 3, 0}};
    double area = 0;
    for (std::size_t x = n - 2; x-- > 0;) {
      corners.push_back({x, 1 + random() % 3});
      area += static_cast<double>(corners.back()[1]) * (x == 0 || x == n - 3 ? 0.5 : 1);
    }
    std::ostringstream off;
    off << "OFF " << n << " 1 0\n";
    for (const auto& [x, y] : corners)
      off << x << ' ' << 3 * y << ' ' << 4 * y << '\n';
    off << n;
    for (std::size_t i = 0, start = random() % n; i < n; ++i)
      off << ' ' << (start + i) % n;
    const Mesh_data mesh = mesh_in("a.off", off.str());
    CHECK(integral(mesh) == Approx(5 * area).epsilon(1e-12));
    for (std::size_t cell = 0; cell < n - 2; ++cell)
      CHECK(measure(mesh, cell) > 0);
  }
}

TEST_CASE("Triangle's files count from 0 or 1, and may keep their vertices apart") {
  const Scratch_folder folder;
  folder.write("b.node", "3 2 0 0\n1 0 0\n2 1 0\n3 0 1\n");
  const Input apart = read_input(folder.write("b.poly", "0 2 0 0\n2 0\n1 1 2\n2 2 3\n0\n"));
  const Input zero = parse_input("a.poly", "3 2 0 0\n0 0 0\n1 1 0\n2 0 1\n2 0\n0 0 1\n1 1 2\n0\n");
  CHECK(numbers_in(apart) == Numbers{0, 0, 1, 1});
  CHECK(numbers_in(zero) == Numbers{0, 0, 1, 1});
}

TEST_CASE("A grid's samples lie at the centres of its cells") {
  const std::string text = sample("hill.asc");
  const Input input = parse_input("a.asc", text);
  CHECK(std::get<Raster>(input.content).origin == std::array<double, 2>{1005, 2005});
  CHECK(std::isnan(std::get<Raster>(input.content).values[3]));
  const std::string other =
      replaced(replaced(text, "llcorner", "LLCENTER"), "cellsize 10", "dx 2 dy 3");
  const auto grid = std::get<Raster>(parse_input("a.asc", other).content);
  CHECK(grid.origin == std::array<double, 2>{1000, 2000});
  CHECK(grid.spacing == std::array<double, 2>{2, 3});
}

} // namespace oum::test
