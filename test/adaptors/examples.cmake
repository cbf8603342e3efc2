# Adds the examples and the code of the manual to test_adaptors, each in a namespace with its main().
# As programs of their own they would each compile CGAL's meshes again.

# Sets `result` to the ```cpp blocks of a page, as one program. A line that ends in `// prints N`
# gets a check of what it prints.
function(code_of_page page result)
  file(READ ${page} rest)
  set(code "")
  while(rest MATCHES "```cpp\n([^`]*)```(.*)")
    string(APPEND code "${CMAKE_MATCH_1}")
    set(rest "${CMAKE_MATCH_2}")
  endwhile()
  if(NOT code STREQUAL "" AND NOT code MATCHES "int main\\(")
    set(code "int main() {\n${code}return 0;\n}\n")
  endif()
  string(REGEX REPLACE "; *// prints ([^\n]*)" "; expect_printed(\"\\1\");" code "${code}")
  set(${result} "${code}" PARENT_SCOPE)
endfunction()

file(GLOB sources CONFIGURE_DEPENDS
  ${PROJECT_SOURCE_DIR}/examples/*.cpp ${PROJECT_SOURCE_DIR}/doc/*.md ${PROJECT_SOURCE_DIR}/*.md)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${sources})

set(includes "")
set(programs "")
foreach(source IN LISTS sources)
  get_filename_component(name ${source} NAME_WE)
  string(MAKE_C_IDENTIFIER ${name} name)
  if(source MATCHES "[.]md$")
    set(name manual_${name})
    code_of_page(${source} code)
    string(REGEX REPLACE "#include <[^>]*>" "" body "${code}")
  else()
    set(name example_${name})
    file(READ ${source} code)
    set(body "#include \"${source}\"\n")
  endif()

  if(code STREQUAL "")
    continue()
  elseif(code MATCHES "Domain_traits<")
    # A specialisation cannot stand in another namespace, so here only main() is renamed.
    string(APPEND programs "#define main ${name}\n${body}#undef main\n")
    set(main ${name})
  else()
    string(APPEND programs "namespace ${name} {\n${body}}\n")
    set(main ${name}::main)
  endif()
  # The tag hides it from the plain run, since CTest lists it by itself.
  string(APPEND programs "TEST_CASE(\"${name}\", \"[.]\") { expect_success(${main}); }\n")
  string(REGEX MATCHALL "#include <[^>]*>" own_includes "${code}")
  list(APPEND includes ${own_includes})
  add_test(NAME ${name} COMMAND test_adaptors ${name})
endforeach()

list(REMOVE_DUPLICATES includes)
list(JOIN includes "\n" includes)
configure_file(examples.cpp.in examples.cpp @ONLY)
target_sources(test_adaptors PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/examples.cpp)
