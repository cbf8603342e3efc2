#ifndef OUM_PROBLEM_INTERNAL_SOLVER_IN_H
#define OUM_PROBLEM_INTERNAL_SOLVER_IN_H

#include "problem/internal/Solution_in.h"
#include "problem/internal/Table_maker.h"
#include "problem/internal/in_degrees.h"
#include "problem/internal/make_solver.h"

#include <CGAL/Ordered_upwind/diagnostics.h>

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
      : prepared_(std::move(prepared)), cost_name_(cost.name), helm_(prepared_, cost),
        solver_(
            with_input_errors(cost_name_, [&] { return make_solver(prepared_, cost, method); })) {}

  std::vector<bool> obstacles() const override { return closed_cells(false); }

  bool is_blocked(const Site& site) const override {
    const auto location = prepared_.domain().locate(prepared_.site_of(site));
    return location && is_closed(*location);
  }

  std::vector<bool> blocked_cells() const override { return closed_cells(true); }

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
      const Table_maker<K, N> maker(prepared_, solver_, starts, ends, options.entries);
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
      try {
        return tally.is_watched() ? solver_.solve(goal_of(set), limits, Counting_visitor(tally))
                                  : solver_.solve(goal_of(set), limits);
      } catch (const OUM::Set_error&) {
        refuse_blocked_points(set);
        throw;
      }
    });
    tally.finish();
    return std::make_shared<const Solution_in<K, N>>(prepared_, cost_name_, helm_,
                                                     std::move(solution));
  }

private:
  bool is_closed(const typename Library_domain::Location& location) const {
    try {
      return !prepared_.spoke(location.index).isZero(0) && solver_.is_in_obstacle(location);
    } catch (const OUM::Weight_error&) {
      return false; // a march throws if it comes here
    }
  }

  /// Those that are removed, or closed at their centre, or if asked beside a corner.
  std::vector<bool> closed_cells(bool with_corners) const {
    const Library_domain& domain = prepared_.domain();
    std::vector<bool> marks = prepared_.mesh().data().is_obstacle;
    marks.resize(prepared_.mesh().data().number_of_cells());
    for (std::size_t c = 0; c < domain.number_of_cells(); ++c) {
      typename Library_domain::Location location{domain.cell(c), {}, c};
      location.coordinates.fill(1.0 / (K + 1));
      bool is_marked = is_closed(location);
      for (std::size_t i = 0; with_corners && !is_marked && i <= K; ++i) {
        location.coordinates.fill(1e-7);
        location.coordinates[i] = 1 - K * 1e-7;
        is_marked = is_closed(location);
      }
      marks[location.cell] = is_marked;
    }
    return marks;
  }

  /// The library's own refusal knows neither the site's origin nor its degrees.
  void refuse_blocked_points(const Bound_set& set) const {
    for (const Set::Part& part : set.parts)
      if (part.kind == Set::Part::point && is_blocked(part.sites[0]))
        throw Input_error(part.sites[0].message(
            "the point " + prepared_.mesh().text_of(part.sites[0].point) +
            " is inside an obstacle, where the speed is 0; " + settings::snap + " moves it out"));
  }

  /// As the cells of the library's domain know them.
  template <class Iterator>
  std::vector<std::size_t> joined(Iterator first, Iterator last) const {
    std::vector<std::size_t> vertices(first, last);
    for (std::size_t& vertex : vertices)
      vertex = prepared_.mesh().joined(vertex);
    return vertices;
  }

  auto faces_of(const Set::Part& part) const {
    std::vector<std::vector<std::size_t>> faces;
    for (const std::size_t number : part.groups) {
      const Group& group = prepared_.mesh().data().groups[number];
      for (std::size_t i = 0; i < group.size(); ++i) {
        const std::uint32_t* const first = &group.simplices[i * (group.dimension + 1)];
        faces.push_back(joined(first, first + group.dimension + 1));
      }
    }
    return faces;
  }

  OUM::Goal<OUM::Set<Library_domain>> goal_of(const Bound_set& bound) const {
    using Exit_cost = OUM::Field<N, double>;
    Exit_cost common = Field_maker<K, N>(prepared_).scalar(bound.exit_cost);
    if constexpr (K < N)
      if (prepared_.mesh().is_geographic() && bound.exit_cost.dependence().on_point)
        common = {[given = common, mesh = prepared_.mesh()](const OUM::Place<N>& place) {
                    return given(on_map(place, mesh));
                  },
                  common.variation()};
    OUM::Set<Library_domain> set(prepared_.domain());
    for (const Set::Part& part : bound.parts) {
      const Exit_cost exit_cost = part.exit_cost ? Exit_cost(*part.exit_cost) : common;
      try {
        if (part.kind == Set::Part::boundary)
          set.add_boundary(exit_cost);
        else if (part.kind == Set::Part::region)
          set.add_region(joined(part.vertices.begin(), part.vertices.end()), exit_cost);
        else if (part.kind == Set::Part::group)
          set.add_faces(faces_of(part), exit_cost);
        else if (part.kind == Set::Part::polyline)
          set.add_polyline(prepared_.sites_inside(part.sites), exit_cost);
        else
          set.add_point(prepared_.site_of(part.sites.front()), exit_cost);
      } catch (const OUM::Set_error& error) {
        const bool is_closed = part.kind == Set::Part::boundary && prepared_.boundary().empty();
        throw Input_error(part.origin + ": " +
                          (is_closed ? "the set is empty, as the surface is closed"
                                     : in_degrees(error.what(), prepared_.mesh())));
      }
    }
    return bound.sense == Sense::from ? OUM::from(std::move(set)) : OUM::to(std::move(set));
  }

  Prepared prepared_;
  Cost_name cost_name_;
  Helm<K, N> helm_;
  OUM::Solver<Library_domain> solver_;
};

} // namespace oum::internal

#endif
