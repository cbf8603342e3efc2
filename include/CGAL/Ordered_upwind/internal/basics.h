#ifndef CGAL_ORDERED_UPWIND_INTERNAL_BASICS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_BASICS_H

#include <CGAL/Ordered_upwind/Vector.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <locale>
#include <sstream>
#include <string>

namespace CGAL::Ordered_upwind::internal {

/// The number of a vertex or cell. Half the width of a pointer, since the march waits on memory.
using Index = std::uint32_t;
constexpr Index none = std::numeric_limits<Index>::max();
constexpr double infinity = std::numeric_limits<double>::infinity();
constexpr double rounding = std::numeric_limits<double>::epsilon();

/// An array that takes the signed subscripts that Eigen takes.
template <class T, int Size>
struct Tuple : std::array<T, static_cast<std::size_t>(Size)> {
  T& operator[](int i) { return this->data()[i]; }
  const T& operator[](int i) const { return this->data()[i]; }
};

/// Barycentric coordinates, or any other number for each of `Size` corners.
template <int Size>
using Numbers = Tuple<double, Size>;

/// A subset of the corners of a simplex, a bit for each.
using Mask = unsigned;
constexpr Mask bit(int i) {
  return 1U << i;
}
constexpr Mask first_bits(int count) {
  return bit(count) - 1;
}
constexpr bool has(Mask mask, int i) {
  return (mask & bit(i)) != 0;
}

constexpr bool has_several(Mask mask) {
  return (mask & (mask - 1)) != 0;
}

/// The coordinates of the centre of a face.
template <int Size>
Numbers<Size> at_centre(Mask face = first_bits(Size)) {
  int count = 0;
  for (int i = 0; i < Size; ++i)
    count += has(face, i);
  Numbers<Size> coordinates;
  for (int i = 0; i < Size; ++i)
    coordinates[i] = has(face, i) ? 1.0 / count : 0;
  return coordinates;
}

template <int Size>
Mask support(const Numbers<Size>& coordinates) {
  Mask mask = 0;
  for (int i = 0; i < Size; ++i)
    mask |= coordinates[i] > 0 ? bit(i) : 0;
  return mask;
}

/// The corner in `mask` with the largest coordinate.
template <int Size>
int nearest_corner(const Numbers<Size>& coordinates, Mask mask = first_bits(Size)) {
  int best = 0;
  for (int i = 1; i < Size; ++i)
    if (has(mask, i) && (!has(mask, best) || coordinates[i] > coordinates[best]))
      best = i;
  return best;
}

template <int Size>
Numbers<Size> at_corner(int i) {
  Numbers<Size> coordinates{};
  coordinates[i] = 1;
  return coordinates;
}

/// The sum of `coordinates[i] * items[i]`.
template <class T, int Count, int Size>
T combine(const Tuple<T, Count>& items, const Numbers<Size>& coordinates) {
  T sum = coordinates[0] * items[0];
  for (int i = 1; i < Size; ++i)
    sum += coordinates[i] * items[i];
  return sum;
}

template <int Size>
Numbers<Size> blend(const Numbers<Size>& from, const Numbers<Size>& to, double share) {
  Numbers<Size> result;
  for (int i = 0; i < Size; ++i)
    result[i] = (1 - share) * from[i] + share * to[i];
  return result;
}

/// Puts a point that is within `tolerance` of a face exactly on it.
template <int Size>
Numbers<Size> snapped(Numbers<Size> coordinates, double tolerance) {
  double sum = 0;
  bool has_moved = false;
  for (double& c : coordinates) {
    has_moved |= c < tolerance && c != 0;
    c = c < tolerance ? 0 : c;
    sum += c;
  }
  if (has_moved)
    for (double& c : coordinates)
      c /= sum;
  return coordinates;
}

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
