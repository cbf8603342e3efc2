#ifndef OUM_FORMATS_READERS_JSON_VALUE_H
#define OUM_FORMATS_READERS_JSON_VALUE_H

#include "formats/internal/Scanner.h"

namespace oum::internal {

/// A JSON value that knows its place in the file, for messages.
struct Json_value {
  enum Kind { null, boolean, number, string, array, object };

  Kind kind = null;
  std::size_t position = 0;
  double value = 0;
  std::string key; ///< in its object
  std::string text;
  std::vector<Json_value> items;

  /// Null if there is no such member.
  const Json_value* find(std::string_view name) const {
    for (const Json_value& item : items)
      if (kind == object && item.key == name)
        return &item;
    return nullptr;
  }
};

/// Parses the scanner's whole text, which is UTF-8. Failures are the scanner's.
Json_value parse_json(Scanner& in);

} // namespace oum::internal

#endif
