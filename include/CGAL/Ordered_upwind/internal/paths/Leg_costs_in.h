// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PATHS_LEG_COSTS_IN_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PATHS_LEG_COSTS_IN_H

#include <CGAL/Ordered_upwind/internal/front/March_state.h>
#include <CGAL/Ordered_upwind/internal/medium/Cell_profiles.h>
#include <CGAL/Ordered_upwind/internal/medium/Medium.h>
#include <CGAL/Ordered_upwind/internal/mesh/Node_mesh.h>
#include <CGAL/Ordered_upwind/internal/paths/Leg_costs.h>
#include <CGAL/Ordered_upwind/internal/profiles/profile_derivatives.h>

#include <algorithm>
#include <cstddef>
#include <type_traits>
#include <unordered_map>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The costs of legs under a medium. Each path has its own.
template <int K, int N, class Profile>
class Leg_costs_in final : public Leg_costs<K, N> {
  using Scratch = typename Medium<K, N, Profile>::Scratch;
  using Coordinates = Numbers<K + 1>;

public:
  Leg_costs_in(const Medium<K, N, Profile>& medium, const Node_mesh<K, N>& nodes,
               const March_state<K, N>& state)
      : Leg_costs<K, N>(medium.mesh(), state.set, state.sign,
                        {medium.varies_in_cells(), medium.has_sides(), is_ellipsoid<K, Profile>}),
        medium_(medium), nodes_(nodes), state_(state), atlas_(medium.mesh(), 1),
        hulls_(medium, Fit::inscribed) {}

  double cost(const Chart<K, N>& chart, const Coordinates& from, const Coordinates& to) override {
    set_clock(chart);
    double result = plain_cost(chart, from, to);
    if (!is_possible(result) && result < infinity)
      result = grazing_cost(chart, from, to);
    return this->toll > 0 ? result + this->toll * step(chart, from, to).norm() : result;
  }

  Leg_model<K> model(const Chart<K, N>& chart, const Coordinates& from, const Coordinates& to,
                     bool is_convex) override {
    set_clock(chart);
    Leg_model<K> sum;
    const Vector<K> v = step(chart, from, to);
    const auto add_sample = [&](double share, double weight) {
      const Coordinates at = blend(from, to, share);
      const bool is_open =
          v.squaredNorm() > 0 && with_profile(chart, at, [&](const auto& profile) {
            Quadratic<K> turn = profile_derivatives(profile, v, this->blur);
            if (!is_possible(turn.slope.cwiseAbs().sum()))
              sum.mixed(0, 0) = infinity;
            if (medium_.varies_in_cells())
              add(sum, change_at(chart, at, v, profile(v), turn.slope, is_convex), share, weight);
            if (this->toll > 0) {
              const auto length =
                  profile_derivatives(Ellipsoid_profile<K>{Matrix<K>::Identity()}, v, 0);
              turn.slope += this->toll * length.slope;
              turn.curvature += this->toll * length.curvature;
            }
            sum.from.slope -= weight * turn.slope;
            sum.to.slope += weight * turn.slope;
            sum.from.curvature += weight * turn.curvature;
            sum.to.curvature += weight * turn.curvature;
            sum.mixed -= weight * turn.curvature;
          });
      if (!is_open)
        sum.mixed(0, 0) = infinity;
    };
    // Gauss's rule of three points, or of one.
    constexpr double node = 0.1127016653792583;
    constexpr Numbers<3> shares{{0.5, node, 1 - node}}, weights{{4.0 / 9, 5.0 / 18, 5.0 / 18}};
    const bool is_fine = medium_.varies_in_cells() && this->accuracy.has_value();
    for (int i = 0; i < (is_fine ? 3 : 1); ++i)
      add_sample(shares[i], is_fine ? weights[i] : 1);
    return sum;
  }

  std::pair<Numbers<K>, double> update(const Chart<K, N>& chart, const Coordinates& at,
                                       const Tuple<Vector<K>, K>& steps,
                                       const Numbers<K>& values) override {
    set_clock(chart);
    std::pair<Numbers<K>, double> result{at_corner<K>(0), infinity};
    with_profile(chart, blend(at, at_centre<K + 1>(), tolerance::inside), [&](const auto& profile) {
      const auto tolled = [&](const Vector<K>& v) { return profile(v) + this->toll * v.norm(); };
      result.first = this->toll > 0 ? facet_minimum(tolled, steps, values)
                                    : facet_minimum(profile, steps, values);
      result.second =
          combine(values, result.first) + or_infinity(tolled(combine(steps, result.first)));
    });
    return result;
  }

  Tacks<K> tacks(const Chart<K, N>& chart, const Coordinates& at, const Vector<K>& v) override {
    set_clock(chart);
    Scratch scratch;
    const Profile* profile = medium_.at(atlas_, chart, at, scratch);
    return profile ? tacks_of<K>(*profile, v) : Tacks<K>();
  }

  void estimate(const Chart<K, N>& chart, const std::vector<Coordinates>& points, Index from,
                const std::vector<Index>& ends, std::vector<double>& costs) override {
    costs.resize(std::max(costs.size(), ends.size()));
    const auto fill = [&](const auto& cost_to) {
      for (std::size_t i = 0; i < ends.size(); ++i)
        costs[i] = cost_to(points[ends[i]]);
    };
    if (medium_.varies_in_cells())
      return fill([&](const Coordinates& to) { return cost(chart, points[from], to); });
    const auto* profile = hulls_.of(chart.cell);
    const Vector<K> start = combine(chart.points, points[from]);
    fill([&](const Coordinates& to) {
      return profile ? or_infinity((*profile)(Vector<K>(combine(chart.points, to) - start)))
                     : infinity;
    });
  }

private:
  /// How F(x, v) changes with x.
  struct Change {
    Quadratic<K> value;
    Matrix<K> slope = Matrix<K>::Zero(); ///< of the gradient in v, with a column for each x
  };

  static Vector<K> step(const Chart<K, N>& chart, const Coordinates& from, const Coordinates& to) {
    Vector<K> sum = (to[1] - from[1]) * chart.points[1];
    for (int i = 2; i <= K; ++i)
      sum += (to[i] - from[i]) * chart.points[i];
    return sum;
  }

  double plain_cost(const Chart<K, N>& chart, const Coordinates& from, const Coordinates& to) {
    std::size_t abandoned = 0;
    if (medium_.is_on_fringe(chart.cell)) {
      // Just inside the cell, since the obstacle may begin at its very edge.
      constexpr double share = tolerance::position;
      if (medium_.blocks(atlas_, chart, from, to))
        return infinity;
      return medium_.integral(atlas_, chart, blend(from, at_centre<K + 1>(), share),
                              blend(to, at_centre<K + 1>(), share), share, abandoned) /
             (1 - share);
    }
    if (medium_.varies_in_cells() && this->accuracy)
      return medium_.integral(atlas_, chart, from, to, *this->accuracy, abandoned);
    double result = infinity;
    with_profile(chart, blend(from, to, 0.5),
                 [&](const auto& profile) { result = profile(step(chart, from, to)); });
    return result;
  }

  /// A path may run along the edge of the possible directions. That edge turns within a cell, and
  /// the ends of a leg are rounded. So it is enough that the leg is all but possible somewhere.
  double grazing_cost(const Chart<K, N>& chart, const Coordinates& from, const Coordinates& to) {
    const Vector<K> v = step(chart, from, to);
    const double slack = tolerance::inside * chart.size();
    double result = infinity;
    if (v.norm() < slack) {
      // It has no direction to speak of. It pays for all the slack, so that it does not stay.
      with_profile(chart, from, [&](const auto& profile) {
        const std::vector<double> weights = Direction_lattice<K>::get().costs(profile);
        const double least = *std::min_element(weights.begin(), weights.end());
        result = is_possible(least) ? slack * least : 0;
      });
      return result;
    }
    for (const double share : {0.5, 0.0, 1.0})
      if (result == infinity)
        with_profile(chart, blend(from, to, share), [&](const auto& profile) {
          const Vector<K> outward = profile_gradient(profile, v).stableNormalized();
          result = or_infinity(is_possible(profile(v)) ? profile(v)
                                                       : profile(Vector<K>(v - slack * outward)));
        });
    return result;
  }

  /// A weight that changes in time is read at the values of the march, interpolated in the cell.
  ///
  /// A long step may cross a cell that has no accepted vertex. That cell borrows the clock that is
  /// set when it is first asked for, which is that of the leg before. It keeps that clock, so that
  /// the cost of a leg does not depend on which leg was priced last.
  void set_clock(const Chart<K, N>& chart) {
    if (!medium_.varies_in_time() || std::exchange(timed_cell_, chart.cell) == chart.cell)
      return;
    const auto known = std::find_if(chart.vertices.begin(), chart.vertices.end(),
                                    [&](Index vertex) { return state_.is_accepted(vertex); });
    if (known == chart.vertices.end()) {
      atlas_.clock = borrowed_clocks_.try_emplace(chart.cell, atlas_.clock).first->second;
      return;
    }
    const auto& points = medium_.mesh().points;
    const Clock<N> tangent{state_[*known].value, points[*known],
                           state_.sign * state_[*known].gradient, state_.set.least_value};
    const auto time_at = [&](Index vertex) {
      return state_.is_accepted(vertex) ? state_[vertex].value : tangent.at(points[vertex]);
    };
    Vector<K> rises;
    for (int i = 0; i < K; ++i)
      rises[i] = time_at(chart.vertices[i + 1]) - time_at(chart.vertices[0]);
    const Vector<K> slope = edge_matrix(chart.points).transpose().inverse() * rises;
    atlas_.clock = tangent;
    if (slope.allFinite())
      atlas_.clock.gradient = state_.sign * (chart.frame * slope);
  }

  /// Calls `use(profile)`. In a rough cell the march took a profile's dent for its hull, which
  /// tacking attains, and so does this.
  /// \returns false in an obstacle
  template <class Use>
  bool with_profile(const Chart<K, N>& chart, const Coordinates& at, const Use& use) {
    Scratch scratch;
    const Profile* profile = medium_.varies_in_cells() ? medium_.at(atlas_, chart, at, scratch)
                                                       : medium_.of_cell(chart.cell, scratch);
    if (profile == nullptr)
      return false;
    if constexpr (Cell_profiles<K, N, Profile>::is_sampled) {
      const bool has_hull = nodes_.is_rough(chart.cell) && !medium_.varies_in_cells();
      const Turned_polygon* hull = has_hull ? hulls_.of(chart.cell) : nullptr;
      use([&](const Vector<K>& v) {
        return std::min((*profile)(v), hull ? (*hull)(v) : infinity);
      });
    } else {
      use(*profile);
    }
    return true;
  }

  /// It is zero where the mesh does not resolve the weight.
  /// \param known, slope F and its gradient in v, at `at`
  Change change_at(const Chart<K, N>& chart, const Coordinates& at, const Vector<K>& v,
                   double known, const Vector<K>& slope, bool is_convex) {
    constexpr double share = tolerance::space_difference;
    const int skipped = nearest_corner(at);
    const auto toward = [&](const Coordinates& start, int i) {
      Coordinates there = start;
      there[skipped] -= share;
      there[i + (i >= skipped)] += share;
      return there;
    };
    Matrix<K> probes, turns = Matrix<K>::Zero();
    Vector<K> once = Vector<K>::Constant(infinity);
    for (int i = 0; i < K; ++i) {
      probes.col(i) = share * (chart.points[i + (i >= skipped)] - chart.points[skipped]);
      with_profile(chart, toward(at, i), [&](const auto& profile) {
        once[i] = profile(v) - known;
        turns.col(i) = profile_derivatives(profile, v, this->blur).slope - slope;
      });
    }
    const Matrix<K> inverse = probes.inverse();
    const Quadratic<K> fit = one_sided_fit<K>(K, once, [&](int i, int j) {
      return medium_.cost(atlas_, chart, toward(toward(at, i), j), v) - known;
    });
    Change change{fit.pulled_back(inverse), turns * inverse};
    // A smooth weight has second differences far below its first, and a jump does not.
    if (!(change.value.is_finite() && fit.curvature.cwiseAbs().maxCoeff() < share * known))
      return {};
    if (is_convex) {
      change.value.curvature.setZero();
      change.slope.setZero();
    }
    return change;
  }

  /// Adds the change at the point a `share` of the way along the leg.
  static void add(Leg_model<K>& sum, const Change& change, double share, double weight) {
    const double early = 1 - share, late = share;
    const Matrix<K> curvature = weight * change.value.curvature, slope = weight * change.slope;
    sum.from.slope += weight * early * change.value.slope;
    sum.to.slope += weight * late * change.value.slope;
    sum.from.curvature += early * (early * curvature - slope - slope.transpose());
    sum.to.curvature += late * (late * curvature + slope + slope.transpose());
    sum.mixed += early * late * curvature - late * slope + early * slope.transpose();
  }

  const Medium<K, N, Profile>& medium_;
  const Node_mesh<K, N>& nodes_;
  const March_state<K, N>& state_;
  Atlas<K, N> atlas_;
  Index timed_cell_ = none;
  std::unordered_map<Index, Clock<N>> borrowed_clocks_; // by cell
  Cell_profiles<K, N, Profile> hulls_; // used only if the weight is constant in each cell
};

} // namespace CGAL::Ordered_upwind::internal

#endif
