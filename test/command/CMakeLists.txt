find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(Threads REQUIRED)

oum_add_test(test_command
  Workspace.cpp
  test_expressions.cpp
  test_other_commands.cpp
  test_pictures.cpp
  test_refusals.cpp
  test_solve.cpp)
target_link_libraries(test_command
  PRIVATE oum_parts nlohmann_json::nlohmann_json pugixml Threads::Threads)
target_compile_definitions(test_command PRIVATE OUM_PROGRAM="$<TARGET_FILE:oum>")
# The time goes into the program under test.
target_compile_options(test_command PRIVATE -O0)
add_dependencies(test_command oum)
