#ifndef OUM_FORMATS_READERS_TABLE_H
#define OUM_FORMATS_READERS_TABLE_H

#include "base/Message.h"

#include <optional>
#include <string>
#include <vector>

namespace oum::internal {

/// A column that is looked for.
struct Column {
  enum Kind { required, optional, text };
  Kind kind;
  std::vector<std::string_view> names; ///< in lower case; messages use the first
};

/// A table as people and spreadsheets save it: with any delimiter and decimal mark, a title above
/// the header or no header at all, and columns in any order.
class Table {
public:
  /// Without a header, the numbers fill the columns in the order given here.
  /// A column of text comes last.
  /// \throws Input_error unless there is a row.
  Table(std::string path, std::string bytes, std::vector<Column> columns);

  std::size_t size() const { return rows_.size(); }
  std::size_t line(std::size_t row) const { return rows_[row].line; }
  bool has(std::size_t column) const { return places_[column].has_value(); }
  /// Empty if the column is missing.
  std::string_view text(std::size_t row, std::size_t column) const;
  /// None if the cell is empty and its column is not required.
  /// \throws Input_error unless it is finite.
  std::optional<double> number(std::size_t row, std::size_t column) const;
  /// Whether the file is in no Unicode encoding, and was read as Windows-1252.
  bool is_in_code_page() const { return is_in_code_page_; }
  /// The headings of the other columns.
  const std::vector<std::string>& unused() const { return unused_; }

  [[noreturn]] void fail(std::size_t line, const Message& cause) const;

private:
  using Cells = std::vector<std::string>;
  struct Row {
    Cells cells;
    std::size_t line;
  };

  bool match_header(const Cells& cells, std::size_t line);
  bool match_numbers(const Cells& cells);
  void check_nothing_above(std::string_view above) const;
  void read_rows(std::string_view text, std::size_t line);
  void find_names();
  void find_decimal_mark();

  std::string path_;
  std::vector<Column> columns_;
  std::vector<std::optional<std::size_t>> places_; // of each column among the cells
  std::vector<std::string> headings_, unused_;
  std::vector<Row> rows_;
  char delimiter_ = ',', decimal_mark_ = 0;
  bool is_in_code_page_ = false;
};

} // namespace oum::internal

#endif
