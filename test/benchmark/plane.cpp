#include "peers.h"

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Ordered_upwind/domains/Triangulation_2.h>

namespace {

using Delaunay_2 = CGAL::Delaunay_triangulation_2<CGAL::Epick>;
using Plane = OUM::Domain<Delaunay_2>;
using OUM::Vector_2;

Delaunay_2 triangulate(const std::vector<Vector_2>& points) {
  std::vector<Delaunay_2::Point> converted;
  converted.reserve(points.size());
  for (const Vector_2& point : points)
    converted.emplace_back(point.x(), point.y());
  return {converted.begin(), converted.end()};
}

void race_drift_and_callable(Bench& bench, const Plane& domain, const Edge_graph<2>& graph,
                             double closed_form) {
  const std::size_t target = nearest_vertex(domain, {0, 0});
  const Vector_2 drift(0.6, 0.3);
  const auto time = [&](const Vector_2&, const Vector_2& step) {
    const double along = step.dot(drift), slack = 1 - drift.squaredNorm();
    return (std::sqrt(along * along + slack * step.squaredNorm()) - along) / slack;
  };
  race(bench, "plane, drift", domain, graph, target,
       OUM::Drift_weight(OUM::Isotropic_weight_2(), drift), time,
       [&](const Vector_2& p) { return time(p, domain.point(target) - p); });

  const auto g = [metric = slanted_metric<2>(3)](const Vector_2&, const Vector_2& u) {
    return std::sqrt(u.dot(metric * u));
  };
  const Race callable = race(bench, "plane, ellipse 3:1 as a callable", domain, graph, target, g, g,
                             [&](const Vector_2& p) { return g(p, p - domain.point(target)); });
  bench.note("a callable / the closed form", callable.seconds / closed_form);
}

/// A hundred square islands. No formula is known, so the errors are left out.
void race_walls(const Bench& bench, const Delaunay_2& mesh) {
  const Plane domain(mesh, {[&](Delaunay_2::Face_handle face) {
                       const auto centre = CGAL::centroid(mesh.triangle(face));
                       return std::min(std::abs(std::remainder(centre.x(), 0.2)),
                                       std::abs(std::remainder(centre.y(), 0.2))) < 0.07;
                     }});
  const Matrix<2> metric = slanted_metric<2>(3);
  race(
      bench, "plane, ellipse 3:1 among 100 islands", domain, Edge_graph<2>(domain),
      nearest_vertex(domain, {0, 0}), OUM::Metric_weight_2(metric),
      [&](const Vector_2&, const Vector_2& step) { return std::sqrt(step.dot(metric * step)); },
      [](const Vector_2&) { return std::nan(""); });
}

/// Edges grow a thousandfold from the middle outwards, in cells of good shape.
void race_graded(Bench& bench, std::size_t count, double even_seconds) {
  std::vector<Vector_2> points = jittered_points<2>(count);
  for (Vector_2& point : points) {
    const double radius = std::exp(3.4539 * (point.x() - 1)), angle = 3.14 * point.y();
    point = radius * Vector_2(std::cos(angle), std::sin(angle));
  }
  const Delaunay_2 mesh = triangulate(points);
  const Plane domain(mesh);
  const Race graded =
      race_ellipse(bench, "plane, ellipse 3:1, edges 1000:1", domain, Edge_graph<2>(domain), 3);
  bench.note("graded mesh / even mesh", graded.seconds / even_seconds);
}

void plot_error_against_time(Bench& bench) {
  oum::Plot_panel panel{"seconds, varying metric in the plane",
                        "mean error",
                        {{"guided, order 2", {"#0072b2", 2}, {}},
                         {"guided, order 1", {"#009e73", 2}, {}},
                         {"classic", {"#d55e00", 2}, {}},
                         {"Dijkstra on edges", {"#555555", 2}, {}}}};
  const Wavy_metric<2> metric;
  std::vector<double> counts;
  for (const double full : {4e3, 16e3, 64e3, 256e3, 1024e3}) {
    const Delaunay_2 mesh = triangulate(jittered_points<2>(bench.vertices(full)));
    const Plane domain(mesh);
    const Race result = race_wavy(bench, nullptr, domain, Edge_graph<2>(domain));
    counts.push_back(static_cast<double>(domain.number_of_vertices()));
    panel.series[0].points.push_back({result.seconds, result.error});
    panel.series[3].points.push_back({result.dijkstra_seconds, result.dijkstra_error});
    const std::size_t target = nearest_vertex(domain, {0, 0});
    const auto add = [&](oum::Plot_series& series, const auto& scheme) {
      std::optional<OUM::Solution<Plane>> solution;
      const double seconds = bench.seconds({[&] {
                                             solution =
                                                 OUM::solve(domain, OUM::Metric_weight_2(metric),
                                                            OUM::to(domain.vertex(target)), scheme);
                                           }},
                                           1)[0];
      series.points.push_back(
          {seconds,
           mean_error(
               domain, [&](std::size_t i) { return solution->value_at(i); },
               [&](const Vector_2& p) { return metric.distance(p, domain.point(target)); })});
    };
    add(panel.series[1], OUM::Guided_scheme{1});
    if (full < 3e5)
      add(panel.series[2], OUM::Classic_scheme());
  }
  const auto& guided = panel.series[0].points;
  bench.note("observed order of the mean error, varying metric, 4k to 1M vertices",
             2 * std::log(guided.front().y / guided.back().y) /
                 std::log(counts.back() / counts.front()));
  bench.note("classic / guided, time, varying metric, 256k vertices",
             panel.series[2].points[3].x / guided[3].x);
  bench.note("classic / guided, mean error, the same", panel.series[2].points[3].y / guided[3].y);
  bench.panels.push_back(panel);
}

} // namespace

void run_plane(Bench& bench) {
  const Delaunay_2 mesh = triangulate(jittered_points<2>(bench.vertices(1e6)));
  const Plane domain(mesh);
  const Edge_graph<2> graph(domain);
  const Race round = race_ellipse(bench, "plane, isotropic", domain, graph, 1);
  const Race ellipse = race_ellipse(bench, "plane, ellipse 3:1", domain, graph, 3);
  const Race narrow = race_ellipse(bench, "plane, ellipse 10:1", domain, graph, 10);
  bench.note("anisotropy 10 / anisotropy 1", narrow.seconds / round.seconds);
  race_drift_and_callable(bench, domain, graph, ellipse.seconds);
  race_wavy(bench, "plane, varying metric", domain, graph);
  race_walls(bench, mesh);
  race_graded(bench, mesh.number_of_vertices(), ellipse.seconds);
  note_overheads(bench, "plane", mesh, ellipse.seconds);
  plot_error_against_time(bench);

  const Delaunay_2 large_mesh = triangulate(jittered_points<2>(bench.vertices(1e7)));
  const auto solve_on = [weight = OUM::Metric_weight_2(slanted_metric<2>(3))](const Plane& plane) {
    return [=] { OUM::solve(plane, weight, OUM::to(Vector_2(0, 0))); };
  };
  const auto seconds = bench.seconds({solve_on(Plane(large_mesh)), solve_on(domain)}, 3);
  bench.note("time a vertex at 10M / at 1M",
             seconds[0] / seconds[1] * static_cast<double>(mesh.number_of_vertices()) /
                 static_cast<double>(large_mesh.number_of_vertices()));
}
