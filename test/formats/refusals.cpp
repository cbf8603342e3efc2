#include "../fuzz/exercise.h"
#include "support.h"

#include <random>

namespace oum::test {

TEST_CASE("A fault is named with its file and line") {
  struct Fault {
    std::string name, from, to, message;
  };
  for (const Fault& fault : std::vector<Fault>{
           {"plate.off", "3 1 5 4", "3 1 6 4", ":12: the vertex index 6 is out of range"},
           {"plate.off", "3 1 5 4", "3 1 -1 4", ":12: the vertex index -1"},
           {"plate.off", "3 1 5 4\n", "", ":11: the file ends before"},
           {"plate.off", "1 1 0", "1 nan 0", ":8: a coordinate is nan"},
           {"plate.off", "1 1 0", "1 1e999 0", ":8: a coordinate is inf"},
           {"plate.off", "1 1 0", "1 1e99 0", ":8: the coordinate 1e+99 is beyond the limit"},
           {"plate.off", "1 1 0", "1 1", ":8: the line ends before a coordinate"},
           {"plate.off", "1 1 0", "1 1,000 0", ":8: '1,000' is ambiguous"},
           {"plate.off", "6 3 0", "4000000000 3 0",
            ":3: the number of vertices is 4000000000, more"},
           {"plate.off", "OFF", "ply", ":1: expected 'OFF', but found 'ply'"},
           {"plate.obj", "-5 -1 -2", "2 7 5", ":17: the vertex index 7"},
           {"plate.obj", "-5 -1 -2", "2 -7 5", ":17: the vertex index -7"},
           {"plate.obj", "o plate", "surf 0 1", ":3: the element type free-form"},
           {"plate.ply", "1 1 0 14", "1 1 0 14 2", ":17: expected the end of the line"},
           {"plate.ply", "double", "real", ":8: expected a number type, but found 'real'"},
           {"plate.stl", "endsolid a plate\n", "", ":29: the file ends before"},
           {"plate.mesh", "Hexahedra 0", "Polyhedra 1", ":21: the element type 'Polyhedra'"},
           {"plate.mesh", "End", "", ":21: the file ends before 'End'"},
           {"plate.mesh", "2 6 5 9", "2 0 5 9", ":20: the vertex index 0"},
           {"plate_2.msh", "5 2 2 8", "5 35 2 8", ":22: the element type 35 (cut polygon"},
           {"plate_2.msh", "60 50\n", "60 51\n", ":23: the tag 51 is out of range"},
           {"plate_2.msh", "50 1 1 0", "30 1 1 0", ":15: two nodes have the tag 30"},
           {"plate_4.msh", "4.1 0 8", "4 0 8", ":2: expected the version 2.2 or 4.1"},
           {"plate_5.vtk", "8 5 6", "8 5 42", ":13: the element type 42 (polyhedron)"},
           {"plate_5.vtk", "8 5 6", "5 5 6", ":13: cell 0 has 4 corners"},
           {"plate_5.vtk", "0 4 7 10", "0 4 3 10", ":9: the offset 3"},
           {"plate_5.vtk", "UNSTRUCTURED_GRID", "TABLE", ":4: expected the dataset"},
           {"plate_4.vtk", "LINES 1 3\n2 0 2", "", ":30: the field 'rock' does not cover"},
           {"plate.vtu", "1 1 0 2.5", "1 x 0 2.5", ":9: expected one more number of the array"},
           {"plate.vtu", "1 5 4<", "1 5 6<", ":13: the vertex index 6"},
           {"plate.vtu", "7 8 9", "7 8 9 x", ":24: expected '<', but found 'x'"},
           {"plate.vtu", "</Cells>", "</Cell>", ":16: the XML is malformed"},
           {"lake.wkt", "6 0, 5 1, ", "6 0, ", ":2: a ring has fewer than three corners"},
           {"lake.wkt", "2.5 2", "2,5 2", ":1: a position has one number"},
           {"lake.wkt", "MULTIPOLYGON", "CURVEPOLYGON", ":1: expected POLYGON"},
           {"lake.geojson", "[2.5, 2]", "[2.5]", ":5: a position needs two or three numbers"},
           {"lake.geojson", "[2.5, 2]", "[NaN, 2]", ":5: the JSON is malformed"},
           {"lake.poly", "11 11 9", "11 12 9", ":25: the vertex index 12"},
           {"lake.poly", "3 4 4 1", "4 4 4 1", ":5: vertices must be numbered in order"},
           {"hill.asc", "10 11", "10 11 12", ":9: there are more elevations"},
           {"hill.asc", "10 11", "10", ":9: the file ends before an elevation"},
           {"hill.asc", "cellsize 10\n", "", ":6: expected 'cellsize' in the header"},
           {"hill.asc", "cellsize 10", "cellsize 0", ":6: the cell size 0"}})
    check_refusal(
        [&] { parse_input(fault.name, replaced(sample(fault.name), fault.from, fault.to)); },
        fault.name + fault.message);
}

TEST_CASE("What is no input file is refused") {
  const Scratch_folder folder;
  std::filesystem::create_directory(folder / "a.off");
  check_refusal([&] { read_input(folder / "a.off"); }, "a.off: cannot be read");
  check_refusal([&] { read_input(folder / "none.off"); }, "none.off: cannot be read");
  check_refusal([] { read_input("a.step"); }, "these do: .off .obj");
  check_refusal([] { parse_input("a.off", " \n"); }, "a.off:1: the file is empty");
  check_refusal([] { parse_input("a.off", "\x1f\x8b\x08"); }, "gzip");
}

TEST_CASE("Limits hold in every format") {
  for (const auto& entry : std::filesystem::directory_iterator(OUM_SAMPLES))
    if (const std::string name = entry.path().filename();
        name != "buoys.csv" && name != "polar.pol")
      check_refusal([&] { parse_input(name, sample(name), {5}); },
                    "limit of 5, which max_vertices raises");
  std::string collections;
  for (int i = 0; i < 1000; ++i)
    collections += "GEOMETRYCOLLECTION(";
  check_refusal([&] { parse_input("a.wkt", collections); }, "limit of 64");
  check_refusal([] { parse_input("a.geojson", std::string(100'000, '[')); }, "limit of 64");
}

TEST_CASE("Damaged files give a sound result or a message") {
  std::mt19937 random(1);
  const std::array<const char*, 8> words{"-1", "0", "9", "4294967296", "nan", "\n", "\"", ""};
  std::vector<std::filesystem::path> paths(std::filesystem::directory_iterator(OUM_SAMPLES), {});
  paths.insert(paths.end(), std::filesystem::directory_iterator(OUM_SAMPLES "/../../fuzz/seeds"),
               {});
  std::sort(paths.begin(), paths.end());
  for (const std::filesystem::path& path : paths) {
    const std::string text = content_of(path);
    for (std::size_t at = 0; at < text.size(); ++at) {
      CAPTURE(path, at);
      CHECK_NOTHROW(fuzz::exercise(path.extension(), text.substr(0, at)));
      CHECK_NOTHROW(fuzz::exercise(
          path.extension(), std::string(text).replace(at, 1, words[random() % words.size()])));
    }
  }
}

} // namespace oum::test
