#include "maps/gdal/parts.h"

#include <gdal_utils.h>

#include <unistd.h>

#include <cmath>
#include <cstdio>
#include <filesystem>
#include <limits>
#include <set>

namespace oum::internal::gdal {
namespace {

/// While it exists, standard output goes to standard error. The GRIB driver prints its doubts,
/// which would spoil a report or a table.
class Output_diversion {
public:
  Output_diversion() {
    std::fflush(stdout);
    ::dup2(STDERR_FILENO, STDOUT_FILENO);
  }
  Output_diversion(const Output_diversion&) = delete;
  Output_diversion& operator=(const Output_diversion&) = delete;
  ~Output_diversion() {
    std::fflush(stdout);
    ::dup2(saved_, STDOUT_FILENO);
    ::close(saved_);
  }

private:
  int saved_ = ::dup(STDOUT_FILENO);
};

/// GDAL lists the sources of a VRT, but not what those are made of in turn.
void add_files(GDALDataset& data, std::set<std::string>& files) {
  const Complaints unheard;
  const CPLStringList own(data.GetFileList());
  for (int i = 0; i < own.size(); ++i) {
    std::error_code missing;
    if (!files.insert(std::filesystem::canonical(own[i], missing).string()).second || missing)
      continue;
    const std::array<const char*, 3> drivers = {"VRT", "OGR_VRT"};
    if (const GDALDatasetUniquePtr part(GDALDataset::Open(own[i], 0, drivers.data())); part)
      add_files(*part, files);
  }
}

/// The CF conventions mark longitude and latitude by their units alone.
bool has_axes_in_degrees(GDALDataset& data) {
  bool has_east = false, has_north = false;
  for (CSLConstList item = data.GetMetadata(); item && *item; ++item) {
    const CPLString text = CPLString(*item).tolower().replaceAll("_", "").replaceAll("es", "e");
    has_east = has_east || text.find("#units=degreee") != std::string::npos;
    has_north = has_north || text.find("#units=degreen") != std::string::npos;
  }
  return has_east && has_north;
}

File_header::Layer header_of(OGRLayer& layer) {
  const OGRwkbGeometryType type = wkbFlatten(layer.GetGeomType());
  const bool is_empty = type == wkbNone || !OGRFeatureUniquePtr(layer.GetNextFeature());
  const bool is_mixed = type == wkbUnknown || type == wkbGeometryCollection;
  return {layer.GetName(), !is_empty && (is_mixed || type == wkbPoint || type == wkbMultiPoint),
          !is_empty &&
              (is_mixed || OGR_GT_IsSurface(type) || OGR_GT_IsSubClassOf(type, wkbMultiSurface))};
}

class Open_file final : public Gdal_file {
public:
  explicit Open_file(const std::string& name) {
    const Complaints complaints;
    const Output_diversion diversion;
    file_.reset(GDALDataset::Open(name.c_str(), GDAL_OF_RASTER | GDAL_OF_VECTOR));
    complaints.expect(file_ != nullptr, "it is damaged, or in no known format");
    header_.driver = file_->GetDriverName();
    std::set<std::string> files;
    add_files(*file_, files);
    header_.files.assign(files.begin(), files.end());
    list_variables();
    for (OGRLayer* layer : file_->GetLayers())
      header_.layers.push_back(header_of(*layer));
    list_bands(*file_, header_);
    if (!header_.bands.empty())
      place_grid(complaints);
    complaints.expect(header_.layers.empty() || !complaints.has_failure(), "it is damaged");
    complaints.pass_on_warnings();
  }

  const File_header& header() const override { return header_; }

  std::unique_ptr<Gdal_file> open_variable(std::size_t number) const override {
    return std::make_unique<Open_file>(variables_.at(number));
  }

  std::vector<double> read_band(std::size_t number, const Window& window) const override {
    const Complaints complaints;
    GDALRasterBand& band = *raster().GetRasterBand(static_cast<int>(number) + 1);
    complaints.expect(!GDALDataTypeIsComplex(band.GetRasterDataType()), "its numbers are complex");
    const auto read = [&](GDALRasterBand& source, void* target, GDALDataType type) {
      const auto columns = static_cast<int>(window.columns), rows = static_cast<int>(window.rows);
      const CPLErr status =
          source.RasterIO(GF_Read, static_cast<int>(window.column), static_cast<int>(window.row),
                          columns, rows, target, columns, rows, type, 0, 0, nullptr);
      complaints.expect(status == CE_None && !complaints.has_failure(),
                        "band " + std::to_string(number + 1) + " cannot be read");
    };
    std::vector<double> values(window.columns * window.rows);
    std::vector<GByte> has_data(values.size(), 1);
    read(band, values.data(), GDT_Float64);
    if (band.GetMaskFlags() != GMF_ALL_VALID)
      read(*band.GetMaskBand(), has_data.data(), GDT_Byte);

    const char* const kind = band.GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE");
    const bool is_signed_byte = kind && EQUAL(kind, "SIGNEDBYTE");
    int has_mark = FALSE;
    const double mark = band.GetNoDataValue(&has_mark);
    GDALRasterBand& original = *file_->GetRasterBand(band.GetBand());
    const double scale = original.GetScale(), offset = original.GetOffset();
    for (std::size_t i = 0; i < values.size(); ++i) {
      const double value = is_signed_byte && values[i] > 127 ? values[i] - 256 : values[i];
      // The ends of a float's range are marks of no data, also where the file does not say so.
      const bool is_missing =
          has_data[i] == 0 || (has_mark && value == mark) || !(std::abs(value) < 3.4e38);
      values[i] = is_missing ? std::numeric_limits<double>::quiet_NaN() : value * scale + offset;
    }
    raster().FlushCache();
    complaints.pass_on_warnings();
    return values;
  }

  Feature_list read_layer(std::size_t number) const override {
    return read_features(*file_->GetLayer(static_cast<int>(number)));
  }

private:
  GDALDataset& raster() const { return resampled_ ? *resampled_ : *file_; }

  void list_variables() {
    for (int i = 1;; ++i) {
      const std::string key = "SUBDATASET_" + std::to_string(i) + "_NAME";
      const char* const item = CSLFetchNameValue(file_->GetMetadata("SUBDATASETS"), key.c_str());
      if (!item)
        return;
      const std::string& name = variables_.emplace_back(item);
      const std::size_t start = name.find_first_not_of('/', name.rfind(':') + 1);
      header_.variables.push_back(name.substr(std::min(start, name.size())));
    }
  }

  void place_grid(const Complaints& complaints) {
    Grid& grid = header_.grid;
    header_.is_placed = file_->GetGeoTransform(grid.transform.data()) == CE_None &&
                        grid.transform != Grid().transform;
    if (!header_.is_placed && (file_->GetMetadata("GEOLOCATION") || file_->GetGCPCount() > 0)) {
      CPLStringList words(CSLTokenizeString("-of VRT -ot Float64 -dstnodata nan -r near"));
      GDALWarpAppOptions* const options = GDALWarpAppOptionsNew(words.List(), nullptr);
      GDALDatasetH source = GDALDataset::ToHandle(file_.get());
      resampled_.reset(
          GDALDataset::FromHandle(GDALWarp("", nullptr, 1, &source, options, nullptr)));
      GDALWarpAppOptionsFree(options);
      complaints.expect(resampled_ && resampled_->GetGeoTransform(grid.transform.data()) == CE_None,
                        "its samples lie on no regular grid, and cannot be resampled");
      header_.is_placed = header_.is_resampled = true;
    }
    if (!header_.is_placed)
      grid = {};
    grid.columns = static_cast<std::size_t>(raster().GetRasterXSize());
    grid.rows = static_cast<std::size_t>(raster().GetRasterYSize());
    header_.system = header_.is_placed ? text_of(raster().GetSpatialRef()) : "";
    if (header_.system.empty() && header_.is_placed && has_axes_in_degrees(*file_))
      header_.system = "EPSG:4326";
  }

  GDALDatasetUniquePtr file_, resampled_;
  std::vector<std::string> variables_; // as GDAL opens them
  File_header header_;
};

} // namespace

std::unique_ptr<Gdal_file> open(const std::string& name) {
  const CPLString extension = CPLString(CPLGetExtension(name.c_str())).tolower();
  const char* const archive = extension == "zip"  ? "/vsizip/"
                              : extension == "gz" ? "/vsigzip/"
                                                  : "";
  return std::make_unique<Open_file>(archive + name);
}

} // namespace oum::internal::gdal
