#include "problem/internal/Bound_cost.h"

#include "base/Input_error.h"
#include "base/Time_series.h"
#include "base/number_text.h"
#include "problem/internal/cost_hints.h"

#include <algorithm>
#include <cmath>

namespace oum::internal {
namespace {

struct Shape_member {
  Setting setting;
  std::optional<Field> Cost::*numbers;
};

/// In the order of `Bound_cost::Shape`.
constexpr std::array<Shape_member, 8> shape_members = {{{settings::speed, &Cost::speed},
                                                        {settings::speeds, &Cost::speeds},
                                                        {settings::metric, &Cost::metric},
                                                        {settings::box, &Cost::box},
                                                        {settings::profile, &Cost::speed},
                                                        {settings::slope, &Cost::slope},
                                                        {settings::weight, &Cost::weight},
                                                        {settings::polar, &Cost::speed}}};

Bound_cost::Shape shape_of(const Cost& cost) {
  std::vector<std::size_t> given;
  for (std::size_t i = cost.profile || cost.polar ? 1 : 0; i < shape_members.size(); ++i)
    if (i == Bound_cost::polygon ? cost.profile.has_value()
        : i == Bound_cost::polar ? cost.polar.has_value()
                                 : (cost.*shape_members[i].numbers).has_value())
      given.push_back(i);
  if (given.size() > 1)
    throw Input_error(shape_members[given[0]].setting + " and " + shape_members[given[1]].setting +
                      " each give the speed profile; use one of them");
  return given.empty() ? Bound_cost::speed : static_cast<Bound_cost::Shape>(given.front());
}

Sizes sizes_for(Bound_cost::Shape shape, const Mesh& mesh) {
  switch (shape) {
  case Bound_cost::speeds:
  case Bound_cost::box:
    return mesh.kind() == Mesh::volume ? Sizes{{2, 3}, "two or three numbers"}
                                       : Sizes{{2}, "two numbers, as the mesh is no volume"};
  case Bound_cost::metric:
    return mesh.kind() == Mesh::planar || mesh.is_geographic()
               ? Sizes{{3, 4, 6, 9}, "the three numbers M11,M12,M22"}
               : Sizes{{6, 9}, "the six numbers M11,M12,M13,M22,M23,M33"};
  case Bound_cost::slope:
    return {{3}, "three numbers"};
  default:
    return {};
  }
}

Bound_field numbers_of(Bound_cost::Shape shape, const Cost& cost, const Mesh& mesh) {
  const bool is_table = shape == Bound_cost::polygon || shape == Bound_cost::polar;
  const Shape_member& member = shape_members[is_table ? Bound_cost::speed : shape];
  const Field field = (cost.*member.numbers).value_or(1.0);
  Bound_field numbers(name_of(member.setting, field), field, mesh, sizes_for(shape, mesh),
                      shape == Bound_cost::weight);
  if (shape == Bound_cost::slope && (numbers.dependence().varies_in_cells() ||
                                     numbers.dependence().on_cell || numbers.dependence().on_time))
    throw Input_error(numbers.name() + ": the rates must be constant; " + settings::weight +
                      " takes any cost");
  return numbers;
}

std::optional<Bound_field> vector_of(Setting setting, const std::optional<Field>& field,
                                     const Mesh& mesh) {
  if (!field)
    return std::nullopt;
  return Bound_field(name_of(setting, *field), *field, mesh,
                     mesh.kind() == Mesh::volume
                         ? Sizes{{3}, "three numbers, as the mesh is a volume"}
                         : Sizes{{2, 3}, "two or three numbers"});
}

std::vector<std::array<double, 2>> velocities_of(std::vector<Speed_table::Row> rows) {
  using Row = Speed_table::Row;
  for (std::size_t i = 0; i < rows.size(); ++i)
    if (!(rows[i].speed >= 0) || !std::isfinite(rows[i].heading + rows[i].speed))
      throw Input_error(settings::profile + ": row " + std::to_string(i) + " has the heading " +
                        number_text(rows[i].heading) + " and the speed " +
                        number_text(rows[i].speed) +
                        "; both must be finite, and the speed not negative");
  if (std::all_of(rows.begin(), rows.end(),
                  [](const Row& row) { return row.heading >= 0 && row.heading <= 180; }))
    for (std::size_t i = rows.size(); i-- > 0;)
      if (rows[i].heading > 0 && rows[i].heading < 180)
        rows.push_back({360 - rows[i].heading, rows[i].speed});
  std::vector<std::array<double, 2>> velocities;
  velocities.reserve(rows.size());
  for (const Row& row : rows)
    velocities.push_back({row.speed * std::cos(row.heading * vectors::degree),
                          row.speed * std::sin(row.heading * vectors::degree)});
  return velocities;
}

Polar_table checked(Polar_table table) {
  using Row = Polar_table::Row;
  const Message name =
      table.origin.empty() ? Message(settings::polar) : name_of(settings::polar, table.origin);
  const auto place_of = [](const Row& row) {
    return "the angle " + number_text(row.angle) + " in a wind of " + number_text(row.wind);
  };
  std::vector<Row>& rows = table.rows;
  for (Row& row : rows) {
    if (!(row.angle >= -180 && row.angle <= 360 && row.wind >= 0 && row.speed >= 0) ||
        !std::isfinite(row.wind + row.speed))
      throw Input_error(name + ": " + place_of(row) + " has the speed " + number_text(row.speed) +
                        "; angles lie from -180 to 360, and speeds are finite and not negative");
    row.angle = row.angle < 0 || row.angle == 360 ? std::fmod(row.angle + 360, 360) : row.angle;
  }
  const auto key = [](const Row& row) { return std::array{row.wind, row.angle, row.speed}; };
  std::sort(rows.begin(), rows.end(), [&](const Row& a, const Row& b) { return key(a) < key(b); });
  const auto are_equal = [&](const Row& a, const Row& b) { return key(a) == key(b); };
  rows.erase(std::unique(rows.begin(), rows.end(), are_equal), rows.end());
  for (std::size_t i = 1; i < rows.size(); ++i)
    if (rows[i].wind == rows[i - 1].wind && rows[i].angle == rows[i - 1].angle)
      throw Input_error(name + ": " + place_of(rows[i]) + " has both the speeds " +
                        number_text(rows[i - 1].speed) + " and " + number_text(rows[i].speed));
  if (std::none_of(rows.begin(), rows.end(), [](const Row& row) { return row.speed > 0; }))
    throw Input_error(name + ": it has no speed above 0");
  return table;
}

std::vector<const Bound_field*> fields_of(const Bound_cost& cost) {
  std::vector<const Bound_field*> fields = {&cost.numbers};
  for (const auto* field : {&cost.axis, &cost.second_axis, &cost.drift, &cost.wind})
    if (field->has_value())
      fields.push_back(&**field);
  return fields;
}

void check_voyage(const Bound_cost& cost, const Mesh& mesh) {
  const bool is_sailing = cost.shape == Bound_cost::polar;
  if (is_sailing && mesh.kind() == Mesh::volume)
    throw Input_error(settings::polar + " needs triangles, but the mesh is a volume");
  if (is_sailing && !cost.wind)
    throw Input_error(settings::polar + " needs " + settings::wind +
                      ", the velocity of the air in metres a second");
  if (cost.wind && !is_sailing)
    throw Input_error(settings::wind + " needs " + settings::polar + "; a wind that carries the " +
                      "vehicle along is a " + settings::drift);
  if (cost.departure && !std::isfinite(*cost.departure))
    throw Input_error(settings::departure + " must be finite");
  for (const Bound_field* field : fields_of(cost))
    if (field->dependence().on_time && !cost.departure)
      throw Input_error(field->name() + " depends on the time, so it needs " + settings::departure);
  for (const Time_series* series : cost.series())
    if (const Time_span& span = series->span(); cost.departure < span.first)
      throw Input_error(settings::departure +
                        (' ' + span.text_of(cost.departure.value_or(0)) +
                         " is before the first step of " + span.origin + ", which runs from " +
                         span.text_of(span.first) + " to " + span.text_of(span.last)));
}

} // namespace

Bound_cost::Bound_cost(const Cost& cost, const Mesh& mesh)
    : name{cost.name()}, shape(shape_of(cost)), numbers(numbers_of(shape, cost, mesh)),
      axis(vector_of(settings::axis, cost.axis, mesh)),
      second_axis(vector_of(settings::axis2, cost.axis2, mesh)),
      drift(vector_of(settings::drift, cost.drift, mesh)),
      wind(vector_of(settings::wind, cost.wind, mesh)),
      allows_strong_drift(cost.allows_strong_drift), departure(cost.departure) {
  check_voyage(*this, mesh);
  const bool is_volume = mesh.kind() == Mesh::volume;
  if (axis && shape != speeds && shape != box && shape != polygon)
    throw Input_error(settings::axis + " needs " + settings::speeds + ", " + settings::box +
                      " or " + settings::profile);
  const bool has_three_axes = shape == speeds && numbers.size() == 3;
  if (second_axis && !has_three_axes && !(shape == box && is_volume))
    throw Input_error(settings::axis2 + " needs a volume, and " + settings::speeds + " A,B,C or " +
                      settings::box);
  if (has_three_axes && !second_axis)
    throw Input_error(numbers.name() + ": a third speed needs " + settings::axis2 +
                      ", the direction of the second");
  const bool is_level = mesh.kind() == Mesh::planar || mesh.is_level_map();
  if (shape == slope && (is_volume || (is_level && !mesh.data().is_terrain)))
    throw Input_error(settings::slope + " needs a surface, and this mesh is " +
                      (is_volume              ? "a volume"
                       : mesh.is_geographic() ? "a map without heights"
                                              : "planar"));
  if (cost.profile && is_volume)
    throw Input_error(settings::profile + " gives a polygon, which does not fit a volume");
  if (cost.profile)
    velocities = velocities_of(cost.profile->rows);
  if (cost.polar)
    polar_table = checked(*cost.polar);
  add_hints(*this, mesh);
}

std::vector<const Time_series*> Bound_cost::series() const {
  std::vector<const Time_series*> all;
  for (const Bound_field* field : fields_of(*this))
    for (const Time_series* series : field->series())
      all.push_back(series);
  return all;
}

bool Bound_cost::depends_on_time() const {
  const std::vector<const Bound_field*> fields = fields_of(*this);
  return std::any_of(fields.begin(), fields.end(),
                     [](const Bound_field* field) { return field->dependence().on_time; });
}

} // namespace oum::internal
