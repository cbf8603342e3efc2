// Meshes that the paper rules out, and that users have.

#include "checks.h"

TEST_CASE("Place and scale do not matter") {
  const auto unit = box<2>(25, 0.24);
  const Ellipse<2> norm(3);
  for (const auto& [scale, shift] :
       {std::pair(1e-6, 0.0), std::pair(1e6, 0.0), std::pair(10.0, 6e6)}) {
    const auto move = [s = scale, t = shift](const Vector_2& p) {
      return Vector_2(s * p.array() + t);
    };
    const auto mesh = mapped<2>(unit, move);
    const Vector_2 target = move({0.1, 0.2});
    const auto solution = OUM::solve(OUM::make_domain(mesh), norm.weight(), OUM::to(target));
    CHECK(errors(mesh, solution, [&](const Vector_2& p) { return norm(p - target); }).worst <
          1e-7 * scale);
    const auto path = solution.path(move({-1, 0.3}));
    CHECK(flaw(mesh, path, 1e-7 * scale).empty());
    CHECK(path.points.back() == target);
  }
}

TEST_CASE("Slivers, obtuse cells and edges that span 1000 to 1 cost no accuracy") {
  const auto even = box<2>(41, 0.24);
  const Ellipse<2> norm(3);
  const auto check = [&](const auto& map) {
    const auto mesh = mapped<2>(even, map);
    for (const std::size_t target : {std::size_t(41 * 20 + 20), std::size_t(50)}) {
      const auto solution = OUM::solve(OUM::make_domain(mesh), norm.weight(), OUM::to(target));
      CHECK(errors(mesh, solution, [&](const Vector_2& p) {
              return norm(p - mesh.points[target]);
            }).worst < 1e-6);
    }
  };
  check([](const Vector_2& p) { return Vector_2(p.x(), 1e-4 * p.y()); });
  check([](const Vector_2& p) { return Vector_2(p.x() + 10 * p.y(), p.y()); });
  check([](const Vector_2& p) { return Vector_2((7.6 * p.array()).sinh() / 1000); });
}

TEST_CASE("Flat and repeated cells, and unused vertices, change nothing") {
  auto mesh = box<2>(9);
  // Split a cell at the middle of an edge, and close the T with a flat cell.
  const auto [a, b, c] = mesh.cells[70];
  const std::size_t middle = mesh.points.size();
  mesh.points.emplace_back((mesh.points[a] + mesh.points[c]) / 2);
  mesh.cells[70] = {a, b, middle};
  mesh.cells.insert(
      mesh.cells.end(),
      {{middle, b, c}, {a, middle, c}, {3, 4, 4}, {5, 5, 5}, mesh.cells[20], mesh.cells[21]});
  std::swap(mesh.cells.back()[0], mesh.cells.back()[1]);
  // A needle, to a vertex that coincides with another.
  mesh.points.push_back(Vector_2(mesh.points[0]));
  mesh.cells.push_back({0, 1, middle + 1});
  mesh.points.emplace_back(0.1, 0.1);
  const std::size_t unused = middle + 2;

  const auto domain = OUM::make_domain(mesh);
  const Ellipse<2> norm(4);
  for (const std::size_t target : {std::size_t(8), std::size_t(72), middle, middle + 1}) {
    CAPTURE(target);
    const auto exact = [&](const Vector_2& p, std::size_t v) {
      return v == unused ? infinity : norm(p - mesh.points[target]);
    };
    const auto solution = OUM::solve(domain, norm.weight(), OUM::to(target));
    CHECK(errors(mesh, solution, exact).worst < (target > middle ? 0.05 : 1e-7));
    CHECK(errors(mesh, OUM::solve(domain, norm.weight(), OUM::to(target), OUM::Classic_scheme()),
                 exact)
              .worst < 0.3);
    CHECK(solution.label(unused) == -1);
    CHECK(solution.path(unused).status == OUM::Path_status::outside);
    for (std::size_t v = 0; v < unused; ++v)
      REQUIRE(solution.path(v).cost == Approx(exact(mesh.points[v], v)).margin(0.05));
  }
}

TEST_CASE("Cells that touch at a vertex are connected there, and others are not") {
  const OUM::Indexed_mesh<2> mesh{
      {{0, 0}, {-1, 1}, {-1, -1}, {1, 1}, {1, -1}, {2, 0}, {3, 0}, {3, 1}},
      {{0, 1, 2}, {0, 3, 4}, {5, 6, 7}}};
  const auto domain = OUM::make_domain(mesh);
  for (const auto& solution :
       {OUM::solve(domain, OUM::Isotropic_weight_2(), OUM::to(1)),
        OUM::solve(domain, OUM::Isotropic_weight_2(), OUM::to(1), OUM::Classic_scheme())}) {
    CHECK(solution.value(3) == Approx(std::sqrt(8)));
    CHECK(solution.path({0.8, 0.6}).length == Approx(1 + std::sqrt(2)));
    CHECK(!solution.is_reached(6));
    CHECK(solution.path(6).status == OUM::Path_status::unreachable);
    CHECK(solution.is_complete());
  }
}

TEST_CASE("Three sheets meet at an edge") {
  const auto flat = box<2>(25, 0.2);
  auto mesh = mapped<3>(flat, [](const Vector_2& p) { return Vector_3(p.x(), p.y(), 0); });
  const std::size_t n = flat.points.size();
  for (const Vector_2& p : flat.points)
    mesh.points.emplace_back(0, p.y(), p.x());
  for (std::size_t cell = 0; cell < flat.cells.size(); ++cell)
    if (centre(flat, cell).x() > 0)
      for (std::size_t& v : mesh.cells.emplace_back(flat.cells[cell]))
        v += v % 25 == 12 ? 0 : n;
  const auto solution = OUM::solve(OUM::make_domain(mesh), OUM::Isotropic_weight_3(), OUM::to(130));
  CHECK(errors(mesh, solution, [&](const Vector_3&, std::size_t v) {
          return v >= n && v % 25 <= 12 ? infinity : (flat.points[v % n] - flat.points[130]).norm();
        }).worst < 0.01);
  const auto path = solution.path(2 * n - 1);
  CHECK(flaw(mesh, path).empty());
  CHECK(path.length == Approx((flat.points.back() - flat.points[130]).norm()).epsilon(2e-3));
}

TEST_CASE("Any soup of cells gives finite values, and paths that arrive") {
  // Points of a coarse lattice make flat, overlapping and coincident cells common.
  const auto check = [](auto mesh, unsigned seed) {
    using Point = typename decltype(mesh.points)::value_type;
    constexpr int N = Point::RowsAtCompileTime;
    Random random(seed);
    for (int i = 0; i < 12; ++i)
      mesh.points.push_back(random.point<N>(2).array().round());
    mesh.cells.resize(4 + seed % 20);
    for (auto& cell : mesh.cells)
      for (std::size_t& v : cell)
        v = random.below(12);
    const auto domain = OUM::make_domain(mesh);
    const OUM::Isotropic_weight<N> rough(
        OUM::on_cells(domain, [&](std::size_t) { return random(0.1, 1); }));
    const auto goal = OUM::to(mesh.cells[0][0]);
    for (const auto& solution :
         {OUM::solve(domain, OUM::Isotropic_weight<N>(), goal), OUM::solve(domain, rough, goal)})
      for (const auto& cell : mesh.cells)
        for (const std::size_t v : cell) {
          CAPTURE(seed, N, v);
          REQUIRE(solution.is_reached(v) == solution.is_reached(cell[0]));
          REQUIRE(solution.value(v) >= 0);
          REQUIRE(solution.characteristic(v).allFinite());
          REQUIRE(std::isfinite(solution.path(v).cost) == solution.is_reached(v));
        }
  };
  for (unsigned seed = 0; seed < 60; ++seed) {
    check(OUM::Indexed_mesh<2>(), seed);
    check(OUM::Indexed_mesh<2, 3>(), seed);
    check(OUM::Indexed_mesh<3>(), seed);
  }
}
