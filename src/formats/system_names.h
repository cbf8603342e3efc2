#ifndef OUM_FORMATS_SYSTEM_NAMES_H
#define OUM_FORMATS_SYSTEM_NAMES_H

#include <string>

// A coordinate system goes by a code such as EPSG:32633, or else by its WKT.

namespace oum {

/// Longitude and latitude on WGS 84.
inline constexpr const char* wgs84 = "EPSG:4326";

/// The code that a URN or a URL of the OGC stands for. Any other name stays as it is.
std::string system_named(const std::string& name);

/// The URN for a code. WKT stays as it is.
std::string urn_of(const std::string& system);

bool is_system_code(const std::string& system);

} // namespace oum

#endif
