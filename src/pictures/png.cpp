#include "pictures/png.h"

#include <zlib.h>

#include <new>

namespace oum {
namespace {

void append_big_endian(std::string& bytes, std::size_t number) {
  for (int shift = 24; shift >= 0; shift -= 8)
    bytes += static_cast<char>((number >> shift) & 0xff);
}

void append_chunk(std::string& png, const std::string& type_and_data) {
  append_big_endian(png, type_and_data.size() - 4);
  png += type_and_data;
  append_big_endian(png, crc32(0, reinterpret_cast<const Bytef*>(type_and_data.data()),
                               static_cast<uInt>(type_and_data.size())));
}

} // namespace

std::string encode_png(const std::vector<std::uint8_t>& pixels, std::size_t width) {
  const std::size_t stride = 4 * width, height = pixels.size() / stride;
  // Filter 2 stores the difference from the row above, which is small in a smooth field.
  std::vector<Bytef> rows;
  rows.reserve(pixels.size() + height);
  for (std::size_t i = 0; i < pixels.size(); ++i) {
    if (i % stride == 0)
      rows.push_back(2);
    rows.push_back(static_cast<Bytef>(pixels[i] - (i >= stride ? pixels[i - stride] : 0)));
  }
  uLongf size = compressBound(static_cast<uLong>(rows.size()));
  std::string data(size, '\0');
  if (compress(reinterpret_cast<Bytef*>(data.data()), &size, rows.data(),
               static_cast<uLong>(rows.size())) != Z_OK)
    throw std::bad_alloc();
  data.resize(size);

  std::string png = "\x89PNG\r\n\x1a\n", header = "IHDR";
  append_big_endian(header, width);
  append_big_endian(header, height);
  append_chunk(png, header + std::string{8, 6, 0, 0, 0}); // 8 bits for each of RGBA
  append_chunk(png, "IDAT" + data);
  append_chunk(png, "IEND");
  return png;
}

} // namespace oum
