#include "formats/readers/vtk_arrays.h"

#include "formats/internal/vtk_cells.h"

#include <charconv>

namespace oum::internal {
namespace {

/// Names hold spaces and accents as %20 and the like.
std::string unescaped(std::string_view name) {
  std::string result;
  for (std::size_t at = 0; at < name.size(); ++at) {
    unsigned char byte = 0;
    const char* const digits = name.data() + at + 1;
    const bool is_escape = name[at] == '%' && at + 2 < name.size() &&
                           std::from_chars(digits, digits + 2, byte, 16).ptr == digits + 2;
    result += is_escape ? static_cast<char>(byte) : name[at];
    at += is_escape ? 2 : 0;
  }
  return result;
}

void skip_strings(Scanner& in, std::size_t count) {
  in.rest_of_line();
  for (; count > 0; --count) {
    if (!in.is_binary()) {
      in.rest_of_line();
      continue;
    }
    // The top two bits tell whether the length takes 8, 4, 2 or 1 bytes.
    const auto head = static_cast<unsigned char>(in.bytes(1, "a string")[0]);
    std::size_t length = head & 0x3fU;
    for (const char c : in.bytes((8U >> (head >> 6)) - 1, "a string"))
      length = length << 8 | static_cast<unsigned char>(c);
    in.bytes(length, "a string's end");
  }
}

} // namespace

void start_vtk_data(Scanner& in) {
  if (in.is_binary())
    in.rest_of_line();
}

/// It ends at an empty line, but the name of a component may be empty too.
std::vector<std::string> read_vtk_metadata(Scanner& in, std::size_t components) {
  std::vector<std::string> names;
  if (!in.accept("METADATA"))
    return names;
  in.rest_of_line();
  for (std::string_view line; !(line = trim(in.rest_of_line())).empty();)
    for (std::size_t i = 0; line == "COMPONENT_NAMES" && i < components && in.remaining(); ++i)
      names.push_back(unescaped(trim(in.rest_of_line())));
  return names;
}

Data_field read_vtk_array(Scanner& in, std::string_view name, std::size_t components,
                          std::size_t rows, std::string_view type) {
  if (components == 0 || rows > 8 * in.remaining() / components)
    in.fail("the file is too short for the array " + in_quotes(name) + "; is it truncated?");
  const std::size_t size = rows * components;
  Data_field field{unescaped(name), components, {}, true};
  if (equal_ignoring_case(type, "string") || equal_ignoring_case(type, "utf8_string")) {
    skip_strings(in, size);
  } else if (equal_ignoring_case(type, "bit") && in.is_binary()) {
    start_vtk_data(in);
    const std::string_view bits = in.bytes((size + 7) / 8, "an array's end");
    for (std::size_t i = 0; i < size; ++i)
      field.values.push_back(bits[i / 8] >> (7 - i % 8) & 1);
  } else {
    const Number_type kind =
        equal_ignoring_case(type, "bit") ? Number_type::uint8 : in.type_named(type);
    start_vtk_data(in);
    field.values = in.numbers(size, "a field's value", kind);
    field.is_integer = kind < Number_type::float32;
  }
  declare_vtk_tensor(field, read_vtk_metadata(in, components), false);
  return field;
}

} // namespace oum::internal
