#ifndef OUM_FORMATS_READERS_OUTLINE_BUILDER_H
#define OUM_FORMATS_READERS_OUTLINE_BUILDER_H

#include "formats/internal/Mesh_builder.h"

namespace oum::internal {

/// Gathers the polygons of WKT and GeoJSON. Failures, and line numbers, are the scanner's.
class Outline_builder {
public:
  Outline_builder(const Scanner& in, const Read_options& options) : in_(in), options_(options) {}

  Outline& outline() { return outline_; }
  std::size_t number_of_polygons() const { return polygons_; }

  /// A ring that is no hole starts a polygon.
  void start_ring(bool is_hole) {
    polygons_ += is_hole ? 0 : 1;
    outline_.rings.push_back({polygons_ - 1, is_hole});
    first_ = outline_.points.size();
  }

  void add_point(const Point& point) {
    const auto number = static_cast<std::uint32_t>(outline_.points.size());
    if (number >= options_.vertex_limit())
      in_.fail("the vertices are " + options_.beyond_vertex_limit());
    has_z_ = has_z_ || point[2] != 0;
    outline_.points.push_back({point[0], point[1]});
    outline_.segments.push_back({number, number + 1, in_.line(), outline_.rings.size() - 1});
  }

  /// Joins the last point to the first, which it need not repeat.
  void end_ring() {
    auto& points = outline_.points;
    if (points.size() > first_ + 1 && points.back() == points[first_]) {
      points.pop_back();
      outline_.segments.pop_back();
    }
    if (points.size() < first_ + 3)
      in_.fail("a ring has fewer than three corners");
    outline_.segments.back().target = static_cast<std::uint32_t>(first_);
  }

  void ignore(std::string_view type) {
    warn("geometries of type " + in_quotes(type) + " are ignored: only polygons bound a domain");
  }

  void warn(const Message& warning) { add_warning(warnings_, in_.path(), warning); }

  Input finish(std::string system = {}) {
    if (polygons_ == 0)
      in_.fail("the file holds no polygon; points and lines bound no domain");
    if (has_z_)
      warn("the z coordinates are ignored");
    return {std::move(outline_), std::move(warnings_), std::move(system)};
  }

private:
  const Scanner& in_;
  Read_options options_;
  Outline outline_;
  std::vector<Message> warnings_;
  std::size_t polygons_ = 0, first_ = 0;
  bool has_z_ = false;
};

} // namespace oum::internal

#endif
