# Turns outlines, rasters and closed surfaces into meshes.
add_library(oum_meshing STATIC
  fill_surface.cpp load_mesh.cpp mesh_on_globe.cpp mesh_outline.cpp mesh_pixels.cpp mesh_raster.cpp
  internal/carry_groups.cpp internal/Closed_surface.cpp internal/Lattice.cpp internal/meshers.cpp
  internal/Plane_graph.cpp internal/seed_points.cpp)
target_link_libraries(oum_meshing PUBLIC oum_formats PRIVATE CGAL::Ordered_upwind)

# Mesh_3 is slow to compile, so it stands alone and is optimised lightly. GCC reports a member of
# Boost.Graph's edges, which Mesh_3 copies, as uninitialised.
set_source_files_properties(fill_surface.cpp PROPERTIES
  SKIP_UNITY_BUILD_INCLUSION ON
  COMPILE_OPTIONS "$<$<CONFIG:Release>:-O1>;$<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>")

# Boost.Geometry 1.74 includes a header that Boost itself has deprecated.
set_source_files_properties(internal/carry_groups.cpp PROPERTIES
  COMPILE_DEFINITIONS BOOST_ALLOW_DEPRECATED_HEADERS)
