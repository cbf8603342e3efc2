// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_GRID_H
#define CGAL_ORDERED_UPWIND_GRID_H

#include <CGAL/Ordered_upwind/Vector.h>
#include <CGAL/Ordered_upwind/exceptions.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <string>

namespace CGAL::Ordered_upwind {

/// The pixels of a raster, or the voxels of a volume: equal boxes along the axes. It holds no
/// values. Pixels are numbered with the first axis running fastest, as an image is stored.
///
/// With `domains/Grid.h` it is a mesh for `make_domain()`. `grid_fields.h` samples its values on
/// any domain.
template <int N>
class Grid {
  static constexpr auto axes = static_cast<std::size_t>(N);

public:
  using Indices = std::array<std::size_t, axes>; ///< A count or a position along each axis.

  /// A pixel's part in an interpolated value.
  struct Share {
    std::size_t pixel = 0; ///< Its number.
    double weight = 1;     ///< From 0 to 1.
  };

  /// \param sizes The numbers of pixels along the axes.
  /// \param origin The outer corner of pixel 0.
  /// \param spacing The step from a pixel to the next along each axis. It may be negative, as it is
  /// along y in a raster whose rows run from the north.
  /// \throws Option_error if a size or a step is 0, or a number is not finite or too large.
  explicit Grid(const Indices& sizes, const Vector<N>& origin = Vector<N>::Zero(),
                const Vector<N>& spacing = Vector<N>::Ones())
      : sizes_(sizes), origin_(origin), spacing_(spacing) {
    double corners = 1;
    for (std::size_t k = 0; k < axes; ++k) {
      const std::string along = " along axis " + std::to_string(k);
      if (sizes[k] == 0)
        throw Option_error("the grid has no pixel" + along);
      if (!std::isfinite(origin.data()[k]) || !std::isnormal(spacing.data()[k]))
        throw Option_error("the grid needs a finite origin, and a finite spacing other than 0," +
                           along);
      corners *= static_cast<double>(sizes[k]) + 1;
    }
    if (corners > static_cast<double>(std::numeric_limits<std::ptrdiff_t>::max()))
      throw Option_error("the grid has more pixels than can be numbered");
  }

  const Indices& sizes() const { return sizes_; }       ///< As given.
  const Vector<N>& origin() const { return origin_; }   ///< As given.
  const Vector<N>& spacing() const { return spacing_; } ///< As given.

  /// The product of the sizes.
  std::size_t number_of_pixels() const {
    std::size_t count = 1;
    for (const std::size_t size : sizes_)
      count *= size;
    return count;
  }

  /// The centre of a pixel.
  /// \throws Option_error if the grid has no such pixel.
  Vector<N> centre(std::size_t pixel) const {
    if (pixel >= number_of_pixels())
      throw Option_error("the grid has no pixel number " + std::to_string(pixel));
    Vector<N> steps;
    for (std::size_t k = 0; k < axes; pixel /= sizes_[k++])
      steps.data()[k] = static_cast<double>(pixel % sizes_[k]) + 0.5;
    return origin_ + steps.cwiseProduct(spacing_);
  }

  /// The pixel that holds a point; nothing outside the grid, whose rim belongs to it. A point on
  /// the border of two pixels is given to the later one.
  std::optional<std::size_t> pixel(const Vector<N>& point) const {
    constexpr double rim = 1e-6; // of a pixel, for rounding
    const Vector<N> steps = (point - origin_).cwiseQuotient(spacing_);
    std::size_t number = 0;
    for (std::size_t k = axes; k-- > 0;) {
      const double step = steps.data()[k];
      if (!(step >= -rim && step <= static_cast<double>(sizes_[k]) + rim))
        return std::nullopt;
      number = number * sizes_[k] + static_cast<std::size_t>(clamped(step, k));
    }
    return number;
  }

  /// The weights that interpolate between the centres around a point, linearly along each axis.
  /// Their sum is 1. Beyond the outermost centres they are those of the nearest point within them.
  std::array<Share, std::size_t{1} << axes> shares(const Vector<N>& point) const {
    const Vector<N> steps = (point - origin_).cwiseQuotient(spacing_);
    std::array<Share, std::size_t{1} << axes> result;
    for (std::size_t k = axes; k-- > 0;) {
      const double step = clamped(steps.data()[k] - 0.5, k), beyond = step - std::floor(step);
      for (std::size_t i = 0; i < result.size(); ++i) {
        const bool is_later = (i >> k & 1U) != 0;
        result[i].pixel = result[i].pixel * sizes_[k] +
                          static_cast<std::size_t>(is_later ? std::ceil(step) : step);
        result[i].weight *= is_later ? beyond : 1 - beyond;
      }
    }
    return result;
  }

private:
  /// To the pixels along axis `k`. A NaN becomes 0.
  double clamped(double step, std::size_t k) const {
    return step > 0 ? std::min(step, static_cast<double>(sizes_[k] - 1)) : 0;
  }

  Indices sizes_;
  Vector<N> origin_, spacing_;
};

using Grid_2 = Grid<2>; ///< Of pixels.
using Grid_3 = Grid<3>; ///< Of voxels.

} // namespace CGAL::Ordered_upwind

#endif
