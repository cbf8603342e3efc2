// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_TRENDS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_TRENDS_H

#include <CGAL/Ordered_upwind/internal/medium/Medium.h>
#include <CGAL/Ordered_upwind/internal/medium/for_each_neighbor.h>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// Tells samples of a smooth weight from noise and from the edges of materials, for ellipsoids that
/// are constant in each cell. A sample lies between its neighbours as its cell's centre does.
template <int K, int N, class Profile>
class Trends {
public:
  explicit Trends(const Medium<K, N, Profile>& medium) : medium_(medium), mesh_(medium.mesh()) {}

  /// Whether the change between two cells `matters`, and is no part of a trend. The first is often
  /// a toss of a coin, so it has no branch of its own.
  bool breaks(Index cell, Index other, bool matters) {
    verdicts_.resize(mesh_.cells.size(), unknown);
    if ((int(matters) & int((verdicts_[cell] | verdicts_[other]) != holds)) == 0)
      return false;
    return !holds_at(cell) || !holds_at(other);
  }

private:
  enum Verdict : std::uint8_t { holds, fails, unknown };

  static constexpr Index longest_run = 128; // any further, and cells are not yet in the cache

  bool holds_at(Index cell) {
    if (verdicts_[cell] == unknown)
      judge_from(cell);
    return verdicts_[cell] == holds;
  }

  /// Cells are in spatial order. For as long as a trend holds, the next will be asked for too.
  CGAL_ORDERED_UPWIND_INNER_LOOP void judge_from(Index cell) {
    const Index end = std::min(cell + longest_run, mesh_.number_of_cells());
    do
      verdicts_[cell] = is_between_neighbors(cell) ? holds : fails;
    while (verdicts_[cell++] == holds && cell < end && verdicts_[cell] == unknown);
  }

  /// A cell that lacks a neighbour is left to be judged by the others.
  bool is_between_neighbors(Index cell) const {
    typename Medium<K, N, Profile>::Scratch scratch;
    const Profile* own = medium_.try_cell(cell, scratch);
    Atlas<K, N> atlas(mesh_, 1);
    atlas.set_origin(Spot<K>(mesh_.cells[cell].corners[0]));
    Tuple<Vector<K>, K + 1> offsets;
    Tuple<Profile, K + 1> others;
    int count = 0;
    for_each_neighbor(medium_, atlas, atlas.chart(cell),
                      [&](const Profile& other, const Vector<K>& offset) {
                        others[count] = other;
                        offsets[count++] = offset;
                      });
    if (own == nullptr || count <= K)
      return true;

    // The shares under which the offsets cancel. Nothing is divided by the volume that they span.
    Numbers<K + 1> shares;
    double total = 0;
    for (int i = 0; i <= K; ++i) {
      Matrix<K> rest;
      for (int j = 0; j < K; ++j)
        rest.col(j) = offsets[j + (j >= i)];
      shares[i] = (i % 2 == 0 ? 1 : -1) * rest.determinant();
      total += std::abs(shares[i]);
    }
    Profile expected = *own;
    auto& [matrix, vector] = expected;
    const auto& [own_matrix, own_vector] = *own;
    const double scale = total > 0 ? 1 / total : 0;
    for (int i = 0; i <= K; ++i) {
      const auto& [other_matrix, other_vector] = others[i];
      matrix += scale * shares[i] * (other_matrix - own_matrix);
      vector += scale * shares[i] * (other_vector - own_vector);
    }
    return own->squared_gap(expected) <= tolerance::squared(threshold::least_noise);
  }

  const Medium<K, N, Profile>& medium_;
  const Complex<K, N>& mesh_;
  std::vector<Verdict> verdicts_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
