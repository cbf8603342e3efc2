#include "Workspace.h"
#include "catch.h"

#include <cmath>

namespace oum::test {
namespace {

/// The unit square as Gmsh writes it, with its southern side and its inside as named groups.
constexpr const char* square_with_groups =
    "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n"
    "$PhysicalNames\n2\n1 10 \"south side\"\n2 7 \"rock\"\n$EndPhysicalNames\n"
    "$Nodes\n4\n1 0 0 0\n2 1 0 0\n3 1 1 0\n4 0 1 0\n$EndNodes\n"
    "$Elements\n3\n1 1 2 10 1 1 2\n2 2 2 7 1 1 2 3\n3 2 2 7 1 1 3 4\n$EndElements\n";

nlohmann::json report_on(const Workspace& workspace, const std::string& arguments) {
  const Outcome outcome = workspace.run(arguments + " --json");
  CAPTURE(arguments, outcome.error);
  REQUIRE(outcome.status == 0);
  return outcome.report();
}

double path_cost(const Workspace& workspace, const std::string& arguments) {
  return report_on(workspace, "solve " + arguments)["paths"][0]["cost"].get<double>();
}

bool complains_of(const Workspace& workspace, const std::string& arguments, const char* part) {
  return workspace.run(arguments).error.find(part) != std::string::npos;
}

} // namespace

TEST_CASE("the groups of a file are sets, and numbers in expressions") {
  const Workspace workspace;
  workspace.write("a.msh", square_with_groups);
  CHECK(
      path_cost(workspace,
                "a.msh --from 'group:south side' --speed 'physical==rock ? 2 : 1' --path 0.3,1") ==
      Approx(0.5));
  CHECK(report_on(workspace, "solve a.msh --from group:10")["warnings"].empty());
  CHECK(complains_of(workspace, "solve a.msh --from 0,0", "group:NAME"));
  CHECK(complains_of(workspace, "solve a.msh --from group:north", "south side"));
  CHECK(report_on(workspace, "info a.msh")["groups"].size() == 2);
}

TEST_CASE("fields come from tables, meshes and rasters") {
  const Workspace workspace;
  Mesh_data mesh = grid(1);
  mesh.point_fields = {{"c", 1, {8, 8, 8, 8}}, {"a:b", 1, {5, 5, 5, 5}}};
  workspace.write("in.vtu", mesh);
  workspace.write("cells.txt", "1\n4\n");
  workspace.write("axes.csv", "fx,fy\n0,1\n0,1\n0,1\n0,1\n");
  workspace.write("v.asc",
                  "ncols 2\nnrows 2\nxllcorner -2\nyllcorner -2\ncellsize 2\n2 10\n2 10\n");
  const std::string west = "in.vtu --to -1,-1 --path -1,1 ";
  CHECK(path_cost(workspace, west + "--cell-field c=cells.txt --speed c") == Approx(0.5));
  CHECK(path_cost(workspace, west + "--field f=axes.csv --speeds 2,1 --axis f") == Approx(1));
  CHECK(path_cost(workspace, west + "--field f=axes.csv:fy --speed 4*f") == Approx(0.5));
  CHECK(path_cost(workspace, west + "--field f=in.vtu:a:b --speed f") == Approx(0.4));
  CHECK(path_cost(workspace, west + "--cell-field f=v.asc --speed 12-f") == Approx(0.2));
  CHECK(complains_of(workspace, "solve " + west + "--field x=axes.csv", "has a meaning"));
  CHECK(complains_of(workspace, "solve " + west + "--field f=none.csv:fx", "none.csv"));
}

TEST_CASE("a tensor in the wrong order gets a hint") {
  const Workspace workspace;
  Mesh_data mesh = grid(1, 3);
  const Function four = [](const Point&) { return 4; }, zero = [](const Point&) { return 0; };
  mesh.cell_fields = {sampled(mesh, "t", true, {four, four, four, zero, zero, zero})};
  workspace.write("in.vtu", mesh);
  CHECK(complains_of(workspace, "solve in.vtu --to 0,0,0 --metric t",
                     "'t[0],t[3],t[5],t[1],t[4],t[2]'"));
  CHECK(path_cost(workspace,
                  "in.vtu --to 0,0,0 --path 0,0,1 --metric 't[0],t[3],t[5],t[1],t[4],t[2]'") ==
        Approx(2));
}

TEST_CASE("a vertical section keeps its coordinates, and is drawn with axes") {
  const Workspace workspace;
  workspace.write("in.vtu", moved(grid(4), [](const Point& p) { return Point{p[0], 3, p[1]}; }));
  workspace.write("p.csv", "x,z\n0,1\n");
  CHECK(path_cost(workspace, "in.vtu --plane xz --speeds 1,2 --axis 0,1 --from 0,0 --path "
                             "file:p.csv --paths out.csv -o a.svg") == Approx(1));
  CHECK(workspace.rows("out.csv").back()[2] == 3);
  CHECK(workspace.rows("out.csv").back()[3] == Approx(1));
  CHECK(workspace.read("a.svg").find(">z</text>") != std::string::npos);
  CHECK(complains_of(workspace, "solve in.vtu --plane yz --from 0,0", "lies in the plane xz"));
}

TEST_CASE("a seam is joined by the option that its warning names") {
  const Workspace workspace;
  workspace.write(
      "a.off", "OFF\n6 2 0\n0 0 0\n1 0 0\n0 1 0\n1 1e-10 0\n1 1 0\n1e-10 1 0\n3 0 1 2\n3 3 4 5\n");
  CHECK(complains_of(workspace, "solve a.off --to 0,0", "--merge-within 1e-09"));
  CHECK(path_cost(workspace, "a.off --to 0,0 --path 1,1 --merge-within 1e-09") ==
        Approx(std::sqrt(2.0)));
}

TEST_CASE("points may be vertex numbers, and their column of values is pointed out") {
  const Workspace workspace;
  workspace.write("in.vtu", grid(1));
  workspace.write("v.csv", "vertex,value\n0,0\n3,0.25\n");
  workspace.write("w.csv", "vertex,exit_cost\n0,0\n3,0.25\n");
  CHECK(workspace.solve("in.vtu --from file:v.csv")[3][4] == 0.25);
  CHECK(complains_of(workspace, "solve in.vtu --from file:v.csv", "exit cost"));
  CHECK(report_on(workspace, "solve in.vtu --from file:w.csv")["warnings"].empty());
  CHECK(workspace.solve("in.vtu --from vertex:0,3")[3][8] == 1);
  CHECK(complains_of(workspace, "solve in.vtu --from 0,2", "1 away, and --snap"));
  CHECK(path_cost(workspace, "in.vtu --from 0,2 --path 0,-1.5 --snap 1") == Approx(2));
}

TEST_CASE("a table may have other ends than starts, and be sparse") {
  const Workspace workspace;
  workspace.write("in.vtu", grid(2));
  workspace.write("v.csv", "vertex\n3\n5\n");
  const std::string table = "table in.vtu --drift 0.5,0 ";
  report_on(workspace, table + "--starts v.csv --ends vertices -o t.csv");
  CHECK(workspace.rows("t.csv")[1][0] == 5);
  CHECK(workspace.rows("t.csv")[1][4] == Approx(4));
  report_on(workspace, table + "--starts vertices --ends v.csv --max-value 1.5 -o t.csv");
  CHECK(workspace.rows("t.csv")[3][2] == Approx(4.0 / 3));
  CHECK(std::isinf(workspace.rows("t.csv")[5][1]));
  CHECK(report_on(workspace, table + "--points vertices --max-value 0.7 -o t.mtx")["entries"] ==
        15);
  CHECK(workspace.read("t.mtx").find("\n9 9 15\n1 1 0\n1 2 0.66666") != std::string::npos);
  report_on(workspace, table + "--points v.csv -o t.mtx");
  CHECK(workspace.read("t.mtx").find("\n2 2 4\n") != std::string::npos);
}

TEST_CASE("no output replaces any file that is read") {
  const Workspace workspace;
  workspace.write("in.vtu", grid(1));
  const std::string text = "x,y\n0,0\n1,0\n1,1\n0,1\n";
  workspace.write("a.csv", text);
  workspace.write("b.csv", text);
  for (const std::string arguments :
       {"solve --to line:file:a.csv", "solve --to 'line:0,0;file:a.csv'",
        "solve --to 0,0 --field f=a.csv:x", "solve --to 0,0 --cell-field f=a.csv",
        "solve --to 0,0 --profile a.csv", "table --starts a.csv --ends b.csv",
        "table --starts b.csv --ends a.csv"}) {
    CAPTURE(arguments);
    CHECK(complains_of(workspace, arguments + " in.vtu -o a.csv", "would replace the input"));
  }
  CHECK(workspace.read("a.csv") == text);
}

} // namespace oum::test
