#ifndef OUM_TEST_MEDIA_H
#define OUM_TEST_MEDIA_H

// Seeded stand-ins for the meshes and costs that come from data.

#include "meshes.h"

#include <vector>

/// `function(centre)` for each cell.
template <int K, int N, class Function>
auto by_centre(const OUM::Indexed_mesh<K, N>& mesh, Function function) {
  std::vector<decltype(function(centre(mesh, 0)))> values;
  values.reserve(mesh.cells.size());
  for (std::size_t cell = 0; cell < mesh.cells.size(); ++cell)
    values.push_back(function(centre(mesh, cell)));
  return values;
}

/// Speed 1 along a unit axis, and a third of that across it.
template <int N>
OUM::Matrix<N> fibre_metric(const Vector<N>& axis) {
  return 9 * OUM::Matrix<N>::Identity() - 8 * axis * axis.transpose();
}

/// Hills and valleys on a grid of n by n heights, 80 apart. As on real hill country at that
/// spacing, the root mean square of the slope is about 0.3, and it changes by about 0.14 between
/// neighbours.
inline OUM::Indexed_mesh<2, 3> hills(std::size_t n, unsigned seed = 1) {
  Random random(seed);
  std::vector<Vector_3> waves; // a wave vector and a phase
  for (int i = 0; i < 200; ++i) {
    const double number = 2.6 / 80 * std::pow(40, -random(0, 1)), angle = random(0, 2 * pi);
    waves.emplace_back(number * std::cos(angle), number * std::sin(angle), random(0, 2 * pi));
  }
  return mapped<3>(box<2>(n), [&](const Vector_2& p) {
    const Vector_2 place = 40 * static_cast<double>(n - 1) * p;
    double height = 0;
    for (const Vector_3& wave : waves)
      height += 0.032 / wave.head<2>().norm() * std::sin(wave.head<2>().dot(place) + wave.z());
    return Vector_3(place.x(), place.y(), height);
  });
}

/// A cup with a thin wall, whose fibres turn from 60 degrees inside to -60 outside.
struct Ventricle {
  OUM::Indexed_mesh<3> mesh;
  std::vector<Vector_3> fibres; ///< at the vertices

  /// It has about 3.3 n^2 vertices in each of `layers` + 1 sheets.
  Ventricle(std::size_t n, std::size_t layers) {
    const auto ball = sphere(n, 0.2);
    std::map<std::size_t, std::size_t> firsts;
    for (std::size_t face = 0; face < ball.cells.size(); ++face) {
      if (centre(ball, face).z() > 0.1)
        continue;
      auto corners = ball.cells[face];
      for (std::size_t& corner : corners) {
        const auto [entry, is_new] = firsts.emplace(corner, mesh.points.size());
        for (std::size_t sheet = 0; is_new && sheet <= layers; ++sheet)
          add_vertex(ball.points[corner], static_cast<double>(sheet) / static_cast<double>(layers));
        corner = entry->second;
      }
      // Prisms that are cut in the order of their vertices match.
      std::sort(corners.begin(), corners.end());
      for (std::size_t layer = 0; layer < layers; ++layer) {
        const std::size_t a = corners[0] + layer, b = corners[1] + layer, c = corners[2] + layer;
        mesh.cells.insert(mesh.cells.end(),
                          {{a, b, c, c + 1}, {a, b, b + 1, c + 1}, {a, a + 1, b + 1, c + 1}});
      }
    }
  }

  Vector_3 fibre_in(std::size_t cell) const {
    Vector_3 sum = Vector_3::Zero();
    for (const std::size_t vertex : mesh.cells[cell])
      sum += std::copysign(1.0, sum.dot(fibres[vertex])) * fibres[vertex];
    return sum.normalized();
  }

private:
  void add_vertex(const Vector_3& direction, double depth) {
    const Vector_3 radii = Vector_3(25, 25, 50).array() + 10 * depth;
    const double around = std::atan2(direction.y(), direction.x()),
                 helix = pi / 3 * (1 - 2 * depth);
    const Vector_3 ring(-std::sin(around), std::cos(around), 0);
    mesh.points.emplace_back(direction.cwiseProduct(radii));
    fibres.emplace_back(std::cos(helix) * ring +
                        std::sin(helix) * direction.cwiseQuotient(radii).normalized().cross(ring));
  }
};

/// A cog as a CAD program exports it: each side is two long triangles, and each end is a fan.
inline OUM::Indexed_mesh<2, 3> cog(std::size_t sides) {
  OUM::Indexed_mesh<2, 3> mesh{{{0.1, 0.2, 0}, {-0.2, 0, 1.5}}, {}};
  for (std::size_t i = 0; i < sides; ++i) {
    const double angle = 2 * pi * static_cast<double>(i) / static_cast<double>(sides);
    const Vector_2 rim =
        (1 + 0.1 * std::sin(7 * angle)) * Vector_2(std::cos(angle), std::sin(angle));
    mesh.points.insert(mesh.points.end(), {{rim.x(), rim.y(), 0}, {rim.x(), rim.y(), 1.5}});
    const std::size_t a = 2 + 2 * i, b = 2 + 2 * ((i + 1) % sides);
    mesh.cells.insert(mesh.cells.end(),
                      {{0, b, a}, {a, b, b + 1}, {a, b + 1, a + 1}, {1, a + 1, b + 1}});
  }
  return mesh;
}

/// Tobler's hiking function, as the time for a unit of length over the ground.
inline double walking_time(const Vector_3& direction) {
  const double level = direction.head<2>().norm();
  return level * std::exp(3.5 * std::abs(direction.z() / level + 0.05));
}

#endif
