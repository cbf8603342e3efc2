find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)

oum_add_test(test_command
  Workspace.cpp
  test_accuracy.cpp
  test_inputs.cpp
  test_map_pictures.cpp
  test_other_commands.cpp
  test_pictures.cpp
  test_refusals.cpp
  test_solve.cpp
  test_voyages.cpp)
target_link_libraries(test_command
  PRIVATE oum_pictures nlohmann_json::nlohmann_json pugixml)
target_compile_definitions(test_command PRIVATE OUM_PROGRAM="$<TARGET_FILE:oum>")
# The time goes into the program under test.
target_compile_options(test_command PRIVATE -O0)
add_dependencies(test_command oum)

oum_add_test(test_output_files output_files.cpp)
target_link_libraries(test_output_files PRIVATE oum_formats oum_output_files)
target_compile_definitions(test_output_files
  PRIVATE OUM_SAMPLES="${CMAKE_CURRENT_SOURCE_DIR}/../formats/samples")
target_compile_options(test_output_files PRIVATE -O0)
