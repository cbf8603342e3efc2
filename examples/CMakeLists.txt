# A project of its own against an installed package, or a part of the package's build under
# OUM_BUILD_EXAMPLES. Each example exits with 0 only if it finds the right answer.
cmake_minimum_required(VERSION 3.18...3.25)
project(Ordered_upwind_examples LANGUAGES CXX)

if(NOT TARGET CGAL::Ordered_upwind)
  find_package(CGAL_Ordered_upwind REQUIRED)
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
foreach(source IN LISTS sources)
  get_filename_component(name ${source} NAME_WE)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE CGAL::Ordered_upwind)
endforeach()
