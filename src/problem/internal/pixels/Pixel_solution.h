#ifndef OUM_PROBLEM_INTERNAL_PIXELS_PIXEL_SOLUTION_H
#define OUM_PROBLEM_INTERNAL_PIXELS_PIXEL_SOLUTION_H

#include "problem/internal/Any_domain.h"
#include "problem/internal/pixels/On_demand.h"
#include "problem/internal/pixels/Pixel_values.h"

namespace oum::internal {

/// The result of a march over pixels. For what that cannot tell, the library marches too.
class Pixel_solution final : public Any_solution {
public:
  /// Marches. The parts of `set` are the sources of `values`.
  Pixel_solution(Pixel_values values, Domain domain, Bound_set set, const Stop& stop, Tally& tally,
                 On_demand<Any_solution> general);

  std::vector<std::string> warnings() const override { return {}; }
  std::size_t abandoned_searches() const override { return 0; }
  std::vector<bool> reached() const override;
  std::vector<double> values() const override;
  std::vector<Point> characteristics() const override;
  std::vector<int> labels() const override;
  Traced_paths paths(const std::vector<Site>& sites, const Path_options& options) const override;
  Level level(double value) const override;

  std::optional<Point> unresolved_place() const override { return {}; }
  Judged_solution estimate(const std::function<void()>& on_step) const override {
    return general_().estimate(on_step);
  }
  Judged_solution refine(const Tolerance& tolerance,
                         const std::function<void()>& on_step) const override {
    return general_().refine(tolerance, on_step);
  }

private:
  void march(const Stop& stop, Tally& tally);
  Obstruction obstruction_of(const Site& site) const;
  bool is_reached(double value) const { return value <= horizon_ && value < vectors::infinity; }

  /// `read(step)` for each vertex that is reached, and `unreached` for the others.
  /// \param needs_vectors Whether `read` looks at the step's vector.
  template <class T, class Read>
  std::vector<T> collect(T unreached, bool needs_vectors, const Read& read) const;

  Pixel_values values_;
  Domain domain_;
  Bound_set set_;
  On_demand<Any_solution> general_;
  double horizon_ = vectors::infinity; ///< no higher value is shown
  bool has_run_out_ = true;            ///< whether the march went as far as it could
};

} // namespace oum::internal

#endif
