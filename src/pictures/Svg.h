#ifndef OUM_PICTURES_SVG_H
#define OUM_PICTURES_SVG_H

#include <ostream>
#include <string>
#include <vector>

namespace oum {

/// A position on the page; y grows downwards.
struct Page_point {
  double x = 0, y = 0;
};

struct Stroke {
  const char* colour = "#000";
  double width = 1;
  double opacity = 1;
  const char* dashes = nullptr;
};

/// A page on white, in plain SVG 1.1 that browsers, Inkscape and LaTeX converters all take.
class Svg {
public:
  enum Anchor { start, middle, end };

  Svg(std::ostream& out, double width, double height, const std::string& title);

  /// `data` is an SVG path.
  void path(const std::string& data, const Stroke& stroke, const char* fill = "none");
  void polyline(const std::vector<Page_point>& page_points, const Stroke& stroke,
                const char* fill = "none");
  void rectangle(Page_point corner, Page_point size, const Stroke& stroke,
                 const char* fill = "none");
  void image(Page_point corner, Page_point size, const std::string& png);

  /// `at` is on the middle line of the text, which is escaped here.
  void text(Page_point at, const std::string& text, Anchor anchor = start,
            bool is_vertical = false);

  /// A tick from `at` along `outward`, with its label beyond it.
  void tick(Page_point at, Page_point outward, const std::string& label);

  void close();

  /// A coordinate, to a hundredth.
  static std::string number(double value);

private:
  std::ostream& out_;
};

} // namespace oum

#endif
