#include "command/given_fields.h"

#include "base/Input_error.h"
#include "base/number_text.h"
#include "base/strings.h"
#include "formats/read_input.h"
#include "problem/add_raster_field.h"

#include <algorithm>
#include <filesystem>

namespace oum {
namespace {

void add_from_raster(Mesh_data& mesh, const std::string& name, const Field_source& source,
                     const Options& options, std::vector<Message>& warnings) {
  if (!source.part.empty() && source.part != "1")
    throw Input_error(source.path + ": the raster has one band, so there is no part " +
                      in_quotes(source.part));
  const Input input = read_input(source.path, options.load);
  warnings.insert(warnings.end(), input.warnings.begin(), input.warnings.end());
  try {
    const std::size_t blocked =
        add_raster_field(mesh, name, std::get<Raster>(input.content), source.is_on_cells,
                         {options.normal_axis.value_or(2)});
    if (blocked > 0)
      warnings.emplace_back(
          source.path + ": the raster has no data for " +
          count_text(blocked, "cell, which is an obstacle", "cells, which are obstacles"));
  } catch (const Input_error& error) {
    throw Input_error(source.path + ": " + error.message());
  }
}

} // namespace

Field_source source_of(const Field_option& option) {
  const std::string& text = option.source;
  std::error_code error;
  for (std::size_t end = text.size(); end > 0 && end != std::string::npos;
       end = text.rfind(':', end - 1))
    if (std::filesystem::exists(text.substr(0, end), error))
      return {text.substr(0, end), text.substr(std::min(end + 1, text.size())), option.is_on_cells};
  return {text.substr(0, text.find(':', 1)), "",
          option.is_on_cells}; // reading it says that it is missing
}

void add_given_fields(Mesh_data& mesh, const Options& options, std::vector<Message>& warnings) {
  for (const Field_option& option : options.fields) {
    const auto has_its_name = [&](const Data_field& field) { return field.name == option.name; };
    for (std::vector<Data_field>* fields : {&mesh.point_fields, &mesh.cell_fields})
      fields->erase(std::remove_if(fields->begin(), fields->end(), has_its_name), fields->end());
    const Field_source source = source_of(option);
    if (extension_of(source.path) == ".asc") {
      add_from_raster(mesh, option.name, source, options, warnings);
      continue;
    }
    Field_input input = read_field(source, mesh, options.load);
    warnings.insert(warnings.end(), input.warnings.begin(), input.warnings.end());
    input.field.name = option.name;
    (option.is_on_cells ? mesh.cell_fields : mesh.point_fields).push_back(std::move(input.field));
  }
}

} // namespace oum
