# What the command and Python share: fields and sets from files and text, and the scene of a result.
add_library(oum_client STATIC
  given_fields.cpp headings.cpp parse_numbers.cpp parse_sets.cpp scene_of.cpp
  warnings_of_units.cpp)
target_link_libraries(oum_client PUBLIC oum_maps oum_pictures oum_problem PRIVATE oum_expressions)
