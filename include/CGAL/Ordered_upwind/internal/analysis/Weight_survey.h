// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ANALYSIS_WEIGHT_SURVEY_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ANALYSIS_WEIGHT_SURVEY_H

#include <CGAL/Ordered_upwind/exceptions.h>
#include <CGAL/Ordered_upwind/internal/analysis/mesh_shape.h>
#include <CGAL/Ordered_upwind/internal/geometry/frames.h>
#include <CGAL/Ordered_upwind/internal/medium/sample_weight.h>
#include <CGAL/Ordered_upwind/internal/mesh/cell_shape.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <optional>
#include <random>
#include <utility>

namespace CGAL::Ordered_upwind::internal {

/// Samples a weight for its bounds (P2), for jumps (P3) and for dents in its profile (P5). The
/// samples are the same in every run.
template <int K, int N>
class Weight_survey {
public:
  /// g in a cell, at barycentric coordinates, in a unit direction.
  using Weight = std::function<double(Index, const Numbers<K + 1>&, const Vector<N>&)>;

  double g_min = infinity, g_max = 0; ///< outside the obstacles
  std::optional<Failure<N>> unbounded, jump, dent;

  Weight_survey(const Complex<K, N>& mesh, Weight weight)
      : mesh_(mesh), weight_(std::move(weight)) {
    const Index cells = mesh.number_of_cells(), stride = cells / sampled_cells + 1;
    const Index pairs = std::clamp<Index>(sampled_cells * stride / cells * 2, 4, 256);
    for (Index cell = 0; cell < cells; ++cell) {
      if (mesh.is_flat[cell])
        continue;
      // A material may fill a single cell, so no cell is skipped here.
      compare_with_neighbors(cell);
      if (cell % stride != 0)
        continue;
      sample_profile(cell, at_centre<K + 1>(), pairs);
      for (int i = 0; i <= K; ++i) {
        sample_profile(cell, at_corner<K + 1>(i), pairs);
        bisect(cell, at_centre<K + 1>(), at_corner<K + 1>(i));
      }
    }
    if (g_max > 0) {
      climb(lowest_, -1);
      climb(highest_, 1);
    }
  }

private:
  static constexpr Index sampled_cells = 10'000;
  static constexpr double least_jump = 1e-6; // relative

  struct Sample {
    Index cell = 0;
    Numbers<K + 1> coordinates{};
    Vector<N> direction = Vector<N>::Zero();
  };

  void report(std::optional<Failure<N>>& failure, const Sample& sample, const std::string& reason) {
    if (!failure)
      failure = {mesh_.point({mesh_.cells[sample.cell].corners, sample.coordinates}), reason};
  }

  /// Every sample counts towards the bounds. Infinite where the weight is not valid.
  double g(const Sample& sample) {
    double value = infinity;
    try {
      value = weight_(sample.cell, sample.coordinates, sample.direction);
    } catch (const Weight_error& error) {
      report(unbounded, sample, error.what());
    }
    if (!std::isfinite(value)) {
      if (!unbounded)
        report(unbounded, sample, "the speed is 0");
      return infinity;
    }
    if (value < g_min)
      g_min = value, lowest_ = sample;
    if (value > g_max)
      g_max = value, highest_ = sample;
    return value;
  }

  double uniform() { return (static_cast<double>(random_()) + 0.5) * 0x1p-32; }

  Vector<N> random_direction(Index cell) {
    Vector<K> direction;
    for (int i = 0; i < K; ++i)
      direction[i] = 2 * uniform() - 1;
    return (frame_of(mesh_, cell) * direction).normalized();
  }

  static bool differ(double a, double b) {
    return a != b && !(std::abs(a - b) <= least_jump * std::min(a, b));
  }

  void report_jump(const Sample& sample, double a, double b) {
    report(jump, sample,
           "the weight jumps from " + text(a) + " to " + text(b) + " in the direction " +
               text(sample.direction));
  }

  void compare_with_neighbors(Index cell) {
    const auto& [corners, neighbors] = mesh_.cells[cell];
    g({cell, at_centre<K + 1>(), random_direction(cell)});
    for (int i = 0; i <= K && !jump; ++i) {
      const Index other = neighbors[i];
      // Each pair of cells is compared once. What is no cell has a number above them all.
      if (other > cell || mesh_.is_flat[other])
        continue;
      // On a surface, only the direction of the shared edge lies in both faces.
      const Sample here{cell, at_centre<K + 1>(first_bits(K + 1) & ~bit(i)),
                        K == N ? random_direction(cell)
                               : orthogonal_edges(mesh_, cell, i).col(0).normalized()};
      const Spot<K> spot(corners, here.coordinates);
      const double a = g(here), b = g({other, spot.in(mesh_.cells[other].corners), here.direction});
      if (differ(a, b))
        report_jump(here, a, b);
    }
  }

  /// Follows the half over which g changes more. A Lipschitz weight's change dies away.
  void bisect(Index cell, const Numbers<K + 1>& from, const Numbers<K + 1>& to) {
    if (jump)
      return;
    const Vector<N> direction = random_direction(cell);
    std::array<Sample, 2> ends{{{cell, from, direction}, {cell, to, direction}}};
    std::array<double, 2> values{g(ends[0]), g(ends[1])};
    for (int halvings = 0; differ(values[0], values[1]); ++halvings) {
      if (halvings == 45)
        return report_jump(ends[0], values[0], values[1]);
      const Sample middle{cell, blend(ends[0].coordinates, ends[1].coordinates, 0.5), direction};
      const double value = g(middle);
      const std::size_t moved =
          std::abs(1 / value - 1 / values[0]) < std::abs(1 / value - 1 / values[1]) ? 0 : 1;
      ends[moved] = middle;
      values[moved] = value;
    }
  }

  /// The profile is convex if and only if no two legs u and v cost less than the straight u + v.
  void sample_profile(Index cell, const Numbers<K + 1>& coordinates, Index pairs) {
    for (Index pair = 0; pair < pairs; ++pair) {
      const Vector<N> u = random_direction(cell);
      const double spread = 0.99 * std::pow(0.03, uniform());
      const Vector<N> v = (u + spread * random_direction(cell)).normalized();
      const Sample straight{cell, coordinates, (u + v).normalized()};
      const double first = g({cell, coordinates, u}), second = g({cell, coordinates, v});
      const double direct = (u + v).norm() * g(straight);
      if (!dent && std::isfinite(direct) && direct > (first + second) * (1 + 1e-9))
        report(dent, straight,
               "in the direction " + text(straight.direction) + " a zigzag beats a straight line");
    }
  }

  /// Turns a sample towards a lower weight, or a higher one if `sense` is 1. The result is not
  /// needed, since `g()` notes the bounds.
  void climb(Sample start, double sense) {
    const Matrix<N, K> frame = frame_of(mesh_, start.cell);
    const auto profile = [&](const Vector<K>& u) {
      return g({start.cell, start.coordinates, in_space(frame, u)});
    };
    extreme_weight(profile, in_frame(frame, start.direction), sense);
  }

  const Complex<K, N>& mesh_;
  Weight weight_;
  std::mt19937 random_;
  Sample lowest_, highest_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
