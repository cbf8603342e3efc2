#include "exact_answers.h"

#include <CGAL/Ordered_upwind/domains/Grid.h>

namespace grids {

using OUM::Vector_2;
using OUM::Vector_3;

TEST_CASE("A grid finds pixels and centres, also with rows from the north") {
  const OUM::Grid_2 pixels({4, 3}, {100, 50}, {10, -5});
  CHECK(pixels.number_of_pixels() == 12);
  CHECK(pixels.centre(6) == Vector_2(125, 42.5));
  for (std::size_t pixel = 0; pixel < 12; ++pixel)
    CHECK(pixels.pixel(pixels.centre(pixel) + Vector_2(4.9, -2.4)) == pixel);
  CHECK(pixels.pixel({140, 35}) == 11U);
  CHECK_FALSE(pixels.pixel({140.1, 35}));
  CHECK_FALSE(pixels.pixel({std::nan(""), 40}));
  CHECK_THROWS_AS(pixels.centre(12), OUM::Option_error);
  CHECK_THROWS_AS(OUM::Grid_2({4, 0}), OUM::Option_error);
  CHECK_THROWS_AS(OUM::Grid_2({4, 3}, {0, 0}, {1, 0}), OUM::Option_error);
  CHECK_THROWS_AS(OUM::Grid_2({std::size_t{1} << 40U, std::size_t{1} << 40U}), OUM::Option_error);
}

TEST_CASE("A road of pixels that touch at their corners costs the same in its mirror image") {
  constexpr std::size_t n = 8;
  const OUM::Grid_2 pixels({n, n});
  const auto domain = OUM::make_domain(pixels);
  for (const bool is_mirrored : {false, true}) {
    const auto on_road = [&](std::size_t row) {
      return n * row + (is_mirrored ? n - 1 - row : row);
    };
    std::vector<double> speeds(n * n, 1e-3);
    double exact = 0;
    for (std::size_t row = 0; row < n; ++row) {
      speeds[on_road(row)] = 1 + static_cast<double>(row);
      exact += (row == 0 || row == n - 1 ? 0.5 : 1) * std::sqrt(2.0) / speeds[on_road(row)];
    }
    const auto solution = OUM::solve(domain, OUM::Isotropic_weight_2(OUM::on_cells(domain, speeds)),
                                     OUM::from(pixels.centre(on_road(0))));
    const auto path = solution.path(pixels.centre(on_road(n - 1)));
    CHECK(path.value == Approx(exact).epsilon(1e-9));
    CHECK(path.cost == Approx(exact).epsilon(1e-9));
    for (const auto& segment : path.segments)
      CHECK(segment.cell.pixel == on_road(segment.cell.pixel / n));
  }
}

TEST_CASE("A column of removed pixels is a wall, and its gap is a door") {
  const OUM::Grid_2 pixels({9, 5});
  OUM::Domain_options<OUM::Grid_2> options;
  for (const bool has_door : {false, true}) {
    options.is_in_domain = [&](std::size_t pixel) {
      return pixel % 9 != 4 || (has_door && pixel / 9 == 4);
    };
    const auto solution = OUM::solve(OUM::make_domain(pixels, options), OUM::Isotropic_weight_2(1),
                                     OUM::from(Vector_2(1, 0)));
    CHECK(solution.is_reached({8, 0}) == has_door);
    if (has_door)
      CHECK(solution.value({8, 0}) == Approx(11).epsilon(1e-3));
  }
}

TEST_CASE("Voxels fill their box, and layers of them add up") {
  const OUM::Grid_3 voxels({3, 4, 5}, {0, 0, 0}, {1, 1, -2});
  const auto domain = OUM::make_domain(voxels);
  REQUIRE(domain.number_of_cells() == 6 * voxels.number_of_pixels());
  int outer_facets = 0;
  for (std::size_t c = 0; c < domain.number_of_cells(); ++c)
    for (int i = 0; i < 4; ++i)
      outer_facets += domain.is_boundary(c, i) ? 1 : 0;
  CHECK(outer_facets == 4 * (12 + 15 + 20));
  const auto speed = [](std::size_t voxel) { return static_cast<double>(1U << (voxel / 12)); };
  const auto solution = OUM::solve(domain, OUM::Isotropic_weight_3(OUM::on_cells(domain, speed)),
                                   OUM::from(Vector_3(1, 2, 0)));
  CHECK(solution.value({1, 2, -10}) == Approx(2 + 1 + 0.5 + 0.25 + 0.125).epsilon(1e-4));
}

TEST_CASE("A field sampled from a grid is that of its pixels, on any mesh") {
  const auto domain = OUM::make_domain(grid<2>(30, 0.3));
  const OUM::Grid_2 pixels({12, 7}, {-0.1, 1.2}, {0.1, -0.2});
  std::vector<double> speeds;
  std::vector<Vector_2> drifts;
  for (std::size_t pixel = 0; pixel < pixels.number_of_pixels(); ++pixel) {
    const Vector_2 centre = pixels.centre(pixel);
    speeds.push_back(1 + centre.y());
    drifts.emplace_back(0, 0.5 * centre.y());
  }
  const auto start = OUM::from(Vector_2(0.5, 0));
  const OUM::Isotropic_weight_2 still(OUM::on_grid(domain, pixels, speeds));
  CHECK(OUM::solve(domain, still, start).value({0.5, 1}) == Approx(std::log(2)).epsilon(1e-4));
  CHECK(OUM::solve(domain, OUM::Drift_weight(still, OUM::on_grid(domain, pixels, drifts)), start)
            .value({0.5, 1}) == Approx(std::log(2.5) / 1.5).epsilon(1e-4));

  // The rows end on the lines of this mesh.
  const auto aligned = OUM::make_domain(grid<2>(10, 0));
  const OUM::Isotropic_weight_2 layers(OUM::on_pixels(aligned, pixels, speeds));
  CHECK(OUM::solve(aligned, layers, start).value({0.5, 1}) ==
        Approx(0.2 * (1 / 1.1 + 1 / 1.3 + 1 / 1.5 + 1 / 1.7 + 1 / 1.9)).epsilon(1e-6));

  const OUM::Grid_2 too_small({12, 7}, {0.2, 1.2}, {0.1, -0.2});
  CHECK_THROWS_AS(OUM::on_grid(domain, too_small, speeds), OUM::Option_error);
  CHECK_THROWS_AS(OUM::on_pixels(domain, too_small, speeds), OUM::Option_error);
  speeds.pop_back();
  CHECK_THROWS_AS(OUM::on_grid(domain, pixels, speeds), OUM::Option_error);
}

} // namespace grids
