#ifndef OUM_FORMATS_READERS_OUTLINE_BUILDER_H
#define OUM_FORMATS_READERS_OUTLINE_BUILDER_H

#include "formats/internal/Mesh_builder.h"

namespace oum::internal {

/// Gathers the polygons of WKT and GeoJSON. Failures, and line numbers, are the scanner's.
class Outline_builder {
public:
  Outline_builder(const Scanner& in, const Read_options& options) : m_in(in), m_options(options) {}

  Outline& outline() { return m_outline; }
  std::size_t number_of_polygons() const { return m_polygons; }

  /// A ring that is no hole starts a polygon.
  void start_ring(bool is_hole) {
    m_polygons += is_hole ? 0 : 1;
    m_outline.rings.push_back({m_polygons - 1, is_hole});
    m_first = m_outline.points.size();
  }

  void add_point(const Point& point) {
    const auto number = static_cast<std::uint32_t>(m_outline.points.size());
    if (number >= m_options.vertex_limit())
      m_in.fail("the vertices are " + m_options.beyond_vertex_limit());
    m_has_z = m_has_z || point[2] != 0;
    m_outline.points.push_back({point[0], point[1]});
    m_outline.segments.push_back({number, number + 1, m_in.line(), m_outline.rings.size() - 1});
  }

  /// Joins the last point to the first, which it need not repeat.
  void end_ring() {
    auto& points = m_outline.points;
    if (points.size() > m_first + 1 && points.back() == points[m_first]) {
      points.pop_back();
      m_outline.segments.pop_back();
    }
    if (points.size() < m_first + 3)
      m_in.fail("a ring has fewer than three corners");
    m_outline.segments.back().target = static_cast<std::uint32_t>(m_first);
  }

  void ignore(std::string_view type) {
    warn("geometries of type " + in_quotes(type) + " are ignored: only polygons bound a domain");
  }

  void warn(const std::string& warning) { add_warning(m_warnings, m_in.path(), warning); }

  Input finish() {
    if (m_polygons == 0)
      m_in.fail("the file holds no polygon; points and lines bound no domain");
    if (m_has_z)
      warn("the z coordinates are ignored");
    return {std::move(m_outline), std::move(m_warnings)};
  }

private:
  const Scanner& m_in;
  Read_options m_options;
  Outline m_outline;
  std::vector<std::string> m_warnings;
  std::size_t m_polygons = 0, m_first = 0;
  bool m_has_z = false;
};

} // namespace oum::internal

#endif
