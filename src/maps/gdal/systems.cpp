#include "maps/gdal/parts.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace oum::internal::gdal {
namespace {

std::string name_of(const OGRSpatialReference& system) {
  return system.GetName() ? system.GetName() : "unnamed";
}

/// ESRI's .prj files have other names, and no codes. Empty if the register has no such system.
std::string code_like(const OGRSpatialReference& system) {
  constexpr int equivalent = 90; // PROJ's confidence where no more than the names differ a little
  // Without a name to go by, the search is long and cannot be so confident.
  if (const std::string name = name_of(system);
      name == "unnamed" || name == "unknown" || name.find("GRIB") != std::string::npos)
    return {};
  int count = 0, *confidences = nullptr;
  OGRSpatialReferenceH* const matches = system.FindMatches(nullptr, &count, &confidences);
  std::string code;
  for (int i = 0; i < count && code.empty() && confidences[i] >= equivalent; ++i)
    if (const char* authority = OSRGetAuthorityName(matches[i], nullptr);
        authority && EQUAL(authority, "EPSG"))
      code = std::string("EPSG:") + OSRGetAuthorityCode(matches[i], nullptr);
  OSRFreeSRSArray(matches);
  CPLFree(confidences);
  return code;
}

} // namespace

OGRSpatialReference parse_system(const std::string& text) {
  const Complaints complaints;
  OGRSpatialReference system;
  const std::array<const char*, 3> limits = {"ALLOW_NETWORK_ACCESS=NO", "ALLOW_FILE_ACCESS=NO"};
  // The second is the form of old .prj files, with a keyword on each line.
  complaints.expect(
      system.SetFromUserInput(text.c_str(), limits.data()) == OGRERR_NONE ||
          system.importFromESRI(
              CPLStringList(CSLTokenizeString2(text.c_str(), "\r\n", 0)).List()) == OGRERR_NONE,
      "the coordinate system is not understood; give a code such as EPSG:32633, or WKT");
  system.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
  return system;
}

std::string text_of(const OGRSpatialReference* system) {
  // GeoPackage has systems of these names for layers that have none.
  if (!system || system->IsEmpty() || system->IsLocal() ||
      STARTS_WITH_CI(name_of(*system).c_str(), "Undefined geographic"))
    return {};
  const Complaints unheard;
  OGRSpatialReference named(*system);
  if (!named.GetAuthorityCode(nullptr))
    named.AutoIdentifyEPSG();
  const char *authority = named.GetAuthorityName(nullptr),
             *number = named.GetAuthorityCode(nullptr);
  if (OGRSpatialReference coded; authority && number && EQUAL(authority, "EPSG") &&
                                 coded.importFromEPSG(std::atoi(number)) == OGRERR_NONE) {
    const std::array<const char*, 2> loosely = {"IGNORE_DATA_AXIS_TO_SRS_AXIS_MAPPING=YES"};
    if (coded.IsSame(system, loosely.data()))
      return std::string("EPSG:") + number;
  }
  if (std::string code = code_like(*system); !code.empty())
    return code;
  char* wkt = nullptr;
  const std::array<const char*, 3> form = {"FORMAT=WKT2_2018", "MULTILINE=NO"};
  system->exportToWkt(&wkt, form.data());
  std::string text = wkt ? wkt : "";
  CPLFree(wkt);
  return text;
}

System_facts describe(const std::string& text) {
  const OGRSpatialReference system = parse_system(text);
  const Complaints unheard;
  System_facts facts;
  facts.text = text_of(&system);
  facts.name = name_of(system);
  facts.is_geographic = system.IsGeographic() != 0;
  const char* unit = nullptr;
  const double size = facts.is_geographic ? system.GetAngularUnits(&unit) / vectors::degree
                                          : system.GetLinearUnits(&unit);
  facts.unit = unit ? unit : "unknown";
  facts.is_plain = std::abs(size - 1) < 1e-6;
  if (facts.is_geographic)
    facts.is_plain = facts.is_plain && !system.IsDerivedGeographic() &&
                     std::abs(system.GetSemiMajor() / SRS_WGS84_SEMIMAJOR - 1) < 0.01;
  const char* const projection = system.GetAttrValue("PROJECTION");
  facts.is_mercator = projection && STARTS_WITH_CI(projection, "Mercator");
  return facts;
}

void reproject(std::vector<Pair>& points, const std::string& from, const std::string& to) {
  const OGRSpatialReference source = parse_system(from), target = parse_system(to);
  if (source.IsSame(&target))
    return;
  const Complaints complaints;
  const std::unique_ptr<OGRCoordinateTransformation> change(
      OGRCreateCoordinateTransformation(&source, &target));
  complaints.expect(change != nullptr, "there is no transformation from the coordinate system '" +
                                           name_of(source) + "' to '" + name_of(target) + "'");
  constexpr std::size_t batch = 4096;
  std::vector<double> x(batch), y(batch);
  std::vector<int> is_done(batch);
  for (std::size_t first = 0; first < points.size(); first += batch) {
    const std::size_t count = std::min(batch, points.size() - first);
    for (std::size_t i = 0; i < count; ++i) {
      x[i] = points[first + i][0];
      y[i] = points[first + i][1];
      is_done[i] = FALSE;
    }
    change->Transform(static_cast<int>(count), x.data(), y.data(), nullptr, is_done.data());
    for (std::size_t i = 0; i < count; ++i) {
      points[first + i] = {x[i], y[i]};
      if (!is_done[i] || !std::isfinite(x[i] + y[i]))
        points[first + i].fill(std::numeric_limits<double>::quiet_NaN());
    }
  }
}

} // namespace oum::internal::gdal
