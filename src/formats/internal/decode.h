#ifndef OUM_FORMATS_INTERNAL_DECODE_H
#define OUM_FORMATS_INTERNAL_DECODE_H

#include <string>

namespace oum::internal {

/// Drops a byte-order mark, and turns UTF-16 and UTF-32 into UTF-8. Other bytes stay as they are,
/// since binary data may follow a header in text.
/// \throws Input_error for an empty file or an archive.
std::string decode(const std::string& path, std::string bytes);

} // namespace oum::internal

#endif
