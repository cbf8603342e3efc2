// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_DIAGNOSTICS_H
#define CGAL_ORDERED_UPWIND_DIAGNOSTICS_H

/// \file
/// The quantities and assumptions of the paper's error bound, and its numerical Hamiltonian.

#include <CGAL/Ordered_upwind/Solver.h>
#include <CGAL/Ordered_upwind/internal/adaptors/sites.h>
#include <CGAL/Ordered_upwind/internal/analysis/Weight_survey.h>
#include <CGAL/Ordered_upwind/internal/analysis/find_incompatibility.h>
#include <CGAL/Ordered_upwind/internal/analysis/global_minimum.h>
#include <CGAL/Ordered_upwind/internal/analysis/mesh_shape.h>
#include <CGAL/Ordered_upwind/internal/mesh/longest_edge.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <type_traits>

namespace CGAL::Ordered_upwind {

/// The size and the quality of a domain's cells.
struct Mesh_measures {
  double h_max;           ///< The longest edge.
  double h_min;           ///< The least height of a cell; 0 if one is flat.
  double degeneracy;      ///< The paper's M: `h_max / h_min`, and infinite if a cell is flat.
  std::size_t components; ///< Of the cells; walls part them, and a shared vertex joins them.
};

/// Measures every cell of a domain.
template <class Mesh>
Mesh_measures mesh_measures(const Domain<Mesh>& domain) {
  constexpr int K = Domain<Mesh>::dimension;
  const auto& mesh = internal::Access::data(domain).complex;
  const double h_max = internal::longest_edge(mesh);
  double h_min = internal::infinity;
  std::set<internal::Index> components;
  for (internal::Index cell = 0; cell < mesh.number_of_cells(); ++cell) {
    components.insert(internal::Access::data(domain).component(mesh.cells[cell].corners[0]));
    for (int i = 0; i <= K; ++i) {
      const double height = internal::orthogonal_edges(mesh, cell, i).col(K - 1).norm();
      h_min = std::min(h_min, mesh.is_flat[cell] ? 0 : height);
    }
  }
  return {h_max, h_min, h_min > 0 ? h_max / h_min : internal::infinity, components.size()};
}

/// What sampling shows of one of the paper's assumptions.
template <int N>
struct Assumption {
  bool holds = true;                   ///< No sample spoke against it, which is no proof.
  Vector<N> where = Vector<N>::Zero(); ///< If it fails, a place where it does.
  std::string reason;                  ///< If it fails, how.
};

/// The bounds of a weight, and which of the paper's assumptions hold.
template <int N>
struct Diagnosis {
  double g_min;      ///< The least weight found, outside the obstacles.
  double g_max;      ///< The greatest.
  double anisotropy; ///< The paper's Gamma: `g_max / g_min`.
  /// P1 to P5: a compatible exit cost, a bounded weight, a Lipschitz weight, a convex domain, and a
  /// convex speed profile.
  std::array<Assumption<N>, 5> assumptions;
};

namespace internal {
template <int N>
Assumption<N> unless(const std::optional<Failure<N>>& failure) {
  return failure ? Assumption<N>{false, failure->where, failure->reason} : Assumption<N>();
}
} // namespace internal

/// Tests P2 to P5; P1 is taken to hold. Every cell is compared with its neighbours, and up to
/// 10,000 are sampled closely. The samples are the same in every run. A weight that is not valid
/// somewhere fails P2. If all is an obstacle, the three numbers are infinite.
template <class Domain>
Diagnosis<Domain::ambient_dimension> diagnose(const Solver<Domain>& solver) {
  constexpr int K = Domain::dimension, N = Domain::ambient_dimension;
  const auto& mesh = internal::Access::data(solver.domain()).complex;
  const internal::Weight_survey<K, N> survey(
      mesh, [&](internal::Index cell, const internal::Numbers<K + 1>& where, const Vector<N>& u) {
        return solver.weight({solver.domain().cell(cell), where, cell}, u);
      });
  const bool is_open = survey.g_max > 0;
  return {survey.g_min,
          is_open ? survey.g_max : internal::infinity,
          is_open ? survey.g_max / survey.g_min : internal::infinity,
          {Assumption<N>(), internal::unless(survey.unbounded), internal::unless(survey.jump),
           internal::unless(internal::find_concavity(mesh)), internal::unless(survey.dent)}};
}

/// Tests P1 too. For a `Set` that takes one march; any other goal has a constant exit cost.
/// \throws Set_error, Weight_error as `Solver::solve()` does.
template <class Domain, class Where>
Diagnosis<Domain::ambient_dimension> diagnose(const Solver<Domain>& solver,
                                              [[maybe_unused]] const Goal<Where>& goal) {
  auto diagnosis = diagnose(solver);
  if constexpr (std::is_same_v<Where, Set<Domain>>)
    diagnosis.assumptions[0] =
        internal::unless(internal::find_incompatibility<Domain::ambient_dimension>(solver, goal));
  return diagnosis;
}

/// The paper's numerical Hamiltonian at a vertex x, for travel to the set:
/// \f[ -\min_{s} \min_{\zeta} \left\{ \frac{\sum_j \zeta_j \phi(x_j^s) - \mu}{\tau} + g(x, u)
/// \right\}, \f]
/// where \f$ \tau u \f$ leads from x to the point with the coordinates \f$ \zeta \f$ in the simplex
/// s. On a classic solution it is zero over the facet that gave the update.
///
/// It is found by search and shares no formula with the schemes, so it can check them, but is slow.
///
/// \param solver Gives the weight. Its domain must not be a surface.
/// \param vertex The vertex x.
/// \param stencil A range of simplices, each a range of up to `Domain::dimension` vertices.
/// \param phi Gives a finite number for each of those vertices.
/// \param mu The number at x.
/// \throws Option_error if the stencil is empty or holds x, or if x has no cell or is an obstacle.
template <class Domain, class Stencil, class Function>
double numerical_hamiltonian(const Solver<Domain>& solver, const typename Domain::Vertex& vertex,
                             const Stencil& stencil, const Function& phi, double mu) {
  constexpr int N = Domain::ambient_dimension;
  static_assert(Domain::dimension == N, "The numerical Hamiltonian is not defined on a surface.");
  const Domain& domain = solver.domain();
  const auto location = domain.locate(vertex);
  if (!location)
    throw Option_error(internal::describe(domain, vertex) + " is outside the domain");
  const auto refuse = [&](const std::string& reason) {
    throw Option_error("the stencil of " + internal::describe(domain, vertex) + " " + reason);
  };

  double least = internal::infinity;
  for (const auto& simplex : stencil) {
    internal::Tuple<Vector<N>, N> steps;
    internal::Numbers<N> rises;
    int size = 0;
    for (const auto& corner : simplex) {
      if (size == N)
        refuse("has a simplex of more than " + std::to_string(N) + " vertices");
      steps[size] = domain.point(domain.index(corner)) - domain.point(domain.index(vertex));
      rises[size] = phi(corner) - mu;
      if (steps[size].isZero(0) || !std::isfinite(rises[size]))
        refuse("holds that vertex itself, or a number that is not finite");
      ++size;
    }
    if (size == 0)
      refuse("has a simplex without vertices");
    least = std::min(least, internal::global_minimum<N>(size, [&](const auto& coordinates) {
                       Vector<N> step = Vector<N>::Zero();
                       double rise = 0;
                       for (int j = 0; j < size; ++j) {
                         step += coordinates[j] * steps[j];
                         rise += coordinates[j] * rises[j];
                       }
                       return rise / step.norm() + solver.weight(*location, step);
                     }));
  }
  if (least == internal::infinity)
    refuse("is empty, or the speed there is 0");
  return -least;
}

} // namespace CGAL::Ordered_upwind

#endif
