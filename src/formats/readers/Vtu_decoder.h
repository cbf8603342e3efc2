#ifndef OUM_FORMATS_READERS_VTU_DECODER_H
#define OUM_FORMATS_READERS_VTU_DECODER_H

#include "formats/internal/Mesh_builder.h"

namespace oum::internal {

/// How a VTU file stores its binary arrays.
struct Vtu_layout {
  Encoding byte_order = Encoding::little_endian;
  Number_type header_type = Number_type::uint32;
  bool is_compressed = false;
};

/// Reads one binary array of a VTU file: its header, and its data, which zlib may have compressed.
class Vtu_decoder {
public:
  /// `source` starts with the array, and may go on past it. Failures are the scanner's.
  Vtu_decoder(const Scanner& in, const Vtu_layout& layout, std::string_view source, bool is_base64)
      : in_(in), layout_(layout), source_(source), is_base64_(is_base64) {}

  /// The first numbers of the array. Fails if it has fewer.
  std::vector<double> read(std::size_t count, Number_type type);
  /// Whether it has more than were read.
  bool has_surplus() const { return has_surplus_; }

private:
  /// Valid until the next call.
  std::string_view take(std::size_t size);
  std::size_t take_header_item();
  std::string inflate(std::size_t size);
  void check_size(std::size_t found, std::size_t needed);
  [[noreturn]] void fail_as_truncated() const;

  const Scanner& in_;
  Vtu_layout layout_;
  std::string_view source_;
  bool is_base64_, has_surplus_ = false;
  std::string decoded_;
  std::uint32_t bits_ = 0; // of base64 digits, not yet in a byte
  unsigned number_of_bits_ = 0;
};

} // namespace oum::internal

#endif
