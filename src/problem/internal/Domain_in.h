#ifndef OUM_PROBLEM_INTERNAL_DOMAIN_IN_H
#define OUM_PROBLEM_INTERNAL_DOMAIN_IN_H

#include "problem/internal/Solver_in.h"

namespace oum::internal {

template <int K, int N>
class Domain_in final : public Any_domain {
public:
  explicit Domain_in(const Mesh& mesh) : prepared_(mesh) {}

  Mesh_quality quality() const override {
    const OUM::Mesh_measures measures = OUM::mesh_measures(prepared_.domain());
    return {measures.h_min, measures.degeneracy, measures.components};
  }

  std::vector<Boundary_facet> boundary() const override { return prepared_.boundary(); }

  Nearest_point locate(const Site& site) const override { return prepared_.locate(site); }

  std::optional<Probe> probe_at(const Point& point) const override {
    const auto location = prepared_.domain().locate(prepared_.narrow(point));
    if (!location)
      return std::nullopt;
    Probe probe = probe_at_centre(prepared_.mesh().data(), location->cell);
    probe.point = point;
    std::copy(location->coordinates.begin(), location->coordinates.end(),
              probe.coordinates.begin());
    return probe;
  }

  std::shared_ptr<const Any_solver> solver(const Bound_cost& cost,
                                           const Method& method) const override {
    return std::make_shared<const Solver_in<K, N>>(prepared_, cost, method);
  }

private:
  Prepared_mesh<K, N> prepared_;
};

template <int K, int N>
std::shared_ptr<const Any_domain> make_domain(const Mesh& mesh) {
  return with_input_errors({}, [&] { return std::make_shared<const Domain_in<K, N>>(mesh); });
}

} // namespace oum::internal

#endif
