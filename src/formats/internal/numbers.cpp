#include "formats/internal/numbers.h"

#include "base/strings.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <cstring>
#include <limits>

namespace oum::internal {
namespace {

template <class T>
double load(const char* bytes, Encoding encoding) {
  std::array<char, sizeof(T)> copy;
  std::memcpy(copy.data(), bytes, sizeof(T));
  if (encoding != native_encoding())
    std::reverse(copy.begin(), copy.end());
  T value;
  std::memcpy(&value, copy.data(), sizeof(T));
  return static_cast<double>(value);
}

} // namespace

std::size_t size_of(Number_type type) {
  constexpr std::array<std::size_t, 10> sizes{1, 1, 2, 2, 4, 4, 8, 8, 4, 8};
  return sizes[static_cast<std::size_t>(type)];
}

std::optional<Number_type> number_type_named(std::string_view name) {
  // Legacy VTK writes its vtkIdType with 32 bits.
  constexpr std::array<std::array<std::string_view, 3>, 10> names{
      {{"int8", "char", "signed_char"},
       {"uint8", "uchar", "unsigned_char"},
       {"int16", "short"},
       {"uint16", "ushort", "unsigned_short"},
       {"int32", "int", "vtkidtype"},
       {"uint32", "uint", "unsigned_int"},
       {"int64", "long"},
       {"uint64", "ulong", "unsigned_long"},
       {"float32", "float"},
       {"float64", "double"}}};
  std::string key = lower_case(name);
  if (starts_with(key, "vtktype"))
    key.erase(0, 7);
  for (std::size_t type = 0; type < names.size() && !key.empty(); ++type)
    if (std::find(names[type].begin(), names[type].end(), key) != names[type].end())
      return static_cast<Number_type>(type);
  return std::nullopt;
}

Encoding native_encoding() {
  const std::uint16_t one = 1;
  return *reinterpret_cast<const char*>(&one) ? Encoding::little_endian : Encoding::big_endian;
}

double from_binary(const char* bytes, Number_type type, Encoding encoding) {
  constexpr std::array loaders{load<std::int8_t>,   load<std::uint8_t>,  load<std::int16_t>,
                               load<std::uint16_t>, load<std::int32_t>,  load<std::uint32_t>,
                               load<std::int64_t>,  load<std::uint64_t>, load<float>,
                               load<double>};
  return loaders[static_cast<std::size_t>(type)](bytes, encoding);
}

std::optional<double> from_text(std::string_view text) {
  if (text.size() > 1 && text[0] == '+' && text[1] != '-')
    text.remove_prefix(1);
  double value = 0;
  const char* const end = text.data() + text.size();
  const auto [stop, error] = std::from_chars(text.data(), end, value);
  if (error == std::errc::invalid_argument)
    return std::nullopt;
  if (stop != end) {
    if ((*stop != 'D' && *stop != 'd') || text.find_first_of("eE") != std::string_view::npos)
      return std::nullopt;
    std::string fortran(text);
    fortran[static_cast<std::size_t>(stop - text.data())] = 'e';
    return from_text(fortran);
  }
  if (error == std::errc::result_out_of_range) {
    if (text.find('-', 1) != std::string_view::npos)
      return 0;
    return (text[0] == '-' ? -1 : 1) * std::numeric_limits<double>::infinity();
  }
  return value;
}

} // namespace oum::internal
