#include "base/Bounds.h"
#include "meshing/internal/meshers.h"

namespace oum::internal {
namespace {

/// Puts what rounding keeps off the seam or a pole onto it, so that it can be joined there.
template <class Position>
void snap_to_rim(Position& position, const Bounds<2>& bounds) {
  const auto snap = [](double& angle, double rim) {
    angle = std::abs(angle - rim) <= globe::angle_tolerance ? rim : angle;
  };
  if (bounds.side(0) >= 360 - globe::angle_tolerance) {
    const double west = std::round(1e4 * bounds.low[0]) / 1e4;
    position[0] = std::clamp(position[0], west, west + 360);
    snap(position[0], west);
    snap(position[0], west + 360);
  }
  snap(position[1], 90);
  snap(position[1], -90);
}

} // namespace

Mesh_data mesh_outline_on_globe(Outline outline, Meshing_job& job) {
  // A chord this long is short by 1 in 20,000, and strays up to 1 km from a line in degrees.
  constexpr double longest_arc = 2;
  const Bounds bounds(outline.points);
  job.scale = Map_scale(bounds.low[1], bounds.high[1]);
  job.largest_size = longest_arc * job.scale.factors[0];
  for (Outline::Position& position : outline.points) {
    snap_to_rim(position, bounds);
    position = job.scale.applied(position);
  }
  for (std::vector<Outline::Seed>* seeds : {&outline.holes, &outline.regions})
    for (Outline::Seed& seed : *seeds)
      seed.position = job.scale.applied(seed.position);
  Mesh_data mesh = mesh_outline(outline, job);
  for (Point& point : mesh.points) {
    point = job.scale.undone(point);
    snap_to_rim(point, bounds);
  }
  return mesh;
}

} // namespace oum::internal
