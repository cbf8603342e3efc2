#include "pictures/Map_projection.h"

#include "base/globe.h"
#include "base/number_text.h"
#include "base/seam.h"

#include <bitset>
#include <map>

namespace oum {
namespace {

/// The whole degrees of longitude that something covers, from 0 eastwards.
class Meridians {
public:
  /// The short way round. A pole is on every meridian, and so asks for none.
  void cover(const Point& from, const Point& to) {
    if (globe::is_pole(from) || globe::is_pole(to))
      return;
    const double beside = globe::wrap(to[0], from[0]);
    const auto last = static_cast<int>(std::floor(std::max(from[0], beside)));
    for (auto degree = static_cast<int>(std::floor(std::min(from[0], beside))); degree <= last;
         ++degree)
      is_covered_.set(place_of(degree));
  }

  bool is_covered(double longitude) const {
    return is_covered_[place_of(static_cast<int>(std::floor(longitude)))];
  }

  /// The middle of the widest stretch that is not covered.
  std::optional<double> widest_gap() const {
    std::optional<double> middle;
    for (int degree = 0, width = 0, widest = 0; degree < 720 && widest < 360; ++degree) {
      width = is_covered_[place_of(degree)] ? 0 : width + 1;
      if (width > widest) {
        widest = width;
        middle = degree + 1 - width / 2.0;
      }
    }
    return middle;
  }

private:
  static std::size_t place_of(int degree) {
    return static_cast<std::size_t>((degree % 360 + 360) % 360);
  }

  std::bitset<360> is_covered_;
};

double choose_middle(const Mesh_data& mesh, const Scene& scene, const Bounds<3>& bounds) {
  Meridians of_mesh, of_lines;
  for (std::size_t i = 0; i < mesh.cells.size(); ++i)
    of_mesh.cover(mesh.points[mesh.cells[i]], mesh.points[mesh.cells[i - i % 3 + (i + 1) % 3]]);
  const double own = (bounds.low[0] + bounds.high[0]) / 2;
  if (const std::optional<double> gap = of_mesh.widest_gap())
    return globe::wrap(*gap + 180, own);
  for (const auto* lines : {&scene.paths, &scene.set_lines})
    for (const std::vector<Point>& line : *lines)
      for (std::size_t i = 1; i < line.size(); ++i)
        of_lines.cover(line[i - 1], line[i]);
  return of_lines.is_covered(own + 180)
             ? globe::wrap(of_lines.widest_gap().value_or(own + 180) + 180, own)
             : own;
}

/// A triangle across the map's edge is shown on both sides, with its far corners on that edge.
void part_at_edge(Shown_mesh& shown, double middle) {
  std::map<std::uint32_t, std::uint32_t> copies;
  const auto side_of = [&](std::uint32_t vertex) {
    return shown.points[vertex][0] < middle ? -1 : 1;
  };
  const auto copy_of = [&](std::uint32_t vertex) {
    const auto [entry, is_new] =
        copies.try_emplace(vertex, static_cast<std::uint32_t>(shown.points.size()));
    if (is_new) {
      const Point position = shown.points[vertex];
      shown.points.push_back({middle - 180 * side_of(vertex), position[1], position[2]});
      shown.values.push_back(shown.values[vertex]);
      shown.is_in_set.push_back(shown.is_in_set[vertex]);
      shown.joined.push_back(shown.joined[vertex]);
    }
    return entry->second;
  };
  for (std::size_t t = 0, count = shown.triangles.size(); t < count; ++t) {
    const Shown_mesh::Triangle whole = shown.triangles[t];
    const auto [west, east] = std::minmax(
        {shown.points[whole[0]][0], shown.points[whole[1]][0], shown.points[whole[2]][0]});
    if (east - west <= 180)
      continue;
    Shown_mesh::Triangle western = whole, eastern = whole;
    for (std::size_t i = 0; i < 3; ++i)
      (side_of(whole[i]) < 0 ? eastern : western)[i] = copy_of(whole[i]);
    shown.triangles[t] = western;
    shown.triangles.push_back(eastern);
    shown.is_obstacle.push_back(shown.is_obstacle[t]);
  }
}

/// Steps of more than 10 degrees are those that divide a right angle.
std::vector<double> round_angles(double low, double high, double count) {
  const double wanted = (high - low) / count;
  if (wanted < 12)
    return round_values(low, high, count);
  const int step = wanted < 20 ? 15 : wanted < 42 ? 30 : wanted < 75 ? 60 : 90;
  std::vector<double> angles;
  for (auto i = static_cast<int>(std::ceil(low / step)); i * step <= high; ++i)
    angles.push_back(i * step);
  return angles;
}

} // namespace

Map_projection::Map_projection(const Mesh_data& mesh, const Scene& scene) {
  // Around a pole, the true scale would leave a map with no width.
  constexpr double highest_true_latitude = 80;
  const Bounds<3> bounds = bounds_of(mesh);
  const double latitude =
      std::min(std::abs(bounds.low[1] + bounds.high[1]) / 2, highest_true_latitude);
  const double degree = globe::radius * vectors::degree;
  middle_ = choose_middle(mesh, scene, bounds);
  degrees_ = {degree * std::cos(latitude * vectors::degree), degree};
}

Point Map_projection::scaled(const Point& position) const {
  return {position[0] * degrees_[0], position[1] * degrees_[1], position[2]};
}

Scene Map_projection::project(Scene scene) const {
  for (std::vector<Point>* points : {&scene.set_points, &scene.path_points})
    for (Point& point : *points)
      point = scaled({globe::wrap(point[0], middle_), point[1], point[2]});
  for (auto* lines : {&scene.paths, &scene.set_lines}) {
    std::vector<std::vector<Point>> parts;
    for (const std::vector<Point>& line : *lines)
      for (std::vector<Point>& part : split_at_seam(line, middle_)) {
        for (Point& point : part)
          point = scaled(point);
        parts.push_back(std::move(part));
      }
    *lines = std::move(parts);
  }
  // An arrow keeps its length, and points where the map shows that the flow goes.
  for (Scene::Flow* flow : {&scene.drift, &scene.wind})
    if (*flow)
      *flow = [on_globe = *flow, degrees = degrees_](const Point& point, double value) {
        const double latitude = point[1] / degrees[1];
        const Point given = on_globe({point[0] / degrees[0], latitude, point[2]}, value);
        const double stretch = degrees[0] / (degrees[1] * std::cos(latitude * vectors::degree));
        return vectors::add({}, vectors::length(given),
                            vectors::unit({stretch * given[0], given[1], given[2]}));
      };
  return scene;
}

Shown_mesh Map_projection::project(Shown_mesh shown, const Mesh_data& mesh) const {
  shown.joined = joined_vertices(mesh);
  for (Point& point : shown.points)
    point[0] = globe::wrap(point[0], middle_);
  part_at_edge(shown, middle_);
  for (Point& point : shown.points)
    point = scaled(point);
  return shown;
}

Ticks Map_projection::ticks(std::size_t axis, double low, double high, double count) const {
  const double limit = axis == 0 ? vectors::infinity : 90, degree = degrees_[axis];
  Ticks ticks;
  for (const double angle :
       round_angles(std::max(-limit, low / degree), std::min(limit, high / degree), count)) {
    const double named = globe::wrap(angle, 0), size = std::abs(named);
    ticks.values.push_back(angle * degree);
    ticks.labels.push_back(label_text(size, 9) + "°");
    if (size != 0 && size != 180)
      ticks.labels.back() += (named < 0 ? "WS" : "EN")[axis];
  }
  return ticks;
}

} // namespace oum
