#include "base/Bounds.h"
#include "base/number_text.h"
#include "meshing/internal/Closed_surface.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Mesh_complex_3_in_triangulation_3.h>
#include <CGAL/Mesh_criteria_3.h>
#include <CGAL/Mesh_triangulation_3.h>
#include <CGAL/Polygon_mesh_processing/orient_polygon_soup.h>
#include <CGAL/Polygon_mesh_processing/polygon_soup_to_polygon_mesh.h>
#include <CGAL/Polygon_mesh_processing/self_intersections.h>
#include <CGAL/Polyhedral_mesh_domain_with_features_3.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/make_mesh_3.h>

#include <map>
#include <set>
#include <utility>

namespace oum::internal {
namespace {

namespace PMP = CGAL::Polygon_mesh_processing;
namespace parameters = CGAL::parameters;
using Epick = CGAL::Exact_predicates_inexact_constructions_kernel;
using Surface_mesh = CGAL::Surface_mesh<Epick::Point_3>;

/// Mesh_3 lines sharp edges with points as close together as the edges come to each other, which
/// may take for ever. It cannot be stopped there but by an exception.
class Solid : public CGAL::Polyhedral_mesh_domain_with_features_3<Epick, Surface_mesh> {
public:
  using Base = CGAL::Polyhedral_mesh_domain_with_features_3<Epick, Surface_mesh>;
  using Base::Base;
  struct Too_many_points : std::exception {};

  Point_3 construct_point_on_curve(const Point_3& start, const Curve_index& curve,
                                   double distance) const {
    if (++points_[curve] > 1500 + 30 * curve_length(curve) / size)
      throw Too_many_points();
    return Base::construct_point_on_curve(start, curve, distance);
  }

  double size = 1; ///< of the mesh

private:
  mutable std::map<Curve_index, double> points_;
};

using Triangulation_3 = CGAL::Mesh_triangulation_3<Solid>::type;
using Complex = CGAL::Mesh_complex_3_in_triangulation_3<Triangulation_3, Solid::Corner_index,
                                                        Solid::Curve_index>;

/// Mesh_3 works about the origin at a size near 1. The scale is a power of two, so it is exact.
struct Frame {
  Point centre{};
  double scale;

  explicit Frame(const Bounds<3>& bounds)
      : scale(std::ldexp(1.0, std::ilogb(bounds.longest_side()))) {
    for (std::size_t k = 0; k < 3; ++k)
      centre[k] = scale * std::trunc((bounds.low[k] + bounds.high[k]) / (4 * scale)) * 2;
  }
  Epick::Point_3 into(const Point& p) const {
    return {(p[0] - centre[0]) / scale, (p[1] - centre[1]) / scale, (p[2] - centre[2]) / scale};
  }
  Point out_of(const Epick::Point_3& p) const {
    return {p.x() * scale + centre[0], p.y() * scale + centre[1], p.z() * scale + centre[2]};
  }
};

/// Mesh_3 draws from the thread's default generator, and takes no other. While this exists that one
/// starts from a fixed seed, so that meshes repeat. Then the caller's is put back.
class Seeded_default_random {
public:
  Seeded_default_random() : saved_(std::exchange(CGAL::get_default_random(), CGAL::Random(0))) {}
  Seeded_default_random(const Seeded_default_random&) = delete;
  Seeded_default_random& operator=(const Seeded_default_random&) = delete;
  ~Seeded_default_random() { CGAL::get_default_random() = saved_; }

private:
  CGAL::Random saved_;
};

/// Its faces have the numbers of the surface's triangles.
Surface_mesh make_surface_mesh(Closed_surface& surface, const Frame& frame,
                               const Meshing_job& job) {
  std::vector<Epick::Point_3> points(surface.points.size());
  for (std::size_t i = 0; i < points.size(); ++i)
    points[i] = frame.into(surface.points[i]);
  PMP::orient_polygon_soup(points, surface.triangles);
  Surface_mesh mesh;
  PMP::polygon_soup_to_polygon_mesh(points, surface.triangles, mesh);

  const auto refuse =
      [&](const std::pair<Surface_mesh::Face_index, Surface_mesh::Face_index>& pair) {
        const auto [a, b] = std::minmax(surface.cells[pair.first], surface.cells[pair.second]);
        const Point near = frame.out_of(points[surface.triangles[pair.first][0]]);
        job.fail(settings::fill +
                 " needs a surface that does not cross or touch itself, but cell " +
                 std::to_string(a) + (a == b ? " is flat" : " meets cell " + std::to_string(b)) +
                 " near " + point_text(near.data(), 3));
      };
  PMP::self_intersections(mesh, boost::make_function_output_iterator(std::cref(refuse)));
  return mesh;
}

Epick::Triangle_3 triangle_of(const Surface_mesh& mesh, std::size_t face) {
  const auto edge =
      mesh.halfedge(Surface_mesh::Face_index(static_cast<Surface_mesh::size_type>(face)));
  return {mesh.point(mesh.source(edge)), mesh.point(mesh.target(edge)),
          mesh.point(mesh.target(mesh.next(edge)))};
}

/// A short segment through the centre of a triangle, from its back to its front.
Epick::Segment_3 needle(const Epick::Triangle_3& t) {
  const Epick::Vector_3 step = 1e-9 * CGAL::unit_normal(t[0], t[1], t[2]);
  return {CGAL::centroid(t) - step, CGAL::centroid(t) + step};
}

struct Measures {
  double area = 0, volume = 0;
};

Measures measure(const Closed_surface& surface, const Surface_mesh& mesh, const Solid& solid) {
  Measures total;
  for (const std::vector<std::size_t>& shell : surface.shells) {
    double volume = 0;
    for (const std::size_t face : shell) {
      const Epick::Triangle_3 t = triangle_of(mesh, face);
      total.area += std::sqrt(t.squared_area());
      volume += CGAL::volume(Epick::Point_3(CGAL::ORIGIN), t[0], t[1], t[2]);
    }
    const bool faces_in = static_cast<bool>(
        solid.is_in_domain_object()(needle(triangle_of(mesh, shell[0])).target()));
    total.volume += faces_in ? -volume : volume;
  }
  return total;
}

/// Mesh_3 finds only the shells that it has points on. This puts some on the smooth ones that it
/// missed, each as far as can be from those before.
void seed_shells(Complex& complex, const Closed_surface& surface, const Surface_mesh& mesh,
                 const Solid& solid) {
  std::set<Solid::Surface_patch_index> found;
  for (auto facet = complex.facets_in_complex_begin(); facet != complex.facets_in_complex_end();
       ++facet)
    found.insert(complex.surface_patch_index(*facet));
  for (const std::vector<std::size_t>& shell : surface.shells) {
    std::vector<double> distances(shell.size(), std::numeric_limits<double>::max());
    for (std::size_t count = 0; count < std::min<std::size_t>(shell.size(), 24); ++count) {
      const auto farthest =
          std::max_element(distances.begin(), distances.end()) - distances.begin();
      const auto [point, index, dimension] = solid.construct_intersection_object()(
          needle(triangle_of(mesh, shell[static_cast<std::size_t>(farthest)])));
      if (dimension != 2 || found.count(solid.surface_patch_index(index)) > 0)
        break;
      if (const auto vertex =
              complex.triangulation().insert(Triangulation_3::Weighted_point(point));
          vertex != Complex::Vertex_handle()) {
        complex.set_dimension(vertex, 2);
        complex.set_index(vertex, index);
      }
      for (std::size_t i = 0; i < shell.size(); ++i)
        distances[i] =
            std::min(distances[i],
                     CGAL::squared_distance(point, CGAL::centroid(triangle_of(mesh, shell[i]))));
    }
  }
}

/// Stops at `most` vertices. It is sequential and leaves out the optimisers, so that it repeats.
Complex run_mesh_3(const Closed_surface& surface, const Surface_mesh& mesh, const Solid& solid,
                   double size, std::size_t most) {
  // An edge is no longer than the diameter of its cell's sphere.
  const CGAL::Mesh_criteria_3<Triangulation_3> criteria(
      parameters::edge_size = 0.6 * size, parameters::facet_angle = 25.0,
      parameters::facet_size = size / 2, parameters::facet_distance = size / 20,
      parameters::cell_radius_edge_ratio = 3.0, parameters::cell_size = size / 2);
  const auto limit = parameters::mesh_3_options(parameters::maximal_number_of_vertices = most);
  auto complex = CGAL::make_mesh_3<Complex>(solid, criteria, parameters::no_perturb(),
                                            parameters::no_exude(), limit);
  const std::size_t before = complex.triangulation().number_of_vertices();
  if (before < most)
    seed_shells(complex, surface, mesh, solid);
  if (complex.triangulation().number_of_vertices() > before)
    CGAL::refine_mesh_3(complex, solid, criteria, parameters::no_perturb(), parameters::no_exude(),
                        limit);
  return complex;
}

/// Also adds up the volume, in the frame.
Mesh_data extract_cells(const Complex& complex, const Frame& frame, double& volume) {
  Mesh_data mesh;
  mesh.corners = 4;
  std::map<Complex::Vertex_handle, std::uint32_t> numbers;
  for (auto cell = complex.cells_in_complex_begin(); cell != complex.cells_in_complex_end();
       ++cell) {
    volume += complex.triangulation().tetrahedron(cell).volume();
    for (int i = 0; i < 4; ++i) {
      const auto [known, is_new] = numbers.emplace(cell->vertex(i), mesh.points.size());
      if (is_new)
        mesh.points.push_back(frame.out_of(cell->vertex(i)->point().point()));
      mesh.cells.push_back(known->second);
    }
  }
  return mesh;
}

} // namespace

Mesh_data fill_surface(Mesh_data input, Meshing_job& job) {
  if (!input.point_fields.empty() || !input.cell_fields.empty())
    job.warn(settings::fill + " makes a new mesh, without the fields of the surface");
  Closed_surface surface = make_closed_surface(std::move(input), job);
  const Bounds bounds(surface.points);
  const Frame frame(bounds);
  const Surface_mesh mesh = make_surface_mesh(surface, frame, job);

  const Seeded_default_random seeded;
  CGAL::Random random(0);
  Solid solid(mesh, &random);
  solid.detect_features(60); // degrees between the normals
  const Measures exact = measure(surface, mesh, solid);
  const auto estimate = [&](double size) {
    const double unit = size / frame.scale;
    return (5.6 * exact.volume / unit + 1.6 * exact.area) /
           (unit * unit); // the factors are measured
  };
  const double size = job.choose_size(bounds.longest_side(), estimate);

  const double h = size / frame.scale;
  const auto most =
      static_cast<std::size_t>(10 * estimate(size)) + 10 * surface.points.size() + 50'000;
  solid.size = h;
  const Complex complex = [&] {
    try {
      return run_mesh_3(surface, mesh, solid, h, most);
    } catch (const Solid::Too_many_points&) {
      job.warn("the sharp edges run too close to each other to be kept, and are rounded off");
      return run_mesh_3(surface, mesh, Solid(mesh, &random), h, most);
    }
  }();
  if (complex.triangulation().number_of_vertices() >= most)
    job.fail(settings::fill +
             " cannot follow the surface's finest detail; simplify it, or choose another " +
             settings::mesh_size);

  double volume = 0;
  Mesh_data result = extract_cells(complex, frame, volume);
  if (result.cells.empty())
    job.fail(settings::fill + " found no inside at the size " + number_text(size) +
             "; choose a smaller " + settings::mesh_size);
  if (std::abs(volume / exact.volume - 1) > 0.05)
    job.warn("the tetrahedra have " + number_text(std::round(100 * volume / exact.volume)) +
             "% of the surface's volume; a smaller " + settings::mesh_size + " follows it better");
  split_long_edges(result, size, job);
  job.check_vertices(static_cast<double>(result.points.size()));
  return result;
}

} // namespace oum::internal
