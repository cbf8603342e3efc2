#include "Map_folder.h"

#include "base/number_text.h"

namespace oum::test {
namespace {

/// Columns that cost 1, 2, 3 and so on. From the first centre to the ninth, a row costs 400.
const Test_raster stripes = {5, 9, {[](int, int column) { return column + 1; }}};

constexpr const char* two_fields = R"({"type": "FeatureCollection",
  "crs": {"type": "name", "properties": {"name": "urn:ogc:def:crs:EPSG::32633"}}, "features": [
  {"type": "Feature", "properties": {"v": 1}, "geometry": {"type": "Polygon", "coordinates":
    [[[500000, 4699900], [500100, 4699900], [500100, 4700000], [500000, 4700000], [500000, 4699900]]]}},
  {"type": "Feature", "properties": {"v": 4}, "geometry": {"type": "Polygon", "coordinates":
    [[[500100, 4699900], [500200, 4699900], [500200, 4700000], [500100, 4700000], [500100, 4699900]]]}}]})";

} // namespace

TEST_CASE("a raster of costs gives one answer in every format") {
  const Map_folder folder;
  folder.raster("a.tif", stripes);
  folder.translate_raster("a.tif", "a.nc", "-of netCDF");
  folder.translate_raster("a.tif", "a.asc", "-of AAIGrid");
  folder.translate_raster("a.tif", "a.vrt", "-of VRT");
  folder.translate_raster("a.tif", "a.unheard", "-of HFA");
  folder.translate_raster("a.tif", "packed.tif",
                          "-ot Int16 -scale 1 9 -4 12 -a_scale 0.5 -a_offset 3");
  for (const char* name : {"a.tif", "a.nc", "a.asc", "a.vrt", "a.unheard", "packed.tif"}) {
    const nlohmann::json report = folder.report(
        name + (" --flat --weight band1 --from " + pixel(2, 0) + " --path " + pixel(2, 8)));
    CAPTURE(name);
    CHECK(report["paths"][0]["cost"].get<double>() == Approx(400));
    CHECK(report["crs"] == "EPSG:32633");
  }
}

TEST_CASE("a grid may be flipped or turned, and its results stay with their pixels") {
  const Map_folder folder;
  for (const std::array<double, 6>& t : {std::array<double, 6>{west, 10, 0, north, 0, 10},
                                         {west, -10, 0, north, 0, -10},
                                         {west, 8, 6, north, 6, -8},
                                         {west, 8, -6, north, 6, 8}}) {
    folder.raster("a.tif", {5, 9, stripes.bands, t});
    folder.report("a.tif --flat --weight band1 -o out.tif --from " +
                  number_text(t[0] + 0.5 * t[1] + 1.5 * t[2]) + ',' +
                  number_text(t[3] + 0.5 * t[4] + 1.5 * t[5]));
    const std::vector<double> values = folder.band("out.tif");
    CAPTURE(t);
    CHECK(values[9] == Approx(0).margin(1e-6));
    CHECK(values[17] == Approx(400).epsilon(1e-4));
    std::array<double, 6> written{};
    folder.open("out.tif")->GetGeoTransform(written.data());
    CHECK(written == t);
  }
}

TEST_CASE("each band is a field, and a part chooses among them") {
  const Map_folder folder;
  folder.raster("a.tif", {5, 9, {[](int, int) { return 2; }, stripes.bands[0]}});
  const std::string across = " --flat --from " + pixel(2, 0) + " --path " + pixel(2, 8);
  CHECK(folder.cost("a.tif --weight 'band1*band2'" + across) == Approx(800));
  CHECK(folder.cost("a.tif:2 --weight band1" + across) == Approx(400));
  folder.refuses("a.tif --weight band1 --from " + pixel(2, 0), "--flat");
  folder.refuses("a.tif:3" + across, "it has 2 bands");
  folder.translate_raster("a.tif", "a.nc", "-of netCDF");
  CHECK(folder.cost("a.nc:Band2 --weight band1" + across) == Approx(400));
  folder.refuses("a.nc" + across, "'Band1', 'Band2'");
}

TEST_CASE("a forecast gives its variables by name and step, and prints nothing into the report") {
  const Map_folder folder;
  const auto constant = [](double value) { return [value](int, int) { return value; }; };
  folder.raster("a.tif", {9,
                          9,
                          {constant(9), constant(9), constant(0), constant(1)},
                          {6, 0.25, 0, 50, 0, -0.25},
                          4326});
  folder.translate_raster(
      "a.tif", "a.grb2",
      "-of GRIB -co DISCIPLINE=0 -co PDS_PDTN=0 "
      "-co \"BAND_1_PDS_TEMPLATE_NUMBERS=2 2 2 0 96 0 0 0 1 0 0 0 0 103 0 0 0 0 10 255 0 0 0 0 0\" "
      "-co \"BAND_2_PDS_TEMPLATE_NUMBERS=2 3 2 0 96 0 0 0 1 0 0 0 0 103 0 0 0 0 10 255 0 0 0 0 0\" "
      "-co \"BAND_3_PDS_TEMPLATE_NUMBERS=2 2 2 0 96 0 0 0 1 0 0 0 6 103 0 0 0 0 10 255 0 0 0 0 0\" "
      "-co \"BAND_4_PDS_TEMPLATE_NUMBERS=2 3 2 0 96 0 0 0 1 0 0 0 6 103 0 0 0 0 10 255 0 0 0 0 "
      "0\"");
  folder.write("a.grb2", folder.read("a.grb2") + std::string(99, ' '));
  const std::string job = "a.tif:1 --flat --speed 2 --drift w --from 7,48.2 --path 7,49.2 --field ";
  CHECK(folder.cost(job + "w=a.grb2:UGRD:2,VGRD:2") ==
        Approx(meridian_arc(48.2, 49.2) / 3).epsilon(1e-4));
  folder.refuses(job + "w=a.grb2", "'UGRD', 'VGRD'");
  folder.refuses(job + "w=a.grb2:UGRD:3", "has 2 steps");
}

TEST_CASE("a raster in degrees is solved in metres, but a released format only when asked") {
  const Map_folder folder;
  folder.raster(
      "a.tif",
      {10, 4, {[](int row, int) { return row < 5 ? 1 : 3; }}, {6, 0.1, 0, 50, 0, -0.1}, 4326});
  folder.translate_raster("a.tif", "a.asc", "-of AAIGrid");
  const std::string south = " --flat --weight band1 --from 6.15,49.9 --path 6.15,49.1";
  const double exact = meridian_arc(49.5, 49.9) + 3 * meridian_arc(49.1, 49.5);
  CHECK(folder.cost("a.tif" + south) == Approx(exact).epsilon(1e-4));
  CHECK(folder.cost("a.asc --geographic" + south) == Approx(exact).epsilon(1e-4));
  const nlohmann::json report = folder.report("a.asc" + south);
  CHECK(report["paths"][0]["cost"].get<double>() == Approx(1.6));
  CHECK_THAT(report["warnings"].dump(), Catch::Matchers::Matches(".*--geographic.*"));
  folder.refuses("a.asc --from 0,0", "--geographic");
  folder.write("sea.wkt", "SRID=4326;POLYGON((9 59,11 59,11 61,9 61,9 59))");
  folder.refuses("sea.wkt --from 10,60 --mesh-size 1e-9", "--geographic");
}

TEST_CASE("layers of polygons bring their columns, and layers of points are reprojected") {
  const Map_folder folder;
  folder.write("a.geojson", two_fields);
  folder.translate_layer("a.geojson", "a.shp", "");
  folder.translate_layer("a.geojson", "a.gpkg", "-nln fields");
  const Point place = moved_to(4326, utm, {west + 180, north - 50, 0});
  const std::string x = number_text(place[0]), y = number_text(place[1]);
  folder.write("p.geojson", R"({"type": "Feature", "properties": {"NAME": "Tårn"}, "geometry":
    {"type": "Point", "coordinates": [)" +
                                x + ',' + y + "]}}");
  folder.write("p.csv", "name,lat,lon\nTårn," + y + ',' + x + '\n');
  folder.translate_layer("p.geojson", "p.shp", "-t_srs EPSG:32634 -lco ENCODING=UTF-8");
  folder.translate_layer("p.geojson", "a.gpkg", "-update -nln towers");
  folder.translate_layer("p.geojson", "p.gpx", "");
  for (const char* files : {"a.shp --path file:p.shp", "a.gpkg --path file:a.gpkg",
                            "a.gpkg:fields --path file:a.gpkg:towers", "a.shp --path file:p.gpx",
                            "a.geojson --path file:p.geojson", "a.shp --path file:p.csv"}) {
    const nlohmann::json path =
        folder.report(files + (" --mesh-size 20 --speed v --from " + pixel(4.5, 1.5)))["paths"][0];
    CAPTURE(files);
    CHECK(path["cost"].get<double>() == Approx(100).epsilon(1e-4));
    CHECK(path["name"] == "Tårn");
  }
  folder.refuses("a.gpkg:lakes --from 0,0", "'fields'");
  folder.write("bare.wkt", "POLYGON((0 0,9 0,9 9,0 0))");
  folder.refuses("bare.wkt --mesh-size 3 --from file:p.shp", "the input has no coordinate system");
  folder.refuses("p.shp --from 0,0", "no polygons");
  folder.refuses("a.shp --from file:a.shp", "no points");
}

TEST_CASE("a mix-up of coordinates is named") {
  const Map_folder folder;
  folder.raster("a.tif", stripes);
  folder.raster("degrees.tif", {5, 9, stripes.bands, {6, 0.1, 0, 50, 0, -0.1}, 4326});
  folder.raster("swapped.tif", {5, 9, stripes.bands, {40, 0.1, 0, 120, 0, -0.1}, 4326});
  const Point place = moved_to(4326, utm, {west + 20, north - 20, 0});
  folder.refuses("a.tif --from 4699980,500020", "swapped");
  folder.refuses("a.tif --from " + number_text(place[0]) + ',' + number_text(place[1]),
                 "(500020, 4699980)");
  folder.refuses("degrees.tif --from 49.8,6.2", "the longitude comes first");
  folder.refuses("swapped.tif --from 40.2,119.8", "swapped");
  folder.refuses("a.tif --geographic --from 1,1", "not one of longitude and latitude");
  folder.refuses("a.tif --crs EPSG:0 --from 1,1", "--crs 'EPSG:0'");
  folder.write("cut.tif", folder.read("a.tif").substr(0, 500));
  folder.refuses("cut.tif --from " + pixel(1, 1), "cut.tif: ");
}

} // namespace oum::test
