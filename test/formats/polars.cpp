#include "support.h"

#include "base/number_text.h"
#include "formats/read_polar.h"
#include "formats/read_table.h"

namespace oum::test {
namespace {

/// As `wind:angle=speed`.
std::string polar_in(const std::string& text) {
  std::string listing;
  for (const auto& [angle, wind, speed] : parse_polar("p.pol", text).rows)
    listing += label_text(wind) + ':' + label_text(angle) + '=' + label_text(speed) + ' ';
  return listing;
}

} // namespace

TEST_CASE("A polar reads the same in every form") {
  for (const char* text : {
           "TWA\\TWS\t6\t12\n45\t3.5\t5\n150\t4\t6.5\n",
           "twa/tws;6;12;\r\n150;4;6,5;\r\n45;3,5;5;\r\n",
           "\xef\xbb\xbfThe Tern, 2026\n\n,6 kn,12 kn\n45\xc2\xb0,3.5,5\n150\xc2\xb0,4,6.5\n",
           "Wind speed 6 12\n 45 3.5 5\n150 4 6.5\n",
           "6 12\n45 3.5 5\n150 4 6.5\n",
           "0,6,12\n45,3.5,5\n150,4,6.5\n",
           "TWS\\TWA,45,150\n6,3.5,4\n12,5,6.5\n",
           "twa,tws,bsp\n45,6,3.5\n45,12,5\n150,6,4\n150,12,6.5\n",
           "TWS;Heel;BSP;TWA\nkn;deg;kn;deg\n6;9;3.5;45\n6;2;4;150\n12;20;5;45\n12;3;6.5;150\n",
           "! pairs\n6 45 3.5 150 4\n12 45 5 150 6.5\n",
       }) {
    CAPTURE(text);
    CHECK(polar_in(text) == "6:45=3.5 6:150=4 12:45=5 12:150=6.5 ");
  }
}

TEST_CASE("A polar keeps the zeros of its no-go zone, and leaves out its gaps") {
  CHECK(polar_in("TWA;6;12\n30;0;0\n45;3;\n60;0;6\n90;4;-\n180;0;5") ==
        "6:30=0 6:45=3 6:90=4 6:180=0 12:30=0 12:60=6 12:180=5 ");
  CHECK(polar_in("twa,tws,bsp\n-90,6,3\n90,6,4\n180,6,0") == "6:90=4 6:180=0 6:270=3 ");
}

TEST_CASE("A certificate's velocities made good become speeds") {
  // 2.5 / cos(45), 3 / cos(30) and 4 / cos(40)
  CHECK(polar_in(seed("certificate.pol")) ==
        "6:45=3.536 6:90=4 6:150=3.464 12:40=5.222 12:90=6.5 12:180=5 ");
}

TEST_CASE("A bad polar is refused with its line") {
  for (const auto& [text, words] : std::vector<std::pair<std::string, std::string>>{
           {"TWA;6;12\n45;3;-5", "p.pol:2: the boat speed -5 is negative"},
           {"TWA;6;12\n45;3;5\n400;3;5", "p.pol:3: the angle 400"},
           {"TWA;6;12\n45;3;5\n90;4;fast", "p.pol:3: expected a number as the boat speed"},
           {"TWA;six;12\n45;3;5", "p.pol:1: expected a number as the wind speed, but found 'six'"},
           {"TWA;6;12\n45;3;5;6", "p.pol:2: the row has 4 cells"},
           {"TWA 6 12\n45 3 5\n90 4", "p.pol:3: the row has 2 cells"},
           {"TWA;6\n45;3\n45;4", "has both the speeds 3 and 4"},
           {"twa,tws (m/s),bsp\n45,6,3", "must be in knots"},
           {"45;3;5\n90;4;6", "p.pol:1: no header"},
           {"TWA;6\n45;0", "no speed above 0"}}) {
    CAPTURE(text);
    check_refusal([&given = text] { parse_polar("p.pol", given); }, words);
  }
}

TEST_CASE("A speed profile does not drop the wind unsaid") {
  const std::vector<Message> warnings = parse_profile("p.csv", seed("rows.pol")).warnings;
  REQUIRE(warnings.size() == 1);
  CHECK_THAT(warnings[0].text(), Catch::Matchers::Matches(".*'tws' is not used.*polar.*"));
  CHECK(parse_profile("p.csv", "heading,speed\n0,1").warnings.empty());
  check_refusal([] { parse_profile("p.pol", seed("matrix.pol")); }, "which polar reads");
}

} // namespace oum::test
