# The commands of the manual's pages. Their C++ is run by test_adaptors, and their Python by test_python.
foreach(page README doc/tutorial)
  get_filename_component(name ${page} NAME)
  add_test(NAME manual_${name}_commands COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run_page.sh
    $<TARGET_FILE:oum> ${PROJECT_SOURCE_DIR}/${page}.md)
endforeach()
if(TARGET oum_gdal)
  add_test(NAME manual_maps_commands COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run_page.sh
    $<TARGET_FILE:oum> ${PROJECT_SOURCE_DIR}/doc/maps.md)
endif()
add_test(NAME manual_sailing_commands COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/run_page.sh
  $<TARGET_FILE:oum> ${PROJECT_SOURCE_DIR}/doc/sailing.md)
