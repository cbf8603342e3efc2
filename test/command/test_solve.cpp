#include "Workspace.h"
#include "catch.h"
#include "formats/read_input.h"

#include <cmath>

namespace oum::test {
namespace {

constexpr double unreached = std::numeric_limits<double>::infinity();

/// The error allowed where the weight is constant, and the guided scheme is exact.
constexpr double rounding = 1e-7;

/// The error allowed under a smooth weight on `grid(40)`: a sixteenth of the squared spacing.
constexpr double second_order = 0.05 * 0.05 / 16;

/// The time from y = -1 at the speed y + 2.
double logarithm(const Point& p) {
  return std::log(p[1] + 2);
}

Function constant(double value) {
  return [value](const Point&) { return value; };
}

/// The norm with these speeds along x, y and z.
Function ellipsoid(double a, double b, double c = 1) {
  return [=](const Point& p) { return std::hypot(p[0] / a, p[1] / b, p[2] / c); };
}

/// The time to make good `sense * p` at unit speed in a current of 0.5 along x.
Function drifting(double sense) {
  return [sense](const Point& p) {
    const double along = 0.5 * sense * p[0];
    return (std::sqrt(along * along + 0.75 * (p[0] * p[0] + p[1] * p[1])) - along) / 0.75;
  };
}

void check_values(const Workspace& workspace, double tolerance,
                  const std::vector<std::pair<std::string, Function>>& cases) {
  for (const auto& [arguments, exact] : cases) {
    CAPTURE(arguments);
    CHECK(workspace.error("in.vtu " + arguments, exact) < tolerance);
  }
}

} // namespace

TEST_CASE("every cost option gives its exact distance in the plane") {
  const Workspace workspace;
  workspace.write("in.vtu", grid(40));
  workspace.write("polar.csv", "heading,speed\n0,2\n90,1\n180,4\n");
  const Function diamond = [](const Point& p) {
    return (p[1] > 0 ? p[1] / 2 : -p[1] / 4) + std::abs(p[0]);
  };
  check_values(
      workspace, rounding,
      {{"--to 0,0", ellipsoid(1, 1)},
       {"--to 0,0 --speed 1+1", ellipsoid(2, 2)},
       {"--to 0,0 --speeds 3,1", ellipsoid(3, 1)},
       {"--to 0,0 --speeds 3,1 --axis 0,-5", ellipsoid(1, 3)},
       {"--to 0,0 --metric 2,1,1", [](const Point& p) { return std::hypot(p[0], p[0] + p[1]); }},
       {"--to 0,0 --weight 'hypot(ux/3,uy)'", ellipsoid(3, 1)},
       {"--to 0,0 --drift 0.5,0", drifting(-1)},
       {"--from 0,0 --drift 0.5,0", drifting(1)},
       {"--from 0,0 --profile polar.csv --axis 0,1", diamond},
       {"--from 0,0 --profile polar.csv --axis 0,1 --speed 2",
        [&](const Point& p) { return diamond(p) / 2; }}});
  // A drift on a general weight is found by a search.
  check_values(workspace, 5e-6,
               {{"--from 0,0 --weight 'hypot(ux,uy)' --drift 0.5,0", drifting(1)}});
  check_values(workspace, second_order, {{"--to 'where:y==-1' --speed y+2", logarithm}});
  // These are of first order: the last because the kinks of its values cross the cells.
  check_values(workspace, 0.025,
               {{"--to 0,0 --speeds 3,1 --scheme classic", ellipsoid(3, 1)},
                {"--to 0,0 --order 1", ellipsoid(1, 1)},
                {"--to 0,0 --box 3,1",
                 [](const Point& p) { return std::max(std::abs(p[0]) / 3, std::abs(p[1])); }}});
}

TEST_CASE("costs come from the input's fields") {
  Mesh_data mesh = grid(40);
  const Function zero = constant(0), one = constant(1);
  int count = 0;
  const Function any_sign = [&](const Point&) { return ++count % 3 == 0 ? -1 : 1; };
  mesh.point_fields = {
      sampled(mesh, "fibre", false, {zero, any_sign, zero}),
      sampled(mesh, "wave speed", false, {[](const Point& p) { return p[1] + 2; }})};
  mesh.cell_fields = {
      sampled(mesh, "rock", true, {[](const Point& p) { return p[1] > 0 ? 2 : 1; }}),
      sampled(mesh, "tensor", true, {constant(4), zero, zero, zero, one, zero, zero, zero, one})};
  const Workspace workspace;
  workspace.write("in.vtu", mesh);
  check_values(workspace, rounding,
               {{"--to 0,0 --speeds 3,1 --axis fibre", ellipsoid(1, 3)},
                {"--to 0,0 --speeds 3,1 --axis 'rock*fibre'", ellipsoid(1, 3)},
                {"--to 0,0 --metric tensor", ellipsoid(0.5, 1)},
                {"--to 'where:y==-1' --speed 'rock==2 ? 4 : 1'",
                 [](const Point& p) { return 1 + (p[1] > 0 ? p[1] / 4 : p[1]); }},
                {"--to 'where:rock==2'", [](const Point& p) { return std::max(0.0, -p[1]); }}});
  check_values(workspace, second_order, {{"--to 'where:y==-1' --speed 'wave speed'", logarithm}});
}

TEST_CASE("sets have values and labels") {
  const Workspace workspace;
  workspace.write("in.vtu", grid(20));
  workspace.write("ports.csv", "x,y,value\n-1,0,0\n1,0,0.5\n");
  check_values(
      workspace, rounding,
      {{"--to boundary --exit-cost 2",
        [](const Point& p) { return 3 - std::max(std::abs(p[0]), std::abs(p[1])); }},
       {"--to vertex:220", ellipsoid(1, 1)},
       {"--to 'line:0.03,-1;0.03,1'", [](const Point& p) { return std::abs(p[0] - 0.03); }},
       {"--to file:ports.csv", [](const Point& p) {
          return std::min(std::hypot(p[0] + 1, p[1]), 0.5 + std::hypot(p[0] - 1, p[1]));
        }}});
  const Rows rows = workspace.solve("in.vtu --to 0,1 --to file:ports.csv --to 'where:y==-1'");
  CHECK(workspace.read("values.csv").rfind("vertex,x,y,z,value,ux,uy,uz,label\n0,-1,-1,0,0,", 0) ==
        0);
  CHECK(std::array{rows[430][8], rows[210][8], rows[230][8], rows[10][8]} ==
        std::array<double, 4>{0, 1, 2, 3});
  CHECK(rows[52][6] == Approx(-1)); // heads for y = -1
}

TEST_CASE("surfaces and volumes take the same options") {
  const Workspace workspace;
  Mesh_data ramp = grid(20);
  for (Point& p : ramp.points)
    p[2] = 0.75 * p[0];
  workspace.write("in.vtu", ramp);
  check_values(workspace, rounding,
               {{"--to 0,0", ellipsoid(1, 1)},
                {"--to -0.3,0,0.4 --speeds 2,1 --axis 0,0,1", ellipsoid(2, 1, 2)},
                {"--from 'where:x==0' --slope 5,-1e-1,2",
                 [](const Point& p) { return 1.25 * (p[0] > 0 ? 4 * p[0] : -0.94 * p[0]); }}});
  CHECK(workspace.run("solve in.vtu --to -3,0,4").error.find("far from the surface") !=
        std::string::npos);
  workspace.write("in.vtu", grid(12, 3));
  check_values(workspace, rounding,
               {{"--to 0,0,0 --speeds 2,1 --axis 0,0,1", ellipsoid(1, 1, 2)},
                {"--to 0,0,0 --speeds 3,2,1 --axis 0,1,0 --axis2 0,0,1", ellipsoid(1, 3, 2)},
                {"--to 0,0,0 --metric 1,0,0,0.25,0,1", ellipsoid(1, 2, 1)},
                {"--to 'where:z==-1' --box 1,2,4", [](const Point& p) { return (p[2] + 1) / 4; }}});
}

TEST_CASE("a level tile of a terrain takes --slope") {
  const Workspace workspace;
  workspace.write("tile.asc",
                  "ncols 3\nnrows 2\nxllcenter 0\nyllcenter 0\ncellsize 10\n7 7 7\n7 7 7\n");
  CHECK(workspace.error("tile.asc --slope 8,2,1 --to 0,0",
                        [](const Point& p) { return std::hypot(p[0], p[1]); }) < 1e-9);
}

TEST_CASE("a path goes round an obstacle, in the order of travel") {
  const Workspace workspace;
  workspace.write("in.vtu", grid(40));
  for (const char* wall :
       {"--obstacle 'abs(x)<0.1 && y<0.5'", "--speed 'abs(x)<0.1 && y<0.5 ? 0 : 1'"}) {
    const Outcome outcome = workspace.run(std::string("solve in.vtu ") + wall +
                                          " --from -0.4,0.1 --exit-cost 2 --path 0.4,0.1 --json"
                                          " --paths p.csv --paths p.geojson");
    CAPTURE(wall, outcome.error);
    REQUIRE(outcome.status == 0);
    const nlohmann::json path = outcome.report()["paths"][0];
    CHECK(path["length"].get<double>() == Approx(1.2).epsilon(rounding));
    CHECK(path["cost"].get<double>() == Approx(3.2).epsilon(rounding));
    CHECK(path["value"].get<double>() == Approx(3.2).epsilon(rounding));
    const Rows rows = workspace.rows("p.csv");
    CHECK(std::array{rows.front()[1], rows.front()[5], rows.back()[1]} ==
          std::array{-0.4, 0.0, 0.4});
    const auto feature = nlohmann::json::parse(workspace.read("p.geojson"))["features"][0];
    CHECK(feature["geometry"]["coordinates"].size() == rows.size());
  }
}

TEST_CASE("a path that does not arrive says why, and the rest is written") {
  const Workspace workspace;
  Mesh_data mesh = grid(20);
  for (const double tilt : {0.0, 0.01}) {
    for (Point& p : mesh.points)
      p[2] = tilt * p[1];
    workspace.write("in.vtu", mesh);
    const Outcome outcome =
        workspace.run("solve in.vtu --obstacle 'abs(x)<0.2' --to -0.5,0 --max-value 0.6 --json"
                      " --path -0.5,0.3 --path 3,0 --path 0.05,0 --path 0.5,0 --path -0.5,0.9"
                      " --path vertex:10 -o values.csv");
    CAPTURE(tilt, outcome.error);
    REQUIRE(outcome.status == 3);
    const nlohmann::json paths = outcome.report()["paths"];
    CHECK(paths[0]["status"] == "arrived");
    const std::vector<std::array<std::string, 2>> failures = {
        {"outside", "outside the domain"},
        {"outside", "inside an obstacle"},
        {"unreachable", "another component"},
        {"unreachable", "beyond --max-value 0.6"},
        {"outside", "inside an obstacle"}};
    for (std::size_t i = 0; i < failures.size(); ++i) {
      CHECK(paths[i + 1]["status"] == failures[i][0]);
      CHECK(paths[i + 1]["cost"].is_null());
      CHECK(paths[i + 1]["reason"].get<std::string>().find(failures[i][1]) != std::string::npos);
      CHECK(outcome.error.find(failures[i][1]) != std::string::npos);
    }
    const std::vector<double> last = workspace.rows("values.csv").back();
    CHECK(std::array{last[4], last[8]} == std::array{unreached, -1.0});
  }
}

TEST_CASE("--stop-at-paths ends the march early, with the same path") {
  const Workspace workspace;
  workspace.write("in.vtu", grid(40));
  const std::string arguments = "solve in.vtu --to 0,0 --path 0.21,0.1 --json";
  const nlohmann::json whole = workspace.run(arguments).report();
  const nlohmann::json part = workspace.run(arguments + " --stop-at-paths").report();
  CHECK(whole["reached"] == 41 * 41);
  CHECK(part["reached"].get<int>() < 400);
  CHECK(part["paths"] == whole["paths"]);
}

TEST_CASE("meshes are written with the results and their own fields") {
  Mesh_data mesh = grid(4);
  mesh.point_fields = {sampled(mesh, "value", false, {constant(7)})};
  const Workspace workspace;
  workspace.write("in.vtu", mesh);
  const Rows rows = workspace.solve("in.vtu --to 0,0 -o out.vtu -o OUT.PLY -o out.svg");
  for (const char* name : {"out.vtu", "OUT.PLY"}) {
    const Mesh_data written = std::get<Mesh_data>(read_input(workspace.path(name)).content);
    std::map<std::string, double> at_corner;
    for (const Data_field& field : written.point_fields)
      at_corner[field.name] = field.values[0];
    CHECK(written.points == mesh.points);
    CHECK(at_corner.at("input_value") == 7);
    CHECK(at_corner.at("value") == rows[0][4]);
    CHECK(at_corner.at("ux") == rows[0][5]);
  }
  CHECK(workspace.read("out.svg").find("cost to the target") != std::string::npos);
}

TEST_CASE("isolines and level surfaces lie at their levels") {
  const Workspace workspace;
  workspace.write("in.vtu", grid(40));
  workspace.solve("in.vtu --to 0,0 --isolines lines.geojson --levels 0.25:0.25:0.75");
  const auto features = nlohmann::json::parse(workspace.read("lines.geojson"))["features"];
  REQUIRE(features.size() == 3);
  for (const nlohmann::json& feature : features)
    for (const nlohmann::json& p : feature["geometry"]["coordinates"])
      REQUIRE(std::hypot(p[0].get<double>(), p[1].get<double>()) ==
              Approx(feature["properties"]["level"].get<double>()).margin(5e-3));

  workspace.write("in.vtu", grid(4, 3));
  workspace.solve(
      "in.vtu --to 'where:x==-1' --scheme classic --isolines fronts.vtu --levels 0.7 -o slice.svg");
  const Mesh_data fronts = std::get<Mesh_data>(read_input(workspace.path("fronts.vtu")).content);
  for (const Point& p : fronts.points)
    REQUIRE(p[0] == Approx(-0.3));
}

} // namespace oum::test
