#include "maps/internal/Pixel_window.h"

#include "base/Bounds.h"
#include "formats/Read_options.h"

#include <limits>

namespace oum::internal {

Pixel_window::Pixel_window(const Band_list& list, const std::vector<Pair>& places, double period,
                           std::size_t limit, const std::string& path)
    : size_{static_cast<double>(list.grid.columns), static_cast<double>(list.grid.rows)},
      period_(period), components_(list.bands.size()) {
  // Files round their steps, often to single precision.
  if (period > 0.5 && period < 1e9 && std::abs(period - std::round(period)) < 0.05) {
    period_ = std::round(period);
    turn_ = std::llround(period);
  }
  Bounds<2> box;
  bool are_all_placed = true;
  for (const Pair& place : places) {
    if (std::isfinite(place[0] + place[1]))
      box.include({near(place[0], size_[0] / 2), place[1]});
    else
      are_all_placed = false;
  }
  const bool goes_round = period_ > 0 && box.side(0) > period_ / 2;
  const bool meets_seam = turn_ > 0 && (box.low[0] < 1 || box.high[0] > period_ - 1);
  is_complete_ = are_all_placed;
  std::array<std::size_t, 2> first{}, count{};
  for (std::size_t k = 0; k < 2; ++k) {
    const bool is_whole = k == 0 && (goes_round || meets_seam);
    const double low = is_whole ? 0 : std::max(0.0, std::floor(box.low[k]) - 1),
                 high = is_whole ? size_[k] : std::min(size_[k], std::ceil(box.high[k]) + 1);
    if (!(low < high))
      return;
    first[k] = static_cast<std::size_t>(low);
    count[k] = static_cast<std::size_t>(high - low);
    is_complete_ = is_complete_ && (is_whole ? turn_ > 0 && size_[0] >= period_
                                             : box.low[k] > -pixel_tolerance &&
                                                   box.high[k] < size_[k] + pixel_tolerance);
  }
  const std::size_t pixels = count[0] * count[1];
  if (pixels > limit / components_)
    throw Input_error(path + ": the mesh lies over " + std::to_string(pixels) +
                      " pixels, and at most " + std::to_string(limit / components_) +
                      " are read, which " + settings::max_vertices + " raises");
  window_ = {first[0], first[1], count[0], count[1]};
  values_.resize(pixels * components_);
  for (std::size_t k = 0; k < components_; ++k) {
    const std::vector<double> band = list.bands[k](window_);
    for (std::size_t i = 0; i < pixels; ++i) {
      values_[i * components_ + (std::isnan(band[i]) ? 0 : k)] = band[i];
      is_complete_ = is_complete_ && !std::isnan(band[i]);
    }
  }
}

bool Pixel_window::is_mask() const {
  const auto has = [&](double value) {
    return std::find(values_.begin(), values_.end(), value) != values_.end();
  };
  const auto fits = [](double value) { return value == 0 || value == 1 || std::isnan(value); };
  return components_ == 1 && std::all_of(values_.begin(), values_.end(), fits) && has(0) && has(1);
}

bool Pixel_window::gather(std::vector<Pair>& corners) const {
  double previous = size_[0] / 2;
  for (Pair& corner : corners) {
    if (!std::isfinite(corner[0] + corner[1]))
      return false;
    corner[0] = near(corner[0], previous);
    previous = corners[0][0];
  }
  return true;
}

const double* Pixel_window::at_centre(const std::vector<Pair>& corners) const {
  Pair centre{};
  for (const Pair& corner : corners)
    for (std::size_t k = 0; k < 2; ++k)
      centre[k] += corner[k] / static_cast<double>(corners.size());
  return at(index(0, centre[0]), index(1, centre[1]));
}

void Pixel_window::interpolate(Pair place, double* result) const {
  std::fill_n(result, components_, std::numeric_limits<double>::quiet_NaN());
  if (!std::isfinite(place[0] + place[1]))
    return;
  const double u = near(place[0], size_[0] / 2) - 0.5, v = place[1] - 0.5;
  double total = 0;
  for (const double column : {std::floor(u), std::floor(u) + 1})
    for (const double row : {std::floor(v), std::floor(v) + 1}) {
      const double* const values = at(index(0, column), index(1, row));
      const double share = (1 - std::abs(u - column)) * (1 - std::abs(v - row));
      if (!values || !(share > 0))
        continue;
      // A running mean keeps a constant exact, so that `==` works.
      for (std::size_t k = 0; k < components_; ++k)
        result[k] =
            total == 0 ? values[k] : result[k] + share / (total + share) * (values[k] - result[k]);
      total += share;
    }
}

Pair Pixel_window::extent(const std::vector<Pair>& corners, std::size_t axis) {
  Pair range{vectors::infinity, -vectors::infinity};
  for (const Pair& corner : corners)
    range = {std::min(range[0], corner[axis]), std::max(range[1], corner[axis])};
  return range;
}

Pair Pixel_window::extent_between(const std::vector<Pair>& corners, double low, double high) {
  Pair range{vectors::infinity, -vectors::infinity};
  const auto include = [&](double u) { range = {std::min(range[0], u), std::max(range[1], u)}; };
  const std::size_t size = corners.size();
  for (std::size_t i = 0; i < size; ++i) {
    const Pair& a = corners[i];
    if (a[1] >= low && a[1] <= high)
      include(a[0]);
    for (std::size_t step = 1; step <= (size == 4 ? 2 : 1); ++step) {
      const Pair& b = corners[(i + step) % size];
      for (const double height : {low, high})
        if ((a[1] < height) != (b[1] < height))
          include(a[0] + (height - a[1]) / (b[1] - a[1]) * (b[0] - a[0]));
    }
  }
  return range;
}

} // namespace oum::internal
