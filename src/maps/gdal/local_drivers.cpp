// A file can name other sources, as a VRT does, so checking the name that the user gives is not
// enough. GDAL reaches the network by drivers for services, by virtual file systems, by its own
// HTTP client, by libraries that take a URL for a file name, and by PROJ. Each is shut here.

#include "maps/gdal/parts.h"

#include <cpl_http.h>
#include <ogr_srs_api.h>

#include <algorithm>
#include <set>

namespace oum::internal::gdal {
namespace {

bool is_among(const std::string& name, std::initializer_list<const char*> names) {
  return std::any_of(names.begin(), names.end(), [&](const char* other) { return name == other; });
}

bool is_for_a_service(GDALDriver& driver) {
  return driver.GetMetadataItem(GDAL_DMD_CONNECTION_PREFIX) != nullptr ||
         is_among(driver.GetDescription(),
                  {"DAAS", "DODS", "EEDA", "EEDAI", "GeoRaster", "HTTP", "JPIPKAK", "NGW", "OGCAPI",
                   "PLMOSAIC", "PLSCENES", "PostGISRaster", "STACIT", "STACTA", "TileDB", "WCS",
                   "WFS", "WMS", "WMTS"});
}

/// Many other drivers of layers fetch schemas, talk to databases or start programs.
bool is_wanted(GDALDriver& driver) {
  return driver.GetMetadataItem(GDAL_DCAP_RASTER) != nullptr ||
         is_among(driver.GetDescription(),
                  {"CSV", "DXF", "ESRI Shapefile", "FlatGeobuf", "GeoJSON", "GPX", "KML",
                   "MapInfo File", "Memory", "OGR_VRT", "OpenFileGDB", "SQLite"});
}

std::vector<GDALDriver*> service_drivers;

bool holds_url(std::string name) {
  if (STARTS_WITH_CI(name.c_str(), "HDF5:")) // whose parts start with ://
    return false;
  // The NetCDF library skips these characters.
  name.erase(std::remove_if(name.begin(), name.end(),
                            [](unsigned char c) { return c == '\\' || c <= ' '; }),
             name.end());
  return name.find("://", STARTS_WITH_CI(name.c_str(), "vrt://") ? 6 : 0) != std::string::npos;
}

/// The first driver that each name is shown to. After its failure, GDAL tries no other.
GDALDataset* refuse_services(GDALOpenInfo* source) {
  const auto claims = [&](GDALDriver* driver) {
    const char* const prefix = driver->GetMetadataItem(GDAL_DMD_CONNECTION_PREFIX);
    return (prefix && STARTS_WITH_CI(source->pszFilename, prefix)) ||
           (driver->pfnIdentify && driver->pfnIdentify(source) > 0);
  };
  if (holds_url(source->pszFilename) ||
      std::any_of(service_drivers.begin(), service_drivers.end(), claims)) {
    refuse_source(source->pszFilename);
    CPLError(CE_Failure, CPLE_OpenFailed, "only local files are read");
  }
  return nullptr;
}

void choose_drivers() {
  GDALDriverManager& manager = *GetGDALDriverManager();
  std::vector<GDALDriver*> drivers;
  while (manager.GetDriverCount() > 0) {
    drivers.push_back(manager.GetDriver(0));
    manager.DeregisterDriver(drivers.back());
  }
  auto* const guard = new GDALDriver; // the manager owns it
  guard->SetDescription("LocalOnly");
  for (const char* kind : {GDAL_DCAP_RASTER, GDAL_DCAP_VECTOR, GDAL_DCAP_MULTIDIM_RASTER})
    guard->SetMetadataItem(kind, "YES");
  guard->pfnOpen = refuse_services;
  manager.RegisterDriver(guard);
  for (GDALDriver* driver : drivers) {
    if (is_for_a_service(*driver))
      service_drivers.push_back(driver);
    else if (is_wanted(*driver))
      manager.RegisterDriver(driver);
  }
}

void shut_remote_file_systems() {
  static std::set<std::string> prefixes = {"/vsicurl?"}; // GDAL keeps pointers to these
  const CPLStringList all(VSIGetFileSystemsPrefixes());
  for (int i = 0; i < all.size(); ++i)
    if (!is_among(all[i], {"/vsimem/", "/vsizip/", "/vsigzip/", "/vsitar/", "/vsi7z/",
                           "/vsisubfile/", "/vsisparse/"}))
      prefixes.insert(all[i]);
  VSIFilesystemPluginCallbacksStruct* const calls = VSIAllocFilesystemPluginCallbacksStruct();
  calls->stat = [](void* prefix, const char* name, VSIStatBufL*, int) {
    refuse_source(static_cast<const char*>(prefix) + std::string(name));
    return -1;
  };
  calls->open = [](void* prefix, const char* name, const char*) -> void* {
    refuse_source(static_cast<const char*>(prefix) + std::string(name));
    return nullptr;
  };
  for (const std::string& prefix : prefixes) {
    calls->pUserData = const_cast<char*>(prefix.c_str());
    VSIInstallPluginHandler(prefix.c_str(), calls);
  }
  VSIFreeFilesystemPluginCallbacksStruct(calls);
}

CPLHTTPResult* refuse_fetch(const char* url, CSLConstList options, GDALProgressFunc, void*,
                            CPLHTTPFetchWriteFunc, void*, void*) {
  if (!CSLFetchNameValue(options, "CLOSE_PERSISTENT"))
    refuse_source(url);
  auto* const result = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
  result->nStatus = 1;
  return result;
}

} // namespace

void register_local_drivers() {
  const Complaints unheard;
  CPLSetConfigOption("GDAL_VRT_ENABLE_PYTHON", "NO");
  CPLSetConfigOption("CPL_VSIL_GZIP_WRITE_PROPERTIES", "NO"); // a file beside the input
  CPLSetConfigOption("GRIB_CACHEMAX", "1"); // megabytes of bands that have been read already
  GDALAllRegister();
  choose_drivers();
  shut_remote_file_systems();
  CPLHTTPSetFetchCallback(refuse_fetch, nullptr);
  OSRSetPROJEnableNetwork(FALSE);
}

} // namespace oum::internal::gdal
