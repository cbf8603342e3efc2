#include "Map_folder.h"

#include "base/number_text.h"

namespace oum::test {
namespace {

const Test_raster ramp = {20, 20, {[](int, int column) { return 7.5 * column; }}};

constexpr const char* square =
    "POLYGON((500000 4699800,500200 4699800,500200 4700000,500000 4700000,500000 4699800))";

} // namespace

TEST_CASE("a friction on another grid changes at its own pixels' edges") {
  const Map_folder folder;
  folder.raster("dem.tif", ramp);
  folder.write("square.wkt", square);
  folder.raster("f.tif", {30,
                          30,
                          {[](int, int column) { return column < 9 ? 1 : 3; }},
                          {west - 20, 13, 0, north + 31, 0, -13}});
  const std::string across =
      " --cell-field f=f.tif --weight f --from " + pixel(9, 2) + " --path " + pixel(9, 17);
  const double on_the_map = (97 - 25) + 3 * (175 - 97);
  CHECK(folder.cost("dem.tif" + across) == Approx(1.25 * on_the_map).epsilon(1e-5));
  CHECK(folder.cost("square.wkt --mesh-size 30" + across) == Approx(on_the_map).epsilon(1e-5));
}

TEST_CASE("a layer on the input's grid cuts no pixel, though its file rounds that grid") {
  const Map_folder folder;
  folder.raster("a.tif", ramp);
  folder.raster("f.tif", {20, 20, ramp.bands, {west + 0.003, 10.0001, 0, north - 0.002, 0, -10}});
  const nlohmann::json report =
      folder.report("a.tif --flat --cell-field f=f.tif --weight 1+f --from " + pixel(3, 0) +
                    " --path " + pixel(3, 4));
  CHECK(report["cells"] == 800);
  CHECK(report["warnings"].empty());
  CHECK(report["paths"][0]["cost"].get<double>() == Approx(640));
}

TEST_CASE("a raster field is reprojected, and interpolated between its centres") {
  const Map_folder folder;
  folder.raster("dem.tif", ramp);
  const auto rise = [](double longitude, double latitude) {
    return 1000 * (longitude - 15) + 300 * (latitude - 42.45);
  };
  const auto at_centre = [&](int row, int column) {
    return rise(14.99 + 0.001 * (column + 0.5), 42.46 - 0.001 * (row + 0.5));
  };
  folder.raster("f.tif", {20, 20, {at_centre}, {14.99, 0.001, 0, 42.46, 0, -0.001}, 4326});
  const Point place = moved_to(4326, utm, {west + 125, north - 35, 0});
  const nlohmann::json report = folder.report("dem.tif --field f=f.tif --exit-cost f --from " +
                                              pixel(3, 12) + " --path " + pixel(3, 12));
  CHECK(report["paths"][0]["value"].get<double>() == Approx(rise(place[0], place[1])));
}

TEST_CASE("a current that points north does so in any projection") {
  const Map_folder folder;
  // On the meridian 45 degrees east of a polar grid's own, north points to its upper left.
  const Point start = moved_to(3413, 4326, {0, 75, 0});
  folder.raster(
      "sea.tif",
      {9, 9, {[](int, int) { return 1; }}, {start[0] - 45, 10, 0, start[1] + 45, 0, -10}, 3413});
  folder.raster("uv.tif", {8,
                           360,
                           {[](int, int) { return 0; }, [](int, int) { return 1; }},
                           {0, 1, 0, 80, 0, -1},
                           4326});
  const auto at = [&](double shift) {
    return number_text(start[0] - shift) + ',' + number_text(start[1] + shift);
  };
  for (const char* option : {"--field", "--cell-field"})
    CHECK(folder.cost(option + (" c=uv.tif sea.tif --flat --speed 2 --drift c --from " + at(-30) +
                                " --path " + at(30))) ==
          Approx(60 * std::sqrt(2.0) / 3).epsilon(1e-4));
}

TEST_CASE("no path crosses a forbidden pixel, however coarse the mesh is") {
  const Map_folder folder;
  folder.raster("dem.tif", ramp);
  folder.write("square.wkt", square);
  folder.write("mesh.vtu", moved(grid(7), [](const Point& p) -> Point {
                 return {west + 100 + 100 * p[0], north - 100 + 100 * p[1], 0};
               }));
  const std::array<double, 6> fine = {west, 2, 0, north, 0, -2};
  const auto wall = [&](const char* name, double value, int rows) {
    const auto at = [=](int row, int column) { return column == 46 && row < rows ? value : 0; };
    folder.raster(name, {100, 100, {at}, fine});
  };
  wall("wall.tif", 1, 100);
  wall("gap.tif", -9999, 100);
  wall("nan.tif", std::nan(""), 100);
  wall("short.tif", 1, 60);
  const std::string across = " --from " + pixel(2, 1) + " --path " + pixel(2, 18);
  for (const char* input : {"dem.tif", "dem.tif --flat", "square.wkt --mesh-size 50", "mesh.vtu"})
    for (const char* rule :
         {" --cell-field m=wall.tif --obstacle 'm>0.5'", " --cell-field m=wall.tif --speed 1-m",
          " --cell-field m=wall.tif --weight 'm==1 ? inf : 1'", " --field m=gap.tif",
          " --cell-field m=nan.tif"}) {
      const Outcome outcome = folder.run(std::string("solve ").append(input).append(rule) + across);
      CAPTURE(input, rule, outcome.error);
      CHECK(outcome.status == 3);
    }
  CHECK(folder.cost("square.wkt --mesh-size 10 --cell-field m=short.tif --obstacle m" + across) ==
        Approx(std::hypot(77, 95) + 2 + std::hypot(91, 95)).epsilon(2e-3));
  CHECK_THAT(folder.report("dem.tif --field m=short.tif" + across)["warnings"].dump(),
             Catch::Matchers::Matches(".*--cell-field.*"));
}

TEST_CASE("a global raster has no edge at its first column") {
  const Map_folder folder;
  folder.write("sea.wkt", "POLYGON((-4 -1,4 -1,4 1,-4 1,-4 -1))");
  folder.raster("f.tif", {180,
                          360,
                          {[](int, int column) { return column < 180 ? 1 : 2; }},
                          {0, 1, 0, 90, 0, -1},
                          4326});
  CHECK(folder.cost("sea.wkt --geographic --mesh-size 30000 --cell-field f=f.tif --weight f "
                    "--from=-3,0 --path 1,0") ==
        Approx(7 * 6378137 * vectors::degree).epsilon(1e-4));
}

TEST_CASE("a projected raster lies on a map of the globe where it belongs, and nowhere else") {
  const Map_folder folder;
  folder.write("globe.wkt", "POLYGON((-180 -90,180 -90,180 90,-180 90,-180 -90))");
  const std::string globe = "globe.wkt --geographic --mesh-size 900000 ";
  // It reaches over the date line. The cut of its projection is the equator's far side.
  const auto cost = [](int row, int) { return row < 50 ? 1 : 3; };
  folder.raster("f.tif", {100, 100, {cost}, {600000, 5000, 0, 7000000, 0, -5000}, 32660});
  folder.report(globe + "--cell-field f=f.tif --from=-179,61 --regions r.gpkg");
  CHECK(
      OGR_G_Area(OGRGeometry::ToHandle(folder.features("r.gpkg", 32660).at(0)->GetGeometryRef())) ==
      Approx(25e10).epsilon(2e-3));
  folder.report(globe + "--cell-field f=f.tif --obstacle 'f>1' --from 179.5,62 --regions r.gpkg");
  OGREnvelope box;
  folder.features("r.gpkg", 32660).at(0)->GetGeometryRef()->getEnvelope(&box);
  CHECK(box.MinY == Approx(6750000).margin(500).epsilon(0));
  CHECK(box.MaxX == Approx(1100000).margin(500).epsilon(0));
  const nlohmann::json report = folder.report(globe + "--field f=f.tif --from=-179,61");
  CHECK(report["warnings"].dump().find("not reached") == std::string::npos);
}

TEST_CASE("a raster in degrees covers the pole of a projected map") {
  const Map_folder folder;
  folder.raster("sea.tif",
                {10, 10, {[](int, int) { return 1; }}, {-5e5, 1e5, 0, 5e5, 0, -1e5}, 3413});
  folder.raster("f.tif", {10,
                          36,
                          {[](int row, int column) { return row < 2 ? 1 + 1e-9 * column : 2; }},
                          {0, 10, 0, 89.9999, 0, -1},
                          4326});
  const nlohmann::json report =
      folder.report("sea.tif --flat --cell-field f=f.tif --weight f --from=-3e5,0 --path 3e5,0");
  const Point rim = moved_to(3413, 4326, {0, 87.9999, 0});
  CHECK(report["warnings"].empty());
  CHECK(report["paths"][0]["cost"].get<double>() ==
        Approx(12e5 - 2 * std::hypot(rim[0], rim[1])).epsilon(5e-3));
}

TEST_CASE("layers that do not overlap are refused with the likely cause") {
  const Map_folder folder;
  folder.raster("dem.tif", ramp);
  folder.write("square.wkt", square);
  folder.raster("far.tif", {20, 20, ramp.bands, {west + 9000, 10, 0, north, 0, -10}});
  folder.raster("bare.tif", {20, 20, ramp.bands, {14.9, 0.01, 0, 42.5, 0, -0.01}, 0});
  folder.raster("degrees.tif", {20, 20, ramp.bands, {14.9, 0.01, 0, 42.5, 0, -0.01}, 4326});
  folder.raster("swapped.tif", {20, 20, ramp.bands, {42.4, 0.01, 0, 15.1, 0, -0.01}, 4326});
  const std::string start = " --from " + pixel(1, 1);
  folder.refuses("dem.tif --field f=far.tif" + start, "do not overlap");
  folder.refuses("dem.tif --field f=bare.tif" + start, "the raster has no coordinate system");
  folder.refuses("dem.tif --field f=swapped.tif" + start, "swapped");
  folder.refuses("square.wkt --field f=degrees.tif" + start, "--crs");
  CHECK(folder
            .report("square.wkt --mesh-size 50 --crs EPSG:32633 --field f=degrees.tif" +
                    start)["warnings"]
            .empty());
}

} // namespace oum::test
