oum_add_test(test_adaptors grids.cpp planes.cpp surfaces.cpp volumes.cpp)
target_link_libraries(test_adaptors PRIVATE oum_quick_to_compile)
include(examples.cmake)
