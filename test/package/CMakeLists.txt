# The package as its users meet it.

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
  set(folders
    ${PROJECT_SOURCE_DIR}/include ${CGAL_INCLUDE_DIRS} ${Boost_INCLUDE_DIRS}
    $<TARGET_PROPERTY:Eigen3::Eigen,INTERFACE_INCLUDE_DIRECTORIES>)
  foreach(script headers mistakes)
    add_test(NAME package_${script} COMMAND_EXPAND_LISTS
      COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/${script}.sh ${CMAKE_CXX_COMPILER}
        -std=c++${CMAKE_CXX_STANDARD} "-I$<JOIN:${folders},;-I>")
    set_tests_properties(package_${script} PROPERTIES COST 30)
  endforeach()
endif()

set(ways fetch_content)
if(OUM_INSTALL)
  list(APPEND ways find_package cpack)
endif()
foreach(way IN LISTS ways)
  add_test(NAME package_${way} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/outside.sh ${way}
    ${PROJECT_BINARY_DIR} -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER} -DCGAL_DIR=${CGAL_DIR}
    -DEigen3_DIR=${Eigen3_DIR})
  # CTest starts the dearest first.
  set_tests_properties(package_${way} PROPERTIES COST 30)
endforeach()
if(OUM_INSTALL)
  # Both write the build folder's install manifest.
  set_tests_properties(package_find_package package_cpack PROPERTIES RESOURCE_LOCK manifest)
endif()
