#ifndef OUM_PROBLEM_INTERNAL_SOLUTION_IN_H
#define OUM_PROBLEM_INTERNAL_SOLUTION_IN_H

#include "problem/internal/Any_domain.h"
#include "problem/internal/Helm.h"
#include "problem/internal/Prepared_mesh.h"
#include "problem/internal/with_input_errors.h"

#include <CGAL/Ordered_upwind/isolines.h>
#include <CGAL/Ordered_upwind/refinement.h>
#include <boost/property_map/property_map.hpp>

namespace oum::internal {

template <int K, int N>
class Solution_in final : public Any_solution {
  using Prepared = Prepared_mesh<K, N>;
  using Library_domain = typename Prepared::Library_domain;

public:
  Solution_in(Prepared prepared, Cost_name cost_name, Helm<K, N> helm,
              OUM::Solution<Library_domain> solution)
      : prepared_(std::move(prepared)), cost_name_(std::move(cost_name)), helm_(std::move(helm)),
        solution_(std::move(solution)), unresolved_place_(solution_.unresolved_place()) {}

  std::vector<std::string> warnings() const override {
    std::vector<std::string> all = solution_.warnings();
    if (unresolved_place_)
      all.pop_back();
    return all;
  }

  std::optional<Point> unresolved_place() const override {
    return unresolved_place_ ? std::optional(prepared_.point_of(*unresolved_place_)) : std::nullopt;
  }

  std::size_t abandoned_searches() const override { return solution_.abandoned_searches(); }

  std::vector<bool> reached() const override {
    std::vector<bool> is_reached(number_of_vertices());
    for (std::size_t i = 0; i < prepared_.domain().number_of_vertices(); ++i)
      is_reached[prepared_.domain().vertex(i)] = std::isfinite(solution_.value_at(i));
    return is_reached;
  }

  std::vector<double> values() const override {
    std::vector<double> values(number_of_vertices(), vectors::infinity);
    solution_.put_values(
        boost::make_iterator_property_map(values.begin(), boost::identity_property_map()));
    for_each_extra_node(
        [&](std::size_t vertex, const auto& site) { values[vertex] = solution_.value(site); });
    return values;
  }

  std::vector<Point> characteristics() const override {
    std::vector<Point> directions(number_of_vertices());
    for_each_vertex([&](std::size_t vertex, const auto& site) {
      directions[vertex] = prepared_.embedding().vector(solution_.characteristic(site));
    });
    return directions;
  }

  std::vector<int> labels() const override {
    std::vector<int> labels(number_of_vertices(), -1);
    for_each_vertex(
        [&](std::size_t vertex, const auto& site) { labels[vertex] = solution_.label(site); });
    return labels;
  }

  Level level(double value) const override {
    return with_input_errors(cost_name_, [&] {
      Level level;
      if constexpr (K == 2) {
        for (const std::vector<OUM::Vector<N>>& line : OUM::isolines(solution_, value))
          level.lines.push_back(prepared_.points_of(line));
      } else {
        OUM::Level_surface surface = OUM::level_surface(solution_, value);
        level.points = prepared_.points_of(surface.points);
        level.triangles = std::move(surface.triangles);
      }
      return level;
    });
  }

  Traced_paths paths(const std::vector<Site>& sites, const Path_options& options) const override {
    const auto traced = with_input_errors(cost_name_, [&] {
      using Tag = CGAL::Parallel_if_available_tag;
      const auto inside = prepared_.sites_inside(sites);
      return options.tack_width ? OUM::trace_paths<Tag>(solution_, inside, *options.tack_width)
                                : OUM::trace_paths<Tag>(solution_, inside);
    });
    std::vector<Path> paths(sites.size());
    auto next = traced.begin();
    for (std::size_t i = 0; i < sites.size(); ++i) {
      paths[i].obstruction = prepared_.locate(sites[i]).obstruction;
      if (paths[i].obstruction != Obstruction::none)
        continue;
      paths[i] = path_of(*next, sites[i]);
      if (options.with_headings)
        helm_.add_headings(*next, paths[i]);
      ++next;
    }
    return {std::move(paths), {}};
  }

  Judged_solution estimate(const std::function<void()>& on_step) const override {
    return with_input_errors(
        cost_name_, [&] { return judged(solution_, OUM::estimate_error(solution_, on_step)); });
  }

  Judged_solution refine(const Tolerance& tolerance,
                         const std::function<void()>& on_step) const override {
    OUM::Refinement_options<Library_domain> options;
    options.max_vertices = tolerance.max_vertices.value_or(options.max_vertices);
    options.on_step = on_step;
    if (tolerance.on_round)
      options.on_round = [&](const auto& round) { tolerance.on_round(round_of(round)); };
    const auto found = with_input_errors(
        cost_name_, [&] { return OUM::refine(solution_, tolerance.share, options); });
    Judged_solution result = judged(found.solution, found.error);
    result.accuracy.last_round = round_of(found.last_round);
    result.accuracy.is_within_tolerance = found.is_within_tolerance;
    result.max_vertices = options.max_vertices;
    return result;
  }

private:
  static Round round_of(const OUM::Refinement_round& round) {
    return {round.number, round.vertices, round.error};
  }

  Judged_solution judged(const OUM::Solution<Library_domain>& solution,
                         const OUM::Error_estimate<Library_domain>& error) const {
    Accuracy accuracy{std::vector<double>(number_of_vertices()),
                      error.mean(),
                      error.max(),
                      error.undecided(),
                      {}};
    error.put_errors(
        boost::make_iterator_property_map(accuracy.errors.begin(), boost::identity_property_map()));
    return {std::make_shared<const Solution_in>(prepared_, cost_name_, helm_, solution),
            std::move(accuracy)};
  }

  std::size_t number_of_vertices() const { return prepared_.mesh().data().points.size(); }

  /// Calls `read(vertex, site)` for the domain's own, and for the extra nodes.
  template <class Read>
  void for_each_vertex(const Read& read) const {
    for (std::size_t i = 0; i < prepared_.domain().number_of_vertices(); ++i)
      read(prepared_.domain().vertex(i), prepared_.domain().vertex(i));
    for_each_extra_node(read);
  }

  /// Calls `read(vertex, site)` for each that is in the domain.
  template <class Read>
  void for_each_extra_node(const Read& read) const {
    const Mesh_data& mesh = prepared_.mesh().data();
    with_input_errors(cost_name_, [&] {
      for (const Extra_node& node : mesh.extra_nodes)
        if (const auto site = prepared_.site_of(node))
          read(node.vertex, *site);
    });
  }

  static Obstruction obstruction_of(OUM::Path_status status) {
    switch (status) {
    case OUM::Path_status::arrived:
      return Obstruction::none;
    case OUM::Path_status::outside:
      return Obstruction::outside;
    case OUM::Path_status::in_obstacle:
      return Obstruction::in_obstacle;
    case OUM::Path_status::beyond_limit:
      return Obstruction::beyond_limit;
    case OUM::Path_status::lost:
      return Obstruction::lost;
    default:
      return Obstruction::other_component;
    }
  }

  Path path_of(const OUM::Path<Library_domain>& traced, const Site& site) const {
    Path path;
    path.obstruction = obstruction_of(traced.status);
    if (!path.has_arrived())
      return path;
    path.points = prepared_.points_of(traced.points);
    path.costs = traced.costs;
    path.value = traced.value;
    path.cost = traced.cost;
    path.length = traced.length;
    path.label = traced.label;
    for (const auto& segment : traced.segments)
      path.cells.push_back(segment.cell);
    if (!path.cells.empty())
      path.cells.push_back(path.cells.back());
    else if (const auto location = prepared_.domain().locate(prepared_.site_of(site)))
      path.cells.push_back(location->cell);
    return path;
  }

  Prepared prepared_;
  Cost_name cost_name_;
  Helm<K, N> helm_;
  OUM::Solution<Library_domain> solution_;
  std::optional<OUM::Vector<N>> unresolved_place_;
};

} // namespace oum::internal

#endif
