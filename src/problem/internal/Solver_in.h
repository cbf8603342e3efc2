#ifndef OUM_PROBLEM_INTERNAL_SOLVER_IN_H
#define OUM_PROBLEM_INTERNAL_SOLVER_IN_H

#include "problem/internal/Solution_in.h"
#include "problem/internal/Table_maker.h"
#include "problem/internal/make_solver.h"

#include <CGAL/Ordered_upwind/diagnostics.h>
#include <boost/range/iterator_range_core.hpp>

namespace oum::internal {

/// A visitor that counts a march in a tally, and stops it if that says so.
class Counting_visitor : public OUM::Default_visitor {
public:
  explicit Counting_visitor(Tally& tally) : tally_(tally) {}

  bool accept(std::size_t, double) {
    return ++accepted_ % interval != 0 || tally_.advance(interval);
  }

private:
  /// Well under a second of the slowest marches, and enough that the calls cost nothing.
  static constexpr std::size_t interval = 1024;

  Tally& tally_;
  std::size_t accepted_ = 0;
};

template <int K, int N>
class Solver_in final : public Any_solver {
  using Prepared = Prepared_mesh<K, N>;
  using Library_domain = typename Prepared::Library_domain;

public:
  Solver_in(Prepared prepared, const Bound_cost& cost, const Method& method)
      : prepared_(std::move(prepared)), cost_name_(cost.name),
        solver_(
            with_input_errors(cost_name_, [&] { return make_solver(prepared_, cost, method); })) {}

  std::vector<bool> obstacles() const override {
    const Library_domain& domain = prepared_.domain();
    std::vector<bool> is_obstacle = prepared_.mesh().data().is_obstacle;
    is_obstacle.resize(prepared_.mesh().data().number_of_cells());
    typename Library_domain::Coordinates centre;
    centre.fill(1.0 / (K + 1));
    for (std::size_t c = 0; c < domain.number_of_cells(); ++c) {
      try {
        if (const OUM::Vector<N> spoke = prepared_.spoke(c); !spoke.isZero(0))
          is_obstacle[domain.cell(c)] =
              std::isinf(solver_.weight({domain.cell(c), centre, c}, spoke));
      } catch (const OUM::Weight_error&) {
        continue; // a march throws if it comes here
      }
    }
    return is_obstacle;
  }

  Diagnosis diagnose(const Bound_set& set) const override {
    const OUM::Diagnosis<N> found = with_input_errors(cost_name_, [&] {
      return set.parts.empty() ? OUM::diagnose(solver_) : OUM::diagnose(solver_, goal_of(set));
    });
    Diagnosis diagnosis = {found.anisotropy, found.g_min, found.g_max, {}};
    for (std::size_t i = 0; i < found.assumptions.size(); ++i) {
      const OUM::Assumption<N>& assumption = found.assumptions[i];
      diagnosis.assumptions[i] = {assumption.holds, assumption.reason,
                                  prepared_.point_of(assumption.where)};
    }
    return diagnosis;
  }

  Cost_table table(const std::vector<Site>& starts, const std::vector<Site>& ends,
                   const Table_options& options, Tally& tally) const override {
    return with_input_errors(cost_name_, [&] {
      const Table_maker<K, N> maker(prepared_, solver_, starts, ends);
      return options.max_value ? maker.sparse(*options.max_value, tally)
                               : maker.whole(options.with_sensitivity, tally);
    });
  }

  std::shared_ptr<const Any_solution> solve(const Bound_set& set, const Stop& stop,
                                            Tally& tally) const override {
    OUM::Stop<Library_domain> limits;
    limits.max_value = stop.max_value.value_or(limits.max_value);
    limits.at_all = prepared_.sites_inside(stop.at_all);
    auto solution = with_input_errors(cost_name_, [&] {
      return tally.is_watched() ? solver_.solve(goal_of(set), limits, Counting_visitor(tally))
                                : solver_.solve(goal_of(set), limits);
    });
    tally.finish();
    return std::make_shared<const Solution_in<K, N>>(prepared_, cost_name_, std::move(solution));
  }

private:
  auto faces_of(const Set::Part& part) const {
    std::vector<boost::iterator_range<const std::uint32_t*>> faces;
    for (const std::size_t number : part.groups) {
      const Group& group = prepared_.mesh().data().groups[number];
      for (std::size_t i = 0; i < group.size(); ++i) {
        const std::uint32_t* const first = &group.simplices[i * (group.dimension + 1)];
        faces.emplace_back(first, first + group.dimension + 1);
      }
    }
    return faces;
  }

  OUM::Goal<OUM::Set<Library_domain>> goal_of(const Bound_set& bound) const {
    using Exit_cost = OUM::Field<N, double>;
    const Exit_cost common = Field_maker<K, N>(prepared_).scalar(bound.exit_cost);
    OUM::Set<Library_domain> set(prepared_.domain());
    for (const Set::Part& part : bound.parts) {
      const Exit_cost exit_cost = part.exit_cost ? Exit_cost(*part.exit_cost) : common;
      try {
        if (part.kind == Set::Part::boundary)
          set.add_boundary(exit_cost);
        else if (part.kind == Set::Part::region)
          set.add_region(part.vertices, exit_cost);
        else if (part.kind == Set::Part::group)
          set.add_faces(faces_of(part), exit_cost);
        else if (part.kind == Set::Part::polyline)
          set.add_polyline(prepared_.sites_inside(part.sites), exit_cost);
        else
          set.add_point(prepared_.site_of(part.sites.front()), exit_cost);
      } catch (const OUM::Set_error& error) {
        const bool is_closed = part.kind == Set::Part::boundary && prepared_.boundary().empty();
        throw Input_error(
            part.origin + ": " +
            (is_closed ? "the set is empty, as the surface is closed" : error.what()));
      }
    }
    return bound.sense == Sense::from ? OUM::from(std::move(set)) : OUM::to(std::move(set));
  }

  Prepared prepared_;
  Cost_name cost_name_;
  OUM::Solver<Library_domain> solver_;
};

} // namespace oum::internal

#endif
