#include "problem/internal/pixels/pixel_paths.h"

#include "base/sort_and_merge.h"
#include "problem/Problem.h"

namespace oum::internal {
namespace {

/// The rings of pixels round those that the steps cross. They hold the library's own search for a
/// better way, which takes two.
constexpr std::size_t corridor_rings = 3;

/// So many steps without a lower value are a circle.
constexpr int idle_steps = 64;

/// Adds the slots on the way from a place to a source. \returns its label, or -1
int follow_steps(const Pixel_values& values, Offset place, std::vector<std::size_t>& slots) {
  double lowest = vectors::infinity;
  for (int idle = 0; idle < idle_steps;) {
    const Pixel_costs::Slots here = values.costs->open_at(place);
    slots.insert(slots.end(), here.begin(), here.end());
    const Pixel_step step = values.step_from(place);
    if (step.is_last || step.label < 0)
      return step.label;
    idle = step.value < lowest ? 0 : idle + 1;
    lowest = std::min(lowest, step.value);
    place = {place[0] + step.vector[0], place[1] + step.vector[1]};
  }
  return -1;
}

std::vector<std::size_t> with_neighbors(const std::vector<std::size_t>& slots,
                                        const Pixel_costs& costs) {
  std::vector<std::size_t> more;
  for (const std::size_t slot : slots)
    for (const std::size_t middle : {slot - costs.stride(), slot, slot + costs.stride()})
      for (const std::size_t next : {middle - 1, middle, middle + 1})
        if (costs.is_open(next))
          more.push_back(next);
  sort_and_merge(more);
  return more;
}

/// The cells of some pixels, in their order, with their weights as the one cell field.
struct Corridor {
  Corridor(const Mesh_data& whole, const Pixel_costs& costs,
           const std::vector<std::size_t>& slots) {
    mesh.cell_fields = {{"weight", 1, {}}};
    for (const std::size_t slot : slots) {
      const std::uint32_t* const corners = &whole.cells[6 * costs.pixel_of(slot)];
      mesh.cells.insert(mesh.cells.end(), corners, corners + 6);
      mesh.cell_fields[0].values.resize(mesh.number_of_cells(), costs.weights[slot]);
    }
    vertices = mesh.cells;
    sort_and_merge(vertices);
    for (const std::uint32_t vertex : vertices)
      mesh.points.push_back(whole.points[vertex]);
    for (std::uint32_t& corner : mesh.cells)
      corner = static_cast<std::uint32_t>(place_of(corner));
  }

  /// Those of a region's vertices that are here, in its own numbers.
  std::vector<std::size_t> part_of(const std::vector<std::size_t>& region) const {
    std::vector<std::size_t> part;
    for (const std::size_t vertex : region)
      if (const std::size_t i = place_of(vertex); i < vertices.size() && vertices[i] == vertex)
        part.push_back(i);
    return part;
  }

  std::size_t place_of(std::size_t vertex) const {
    return static_cast<std::size_t>(std::lower_bound(vertices.begin(), vertices.end(), vertex) -
                                    vertices.begin());
  }

  Mesh_data mesh;
  std::vector<std::uint32_t> vertices; ///< of the whole mesh
};

} // namespace

std::optional<std::vector<Path>> pixel_paths(const Pixel_values& values, const Mesh& mesh,
                                             const Bound_set& set, std::vector<Site> sites,
                                             const Path_options& options) {
  if (sites.empty())
    return std::vector<Path>();
  const Pixel_costs& costs = *values.costs;
  std::vector<std::size_t> slots;
  std::vector<int> labels;
  for (Site& site : sites) {
    site.vertex.reset();
    labels.push_back(follow_steps(values, costs.offset_of(site.point), slots));
    if (labels.back() < 0)
      return std::nullopt;
  }
  sort_and_merge(labels);
  sort_and_merge(slots);
  for (std::size_t ring = 0; ring < corridor_rings; ++ring)
    slots = with_neighbors(slots, costs);

  Corridor corridor(mesh.data(), costs, slots);
  Bound_field::Scratch scratch;
  Set sources(*set.exit_cost(Probe(), scratch));
  for (const int label : labels) {
    const Set::Part& part = set.parts[static_cast<std::size_t>(label)];
    if (part.kind == Set::Part::region)
      sources.add_region(corridor.part_of(part.vertices));
    else
      sources.add_point({part.sites[0].point[0], part.sites[0].point[1]}, part.exit_cost);
  }
  Cost cost;
  cost.weight = Field::expression("weight");
  std::vector<Path> paths = Problem(Mesh(std::move(corridor.mesh)), cost, set.sense, sources)
                                .solve()
                                .paths(std::move(sites), options)
                                .paths;
  for (Path& path : paths) {
    if (!path.has_arrived())
      return std::nullopt;
    path.label = labels[static_cast<std::size_t>(path.label)];
    for (std::size_t& cell : path.cells)
      cell = 2 * costs.pixel_of(slots[cell / 2]) + cell % 2;
  }
  return paths;
}

} // namespace oum::internal
