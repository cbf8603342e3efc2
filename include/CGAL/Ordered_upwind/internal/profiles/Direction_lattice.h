// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_DIRECTION_LATTICE_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_DIRECTION_LATTICE_H

#include <CGAL/Ordered_upwind/Vector.h>
#include <CGAL/Ordered_upwind/internal/profiles/impossible.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <algorithm>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The directions in which profiles are sampled: those of the lattice points on a cube's surface.
template <int K>
class Direction_lattice {
public:
  /// Three neighbours on a great circle. The middle one is the sum of shares of the others.
  struct Arc {
    Index first, middle, last;
    double first_share, last_share;
  };

  std::vector<Vector<K>> directions; ///< of unit length
  std::vector<Arc> arcs;

  static const Direction_lattice& get() {
    static const Direction_lattice lattice;
    return lattice;
  }

  template <class Profile>
  std::vector<double> costs(const Profile& profile) const {
    std::vector<double> result;
    result.reserve(directions.size());
    for (const Vector<K>& direction : directions)
      result.push_back(profile(direction));
    return result;
  }

  /// A direction that costs more than a mix of its neighbours, or `none`.
  Index dent(const std::vector<double>& costs) const {
    for (const Arc& arc : arcs)
      if (const double mixed =
              arc.first_share * costs[arc.first] + arc.last_share * costs[arc.last];
          is_possible(mixed) && mixed < (1 - threshold::least_dent) * costs[arc.middle])
        return arc.middle;
    return none;
  }

private:
  Direction_lattice() {
    constexpr int half = K == 2 ? 4 : K == 3 ? 2 : 1;
    std::vector<Vector<K>> points;
    for (Vector<K> point = Vector<K>::Constant(-half); point[K - 1] <= half;) {
      if (point.cwiseAbs().maxCoeff() == half) {
        points.push_back(point);
        directions.push_back(point.normalized());
      }
      for (int i = 0; ++point[i] > half && i < K - 1; ++i)
        point[i] = -half;
    }
    for (Index middle = 0; middle < points.size(); ++middle) {
      std::vector<Index> close;
      for (Index other = 0; other < points.size(); ++other)
        if ((points[other] - points[middle]).cwiseAbs().maxCoeff() == 1)
          close.push_back(other);
      for (const Index first : close)
        for (const Index last : close)
          if (first < last)
            try_arc(first, middle, last);
    }
  }

  void try_arc(Index first, Index middle, Index last) {
    Matrix<K, 2> ends;
    ends << directions[first], directions[last];
    const Vector_2 shares =
        (ends.transpose() * ends).inverse() * (ends.transpose() * directions[middle]);
    if (shares.minCoeff() > 0 && (ends * shares - directions[middle]).norm() < tolerance::position)
      arcs.push_back({first, middle, last, shares[0], shares[1]});
  }
};

} // namespace CGAL::Ordered_upwind::internal

#endif
