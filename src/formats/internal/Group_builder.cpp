#include "formats/internal/Group_builder.h"

#include "base/group_number.h"
#include "base/merge_vertices.h"
#include "base/unicode.h"

namespace oum::internal {

void Group_builder::tag(std::int64_t number, std::size_t first, std::size_t end) {
  auto& runs = runs_[number];
  if (!runs.empty() && runs.back().second == first)
    runs.back().second = end;
  else
    runs.emplace_back(first, end);
}

void Group_builder::tag_by(const Data_field& field) {
  for (std::size_t i = 0; field.components == 1 && i < field.values.size(); ++i)
    if (const auto number = group_number(field.values[i]))
      tag(*number, i, i + 1);
}

void Group_builder::add(std::int64_t number, const Corners& simplex) {
  Corners& simplices = simplices_[{simplex.size() - 1, number}];
  simplices.insert(simplices.end(), simplex.begin(), simplex.end());
}

void Group_builder::name(std::size_t dimension, std::int64_t number, std::string_view name) {
  names_[{dimension, number}] = to_utf8(name);
}

void Group_builder::renumber_vertices(const std::vector<std::uint32_t>& numbers) {
  for (auto& entry : simplices_)
    renumber(entry.second, numbers);
}

std::vector<bool> Group_builder::tagged(std::size_t elements) const {
  std::vector<bool> is_tagged(elements);
  for (const auto& entry : runs_)
    for (const auto& [first, end] : entry.second)
      for (std::size_t i = first; i < std::min(end, elements); ++i)
        is_tagged[i] = true;
  return is_tagged;
}

std::vector<Group> Group_builder::finish(const std::array<Element_parts, 4>& parts,
                                         Inflation_budget& budget) {
  for (auto& [number, runs] : runs_) {
    std::sort(runs.begin(), runs.end());
    for (std::size_t dimension = 0; dimension < parts.size(); ++dimension) {
      const Corners& corners = parts[dimension].corners;
      const std::vector<std::uint32_t>& elements = parts[dimension].elements;
      const auto corners_from = [&](std::size_t element) {
        const auto part = std::lower_bound(elements.begin(), elements.end(), element);
        return corners.begin() +
               (part - elements.begin()) * static_cast<std::ptrdiff_t>(dimension + 1);
      };
      std::size_t done = 0; // runs may overlap
      for (const auto& run : runs) {
        const auto first = corners_from(std::max(done, run.first));
        done = std::max(done, run.second);
        const auto end = corners_from(done);
        if (first == end)
          continue;
        budget.charge(static_cast<std::size_t>(end - first), sizeof(std::uint32_t));
        Corners& simplices = simplices_[{dimension, number}];
        simplices.insert(simplices.end(), first, end);
      }
    }
  }
  std::vector<Group> groups;
  groups.reserve(simplices_.size());
  for (auto& [key, simplices] : simplices_)
    groups.push_back({names_[key], key.second, key.first, std::move(simplices)});
  return groups;
}

} // namespace oum::internal
