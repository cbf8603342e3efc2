// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_TEXT_H
#define CGAL_ORDERED_UPWIND_INTERNAL_SUPPORT_TEXT_H

#include <CGAL/Ordered_upwind/Vector.h>

#include <locale>
#include <sstream>
#include <string>

namespace CGAL::Ordered_upwind::internal {

/// A number for a message, the same in every locale.
inline std::string text(double number) {
  std::ostringstream out;
  out.imbue(std::locale::classic());
  out.precision(10);
  out << number;
  return out.str();
}

template <int N>
std::string text(const Vector<N>& vector) {
  std::string result = "(";
  for (int i = 0; i < N; ++i)
    result += text(vector[i]) + (i + 1 < N ? ", " : ")");
  return result;
}

} // namespace CGAL::Ordered_upwind::internal

#endif
