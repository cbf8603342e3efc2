#ifndef OUM_COMMAND_HELP_H
#define OUM_COMMAND_HELP_H

/// The passages of `--help` that belong to no single option.
namespace oum::help {

inline constexpr const char* program =
    "Least travel costs and optimal paths on meshes, where the cost depends on place and "
    "direction.";

inline constexpr const char* examples = R"(Examples:
  oum solve harbour.wkt --mesh-size 10 --speed 3 --drift '1.5,0.5*sin(x/200)' \
      --to 900,400 --path 50,80 -o route.svg
  oum solve heart.vtu --speeds 0.6,0.2 --axis fibre --from vertex:1042 -o activation.vtu
  oum table rock.msh --speed 'physical==1 ? 1500 : 3200' --points stations.csv -o times.csv
  oum info heart.vtu --speeds 0.6,0.2 --axis fibre
  oum converge -o convergence.svg

Exit status: 0 done; 2 bad usage or input, and no file is touched; 3 some path did not arrive;
4 the tolerance was not reached.
'oum COMMAND --help' lists the options of a command.)";

inline constexpr const char* expressions =
    R"(Each number of a cost is an expression in x, y, z and the input's fields, with + - * / ^,
comparisons, && ||, ?:, pi and sin cos tan asin acos atan atan2 tanh exp log log10 sqrt hypot abs
min max floor ceil isnan. There are also inf, the speeds knot and kmh in m/s, a surface's slope,
and under --depart the time t. The name of a vector or tensor field stands for a list, and v[0]
for a part.

)";

inline constexpr const char* solve =
    R"(SET is X,Y[,Z], vertex:I, boundary, group:NAME, where:EXPR, line:X,Y;X,Y... or file:POINTS.csv.
POINT is X,Y[,Z], vertex:I or file:POINTS.csv. A file may also be a layer of points
(.geojson .shp .gpkg .gpx), or list vertex numbers.

Examples:
  oum solve harbour.wkt --speed 3 --drift 1.5,0 --to 900,400 --path 50,80 -o route.svg
  oum solve room.off --box 3,1 --to boundary -o escape.csv
  oum solve hills.asc --slope 8,2,1 --from 200,300 --path 4000,2500 -o walk.svg
  oum solve friction.tif --flat --weight band1 --from file:towns.shp -o cost.tif --regions near.gpkg
  oum solve ocean.shp --speed 12*knot --from 140,34 --path=-10,45 --paths route.gpx
  oum solve sea.shp --polar boat.pol --field w=gfs.grb2:UGRD,VGRD --wind w --depart 2026-03-01T06:00Z \
      --from=-5,50 --path=-9,43 --tacks 20000 --headings --paths route.gpx -o voyage.svg
  oum solve bone.stl --fill --from 'where:z<1' --isolines fronts.vtu --levels 5,10,20)";

inline constexpr const char* table = R"(Examples:
  oum table bay.geojson --speed 3 --drift 1,0 --points buoys.csv -o times.csv
  oum table section.vtu --plane xz --speed vp --starts shots.csv --ends stations.csv -o times.csv
  oum table cortex.ply --points vertices --max-value 10 -o near.mtx)";

inline constexpr const char* info = R"(Example:
  oum info heart.vtu --speeds 0.6,0.2 --axis fibre)";

inline constexpr const char* converge = R"(Example:
  oum converge --meshes 3 -o convergence.svg -o convergence.csv)";

} // namespace oum::help

#endif
