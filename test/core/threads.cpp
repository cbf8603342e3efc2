// A domain, a solver and a solution are safe to use from many threads. CI runs this under
// ThreadSanitizer.

#include "checks.h"

#include <thread>

namespace {

auto make_solver() {
  auto mesh = with_slit(box<2>(21, 0.2));
  mesh.points.insert(mesh.points.end(), {{2, 0}, {3, 0}, {3, 1}});
  mesh.cells.push_back({mesh.points.size() - 1, mesh.points.size() - 2, mesh.points.size() - 3});
  return OUM::Solver(OUM::make_domain(mesh),
                     OUM::Isotropic_weight_2([](const Vector_2& p) { return 2 + p.y(); }));
}

} // namespace

TEST_CASE("Many threads read one solution and share one solver") {
  const auto solver = make_solver();
  const auto shared = solver.solve(OUM::to(0), {1.0, {}, {}});
  const auto work = [&] {
    Random random(1);
    std::vector<double> results;
    for (int i = 0; i < 20; ++i) {
      const Vector_2 point = random.point<2>();
      results.insert(results.end(),
                     {shared.value(point), shared.path(point).cost,
                      shared.characteristic(point).x(), shared.sensitivity(point).sum(),
                      static_cast<double>(shared.path({2.9, 0.1}).status),
                      solver.solve(OUM::from(point), {0.5, {}, {}}).value({-0.3, 0})});
    }
    return results;
  };
  std::vector<std::vector<double>> results(4);
  std::vector<std::thread> threads;
  threads.reserve(results.size());
  for (auto& result : results)
    threads.emplace_back([&work, &result] { result = work(); });
  for (std::thread& thread : threads)
    thread.join();
  for (const auto& result : results)
    CHECK(result == work());
}

// ThreadSanitizer cannot see the synchronisation inside a oneTBB that was not built for it.
#if defined(__SANITIZE_THREAD__)
#define OUM_HAS_THREAD_SANITIZER
#elif defined(__has_feature)
#if __has_feature(thread_sanitizer)
#define OUM_HAS_THREAD_SANITIZER
#endif
#endif

#ifndef OUM_HAS_THREAD_SANITIZER
TEST_CASE("Parallel tables and batches equal sequential ones") {
  const auto solver = make_solver();
  Random random(2);
  std::vector<Vector_2> places(12);
  for (Vector_2& place : places)
    place = random.point<2>();
  CHECK(OUM::cost_table<CGAL::Parallel_tag>(solver, places) == OUM::cost_table(solver, places));
  const auto solution = solver.solve(OUM::to(0));
  const auto paths = OUM::trace_paths<CGAL::Parallel_tag>(solution, places);
  for (std::size_t i = 0; i < places.size(); ++i)
    CHECK(paths[i].points == solution.path(places[i]).points);
}
#endif
