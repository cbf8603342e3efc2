#include "maps/map_points.h"

#include "base/globe.h"
#include "base/number_text.h"
#include "base/strings.h"
#include "maps/internal/Map_file.h"
#include "maps/internal/systems.h"

namespace oum {
namespace {

using namespace internal;

/// The first of these that the layer has, with its name in any case.
std::optional<std::size_t> find_column(const Feature_list& list,
                                       std::initializer_list<const char*> names) {
  for (const char* name : names)
    for (std::size_t i = 0; i < list.columns.size(); ++i)
      if (equal_ignoring_case(list.columns[i].name, name))
        return i;
  return std::nullopt;
}

/// The number of a feature, from 1, stands for its line.
void add_features(Point_table& table, const Feature_list& list, const std::string& path) {
  const auto name = find_column(list, {"name", "label", "id"}),
             value = find_column(list, {"exit_cost", "value"});
  std::size_t ignored = 0;
  for (std::size_t i = 0; i < list.features.size(); ++i) {
    const Feature_list::Feature& feature = list.features[i];
    Point_row row{name ? feature.texts[*name] : "", {}, {}, i + 1};
    if (value && !feature.texts[*value].empty()) {
      row.value = feature.numbers[*value];
      if (!(std::abs(feature.numbers[*value]) <= largest_coordinate))
        throw Input_error(path + ": feature " + std::to_string(i + 1) + ": the column " +
                          in_quotes(list.columns[*value].name) + " holds no finite number");
    }
    for (const Point& point : feature.points)
      table.rows.emplace_back(row).point = point;
    ignored += feature.points.empty() ? 1 : 0;
  }
  if (table.rows.empty())
    throw Input_error(path + ": it holds no points");
  if (ignored > 0)
    table.warnings.emplace_back(
        path + ": features without a point are ignored: " + std::to_string(ignored));
  table.has_plain_value = value && equal_ignoring_case(list.columns[*value].name, "value");
  table.system = list.system;
}

bool could_be_degrees(const Point& point) {
  return std::abs(point[0]) <= 360 && std::abs(point[1]) <= 90;
}

/// Whether x and y lie in the box around a mesh.
class Map_extent {
public:
  explicit Map_extent(const Mesh& mesh)
      : box_(mesh.data().points), is_geographic_(mesh.is_geographic()) {}

  /// \param margin As a share of the box's longer side.
  bool holds(const Point& point, double margin = 0) const {
    const double rim = margin * std::max(box_.side(0), box_.side(1));
    const double x =
        is_geographic_ ? globe::wrap(point[0], (box_.low[0] + box_.high[0]) / 2) : point[0];
    return x >= box_.low[0] - rim && x <= box_.high[0] + rim && point[1] >= box_.low[1] - rim &&
           point[1] <= box_.high[1] + rim;
  }

private:
  Bounds<3> box_;
  bool is_geographic_;
};

bool is_meant_as_degrees(const Point_table& table, const Mesh& mesh) {
  if (!table.suggests_degrees || mesh.is_geographic())
    return false;
  const Map_extent extent(mesh);
  return std::all_of(table.rows.begin(), table.rows.end(), [&](const Point_row& row) {
    return could_be_degrees(row.point) && !extent.holds(row.point);
  });
}

void move_into(Point_table& table, const std::string& system, const std::string& path) {
  std::vector<Point> points(table.rows.size());
  std::transform(table.rows.begin(), table.rows.end(), points.begin(),
                 [](const Point_row& row) { return row.point; });
  reproject(points, table.system, system, path);
  for (std::size_t i = 0; i < points.size(); ++i) {
    Point_row& row = table.rows[i];
    if (std::isnan(points[i][0]))
      throw Input_error(path + ':' + std::to_string(row.line) + ": the point " +
                        point_text(row.point.data(), 2, 9) +
                        " has no place in the input's coordinate system; x and y may be swapped");
    row.point = points[i];
  }
}

} // namespace

Map_points read_map_points(const File_part& source, const Mesh& mesh, const std::string& system) {
  const std::string& path = source.path;
  Map_points table;
  if (is_map_format(path)) {
    const Map_file file(source, table.warnings);
    add_features(table, file.features(false), path);
    table.files = file.header().files;
    // The heights of a receiver or a survey are seldom those of the ground that is solved on.
    table.has_z = mesh.kind() == Mesh::volume;
    if (system.empty() != table.system.empty())
      table.doubt = path + (system.empty() ? ": the input" : ": the layer") +
                    " has no coordinate system, so the points are not reprojected" +
                    (system.empty() ? "; " + (settings::crs + " gives it one") : Message());
  } else if (source.part.empty()) {
    static_cast<Point_table&>(table) = read_points(path, mesh.plane().normal);
  } else {
    throw Input_error(path + ": this format has no layers, so there is no " +
                      in_quotes(source.part));
  }
  if (system.empty() || mesh.plane().normal != 2)
    return table;
  if (table.system.empty() && is_meant_as_degrees(table, mesh))
    table.system = wgs84;
  if (!table.system.empty() && table.system != system) {
    move_into(table, system, path);
    table.has_z = table.has_z && mesh.kind() == Mesh::volume;
  }
  return table;
}

std::optional<Message> doubt_about(const std::vector<Site>& sites, const Mesh& mesh,
                                   const std::string& system) {
  // A point just beside the map is a near miss, and no mix-up.
  constexpr double near_miss = 0.5;
  if (system.empty() || mesh.plane().normal != 2)
    return std::nullopt;
  const Map_extent extent(mesh);
  const auto site = std::find_if(sites.begin(), sites.end(), [&](const Site& other) {
    return !other.vertex && !extent.holds(other.point, near_miss);
  });
  if (site == sites.end())
    return std::nullopt;
  const auto [x, y, z] = site->point;
  const std::string start = "the point " + point_text(site->point.data(), 2, 9) + " is off the map";
  if (extent.holds({y, x, z}))
    return site->message(start + ", but would be on it with x and y swapped; " +
                         (mesh.is_geographic() ? "the longitude" : "the easting") + " comes first");
  if (mesh.is_geographic() || !find_gdal())
    return std::nullopt;
  std::vector<Point> readings = {{x, y, z}, {y, x, z}};
  try {
    reproject(readings, wgs84, system, {});
  } catch (const Input_error&) {
    return std::nullopt;
  }
  for (const Point& reading : readings)
    if (std::max(std::abs(x), std::abs(y)) <= 360 && extent.holds(reading))
      return site->message(start + "; if it is in degrees, it is " +
                           point_text(reading.data(), 2, 9) + " in the input's coordinate system");
  return std::nullopt;
}

} // namespace oum
