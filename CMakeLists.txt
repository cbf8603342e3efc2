cmake_minimum_required(VERSION 3.18...3.25)
project(CGAL_Ordered_upwind
  VERSION 1.0.0
  DESCRIPTION "Direction-dependent travel cost on CGAL meshes, by the Ordered Upwind Method"
  LANGUAGES CXX)

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" is_top_level)
if(is_top_level AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
endif()

# Under add_subdirectory or FetchContent nothing is built: only the library is left.
option(OUM_BUILD_COMMAND "Build the oum command" ${is_top_level})
option(OUM_BUILD_EXAMPLES "Build each example as a program" OFF)
option(OUM_BUILD_TESTS "Build the tests" OFF)
option(OUM_INSTALL "Add the install rules and CPack's" ${is_top_level})
option(OUM_WITH_GDAL "Let the command read and write maps through GDAL, if that is found" ON)
option(OUM_WARNINGS_AS_ERRORS "Compile this project's own targets strictly" OFF)

include(src/cmake/library.cmake)

if(NOT CMAKE_CXX_STANDARD)
  set(CMAKE_CXX_STANDARD 17)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
if(OUM_WARNINGS_AS_ERRORS)
  add_compile_options(-Wall -Wextra -Wpedantic -Wconversion -Werror)
endif()

if(OUM_BUILD_COMMAND)
  include(src/cmake/gdal.cmake)
  add_subdirectory(src)
endif()
if(OUM_BUILD_EXAMPLES)
  add_subdirectory(examples)
endif()
if(OUM_BUILD_TESTS)
  if(NOT OUM_BUILD_COMMAND)
    message(FATAL_ERROR "The tests cover the command too: set OUM_BUILD_COMMAND=ON")
  endif()
  enable_testing()
  add_subdirectory(test)
endif()
if(OUM_INSTALL)
  include(src/cmake/install.cmake)
endif()
