#include "problem/internal/nearest_places.h"

#include "base/globe.h"
#include "problem/internal/Point_tree.h"
#include "problem/internal/Simplex.h"

namespace oum::internal {
namespace {

double distance_from_box(const Point& point, const Bounds<3>& box) {
  Point gap{};
  for (std::size_t k = 0; k < 3; ++k)
    gap[k] = std::max({box.low[k] - point[k], point[k] - box.high[k], 0.0});
  return vectors::length(gap);
}

/// The search for those of the sites that are seen from above, or for the others.
class Place_search {
public:
  Place_search(const Mesh& mesh, bool is_from_above) : mesh_(mesh), is_from_above_(is_from_above) {}

  void run(const std::vector<Site>& sites, double reach, const std::vector<bool>& is_closed,
           std::vector<Nearest_place>& places) const {
    std::vector<std::size_t> numbers;
    std::vector<Point> points;
    for (std::size_t i = 0; i < sites.size(); ++i)
      if (sites[i].is_from_above == is_from_above_) {
        numbers.push_back(i);
        points.push_back(seen(sites[i].point));
      }
    if (points.empty())
      return;
    // On the globe the cells sag below the points that they stand for.
    const double sag = mesh_.is_geographic() ? std::pow(mesh_.h_max(), 2) / globe::radius : 0;
    const std::vector<Found> found = nearest_cells(points, reach + sag, is_closed);
    for (std::size_t i = 0; i < points.size(); ++i) {
      auto [distance, cell, shares] = found[i];
      if (distance == vectors::infinity)
        continue;
      const Simplex simplex = Simplex::of_cell(mesh_.in_space(), cell);
      const Point point = simplex.at(shares), position = on_map(point, sites[numbers[i]]);
      if (mesh_.is_geographic())
        distance = vectors::length(vectors::difference(seen(position), points[i]));
      if (distance <= reach)
        places[numbers[i]] = {
            position, on_map(vectors::between(point, simplex.centre(), 1e-6), sites[numbers[i]]),
            distance};
    }
  }

private:
  struct Found {
    double distance = vectors::infinity;
    std::size_t cell = 0;
    Simplex::Shares shares{};
  };

  Point seen(const Point& point) const {
    return mesh_.to_space({point[0], point[1], is_from_above_ ? 0 : point[2]});
  }

  /// With the height that the point has, even on a level map, so that it stays on its cell.
  Point on_map(const Point& point, const Site& near) const {
    return mesh_.is_geographic() ? globe::position_of(point, near.point[0]) : point;
  }

  std::vector<Found> nearest_cells(const std::vector<Point>& points, double reach,
                                   const std::vector<bool>& is_closed) const {
    const Mesh_data& space = mesh_.in_space();
    std::vector<Point> corners(space.points.size());
    std::transform(mesh_.data().points.begin(), mesh_.data().points.end(), corners.begin(),
                   [&](const Point& point) { return seen(point); });
    const Point_tree tree(points);
    std::vector<Found> found(points.size());
    for (std::size_t c = 0; c < space.number_of_cells(); ++c) {
      if (mesh_.is_obstacle(c) || (!is_closed.empty() && is_closed[c]))
        continue;
      Simplex view{{}, space.corners};
      for (std::size_t i = 0; i < view.size; ++i)
        view.corners[i] = corners[space.cells[c * view.size + i]];
      const Bounds<3> box = view.bounds();
      tree.for_each_near(box, reach, [&](std::size_t i) {
        if (distance_from_box(points[i], box) >= found[i].distance)
          return;
        const Simplex::Shares shares = view.nearest(points[i]);
        const double distance = vectors::length(vectors::difference(view.at(shares), points[i]));
        if (distance <= reach && distance < found[i].distance &&
            Simplex::of_cell(space, c).least_height() > 0)
          found[i] = {distance, c, shares};
      });
    }
    return found;
  }

  const Mesh& mesh_;
  bool is_from_above_;
};

} // namespace

std::vector<Nearest_place> nearest_places(const std::vector<Site>& sites, const Mesh& mesh,
                                          double reach, const std::vector<bool>& is_closed) {
  std::vector<Nearest_place> places(sites.size());
  for (const bool is_from_above : {false, true})
    Place_search(mesh, is_from_above).run(sites, reach, is_closed, places);
  return places;
}

Point place_of(const Extra_node& node, const Mesh_data& mesh) {
  return Simplex::of_cell(mesh, node.cell).at(node.coordinates);
}

} // namespace oum::internal
