#ifndef OUM_PICTURES_LINE_LAYER_H
#define OUM_PICTURES_LINE_LAYER_H

#include "pictures/Svg.h"

#include <array>
#include <string>
#include <vector>

namespace oum {

/// Segments and dots of one style, in any order and any number.
class Line_layer {
public:
  void add_segment(Page_point source, Page_point target) { segments_.push_back({source, target}); }
  void add_dot(Page_point page_point) { dots_.push_back(page_point); }
  bool empty() const { return segments_.empty() && dots_.empty(); }

  /// An SVG path of at most `budget` bytes, some hundreds at least. Segments are snapped to a grid,
  /// joined and simplified. The grid is too fine to see, and coarsens until the budget is met.
  std::string path_data(std::size_t budget) const;

private:
  std::string path_data_on_grid(double step) const;

  std::vector<std::array<Page_point, 2>> segments_;
  std::vector<Page_point> dots_;
};

} // namespace oum

#endif
