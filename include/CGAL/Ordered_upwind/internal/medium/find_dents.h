// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_FIND_DENTS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_FIND_DENTS_H

#include <CGAL/Ordered_upwind/internal/medium/Medium.h>
#include <CGAL/Ordered_upwind/internal/profiles/Direction_lattice.h>
#include <CGAL/Ordered_upwind/internal/support/look_ahead.h>
#include <CGAL/Ordered_upwind/internal/support/text.h>

#include <algorithm>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// What a sample of the cells shows of profiles that break the paper's P5: two steps cost less than
/// their sum taken as one.
struct Found_dents {
  Dents kind = Dents::none;
  std::optional<std::string> warning;
};

/// A bad weight is an error at a few places. At the others it is one only if a march comes there.
template <int K, int N, class Profile>
Found_dents find_dents(const Medium<K, N, Profile>& medium) {
  const Direction_lattice<K>& lattice = Direction_lattice<K>::get();
  Found_dents found;
  const auto look_at = [&](std::size_t i, std::size_t places) {
    const auto cell = static_cast<Index>((2 * i + 1) * medium.mesh().cells.size() / (2 * places));
    typename Medium<K, N, Profile>::Scratch scratch;
    const Profile* profile = medium.of_cell(cell, scratch);
    if (profile == nullptr)
      return;
    const std::vector<double> costs = lattice.costs([&](const Vector<K>& direction) {
      if constexpr (is_mendable<Profile>)
        return profile->still.straight(direction);
      else
        return (*profile)(direction);
    });
    if (!std::all_of(costs.begin(), costs.end(), is_possible))
      found.kind = Dents::cliffs;
    else if (const Index dent = found.warning ? none : lattice.dent(costs); dent != none)
      found = {std::max(found.kind, Dents::smooth),
               "the speed profile at " +
                   text(medium.mesh().point(
                       Spot<K>(medium.mesh().cells[cell].corners, at_centre<K + 1>()))) +
                   " is not convex in the direction " +
                   text(in_space(own_chart(medium.mesh(), cell).frame, lattice.directions[dent])) +
                   (is_mendable<Profile>
                        ? ": its convex hull is used, which assumes tacking at no cost"
                        : ": tacking is cheaper there, so values may be too high")};
  };

  const std::size_t cells = medium.is_uniform() ? 1 : medium.mesh().cells.size();
  const std::size_t few = std::min<std::size_t>(cells, K == 2 ? 96 : 24);
  for (std::size_t i = 0; i < few; ++i)
    look_at(i, few);
  const std::size_t many = cells / threshold::cells_per_dent_search<K>;
  for (std::size_t i = 0; i < many && found.kind != Dents::cliffs; ++i)
    look_ahead([&] { look_at(i, many); });
  return found;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
