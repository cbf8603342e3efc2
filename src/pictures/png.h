#ifndef OUM_PICTURES_PNG_H
#define OUM_PICTURES_PNG_H

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace oum {

/// A PNG file of `width` columns from red, green, blue and alpha bytes, by rows from the top.
std::string encode_png(const std::vector<std::uint8_t>& pixels, std::size_t width);

} // namespace oum

#endif
