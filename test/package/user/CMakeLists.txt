# A user's project. test/package/outside.sh copies it out of the tree, with examples/minimal.cpp.
cmake_minimum_required(VERSION 3.18...3.25)
project(User LANGUAGES CXX)

include(FetchContent)
FetchContent_Declare(CGAL_Ordered_upwind GIT_REPOSITORY ${REPOSITORY} GIT_TAG ${COMMIT})
FetchContent_MakeAvailable(CGAL_Ordered_upwind) # which calls add_subdirectory()
if(TARGET oum OR CMAKE_BUILD_TYPE)
  message(FATAL_ERROR "The package added its command, or changed this project's build type")
endif()

add_executable(minimal minimal.cpp)
target_link_libraries(minimal PRIVATE CGAL::Ordered_upwind)
