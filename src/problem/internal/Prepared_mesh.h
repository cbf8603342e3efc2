#ifndef OUM_PROBLEM_INTERNAL_PREPARED_MESH_H
#define OUM_PROBLEM_INTERNAL_PREPARED_MESH_H

#include "problem/Domain.h"
#include "problem/internal/Mesh_view.h"
#include "problem/internal/nearest_places.h"
#include "problem/internal/touching_boundaries.h"

#include <CGAL/Ordered_upwind.h>

#include <algorithm>
#include <cmath>

namespace oum::internal {

/// A mesh with the library's domain for it, and the conversions between the two. It is cheap to
/// copy. `K` and `N` are the dimensions of the cells and of the space.
template <int K, int N>
class Prepared_mesh {
public:
  using Library_domain = OUM::Domain<Mesh_view<K, N>>;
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

  /// These two convert between the client's points, which may be in degrees, and the library's.
  Vector narrow(const Point& point) const { return embedding().narrow(mesh_.to_space(point)); }
  Point point_of(const Vector& vector) const { return mesh_.from_space(embedding().point(vector)); }

  std::vector<Point> points_of(const std::vector<Vector>& vectors) const {
    std::vector<Point> points;
    points.reserve(vectors.size());
    for (const Vector& vector : vectors)
      points.push_back(point_of(vector));
    return points;
  }

  Library_site site_of(const Site& site) const {
    return site.vertex ? Library_site(mesh_.joined(*site.vertex))
                       : Library_site(narrow(site.point));
  }

  /// In its own cell if possible, and so on its own side of a slit. Nothing inside an obstacle.
  std::optional<Library_site> site_of(const Extra_node& node) const {
    typename Library_domain::Coordinates coordinates;
    std::copy_n(node.coordinates.begin(), K + 1, coordinates.begin());
    if (const auto location = domain_.locate(node.cell, coordinates))
      return *location;
    // On the rim of an obstacle another cell holds it, which then has the corners of its face.
    const std::uint32_t* const corners = &mesh_.in_space().cells[std::size_t{node.cell} * (K + 1)];
    for (std::size_t i = 0; i <= K; ++i)
      if (coordinates[i] > 0 && !domain_.locate(std::size_t{corners[i]}))
        return std::nullopt;
    const auto [x, y, z] = place_of(node, mesh_.data());
    if (const Site site(x, y, z); locate(site).obstruction == Obstruction::none)
      return site_of(site);
    return std::nullopt;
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
    return OUM::make_domain(Mesh_view<K, N>{&mesh_, obstacles});
  }

  Mesh mesh_;
  Library_domain domain_;
  std::optional<Library_domain>
      obstacles_; ///< serves only to tell why a point is not in the domain
};

} // namespace oum::internal

#endif
