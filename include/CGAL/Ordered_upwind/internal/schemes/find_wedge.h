// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SCHEMES_FIND_WEDGE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SCHEMES_FIND_WEDGE_H

#include <CGAL/Ordered_upwind/internal/front/March_state.h>
#include <CGAL/Ordered_upwind/internal/medium/Medium.h>

#include <unordered_set>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// Where few directions are possible, what a point of the set can reach is a wedge. Near its tip
/// that may be narrower than a cell, so that no chain of neighbours follows it. This notes in the
/// state the vertices that lie in it, ring by ring until it is wide, and calls `consider(vertex,
/// estimate)` for each.
template <int K, int N, class Profile, class Consider>
void find_wedge(const Medium<K, N, Profile>& medium, March_state<K, N>& state,
                const typename Set_pieces<K, N>::Piece& piece, const Consider& consider) {
  const Complex<K, N>& mesh = medium.mesh();
  const auto& corners = mesh.cells[piece.cell].corners;
  typename Medium<K, N, Profile>::Scratch scratch;
  const Profile* profile =
      medium.at(piece.cell, blend(piece.corners[0], at_centre<K + 1>(), tolerance::inside), scratch,
                piece.values[0]);
  if (profile == nullptr)
    return;
  const Vector<N> tip = mesh.point(Spot<K>(corners, piece.corners[0]));
  const Matrix<N, K> frame = own_chart(mesh, piece.cell).frame;

  std::unordered_set<Index> seen(corners.begin(), corners.end());
  std::vector<Index> ring(corners.begin(), corners.end());
  for (int rings = 0, width = 0; rings < threshold::wedge_rings && width < 2 * K; ++rings) {
    std::vector<std::pair<Index, double>> inside;
    const std::vector<Index> inner = std::exchange(ring, {});
    for (const Index vertex : inner)
      for (const Index next : mesh.links[vertex])
        if (seen.insert(next).second) {
          ring.push_back(next);
          const Vector<N> step = state.sign * (tip - mesh.points[next]);
          if (const double cost = (*profile)(in_frame(frame, step)); is_possible(cost))
            inside.emplace_back(next, piece.values[0] + cost);
        }
    if (rings == 0 && inside.size() == ring.size())
      return;
    for (const auto& [vertex, estimate] : inside) {
      state.wedge_tips.add(vertex, tip);
      consider(vertex, estimate);
    }
    width = static_cast<int>(inside.size());
  }
}

} // namespace CGAL::Ordered_upwind::internal

#endif
