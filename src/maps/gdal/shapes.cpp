#include "maps/gdal/parts.h"

#include <cmath>
#include <limits>

namespace oum::internal::gdal {
namespace {

using Shape = std::unique_ptr<OGRGeometry>;

/// Longitudes that are moved by whole turns are rounded to this, a tenth of a millimetre, so that
/// the two ends of a map meet exactly.
constexpr double longitude_grain = 0x1p-30;

/// Adds the polygons and points of a shape that has no curves. Returns how many lines it has.
std::size_t add_parts(const OGRGeometry& shape, Feature_list::Feature& feature) {
  const OGRwkbGeometryType type = wkbFlatten(shape.getGeometryType());
  std::size_t lines = 0;
  if (shape.IsEmpty())
    return lines;
  if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection)) {
    for (const OGRGeometry* part : *shape.toGeometryCollection())
      lines += add_parts(*part, feature);
  } else if (OGR_GT_IsSubClassOf(type, wkbPolygon)) {
    Polygon& polygon = feature.polygons.emplace_back();
    for (const OGRLinearRing* ring : *shape.toPolygon()) {
      std::vector<Point>& points = polygon.emplace_back();
      for (int i = 0; i < ring->getNumPoints(); ++i)
        points.push_back({ring->getX(i), ring->getY(i), 0});
      if (points.size() > 1 && points.front() == points.back())
        points.pop_back();
    }
  } else if (type == wkbPoint) {
    const OGRPoint& point = *shape.toPoint();
    feature.points.push_back({point.getX(), point.getY(), point.getZ()});
  } else {
    ++lines;
  }
  return lines;
}

/// Whether it had to.
bool make_valid(Shape& shape) {
  const Complaints unheard;
  if (!OGRGeometryFactory::haveGEOS() || shape->getDimension() != 2 || shape->IsValid())
    return false;
  shape->closeRings();
  Shape valid(shape->MakeValid());
  if (!valid)
    return false;
  shape = std::move(valid);
  return true;
}

} // namespace

Feature_list read_features(OGRLayer& layer) {
  const Complaints complaints;
  Feature_list list;
  list.system = text_of(layer.GetSpatialRef());
  OGRFeatureDefn& form = *layer.GetLayerDefn();
  for (int i = 0; i < form.GetFieldCount(); ++i) {
    const OGRFieldType type = form.GetFieldDefn(i)->GetType();
    list.columns.push_back({form.GetFieldDefn(i)->GetNameRef(),
                            type == OFTInteger || type == OFTInteger64 || type == OFTReal});
  }
  for (const OGRFeatureUniquePtr& source : layer) {
    Feature_list::Feature& feature = list.features.emplace_back();
    for (int i = 0; i < form.GetFieldCount(); ++i) {
      const bool is_set = source->IsFieldSetAndNotNull(i);
      const std::string& text = feature.texts.emplace_back(source->GetFieldAsString(i));
      const bool is_number = is_set && (list.columns[static_cast<std::size_t>(i)].is_numeric ||
                                        CPLGetValueType(text.c_str()) != CPL_VALUE_STRING);
      feature.numbers.push_back(is_number ? source->GetFieldAsDouble(i)
                                          : std::numeric_limits<double>::quiet_NaN());
    }
    Shape shape(source->StealGeometry());
    if (shape && shape->hasCurveGeometry())
      shape.reset(shape->getLinearGeometry());
    if (!shape)
      continue;
    const bool is_mended = make_valid(shape);
    const std::size_t lines = add_parts(*shape, feature);
    list.mended += is_mended ? 1 : 0;
    list.lines += is_mended ? 0 : lines;
  }
  complaints.expect(!complaints.has_failure(), "it is damaged");
  complaints.pass_on_warnings();
  return list;
}

OGRMultiPolygon shape_of(const std::vector<Polygon>& polygons) {
  OGRMultiPolygon shape;
  for (const Polygon& rings : polygons) {
    OGRPolygon polygon;
    for (const std::vector<Point>& points : rings) {
      OGRLinearRing ring;
      for (const Point& point : points)
        ring.addPoint(point[0], point[1]);
      ring.closeRings();
      polygon.addRing(&ring);
    }
    shape.addGeometry(&polygon);
  }
  return shape;
}

std::vector<Polygon> assemble(const std::vector<std::vector<Point>>& rings, bool is_geographic) {
  const Complaints complaints;
  std::vector<OGRGeometry*> parts; // organizePolygons takes them over
  parts.reserve(rings.size());
  for (const std::vector<Point>& ring : rings) // it expects holes to run anticlockwise
    parts.push_back(shape_of({{{ring.rbegin(), ring.rend()}}}).getGeometryRef(0)->clone());
  std::array<const char*, 2> method = {"METHOD=ONLY_CCW"};
  int is_valid = FALSE;
  Shape shape(OGRGeometryFactory::organizePolygons(parts.data(), static_cast<int>(parts.size()),
                                                   &is_valid, method.data()));
  complaints.expect(shape != nullptr, "the borders of a region make no polygon");
  make_valid(shape);
  OGREnvelope box;
  shape->getEnvelope(&box);
  Feature_list::Feature whole;
  if (!is_geographic || (box.MinX >= -180 && box.MaxX <= 180)) {
    add_parts(*shape, whole);
    return whole.polygons;
  }
  for (auto turn = std::lround(box.MinX / 360); turn <= std::lround(box.MaxX / 360); ++turn) {
    const double middle = 360 * static_cast<double>(turn), west = middle - 180, east = middle + 180;
    const OGRMultiPolygon world = shape_of({{{{west, -90}, {east, -90}, {east, 90}, {west, 90}}}});
    const Shape inside(shape->Intersection(&world));
    complaints.expect(inside != nullptr, "a region cannot be cut at the date line");
    std::size_t next = whole.polygons.size();
    for (add_parts(*inside, whole); next < whole.polygons.size(); ++next)
      for (std::vector<Point>& ring : whole.polygons[next])
        for (Point& point : ring)
          point[0] = std::round((point[0] - middle) / longitude_grain) * longitude_grain;
  }
  // The two ends of a map from 0 to 360 now lie side by side.
  const Shape joined(shape_of(whole.polygons).UnionCascaded());
  complaints.expect(joined != nullptr, "a region cannot be cut at the date line");
  whole.polygons.clear();
  add_parts(*joined, whole);
  return whole.polygons;
}

} // namespace oum::internal::gdal
