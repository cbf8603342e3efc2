#include "formats/readers/Gmsh_views.h"

#include <limits>

namespace oum::internal {

std::string_view read_gmsh_name(Scanner& in) {
  const std::string_view name = trim(in.rest_of_line());
  const bool is_quoted = name.size() >= 2 && name.front() == '"' && name.back() == '"';
  return is_quoted ? name.substr(1, name.size() - 2) : name;
}

void Gmsh_views::extend(View& view) {
  Data_field& field = view.field;
  const std::size_t rows = view.is_on_nodes ? mesh.points().size() : mesh.number_of_elements();
  mesh.charge(rows - field.values.size() / field.components, field.components * sizeof(double));
  field.values.resize(rows * field.components, std::numeric_limits<double>::quiet_NaN());
}

void Gmsh_views::finish() {
  for (View& view : views_) {
    extend(view);
    view.is_on_nodes ? mesh.add_point_field(std::move(view.field))
                     : mesh.add_cell_field(std::move(view.field));
  }
}

void Gmsh_views::read(bool is_on_nodes, Tag_map& tags) {
  std::string name;
  const std::size_t strings = in.count("the number of string tags", 1);
  for (std::size_t i = 0; i < strings; ++i) {
    in.at_end();
    if (const std::string_view text = read_gmsh_name(in); i == 0)
      name = text;
  }
  for (std::size_t left = in.count("the number of real tags", 1); left > 0; --left)
    in.number("a real tag");
  const std::size_t integers = in.count("the number of integer tags", 1);
  const std::int64_t step = in.integer("the time step");
  const std::size_t components = in.count("the number of components", 1);
  const std::size_t count = in.count("the number of values", 2);
  if (integers < 3 || components == 0)
    in.fail("the view " + in_quotes(name) + " does not say how many components it has");
  for (std::size_t i = 3; i < integers; ++i)
    in.integer("an integer tag");
  in.rest_of_line();

  const auto [known, is_new] = view_numbers_.emplace(std::pair(name, is_on_nodes), views_.size());
  if (is_new)
    views_.push_back({{name, components, {}}, is_on_nodes, step});
  View& view = views_[known->second];
  extend(view);
  const bool is_kept = view.step == step && view.field.components == components;
  if (!is_kept)
    mesh.warn("of the view " + in_quotes(name) + " only the first time step is read");
  if (const auto tag = tags.sort())
    in.fail("the view " + in_quotes(name) + " is ambiguous: the tag " + std::to_string(*tag) +
            " is used twice");
  bool is_in_conflict = false;
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t row = tags.read(in, is_on_nodes ? "node" : "element", Number_type::int32);
    for (std::size_t k = 0; k < components; ++k)
      if (const double value = in.number("a field's value", Number_type::float64); is_kept) {
        double& entry = view.field.values[row * components + k];
        is_in_conflict = is_in_conflict || std::abs(entry - value) > 0;
        entry = value;
      }
  }
  if (is_in_conflict)
    mesh.warn("several views are called " + in_quotes(name) + "; the values of the last hold");
}

} // namespace oum::internal
