#ifndef OUM_PYTHON_CONVERSIONS_H
#define OUM_PYTHON_CONVERSIONS_H

// Between the values of the compiled library and Python's. The package has checked and converted
// every array before it comes here.

#include "base/Matrix_entry.h"
#include "base/Mesh_data.h"
#include "base/Message.h"

#include <pybind11/numpy.h>
#include <pybind11/stl.h>

namespace oum::python {

namespace py = pybind11;

template <class T>
using Array = py::array_t<T, py::array::c_style | py::array::forcecast>;

template <class T>
std::vector<T> vector_of(const Array<T>& array) {
  return {array.data(), array.data() + array.size()};
}

/// From rows of two or three coordinates. A missing one is `z`.
std::vector<Point> points_of(const Array<double>& rows, double z);

/// From a row for each vertex or cell.
Data_field field_of(const std::string& name, const Array<double>& rows);

/// An array that shares `owner`, and with it the memory at `data`.
template <class T>
py::array_t<T> array_over(const T* data, const std::vector<std::size_t>& shape,
                          std::shared_ptr<const void> owner) {
  using Owner = std::shared_ptr<const void>;
  const py::capsule base(new Owner(std::move(owner)),
                         [](void* held) { delete static_cast<Owner*>(held); });
  return py::array_t<T>(shape, data, base);
}

template <class T>
py::array_t<T> array_of(std::vector<T> items) {
  const auto owner = std::make_shared<const std::vector<T>>(std::move(items));
  return array_over(owner->data(), {owner->size()}, owner);
}

template <class T, std::size_t N>
py::array_t<T> array_of(std::vector<std::array<T, N>> rows) {
  static_assert(sizeof(std::array<T, N>) == N * sizeof(T));
  const auto owner = std::make_shared<const std::vector<std::array<T, N>>>(std::move(rows));
  return array_over(reinterpret_cast<const T*>(owner->data()), {owner->size(), N}, owner);
}

/// The values, the rows and the columns.
py::tuple arrays_of(const std::vector<Matrix_entry>& entries);

/// Text from files need not be UTF-8.
py::str text_of(const std::string& bytes);

/// With each setting called by its keyword.
py::str worded(const Message& message);
py::list worded(const std::vector<Message>& messages);

} // namespace oum::python

#endif
