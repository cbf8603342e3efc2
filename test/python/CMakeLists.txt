# The package is imported from the build folder. .ci/run also tests it as a wheel installs it.
if(NOT TARGET oum_python)
  return()
endif()
find_package(Python REQUIRED COMPONENTS Interpreter)
add_test(NAME test_python
  COMMAND Python::Interpreter -B -m pytest -q -p no:cacheprovider ${CMAKE_CURRENT_SOURCE_DIR})
set_tests_properties(test_python PROPERTIES ENVIRONMENT PYTHONPATH=${PROJECT_BINARY_DIR}/python)
