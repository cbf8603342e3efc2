# Formulas over the coordinates and the fields of a mesh.
find_path(MUPARSER_INCLUDE_DIR muParser.h REQUIRED)
find_library(MUPARSER_LIBRARY muparser REQUIRED)

add_library(oum_expressions STATIC Expression.cpp known_names.cpp spell_choices.cpp Translation.cpp)
target_include_directories(oum_expressions SYSTEM PRIVATE ${MUPARSER_INCLUDE_DIR})
target_link_libraries(oum_expressions PUBLIC oum_base PRIVATE ${MUPARSER_LIBRARY} Threads::Threads)
