// Outputs are made in memory, so that the caller can put all their files in place or none.

#include "maps/gdal/parts.h"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <limits>

namespace oum::internal::gdal {
namespace {

class Memory_output {
public:
  Memory_output(const char* driver_name, const std::string& extension, const Grid& grid,
                std::size_t bands, const char* option) {
    static std::atomic<unsigned> serial;
    folder_ = "/vsimem/oum" + std::to_string(serial++);
    GDALDriver* const driver = GetGDALDriverManager()->GetDriverByName(driver_name);
    check(driver != nullptr);
    data_.reset(driver->Create((folder_ + "/x" + extension).c_str(), static_cast<int>(grid.columns),
                               static_cast<int>(grid.rows), static_cast<int>(bands),
                               bands > 0 ? GDT_Float64 : GDT_Unknown,
                               CPLStringList(CSLTokenizeString(option)).List()));
    check(data_ != nullptr);
  }
  Memory_output(const Memory_output&) = delete;
  Memory_output& operator=(const Memory_output&) = delete;
  ~Memory_output() {
    data_.reset();
    VSIRmdirRecursive(folder_.c_str());
  }

  GDALDataset& data() const { return *data_; }

  void check(bool holds) const {
    complaints_.expect(holds && !complaints_.has_failure(), "cannot be written");
  }

  File_set finish() {
    data_.reset();
    check(true);
    File_set files;
    const CPLStringList names(VSIReadDir(folder_.c_str()));
    for (int i = 0; i < names.size(); ++i) {
      vsi_l_offset size = 0;
      const GByte* const bytes =
          VSIGetMemFileBuffer((folder_ + '/' + names[i]).c_str(), &size, FALSE);
      files[names[i] + 1].assign(reinterpret_cast<const char*>(bytes), size);
    }
    return files;
  }

private:
  Complaints complaints_;
  std::string folder_;
  GDALDatasetUniquePtr data_;
};

/// One layer with a row of `fields` for each feature.
class Layer_output {
public:
  Layer_output(const Layer_form& form, OGRwkbGeometryType type,
               const std::vector<Data_field>& fields, const std::vector<std::string>& names)
      : is_gpx_(form.extension == ".gpx"), fields_(fields), names_(names),
        output_(is_gpx_                    ? "GPX"
                : form.extension == ".shp" ? "ESRI Shapefile"
                                           : "GPKG",
                form.extension, {}, 0, is_gpx_ ? "GPX_USE_EXTENSIONS=YES" : "") {
    OGRSpatialReference system;
    if (!form.system.empty())
      system = parse_system(form.system);
    else if (form.extension == ".gpkg") // or else it would be taken for degrees
      system.SetLocalCS("Undefined Cartesian SRS");
    CPLStringList options;
    if (form.extension == ".shp")
      options.AddString("ENCODING=UTF-8");
    layer_ = output_.data().CreateLayer(form.name.c_str(), system.IsEmpty() ? nullptr : &system,
                                        type, options.List());
    output_.check(layer_ != nullptr);
    for (const Data_field& field : fields)
      add_column(field.name, field.is_integer ? OFTInteger : OFTReal, 0);
    std::size_t width = 0;
    for (const std::string& name : names)
      width = std::max(width, name.size());
    if (!names.empty() && !is_gpx_)
      add_column("name", OFTString,
                 form.extension == ".shp" ? std::min<std::size_t>(width, 254) : 0);
    is_in_transaction_ = output_.data().TestCapability(ODsCTransactions) &&
                         output_.data().StartTransaction() == OGRERR_NONE;
  }

  void add(std::size_t row, const OGRGeometry& shape,
           const std::map<std::string, std::string>& texts = {}) {
    OGRFeature feature(layer_->GetLayerDefn());
    for (const auto& [column, text] : texts)
      if (!text.empty())
        feature.SetField(column.c_str(), text.c_str());
    for (const Data_field& field : fields_)
      if (std::isfinite(field.values[row]))
        feature.SetField(field.name.c_str(), field.values[row]);
    if (!names_.empty())
      feature.SetField("name", names_[row].c_str());
    feature.SetGeometry(&shape);
    output_.check(layer_->CreateFeature(&feature) == OGRERR_NONE);
  }

  File_set finish() {
    output_.check(!is_in_transaction_ || output_.data().CommitTransaction() == OGRERR_NONE);
    return output_.finish();
  }

private:
  void add_column(const std::string& name, OGRFieldType type, std::size_t width) {
    OGRFieldDefn column(name.c_str(), type);
    column.SetWidth(static_cast<int>(width));
    if (type == OFTReal && EQUAL(output_.data().GetDriverName(), "ESRI Shapefile")) {
      column.SetWidth(64); // its numbers are text with a fixed point
      column.SetPrecision(20);
    }
    output_.check(layer_->CreateField(&column) == OGRERR_NONE);
  }

  bool is_gpx_, is_in_transaction_ = false;
  const std::vector<Data_field>& fields_;
  std::vector<std::string> names_;
  Memory_output output_;
  OGRLayer* layer_ = nullptr;
};

/// A line of two points for each segment, since a feature has fields only as a whole. Of the other
/// fields of points it has the first, at its start.
Polylines legs_of(const Polylines& lines) {
  Polylines legs;
  legs.has_z = lines.has_z;
  std::vector<std::uint32_t> owners, starts;
  std::uint32_t first = 0;
  for (std::uint32_t line = 0; line < lines.lines.size(); ++line) {
    const std::vector<Point>& points = lines.lines[line];
    for (std::uint32_t i = 0; i < points.size() && (i == 0 || i + 1 < points.size()); ++i) {
      if (i + 1 < points.size() &&
          std::binary_search(lines.breaks.begin(), lines.breaks.end(), first + i + 1))
        continue;
      legs.lines.push_back({points[i], points[std::min<std::size_t>(i + 1, points.size() - 1)]});
      owners.push_back(line);
      starts.push_back(first + i);
      if (!lines.names.empty())
        legs.names.push_back(lines.names[line]);
    }
    first += static_cast<std::uint32_t>(points.size());
  }
  for (const Data_field& field : lines.line_fields)
    legs.line_fields.push_back(field.select(owners));
  for (std::size_t i = 0; i < lines.point_fields.size(); ++i)
    if (i == 0 || lines.is_of_legs(i))
      legs.line_fields.push_back(lines.point_fields[i].select(starts));
  legs.line_fields[lines.line_fields.size()].name = "start_cost"; // a shapefile allows ten letters
  return legs;
}

/// GPX routes point by point. Chart plotters show the description of a point.
File_set write_route_points(const Polylines& lines, Layer_form form) {
  form.name = "route_points";
  Layer_output output(form, lines.has_z ? wkbPoint25D : wkbPoint, lines.point_fields, {});
  std::size_t row = 0;
  for (std::size_t line = 0; line < lines.lines.size(); ++line)
    for (const Point& point : lines.lines[line]) {
      OGRPoint shape(point[0], point[1], point[2]);
      shape.set3D(lines.has_z);
      std::string words;
      for (std::size_t i = 0; i < lines.point_fields.size(); ++i)
        if (const Data_field& field = lines.point_fields[i]; lines.is_of_legs(i))
          words += CPLSPrintf("%s%s %.4g", words.empty() ? "" : ", ", field.name.c_str(),
                              field.values[row]);
      output.add(row++, shape,
                 {{"route_fid", std::to_string(line)},
                  {"route_name", lines.names.empty() ? "" : lines.names[line]},
                  {"desc", words}});
    }
  return output.finish();
}

} // namespace

File_set write(const Grid& grid, const std::vector<Data_field>& bands, const std::string& system) {
  Memory_output output("GTiff", ".tif", grid, bands.size(), "BIGTIFF=IF_SAFER INTERLEAVE=BAND");
  std::array<double, 6> transform = grid.transform;
  output.check(output.data().SetGeoTransform(transform.data()) == CE_None);
  if (!system.empty()) {
    const OGRSpatialReference parsed = parse_system(system);
    output.check(output.data().SetSpatialRef(&parsed) == CE_None);
  }
  for (GDALRasterBand* band : output.data().GetBands()) {
    band->SetDescription(bands[static_cast<std::size_t>(band->GetBand() - 1)].name.c_str());
    band->SetNoDataValue(std::numeric_limits<double>::quiet_NaN());
  }
  const auto columns = static_cast<int>(grid.columns), rows = static_cast<int>(grid.rows);
  for (GDALRasterBand* band : output.data().GetBands()) {
    const Data_field& field = bands[static_cast<std::size_t>(band->GetBand() - 1)];
    output.check(band->RasterIO(GF_Write, 0, 0, columns, rows,
                                const_cast<double*>(field.values.data()), columns, rows,
                                GDT_Float64, 0, 0, nullptr) == CE_None);
  }
  return output.finish();
}

File_set write(const Polylines& lines, const Layer_form& form) {
  if (lines.leg_fields > 0)
    return form.extension == ".gpx" ? write_route_points(lines, form) : write(legs_of(lines), form);
  const bool has_parts = !lines.breaks.empty();
  const OGRwkbGeometryType type = has_parts ? wkbMultiLineString : wkbLineString;
  Layer_output output(form, lines.has_z ? wkbSetZ(type) : type, lines.line_fields, lines.names);
  std::size_t first = 0;
  for (std::size_t i = 0; i < lines.lines.size(); first += lines.lines[i++].size()) {
    OGRMultiLineString parts;
    for (const std::vector<Point>& points : lines.parts_of(i, first)) {
      OGRLineString part;
      for (const Point& point : points)
        part.addPoint(point[0], point[1], point[2]);
      parts.addGeometry(&part);
    }
    parts.set3D(lines.has_z);
    output.add(i, has_parts || parts.IsEmpty() ? static_cast<const OGRGeometry&>(parts)
                                               : *parts.getGeometryRef(0));
  }
  return output.finish();
}

File_set write(const Regions& regions, const Layer_form& form) {
  Layer_output output(form, wkbMultiPolygon, regions.fields, regions.names);
  for (std::size_t i = 0; i < regions.regions.size(); ++i)
    output.add(i, shape_of(regions.regions[i]));
  return output.finish();
}

} // namespace oum::internal::gdal
