#ifndef OUM_FORMATS_INTERNAL_VTK_CELLS_H
#define OUM_FORMATS_INTERNAL_VTK_CELLS_H

#include "formats/internal/Mesh_builder.h"

namespace oum::internal {

/// Those of the cell types of legacy and XML files that are named in the code.
enum Vtk_type : std::int64_t {
  vtk_empty = 0,
  vtk_vertex = 1,
  vtk_poly_vertex = 2,
  vtk_line = 3,
  vtk_poly_line = 4,
  vtk_triangle = 5,
  vtk_strip = 6,
  vtk_polygon = 7,
  vtk_pixel = 8,
  vtk_tetrahedron = 10,
  vtk_voxel = 11,
  vtk_quadratic_polygon = 36
};

/// May reorder the nodes.
void add_vtk_cell(const Scanner& in, Mesh_builder& mesh, std::int64_t type, Corners& nodes);

/// Adds a cell field. The labels that converters from other formats write also make groups.
void add_vtk_cell_field(Mesh_builder& mesh, Data_field field);

/// Sets the tensor order by the names of the components, or else to VTK's own if the file marks the
/// field as its tensors.
void declare_vtk_tensor(Data_field& field, const std::vector<std::string>& component_names,
                        bool is_marked);

/// Finishes the mesh, with obstacles for the cells that the file blanks.
Input finish_vtk_mesh(Mesh_builder& builder);

} // namespace oum::internal

#endif
