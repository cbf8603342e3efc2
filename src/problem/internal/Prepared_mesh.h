#ifndef OUM_PROBLEM_INTERNAL_PREPARED_MESH_H
#define OUM_PROBLEM_INTERNAL_PREPARED_MESH_H

#include "problem/Domain.h"
#include "problem/internal/touching_boundaries.h"

#include <CGAL/Ordered_upwind.h>
#include <CGAL/Ordered_upwind/domains/Indexed_mesh.h>

#include <algorithm>
#include <cmath>

namespace oum::internal {

namespace OUM = CGAL::Ordered_upwind;

/// Converts between the library's vectors and `Point`s. In the plane, those are pairs.
template <int N>
struct Embedding {
  using Vector = OUM::Vector<N>;

  Plane plane;

  Point point(const Vector& v) const { return N == 2 ? plane.point(v[0], v[1]) : vector(v); }

  Point vector(const Vector& v) const {
    return N == 2 ? plane.vector(v[0], v[1]) : Point{v[0], v[1], v[N - 1]};
  }

  Vector narrow(const Point& point) const {
    if constexpr (N == 2)
      return {point[plane.axis(0)], point[plane.axis(1)]};
    else
      return {point[0], point[1], point[2]};
  }
};

/// A mesh with the library's domain for it, and the conversions between the two. It is cheap to
/// copy. `K` and `N` are the dimensions of the cells and of the space.
template <int K, int N>
class Prepared_mesh {
public:
  using Library_domain = OUM::Domain<OUM::Indexed_mesh<K, N>>;
  using Library_site = typename Library_domain::Site;
  using Vector = OUM::Vector<N>;

  explicit Prepared_mesh(Mesh mesh) : mesh_(std::move(mesh)), domain_(domain_of(false)) {
    const std::vector<bool>& is_obstacle = mesh_.data().is_obstacle;
    if (std::find(is_obstacle.begin(), is_obstacle.end(), true) != is_obstacle.end())
      obstacles_ = domain_of(true);
  }

  const Mesh& mesh() const { return mesh_; }
  const Library_domain& domain() const { return domain_; }

  Embedding<N> embedding() const { return {mesh_.plane()}; }
  Vector narrow(const Point& point) const { return embedding().narrow(point); }
  Point point_of(const Vector& vector) const { return embedding().point(vector); }

  std::vector<Point> points_of(const std::vector<Vector>& vectors) const {
    std::vector<Point> points;
    points.reserve(vectors.size());
    for (const Vector& vector : vectors)
      points.push_back(point_of(vector));
    return points;
  }

  Library_site site_of(const Site& site) const {
    return site.vertex ? Library_site(*site.vertex) : Library_site(narrow(site.point));
  }

  /// Of those that are points of the domain.
  std::vector<Library_site> sites_inside(const std::vector<Site>& sites) const {
    std::vector<Library_site> inside;
    for (const Site& site : sites)
      if (locate(site).obstruction == Obstruction::none)
        inside.push_back(site_of(site));
    return inside;
  }

  Nearest_point locate(const Site& site) const {
    if (std::isnan(site.point[2]))
      return {Obstruction::outside};
    const auto kept = domain_.locate(site_of(site));
    // A point near a surface stands for the nearest point on it, which may be in an obstacle.
    const bool is_settled = kept && (K == N || site.vertex);
    const auto removed =
        obstacles_ && !is_settled ? obstacles_->locate(site_of(site)) : std::nullopt;
    if (!kept)
      return {removed ? Obstruction::in_obstacle : Obstruction::outside};
    const Vector point = narrow(site.point), nearest = domain_.point(*kept);
    if (obstacles_ && removed) {
      const double nearer_by =
          (nearest - point).norm() - (obstacles_->point(*removed) - point).norm();
      const double rounding = 1e-9 * spoke(kept->index).norm() + 1e-14 * point.norm();
      if (nearer_by > rounding)
        return {Obstruction::in_obstacle};
    }
    return {Obstruction::none, point_of(nearest)};
  }

  /// An edge of the domain's cell number `c`.
  Vector spoke(std::size_t c) const {
    return domain_.point(domain_.corners(c)[1]) - domain_.point(domain_.corners(c)[0]);
  }

  std::vector<Boundary_facet> boundary() const {
    std::vector<Boundary_facet> facets;
    for (std::size_t c = 0; c < domain_.number_of_cells(); ++c)
      for (int i = 0; i <= K; ++i)
        if (domain_.is_boundary(c, i))
          facets.push_back({domain_.cell(c), static_cast<std::size_t>(i)});
    return facets;
  }

private:
  /// The obstacle cells, or all the others.
  Library_domain domain_of(bool obstacles) const {
    const Mesh_data& data = mesh_.data();
    OUM::Indexed_mesh<K, N> indexed;
    indexed.points.reserve(data.points.size());
    for (const Point& point : data.points)
      indexed.points.push_back(narrow(point));
    indexed.cells.resize(data.number_of_cells());
    for (std::size_t c = 0; c < indexed.cells.size(); ++c)
      std::copy_n(&data.cells[c * (K + 1)], K + 1, indexed.cells[c].begin());
    OUM::Domain_options<OUM::Indexed_mesh<K, N>> options;
    if (!data.is_obstacle.empty())
      options.is_in_domain = [&](std::size_t cell) { return data.is_obstacle[cell] == obstacles; };
    return OUM::make_domain(indexed, options);
  }

  Mesh mesh_;
  Library_domain domain_;
  std::optional<Library_domain>
      obstacles_; ///< serves only to tell why a point is not in the domain
};

} // namespace oum::internal

#endif
