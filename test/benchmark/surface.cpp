#include "exact_geodesics.h"
#include "peers.h"

#include "meshing/load_mesh.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Heat_method_3/Surface_mesh_geodesic_distances_3.h>
#include <CGAL/Ordered_upwind/domains/Face_graph.h>
#include <CGAL/Ordered_upwind/domains/Indexed_mesh.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/Surface_mesh_shortest_path.h>

#include <filesystem>
#include <map>

namespace {

using Surface = CGAL::Surface_mesh<CGAL::Epick::Point_3>;
using Soup = OUM::Indexed_mesh<2, 3>;
using OUM::Vector_3;

/// Nothing unless it is an oriented manifold with no flat face, as CGAL's two methods need.
std::optional<Surface> as_surface(const Soup& soup) {
  Surface surface;
  for (const Vector_3& p : soup.points)
    surface.add_vertex({p.x(), p.y(), p.z()});
  for (const auto& [a, b, c] : soup.cells) {
    const auto vertex = [](std::size_t i) {
      return Surface::Vertex_index(static_cast<Surface::size_type>(i));
    };
    if (CGAL::collinear(surface.point(vertex(a)), surface.point(vertex(b)),
                        surface.point(vertex(c))) ||
        surface.add_face(vertex(a), vertex(b), vertex(c)) == Surface::null_face())
      return std::nullopt;
  }
  for (const auto vertex : surface.vertices()) {
    if (surface.is_isolated(vertex))
      return std::nullopt;
    const auto around = CGAL::halfedges_around_target(surface.halfedge(vertex), surface);
    if (std::count_if(around.begin(), around.end(),
                      [&](auto edge) { return surface.is_border(edge); }) > 1)
      return std::nullopt;
  }
  return surface;
}

/// An icosahedron whose faces are split in four, again and again.
Soup icosphere(std::size_t least_vertices) {
  Soup soup{{{0, 0, 1}, {0, 0, -1}}, {}};
  for (std::size_t i = 0; i < 10; ++i) {
    const double turn = 0.6283185307179586 * static_cast<double>(i);
    soup.points.push_back(
        Vector_3(std::cos(turn), std::sin(turn), i % 2 == 0 ? 0.5 : -0.5).normalized());
    const std::size_t a = 2 + i, b = 2 + (i + 1) % 10, c = 2 + (i + 2) % 10;
    soup.cells.push_back(i % 2 == 0 ? std::array{a, b, c} : std::array{a, c, b});
    soup.cells.push_back(i % 2 == 0 ? std::array{a, c, i % 2} : std::array{c, a, i % 2});
  }
  while (soup.points.size() < least_vertices) {
    std::map<std::pair<std::size_t, std::size_t>, std::size_t> middles;
    const auto middle = [&](std::size_t a, std::size_t b) {
      const auto [entry, is_new] = middles.emplace(std::minmax(a, b), soup.points.size());
      if (is_new)
        soup.points.push_back((soup.points[a] + soup.points[b]).normalized());
      return entry->second;
    };
    for (const auto& [a, b, c] : std::exchange(soup.cells, {})) {
      const std::size_t ab = middle(a, b), bc = middle(b, c), ca = middle(c, a);
      soup.cells.insert(soup.cells.end(), {{a, ab, ca}, {ab, b, bc}, {ca, bc, c}, {ab, bc, ca}});
    }
  }
  return soup;
}

/// With the intrinsic Delaunay triangulation, which is its default.
std::vector<double> heat_distances(Surface& surface, Surface::Vertex_index source) {
  auto map = surface.add_property_map<Surface::Vertex_index, double>("v:heat", 0).first;
  CGAL::Heat_method_3::estimate_geodesic_distances(surface, map, source);
  return {map.begin(), map.end()};
}

/// Negative where there is no way.
std::vector<double> exact_distances(const Surface& surface, Surface::Vertex_index source) {
  CGAL::Surface_mesh_shortest_path<CGAL::Surface_mesh_shortest_path_traits<CGAL::Epick, Surface>>
      paths(surface);
  paths.add_source_point(source);
  std::vector<double> distances;
  for (const auto vertex : surface.vertices())
    distances.push_back(paths.shortest_distance_to_source_points(vertex).first);
  return distances;
}

/// How many of 100 random paths fail, under a wind; or -1 if a value is not a number.
int failed_paths(const OUM::Domain<Soup>& domain, std::size_t source) {
  const auto solution = OUM::solve(
      domain, OUM::Drift_weight(OUM::Isotropic_weight_3(), {0.5, 0.3, 0.2}), OUM::to(source));
  std::vector<std::size_t> cells;
  for (std::size_t cell = 0; cell < domain.number_of_cells(); ++cell)
    for (const std::size_t corner : domain.corners(cell)) {
      if (!(solution.value_at(corner) >= 0))
        return -1;
      if (std::isfinite(solution.value_at(corner)))
        cells.push_back(cell);
    }
  std::mt19937 random(1);
  std::uniform_real_distribution<double> share(0, 1);
  int failed = 0;
  for (int i = 0; i < 100; ++i) {
    const std::size_t cell = cells[random() % cells.size()];
    const double a = share(random), b = (1 - a) * share(random);
    failed += !std::isfinite(
        solution.path(OUM::Domain<Soup>::Location{domain.cell(cell), {a, b, 1 - a - b}, cell})
            .cost);
  }
  return failed;
}

/// Prints the mean errors of both methods over the mean exact distance.
void compare_with_exact(Surface& surface, const OUM::Solution<OUM::Domain<Soup>>& ours,
                        std::size_t source) {
  const Surface::Vertex_index vertex(static_cast<Surface::size_type>(source));
  const std::vector<double> exact = exact_distances(surface, vertex);
  std::vector<double> heat(exact.size(), std::nan(""));
  try {
    heat = heat_distances(surface, vertex);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "the heat method failed: %s\n", error.what());
  }
  double total = 0, our_error = 0, heat_error = 0;
  for (std::size_t v = 0; v < exact.size(); ++v)
    if (exact[v] >= 0) {
      total += exact[v];
      our_error += std::abs(ours.value(v) - exact[v]);
      heat_error += std::abs(heat[v] - exact[v]);
    }
  std::printf(" %.1e | %.1e |", our_error / total, heat_error / total);
}

} // namespace

std::vector<double> exact_geodesics(const Soup& mesh, std::size_t source) {
  const std::optional<Surface> surface = as_surface(mesh);
  if (!surface)
    throw std::invalid_argument("the mesh is not an oriented manifold");
  return exact_distances(*surface, Surface::Vertex_index(static_cast<Surface::size_type>(source)));
}

void run_surface(Bench& bench) {
  Surface surface = *as_surface(icosphere(bench.vertices(160e3)));
  const auto domain = OUM::make_domain(surface);
  const std::size_t target = nearest_vertex(domain, {0.3, 0.5, 0.7});
  const auto arc = [&](const Vector_3& p) {
    return std::acos(std::clamp(p.dot(domain.point(target)), -1.0, 1.0));
  };
  const Race ours = race(
      bench, "sphere, isotropic", domain, Edge_graph<3>(domain), target, OUM::Isotropic_weight_3(),
      [](const Vector_3&, const Vector_3& step) { return step.norm(); }, arc);
  note_overheads(bench, "surface", surface, ours.seconds);

  std::vector<double> heat;
  const auto seconds =
      bench.seconds({[&] { heat = heat_distances(surface, domain.vertex(target)); },
                     [&] { OUM::make_domain(surface); }},
                    3);
  const double heat_error = mean_error(
      domain, [&](std::size_t i) { return heat[domain.vertex(i)]; }, arc);
  bench.note("sphere: heat method / ours, time, both with set-up",
             seconds[0] / (seconds[1] + ours.seconds));
  bench.note("sphere: heat method / ours, mean error", heat_error / ours.error);

  // The exact method takes many minutes on the large sphere.
  const Surface small = *as_surface(icosphere(bench.vertices(10e3)));
  const Surface::Vertex_index source(7);
  const auto both = bench.seconds(
      {[&] { exact_distances(small, source); },
       [&] { OUM::solve(OUM::make_domain(small), OUM::Isotropic_weight_3(), OUM::to(source)); }},
      1);
  bench.note("sphere of 10k vertices: Surface_mesh_shortest_path / ours, time", both[0] / both[1]);
}

bool compare_surfaces(const std::vector<std::string>& files) {
  bool is_sound = true;
  for (const std::string& file : files) {
    const oum::Mesh_data data = oum::load_mesh(file).mesh;
    if (data.corners != 3)
      continue;
    Soup soup;
    for (const auto& point : data.points)
      soup.points.push_back(OUM::to_vector<3>(point));
    for (std::size_t i = 0; i < data.cells.size(); i += 3)
      soup.cells.push_back({data.cells[i], data.cells[i + 1], data.cells[i + 2]});
    const auto domain = OUM::make_domain(soup);
    const std::size_t source = soup.cells[soup.cells.size() / 3][0];
    const int failed = failed_paths(domain, source);
    is_sound &= failed == 0;
    std::printf("| %s | %zu | %d |", std::filesystem::path(file).filename().c_str(),
                soup.points.size(), failed);
    std::fflush(stdout);
    if (auto surface = as_surface(soup))
      compare_with_exact(*surface, OUM::solve(domain, OUM::Isotropic_weight_3(), OUM::to(source)),
                         source);
    std::puts("");
  }
  return is_sound;
}
