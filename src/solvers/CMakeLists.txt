# oum_solvers stands for CGAL::Ordered_upwind within this project. It spares each program the
# minutes that the marches take to compile.
option(OUM_SHARE_SOLVERS "Compile the marches once, for the command and all tests" ON)

if(OUM_SHARE_SOLVERS AND CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
  add_library(oum_solvers STATIC volume.cpp surface.cpp plane.cpp)
  set_target_properties(oum_solvers PROPERTIES UNITY_BUILD OFF)
  target_link_libraries(oum_solvers PUBLIC CGAL::Ordered_upwind)
  target_compile_options(oum_solvers INTERFACE --include=${CMAKE_CURRENT_SOURCE_DIR}/solvers.h)
else()
  add_library(oum_solvers INTERFACE)
  target_link_libraries(oum_solvers INTERFACE CGAL::Ordered_upwind)
endif()
