// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_CELL_PROFILES_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_CELL_PROFILES_H

#include <CGAL/Ordered_upwind/internal/geometry/Atlas.h>
#include <CGAL/Ordered_upwind/internal/medium/Medium.h>
#include <CGAL/Ordered_upwind/internal/profiles/Fitted_profile.h>
#include <CGAL/Ordered_upwind/internal/profiles/Profile_sampler.h>
#include <CGAL/Ordered_upwind/internal/profiles/Turned_polygon.h>
#include <CGAL/Ordered_upwind/internal/profiles/profile_operations.h>

#include <array>
#include <cstddef>
#include <deque>
#include <memory>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The profile at the centre of each rough cell, in a form that is quick to minimise over. One
/// march or path has its own, since polygons are kept only while the front is in their cells.
template <int K, int N, class Profile>
class Cell_profiles {
  static constexpr bool is_closed_form = has_facet_minimum<K, Profile>;

public:
  static constexpr bool is_sampled = !is_closed_form && K == 2;
  using Quick =
      std::conditional_t<is_closed_form, Profile,
                         std::conditional_t<K == 2, Turned_polygon, Fitted_profile<K, Profile>>>;

  double time = 0; ///< at which a weight that changes is taken

  Cell_profiles(const Medium<K, N, Profile>& medium, Fit fit)
      : medium_(medium), sampler_(fit),
        may_share_(fit == Fit::unbiased && !medium.shared.polygons.empty()) {}

  /// Null in an obstacle. It is valid until the next call.
  const Quick* of(Index cell) {
    if constexpr (is_closed_form) {
      return medium_.of_cell(cell, scratch_, time);
    } else if constexpr (K == 2) {
      turned_ = may_share_ ? medium_.shared.find(cell) : Turned_polygon();
      if (turned_.polygon == nullptr)
        turned_.polygon = polygon_of(cell);
      if (turned_.polygon == nullptr)
        turned_.polygon = sample(cell);
      return turned_.polygon == nullptr ? nullptr : &turned_;
    } else {
      fitted_.profile = medium_.of_cell(cell, scratch_, time);
      return fitted_.profile == nullptr ? nullptr : &fitted_;
    }
  }

  /// The cell will soon be asked for.
  void prefetch(Index cell) {
    if constexpr (!is_sampled)
      medium_.prefetch(cell);
    else if (may_share_)
      internal::prefetch(&medium_.shared.of_cell[cell]);
    else if (const Sampled_profile* known = polygon_of(cell))
      known->prefetch();
  }

  /// The cell will hardly be asked for again.
  void release([[maybe_unused]] Index cell) {
    if constexpr (is_sampled)
      if (Sampled_profile* known = std::exchange(polygon_of(cell), nullptr))
        spare_.push_back(known);
  }

private:
  /// Cells come in spatial order, so a short march or a path touches few pages.
  static constexpr std::size_t cells_per_page = 256;
  using Page = std::array<Sampled_profile*, cells_per_page>;

  /// Null if it has none.
  Sampled_profile*& polygon_of(Index cell) {
    const std::size_t number = cell / cells_per_page;
    if (number >= pages_.size())
      pages_.resize(number + 1);
    if (!pages_[number])
      pages_[number] = std::make_unique<Page>();
    return (*pages_[number])[cell % cells_per_page];
  }

  CGAL_ORDERED_UPWIND_OUT_OF_LINE const Sampled_profile* sample(Index cell) {
    const Profile* profile = medium_.unmended_at(cell, at_centre<K + 1>(), scratch_, time);
    if (profile == nullptr)
      return nullptr;
    if (spare_.empty())
      spare_.push_back(&polygons_.emplace_back());
    Sampled_profile* polygon = spare_.back();
    sampler_.sample(*profile, edges_of(cell), *polygon);
    spare_.pop_back();
    return polygon_of(cell) = polygon;
  }

  /// A flat cell has those of any triangle.
  Tuple<Vector<2>, 3> edges_of(Index cell) const {
    if (medium_.mesh().is_flat[cell])
      return {{Vector<2>(1, 0), Vector<2>(-1, 1), Vector<2>(0, -1)}};
    const auto corners = own_chart(medium_.mesh(), cell).points;
    return {{corners[1] - corners[0], corners[2] - corners[1], corners[0] - corners[2]}};
  }

  const Medium<K, N, Profile>& medium_;
  typename Medium<K, N, Profile>::Scratch scratch_;
  Fitted_profile<K, Profile> fitted_{};
  Turned_polygon turned_;
  Profile_sampler sampler_;
  bool may_share_; // a shared polygon may promise a little more speed than its cell has
  std::deque<Sampled_profile> polygons_;
  std::vector<Sampled_profile*> spare_;
  std::vector<std::unique_ptr<Page>> pages_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
