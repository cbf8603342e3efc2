#include "meshing/internal/Plane_graph.h"

#include "base/Bounds.h"
#include "meshing/internal/least_linked.h"

#include <CGAL/box_intersection_d.h>

namespace oum::internal {
namespace {

class Segment_splitter {
public:
  Segment_splitter(const Outline& outline, const Meshing_job& job, double tolerance)
      : outline_(outline), job_(job), tolerance_(tolerance), points_(outline.points),
        segments_(outline.segments) {
    std::vector<bool> is_end(points_.size());
    for (const Segment& segment : segments_)
      is_end[segment.source] = is_end[segment.target] = true;
    for (std::uint32_t i = 0; i < points_.size(); ++i)
      if (!is_end[i])
        segments_.push_back({i, i, 0, 0}); // a lone point takes part as a segment of no length
    stops_.resize(segments_.size());
  }

  void split(Plane_graph& graph) {
    using Box = CGAL::Box_intersection_d::Box_with_handle_d<double, 2, const Segment*>;
    std::vector<Box> boxes;
    for (const Segment& segment : segments_) {
      const Position &p = points_[segment.source], &q = points_[segment.target];
      boxes.emplace_back(
          CGAL::Bbox_2(std::min(p[0], q[0]) - tolerance_, std::min(p[1], q[1]) - tolerance_,
                       std::max(p[0], q[0]) + tolerance_, std::max(p[1], q[1]) + tolerance_),
          &segment);
    }
    CGAL::box_self_intersection_d(boxes.begin(), boxes.end(), [&](const Box& a, const Box& b) {
      meet(*std::min(a.handle(), b.handle()), *std::max(a.handle(), b.handle()));
    });
    for (const Segment& segment : segments_)
      order_stops(segment);

    const std::vector<std::size_t> firsts = least_linked(points_.size(), same_);
    std::vector<std::uint32_t> numbers;
    for (std::uint32_t i = 0; i < points_.size(); ++i) {
      const std::size_t first = firsts[i];
      numbers.push_back(first == i ? static_cast<std::uint32_t>(graph.points.size())
                                   : numbers[first]);
      if (first == i)
        graph.points.push_back(points_[i]);
    }
    for (const Segment& segment : segments_) {
      const std::vector<std::uint32_t>& stops = stops_of(segment);
      for (std::size_t i = 1; i < stops.size(); ++i)
        if (const auto [a, b] = std::minmax(numbers[stops[i - 1]], numbers[stops[i]]); a != b)
          graph.edges.push_back({a, b, segment.ring});
    }
    std::stable_sort(graph.edges.begin(), graph.edges.end());
  }

private:
  using Segment = Outline::Segment;

  std::vector<std::uint32_t>& stops_of(const Segment& segment) {
    return stops_[static_cast<std::size_t>(&segment - segments_.data())];
  }

  /// A point's coordinates along a segment and to its left, both times the segment's length.
  Position relative(const Segment& segment, std::uint32_t point) const {
    const Position &a = points_[segment.source], &b = points_[segment.target], &p = points_[point];
    const double ux = b[0] - a[0], uy = b[1] - a[1], vx = p[0] - a[0], vy = p[1] - a[1];
    return {ux * vx + uy * vy, ux * vy - uy * vx};
  }

  bool unite_if_near(std::uint32_t i, std::uint32_t j) {
    const double dx = points_[i][0] - points_[j][0], dy = points_[i][1] - points_[j][1];
    const bool is_near = dx * dx + dy * dy <= tolerance_ * tolerance_;
    if (is_near)
      same_.push_back({i, j});
    return is_near;
  }

  bool touch(const Segment& segment, std::uint32_t point) {
    const bool is_at_source = unite_if_near(point, segment.source);
    if (unite_if_near(point, segment.target) || is_at_source)
      return true;
    const double squared_length = relative(segment, segment.target)[0];
    const auto [along, left] = relative(segment, point);
    if (along <= 0 || along >= squared_length ||
        left * left > tolerance_ * tolerance_ * squared_length)
      return false;
    stops_of(segment).push_back(point);
    return true;
  }

  void meet(const Segment& a, const Segment& b) {
    const std::array touches{touch(a, b.source), touch(a, b.target), touch(b, a.source),
                             touch(b, a.target)};
    if (touches != decltype(touches){})
      return;
    const double from = relative(a, b.source)[1], to = relative(a, b.target)[1];
    const double t = from / (from - to);
    if (!(t > 0 && t < 1))
      return;
    const double along = (1 - t) * relative(a, b.source)[0] + t * relative(a, b.target)[0];
    if (along <= 0 || along >= relative(a, a.target)[0])
      return;
    const Position p = points_[b.source], q = points_[b.target];
    const Position crossing{p[0] + t * (q[0] - p[0]), p[1] + t * (q[1] - p[1])};
    const auto& rings = outline_.rings;
    if (rings.empty() || rings[a.ring].polygon == rings[b.ring].polygon)
      job_.fail(b.line,
                "the outline crosses itself at " + job_.text_of(crossing) +
                    (a.line == b.line ? "" : ", with a segment of line " + std::to_string(a.line)));
    for (const Segment* segment : {&a, &b})
      stops_of(*segment).push_back(static_cast<std::uint32_t>(points_.size()));
    points_.push_back(crossing);
    job_.check_vertices(static_cast<double>(points_.size()));
  }

  void order_stops(const Segment& segment) {
    std::vector<std::uint32_t>& stops = stops_of(segment);
    std::sort(stops.begin(), stops.end(), [&](std::uint32_t i, std::uint32_t j) {
      return std::pair(relative(segment, i)[0], i) < std::pair(relative(segment, j)[0], j);
    });
    stops.insert(stops.begin(), segment.source);
    stops.push_back(segment.target);
    for (std::size_t i = 1; i < stops.size(); ++i)
      unite_if_near(stops[i - 1], stops[i]);
  }

  const Outline& outline_;
  const Meshing_job& job_;
  double tolerance_;
  std::vector<Position> points_;
  std::vector<Segment> segments_;
  std::vector<std::vector<std::uint32_t>> stops_; // the points on each segment
  std::vector<Link> same_;
};

} // namespace

Plane_graph make_plane_graph(const Outline& outline, const Meshing_job& job) {
  const Bounds bounds(outline.points);
  Plane_graph graph;
  graph.extent = bounds.longest_side();
  if (graph.extent < 1 / largest_coordinate)
    job.fail("the outline encloses no area");
  // The second term is some hundred units in the last place.
  graph.tolerance = std::max(1e-9 * graph.extent, 1e-13 * bounds.magnitude());
  Segment_splitter(outline, job, graph.tolerance).split(graph);
  return graph;
}

} // namespace oum::internal
