// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_INLINING_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_INLINING_H

// In a large unit the compiler's budget for inlining runs out, and the innermost loops then spend a
// third of their time on calls.

#ifdef __GNUC__
/// Everything that the function calls is inlined into it.
#define CGAL_ORDERED_UPWIND_INNER_LOOP __attribute__((flatten, noinline))
/// The function stays out of such a loop.
#define CGAL_ORDERED_UPWIND_OUT_OF_LINE __attribute__((noinline))
#else
#define CGAL_ORDERED_UPWIND_INNER_LOOP
#define CGAL_ORDERED_UPWIND_OUT_OF_LINE
#endif

#endif
