# The oum command: options, the terminal, signals and reports, over the library in problem/.
find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)

# Apart from the rest, so that a test can send it signals.
add_library(oum_output_files STATIC Output_files.cpp)
target_link_libraries(oum_output_files PUBLIC oum_base)

add_executable(oum
  Job.cpp main.cpp map_files.cpp Options.cpp Progress_bar.cpp
  run_converge.cpp run_info.cpp run_solve.cpp run_table.cpp solve_outputs.cpp)
set_target_properties(oum PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_definitions(oum PRIVATE OUM_VERSION="${PROJECT_VERSION}")
target_link_libraries(oum PRIVATE
  oum_client oum_output_files CLI11::CLI11 nlohmann_json::nlohmann_json Threads::Threads)
if(TARGET CGAL::TBB_support)
  target_link_libraries(oum PRIVATE CGAL::TBB_support)
endif()
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  # No time is spent in these sources, and CLI11 and the JSON library are slow to optimise.
  target_compile_options(oum PRIVATE $<$<NOT:$<CONFIG:Debug>>:-O1>)
endif()
