#include "Workspace.h"
#include "catch.h"
#include "pictures/Scene.h"

#include <sstream>

namespace oum::test {
namespace {

constexpr double knot = 1852.0 / 3600;

/// A square of water, and a boat that makes 4 knots close to a wind of 9, and 5.25 across it.
class Harbour : public Workspace {
public:
  Harbour() {
    write("sea.wkt", "POLYGON((0 0,2000 0,2000 2000,0 2000,0 0))");
    write("boat.pol", "TWA\\TWS\t6\t12\n45\t3\t5\n90\t4\t6.5\n180\t2.5\t5\n");
  }

  Outcome sail(const std::string& words) const {
    return run("solve sea.wkt --mesh-size 100 " + words);
  }

  double cost(const std::string& words) const {
    const Outcome outcome = sail(words + " --json");
    INFO(outcome.error);
    REQUIRE(outcome.status == 0);
    return outcome.report()["paths"][0]["cost"];
  }
};

const char* const northerly = "--polar boat.pol --wind=0,-9*knot --from 1000,200 ";

bool has(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

} // namespace

TEST_CASE("a boat beats to windward on headings that it can hold") {
  const Harbour harbour;
  CHECK(harbour.cost(northerly + std::string("--path 1900,200")) ==
        Approx(900 / (5.25 * knot)).epsilon(1e-3));
  CHECK(harbour.cost(northerly + std::string("--path 1000,1800 --tacks 200 --headings --paths "
                                             "p.csv --paths p.geojson -o p.svg")) ==
        Approx(1600 * std::sqrt(2) / (4 * knot)).epsilon(1e-3));
  CHECK(has(harbour.read("p.csv"), "path,x,y,z,cell,cost,heading,speed\n"));
  const Rows rows = harbour.rows("p.csv");
  for (std::size_t i = 0; i + 1 < rows.size(); ++i) {
    CHECK(std::abs(rows[i][1] - 1000) <= 200.001);
    if (std::abs(rows[i + 1][1] - rows[i][1]) < 1e-6)
      continue;
    CHECK(rows[i][6] == Approx(rows[i + 1][1] > rows[i][1] ? 45 : 315).epsilon(1e-4));
    CHECK(rows[i][7] == Approx(4 * knot).epsilon(1e-4));
  }
  const auto properties =
      nlohmann::json::parse(harbour.read("p.geojson"))["features"][0]["properties"];
  CHECK(properties["heading"].size() == rows.size());
  CHECK(properties["speed"][0] == rows[0][7]);
  for (const char* words : {">wind of 4.63 m/s<", ">minutes from the source<"})
    CHECK(has(harbour.read("p.svg"), words));
}

TEST_CASE("the heading to steer is not the course") {
  const Harbour harbour;
  CHECK(harbour.cost(
            "--speed 2 --drift 1,0 --from 1000,200 --path 1000,1800 --headings --paths p.csv") ==
        Approx(1600 / std::sqrt(3)));
  for (const std::vector<double>& row : harbour.rows("p.csv")) {
    CHECK(row[6] == Approx(330));
    CHECK(row[7] == Approx(2));
  }
  harbour.write("box.vtu", grid(2, 3));
  harbour.run("solve box.vtu --from 0,0,0 --path 0.5,0,0.5 --headings --paths up.csv");
  CHECK(has(harbour.read("up.csv"), ",heading,speed,pitch\n"));
  CHECK(harbour.rows("up.csv").at(0).at(8) == Approx(45));
}

TEST_CASE("a strong drift needs its option, and a path against it says why it fails") {
  const Harbour harbour;
  const std::string race = "--drift 2,0 --from 500,1000 ";
  const Outcome refused = harbour.sail(race);
  CHECK(refused.status == 2);
  CHECK(has(refused.error,
            "is at least as fast as the vehicle; check its unit, or give --allow-strong-drift"));
  CHECK(harbour.cost(race + "--allow-strong-drift --path 1700,1000") == Approx(400));
  const Outcome upstream = harbour.sail(race + "--allow-strong-drift --path 100,1000 --json");
  CHECK(upstream.status == 3);
  CHECK(upstream.report()["paths"][0]["status"] == "unreachable");
  CHECK(!upstream.report()["paths"][0].contains("lost"));
  CHECK(has(upstream.error, "needs a direction that is impossible"));
  CHECK(
      has(harbour.sail(race + "--allow-strong-drift --obstacle 'abs(x-1200)<150' --path 1700,1000")
              .error,
          "another component"));
}

TEST_CASE("the time in an expression starts at the departure") {
  const Harbour harbour;
  // From t = 100 to 200, a speed of t / 10 covers 1500.
  CHECK(harbour.cost("--speed t/10 --depart 100 --from 200,1000 --path 1700,1000") ==
        Approx(100).epsilon(1e-3));
  const Outcome dated =
      harbour.sail("--depart 2026-03-01T23:50+01:00 --from 200,1000 --path 1400,1000 --json");
  CHECK(dated.report()["paths"][0]["arrival"] == "2026-03-01T23:10Z");
}

TEST_CASE("the options of a voyage must fit together") {
  const Harbour harbour;
  for (const auto& [words, cause] : std::vector<std::array<std::string, 2>>{
           {"--to 9,9 --depart 0", "whose time is not known"},
           {"--from 9,9 --speed 1+t", "so it needs --depart"},
           {"--from 9,9 --depart 2026-02-30", "expected a number, or a date"},
           {"--from 9,9 --depart 0 --obstacle 't>1'", "only the cost of travel"},
           {"--from 9,9 --polar boat.pol", "--polar needs --wind"},
           {"--from 9,9 --wind 1,0", "--wind needs --polar"},
           {"--from 9,9 --polar sea.wkt --wind 1,0", "sea.wkt"},
           {"--from 9,9 --profile boat.pol", "which --polar reads"},
           {"--from 9,9 --tacks 10", "--tacks needs a --path"},
           {"--from 9,9 --path 5,5 --tacks 0", "positive"}}) {
    const Outcome outcome = harbour.sail(words);
    INFO(words << ": " << outcome.error);
    CHECK(outcome.status == 2);
    CHECK(has(outcome.error, cause));
  }
  CHECK(has(harbour.run("table sea.wkt --points vertices --depart 0").error, "either end"));
  CHECK(harbour.run("info sea.wkt --mesh-size 100 --speed 1+t --depart 0").status == 0);
}

TEST_CASE("a voyage's picture has land, and the arrows of each place's own time") {
  Mesh_data mesh = grid(4);
  mesh.cells.resize(mesh.cells.size() - 6);
  Scene scene;
  for (const Point& point : mesh.points)
    scene.values.push_back(7200 * (1 + point[0]));
  scene.unit = 3600;
  scene.has_land = true;
  double worst = -1;
  scene.wind = [&](const Point& point, double time) {
    worst = std::max(worst, std::abs(time - 7200 * (1 + point[0])));
    return Point{0, 7, 0};
  };
  scene.drift = [](const Point&, double) { return Point{0.5, 0, 0}; };
  std::ostringstream out;
  write_svg(out, mesh, scene);
  CHECK(std::abs(worst) < 1e-6);
  for (const char* words : {">land<", ">wind of 7 m/s<", ">drift of 0.5 m/s<", ">4<"})
    CHECK(has(out.str(), words));
}

} // namespace oum::test
