#include "pictures/Layers.h"

#include "pictures/png.h"

#include <algorithm>
#include <memory>
#include <utility>

namespace oum {
namespace {

constexpr std::size_t png_budget = 1'800'000;

template <class T>
std::array<T, 3> at_corners(const std::vector<T>& items, const Shown_mesh::Triangle& triangle) {
  return {items[triangle[0]], items[triangle[1]], items[triangle[2]]};
}

Point blend(const std::array<Point, 3>& corners, const Point& coordinates) {
  Point sum{};
  for (std::size_t i = 0; i < 3; ++i)
    sum = vectors::add(sum, coordinates[i], corners[i]);
  return sum;
}

/// Lights a surface from the upper left: smoothly, except at creases.
class Lighting {
public:
  Lighting(const Shown_mesh& shown, const Camera& camera)
      : shown_(shown), camera_(camera), normals_(shown.points.size()) {
    for (std::size_t t = 0; t < shown.triangles.size(); ++t)
      for (const std::uint32_t vertex : shown.triangles[t])
        normals_[vertex] = vectors::add(normals_[vertex], 1, facing_normal(t));
    std::transform(normals_.begin(), normals_.end(), normals_.begin(), vectors::unit);
  }

  double operator()(const Depth_buffer::Hit& hit) const {
    const Point flat = vectors::unit(facing_normal(hit.triangle));
    std::array<Point, 3> normals = at_corners(normals_, shown_.triangles[hit.triangle]);
    for (Point& normal : normals)
      normal = vectors::dot(normal, flat) > 0.87 ? normal : flat;
    const double light = vectors::dot(vectors::unit(blend(normals, hit.coordinates)),
                                      vectors::unit({-0.5, 0.6, 0.75}));
    return 0.55 + 0.58 * std::max(0.0, light);
  }

private:
  /// Turned towards the eye, since the triangles may have any orientation.
  Point facing_normal(std::size_t triangle) const {
    const Point normal = camera_.turn(shown_.normal(triangle));
    return vectors::add({}, normal[2] < 0 ? -1 : 1, normal);
  }

  const Shown_mesh& shown_;
  const Camera& camera_;
  std::vector<Point> normals_;
};

/// Fills the layers, one kind of thing at a time.
struct Painter {
  const Shown_mesh& shown;
  const Scene& scene;
  const Camera& camera;
  const Depth_buffer& depths;
  Page_point corner;
  bool is_shaded;
  Layers& layers;

  Page_point page_point(const Point& projected) const {
    return {corner.x + projected[0], corner.y + projected[1]};
  }

  void dot(Line_layer& layer, const Point& point) const {
    if (!is_shaded || depths.is_visible(camera.project(point)))
      layer.add_dot(page_point(camera.project(point)));
  }

  void segment(Line_layer& layer, const Point& source, const Point& target,
               Line_layer* hidden = nullptr) const {
    const Point a = camera.project(source), b = camera.project(target);
    const int parts = is_shaded ? 1 + static_cast<int>(std::hypot(b[0] - a[0], b[1] - a[1])) : 1;
    const auto at = [&](double i) { return i == parts ? b : vectors::between(a, b, i / parts); };
    for (int i = 0; i < parts; ++i) {
      Line_layer* chosen = !is_shaded || depths.is_visible(at(i + 0.5)) ? &layer : hidden;
      if (chosen != nullptr)
        chosen->add_segment(page_point(at(i)), page_point(at(i + 1)));
    }
  }

  void polylines(Line_layer& layer, const std::vector<std::vector<Point>>& lines,
                 Line_layer* hidden) const {
    for (const std::vector<Point>& line : lines)
      for (std::size_t i = 1; i < line.size(); ++i)
        segment(layer, line[i - 1], line[i], hidden);
  }

  std::string image(const Depth_buffer& pixels, const Colour_scale& colours) const {
    const auto lighting = is_shaded ? std::make_unique<Lighting>(shown, camera) : nullptr;
    std::vector<std::uint8_t> bytes(4 * pixels.columns() * pixels.rows());
    for (std::size_t i = 0; 4 * i < bytes.size(); ++i) {
      const auto hit = pixels.hit(i % pixels.columns(), i / pixels.columns());
      if (!hit)
        continue;
      Point colour{};
      if (shown.is_reached(hit->triangle)) {
        colour = colours(vectors::dot(at_corners(shown.values, shown.triangles[hit->triangle]),
                                      hit->coordinates));
      } else if (shown.is_obstacle[hit->triangle]) {
        colour.fill(Layers::obstacle_grey);
        layers.has_obstacles = true;
      } else {
        colour.fill(Layers::unreached_grey);
        layers.has_unreached = true;
      }
      const double light = lighting ? (*lighting)(*hit) : 1;
      for (std::size_t k = 0; k < 3; ++k)
        bytes[4 * i + k] = static_cast<std::uint8_t>(std::min(255.0, light * colour[k]));
      bytes[4 * i + 3] = 255;
    }
    return encode_png(bytes, pixels.columns());
  }

  void isolines(const std::vector<double>& levels) const {
    for (std::size_t t = 0; t < shown.triangles.size(); ++t) {
      if (!shown.is_reached(t))
        continue;
      Shown_mesh::Triangle v = shown.triangles[t];
      std::sort(v.begin(), v.end(),
                [&](auto a, auto b) { return shown.values[a] < shown.values[b]; });
      const auto value = at_corners(shown.values, v);
      for (auto level = std::upper_bound(levels.begin(), levels.end(), value[0]);
           level != levels.end() && *level <= value[2]; ++level) {
        const auto crossing = [&](std::size_t i, std::size_t j) {
          return vectors::between(shown.points[v[i]], shown.points[v[j]],
                                  (*level - value[i]) / (value[j] - value[i]));
        };
        segment(layers.isolines, crossing(0, 2),
                *level <= value[1] ? crossing(0, 1) : crossing(1, 2));
      }
    }
  }

  void walls_and_set() const {
    for (const auto& [a, b] : shown.walls())
      segment(layers.walls, shown.points[a], shown.points[b]);
    for (const auto& [a, b] : shown.rim_of_set())
      segment(layers.set_lines, shown.points[a], shown.points[b]);
    std::vector<bool> is_alone = shown.is_in_set;
    for (const Shown_mesh::Triangle& triangle : shown.triangles)
      for (std::size_t i = 0; i < 3; ++i)
        if (shown.is_in_set[triangle[i]] && shown.is_in_set[triangle[(i + 1) % 3]])
          is_alone[triangle[i]] = is_alone[triangle[(i + 1) % 3]] = false;
    for (std::size_t vertex = 0; vertex < is_alone.size(); ++vertex)
      if (is_alone[vertex])
        dot(layers.set_dots, shown.points[vertex]);
    polylines(layers.set_lines, scene.set_lines, nullptr);
    for (const Point& point : scene.set_points)
      dot(layers.set_dots, point);
  }

  void paths() const {
    polylines(layers.paths, scene.paths, &layers.hidden_paths);
    for (const Point& point : scene.path_points)
      dot(layers.path_dots, point);
  }

  /// `shift` moves their grid, by that share of its spacing.
  void arrows(const Scene::Flow& flow, double shift, Layers::Arrows& result) const {
    const double density = static_cast<double>(depths.columns()) / camera.width();
    const auto spacing = static_cast<std::size_t>(1.5 * Layers::arrow_length * density);
    std::vector<std::pair<Page_point, Point>> samples;
    const auto first_of = [&](std::size_t count) {
      return ((count % spacing + spacing) / 2 +
              static_cast<std::size_t>(shift * static_cast<double>(spacing))) %
             spacing;
    };
    for (std::size_t row = first_of(depths.rows()); row < depths.rows(); row += spacing) {
      for (std::size_t column = first_of(depths.columns()); column < depths.columns();
           column += spacing) {
        const auto hit = depths.hit(column, row);
        if (!hit || shown.is_obstacle[hit->triangle])
          continue;
        const Point point =
            blend(at_corners(shown.points, shown.triangles[hit->triangle]), hit->coordinates);
        const Point normal = vectors::unit(shown.normal(hit->triangle));
        const double value =
            shown.is_reached(hit->triangle)
                ? vectors::dot(at_corners(shown.values, shown.triangles[hit->triangle]),
                               hit->coordinates)
                : vectors::infinity;
        const Point vector = flow(point, scene.unit * value);
        const Point tangent = vectors::add(vector, -vectors::dot(vector, normal), normal);
        if (!std::isfinite(vectors::length(tangent)) || vectors::length(tangent) == 0)
          continue;
        result.fastest = std::max(result.fastest, vectors::length(tangent));
        samples.emplace_back(page_point(camera.project(point)), camera.turn(tangent));
      }
    }
    for (const auto& [centre, vector] : samples) {
      const double scale = Layers::arrow_length / result.fastest;
      add_arrow(result.lines, centre, {scale * vector[0], -scale * vector[1]});
    }
  }
};

} // namespace

void add_arrow(Line_layer& layer, Page_point centre, Page_point vector) {
  const Page_point tip = {centre.x + vector.x / 2, centre.y + vector.y / 2};
  const double head = std::min(0.45, 5.5 / std::hypot(vector.x, vector.y));
  layer.add_segment({tip.x - vector.x, tip.y - vector.y}, tip);
  for (const double side : {-0.5, 0.5})
    layer.add_segment(tip, {tip.x - head * (vector.x + side * vector.y),
                            tip.y - head * (vector.y - side * vector.x)});
}

Layers::Layers(const Shown_mesh& shown, const Scene& scene, const Camera& camera,
               const Colour_scale& colours, const std::vector<double>& levels, Page_point corner,
               bool is_shaded) {
  double density = 2;
  const Depth_buffer depths(shown, camera, density);
  const Painter painter{shown, scene, camera, depths, corner, is_shaded, *this};
  png = painter.image(depths, colours);
  while (png.size() > png_budget)
    png = painter.image(Depth_buffer(shown, camera, density *= 0.75), colours);
  painter.isolines(levels);
  painter.walls_and_set();
  painter.paths();
  if (scene.drift)
    painter.arrows(scene.drift, scene.wind ? 0.5 : 0, drift);
  if (scene.wind)
    painter.arrows(scene.wind, 0, wind);
}

} // namespace oum
