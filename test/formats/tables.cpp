#include "formats/read_table.h"
#include "support.h"

namespace oum::test {

TEST_CASE("Tables of points as people save them") {
  for (const char* text :
       {"x,y\n1250.5,-0.25", "X;Y\r\n1250,5;-0,25\r\n", "x;y\n1250.5;-0.25", "x\ty\n1250,5\t-0,25",
        "Buoys, \"new\n\nname,y,x\nA,-0.25,1250.5\n\n,,\n", "sep=;\ny;x\n-0,25;1.250,5\n",
        "\xef\xbb\xbf\"X (m)\",\"Y [m]\"\n\"1,250.5\",\"-0.25\"", "x;y\n1\u202f250,5;\u22120,25",
        "x , y\n 1250.5 , -0.25 ,\n# checked, twice\n", "# x y\n1.2505e3   -2.5e-1\n",
        "1250.5,-0.25", "# no header\nA;1250,5;-0,25", "1250,5 -0,25", "lat,lon\r-0.25,1250.5\r",
        ",x,y\n0,1250.5,-0.25"}) {
    CAPTURE(text);
    const Point_table table = parse_points("p.csv", text);
    REQUIRE(table.rows.size() == 1);
    CHECK(table.rows[0].point == Point{1250.5, -0.25, 0});
    CHECK_FALSE(table.has_z);
    CHECK_FALSE(table.rows[0].value);
  }
}

TEST_CASE("Names, values and heights") {
  const Point_table buoys = parse_points("p.csv", sample("buoys.csv"));
  REQUIRE(buoys.rows.size() == 3);
  CHECK(buoys.rows[0].name == "Quai de l’Écluse");
  CHECK(buoys.rows[1].name == "Buoy, north");
  CHECK(buoys.rows[2].value == 12);
  CHECK(buoys.warnings.empty());

  const Point_table other = parse_points(
      "p.csv", "z;Hafen;x;y;value;Tiefe\n3;\"K\xf6ln \"\"\x80\"\"\nOst\";1;2;;9\n6;7;4;5,125;8;9");
  CHECK(other.has_z);
  CHECK(other.rows[0].name == "Köln \"€\"\nOst");
  CHECK_FALSE(other.rows[0].value);
  CHECK(other.rows[1].point == Point{4, 5.125, 6});
  CHECK(other.rows[1].line == 4);
  CHECK(mentions(other.warnings, "'Tiefe'"));
  CHECK(mentions(other.warnings, "Windows-1252"));
}

TEST_CASE("Ambiguous and faulty tables are refused") {
  for (const auto& fault : std::vector<std::array<const char*, 2>>{
           {"x;y\n1.234;5", ":2: '1.234' is ambiguous"},
           {"x,y\n\"1,234\",5", ":2: '1,234' is ambiguous"},
           {"x;y\n1.5;2\n1,5;2", ":3: '1,5' is ambiguous"},
           {"x,y\n0,5,0,25", ":2: the row has 4 cells"},
           {"x,y\n1,nan", ":2: expected a finite number as y"},
           {"x,y\n1,2\n3", ":3: expected a finite number as y, but found nothing"},
           {"x,y,z\n1,2,3\n1,2", ":3: z is missing"},
           {"x,y,X\n1,2,3", ":1: two columns are called 'x'"},
           {"north,east\n1,2", ":1: no header names the columns 'x' and 'y'"},
           {"1,a\n1,2", ":1: no header"},
           {"x,y\n", ":1: the table has no rows"},
           {"name,x,y\n\"a,1,2", ":2: a quotation mark is never closed"},
           {"name,x,y\na,1,2\nTotal,1,2", ":3: the last row is a total"}})
    check_refusal([&] { parse_points("p.csv", fault[0]); }, std::string("p.csv") + fault[1]);
}

TEST_CASE("Points as QGIS, ArcGIS and R export them") {
  for (const char* text :
       {"FID,POINT_X,POINT_Y\n0,0.3,0.4", "lat,long\n0.4,0.3", "id,xcoord,ycoord\n7,0.3,0.4",
        "WKT,name\n\"POINT (0.3 0.4)\",A", "wkt_geom\tid\nPoint (0.3 0.4)\t1",
        "WKT;n\nMultiPointM ((0.3 0.4 9));1,5", "\"\",\"coords.x1\",\"coords.x2\"\n\"1\",0.3,0.4",
        "\"x\" \"y\" \"z\"\n\"1\" 0.3 0.4 NA", "\"X\",\"lon\",\"lat\"\n1,0.3,0.4",
        "\"\",\"geometry\"\n\"1\",c(0.3, 0.4)", "lat,POINT_X,POINT_Y,long\n50,0.3,0.4,8",
        "vertex,x,y\n5,0.3,0.4"}) {
    CAPTURE(text);
    const Point_table table = parse_points("p.csv", text);
    REQUIRE(table.rows.size() == 1);
    CHECK(table.rows[0].point == Point{0.3, 0.4, 0});
    CHECK_FALSE(table.has_z);
    CHECK_FALSE(table.rows[0].vertex);
  }
  check_refusal([] { parse_points("p.csv", "WKT\nPOINT (1 2)\nLINESTRING (1 2)"); },
                "p.csv:3: the geometry 'LINESTRING (1 2)' is no point");
}

TEST_CASE("Points in GeoJSON and WKT keep their names and values") {
  const Point_table json = parse_points("p.geojson", seed("points.geojson"));
  REQUIRE(json.rows.size() == 3);
  CHECK(json.rows[0].name == "A");
  CHECK(json.rows[0].value == 2.5);
  CHECK(json.has_plain_value);
  CHECK(json.rows[2].name == "7");
  CHECK(json.rows[2].point == Point{5, 6, 0});
  CHECK(parse_points("p.wkt", seed("points.wkt")).rows.at(2).point == Point{5, 6, 0});
  const Point_table column = parse_points("p.csv", seed("wkt.csv"));
  CHECK(column.has_z);
  CHECK(column.rows.at(0).value == 1);
  CHECK_FALSE(column.has_plain_value);
  CHECK(column.rows.at(2).point == Point{7, 8, 9});
  check_refusal([] { parse_points("p.geojson", sample("lake.geojson")); }, "holds no point");
}

TEST_CASE("Lists of vertices, and points in a vertical section") {
  for (const char* text : {"vertex,value\n4,1\n0,2", "4\n0\n", "Vertex\n4.0\n0"})
    CHECK(parse_points("p.csv", text).rows.at(0).vertex == 4);
  CHECK(parse_points("p.vtx", seed("stimulus.vtx")).rows.at(0).vertex == 4);
  check_refusal([] { parse_points("p.csv", "vertex\n1.5"); },
                "p.csv:2: expected the number of a vertex");
  CHECK(parse_points("p.csv", "z,x\n2,1", 1).rows.at(0).point == Point{1, 2, 0});
  CHECK(parse_points("p.csv", "y,z\n1,2", 0).rows.at(0).point == Point{1, 2, 0});
  CHECK(parse_points("p.csv", "x,y,z\n1,0,2", 1).has_z);
  check_refusal([] { parse_points("p.csv", "x,z\n1,2"); },
                "no header names the columns 'x' and 'y'");
}

TEST_CASE("Speed profiles") {
  for (const char* text :
       {"heading,speed\n45,4.25", "45 4.25", "Polar\nBSP (kn);TWA\n4,25;45\xb0"}) {
    const std::vector<Profile_row> rows = parse_profile("p.csv", text).rows;
    REQUIRE(rows.size() == 1);
    CHECK(rows[0].heading == 45);
    CHECK(rows[0].speed == 4.25);
  }
  check_refusal([] { parse_profile("p.csv", "0,1\n90,-2"); }, "p.csv:2: the speed -2 is negative");
  check_refusal([] { parse_profile("p.csv", "TWA;6;8\n45;4;5"); }, "'heading' and 'speed'");
}

} // namespace oum::test
