#include "problem/internal/touching_boundaries.h"

#include "base/number_text.h"
#include "formats/Read_options.h"
#include "problem/internal/Point_tree.h"
#include "problem/internal/Simplex.h"

#include <cmath>

namespace oum::internal {
namespace {

/// Facets touch if the centre of one is this near to the other, as a share of their cells' least
/// height. A neighbour along the boundary is some hundred times further.
constexpr double touching_share = 1e-3;

/// The furthest that a corner of `a` is from every corner of `b`.
double mismatch_of(const Simplex& a, const Simplex& b) {
  double furthest = 0;
  for (std::size_t i = 0; i < a.size; ++i) {
    double nearest = vectors::infinity;
    for (std::size_t j = 0; j < b.size; ++j)
      nearest = std::min(nearest, vectors::squared_distance(a.corners[i], b.corners[j]));
    furthest = std::max(furthest, nearest);
  }
  return std::sqrt(furthest);
}

Message cure_for(double mismatch) {
  if (mismatch == vectors::infinity)
    return "their vertices do not match, so mesh the parts as one (in Gmsh, with Coherence)";
  if (mismatch == 0)
    return settings::merge_vertices + " joins them";
  const double round = std::pow(10.0, std::ceil(std::log10(2 * mismatch)));
  return settings::merge_within + (' ' + label_text(round) + " joins them");
}

} // namespace

std::optional<Message> warning_of_touching(const std::vector<Boundary_facet>& boundary,
                                           const Mesh& mesh) {
  const auto cell_of = [&](std::size_t i) {
    return Simplex::of_cell(mesh.in_space(), boundary[i].cell);
  };
  const auto facet_of = [&](std::size_t i) { return cell_of(i).without(boundary[i].opposite); };
  std::vector<Point> centres(boundary.size());
  std::vector<double> tolerances(boundary.size());
  for (std::size_t i = 0; i < boundary.size(); ++i) {
    centres[i] = facet_of(i).centre();
    tolerances[i] = touching_share * cell_of(i).least_height();
  }
  const Point_tree tree(centres);
  std::vector<bool> touches(boundary.size());
  double mismatch = 0; // infinite unless each corner has a partner
  for (std::size_t i = 0; i < boundary.size(); ++i) {
    const Simplex facet = facet_of(i);
    tree.for_each_near(facet.bounds(), tolerances[i], [&](std::size_t j) {
      const double tolerance = std::min(tolerances[i], tolerances[j]);
      // In a cell that is flat to rounding, nothing can be told apart.
      if (boundary[j].cell == boundary[i].cell ||
          tolerance <= 1e-14 * vectors::length(centres[j]) ||
          vectors::squared_distance(facet.at(facet.nearest(centres[j])), centres[j]) >
              tolerance * tolerance)
        return;
      touches[j] = true;
      const double apart = mismatch_of(facet_of(j), facet);
      mismatch = std::max(mismatch, apart <= 10 * tolerance ? apart : vectors::infinity);
    });
  }
  const auto first = std::find(touches.begin(), touches.end(), true);
  if (first == touches.end())
    return std::nullopt;
  const auto count = static_cast<std::size_t>(std::count(first, touches.end(), true));
  return "parts of the boundary touch but are not joined, so no path crosses between them: " +
         (mesh.kind() == Mesh::volume ? count_text(count, "face", "faces")
                                      : count_text(count, "edge", "edges")) +
         ", as at " +
         mesh.text_of(mesh.from_space(centres[static_cast<std::size_t>(first - touches.begin())])) +
         "; unless that is meant as a wall, " + cure_for(mismatch);
}

} // namespace oum::internal
