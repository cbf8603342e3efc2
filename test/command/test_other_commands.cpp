#include "Workspace.h"
#include "catch.h"

#include <cmath>
#include <sstream>

namespace oum::test {

TEST_CASE("--help gives examples, and --version a number") {
  const Workspace workspace;
  for (const std::string command : {"", "solve", "table", "info", "converge"}) {
    const Outcome outcome = workspace.run(command + " --help");
    CHECK(outcome.status == 0);
    CHECK(outcome.out.find("\n  oum " + command) != std::string::npos);
  }
  CHECK(workspace.run("--version").out.rfind("oum 1.", 0) == 0);
}

TEST_CASE("a whole table has a limit on its size") {
  const Workspace workspace;
  workspace.write("in.vtu", grid(150));
  const Outcome outcome = workspace.run("table in.vtu --points vertices");
  CHECK(outcome.status == 2);
  CHECK(outcome.error.find("400000000 entries") != std::string::npos);
}

TEST_CASE("a table has a row for each start, on any number of threads") {
  const Workspace workspace;
  workspace.write("in.vtu", grid(20));
  workspace.write("buoys.csv", "name,x,y\nWest,-0.75,0.03\n\"=East, far\",0.75,0.03\n");
  const std::string arguments = "table in.vtu --drift 0.5+0*x,0 --points buoys.csv ";
  const Outcome outcome = workspace.run(arguments + "--threads 1");
  CHECK(outcome.out.rfind("start,West,\"'=East, far\"\nWest,0,", 0) == 0);
  REQUIRE(workspace.run(arguments + "--threads 3 -o t.csv").status == 0);
  CHECK(workspace.read("t.csv") == outcome.out);
  const Rows rows = workspace.rows("t.csv");
  CHECK(rows[0][2] == Approx(1).epsilon(1e-7));
  CHECK(rows[1][2] == Approx(3).epsilon(1e-7)); // the comma in its name shifts this row
}

TEST_CASE("a row of the sensitivity splits its cost among the cells") {
  const Workspace workspace;
  workspace.write("in.vtu", grid(10));
  workspace.write("stations.csv", "x,y\n-0.9,-0.9\n0.7,-0.9\n");
  REQUIRE(workspace.run("table in.vtu --drift 0.6,0 --points stations.csv --sensitivity s.mtx")
              .status == 0);
  std::istringstream matrix(workspace.read("s.mtx"));
  for (std::string comment; matrix.peek() == '%';)
    std::getline(matrix, comment);
  std::size_t rows = 0, columns = 0, entries = 0;
  matrix >> rows >> columns >> entries;
  REQUIRE(std::array{rows, columns} == std::array<std::size_t, 2>{4, 200});
  std::array<double, 4> lowest_cells{};
  double value = 0;
  for (std::size_t row = 0, column = 0; matrix >> row >> column >> value;)
    lowest_cells.at(row - 1) += column <= 40 ? value : 0;
  CHECK(lowest_cells[0] == 0);
  CHECK(lowest_cells[1] == Approx(1).epsilon(1e-7));
  CHECK(lowest_cells[2] == Approx(4).epsilon(1e-7));
}

TEST_CASE("info measures the mesh and tests the assumptions") {
  Mesh_data mesh = grid(10);
  mesh.cell_fields = {
      sampled(mesh, "rock", true, {[](const Point& p) { return p[0] > 0 ? 2 : 1; }})};
  const Workspace workspace;
  workspace.write("in.vtu", mesh);
  nlohmann::json report = workspace.run("info in.vtu --speeds 3,1 --to boundary --json").report();
  CHECK(report["kind"] == "planar");
  CHECK(report["cells"] == 200);
  CHECK(report["components"] == 1);
  CHECK(report["bounds"]["max"] == nlohmann::json{1, 1, 0});
  CHECK(report["fields"][0]["max"] == 2);
  CHECK(report["h_max"].get<double>() == Approx(0.2 * std::sqrt(2)));
  CHECK(report["M"].get<double>() == Approx(2));
  CHECK(report["Gamma"].get<double>() == Approx(3).epsilon(0.02));
  for (const char* name : {"P1", "P2", "P3", "P4", "P5"})
    CHECK(report["assumptions"][name]["holds"] == true);

  report = workspace.run("info in.vtu --speed rock --obstacle 'abs(y)<0.2' --json").report();
  CHECK(report["components"] == 2);
  CHECK(report["assumptions"]["P1"]["holds"].is_null());
  CHECK(report["assumptions"]["P3"]["holds"] == false);
  CHECK(report["assumptions"]["P4"]["holds"] == false);
  CHECK(workspace.run("info in.vtu").out.find("rock: 1 component from 1 to 2") !=
        std::string::npos);
}

TEST_CASE("converge repeats the paper's experiment") {
  const Workspace workspace;
  const nlohmann::json report = workspace.run("converge --meshes 2 --json").report();
  CHECK(report["paper"]["mean_rate"].get<double>() == Approx(0.9634).margin(1e-3));
  CHECK(report["classic"]["rows"][1]["vertices"].get<double>() == Approx(16765).epsilon(0.1));
  CHECK(report["classic"]["mean_rate"].get<double>() == Approx(1).margin(0.15));
  CHECK(report["guided"]["rows"][1]["max_error"].get<double>() < 1e-9);
  CHECK(workspace.read("convergence.svg").find("paper, rate 0.96") != std::string::npos);
}

} // namespace oum::test
