#ifndef OUM_PROBLEM_INTERNAL_WEIGHT_WITH_CLIFFS_H
#define OUM_PROBLEM_INTERNAL_WEIGHT_WITH_CLIFFS_H

#include "problem/internal/Prepared_mesh.h"

namespace oum::internal {

/// A weight that depends on the direction, and has no profile in some cells.
template <int N>
class Weight_with_cliffs {
public:
  static constexpr int ambient_dimension = N;

  /// \param is_cliff For each cell in the domain's numbering; or empty.
  Weight_with_cliffs(OUM::Callable_weight<N> weight, std::vector<bool> is_cliff)
      : weight_(std::move(weight)), is_cliff_(std::move(is_cliff)) {}

  template <int K>
  auto profile(const OUM::Place<N>& place, const OUM::Matrix<N, K>& frame) const {
    using Profile = decltype(weight_.profile(place, frame));
    return !is_cliff_.empty() && is_cliff_[place.cell] ? Profile() : weight_.profile(place, frame);
  }

  OUM::Variation variation() const {
    return weight_.variation() |
           (is_cliff_.empty() ? OUM::Variation::none : OUM::Variation::by_cell);
  }

private:
  OUM::Callable_weight<N> weight_;
  std::vector<bool> is_cliff_;
};

} // namespace oum::internal

#endif
