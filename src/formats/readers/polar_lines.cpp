#include "formats/readers/polar_lines.h"

#include "base/Mesh_data.h"
#include "base/strings.h"
#include "formats/internal/numbers.h"
#include "formats/readers/table_cells.h"

#include <algorithm>
#include <cmath>

namespace oum::internal {
namespace {

bool is_unit(std::string_view text) {
  const auto units = {"\u00b0", "\u00ba", "deg", "kn", "kt", "kts", "knot", "knots"};
  return std::any_of(units.begin(), units.end(),
                     [&](const char* unit) { return equal_ignoring_case(text, unit); });
}

std::optional<double> number_in(std::string cell) {
  const std::size_t end = cell.find_last_of("0123456789.") + 1;
  if (is_unit(trim(std::string_view(cell).substr(end))))
    cell.resize(end);
  std::replace(cell.begin(), cell.end(), ',', '.');
  const std::optional<double> value = from_text(cell);
  return value && std::abs(*value) <= largest_coordinate ? value : std::nullopt;
}

/// A spreadsheet may start in its second column.
void drop_margin(std::vector<Polar_line>& lines) {
  std::size_t margin = ~std::size_t{0};
  for (const Polar_line& line : lines) {
    const auto is_filled = [](const std::string& cell) { return !cell.empty(); };
    const auto first = std::find_if(line.cells.begin(), line.cells.end(), is_filled);
    if (first + 1 < line.cells.end())
      margin = std::min(margin, static_cast<std::size_t>(first - line.cells.begin()));
  }
  for (Polar_line& line : lines)
    if (margin < line.size())
      line.cells.erase(line.cells.begin(),
                       line.cells.begin() + static_cast<std::ptrdiff_t>(margin));
}

std::vector<Polar_line> split_at(std::string_view text, char delimiter) {
  std::vector<Polar_line> lines;
  for (std::size_t number = 1; !text.empty(); ++number) {
    std::string_view row = text.substr(0, text.find('\n'));
    text.remove_prefix(std::min(row.size() + 1, text.size()));
    const std::string whole(trim(row));
    // NumPy writes its header as a comment.
    const bool is_header = starts_with(lower_case(whole), "# tw") && lines.empty();
    if (!is_header && (starts_with(whole, "#") || starts_with(whole, "!")))
      continue;
    row.remove_prefix(is_header ? row.find('#') + 2 : 0);
    std::size_t unused = 0;
    std::vector<std::string> cells = take_row(row, delimiter, unused).value_or(std::vector{whole});
    if (delimiter == ' ')
      cells.erase(std::remove_if(cells.begin(), cells.end(), is_unit), cells.end());
    if (!cells.empty())
      lines.push_back({number, std::move(cells), {}});
  }
  drop_margin(lines);
  for (Polar_line& line : lines)
    for (const std::string& cell : line.cells)
      line.values.push_back(number_in(cell));
  return lines;
}

} // namespace

bool Polar_line::is_gap(std::size_t cell) const {
  return cell >= size() || cells[cell].find_first_not_of('-') == std::string::npos ||
         is_missing(cells[cell]) || equal_ignoring_case(cells[cell], "nan") ||
         equal_ignoring_case(cells[cell], "n/a");
}

bool Polar_line::is_data() const {
  for (std::size_t i = 0; i < size(); ++i)
    if (!values[i] && (i == 0 || !is_gap(i)))
      return false;
  return size() > 1;
}

std::size_t Polar_line::label_size() const {
  return static_cast<std::size_t>(values.rend() -
                                  std::find(values.rbegin(), values.rend(), std::nullopt));
}

Polar_lines split_polar(std::string_view utf8) {
  const std::string text = plain_text(utf8);
  Polar_lines best;
  std::size_t most = 0;
  for (const char delimiter : table_delimiters) {
    std::vector<Polar_line> lines = split_at(text, delimiter);
    std::size_t count = 0;
    for (const Polar_line& line : lines)
      for (const std::optional<double>& value : line.values)
        count += value && line.size() > 1 ? 1 : 0;
    // A title may give a few numbers more under a later delimiter.
    if (count > most + most / 4) {
      most = count;
      best = {std::move(lines), delimiter};
    }
  }
  return best;
}

} // namespace oum::internal
