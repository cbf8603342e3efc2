// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_TRAITS_CONCEPT_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_TRAITS_CONCEPT_H

#include <CGAL/Ordered_upwind/Domain_traits.h>
#include <CGAL/Ordered_upwind/internal/support/is_detected.h>

#include <type_traits>
#include <utility>

// What is required and what is optional in the concept DomainTraits.

namespace CGAL::Ordered_upwind::internal {

struct Takes_any_two {
  template <class First, class Second>
  void operator()(const First&, const Second&) const {}
};

template <class Traits>
using Dimension_members = decltype(Traits::dimension + Traits::ambient_dimension);
template <class Traits>
using Handle_members = std::void_t<typename Traits::Vertex, typename Traits::Cell>;
template <class Traits, class Mesh>
using Vertices_member =
    decltype(Traits::for_each_vertex(std::declval<const Mesh&>(), Takes_any_two()));
template <class Traits, class Mesh>
using Cells_member = decltype(Traits::for_each_cell(std::declval<const Mesh&>(), Takes_any_two()));

template <class Traits, class Mesh>
using Marks_member = decltype(Traits::is_in_domain(std::declval<const Mesh&>(),
                                                   std::declval<typename Traits::Cell>()));
template <class Traits, class Mesh>
using Constraints_member = decltype(Traits::is_constrained(
    std::declval<const Mesh&>(), std::declval<typename Traits::Cell>(), 0));
template <class Traits>
using View_member = std::enable_if_t<Traits::is_view>;
template <class Traits, class V>
using Point_member = decltype(Traits::make_point(std::declval<const V&>()));
/// Which corner of a face the first coordinate of CGAL's `Face_location` belongs to.
template <class Traits>
using Face_location_member = decltype(Traits::face_location_corner);

/// `Domain_traits<Mesh>`, once it is seen to have all that is required.
template <class Mesh>
struct Checked_traits {
  using Type = Domain_traits<Mesh>;
  static_assert(is_detected<Dimension_members, Type>,
                "The Domain_traits lack the constants dimension and ambient_dimension.");
  static_assert(is_detected<Handle_members, Type>,
                "The Domain_traits lack the types Vertex and Cell.");
  static_assert(is_detected<Vertices_member, Type, Mesh>,
                "The Domain_traits lack a static for_each_vertex(const Mesh&, function).");
  static_assert(is_detected<Cells_member, Type, Mesh>,
                "The Domain_traits lack a static for_each_cell(const Mesh&, function).");
};

} // namespace CGAL::Ordered_upwind::internal

#endif
