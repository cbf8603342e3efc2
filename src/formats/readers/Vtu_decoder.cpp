#include "formats/readers/Vtu_decoder.h"

#include "formats/internal/base64_digits.h"

#include <zlib.h>

namespace oum::internal {

void Vtu_decoder::fail_as_truncated() const {
  in_.fail("the data of an array end too soon; is the file truncated?");
}

void Vtu_decoder::check_size(std::size_t found, std::size_t needed) {
  has_surplus_ = found > needed;
  if (found < needed)
    in_.fail("an array has " + std::to_string(found) + " bytes, where the counts call for " +
             std::to_string(needed));
}

std::string_view Vtu_decoder::take(std::size_t size) {
  if (size > source_.size())
    fail_as_truncated();
  if (!is_base64_) {
    const std::string_view bytes = source_.substr(0, size);
    source_.remove_prefix(size);
    return bytes;
  }
  static constexpr auto values = base64_values();
  decoded_.resize(size);
  std::size_t at = 0;
  for (std::size_t made = 0; made < size; ++at) {
    if (at == source_.size() || source_[at] == '<')
      fail_as_truncated();
    const auto c = static_cast<unsigned char>(source_[at]);
    if (values[c] < 64) {
      bits_ = bits_ << 6 | values[c];
      if ((number_of_bits_ += 6) >= 8)
        decoded_[made++] = static_cast<char>(bits_ >> (number_of_bits_ -= 8));
    } else if (c == '=') { // also between header and data, which some writers encode apart
      number_of_bits_ = 0;
    } else if (c > ' ') {
      in_.fail_to_find("base64", source_.substr(at, 1));
    }
  }
  source_.remove_prefix(at);
  return decoded_;
}

std::size_t Vtu_decoder::take_header_item() {
  const Number_type type = layout_.header_type;
  const double value = from_binary(take(size_of(type)).data(), type, layout_.byte_order);
  return static_cast<std::size_t>(in_.checked_integer(value, "the size of an array"));
}

std::string Vtu_decoder::inflate(std::size_t size) {
  const std::size_t blocks = take_header_item(), full = take_header_item();
  const std::size_t partial = take_header_item(), last = partial > 0 ? partial : full;
  constexpr std::size_t best_ratio = 1032; // that deflate can reach
  if (blocks > source_.size() || size / best_ratio > source_.size())
    fail_as_truncated();
  // Only what is needed is inflated, so a size beyond that need not be exact.
  const bool is_far_longer = blocks > 1 && full > size / (blocks - 1);
  check_size(blocks == 0 ? 0 : is_far_longer ? size + 1 : (blocks - 1) * full + last, size);
  std::vector<std::size_t> packed_sizes(blocks);
  for (std::size_t& packed_size : packed_sizes)
    packed_size = take_header_item();

  std::string bytes(size, '\0');
  for (std::size_t i = 0; i < blocks && i * full < size; ++i) {
    const std::string_view packed = take(packed_sizes[i]);
    const std::size_t whole = i + 1 < blocks ? full : last;
    const std::size_t expected = std::min(whole, size - i * full);
    uLongf made = expected;
    if (::uncompress(reinterpret_cast<Bytef*>(bytes.data() + i * full), &made,
                     reinterpret_cast<const Bytef*>(packed.data()),
                     packed.size()) != (expected < whole ? Z_BUF_ERROR : Z_OK) ||
        made != expected)
      in_.fail("the compressed data of an array are damaged");
  }
  return bytes;
}

std::vector<double> Vtu_decoder::read(std::size_t count, Number_type type) {
  const std::size_t width = size_of(type);
  std::string inflated;
  std::string_view bytes;
  if (layout_.is_compressed) {
    inflated = inflate(count * width);
    bytes = inflated;
  } else {
    check_size(take_header_item(), count * width);
    bytes = take(count * width);
  }
  std::vector<double> values(count);
  for (std::size_t i = 0; i < count; ++i)
    values[i] = from_binary(bytes.data() + i * width, type, layout_.byte_order);
  return values;
}

} // namespace oum::internal
