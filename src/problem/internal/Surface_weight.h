#ifndef OUM_PROBLEM_INTERNAL_SURFACE_WEIGHT_H
#define OUM_PROBLEM_INTERNAL_SURFACE_WEIGHT_H

#include "base/globe.h"
#include "problem/internal/Prepared_mesh.h"

namespace oum::internal {

/// A place of a geographic mesh as the client knows it, with its point in degrees.
inline OUM::Place<3> on_map(OUM::Place<3> place, const Mesh& mesh) {
  place.point = Embedding<3>().narrow(mesh.from_space(Embedding<3>().point(place.point)));
  return place;
}

/// Turns the vectors of space into those of a point that is given in degrees.
inline OUM::Matrix<3> to_east_north_up(const OUM::Vector_3& point) {
  const globe::Local_frame local(Embedding<3>().point(point));
  OUM::Matrix<3> turn;
  turn << local.east[0], local.east[1], local.east[2], local.north[0], local.north[1],
      local.north[2], local.up[0], local.up[1], local.up[2];
  return turn;
}

/// A weight on a surface. On the globe it is shown each place in degrees, and each direction as
/// east, north and up. So axes, drifts and slopes need no case of their own there.
template <class Weight>
class Surface_weight {
public:
  /// \param is_isotropic Whether the weight ignores directions.
  Surface_weight(Weight weight, Mesh mesh, bool is_isotropic)
      : weight_(std::move(weight)), mesh_(std::move(mesh)), is_isotropic_(is_isotropic),
        is_turned_(mesh_.is_geographic() &&
                   !(is_isotropic && weight_.variation() == OUM::Variation::none)) {}

  auto profile(const OUM::Place<3>& place, const OUM::Matrix<3, 2>& frame) const {
    if (!is_turned_)
      return weight_.profile(place, frame);
    OUM::Place<3> seen = on_map(place, mesh_);
    if (is_isotropic_)
      return weight_.profile(seen, frame);
    OUM::Matrix<3> turn = to_east_north_up(seen.point);
    seen.normal = turn * place.normal;
    // A chord of the ellipsoid is no slope, though it leans a little except at its middle.
    if (mesh_.is_level_map()) {
      const OUM::Vector_3 up(0, 0, std::copysign(1.0, seen.normal.z())), sum = seen.normal + up;
      // This mirror takes the face to the level plane, and moves no vector in it far.
      turn -= (2 / sum.squaredNorm()) * sum * (sum.transpose() * turn).eval();
      seen.normal = up;
    }
    return weight_.profile(seen, OUM::Matrix<3, 2>(turn * frame));
  }

  /// East turns from place to place. Within a cell of data that is left out, so that the cell
  /// keeps one profile.
  OUM::Variation variation() const {
    const OUM::Variation own = weight_.variation();
    return is_turned_ && own == OUM::Variation::none && mesh_.is_level_map()
               ? OUM::Variation::continuous
               : own;
  }

  bool is_isotropic() const { return is_isotropic_; }

  std::vector<std::string> warnings() const { return warnings_of(weight_, 0); }

private:
  template <class Inner>
  static auto warnings_of(const Inner& weight, int) -> decltype(weight.warnings()) {
    return weight.warnings();
  }
  static std::vector<std::string> warnings_of(const Weight&, long) { return {}; }

  Weight weight_;
  Mesh mesh_;
  bool is_isotropic_, is_turned_;
};

} // namespace oum::internal

#endif
