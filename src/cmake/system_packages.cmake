# pip cannot install what the module is built from. This names all that is missing at once, where
# each find_package() would stop at its own.

set(missing "")
# look_for(DEBIAN_PACKAGE CMAKE_PACKAGE [OPTION...])
macro(look_for debian_package name)
  find_package(${name} QUIET ${ARGN})
  if(NOT ${name}_FOUND)
    string(APPEND missing " ${debian_package}")
  endif()
endmacro()

# CGAL's own package file stops at a missing Boost, GMP or MPFR, which its Debian package brings.
look_for(libcgal-dev CGAL)
look_for(libeigen3-dev Eigen3 NO_MODULE)
look_for(nlohmann-json3-dev nlohmann_json)
look_for(libpugixml-dev pugixml)
look_for(zlib1g-dev ZLIB)
look_for(python3-dev Python COMPONENTS Interpreter Development.Module)
find_path(MUPARSER_INCLUDE_DIR muParser.h)
if(NOT MUPARSER_INCLUDE_DIR)
  string(APPEND missing " libmuparser-dev")
endif()

if(missing)
  message(FATAL_ERROR "The Python package needs libraries that were not found. "
    "On Debian and Ubuntu, install them and try again:\n"
    "  sudo apt-get install${missing}\n")
endif()
