// The ESRI ASCII grid.
#include "base/Input_error.h"
#include "base/number_text.h"
#include "formats/internal/Companion.h"
#include "formats/internal/readers.h"

#include <cmath>
#include <limits>
#include <map>

namespace oum::internal {
namespace {

/// Takes also what R, GRASS and older Windows programs print for a missing or infinite number.
double read_sample(Scanner& in, const char* what) {
  const std::string_view word = in.word(), rest = in.text().substr(in.position());
  const bool is_from_windows = (word == "1." || word == "-1.") && starts_with(rest, "#");
  if (is_from_windows)
    in.seek(in.position() + std::min(rest.find_first_of(" \t\r\n"), rest.size()));
  if (is_from_windows || word == "NA" || word == "*" || equal_ignoring_case(word, "null"))
    return std::numeric_limits<double>::quiet_NaN();
  return in.number_in(word, what);
}

class Header {
public:
  explicit Header(Scanner& in) : in_(in) {
    constexpr std::array<std::string_view, 11> keys{
        "ncols",    "nrows", "xllcorner", "yllcorner",    "xllcenter", "yllcenter",
        "cellsize", "dx",    "dy",        "nodata_value", "nodata"};
    for (std::string key = lower_case(in.peek());
         std::find(keys.begin(), keys.end(), key) != keys.end(); key = lower_case(in.peek())) {
      in.word();
      if (key == "nodata")
        key = "nodata_value";
      values_[key] = key == "nodata_value" ? read_sample(in, "a number") : in.number("a number");
    }
  }

  bool has(const std::string& key) const { return values_.count(key) > 0; }

  double get(const std::string& key) const {
    if (!has(key))
      in_.fail_to_find(in_quotes(key) + " in the header", in_.word());
    return values_.at(key);
  }

  std::size_t size(const char* key) const {
    const std::size_t count = in_.checked_count(in_.checked_integer(get(key), key), key, 2);
    if (count == 0)
      in_.fail(std::string(key) + " is 0, so the grid has no cell");
    return count;
  }

private:
  Scanner& in_;
  std::map<std::string, double> values_;
};

/// The header often gives the mark of no data with other digits than the rows: one of them was
/// rounded to a float, or a large one to six digits. The ends of a float's range are always marks.
bool is_no_data(double value, double mark) {
  if (!(std::abs(value) < 3.4e38))
    return true;
  if (!(std::abs(mark) < 3.4e38))
    return false;
  return static_cast<float>(value) == static_cast<float>(mark) ||
         (std::abs(mark) >= 1e6 && std::abs(value / mark - 1) < 1e-5);
}

/// The grid is of use without it, so a file that cannot be read is no fault.
std::string system_beside(const Scanner& grid, std::vector<Message>& warnings) {
  if (!has_companion(grid, ".prj"))
    return {};
  try {
    const std::string path = companion_path(grid.path(), ".prj");
    return std::string(trim(decode(path, read_bytes(path))));
  } catch (const Input_error& error) {
    warnings.push_back(error.message());
    return {};
  }
}

} // namespace

Input read_asc(Scanner& in, const Read_options& options) {
  in.set_comment('#');
  const Header header(in);
  Raster raster;
  raster.columns = header.size("ncols");
  raster.rows = header.size("nrows");
  for (std::size_t k = 0; k < 2; ++k) {
    const std::string axis = k == 0 ? "x" : "y";
    raster.spacing[k] =
        in.checked_coordinate(header.get(header.has("d" + axis) ? "d" + axis : "cellsize"));
    raster.origin[k] = in.checked_coordinate(
        header.has(axis + "llcenter") ? header.get(axis + "llcenter")
                                      : header.get(axis + "llcorner") + raster.spacing[k] / 2);
    if (raster.spacing[k] <= 1e-13 * std::abs(raster.origin[k]) + 1 / largest_coordinate)
      in.fail("the cell size " + number_text(raster.spacing[k]) + " is not positive, or too small");
  }
  if (raster.columns > in.remaining() / raster.rows)
    in.fail("the header counts more cells than the file could hold; is it truncated?");
  if (raster.columns * raster.rows > options.vertex_limit())
    in.fail(std::to_string(raster.columns * raster.rows) + " samples are " +
            options.beyond_vertex_limit());

  const double mark = header.has("nodata_value") ? header.get("nodata_value") : -9999;
  raster.values.resize(raster.columns * raster.rows);
  bool has_data = false;
  for (double& elevation : raster.values) {
    elevation = read_sample(in, "an elevation");
    if (is_no_data(elevation, mark)) {
      elevation = std::numeric_limits<double>::quiet_NaN();
    } else {
      in.checked_coordinate(elevation);
      has_data = true;
    }
  }
  if (!in.word().empty())
    in.fail("there are more elevations than ncols times nrows");
  if (!has_data)
    in.fail("no cell of the grid has data");
  std::vector<Message> warnings;
  for (const double usual : {-9999.0, -32767.0, -32768.0, -99999.0})
    if (std::find(raster.values.begin(), raster.values.end(), usual) != raster.values.end())
      warnings.emplace_back(
          in.path() + ": " + number_text(usual) +
          " is taken as an elevation; if it marks no data, make it the NODATA_value");
  std::string system = system_beside(in, warnings);
  return {std::move(raster), std::move(warnings), std::move(system)};
}

} // namespace oum::internal
