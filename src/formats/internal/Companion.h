#ifndef OUM_FORMATS_INTERNAL_COMPANION_H
#define OUM_FORMATS_INTERNAL_COMPANION_H

#include "formats/internal/Scanner.h"
#include "formats/internal/decode.h"
#include "formats/internal/read_bytes.h"
#include "formats/read_input.h"

#include <filesystem>

namespace oum::internal {

/// The path with another extension, which is in capitals if only such a file exists.
inline std::string companion_path(const std::string& path, const std::string& extension) {
  const std::string stem = path.substr(0, path.size() - extension_of(path).size());
  std::string capitals = extension;
  for (char& c : capitals)
    c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  std::error_code ignored;
  const bool is_in_capitals = !std::filesystem::exists(stem + extension, ignored) &&
                              std::filesystem::exists(stem + capitals, ignored);
  return stem + (is_in_capitals ? capitals : extension);
}

inline bool has_companion(const Scanner& main, const std::string& extension) {
  std::error_code ignored;
  return std::filesystem::exists(companion_path(main.path(), extension), ignored);
}

/// Prepares for a file with a record on each line, and comments after #.
inline void start_records(Scanner& in) {
  in.set_comment('#');
  in.set_line_bound(true);
  in.at_end();
}

/// A file of records beside the one being read, with the same name and another extension.
class Companion {
public:
  Companion(const Scanner& main, const std::string& extension)
      : Companion(companion_path(main.path(), extension)) {}
  Companion(const Companion&) = delete;
  Companion& operator=(const Companion&) = delete;

  Scanner& scanner() { return scanner_; }

private:
  explicit Companion(const std::string& path)
      : text_(decode(path, read_bytes(path))), scanner_(path, text_) {
    start_records(scanner_);
  }

  std::string text_;
  Scanner scanner_;
};

/// Fails unless the record just read is the last.
inline void end_records(Scanner& in) {
  in.next_line();
  if (!in.word().empty())
    in.fail("there are more lines than the count calls for");
}

} // namespace oum::internal

#endif
