#include "formats/readers/Vtu_decoder.h"

#include "formats/internal/base64.h"

#include <zlib.h>

namespace oum::internal {

void Vtu_decoder::fail_as_truncated() const {
  m_in.fail("the data of an array end too soon; is the file truncated?");
}

void Vtu_decoder::check_size(std::size_t found, std::size_t needed) const {
  if (found != needed)
    m_in.fail("an array has " + std::to_string(found) + " bytes, where the counts call for " +
              std::to_string(needed));
}

std::string_view Vtu_decoder::take(std::size_t size) {
  if (size > m_source.size())
    fail_as_truncated();
  if (!m_is_base64) {
    const std::string_view bytes = m_source.substr(0, size);
    m_source.remove_prefix(size);
    return bytes;
  }
  static constexpr auto values = base64_values();
  m_decoded.resize(size);
  std::size_t at = 0;
  for (std::size_t made = 0; made < size; ++at) {
    if (at == m_source.size() || m_source[at] == '<')
      fail_as_truncated();
    const auto c = static_cast<unsigned char>(m_source[at]);
    if (values[c] < 64) {
      m_bits = m_bits << 6 | values[c];
      if ((m_number_of_bits += 6) >= 8)
        m_decoded[made++] = static_cast<char>(m_bits >> (m_number_of_bits -= 8));
    } else if (c == '=') { // also between header and data, which some writers encode apart
      m_number_of_bits = 0;
    } else if (c > ' ') {
      m_in.fail_to_find("base64", m_source.substr(at, 1));
    }
  }
  m_source.remove_prefix(at);
  return m_decoded;
}

std::size_t Vtu_decoder::take_header_item() {
  const Number_type type = m_layout.header_type;
  const double value = from_binary(take(size_of(type)).data(), type, m_layout.byte_order);
  return static_cast<std::size_t>(m_in.checked_integer(value, "the size of an array"));
}

std::string Vtu_decoder::inflate(std::size_t size) {
  const std::size_t blocks = take_header_item(), full = take_header_item();
  const std::size_t partial = take_header_item(), last = partial > 0 ? partial : full;
  constexpr std::size_t best_ratio = 1032; // that deflate can reach
  if (blocks > m_source.size() || size / best_ratio > m_source.size())
    fail_as_truncated();
  if (blocks > 1 && full > size / (blocks - 1))
    m_in.fail("the blocks of an array hold more than the counts call for");
  check_size(blocks == 0 ? 0 : (blocks - 1) * full + last, size);
  std::vector<std::size_t> packed_sizes(blocks);
  for (std::size_t& packed_size : packed_sizes)
    packed_size = take_header_item();

  std::string bytes(size, '\0');
  for (std::size_t i = 0; i < blocks; ++i) {
    const std::string_view packed = take(packed_sizes[i]);
    const std::size_t expected = i + 1 < blocks ? full : last;
    uLongf made = expected;
    if (::uncompress(reinterpret_cast<Bytef*>(bytes.data() + i * full), &made,
                     reinterpret_cast<const Bytef*>(packed.data()), packed.size()) != Z_OK ||
        made != expected)
      m_in.fail("the compressed data of an array are damaged");
  }
  return bytes;
}

std::vector<double> Vtu_decoder::read(std::size_t count, Number_type type) {
  const std::size_t width = size_of(type);
  std::string inflated;
  std::string_view bytes;
  if (m_layout.is_compressed) {
    inflated = inflate(count * width);
    bytes = inflated;
  } else {
    check_size(take_header_item(), count * width);
    bytes = take(count * width);
  }
  std::vector<double> values(count);
  for (std::size_t i = 0; i < count; ++i)
    values[i] = from_binary(bytes.data() + i * width, type, m_layout.byte_order);
  return values;
}

} // namespace oum::internal
