#include "pictures/Scene.h"

#include "base/Bounds.h"
#include "base/Plane.h"
#include "base/number_text.h"
#include "pictures/Layers.h"
#include "pictures/Map_projection.h"
#include "pictures/choose_view.h"
#include "pictures/png.h"
#include "pictures/ticks.h"

#include <algorithm>
#include <utility>

namespace oum {
namespace {

constexpr double frame_size = 680, letter_width = 7.8;

// Eleven strokes of this size, the arrows and the image in base64 come to under 4.8 MB.
constexpr std::size_t layer_budget = 200'000;

/// A line over a wider one that sets it off from any colour.
struct Pen {
  Stroke line, casing = {"#000", 0};

  void draw(Svg& svg, const Line_layer& layer) const {
    const std::string data = layer.path_data(layer_budget);
    if (casing.width > 0)
      svg.path(data, casing);
    svg.path(data, line);
  }
};

constexpr const char* land_colour = "#e9dcb8";

constexpr Pen isoline_pen = {{"#000", 0.7, 0.45}};
constexpr Pen graticule_pen = {{"#000", 0.6, 0.35, "1 3"}};
constexpr Pen coast_pen = {{"#111", 0.5}};
constexpr Pen wall_pen = {{"#111", 1.1}};
constexpr Pen arrow_pen = {{"#fff", 1.1}, {"#000", 2.3, 0.4}};
constexpr Pen current_pen = {{"#4fe3ff", 1.1}, {"#000", 2.3, 0.55}}; // beside the wind's arrows
constexpr Pen set_line_pen = {{"#ff8c1a", 2.4}};
constexpr Pen set_wall_pen = {{"#ff8c1a", 1.3}};
constexpr Pen set_dot_pen = {{"#fff", 8}, {"#000", 11}};
constexpr Pen path_pen = {{"#e2231a", 2.2}, {"#fff", 4, 0.9}};
constexpr Pen hidden_path_pen = {{"#e2231a", 1.8, 0.9, "1 4"}};
constexpr Pen path_dot_pen = {{"#e2231a", 7.5}, {"#fff", 10}};

/// The points that a picture should show.
std::vector<Point> marks_of(const Scene& scene) {
  std::vector<Point> marks;
  for (const std::vector<Point>& path : scene.paths)
    for (std::size_t i = 0; i < path.size(); i += 1 + path.size() / 8)
      marks.push_back(path[i]);
  // The set counts for half as much as all the paths.
  const std::size_t copies = 1 + marks.size() / (2 * scene.set_points.size() + 1);
  for (const Point& point : scene.set_points)
    marks.insert(marks.end(), copies, point);
  marks.insert(marks.end(), scene.path_points.begin(), scene.path_points.end());
  return marks;
}

/// Across the axis along which the marks spread least, or else the mesh; through the set.
Slice choose_slice(const Mesh_data& mesh, const Scene& scene) {
  const Bounds<3> bounds = bounds_of(mesh);
  Bounds<3> spread;
  for (const Point& mark : marks_of(scene))
    spread.include(mark);
  const Point extent =
      vectors::length(spread.sides()) > 0 && !scene.paths.empty() ? spread.sides() : bounds.sides();
  std::size_t axis = 2;
  for (std::size_t i = 2; i-- > 0;)
    axis = extent[i] < 0.9 * extent[axis] ? i : axis;
  const double middle = vectors::between(bounds.low, bounds.high, 0.5)[axis];
  if (scene.set_points.empty())
    return {axis, middle};
  // A plane through a point on the rim would only graze the volume.
  const double position = scene.set_points.front()[axis], reach = 0.45 * bounds.sides()[axis];
  return {axis, std::clamp(position, middle - reach, middle + reach)};
}

/// The plane that a slice or a map shows: that of a vertical section, and otherwise xy.
Plane plane_of(const Mesh_data& mesh, const Scene& scene, const Slice& slice) {
  if (mesh.corners == 4)
    return {slice.axis};
  const Bounds<3> bounds = bounds_of(mesh);
  for (const std::size_t axis : {1U, 0U})
    if (!scene.view && is_flat(bounds, axis) && bounds.side(axis) < bounds.side(2))
      return {axis};
  return {};
}

/// A planar mesh or a terrain, which is best seen as a map: from above, no part hides another.
bool is_height_field(const Shown_mesh& shown) {
  bool faces_up = false, faces_down = false;
  for (std::size_t t = 0; t < shown.triangles.size(); ++t) {
    const double up = vectors::unit(shown.normal(t))[2];
    faces_up |= up > 0;
    faces_down |= up < 0;
    if (std::abs(up) < 1e-3 && vectors::length(shown.normal(t)) > 0)
      return false;
  }
  return faces_up != faces_down;
}

double widest(const std::vector<std::string>& labels) {
  std::size_t letters = 0;
  for (const std::string& label : labels)
    letters = std::max(letters, label.size());
  return letter_width * static_cast<double>(letters);
}

/// Those of the frame's two sides.
std::array<Ticks, 2> ticks_of(const Camera& camera, const Map_projection* projection) {
  const auto along = [&](std::size_t axis, double count) {
    const double low = camera.bounds().low[axis], high = camera.bounds().high[axis];
    return projection != nullptr ? projection->ticks(axis, low, high, count)
                                 : Ticks(low, high, count);
  };
  const double spacing = std::max(95.0, 1.9 * widest(along(0, 6).labels));
  return {along(0, std::max(1.0, camera.width() / spacing)),
          along(1, std::max(1.5, camera.height() / 95))};
}

/// The meridians and parallels of the ticks.
void draw_graticule(Svg& svg, const Camera& camera, Page_point corner, const Ticks& across,
                    const Ticks& up) {
  Line_layer lines;
  for (const double value : across.values) {
    const double x = corner.x + camera.project({value, 0, 0})[0];
    lines.add_segment({x, corner.y}, {x, corner.y + camera.height()});
  }
  for (const double value : up.values) {
    const double y = corner.y + camera.project({0, value, 0})[1];
    lines.add_segment({corner.x, y}, {corner.x + camera.width(), y});
  }
  graticule_pen.draw(svg, lines);
}

void draw_axes(Svg& svg, const Camera& camera, Page_point corner, const Ticks& across,
               const Ticks& up, const std::string& names) {
  const double bottom = corner.y + camera.height();
  svg.rectangle(corner, {camera.width(), camera.height()}, {"#000", 0.8});
  for (std::size_t i = 0; i < across.values.size(); ++i)
    svg.tick({corner.x + camera.scale() * (across.values[i] - camera.bounds().low[0]), bottom},
             {0, 1}, across.labels[i]);
  for (std::size_t i = 0; i < up.values.size(); ++i)
    svg.tick({corner.x, bottom - camera.scale() * (up.values[i] - camera.bounds().low[1])}, {-1, 0},
             up.labels[i]);
  if (names.empty())
    return;
  svg.text({corner.x + camera.width() / 2, bottom + 35}, names.substr(0, 1), Svg::middle);
  svg.text({14, corner.y + camera.height() / 2}, names.substr(1), Svg::middle);
}

/// The colour bar, with a line across it for each isoline.
void draw_legend(Svg& svg, const Colour_scale& colours, const Ticks& ticks,
                 const std::vector<double>& levels, Page_point corner, Page_point size) {
  const double range = colours.high() - colours.low();
  std::vector<std::uint8_t> pixels;
  for (int i = 255; i >= 0; --i) {
    for (const double channel : colours(colours.low() + range * i / 255))
      pixels.push_back(static_cast<std::uint8_t>(channel));
    pixels.push_back(255);
  }
  svg.image(corner, size, encode_png(pixels, 1));
  const auto height = [&](double value) {
    return corner.y + size.y * (range > 0 ? (colours.high() - value) / range : 1);
  };
  Line_layer lines;
  for (const double level : levels)
    if (level > colours.low() && level < colours.high())
      lines.add_segment({corner.x, height(level)}, {corner.x + size.x, height(level)});
  isoline_pen.draw(svg, lines);
  svg.rectangle(corner, size, {"#000", 0.8});
  if (colours.is_clipped())
    svg.polyline({corner, {corner.x + size.x / 2, corner.y - 12}, {corner.x + size.x, corner.y}},
                 {"#000", 0.8});
  for (std::size_t i = 0; i < ticks.values.size(); ++i)
    svg.tick({corner.x + size.x, height(ticks.values[i])}, {1, 0}, ticks.labels[i]);
}

/// One entry of the row under the frame that explains the symbols.
struct Key_entry {
  enum Shape { line, dot, arrow };

  std::string text;
  Pen pen;
  Shape shape = line;

  double width() const { return 56 + 0.87 * widest({text}); }

  void draw(Svg& svg, Page_point at) const {
    Line_layer sample;
    if (shape == line)
      sample.add_segment({at.x + pen.line.width / 2, at.y}, {at.x + 26 - pen.line.width / 2, at.y});
    else if (shape == dot)
      sample.add_dot({at.x + 19, at.y});
    else
      add_arrow(sample, {at.x + 13, at.y}, {Layers::arrow_length, 0});
    pen.draw(svg, sample);
    svg.text({at.x + 33, at.y}, text);
  }
};

std::vector<Key_entry> key_of(const Layers& layers, const Scene& scene, bool is_slice,
                              bool has_land) {
  std::vector<Key_entry> key;
  if (!layers.set_dots.empty())
    key.push_back({scene.set_name, set_dot_pen, Key_entry::dot});
  if (!layers.set_lines.empty() || scene.is_boundary_in_set)
    key.push_back({scene.set_name, set_line_pen});
  if (!layers.paths.empty())
    key.push_back({is_slice ? "optimal path, projected" : "optimal path", path_pen});
  if (!layers.hidden_paths.empty())
    key.push_back({"hidden path", hidden_path_pen});
  const Pen plain_arrow = {{"#444", 1.2}};
  if (layers.wind.fastest > 0)
    key.push_back(
        {"wind of " + label_text(layers.wind.fastest, 3) + " m/s", plain_arrow, Key_entry::arrow});
  if (layers.drift.fastest > 0)
    key.push_back({"drift of " + label_text(layers.drift.fastest, 3) + (scene.wind ? " m/s" : ""),
                   scene.wind ? current_pen : plain_arrow, Key_entry::arrow});
  if (has_land)
    key.push_back({"land", {{land_colour, 12}}});
  if (layers.has_obstacles)
    key.push_back({"obstacle", {{"#888", 12}}});
  if (layers.has_unreached)
    key.push_back({"not reached", {{"#ddd", 12}}});
  return key;
}

void draw_layers(Svg& svg, const Layers& layers, const Scene& scene, const Pen& border_pen) {
  isoline_pen.draw(svg, layers.isolines);
  (scene.wind ? current_pen : arrow_pen).draw(svg, layers.drift.lines);
  arrow_pen.draw(svg, layers.wind.lines);
  (scene.is_boundary_in_set ? set_wall_pen : border_pen).draw(svg, layers.walls);
  set_line_pen.draw(svg, layers.set_lines);
  hidden_path_pen.draw(svg, layers.hidden_paths);
  path_pen.draw(svg, layers.paths);
  path_dot_pen.draw(svg, layers.path_dots);
  set_dot_pen.draw(svg, layers.set_dots);
}

/// The vertices in use, and what is projected onto them.
std::vector<Point> points_to_frame(const Shown_mesh& shown, const Mesh_data& mesh,
                                   const Scene& scene) {
  if (shown.triangles.empty())
    return {bounds_of(mesh).low, bounds_of(mesh).high};
  std::vector<bool> is_used(shown.points.size());
  for (const Shown_mesh::Triangle& triangle : shown.triangles)
    for (const std::uint32_t vertex : triangle)
      is_used[vertex] = true;
  std::vector<Point> points = scene.set_points;
  for (std::size_t i = 0; i < is_used.size(); ++i)
    if (is_used[i])
      points.push_back(shown.points[i]);
  for (const auto* lines : {&scene.paths, &scene.set_lines})
    for (const std::vector<Point>& line : *lines)
      points.insert(points.end(), line.begin(), line.end());
  return points;
}

/// The box of a level mesh in the frame, unless the mesh fills it. Beyond it, nothing is known.
std::optional<Bounds<3>> land_around(const Shown_mesh& shown, const Camera& camera) {
  Bounds<3> box;
  double area = 0;
  for (std::size_t t = 0; t < shown.triangles.size(); ++t) {
    area += vectors::length(shown.normal(t)) / 2 * camera.scale() * camera.scale();
    for (const std::uint32_t vertex : shown.triangles[t])
      box.include(camera.project(shown.points[vertex]));
  }
  return area + 1 < box.side(0) * box.side(1) ? std::optional(box) : std::nullopt;
}

/// \param projection That which `shown` and `scene` have been through, if any.
void draw(std::ostream& out, const Mesh_data& mesh, const Shown_mesh& shown, const Scene& scene,
          const Slice& slice, const Map_projection* projection) {
  const bool is_slice = mesh.corners == 4, is_geographic = projection != nullptr;
  const Plane plane = is_geographic ? Plane() : plane_of(mesh, scene, slice);
  const bool is_shaded = !is_slice && plane.normal == 2 && bounds_of(mesh).sides()[2] > 0;
  const bool is_map =
      is_geographic ? !scene.view : !is_shaded || (!scene.view && is_height_field(shown));

  const std::vector<Point> points = points_to_frame(shown, mesh, scene);
  const Camera camera =
      is_map ? Camera(plane.vector(1, 0), plane.vector(0, 1), points, frame_size)
             : Camera(scene.view ? *scene.view : choose_view(shown, points, marks_of(scene)),
                      points, frame_size);

  const Colour_scale colours(shown.values);
  const auto [across, upward] = ticks_of(camera, projection);
  const Ticks legend(colours.low(), colours.high(), 6);
  std::vector<double> levels;
  if (scene.has_isolines)
    levels = scene.levels.empty() ? round_values(colours.low(), colours.high(), 20) : scene.levels;

  const Page_point corner = {is_map ? 38 + widest(upward.labels) : 12, is_slice ? 34.0 : 18.0};
  const Layers layers(shown, scene, camera, colours, levels, corner, is_shaded);
  const Page_point bar = {18, std::clamp(camera.height(), 170.0, 420.0)};
  const Page_point bar_corner = {corner.x + camera.width() + 22,
                                 corner.y + std::max(0.0, (camera.height() - bar.y) / 2)};
  const double name_x = bar_corner.x + bar.x + widest(legend.labels) + 26;
  const double key_y = corner.y + std::max(camera.height() + (is_map ? 60 : 20), bar.y + 24);
  const std::optional<Bounds<3>> land =
      scene.has_land && is_map ? land_around(shown, camera) : std::nullopt;
  const std::vector<Key_entry> key = key_of(layers, scene, is_slice, land.has_value());
  double key_end = corner.x;
  for (const Key_entry& entry : key)
    key_end += entry.width();

  Svg svg(out, std::ceil(std::max(name_x + 18, key_end)), std::ceil(key_y + 20), scene.title);
  if (land)
    svg.rectangle({corner.x + land->low[0], corner.y + land->low[1]},
                  {land->side(0), land->side(1)}, {land_colour, 0}, land_colour);
  svg.image(corner, {camera.width(), camera.height()}, layers.png);
  if (is_map)
    draw_axes(svg, camera, corner, across, upward, is_geographic ? "" : plane.name());
  if (is_map && is_geographic)
    draw_graticule(svg, camera, corner, across, upward);
  draw_layers(svg, layers, scene, is_geographic ? coast_pen : wall_pen);
  if (is_slice)
    svg.text({corner.x, 17},
             std::string("slice at ") + "xyz"[slice.axis] + " = " + label_text(slice.position));
  draw_legend(svg, colours, legend, levels, bar_corner, bar);
  svg.text({name_x, bar_corner.y + bar.y / 2}, scene.value_name, Svg::middle, true);
  double key_x = corner.x;
  for (const Key_entry& entry : key) {
    entry.draw(svg, {key_x, key_y});
    key_x += entry.width();
  }
  svg.close();
}

Scene in_its_unit(Scene scene) {
  for (std::vector<double>* numbers : {&scene.values, &scene.levels})
    for (double& number : *numbers)
      number /= scene.unit;
  return scene;
}

} // namespace

void write_svg(std::ostream& out, const Mesh_data& mesh, const Scene& given) {
  const Scene scene = in_its_unit(given);
  if (mesh.corners == 4) {
    const Slice slice = scene.slice ? *scene.slice : choose_slice(mesh, scene);
    draw(out, mesh, show_slice(mesh, scene, slice), scene, slice, nullptr);
  } else if (mesh.is_geographic) {
    const Map_projection projection(mesh, scene);
    draw(out, mesh, projection.project(show_triangles(mesh, scene), mesh),
         projection.project(scene), {}, &projection);
  } else {
    draw(out, mesh, show_triangles(mesh, scene), scene, {}, nullptr);
  }
}

} // namespace oum
