#include "maps/internal/Ring_tracer.h"

#include <algorithm>
#include <unordered_map>

namespace oum::internal {
namespace {

std::uint64_t edge_key(std::uint32_t from, std::uint32_t to) {
  return std::uint64_t{from} << 32U | to;
}

/// The angle by which the way from `a` over `b` to `c` turns left.
double left_turn(const Point& a, const Point& b, const Point& c) {
  const Point before = vectors::difference(b, a), after = vectors::difference(c, b);
  return std::atan2(vectors::cross(before, after)[2], before[0] * after[0] + before[1] * after[1]);
}

/// Only runs along an axis are thinned, since other corners are straight only to rounding.
void add_thinned(std::vector<std::vector<Point>>& rings, const std::vector<Point>& points) {
  std::vector<Point> ring;
  for (std::size_t i = 0, size = points.size(); i < size; ++i) {
    const Point &a = points[(i + size - 1) % size], &b = points[i], &c = points[(i + 1) % size];
    if (!(a[0] == b[0] && b[0] == c[0]) && !(a[1] == b[1] && b[1] == c[1]))
      ring.push_back(b);
  }
  if (ring.size() >= 3)
    rings.push_back(std::move(ring));
}

} // namespace

bool Ring_tracer::add_edge(std::uint32_t from, std::uint32_t to) {
  return edges_.erase(edge_key(to, from)) > 0 || edges_.insert(edge_key(from, to)).second;
}

std::vector<std::vector<Point>>
Ring_tracer::rings(const std::function<Point(std::uint32_t)>& point_of) const {
  std::vector<std::uint64_t> edges(edges_.begin(), edges_.end());
  std::sort(edges.begin(), edges.end());
  std::vector<bool> is_used(edges.size());
  const auto source = [&](std::size_t i) { return static_cast<std::uint32_t>(edges[i] >> 32U); };
  const auto target = [&](std::size_t i) { return static_cast<std::uint32_t>(edges[i]); };
  // Where areas touch at a corner, the sharpest left turn stays with the same one.
  const auto next_after = [&](std::size_t edge) {
    std::size_t best = edges.size();
    double sharpest = -vectors::infinity;
    const auto first = std::lower_bound(edges.begin(), edges.end(), edge_key(target(edge), 0));
    for (auto i = static_cast<std::size_t>(first - edges.begin());
         i < edges.size() && source(i) == target(edge); ++i)
      if (const double turn =
              left_turn(point_of(source(edge)), point_of(source(i)), point_of(target(i)));
          !is_used[i] && turn > sharpest) {
        sharpest = turn;
        best = i;
      }
    return best;
  };
  std::vector<std::vector<Point>> result;
  for (std::size_t start = 0; start < edges.size(); ++start) {
    std::vector<std::uint32_t> walk;
    std::unordered_map<std::uint32_t, std::size_t> places; // in `walk`
    for (std::size_t edge = start; edge < edges.size() && !is_used[edge];) {
      is_used[edge] = true;
      places[source(edge)] = walk.size();
      walk.push_back(source(edge));
      if (const auto seen = places.find(target(edge)); seen != places.end()) {
        const std::size_t first = seen->second;
        std::vector<Point> points;
        for (std::size_t i = first; i < walk.size(); ++i) {
          points.push_back(point_of(walk[i]));
          places.erase(walk[i]);
        }
        walk.resize(first);
        add_thinned(result, points);
      }
      edge = walk.empty() ? edges.size() : next_after(edge);
    }
  }
  return result;
}

} // namespace oum::internal
