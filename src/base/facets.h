#ifndef OUM_BASE_FACETS_H
#define OUM_BASE_FACETS_H

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <vector>

namespace oum {

/// An edge of a triangle, or a triangle of a tetrahedron.
template <std::size_t N>
struct Cell_facet {
  std::array<std::uint32_t, N> corners;
  std::uint32_t cell;
};

/// Calls `visit(first, count)` for each run of facets that have the same corners. The corners of a
/// facet, the runs, and the cells within a run all come in rising order.
template <std::size_t N, class Visit>
void match_facets(std::vector<Cell_facet<N>> facets, Visit visit) {
  for (Cell_facet<N>& facet : facets)
    std::sort(facet.corners.begin(), facet.corners.end());
  std::sort(facets.begin(), facets.end(), [](const Cell_facet<N>& a, const Cell_facet<N>& b) {
    return std::tie(a.corners, a.cell) < std::tie(b.corners, b.cell);
  });
  for (std::size_t first = 0, end = 0; first < facets.size(); first = end) {
    while (end < facets.size() && facets[end].corners == facets[first].corners)
      ++end;
    visit(&facets[first], end - first);
  }
}

} // namespace oum

#endif
