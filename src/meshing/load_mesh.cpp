#include "meshing/load_mesh.h"

#include "base/Bounds.h"
#include "base/number_text.h"
#include "base/seam.h"
#include "meshing/internal/carry_groups.h"
#include "meshing/internal/meshers.h"

#include <chrono>

namespace oum {
namespace {

using namespace internal;

/// Drawings and models are mostly near the origin, or in round numbers. Maps in degrees are not.
template <std::size_t N>
bool looks_like_degrees(const std::vector<std::array<double, N>>& points, bool is_declared) {
  const Bounds bounds(points);
  if (bounds.low[0] < -180.5 || bounds.high[0] > 360.5 || bounds.low[1] < -90.5 ||
      bounds.high[1] > 90.5)
    return false;
  if (is_declared || (bounds.side(0) > 350 && bounds.side(1) > 100))
    return true;
  const double distance =
      std::max({bounds.low[0], -bounds.high[0], bounds.low[1], -bounds.high[1]});
  const double extent = std::max(bounds.side(0), bounds.side(1));
  const bool has_decimals = std::any_of(points.begin(), points.end(), [](const auto& point) {
    return std::abs(100 * point[0] - std::round(100 * point[0])) > 1e-6;
  });
  return distance > 5 && distance > (has_decimals ? extent / 3 : 4 * extent);
}

bool looks_like_degrees(const Outline& outline) {
  return looks_like_degrees(outline.points, outline.is_in_degrees);
}

bool looks_like_degrees(const Raster& raster) {
  const Outline::Position far{
      raster.origin[0] + static_cast<double>(raster.columns - 1) * raster.spacing[0],
      raster.origin[1] + static_cast<double>(raster.rows - 1) * raster.spacing[1]};
  const bool is_tiny_and_off_origin =
      raster.spacing[0] < 0.01 && std::abs(raster.origin[0]) + std::abs(raster.origin[1]) > 2;
  return (raster.spacing[0] < 0.5 || far[0] - raster.origin[0] > 350) &&
         looks_like_degrees<2>({raster.origin, far}, is_tiny_and_off_origin);
}

/// A map is flat, or has heights in metres that dwarf its extent.
bool looks_like_degrees(const Mesh_data& mesh) {
  const Bounds bounds(mesh.points);
  return (bounds.side(2) == 0 || bounds.side(2) > 20 * std::max(bounds.side(0), bounds.side(1))) &&
         looks_like_degrees(mesh.points, false);
}

Bounds<3> box_of(const Mesh_data& mesh) {
  return bounds_of(mesh);
}

Bounds<3> box_of(const Outline& outline) {
  Bounds<3> box;
  for (const auto& [x, y] : outline.points)
    box.include({x, y, 0});
  return box;
}

Bounds<3> box_of(const Raster& raster) {
  const auto [x, y] = raster.origin;
  return Bounds<3>({{x, y, 0},
                    {x + static_cast<double>(raster.columns - 1) * raster.spacing[0],
                     y + static_cast<double>(raster.rows - 1) * raster.spacing[1], 0}});
}

void check_degrees(const Input& input, Meshing_job& job) {
  if (job.options.geographic) {
    if (job.options.fill)
      job.fail(settings::fill + " does not go with " + settings::geographic);
    const Bounds<3> box = std::visit([](const auto& held) { return box_of(held); }, input.content);
    if (const auto misfit = globe::misfit_of(box))
      job.fail(settings::geographic + ": " + *misfit);
  } else if (std::visit([](const auto& held) { return looks_like_degrees(held); }, input.content)) {
    job.warn("the coordinates look like longitude and latitude, so distances will be in degrees; " +
             (settings::geographic + " gives lengths in metres"));
    if (job.options.warn) {
      job.options.warn(job.warnings.back());
      job.warnings.pop_back();
    }
  }
}

Mesh_data make_mesh(Input& input, Meshing_job& job) {
  auto* const mesh = std::get_if<Mesh_data>(&input.content);
  auto* const raster = std::get_if<Raster>(&input.content);
  if (job.options.flat && !raster)
    job.fail(settings::flat + " needs a raster, but this is " + (mesh ? "a mesh" : "an outline"));
  if (job.options.fill && (!mesh || mesh->corners != 3))
    job.fail(settings::fill + " needs a closed surface, but this is " +
             (mesh ? "a volume already" : "an outline or a grid"));
  if (job.options.fill) {
    Mesh_data solid = fill_surface(*mesh, job);
    carry_groups(*mesh, solid);
    if (solid.groups.size() < mesh->groups.size())
      job.warn(settings::fill +
               " drops the groups of lines and points, and those too small for its mesh: " +
               std::to_string(mesh->groups.size() - solid.groups.size()));
    return solid;
  }
  if (auto* const outline = std::get_if<Outline>(&input.content))
    return job.options.geographic ? mesh_outline_on_globe(std::move(*outline), job)
                                  : mesh_outline(*outline, job);
  if (raster)
    return job.options.flat ? mesh_pixels(*raster, job) : mesh_raster(std::move(*raster), job);
  if (job.options.mesh_size)
    job.warn(settings::mesh_size + " is ignored, as the file is a mesh already");
  return std::move(*mesh);
}

void check_size(const Load_options& options) {
  if (options.mesh_size && !(*options.mesh_size > 0 && std::isfinite(*options.mesh_size)))
    throw Input_error(settings::mesh_size + " must be positive and finite, not " +
                      number_text(*options.mesh_size));
}

double seconds_since(std::chrono::steady_clock::time_point start) {
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

} // namespace

Loaded_mesh mesh_input(Input input, const std::string& path, const Load_options& options) {
  check_size(options);
  const auto start = std::chrono::steady_clock::now();
  Meshing_job job{path, options, std::move(input.warnings)};
  check_degrees(input, job);
  try {
    Mesh_data mesh = make_mesh(input, job);
    mesh.is_geographic = options.geographic;
    if (options.geographic && !options.flat && !std::holds_alternative<Mesh_data>(input.content))
      match_seam(mesh);
    return {std::move(mesh), std::move(job.warnings), 0, seconds_since(start)};
  } catch (const std::bad_alloc&) {
    job.fail("there is not enough memory for the mesh" +
             (options.flat ? Message() : "; choose a larger " + settings::mesh_size));
  }
}

Loaded_mesh load_mesh(const std::string& path, const Load_options& options) {
  check_size(options);
  const auto start = std::chrono::steady_clock::now();
  Input input = read_input(path, options);
  const double read_seconds = seconds_since(start);
  Loaded_mesh loaded = mesh_input(std::move(input), path, options);
  loaded.read_seconds = read_seconds;
  return loaded;
}

} // namespace oum
