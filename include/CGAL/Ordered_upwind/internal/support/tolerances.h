// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_TOLERANCES_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_TOLERANCES_H

// What the core takes for rounding. Each is relative: to a cell, a step, or a cost. Changing one
// changes an answer by about its own size.

namespace CGAL::Ordered_upwind::internal::tolerance {

/// A few hundred roundings: the result of one well-conditioned formula that should be 0.
constexpr double formula = 1e-13;
/// The same for a short chain of formulas.
constexpr double chain = 1e-12;
/// Costs that are closer than this are equal. Each carries the errors of many steps.
constexpr double tie = 1e-10;
/// A point that is this close to a face, or to another point, is on it.
constexpr double position = 1e-9;
/// But however coarse its coordinates are, it is never moved further than this.
constexpr double longest_snap = 1e-4;
/// A slope that is this small is 0: a minimum is found to about the square root of rounding.
constexpr double slope = 1e-7;
/// A sample that must be inside a cell, or a leg, is this far from its end.
constexpr double inside = 1e-6;

/// The bits to which the foot of a step to a cone is searched for. Its value has twice as many.
constexpr int cone_bits = 20;
/// That search never quite reaches an end, so a foot that is this close to one is put on it.
constexpr double cone_snap = 8.0 / (1 << cone_bits);

/// Added to a divisor that may be 0 where its dividend is, so that no branch is needed. It alone is
/// not relative: it is far below any cost, and its inverse is far from overflow.
constexpr double tiny = 1e-280;

/// A ray starts this far inside its first cell.
constexpr double hair = 1e-10;
/// Its crossings are snapped back from this far, which undoes that even after many cells.
constexpr double graze = 1e-8;
/// A ray whose coordinates miss a sum of 1 by this much has lost its way.
constexpr double lost_ray = 1e-3;

/// The step of a central difference in direction: about the cube root of rounding.
constexpr double direction_difference = 2e-6;
/// The step of a one-sided difference in space, as a share of a cell. It is large enough to be
/// blind to a weight that is given in single precision.
constexpr double space_difference = 1e-3;

/// The square of a tolerance, to compare with a squared length.
constexpr double squared(double number) {
  return number * number;
}

} // namespace CGAL::Ordered_upwind::internal::tolerance

#endif
