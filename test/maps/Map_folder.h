#ifndef OUM_TEST_MAPS_MAP_FOLDER_H
#define OUM_TEST_MAPS_MAP_FOLDER_H

#include "catch.h"
#include "command/Workspace.h"

#include <gdal_priv.h>
#include <ogrsf_frmts.h>

namespace oum::test {

/// UTM zone 33 north, and a corner on its central meridian, 15 degrees east.
inline constexpr int utm = 32633;
inline constexpr double west = 500000, north = 4700000;

/// The value in a row and a column.
using Pixel_function = std::function<double(int, int)>;

struct Test_raster {
  int rows, columns;
  std::vector<Pixel_function> bands;
  std::array<double, 6> transform = {west, 10, 0, north, 0, -10};
  int system = utm; ///< 0 for none
};

/// `X,Y` of a place among the pixels of the default `Test_raster`, whose centres have whole
/// numbers.
std::string pixel(double row, double column);

OGRSpatialReference system_of(int code);
Point moved_to(int to, int from, const Point& point);

/// The length of the meridian between two latitudes on WGS 84.
double meridian_arc(double from, double to);

/// A workspace for maps.
class Map_folder : public Workspace {
public:
  Map_folder() { GDALAllRegister(); }

  /// A GeoTIFF, whose mark of no data is -9999.
  void raster(const std::string& name, const Test_raster& content) const;
  /// As `gdal_translate` and `ogr2ogr` do.
  void translate_raster(const std::string& from, const std::string& to, const char* options) const;
  void translate_layer(const std::string& from, const std::string& to, const char* options) const;

  GDALDatasetUniquePtr open(const std::string& name) const;
  std::vector<double> band(const std::string& name, int number = 1) const;
  /// Of the first layer that has any, moved to the system `code` unless that is 0.
  std::vector<OGRFeatureUniquePtr> features(const std::string& name, int code = 0) const;

  /// The report of `oum solve`, which must succeed.
  nlohmann::json report(const std::string& arguments) const;
  double cost(const std::string& arguments) const;

  /// Checks that `oum solve` ends with status 2, says `words`, and leaves no file.
  void refuses(const std::string& arguments, const std::string& words) const;
};

} // namespace oum::test

#endif
