#ifndef OUM_MAPS_INTERNAL_MAP_FILE_H
#define OUM_MAPS_INTERNAL_MAP_FILE_H

#include "base/Raster.h"
#include "maps/File_part.h"
#include "maps/internal/load_gdal.h"

#include <functional>

namespace oum::internal {

using Band_reader = std::function<std::vector<double>(const Window&)>;

/// Bands on one grid, which are not read yet.
struct Band_list {
  Grid grid;
  std::string system;
  std::vector<Band_reader> bands;
};

/// The same variables at each of their times.
struct Band_steps {
  std::vector<Band_list> lists;
  std::vector<double> times;              ///< rising, for each list; none if there is just one
  std::string units, calendar;            ///< of those
  std::vector<std::string> value_units{}; ///< for each band of a list; empty if not declared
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
  Band_list bands() const { return steps(false).lists[0]; }

  /// The same; but if it `follows_time`, a variable whose step is not named comes at all its times.
  Band_steps steps(bool follows_time) const;

  /// The layer that the part names, or else the only one that may have such shapes.
  Feature_list features(bool are_polygons) const;

private:
  struct Band {
    std::shared_ptr<const Gdal_file> file;
    std::vector<std::size_t> numbers; ///< in the order of time
  };

  [[noreturn]] void fail(const Message& cause) const;
  std::shared_ptr<const Gdal_file> open_variable(std::size_t number) const;
  std::vector<Band> default_bands(bool follows_time) const;
  Band band_named(const std::string& item, bool follows_time) const;
  std::vector<std::size_t> in_time(const File_header& file, std::vector<std::size_t> numbers,
                                   const std::string& name) const;
  void check_grid(const File_header& file) const;

  File_part source_;
  std::vector<Message>& warnings_;
  std::shared_ptr<const Gdal_file> file_;
};

} // namespace oum::internal

#endif
