find_package(Threads REQUIRED)

oum_add_test(test_problem
  errors.cpp fields.cpp globe.cpp lifetimes.cpp pixels.cpp places.cpp progress.cpp queries.cpp
  turning_wind.cpp warnings.cpp)
target_link_libraries(test_problem PRIVATE oum_meshing oum_problem Threads::Threads)
# The time goes into the library under test.
target_compile_options(test_problem PRIVATE -O0)
