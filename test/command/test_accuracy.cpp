// Estimates of the error, tolerances, and the warning about a coarse mesh.

#include "Workspace.h"
#include "catch.h"

#include <cmath>

namespace oum::test {
namespace {

const std::string half_plane = "in.vtu --speed y+2 --to 0.1,-0.5";

/// That speed makes the hyperbolic half-plane. Rays from higher up would leave the square.
double error_at(const std::vector<double>& row) {
  const double square = std::pow(row[1] - 0.1, 2) + std::pow(row[2] + 0.5, 2);
  return row[2] > 0.6 ? 0 : std::abs(row[4] - std::acosh(1 + square / (3 * (row[2] + 2))));
}

double worst_error(const Rows& rows) {
  double worst = 0;
  for (const std::vector<double>& row : rows)
    worst = std::max(worst, error_at(row));
  return worst;
}

bool says(const std::string& text, const char* part) {
  return text.find(part) != std::string::npos;
}

} // namespace

TEST_CASE("--estimate-error gives a summary, a last field and a picture") {
  const Workspace workspace;
  workspace.write("in.vtu", grid(8));
  const Outcome outcome = workspace.run("solve " + half_plane +
                                        " --estimate-error --json -o out.csv -o out.vtu "
                                        "-o out.svg --show error");
  REQUIRE(outcome.status == 0);
  const Rows rows = workspace.rows("out.csv");
  const double estimate = outcome.report()["error"]["max"];
  CHECK(estimate > worst_error(rows) / 2);
  CHECK(estimate < 5 * worst_error(rows));
  CHECK(estimate == (*std::max_element(rows.begin(), rows.end(), [](const auto& a, const auto& b) {
                      return a.back() < b.back();
                    })).back());
  CHECK(says(workspace.read("out.csv"), "label,error\n"));
  CHECK(says(workspace.read("out.vtu"), "Name=\"error\""));
  CHECK(says(workspace.read("out.svg"), "estimated error"));
  CHECK(workspace.run("solve " + half_plane + " --show error -o out.svg").status == 2);
}

TEST_CASE("--tolerance answers on the input's vertices, and shows each round") {
  const Workspace workspace;
  workspace.write("in.vtu", grid(8));
  CHECK(worst_error(workspace.solve(half_plane)) > 1e-4);
  const Outcome outcome = workspace.run("solve " + half_plane + " --tolerance 2e-5 -o out.csv");
  REQUIRE(outcome.status == 0);
  const Rows rows = workspace.rows("out.csv");
  CHECK(rows.size() == 81);
  CHECK(rows[0].size() == 9);
  CHECK(worst_error(rows) < 3e-5);
  CHECK(says(outcome.error, "round 2: "));
  CHECK(workspace.run("solve " + half_plane + " --tolerance 0").status == 2);
}

TEST_CASE("a tolerance that is out of reach gives the best answer, a warning and status 4") {
  const Workspace workspace;
  workspace.write("in.vtu", grid(8));
  const std::string start = "solve " + half_plane + " --tolerance 1e-12 --json -o out.csv";
  const Outcome outcome = workspace.run(start + " --max-vertices 3000");
  CHECK(outcome.status == 4);
  CHECK(says(outcome.error, "--tolerance 1e-12 was not reached"));
  CHECK(outcome.report()["refinement"]["vertices"] <= 3000);
  CHECK(worst_error(workspace.rows("out.csv")) < 1e-4);

  const Outcome cramped = workspace.run(start + " --max-vertices 100");
  CHECK(cramped.status == 4);
  CHECK(cramped.report()["error"]["max"].is_null());
}

TEST_CASE("a mesh that is plainly too coarse draws a warning, until it is refined") {
  const Workspace workspace;
  workspace.write("in.vtu", grid(8));
  const std::string start = "solve in.vtu --speed '1.2+sin(7*x)*sin(7*y)' --to 0,0";
  CHECK(says(workspace.run(start).error, "--tolerance"));
  CHECK_FALSE(says(workspace.run(start + " --tolerance 0.01").error, "warning"));
  CHECK(workspace.run("solve " + half_plane).error.empty());
}

TEST_CASE("a table's entries are the costs of paths, unless values are asked for") {
  const Workspace workspace;
  workspace.write("in.vtu", grid(8));
  workspace.write("p.csv", "x,y\n0.1,-0.5\n-0.8,0.3\n");
  const nlohmann::json path =
      workspace.run("solve in.vtu --speed y+2 --from 0.1,-0.5 --path=-0.8,0.3 --json")
          .report()["paths"][0];
  for (const auto& [option, key] : {std::pair("", "cost"), {" --entries values", "value"}}) {
    workspace.run(std::string("table in.vtu --speed y+2 --points p.csv -o t.csv") + option);
    CHECK(workspace.rows("t.csv")[0][2] == Approx(path[key].get<double>()).epsilon(1e-12));
  }
}

} // namespace oum::test
