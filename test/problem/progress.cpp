#include "problems.h"

#include <atomic>
#include <stdexcept>

namespace oum::test {
namespace {

std::vector<Site> sites_in_a_row(int count) {
  std::vector<Site> sites;
  sites.reserve(static_cast<std::size_t>(count));
  for (int i = 0; i < count; ++i)
    sites.emplace_back(-0.9 + 1.8 * i / count, 0.9);
  return sites;
}

/// The three kinds of long work, under a speed that counts its evaluations.
struct Long_work {
  std::atomic<std::size_t> evaluations{0};
  Cost cost = with_speed(Field::callable([this](const Probe& probe) {
    ++evaluations;
    return probe.point[1] + 2;
  }));
  Problem large = to_origin(Mesh(grid(100)), cost), small = to_origin(Mesh(grid(10)), cost);
  Result result = small.solve();

  struct Kind {
    std::size_t steps;
    std::function<void(const Progress&)> run;
  };

  Kind kind(int number) const {
    if (number == 0)
      return {std::size_t{101} * 101,
              [this](const Progress& progress) { large.solve({}, progress); }};
    if (number == 1)
      return {1000, [this](const Progress& progress) {
                small.solver().table(sites_in_a_row(1000), {}, progress);
              }};
    return {2000,
            [this](const Progress& progress) { result.paths(sites_in_a_row(2000), progress); }};
  }
};

} // namespace

TEST_CASE("progress rises from nothing to the whole") {
  Long_work work;
  const Long_work::Kind kind = work.kind(GENERATE(0, 1, 2));
  std::vector<std::size_t> reports, totals;
  kind.run([&](std::size_t done, std::size_t total) {
    reports.push_back(done);
    totals.push_back(total);
    return true;
  });
  REQUIRE(reports.size() > 8);
  CHECK(reports.front() == 0);
  CHECK(reports.back() == kind.steps);
  CHECK(std::is_sorted(reports.begin(), reports.end()));
  CHECK(totals == std::vector<std::size_t>(reports.size(), kind.steps));
}

TEST_CASE("cancelled work stops early, and can be done again") {
  Long_work work;
  const Long_work::Kind kind = work.kind(GENERATE(0, 1, 2));
  CAPTURE(kind.steps);
  const std::vector<double> values = work.large.solve().values();
  work.evaluations = 0;
  kind.run({});
  const std::size_t whole = work.evaluations.exchange(0);

  int refusals = 0;
  CHECK_THROWS_AS(
      kind.run([&](std::size_t done, std::size_t) { return done == 0 || ++refusals < 0; }),
      Cancelled);
  CHECK(refusals == 1);
  CHECK(work.evaluations.exchange(0) < whole / 2);

  CHECK_THROWS_AS(kind.run([](std::size_t, std::size_t) { return false; }), Cancelled);
  CHECK(work.evaluations == 0);

  CHECK_THROWS_AS(kind.run([](std::size_t done, std::size_t) {
    return done == 0 ? true : throw std::domain_error("");
  }),
                  std::domain_error);

  work.evaluations = 0;
  kind.run({});
  CHECK(work.evaluations == whole);
  CHECK(work.large.solve().values() == values);
}

TEST_CASE("what a callable throws reaches the caller") {
  std::atomic<bool> is_broken{false};
  const Problem problem = to_origin(
      Mesh(grid(10)), with_speed(Field::callable([&](const Probe& probe) {
        return is_broken && probe.point[0] > 0.5 ? throw std::domain_error("") : probe.point[1] + 2;
      })));
  const std::vector<double> values = problem.solve().values();
  is_broken = true;
  CHECK_THROWS_AS(problem.solve(), std::domain_error);
  CHECK_THROWS_AS(problem.solver().table(sites_in_a_row(8)), std::domain_error);
  is_broken = false;
  CHECK(problem.solve().values() == values);
}

} // namespace oum::test
