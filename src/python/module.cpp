#include "base/Input_error.h"
#include "client/max_table_entries.h"
#include "python/bindings.h"

PYBIND11_MODULE(_core, module) {
  using namespace oum::python;
  module.doc() = "The compiled half of ordered_upwind. It is no public interface.";
  module.attr("version") = OUM_VERSION;
  module.attr("max_table_entries") = oum::max_table_entries;

  // It is never released, as the translator needs it for as long as the interpreter lives.
  static PyObject* const input_error = PyErr_NewExceptionWithDoc(
      "ordered_upwind.InputError", "Bad input. The message names the keyword or the file at fault.",
      PyExc_ValueError, nullptr);
  module.attr("InputError") = py::handle(input_error);
  py::register_local_exception_translator([](std::exception_ptr thrown) {
    try {
      std::rethrow_exception(std::move(thrown));
    } catch (const oum::Input_error& error) {
      PyErr_SetObject(input_error, worded(error.message()).ptr());
    }
  });

  bind_meshes(module);
  bind_problems(module);
  bind_answers(module);
}
