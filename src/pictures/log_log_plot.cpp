#include "pictures/log_log_plot.h"

#include "base/Bounds.h"
#include "base/number_text.h"
#include "base/vectors.h"
#include "pictures/Line_layer.h"

#include <algorithm>
#include <utility>

namespace oum {
namespace {

constexpr Page_point panel_size = {340, 320}, panel_margin = {92, 16};
constexpr double key_spacing = 21;

bool is_plottable(const Page_point& point) {
  return point.x > 0 && point.y > 0 && std::isfinite(point.x + point.y);
}

/// Maps [10^low, 10^high] onto the page from `first` to `last`.
struct Log_axis {
  double low, high, first, last;

  double operator()(double value) const {
    return first + (last - first) * (std::log10(value) - low) / (high - low);
  }

  /// At 1, 2 and 5 times the powers of ten, or at some powers only if there are many.
  std::vector<double> ticks() const {
    std::vector<double> values;
    const int stride = 1 + static_cast<int>((high - low) / 9);
    for (auto power = static_cast<int>(std::floor(low)); power <= high; power += stride)
      for (const double factor : {1, 2, 5}) {
        const double value = factor * std::pow(10.0, power);
        if (std::log10(value) >= low && std::log10(value) <= high &&
            (factor == 1 || high - low < 3.5))
          values.push_back(value);
      }
    return values;
  }
};

void draw_series(Svg& svg, const std::vector<Page_point>& page_points, const Stroke& stroke) {
  svg.polyline(page_points, stroke);
  Line_layer dots;
  for (const Page_point& page_point : page_points)
    dots.add_dot(page_point);
  svg.path(dots.path_data(100'000), {stroke.colour, 7});
}

void draw_panel(Svg& svg, const Plot_panel& panel, Page_point corner) {
  Bounds<3> bounds;
  for (const Plot_series& series : panel.series)
    for (const Page_point& point : series.points)
      if (is_plottable(point))
        bounds.include({std::log10(point.x), std::log10(point.y), 0});
  if (bounds.low[0] > bounds.high[0])
    bounds.include({});
  const double right = corner.x + panel_size.x, bottom = corner.y + panel_size.y;
  const Log_axis x = {bounds.low[0] - 0.1, bounds.high[0] + 0.1, corner.x, right};
  const Log_axis y = {bounds.low[1] - 0.15, bounds.high[1] + 0.15, bottom, corner.y};
  const Stroke grid = {"#ddd", 0.8};
  for (const double value : x.ticks()) {
    svg.polyline({{x(value), corner.y}, {x(value), bottom}}, grid);
    svg.tick({x(value), bottom}, {0, 1}, label_text(value));
  }
  for (const double value : y.ticks()) {
    svg.polyline({{corner.x, y(value)}, {right, y(value)}}, grid);
    svg.tick({corner.x, y(value)}, {-1, 0}, label_text(value));
  }
  svg.rectangle(corner, panel_size, {"#000", 0.8});
  svg.text({corner.x + panel_size.x / 2, bottom + 36}, panel.x_name, Svg::middle);
  svg.text({corner.x - 72, corner.y + panel_size.y / 2}, panel.y_name, Svg::middle, true);
  double key_y = bottom + 64;
  for (const Plot_series& series : panel.series) {
    std::vector<Page_point> page_points;
    for (const Page_point& point : series.points)
      if (is_plottable(point))
        page_points.push_back({x(point.x), y(point.y)});
    draw_series(svg, page_points, series.stroke);
    draw_series(svg, {{corner.x + 4, key_y}, {corner.x + 38, key_y}}, series.stroke);
    svg.text({corner.x + 50, key_y}, series.name);
    key_y += key_spacing;
  }
}

} // namespace

void write_log_log_plot(std::ostream& out, const std::string& title,
                        const std::vector<Plot_panel>& panels) {
  std::size_t key_rows = 0;
  for (const Plot_panel& panel : panels)
    key_rows = std::max(key_rows, panel.series.size());
  const double pitch = panel_margin.x + panel_size.x + 16;
  Svg svg(out, pitch * static_cast<double>(panels.size()),
          panel_margin.y + panel_size.y + 62 + key_spacing * static_cast<double>(key_rows), title);
  for (std::size_t i = 0; i < panels.size(); ++i)
    draw_panel(svg, panels[i], {panel_margin.x + pitch * static_cast<double>(i), panel_margin.y});
  svg.close();
}

} // namespace oum
