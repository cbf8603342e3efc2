#ifndef OUM_MAPS_INTERNAL_GDAL_H
#define OUM_MAPS_INTERNAL_GDAL_H

#include "formats/write.h"
#include "maps/Grid.h"

#include <map>
#include <memory>
#include <optional>
#include <stdexcept>

namespace oum::internal {

// All that is asked of GDAL, in plain data. The module in gdal/ implements it, and links to nothing
// else of this project. Coordinates are always east first, whatever their system prescribes.

/// What the module throws. Its text names no file.
using Gdal_error = std::runtime_error;

struct System_facts {
  std::string text; ///< such as EPSG:32633 if there is a code, and else WKT on one line
  std::string name, unit;
  bool is_geographic = false;
  bool is_plain = true; ///< in metres; or if geographic, in degrees about the Earth's own poles
  bool is_mercator = false;
};

struct File_header {
  struct Band {
    std::string name;
    bool is_step = false;         ///< whether it is one time or level of a variable
    std::optional<double> time{}; ///< in `time_units`
    std::string level{};          ///< its place on all other axes, such as `10-HTGL`
    std::string unit{};           ///< of its values, if the file declares one
  };

  struct Layer {
    std::string name;
    bool may_have_points = false, may_have_polygons = false;
  };

  Grid grid;
  bool is_placed = false;    ///< whether the file says where the grid lies
  bool is_resampled = false; ///< whether the file's own samples lie on no regular grid
  std::string system, driver;
  std::string time_units, calendar; ///< as the CF conventions spell them, or empty
  std::vector<Band> bands;
  std::vector<std::string> variables; ///< further rasters
  std::vector<Layer> layers;
  std::vector<std::string> files; ///< all that it is made of
};

struct Window {
  std::size_t column = 0, row = 0, columns = 0, rows = 0;
};

struct Feature_list {
  struct Feature {
    std::vector<Polygon> polygons;
    std::vector<Point> points;
    std::vector<std::string> texts; ///< for each column; empty where it is null
    std::vector<double> numbers;    ///< for each column; NaN where it is none
  };

  struct Column {
    std::string name;
    bool is_numeric = false;
  };

  std::string system;
  std::vector<Column> columns;
  std::vector<Feature> features;
  std::size_t lines = 0, mended = 0; ///< how many lines there were, and invalid polygons
};

class Gdal_file {
public:
  virtual ~Gdal_file() = default;

  virtual const File_header& header() const = 0;
  virtual std::unique_ptr<Gdal_file> open_variable(std::size_t number) const = 0;
  /// By rows, scaled, and NaN where there is no data.
  virtual std::vector<double> read_band(std::size_t number, const Window& window) const = 0;
  virtual Feature_list read_layer(std::size_t number) const = 0;
};

/// The bytes of the files that make one output, by their endings.
using File_set = std::map<std::string, std::string>;

/// What all features of a written layer share.
struct Layer_form {
  std::string extension, name, system;
};

class Gdal {
public:
  virtual ~Gdal() = default;

  /// `path` is absolute.
  virtual std::unique_ptr<Gdal_file> open(const std::string& path) const = 0;
  /// Those since the last call.
  virtual std::vector<std::string> take_warnings() const = 0;

  virtual System_facts describe(const std::string& system) const = 0;
  /// A point that the other system cannot hold becomes NaN.
  virtual void reproject(std::vector<Pair>& points, const std::string& from,
                         const std::string& to) const = 0;

  /// Valid polygons from rings that run anticlockwise around areas and clockwise around holes.
  /// If they are in degrees, they are cut at the date line.
  virtual std::vector<Polygon> assemble(const std::vector<std::vector<Point>>& rings,
                                        bool is_geographic) const = 0;

  virtual File_set write(const Grid& grid, const std::vector<Data_field>& bands,
                         const std::string& system) const = 0;
  virtual File_set write(const Polylines& lines, const Layer_form& form) const = 0;
  virtual File_set write(const Regions& regions, const Layer_form& form) const = 0;
};

/// The module's one symbol. Its number rises with each change to this file.
inline constexpr const char* gdal_entry = "oum_gdal_3";

} // namespace oum::internal

#endif
