#include "pictures/Svg.h"

#include "base/number_text.h"
#include "formats/base64_text.h"
#include "formats/escapes.h"

#include <array>
#include <cmath>

namespace oum {

std::string Svg::number(double value) {
  return number_text(std::round(value * 100) / 100 + 0.0);
}

Svg::Svg(std::ostream& out, double width, double height, const std::string& title) : out_(out) {
  out_ << R"(<?xml version="1.0" encoding="UTF-8"?>)" << '\n'
       << R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink")"
       << " width=\"" << number(width) << "\" height=\"" << number(height) << "\" viewBox=\"0 0 "
       << number(width) << ' ' << number(height) << '"'
       << R"( font-family="Helvetica, Arial, sans-serif" font-size="14")"
       << R"( stroke-linecap="round" stroke-linejoin="round">)" << '\n'
       << "<title>" << xml_text(title) << "</title>\n";
  rectangle({0, 0}, {width, height}, {"none"}, "#fff");
}

void Svg::path(const std::string& data, const Stroke& stroke, const char* fill) {
  if (data.empty())
    return;
  out_ << "<path fill=\"" << fill << "\" stroke=\"" << stroke.colour << "\" stroke-width=\""
       << number(stroke.width) << '"';
  if (stroke.opacity < 1)
    out_ << " stroke-opacity=\"" << number(stroke.opacity) << '"';
  if (stroke.dashes != nullptr)
    out_ << " stroke-dasharray=\"" << stroke.dashes << '"';
  out_ << " d=\"" << data << "\"/>\n";
}

void Svg::polyline(const std::vector<Page_point>& page_points, const Stroke& stroke,
                   const char* fill) {
  std::string data;
  for (const Page_point& page_point : page_points)
    data.append(data.empty() ? "M" : " ").append(number(page_point.x) + ',' + number(page_point.y));
  path(data, stroke, fill);
}

void Svg::rectangle(Page_point corner, Page_point size, const Stroke& stroke, const char* fill) {
  path('M' + number(corner.x) + ',' + number(corner.y) + 'h' + number(size.x) + 'v' +
           number(size.y) + 'h' + number(-size.x) + 'z',
       stroke, fill);
}

void Svg::image(Page_point corner, Page_point size, const std::string& png) {
  out_ << "<image x=\"" << number(corner.x) << "\" y=\"" << number(corner.y) << "\" width=\""
       << number(size.x) << "\" height=\"" << number(size.y)
       << R"(" preserveAspectRatio="none" xlink:href="data:image/png;base64,)" << base64_text(png)
       << "\"/>\n";
}

void Svg::text(Page_point at, const std::string& text, Anchor anchor, bool is_vertical) {
  constexpr std::array<const char*, 3> anchors = {"start", "middle", "end"};
  out_ << "<text x=\"" << number(at.x) << "\" y=\"" << number(at.y + 5) << "\" text-anchor=\""
       << anchors[anchor] << '"';
  if (is_vertical)
    out_ << " transform=\"rotate(-90 " << number(at.x) << ' ' << number(at.y) << ")\"";
  out_ << '>' << xml_text(text) << "</text>\n";
}

void Svg::tick(Page_point at, Page_point outward, const std::string& label) {
  polyline({at, {at.x + 5 * outward.x, at.y + 5 * outward.y}}, {"#000", 0.8});
  text({at.x + 8 * outward.x, at.y + 16 * outward.y},
       label[0] == '-' ? "−" + label.substr(1) : label,
       outward.x < 0   ? end
       : outward.x > 0 ? start
                       : middle);
}

void Svg::close() {
  out_ << "</svg>\n";
}

} // namespace oum
