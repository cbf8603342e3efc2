#ifndef OUM_PROBLEM_DOMAIN_H
#define OUM_PROBLEM_DOMAIN_H

#include "problem/Mesh.h"
#include "problem/Site.h"

#include <memory>

namespace oum {

namespace internal {
class Any_domain;
class Any_solver;
} // namespace internal

namespace settings {
inline constexpr Setting snap{"snap"};
} // namespace settings

struct Mesh_quality {
  double h_min = 0, degeneracy = 0;
  std::size_t components = 0;
};

/// The point of the domain that a site stands for, or why there is none.
struct Nearest_point {
  Obstruction obstruction = Obstruction::none;
  Point point{};
};

/// A mesh less its obstacles, prepared for any number of costs. It is immutable and cheap to copy.
class Domain {
public:
  /// A site outside the domain, or in a removed cell, stands for the nearest point of the domain if
  /// that is within `snap`, or within what rounding explains. Under a `Solver`, `snap` likewise
  /// moves a site at which the speed is 0.
  /// \throws Input_error
  explicit Domain(Mesh mesh, double snap = 0);

  const Mesh& mesh() const { return mesh_; }
  double snap() const { return snap_; }
  Mesh_quality quality() const;

  /// About parts that touch but are not joined, and cells too large for the globe. It looks at the
  /// whole mesh.
  std::vector<Message> warnings() const;

  /// \throws Input_error as `complete_sites()` does.
  Nearest_point locate(const Site& site) const;

  /// For the other classes of this folder.
  const internal::Any_domain& implementation() const { return *implementation_; }
  const internal::Any_solver* solver() const { return solver_.get(); }

private:
  friend class Solver;

  Mesh mesh_;
  double snap_;
  std::shared_ptr<const internal::Any_domain> implementation_;
  std::shared_ptr<const internal::Any_solver> solver_; // null but in a solver's own copy
};

} // namespace oum

#endif
