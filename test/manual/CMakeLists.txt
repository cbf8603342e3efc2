# The `sh` blocks of the manual. Its C++ is run by test_adaptors, and its Python by test_python.
set(pages README.md doc/command.md doc/tutorial.md)
if(TARGET oum_gdal)
  list(APPEND pages doc/maps.md)
endif()
if(TARGET oum_gdal AND TARGET oum_python)
  # A script on this page needs SciPy, which the package's Python has.
  find_package(Python REQUIRED COMPONENTS Interpreter)
  list(APPEND pages doc/sailing.md)
endif()

foreach(page IN LISTS pages)
  get_filename_component(name ${page} NAME_WE)
  add_test(NAME manual_${name}_commands COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run_page.sh
    $<TARGET_FILE:oum> ${PROJECT_SOURCE_DIR}/${page})
  set_tests_properties(manual_${name}_commands PROPERTIES
    ENVIRONMENT OUM_PYTHON=${Python_EXECUTABLE})
endforeach()
