#ifndef OUM_CLIENT_MAX_TABLE_ENTRIES_H
#define OUM_CLIENT_MAX_TABLE_ENTRIES_H

#include <cstddef>

namespace oum {

/// A whole table of this size takes 3.2 GB. A larger one is most likely asked for by mistake.
inline constexpr std::size_t max_table_entries = 400'000'000;

} // namespace oum

#endif
