add_subdirectory(solvers)
add_subdirectory(formats)
add_subdirectory(meshing)

find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(Threads REQUIRED)
find_package(ZLIB REQUIRED)
find_path(MUPARSER_INCLUDE_DIR muParser.h REQUIRED)
find_library(MUPARSER_LIBRARY muparser REQUIRED)

# Expressions and pictures, which know nothing of the solver.
add_library(oum_parts STATIC
  expressions/Expression.cpp
  expressions/Translation.cpp
  pictures/Colour_scale.cpp
  pictures/Layers.cpp
  pictures/Line_layer.cpp
  pictures/Raster.cpp
  pictures/Scene.cpp
  pictures/Sheet.cpp
  pictures/Svg.cpp
  pictures/log_log_plot.cpp)
target_include_directories(oum_parts SYSTEM PRIVATE ${MUPARSER_INCLUDE_DIR})
target_link_libraries(oum_parts
  PUBLIC oum_formats
  PRIVATE ${MUPARSER_LIBRARY} Boost::boost Threads::Threads ZLIB::ZLIB)

# The commands, which reach the solver through the interface in Engine.h.
add_library(oum_commands OBJECT
  main.cpp
  command/Cost.cpp
  command/Goal.cpp
  command/Job.cpp
  command/Model.cpp
  command/Options.cpp
  command/Progress.cpp
  command/run_converge.cpp
  command/run_info.cpp
  command/run_solve.cpp
  command/run_table.cpp
  command/solve_outputs.cpp)
target_compile_definitions(oum_commands PRIVATE OUM_VERSION="${PROJECT_VERSION}")
target_link_libraries(oum_commands
  PUBLIC oum_meshing oum_parts Threads::Threads
  PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  # No time is spent in them, and CLI11 and the JSON library are slow to optimise.
  target_compile_options(oum_commands PRIVATE $<$<NOT:$<CONFIG:Debug>>:-O1>)
endif()

add_executable(oum
  command/planar_engine.cpp
  command/surface_engine.cpp
  command/volume_engine.cpp)
target_link_libraries(oum PRIVATE oum_commands oum_solvers)
set_target_properties(oum PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

find_package(TBB QUIET)
include(CGAL_TBB_support)
if(TARGET CGAL::TBB_support)
  target_link_libraries(oum_commands PUBLIC CGAL::TBB_support)
else()
  message(STATUS "oneTBB was not found, so oum will use one thread")
endif()
