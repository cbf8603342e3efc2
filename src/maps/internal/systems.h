#ifndef OUM_MAPS_INTERNAL_SYSTEMS_H
#define OUM_MAPS_INTERNAL_SYSTEMS_H

#include "maps/internal/load_gdal.h"

namespace oum::internal {

/// \throws Input_error about `subject` if there is no GDAL, or it does not understand `system`.
System_facts describe_system(const std::string& system, const Message& subject);

/// For the system of a file that is read without GDAL, and is of use without a system. One that is
/// not understood is cleared, with a warning. Without GDAL it stays, and nothing is known of it.
std::optional<System_facts> check_declared_system(std::string& system, const std::string& path,
                                                  std::vector<Message>& warnings);

/// Of x and y. A point that the other system cannot hold gets NaN for them.
/// \throws Input_error about `subject`.
void reproject(std::vector<Point>& points, const std::string& from, const std::string& to,
               const Message& subject);

} // namespace oum::internal

#endif
