#include "client/parse_sets.h"

#include "base/Input_error.h"
#include "base/strings.h"
#include "client/parse_numbers.h"
#include "maps/map_points.h"

#include <cmath>

namespace oum {
namespace {

std::optional<std::string> after_prefix(const std::string& text, std::string_view prefix) {
  if (!starts_with(text, prefix))
    return std::nullopt;
  return text.substr(prefix.size());
}

/// What is no whole number becomes one that no mesh has, and is refused with the range.
Site parse_vertex(const std::string& text) {
  constexpr std::size_t unknown = highest_vertex_limit;
  const auto numbers = parse_numbers(text);
  const double number = numbers && numbers->size() == 1 ? numbers->front() : -1;
  const bool is_index = number >= 0 && number < unknown && number == std::floor(number);
  return Site::at_vertex(is_index ? static_cast<std::size_t>(number) : unknown);
}

Site parse_point(const std::string& option, const std::string& origin, const std::string& text) {
  const auto numbers = parse_numbers(text);
  if (!numbers || numbers->size() < 2 || numbers->size() > 3)
    throw Input_error(
        origin + ": expected X,Y[,Z], vertex:I" +
        (option == "--path" ? "" : ", boundary, group:NAME, where:EXPR, line:X,Y;X,Y...") +
        " or file:POINTS.csv");
  return {(*numbers)[0], (*numbers)[1], numbers->size() == 3 ? (*numbers)[2] : Site::not_given};
}

std::vector<std::string> split_at(char separator, const std::string& text) {
  std::vector<std::string> parts(1);
  for (const char c : text) {
    if (c == separator)
      parts.emplace_back();
    else
      parts.back() += c;
  }
  return parts;
}

Site site_of(const Point_row& row, bool has_z) {
  return row.vertex ? Site::at_vertex(*row.vertex)
                    : Site(row.point[0], row.point[1], has_z ? row.point[2] : Site::not_given);
}

} // namespace

std::vector<std::string> files_named_by(const std::string& text) {
  const auto corners = after_prefix(text, "line:");
  std::vector<std::string> paths;
  for (const std::string& point : corners ? split_at(';', *corners) : std::vector{text})
    if (const auto path = after_prefix(point, "file:"))
      paths.push_back(split_file_part(*path).path);
  return paths;
}

Site_list parse_sites(const std::string& option, const std::vector<std::string>& texts,
                      const Site_reader& reader) {
  Site_list list;
  const auto add = [&](Site site, std::string origin, const Point_row& row = {}) {
    site.origin = std::move(origin);
    list.sites.push_back(std::move(site));
    list.names.push_back(row.name);
    list.values.push_back(row.value);
    list.vertices.push_back(row.vertex);
  };
  for (const std::string& text : texts) {
    const std::string origin = std::string(option).append(" ").append(text);
    if (const auto path = after_prefix(text, "file:")) {
      const File_part source = split_file_part(*path);
      const Map_points table = read_map_points(source, reader.mesh, reader.system);
      if (reader.on_files)
        reader.on_files(table.files);
      list.has_plain_values |= table.has_plain_value;
      reader.warnings.insert(reader.warnings.end(), table.warnings.begin(), table.warnings.end());
      if (table.doubt)
        reader.on_doubt(*table.doubt);
      for (const Point_row& row : table.rows)
        add(site_of(row, table.has_z), source.path + ':' + std::to_string(row.line), row);
    } else if (const auto numbers = after_prefix(text, "vertex:")) {
      for (const std::string& number : split_at(',', *numbers))
        add(parse_vertex(number), std::string(option).append(" vertex:").append(number));
    } else {
      add(parse_point(option, origin, text), origin);
    }
  }
  if (const std::optional<Message> doubt = doubt_about(list.sites, reader.mesh, reader.system))
    reader.on_doubt(*doubt);
  // Now, so that a bad site is refused before the long work.
  complete_sites(list.sites, reader.mesh, reader.warnings);
  return list;
}

void add_to_set(Set& set, const std::string& option, const std::string& text,
                const Site_reader& reader, std::map<std::size_t, std::string>& names) {
  const std::string origin = std::string(option).append(" ").append(text);
  if (text == "boundary") {
    set.add_boundary(origin);
  } else if (const auto name = after_prefix(text, "group:")) {
    set.add_group(*name, origin);
  } else if (const auto condition = after_prefix(text, "where:")) {
    set.add_where(Field::expression(*condition), origin);
  } else if (const auto corners = after_prefix(text, "line:")) {
    Site_list line = parse_sites(option, split_at(';', *corners), reader);
    if (line.sites.size() < 2)
      throw Input_error(origin + ": a line needs two points or more, with ';' between them");
    set.add_polyline(std::move(line.sites), origin);
  } else {
    const Site_list points = parse_sites(option, {text}, reader);
    if (points.has_plain_values)
      reader.warnings.emplace_back(
          origin + ": the column 'value' is taken as each point's exit cost, and added to "
                   "the cost of travel; if that is meant, call it 'exit_cost'");
    for (std::size_t i = 0; i < points.sites.size(); ++i) {
      names[set.parts().size()] = points.names[i];
      set.add_point(points.sites[i], points.values[i]);
    }
  }
}

} // namespace oum
