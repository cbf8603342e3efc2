# Meshes and rasters as data, vectors, text and errors. They need only the standard library.
add_library(oum_base STATIC
  dates.cpp globe.cpp merge_vertices.cpp Message.cpp nearest_in_simplex.cpp number_text.cpp
  Probe.cpp seam.cpp speed_units.cpp strings.cpp unicode.cpp)
target_include_directories(oum_base PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/..)
