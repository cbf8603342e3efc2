#ifndef OUM_FORMATS_MESH_OF_ARRAYS_H
#define OUM_FORMATS_MESH_OF_ARRAYS_H

#include "formats/read_input.h"

namespace oum {

/// Elements of any shape, as a program holds them in memory.
struct Element_arrays {
  std::vector<Point> points;
  std::vector<std::uint8_t> types;  ///< of each element, by VTK's numbers
  std::vector<std::uint32_t> sizes; ///< how many nodes each element has
  std::vector<std::uint32_t> nodes; ///< those of all elements, each in VTK's order
  std::vector<Data_field> point_fields, element_fields;
  std::vector<Group> group_names; ///< with no simplices
};

/// The mesh that a VTK file with these arrays would give. Messages call it `name`.
/// \throws Input_error
Input mesh_of_arrays(const std::string& name, Element_arrays arrays,
                     const Read_options& options = {});

} // namespace oum

#endif
