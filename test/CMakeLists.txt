find_package(Catch2 REQUIRED)
add_library(oum_catch INTERFACE)
target_include_directories(oum_catch INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
if(Catch2_VERSION VERSION_LESS 3)
  add_library(oum_catch_main STATIC catch_main.cpp)
  target_link_libraries(oum_catch_main PUBLIC Catch2::Catch2)
  target_compile_options(oum_catch_main PRIVATE -O0)
  target_link_libraries(oum_catch INTERFACE oum_catch_main)
else()
  target_link_libraries(oum_catch INTERFACE Catch2::Catch2WithMain)
endif()

# For tests that spend their time in the shared marches, and whose own code is slow to optimise.
add_library(oum_quick_to_compile INTERFACE)
target_link_libraries(oum_quick_to_compile INTERFACE oum_solvers)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_BUILD_TYPE STREQUAL Release)
  # At this level GCC cannot follow the flow of Mesh_3, and doubts its initialisations.
  target_compile_options(oum_quick_to_compile INTERFACE -Og -Wno-maybe-uninitialized)
endif()

# oum_add_test(NAME SOURCES...): a Catch2 program that CTest runs.
function(oum_add_test name)
  add_executable(${name} ${ARGN})
  target_link_libraries(${name} PRIVATE oum_catch)
  add_test(NAME ${name} COMMAND ${name})
endfunction()

file(GLOB suites CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(suite IN LISTS suites)
  get_filename_component(folder ${suite} DIRECTORY)
  add_subdirectory(${folder})
endforeach()
