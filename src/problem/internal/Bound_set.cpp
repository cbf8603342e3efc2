#include "problem/internal/Bound_set.h"

#include "base/Input_error.h"
#include "base/sort_and_merge.h"
#include "base/strings.h"
#include "problem/internal/conditions.h"
#include "problem/internal/site_checks.h"

#include <algorithm>

namespace oum::internal {
namespace {

std::string list_of_groups(const std::vector<const Group*>& groups) {
  constexpr std::size_t listed = 20;
  std::string list;
  for (std::size_t i = 0; i < std::min(groups.size(), listed); ++i) {
    const Group& group = *groups[i];
    list.append(i == 0 ? "" : ", ").append(group.name.empty() ? "" : in_quotes(group.name) + ' ');
    list += "(number " + std::to_string(group.number) + ", dimension " +
            std::to_string(group.dimension) + ')';
  }
  return groups.size() > listed ? list + ", ..." : list;
}

/// Those with this name, or else this number. An `@` and a dimension may follow either.
std::vector<const Group*> groups_called(const std::string& text, const Mesh_data& mesh) {
  std::vector<const Group*> named, numbered;
  for (const Group& group : mesh.groups) {
    const auto fits = [&](const std::string& name) {
      return text == name || text == name + '@' + std::to_string(group.dimension);
    };
    if (!group.name.empty() && fits(group.name))
      named.push_back(&group);
    if (fits(std::to_string(group.number)))
      numbered.push_back(&group);
  }
  return named.empty() ? numbered : named;
}

/// Gives the part its groups, and their vertices.
void find_groups(Set::Part& part, const Mesh_data& mesh, std::vector<Message>& warnings) {
  std::vector<const Group*> found = groups_called(part.group_name, mesh);
  if (found.empty()) {
    for (const Group& group : mesh.groups)
      found.push_back(&group);
    throw Input_error(part.origin + (found.empty() ? ": the mesh has no groups"
                                                   : ": the mesh has no such group, but only " +
                                                         list_of_groups(found)));
  }
  // Files often use a number again in each dimension. Cells are the least likely to be meant.
  const auto rank = [&](const Group* group) { return (group->dimension + 1) % mesh.corners; };
  const std::vector<const Group*> all = found;
  const Group* const best = *std::max_element(
      all.begin(), all.end(), [&](const Group* a, const Group* b) { return rank(a) < rank(b); });
  found.erase(std::remove_if(found.begin(), found.end(),
                             [&](const Group* group) { return rank(group) != rank(best); }),
              found.end());
  if (found.size() < all.size())
    warnings.emplace_back(part.origin + ": of " + list_of_groups(all) + ", dimension " +
                          std::to_string(best->dimension) + " is taken; to choose, write " +
                          part.group_name + '@' + std::to_string(best->dimension) + " or the like");
  for (const Group* group : found) {
    part.groups.push_back(static_cast<std::size_t>(group - mesh.groups.data()));
    part.vertices.insert(part.vertices.end(), group->simplices.begin(), group->simplices.end());
  }
  sort_and_merge(part.vertices);
}

} // namespace

Bound_set::Bound_set(const Set& set, Sense travel, const Domain& domain)
    : sense(travel), parts(set.parts()),
      exit_cost(name_of(settings::exit_cost, set.exit_cost()), set.exit_cost(), domain.mesh()) {
  exit_cost.expect_steady();
  std::vector<Site> sites;
  for (Set::Part& part : parts) {
    if (part.condition) {
      part.vertices = vertices_where(part.origin, *part.condition, domain.mesh());
      if (part.vertices.empty())
        throw Input_error(part.origin +
                          ": the set is empty, as no vertex of the domain meets this");
    }
    if (part.kind == Set::Part::group)
      find_groups(part, domain.mesh().data(), warnings);
    if (part.kind == Set::Part::polyline && part.sites.size() < 2)
      throw Input_error(part.origin + ": a line needs two points or more");
    for (Site& site : part.sites) {
      site.is_optional = false;
      sites.push_back(site);
    }
  }
  // All at once, since finding heights on a surface takes a pass over its cells.
  place_sites(sites, domain, warnings);
  expect_inside(sites, domain);
  warn_of_distance(sites, domain, warnings);
  auto completed = sites.begin();
  for (Set::Part& part : parts)
    for (Site& site : part.sites)
      site = std::move(*completed++);
}

} // namespace oum::internal
