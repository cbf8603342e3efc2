cmake_minimum_required(VERSION 3.18...3.25)
project(CGAL_Ordered_upwind VERSION 1.0.0 LANGUAGES CXX)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
endif()
option(OUM_BUILD_TESTS "Build the tests" OFF)
option(OUM_WARNINGS_AS_ERRORS "Compile this project's own targets strictly" OFF)

find_package(CGAL REQUIRED)
find_package(Eigen3 REQUIRED NO_MODULE)

add_library(CGAL_Ordered_upwind INTERFACE)
add_library(CGAL::Ordered_upwind ALIAS CGAL_Ordered_upwind)
target_include_directories(CGAL_Ordered_upwind INTERFACE ${PROJECT_SOURCE_DIR}/include)
target_compile_features(CGAL_Ordered_upwind INTERFACE cxx_std_17)
target_link_libraries(CGAL_Ordered_upwind INTERFACE CGAL::CGAL Eigen3::Eigen)

set(CMAKE_CXX_STANDARD 17)
if(OUM_WARNINGS_AS_ERRORS)
  add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Werror)
endif()

add_subdirectory(src)
if(OUM_BUILD_TESTS)
  enable_testing()
  add_subdirectory(test)
endif()
