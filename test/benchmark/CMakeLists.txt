find_package(TBB REQUIRED)
include(CGAL_TBB_support)
find_package(nlohmann_json REQUIRED)

add_executable(benchmark
  main.cpp accuracy.cpp data.cpp plane.cpp surface.cpp volume.cpp whole_jobs.cpp)
target_include_directories(benchmark PRIVATE ..)
target_compile_definitions(benchmark PRIVATE OUM_COMMAND="$<TARGET_FILE:oum>")
target_link_libraries(benchmark PRIVATE
  oum_solvers oum_meshing oum_pictures CGAL::TBB_support nlohmann_json::nlohmann_json)
add_dependencies(benchmark oum)

# On tiny meshes, so that it keeps working. No time is judged.
add_test(NAME benchmark_runs COMMAND benchmark --scale 0.002 --runs 1)
set_tests_properties(benchmark_runs PROPERTIES PASS_REGULAR_EXPRESSION "batches of paths")
