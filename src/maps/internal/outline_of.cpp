#include "maps/internal/outline_of.h"

#include "base/Input_error.h"
#include "base/number_text.h"

#include <algorithm>

namespace oum::internal {
namespace {

void add_ring(Outline& outline, const std::vector<Point>& corners, std::size_t feature,
              const std::string& path) {
  const auto fail = [&](const char* cause) {
    throw Input_error(path + ": feature " + std::to_string(feature) + ": " + cause);
  };
  if (corners.size() < 3)
    fail("a ring has fewer than three corners");
  const auto first = static_cast<std::uint32_t>(outline.points.size());
  for (const Point& corner : corners) {
    if (!(std::abs(corner[0]) + std::abs(corner[1]) <= largest_coordinate))
      fail("a coordinate is not finite, or too large");
    const auto number = static_cast<std::uint32_t>(outline.points.size());
    outline.points.push_back({corner[0], corner[1]});
    outline.segments.push_back({number, number + 1, feature, outline.rings.size() - 1});
  }
  outline.segments.back().target = first;
}

/// Whether it has numbers, or text that spells one in at least half of the features that have any.
bool makes_field(const Feature_list& list, std::size_t column) {
  std::size_t numbers = 0, words = 0;
  for (const Feature_list::Feature& feature : list.features)
    if (!feature.texts[column].empty())
      ++(std::isnan(feature.numbers[column]) ? words : numbers);
  return list.columns[column].is_numeric || (numbers > 0 && numbers >= words);
}

} // namespace

Input outline_of(const Feature_list& list, const std::string& path, const Read_options& options) {
  Outline outline;
  std::vector<const Feature_list::Feature*> owners; // of each polygon
  std::size_t others = list.lines;
  for (std::size_t i = 0; i < list.features.size(); ++i) {
    others += list.features[i].points.size();
    for (const Polygon& polygon : list.features[i].polygons) {
      for (const std::vector<Point>& ring : polygon) {
        if (outline.points.size() + ring.size() > options.vertex_limit())
          throw Input_error(path + ": the vertices are " + options.beyond_vertex_limit());
        outline.rings.push_back({owners.size(), &ring != polygon.data()});
        add_ring(outline, ring, i + 1, path);
      }
      owners.push_back(&list.features[i]);
    }
  }
  if (owners.empty())
    throw Input_error(path + ": it holds no polygons; points and lines bound no domain");
  for (std::size_t column = 0; column < list.columns.size(); ++column) {
    if (!makes_field(list, column))
      continue;
    Data_field& field = outline.polygon_fields.emplace_back();
    field.name = list.columns[column].name;
    for (const Feature_list::Feature* owner : owners)
      field.values.push_back(owner->numbers[column]);
  }
  Input input{std::move(outline), {}, list.system};
  if (others > 0)
    input.warnings.emplace_back(path + ": only polygons bound a domain, so " +
                                count_text(others, "point or line is", "points and lines are") +
                                " ignored");
  if (list.mended > 0)
    input.warnings.emplace_back(path + ": polygons that cross or touch themselves were mended in " +
                                count_text(list.mended, "feature", "features"));
  return input;
}

} // namespace oum::internal
