#ifndef OUM_FORMATS_READERS_TABLE_CELLS_H
#define OUM_FORMATS_READERS_TABLE_CELLS_H

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace oum::internal {

/// In the order in which they are tried. The comma comes late, since it may be a decimal mark.
inline constexpr std::string_view table_delimiters = ";\t|, ";

/// Turns all line ends into \n, and typographic spaces and minus signs into plain ones.
std::string plain_text(std::string_view utf8);

/// Removes one row from the text and returns its trimmed cells, less the empty ones at its end.
/// The delimiter ' ' stands for any run of blanks. A cell in quotes may span lines, which are
/// counted; if it never ends, there is no result.
std::optional<std::vector<std::string>> take_row(std::string_view& text, char delimiter,
                                                 std::size_t& line);

/// In lower case, without a unit in brackets or a leading #.
std::string heading_key(std::string_view heading);

/// The other mark, a space or an apostrophe may group thousands. A degree sign may follow.
std::optional<double> cell_number(std::string_view cell, char decimal_mark);

bool is_number(std::string_view cell);

/// Whether it is what R, a spreadsheet or a GIS writes for a missing value.
bool is_missing(std::string_view cell);

} // namespace oum::internal

#endif
