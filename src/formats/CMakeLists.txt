# The readers and writers of files. They need nothing of CGAL.
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(ZLIB REQUIRED)

add_library(oum_formats STATIC
  base64_text.cpp escapes.cpp read_input.cpp read_table.cpp
  internal/decode.cpp internal/Mesh_builder.cpp internal/numbers.cpp internal/read_bytes.cpp
  internal/Scanner.cpp internal/split_polygon.cpp
  readers/asc.cpp readers/geojson.cpp readers/gmsh.cpp readers/Json_value.cpp readers/medit.cpp
  readers/obj.cpp readers/off.cpp readers/ply.cpp readers/poly.cpp readers/stl.cpp
  readers/Table.cpp readers/table_cells.cpp
  readers/vtk.cpp readers/vtu.cpp readers/Vtu_decoder.cpp readers/wkt.cpp
  writers/geojson.cpp writers/matrix_market.cpp writers/ply.cpp writers/vtu.cpp)
target_link_libraries(oum_formats
  PUBLIC oum_base
  PRIVATE nlohmann_json::nlohmann_json pugixml::pugixml ZLIB::ZLIB)
