// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_DOMAINS_MESH_COMPLEX_3_H
#define CGAL_ORDERED_UPWIND_DOMAINS_MESH_COMPLEX_3_H

/// \file
/// Lets `make_domain()` take the output of `make_mesh_3()`.

#include <CGAL/Ordered_upwind/Domain_traits.h>
#include <CGAL/Ordered_upwind/domains/Triangulation_3.h>
#include <CGAL/Ordered_upwind/internal/adaptors/Kernel_types.h>
#include <CGAL/Ordered_upwind/internal/adaptors/triangulations.h>
#include <CGAL/Ordered_upwind/property_fields.h>

#include <map>
#include <sstream>
#include <type_traits>

namespace CGAL {
template <class Triangulation, class Corner_index, class Curve_index>
class Mesh_complex_3_in_triangulation_3;
}

namespace CGAL::Ordered_upwind {

/// The adaptor for `Mesh_complex_3_in_triangulation_3`. The domain is the cells of the complex.
/// The facets of the complex, which part its subdomains, are walls if
/// `Domain_options::constraints_are_walls` is set.
template <class Complex>
struct Domain_traits<
    Complex,
    std::enable_if_t<internal::is_kind_of<CGAL::Mesh_complex_3_in_triangulation_3, Complex>>>
    : internal::Kernel_types<typename Complex::Triangulation::Vertex::Point> {
  using Vertex = typename Complex::Vertex_handle; ///< A finite vertex of the triangulation.
  using Cell = typename Complex::Cell_handle;     ///< A cell of the complex.

  /// \cond
  using Inner_traits = Domain_traits<typename Complex::Triangulation>;
  static constexpr int dimension = 3;

  template <class F>
  static void for_each_vertex(const Complex& complex, F f) {
    Inner_traits::for_each_vertex(complex.triangulation(), f);
  }
  template <class F>
  static void for_each_cell(const Complex& complex, F f) {
    Inner_traits::for_each_cell(complex.triangulation(), f);
  }
  static bool is_in_domain(const Complex& complex, Cell cell) {
    return complex.is_in_complex(cell);
  }
  static bool is_constrained(const Complex& complex, Cell cell, int i) {
    return complex.is_in_complex(cell, i);
  }
  /// \endcond
};

/// Returns the field that has one value in each subdomain of a Mesh_3 complex.
/// \param domain the domain of the complex
/// \param materials a speed, a vector or a tensor for each subdomain index
/// \throws Weight_error if a subdomain has no entry.
template <class Domain, class Subdomain_index, class Value>
auto on_subdomains(const Domain& domain, const std::map<Subdomain_index, Value>& materials) {
  return on_cells(domain, [&](const typename Domain::Cell& cell) {
    const auto entry = materials.find(cell->subdomain_index());
    if (entry == materials.end()) {
      std::ostringstream message;
      message << "no material is given for subdomain " << cell->subdomain_index();
      throw Weight_error(message.str());
    }
    return entry->second;
  });
}

} // namespace CGAL::Ordered_upwind

#endif
