// A boat in light air that turns while it crosses a few cells.

#include "problems.h"

namespace oum::test {
namespace {

constexpr double half_side = 100'000, full_wind = 10;

/// In the full wind. The speeds fall in proportion to the wind.
constexpr std::array<std::array<double, 2>, 4> angles_and_speeds = {
    {{45, 6}, {90, 7}, {150, 6}, {180, 5}}};

/// The wind is the same everywhere, so what can be reached is the sum of the polars so far: a
/// convex set, whose extent in each direction is the integral of theirs.
class Exact_arrivals {
public:
  Exact_arrivals() {
    std::vector<double> extent(directions);
    for (int i = 0; i < 1000; ++i) {
      extents_.push_back(extent);
      const double east = 3 * std::cos((i + 0.5) * step / 15'000), north = 0.7;
      const double eye = std::atan2(-north, -east), share = std::hypot(east, north) / full_wind;
      for (std::size_t k = 0; k < directions; ++k) {
        const double off_wind = std::abs(std::remainder(angle_of(k) - eye, 360 * vectors::degree));
        double best = 0;
        for (const auto& [angle, speed] : angles_and_speeds)
          best = std::max(best, speed * std::cos(off_wind - angle * vectors::degree));
        extent[k] += step * share * best;
      }
    }
  }

  double operator()(const Point& point) const {
    double time = 0;
    for (std::size_t k = 0; k < directions; ++k) {
      const double along = point[0] * std::cos(angle_of(k)) + point[1] * std::sin(angle_of(k));
      const auto after = std::partition_point(
          extents_.begin() + 1, extents_.end() - 1,
          [&](const std::vector<double>& extent) { return extent[k] < along; });
      const double rest = ((*after)[k] - along) / ((*after)[k] - after[-1][k]);
      time = std::max(time, step * (static_cast<double>(after - extents_.begin()) - rest));
    }
    return time;
  }

private:
  static constexpr std::size_t directions = 360;
  static constexpr double step = 200;

  static double angle_of(std::size_t k) { return static_cast<double>(k) * vectors::degree; }

  std::vector<std::vector<double>> extents_; // by time and direction
};

/// The sum of the errors at some vertices, over that of their times.
double error_of(std::uint32_t steps, double departure, const Exact_arrivals& exact) {
  Cost cost;
  cost.polar.emplace();
  for (const auto& [angle, speed] : angles_and_speeds)
    cost.polar->rows.push_back({angle, full_wind, speed});
  cost.wind = Field::expression("3*cos((t-" + std::to_string(departure) + ")/15000),0.7");
  cost.departure = departure;
  const Mesh mesh(
      moved(grid(steps), [](const Point& p) { return vectors::add({}, half_side, p); }));
  const std::vector<double> values =
      Problem(mesh, cost, Sense::from, Set().add_point({0, 0, 0})).solve().values();
  double error = 0, total = 0;
  for (std::size_t i = 0; i < values.size(); i += 7) {
    const double time = exact(mesh.data().points[i]);
    error += std::abs(values[i] - time);
    total += time;
  }
  return error / total;
}

} // namespace

TEST_CASE("the times in a turning wind converge, on a clock of any origin") {
  const Exact_arrivals exact;
  for (const double departure : {0.0, 1'456'833'600.0}) {
    CAPTURE(departure);
    const double coarse = error_of(64, departure, exact), fine = error_of(256, departure, exact);
    CHECK(fine < 0.01);
    CHECK(fine < coarse / 3); // a polar with corners converges at first order
  }
}

} // namespace oum::test
