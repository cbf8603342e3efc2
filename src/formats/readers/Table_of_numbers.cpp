// How a Table finds its columns when no heading is known in advance.
#include "base/strings.h"
#include "formats/readers/Table.h"
#include "formats/readers/table_cells.h"

#include <algorithm>

namespace oum::internal {

Table::Table(std::string path, std::string bytes) : path_(std::move(path)) {
  const std::string whole = plain(std::move(bytes));
  find_columns(whole);
  std::string_view text = whole;
  std::size_t line = 1;
  skip_to_first_row(text, line);
  read_rows(text, line);
  places_.clear();
  for (std::size_t place = 0; place < headings_.size(); ++place) {
    std::size_t numbers = 0, words = 0;
    for (const Row& row : rows_)
      if (place < row.cells.size() && !row.cells[place].empty())
        ++(is_number(row.cells[place]) || is_missing(row.cells[place]) ? numbers : words);
    if (numbers > 0 && numbers >= words)
      places_.emplace_back(place);
  }
  if (places_.empty())
    fail(line, "no column holds numbers");
  columns_.assign(places_.size(), {Column::any_number, {"a field's value"}});
  find_decimal_mark();
}

/// The rows start below a line that is as wide as the last row, or else with the first line that
/// has numbers where the last row has.
void Table::skip_to_first_row(std::string_view& text, std::size_t& line) {
  Cells header;
  for (bool is_below_header = false; !text.empty();) {
    std::string_view rest = text;
    std::size_t next = line;
    const bool is_comment = starts_with(rest, "#") && !starts_with(rest, "#N/A");
    rest.remove_prefix(is_comment ? 1 : 0);
    const std::optional<Cells> cells = take_row(rest, delimiter_, next);
    if (!cells)
      fail(line, "a quotation mark is never closed");
    const auto has_number = [&](const std::optional<std::size_t>& place) {
      const std::size_t at = place.value_or(0);
      return at < cells->size() && (is_number((*cells)[at]) || is_missing((*cells)[at]));
    };
    const bool is_from_pandas = header.empty() && cells->size() > 1 && (*cells)[0].empty();
    if (!is_comment && !is_from_pandas && !cells->empty() &&
        (is_below_header || std::all_of(places_.begin(), places_.end(), has_number)))
      break;
    is_below_header =
        !is_comment && cells->size() >= headings_.size() && !starts_with(text, "sep=");
    if (!cells->empty() && (!is_comment || cells->size() == headings_.size()))
      header = *cells;
    text = rest;
    line = next;
  }
  if (header.size() + 1 == headings_.size() && starts_with(text, "\"")) // R's row names
    header.insert(header.begin(), "");
  if (header.size() >= headings_.size())
    headings_ = header;
}

/// By the last row, since any number of lines may stand above the first.
void Table::find_columns(std::string_view text) {
  std::string_view last;
  std::size_t last_line = 1;
  bool has_one_heading = false;
  for (std::size_t line = 1; !text.empty(); ++line) {
    const std::string_view row = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(row.size() + 1, text.size()));
    if (row.find_first_not_of(table_delimiters) == std::string_view::npos ||
        (starts_with(row, "#") && !is_missing(row)))
      continue;
    if (row.find_first_of("0123456789") == std::string_view::npos && !is_number(trim(row)) &&
        !is_missing(trim(row)))
      has_one_heading = row.find(',') == std::string_view::npos;
    last = row;
    last_line = line;
  }
  for (const char delimiter : std::string(table_delimiters) + '\t') {
    // Below a single heading, a comma is a decimal mark.
    if (delimiter == ',' && has_one_heading && is_number(trim(last)))
      continue;
    std::string_view rest = last;
    std::size_t line = 0;
    const Cells cells = take_row(rest, delimiter, line).value_or(Cells());
    places_.clear();
    for (std::size_t place = 0; place < cells.size(); ++place)
      if (is_number(cells[place]) || is_missing(cells[place]))
        places_.emplace_back(place);
    delimiter_ = delimiter;
    headings_.assign(cells.size(), "");
    if (!places_.empty() &&
        (cells.size() > 1 || (delimiter != ' ' && last.find(delimiter) != std::string_view::npos)))
      break;
  }
  if (places_.empty())
    fail(last_line, "expected a row of numbers, but found " + in_quotes(last));
}

} // namespace oum::internal
