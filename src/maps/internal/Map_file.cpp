#include "maps/internal/Map_file.h"

#include "base/number_text.h"
#include "base/strings.h"
#include "base/vectors.h"

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <charconv>
#include <cmath>
#include <cstring>
#include <filesystem>
#include <utility>

namespace oum::internal {
namespace {

/// Returns `read()`, and passes on what GDAL has to say of the file.
template <class Read>
auto read_from(const std::string& path, std::vector<Message>& warnings, const Read& read) {
  return with_gdal(path, [&](const Gdal& gdal) {
    auto result = read();
    for (const std::string& text : gdal.take_warnings())
      add_once(warnings, std::string(path).append(": GDAL says: ").append(text));
    return result;
  });
}

std::string listed(const std::vector<std::string>& names) {
  constexpr std::size_t most = 30;
  std::vector<std::string> seen;
  std::string text;
  for (const std::string& name : names) {
    if (name.empty() || std::count(seen.begin(), seen.end(), name) > 0)
      continue;
    if (seen.size() == most)
      return text + " and more";
    text += (seen.empty() ? "" : ", ") + in_quotes(name);
    seen.push_back(name);
  }
  return text;
}

std::string rasters_in(const File_header& header) {
  std::vector<std::string> names = header.variables;
  for (const File_header::Band& band : header.bands)
    names.push_back(band.name);
  const std::string count = count_text(header.bands.size(), "band", "bands"), list = listed(names);
  return "it has " + (list.empty() ? count : header.bands.empty() ? list : count + ": " + list);
}

std::optional<std::size_t> whole_number(const std::string& text) {
  std::size_t number = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  return error == std::errc() && end == text.data() + text.size() ? std::optional(number)
                                                                  : std::nullopt;
}

/// Those that have this name, or if none has, this name in another case.
std::vector<std::size_t> numbers_named(const std::vector<std::string>& names,
                                       const std::string& name) {
  const bool has_exact = std::count(names.begin(), names.end(), name) > 0;
  std::vector<std::size_t> numbers;
  for (std::size_t i = 0; i < names.size(); ++i)
    if (has_exact ? names[i] == name : equal_ignoring_case(names[i], name))
      numbers.push_back(i);
  return numbers;
}

template <class Item>
std::vector<std::string> names_of(const std::vector<Item>& items) {
  std::vector<std::string> names(items.size());
  std::transform(items.begin(), items.end(), names.begin(),
                 [](const Item& item) { return item.name; });
  return names;
}

std::vector<std::size_t> at_level(const File_header& file, std::vector<std::size_t> numbers,
                                  const std::string& level) {
  const auto is_elsewhere = [&](std::size_t number) {
    return !equal_ignoring_case(file.bands[number].level, level);
  };
  numbers.erase(std::remove_if(numbers.begin(), numbers.end(), is_elsewhere), numbers.end());
  return numbers;
}

std::string levels_of(const File_header& file, const std::vector<std::size_t>& numbers) {
  std::vector<std::string> levels(numbers.size());
  std::transform(numbers.begin(), numbers.end(), levels.begin(),
                 [&](std::size_t number) { return file.bands[number].level; });
  return listed(levels);
}

/// None for a single band.
std::vector<double> times_of(const File_header& file, const std::vector<std::size_t>& numbers) {
  std::vector<double> times(numbers.size() > 1 ? numbers.size() : 0);
  for (std::size_t i = 0; i < times.size(); ++i)
    times[i] = file.bands[numbers[i]].time.value_or(0);
  return times;
}

} // namespace

Grid grid_of(const Raster& raster) {
  const auto [width, height] = raster.spacing;
  const double top = raster.origin[1] + (static_cast<double>(raster.rows) - 0.5) * height;
  return {raster.columns, raster.rows, {raster.origin[0] - width / 2, width, 0, top, 0, -height}};
}

Band_list bands_of(Raster raster, std::string system) {
  const auto held = std::make_shared<const Raster>(std::move(raster));
  const auto read = [held](const Window& window) {
    std::vector<double> values;
    for (std::size_t row = window.row; row < window.row + window.rows; ++row) {
      const double* const first = &held->values[row * held->columns + window.column];
      values.insert(values.end(), first, first + window.columns);
    }
    return values;
  };
  return {grid_of(*held), std::move(system), {read}};
}

Map_file::Map_file(File_part source, std::vector<Message>& warnings)
    : source_(std::move(source)), warnings_(warnings) {
  namespace fs = std::filesystem;
  const std::string& path = source_.path;
  if (::access(path.c_str(), R_OK) != 0) {
    const std::string cause = std::strerror(errno);
    fail(path.find("://") != std::string::npos || starts_with(path, "/vsi")
             ? "only local files are read, and no network or virtual path"
             : "cannot be read: " + cause);
  }
  std::error_code error;
  if (!fs::is_regular_file(path, error) && !fs::is_directory(path, error))
    fail("cannot be read: it is not a regular file");
  // GDAL takes no such name for an address. A link stays, since its companions lie beside it.
  const fs::path whole = fs::absolute(path, error);
  const std::string name = (fs::canonical(whole.parent_path(), error) / whole.filename()).string();
  file_ = read_from(path, warnings_, [&] { return find_gdal()->open(name); });
}

void Map_file::fail(const Message& cause) const {
  throw Input_error(source_.path + ": " + cause);
}

bool Map_file::means_raster() const {
  if (header().bands.empty() && header().variables.empty())
    return false;
  const std::vector<std::string> layers = names_of(header().layers);
  const auto has_polygons = [](const File_header::Layer& layer) { return layer.may_have_polygons; };
  if (source_.part.empty() &&
      std::any_of(header().layers.begin(), header().layers.end(), has_polygons))
    fail("it holds both a raster and the layers " + listed(layers) +
         "; name a layer, or the band 1, after a colon");
  return numbers_named(layers, source_.part).empty();
}

std::shared_ptr<const Gdal_file> Map_file::open_variable(std::size_t number) const {
  return read_from(source_.path, warnings_, [&] { return file_->open_variable(number); });
}

std::vector<Map_file::Band> Map_file::default_bands(bool follows_time) const {
  const std::vector<File_header::Band>& all = header().bands;
  if (all.empty() && header().variables.empty())
    fail("it holds no raster, which a field needs; gdal_rasterize makes one of a layer");
  if (all.empty() && header().variables.size() == 1)
    return {band_named(header().variables[0], follows_time)};
  if (all.empty() ||
      (all[0].is_step && numbers_named(names_of(all), all[0].name).size() < all.size()))
    fail("name a variable after a colon; " + rasters_in(header()));
  if (all[0].is_step)
    return {band_named(all[0].name, follows_time)};
  std::vector<Band> chosen;
  for (std::size_t i = 0; i < all.size(); ++i)
    chosen.push_back({file_, {i}});
  return chosen;
}

/// Those of the first level, with one for each time.
std::vector<std::size_t> Map_file::in_time(const File_header& file,
                                           std::vector<std::size_t> numbers,
                                           const std::string& name) const {
  const std::string& level = file.bands[numbers[0]].level;
  const std::vector<std::size_t> all = std::exchange(numbers, {});
  std::map<double, std::size_t> by_time;
  std::size_t count = 0;
  for (const std::size_t number : at_level(file, all, level)) {
    const double time = file.bands[number].time.value_or(vectors::infinity);
    if (!(std::abs(time) < largest_coordinate))
      fail("step " + std::to_string(count + 1) + " of " + in_quotes(name) + " has no time");
    by_time[time] = number;
    ++count;
  }
  if (count < all.size())
    warnings_.emplace_back(source_.path + ": of the levels " + levels_of(file, all) + " of " +
                           in_quotes(name) + ", the first is taken; " +
                           in_quotes(name + '@' + file.bands[all.back()].level) + " names one");
  if (by_time.size() < count)
    warnings_.emplace_back(source_.path + ": " + in_quotes(name) +
                           " comes more than once for one time, and the last is taken");
  for (const auto& entry : by_time)
    numbers.push_back(entry.second);
  return numbers;
}

/// `item` is `[NAME[@LEVEL]][:STEP]`.
Map_file::Band Map_file::band_named(const std::string& item, bool follows_time) const {
  const std::size_t colon = item.rfind(':');
  const std::optional<std::size_t> step = whole_number(item.substr(colon + 1));
  const std::string whole = !step ? item : colon == std::string::npos ? "" : item.substr(0, colon);
  const bool is_known = !numbers_named(header().variables, whole).empty() ||
                        !numbers_named(names_of(header().bands), whole).empty();
  const std::string name = is_known ? whole : whole.substr(0, whole.rfind('@'));
  const std::vector<std::size_t> variables = numbers_named(header().variables, name);
  const auto file = variables.empty() ? file_ : open_variable(variables[0]);
  std::vector<std::string> names = names_of(file->header().bands);
  if (name.empty() || !variables.empty())
    std::fill(names.begin(), names.end(), name);
  std::vector<std::size_t> numbers = numbers_named(names, name);
  if (name != whole && !numbers.empty()) {
    const std::string levels = levels_of(file->header(), numbers);
    numbers = at_level(file->header(), numbers, whole.substr(name.size() + 1));
    if (numbers.empty())
      fail("there is no part " + in_quotes(item) + "; " + in_quotes(name) +
           (levels.empty() ? " has no levels" : " has the levels " + levels));
  }
  if (numbers.empty() || item.empty() || (step && (*step == 0 || *step > numbers.size())))
    fail("there is no part " + in_quotes(item) + "; " +
         (numbers.empty() || name.empty()
              ? rasters_in(header())
              : in_quotes(whole) + " has " + count_text(numbers.size(), "step", "steps")));
  if (step || numbers.size() == 1)
    return {file, {numbers[step.value_or(1) - 1]}};
  if (follows_time && file->header().bands[numbers[0]].time)
    return {file, in_time(file->header(), numbers, whole)};
  warnings_.push_back(source_.path + ": of the " + std::to_string(numbers.size()) +
                      " times or levels of " + in_quotes(whole) + ", the first is taken; " +
                      in_quotes(whole + ":2") + " names the second" +
                      (follows_time ? ", and the file marks no axis as time" : ""));
  return {file, {numbers[0]}};
}

void Map_file::check_grid(const File_header& file) const {
  const auto is_sound = [](double number) { return std::abs(number) <= largest_coordinate; };
  if (!std::all_of(file.grid.transform.begin(), file.grid.transform.end(), is_sound) ||
      !std::isnormal(file.grid.determinant()))
    fail("its pixels have no area, or no finite place");
  if (!file.is_placed)
    warnings_.emplace_back(source_.path + ": it does not say where it lies, so x and y count its "
                                          "columns and rows");
  if (file.is_resampled)
    warnings_.emplace_back(source_.path + ": its samples lie on no regular grid, so each pixel of "
                                          "one takes the nearest of them");
}

Band_steps Map_file::steps(bool follows_time) const {
  const std::string& part = source_.part;
  std::vector<Band> chosen = part.empty() ? default_bands(follows_time) : std::vector<Band>();
  for (std::size_t start = 0; !part.empty() && start <= part.size();) {
    const std::size_t end = std::min(part.find(',', start), part.size());
    chosen.push_back(band_named(std::string(trim(part.substr(start, end - start))), follows_time));
    start = end + 1;
  }
  const File_header& first = chosen[0].file->header();
  check_grid(first);
  Band_steps steps{{chosen[0].numbers.size(), Band_list{first.grid, first.system, {}}},
                   times_of(first, chosen[0].numbers),
                   first.time_units,
                   first.calendar};
  for (const Band& band : chosen) {
    const File_header& own = band.file->header();
    if (!(own.grid == first.grid))
      fail("the parts " + in_quotes(part) + " lie on different grids; make a field of each");
    if (times_of(own, band.numbers) != steps.times ||
        (!steps.times.empty() && own.time_units != steps.units))
      fail("the parts " + in_quotes(part) + " have different times; make a field of each");
    steps.value_units.push_back(own.bands[band.numbers[0]].unit);
    for (std::size_t i = 0; i < band.numbers.size(); ++i)
      steps.lists[i].bands.emplace_back([file = band.file, number = band.numbers[i],
                                         path = source_.path,
                                         &warnings = warnings_](const Window& area) {
        return read_from(path, warnings, [&] { return file->read_band(number, area); });
      });
  }
  return steps;
}

Feature_list Map_file::features(bool are_polygons) const {
  const std::vector<File_header::Layer>& layers = header().layers;
  const std::string shapes = are_polygons ? "polygons" : "points";
  std::vector<std::string> suitable = names_of(layers);
  std::vector<std::size_t> numbers;
  for (std::size_t i = 0; i < layers.size(); ++i) {
    if (are_polygons ? layers[i].may_have_polygons : layers[i].may_have_points)
      numbers.push_back(i);
    else
      suitable[i].clear();
  }
  if (numbers.empty())
    fail("it holds no " + shapes + (are_polygons ? "; points and lines bound no domain" : ""));
  if (!source_.part.empty())
    numbers = numbers_named(suitable, source_.part);
  if (numbers.size() != 1)
    fail((numbers.empty() ? "there is no layer " + in_quotes(source_.part) + " of " + shapes
                          : "name a layer after a colon") +
         "; those with " + shapes + " are " + listed(suitable));
  return read_from(source_.path, warnings_, [&] { return file_->read_layer(numbers[0]); });
}

} // namespace oum::internal
