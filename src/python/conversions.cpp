#include "python/conversions.h"

#include "client/given_fields.h"
#include "problem/Path.h"

namespace oum::python {
namespace {

std::string keyword_for(Setting setting) {
  constexpr std::array<std::pair<Setting, const char*>, 7> renamed = {
      {{settings::group, "group:NAME"},
       {settings::field, "fields"},
       {settings::cell_field, "cell_fields"},
       {settings::departure, "depart"},
       {settings::allows_strong_drift, "allow_strong_drift"},
       {settings::tack_width, "tacks"},
       {settings::with_headings, "headings"}}};
  std::string keyword(setting.name);
  for (const auto& [other, word] : renamed)
    keyword = other == setting ? word : keyword;
  return '`' + keyword + '`';
}

} // namespace

std::vector<Point> points_of(const Array<double>& rows, double z) {
  const auto at = rows.unchecked<2>();
  std::vector<Point> points;
  points.reserve(static_cast<std::size_t>(at.shape(0)));
  for (py::ssize_t i = 0; i < at.shape(0); ++i)
    points.push_back({at(i, 0), at(i, 1), at.shape(1) > 2 ? at(i, 2) : z});
  return points;
}

Data_field field_of(const std::string& name, const Array<double>& rows) {
  return {name, static_cast<std::size_t>(rows.shape(1)), vector_of(rows)};
}

py::tuple arrays_of(const std::vector<Matrix_entry>& entries) {
  std::vector<double> values(entries.size());
  std::vector<std::int64_t> rows(entries.size()), columns(entries.size());
  for (std::size_t i = 0; i < entries.size(); ++i) {
    values[i] = entries[i].value;
    rows[i] = static_cast<std::int64_t>(entries[i].row);
    columns[i] = static_cast<std::int64_t>(entries[i].column);
  }
  return py::make_tuple(array_of(std::move(values)), array_of(std::move(rows)),
                        array_of(std::move(columns)));
}

py::str text_of(const std::string& bytes) {
  return py::bytes(bytes).attr("decode")("utf-8", "replace");
}

py::str worded(const Message& message) {
  return text_of(message.text(keyword_for));
}

py::list worded(const std::vector<Message>& messages) {
  py::list texts;
  for (const Message& message : messages)
    texts.append(worded(message));
  return texts;
}

} // namespace oum::python
