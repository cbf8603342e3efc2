// A mesh type of one's own: a maze drawn in text, with two triangles in each square.
#include <CGAL/Ordered_upwind.h>

#include <array>
#include <cmath>
#include <cstddef>
#include <cstdlib>
#include <iostream>
#include <string>
#include <vector>

namespace OUM = CGAL::Ordered_upwind;

struct Maze {
  std::vector<std::string> rows;
};

template <>
struct CGAL::Ordered_upwind::Domain_traits<Maze> {
  static constexpr int dimension = 2, ambient_dimension = 2;
  using Vertex = std::size_t; // row * (columns + 1) + column
  using Cell = std::size_t;   // twice the number of its square's first vertex, plus 0 or 1

  template <class F>
  static void for_each_vertex(const Maze& maze, F f) {
    Vertex vertex = 0;
    for (std::size_t row = 0; row <= maze.rows.size(); ++row)
      for (std::size_t column = 0; column <= maze.rows[0].size(); ++column)
        f(vertex++, Vector_2(static_cast<double>(column), static_cast<double>(row)));
  }

  template <class F>
  static void for_each_cell(const Maze& maze, F f) {
    const std::size_t width = maze.rows[0].size() + 1;
    for (std::size_t row = 0; row < maze.rows.size(); ++row)
      for (std::size_t column = 0; column + 1 < width; ++column)
        if (const Vertex v = row * width + column; maze.rows[row][column] != '#') {
          f(2 * v, std::array<Vertex, 3>{v, v + 1, v + width + 1});
          f(2 * v + 1, std::array<Vertex, 3>{v, v + width + 1, v + width});
        }
  }
};

int main() {
  const Maze maze{{"..#.....", //
                   "..#..#..", //
                   "..#..#..", //
                   ".....#.."}};
  const OUM::Vector_2 entrance(0, 0), exit(8, 4);
  const auto path =
      OUM::solve(OUM::make_domain(maze), OUM::Isotropic_weight_2(1), OUM::to(exit)).path(entrance);

  // A string pulled tight bends at (2, 3), (3, 3), (5, 1) and (6, 1).
  const double exact = 2 * std::hypot(2, 3) + std::hypot(2, 2) + 2;
  std::cout << "length " << path.length << ", exact " << exact << '\n';
  return std::abs(path.length / exact - 1) < 0.01 ? EXIT_SUCCESS : EXIT_FAILURE;
}
