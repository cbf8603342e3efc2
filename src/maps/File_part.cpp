#include "maps/File_part.h"

#include "formats/read_input.h"

#include <filesystem>

namespace oum {

File_part split_file_part(const std::string& text) {
  const auto split_at = [&](std::size_t end) -> File_part {
    return {text.substr(0, end), end < text.size() ? text.substr(end + 1) : ""};
  };
  std::error_code error;
  for (std::size_t end = text.size(); end > 0 && end != std::string::npos;
       end = text.rfind(':', end - 1))
    if (std::filesystem::exists(text.substr(0, end), error))
      return split_at(end);
  // Reading it says that it is missing, or not local.
  return split_at(text.find("://") == std::string::npos ? text.find(':', text.find('.'))
                                                        : text.size());
}

bool is_map_format(const std::string& path) {
  const std::string known =
      " .tif .tiff .nc .nc4 .cdf .grb .grib .grb2 .grib2 .vrt .img .hgt .dem "
      ".bil .flt .sdat .jp2 .png .h5 .hdf .shp .gpkg .gpx .kml .fgb .gdb .mif "
      ".dxf .sqlite .zip .gz ";
  return known.find(' ' + extension_of(path) + ' ') != std::string::npos;
}

} // namespace oum
