# Defines GDAL::GDAL if that is wanted.

if(NOT OUM_WITH_GDAL)
  return()
endif()
# Every GDAL from 3.5 on has a package file, whose own version test refuses later minor versions.
find_package(GDAL CONFIG QUIET)
if(NOT GDAL_FOUND)
  message(WARNING "GDAL 3.5 or later was not found, so oum will not read or write GeoTIFF, NetCDF, "
    "shapefiles and the like. OUM_WITH_GDAL=OFF silences this.")
endif()
