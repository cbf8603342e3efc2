// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_MEDIUM_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_MEDIUM_H

#include <CGAL/Ordered_upwind/internal/geometry/Atlas.h>
#include <CGAL/Ordered_upwind/internal/geometry/frames.h>
#include <CGAL/Ordered_upwind/internal/medium/weight_concept.h>
#include <CGAL/Ordered_upwind/internal/profiles/profile_operations.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <cmath>
#include <functional>
#include <memory>
#include <optional>
#include <utility>

namespace CGAL::Ordered_upwind::internal {

/// The weight, as the march sees it: a profile at each point of each chart. It hides the weight's
/// type, so that the march is compiled once for each kind of profile.
template <int K, int N, class Profile>
class Medium {
public:
  using Scratch = std::optional<Profile>;

  template <class Weight>
  Medium(Weight weight, const Complex<K, N>& mesh) : variation_(variation_of(weight)) {
    const bool ignores_frame = K == N || is_isotropic(weight);
    // Profiles may point into the weight, so it gets a fixed address.
    profile_ = [held = std::make_shared<const Weight>(std::move(weight))](
                   const Place<N>& place, const Matrix<N, K>& frame) {
      return held->profile(place, frame);
    };
    has_creases_ = !ignores_frame;
    if (variation_ == Variation::none && ignores_frame) {
      const Atlas<K, N> atlas(mesh, 1);
      const Chart<K, N> chart = atlas.chart(0);
      uniform_ = profile_(atlas.place(chart, at_centre<K + 1>()), chart.frame);
    }
  }

  /// The same profile in every chart.
  bool is_uniform() const { return uniform_.has_value(); }
  const Profile& uniform() const { return *uniform_; }
  bool varies_in_cells() const { return (variation_ | Variation::continuous) == variation_; }
  bool has_materials() const { return (variation_ | Variation::by_cell) == variation_; }
  /// Whether travel along a face may cost less in one of its cells than in another.
  bool has_sides() const { return has_materials() || has_creases_; }

  /// Null in an obstacle.
  const Profile* at(const Atlas<K, N>& atlas, const Chart<K, N>& chart,
                    const Numbers<K + 1>& coordinates, Scratch& scratch) const {
    if (uniform_)
      return &*uniform_;
    scratch = profile_(atlas.place(chart, coordinates), chart.frame);
    return scratch ? &*scratch : nullptr;
  }

  /// F(step) at one point; infinite in an obstacle.
  double cost(const Atlas<K, N>& atlas, const Chart<K, N>& chart, const Numbers<K + 1>& coordinates,
              const Vector<K>& step) const {
    if (uniform_)
      return (*uniform_)(step);
    const Scratch profile = profile_(atlas.place(chart, coordinates), chart.frame);
    return profile ? (*profile)(step) : infinity;
  }

  /// The cost of a straight leg in one cell, to a relative `accuracy`, by Gauss's two-point rule
  /// on halves of halves. It never samples the ends, where another material may begin.
  double integral(const Atlas<K, N>& atlas, const Chart<K, N>& chart, const Numbers<K + 1>& from,
                  const Numbers<K + 1>& to, double accuracy) const {
    const Vector<K> step = combine(chart.points, to) - combine(chart.points, from);
    const double middle = cost(atlas, chart, blend(from, to, 0.5), step);
    if (!varies_in_cells() || middle == infinity)
      return middle;
    // An obstacle that does not follow the cells is judged at the middle, as the march judged it.
    const auto rate = [&](double share) {
      const double here = cost(atlas, chart, blend(from, to, share), step);
      return here < infinity ? here : middle;
    };
    const auto gauss = [&](double start, double width) {
      constexpr double node = 0.21132486540518713;
      return width / 2 * (rate(start + node * width) + rate(start + (1 - node) * width));
    };
    const double whole = gauss(0, 1);
    int budget = threshold::splits_per_leg;
    const auto refine = [&](const auto& self, double start, double width, double known) -> double {
      const double half = width / 2, first = gauss(start, half), last = gauss(start + half, half);
      if (!(std::abs(first + last - known) > accuracy * whole) || width < tolerance::position ||
          --budget < 0)
        return first + last;
      const double sum = self(self, start, half, first);
      return sum + self(self, start + half, half, last);
    };
    return refine(refine, 0, 1, whole);
  }

  /// The gradient of F(x, step) in x, from within one cell, so that no jump between cells enters.
  /// \param known F at `coordinates`
  /// \returns nothing where the mesh does not resolve the weight
  std::optional<Vector<K>> spatial_gradient(const Atlas<K, N>& atlas, const Chart<K, N>& chart,
                                            const Numbers<K + 1>& coordinates,
                                            const Vector<K>& step, double known) const {
    constexpr double share = tolerance::space_difference;
    const int skipped = nearest_corner(coordinates);
    const Vector<K> here = combine(chart.points, coordinates);
    Matrix<K> probes;
    Vector<K> changes;
    for (int i = 0; i < K; ++i) {
      const int corner = i + (i >= skipped);
      probes.row(i) = chart.points[corner] - here;
      const Numbers<K + 1> there = blend(coordinates, at_corner<K + 1>(corner), share);
      changes[i] = (cost(atlas, chart, there, step) - known) * (1 / share);
    }
    const Vector<K> gradient = probes.inverse() * changes;
    if (changes.cwiseAbs().maxCoeff() < threshold::unresolved_change * known &&
        gradient.allFinite())
      return gradient;
    return std::nullopt;
  }

  /// Whether the weight differs much between the cells around the origin. Two directions with no
  /// simple slope stand for all.
  bool has_jump_at_origin(const Atlas<K, N>& atlas) const {
    Eigen::Array2d low = Eigen::Array2d::Constant(infinity), high = -low;
    Tuple<Vector<N>, 2> probes;
    for (int i = 0; i < N; ++i) {
      probes[0][i] = 0.83 - 0.31 * i;
      probes[1][i] = i % 2 == 0 ? -0.47 - 0.1 * i : 0.79;
    }
    Scratch scratch;
    atlas.mesh().for_each_cell_at(atlas.origin(), [&](Index cell) {
      const Chart<K, N> chart = atlas.chart(cell);
      const Profile* profile =
          at(atlas, chart, blend(atlas.origin().in(chart.vertices), at_centre<K + 1>(), 0.01),
             scratch);
      for (int i = 0; i < 2; ++i) {
        Vector<K> probe = in_frame(chart.frame, probes[i]);
        if constexpr (K < N)
          probe.normalize();
        const double rate = profile ? (*profile)(probe) : infinity;
        low[i] = std::min(low[i], rate);
        high[i] = std::max(high[i], rate);
      }
    });
    // On a rough surface a slope or an axis changes at every edge, and only more than that counts.
    return !(high < (K < N && is_smooth<Profile> ? 1.4 : 1.1) * low).all();
  }

private:
  std::function<Scratch(const Place<N>&, const Matrix<N, K>&)> profile_;
  std::optional<Profile> uniform_;
  Variation variation_;
  bool has_creases_ = false;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
