#include "problems.h"

namespace oum::test {
namespace {

std::string all_of(const std::vector<Message>& warnings) {
  std::string text;
  for (const Message& warning : warnings)
    text += warning.text() + '\n';
  return text;
}

bool says(const std::vector<Message>& warnings, const std::string& part) {
  return all_of(warnings).find(part) != std::string::npos;
}

/// A grid of 4 steps, and one of `steps` that begins `gap` beyond it in x.
Mesh side_by_side(int dimension, std::uint32_t steps, double gap) {
  Mesh_data both = grid(4, dimension);
  const Mesh_data other = grid(steps, dimension);
  for (const std::uint32_t vertex : other.cells)
    both.cells.push_back(static_cast<std::uint32_t>(both.points.size()) + vertex);
  for (const Point& p : other.points)
    both.points.push_back({p[0] + 2 + gap, p[1], p[2]});
  return Mesh(both);
}

} // namespace

TEST_CASE("boundaries that touch get a warning with their cure") {
  for (const int dimension : {2, 3}) {
    CAPTURE(dimension);
    CHECK(says(Domain(side_by_side(dimension, 4, 0)).warnings(), "merge_vertices joins"));
    CHECK(says(Domain(side_by_side(dimension, 4, 3e-8)).warnings(), "merge_within 1e-07 joins"));
    CHECK(says(Domain(side_by_side(dimension, 3, 0)).warnings(), "do not match"));
    CHECK(all_of(Domain(side_by_side(dimension, 4, 0.01)).warnings()).empty());
    const auto flatten = [](const Point& p) { return Point{p[0], 1e-6 * p[1], p[2]}; };
    CHECK(all_of(Domain(Mesh(moved(grid(4, dimension), flatten))).warnings()).empty());
  }
}

TEST_CASE("a march that misses much of the mesh says so, unless it was told to") {
  const Problem parted = to_origin(side_by_side(2, 4, 1));
  CHECK(says(parted.solve().warnings(), "25 of the 50 vertices"));
  CHECK(all_of(parted.solve({0.5}).warnings()).empty());
  CHECK(all_of(to_origin(Mesh(grid(8), Field::expression("x>0.25"))).solve().warnings()).empty());
  const auto at_speed = [](const char* speed) {
    return to_origin(Mesh(grid(8)), with_speed(Field::expression(speed))).solve().warnings();
  };
  CHECK(all_of(at_speed("x<=0.25")).empty());
  CHECK(says(at_speed("x<=0.25 || x>=0.5"), "not reached"));
}

TEST_CASE("what a strong drift puts out of reach gets no warning, unlike another component") {
  Cost cost;
  cost.drift = Field{2, 0};
  cost.allows_strong_drift = true;
  const Result downstream = to_origin(Mesh(grid(8)), cost).solve();
  CHECK(downstream.values().back() == vectors::infinity);
  CHECK(all_of(downstream.warnings()).empty());
  CHECK(says(to_origin(side_by_side(2, 4, 1), cost).solve().warnings(), "25 of the 50 vertices"));
}

TEST_CASE("an axis or a drift that is normal to a flat mesh is pointed out") {
  const auto warnings = [](const Mesh& mesh, const std::optional<Field>& axis, const Field& drift) {
    Cost cost;
    cost.speeds = Field{2, 1};
    cost.axis = axis;
    cost.drift = drift;
    return Solver(Domain(mesh), cost).warnings();
  };
  const Mesh xz(moved(grid(2), [](const Point& p) { return Point{p[0], 0, p[1]}; }));
  const Mesh yz(moved(grid(2), [](const Point& p) { return Point{0, p[0], p[1]}; }));
  CHECK(says(warnings(xz, Field{0, 1}, {0, 0}), "with plane xz"));
  CHECK(says(warnings(xz, {}, {0, 0.5}), "drift '0,0.5' is normal"));
  CHECK(says(warnings(yz, {}, {0, 0}), "the default axis"));
  CHECK(all_of(warnings(xz, Field{0, 1, 1}, {0.5, 0})).empty());
  CHECK(says(warnings(Mesh(grid(2)), {}, {0, 0, 0.5}), "is normal"));
}

} // namespace oum::test
