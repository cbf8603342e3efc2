// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_MEDIUM_H
#define CGAL_ORDERED_UPWIND_INTERNAL_MEDIUM_MEDIUM_H

#include <CGAL/Ordered_upwind/internal/geometry/Atlas.h>
#include <CGAL/Ordered_upwind/internal/medium/Bridge_cache.h>
#include <CGAL/Ordered_upwind/internal/medium/Profile_table.h>
#include <CGAL/Ordered_upwind/internal/medium/weight_concept.h>
#include <CGAL/Ordered_upwind/internal/mesh/Subdivision.h>
#include <CGAL/Ordered_upwind/internal/profiles/Callable_profile.h>
#include <CGAL/Ordered_upwind/internal/profiles/Turned_polygon.h>
#include <CGAL/Ordered_upwind/internal/profiles/profile_operations.h>
#include <CGAL/Ordered_upwind/internal/support/inlining.h>
#include <CGAL/Ordered_upwind/internal/support/look_ahead.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <cmath>
#include <functional>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// How the profiles of a weight fail to be convex.
enum class Dents {
  none,
  smooth,
  cliffs ///< some directions are impossible
};

/// The weight, as the march sees it: a profile at each point of each chart. It hides the weight's
/// type, so that the march is compiled once for each kind of profile.
template <int K, int N, class Profile>
class Medium {
public:
  using Scratch = std::optional<Profile>;

  // These are found after it is made, by a look at all the mesh.
  /// Whether the weight is constant in each cell, and some cells differ by less than a jump.
  bool is_graded = false;
  /// For each vertex, whether it has a facet between an obstacle and an open cell; or empty.
  std::vector<bool> shore;
  /// For each cell, whether an obstacle that does not follow the cells may reach into it; or empty.
  std::vector<bool> fringe;
  /// What `Slope_classes` found.
  Shared_polygons shared;

  template <class Weight>
  Medium(Weight weight, const Complex<K, N>& mesh) : mesh_(mesh), variation_(variation_of(weight)) {
    const bool ignores_frame = K == N || is_isotropic(weight);
    // Profiles may point into the weight, so it gets a fixed address.
    profile_ = [held = std::make_shared<const Weight>(std::move(weight))](
                   const Place<N>& place, const Matrix<N, K>& frame) {
      return held->profile(place, frame);
    };
    has_creases_ = !ignores_frame;
    tabulate();
  }

  /// The same weight on a finer mesh. `root` and the mesh must outlive it.
  Medium(const Medium& root, const Subdivision<K, N>& subdivision)
      : mesh_(subdivision.mesh()), variation_(root.variation_), has_creases_(root.has_creases_) {
    profile_ = [&root, &subdivision](const Place<N>& place, const Matrix<N, K>& frame) {
      return root.profile_(subdivision.in_root(place), frame);
    };
    tabulate();
    mend(root.dents_);
  }

  /// From now on, a profile that is known only by its costs stands for its convex hull.
  void mend(Dents dents) {
    if (!is_mendable<Profile> || dents == Dents::none)
      return;
    dents_ = dents;
    bridges_ = std::make_shared<Bridge_cache<K>>(is_the_same() ? 1 : mesh_.cells.size());
    tabulate();
  }

  const Complex<K, N>& mesh() const { return mesh_; }

  /// The same profile in every chart.
  bool is_uniform() const { return uniform_.has_value(); }
  const Profile& uniform() const { return *uniform_; }
  bool varies_in_cells() const { return (variation_ | Variation::continuous) == variation_; }
  bool has_materials() const { return (variation_ | Variation::by_cell) == variation_; }
  bool varies_in_time() const { return internal::varies_in_time(variation_); }

  /// Whether the weight depends on the direction alone, and forbids none that was tried.
  bool is_by_direction() const { return variation_ == Variation::none && dents_ != Dents::cliffs; }

  /// The profile of such a weight in any plane, with its dents.
  Scratch in_plane(const Matrix<N, K>& frame) const {
    return profile_(atlas_at(0).place(own_chart(mesh_, 0), at_centre<K + 1>()), frame);
  }

  /// One whose clock stands still.
  Atlas<K, N> atlas_at(double time) const {
    Atlas<K, N> atlas(mesh_, 1);
    if (varies_in_time())
      atlas.clock = Clock<N>{time};
    return atlas;
  }

  /// Whether travel along a face may cost less in one of its cells than in another.
  bool has_sides() const { return has_materials() || has_creases_; }

  bool is_on_shore(Index vertex) const { return !shore.empty() && shore[vertex]; }

  /// Whether a vertex is on a wall, or on the shore of an obstacle, which is as good as one.
  bool is_on_wall(Index vertex) const { return mesh_.is_on_wall(vertex) || is_on_shore(vertex); }

  /// Calls `function(vertex)` for the far end of each edge of a wall at a vertex of triangles.
  template <class Function>
  void for_each_along_wall(Index vertex, const Function& function) const {
    for (const Index cell : mesh_.stars[vertex]) {
      const auto& [corners, neighbors] = mesh_.cells[cell];
      const int own = Spot<K>::slot(corners, vertex);
      for (int step = 1; step < 3; ++step)
        if (is_closed(neighbors[(own + step) % 3]))
          function(corners[(own + 3 - step) % 3]);
    }
  }

  bool is_on_fringe(Index cell) const { return !fringe.empty() && fringe[cell]; }

  /// Whether a leg in a cell on the fringe is seen to meet an obstacle.
  /// \param from, to in the order of the chart's corners
  CGAL_ORDERED_UPWIND_OUT_OF_LINE bool blocks(const Atlas<K, N>& atlas, const Chart<K, N>& chart,
                                              const Numbers<K + 1>& from,
                                              const Numbers<K + 1>& to) const {
    for (int i = 0; i <= threshold::probes_per_leg; ++i) {
      const Numbers<K + 1> probe = blend(from, to, i / double{threshold::probes_per_leg});
      Scratch scratch;
      if (evaluate(atlas, chart, blend(probe, at_centre<K + 1>(), tolerance::inside), scratch) ==
          nullptr)
        return true;
    }
    return false;
  }

  /// Whether what lies beyond a facet is a wall or an obstacle.
  bool is_closed(Index beyond) const {
    Scratch scratch;
    return is_cell(beyond) ? !shore.empty() && try_cell(beyond, scratch) == nullptr
                           : is_barrier(beyond);
  }

  /// Null in an obstacle.
  const Profile* at(const Atlas<K, N>& atlas, const Chart<K, N>& chart,
                    const Numbers<K + 1>& coordinates, Scratch& scratch) const {
    if (uniform_)
      return &*uniform_;
    if (const Profile* known = K == N ? by_cell_.find(chart.cell) : nullptr)
      return known;
    return evaluate(atlas, chart, coordinates, scratch);
  }

  /// The same, in the cell's own frame and order of corners.
  CGAL_ORDERED_UPWIND_OUT_OF_LINE const Profile* at(Index cell, const Numbers<K + 1>& coordinates,
                                                    Scratch& scratch, double time = 0) const {
    return evaluate(atlas_at(time), own_chart(mesh_, cell), coordinates, scratch);
  }

  /// The same, for one who compares profiles or makes a hull of their own. Smooth dents are left.
  const Profile* unmended_at(Index cell, const Numbers<K + 1>& coordinates, Scratch& scratch,
                             double time = 0) const {
    if (dents_ != Dents::smooth)
      return at(cell, coordinates, scratch, time);
    const Chart<K, N> chart = own_chart(mesh_, cell);
    scratch = profile_(atlas_at(time).place(chart, coordinates), chart.frame);
    return scratch ? &*scratch : nullptr;
  }

  /// At the cell's centre.
  const Profile* of_cell(Index cell, Scratch& scratch, double time = 0) const {
    if (const Profile* known = by_cell_.find(cell))
      return known;
    return uniform_ ? &*uniform_ : at(cell, at_centre<K + 1>(), scratch, time);
  }

  /// Whether it is known to have a cell of the same profile beyond each facet.
  bool is_amid_its_material(Index cell) const {
    bool is_amid = true;
    for (const Index other : mesh_.cells[cell].neighbors)
      is_amid &= is_cell(other) && by_cell_.are_one_material(cell, other);
    return is_amid;
  }

  bool is_worth_prefetching() const { return by_cell_.is_large(); }
  void prefetch(Index cell) const { by_cell_.prefetch(cell); }

  /// For a `look_ahead()` of the march, to which a bad weight is an obstacle.
  const Profile* try_at(Index cell, const Numbers<K + 1>& coordinates, Scratch& scratch) const {
    return look_ahead([&] { return unmended_at(cell, coordinates, scratch); }, nullptr);
  }

  const Profile* try_cell(Index cell, Scratch& scratch) const {
    return by_cell_.is_empty() ? try_at(cell, at_centre<K + 1>(), scratch) : by_cell_.find(cell);
  }

  /// F(step) at one point; infinite in an obstacle.
  double cost(const Atlas<K, N>& atlas, const Chart<K, N>& chart, const Numbers<K + 1>& coordinates,
              const Vector<K>& step) const {
    Scratch scratch;
    const Profile* profile = at(atlas, chart, coordinates, scratch);
    return profile ? (*profile)(step) : infinity;
  }

  /// The cost of a straight leg in one cell, to a relative `accuracy`, by Gauss's two-point rule
  /// on halves of halves. It never samples the ends, where another material may begin.
  /// \param abandoned is raised if that accuracy is not reached
  double integral(const Atlas<K, N>& atlas, const Chart<K, N>& chart, const Numbers<K + 1>& from,
                  const Numbers<K + 1>& to, double accuracy, std::size_t& abandoned) const {
    const Vector<K> step = combine(chart.points, to) - combine(chart.points, from);
    const double middle = cost(atlas, chart, blend(from, to, 0.5), step);
    if (!varies_in_cells() || !is_possible(middle))
      return middle;
    const auto rate = [&](double share) {
      return cost(atlas, chart, blend(from, to, share), step);
    };
    const auto gauss = [&](double start, double width) {
      constexpr double node = 0.21132486540518713;
      return width / 2 * (rate(start + node * width) + rate(start + (1 - node) * width));
    };
    const double whole = gauss(0, 1);
    if (!is_possible(whole))
      return whole;
    int budget = threshold::splits_per_leg;
    const auto refine = [&](const auto& self, double start, double width, double known) -> double {
      const double half = width / 2, first = gauss(start, half), last = gauss(start + half, half);
      if (!is_possible(first + last) || !(std::abs(first + last - known) > accuracy * whole) ||
          width < tolerance::position || --budget < 0)
        return first + last;
      const double before = self(self, start, half, first);
      return before + self(self, start + half, half, last);
    };
    const double sum = refine(refine, 0, 1, whole);
    abandoned += budget < 0;
    return sum;
  }

  /// The gradient of F(x, step) in x, from within one cell, so that no jump between cells enters.
  /// \param known F at `coordinates`
  /// \returns nothing where the mesh does not resolve the weight
  std::optional<Vector<K>> spatial_gradient(const Atlas<K, N>& atlas, const Chart<K, N>& chart,
                                            const Numbers<K + 1>& coordinates,
                                            const Vector<K>& step, double known) const {
    constexpr double share = tolerance::space_difference;
    const int skipped = nearest_corner(coordinates);
    const Vector<K> here = combine(chart.points, coordinates);
    Matrix<K> probes;
    Vector<K> changes;
    for (int i = 0; i < K; ++i) {
      const int corner = i + (i >= skipped);
      probes.row(i) = chart.points[corner] - here;
      const Numbers<K + 1> there = blend(coordinates, at_corner<K + 1>(corner), share);
      changes[i] = (cost(atlas, chart, there, step) - known) * (1 / share);
    }
    const Vector<K> gradient = probes.inverse() * changes;
    if (changes.cwiseAbs().maxCoeff() < threshold::unresolved_change * known &&
        is_possible(known) && gradient.allFinite())
      return gradient;
    return std::nullopt;
  }

private:
  CGAL_ORDERED_UPWIND_OUT_OF_LINE const Profile* evaluate(const Atlas<K, N>& atlas,
                                                          const Chart<K, N>& chart,
                                                          const Numbers<K + 1>& coordinates,
                                                          Scratch& scratch) const {
    scratch = profile_(atlas.place(chart, coordinates), chart.frame);
    if constexpr (is_mendable<Profile>)
      if (scratch && dents_ != Dents::none)
        add_bridges(chart, scratch);
    return scratch ? &*scratch : nullptr;
  }

  /// A profile takes those of its cell's centre, unless they change in time or its cliffs differ.
  void add_bridges(const Chart<K, N>& chart, Scratch& scratch) const {
    std::shared_ptr<const Bridges<K>> bridges;
    Matrix<K> turn = Matrix<K>::Identity();
    if (!varies_in_time()) {
      bridges = bridges_->of(is_the_same() ? 0 : chart.cell, [&] {
        const Chart<K, N> own = own_chart(mesh_, chart.cell);
        const Scratch centre = profile_(atlas_at(0).place(own, at_centre<K + 1>()), own.frame);
        return centre ? centre->still.find_bridges() : Bridges<K>();
      });
      if constexpr (K < N)
        turn = own_chart(mesh_, chart.cell).frame.transpose() * chart.frame;
    }
    if (!bridges || (varies_in_cells() && !scratch->still.has_cliffs_of(*bridges, turn))) {
      bridges = std::make_shared<const Bridges<K>>(scratch->still.find_bridges());
      turn.setIdentity();
    }
    if (bridges->is_closed())
      scratch.reset();
    else
      scratch->still.mend(std::move(bridges), turn);
  }

  bool is_the_same() const { return variation_ == Variation::none && !has_creases_; }

  void tabulate() {
    if (is_the_same())
      at(0, at_centre<K + 1>(), uniform_);
    else if (!varies_in_cells() && has_facet_minimum<K, Profile>)
      by_cell_.fill(mesh_.number_of_cells(), [&](Index cell) { return read_centre(cell); });
  }

  /// A bad weight gives nothing, as in `try_at()`.
  CGAL_ORDERED_UPWIND_INNER_LOOP Scratch read_centre(Index cell) const {
    static_assert(!(is_mendable<Profile> && has_facet_minimum<K, Profile>));
    const Chart<K, N> chart = own_chart(mesh_, cell);
    const Place<N> place = atlas_at(0).place(chart, at_centre<K + 1>());
    return look_ahead([&] { return profile_(place, chart.frame); }, std::nullopt);
  }

  const Complex<K, N>& mesh_;
  std::function<Scratch(const Place<N>&, const Matrix<N, K>&)> profile_;
  Scratch uniform_;
  Profile_table<K, Profile> by_cell_; // in their own frames, if they are constant in each cell
  Variation variation_;
  bool has_creases_ = false;
  Dents dents_ = Dents::none;
  std::shared_ptr<Bridge_cache<K>> bridges_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
