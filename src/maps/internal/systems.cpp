#include "maps/internal/systems.h"

namespace oum::internal {

System_facts describe_system(const std::string& system, const Message& subject) {
  return with_gdal(subject, [&](const Gdal& gdal) { return gdal.describe(system); });
}

std::optional<System_facts> check_declared_system(std::string& system, const std::string& path,
                                                  std::vector<Message>& warnings) {
  if (system.empty() || !find_gdal())
    return std::nullopt;
  try {
    System_facts facts = find_gdal()->describe(system);
    system = facts.text;
    return system.empty() ? std::nullopt : std::optional(std::move(facts));
  } catch (const Gdal_error&) {
    warnings.emplace_back(path + ": its coordinate system is not understood, and is ignored");
    system.clear();
    return std::nullopt;
  }
}

void reproject(std::vector<Point>& points, const std::string& from, const std::string& to,
               const Message& subject) {
  if (from == to)
    return;
  std::vector<Pair> pairs(points.size());
  for (std::size_t i = 0; i < points.size(); ++i)
    pairs[i] = {points[i][0], points[i][1]};
  with_gdal(subject, [&](const Gdal& gdal) { gdal.reproject(pairs, from, to); });
  for (std::size_t i = 0; i < points.size(); ++i)
    points[i] = {pairs[i][0], pairs[i][1], points[i][2]};
}

} // namespace oum::internal
