#include "peers.h"

#include <CGAL/Delaunay_triangulation_3.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Ordered_upwind/domains/Triangulation_3.h>

void run_volume(Bench& bench) {
  std::vector<CGAL::Epick::Point_3> points;
  for (const OUM::Vector_3& point : jittered_points<3>(bench.vertices(275e3)))
    points.emplace_back(point.x(), point.y(), point.z());
  const CGAL::Delaunay_triangulation_3<CGAL::Epick> mesh(points.begin(), points.end());
  const auto domain = OUM::make_domain(mesh);
  const Edge_graph<3> graph(domain);
  const Race ellipsoid = race_ellipse(bench, "volume, ellipsoid 3:1", domain, graph, 3);
  race_wavy(bench, "volume, varying metric", domain, graph);
  note_overheads(bench, "volume", mesh, ellipsoid.seconds);
}
