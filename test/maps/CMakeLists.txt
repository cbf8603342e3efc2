# Whole runs of the command, whose files GDAL itself makes and reads back.
if(NOT TARGET GDAL::GDAL)
  return()
endif()
find_package(nlohmann_json REQUIRED)
find_package(Threads REQUIRED)

oum_add_test(test_maps
  ../command/Workspace.cpp Map_folder.cpp fields.cpp forecasts.cpp guards.cpp inputs.cpp
  outputs.cpp)
target_link_libraries(test_maps
  PRIVATE oum_formats GDAL::GDAL nlohmann_json::nlohmann_json Threads::Threads)
target_compile_definitions(test_maps PRIVATE OUM_PROGRAM="$<TARGET_FILE:oum>")
# The time goes into the program under test.
target_compile_options(test_maps PRIVATE -O0)
add_dependencies(test_maps oum)
