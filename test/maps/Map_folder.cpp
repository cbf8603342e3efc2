#include "Map_folder.h"

#include "base/number_text.h"

#include <gdal_utils.h>

namespace oum::test {

std::string pixel(double row, double column) {
  return number_text(west + 10 * column + 5) + ',' + number_text(north - 10 * row - 5);
}

OGRSpatialReference system_of(int code) {
  OGRSpatialReference system;
  REQUIRE(system.importFromEPSG(code) == OGRERR_NONE);
  system.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
  return system;
}

Point moved_to(int to, int from, const Point& point) {
  OGRSpatialReference source = system_of(from), target = system_of(to);
  OGRPoint moved(point[0], point[1]);
  moved.assignSpatialReference(&source);
  REQUIRE(moved.transformTo(&target) == OGRERR_NONE);
  return {moved.getX(), moved.getY(), 0};
}

double meridian_arc(double from, double to) {
  constexpr int steps = 1000;
  const double squared_eccentricity = 6.69437999014e-3,
               step = (to - from) * vectors::degree / steps;
  double length = 0;
  for (int i = 0; i < steps; ++i) {
    const double sine = std::sin(from * vectors::degree + (i + 0.5) * step);
    length += step * 6378137 * (1 - squared_eccentricity) /
              std::pow(1 - squared_eccentricity * sine * sine, 1.5);
  }
  return length;
}

void Map_folder::raster(const std::string& name, const Test_raster& content) const {
  const GDALDatasetUniquePtr data(GetGDALDriverManager()->GetDriverByName("GTiff")->Create(
      path(name).c_str(), content.columns, content.rows, static_cast<int>(content.bands.size()),
      GDT_Float64, nullptr));
  std::array<double, 6> transform = content.transform;
  data->SetGeoTransform(transform.data());
  if (content.system != 0) {
    const OGRSpatialReference system = system_of(content.system);
    data->SetSpatialRef(&system);
  }
  for (GDALRasterBand* band : data->GetBands())
    band->SetNoDataValue(-9999);
  for (GDALRasterBand* band : data->GetBands()) {
    std::vector<double> values;
    for (int row = 0; row < content.rows; ++row)
      for (int column = 0; column < content.columns; ++column)
        values.push_back(content.bands[static_cast<std::size_t>(band->GetBand() - 1)](row, column));
    REQUIRE(band->RasterIO(GF_Write, 0, 0, content.columns, content.rows, values.data(),
                           content.columns, content.rows, GDT_Float64, 0, 0, nullptr) == CE_None);
  }
}

void Map_folder::translate_raster(const std::string& from, const std::string& to,
                                  const char* options) const {
  GDALTranslateOptions* const parsed =
      GDALTranslateOptionsNew(CPLStringList(CSLTokenizeString(options)).List(), nullptr);
  const GDALDatasetUniquePtr source = open(from);
  GDALDatasetH result = GDALTranslate(path(to).c_str(), source.get(), parsed, nullptr);
  GDALTranslateOptionsFree(parsed);
  REQUIRE(result != nullptr);
  GDALClose(result);
}

void Map_folder::translate_layer(const std::string& from, const std::string& to,
                                 const char* options) const {
  GDALVectorTranslateOptions* const parsed =
      GDALVectorTranslateOptionsNew(CPLStringList(CSLTokenizeString(options)).List(), nullptr);
  const GDALDatasetUniquePtr source = open(from);
  GDALDatasetH handle = source.get();
  GDALDatasetH result = GDALVectorTranslate(path(to).c_str(), nullptr, 1, &handle, parsed, nullptr);
  GDALVectorTranslateOptionsFree(parsed);
  REQUIRE(result != nullptr);
  GDALClose(result);
}

GDALDatasetUniquePtr Map_folder::open(const std::string& name) const {
  GDALDatasetUniquePtr data(GDALDataset::Open(path(name).c_str()));
  CAPTURE(name);
  REQUIRE(data != nullptr);
  return data;
}

std::vector<double> Map_folder::band(const std::string& name, int number) const {
  const GDALDatasetUniquePtr data = open(name);
  const int columns = data->GetRasterXSize(), rows = data->GetRasterYSize();
  std::vector<double> values(static_cast<std::size_t>(columns) * static_cast<std::size_t>(rows));
  REQUIRE(number <= data->GetRasterCount());
  REQUIRE(data->GetRasterBand(number)->RasterIO(GF_Read, 0, 0, columns, rows, values.data(),
                                                columns, rows, GDT_Float64, 0, 0,
                                                nullptr) == CE_None);
  return values;
}

std::vector<OGRFeatureUniquePtr> Map_folder::features(const std::string& name, int code) const {
  const GDALDatasetUniquePtr data = open(name);
  std::vector<OGRFeatureUniquePtr> all;
  for (int i = 0; i < data->GetLayerCount() && all.empty(); ++i)
    for (const OGRFeatureUniquePtr& feature : data->GetLayer(i))
      all.emplace_back(feature->Clone());
  for (std::size_t i = 0; code != 0 && i < all.size(); ++i) {
    OGRSpatialReference target = system_of(code);
    REQUIRE(all[i]->GetGeometryRef()->transformTo(&target) == OGRERR_NONE);
    all[i]->GetGeometryRef()->assignSpatialReference(nullptr);
  }
  return all;
}

nlohmann::json Map_folder::report(const std::string& arguments) const {
  const Outcome outcome = run("solve " + arguments + " --json");
  CAPTURE(arguments, outcome.error);
  REQUIRE(outcome.status == 0);
  return outcome.report();
}

double Map_folder::cost(const std::string& arguments) const {
  return report(arguments)["paths"][0]["cost"].get<double>();
}

void Map_folder::refuses(const std::string& arguments, const std::string& words) const {
  const std::size_t files = number_of_files();
  const Outcome outcome = run("solve " + arguments);
  CAPTURE(arguments, outcome.error, words);
  CHECK(outcome.status == 2);
  CHECK(outcome.error.find(words) != std::string::npos);
  CHECK(number_of_files() == files);
}

} // namespace oum::test
