#ifndef OUM_FORMATS_INTERNAL_VTK_CELLS_H
#define OUM_FORMATS_INTERNAL_VTK_CELLS_H

#include "formats/internal/Mesh_builder.h"

namespace oum::internal {

/// The numbers of the cell types that legacy VTK and VTU share.
enum Vtk_type : std::int64_t {
  vtk_empty = 0,
  vtk_poly_vertex = 2,
  vtk_line = 3,
  vtk_poly_line = 4,
  vtk_triangle = 5,
  vtk_strip = 6,
  vtk_polygon = 7,
  vtk_pixel = 8,
  vtk_quad = 9,
  vtk_tetrahedron = 10
};

inline std::string vtk_type_name(std::int64_t type) {
  constexpr std::array<std::string_view, 6> linear{
      "voxel", "hexahedron", "wedge", "pyramid", "pentagonal prism", "hexagonal prism"};
  constexpr std::array<std::string_view, 7> quadratic{
      "edge", "triangle", "quad", "tetrahedron", "hexahedron", "wedge", "pyramid"};
  std::string name = "unknown";
  if (type >= 11 && type <= 16)
    name = linear[static_cast<std::size_t>(type - 11)];
  else if (type >= 21 && type <= 27)
    name = "quadratic " + std::string(quadratic[static_cast<std::size_t>(type - 21)]);
  else if (type == 41 || type == 42)
    name = "polyhedron";
  else if (type > 27 && type <= 81)
    name = "of higher order";
  return std::to_string(type) + " (" + name + ")";
}

/// May reorder the corners.
inline void add_vtk_cell(const Scanner& in, Mesh_builder& mesh, std::int64_t type,
                         Corners& corners) {
  if (type < vtk_empty || type > vtk_tetrahedron)
    mesh.refuse_element(vtk_type_name(type));
  const std::size_t needed = type == vtk_triangle ? 3 : type >= vtk_pixel ? 4 : corners.size();
  if (corners.size() != needed)
    in.fail("cell " + std::to_string(mesh.number_of_elements()) + " has " +
            std::to_string(corners.size()) + " corners, but its type " + std::to_string(type) +
            " has " + std::to_string(needed));
  if (type == vtk_pixel)
    std::swap(corners[2], corners[3]);
  if (type <= vtk_poly_line)
    mesh.add_line_or_point();
  else if (type == vtk_strip)
    mesh.add_strip(corners);
  else if (type == vtk_tetrahedron)
    mesh.add_tetrahedron(corners);
  else
    mesh.add_polygon(corners);
}

} // namespace oum::internal

#endif
