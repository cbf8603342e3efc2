#ifndef OUM_FORMATS_INTERNAL_READ_BYTES_H
#define OUM_FORMATS_INTERNAL_READ_BYTES_H

#include <string>

namespace oum::internal {

/// \throws Input_error
std::string read_bytes(const std::string& path);

} // namespace oum::internal

#endif
