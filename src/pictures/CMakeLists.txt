# Pictures of values on a mesh, and plots. They know nothing of the solver.
find_package(ZLIB REQUIRED)

add_library(oum_pictures STATIC
  Camera.cpp choose_view.cpp Colour_scale.cpp Depth_buffer.cpp Layers.cpp Line_layer.cpp
  log_log_plot.cpp Map_projection.cpp png.cpp Scene.cpp Shown_mesh.cpp Svg.cpp ticks.cpp)
target_link_libraries(oum_pictures PUBLIC oum_formats PRIVATE Boost::boost ZLIB::ZLIB)
