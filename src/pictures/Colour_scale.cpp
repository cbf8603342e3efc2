#include "pictures/Colour_scale.h"

#include "base/vectors.h"

#include <algorithm>
#include <cmath>

namespace oum {
namespace {

/// CIELAB in polar form to linear sRGB, under the D65 white.
Point linear_rgb(double lightness, double chroma, double hue) {
  const auto expand = [](double f) { return f > 6.0 / 29 ? f * f * f : (116 * f - 16) / 903.3; };
  const double f = (lightness + 16) / 116;
  const Point xyz = {0.95047 * expand(f + chroma * std::cos(hue) / 500), expand(f),
                     1.08883 * expand(f - chroma * std::sin(hue) / 200)};
  return {vectors::dot({3.2406, -1.5372, -0.4986}, xyz),
          vectors::dot({-0.9689, 1.8758, 0.0415}, xyz),
          vectors::dot({0.0557, -0.2040, 1.0570}, xyz)};
}

Point ramp_colour(double t) {
  // The chroma dips in the middle, where the gamut is narrow at teal.
  const double chroma = 28 + (t < 0.42 ? 110 : 135) * (t - 0.42) * (t - 0.42);
  Point colour = linear_rgb(27 + 66 * t, chroma, (308 - 210 * t) * vectors::degree);
  for (double& channel : colour) {
    const double c = std::clamp(channel, 0.0, 1.0);
    channel = 255 * (c < 0.0031308 ? 12.92 * c : 1.055 * std::pow(c, 1 / 2.4) - 0.055);
  }
  return colour;
}

} // namespace

Colour_scale::Colour_scale(std::vector<double> values) {
  constexpr int steps = 512;
  for (int i = 0; i < steps; ++i)
    ramp_.push_back(ramp_colour(i / (steps - 1.0)));
  values.erase(
      std::remove_if(values.begin(), values.end(), [](double v) { return !std::isfinite(v); }),
      values.end());
  if (values.empty())
    return;
  low_ = *std::min_element(values.begin(), values.end());
  high_ = *std::max_element(values.begin(), values.end());
  const auto most = values.begin() + static_cast<std::ptrdiff_t>(values.size() * 99 / 100);
  std::nth_element(values.begin(), most, values.end());
  is_clipped_ = *most > low_ && high_ - low_ > 2 * (*most - low_);
  if (is_clipped_)
    high_ = *most;
  if (low_ > 0 && low_ < 0.05 * high_) // a target between the vertices
    low_ = 0;
}

const Point& Colour_scale::operator()(double value) const {
  const double t = high_ > low_ ? std::clamp((value - low_) / (high_ - low_), 0.0, 1.0) : 0;
  return ramp_[static_cast<std::size_t>(t * static_cast<double>(ramp_.size() - 1))];
}

} // namespace oum
