#ifndef OUM_PICTURES_SVG_H
#define OUM_PICTURES_SVG_H

#include <cstddef>
#include <cstdint>
#include <ostream>
#include <string>
#include <vector>

namespace oum {

/// A position on the page; y grows downwards.
struct Spot {
  double x = 0, y = 0;
};

struct Stroke {
  const char* colour = "#000";
  double width = 1;
  double opacity = 1;
  const char* dashes = nullptr;
};

/// A PNG file of `width` columns from red, green, blue and alpha bytes, by rows from the top.
std::string encode_png(const std::vector<std::uint8_t>& pixels, std::size_t width);

/// The multiples of 1, 2 or 5 times a power of ten in [low, high], about `count` of them.
std::vector<double> round_values(double low, double high, double count);

/// A number for a label, with `digits` significant digits at most.
std::string label_text(double number, int digits = 4);

/// Labels for evenly spaced `values`, with the digits that tell them apart.
std::vector<std::string> label_texts(const std::vector<double>& values);

/// A page on white, in plain SVG 1.1 that browsers, Inkscape and LaTeX converters all take.
class Svg {
public:
  enum Anchor { start, middle, end };

  Svg(std::ostream& out, double width, double height, const std::string& title);

  /// `data` is an SVG path.
  void path(const std::string& data, const Stroke& stroke, const char* fill = "none");
  void polyline(const std::vector<Spot>& spots, const Stroke& stroke, const char* fill = "none");
  void rectangle(Spot corner, Spot size, const Stroke& stroke, const char* fill = "none");
  void image(Spot corner, Spot size, const std::string& png);

  /// `at` is on the middle line of the text, which is escaped here.
  void text(Spot at, const std::string& text, Anchor anchor = start, bool is_vertical = false);

  /// A tick from `at` along `outward`, with its label beyond it.
  void tick(Spot at, Spot outward, const std::string& label);

  void close();

  /// A coordinate, to a hundredth.
  static std::string number(double value);

private:
  std::ostream& out_;
};

} // namespace oum

#endif
