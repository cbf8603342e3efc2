#ifndef OUM_MAPS_INTERNAL_MAP_FILE_H
#define OUM_MAPS_INTERNAL_MAP_FILE_H

#include "base/Raster.h"
#include "maps/File_part.h"
#include "maps/internal/load_gdal.h"

#include <functional>

namespace oum::internal {

/// Bands on one grid, which are not read yet.
struct Band_list {
  Grid grid;
  std::string system;
  std::vector<std::function<std::vector<double>(const Window&)>> bands;
};

Grid grid_of(const Raster& raster);
Band_list bands_of(Raster raster, std::string system);

/// A local file that GDAL reads. All its functions throw an `Input_error` that names it.
class Map_file {
public:
  /// `warnings` must outlive it, and the bands that it gives.
  Map_file(File_part source, std::vector<Message>& warnings);

  const File_header& header() const { return file_->header(); }

  /// Whether what is meant is a raster, and not a layer of features.
  bool means_raster() const;

  /// Those that the part names, or else all. Of a variable with steps in time or depth, the first.
  Band_list bands() const;

  /// The layer that the part names, or else the only one that may have such shapes.
  Feature_list features(bool are_polygons) const;

private:
  struct Band {
    std::shared_ptr<const Gdal_file> file;
    std::size_t number;
  };

  [[noreturn]] void fail(const Message& cause) const;
  std::shared_ptr<const Gdal_file> open_variable(std::size_t number) const;
  std::vector<Band> default_bands() const;
  Band band_named(const std::string& item) const;

  File_part source_;
  std::vector<Message>& warnings_;
  std::shared_ptr<const Gdal_file> file_;
};

} // namespace oum::internal

#endif
