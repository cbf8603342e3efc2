#include "formats/readers/table_cells.h"

#include "base/strings.h"
#include "formats/internal/numbers.h"

#include <algorithm>
#include <array>

namespace oum::internal {

std::string plain_text(std::string_view utf8) {
  constexpr std::array<std::array<std::string_view, 2>, 9> plain{{{"\r\n", "\n"},
                                                                  {"\r", "\n"},
                                                                  {"\u00a0", " "},
                                                                  {"\u2009", " "},
                                                                  {"\u202f", " "},
                                                                  {"\u3000", " "},
                                                                  {"\u200b", ""},
                                                                  {"\ufeff", ""},
                                                                  {"\u2212", "-"}}};
  std::string text;
  while (!utf8.empty()) {
    const auto found = std::find_if(plain.begin(), plain.end(), [&](const auto& pair) {
      return utf8[0] == pair[0][0] && starts_with(utf8, pair[0]);
    });
    text += found == plain.end() ? utf8.substr(0, 1) : (*found)[1];
    utf8.remove_prefix(found == plain.end() ? 1 : (*found)[0].size());
  }
  return text;
}

std::optional<std::vector<std::string>> take_row(std::string_view& text, char delimiter,
                                                 std::size_t& line) {
  std::vector<std::string> cells(1);
  bool is_quoted = false;
  std::size_t at = 0;
  for (; at < text.size() && (is_quoted || text[at] != '\n'); ++at) {
    const char c = text[at];
    const bool is_blank = c == ' ' || c == '\t';
    const bool is_in_vector = starts_with(cells.back(), "c(") && cells.back().back() != ')'; // of R
    line += c == '\n' ? 1U : 0U;
    if (c == '"' && is_quoted && text.compare(at, 2, "\"\"") == 0)
      cells.back() += text[at++];
    else if (c == '"' && (is_quoted || cells.back().empty()))
      is_quoted = !is_quoted;
    else if (!is_quoted && !is_in_vector &&
             (delimiter == ' ' ? is_blank && !cells.back().empty() : c == delimiter))
      cells.emplace_back();
    else if (!is_blank || !cells.back().empty())
      cells.back() += c;
  }
  text.remove_prefix(std::min(at + 1, text.size()));
  ++line;
  if (is_quoted)
    return std::nullopt;
  for (std::string& cell : cells)
    cell = std::string(trim(cell));
  while (!cells.empty() && cells.back().empty())
    cells.pop_back();
  return cells;
}

std::string heading_key(std::string_view heading) {
  heading.remove_prefix(starts_with(heading, "#") ? 1 : 0);
  return lower_case(trim(heading.substr(0, heading.find_first_of("(["))));
}

std::optional<double> cell_number(std::string_view cell, char decimal_mark) {
  constexpr std::string_view degree = "\u00b0", apostrophe = "\u2019";
  std::string text(
      trim(cell.substr(0, cell.rfind(degree) + degree.size() == cell.size() ? cell.rfind(degree)
                                                                            : std::string::npos)));
  for (int i = 0; i < 20 && text.find(apostrophe) != std::string::npos; ++i)
    text.replace(text.find(apostrophe), apostrophe.size(), "'");
  const char* const separators = decimal_mark == '.' ? ", '" : ". '";
  const std::size_t start = text.find_first_not_of("+-");
  const std::size_t end = std::min(text.find(decimal_mark), text.size());
  if (const std::size_t first = text.find_first_of(separators); first < end) {
    const char separator = text[first];
    if (first == start || first > start + 3 || text[start] == '0' || (end - first) % 4 != 0)
      return std::nullopt;
    for (std::size_t at = first; at < end; ++at)
      if ((at - first) % 4 == 0 ? text[at] != separator : text[at] < '0' || text[at] > '9')
        return std::nullopt;
    const auto whole_end = text.begin() + static_cast<std::ptrdiff_t>(end);
    text.erase(std::remove(text.begin(), whole_end, separator), whole_end);
  }
  std::replace(text.begin(), text.end(), decimal_mark, '.');
  return from_text(text);
}

bool is_missing(std::string_view cell) {
  return cell == "NA" || cell == "#N/A" || cell == "<Null>" || cell == "NULL";
}

bool is_number(std::string_view cell) {
  return cell_number(cell, '.') || cell_number(cell, ',');
}

} // namespace oum::internal
