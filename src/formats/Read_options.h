#ifndef OUM_FORMATS_READ_OPTIONS_H
#define OUM_FORMATS_READ_OPTIONS_H

#include <cstddef>

namespace oum {

/// The most that `--max-vertices` can allow, as points are numbered with 32 bits.
inline constexpr std::size_t highest_vertex_limit = 2'000'000'000;

/// How deep the brackets of WKT and GeoJSON may nest.
inline constexpr std::size_t nesting_limit = 64;

struct Read_options {
  /// Of a file, and of a mesh made from it. The limits on cells and on inflated data follow it.
  std::size_t max_vertices = 50'000'000;
  /// Whether vertices with equal coordinates become one.
  bool merge_vertices = false;
};

} // namespace oum

#endif
