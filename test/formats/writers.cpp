#include "base/number_text.h"
#include "base/unicode.h"
#include "formats/base64_text.h"
#include "formats/escapes.h"
#include "formats/read_table.h"
#include "formats/system_names.h"
#include "formats/write.h"
#include "support.h"

#include <nlohmann/json.hpp>

#include <random>

namespace oum::test {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

template <class Data>
std::string written(void (*write)(std::ostream&, const Data&), const Data& data) {
  std::ostringstream out;
  write(out, data);
  return out.str();
}

template <class Data>
std::string written(void (*write)(std::ostream&, const Data&, const std::string&), const Data& data,
                    const std::string& system = {}) {
  std::ostringstream out;
  write(out, data, system);
  return out.str();
}

} // namespace

TEST_CASE("Meshes read back exactly") {
  Mesh_data mesh = mesh_in("a.ply", sample("plate.ply"));
  mesh.points[1][0] = 1.0 / 3;
  mesh.point_fields = {{"value", 1, {0, 0.1, 1e-300, infinity, 6e6 + 1e-9, 5}},
                       {"label", 1, {0, 1, 2, -1, 4, 5}, true},
                       {"é<&\"'>", 2, {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}},
                       {"large", 1, {0, 1, 2, 3, 4, 5e9}, true}};
  for (const bool has_cell_field : {true, false}) {
    mesh.cell_fields.resize(has_cell_field ? 1 : 0);
    for (const Mesh_data& back :
         {mesh_in("a.vtu", written(write_vtu, mesh)), mesh_in("a.ply", written(write_ply, mesh))}) {
      CHECK(back.points == mesh.points);
      CHECK(back.cells == mesh.cells);
      for (const Data_field& original : mesh.point_fields)
        CHECK(field(back.point_fields, original.name) == original.values);
      CHECK(field(back.cell_fields, "rock") == field(mesh.cell_fields, "rock"));
      CHECK(back.point_fields.at(1).is_integer);
    }
  }
}

TEST_CASE("A volume keeps its cells in VTU, and its boundary in PLY") {
  const Mesh_data mesh{{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 3}, {0, 0, -3}},
                       4,
                       {0, 1, 2, 3, 0, 1, 2, 4},
                       {},
                       {{"c", 1, {1, 2}}},
                       {}};
  CHECK(mesh_in("a.vtu", written(write_vtu, mesh)).cells == mesh.cells);
  const Mesh_data skin = mesh_in("a.ply", written(write_ply, mesh));
  REQUIRE(skin.number_of_cells() == 6);
  double volume = 0;
  for (std::size_t i = 0; i < skin.cells.size(); i += 3) {
    const Point& first = skin.points[skin.cells[i]];
    volume += vectors::dot(first, vectors::area_normal(first, skin.points[skin.cells[i + 1]],
                                                       skin.points[skin.cells[i + 2]])) /
              6;
  }
  CHECK(volume == 1);
  CHECK(integral(skin, field(skin.cell_fields, "c")) == Approx(1.5 * integral(skin)));
}

TEST_CASE("Lines and triangles as GeoJSON and VTU") {
  const Polylines lines{{{{0, 0, 0}, {1, 0.1, 0}, {2, 0, 0}}, {}, {{5, 6, 0}}},
                        {{"cost", 1, {0, 1, 2, 7}}},
                        {{"value", 1, {2, infinity, 0}}},
                        {"a\"\\\n\x01", "\xe9", ""},
                        false};
  using nlohmann::json;
  const json features = json::parse(written(write_geojson, lines))["features"];
  CHECK(features[0]["geometry"]["coordinates"].dump() == "[[0,0],[1,0.1],[2,0]]");
  CHECK(features[0]["properties"]["name"].get<std::string>() == lines.names[0]);
  CHECK(features[1]["properties"].dump() == R"({"cost":[],"name":"é","value":null})");
  CHECK(features[1]["geometry"].is_null());
  CHECK(features[2]["geometry"]["coordinates"].dump() == "[[5,6],[5,6]]");
  CHECK(features[2]["properties"]["cost"].dump() == "[7,7]");
  CHECK(written(write_vtu, lines).find(R"(NumberOfPoints="4" NumberOfCells="3")") !=
        std::string::npos);

  const Input back =
      parse_input("a.geojson", written(write_geojson, mesh_in("a.ply", sample("plate.ply"))));
  CHECK(field(std::get<Outline>(back.content).polygon_fields, "rock") == Numbers{7, 7, 8, 9});
}

TEST_CASE("A coordinate system is written and read back") {
  const Mesh_data plate = mesh_in("a.ply", sample("plate.ply"));
  for (const char* system : {"EPSG:32633", "PROJCS[\"a \\ b\",\nUNIT[\"m\",1]]", ""}) {
    CHECK(parse_input("a.geojson", written(write_geojson, plate, system)).system == system);
    CHECK(mesh_in("a.ply", written(write_ply, plate, system)).cells == plate.cells);
  }
  CHECK(written(write_geojson, plate, wgs84).find("crs") == std::string::npos);
  CHECK(system_named("urn:ogc:def:crs:OGC:1.3:CRS84") == wgs84);
  CHECK(system_named("urn:ogc:def:crs:EPSG:6.6:27700") == "EPSG:27700");
  CHECK(parse_points("a.wkt", "SRID=3857;POINT(1 2)").system == "EPSG:3857");
}

TEST_CASE("Matrix Market counts from 1") {
  std::ostringstream out;
  write_matrix_market(out, 2, 3, {{0, 2, 0.5}});
  CHECK(out.str() == "%%MatrixMarket matrix coordinate real general\n2 3 1\n1 3 0.5\n");
}

TEST_CASE("Numbers read back exactly") {
  CHECK(number_text(100000) == "100000");
  CHECK(number_text(0.1) == "0.1");
  CHECK(number_text(infinity) == "inf");
  std::mt19937_64 random(2);
  for (int i = 0; i < 1000; ++i) {
    const double number =
        std::ldexp(static_cast<double>(random()), static_cast<int>(random() % 400) - 250);
    CHECK(std::stod(number_text(number)) == number);
  }
}

TEST_CASE("Text stays text") {
  CHECK(csv_text("quay") == "quay");
  CHECK(csv_text("a,\"b\"") == "\"a,\"\"b\"\"\"");
  CHECK(csv_text("=1+1") == "'=1+1");
  CHECK(csv_text(" @a") == "' @a");
  CHECK(xml_text("<a b=\"'&\x01\xe9>") == "&lt;a b=&quot;&#39;&amp;?é&gt;");
  CHECK(to_utf8("é😀") == "é😀");
  CHECK(to_utf8("\xed\xa0\x80") == "í\u00a0€");
}

TEST_CASE("Base64 is padded to whole groups") {
  CHECK(base64_text("").empty());
  CHECK(base64_text("\xff") == "/w==");
  CHECK(base64_text("up") == "dXA=");
  CHECK(base64_text("upwind") == "dXB3aW5k");
}

} // namespace oum::test
