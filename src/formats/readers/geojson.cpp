#include "base/unicode.h"
#include "formats/internal/readers.h"
#include "formats/readers/Json_value.h"
#include "formats/readers/Outline_builder.h"

#include <limits>
#include <map>

namespace oum::internal {
namespace {

class Geojson_reader {
public:
  Geojson_reader(Scanner& scanner, const Read_options& options)
      : in(scanner), result(in, options), budget_(in, options) {}

  Input read() {
    const Json_value root = parse_json(in);
    read_object(root, nullptr);
    result.outline().is_in_degrees = !root.find("crs");
    make_fields();
    return result.finish();
  }

private:
  const Json_value& member(const Json_value& object, const char* key) {
    in.seek(object.position);
    const Json_value* found = object.find(key);
    if (!found)
      in.fail(std::string("expected a GeoJSON object with the member '") + key + "'");
    return *found;
  }

  const std::vector<Json_value>& items(const Json_value& array, const char* what) {
    in.seek(array.position);
    if (array.kind != Json_value::array)
      in.fail(std::string("expected an array of ") + what);
    return array.items;
  }

  void read_position(const Json_value& position) {
    const std::vector<Json_value>& numbers = items(position, "coordinates");
    Point point{};
    for (std::size_t i = 0; i < (numbers.size() > 2 ? 3 : 2); ++i) {
      if (i >= numbers.size() || numbers[i].kind != Json_value::number)
        in.fail("a position needs two or three numbers");
      point[i] = in.checked_coordinate(numbers[i].value);
    }
    result.add_point(point);
  }

  void read_polygon(const Json_value& polygon, const Json_value* properties) {
    for (const Json_value& ring : items(polygon, "rings")) {
      result.start_ring(&ring != polygon.items.data());
      for (const Json_value& position : items(ring, "positions"))
        read_position(position);
      result.end_ring();
    }
    properties_.resize(result.number_of_polygons(), properties);
  }

  void read_object(const Json_value& object, const Json_value* properties) {
    const std::string& type = member(object, "type").text;
    if (type == "FeatureCollection" || type == "GeometryCollection") {
      const char* key = type == "FeatureCollection" ? "features" : "geometries";
      for (const Json_value& item : items(member(object, key), key))
        read_object(item, properties);
    } else if (type == "Feature") {
      if (const Json_value& geometry = member(object, "geometry");
          geometry.kind != Json_value::null)
        read_object(geometry, object.find("properties"));
    } else if (type == "Polygon") {
      read_polygon(member(object, "coordinates"), properties);
    } else if (type == "MultiPolygon") {
      for (const Json_value& polygon : items(member(object, "coordinates"), "polygons"))
        read_polygon(polygon, properties);
    } else if (type == "Point" || type == "MultiPoint" || type == "LineString" ||
               type == "MultiLineString") {
      result.ignore(type);
    } else {
      in.fail("the type " + in_quotes(type) + " is not one of GeoJSON");
    }
  }

  /// A field for each property that is a number, or true or false, in some feature.
  void make_fields() {
    std::vector<Data_field>& fields = result.outline().polygon_fields;
    std::map<std::string, std::size_t> numbers;
    for (std::size_t polygon = 0; polygon < properties_.size(); ++polygon) {
      if (!properties_[polygon] || properties_[polygon]->kind != Json_value::object)
        continue;
      budget_.charge(properties_[polygon]->items.size(), 1);
      for (const Json_value& property : properties_[polygon]->items) {
        if (property.kind != Json_value::number && property.kind != Json_value::boolean)
          continue;
        const auto [known, is_new] = numbers.emplace(property.key, fields.size());
        if (is_new) {
          budget_.charge(properties_.size(), sizeof(double));
          fields.push_back({property.key, 1, {}});
          fields.back().values.assign(properties_.size(), std::numeric_limits<double>::quiet_NaN());
        }
        fields[known->second].values[polygon] = property.value;
      }
    }
  }

  Scanner& in;
  Outline_builder result;
  Inflation_budget budget_;
  std::vector<const Json_value*> properties_; // of each polygon
};

} // namespace

Input read_geojson(Scanner& in, const Read_options& options) {
  const std::string text = to_utf8(in.text());
  Scanner in_utf8(in.path(), text);
  return Geojson_reader(in_utf8, options).read();
}

} // namespace oum::internal
