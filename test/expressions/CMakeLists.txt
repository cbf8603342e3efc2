find_package(Threads REQUIRED)

oum_add_test(test_expressions expressions.cpp)
target_link_libraries(test_expressions PRIVATE oum_expressions Threads::Threads)
target_compile_options(test_expressions PRIVATE -O0)
