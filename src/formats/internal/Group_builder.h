#ifndef OUM_FORMATS_INTERNAL_GROUP_BUILDER_H
#define OUM_FORMATS_INTERNAL_GROUP_BUILDER_H

#include "base/Mesh_data.h"
#include "formats/internal/Inflation_budget.h"
#include "formats/internal/Shape.h"

#include <map>

namespace oum::internal {

/// Gathers the tags of a file's elements, and makes groups of the simplices that those become.
class Group_builder {
public:
  /// Puts the elements from `first` up to `end` into the group of this number and their dimension.
  void tag(std::int64_t number, std::size_t first, std::size_t end);
  /// Tags each element with its value in a field, if that is a whole number other than 0.
  void tag_by(const Data_field& field);
  /// Adds a simplex that is no element.
  void add(std::int64_t number, const Corners& simplex);
  void name(std::size_t dimension, std::int64_t number, std::string_view name);

  /// Of the vertices given to `add()`.
  void renumber_vertices(const std::vector<std::uint32_t>& numbers);

  /// Whether each element has a tag.
  std::vector<bool> tagged(std::size_t elements) const;

  /// The groups that are not empty, by dimension and then by number.
  std::vector<Group> finish(const std::array<Element_parts, 4>& parts, Inflation_budget& budget);

private:
  using Key = std::pair<std::size_t, std::int64_t>; // dimension and number
  std::map<std::int64_t, std::vector<std::pair<std::size_t, std::size_t>>> runs_;
  std::map<Key, Corners> simplices_;
  std::map<Key, std::string> names_;
};

} // namespace oum::internal

#endif
