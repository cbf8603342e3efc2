// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_SITES_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_SITES_H

#include <CGAL/Ordered_upwind/internal/medium/weight_concept.h>
#include <CGAL/Ordered_upwind/internal/mesh/Spot.h>
#include <CGAL/Ordered_upwind/internal/support/Access.h>
#include <CGAL/Ordered_upwind/internal/support/barycentric.h>
#include <CGAL/Ordered_upwind/internal/support/text.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <string>
#include <type_traits>
#include <vector>

// From the sites that users name to the spots that the core works with.

namespace CGAL::Ordered_upwind::internal {

/// None if the site is outside the domain; one for each side if it is a vertex or a point on a
/// wall.
template <class Domain>
std::vector<Spot<Domain::dimension>> spots_at(const Domain& domain,
                                              const typename Domain::Site& site) {
  const auto& data = Access::data(domain);
  std::vector<Spot<Domain::dimension>> spots;
  if (site.vertex()) {
    if (const Index index = data.index(*site.vertex()); index != none)
      data.for_each_side(index, [&](Index vertex) {
        if (!data.complex.stars[vertex].empty())
          spots.emplace_back(vertex);
      });
  } else if (const auto location = domain.locate(site)) {
    spots.emplace_back(
        data.complex.cells[location->index].corners,
        snapped(Numbers<Domain::dimension + 1>{location->coordinates}, tolerance::chain));
    if (site.point())
      data.add_other_sides(spots);
  }
  return spots;
}

/// Names a site in a message.
template <class Domain>
std::string describe(const Domain& domain, const typename Domain::Site& site) {
  if (site.point())
    return "the point " + text(*site.point());
  if (!site.vertex()) {
    const auto location = domain.locate(site);
    return location ? "the point " + text(domain.point(*location)) : "the face location's face";
  }
  std::string name = "the vertex";
  if constexpr (std::is_integral_v<typename Domain::Vertex>)
    name = "vertex " + std::to_string(*site.vertex());
  const Index index = Access::data(domain).index(*site.vertex());
  return index == none ? name + ", which the mesh does not have,"
                       : name + " at " + text(domain.point(index));
}

/// The position of a site that is at `spot`: exactly as given, unless it was moved onto a surface.
template <class Domain>
typename Domain::Point position(const Domain& domain, const typename Domain::Site& site,
                                const Spot<Domain::dimension>& spot) {
  if (Domain::dimension == Domain::ambient_dimension && site.point())
    return *site.point();
  return Access::data(domain).complex.point(spot);
}

} // namespace CGAL::Ordered_upwind::internal

#endif
