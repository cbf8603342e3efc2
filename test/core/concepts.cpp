// Archetypes: types that offer what their concept requires, and nothing more.

#include "checks.h"

namespace archetypes {

/// Two triangles on the unit square, and with `is_constrained` a wall between them.
struct Mesh {};

struct Handle {
  explicit Handle(int number) : id(number) {}
  int id;

  bool operator==(const Handle& other) const { return id == other.id; }
  friend std::size_t hash_value(const Handle& handle) {
    return static_cast<std::size_t>(handle.id);
  }
};

struct Profile {
  double operator()(const Vector_2& v) const { return std::abs(v.x()) + 2 * std::abs(v.y()); }
};

struct Weight {
  std::optional<Profile> profile(const OUM::Place<2>&, const OUM::Matrix<2>&) const {
    return Profile();
  }
};

/// Dijkstra's search over the edges.
struct Scheme {
  struct Rule {
    template <class March>
    void start(March& march) {
      for (const auto vertex : march.near_set())
        march.propose(vertex, march.step_to_set(vertex));
    }
    template <class March, class Vertex>
    bool settle(March&, Vertex, double) {
      return true;
    }
    template <class March, class Vertex>
    void consider_neighbors(March& march, Vertex vertex) {
      for (const auto neighbor : march.neighbors(vertex))
        if (!march.is_accepted(neighbor))
          march.propose(neighbor, march.step_along_edge(neighbor));
    }
    template <class March, class Vertex>
    void update_considered(March&, Vertex) {}
  };

  template <class Complex, class Medium>
  Rule rule(const Complex&, const Medium&) const {
    return {};
  }
};

struct Visitor {
  int events = 0;

  void consider(const Handle&) { ++events; }
  bool accept(const Handle&, double) { return ++events > 0; }
};

/// The same two triangles, under integer handles of the user's choice.
struct Numbered_mesh {
  std::array<long, 2> cells;
};

} // namespace archetypes

template <>
struct CGAL::Ordered_upwind::Domain_traits<archetypes::Mesh> {
  static constexpr int dimension = 2, ambient_dimension = 2;
  using Vertex = archetypes::Handle;
  using Cell = archetypes::Handle;

  template <class Function>
  static void for_each_vertex(const archetypes::Mesh&, Function function) {
    for (int i = 0; i < 4; ++i)
      function(Vertex(i), Vector_2(i % 2, i < 2 ? 0 : 1));
  }
  template <class Function>
  static void for_each_cell(const archetypes::Mesh&, Function function) {
    for (const int apex : {0, 3})
      function(Cell(apex), std::array<Vertex, 3>{Vertex(apex), Vertex(1), Vertex(2)});
  }
  static bool is_constrained(const archetypes::Mesh&, const Cell&, int opposite) {
    return opposite == 0;
  }
};

template <>
struct CGAL::Ordered_upwind::Domain_traits<archetypes::Numbered_mesh> {
  using Base = Domain_traits<archetypes::Mesh>;
  static constexpr int dimension = 2, ambient_dimension = 2;
  using Vertex = archetypes::Handle;
  using Cell = long;

  template <class Function>
  static void for_each_vertex(const archetypes::Numbered_mesh&, Function function) {
    Base::for_each_vertex({}, function);
  }
  template <class Function>
  static void for_each_cell(const archetypes::Numbered_mesh& mesh, Function function) {
    Base::for_each_cell({}, [&](const Base::Cell& cell, const auto& corners) {
      function(mesh.cells[cell.id == 0 ? 0 : 1], corners);
    });
  }
  /// The domain finds points by itself, and lets such a member be.
  static std::optional<std::array<Vertex, 3>> locate(const archetypes::Numbered_mesh&,
                                                     const Vector_2&) {
    return std::nullopt;
  }
};

TEST_CASE("All sensitivity rows of a mesh have one length, also if its handles have gaps") {
  const auto row = [](const archetypes::Numbered_mesh& mesh, const Vector_2& end) {
    return OUM::solve(OUM::make_domain(mesh), OUM::Isotropic_weight_2(),
                      OUM::to(archetypes::Handle(0)))
        .sensitivity(end);
  };
  for (const Vector_2& end : {Vector_2(0.1, 0.1), Vector_2(0.9, 0.9), Vector_2(5, 5)})
    CHECK(row({{4, 17}}, end).size() == 18);
  CHECK(row({{4, 17}}, {0.9, 0.9}).coeff(17) == Approx(0.4 * std::sqrt(2)));
  CHECK(mentions(complaint<OUM::Option_error>([&] {
                   row({{4, -3}}, {0.9, 0.9});
                 }),
                 "cell handle -3"));
}

TEST_CASE("A place is an aggregate of five members") {
  OUM::Place<2> place{{1, 2}, {0, 0}, 7, {3, 4, 5}, {0.5, 0.25, 0.25}};
  auto& [point, normal, cell, vertices, coordinates] = place;
  cell = 8;
  const auto [same_point, same_normal, same_cell, same_vertices, same_coordinates] = place;
  CHECK((same_point == Vector_2(1, 2) && same_normal.isZero(0) && same_cell == 8));
  CHECK((same_vertices[2] == 5 && same_coordinates[0] == 0.5));
}

TEST_CASE("The archetypes of all four concepts work together") {
  const archetypes::Mesh mesh;
  const OUM::Solver solver(OUM::make_domain(mesh), archetypes::Weight(), archetypes::Scheme());
  archetypes::Visitor visitor;
  const auto solution = solver.solve(OUM::to(archetypes::Handle(0)), {}, visitor);
  CHECK(solution.value(archetypes::Handle(3)) == Approx(3));
  CHECK(solution.path({0.9, 0.9}).cost == Approx(2.7));
  CHECK(visitor.events == 8);
}

TEST_CASE("A constrained edge from boundary to boundary parts the domain") {
  const archetypes::Mesh mesh;
  const auto domain = OUM::make_domain(mesh, {{}, true});
  const auto solution =
      OUM::solve(domain, OUM::Isotropic_weight_2(), OUM::to(archetypes::Handle(3)));
  CHECK(domain.number_of_vertices() == 6);
  CHECK(solution.value(archetypes::Handle(1)) == Approx(1));
  CHECK(solution.value({0.49, 0.49}) == infinity);
}
