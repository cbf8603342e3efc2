#!/bin/sh
# Writes two invented blocks into the current folder, as legacy VTK grids.
#   muscle.vtk   20 by 20 by 6 mm, with the cell field `fibre`, which turns from bottom to top
#   section.vtk  1000 by 300 m of rock in the plane of x and z, with the cell field `layer`, 1 or 2
set -eu

# block VERTICES_ALONG_X ALONG_Y ALONG_Z SPACING LOWEST_Z: a file up to its fields
block() {
  printf '# vtk DataFile Version 3.0\nAn invented block\nASCII\nDATASET STRUCTURED_POINTS\n'
  printf 'DIMENSIONS %s\nSPACING %s\nORIGIN 0 0 %s\n' "$1 $2 $3" "$4 $4 $4" "$5"
}

export LC_ALL=C
{
  block 21 21 7 1 0
  awk 'BEGIN {
    print "CELL_DATA 2400\nVECTORS fibre double"
    for (cell = 0; cell < 2400; ++cell) {
      angle = 0.3 * (int(cell / 400) - 2.5)
      print cos(angle), sin(angle), 0
    }
  }'
} >muscle.vtk
{
  block 101 1 31 10 -300
  awk 'BEGIN {
    print "CELL_DATA 3000\nSCALARS layer int\nLOOKUP_TABLE default"
    for (cell = 0; cell < 3000; ++cell) print (cell < 2000 ? 2 : 1)
  }'
} >section.vtk
