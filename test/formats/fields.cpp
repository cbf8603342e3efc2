#include "formats/read_field.h"
#include "support.h"

namespace oum::test {
namespace {

/// Six vertices, and three elements that give four cells.
Field_input plate_field(const std::string& text, const std::string& part = {},
                        bool is_on_cells = true, const std::string& path = "f.csv") {
  return parse_field({path, part, is_on_cells}, text, mesh_in("a.off", sample("plate.off")));
}

} // namespace

TEST_CASE("A column of numbers as people save it") {
  for (const char* text :
       {"1.5\n2\n3", "1.5\n1.5\n2\n3", "speed\r\n1.5\r\n2\r\n3\r\n\r\n",
        "wave speed (m/s)\n1,5\n2,0\n3,0", "# speeds\n1.5e0\n2\n3\n# end",
        ",speed\n0,1.5\n1,2\n2,3", ",0\n0,1.5\n1,2\n2,3", "\"\",\"x\"\n\"1\",1.5\n\"2\",2\n\"3\",3",
        "\"x\"\n\"1\" 1.5\n\"2\" 2\n\"3\" 3",
        "Survey 2020\n\nrock;speed\nsand;1,5\nclay;2\ngranite;3", "cell\tspeed\n3\t3\n1\t1.5\n2\t2",
        "id,speed\n9,1.5\n4,2\n5,3"}) {
    CAPTURE(text);
    CHECK(plate_field(text).field.values == Numbers{1.5, 1.5, 2, 3});
  }
  CHECK(std::isnan(plate_field("NA\n2\nnan").field.values[0]));
  CHECK(plate_field("1\n2\ninf").field.values[3] == vectors::infinity);
}

TEST_CASE("Columns make vectors and tensors, and a part chooses among them") {
  const std::string table = "a,f:0,f:1\n1,2,3\n4,5,6\n7,8,9";
  CHECK(plate_field(table).field.components == 3);
  CHECK(plate_field(table, "A").field.values == Numbers{1, 1, 4, 7});
  CHECK(plate_field(table, "3").field.values == Numbers{3, 3, 6, 9});
  CHECK(plate_field(table, "f").field.values == Numbers{2, 3, 2, 3, 5, 6, 8, 9});
  CHECK(plate_field(table, "f:1,a").field.values == Numbers{3, 1, 3, 1, 6, 4, 9, 7});
  CHECK(plate_field("1\n1 2 3\n4 5 6\n7 8 9", "2").field.values == Numbers{2, 2, 5, 8});
  CHECK(plate_field(replaced(table, "a,f:0,f:1", "Dxx,Dyy,Dxy")).field.tensor_order ==
        std::vector<std::size_t>{0, 2, 1});
  CHECK(plate_field("fy,fx\n1,2\n3,4\n5,6").field.values[0] == 2);
  CHECK(plate_field("a,b\n1,2\n3,4\n5,").field.components == 2);
  check_refusal([] { plate_field("a,b\nm,s\n1,2\n3,4\n5,6"); }, "f.csv:2: expected");
  check_refusal([] { plate_field("a,b\n1,2\n3,4\n5,#DIV/0!"); }, "f.csv:4: expected");
  check_refusal([&] { plate_field(table, "g"); },
                "no column of numbers is called 'g'; there are 'a', 'f:0', 'f:1'");
  check_refusal([] { plate_field("1\n2"); },
                "f.csv: the number of rows is 2, but the mesh has 4 cells, or 3 elements");
  check_refusal([] { plate_field("1\nx\n3"); }, "f.csv:2: expected");
  check_refusal([] { plate_field("cell,a\n1,1\n1,2\n3,3"); },
                "f.csv:3: two rows have the number '1'");
}

TEST_CASE("Row numbers and coordinates beside a field are no part of it") {
  const Field_input input = plate_field(replaced(seed("fibres.dat"), ",2,", ",2.5,"), {}, false);
  REQUIRE(input.field.components == 2);
  CHECK(input.field.values[3] == 1);
  CHECK(input.field.values[5] == 2);
  CHECK(input.warnings.empty());
  CHECK(mentions(plate_field(seed("fibres.dat"), {}, false).warnings,
                 "do not match that of vertex 2"));
}

TEST_CASE("Rows may count the vertices before merging, and the elements of all dimensions") {
  const auto merged = std::get<Mesh_data>(
      parse_input("a.ply", replaced(sample("plate.ply"), "2.5 0 0 12", "0 0 0 12"), {9, true})
          .content);
  CHECK(parse_field({"f.txt", {}, false}, "0\n1\n2\n3\n4\n5", merged).field.values ==
        Numbers{0, 1, 3, 4, 5});
  CHECK(parse_field({"f.txt", {}, true}, "0\n1\n2\n3\n4", mesh_in("a.msh", sample("plate_2.msh")))
            .field.values == Numbers{1, 1, 3, 4});
}

TEST_CASE("A field from another mesh") {
  const std::string ply = sample("plate.ply"), stretched = replaced(ply, "2.5", "7");
  CHECK(plate_field(ply, {}, false, "f.ply").field.values == Numbers{10, 11, 12, 13, 14, 15});
  CHECK(plate_field(stretched, "rock", true, "f.ply").field.values == Numbers{7, 7, 8, 9});
  const std::string other_diagonal = replaced(sample("plate.vtu"), "0 1 4 3", "1 4 3 0");
  CHECK(plate_field(other_diagonal, "rock", true, "f.vtu").field.values == Numbers{7, 7, 8, 9});
  check_refusal([&] { plate_field(replaced(other_diagonal, "2.5", "7"), "depth", false, "f.vtu"); },
                "its vertex 2 lies elsewhere");
  check_refusal(
      [&] {
        plate_field(replaced(other_diagonal, "1 4 3 0 1 2 5", "1 2 5 4 0 1 4"), "rock", true,
                    "f.vtu");
      },
      "its cell 0 lies elsewhere");
  check_refusal([&] { plate_field(ply, "rock", false, "f.ply"); },
                "no point field 'rock'; its point fields are 'depth', and its cell fields 'rock'");
}

} // namespace oum::test
