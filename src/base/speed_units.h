#ifndef OUM_BASE_SPEED_UNITS_H
#define OUM_BASE_SPEED_UNITS_H

#include <optional>
#include <string_view>

namespace oum {

/// False for what files write where they know none, such as `1` or `unknown`.
bool is_a_unit(std::string_view text);

/// The size of a unit of speed as files spell it, such as `cm s-1` or `knots`; nothing for any
/// other text.
std::optional<double> metres_a_second_in(std::string_view unit);

} // namespace oum

#endif
