#include "problem/internal/in_degrees.h"

#include "base/globe.h"
#include "base/number_text.h"

#include <charconv>

namespace oum::internal {
namespace {

/// Reads "(x, y, z)" at `first`, and moves that past it.
std::optional<Point> read_triple(const char*& first, const char* last) {
  Point triple{};
  const char* next = first;
  const auto skip = [&](std::string_view mark) {
    const std::string_view rest(next, static_cast<std::size_t>(last - next));
    const bool is_there = rest.substr(0, mark.size()) == mark;
    next += is_there ? mark.size() : 0;
    return is_there;
  };
  for (std::size_t k = 0; k < 3; ++k) {
    if (!skip(k == 0 ? "(" : ", "))
      return std::nullopt;
    const auto [end, error] = std::from_chars(next, last, triple[k]);
    if (error != std::errc())
      return std::nullopt;
    next = end;
  }
  if (!skip(")"))
    return std::nullopt;
  first = next;
  return triple;
}

} // namespace

std::string in_degrees(const std::string& text, const Mesh& mesh) {
  if (!mesh.is_geographic())
    return text;
  std::string result;
  std::optional<Point> position;
  for (const char *next = text.data(), *last = next + text.size(); next != last;) {
    const char* const start = next;
    const std::optional<Point> triple = read_triple(next, last);
    const double length = triple ? vectors::length(*triple) : 0;
    if (length > 0.1 * globe::radius) { // as deep as a mesh may lie
      position = mesh.from_space(*triple);
      result += mesh.text_of(*position);
    } else if (position && std::abs(length - 1) < 1e-6) {
      result += point_text(globe::Local_frame(*position).to_local(*triple).data(), 3, 4);
    } else {
      next += triple ? 0 : 1;
      result.append(start, next);
    }
  }
  return result;
}

} // namespace oum::internal
