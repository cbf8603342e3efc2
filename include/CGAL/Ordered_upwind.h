// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_H
#define CGAL_ORDERED_UPWIND_H

/// \file
/// The solver and the weights. Include the adaptor for your mesh from
/// `CGAL/Ordered_upwind/domains/`. Isolines, diagnostics, sparse tables and `geodesic_distances()`
/// have headers of their own.

#include <CGAL/Ordered_upwind/Solver.h>
#include <CGAL/Ordered_upwind/batches.h>
#include <CGAL/Ordered_upwind/grid_fields.h>
#include <CGAL/Ordered_upwind/property_fields.h>
#include <CGAL/Ordered_upwind/refinement.h>
#include <CGAL/Ordered_upwind/steering.h>
#include <CGAL/Ordered_upwind/weights/Box_weight.h>
#include <CGAL/Ordered_upwind/weights/Callable_weight.h>
#include <CGAL/Ordered_upwind/weights/Drift_weight.h>
#include <CGAL/Ordered_upwind/weights/Elliptic_weight.h>
#include <CGAL/Ordered_upwind/weights/Isotropic_weight.h>
#include <CGAL/Ordered_upwind/weights/Metric_weight.h>
#include <CGAL/Ordered_upwind/weights/Polar_weight.h>
#include <CGAL/Ordered_upwind/weights/Polytope_weight.h>
#include <CGAL/Ordered_upwind/weights/Slope_weight.h>

#endif
