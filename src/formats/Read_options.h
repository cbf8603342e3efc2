#ifndef OUM_FORMATS_READ_OPTIONS_H
#define OUM_FORMATS_READ_OPTIONS_H

#include "base/Message.h"

#include <algorithm>
#include <cstddef>
#include <string>

namespace oum {

namespace settings {
inline constexpr Setting max_vertices{"max_vertices"}, merge_vertices{"merge_vertices"},
    merge_within{"merge_within"};
/// A set that is one of the mesh's groups.
inline constexpr Setting group{"group"};
} // namespace settings

/// The most that `max_vertices` can allow, which is the most that the solver takes.
inline constexpr std::size_t highest_vertex_limit = 1'000'000'000;

/// How deep the brackets of WKT and GeoJSON may nest.
inline constexpr std::size_t nesting_limit = 64;

struct Read_options {
  /// Of a file, and of a mesh made from it. The limit on inflated data follows it.
  std::size_t max_vertices = 50'000'000;
  /// Whether vertices with equal coordinates become one.
  bool merge_vertices = false;
  /// If positive, so do vertices that are closer than this.
  double merge_within = 0;

  std::size_t vertex_limit() const { return std::min(max_vertices, highest_vertex_limit); }

  /// How a message ends that refuses more vertices.
  Message beyond_vertex_limit() const {
    return "more than the limit of " + std::to_string(vertex_limit()) + ", which " +
           settings::max_vertices + " raises";
  }
};

} // namespace oum

#endif
