// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_CONES_H
#define CGAL_ORDERED_UPWIND_INTERNAL_UPDATE_CONES_H

#include <CGAL/Ordered_upwind/internal/geometry/cross.h>
#include <CGAL/Ordered_upwind/internal/update/Front_view.h>

#include <algorithm>
#include <optional>

namespace CGAL::Ordered_upwind::internal {

/// The front that spreads from a point of the set, or from a corner, under a uniform weight.
struct Cone {
  Index anchor;
  int label;
  Vector<2> apex; ///< as seen from the origin
  double base;    ///< the value there
};

/// The cones of a planar march. Each corner lies in an earlier cone, so they form a tree.
template <int K, int N, class Profile>
class Cones {
public:
  /// What a vertex beside the line from the origin to an apex knows of that apex.
  enum class Witness {
    unrelated,
    before,   ///< its path passes the apex on the open side, and joins the apex's own
    in_sight, ///< its path leads to the apex, with no wall between that and the line
    hidden    ///< its path leads there too, but must cross the line to get round a corner
  };

  explicit Cones(const Front_view<K, N, Profile>& view) : view_(view) {}

  bool is_vertex(Index anchor) const { return anchor < view_.mesh.number_of_vertices(); }

  /// The one that would start at an accepted vertex.
  Cone at(Index vertex) const {
    const Record<N>& record = view_.state[vertex];
    return {vertex, record.label, view_.atlas.offset(vertex), record.value};
  }

  /// The one that an accepted vertex lies in; nothing on the set.
  std::optional<Cone> around(Index vertex) const {
    const Record<N>& record = view_.state[vertex];
    if (record.anchor == none)
      return std::nullopt;
    if (is_vertex(record.anchor))
      return at(record.anchor);
    return Cone{record.anchor, record.label, view_.atlas.offset(vertex) + record.source,
                record.value - view_.medium.uniform()(record.source)};
  }

  /// Whether travel from the origin bends at a corner to the same side as that from `follower`.
  bool bends_alike(Index corner, const Vector<N>& follower) const {
    const Vector<N> apex = view_.atlas.offset(corner), &onward = view_.state[corner].source;
    const double turn = cross(apex - follower, onward);
    return view_.mesh.is_on_wall(corner) && turn * cross(apex, onward) > 0 &&
           turn * turn > tolerance::squared(tolerance::position) * (apex - follower).squaredNorm() *
                             onward.squaredNorm();
  }

  /// What the ends of an edge say together, if the line crosses it. A whole island that fits
  /// between their paths, where those are close and bend apart, goes unseen.
  Witness ask(Index first, Index second, const Cone& cone) const {
    const Witness a = ask(first, cone), b = ask(second, cone);
    return std::max(a, b) == Witness::hidden || std::min(a, b) != Witness::unrelated
               ? std::max(a, b)
               : Witness::unrelated;
  }

private:
  Witness ask(Index vertex, const Cone& cone) const {
    if (!view_.is_accepted(vertex))
      return Witness::unrelated;
    return view_.state[vertex].anchor == cone.anchor ? Witness::in_sight : ask_kin(vertex, cone);
  }

  CGAL_ORDERED_UPWIND_OUT_OF_LINE Witness ask_kin(Index vertex, const Cone& cone) const {
    const Vector<N> place = view_.atlas.offset(vertex);
    const double side = cross(cone.apex, place);
    bool crosses = false, is_wall_inside = false;
    Vector<N> follower = place;
    if (side != 0 && leads_to(view_.state[vertex].anchor, cone, [&](Index corner) {
          const Vector<N> bend = view_.atlas.offset(corner);
          crosses |= side * cross(cone.apex, bend) < 0;
          is_wall_inside |= side * cross(bend - follower, view_.state[corner].source) < 0;
          follower = bend;
        }))
      return crosses ? Witness::hidden : is_wall_inside ? Witness::unrelated : Witness::in_sight;
    const std::optional<Cone> own = around(vertex);
    return own && cone.anchor != own->anchor && leads_to(cone.anchor, *own, [](Index) {}) &&
                   !bends_alike(cone.anchor, place)
               ? Witness::before
               : Witness::unrelated;
  }

  /// Whether the path from an anchor leads to the apex of `cone`, by corners of walls alone.
  template <class Visit>
  bool leads_to(Index anchor, const Cone& cone, const Visit& visit) const {
    while (anchor != cone.anchor && is_vertex(anchor) && view_.mesh.is_on_wall(anchor) &&
           view_.state[anchor].value > cone.base) {
      visit(anchor);
      anchor = view_.state[anchor].anchor;
    }
    return anchor == cone.anchor;
  }

  const Front_view<K, N, Profile>& view_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
