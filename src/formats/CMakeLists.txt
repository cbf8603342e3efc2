# The readers and writers of the oum command. They need nothing of CGAL.
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(ZLIB REQUIRED)

add_library(oum_formats STATIC
  merge_vertices.cpp Output_files.cpp read_input.cpp read_table.cpp text.cpp
  internal/encoding.cpp internal/Mesh_builder.cpp internal/numbers.cpp internal/Scanner.cpp
  internal/split_polygon.cpp
  readers/asc.cpp readers/geojson.cpp readers/gmsh.cpp readers/Json_value.cpp readers/medit.cpp
  readers/obj.cpp readers/off.cpp readers/ply.cpp readers/poly.cpp readers/stl.cpp
  readers/Table.cpp readers/table_cells.cpp
  readers/vtk.cpp readers/vtu.cpp readers/Vtu_decoder.cpp readers/wkt.cpp
  writers/ply.cpp writers/text_formats.cpp writers/vtu.cpp)
target_include_directories(oum_formats PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/..)
target_link_libraries(oum_formats PRIVATE nlohmann_json::nlohmann_json pugixml::pugixml ZLIB::ZLIB)
