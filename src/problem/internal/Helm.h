#ifndef OUM_PROBLEM_INTERNAL_HELM_H
#define OUM_PROBLEM_INTERNAL_HELM_H

#include "problem/Path.h"
#include "problem/internal/Bound_cost.h"
#include "problem/internal/Field_maker.h"
#include "problem/internal/Surface_weight.h"

#include <CGAL/Ordered_upwind/steering.h>

namespace oum::internal {

/// Says what to steer along the paths of one cost.
template <int K, int N>
class Helm {
  using Prepared = Prepared_mesh<K, N>;
  using Vector = OUM::Vector<N>;

public:
  Helm(Prepared prepared, const Bound_cost& cost) : prepared_(std::move(prepared)) {
    if (cost.drift)
      drift_ = Field_maker<K, N>(prepared_, cost.departure.value_or(0)).vector(*cost.drift);
    if constexpr (K < N)
      if (prepared_.mesh().is_geographic())
        drift_ = {[given = drift_, mesh = prepared_.mesh()](const OUM::Place<N>& place) -> Vector {
                    const OUM::Place<N> seen = on_map(place, mesh);
                    return to_east_north_up(seen.point).transpose() * given(seen);
                  },
                  OUM::Variation::any};
  }

  /// \param path is `traced` in the client's terms
  void add_headings(const OUM::Path<typename Prepared::Library_domain>& traced, Path& path) const {
    const std::vector<Vector> velocities = OUM::steering(prepared_.domain(), traced, drift_);
    for (std::size_t i = 0; i < path.points.size(); ++i) {
      Vector velocity =
          velocities.empty() ? Vector::Zero() : velocities[std::min(i, velocities.size() - 1)];
      if constexpr (K < N)
        if (prepared_.mesh().is_geographic()) {
          velocity = to_east_north_up(Embedding<N>().narrow(path.points[i])) * velocity;
          velocity.z() *= prepared_.mesh().is_level_map() ? 0 : 1; // a chord is no slope
        }
      const Vector heading = velocity.normalized();
      path.headings.push_back(prepared_.mesh().is_geographic()
                                  ? Embedding<N>().point(heading)
                                  : prepared_.embedding().vector(heading));
      path.speeds.push_back(velocity.norm());
    }
  }

private:
  Prepared prepared_;
  OUM::Field<N, Vector> drift_ = Vector::Zero();
};

} // namespace oum::internal

#endif
