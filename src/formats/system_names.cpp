#include "formats/system_names.h"

#include "base/strings.h"

namespace oum {

std::string system_named(const std::string& name) {
  const std::string text = lower_case(trim(name)), last = text.substr(text.find_last_of(":/") + 1);
  if (last == "crs84")
    return wgs84;
  const bool is_epsg = starts_with(text, "epsg:") || starts_with(text, "urn:ogc:def:crs:epsg:") ||
                       text.find("opengis.net/def/crs/epsg/") != std::string::npos;
  return is_epsg && is_system_code("EPSG:" + last) ? "EPSG:" + last : name;
}

std::string urn_of(const std::string& system) {
  return is_system_code(system) ? "urn:ogc:def:crs:EPSG::" + system.substr(5) : system;
}

bool is_system_code(const std::string& system) {
  return starts_with(system, "EPSG:") && system.size() > 5 &&
         system.find_first_not_of("0123456789", 5) == std::string::npos;
}

} // namespace oum
