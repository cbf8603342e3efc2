# find_package(CGAL_Ordered_upwind) defines the target CGAL::Ordered_upwind.

include(CMakeFindDependencyMacro)
find_dependency(CGAL)
find_dependency(Eigen3 3.3 NO_MODULE)
include(${CMAKE_CURRENT_LIST_DIR}/CGAL_Ordered_upwindTargets.cmake)
