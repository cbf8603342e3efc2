#ifndef OUM_COMMAND_MAKE_SOLVER_H
#define OUM_COMMAND_MAKE_SOLVER_H

#include "command/Cost.h"
#include "command/Field_maker.h"
#include "command/Options.h"

namespace oum {

/// Calls `use` with the library's weight for the cost in still water. `Cost` has refused the shapes
/// that do not fit this kind of mesh.
template <int K, int N, class Use>
auto with_still_weight(const Field_maker<K, N>& fields, const Cost& cost, Use use) {
  using Vector = OUM::Vector<N>;
  using Vector_field = OUM::Field<N, Vector>;
  const Expression& numbers = cost.numbers;
  const auto scalar = [&](std::size_t item) { return fields.scalar(numbers.item(item)); };
  const Vector_field x_axis = Vector::UnitX();
  const Vector_field axis = cost.axis ? fields.axis(*cost.axis) : x_axis;
  const Vector_field second_axis =
      cost.second_axis ? fields.axis(*cost.second_axis) : Vector_field(Vector::Zero());

  if constexpr (K == 2) {
    if (cost.shape == Cost::polygon) {
      std::vector<OUM::Vector_2> velocities;
      velocities.reserve(cost.velocities.size());
      for (const auto& [x, y] : cost.velocities)
        velocities.emplace_back(x, y);
      // A heading tells ahead from astern, so this axis keeps its sign.
      return use(OUM::Polygon_weight<N>(velocities, cost.axis ? fields.vector(*cost.axis) : x_axis,
                                        scalar(0)));
    }
  }
  if constexpr (K < N) {
    if (cost.shape == Cost::slope) {
      const double* rates = numbers(Probe());
      return use(OUM::Slope_weight(rates[0], rates[1], rates[2]));
    }
  }
  if constexpr (K == 3) {
    if (cost.shape == Cost::speeds && numbers.size() == 3)
      return use(OUM::Elliptic_weight<N>(scalar(0), scalar(1), scalar(2), axis, second_axis));
  }
  switch (cost.shape) {
  case Cost::speeds:
    return use(OUM::Elliptic_weight<N>(scalar(0), scalar(1), axis));
  case Cost::metric:
    return use(OUM::Metric_weight<N>(fields.matrix(numbers)));
  case Cost::box: {
    const auto half_widths = [last = numbers.size() - 1](const double* given) {
      return Field_maker<K, N>::narrow({given[0], given[1], given[last]});
    };
    return use(OUM::Box_weight<N>(fields.field(numbers, half_widths), axis, second_axis));
  }
  case Cost::weight:
    return use(OUM::Callable_weight<N>(
        [evaluate = fields.evaluator(numbers)](const OUM::Place<N>& place, const Vector& u) {
          return *evaluate(place, Field_maker<K, N>::widen(u));
        },
        variation_of(numbers)));
  default:
    return use(OUM::Isotropic_weight<N>(scalar(0)));
  }
}

template <int K, int N>
auto make_solver(const Field_maker<K, N>& fields, const Cost& cost, const Method& method) {
  using Solver = OUM::Solver<typename Field_maker<K, N>::Domain>;
  const auto with_scheme = [&](const auto& weight) {
    return method.is_classic ? Solver(fields.domain(), weight, OUM::Classic_scheme())
                             : Solver(fields.domain(), weight, OUM::Guided_scheme{method.order});
  };
  return with_still_weight(fields, cost, [&](const auto& still) {
    using Drifting = OUM::Drift_weight<N, std::decay_t<decltype(still)>>;
    return cost.drift ? with_scheme(Drifting(still, fields.vector(*cost.drift)))
                      : with_scheme(still);
  });
}

} // namespace oum

#endif
