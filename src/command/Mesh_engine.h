#ifndef OUM_COMMAND_MESH_ENGINE_H
#define OUM_COMMAND_MESH_ENGINE_H

#include "command/Engine.h"
#include "command/make_solver.h"
#include "formats/Input_error.h"

#include <CGAL/Ordered_upwind/diagnostics.h>
#include <CGAL/Ordered_upwind/isolines.h>
#include <boost/property_map/property_map.hpp>

namespace oum {

template <int K, int N>
class Mesh_engine final : public Engine {
  using Fields = Field_maker<K, N>;
  using Domain = typename Fields::Domain;
  using Site = typename Domain::Site;
  using Vector = OUM::Vector<N>;

public:
  explicit Mesh_engine(const Model& model)
      : model_(model), domain_(domain_of(false)), fields_(domain_, model) {
    const std::vector<bool>& is_obstacle = model.mesh.is_obstacle;
    if (std::find(is_obstacle.begin(), is_obstacle.end(), true) != is_obstacle.end())
      obstacles_ = domain_of(true);
  }

  Mesh_quality quality() const override {
    const OUM::Mesh_measures measures = OUM::mesh_measures(domain_);
    return {measures.h_min, measures.degeneracy, measures.components};
  }

  void set_cost(const Cost& cost, const Method& method) override {
    solution_.reset();
    cost_name_ = cost.name;
    solver_ = naming_the_cost([&] { return make_solver(fields_, cost, method); });
  }

  Obstruction locate(const Query& query, Point* found) const override {
    if (std::isnan(query.point[2]))
      return Obstruction::outside;
    const auto kept = domain_.locate(site_of(query));
    if (kept && found != nullptr)
      *found = point_of(domain_.point(*kept));
    // A point near a surface stands for the nearest point on it, which may be in an obstacle.
    if (kept && (K == N || query.vertex))
      return Obstruction::none;
    const auto removed = obstacles_ ? obstacles_->locate(site_of(query)) : std::nullopt;
    if (!kept || !removed)
      return kept ? Obstruction::none : removed ? Obstruction::in_obstacle : Obstruction::outside;
    const Vector point = Fields::narrow(query.point);
    const double nearer_by =
        (domain_.point(*kept) - point).norm() - (obstacles_->point(*removed) - point).norm();
    const double rounding = 1e-9 * spoke(kept->index).norm() + 1e-14 * point.norm();
    return nearer_by > rounding ? Obstruction::in_obstacle : Obstruction::none;
  }

  std::vector<bool> obstacles() const override {
    std::vector<bool> is_obstacle = model_.mesh.is_obstacle;
    is_obstacle.resize(model_.mesh.number_of_cells());
    typename Domain::Coordinates centre;
    centre.fill(1.0 / (K + 1));
    for (std::size_t c = 0; c < domain_.number_of_cells(); ++c) {
      try {
        if (!spoke(c).isZero(0))
          is_obstacle[domain_.cell(c)] =
              std::isinf(solver_->weight({domain_.cell(c), centre, c}, spoke(c)));
      } catch (const OUM::Weight_error&) {
        continue; // the march would have thrown, had it come here
      }
    }
    return is_obstacle;
  }

  std::optional<Probe> probe_at(const Point& point) const override {
    const auto location = domain_.locate(Fields::narrow(point));
    if (!location)
      return std::nullopt;
    Probe probe = probe_at_centre(model_.mesh, location->cell);
    probe.point = point;
    std::copy(location->coordinates.begin(), location->coordinates.end(),
              probe.coordinates.begin());
    return probe;
  }

  Cost_diagnosis diagnose(const Goal& goal) const override {
    const OUM::Diagnosis<N> found = naming_the_cost([&] {
      return goal.parts.empty() ? OUM::diagnose(*solver_) : OUM::diagnose(*solver_, goal_of(goal));
    });
    Cost_diagnosis diagnosis = {found.anisotropy, found.g_min, found.g_max, {}};
    for (std::size_t i = 0; i < found.assumptions.size(); ++i) {
      const OUM::Assumption<N>& assumption = found.assumptions[i];
      diagnosis.assumptions[i] = {assumption.holds, assumption.reason, point_of(assumption.where)};
    }
    return diagnosis;
  }

  std::vector<double> table(const std::vector<Query>& points,
                            std::vector<Matrix_entry>* sensitivity,
                            Progress& progress) const override {
    using Rows = Eigen::SparseMatrix<double, Eigen::RowMajor>;
    Rows rows;
    std::vector<Vector> sites;
    sites.reserve(points.size());
    for (const Query& query : points)
      sites.push_back(Fields::narrow(query.point));
    Eigen::MatrixXd costs = naming_the_cost([&] {
      return OUM::cost_table<CGAL::Parallel_if_available_tag>(
          *solver_, sites, sensitivity ? &rows : nullptr, [&] { progress.advance(); });
    });
    costs.transposeInPlace(); // Eigen stores columns
    for (Eigen::Index row = 0; row < rows.outerSize(); ++row)
      for (Rows::InnerIterator entry(rows, row); entry; ++entry)
        sensitivity->push_back(
            {static_cast<std::size_t>(row), static_cast<std::size_t>(entry.col()), entry.value()});
    return {costs.data(), costs.data() + costs.size()};
  }

  std::vector<std::string> solve(const Goal& goal, std::optional<double> max_value,
                                 const std::vector<Query>& stops, Progress& progress) override {
    OUM::Stop<Domain> stop;
    stop.max_value = max_value.value_or(stop.max_value);
    stop.at_all = sites_inside(stops);
    solution_ = naming_the_cost([&] {
      return progress.is_shown() ? solver_->solve(goal_of(goal), stop, Counter{{}, progress})
                                 : solver_->solve(goal_of(goal), stop);
    });
    return solution_->warnings();
  }

  std::vector<double> values() const override {
    std::vector<double> values(model_.mesh.points.size());
    solution_->put_values(
        boost::make_iterator_property_map(values.begin(), boost::identity_property_map()));
    return values;
  }

  Vertex_results results() const override {
    Vertex_results results;
    for (std::size_t vertex = 0; vertex < model_.mesh.points.size(); ++vertex) {
      results.directions.push_back(Fields::widen(solution_->characteristic(vertex)));
      results.labels.push_back(solution_->label(vertex));
    }
    return results;
  }

  std::vector<Route> routes(const std::vector<Query>& points) const override {
    const auto paths = naming_the_cost([&] {
      return OUM::trace_paths<CGAL::Parallel_if_available_tag>(*solution_, sites_inside(points));
    });
    std::vector<Route> routes(points.size());
    auto path = paths.begin();
    for (std::size_t i = 0; i < points.size(); ++i) {
      routes[i].obstruction = locate(points[i], nullptr);
      if (routes[i].obstruction == Obstruction::none)
        routes[i] = route_of(*path++, points[i]);
    }
    return routes;
  }

  Level level(double value) const override {
    Level level;
    if constexpr (K == 2) {
      for (const std::vector<Vector>& line : OUM::isolines(*solution_, value))
        level.lines.push_back(points_of(line));
    } else {
      OUM::Level_surface surface = OUM::level_surface(*solution_, value);
      level.points = points_of(surface.points);
      level.triangles = std::move(surface.triangles);
    }
    return level;
  }

private:
  struct Counter : OUM::Default_visitor {
    Progress& progress;

    bool accept(std::size_t, double) {
      progress.advance();
      return true;
    }
  };

  /// The obstacle cells, or all the others.
  Domain domain_of(bool obstacles) const {
    const Mesh_data& data = model_.mesh;
    OUM::Indexed_mesh<K, N> mesh;
    mesh.points.reserve(data.points.size());
    for (const Point& point : data.points)
      mesh.points.push_back(Fields::narrow(point));
    mesh.cells.resize(data.number_of_cells());
    for (std::size_t c = 0; c < mesh.cells.size(); ++c)
      std::copy_n(&data.cells[c * (K + 1)], K + 1, mesh.cells[c].begin());
    OUM::Domain_options<OUM::Indexed_mesh<K, N>> options;
    if (!data.is_obstacle.empty())
      options.is_in_domain = [&](std::size_t cell) { return data.is_obstacle[cell] == obstacles; };
    return OUM::make_domain(mesh, options);
  }

  /// An edge of the domain's cell number `c`.
  Vector spoke(std::size_t c) const {
    return domain_.point(domain_.corners(c)[1]) - domain_.point(domain_.corners(c)[0]);
  }

  bool has_boundary() const {
    for (std::size_t c = 0; c < domain_.number_of_cells(); ++c)
      for (int i = 0; i <= K; ++i)
        if (domain_.is_boundary(c, i))
          return true;
    return false;
  }

  Point point_of(const Vector& vector) const { return Fields::widen(vector, model_.plane_height); }

  std::vector<Point> points_of(const std::vector<Vector>& vectors) const {
    std::vector<Point> points;
    points.reserve(vectors.size());
    for (const Vector& vector : vectors)
      points.push_back(point_of(vector));
    return points;
  }

  static Site site_of(const Query& query) {
    return query.vertex ? Site(*query.vertex) : Site(Fields::narrow(query.point));
  }

  std::vector<Site> sites_inside(const std::vector<Query>& queries) const {
    std::vector<Site> sites;
    for (const Query& query : queries)
      if (locate(query, nullptr) == Obstruction::none)
        sites.push_back(site_of(query));
    return sites;
  }

  template <class Work>
  auto naming_the_cost(const Work& work) const {
    try {
      return work();
    } catch (const OUM::Weight_error& error) {
      throw Input_error(cost_name_ + ": " + error.what());
    }
  }

  OUM::Goal<OUM::Set<Domain>> goal_of(const Goal& goal) const {
    const OUM::Field<N, double> exit_cost = fields_.scalar(goal.exit_cost);
    OUM::Set<Domain> set(domain_);
    for (const Goal::Part& part : goal.parts) {
      try {
        if (part.kind == Goal::Part::boundary)
          set.add_boundary(exit_cost);
        else if (part.kind == Goal::Part::region)
          set.add_region(part.vertices, exit_cost);
        else if (part.kind == Goal::Part::polyline)
          set.add_polyline(sites_inside(part.points), exit_cost);
        else if (const Query& query = part.points.front(); query.value)
          set.add_point(site_of(query), *query.value);
        else
          set.add_point(site_of(query), exit_cost);
      } catch (const OUM::Set_error& error) {
        const bool is_closed = part.kind == Goal::Part::boundary && !has_boundary();
        throw Input_error(
            part.origin + ": " +
            (is_closed ? "the set is empty, as the surface is closed" : error.what()));
      }
    }
    return goal.is_from ? OUM::from(std::move(set)) : OUM::to(std::move(set));
  }

  Route route_of(const OUM::Path<Domain>& path, const Query& query) const {
    Route route = {Obstruction::none, points_of(path.points),
                   path.costs,        {},
                   path.value,        path.cost,
                   path.length,       path.label};
    if (path.status != OUM::Path_status::arrived) {
      route.obstruction = path.status == OUM::Path_status::outside       ? Obstruction::outside
                          : path.status == OUM::Path_status::in_obstacle ? Obstruction::in_obstacle
                          : path.status == OUM::Path_status::beyond_limit
                              ? Obstruction::beyond_limit
                              : Obstruction::other_component;
      return route;
    }
    for (const auto& segment : path.segments)
      route.cells.push_back(segment.cell);
    route.cells.push_back(route.cells.empty() ? domain_.locate(site_of(query))->cell
                                              : route.cells.back());
    return route;
  }

  const Model& model_;
  Domain domain_;
  Fields fields_;
  std::optional<Domain> obstacles_; ///< serves only to tell why a point is not in the domain
  std::string cost_name_;
  std::optional<OUM::Solver<Domain>> solver_;
  std::optional<OUM::Solution<Domain>> solution_;
};

template <int K, int N>
std::unique_ptr<Engine> make_engine(const Model& model) {
  return std::make_unique<Mesh_engine<K, N>>(model);
}

} // namespace oum

#endif
