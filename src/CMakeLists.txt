# The layers, from the bottom up. Each includes only those before it, and none of their internal/.

find_package(Threads REQUIRED)
find_package(TBB QUIET)
include(CGAL_TBB_support)
if(NOT TARGET CGAL::TBB_support)
  message(STATUS "oneTBB was not found, so oum will use one thread")
endif()

# The Python module is a shared library that holds these layers.
set(CMAKE_POSITION_INDEPENDENT_CODE ON)

foreach(layer base formats meshing expressions pictures solvers problem maps client)
  add_subdirectory(${layer})
endforeach()
if(OUM_BUILD_COMMAND)
  add_subdirectory(command)
endif()
if(OUM_BUILD_PYTHON)
  add_subdirectory(python)
endif()
