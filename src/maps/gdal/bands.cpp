// What each band of a file stands for: a variable, a time and a level.

#include "maps/gdal/parts.h"

namespace oum::internal::gdal {
namespace {

std::string item_of(GDALMajorObject& object, const std::string& key) {
  const char* const text = object.GetMetadataItem(key.c_str());
  return text ? text : "";
}

/// The dimensions of a NetCDF variable besides those of the grid.
struct Axes {
  std::string time;
  std::vector<std::string> others;
};

/// A date in the units is the surest sign of time, and the name the weakest. The day on which a
/// forecast was made is no time at which it holds.
int likeness_to_time(GDALDataset& data, const std::string& axis) {
  const std::string meaning = item_of(data, axis + "#standard_name");
  if (meaning == "forecast_reference_time")
    return 0;
  if (CPLString(item_of(data, axis + "#units")).ifind(" since ") != std::string::npos)
    return 3;
  if (meaning == "time" || meaning == "forecast_period" || item_of(data, axis + "#axis") == "T")
    return 2;
  return EQUAL(axis.c_str(), "time") || EQUAL(axis.c_str(), "t") ? 1 : 0;
}

Axes axes_of(GDALDataset& data) {
  const CPLStringList names(
      CSLTokenizeString2(item_of(data, "NETCDF_DIM_EXTRA").c_str(), "{,}", 0));
  Axes axes;
  int best = 0;
  for (int i = 0; i < names.size(); ++i) {
    // Of two axes of time, one that has a single step tells no bands apart.
    const bool is_single =
        item_of(data, "NETCDF_DIM_" + std::string(names[i]) + "_DEF").rfind("{1,", 0) == 0;
    if (const int likeness = is_single ? 0 : likeness_to_time(data, names[i]); likeness > best) {
      best = likeness;
      axes.time = names[i];
    }
  }
  for (int i = 0; i < names.size(); ++i)
    if (names[i] != axes.time)
      axes.others.emplace_back(names[i]);
  return axes;
}

std::optional<double> number_in(const std::string& text) {
  char* end = nullptr;
  const double number = CPLStrtod(text.c_str(), &end);
  return end == text.c_str() ? std::nullopt : std::optional(number);
}

std::string unit_of(GDALRasterBand& band) {
  const std::string of_grib = item_of(band, "GRIB_UNIT"); // in square brackets
  return of_grib.size() >= 2 ? of_grib.substr(1, of_grib.size() - 2) : band.GetUnitType();
}

File_header::Band header_of(GDALRasterBand& band, const Axes& axes) {
  if (const char* element = band.GetMetadataItem("GRIB_ELEMENT"))
    return {element, true, number_in(item_of(band, "GRIB_VALID_TIME")),
            item_of(band, "GRIB_SHORT_NAME")};
  const char* const variable = band.GetMetadataItem("NETCDF_VARNAME");
  File_header::Band header{variable ? variable : band.GetDescription(), variable != nullptr,
                           number_in(item_of(band, "NETCDF_DIM_" + axes.time))};
  for (const std::string& axis : axes.others) {
    header.level += header.level.empty() ? "" : "/";
    header.level += CPLSPrintf("%.7g", CPLAtof(item_of(band, "NETCDF_DIM_" + axis).c_str()));
  }
  return header;
}

} // namespace

void list_bands(GDALDataset& data, File_header& header) {
  const Axes axes = axes_of(data);
  header.time_units = item_of(data, axes.time + "#units");
  header.calendar = item_of(data, axes.time + "#calendar");
  for (GDALRasterBand* band : data.GetBands()) {
    if (band->GetColorInterpretation() != GCI_AlphaBand || band->GetBand() == 1)
      header.bands.emplace_back(header_of(*band, axes)).unit = unit_of(*band);
    if (band->GetMetadataItem("GRIB_VALID_TIME"))
      header.time_units = "seconds since 1970-01-01";
  }
}

} // namespace oum::internal::gdal
