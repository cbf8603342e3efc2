#include "Workspace.h"
#include "catch.h"

#include <algorithm>

namespace oum::test {

TEST_CASE("bad usage and input get one message and status 2, and touch no file") {
  const Workspace workspace;
  workspace.write("in.vtu", grid(4));
  workspace.write("box.vtu", grid(2, 3));
  workspace.write("points.csv", "x,y\n0,0\n9,9\n");
  workspace.write("closed.off", "OFF\n4 4 0\n0 0 0\n1 0 0\n0 1 0\n0 0 1\n"
                                "3 0 2 1\n3 0 1 3\n3 1 2 3\n3 2 0 3\n");
  workspace.write("old.csv", "kept");
  const std::string input = workspace.read("in.vtu"), solve = "solve in.vtu -o old.csv -o new.svg ";
  const std::string aimed = solve + "--to 0,0 ";
  const std::vector<std::array<std::string, 2>> cases = {
      {"", "give a command"},
      {"sovle in.vtu", "sovle"},
      {"solve --to 0,0", "INPUT"},
      {"solve none.off --to 0,0 -o old.csv", "none.off"},
      {solve, "--to"},
      {solve + "--to 5,5", "(5, 5) lies outside"},
      {solve + "--to harbour", "expected X,Y[,Z]"},
      {solve + "--to nan,0", "expected X,Y[,Z]"},
      {solve + "--to vertex:25", "from 0 to 24"},
      {solve + "--to vertex:1.5", "from 0 to 24"},
      {solve + "--to 'where:x>2'", "empty"},
      {solve + "--to 'where:sqrt(x)'", "not a number at (-1, -1)"},
      {solve + "--to file:points.csv", "points.csv:3"},
      {solve + "--to line:0,0", "two points"},
      {solve + "--to 0.7,0 --obstacle 'x>0'", "inside an obstacle"},
      {aimed + "--from 1,1", "not both"},
      {aimed + "--colour red", "--colour"},
      {aimed + "--speed -1", "--speed"},
      {aimed + "--speed 'sqrt(x)'", "--speed"},
      {aimed + "--speed 1/0", "--speed"},
      {aimed + "--speed 1,5", "one number"},
      {aimed + "--speed 1 --speed 2", "--speed"},
      {aimed + "--speed depth", "--speed 'depth': unknown name"},
      {aimed + "--speed 1 --box 1,2", "--speed and --box"},
      {aimed + "--speeds 1,2,3", "two numbers"},
      {aimed + "--speeds 2,1 --axis 0,0", "axis"},
      {aimed + "--axis 1,0", "--axis needs"},
      {aimed + "--metric 1,2,1", "definite"},
      {aimed + "--weight ux", "--weight"},
      {aimed + "--weight=-2", "the weight -2 at"},
      {aimed + "--weight 0/0", "is not a number"},
      {aimed + "--obstacle 'sqrt(x)<0.1'", "isnan"},
      {aimed + "--drift 1,0", "drift"},
      {aimed + "--slope 1,2,3", "needs a surface"},
      {aimed + "--exit-cost 'log(-1)'", "--to 0,0"},
      {aimed + "--obstacle 1", "every cell"},
      {aimed + "--scheme fast", "guided or classic"},
      {aimed + "--scheme classic --order 2", "order 1"},
      {aimed + "--threads 0", "--threads"},
      {aimed + "--max-value soon", "--max-value"},
      {aimed + "--levels 1:0:2", "--levels"},
      {aimed + "--slice z=0", "needs a volume"},
      {aimed + "--paths p.csv", "needs a --path"},
      {aimed + "--path boundary", "--path boundary"},
      {aimed + "-o out.png", ".csv .vtu .ply .svg"},
      {aimed + "-o missing/out.csv", "missing/out.csv"},
      {aimed + "-o ./in.vtu", "in.vtu"},
      {aimed + "--path file:points.csv --paths points.csv", "points.csv"},
      {"solve closed.off --to boundary", "surface is closed"},
      {"solve box.vtu --to 0,0", "x, y and z"},
      {"solve box.vtu --to 0,0,0 --speeds 1,2,3", "--axis2"},
      {"solve box.vtu --to 0,0,0 --drift 0.1,0", "three numbers"},
      {"solve box.vtu --to 0,0,0 --slice x=2 -o new.svg", "misses"},
      {"solve in.vtu --to 0,0 --max-vertices 5", "limit of 5, which --max-vertices raises"},
      {"solve box.vtu --to 0,0,0 --fill", "--fill needs a closed surface"},
      {"solve in.vtu --to 0,0 --exit-cost 1,2", "--exit-cost '1,2': expected one number"},
      {"table in.vtu -o old.csv", "--points"},
      {"table in.vtu --points points.csv -o old.csv", "points.csv:3"},
      {"table in.vtu --starts vertices", "both --starts and --ends"},
      {"table in.vtu --points vertices --max-value 1 --sensitivity s.mtx", "whole table"},
      {aimed + "--snap=-1", "--snap"},
      {aimed + "--plane zx", "xy, xz or yz"},
      {aimed + "--field depth", "NAME=FILE"},
      {solve + "--to group:wall", "no groups"},
      {"converge --meshes 6", "from 1 to 5"}};
  for (const auto& [arguments, cause] : cases) {
    const Outcome outcome = workspace.run(arguments);
    CAPTURE(arguments, outcome.error);
    CHECK(outcome.status == 2);
    CHECK(outcome.error.find(cause) != std::string::npos);
    CHECK(std::count(outcome.error.begin(), outcome.error.end(), '\n') == 1);
    CHECK(outcome.out.empty());
    CHECK(workspace.number_of_files() == 5);
  }
  CHECK(workspace.read("old.csv") == "kept");
  CHECK(workspace.read("in.vtu") == input);
}

} // namespace oum::test
