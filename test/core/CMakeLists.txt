oum_add_test(test_core
  awkward_meshes.cpp classic.cpp concepts.cpp data.cpp errors.cpp faces_and_axes.cpp marching.cpp
  materials.cpp optimal_paths.cpp patches.cpp paths.cpp plane.cpp polygons.cpp profiles.cpp
  queries.cpp refinement.cpp reuse.cpp sets.cpp strong_drift.cpp surfaces.cpp tables.cpp tacking.cpp
  time.cpp varying.cpp volumes.cpp walls.cpp)
target_link_libraries(test_core PRIVATE oum_quick_to_compile)

find_package(TBB REQUIRED)
include(CGAL_TBB_support)
oum_add_test(test_threads threads.cpp)
target_link_libraries(test_threads PRIVATE oum_quick_to_compile CGAL::TBB_support)
