#ifndef OUM_PROBLEM_SET_H
#define OUM_PROBLEM_SET_H

#include "problem/Field.h"
#include "problem/Site.h"

namespace oum {

namespace settings {
inline constexpr Setting exit_cost{"exit_cost"};
} // namespace settings

/// Where travel ends or starts. Its parts get the labels 0, 1, ... in the order of adding. An
/// `origin` is how the client calls a part in messages.
class Set {
public:
  struct Part {
    enum Kind { point, polyline, boundary, region, group };

    Kind kind = point;
    std::string origin;
    std::vector<Site> sites = {};           ///< of a point or a polyline
    std::vector<std::size_t> vertices = {}; ///< of a region or a group
    std::optional<Field> condition = {};    ///< chooses a region's vertices, if it is given
    std::optional<double> exit_cost = {};   ///< in place of the set's
    std::string group_name = {};
    std::vector<std::size_t> groups = {}; ///< those of the mesh that have this name
  };

  /// \param exit_cost The value on the set.
  explicit Set(Field exit_cost = 0.0) : exit_cost_(std::move(exit_cost)) {}

  Set& add_point(const Site& site, std::optional<double> exit_cost = {}) {
    return add({Part::point, site.origin, {site}, {}, {}, exit_cost});
  }

  /// The segments between successive sites.
  Set& add_polyline(std::vector<Site> sites, std::string origin = {}) {
    return add({Part::polyline, std::move(origin), std::move(sites)});
  }

  /// The whole boundary of the domain, with its holes and obstacles.
  Set& add_boundary(std::string origin = {}) { return add({Part::boundary, std::move(origin)}); }

  /// Some vertices, with the edges, faces and cells between them.
  Set& add_region(std::vector<std::size_t> vertices, std::string origin = {}) {
    return add({Part::region, std::move(origin), {}, std::move(vertices)});
  }

  /// The region of the vertices at which `condition` is not 0, seen from any of their cells.
  Set& add_where(Field condition, std::string origin = {}) {
    return add({Part::region, std::move(origin), {}, {}, std::move(condition)});
  }

  /// The points, edges, faces or cells of the mesh's groups with this name, or else this number.
  Set& add_group(std::string name, std::string origin = {}) {
    return add({Part::group, std::move(origin), {}, {}, {}, {}, std::move(name)});
  }

  const std::vector<Part>& parts() const { return parts_; }
  const Field& exit_cost() const { return exit_cost_; }

private:
  Set& add(Part part) {
    if (part.origin.empty())
      part.origin = "part " + std::to_string(parts_.size()) + " of the set";
    parts_.push_back(std::move(part));
    return *this;
  }

  Field exit_cost_;
  std::vector<Part> parts_;
};

/// Whether the values are costs of travel to the set or from it. With a drift or a slope, those are
/// different problems.
enum class Sense { to, from };

} // namespace oum

#endif
