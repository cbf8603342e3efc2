// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_DOMAIN_H
#define CGAL_ORDERED_UPWIND_DOMAIN_H

#include <CGAL/Ordered_upwind/Domain_traits.h>
#include <CGAL/Ordered_upwind/Place.h>
#include <CGAL/Ordered_upwind/Vector.h>
#include <CGAL/Ordered_upwind/internal/adaptors/Domain_data.h>
#include <CGAL/Ordered_upwind/internal/adaptors/face_locations.h>
#include <CGAL/Ordered_upwind/internal/adaptors/traits_concept.h>
#include <CGAL/Ordered_upwind/internal/mesh/Box_tree.h>
#include <CGAL/Ordered_upwind/internal/mesh/Complex.h>
#include <CGAL/Ordered_upwind/internal/mesh/Spot.h>
#include <CGAL/Ordered_upwind/internal/mesh/fingerprint.h>
#include <CGAL/Ordered_upwind/internal/support/Access.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <type_traits>
#include <utility>
#include <variant>

namespace CGAL::Ordered_upwind {

/// A mesh, prepared for marching. It is cheap to copy, and safe to read from many threads.
///
/// It keeps the mesh's handles, so the mesh must outlive it, unchanged. It also numbers vertices
/// and cells in a spatial order of its own. There, a vertex on a wall has a number for each side.
///
/// \tparam Mesh A type for which `Domain_traits` is specialised.
template <class Mesh>
class Domain {
public:
  using Traits = typename internal::Checked_traits<Mesh>::Type; ///< `Domain_traits<Mesh>`.
  using Vertex = typename Traits::Vertex;                       ///< The mesh's vertex handle.
  using Cell = typename Traits::Cell; ///< The mesh's handle of a face, or of a cell in a volume.
  static constexpr int dimension = Traits::dimension;                 ///< Of the cells.
  static constexpr int ambient_dimension = Traits::ambient_dimension; ///< Of the space.
  using Point = Vector<ambient_dimension>;                            ///< A point in space.
  /// Barycentric coordinates, in the order of a cell's vertices. That is not the order of CGAL's
  /// `Face_location`: pass one of those whole, as a `Site`, and get one from `face_location()`.
  using Coordinates = std::array<double, dimension + 1>;

  /// A point in a cell. `locate()` makes them.
  struct Location {
    Cell cell;               ///< The cell's handle.
    Coordinates coordinates; ///< Where in it.
    std::size_t index;       ///< The cell's number in the domain.
  };

  /// Whatever names a point of the domain. All of these convert to it.
  class Site {
  public:
    /// A vertex. On a wall it stands for all its sides.
    Site(const Vertex& vertex) : name_(std::in_place_index<0>, vertex) {}

    /// What converts to a vertex, such as an iterator.
    template <class X, std::enable_if_t<
                           std::is_class_v<X> && std::is_convertible_v<const X&, Vertex>, int> = 0>
    Site(const X& handle) : name_(std::in_place_index<0>, as_vertex(handle)) {}

    /// A CGAL point, an Eigen vector or an array. On a surface it names the nearest point. On a
    /// wall it stands for all sides.
    template <class X, class = std::enable_if_t<internal::is_detected<internal::Subscript, X> &&
                                                !std::is_convertible_v<X, Vertex>>>
    Site(const X& point) : name_(std::in_place_index<1>, to_vector<ambient_dimension>(point)) {}

    /// A point, from its coordinates.
    template <class... Rest, class = std::enable_if_t<sizeof...(Rest) + 2 == ambient_dimension>>
    Site(double x, double y, Rest... rest) : Site(Point(x, y, static_cast<double>(rest)...)) {}

    /// A point in a given cell, and so on a given side of a wall.
    Site(const Location& location) : name_(std::in_place_index<2>, location) {}

    /// A `Face_location` of `Polygon_mesh_processing` or `Surface_mesh_shortest_path`, in CGAL's
    /// own barycentric order. The mesh must be a `FaceGraph` or a 2D triangulation.
    /// \throws Option_error if the coordinates are not barycentric.
    template <class FT, class T = Traits, class = internal::Face_location_member<T>>
    Site(const std::pair<Cell, std::array<FT, 3>>& location)
        : name_(std::in_place_index<3>, location.first,
                internal::from_face_coordinates(location.second, T::face_location_corner)) {}

    const Vertex* vertex() const { return std::get_if<0>(&name_); }     ///< Null unless it is one.
    const Point* point() const { return std::get_if<1>(&name_); }       ///< Null unless it is one.
    const Location* location() const { return std::get_if<2>(&name_); } ///< Null unless it is one.

  private:
    friend Domain;

    static Vertex as_vertex(const Vertex& vertex) { return vertex; }

    std::variant<Vertex, Point, Location, std::pair<Cell, Coordinates>> name_;
  };

  /// \throws Mesh_error if a coordinate is not finite, or if the domain has no cell.
  explicit Domain(const Mesh& mesh, const Domain_options<Mesh>& options = {})
      : data_(std::make_shared<const Data>(mesh, options)) {}

  /// A temporary mesh would leave the handles dangling.
  template <class T = Traits,
            class = std::enable_if_t<!internal::is_detected<internal::View_member, T>>>
  explicit Domain(const Mesh&&, const Domain_options<Mesh>& = {}) = delete;

  /// Counts the vertices that belong to no cell too.
  std::size_t number_of_vertices() const { return data_->vertices.size(); }
  /// Counts a repeated cell once.
  std::size_t number_of_cells() const { return data_->cells.size(); }
  /// The handle of vertex number `i`.
  const Vertex& vertex(std::size_t i) const { return data_->vertices.at(i); }
  /// The position of vertex number `i`.
  const Point& point(std::size_t i) const { return data_->complex.points.at(i); }
  /// The handle of cell number `c`.
  const Cell& cell(std::size_t c) const { return data_->cells.at(c); }

  /// The handle of the cell in which a weight or a field is being asked for its value.
  /// \throws Option_error if the place is one of another domain.
  const Cell& cell(const Place<ambient_dimension>& place) const {
    internal::require_owner(data_->complex.fingerprint, place, "a domain");
    return cell(place.cell);
  }

  /// The number of a vertex; on a wall, that of one side.
  /// \throws Option_error if it is not a vertex of the mesh.
  std::size_t index(const Vertex& vertex) const {
    const internal::Index i = data_->index(vertex);
    if (i == internal::none)
      throw Option_error("the vertex is not one of the mesh");
    return i;
  }

  /// The numbers of the vertices of cell number `c`, in the mesh's order.
  std::array<std::size_t, dimension + 1> corners(std::size_t c) const {
    std::array<std::size_t, dimension + 1> result;
    const auto& stored = data_->complex.cells.at(c).corners;
    std::copy(stored.begin(), stored.end(), result.begin());
    return result;
  }

  /// Whether the facet opposite corner `i` of cell number `c` is on the boundary or on a wall.
  bool is_boundary(std::size_t c, int i) const {
    return internal::is_barrier(
        data_->complex.cells.at(c).neighbors.at(static_cast<std::size_t>(i)));
  }

  /// Nothing if `site` is outside the domain.
  /// \throws Option_error if it is a `Location` that is not valid.
  std::optional<Location> locate(const Site& site) const {
    internal::Nearest<dimension> found;
    if (site.location()) {
      check(*site.location());
      return *site.location();
    }
    if constexpr (internal::is_detected<internal::Face_location_member, Traits>)
      if (const auto* in_face = std::get_if<3>(&site.name_))
        return locate(in_face->first, in_face->second);
    if (site.point()) {
      found = data_->locate(*site.point());
    } else if (const internal::Index i = data_->index(*site.vertex()); i != internal::none) {
      const internal::Spot<dimension> spot(i);
      found.cell = data_->complex.cell_at(spot, spot);
      if (found.cell != internal::none)
        found.coordinates = spot.in(data_->complex.cells[found.cell].corners);
    }
    if (found.cell == internal::none)
      return std::nullopt;
    return Location{cell(found.cell), found.coordinates, found.cell};
  }

  /// The location in a cell, from its handle, which must have a hash. Nothing if the cell is not in
  /// the domain, or repeats an earlier one. Do not pass the two halves of a `Face_location`, whose
  /// order differs: `locate(face_location)` takes it whole.
  /// \throws Option_error if the coordinates are not barycentric.
  std::optional<Location> locate(const Cell& cell, const Coordinates& coordinates) const {
    const internal::Index c = data_->cell_index(cell);
    return c == internal::none ? std::nullopt : locate(Location{cell, coordinates, c});
  }

  /// The position of a location.
  Point point(const Location& location) const {
    check(location);
    return data_->complex.point({data_->complex.cells[location.index].corners,
                                 internal::Numbers<dimension + 1>{location.coordinates}});
  }

  /// A point in a face as CGAL's `Face_location`, in CGAL's own barycentric order and in the number
  /// type of the mesh's kernel. The mesh must be a `FaceGraph` or a 2D triangulation.
  /// \param face The `cell` of a `Location` or of a path's segment.
  /// \param coordinates Its `coordinates`, or the segment's `source` or `target`.
  template <class T = Traits, class = internal::Face_location_member<T>>
  std::pair<Cell, std::array<typename T::Kernel::FT, 3>>
  face_location(const Cell& face, const Coordinates& coordinates) const {
    return {face, internal::to_face_coordinates<typename T::Kernel::FT>(coordinates,
                                                                        T::face_location_corner)};
  }

private:
  friend internal::Access;
  using Data = internal::Domain_data<Mesh>;

  void check(const Location& location) const {
    double excess = -1, negatives = 0;
    for (const double coordinate : location.coordinates) {
      excess += coordinate;
      negatives += std::min(coordinate, 0.0);
    }
    if (location.index >= number_of_cells() || !(cell(location.index) == location.cell) ||
        !(std::abs(excess) < internal::tolerance::position) || negatives < 0)
      throw Option_error(
          "the location in cell " + std::to_string(location.index) +
          " is not one that this domain's locate() gave, or its coordinates are not barycentric");
  }

  std::shared_ptr<const Data> data_;
};

/// Prepares a mesh for marching. See `Domain`.
template <class Mesh>
Domain<Mesh> make_domain(const Mesh& mesh, const Domain_options<Mesh>& options = {}) {
  return Domain<Mesh>(mesh, options);
}

/// A temporary mesh would leave the handles dangling.
template <class Mesh, class = std::enable_if_t<
                          !internal::is_detected<internal::View_member, Domain_traits<Mesh>>>>
void make_domain(const Mesh&&, const Domain_options<Mesh>& = {}) = delete;

} // namespace CGAL::Ordered_upwind

#endif
