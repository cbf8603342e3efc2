// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_SET_H
#define CGAL_ORDERED_UPWIND_SET_H

#include <CGAL/Ordered_upwind/Domain.h>
#include <CGAL/Ordered_upwind/Field.h>
#include <CGAL/Ordered_upwind/exceptions.h>
#include <CGAL/Ordered_upwind/internal/adaptors/sites.h>
#include <CGAL/Ordered_upwind/internal/front/Set_pieces.h>
#include <CGAL/Ordered_upwind/internal/geometry/Atlas.h>
#include <CGAL/Ordered_upwind/internal/geometry/Chart.h>
#include <CGAL/Ordered_upwind/internal/geometry/clip_segment.h>
#include <CGAL/Ordered_upwind/internal/mesh/Complex.h>
#include <CGAL/Ordered_upwind/internal/mesh/Spot.h>
#include <CGAL/Ordered_upwind/internal/support/Kernel_coordinates.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <algorithm>
#include <array>
#include <bitset>
#include <initializer_list>
#include <limits>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind {

/// The set that travel leads to, or comes from.
///
/// Each part has an exit cost q, which is added to the cost of travel that ends or starts there,
/// and a label. Labels are not negative; by default a part takes the one after the highest so far.
/// A function that throws `Set_error` leaves the set as it was.
template <class Domain>
class Set {
  static constexpr int K = Domain::dimension, N = Domain::ambient_dimension;

public:
  using Site = typename Domain::Site; ///< Names a point.
  using Exit_cost = Field<N, double>; ///< A number, or a function of the point; see `Field`.
  using Label = std::optional<int>;   ///< Empty for the default.

  /// An empty set.
  explicit Set(Domain domain) : domain_(std::move(domain)) {}

  /// A vertex, or a point anywhere in the domain.
  Set& add_point(const Site& site, Exit_cost value = 0.0, Label label = {}) {
    return add(label, [&](int chosen) { insert_point(site, value, chosen); });
  }

  /// Separate points, under one label. Nothing between them belongs to the set.
  template <class Sites = std::initializer_list<Site>>
  Set& add_points(const Sites& sites, Exit_cost value = 0.0, Label label = {}) {
    return add(label, [&](int chosen) {
      for (const auto& site : sites)
        insert_point(site, value, chosen);
    });
  }

  /// The segments between successive sites. They may cross cells and walls of no thickness, but not
  /// leave the domain. On a surface they follow it, so there the sites should be close together.
  template <class Sites = std::initializer_list<Site>>
  Set& add_polyline(const Sites& sites, Exit_cost value = 0.0, Label label = {}) {
    return add(label, [&](int chosen) {
      cut_.parts.push_back({value, chosen, std::nullopt});
      std::optional<Spot> last;
      for (const auto& site : sites) {
        const Spot next = find(site).front();
        if (last)
          insert_segment(*last, next);
        last = next;
      }
    });
  }

  /// The whole boundary of the domain, with its holes and walls.
  Set& add_boundary(Exit_cost value = 0.0, Label label = {}) {
    return add(label, [&](int chosen) {
      cut_.parts.push_back({value, chosen, std::nullopt});
      for (Index cell = 0; cell < mesh().number_of_cells(); ++cell)
        for (int i = 0; i <= K; ++i)
          if (domain_.is_boundary(cell, i))
            insert_face(cell, internal::first_bits(K + 1) & ~internal::bit(i));
    });
  }

  /// Some vertices, with the edges, faces and cells between them.
  template <class Vertices = std::initializer_list<typename Domain::Vertex>>
  Set& add_region(const Vertices& vertices, Exit_cost value = 0.0, Label label = {}) {
    std::vector<Index> members;
    list_sides(vertices, members);
    return add(label, [&](int chosen) { insert_region(members, value, chosen); });
  }

  /// Vertices, edges, faces or cells of the mesh, each as a range of its vertices. Unlike a region,
  /// this leaves out whatever else joins those vertices. Of a face that is not in the domain, it
  /// takes the rim that is.
  template <class Faces>
  Set& add_faces(const Faces& faces, Exit_cost value = 0.0, Label label = {}) {
    std::vector<Corner_subsets> subsets(mesh().number_of_cells());
    std::vector<Index> members;
    for (const auto& face : faces) {
      list_sides(face, members);
      for (const Index vertex : members)
        for (const Index cell : mesh().stars[vertex])
          subsets[cell].set(corners_among(members, cell));
    }
    return add(label, [&](int chosen) {
      cut_.parts.push_back({value, chosen, std::nullopt});
      for (Index cell = 0; cell < subsets.size(); ++cell)
        insert_largest_faces(cell, subsets[cell]);
    });
  }

  /// The paper's set-up, in which the mesh merely covers the region of travel: each vertex outside
  /// it takes q at the nearest point of its boundary.
  ///
  /// \param is_inside Tells whether a point is in the open region. Like a `Field`, it and `nearest`
  /// may take a `Vector<N>` or the kernel's point.
  /// \param nearest Gives the nearest point of the region's boundary to a point.
  /// \param value q, as a function of a point of that boundary.
  /// \param label As for the others.
  template <class Is_inside, class Nearest>
  Set& add_exterior(const Is_inside& is_inside, Nearest nearest, Exit_cost value = 0.0,
                    Label label = {}) {
    std::vector<Index> members;
    for (Index vertex = 0; vertex < mesh().number_of_vertices(); ++vertex)
      if (!internal::call_at(is_inside, mesh().points[vertex]))
        members.push_back(vertex);
    const auto moved = [nearest, value](Place<N> place) {
      place.point = to_vector<N>(internal::call_at(nearest, place.point));
      return value(place);
    };
    return add(label, [&](int chosen) { insert_region(members, {moved, Variation::any}, chosen); });
  }

  /// Whether nothing has been added.
  bool is_empty() const { return cut_.pieces.empty(); }

  /// The domain that it lies in.
  const Domain& domain() const { return domain_; }

  /// Calls `function(location, q)` at each corner of each simplex that the set is cut into.
  template <class Function>
  void for_each_corner(Function function) const {
    for (const auto& piece : cut_.pieces)
      for (int j = 0; j < piece.size; ++j)
        function(typename Domain::Location{domain_.cell(piece.cell), piece.corners[j], piece.cell},
                 piece.values[j]);
  }

private:
  template <class>
  friend class Solver;
  using Index = internal::Index;
  using Spot = internal::Spot<K>;
  using Corner_subsets = std::bitset<internal::bit(K + 1)>; ///< a bit for each `Mask`

  const internal::Complex<K, N>& mesh() const { return internal::Access::data(domain_).complex; }

  template <class Insert>
  Set& add(Label label, const Insert& insert) {
    const int chosen = label.value_or(next_label_);
    if (chosen < 0 || chosen == std::numeric_limits<int>::max())
      throw Set_error("the label " + std::to_string(chosen) + " is out of range");
    const auto parts = cut_.parts.size(), pieces = cut_.pieces.size();
    try {
      insert(chosen);
      if (cut_.pieces.size() == pieces)
        throw Set_error("the set's part with label " + std::to_string(chosen) + " is empty");
    } catch (...) {
      cut_.pieces.resize(pieces);
      while (cut_.parts.size() > parts)
        cut_.parts.pop_back();
      throw;
    }
    next_label_ = std::max(next_label_, chosen + 1);
    return *this;
  }

  std::vector<Spot> find(const Site& site) const {
    std::vector<Spot> spots = internal::spots_at(domain_, site);
    if (spots.empty())
      throw Set_error(internal::describe(domain_, site) + " is outside the domain");
    return spots;
  }

  /// Sets `members` to the numbers of these vertices, on every side of a wall.
  template <class Vertices>
  void list_sides(const Vertices& vertices, std::vector<Index>& members) const {
    members.clear();
    for (const auto& vertex : vertices) {
      const Index index = internal::Access::data(domain_).index(vertex);
      if (index == internal::none)
        throw Set_error(internal::describe(domain_, vertex) + " is outside the domain");
      internal::Access::data(domain_).for_each_side(index, [&](Index i) { members.push_back(i); });
    }
  }

  internal::Mask corners_among(const std::vector<Index>& members, Index cell) const {
    internal::Mask mask = 0;
    for (int i = 0; i <= K; ++i)
      if (std::count(members.begin(), members.end(), mesh().cells[cell].corners[i]) > 0)
        mask |= internal::bit(i);
    return mask;
  }

  /// Adds a simplex to the last part. Its unused corners repeat the first.
  void insert_piece(Index cell, const Spot* corners, int size) {
    const auto part = static_cast<Index>(cut_.parts.size() - 1);
    // The serial wraps round, since set_updates.h packs it into one `Index` with other numbers.
    const Index serial = serial_ % (1U << 27U);
    typename internal::Set_pieces<K, N>::Piece piece{cell, part, serial, size, {}, {}};
    const internal::Atlas<K, N> atlas(mesh(), 1);
    const internal::Chart<K, N> chart = atlas.chart(cell);
    for (int j = 0; j <= K; ++j) {
      piece.corners[j] = corners[j < size ? j : 0].in(chart.vertices);
      piece.values[j] =
          j < size ? cut_.exit_cost(part, atlas.place(chart, piece.corners[j])) : piece.values[0];
    }
    cut_.pieces.push_back(piece);
  }

  void insert_point(const Site& site, const Exit_cost& value, int label) {
    const std::vector<Spot> spots = find(site);
    cut_.parts.push_back({value, label, internal::position(domain_, site, spots.front())});
    ++serial_;
    cut_.has_loose_parts = true;
    for (const Spot& spot : spots)
      mesh().for_each_cell_at(spot, [&](Index cell) { insert_piece(cell, &spot, 1); });
  }

  void insert_face(Index cell, internal::Mask mask) {
    internal::Tuple<Spot, K + 1> corners;
    int size = 0;
    for (int i = 0; i <= K; ++i)
      if (internal::has(mask, i))
        corners[size++] = Spot(mesh().cells[cell].corners[i]);
    ++serial_; // the search tries one piece of each serial, so distinct faces must not share one
    insert_piece(cell, corners.data(), size);
  }

  /// Those of `faces` that lie in no other of them.
  void insert_largest_faces(Index cell, Corner_subsets faces) {
    for (internal::Mask face = internal::first_bits(K + 1); faces.any(); --face)
      if (faces[face]) {
        insert_face(cell, face);
        for (internal::Mask part = face; part != 0; part = (part - 1) & face)
          faces.reset(part);
      }
  }

  void insert_region(std::vector<Index>& members, const Exit_cost& value, int label) {
    cut_.parts.push_back({value, label, std::nullopt});
    std::sort(members.begin(), members.end());
    members.erase(std::unique(members.begin(), members.end()), members.end());
    for (const Index vertex : members)
      for (const Index cell : mesh().stars[vertex]) {
        internal::Mask mask = 0;
        Index lowest = vertex;
        for (int i = 0; i <= K; ++i)
          if (const Index corner = mesh().cells[cell].corners[i];
              std::binary_search(members.begin(), members.end(), corner)) {
            mask |= internal::bit(i);
            lowest = std::min(lowest, corner);
          }
        if (lowest == vertex)
          insert_face(cell, mask);
      }
  }

  void insert_segment(Spot from, const Spot& to) {
    cut_.has_loose_parts = true;
    const auto insert_leg = [&](const Spot& a, const Spot& b) {
      const std::array<Spot, 2> ends{a, b};
      ++serial_;
      mesh().for_each_cell_at(a, [&](Index cell) {
        if (b.lies_in(mesh().cells[cell].corners))
          insert_piece(cell, ends.data(), 2);
      });
    };
    // Far enough that the point beyond a wall is not snapped back onto it.
    constexpr double share = 100 * internal::tolerance::position;
    const Vector<N> goal = mesh().point(to), nudge = share * (goal - mesh().point(from));
    while (const auto stop = internal::clip_segment(mesh(), from, to, insert_leg)) {
      // Look on the far side of what may be a wall of no thickness.
      const Vector<N> here = mesh().point(*stop);
      if ((goal - here).dot(nudge) <= nudge.squaredNorm())
        break;
      const auto beyond = internal::spots_at(domain_, Vector<N>(here + nudge));
      if (K < N || beyond.empty() || mesh().cell_at(*stop, beyond.front()) != internal::none)
        throw Set_error("the polyline to " + internal::text(goal) + " leaves the domain at " +
                        internal::text(here));
      from = beyond.front();
    }
  }

  Domain domain_;
  internal::Set_pieces<K, N> cut_;
  Index serial_ = 0;
  int next_label_ = 0;
};

} // namespace CGAL::Ordered_upwind

#endif
