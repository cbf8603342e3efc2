#include "Map_folder.h"

#include "base/number_text.h"

namespace oum::test {
namespace {

const Test_raster plain = {20, 30, {[](int, int) { return 1; }}};

double area_of(const OGRFeatureUniquePtr& feature) {
  return OGR_G_Area(OGRGeometry::ToHandle(feature->GetGeometryRef()));
}

} // namespace

TEST_CASE("a raster of results has the input's grid, and the bands that are asked for") {
  const Map_folder folder;
  folder.raster("a.tif",
                {3, 9, {[](int row, int column) { return row == 2 ? -9999 : column + 1; }}});
  folder.report("a.tif --flat --weight band1 -o out.tif --bands label,value,direction,ux --to " +
                pixel(0, 0) + " --to " + pixel(0, 8));
  const GDALDatasetUniquePtr data = folder.open("out.tif");
  CHECK(std::string(data->GetSpatialRef()->GetAuthorityCode(nullptr)) == "32633");
  CHECK(std::string(data->GetRasterBand(3)->GetDescription()) == "direction");
  CHECK(std::isnan(data->GetRasterBand(1)->GetNoDataValue()));
  const std::array<std::array<double, 2>, 4> exact = {{{0, 1}, {75, 160}, {270, 90}, {-1, 1}}};
  for (int i = 0; i < 4; ++i) {
    const std::vector<double> band = folder.band("out.tif", i + 1);
    const auto [left, right] = exact[static_cast<std::size_t>(i)];
    CHECK(band[3] == Approx(left).epsilon(1e-2));
    CHECK(band[6] == Approx(right).epsilon(1e-2));
    CHECK(std::isnan(band[20]));
  }
}

TEST_CASE("any other input gives a raster at a pixel size") {
  const Map_folder folder;
  folder.write("a.wkt",
               "SRID=32633;POLYGON((0 0,101 0,101 50,0 50,0 0),(60 0.5,70 0.5,70 9,60 9,60 0.5))");
  const std::string job = "a.wkt --mesh-size 1 --speed 1+x/50 --from 'where:x<=0' -o out.tif";
  folder.refuses(job, "--pixel-size");
  folder.refuses(job + " --pixel-size 1e-6", "--max-vertices");
  folder.refuses(job + " --pixel-size 500", "too large");
  folder.report(job + " --pixel-size 5 -o out.ply");
  CHECK(folder.read("out.ply").find("\ncomment crs: EPSG:32633\n") != std::string::npos);
  const std::vector<double> values = folder.band("out.tif");
  REQUIRE(values.size() == 210);
  for (std::size_t column = 0; column < 20; ++column)
    CHECK(values[21 + column] ==
          Approx(50 * std::log(1.05 + 0.1 * static_cast<double>(column))).epsilon(2e-3));
  CHECK(std::isnan(values[20]));
  CHECK(std::isnan(values[9 * 21 + 12]));
  CHECK(std::string(folder.open("out.tif")->GetSpatialRef()->GetAuthorityCode(nullptr)) == "32633");
}

TEST_CASE("routes and isochrones lie where GDAL looks for them") {
  const Map_folder folder;
  folder.raster("a.tif", plain);
  folder.translate_raster("a.tif", "own.tif",
                          "-a_srs \"+proj=tmerc +lon_0=15 +k=0.9996 "
                          "+x_0=500001 +datum=WGS84\"");
  folder.write("p.csv", "name,x,y\n\"<é & \"\"b\"\">\"," + pixel(9, 14) + '\n');
  for (const auto& [input, shift] : {std::pair("a.tif", 0), std::pair("own.tif", 1)}) {
    folder.report(input + (" --flat --speed 2 --from " + pixel(9, 8) +
                           " --path file:p.csv --paths r.geojson --paths r.gpkg --paths r.shp "
                           "--paths r.gpx --levels 30 --isolines i.geojson --isolines i.gpkg "
                           "--isolines i.shp"));
    for (const char* name : {"r.geojson", "r.gpkg", "r.shp", "r.gpx"}) {
      CAPTURE(input, name);
      const auto routes = folder.features(name, utm);
      REQUIRE(routes.size() == 1);
      const OGRLineString& line = *routes[0]->GetGeometryRef()->toLineString();
      CHECK(std::hypot(line.getX(0) - west - 85 + shift, line.getY(0) - north + 95) < 1e-3);
      CHECK(line.get_Length() == Approx(60).epsilon(1e-4));
      CHECK(std::string(routes[0]->GetFieldAsString("name")) == "<é & \"b\">");
      CHECK(routes[0]->GetFieldAsDouble(name == std::string("r.gpx") ? "ogr_cost" : "cost") ==
            Approx(30));
    }
    for (const char* name : {"i.geojson", "i.gpkg", "i.shp"}) {
      const auto lines = folder.features(name, utm);
      REQUIRE(lines.size() == 1);
      for (const OGRPoint& point : *lines[0]->GetGeometryRef()->toLineString())
        CHECK(std::hypot(point.getX() - west - 85, point.getY() - north + 95) ==
              Approx(60).margin(2));
    }
  }
}

TEST_CASE("a route over the date line is parted there, and keeps its running cost") {
  const Map_folder folder;
  folder.write("sea.wkt", "POLYGON((170 -5,190 -5,190 5,170 5,170 -5))");
  folder.report("sea.wkt --geographic --mesh-size 100000 --from 175,0 --path=-173,0 "
                "--paths r.geojson --paths r.shp --paths r.gpx --regions all.gpkg");
  for (const char* name : {"r.geojson", "r.shp"}) {
    const auto routes = folder.features(name);
    const OGRMultiLineString& parts = *routes.at(0)->GetGeometryRef()->toMultiLineString();
    REQUIRE(wkbFlatten(parts.getGeometryType()) == wkbMultiLineString);
    CHECK(parts.getNumGeometries() == 2);
    CHECK(parts.get_Length() == Approx(12).epsilon(1e-4));
  }
  const nlohmann::json route = nlohmann::json::parse(folder.read("r.geojson"))["features"][0];
  const nlohmann::json &parts = route["geometry"]["coordinates"],
                       &costs = route["properties"]["running_cost"];
  REQUIRE(costs.size() == parts[0].size() + parts[1].size());
  CHECK(parts[1][0][0] == -180);
  CHECK(costs[parts[0].size()].get<double>() == Approx(5 * 111319.49).epsilon(1e-4));
  CHECK(folder.features("r.gpx").size() == 1);
  const auto regions = folder.features("all.gpkg");
  OGREnvelope box;
  regions.at(0)->GetGeometryRef()->getEnvelope(&box);
  CHECK(std::array{box.MinX, box.MaxX} == std::array{-180.0, 180.0});
  CHECK(area_of(regions[0]) == Approx(200));
}

TEST_CASE("a map from 20 to 380 degrees has one region, and routes that bend around the pole") {
  const Map_folder folder;
  folder.raster("a.tif", {18, 36, plain.bands, {20.1, 10, 0, 90, 0, -10}, 4326});
  folder.report("a.tif --flat --from 5,70 --path 170,72 --paths r.geojson --regions all.gpkg");
  const auto regions = folder.features("all.gpkg"), routes = folder.features("r.geojson");
  CHECK(regions.at(0)->GetGeometryRef()->toMultiPolygon()->getNumGeometries() == 1);
  CHECK(area_of(regions[0]) == Approx(360 * 180));
  const OGRLineString& line = *routes.at(0)->GetGeometryRef()->toLineString();
  REQUIRE(wkbFlatten(line.getGeometryType()) == wkbLineString);
  for (int i = 1; i < line.getNumPoints(); ++i)
    CHECK(std::abs(line.getX(i) - line.getX(i - 1)) <= 4);
}

TEST_CASE("regions meet where the costs are equal, and leave out obstacles") {
  const Map_folder folder;
  // Two pixels that touch at a corner have no data, and the eastern third is twice as dear.
  const auto cost = [](int row, int column) {
    return row == column && (row == 17 || row == 18) ? -9999 : column < 20 ? 1 : 2;
  };
  folder.raster("a.tif", {20, 30, {cost}});
  const std::string job = "a.tif --flat --weight band1 --from 'where:x<500001' ";
  folder.report(job + "--from 'where:x>500299' --exit-cost 'x>500100 ? 0 : 134' "
                      "--regions r.geojson --regions r.gpkg --regions r.shp");
  for (const char* name : {"r.geojson", "r.gpkg", "r.shp"}) {
    const auto regions = folder.features(name, utm);
    REQUIRE(regions.size() == 2);
    CHECK(regions[1]->GetFieldAsInteger("label") == 1);
    CHECK(regions[1]->GetGeometryRef()->IsValid());
    CHECK(area_of(regions[0]) == Approx(133 * 200).epsilon(5e-3));
    CHECK(area_of(regions[0]) + area_of(regions[1]) == Approx(300 * 200 - 200));
  }
  folder.report(job + "--max-value 72 --regions near.gpkg");
  CHECK(area_of(folder.features("near.gpkg").at(0)) == Approx(72 * 200).epsilon(1e-3));

  folder.write("p.csv", "name,x,y\nmill," + pixel(4, 3) + "\ninn," + pixel(4, 12) + "\nford," +
                            pixel(13, 7) + '\n');
  folder.report("a.tif --flat --from file:p.csv --regions named.shp");
  const auto regions = folder.features("named.shp");
  REQUIRE(regions.size() == 3);
  const OGRPoint beside_the_inn(west + 81, north - 45);
  CHECK(std::string(regions[1]->GetFieldAsString("name")) == "inn");
  CHECK(regions[1]->GetGeometryRef()->Contains(&beside_the_inn));
}

TEST_CASE("the files of a shapefile come together, and leave none of an older one") {
  const Map_folder folder;
  folder.raster("a.tif", plain);
  folder.raster("bare.tif", {20, 30, plain.bands, plain.transform, 0});
  const std::string route = " --flat --from " + pixel(1, 1) + " --path " + pixel(5, 5);
  std::filesystem::create_directory(folder.path("r.dbf"));
  folder.refuses("a.tif --paths r.shp" + route, "r.dbf");
  std::filesystem::remove(folder.path("r.dbf"));
  folder.report("a.tif --paths r.shp" + route);
  folder.write("r.qix", "an old index");
  const std::string before = folder.read("r.prj") + folder.read("r.shp");
  folder.refuses("bare.tif --paths r.shp --paths r.gpx" + route, "no coordinate system");
  CHECK(folder.read("r.prj") + folder.read("r.shp") == before);
  folder.report("bare.tif --paths r.shp" + route);
  CHECK(!std::filesystem::exists(folder.path("r.prj")));
  CHECK(!std::filesystem::exists(folder.path("r.qix")));
  CHECK(folder.features("r.shp").size() == 1);

  folder.translate_raster("a.tif", "b.asc", "-of AAIGrid");
  folder.translate_raster("a.tif", "a.vrt", "-of VRT");
  folder.translate_raster("a.vrt", "nested.vrt", "-of VRT -a_nodata 5 -outsize 15 10");
  folder.refuses("b.asc --paths b.shp" + route, "would replace the input b.prj");
  folder.refuses("a.vrt -o a.tif" + route, "would replace the input");
  folder.refuses("nested.vrt -o a.tif" + route, "would replace the input");
  folder.refuses("bare.tif --field f=a.vrt -o a.tif" + route, "would replace the input");
}

} // namespace oum::test
