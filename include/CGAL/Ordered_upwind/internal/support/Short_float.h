// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_SHORT_FLOAT_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_SHORT_FLOAT_H

#include <cstdint>
#include <cstring>

namespace CGAL::Ordered_upwind::internal {

/// The upper half of a `float`: its whole range, cut to two digits.
class Short_float {
public:
  explicit Short_float(double number = 0) {
    const auto single = static_cast<float>(number);
    std::uint32_t word = 0;
    std::memcpy(&word, &single, sizeof word);
    half_ = static_cast<std::uint16_t>(word >> 16U);
  }

  double get() const {
    const std::uint32_t word = std::uint32_t(half_) << 16U;
    float single = 0;
    std::memcpy(&single, &word, sizeof single);
    return single;
  }

private:
  std::uint16_t half_ = 0;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
