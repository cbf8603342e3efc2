#!/bin/sh
# Writes two rasters of an invented valley into the current folder, in metres of UTM zone 33 north.
#   dem.asc    heights, in pixels of 25 m
#   cover.asc  land cover, in pixels of 50 m: 1 meadow, 2 forest, 3 marsh, 4 water
set -eu

# raster PIXEL_SIZE FUNCTION, where x and y are kilometres from the south-western corner
raster() {
  awk -v size="$1" '
  function bump(d) { return d * d > 50 ? 0 : exp(-d * d) }
  function river(y) { return 1.3 + 0.25 * sin(2.2 * y) }
  function height(x, y,   ridge) {
    ridge = 420 * bump((x - 2.8 - 0.2 * sin(1.5 * y)) / 0.5) * (1 - 0.72 * bump((y - 2.2) / 0.35))
    ridge *= 1 + 0.07 * sin(11 * y + 3 * x) + 0.04 * sin(17 * x - 7 * y)
    return 600 + 20 * y + ridge + 170 * bump((x - 0.2) / 0.5) * bump((y - 1.9) / 0.7)
  }
  function cover(x, y,   bank) {
    bank = x - river(y)
    if (bank * bank < 0.003 && (y < 1.05 || y > 1.15)) return 4 # the river, but for a bridge
    if ((x - 1.45) ^ 2 + (y - 2.5) ^ 2 / 0.6 < 0.13) return 4
    if ((x - 1.85) ^ 2 / 0.7 + (y - 1.55) ^ 2 < 0.09) return 3
    return sin(4 * x + 2 * sin(3 * y)) * sin(3.3 * y + x) > 0.35 ? 2 : 1
  }
  BEGIN {
    columns = 4000 / size; rows = 3000 / size
    print "ncols", columns, "\nnrows", rows, "\nxllcorner 500000\nyllcorner 5200000\ncellsize", size
    for (row = rows - 0.5; row > 0; --row)
      for (column = 0.5; column < columns; ++column)
        printf "%.5g%s", '"$2"'(column * size / 1000, row * size / 1000), column + 1 < columns ? " " : "\n"
  }'
}

export LC_ALL=C
raster 25 height >dem.asc
raster 50 cover >cover.asc
