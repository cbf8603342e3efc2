#include "base/number_text.h"
#include "base/unicode.h"
#include "formats/internal/readers.h"
#include "formats/readers/Json_value.h"
#include "formats/readers/Outline_builder.h"
#include "formats/readers/table_cells.h"
#include "formats/system_names.h"

#include <functional>
#include <limits>

namespace oum::internal {
namespace {

/// The number that a property holds, also as text. None if the text could mean two numbers.
std::optional<double> property_number(const Json_value& property) {
  if (property.kind == Json_value::number || property.kind == Json_value::boolean)
    return property.value;
  const std::string text = lower_case(trim(plain_text(property.text)));
  if (text == "true" || text == "false")
    return text == "true";
  const std::optional<double> with_point = cell_number(text, '.'),
                              with_comma = cell_number(text, ',');
  if (with_point && with_comma && text.find(',') != std::string::npos)
    return std::nullopt;
  const std::optional<double> value = with_point ? with_point : with_comma;
  return value && !std::isnan(*value) ? value : std::nullopt;
}

bool is_blank(const Json_value& property) {
  return property.kind == Json_value::null ||
         (property.kind == Json_value::string && trim(property.text).empty());
}

/// A parsed file. Failures are the scanner's.
class Geojson {
public:
  explicit Geojson(const Scanner& file)
      : text_(to_utf8(file.text())), in(file.path(), text_), root_(parse_json(in)) {}
  Geojson(const Geojson&) = delete;
  Geojson& operator=(const Geojson&) = delete;

  Scanner& scanner() { return in; }
  bool has_crs() const { return root_.find("crs") != nullptr; }

  /// Empty unless the file names it, as the GeoJSON of 2008 does.
  std::string system() const {
    const Json_value* member = &root_;
    for (const char* key : {"crs", "properties", "name"})
      member = member ? member->find(key) : nullptr;
    return member ? system_named(member->text) : "";
  }

  /// Gets the type of a single geometry, its coordinates, and the object of its properties or null.
  using Visit = std::function<void(const std::string&, const Json_value&, const Json_value*)>;
  void for_each_geometry(const Visit& visit) { walk(root_, nullptr, visit); }
  std::size_t features_without_geometry() const { return without_geometry_; }

  const std::vector<Json_value>& items(const Json_value& array, const char* what) {
    in.seek(array.position);
    if (array.kind != Json_value::array)
      in.fail(std::string("expected an array of ") + what);
    return array.items;
  }

  Point point(const Json_value& position) {
    const std::vector<Json_value>& numbers = items(position, "coordinates");
    Point result{};
    for (std::size_t i = 0; i < (numbers.size() > 2 ? 3 : 2); ++i) {
      const std::optional<double> value =
          i >= numbers.size() || numbers[i].kind == Json_value::boolean
              ? std::nullopt
              : property_number(numbers[i]);
      if (!value)
        in.fail("a position needs two or three numbers");
      result[i] = in.checked_coordinate(*value);
    }
    return result;
  }

private:
  const Json_value& member(const Json_value& object, const char* key) {
    in.seek(object.position);
    const Json_value* found = object.find(key);
    if (!found)
      in.fail(std::string("expected a GeoJSON object with the member '") + key + "'");
    return *found;
  }

  void walk(const Json_value& object, const Json_value* properties, const Visit& visit) {
    const std::string& type = member(object, "type").text;
    if (type == "FeatureCollection" || type == "GeometryCollection") {
      const char* key = type == "FeatureCollection" ? "features" : "geometries";
      for (const Json_value& item : items(member(object, key), key))
        walk(item, properties, visit);
    } else if (type == "Feature") {
      const Json_value* const own = object.find("properties");
      if (const Json_value& geometry = member(object, "geometry");
          geometry.kind != Json_value::null)
        walk(geometry, own && own->kind == Json_value::object ? own : nullptr, visit);
      else
        ++without_geometry_;
    } else if (type == "Point" || type == "LineString" || type == "Polygon") {
      visit(type, member(object, "coordinates"), properties);
    } else if (type == "MultiPoint" || type == "MultiLineString" || type == "MultiPolygon") {
      for (const Json_value& part : items(member(object, "coordinates"), "geometries"))
        visit(type.substr(5), part, properties);
    } else {
      in.fail("the type " + in_quotes(type) + " is not one of GeoJSON");
    }
  }

  std::string text_;
  Scanner in;
  Json_value root_;
  std::size_t without_geometry_ = 0;
};

/// A field for each property that is a number or a boolean in some feature, or that spells one in
/// at least half of the features that have it.
void make_polygon_fields(const std::vector<const Json_value*>& polygons, Scanner& in,
                         Inflation_budget& budget, Outline_builder& result) {
  struct Property {
    std::vector<std::pair<std::size_t, double>> numbers; // by polygon
    std::vector<const Json_value*> others;
    bool has_plain_number = false;
  };
  std::map<std::string, Property> properties;
  std::vector<std::string> names;
  for (std::size_t polygon = 0; polygon < polygons.size(); ++polygon)
    for (std::size_t i = 0; polygons[polygon] && i < polygons[polygon]->items.size(); ++i) {
      const Json_value& item = polygons[polygon]->items[i];
      budget.charge(1, sizeof(double) + item.text.size());
      Property& property = properties[item.key];
      if (const std::optional<double> value = property_number(item)) {
        if (property.numbers.empty())
          names.push_back(item.key);
        property.numbers.emplace_back(polygon, *value);
        property.has_plain_number = property.has_plain_number || item.kind != Json_value::string;
      } else if (!is_blank(item)) {
        property.others.push_back(&item);
      }
    }
  for (const std::string& name : names) {
    const Property& property = properties[name];
    if (!property.has_plain_number && property.numbers.size() < property.others.size())
      continue;
    budget.charge(polygons.size(), sizeof(double));
    Data_field field{name, 1,
                     std::vector(polygons.size(), std::numeric_limits<double>::quiet_NaN())};
    for (const auto& [polygon, value] : property.numbers)
      field.values[polygon] = value;
    result.outline().polygon_fields.push_back(std::move(field));
    if (!property.others.empty()) {
      in.seek(property.others[0]->position);
      result.warn("the property " + in_quotes(name) + " is NaN where it is no clear number, as " +
                  in_quotes(property.others[0]->text) + " in line " + std::to_string(in.line()));
    }
  }
}

/// The first of these properties that is not blank, with its name in any case.
const Json_value* find_property(const Json_value* properties,
                                std::initializer_list<const char*> names) {
  for (const char* name : names)
    for (std::size_t i = 0; properties && i < properties->items.size(); ++i)
      if (const Json_value& item = properties->items[i];
          equal_ignoring_case(item.key, name) && !is_blank(item))
        return &item;
  return nullptr;
}

} // namespace

Input read_geojson(Scanner& in, const Read_options& options) {
  Geojson file(in);
  Outline_builder result(file.scanner(), options);
  std::vector<const Json_value*> properties; // of each polygon
  file.for_each_geometry(
      [&](const std::string& type, const Json_value& rings, const Json_value* own) {
        if (type != "Polygon")
          return result.ignore(type);
        for (const Json_value& ring : file.items(rings, "rings")) {
          result.start_ring(&ring != rings.items.data());
          for (const Json_value& position : file.items(ring, "positions"))
            result.add_point(file.point(position));
          result.end_ring();
        }
        properties.resize(result.number_of_polygons(), own);
      });
  result.outline().is_in_degrees = !file.has_crs() || file.system() == wgs84;
  Inflation_budget budget(file.scanner(), options);
  make_polygon_fields(properties, file.scanner(), budget, result);
  return result.finish(file.system());
}

Point_table read_geojson_points(Scanner& in) {
  Geojson file(in);
  Point_table table;
  table.system = file.system();
  table.suggests_degrees = !file.has_crs();
  file.for_each_geometry(
      [&](const std::string& type, const Json_value& position, const Json_value* own) {
        if (type != "Point")
          return add_warning(table.warnings, in.path(),
                             "geometries of type " + in_quotes(type) +
                                 " are ignored in a list of points");
        Point_row row{{}, file.point(position), {}, file.scanner().line()};
        if (!table.rows.empty() && table.has_z != (position.items.size() > 2))
          file.scanner().fail("some points have a z, and others have none");
        table.has_z = position.items.size() > 2;
        if (const Json_value* name = find_property(own, {"name", "label", "id"}))
          row.name = name->kind == Json_value::number ? number_text(name->value) : name->text;
        if (const Json_value* value = find_property(own, {"exit_cost", "value"})) {
          row.value = property_number(*value);
          if (!row.value || !(std::abs(*row.value) <= largest_coordinate))
            file.scanner().fail("the property " + in_quotes(value->key) + " is no finite number");
          table.has_plain_value = table.has_plain_value || equal_ignoring_case(value->key, "value");
        }
        table.rows.push_back(std::move(row));
      });
  if (table.rows.empty())
    file.scanner().fail("the file holds no point");
  if (const std::size_t count = file.features_without_geometry(); count > 0)
    add_warning(table.warnings, in.path(),
                "features without a geometry are ignored: " + std::to_string(count));
  return table;
}

} // namespace oum::internal
