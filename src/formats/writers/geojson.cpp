// Features are streamed, since a tree of JSON values would take many times the size of the file.

#include "base/number_text.h"
#include "base/unicode.h"
#include "formats/system_names.h"
#include "formats/write.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace oum {
namespace {

void append_string(std::string& json, std::string_view text) {
  json += nlohmann::json(to_utf8(text)).dump();
}

template <class Append_item>
void append_array(std::string& json, std::size_t size, Append_item append_item) {
  json += '[';
  for (std::size_t i = 0; i < size; ++i) {
    json.append(i > 0 ? "," : "");
    append_item(i);
  }
  json += ']';
}

/// JSON has no infinity and no NaN.
void append_tuple(std::string& json, const double* values, std::size_t size) {
  const auto append_value = [&](std::size_t i) {
    if (std::isfinite(values[i]))
      append_number(json, values[i]);
    else
      json += "null";
  };
  size == 1 ? append_value(0) : append_array(json, size, append_value);
}

void append_row(std::string& json, const Data_field& field, std::size_t row) {
  append_tuple(json, &field.values[row * field.components], field.components);
}

void append_key(std::string& json, std::string_view key) {
  json.append(json.back() == '{' ? "" : ",");
  append_string(json, key);
  json += ':';
}

/// `append_rest(json, i)` adds more properties of feature i, closes them, and adds its geometry.
template <class Append_rest>
void write_features(std::ostream& out, std::size_t count, const std::vector<Data_field>& fields,
                    const std::string& system, Append_rest append_rest) {
  std::string json = R"({"type":"FeatureCollection",)";
  if (!system.empty() && system != wgs84) {
    json += R"("crs":{"type":"name","properties":{"name":)";
    append_string(json, urn_of(system));
    json += "}},";
  }
  out << json << R"("features":[)";
  for (std::size_t i = 0; i < count; ++i) {
    json.assign(i > 0 ? ",\n" : "\n").append(R"({"type":"Feature","properties":{)");
    for (const Data_field& field : fields) {
      append_key(json, field.name);
      append_row(json, field, i);
    }
    append_rest(json, i);
    out << json << '}';
  }
  out << "\n]}\n";
}

} // namespace

void write_geojson(std::ostream& out, const Polylines& polylines, const std::string& system) {
  std::size_t first = 0;
  const auto append_line = [&](std::string& json, std::size_t i) {
    const std::vector<Point>& line = polylines.lines[i];
    const std::size_t size = line.size() == 1 ? 2 : line.size();
    if (!polylines.names.empty()) {
      append_key(json, "name");
      append_string(json, polylines.names[i]);
    }
    for (const Data_field& field : polylines.point_fields) {
      append_key(json, field.name);
      append_array(json, size,
                   [&](std::size_t k) { append_row(json, field, first + k % line.size()); });
    }
    const std::vector<std::vector<Point>> parts = polylines.parts_of(i, first);
    first += line.size();
    json += R"(},"geometry":)";
    if (line.empty()) {
      json += "null";
      return;
    }
    const auto append_part = [&](std::size_t part) {
      append_array(json, parts[part].size(), [&](std::size_t k) {
        append_tuple(json, parts[part][k].data(), polylines.has_z ? 3 : 2);
      });
    };
    json += parts.size() == 1 ? R"({"type":"LineString","coordinates":)"
                              : R"({"type":"MultiLineString","coordinates":)";
    parts.size() == 1 ? append_part(0) : append_array(json, parts.size(), append_part);
    json += '}';
  };
  write_features(out, polylines.lines.size(), polylines.line_fields, system, append_line);
}

void write_geojson(std::ostream& out, const Regions& regions, const std::string& system) {
  const auto append_region = [&](std::string& json, std::size_t i) {
    if (!regions.names.empty()) {
      append_key(json, "name");
      append_string(json, regions.names[i]);
    }
    json += R"(},"geometry":{"type":"MultiPolygon","coordinates":)";
    append_array(json, regions.regions[i].size(), [&](std::size_t number) {
      const Polygon& rings = regions.regions[i][number];
      append_array(json, rings.size(), [&](std::size_t j) {
        append_array(json, rings[j].size() + 1, [&](std::size_t k) {
          append_tuple(json, rings[j][k % rings[j].size()].data(), 2);
        });
      });
    });
    json += '}';
  };
  write_features(out, regions.regions.size(), regions.fields, system, append_region);
}

void write_geojson(std::ostream& out, const Mesh_data& triangles, const std::string& system) {
  const auto append_triangle = [&](std::string& json, std::size_t i) {
    json += R"(},"geometry":{"type":"Polygon","coordinates":[)";
    append_array(json, 4, [&](std::size_t k) {
      append_tuple(json, triangles.points[triangles.cells[3 * i + k % 3]].data(), 3);
    });
    json += "]}";
  };
  write_features(out, triangles.number_of_cells(), triangles.cell_fields, system, append_triangle);
}

} // namespace oum
