#ifndef OUM_MAPS_GDAL_PARTS_H
#define OUM_MAPS_GDAL_PARTS_H

#include "maps/internal/Gdal.h"

#include <gdal_priv.h>
#include <ogrsf_frmts.h>

/// What the sources of the module share. Most of it implements the function of its name in Gdal.h.
namespace oum::internal::gdal {

// complaints.cpp

/// Collects what GDAL reports on this thread while it exists, which would else be printed.
class Complaints {
public:
  Complaints();
  Complaints(const Complaints&) = delete;
  Complaints& operator=(const Complaints&) = delete;
  ~Complaints();

  /// Throws `otherwise`, with GDAL's reason, unless `holds`; and in any case after a refusal.
  void expect(bool holds, const std::string& otherwise) const;
  bool has_failure() const { return !failure_.empty(); }
  /// Hands the warnings so far to `take_warnings()`.
  void pass_on_warnings() const;

private:
  std::string failure_;
  std::vector<std::string> warnings_;
};

/// Makes the work in hand fail, even if a driver goes on without this source.
void refuse_source(const std::string& name);
std::vector<std::string> take_warnings();

// local_drivers.cpp

/// Registers the drivers, and shuts each of GDAL's ways to the network.
void register_local_drivers();

// systems.cpp

OGRSpatialReference parse_system(const std::string& text);
/// Empty if there is none.
std::string text_of(const OGRSpatialReference* system);
System_facts describe(const std::string& text);
void reproject(std::vector<Pair>& points, const std::string& from, const std::string& to);

// bands.cpp

/// Fills in the bands of a header, and its units of time.
void list_bands(GDALDataset& data, File_header& header);

// files.cpp

std::unique_ptr<Gdal_file> open(const std::string& name);

// shapes.cpp

Feature_list read_features(OGRLayer& layer);
OGRMultiPolygon shape_of(const std::vector<Polygon>& polygons);
std::vector<Polygon> assemble(const std::vector<std::vector<Point>>& rings, bool is_geographic);

// outputs.cpp

File_set write(const Grid& grid, const std::vector<Data_field>& bands, const std::string& system);
File_set write(const Polylines& lines, const Layer_form& form);
File_set write(const Regions& regions, const Layer_form& form);

} // namespace oum::internal::gdal

#endif
