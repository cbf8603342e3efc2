#include "formats/readers/field_table.h"

#include "formats/internal/numbers.h"
#include "formats/internal/tensor_order.h"
#include "formats/readers/Table.h"
#include "formats/readers/table_cells.h"

#include <numeric>

namespace oum::internal {
namespace {

using Columns = std::vector<std::size_t>;

template <class Test>
Columns columns_where(const Table& table, Test test) {
  Columns columns;
  for (std::size_t column = 0; column < table.number_of_columns(); ++column)
    if (test(column))
      columns.push_back(column);
  return columns;
}

Columns columns_called(const Table& table, std::initializer_list<std::string_view> keys) {
  return columns_where(table, [&](std::size_t column) {
    return std::find(keys.begin(), keys.end(), heading_key(table.heading(column))) != keys.end();
  });
}

/// Headings that differ only in a last digit or axis, such as fy and fx, give the order themselves.
Columns in_order_of_suffix(const Table& table, Columns columns) {
  const auto key = [&](std::size_t column) { return heading_key(table.heading(column)); };
  const auto is_alike = [&](std::size_t column) {
    const std::string own = key(column), first = key(columns[0]);
    return !own.empty() && own.find_last_of("0123456789xyz") == own.size() - 1 &&
           own.substr(0, own.size() - 1) == first.substr(0, first.size() - 1);
  };
  if (std::all_of(columns.begin(), columns.end(), is_alike))
    std::stable_sort(columns.begin(), columns.end(),
                     [&](std::size_t a, std::size_t b) { return key(a) < key(b); });
  return columns;
}

/// By heading, by the stem of headings such as `f:0` and `f_x`, or by number.
Columns find_part(const Table& table, std::string_view part) {
  const std::string key = lower_case(part);
  Columns found = columns_where(table, [&](std::size_t i) { return table.heading(i) == part; });
  if (found.empty())
    found = columns_called(table, {key});
  if (found.size() > 1)
    table.fail(table.line(0) - 1, "two columns are called " + in_quotes(part));
  if (found.empty())
    found = columns_where(table, [&](std::size_t i) {
      const std::string heading = heading_key(table.heading(i));
      return starts_with(heading, key) && heading.size() > key.size() &&
             heading.size() <= key.size() + 3 &&
             heading.find_first_not_of("_:.0123456789xyz", key.size()) == std::string::npos;
    });
  if (found.empty())
    found = columns_where(
        table, [&](std::size_t i) { return std::to_string(table.place(i) + 1) == part; });
  return in_order_of_suffix(table, found);
}

Columns find_parts(const Table& table, std::string_view parts) {
  Columns columns = find_part(table, parts);
  for (std::size_t start = columns.empty() ? 0 : parts.size(); start < parts.size();) {
    const std::string_view part = parts.substr(start, parts.find(',', start) - start);
    const Columns found = trim(part).empty() ? Columns() : find_part(table, trim(part));
    if (found.empty()) {
      std::string known;
      for (std::size_t i = 0; i < std::min<std::size_t>(table.number_of_columns(), 20); ++i)
        known +=
            (i > 0 ? ", " : "") + (table.heading(i).empty() ? std::to_string(table.place(i) + 1)
                                                            : in_quotes(table.heading(i)));
      table.fail(table.line(0),
                 "no column of numbers is called " + in_quotes(part) + "; there are " + known);
    }
    columns.insert(columns.end(), found.begin(), found.end());
    start += part.size() + 1;
  }
  return columns;
}

Data_field field_of(const Table& table, const Columns& columns,
                    const std::vector<std::size_t>& rows) {
  Data_field field{{}, columns.size(), {}};
  for (const std::size_t row : rows)
    for (const std::size_t column : columns)
      field.values.push_back(
          table.number(row, column).value_or(std::numeric_limits<double>::quiet_NaN()));
  std::vector<std::string> names;
  for (const std::size_t column : columns)
    names.push_back(heading_key(table.heading(column)));
  field.tensor_order = tensor_order_of(names);
  return field;
}

/// A table that was sorted in a spreadsheet is put back in the order of its numbers.
void sort_rows(const Table& table, std::size_t column, std::vector<std::size_t>& rows) {
  const std::vector<double> numbers = field_of(table, {column}, rows).values;
  for (const std::size_t row : rows)
    if (!std::isfinite(numbers[row]))
      table.fail(table.line(row),
                 "the row has no number in the column " + in_quotes(table.heading(column)));
  std::stable_sort(rows.begin(), rows.end(),
                   [&](std::size_t a, std::size_t b) { return numbers[a] < numbers[b]; });
  for (std::size_t i = 1; i < rows.size(); ++i)
    if (numbers[rows[i]] == numbers[rows[i - 1]])
      table.fail(table.line(rows[i]),
                 "two rows have the number " + in_quotes(table.text(rows[i], column)));
}

} // namespace

Field_table parse_field_table(const Field_source& source, std::string bytes) {
  const Table table(source.path, std::move(bytes));
  const bool has_header = !table.heading(table.number_of_columns() - 1).empty();
  Columns numbering = source.is_on_cells ? columns_called(table, {"cell", "element"})
                                         : columns_called(table, {"vertex", "node"});
  Columns unnamed = columns_called(table, {"id", "fid"});
  if (has_header && table.place(0) == 0 && table.heading(0).empty())
    unnamed.push_back(0);
  Columns coordinates;
  for (const char* axis : {"x", "y", "z"})
    if (const Columns found = columns_called(table, {axis});
        found.size() == 1 && coordinates.size() == static_cast<std::size_t>(axis[0] - 'x'))
      coordinates.push_back(found[0]);
  if (coordinates.size() < 2)
    coordinates.clear();

  const auto is_in = [](const Columns& list, std::size_t column) {
    return std::find(list.begin(), list.end(), column) != list.end();
  };
  Columns columns;
  if (!source.part.empty())
    columns = find_parts(table, source.part);
  // Row numbers and coordinates are the field only if the table has nothing else.
  for (int taken = 0; columns.empty(); ++taken)
    columns = columns_where(table, [&](std::size_t i) {
      return (taken > 0 || !is_in(coordinates, i)) &&
             (taken > 1 || (!is_in(numbering, i) && !is_in(unnamed, i)));
    });

  if (source.part.empty())
    columns = in_order_of_suffix(table, columns);

  std::vector<std::size_t> rows(table.size());
  std::iota(rows.begin(), rows.end(), 0);
  if (!numbering.empty() && !is_in(columns, numbering[0]))
    sort_rows(table, numbering[0], rows);
  if (!coordinates.empty() && is_in(columns, coordinates[0]))
    coordinates.clear();
  return {field_of(table, columns, rows), field_of(table, coordinates, rows)};
}

} // namespace oum::internal
