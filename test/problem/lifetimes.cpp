#include "problems.h"

#include <future>

namespace oum::test {

TEST_CASE("a result owns all that it needs, and frees it") {
  std::weak_ptr<const Mesh_data> mesh_watch;
  std::weak_ptr<double> callable_watch;
  std::optional<Result> result;
  {
    Mesh_data data = grid(20);
    data.point_fields = {sampled(data, "wave", false, {[](const Point& p) { return p[1] + 2; }})};
    const Mesh mesh(data);
    const auto current = std::make_shared<double>(0.5);
    Cost cost = with_speed(Field::expression("wave"));
    cost.drift = Field::callable(2, [current](const Probe&, double* drift) {
      drift[0] = 0;
      drift[1] = *current;
    });
    result = from_south(mesh, cost).solve();
    mesh_watch = mesh.shared_data();
    callable_watch = current;
  }
  // Tracing evaluates the speed and the drift again.
  CHECK(result->paths({{0.03, 1}}).paths[0].cost == Approx(std::log(3.5 / 1.5)).epsilon(1e-6));
  result.reset();
  CHECK(mesh_watch.expired());
  CHECK(callable_watch.expired());
}

TEST_CASE("many results are held at once, each with its own answer") {
  const Domain domain(Mesh(grid(6)));
  const Solver shared(domain, {});
  std::vector<Result> by_set, by_cost;
  for (std::size_t i = 0; i < 49; ++i) {
    by_set.push_back(Problem(shared, Sense::to, Set().add_point(Site::at_vertex(i))).solve());
    const Solver own(domain, with_speed(Field::expression(std::to_string(i + 1) + "+0*x")));
    by_cost.push_back(Problem(own, Sense::to, Set().add_point({0, 0})).solve());
  }
  for (std::size_t i = 0; i < 49; ++i) {
    CAPTURE(i);
    const Point target = domain.mesh().data().points[i];
    CHECK(largest_error(by_set[i], [&](const Point& p) {
            return vectors::length(vectors::difference(p, target));
          }) < 1e-7);
    CHECK(by_cost[i].paths({{1, 0}}).paths[0].cost * static_cast<double>(i + 1) ==
          Approx(1).epsilon(1e-7));
  }
}

TEST_CASE("threads share a problem and a result") {
  const Problem problem = to_origin(Mesh(grid(30)), with_speed(Field::expression("2+sin(3*x)*y")));
  const Result result = problem.solve();
  const auto answers = [&] {
    std::vector<double> numbers = problem.solve().values();
    numbers.push_back(result.paths({{0.9, -0.7}}).paths[0].cost);
    return numbers;
  };
  std::array<std::future<std::vector<double>>, 4> futures;
  for (auto& future : futures)
    future = std::async(std::launch::async, answers);
  for (auto& future : futures)
    CHECK(future.get() == answers());
}

} // namespace oum::test
