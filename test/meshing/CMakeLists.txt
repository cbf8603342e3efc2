oum_add_test(test_meshing grids.cpp outlines.cpp solids.cpp)
target_link_libraries(test_meshing PRIVATE oum_meshing CGAL::Ordered_upwind)
target_compile_definitions(test_meshing
  PRIVATE OUM_SAMPLES="${CMAKE_CURRENT_SOURCE_DIR}/../formats/samples")
target_compile_options(test_meshing PRIVATE -Og)
