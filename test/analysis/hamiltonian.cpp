#include "catch.h"
#include "meshes.h"

#include <CGAL/Ordered_upwind.h>
#include <CGAL/Ordered_upwind/diagnostics.h>

#include <iterator>
#include <vector>

namespace hamiltonian {

using Stencil = std::vector<std::vector<std::size_t>>;

/// The facets around a vertex, which are directionally complete for an inner one.
template <int K>
Stencil link(const OUM::Indexed_mesh<K>& mesh, std::size_t vertex) {
  Stencil facets;
  for (const auto& cell : mesh.cells)
    if (std::count(cell.begin(), cell.end(), vertex) == 1)
      std::remove_copy(cell.begin(), cell.end(), std::back_inserter(facets.emplace_back()), vertex);
  return facets;
}

/// Not even, not symmetric, and not the same everywhere.
auto boat() {
  return OUM::Drift_weight(OUM::Elliptic_weight_2(3, 1, {1, 2}),
                           [](const Vector_2& x) { return Vector_2(0.5 * x[1], -0.3 * x[0]); });
}

template <int K, class Weight>
void check_classic_updates(std::size_t steps, const Weight& weight) {
  const auto mesh = grid<K>(steps);
  const OUM::Solver solver(OUM::make_domain(mesh), weight, OUM::Classic_scheme());
  const auto solution = solver.solve(OUM::to(OUM::Boundary()));
  const auto value = [&](std::size_t vertex) { return solution.value(vertex); };
  for (std::size_t vertex = 0; vertex < mesh.points.size(); ++vertex)
    if (mesh.points[vertex].minCoeff() > 0 && mesh.points[vertex].maxCoeff() < 1) {
      const Stencil stencil{solution.update(vertex).facet};
      CHECK(std::abs(OUM::numerical_hamiltonian(solver, vertex, stencil, value, value(vertex))) <
            1e-12);
    }
}

TEST_CASE("On a classic solution the Hamiltonian is zero over the facet of the update") {
  check_classic_updates<2>(16, boat());
  check_classic_updates<2>(16, OUM::Box_weight_2({3, 1}, {2, 1}));
  check_classic_updates<3>(5, OUM::Elliptic_weight_3(3, 1, {1, 2, 3}));
}

TEST_CASE("The numerical Hamiltonian is monotone") {
  const auto mesh = grid<2>(2);
  const OUM::Solver solver(OUM::make_domain(mesh), boat());
  const auto at_centre = [&](const std::vector<double>& phi, double mu) {
    const auto value = [&](std::size_t vertex) { return phi[vertex]; };
    return OUM::numerical_hamiltonian(solver, 4, link(mesh, 4), value, mu);
  };
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    std::vector<double> lower, upper;
    while (lower.size() < mesh.points.size()) {
      lower.push_back(random(0, 1));
      upper.push_back(lower.back() + (random(0, 1) < 0.5 ? 0 : random(0, 1)));
    }
    const double mu = random(0, 1);
    CHECK(at_centre(lower, mu) >= at_centre(upper, mu) - 1e-12);
    CHECK(at_centre(lower, mu + 0.01) > at_centre(lower, mu));
  }
}

TEST_CASE("The numerical Hamiltonian is consistent") {
  // At speed 2 in every direction, H(x, p) = |p| - 1/2.
  const Vector_2 gradient(0.6, -0.8), centre(0.5, 0.5);
  const auto error = [&](std::size_t steps, double curvature) {
    const auto mesh = grid<2>(steps);
    const auto phi = [&](std::size_t vertex) {
      const Vector_2 offset = mesh.points[vertex] - centre;
      return gradient.dot(offset) + curvature / 2 * offset.squaredNorm();
    };
    const OUM::Solver solver(OUM::make_domain(mesh), OUM::Isotropic_weight_2(2));
    const std::size_t middle = mesh.points.size() / 2;
    return std::abs(OUM::numerical_hamiltonian(solver, middle, link(mesh, middle), phi, 0) - 0.5);
  };
  CHECK(error(4, 0) < 1e-14);
  // The paper's bound is M/2 (1 + (2 Gamma + 1)^2) h_max times the curvature: M = 2, Gamma = 1.
  CHECK(error(32, 3) < 10 * std::sqrt(2) / 32 * 3);
  CHECK(error(32, 3) / error(64, 3) == Approx(2).epsilon(0.02));
}

TEST_CASE("The Hamiltonian's search finds the lowest of several valleys") {
  // With phi = 0 it is -min g. The box is fastest towards its corners, both of which the facet
  // sees.
  const OUM::Indexed_mesh<2> mesh{{{0, 0}, {-9, 1}, {7, 1}}, {{0, 1, 2}}};
  const OUM::Solver solver(OUM::make_domain(mesh),
                           OUM::Drift_weight(OUM::Box_weight_2({3, 1}), Vector_2(1, 0)));
  const auto zero = [](std::size_t) { return 0.0; };
  CHECK(OUM::numerical_hamiltonian(solver, 0, Stencil{{1, 2}}, zero, 0) ==
        Approx(-1 / std::hypot(4, 1)).epsilon(1e-12));

  for (const Stencil& bad : {Stencil(), Stencil(1), Stencil{{0, 1}}, Stencil{{1, 2, 1}}})
    CHECK_THROWS_AS(OUM::numerical_hamiltonian(solver, 0, bad, zero, 0), OUM::Option_error);
}

} // namespace hamiltonian
