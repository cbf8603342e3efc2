# The readers and writers of files. They need nothing of CGAL.
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(ZLIB REQUIRED)

add_library(oum_formats STATIC
  base64_text.cpp escapes.cpp read_field.cpp read_input.cpp read_table.cpp system_names.cpp
  internal/decode.cpp internal/Group_builder.cpp internal/Mesh_builder.cpp internal/numbers.cpp
  internal/read_bytes.cpp internal/Scanner.cpp internal/split_polygon.cpp internal/split_solid.cpp
  internal/vtk_cells.cpp mesh_of_arrays.cpp
  readers/asc.cpp readers/carp.cpp readers/geojson.cpp readers/gmsh.cpp readers/Gmsh_views.cpp
  readers/Json_value.cpp readers/medit.cpp readers/obj.cpp readers/off.cpp readers/ply.cpp
  readers/poly.cpp readers/stl.cpp readers/tetgen.cpp readers/wkt.cpp
  readers/field_table.cpp readers/point_table.cpp readers/Table.cpp readers/table_cells.cpp
  readers/polar_lines.cpp readers/Table_of_numbers.cpp read_polar.cpp
  readers/vtk.cpp readers/vtk_arrays.cpp readers/Vtk_document.cpp
  readers/Vtk_grid.cpp readers/vtk_xml.cpp readers/Vtu_decoder.cpp
  writers/geojson.cpp writers/matrix_market.cpp writers/ply.cpp writers/vtu.cpp)
target_link_libraries(oum_formats
  PUBLIC oum_base
  PRIVATE nlohmann_json::nlohmann_json pugixml::pugixml ZLIB::ZLIB)
