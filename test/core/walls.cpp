// Nothing passes through a wall, and accuracy holds behind its corners.

#include "Fine_graph.h"
#include "checks.h"

TEST_CASE("A slit casts a shadow, in both schemes") {
  const auto whole = box<2>(41, GENERATE(0.0, 0.24));
  const auto mesh = with_slit(whole);
  const Ellipse<2> norm(GENERATE(1.0, 5.0, 20.0));
  CAPTURE(norm.ratio);
  const Vector_2 target(-0.4, -0.35), tip(0, 0.5);
  const auto exact = [&](const Vector_2& p, std::size_t v) {
    const bool is_hidden =
        (p.x() > 1e-9 || v >= whole.points.size()) &&
        target.y() - target.x() * (p.y() - target.y()) / (p.x() - target.x()) < 0.5;
    return is_hidden ? norm(tip - p) + norm(target - tip) : norm(target - p);
  };
  const auto domain = OUM::make_domain(mesh);
  const auto solution = OUM::solve(domain, norm.weight(), OUM::to(target));
  CHECK(errors(mesh, solution, exact).worst < 1e-3 * norm.ratio);
  const Errors classic = errors(
      mesh, OUM::solve(domain, norm.weight(), OUM::to(target), OUM::Classic_scheme()), exact);
  CHECK(classic.deficit < 1e-9);
  CHECK(classic.worst < 0.6 * norm.ratio * 2 / 40); // of the cost of one spacing

  const auto path = solution.path({0.01, -0.8});
  CHECK(flaw(mesh, path).empty());
  CHECK(path.cost == Approx(exact({0.01, -0.8}, 0)).epsilon(1e-6));
  CHECK(std::count_if(path.points.begin(), path.points.end(),
                      [&](const Vector_2& p) { return (p - tip).norm() < 1e-12; }) == 1);
}

namespace {

using Island = Eigen::AlignedBox2d;

bool crosses(const Vector_2& from, const Vector_2& to, const Island& island) {
  const Eigen::Array2d step = to - from, low = ((island.min() - from).array() + 1e-9) / step,
                       high = ((island.max() - from).array() - 1e-9) / step;
  return std::max(0.0, low.min(high).maxCoeff()) < std::min(1.0, low.max(high).minCoeff());
}

/// Exact least costs to a target, by the graph of the islands' corners.
class Among_islands {
public:
  Among_islands(std::vector<Island> islands, const Ellipse<2>& norm, const Vector_2& target)
      : islands_(std::move(islands)), norm_(norm), corners_{{target, 0}} {
    for (const Island& island : islands_)
      for (int i = 0; i < 4; ++i)
        corners_.emplace_back(island.corner(static_cast<Island::CornerType>(i)), infinity);
    for (bool has_changed = true; std::exchange(has_changed, false);)
      for (auto& [corner, value] : corners_)
        has_changed |= std::exchange(value, (*this)(corner)) > value;
  }

  double operator()(const Vector_2& point) const {
    double least = infinity;
    for (const auto& corner : corners_)
      if (const double offer = corner.second + norm_(corner.first - point);
          offer < least &&
          std::none_of(islands_.begin(), islands_.end(),
                       [&](const Island& island) { return crosses(point, corner.first, island); }))
        least = offer;
    return least;
  }

private:
  std::vector<Island> islands_;
  Ellipse<2> norm_;
  std::vector<std::pair<Vector_2, double>> corners_;
};

/// Twenty-five rectangles on the lines of a grid of 41 by 41.
std::vector<Island> random_islands(Random& random) {
  std::vector<Island> islands;
  islands.reserve(25);
  const auto line = [&](int block, int first) {
    return -1 + (8 * block + first + std::floor(random(0, 3))) / 20;
  };
  for (int i = 0; i < 25; ++i) {
    const Vector_2 high{line(i / 5, 5), line(i % 5, 5)}, low{line(i / 5, 1), line(i % 5, 1)};
    islands.emplace_back(low, high);
  }
  return islands;
}

auto sea_around(const std::vector<Island>& islands, const OUM::Indexed_mesh<2>& mesh) {
  return part_of(mesh, [&](const Vector_2& p) {
    return std::none_of(islands.begin(), islands.end(),
                        [&](const Island& island) { return island.contains(p); });
  });
}

} // namespace

TEST_CASE("Among islands, a uniform weight gives the costs of taut paths") {
  const unsigned seed = GENERATE(range(1U, 13U));
  CAPTURE(seed);
  Random random(seed);
  const std::vector<Island> islands = random_islands(random);
  auto mesh = box<2>(41);
  for (Vector_2& p : mesh.points)
    if (seed % 2 == 0 && p.cwiseAbs().maxCoeff() < 0.99 &&
        std::all_of(islands.begin(), islands.end(),
                    [&](const Island& island) { return island.exteriorDistance(p) > 0.01; }))
      p += random.point<2>(0.012);

  const Ellipse<2> norm(5);
  const Vector_2 near(-0.61, -0.23), far(0.6, 0.6);
  const Among_islands to_near(islands, norm, near), to_far(islands, norm, far);
  const auto domain = sea_around(islands, mesh);
  OUM::Set targets(domain);
  targets.add_point(near).add_point(far, 1.5);
  const auto solution = OUM::solve(domain, norm.weight(), OUM::to(targets));
  // It is infinite inside an island.
  const auto least = [&](const Vector_2& p) { return std::min(to_near(p), 1.5 + to_far(p)); };

  // A front that is narrower than the cells may be missed. The cheapest edge costs 0.05.
  const Errors found = errors(mesh, solution, least);
  CHECK(found.deficit < 1e-9);
  CHECK(found.worst < 0.1 * 0.05);
  CHECK(OUM::estimate_error(solution).max() == Approx(2.5 * found.worst).margin(1e-9));
  CHECK(errors(mesh, OUM::refine(solution, 1e-6).solution, least).worst < 1e-9);
}

TEST_CASE("No narrow front is lost among islands where the weight varies") {
  const unsigned seed = GENERATE(range(1U, 7U));
  CAPTURE(seed);
  // The cost is constant in the image of this map, where islands are rectangles too.
  const auto image = [](const Vector_2& p) -> Vector_2 {
    return p.array() + 0.1 * (2 * p).array().sin();
  };
  Random random(seed);
  std::vector<Island> islands = random_islands(random);
  const auto mesh = box<2>(41);
  const auto domain = sea_around(islands, mesh);
  for (Island& island : islands)
    island = {image(island.min()), image(island.max())};
  const Ellipse<2> norm(5);
  const OUM::Metric_weight_2 warped([&](const Vector_2& p) -> OUM::Matrix<2> {
    const Vector_2 stretch = 1 + 0.2 * (2 * p).array().cos();
    return stretch.asDiagonal() * norm.metric() * stretch.asDiagonal();
  });
  const Vector_2 target(-0.61, -0.33);
  const Among_islands least(islands, norm, image(target));
  const auto solution = OUM::solve(domain, warped, OUM::to(target));
  double worst = 0;
  for (const std::size_t v : solution.acceptance_order())
    worst = std::max(worst, solution.value(v) - least(image(mesh.points[v])));
  // The cheapest edge costs 0.05. Curved rays add an error of their own on so coarse a mesh.
  CHECK(worst < 0.2 * 0.05);
}

TEST_CASE("A point on a wall stands for both sides, and a location for one") {
  const auto mesh = with_slit(box<2>(9));
  const auto domain = OUM::make_domain(mesh);
  const OUM::Solver solver(domain, OUM::Isotropic_weight_2());
  for (const Vector_2& on_wall : {Vector_2(0, -0.5), Vector_2(0, -0.6)})
    for (const Vector_2& beside : {Vector_2(-0.5, -0.5), Vector_2(0.5, -0.5)}) {
      const double distance = (on_wall - beside).norm();
      CHECK(solver.solve(OUM::to(on_wall)).value(beside) == Approx(distance));
      CHECK(solver.solve(OUM::to(beside)).path(on_wall).cost == Approx(distance));
      CHECK(OUM::cost_table(solver, std::vector{on_wall, beside})(0, 1) == Approx(distance));
    }
  const auto solution = solver.solve(OUM::to(Vector_2(-0.5, -0.5)));
  const std::size_t right = domain.locate({0.01, -0.6})->cell;
  for (const auto& coordinates : {std::array{1.0, 0.0, 0.0}, std::array{0.2, 0.3, 0.5}})
    CHECK(solution.value(*domain.locate(right, coordinates)) > 2);
  CHECK(!domain.locate(mesh.cells.size(), {1, 0, 0}));
  CHECK_THROWS_AS(solution.value(mesh.points.size()), OUM::Option_error);
}

TEST_CASE("Holes and cells of speed 0 are the same walls, as a fine graph finds them") {
  const unsigned seed = GENERATE(1U, 2U, 3U, 4U);
  const auto mesh = box<2>(25, seed % 2 == 0 ? 0 : 0.24, seed);
  Random random(seed);
  const std::size_t target = 25 * 12 + 12;
  std::vector<double> speeds;
  for (std::size_t cell = 0; cell < mesh.cells.size(); ++cell)
    speeds.push_back(centre(mesh, cell).norm() > 0.2 && random(0, 1) < 0.15 ? 0 : 1);
  const Ellipse<2> norm(2);
  const auto graph = Fine_graph<2>(mesh, 10).values(
      target, [&, metric = norm.metric()](std::size_t cell, const Vector_2& step) {
        return speeds[cell] > 0 ? std::sqrt(step.dot(metric * step)) : infinity;
      });
  const auto reference = [&](const Vector_2&, std::size_t v) { return graph[v]; };

  const auto holed = OUM::make_domain(mesh, {[&](std::size_t cell) { return speeds[cell] > 0; }});
  const auto whole = OUM::make_domain(mesh);
  const OUM::Elliptic_weight_2 blocked(OUM::on_cells(whole, speeds), 0.5, norm.axis);
  for (const auto& solution : {OUM::solve(holed, norm.weight(), OUM::to(target)),
                               OUM::solve(whole, blocked, OUM::to(target))}) {
    const Errors found = errors(mesh, solution, reference);
    CHECK(found.mean < 0.01);
    CHECK(found.worst < 0.06); // under half the cost of a long edge
  }
  CHECK(errors(mesh, OUM::solve(holed, norm.weight(), OUM::to(target), OUM::Classic_scheme()),
               reference)
            .worst < 0.15);
  CHECK(errors(mesh, OUM::solve(whole, blocked, OUM::to(target), OUM::Classic_scheme()), reference)
            .worst < 0.15);
}

TEST_CASE("A ring of obstacle cells shuts the front out, however wide the stencil") {
  const auto mesh = box<2>(21);
  const auto domain = OUM::make_domain(mesh);
  const auto ring = [&](std::size_t cell) {
    const double radius = centre(mesh, cell).cwiseAbs().maxCoeff();
    return radius > 0.4 && radius < 0.5 ? 0.0 : 1.0;
  };
  const OUM::Elliptic_weight_2 weight(OUM::on_cells(domain, ring), 0.05, {1, 0.3});
  const auto goal = OUM::to(Vector_2(0.9, 0.3));
  for (const auto& solution : {OUM::solve(domain, weight, goal),
                               OUM::solve(domain, weight, goal, OUM::Classic_scheme())}) {
    CHECK(solution.value({0.39, 0.1}) == infinity);
    CHECK(solution.value({0.45, 0.12}) == infinity);
    CHECK(solution.path({0, 0}).status == OUM::Path_status::unreachable);
    CHECK(solution.path({0.45, 0.12}).status == OUM::Path_status::in_obstacle);
    CHECK(flaw(mesh, solution.path({-0.9, 0})).empty());
  }
}

TEST_CASE("Travel around two corners is exact, whether they are of a wall or of an obstacle") {
  const auto mesh = box<2>(21);
  const auto speed = [](const Vector_2& p) {
    return std::abs(p.x()) < 0.1 && p.y() < 0.5 ? 0.0 : 1.0;
  };
  const double side = GENERATE(1.0, -1.0);
  const Vector_2 source(-0.4 * side, 0.1);
  const auto exact = [&](const Vector_2& p) {
    return side * p.x() > 0.09 && p.y() < 0.5 ? 0.7 + (p - Vector_2(0.1 * side, 0.5)).norm()
                                              : std::nan("");
  };
  const auto whole = OUM::make_domain(mesh);
  const OUM::Isotropic_weight_2 weight(
      OUM::on_cells(whole, [&](std::size_t cell) { return speed(centre(mesh, cell)); }));
  CHECK(errors(mesh, OUM::solve(whole, weight, OUM::from(source)), exact).worst < 1e-9);
  CHECK(errors(mesh, OUM::solve(part_of(mesh, speed), OUM::Isotropic_weight_2(), OUM::from(source)),
               exact)
            .worst < 1e-9);
}
