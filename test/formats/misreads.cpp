#include "support.h"

namespace oum::test {

TEST_CASE("In OBJ only a backslash at the end of a line continues it") {
  const Mesh_data mesh = mesh_in("a.obj", "mtllib .\\a.mtl\nv 0 0 0\nusemap c:\\a\\b\nv 1 \\ \r\n0 "
                                          "0\ng a\\b\nv 0 1 0\n# \\\nf 1 2\\\n3");
  CHECK(mesh.points == std::vector<Point>{{0, 0, 0}, {1, 0, 0}, {0, 1, 0}});
  CHECK(mesh.groups.at(0).name == "a\\b");
}

TEST_CASE("An OBJ material is known by its whole name") {
  std::string text = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
  for (const char* name : {"dry sand", "dry rock", "Material #25", "Material #26",
                           "dry \\\n sand # again", "a\\b", "a\\c"})
    text += std::string("usemtl ") + name + "\nf 1 2 3\n";
  CHECK(field(mesh_in("a.obj", text).cell_fields, "material") == Numbers{1, 2, 3, 4, 1, 5, 6});
}

TEST_CASE("GeoJSON properties may be numbers saved as text") {
  const auto read = [](const std::vector<const char*>& values) {
    std::string text;
    for (const char* value : values)
      text += std::string(text.empty() ? "" : ",\n") +
              R"({"type":"Feature","properties":{"depth":)" + value +
              R"(},"geometry":{"type":"Polygon","coordinates":[[[0,0],[1,0],[0,1]]]}})";
    return parse_input("a.geojson", R"({"type":"FeatureCollection","features":[)" + text + "]}");
  };
  const auto depths = [](const Input& input) {
    return field(std::get<Outline>(input.content).polygon_fields, "depth");
  };
  CHECK(depths(read({"9", "\"0.5\"", "\" -1e2 \"", "\"0,25\"", "\"TRUE\"", "\"1,200.5\""})) ==
        Numbers{9, 0.5, -100, 0.25, 1, 1200.5});
  CHECK(depths(read({"\"1.250\"", "\"2\""})) == Numbers{1.25, 2});
  CHECK(depths(read({"\"deep\"", "\"shallow\"", "\"7\""})).empty());
  CHECK(read({"1", "null", "\"\""}).warnings.empty());
  for (const char* unclear : {"\"1,250\"", "\"3 m\"", "[1]"}) {
    const Input input = read({"1", unclear});
    CHECK(std::isnan(depths(input).at(1)));
    CHECK(mentions(input.warnings, "in line 2"));
  }
}

TEST_CASE("A grid's mark of no data is found however it was printed") {
  const auto read = [](const std::string& mark, const std::string& value) {
    return parse_input("a.asc",
                       "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\nNODATA_value " +
                           mark + "\n" + value + " 1\n2 3\n");
  };
  const auto first = [&](const char* mark, const char* value) {
    return std::get<Raster>(read(mark, value).content).values[0];
  };
  for (const auto& [mark, value] :
       std::vector<std::array<const char*, 2>>{{"-9999.9", "-9999.900390625"},
                                               {"-9999.900390625", "-9999.9"},
                                               {"-0.1", "-0.10000000149"},
                                               {"1e20", "1.00000002e+20"},
                                               {"-2147483647", "-2.14748e+09"},
                                               {"9.96921e+36", "9.969209968386869e+36"},
                                               {"-inf", "-inf"},
                                               {"-9999", "-inf"},
                                               {"-1.7976931348623157e+308", "-3.4028235e+38"},
                                               {"nan", "-nan(ind)"},
                                               {"-1.#INF", "-1.#INF00"},
                                               {"NA", "NA"}}) {
    CAPTURE(mark, value);
    CHECK(std::isnan(first(mark, value)));
  }
  CHECK(first("-9999", "-9998.99") == -9998.99);
  CHECK(first("0", "1e-9") == 1e-9);
  CHECK(first("-1.#INF", "-1") == -1);
  CHECK(mentions(read("-9999", "-32768").warnings, "-32768 is taken as an elevation"));
}

TEST_CASE("A coordinate that the solver would refuse is refused with its line") {
  CHECK(mesh_in("a.off", replaced(sample("plate.off"), "1 1 0", "1 1e30 0")).points[4][1] == 1e30);
  check_refusal([] { parse_input("a.off", replaced(sample("plate.off"), "1 1 0", "1 2e30 0")); },
                "a.off:8: the coordinate 2e+30 is beyond the limit of 1e+30");
}

} // namespace oum::test
