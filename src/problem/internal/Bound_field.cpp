#include "problem/internal/Bound_field.h"

#include "base/Input_error.h"
#include "base/Time_series.h"
#include "base/number_text.h"

#include <algorithm>
#include <type_traits>

namespace oum::internal {

Bound_field::Bound_field(Message name, const Field& field, const Mesh& mesh, const Sizes& sizes,
                         bool has_direction)
    : name_(std::move(name)) {
  if (const auto* array = std::get_if<Field::Array>(&field.source()))
    check_rows(name_, array->data, array->is_by_cell, mesh.data());
  const auto bind_source = [&](const auto& source) {
    if constexpr (std::is_same_v<decltype(source), const Field::Formula&>)
      this->bind(Expression(source.text, mesh.shared_data(), has_direction));
    else
      this->bind(source, field);
  };
  try {
    std::visit(bind_source, field.source());
  } catch (const Input_error& error) {
    throw Input_error(name_ + ": " + error.message());
  }
  if (std::count(sizes.allowed.begin(), sizes.allowed.end(), size_) == 0)
    throw Input_error(name_ + ": expected " + sizes.wanted + ", but this gives " +
                      std::to_string(size_));
}

void Bound_field::bind(const Field::Constant& constant, const Field& owner) {
  size_ = constant.numbers.size();
  evaluate_ = [&constant, owner](const Probe&, Scratch&) { return constant.numbers.data(); };
}

void Bound_field::bind(const Field::Array& array, const Field& owner) {
  size_ = array.data.components;
  (array.is_by_cell ? dependence_.on_cell : dependence_.on_vertices) = true;
  if (array.data.series) {
    dependence_.on_time = true;
    series_ = {array.data.series.get()};
  }
  evaluate_ = [&array, owner](const Probe& probe, Scratch& scratch) {
    for (std::size_t i = 0; i < array.data.components; ++i) {
      const std::size_t k = array.data.tensor_order.empty() ? i : array.data.tensor_order[i];
      scratch[i] = array.data.series  ? array.data.series->at(probe, k)
                   : array.is_by_cell ? cell_value(array.data, k, probe)
                                      : interpolate(array.data, k, probe);
    }
    return scratch.data();
  };
}

void Bound_field::bind(const Field::Callable& callable, const Field& owner) {
  if (!callable.function)
    throw Input_error("the function is empty");
  size_ = callable.size;
  is_callable_ = true;
  dependence_ = callable.dependence;
  evaluate_ = [&callable, owner](const Probe& probe, Scratch& scratch) {
    callable.function(probe, scratch.data());
    return scratch.data();
  };
}

void Bound_field::bind(Expression expression) {
  size_ = expression.size();
  dependence_ = {expression.uses(Variable::position),
                 expression.uses(Variable::point_field),
                 expression.uses(Variable::cell_field) || expression.uses(Variable::slope),
                 expression.has_jumps(),
                 expression.uses(Variable::direction),
                 expression.depends_on_time()};
  series_ = expression.series();
  expression_ = std::move(expression);
}

void Bound_field::expect_steady() const {
  if (dependence_.on_time)
    throw Input_error(name_ + " depends on the time, which only the cost of travel may do");
}

Bound_field Bound_field::item(std::size_t number) const {
  Bound_field part = *this;
  if (expression_) {
    part.bind(expression_->item(number));
  } else if (size_ > 1) {
    part.size_ = 1;
    part.evaluate_ = [whole = evaluate_, number](const Probe& probe, Scratch& scratch) {
      return whole(probe, scratch) + number;
    };
  }
  return part;
}

Message name_of(Setting setting, const std::string& text) {
  return setting + (" '" + (text.size() > 80 ? text.substr(0, 77) + "..." : text) + "'");
}

Message name_of(Setting setting, const Field& field) {
  if (const auto* formula = std::get_if<Field::Formula>(&field.source()))
    return name_of(setting, formula->text);
  const auto* constant = std::get_if<Field::Constant>(&field.source());
  if (constant == nullptr)
    return setting;
  std::string list;
  for (const double number : constant->numbers)
    append_number(list.append(list.empty() ? "" : ","), number);
  return name_of(setting, list);
}

void check_rows(const Message& name, const Data_field& field, bool is_by_cell,
                const Mesh_data& mesh) {
  const std::size_t rows = is_by_cell ? mesh.number_of_cells() : mesh.points.size();
  if (field.components == 0 || field.values.size() % field.components != 0 ||
      field.values.size() / field.components != rows)
    throw Input_error(name + ": expected " + count_text(field.components, "number", "numbers") +
                      " for each of " + std::to_string(rows) +
                      (is_by_cell ? " cells" : " vertices") + ", but the array holds " +
                      std::to_string(field.values.size()));
  if (field.series && field.series->rows() != rows)
    throw Input_error(name + ": its course in time was read for another mesh");
  const std::vector<std::size_t>& order = field.tensor_order;
  if (!order.empty() && (order.size() != field.components ||
                         *std::max_element(order.begin(), order.end()) >= order.size()))
    throw Input_error(name + ": the tensor's order does not list its components");
}

} // namespace oum::internal
