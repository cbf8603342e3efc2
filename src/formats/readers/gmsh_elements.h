#ifndef OUM_FORMATS_READERS_GMSH_ELEMENTS_H
#define OUM_FORMATS_READERS_GMSH_ELEMENTS_H

#include "formats/internal/Mesh_builder.h"

namespace oum::internal {

inline constexpr std::int64_t gmsh_tetrahedron = 4;

/// The number of nodes of an element type. Fails, naming the type, unless it is taken. Lines of
/// higher order are taken, and ignored like all lines, so that the message names their cells.
inline std::size_t gmsh_nodes(const Mesh_builder& mesh, std::int64_t type) {
  struct Type {
    std::int64_t number;
    std::size_t nodes;
    const char* refused_as;
  };
  constexpr std::array<Type, 23> types{{{15, 1, nullptr},
                                        {1, 2, nullptr},
                                        {2, 3, nullptr},
                                        {3, 4, nullptr},
                                        {4, 4, nullptr},
                                        {8, 3, nullptr},
                                        {26, 4, nullptr},
                                        {27, 5, nullptr},
                                        {28, 6, nullptr},
                                        {5, 8, "hexahedron"},
                                        {6, 6, "prism"},
                                        {7, 5, "pyramid"},
                                        {9, 6, "second-order triangle"},
                                        {10, 9, "second-order quadrangle"},
                                        {11, 10, "second-order tetrahedron"},
                                        {12, 27, "second-order hexahedron"},
                                        {13, 18, "second-order prism"},
                                        {14, 14, "second-order pyramid"},
                                        {16, 8, "second-order quadrangle"},
                                        {17, 20, "second-order hexahedron"},
                                        {18, 15, "second-order prism"},
                                        {19, 13, "second-order pyramid"},
                                        {21, 10, "third-order triangle"}}};
  for (const Type& known : types) {
    if (known.number == type && known.refused_as)
      mesh.refuse_element(std::to_string(type) + " (" + known.refused_as + ")");
    if (known.number == type)
      return known.nodes;
  }
  mesh.refuse_element(std::to_string(type) + " (unknown, or of higher order)");
}

inline void add_gmsh_element(Mesh_builder& mesh, std::int64_t type, const Corners& corners) {
  if (type == gmsh_tetrahedron)
    mesh.add_tetrahedron(corners);
  else if (type == 2 || type == 3)
    mesh.add_polygon(corners);
  else
    mesh.add_line_or_point();
}

} // namespace oum::internal

#endif
