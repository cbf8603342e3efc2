// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_THRESHOLDS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_THRESHOLDS_H

// Every number that steers an answer, with its reason. Those that only absorb rounding are in
// tolerances.h. doc/performance.md says what halving and doubling them does.

#include <array>
#include <cstddef>

namespace CGAL::Ordered_upwind::internal::threshold {

// Which cells are rough.

/// A weight that changes by a larger share across a facet has a jump there. The guided rule's
/// error grows with such changes, and passes that of the nodes at about this size.
constexpr double least_jump = 0.01;
/// For ellipsoids that are given by cell, the guided rule follows a trend. So a change that is part
/// of one may be this large.
constexpr double steepest_grade = 0.04;
/// But rays gain by seeking out the faster cells of noise, from about this size.
constexpr double least_noise = 0.002;
/// A slope is fitted to a cell's neighbours as if the cell's own corners, with this weight, said
/// that there is none. That decides it in the directions where there is no neighbour.
constexpr double cautious_fit = 1e-3;
/// A vertex whose angle defect is smaller, in radians, bends no front enough to matter.
constexpr double least_defect = 0.01;
/// A triangle whose longest edge is this many heights is a sliver.
constexpr double sliver = 6;
/// A face is unresolved if its slenderness times the defect at two of its corners exceeds this.
constexpr double crowded_defects = 0.3;
/// The rings of cells around a singular vertex that are rough. The outer one is where the rays of
/// the guided rule find gradients to start from.
constexpr int rough_rings = 2;

// The nodes of rough cells.

/// An edge of a triangle has one point, and this many more for each height of its length, so that
/// patches are about as long as the steps to them.
constexpr double points_per_height = 0.7;
/// The work in a cell grows with the square of its points.
constexpr int most_points = 31;
/// In a volume, the patches that are tried for one node.
constexpr int patches_per_node = 3;
/// The same if the profile may have kinks, whose slopes are a poor guide to the best patch.
constexpr int patches_per_kinked_node = 8;
/// A callable's profile is sampled until no chord's middle is further inside it than this share.
/// That middle becomes a corner too, which leaves a quarter of the gap.
constexpr double sampling_gap = 0.02;
/// Or until two neighbouring chords have less than this many of those gaps, and the smaller is at
/// least this share of the larger. A kink would make one far larger, so the profile is smooth.
constexpr double smooth_gaps = 3, even_gaps = 0.25;
/// The `sampling_gap` of a polygon that many faces share. It can afford more corners.
constexpr double shared_sampling_gap = 0.005;
/// Faces share a polygon if their costs are within this share of its own, which is less than the
/// error of one that each face would have for itself.
constexpr double gap_within_class = 0.002;
/// To make that polygon takes about as many calls as to sample this many faces.
constexpr int faces_per_class = 8;
/// A weight depends on the climb alone if it does so in this many faces. Profiles are compared
/// along this many headings.
constexpr std::size_t bearing_probes = 128;
constexpr int headings_per_slope = 12;
/// The most halvings between two directions of edges, for a profile that is noise.
constexpr int sampling_depth = 7;

// The order of acceptance. Both are shares of the cost of a step.

/// A vertex goes back into the queue if its value is this far above the next key. Any closer, and
/// a second search would cost more than the better order gains. In a volume it costs far more.
template <int K>
constexpr double late_value = K == 2 ? 0.1 : 0.9;
/// A key is not lowered by less than this, which is within the error of an estimate.
constexpr double key_gain = 0.03;

// Where two fronts meet.

/// The gradient of one smooth front turns by less than this from a vertex to the next, in radians,
/// wherever the mesh resolves it.
constexpr double turn_within_front = 0.2;
/// At a ridge each front, extended, passes above the other's vertex. It may pass below by this
/// share of the gap, since an extension is not exact.
constexpr double ridge_slack = 0.1;
/// Beside a vertex at which travel bends, a front must pass above it by this share of the edge's
/// cost to count as another. Any less is within the error of a tangent plane.
constexpr double ridge_height = 0.05;

// Cones. Distances from the apex are in edges.

/// Beyond this a cubic fits a curved ray's front as well as a cone does, and costs less.
constexpr double cone_reach = 40;
/// The same at order 1, where the cone only keeps the apex from spoiling the rate.
constexpr double first_order_cone_reach = 6;
/// Within this a cone is so sharp that the minimiser starts on the line to the apex, and
/// that a patch tries `Patch_model::try_cone()`.
constexpr double sharp_cone_reach = 3;
/// Beyond this a callable's cone must fit exactly, since it may have kinks that are out of place.
constexpr double kinked_cone_reach = 12;
/// A cone is kept if it leaves at most this share of the data's distance from a plane. On a
/// patch, the bend of the value's square may differ from a cone's by this share.
constexpr double cone_misfit = 0.25;

// Sight lines. In a fan of slivers, these keep the work at a vertex from growing with the square of
// the fan.

/// How far a wall is followed in search of its end.
constexpr int edges_per_wall = 64;
/// The vertices around one that has more edges are not asked for their cones.
constexpr std::size_t widest_fan = 32;
/// The lowest cones that are kept in mind at one origin, and the most that are tried.
constexpr std::size_t cones_per_origin = 32;

// The weight along a step.

/// A minimiser that moved by more than this share of its facet was weighed at the wrong place.
/// In a volume it takes more time to weigh it again, and in a thin shell that gained no accuracy.
template <int K>
constexpr double reweighed_move = K == 2 ? 0.1 : 0.3;
/// The step that is weighed again replaces the first unless it is dearer by this share.
constexpr double reweighed_slack = 0.01;
/// A leg whose weight is further than this share from the step's is integrated, not sampled once.
constexpr double uneven_leg = 0.3;
/// The relative accuracy of that integral, well below the error of a step there.
constexpr double leg_accuracy = 1e-3;
/// A weight that changes by more than this share across a cell has no useful derivative there.
constexpr double unresolved_change = 0.5;
/// Where the weight varies, a nearby piece of the set is aimed at if it would win at this share of
/// its estimated cost.
constexpr double nearby_piece_discount = 0.8;

// The search of the near front.

/// If the best step is dearer than was promised by this share, all the origin's cells are tried.
/// In a volume they are two dozen, and it takes more to make that worth while.
template <int K>
constexpr double broken_promise = K == 2 ? 0.5 : 1;
/// One of those is tried if it would win at this share of its cost, under a linear interpolant.
/// That misses some cones behind corners, so in triangles, which are few, the cost is left out.
template <int K>
constexpr double own_facet_discount = K == 2 ? 0 : 0.8;
/// A ray gives up when it costs this many of the dearest edges on its way. The paper's bound is 1,
/// for an exact aim at a front of equal values. A corner looks as far into its shadow.
constexpr double longest_step = 4;
/// The minimiser on a facet is final when it moves by less than this share of the facet, since the
/// value then changes by its square.
constexpr double settled_move = 0.02;
/// A facet is enlarged by this factor to see where a minimiser on its rim would rather go.
constexpr double facet_growth = 16;
/// A polygon's gradient is read from the facet unless the step meets it at a smaller angle.
constexpr double grazing_step = 1e-3;

// Surfaces.

/// Faces that meet at a smaller angle, in radians, are projected onto each other, not unfolded.
/// The two differ by its fourth power.
constexpr double crease_angle = 0.1;

// Paths.

/// After so many steps in rough cells that reach no earlier vertex, a path is taken to creep in a
/// zigzag, and is sent on by way of nodes. Only a large fan of slivers needs more.
constexpr unsigned creeping_steps = 64;

/// After a march, the fronts within these rings of a vertex are tried again. One is preferred if it
/// saves this share of a step, which is above a step's own error.
template <int K>
constexpr std::size_t hindsight_rings = K == 2 ? 3 : 2;
constexpr double hindsight_gain = 0.002;
/// A move that saves less than this share of its stretch of path is the last. Newton's method
/// leaves about the square of that.
constexpr double exact_precision = 1e-13;
/// The same where derivatives are differences. Straight legs miss a curved ray by more.
constexpr double sampled_precision = 1e-6;
/// The same where the middles of the legs mislead, and then also the accuracy of their integrals.
constexpr double unresolved_precision = 1e-4;
/// A slide is damped by this share of the force on each joint, so that it moves by at most about
/// ten faces.
constexpr double slide_damping = 0.1;
/// A slide that runs into a rim must save this share of what it promised. Mending may lead it back
/// to where it was, and then only a shorter one gets further.
constexpr double kept_promise = 1e-3;
/// A profile that may have kinks is differenced over each of these angles in turn.
constexpr std::array<double, 3> blurs{1e-1, 1e-2, 1e-4};
/// A chain of more legs is halved when a step for all of it has to be cut short.
constexpr std::size_t short_chain = 8;
/// In a fan of cells, a crossing may be this many times further from the hinge than the next one.
constexpr double fan_reach = 1e3;
/// The share of an edge or a piece by which a joint is first pushed off a corner.
constexpr double nudge = 0.05;
/// Legs are integrated while they are optimised, if their middles miss the cost by this share.
constexpr double misleading_middles = 1e-3;
/// The lattice of a corridor cuts each edge into this many parts.
template <int K>
constexpr int corridor_order = K == 2   ? 6
                               : K == 3 ? 3
                                        : 2;
/// The rings of cells in which a way round an obstacle is sought, before the path counts as lost.
constexpr int widest_detour = 8;
/// A table with more sites on a side, or more entries, takes values for them unless it is told
/// otherwise. So many paths cost some tens of marches on a small mesh, and many seconds in all.
constexpr std::size_t most_traced_sites = 1000, most_traced_entries = 100'000;

// Errors.

/// The error of a march, in gaps to one with the longest edge of each cell halved. Those cells are
/// about two thirds the size, so it fits an error of first order, and overstates one of second.
constexpr double error_per_gap = 2.5;
/// A round of refinement aims at this share of the tolerance, and splits the cells at the vertices
/// that bear this share of the blame. Lower shares take more rounds, and higher ones more vertices.
constexpr double aimed_share = 0.4, blamed_share = 0.9;
/// If that would give this share of the vertices that splitting all cells does, all are split.
constexpr double nearly_all = 0.8;
/// If so many rounds of refinement do not halve the error, the next splits all cells.
constexpr int idle_rounds = 4;
/// The tolerance holds at the user's vertices, and if there are fewer than this, at added ones too.
/// A few could be right by chance.
constexpr std::size_t fewest_judged = 1000;
/// A round of refinement that the limit on size leaves less than this share of growth is not made.
constexpr double least_growth = 0.1;
/// After an early stop, a march on a finer mesh goes further by this share of the values' range.
constexpr double margin_of_reach = 0.25;
/// A cell whose corners differ in weight by this factor plainly does not resolve it. Where many
/// do, the worst errors were measured at 2% and more.
constexpr double plain_contrast = 1.5;
/// A solution warns if more than one sampled cell in this many is such a cell. A jump along one
/// line through a fair mesh stays below that.
constexpr std::size_t samples_per_unresolved = 16;
/// It samples one vertex in this many, which costs a few hundredths of the march; but at least few,
/// and at most many.
constexpr std::size_t vertices_per_sample = 64, few_samples = 64, many_samples = 512;

// Obstacles that do not follow the cells.

/// One cell in this many is probed for them, and at least a few hundred.
constexpr std::size_t cells_per_probe = 16, least_probes = 512;
/// Beside one, a leg is tried at the ends of this many equal parts.
constexpr int probes_per_leg = 8;

// The classic scheme.

/// A step pays for the cells that it crosses if that is dearer by this share of the longest edge,
/// which no Lipschitz weight on a fine mesh is.
constexpr double classic_detour = 0.5;
/// No facet is interpolated in front of a material that is slower by this factor.
constexpr double classic_slow_material = 1.5;
/// An exit cost draws a warning if travel undercuts it by this share of a step.
constexpr double incompatible_exit = 0.01;

// Tacking, and time.

/// A shallower dent, relative to the speed, may come of writing a convex profile with six digits.
constexpr double least_dent = 1e-6;
/// A path does not tack to save a smaller share of its cost than this.
constexpr double shallow_dent = 1e-3;
/// The ends of a bridge are found to an angle of 2 to the minus this. The error is its square.
template <int K>
constexpr int bridge_halvings = K == 2 ? 12 : 6;
/// One cell in so many is searched for dents, which takes a few percent of the time of a march.
template <int K>
constexpr std::size_t cells_per_dent_search = K == 2 ? 32 : 128;
/// A wedge of possible directions is followed this many rings from the set, until it holds a facet.
constexpr int wedge_rings = 32;
/// Each unit of length pays this share of a path's mean weight while it is straightened for tacks.
constexpr double straightening_toll = 3e-3;
/// A zigzag may cost this share more than its part of the course, since it strays from its wind.
/// The same share of the whole course is a reserve for all of them.
constexpr double tacking_excess = 5e-3;
/// Where headings turn within a cell, a leg may be about this angle inside a dent at its middle.
constexpr double pinch = 5e-3;
/// A step is searched again if it was weighed at a time that is off by this share of its duration.
constexpr double mistimed_step = 0.05;

// Limits on searches, which make sure that they end. `Solution::abandoned_searches()` counts those
// that reach one.

constexpr int guides_per_dimension = 4; ///< The fronts that are tried at one origin.
constexpr int rays_per_descent = 24;    ///< The rays along one front.
constexpr int slides_per_descent = 3;   ///< Of those, the ones that slide along a wall.
constexpr int cells_per_beam = 64;      ///< The depth to which a corner looks into its shadow.
constexpr int rounds_per_facet = 8;     ///< The moves of the minimiser on one facet.
constexpr int halvings_per_round = 4;   ///< The tries of one such move.
constexpr int rounds_per_clock = 3;     ///< The guesses at the time of one step.
constexpr int splits_per_leg = 200;     ///< The halvings of one integral, as a weight may be noise.
constexpr int rounds_per_extreme = 400; ///< Those of the search for the least or greatest weight.
constexpr int rounds_per_path = 100;    ///< The passes over a path that is tightened.
constexpr int cuts_per_slide = 6;       ///< The tries of one move of its joints.
constexpr int rescues_per_vertex = 256; ///< Those of a path that comes to no earlier vertex.
constexpr int headings_per_leg = 5;    ///< The tries of the heading on which a tack crosses a cell.
constexpr int shots_per_zigzag = 16;   ///< The corrections of its course.
constexpr int halvings_per_zigzag = 8; ///< Those of the search for the longest one that fits.
constexpr int most_zigzags = 100000;   ///< The widths in the length of one course.
constexpr int setbacks_per_segment = 32; ///< The cells in which a polyline fails to near its end.

} // namespace CGAL::Ordered_upwind::internal::threshold

#endif
