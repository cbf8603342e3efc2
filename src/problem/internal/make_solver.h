#ifndef OUM_PROBLEM_INTERNAL_MAKE_SOLVER_H
#define OUM_PROBLEM_INTERNAL_MAKE_SOLVER_H

#include "base/Input_error.h"
#include "problem/Solver.h"
#include "problem/internal/Bound_cost.h"
#include "problem/internal/Field_maker.h"
#include "problem/internal/Surface_weight.h"

namespace oum::internal {

/// Calls `use` with the library's weight for the cost in still water. `Bound_cost` has refused the
/// shapes that do not fit this kind of mesh.
template <int K, int N, class Use>
auto with_still_weight(const Field_maker<K, N>& fields, const Bound_cost& cost, Use use) {
  using Vector = OUM::Vector<N>;
  using Vector_field = OUM::Field<N, Vector>;
  const Bound_field& numbers = cost.numbers;
  const auto speed = [&](std::size_t item) { return fields.speed(numbers.item(item)); };
  const Vector_field x_axis = Vector::UnitX();
  const Vector_field axis = cost.axis ? fields.axis(*cost.axis) : x_axis;
  const Vector_field second_axis =
      cost.second_axis ? fields.axis(*cost.second_axis) : Vector_field(Vector::Zero());

  if constexpr (K == 2) {
    if (cost.shape == Bound_cost::polygon) {
      std::vector<OUM::Vector_2> velocities;
      velocities.reserve(cost.velocities.size());
      for (const auto& [x, y] : cost.velocities)
        velocities.emplace_back(x, y);
      // A heading tells ahead from astern, so this axis keeps its sign.
      return use(OUM::Polygon_weight<N>(velocities, cost.axis ? fields.vector(*cost.axis) : x_axis,
                                        speed(0)));
    }
    if (cost.shape == Bound_cost::polar) {
      constexpr double knot = 1852.0 / 3600;
      std::vector<OUM::Polar_entry> polar;
      polar.reserve(cost.polar_table.rows.size());
      for (const Polar_table::Row& row : cost.polar_table.rows)
        polar.push_back({row.angle, knot * row.wind, knot * row.speed});
      return use(OUM::Polar_weight<N>(polar, fields.vector(cost.wind.value()), speed(0)));
    }
  }
  if (cost.shape == Bound_cost::slope) {
    Bound_field::Scratch scratch;
    const double* rates = numbers(Probe(), scratch);
    const OUM::Slope_weight on_slopes(rates[0], rates[1], rates[2]);
    // A terrain that is level is planar, and there no way has an incline.
    if constexpr (K < N)
      return use(on_slopes);
    else
      return use(OUM::Isotropic_weight<N>(1.0));
  }
  if constexpr (K == 3) {
    if (cost.shape == Bound_cost::speeds && numbers.size() == 3)
      return use(OUM::Elliptic_weight<N>(speed(0), speed(1), speed(2), axis, second_axis));
  }
  switch (cost.shape) {
  case Bound_cost::speeds:
    return use(OUM::Elliptic_weight<N>(speed(0), speed(1), axis));
  case Bound_cost::metric:
    return use(OUM::Metric_weight<N>(fields.matrix(numbers)));
  case Bound_cost::box: {
    const auto half_widths = [last = numbers.size() - 1](const double* given) {
      return Embedding<N>().narrow({given[0], given[1], given[last]});
    };
    return use(OUM::Box_weight<N>(fields.field(numbers, half_widths), axis, second_axis));
  }
  case Bound_cost::weight:
    if (!numbers.dependence().on_direction)
      return use(OUM::Isotropic_weight<N>(fields.inverse(numbers)));
    return use(fields.directed(numbers));
  default:
    return use(OUM::Isotropic_weight<N>(speed(0)));
  }
}

template <int K, int N>
auto make_solver(const Prepared_mesh<K, N>& prepared, const Bound_cost& cost,
                 const Method& method) {
  using Made = OUM::Solver<typename Prepared_mesh<K, N>::Library_domain>;
  const Field_maker<K, N> fields(prepared, cost.departure.value_or(0));
  const auto with_scheme = [&](const auto& weight, auto may_be_classic) {
    if constexpr (decltype(may_be_classic)::value)
      if (method.is_classic)
        return Made(prepared.domain(), weight, OUM::Classic_scheme());
    return Made(prepared.domain(), weight, OUM::Guided_scheme{method.order});
  };
  const auto on_mesh = [&](const auto& weight, auto may_be_classic) {
    using Weight = std::decay_t<decltype(weight)>;
    if constexpr (K < N)
      return with_scheme(Surface_weight<Weight>(weight, prepared.mesh(),
                                                std::is_same_v<Weight, OUM::Isotropic_weight<N>>),
                         may_be_classic);
    else
      return with_scheme(weight, may_be_classic);
  };
  return with_still_weight(fields, cost, [&](const auto& still) {
    using Still = std::decay_t<decltype(still)>;
    if (!cost.drift)
      return on_mesh(still, std::true_type());
    const auto drift = fields.vector(*cost.drift);
    // The classic scheme refuses a drift where it is strong, allowed or not.
    if (cost.allows_strong_drift && !method.is_classic)
      return on_mesh(OUM::Strong_drift_weight<N, Still>(still, drift), std::false_type());
    return on_mesh(OUM::Drift_weight<N, Still>(still, drift), std::true_type());
  });
}

} // namespace oum::internal

#endif
