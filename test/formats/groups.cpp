#include "support.h"

namespace oum::test {

TEST_CASE("Gmsh's physical groups, of any dimension, may overlap") {
  const Mesh_data old = mesh_in("a.msh", sample("plate_2.msh"));
  CHECK(group_measure(old, 1, 99) == 2.5);
  CHECK(group_measure(old, 2, 7) == 1);
  CHECK(group_measure(old, 2, 70) == 1);
  CHECK(old.groups.at(1).name == "soft sand");
  CHECK(group_measure(mesh_in("a.msh", sample("plate_4.msh")), 2, 90) == 0.75);
}

TEST_CASE("Partitions leave no trace, and a mesh may be repeated before a view") {
  const Mesh_data mesh = mesh_in("a.msh", seed("partitions.msh"));
  CHECK(mesh.points.size() == 4);
  CHECK(field(mesh.cell_fields, "entity") == Numbers{9, 9});
  CHECK(field(mesh.cell_fields, "depth") == Numbers{5, 6});
  REQUIRE(mesh.groups.size() == 2);
  CHECK(mesh.groups[0].name == "the shore");
  CHECK(group_measure(mesh, 1, 7) == 1);
  CHECK(mesh.groups[1].name == "lake");

  const std::string once = sample("plate_2.msh");
  CHECK(mesh_in("a.msh", once + once).cells == mesh_in("a.msh", once).cells);
  check_refusal([&] { parse_input("a.msh", once + replaced(once, "50 1 1 0", "50 1 2 0")); },
                "differ in the node 50");
  check_refusal([&] { parse_input("a.msh", once + replaced(once, "60 50\n", "60 4\n")); },
                "differ in the element 6");
}

TEST_CASE("A view may name either copy of an element that is in two groups") {
  const Mesh_data mesh = mesh_in(
      "a.msh", sample("plate_2.msh") +
                   "$ElementData\n1\n\"c\"\n0\n3\n0\n1\n3\n13 1\n5 2\n6 3\n$EndElementData");
  CHECK(field(mesh.cell_fields, "c") == Numbers{1, 1, 2, 3});
}

TEST_CASE("The materials, groups and objects of OBJ") {
  const Mesh_data mesh = mesh_in(
      "a.obj",
      "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 2 0\no whole thing\ng top left\nusemtl sand\nf 1 2 3\n"
      "g top\nf 1 3 4\ng rim\nl 4 1 2\n");
  std::vector<std::string> names;
  names.reserve(mesh.groups.size());
  for (const Group& group : mesh.groups)
    names.push_back(group.name + "=" + std::to_string(group.number));
  CHECK(names == std::vector<std::string>{"rim=4", "sand=1", "top=2", "left=3", "whole thing=5"});
  CHECK(group_measure(mesh, 1, 4) == 3);
  CHECK(group_measure(mesh, 2, 2) == 1.5);
  CHECK(group_measure(mesh, 2, 3) == 0.5);
  CHECK(field(mesh.cell_fields, "group") == Numbers{2, 2});
  CHECK(field(mesh.cell_fields, "object") == Numbers{5, 5});
}

TEST_CASE("The solids of an STL file are groups") {
  const std::string one = sample("plate.stl");
  const Mesh_data mesh = mesh_in("a.stl", one + replaced(one, "a plate", "a lid"));
  REQUIRE(mesh.groups.size() == 2);
  CHECK(mesh.groups[1].name == "a lid");
  CHECK(group_measure(mesh, 2, 2) == 2.5);
}

TEST_CASE("Groups follow the merging of vertices") {
  const std::string text = "v 0 0 0\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 3 4\ng edge\nl 2 4\n";
  const auto mesh = std::get<Mesh_data>(parse_input("a.obj", text, {9, true}).content);
  CHECK(mesh.groups.at(0).simplices == std::vector<std::uint32_t>{0, 2});
}

} // namespace oum::test
