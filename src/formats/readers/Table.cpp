#include "formats/readers/Table.h"

#include "base/Input_error.h"
#include "base/Mesh_data.h"
#include "base/strings.h"
#include "base/unicode.h"
#include "formats/internal/decode.h"
#include "formats/internal/numbers.h"
#include "formats/readers/table_cells.h"

#include <algorithm>
#include <cmath>

namespace oum::internal {
namespace {

/// Calls `match(cells)` on each line, split in each way, and stops at the first that matches.
/// The text then starts with that line. Returns its delimiter, or 0.
template <class Match>
char find_line(std::string_view& text, std::size_t& line, Match match,
               bool skips_comment_mark = false) {
  for (; !text.empty(); ++line) {
    const std::string_view candidate = text.substr(0, text.find('\n'));
    for (const char delimiter : table_delimiters) {
      std::string_view rest = candidate;
      rest.remove_prefix(skips_comment_mark && starts_with(rest, "# ") ? 2 : 0);
      std::size_t next = line;
      if (const auto cells = take_row(rest, delimiter, next); cells && match(*cells))
        return delimiter;
    }
    text.remove_prefix(std::min(candidate.size() + 1, text.size()));
  }
  return 0;
}

} // namespace

std::string Table::plain(std::string bytes) {
  bytes = decode(path_, std::move(bytes));
  const std::string utf8 = to_utf8(bytes);
  is_in_code_page_ = utf8 != bytes;
  return plain_text(utf8);
}

Table::Table(std::string path, std::string bytes, const std::vector<Layout>& layouts)
    : path_(std::move(path)) {
  const std::string whole = plain(std::move(bytes));
  std::string_view text = whole;
  std::size_t line = 1;
  const auto is_header = [&](const Cells& cells) {
    Cells keys(cells.size());
    std::transform(cells.begin(), cells.end(), keys.begin(), heading_key);
    for (std::string& key : keys)
      std::replace(key.begin(), key.end(), ' ', '_');
    for (layout_ = 0; layout_ < layouts.size(); ++layout_) {
      const auto& names = layouts[layout_][0].names;
      if (std::find_first_of(keys.begin(), keys.end(), names.begin(), names.end()) == keys.end())
        continue;
      columns_ = layouts[layout_];
      if (match_header(cells, keys, line))
        return true;
    }
    return false;
  };
  delimiter_ = find_line(text, line, is_header, true); // NumPy writes its header as a comment
  if (delimiter_ != 0) {
    const bool has_quoted_header = starts_with(text, "\"");
    take_row(text, delimiter_, line);
    if (has_quoted_header)
      allow_for_row_names(text);
  } else {
    for (const std::size_t layout : {std::size_t(0), layouts.size() - 1}) {
      text = whole;
      line = 1;
      columns_ = layouts[layout_ = layout];
      delimiter_ = find_line(text, line, [&](const Cells& cells) { return match_numbers(cells); });
      if (delimiter_ != 0)
        break;
    }
    check_nothing_above(std::string_view(whole).substr(0, whole.size() - text.size()), layouts[0]);
  }
  read_rows(text, line);
  find_names();
  find_decimal_mark();
}

/// R starts each row with its name in quotes, and may give that column no heading at all.
void Table::allow_for_row_names(std::string_view text) {
  std::size_t line = 0;
  if (!starts_with(text, "\"") ||
      take_row(text, delimiter_, line).value_or(Cells()).size() != headings_.size() + 1)
    return;
  headings_.insert(headings_.begin(), "");
  for (std::optional<std::size_t>& place : places_)
    if (place)
      ++*place;
}

bool Table::match_header(const Cells& cells, const Cells& keys, std::size_t line) {
  places_.assign(columns_.size(), std::nullopt);
  headings_ = cells;
  std::string twice;
  for (std::size_t column = 0; column < columns_.size(); ++column) {
    for (const std::string_view name : columns_[column].names) {
      const auto found = std::find(keys.begin(), keys.end(), name);
      if (found == keys.end())
        continue;
      places_[column] = static_cast<std::size_t>(found - keys.begin());
      if (columns_[column].kind != Column::text && std::count(found, keys.end(), name) > 1)
        twice = name;
      break;
    }
    if (!has(column) && columns_[column].is_required())
      return false;
  }
  if (!twice.empty())
    fail(line, "two columns are called " + in_quotes(twice));
  return true;
}

bool Table::match_numbers(const Cells& cells) {
  places_.assign(columns_.size(), std::nullopt);
  headings_.assign(cells.size(), "");
  std::size_t column = 0;
  for (std::size_t place = 0; place < cells.size(); ++place)
    if (is_number(cells[place])) {
      if (column == columns_.size() || columns_[column].kind == Column::text)
        return false;
      places_[column++] = place;
    } else if (columns_.back().kind != Column::text || (place > 0 && place + 1 < cells.size())) {
      return false; // no name, but a heading as in "TWA;6;8", or a wrong delimiter: "1,5 2,5"
    }
  const bool is_complete = column == columns_.size() || columns_[column].kind != Column::required;
  return is_complete && cells.size() <= column + 1 && !starts_with(cells[0], "#");
}

/// Above numbers without a header, other text might be headings in another order, or a bad row.
void Table::check_nothing_above(std::string_view above, const Layout& usual) const {
  std::size_t line = 1;
  const auto is_text = [](const Cells& cells) {
    return !cells.empty() && !starts_with(cells[0], "#") && !starts_with(cells[0], "sep=");
  };
  if (find_line(above, line, is_text) == 0 && delimiter_ != 0)
    return;
  std::string names;
  for (const Column& column : usual)
    if (column.kind == Column::required)
      names += (names.empty() ? "" : " and ") + in_quotes(column.names[0]);
  fail(above.empty() ? 1 : line, "no header names the columns " + names +
                                     "; the table starts with " +
                                     in_quotes(above.substr(0, above.find('\n'))));
}

void Table::read_rows(std::string_view text, std::size_t line) {
  const std::size_t first_line = line;
  while (!text.empty()) {
    const std::size_t start = line;
    if (starts_with(text, "# ") || starts_with(text, "#\n")) {
      text.remove_prefix(std::min(text.find('\n'), text.size()));
      take_row(text, delimiter_, line);
      continue;
    }
    std::optional<Cells> cells = take_row(text, delimiter_, line);
    if (!cells)
      fail(start, "a quotation mark is never closed");
    if (cells->empty() || *cells == headings_)
      continue;
    if (cells->size() == 1 && starts_with(cells->front(), "#") && !is_missing(cells->front()))
      continue;
    if (cells->size() > headings_.size())
      fail(start, "the row has " + std::to_string(cells->size()) + " cells, but the table has " +
                      std::to_string(headings_.size()) + " columns" +
                      (delimiter_ == ',' ? "; with decimal commas, use semicolons" : ""));
    rows_.push_back({std::move(*cells), start});
  }
  if (rows_.empty())
    fail(first_line - 1, "the table has no rows");
}

/// Failing a heading, the first column of words has the names.
void Table::find_names() {
  const std::size_t last = columns_.size() - 1;
  const Cells& first = rows_[0].cells;
  for (std::size_t place = 0; place < headings_.size(); ++place) {
    if (std::find(places_.begin(), places_.end(), place) != places_.end())
      continue;
    if (columns_[last].kind == Column::text && !has(last) && place < first.size() &&
        !first[place].empty() && !is_number(first[place]))
      places_[last] = place;
    else if (!headings_[place].empty())
      unused_.push_back(headings_[place]);
  }
}

void Table::find_decimal_mark() {
  for (std::size_t row = 0; row < size(); ++row)
    for (std::size_t column = 0; column < columns_.size(); ++column) {
      if (columns_[column].is_text())
        continue;
      const bool with_point = cell_number(text(row, column), '.').has_value();
      if (with_point == cell_number(text(row, column), ',').has_value())
        continue;
      if (decimal_mark_ == (with_point ? ',' : '.'))
        fail(line(row), in_quotes(text(row, column)) +
                            " is ambiguous: the table has decimal points and decimal commas");
      decimal_mark_ = with_point ? '.' : ',';
    }
}

std::string_view Table::text(std::size_t row, std::size_t column) const {
  const Cells& cells = rows_[row].cells;
  const std::size_t place = places_[column].value_or(cells.size());
  return place < cells.size() ? std::string_view(cells[place]) : std::string_view();
}

std::optional<double> Table::number(std::size_t row, std::size_t column) const {
  const std::string_view cell = text(row, column);
  if ((cell.empty() || is_missing(cell)) && !columns_[column].is_required())
    return std::nullopt;
  // Where no cell settles the mark, semicolons go with the comma, and other delimiters with the
  // point.
  const char usual = delimiter_ == ';' ? ',' : '.';
  const char mark = decimal_mark_ != 0 ? decimal_mark_ : usual;
  const std::optional<double> value = cell_number(cell, mark);
  if (!value ||
      !(columns_[column].kind == Column::any_number || std::abs(*value) <= largest_coordinate))
    fail(line(row), "expected a finite number as " + std::string(columns_[column].names[0]) +
                        ", but found " + (cell.empty() ? "nothing" : in_quotes(cell)));
  if (const char other = usual == ',' ? '.' : ',';
      decimal_mark_ == 0 && cell.find(other) != std::string_view::npos)
    fail(line(row), in_quotes(cell) + " is ambiguous: is its '" + other +
                        "' a decimal mark, or does it group thousands? Add a digit, or remove it");
  return value;
}

void Table::fail(std::size_t line, const Message& cause) const {
  throw Input_error(path_ + ":" + std::to_string(line) + ": " + cause);
}

} // namespace oum::internal
