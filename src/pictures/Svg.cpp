#include "pictures/Svg.h"

#include "formats/text.h"

#include <boost/archive/iterators/base64_from_binary.hpp>
#include <boost/archive/iterators/transform_width.hpp>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <new>

namespace oum {
namespace {

void append_big_endian(std::string& bytes, std::size_t number) {
  for (int shift = 24; shift >= 0; shift -= 8)
    bytes += static_cast<char>((number >> shift) & 0xff);
}

void append_chunk(std::string& png, const std::string& type_and_data) {
  append_big_endian(png, type_and_data.size() - 4);
  png += type_and_data;
  append_big_endian(png, crc32(0, reinterpret_cast<const Bytef*>(type_and_data.data()),
                               static_cast<uInt>(type_and_data.size())));
}

} // namespace

std::string encode_png(const std::vector<std::uint8_t>& pixels, std::size_t width) {
  const std::size_t stride = 4 * width, height = pixels.size() / stride;
  // Filter 2 stores the difference from the row above, which is small in a smooth field.
  std::vector<Bytef> rows;
  rows.reserve(pixels.size() + height);
  for (std::size_t i = 0; i < pixels.size(); ++i) {
    if (i % stride == 0)
      rows.push_back(2);
    rows.push_back(static_cast<Bytef>(pixels[i] - (i >= stride ? pixels[i - stride] : 0)));
  }
  uLongf size = compressBound(static_cast<uLong>(rows.size()));
  std::string data(size, '\0');
  if (compress(reinterpret_cast<Bytef*>(data.data()), &size, rows.data(),
               static_cast<uLong>(rows.size())) != Z_OK)
    throw std::bad_alloc();
  data.resize(size);

  std::string png = "\x89PNG\r\n\x1a\n", header = "IHDR";
  append_big_endian(header, width);
  append_big_endian(header, height);
  append_chunk(png, header + std::string{8, 6, 0, 0, 0}); // 8 bits for each of RGBA
  append_chunk(png, "IDAT" + data);
  append_chunk(png, "IEND");
  return png;
}

std::vector<double> round_values(double low, double high, double count) {
  const double rough = (high - low) / count;
  if (!(rough > 1e-14 * std::max(std::abs(low), std::abs(high))) || !std::isnormal(rough))
    return {low};
  const double exponent = std::floor(std::log10(rough));
  const double decade = std::pow(10.0, std::abs(exponent));
  // Dividing by an exact power of ten gives 0.3, where multiplying by 0.1 would not.
  const auto scaled = [&](double whole) { return exponent < 0 ? whole / decade : whole * decade; };
  const double mantissa = rough / scaled(1);
  const double factor = mantissa < 1.5 ? 1 : mantissa < 3.2 ? 2 : mantissa < 7 ? 5 : 10;
  const double step = scaled(factor);
  const auto first = static_cast<long long>(std::ceil(low / step - 1e-9));
  const auto last = static_cast<long long>(std::floor(high / step + 1e-9));
  std::vector<double> values;
  for (long long i = first; i <= last; ++i)
    values.push_back(scaled(static_cast<double>(i) * factor));
  return values;
}

std::string label_text(double number, int digits) {
  // Whole numbers up to map coordinates read better without an exponent.
  if (std::abs(number) >= 1 && std::abs(number) < 1e8)
    digits = std::max(digits, static_cast<int>(std::log10(std::abs(number) + 0.5)) + 1);
  std::array<char, 40> text{};
  char* end = std::to_chars(text.data(), text.data() + text.size(), number,
                            std::chars_format::general, digits)
                  .ptr;
  return {text.data(), end};
}

std::vector<std::string> label_texts(const std::vector<double>& values) {
  std::vector<std::string> labels;
  labels.reserve(values.size());
  for (const double value : values)
    labels.push_back(label_text(value, values.size() > 1 && std::abs(value) < 1e8 ? 15 : 4));
  if (std::adjacent_find(labels.begin(), labels.end()) != labels.end())
    std::transform(values.begin(), values.end(), labels.begin(), number_text);
  return labels;
}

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

void Svg::polyline(const std::vector<Spot>& spots, const Stroke& stroke, const char* fill) {
  std::string data;
  for (const Spot& spot : spots)
    data.append(data.empty() ? "M" : " ").append(number(spot.x) + ',' + number(spot.y));
  path(data, stroke, fill);
}

void Svg::rectangle(Spot corner, Spot size, const Stroke& stroke, const char* fill) {
  path('M' + number(corner.x) + ',' + number(corner.y) + 'h' + number(size.x) + 'v' +
           number(size.y) + 'h' + number(-size.x) + 'z',
       stroke, fill);
}

void Svg::image(Spot corner, Spot size, const std::string& png) {
  namespace iterators = boost::archive::iterators;
  using Base64 = iterators::base64_from_binary<iterators::transform_width<const char*, 6, 8>>;
  out_ << "<image x=\"" << number(corner.x) << "\" y=\"" << number(corner.y) << "\" width=\""
       << number(size.x) << "\" height=\"" << number(size.y)
       << R"(" preserveAspectRatio="none" xlink:href="data:image/png;base64,)"
       << std::string(Base64(png.data()), Base64(png.data() + png.size()))
       << std::string((3 - png.size() % 3) % 3, '=') << "\"/>\n";
}

void Svg::text(Spot at, const std::string& text, Anchor anchor, bool is_vertical) {
  constexpr std::array<const char*, 3> anchors = {"start", "middle", "end"};
  out_ << "<text x=\"" << number(at.x) << "\" y=\"" << number(at.y + 5) << "\" text-anchor=\""
       << anchors[anchor] << '"';
  if (is_vertical)
    out_ << " transform=\"rotate(-90 " << number(at.x) << ' ' << number(at.y) << ")\"";
  out_ << '>' << xml_text(text) << "</text>\n";
}

void Svg::tick(Spot at, Spot outward, const std::string& label) {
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
