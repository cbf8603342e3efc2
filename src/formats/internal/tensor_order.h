#ifndef OUM_FORMATS_INTERNAL_TENSOR_ORDER_H
#define OUM_FORMATS_INTERNAL_TENSOR_ORDER_H

#include "base/strings.h"

#include <algorithm>
#include <vector>

namespace oum::internal {

/// `Data_field::tensor_order` for components whose names end in xx, xy and so on, or in 11, 12 and
/// so on. Empty if they do not name a symmetric tensor.
inline std::vector<std::size_t> tensor_order_of(const std::vector<std::string>& names) {
  const std::vector<std::string> entries =
      names.size() == 3 ? std::vector<std::string>{"xx", "xy", "yy"}
                        : std::vector<std::string>{"xx", "xy", "xz", "yy", "yz", "zz"};
  if (names.size() != entries.size())
    return {};
  std::vector<std::size_t> order;
  for (const std::string& entry : entries) {
    const auto found = std::find_if(names.begin(), names.end(), [&](const std::string& name) {
      std::string axes = lower_case(name.substr(std::max<std::size_t>(name.size(), 2) - 2));
      for (char& axis : axes)
        axis = axis >= '1' && axis <= '3' ? static_cast<char>(axis - '1' + 'x') : axis;
      std::sort(axes.begin(), axes.end());
      return axes == entry;
    });
    if (found == names.end())
      return {};
    order.push_back(static_cast<std::size_t>(found - names.begin()));
  }
  return order;
}

} // namespace oum::internal

#endif
