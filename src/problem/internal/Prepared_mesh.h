#ifndef OUM_PROBLEM_INTERNAL_PREPARED_MESH_H
#define OUM_PROBLEM_INTERNAL_PREPARED_MESH_H

#include "problem/Domain.h"

#include <CGAL/Ordered_upwind.h>
#include <CGAL/Ordered_upwind/domains/Indexed_mesh.h>

#include <algorithm>
#include <cmath>

namespace oum::internal {

namespace OUM = CGAL::Ordered_upwind;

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

  /// A vector of the library as a `Point`; in the plane, with this `z`.
  static Point widen(const Vector& vector, double z = 0) {
    return {vector[0], vector[1], N == 3 ? vector[N - 1] : z};
  }

  static Vector narrow(const Point& point) { return Eigen::Map<const Vector>(point.data()); }

  Point point_of(const Vector& vector) const { return widen(vector, mesh_.plane_height()); }

  std::vector<Point> points_of(const std::vector<Vector>& vectors) const {
    std::vector<Point> points;
    points.reserve(vectors.size());
    for (const Vector& vector : vectors)
      points.push_back(point_of(vector));
    return points;
  }

  static Library_site site_of(const Site& site) {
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

  bool has_boundary() const {
    for (std::size_t c = 0; c < domain_.number_of_cells(); ++c)
      for (int i = 0; i <= K; ++i)
        if (domain_.is_boundary(c, i))
          return true;
    return false;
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
