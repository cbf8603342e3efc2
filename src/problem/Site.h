#ifndef OUM_PROBLEM_SITE_H
#define OUM_PROBLEM_SITE_H

#include "problem/Mesh.h"

#include <limits>
#include <optional>
#include <string>
#include <vector>

namespace oum {

/// Whatever names a point of the domain: its coordinates, or a vertex.
struct Site {
  static constexpr double not_given = std::numeric_limits<double>::quiet_NaN();

  /// A pair is in the plane of a planar mesh.
  /// On a surface it stands for the nearest point, or with no z for the highest one at x and y.
  /// On a geographic mesh those are the longitude, in any turn, and the latitude.
  Site(double x, double y, double z = not_given) : point{x, y, z} {}

  static Site at_vertex(std::size_t number) {
    Site site(0, 0);
    site.vertex = number;
    return site;
  }

  /// `cause`, after the origin if there is one.
  Message message(const Message& cause) const {
    return origin.empty() ? cause : origin + ": " + cause;
  }

  Point point;
  std::optional<std::size_t> vertex;
  std::string origin;         ///< how the client calls it in messages, such as a file and a line
  bool is_optional = false;   ///< if it is no point of the domain, a table gives it infinite costs
  bool is_from_above = false; ///< whether its z came from the surface; see `complete_sites()`
};

/// Why a site is no place to start from, or why its path does not arrive. With `no_way`, cells
/// join it to the set, but only in directions that are impossible.
enum class Obstruction { none, outside, in_obstacle, other_component, beyond_limit, lost, no_way };

/// Gives each site the three coordinates that it has on this mesh; z stays NaN where x and y miss
/// a surface. An extra node becomes its place in its element. All that takes sites does this
/// itself, and doing it twice changes nothing.
/// \throws Input_error for an unknown vertex, or a coordinate that is missing or not finite.
void complete_sites(std::vector<Site>& sites, const Mesh& mesh, std::vector<Message>& warnings);

} // namespace oum

#endif
