#ifndef OUM_TEST_MESHES_H
#define OUM_TEST_MESHES_H

// Seeded meshes that need no kernel.

#include <CGAL/Ordered_upwind/domains/Indexed_mesh.h>

#include <Eigen/Geometry>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <numeric>
#include <random>

namespace OUM = CGAL::Ordered_upwind;
using OUM::Vector;
using OUM::Vector_2;
using OUM::Vector_3;

constexpr double pi = 3.14159265358979323846;

/// The same numbers with every standard library.
class Random {
public:
  explicit Random(unsigned seed) : engine_(seed) {}

  double operator()(double low, double high) {
    return low + (high - low) * (static_cast<double>(engine_()) + 0.5) / 4294967296.0;
  }
  std::size_t below(std::size_t count) { return engine_() % count; }

  template <int N>
  Vector<N> point(double half_width = 1) {
    Vector<N> result;
    for (int i = 0; i < N; ++i)
      result[i] = (*this)(-half_width, half_width);
    return result;
  }

private:
  std::mt19937 engine_;
};

/// [-1,1]^K with n vertices a side, each cube cut into K! simplices of either orientation. Inner
/// vertices move by up to `jitter` of a side; those with x = 0 stay in that plane, at their y.
template <int K>
OUM::Indexed_mesh<K> box(std::size_t n, double jitter = 0, unsigned seed = 1) {
  constexpr std::size_t k = K;
  Random random(seed);
  const double h = 2.0 / static_cast<double>(n - 1);
  std::array<std::size_t, k + 1> strides{1};
  for (std::size_t i = 0; i < k; ++i)
    strides[i + 1] = strides[i] * n;
  OUM::Indexed_mesh<K> mesh;
  for (std::size_t v = 0; v < strides[k]; ++v) {
    Vector<K> point;
    bool has_cube = true;
    for (std::size_t i = 0; i < k; ++i) {
      const std::size_t step = v / strides[i] % n;
      const bool is_fixed = step == 0 || step == n - 1 || (i < 2 && 2 * (v % n) == n - 1);
      point.data()[i] =
          h * (static_cast<double>(step) + (is_fixed ? 0 : random(-jitter, jitter))) - 1;
      has_cube &= step < n - 1;
    }
    mesh.points.push_back(point);
    std::array<std::size_t, k> axes;
    std::iota(axes.begin(), axes.end(), 0);
    // In the plane either diagonal will do.
    const bool is_flipped = K == 2 && jitter > 0 && random.below(2) == 0;
    for (bool has_more = has_cube; has_more;
         has_more = std::next_permutation(axes.begin(), axes.end())) {
      std::array<std::size_t, k + 1> cell{v + (is_flipped ? 1 : 0)};
      for (std::size_t i = 0; i < k; ++i)
        cell[i + 1] = is_flipped && axes[i] == 0 ? cell[i] - 1 : cell[i] + strides[axes[i]];
      mesh.cells.push_back(cell);
    }
  }
  return mesh;
}

template <int K, int N>
Vector<N> centre(const OUM::Indexed_mesh<K, N>& mesh, std::size_t cell) {
  Vector<N> sum = Vector<N>::Zero();
  for (const std::size_t vertex : mesh.cells[cell])
    sum += mesh.points[vertex];
  return sum / (K + 1);
}

/// Cuts a wall of no thickness into a box, at x = 0 and y < 0.5. The new vertices are on its right.
template <int K>
OUM::Indexed_mesh<K> with_slit(OUM::Indexed_mesh<K> mesh) {
  std::map<std::size_t, std::size_t> twins;
  for (std::size_t cell = 0; cell < mesh.cells.size(); ++cell)
    if (centre(mesh, cell).x() > 0)
      for (std::size_t& vertex : mesh.cells[cell])
        if (const Vector<K> p = mesh.points[vertex];
            std::abs(p.x()) < 1e-12 && p.y() < 0.5 - 1e-9) {
          if (twins.emplace(vertex, mesh.points.size()).second)
            mesh.points.push_back(p);
          vertex = twins[vertex];
        }
  return mesh;
}

/// The same cells, with each point moved by `map`.
template <int N, int K, int M, class Map>
OUM::Indexed_mesh<K, N> mapped(const OUM::Indexed_mesh<K, M>& mesh, const Map& map) {
  OUM::Indexed_mesh<K, N> result{{}, mesh.cells};
  for (const Vector<M>& point : mesh.points)
    result.points.push_back(map(point));
  return result;
}

/// A box shrunk to [0,1]^K, with `steps` cells along a side. In a larger space the other
/// coordinates are 0.
template <int K, int N = K>
OUM::Indexed_mesh<K, N> grid(std::size_t steps, double jitter = 0) {
  return mapped<N>(box<K>(steps + 1, jitter), [](const Vector<K>& p) {
    Vector<N> point = Vector<N>::Zero();
    point.template head<K>() = (p.array() + 1) / 2;
    return point;
  });
}

/// The domain of the cells at whose centre `is_kept` holds.
template <int K, int N, class Predicate>
auto part_of(const OUM::Indexed_mesh<K, N>& mesh, Predicate is_kept) {
  return OUM::make_domain(mesh, {[&](std::size_t cell) { return is_kept(centre(mesh, cell)); }});
}

/// The surface of the cube [-1,1]^3, with n vertices along an edge.
inline OUM::Indexed_mesh<2, 3> cube_surface(std::size_t n, double jitter = 0, unsigned seed = 1) {
  OUM::Indexed_mesh<2> face = box<2>(n, jitter, seed);
  const double h = 2.0 / static_cast<double>(n - 1);
  for (Vector_2& p : face.points)
    if (p.cwiseAbs().maxCoeff() > 1 - 1e-9)
      p = ((p.array() + 1) / h).round() * h - 1;
  OUM::Indexed_mesh<2, 3> mesh;
  std::map<std::array<long, 3>, std::size_t> numbers;
  for (int side = 0; side < 6; ++side)
    for (auto cell : face.cells) {
      for (std::size_t& vertex : cell) {
        Vector_3 p;
        p[side % 3] = side < 3 ? -1 : 1;
        p[(side + 1) % 3] = face.points[vertex].x();
        p[(side + 2) % 3] = face.points[vertex].y();
        const auto [entry, is_new] = numbers.insert(
            {{std::lround(1e7 * p.x()), std::lround(1e7 * p.y()), std::lround(1e7 * p.z())},
             mesh.points.size()});
        if (is_new)
          mesh.points.push_back(p);
        vertex = entry->second;
      }
      mesh.cells.push_back(cell);
    }
  return mesh;
}

/// The unit sphere, with about 6 n^2 vertices.
inline OUM::Indexed_mesh<2, 3> sphere(std::size_t n, double jitter = 0, unsigned seed = 1) {
  return mapped<3>(cube_surface(n, jitter, seed), [](const Vector_3& p) {
    return Vector_3((p.array() * (pi / 4)).tan()).normalized();
  });
}

#endif
