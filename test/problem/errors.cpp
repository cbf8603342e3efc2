#include "base/Input_error.h"
#include "problems.h"

namespace oum::test {
namespace {

Message refusal_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const Input_error& error) {
    CHECK(error.what() == error.message().text());
    return error.message();
  }
  return "nothing was thrown";
}

} // namespace

TEST_CASE("arrays that make no mesh are refused") {
  const std::vector<std::pair<std::function<void(Mesh_data&)>, std::string>> cases = {
      {[](Mesh_data& data) { data.corners = 0; }, "a cell has 3 or 4 corners, not 0"},
      {[](Mesh_data& data) { data.cells.clear(); }, "but has 0 corners"},
      {[](Mesh_data& data) { data.cells.pop_back(); }, "but has 23 corners"},
      {[](Mesh_data& data) { data.cells[7] = 9; }, "cell 2 has the vertex 9, but the mesh has 9"},
      {[](Mesh_data& data) { data.points[4][2] = std::nan(""); }, "vertex 4 lies at (0, 0, nan)"},
      {[](Mesh_data& data) { data.points[4][0] = 1e40; }, "at most 1e30"},
      {[](Mesh_data& data) { data.is_obstacle = {true}; }, "marked on 1 cells, but the mesh has 8"},
      {[](Mesh_data& data) {
         data.cell_fields = {{"rock", 2, {1, 2}}};
       },
       "the field 'rock': expected 2 numbers for each of 8 cells, but the array holds 2"}};
  for (const auto& [spoil, cause] : cases) {
    Mesh_data data = grid(2);
    spoil(data);
    const std::string text = refusal_of([&] { const Domain domain(Mesh{data}); }).text();
    CAPTURE(text, cause);
    CHECK(text.find(cause) != std::string::npos);
  }
}

TEST_CASE("an error names the thing at fault") {
  const Mesh mesh(grid(2));
  const Solver solver(Domain(mesh), {});
  const auto speed = [&](const Field& field) {
    return refusal_of([&] { to_origin(mesh, with_speed(field)).solve(); });
  };
  const auto aim = [&](const Set& set) {
    return refusal_of([&] { Problem(solver, Sense::to, set).solve(); });
  };
  Cost astern;
  astern.profile = Speed_table{{{0, 1}, {90, 1}, {180, -1}}};
  const std::vector<std::pair<Message, std::string>> cases = {
      {speed(-1.0), "speed '-1': "},
      {speed(Field{1, 2}), "speed '1,2': expected one number, but this gives 2"},
      {speed(Field::expression("depth")), "speed 'depth': unknown name"},
      {speed(Field::on_vertices({1, 2})), "speed: expected 1 number for each of 9 vertices"},
      {speed(Field::on_cells({}, 0)), "speed: expected 0 numbers"},
      {speed(Field::on_cells(std::vector<double>(8, std::nan("")))), "speed: "},
      {speed(Field::callable(10, [](const Probe&, double*) {})), "speed: expected one number"},
      {speed(Field::callable(1, nullptr)), "speed: the function is empty"},
      {refusal_of([&] { astern.check(mesh); }), "profile: row 2 "},
      {refusal_of([] { const Mesh none(grid(2), 1.0); }), "obstacle '1' removes every cell"},
      {refusal_of([&] { to_origin(mesh).solve({std::nan("")}); }), "max_value is not a number"},
      {refusal_of([&] {
         solver.table({{0, 0}, {3, 0}});
       }),
       "the point (3, 0) lies outside"},
      {aim(Set()), "the set is empty"},
      {aim(Set(Field{1, 2}).add_boundary()), "exit_cost '1,2': expected one number"},
      {aim(Set().add_point({std::nan(""), 0})), "the point (nan, 0) is not finite"},
      {aim(Set().add_point(Site::at_vertex(9))), "the vertex numbers run from 0 to 8"},
      {aim(Set().add_boundary().add_region({9})), "part 1 of the set: "},
      {aim(Set().add_polyline({{0, 0}}, "the quay")), "the quay: a line needs two points"},
      {aim(Set().add_where(0.0, "the coast")), "the coast: the set is empty"}};
  for (const auto& [message, start] : cases)
    CHECK(message.text().substr(0, start.size()) == start);
}

TEST_CASE("a client words the settings of a message in its own way") {
  Cost cost = with_speed(2.0);
  cost.box = Field{3, 1};
  const Message message = refusal_of([&] { cost.check(Mesh(grid(2))); });
  CHECK(message.settings() == std::vector<Setting>{settings::speed, settings::box});
  CHECK(message.text([](Setting setting) { return std::string(setting.name) + '='; }) ==
        "speed= and box= each give the speed profile; use one of them");
}

} // namespace oum::test
