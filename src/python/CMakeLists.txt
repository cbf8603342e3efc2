# The Python package: a module over the compiled library, and the typed sources in ordered_upwind/.
find_package(Python 3.11 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 CONFIG REQUIRED)

# Link-time optimisation and stripping would gain nothing here.
pybind11_add_module(oum_python MODULE NO_EXTRAS
  bind_answers.cpp bind_meshes.cpp bind_problems.cpp conversions.cpp field_in_time.cpp
  interruptibly.cpp module.cpp)
target_compile_definitions(oum_python PRIVATE OUM_VERSION="${PROJECT_VERSION}")
target_link_libraries(oum_python PRIVATE oum_client Threads::Threads)
if(TARGET CGAL::TBB_support)
  target_link_libraries(oum_python PRIVATE CGAL::TBB_support)
endif()
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  # No time is spent in these sources, and pybind11 is slow to optimise.
  target_compile_options(oum_python PRIVATE $<$<NOT:$<CONFIG:Debug>>:-O1>)
endif()
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
  # Our CGAL and Eigen must not meet those of another module, and calls within are then direct.
  target_link_options(oum_python PRIVATE LINKER:--exclude-libs,ALL)
endif()

# With python/ in the build folder on its path, Python imports the package as it would an installed one.
set(package ${PROJECT_BINARY_DIR}/python/ordered_upwind)
set_target_properties(oum_python PROPERTIES
  OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package} INSTALL_RPATH_USE_LINK_PATH ON)
file(MAKE_DIRECTORY ${package})
file(GLOB sources CONFIGURE_DEPENDS ordered_upwind/*.py)
foreach(source IN LISTS sources)
  get_filename_component(name ${source} NAME)
  file(CREATE_LINK ${source} ${package}/${name} SYMBOLIC COPY_ON_ERROR)
endforeach()

# Only a wheel installs it.
set(in_wheel DESTINATION ordered_upwind COMPONENT python EXCLUDE_FROM_ALL)
install(TARGETS oum_python ${in_wheel})
if(TARGET oum_gdal)
  file(CREATE_LINK ${PROJECT_BINARY_DIR}/oum_gdal${CMAKE_SHARED_MODULE_SUFFIX}
    ${package}/oum_gdal${CMAKE_SHARED_MODULE_SUFFIX} SYMBOLIC)
  install(TARGETS oum_gdal ${in_wheel})
endif()
