// The parts of a step across one rough cell.

#include "checks.h"

#include <CGAL/Ordered_upwind/internal/mesh/Node_pattern.h>
#include <CGAL/Ordered_upwind/internal/update/Segment_minima.h>
#include <CGAL/Ordered_upwind/internal/update/crossings.h>

#include <functional>

namespace patches {

namespace internal = OUM::internal;

TEMPLATE_TEST_CASE_SIG("Patches cover each facet once, and none is flat", "", ((int K), K), 2, 3) {
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    typename internal::Node_pattern<K>::Counts counts;
    for (std::uint8_t& count : counts)
      count = static_cast<std::uint8_t>(random(0, K == 2 ? 4 : 2));
    const internal::Node_pattern<K> pattern(counts);
    internal::Numbers<K + 1> covered{};
    for (const auto& patch : pattern.patches) {
      OUM::Matrix<K + 1> corners; // of the cone from the opposite corner, whose volume is the share
      corners.col(K) = Vector<K + 1>::Unit(patch.facet);
      for (int j = 0; j < K; ++j)
        corners.col(j) = Vector<K + 1>(pattern.coordinates[patch.slots[j]].data());
      REQUIRE(std::abs(corners.determinant()) > 0.1);
      covered[patch.facet] += std::abs(corners.determinant());
    }
    for (const double share : covered)
      REQUIRE(share == Approx(1));
    if constexpr (K == 2)
      for (const auto& around : pattern.patches_at)
        REQUIRE(around.size() == 2);
  }
}

/// A segment on which the value rises by `rise`, with these excesses of its tangents.
internal::Patch_model<2> segment(const Vector_2& side, double rise, double first, double second) {
  internal::Patch_model<2> patch{{{0, 1}}, 3, 5, {{Vector_2::Zero(), side}}, {}, 0};
  patch.cubic.values[1] = rise;
  patch.cubic.excess[0][1] = first;
  patch.cubic.excess[1][0] = second;
  return patch;
}

TEST_CASE("Steps to segments that are found side by side are as good as a scan finds") {
  constexpr int lanes = internal::Segment_minima::lanes, samples = 2000;
  Random random(2);
  for (int trial = 0; trial < 100; ++trial) {
    internal::Segment_minima minima;
    std::vector<std::function<double(double)>> updates;
    for (int lane = 0; lane < lanes; ++lane) {
      const Vector_2 axis = random.point<2>(1).normalized(), side = 0.5 * axis.reverse();
      const internal::Ellipsoid_profile<2> profile{
          2 * OUM::Matrix<2>::Identity() - axis * axis.transpose(), random.point<2>(0.3)};
      const Vector_2 step = random(-1.5, 0.5) * side + random(1, 2) * Vector_2(side.y(), -side.x());
      const auto patch = segment(side, random(-0.8, 0.8), random(-0.1, -0.05), random(-0.1, -0.05));
      minima.pose(lane, profile, patch, step);
      updates.emplace_back([=](double z) {
        return patch.base + patch.at({{1 - z, z}}) + profile(Vector_2(step + z * side));
      });
    }
    minima.solve();
    for (int lane = 0; lane < lanes; ++lane) {
      const auto& update = updates[static_cast<std::size_t>(lane)];
      double least = update(0);
      for (int i = 1; i <= samples; ++i)
        least = std::min(least, update(i / double{samples}));
      REQUIRE(minima.values[lane] == Approx(update(minima.shares[lane])).epsilon(1e-12));
      REQUIRE(minima.values[lane] == Approx(least).margin(1e-3));
    }
  }
}

TEST_CASE("Steps of no length, and segments of no length, have values") {
  const internal::Ellipsoid_profile<2> profile{OUM::Matrix<2>::Identity()};
  internal::Segment_minima minima;
  minima.pose(0, profile, segment({0, 0}, 0, 0, 0), {3, 4});
  minima.pose(1, profile, segment({0, 0}, 0, 0, 0), {0, 0});
  minima.pose(2, profile, segment({1, 0}, 0.5, 0, 0), {0, 0});
  minima.pose(3, profile, segment({1, 0}, 0.5, 0, 0), {-0.5, 0});
  minima.solve();
  CHECK(minima.values[0] == Approx(10));
  CHECK(minima.values[1] == Approx(5));
  CHECK(minima.values[2] == Approx(5));
  CHECK(minima.values[3] == Approx(5.25));
}

TEST_CASE("A head wave sets out from within its patch, or not at all") {
  const Vector_2 side(1, 0), step(-1, 0), slope(-1, 0);
  const auto run = [&](double rise, double excess) {
    return internal::run_to_patch(segment(side, rise, excess, excess), step, slope,
                                  internal::infinity);
  };
  // The value is 5 + z^2, so the update 5 + z^2 + (1 - z) is least in the middle.
  const auto found = run(1, -1);
  CHECK((found ? found->value : 0) == Approx(5.75));
  CHECK_FALSE(run(3, -0.5));   // it is least at the first node
  CHECK_FALSE(run(0.2, -0.5)); // at the far one
}

} // namespace patches
