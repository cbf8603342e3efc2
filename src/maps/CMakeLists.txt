# Maps: coordinate systems, layers, and the files that GDAL reads and writes.
include(GNUInstallDirs)

add_library(oum_maps STATIC
  File_part.cpp lines_on_map.cpp load_map.cpp map_outputs.cpp map_points.cpp nearest_regions.cpp
  Pixel_sampler.cpp raster_fields.cpp
  internal/add_bands.cpp internal/cut_along_pixels.cpp internal/load_gdal.cpp internal/Map_file.cpp
  internal/Mesh_splitter.cpp internal/outline_of.cpp internal/Overlay.cpp internal/Pixel_window.cpp
  internal/Ring_tracer.cpp internal/straighten_cells.cpp internal/systems.cpp
  internal/Forecast.cpp internal/forecast_series.cpp internal/Time_axis.cpp)
target_link_libraries(oum_maps PUBLIC oum_meshing oum_problem PRIVATE ${CMAKE_DL_LIBS})

# GDAL takes longer to load than a small problem takes to solve. So only a module links to it, which
# a run loads when it needs it: from beside the program, or from where it is installed.
set(module_folder ${CMAKE_INSTALL_LIBDIR}/oum)
file(RELATIVE_PATH from_program ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBDIR}/oum)
target_compile_definitions(oum_maps PRIVATE
  OUM_GDAL_MODULE="oum_gdal${CMAKE_SHARED_MODULE_SUFFIX}" OUM_MODULE_FOLDER="${from_program}")

if(NOT TARGET GDAL::GDAL)
  return()
endif()
add_library(oum_gdal MODULE
  gdal/bands.cpp gdal/complaints.cpp gdal/files.cpp gdal/local_drivers.cpp gdal/module.cpp
  gdal/outputs.cpp gdal/shapes.cpp gdal/systems.cpp)
set_target_properties(oum_gdal PROPERTIES
  PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} INSTALL_RPATH_USE_LINK_PATH ON)
target_include_directories(oum_gdal PRIVATE ${CMAKE_CURRENT_SOURCE_DIR}/..)
target_link_libraries(oum_gdal PRIVATE GDAL::GDAL)
add_dependencies(oum_maps oum_gdal)
if(OUM_INSTALL)
  install(TARGETS oum_gdal DESTINATION ${module_folder})
endif()
