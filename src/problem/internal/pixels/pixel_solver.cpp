#include "problem/internal/pixels/pixel_solver.h"

#include "problem/internal/pixels/Pixel_solution.h"
#include "problem/internal/pixels/pixel_sources.h"

namespace oum::internal {
namespace {

class Pixel_solver final : public Any_solver {
public:
  Pixel_solver(Pixel_costs costs, Domain domain, On_demand<Any_solver> general)
      : costs_(std::make_shared<const Pixel_costs>(std::move(costs))), domain_(std::move(domain)),
        general_(std::move(general)) {}

  std::vector<bool> obstacles() const override {
    std::vector<bool> is_closed(2 * costs_->number_of_pixels());
    for (std::size_t cell = 0; cell < is_closed.size(); ++cell)
      is_closed[cell] = !costs_->is_open(costs_->slot_of(cell / 2));
    return is_closed;
  }

  bool is_blocked(const Site& site) const override {
    return costs_->open_at(costs_->offset_of(site.point)).empty();
  }

  std::vector<bool> blocked_cells() const override { return obstacles(); }

  Diagnosis diagnose(const Bound_set& set) const override { return general_().diagnose(set); }

  Cost_table table(const std::vector<Site>& starts, const std::vector<Site>& ends,
                   const Table_options& options, Tally& tally) const override {
    return general_().table(starts, ends, options, tally);
  }

  std::shared_ptr<const Any_solution> solve(const Bound_set& set, const Stop& stop,
                                            Tally& tally) const override {
    std::vector<Pixel_source> sources = pixel_sources(set, domain_.mesh().data(), *costs_);
    if (sources.empty())
      return general_().solve(set, stop, tally);
    const On_demand<Any_solution> general([solver = general_, set, stop] {
      Tally unwatched({}, 0);
      return solver().solve(set, stop, unwatched);
    });
    return std::make_shared<const Pixel_solution>(Pixel_values(costs_, std::move(sources)), domain_,
                                                  set, stop, tally, general);
  }

private:
  std::shared_ptr<const Pixel_costs> costs_;
  Domain domain_;
  On_demand<Any_solver> general_;
};

} // namespace

std::shared_ptr<const Any_solver> make_pixel_solver(const Domain& domain,
                                                    const std::shared_ptr<const Bound_cost>& cost,
                                                    const Method& method) {
  if (method.is_classic || method.order != Method().order)
    return nullptr;
  std::optional<Pixel_costs> costs = Pixel_costs::of(domain.mesh(), *cost);
  // Under one weight the library is exact, and quick.
  if (!costs || costs->is_uniform())
    return nullptr;
  const On_demand<Any_solver> general(
      [domain, cost, method] { return domain.implementation().solver(*cost, method); });
  return std::make_shared<const Pixel_solver>(std::move(*costs), domain, general);
}

} // namespace oum::internal
