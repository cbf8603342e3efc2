#include "Map_folder.h"

#include "base/dates.h"
#include "base/speed_units.h"

namespace oum::test {
namespace {

constexpr double no_data = -32.767;

auto saying(const std::string& words) {
  return Catch::Matchers::Predicate<std::string>(
      [words](const std::string& text) { return text.find(words) != std::string::npos; }, words);
}

/// The variables `uo` and `vo`, packed, on half degrees from 8 E and 58 N.
struct Test_forecast {
  std::string units = "hours since 2026-03-01 00:00:00";
  std::vector<double> times = {0, 6, 12};
  /// The current to the north, by step, level and row.
  std::function<double(int, int, int)> north = [](int step, int level, int) {
    return 0.6 * step * (1 - level);
  };
  std::vector<double> depths = {0.5};
  std::map<std::string, std::string> value_units = {{"uo", "m s-1"}, {"vo", "m s-1"}};
};

/// The sea under such a forecast, and a passage up a meridian at 3 m/s.
class Passage : public Map_folder {
public:
  Passage() { write("sea.wkt", "POLYGON((9 59,11 59,11 61,9 61,9 59))"); }

  void forecast(const Test_forecast& content) const {
    const GDALDatasetUniquePtr file(
        GetGDALDriverManager()->GetDriverByName("netCDF")->CreateMultiDimensional(
            path("f.nc").c_str(), nullptr, nullptr));
    const std::shared_ptr<GDALGroup> root = file->GetRootGroup();
    const auto number = GDALExtendedDataType::Create(GDT_Float64);
    const auto fill = [&](GDALMDArray& array, const std::vector<double>& values) {
      std::vector<std::size_t> counts;
      for (const auto& dimension : array.GetDimensions())
        counts.push_back(dimension->GetSize());
      const std::vector<GUInt64> starts(counts.size());
      REQUIRE(array.Write(starts.data(), counts.data(), nullptr, nullptr, number, values.data()));
    };
    std::vector<std::shared_ptr<GDALDimension>> axes;
    const auto add_axis = [&](const char* name, const std::string& units,
                              const std::vector<double>& values) {
      axes.push_back(root->CreateDimension(name, "", "", values.size()));
      const auto array = root->CreateMDArray(name, {axes.back()}, number);
      array->SetUnit(units);
      fill(*array, values);
    };
    add_axis("time", content.units, content.times);
    add_axis("depth", "m", content.depths);
    add_axis("lat", "degrees_north", {58, 58.5, 59, 59.5, 60, 60.5, 61, 61.5, 62});
    add_axis("lon", "degrees_east", {8, 8.5, 9, 9.5, 10, 10.5, 11, 11.5, 12});
    const auto levels = static_cast<int>(content.depths.size());
    for (const std::string name : {"uo", "vo"}) {
      const auto array = root->CreateMDArray(name, axes, GDALExtendedDataType::Create(GDT_Int16));
      array->SetNoDataValue(1000 * no_data);
      array->SetScale(0.001);
      array->SetUnit(content.value_units.at(name));
      std::vector<double> values(array->GetTotalElementsCount());
      for (int i = 0; name == "vo" && i < static_cast<int>(values.size()); ++i)
        values[static_cast<std::size_t>(i)] =
            1000 * content.north(i / 81 / levels, i / 81 % levels, i / 9 % 9);
      fill(*array, values);
    }
  }

  const std::string job =
      "sea.wkt --crs EPSG:4326 --mesh-size 8000 --speed 3 --drift c --from 10,59.7 --path 10,60.3 ";
  const double metres = meridian_arc(59.7, 60.3);

  /// In a current that starts at `first` and gains 0.1 m/s in an hour.
  Approx seconds(double first) const {
    const double gain = 0.1 / 3600, speed = 3 + first;
    return Approx((std::sqrt(speed * speed + 2 * gain * metres) - speed) / gain).epsilon(2e-4);
  }

  std::string warnings(const std::string& words) const {
    return report(job + words)["warnings"].dump();
  }
};

} // namespace

TEST_CASE("a packed forecast is followed in time, from a date or from its first step") {
  const Passage sea;
  sea.forecast({});
  const std::string field = sea.job + "--field c=f.nc:uo,vo ";
  const nlohmann::json path = sea.report(field + "--depart 2026-03-01T02:00Z")["paths"][0];
  CHECK(path["cost"].get<double>() == sea.seconds(0.2));
  CHECK(path["arrival"] == date_text(1'772'330'400 + path["cost"].get<double>()));
  CHECK(sea.cost(field + "--depart 7200 --max-value 21000") == sea.seconds(0.2));
  CHECK(sea.cost(sea.job + "--cell-field c=f.nc:uo,vo --depart 0") == sea.seconds(0));
  CHECK(sea.cost(sea.job + "--field c=f.nc:uo:2,vo:2 --depart 0") ==
        Approx(sea.metres / 3.6).epsilon(1e-4));
  sea.refuses(
      field + "--depart 2026-02-28",
      "before the first step of f.nc, which runs from 2026-03-01T00:00Z to 2026-03-01T12:00Z");
  sea.refuses(sea.job + "--field c=f.nc:uo:1,vo --depart 0", "different times");

  // Another field cuts the mesh after the forecast has been read.
  sea.raster(
      "cover.tif",
      {9, 9, {[](int row, int column) { return row + column; }}, {8, 0.45, 0, 62, 0, -0.45}, 4326});
  CHECK(sea.cost(field + "--cell-field cover=cover.tif --depart 0") == sea.seconds(0));
}

TEST_CASE("the last step of a forecast holds, with a warning") {
  const Passage sea;
  sea.forecast({});
  const std::string field = "--field c=f.nc:uo,vo ";
  CHECK(sea.cost(sea.job + field + "--depart 2026-03-02") ==
        Approx(sea.metres / 4.2).epsilon(1e-4));
  CHECK_THAT(sea.warnings(field + "--depart 36000"),
             saying("last step, at 2026-03-01T12:00Z") && saying("above 7200"));
  CHECK_THAT(sea.warnings(field + "--depart 0 --stop-at-paths"), !saying("last step"));
}

TEST_CASE("a start before the steps that are read gets a warning") {
  const Passage sea;
  sea.forecast({});
  const std::string late = "--field c=f.nc:uo,vo --depart 25200 --exit-cost=";
  CHECK_THAT(sea.warnings(late + "-25200"), saying("step at 2026-03-01T06:00Z is taken to hold"));
  CHECK_THAT(sea.warnings(late + "-3600"), !saying("negative"));
}

TEST_CASE("the times of a forecast come in many units") {
  const Passage sea;
  const std::string field = sea.job + "--field c=f.nc:uo,vo --depart ";
  // The second counts from a day of the Julian calendar.
  for (const Test_forecast& content : std::vector<Test_forecast>{
           {"days since 2026-2-28T12:00:00Z", {0.5, 0.75, 1}},
           {"hours since 1-1-1 00:00:0.0", {17'752'248, 17'752'254, 17'752'260}},
           {"minutes since 2026-03-01 01:00 +1", {720, 360, 0}, [](int step, int, int) {
              return 1.2 - 0.6 * step;
            }}}) {
    CAPTURE(content.units);
    sea.forecast(content);
    CHECK(sea.cost(field + "2026-03-01T02:00Z") == sea.seconds(0.2));
  }
  sea.forecast({"hours"});
  CHECK(sea.cost(field + "7200") == sea.seconds(0.2));
  sea.refuses(field + "2026-03-01", "have no dates");
  sea.forecast({"months since 2026-01-01"});
  sea.refuses(field + "0", "no fixed number of seconds");
}

TEST_CASE("units of speed are known in the spellings that files have") {
  for (const char* text : {"m/s", "m s-1", "M S**-1", "ms^-1", "m.s-1", "meter second-1",
                           "Metres per second", "meters/sec"})
    CHECK(metres_a_second_in(text) == 1.0);
  CHECK(metres_a_second_in("centimeter/s") == 0.01);
  CHECK(metres_a_second_in("km h-1") == 1000.0 / 3600);
  CHECK(metres_a_second_in("Knots") == 1852.0 / 3600);
  for (const char* text : {"", "m", "ms", "s-1", "m/s2", "m2 s-1", "m/", "degree"})
    CHECK(!metres_a_second_in(text));
}

TEST_CASE("a velocity in another unit gets a warning, unless the cost converts it") {
  const Passage sea;
  Test_forecast content;
  const std::string field = "--field c=f.nc:uo,vo --depart 0 ";
  sea.forecast(content);
  CHECK_THAT(sea.warnings(field), !saying("values are in"));

  content.value_units["vo"] = "cm/s";
  sea.forecast(content);
  const auto warnings = [&](const std::string& words) {
    return sea.report("sea.wkt --from 10,60 --speed 3 " + field + words)["warnings"].dump();
  };
  const std::string on_globe = "--crs EPSG:4326 --mesh-size 30000 --drift ";
  for (const char* drift : {"c", "'0,0.1-c[1]'", "'0*c+c'"})
    CHECK_THAT(warnings(on_globe + drift),
               saying("f.nc: its values are in 'cm/s', but --drift takes metres a second; "
                      "multiply the field by 0.01"));
  for (const char* drift : {"'c[0],c[1]/100'", "'0.01*-c'", "'1e-2*(c+c+c)'"})
    CHECK_THAT(warnings(on_globe + drift), !saying("values are in"));
  // In a plane, any one unit will do.
  CHECK_THAT(warnings("--mesh-size 0.5 --drift c"),
             saying("in 'cm/s' for --drift, but those of f.nc are in 'm s-1'"));
  CHECK_THAT(warnings("--mesh-size 0.5 --drift 'c[1],c[1]'"), !saying("values are in"));
}

TEST_CASE("a forecast with depths is followed at one of them") {
  const Passage sea;
  Test_forecast content;
  content.depths = {0.5, 10};
  sea.forecast(content);
  CHECK(sea.cost(sea.job + "--field c=f.nc:uo,vo --depart 0") == sea.seconds(0));
  CHECK_THAT(sea.warnings("--field c=f.nc:uo,vo --depart 0"), saying("'vo@10'"));
  CHECK(sea.cost(sea.job + "--field c=f.nc:uo@10,vo@10 --depart 0") ==
        Approx(sea.metres / 3).epsilon(1e-4));
  sea.refuses(sea.job + "--field c=f.nc:uo@5", "has the levels '0.5', '10'");
}

TEST_CASE("an empty step is bridged, and what falls dry later is an obstacle") {
  const Passage sea;
  const std::string field = "--field c=f.nc:uo,vo --depart 0";
  Test_forecast content;
  content.north = [](int step, int, int) { return step == 1 ? no_data : 0.6 * step; };
  sea.forecast(content);
  CHECK(sea.cost(sea.job + field) == sea.seconds(0));
  CHECK_THAT(sea.warnings(field), saying("1 step is left out"));
  content.north = [](int step, int, int row) { return step == 2 && row == 4 ? no_data : 0; };
  sea.forecast(content);
  sea.refuses(sea.job + field + " --from 10,60", "obstacle");
  CHECK_THAT(sea.run("solve " + sea.job + field).error, saying("none at 2026-03-01T12:00Z"));
}

TEST_CASE("a GRIB forecast is followed by the times at which its steps hold") {
  const Passage sea;
  const auto constant = [](double value) { return [value](int, int) { return value; }; };
  sea.raster("a.tif", {9,
                       9,
                       {constant(0), constant(1.25), constant(0), constant(0)},
                       {8, 0.5, 0, 62, 0, -0.5},
                       4326});
  std::string options =
      "-of GRIB -co DISCIPLINE=0 -co PDS_PDTN=0 -co IDS=REF_TIME=2026-03-01T00:00:00Z";
  for (int band = 0; band < 4; ++band) // 750 minutes ahead, and then 0
    options += " -co \"BAND_" + std::to_string(band + 1) + "_PDS_TEMPLATE_NUMBERS=2 " +
               std::to_string(2 + band % 2) + " 2 0 96 0 0 0 0 0 0 " +
               (band < 2 ? "2 238" : "0 0") + " 103 0 0 0 0 10 255 0 0 0 0 0\"";
  sea.translate_raster("a.tif", "a.grb2", options.c_str());
  CHECK(sea.cost(sea.job + "--field c=a.grb2:UGRD,VGRD --depart 2026-03-01T02:00Z") ==
        sea.seconds(0.2));
}

TEST_CASE("layers and routes have the heading of each leg") {
  const Passage sea;
  sea.report("sea.wkt --crs EPSG:4326 --mesh-size 20000 --speed 2 --drift 1,0 --from 10,59.7 "
             "--path 10,60.3 --headings --paths p.shp --paths p.gpkg --paths p.gpx");
  for (const char* name : {"p.shp", "p.gpkg"}) {
    double before = -1;
    for (const OGRFeatureUniquePtr& leg : sea.features(name)) {
      CHECK(leg->GetFieldAsDouble("heading") == Approx(330).margin(0.5));
      CHECK(leg->GetFieldAsDouble("speed") == Approx(2));
      CHECK(leg->GetFieldAsDouble("start_cost") >= before);
      before = leg->GetFieldAsDouble("start_cost");
    }
    CHECK(before > 0);
  }
  CHECK(sea.features("p.gpx").size() == 1);
  CHECK_THAT(sea.read("p.gpx"), saying(", speed 2</desc>") && saying("<ogr:heading>"));
}

} // namespace oum::test
