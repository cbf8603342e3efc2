// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_SLOPE_CLASSES_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_SLOPE_CLASSES_H

#include <CGAL/Ordered_upwind/internal/medium/Medium.h>
#include <CGAL/Ordered_upwind/internal/mesh/cell_shape.h>
#include <CGAL/Ordered_upwind/internal/profiles/Profile_sampler.h>
#include <CGAL/Ordered_upwind/internal/support/look_ahead.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// If a weight depends only on how steeply travel climbs, as a walker's does, faces of one slope
/// have one profile, which is turned to the way that each of them rises. This sorts the faces into
/// classes of nearly equal profiles, and samples one polygon for each class.
template <class Profile>
class Slope_classes {
public:
  Shared_polygons result; ///< empty for any other weight

  explicit Slope_classes(const Medium<2, 3, Profile>& medium) : medium_(medium) {
    if (medium.is_by_direction() && !look_ahead([&] { return sort_faces(); }, false))
      result = {};
  }

private:
  struct Face {
    double climb; ///< the sine of its slope
    Index cell;
  };
  using Faces = typename std::vector<Face>::iterator;

  /// Steps of this angle spread over the circle evenly, and never repeat.
  static constexpr double golden_angle = 2.399963229728653;

  bool sort_faces() {
    if (!ignores_bearing())
      return false;
    std::vector<Face> faces(medium_.mesh().cells.size());
    result.of_cell.resize(faces.size());
    for (Index cell = 0; cell < faces.size(); ++cell) {
      const auto [climb, uphill] = rise_of(frame_of(medium_.mesh(), cell));
      faces[cell] = {climb, cell};
      result.of_cell[cell].axis = uphill.template cast<float>();
    }
    share(faces.begin(), faces.end());
    return true;
  }

  /// The climb, and the direction of it in the frame.
  static std::pair<double, Vector<2>> rise_of(const Matrix<3, 2>& frame) {
    const Vector<2> rise = frame.row(2);
    const double climb = rise.norm();
    return {std::min(climb, 1.0), climb > 0 ? Vector<2>(rise / climb) : Vector<2>::UnitX()};
  }

  /// That of a face whose first axis leads uphill. It throws if that is an obstacle.
  Profile climbing(double climb) const {
    Matrix<3, 2> frame;
    frame << std::sqrt(1 - climb * climb), 0, 0, 1, climb, 0;
    return medium_.in_plane(frame).value();
  }

  bool ignores_bearing() const {
    for (std::size_t i = 0, step = 0; i < threshold::bearing_probes; ++i) {
      const auto cell =
          static_cast<Index>(i * medium_.mesh().cells.size() / threshold::bearing_probes);
      const Matrix<3, 2> frame = frame_of(medium_.mesh(), cell);
      const auto [climb, uphill] = rise_of(frame);
      const Profile own = medium_.in_plane(frame).value(), shared = climbing(climb);
      const Turned_polygon turn{nullptr, uphill};
      for (int j = 0; j < threshold::headings_per_slope; ++j) {
        const Vector<2> way = heading(golden_angle * static_cast<double>(step++));
        if (!agree(own(way), shared(turn.into_polygon(way)), tolerance::inside))
          return false;
      }
    }
    return true;
  }

  /// Halves the range of slopes until the profiles at its ends are alike. A class of few faces is
  /// left out, and each of them gets a polygon of its own.
  void share(Faces first, Faces last) {
    if (last - first < threshold::faces_per_class)
      return;
    const auto [lowest, highest] = std::minmax_element(
        first, last, [](const Face& a, const Face& b) { return a.climb < b.climb; });
    const double low = lowest->climb, high = highest->climb, middle = (low + high) / 2;
    if (are_alike(low, middle) && are_alike(middle, high)) {
      for (auto face = first; face != last; ++face)
        result.of_cell[face->cell].polygon = static_cast<Index>(result.polygons.size());
      sampler_.sample(climbing(middle), {{Vector<2>(0, 2), Vector<2>(1, -1), Vector<2>(-1, -1)}},
                      result.polygons.emplace_back());
    } else if (low < middle) {
      const auto split =
          std::partition(first, last, [&](const Face& face) { return face.climb < middle; });
      share(first, split);
      share(split, last);
    }
  }

  /// Each is symmetric about its first axis, so half a turn shows all.
  bool are_alike(double climb, double other) const {
    const Profile a = climbing(climb), b = climbing(other);
    for (int j = 0; j <= threshold::headings_per_slope; ++j)
      if (const Vector<2> way = heading(std::acos(-1.0) * j / threshold::headings_per_slope);
          !agree(a(way), b(way), threshold::gap_within_class))
        return false;
    return true;
  }

  static Vector<2> heading(double angle) { return {std::cos(angle), std::sin(angle)}; }

  static bool agree(double a, double b, double share) {
    return is_possible(a) && std::abs(a - b) <= share * a;
  }

  const Medium<2, 3, Profile>& medium_;
  Profile_sampler sampler_{Fit::unbiased, threshold::shared_sampling_gap};
};

} // namespace CGAL::Ordered_upwind::internal

#endif
