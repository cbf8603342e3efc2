#ifndef OUM_PYTHON_BINDINGS_H
#define OUM_PYTHON_BINDINGS_H

#include "client/given_fields.h"
#include "maps/Georeference.h"
#include "problem/Domain.h"
#include "python/conversions.h"

namespace oum::python {

/// A domain, with what is known of the files that it came from.
struct Prepared_input {
  Domain domain;
  Georeference place;
  std::shared_ptr<const std::vector<Added_raster>> rasters;
  std::optional<Field> obstacle;
  std::optional<std::size_t> normal_axis;
  std::vector<Message> warnings;
};

/// A class of its own, since a vector would be copied into a Python list.
struct Sites {
  std::vector<Site> list;
};

// The parts of the module. ordered_upwind/_core.pyi lists what they declare.
void bind_meshes(py::module_& module);
void bind_problems(py::module_& module);
void bind_answers(py::module_& module);

} // namespace oum::python

#endif
