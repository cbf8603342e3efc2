#include "command/Cost.h"

#include "formats/Input_error.h"
#include "formats/read_table.h"
#include "pictures/vectors.h"

namespace oum {
namespace {

using Cost_options = std::map<std::string, std::string>;

/// In the order of `Cost::Shape`.
constexpr std::array<const char*, 7> shape_options = {"--speed",   "--speeds", "--metric", "--box",
                                                      "--profile", "--slope",  "--weight"};

Cost::Shape shape_of(const Cost_options& options) {
  std::vector<std::size_t> given;
  for (std::size_t i = options.count("--profile"); i < shape_options.size(); ++i)
    if (options.count(shape_options[i]) != 0)
      given.push_back(i);
  if (given.size() > 1)
    throw Input_error(std::string(shape_options[given[0]]) + " and " + shape_options[given[1]] +
                      " each give the speed profile; use one of them");
  return given.empty() ? Cost::speed : static_cast<Cost::Shape>(given.front());
}

Expression numbers_of(Cost::Shape shape, const Cost_options& options, const Model& model) {
  const std::string option = shape_options[shape == Cost::polygon ? Cost::speed : shape];
  Expression numbers(option, options.count(option) != 0 ? options.at(option) : "1", model.mesh,
                     shape == Cost::weight);
  if (shape == Cost::speeds || shape == Cost::box) {
    if (model.kind == Model::volume)
      numbers.expect_size({2, 3}, "two or three numbers");
    else
      numbers.expect_size({2}, "two numbers, as the mesh is no volume");
  } else if (shape == Cost::metric) {
    if (model.kind == Model::planar)
      numbers.expect_size({3, 4, 6, 9}, "the three numbers M11,M12,M22");
    else
      numbers.expect_size({6, 9}, "the six numbers M11,M12,M13,M22,M23,M33");
  } else if (shape == Cost::slope) {
    numbers.expect_size({3}, "three numbers");
    if (numbers.varies_in_cells() || numbers.uses(Variable::cell_field))
      throw Input_error(numbers.name() + ": the rates must be constant; --weight takes any cost");
  } else {
    numbers.expect_size({1}, "one number");
  }
  return numbers;
}

std::optional<Expression> vector_option(const std::string& option, const Cost_options& options,
                                        const Model& model) {
  if (options.count(option) == 0)
    return std::nullopt;
  Expression vector(option, options.at(option), model.mesh);
  if (model.kind == Model::volume)
    vector.expect_size({3}, "three numbers, as the mesh is a volume");
  else
    vector.expect_size({2, 3}, "two or three numbers");
  return vector;
}

/// A polar that lists one side only, as sailors' do, is mirrored in its axis.
std::vector<std::array<double, 2>> velocities_of(std::vector<Profile_row> rows) {
  if (std::all_of(rows.begin(), rows.end(),
                  [](const Profile_row& row) { return row.heading >= 0 && row.heading <= 180; }))
    for (std::size_t i = rows.size(); i-- > 0;)
      if (rows[i].heading > 0 && rows[i].heading < 180)
        rows.push_back({360 - rows[i].heading, rows[i].speed, rows[i].line});
  std::vector<std::array<double, 2>> velocities;
  velocities.reserve(rows.size());
  for (const Profile_row& row : rows)
    velocities.push_back({row.speed * std::cos(row.heading * vectors::degree),
                          row.speed * std::sin(row.heading * vectors::degree)});
  return velocities;
}

} // namespace

Cost::Cost(const Cost_options& options, const Model& model)
    : shape(shape_of(options)), numbers(numbers_of(shape, options, model)),
      axis(vector_option("--axis", options, model)),
      second_axis(vector_option("--axis2", options, model)),
      drift(vector_option("--drift", options, model)) {
  for (const auto& [option, text] : options)
    name += (name.empty() ? "" : " ") + quoted_option(option, text);
  if (axis && shape != speeds && shape != box && shape != polygon)
    throw Input_error("--axis needs --speeds, --box or --profile");
  const bool has_three_axes = shape == speeds && numbers.size() == 3;
  if (second_axis && !has_three_axes && !(shape == box && model.kind == Model::volume))
    throw Input_error("--axis2 needs a volume, and --speeds A,B,C or --box");
  if (has_three_axes && !second_axis)
    throw Input_error(numbers.name() +
                      ": a third speed needs --axis2, the direction of the second");
  if (shape == slope && model.kind != Model::surface)
    throw Input_error(std::string("--slope needs a surface, and this mesh is ") +
                      (model.kind == Model::planar ? "planar" : "a volume"));
  if (shape == polygon && model.kind == Model::volume)
    throw Input_error("--profile gives a polygon, which does not fit a volume");
  if (shape == polygon)
    velocities = velocities_of(read_profile(options.at("--profile")));
}

} // namespace oum
