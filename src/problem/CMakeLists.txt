# The compiled library: what to solve, as values, and its result. Problem.h is the way in.

# Only these include the header-only library, which is slow to compile.
add_library(oum_problem_dimensions OBJECT
  internal/plane.cpp internal/surface.cpp internal/volume.cpp)
target_link_libraries(oum_problem_dimensions PRIVATE oum_base oum_solvers)
if(TARGET CGAL::TBB_support)
  target_link_libraries(oum_problem_dimensions PRIVATE CGAL::TBB_support)
endif()

add_library(oum_problem STATIC
  accuracy_of_results.cpp Cost.cpp Domain.cpp Mesh.cpp Problem.cpp Result.cpp Site.cpp Solver.cpp
  internal/Bound_cost.cpp internal/Bound_field.cpp internal/Bound_set.cpp internal/conditions.cpp
  internal/cliffs.cpp internal/cost_hints.cpp internal/drop_onto_globe.cpp internal/in_degrees.cpp
  internal/nearest_places.cpp internal/Simplex.cpp internal/site_checks.cpp
  internal/touching_boundaries.cpp
  internal/pixels/march_pixels.cpp internal/pixels/Pixel_costs.cpp internal/pixels/pixel_paths.cpp
  internal/pixels/Pixel_solution.cpp internal/pixels/pixel_solver.cpp
  internal/pixels/pixel_isolines.cpp internal/pixels/pixel_sources.cpp
  internal/pixels/Pixel_values.cpp)
target_link_libraries(oum_problem
  PUBLIC oum_base
  PRIVATE oum_expressions oum_problem_dimensions Boost::boost Threads::Threads)
