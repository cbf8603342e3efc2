#include "command/Goal.h"

#include "formats/Input_error.h"
#include "formats/read_table.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace oum {
namespace {

constexpr double not_given = std::numeric_limits<double>::quiet_NaN();

std::optional<std::string> after_prefix(const std::string& text, const std::string& prefix) {
  if (text.compare(0, prefix.size(), prefix) != 0)
    return std::nullopt;
  return text.substr(prefix.size());
}

Query vertex_query(const std::string& origin, const std::string& text, const Model& model) {
  const auto numbers = parse_numbers(text);
  const std::size_t count = model.mesh.points.size();
  const double number = numbers && numbers->size() == 1 ? numbers->front() : -1;
  if (number < 0 || number >= static_cast<double>(count) || number != std::floor(number))
    throw Input_error(origin + ": the vertex numbers run from 0 to " + std::to_string(count - 1));
  const auto vertex = static_cast<std::size_t>(number);
  return {origin, model.mesh.points[vertex], vertex, "", std::nullopt};
}

Query point_query(const std::string& option, const std::string& origin, const std::string& text) {
  const auto numbers = parse_numbers(text);
  if (!numbers || numbers->size() < 2 || numbers->size() > 3)
    throw Input_error(origin + ": expected X,Y[,Z], vertex:I" +
                      (option == "--path" ? "" : ", boundary, where:EXPR, line:X,Y;X,Y...") +
                      " or file:POINTS.csv");
  const Point point = {(*numbers)[0], (*numbers)[1],
                       numbers->size() == 3 ? (*numbers)[2] : not_given};
  return {origin, point, std::nullopt, "", std::nullopt};
}

/// Gives every point the z that the kind of mesh calls for.
void settle_heights(std::vector<Query>& queries, const Model& model,
                    std::vector<std::string>& warnings) {
  std::vector<Point*> to_drop;
  bool has_warned = false;
  for (Query& query : queries) {
    double& z = query.point[2];
    if (model.kind == Model::planar) {
      if (std::abs(z - model.plane_height) > 1e-6 * std::abs(z) && !query.vertex && !has_warned) {
        warnings.push_back(query.origin + ": z is ignored, since the mesh is planar");
        has_warned = true;
      }
      z = model.plane_height;
    } else if (std::isnan(z) && model.kind == Model::volume) {
      throw Input_error(query.origin + ": a point in a volume needs x, y and z");
    } else if (std::isnan(z)) {
      to_drop.push_back(&query.point);
    }
  }
  model.drop_onto_surface(to_drop);
}

std::vector<std::string> split_corners(const std::string& text) {
  std::vector<std::string> corners(1);
  for (const char c : text) {
    if (c == ';')
      corners.emplace_back();
    else
      corners.back() += c;
  }
  return corners;
}

} // namespace

std::optional<std::string> file_named_by(const std::string& text) {
  return after_prefix(text, "file:");
}

std::vector<Query> parse_queries(const std::string& option, const std::vector<std::string>& texts,
                                 const Model& model, std::vector<std::string>& warnings) {
  std::vector<Query> queries;
  for (const std::string& text : texts) {
    const std::string origin = std::string(option).append(" ").append(text);
    if (const auto path = file_named_by(text)) {
      const Point_table table = read_points(*path);
      warnings.insert(warnings.end(), table.warnings.begin(), table.warnings.end());
      for (const Point_row& row : table.rows)
        queries.push_back({*path + ':' + std::to_string(row.line),
                           {row.point[0], row.point[1], table.has_z ? row.point[2] : not_given},
                           std::nullopt,
                           row.name,
                           row.value});
    } else if (const auto number = after_prefix(text, "vertex:")) {
      queries.push_back(vertex_query(origin, *number, model));
    } else {
      queries.push_back(point_query(option, origin, text));
    }
  }
  settle_heights(queries, model, warnings);
  return queries;
}

Goal::Goal(const Options& options, const Model& model, std::vector<std::string>& warnings)
    : is_from(options.is_from),
      exit_cost("--exit-cost", options.exit_cost.value_or("0"), model.mesh) {
  exit_cost.expect_size({1}, "one number");
  const std::string option = is_from ? "--from" : "--to";
  for (const std::string& text : options.sets) {
    const std::string origin = std::string(option).append(" ").append(text);
    if (text == "boundary") {
      parts.push_back({Part::boundary, origin, {}, {}});
    } else if (const auto condition = after_prefix(text, "where:")) {
      parts.push_back(
          {Part::region, origin, {}, model.vertices_where(option + " where:", *condition)});
      if (parts.back().vertices.empty())
        throw Input_error(origin + ": the set is empty, as no vertex of the domain meets this");
    } else if (const auto corners = after_prefix(text, "line:")) {
      parts.push_back({Part::polyline,
                       origin,
                       parse_queries(option, split_corners(*corners), model, warnings),
                       {}});
      if (parts.back().points.size() < 2)
        throw Input_error(origin + ": a line needs two points or more, with ';' between them");
    } else {
      for (const Query& query : parse_queries(option, {text}, model, warnings))
        parts.push_back({Part::point, query.origin, {query}, {}});
    }
  }
}

} // namespace oum
