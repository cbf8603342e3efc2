# The header-only target CGAL::Ordered_upwind.

find_package(CGAL REQUIRED)
find_package(Eigen3 3.3 REQUIRED NO_MODULE)
# CGAL's own version test would refuse a later major version.
if(CGAL_VERSION VERSION_LESS 5.5)
  message(FATAL_ERROR "Ordered_upwind needs CGAL 5.5 or later, and ${CGAL_DIR} is ${CGAL_VERSION}")
endif()

add_library(CGAL_Ordered_upwind INTERFACE)
add_library(CGAL::Ordered_upwind ALIAS CGAL_Ordered_upwind)
set_target_properties(CGAL_Ordered_upwind PROPERTIES EXPORT_NAME Ordered_upwind)
target_include_directories(CGAL_Ordered_upwind
  INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_features(CGAL_Ordered_upwind INTERFACE cxx_std_17)
# Epick_d, the kernel of the dD triangulations, refuses to compile without this.
target_compile_definitions(CGAL_Ordered_upwind INTERFACE CGAL_EIGEN3_ENABLED)
target_link_libraries(CGAL_Ordered_upwind INTERFACE CGAL::CGAL Eigen3::Eigen)
