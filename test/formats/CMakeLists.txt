find_package(nlohmann_json REQUIRED)
find_package(ZLIB REQUIRED)
oum_add_test(test_formats binary.cpp elements.cpp fields.cpp groups.cpp misreads.cpp polars.cpp
  readers.cpp refusals.cpp tables.cpp vtk_datasets.cpp writers.cpp)
target_link_libraries(test_formats PRIVATE oum_formats nlohmann_json::nlohmann_json ZLIB::ZLIB)
target_compile_definitions(test_formats PRIVATE OUM_SAMPLES="${CMAKE_CURRENT_SOURCE_DIR}/samples")
target_compile_options(test_formats PRIVATE -O0)
