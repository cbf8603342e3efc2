#ifndef CGAL_ORDERED_UPWIND_INTERNAL_STRIP_H
#define CGAL_ORDERED_UPWIND_INTERNAL_STRIP_H

#include <CGAL/Ordered_upwind/internal/Chart.h>
#include <CGAL/Ordered_upwind/internal/Medium.h>
#include <CGAL/Ordered_upwind/internal/Ray.h>

#include <cmath>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// The cells that one step crosses, and the weight along it.
template <int K, int N>
struct Strip {
  struct Leg {
    Chart<K, N> chart;
    Numbers<K + 1> from, to;

    Vector<K> start() const { return combine(chart.points, from); }
    Vector<K> end() const { return combine(chart.points, to); }
  };

  std::vector<Leg> legs;

  /// Walks anew. \returns false if the way is not free
  bool walk(const Atlas<K, N>& atlas, const Chart<K, N>& start, const Vector<K>& step,
            const Spot<K>& foot) {
    legs.clear();
    return travel(atlas, start, step, foot,
                  [&](const auto& chart, const auto& from, const auto& to) {
                    legs.push_back({chart, from, to});
                  });
  }

  /// The leg that holds the point a `share` of the way along `step`.
  const Leg& leg_at(const Vector<K>& step, double share) const {
    const double square = share * share * step.squaredNorm();
    auto leg = legs.begin();
    while (leg + 1 != legs.end() && leg->end().squaredNorm() < square)
      ++leg;
    return *leg;
  }

  const Leg& first_leg(const Vector<K>& step) const { return leg_at(step, 1e-6); }

  /// Adds the cost up cell by cell, so that no layer is jumped: by the midpoint rule where the
  /// weight is close to `expected`, and with more care elsewhere.
  /// \param expected the cost of all of `step`, at the weight of its middle; 0 to trust no leg
  template <class Profile>
  double cost(const Medium<K, N, Profile>& medium, const Atlas<K, N>& atlas, const Vector<K>& step,
              double expected) const {
    const double inverse = 1 / step.squaredNorm();
    double sum = 0;
    for (const Leg& leg : legs) {
      const Vector<K> part = leg.end() - leg.start();
      const double share = part.dot(step) * inverse;
      if (part.squaredNorm() * inverse < 1e-24)
        continue;
      const double midpoint = medium.cost(atlas, leg.chart, blend(leg.from, leg.to, 0.5), part);
      const bool is_plain = std::abs(midpoint - share * expected) < 0.3 * midpoint;
      sum += is_plain || !medium.varies_in_cells()
                 ? midpoint
                 : medium.integral(atlas, leg.chart, leg.from, leg.to, 1e-3);
    }
    return sum;
  }
};

/// The weight at the middle of a step, with its change in space to first order.
template <int K, int N, class Profile>
class Local_weight {
public:
  const Profile* profile = nullptr; ///< null in an obstacle
  /// Half the gradient in x of the step's cost: moving either end moves the middle half as far.
  /// Rays bend by it. A gradient that lacks it is wrong by O(h), and the scheme loses an order.
  Vector<K> pull = Vector<K>::Zero();
  bool is_rough = false; ///< the mesh does not resolve the weight here

  Local_weight(const Medium<K, N, Profile>& medium, const Atlas<K, N>& atlas,
               const Strip<K, N>& strip, const Vector<K>& step) {
    if (medium.is_uniform()) {
      profile = &medium.uniform();
      return;
    }
    const auto& leg = strip.leg_at(step, 0.5);
    double share = 0.5;
    if (strip.legs.size() > 1) {
      const double from = leg.start().dot(step), to = leg.end().dot(step);
      share = to > from ? std::clamp((step.squaredNorm() / 2 - from) / (to - from), 0.0, 1.0) : 0.5;
    }
    const Numbers<K + 1> middle = blend(leg.from, leg.to, share);
    profile = medium.at(atlas, leg.chart, middle, scratch_);
    if (profile == nullptr || !medium.varies_in_cells())
      return;
    const auto gradient = medium.spatial_gradient(atlas, leg.chart, middle, step, (*profile)(step));
    is_rough = !gradient;
    if (gradient)
      pull = 0.5 * *gradient;
  }

  Local_weight(const Local_weight&) = delete;
  Local_weight& operator=(const Local_weight&) = delete;

private:
  typename Medium<K, N, Profile>::Scratch scratch_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
