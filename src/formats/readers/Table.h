#ifndef OUM_FORMATS_READERS_TABLE_H
#define OUM_FORMATS_READERS_TABLE_H

#include "base/Message.h"

#include <optional>
#include <string>
#include <vector>

namespace oum::internal {

/// A column that is looked for.
struct Column {
  enum Kind { required, optional, any_number, text, required_text };
  Kind kind;
  std::vector<std::string_view>
      names; ///< in lower case, with _ for a blank; messages use the first

  bool is_required() const { return kind == required || kind == required_text; }
  bool is_text() const { return kind >= text; }
};

/// A table as people and spreadsheets save it: with any delimiter and decimal mark, a title above
/// the header or no header at all, and columns in any order.
class Table {
public:
  using Layout = std::vector<Column>; ///< a column of text comes last

  /// Takes the first layout that the header fits. Without a header, the numbers fill the columns of
  /// the first layout, or else of the last, in their order.
  /// \throws Input_error unless there is a row.
  Table(std::string path, std::string bytes, const std::vector<Layout>& layouts);
  /// Takes every column that holds mostly numbers, as one of any numbers.
  Table(std::string path, std::string bytes);

  std::size_t layout() const { return layout_; }
  std::size_t number_of_columns() const { return columns_.size(); }
  /// Of a column that the table has: its place among all, and its heading, which may be empty.
  std::size_t place(std::size_t column) const { return places_[column].value_or(0); }
  const std::string& heading(std::size_t column) const { return headings_[place(column)]; }
  std::size_t size() const { return rows_.size(); }
  std::size_t line(std::size_t row) const { return rows_[row].line; }
  bool has(std::size_t column) const { return places_[column].has_value(); }
  /// Empty if the column is missing.
  std::string_view text(std::size_t row, std::size_t column) const;
  /// None if the cell is empty or says that it is missing, and its column is not required.
  /// \throws Input_error unless it is finite, or its column takes any number.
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

  std::string plain(std::string bytes);
  void find_columns(std::string_view text);
  void skip_to_first_row(std::string_view& text, std::size_t& line);
  bool match_header(const Cells& cells, const Cells& keys, std::size_t line);
  void allow_for_row_names(std::string_view text);
  bool match_numbers(const Cells& cells);
  void check_nothing_above(std::string_view above, const Layout& usual) const;
  void read_rows(std::string_view text, std::size_t line);
  void find_names();
  void find_decimal_mark();

  std::string path_;
  Layout columns_;
  std::size_t layout_ = 0;
  std::vector<std::optional<std::size_t>> places_; // of each column among the cells
  std::vector<std::string> headings_, unused_;
  std::vector<Row> rows_;
  char delimiter_ = ',', decimal_mark_ = 0;
  bool is_in_code_page_ = false;
};

} // namespace oum::internal

#endif
