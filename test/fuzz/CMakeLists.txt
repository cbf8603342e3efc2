# libFuzzer targets, for Clang; doc/contributing.md says how to run them.
option(OUM_BUILD_FUZZERS "Build the libFuzzer targets" OFF)
if(NOT OUM_BUILD_FUZZERS)
  return()
endif()

set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
foreach(library oum_base oum_formats oum_meshing)
  target_compile_options(${library} PUBLIC ${sanitizers} -fsanitize=fuzzer-no-link)
  target_compile_definitions(${library} PUBLIC _GLIBCXX_ASSERTIONS)
  target_link_options(${library} PUBLIC ${sanitizers})
endforeach()

foreach(format asc csv dat ele elem geojson mesh msh obj off ply pol poly stl vtk vtu vtx wkt)
  add_executable(fuzz_${format} fuzz_parser.cpp)
  target_compile_definitions(fuzz_${format} PRIVATE OUM_FUZZ_EXTENSION=".${format}")
  target_link_libraries(fuzz_${format} PRIVATE oum_formats -fsanitize=fuzzer)
endforeach()

add_executable(fuzz_mesher fuzz_mesher.cpp)
target_link_libraries(fuzz_mesher PRIVATE oum_meshing -fsanitize=fuzzer)
