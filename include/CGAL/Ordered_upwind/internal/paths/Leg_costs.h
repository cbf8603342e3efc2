// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PATHS_LEG_COSTS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PATHS_LEG_COSTS_H

#include <CGAL/Ordered_upwind/internal/front/Set_pieces.h>
#include <CGAL/Ordered_upwind/internal/geometry/Atlas.h>
#include <CGAL/Ordered_upwind/internal/geometry/frames.h>
#include <CGAL/Ordered_upwind/internal/mesh/cell_shape.h>
#include <CGAL/Ordered_upwind/internal/paths/Polyline.h>
#include <CGAL/Ordered_upwind/internal/profiles/Tacks.h>
#include <CGAL/Ordered_upwind/internal/support/quadratic_fit.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The derivatives of the cost of a leg in the positions of its two ends, in its chart.
template <int K>
struct Leg_model {
  Quadratic<K> from, to;
  Matrix<K> mixed = Matrix<K>::Zero(); ///< with a row for each coordinate of `from`

  bool is_finite() const { return from.is_finite() && to.is_finite() && mixed.allFinite(); }
};

/// What straight legs cost. It hides the type of the profile, so that all that improves paths is
/// compiled once for each dimension.
template <int K, int N>
class Leg_costs {
public:
  /// What kind of function the cost of a leg is.
  struct Nature {
    bool varies_in_cells, has_sides; ///< as in `Medium`
    bool is_smooth;                  ///< the profile has no kinks, and has exact derivatives
  };

  const Complex<K, N>& mesh;
  const Set_pieces<K, N>& set;
  const Nature nature;

  /// The relative accuracy to which a leg is integrated. Without one it is weighed at its middle.
  std::optional<double> accuracy;
  /// The angle over which a profile that is not smooth is differenced.
  double blur = 0;
  /// It is added for each unit of length, so that the straightest of equal ways is the cheapest.
  double toll = 0;

  Leg_costs(const Complex<K, N>& complex, const Set_pieces<K, N>& pieces, double sign,
            const Nature& its_nature)
      : mesh(complex), set(pieces), nature(its_nature), sign_(sign) {}
  virtual ~Leg_costs() = default;

  /// Infinite if an obstacle is seen, or if the direction is impossible.
  virtual double cost(const Chart<K, N>& chart, const Numbers<K + 1>& from,
                      const Numbers<K + 1>& to) = 0;

  /// Not finite in an obstacle, nor for a leg of no length.
  /// \param is_convex whether to leave out the terms that may curve downwards
  virtual Leg_model<K> model(const Chart<K, N>& chart, const Numbers<K + 1>& from,
                             const Numbers<K + 1>& to, bool is_convex) = 0;

  /// The paper's update formula under the profile at one place: its minimiser, and its value.
  virtual std::pair<Numbers<K>, double> update(const Chart<K, N>& chart, const Numbers<K + 1>& at,
                                               const Tuple<Vector<K>, K>& steps,
                                               const Numbers<K>& values) = 0;

  /// How a step is made good at one place.
  virtual Tacks<K> tacks(const Chart<K, N>& chart, const Numbers<K + 1>& at,
                         const Vector<K>& step) = 0;

  /// Roughly, the costs from one of some points of a cell to some others of them.
  virtual void estimate(const Chart<K, N>& chart, const std::vector<Numbers<K + 1>>& points,
                        Index from, const std::vector<Index>& to, std::vector<double>& costs) = 0;

  double sign() const { return sign_; }

  /// A cell in its own frame and order of corners, mirrored as by `Atlas`.
  Chart<K, N> chart(Index cell) const {
    Chart<K, N> result{cell, mesh.cells[cell].corners, {}, frame_of(mesh, cell)};
    const Vector<N>& first = mesh.points[result.vertices[0]];
    result.points[0].setZero();
    for (int i = 1; i <= K; ++i)
      result.points[i] =
          in_frame<N, K>(result.frame, sign_ * (mesh.points[result.vertices[i]] - first));
    return result;
  }

  /// The joint at `from` whose leg goes to `to` through `cell`. A leg along a face goes through the
  /// cheapest cell there.
  Joint<K> leg(const Spot<K>& from, const Spot<K>& to, Index cell) {
    const auto& corners = mesh.cells[cell].corners;
    const Numbers<K + 1> start = from.in(corners), end = to.in(corners);
    Joint<K> best{from, cell, cost(chart(cell), start, end)};
    if (nature.has_sides && (support(start) | support(end)) != first_bits(K + 1))
      mesh.for_each_cell_at(Spot<K>(corners, blend(start, end, 0.5)), [&](Index other) {
        if (other == cell)
          return;
        const Chart<K, N> side = chart(other);
        if (const double there = cost(side, from.in(side.vertices), to.in(side.vertices));
            there < (1 - tolerance::chain) * best.cost)
          best = {from, other, there};
      });
    return best;
  }

  /// Works out the costs of all legs again.
  void reprice(Polyline<K>& line) {
    for (std::size_t i = 0; i < line.last(); ++i)
      line.joints[i] = leg(line.joints[i].spot, line.joints[i + 1].spot, line.joints[i].cell);
  }

  double exit_cost(Index part, const Chart<K, N>& chart, const Numbers<K + 1>& at) const {
    return set.exit_cost(part, Atlas<K, N>(mesh, 1).place(chart, at));
  }

  /// The last joint of a polyline that lands in `cell`.
  Joint<K> last_joint(const Landing<K>& landing, Index cell) const {
    const Chart<K, N> home = chart(cell);
    const Numbers<K + 1> at = landing.in(home.vertices);
    return {{home.vertices, at}, none, exit_cost(landing.part, home, at)};
  }

private:
  double sign_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
