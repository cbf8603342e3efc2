// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_GEOMETRY_ATLAS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_GEOMETRY_ATLAS_H

#include <CGAL/Ordered_upwind/Place.h>
#include <CGAL/Ordered_upwind/internal/geometry/Chart.h>
#include <CGAL/Ordered_upwind/internal/geometry/Clock.h>
#include <CGAL/Ordered_upwind/internal/mesh/cell_shape.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <Eigen/Geometry>

#include <algorithm>
#include <cmath>

namespace CGAL::Ordered_upwind::internal {

/// \param offsets from the origin to the corners, in space
template <int K, int N>
Chart<K, N> chart_of([[maybe_unused]] const Complex<K, N>& mesh, Index cell,
                     const Tuple<Index, K + 1>& corners, const Tuple<Vector<N>, K + 1>& offsets) {
  if constexpr (K == N) {
    return {cell, corners, offsets, Matrix<N, K>::Identity()};
  } else {
    Chart<K, N> result{cell, corners, {}, triangle_frame(offsets, mesh.is_flat[cell])};
    for (int i = 0; i <= K; ++i)
      result.points[i] = result.frame.transpose() * offsets[i];
    return result;
  }
}

/// Makes the charts around one origin.
///
/// Travel from a set is travel to it under g(x, -u). The atlas arranges that once for all that
/// follows: with `sign` -1 it mirrors every displacement.
template <int K, int N>
class Atlas {
public:
  Clock<N> clock; ///< gives places their time, once it is set

  Atlas(const Complex<K, N>& mesh, double sign) : mesh_(&mesh), sign_(sign) {}

  const Complex<K, N>& mesh() const { return *mesh_; }
  const Spot<K>& origin() const { return origin_; }

  void set_origin(const Spot<K>& origin) {
    origin_.size = origin.size;
    for (int i = 0; i < origin.size; ++i) { // a wide copy would wait for the caller's narrow stores
      origin_.vertices[i] = origin.vertices[i];
      origin_.coordinates[i] = origin.coordinates[i];
    }
    base_ = mesh_->points[origin.vertices[0]];
    shift_.setZero();
    for (int i = 1; i < origin.size; ++i)
      shift_ += origin.coordinates[i] * (mesh_->points[origin.vertices[i]] - base_);
  }

  /// From the origin to a vertex, in space.
  Vector<N> offset(Index vertex) const { return sign_ * (mesh_->points[vertex] - base_ - shift_); }
  Vector<N> between(Index from, Index to) const {
    return sign_ * (mesh_->points[to] - mesh_->points[from]);
  }

  /// Of a cell that holds the origin; in flat space, of any cell.
  Chart<K, N> chart(Index cell) const { return chart(cell, mesh_->cells[cell].corners); }

  /// The same, with the corners in the order given.
  Chart<K, N> chart(Index cell, const Tuple<Index, K + 1>& corners) const {
    Tuple<Vector<N>, K + 1> offsets;
    for (int i = 0; i <= K; ++i)
      offsets[i] = offset(corners[i]);
    return chart_of(*mesh_, cell, corners, offsets);
  }

  /// The chart of the cell at a vertex origin that `direction` most likely enters, facing away
  /// from the origin. It only saves a ray some turning, so a cheap guess will do: the cell whose
  /// centre lies most nearly that way.
  Chart<K, N> chart_toward(const Vector<N>& direction) const {
    const Index origin = origin_.vertices[0];
    Index best = mesh_->stars[origin].front();
    double best_alignment = -infinity;
    const Vector<N> ahead = sign_ * direction, base = (K + 1) * base_;
    for (const Index cell : mesh_->stars[origin]) {
      Vector<N> sum = -base;
      for (const Index corner : mesh_->cells[cell].corners)
        sum += mesh_->points[corner];
      const double along = sum.dot(ahead), alignment = along * std::abs(along) / sum.squaredNorm();
      best += (cell - best) & (0U - static_cast<Index>(alignment > best_alignment));
      best_alignment = std::max(best_alignment, alignment);
    }
    Tuple<Index, K + 1> corners = mesh_->cells[best].corners;
    const int slot = Spot<K>::slot(corners, origin);
    for (int i = 0; i < K; ++i)
      corners[i] += (corners[K] - corners[i]) & (0U - static_cast<Index>(i == slot));
    corners[K] = origin;
    return chart(best, corners);
  }

  /// Moves `chart` across the facet of its first `K` corners, which keep their places.
  /// \param onward a vector that crosses the facet, to tell its far side
  /// \returns false at a wall
  bool cross(Chart<K, N>& chart, const Vector<K>& onward) const {
    const Index next = mesh_->beyond(chart.cell, chart.vertices[K]);
    if (!is_cell(next))
      return false;
    const Index apex = mesh_->apex(next, chart.vertices, K);
    chart.cell = next;
    chart.vertices[K] = apex;
    if constexpr (K == N) {
      chart.points[K] = offset(apex);
      return true;
    } else {
      return unfold(chart, onward);
    }
  }

  Place<N> place(const Chart<K, N>& chart, const Numbers<K + 1>& coordinates) const {
    Place<N> result;
    const Vector<N>& first = mesh_->points[chart.vertices[0]];
    Vector<N> shift = Vector<N>::Zero();
    for (int i = 1; i <= K; ++i)
      shift += coordinates[i] * (mesh_->points[chart.vertices[i]] - first);
    result.point = first + shift;
    result.owner = mesh_->fingerprint;
    if (clock.is_set())
      result.time = clock.at(result.point);
    result.cell = chart.cell;
    std::copy(chart.vertices.begin(), chart.vertices.end(), result.vertices.begin());
    std::copy(coordinates.begin(), coordinates.end(), result.coordinates.begin());
    result.normal.setZero();
    if constexpr (K < N) {
      result.vertices[N] = chart.vertices[0];
      result.coordinates[N] = 0;
      const Matrix<N, K> edges = edge_matrix(mesh_->corners_from(chart.cell, first));
      result.normal = chart.frame.col(0).cross(chart.frame.col(1));
      if (result.normal.dot(edges.col(0).cross(edges.col(1))) < 0)
        result.normal = -result.normal;
    }
    return result;
  }

private:
  /// Lays the apex into the chart's plane, by turning it about the edge.
  bool unfold(Chart<K, N>& chart, const Vector<K>& onward) const {
    const Vector<N>& hinge = mesh_->points[chart.vertices[0]];
    const Vector<N> edge = sign_ * (mesh_->points[chart.vertices[1]] - hinge);
    const Vector<N> side = sign_ * (mesh_->points[chart.vertices[2]] - hinge);
    const double square = edge.squaredNorm();
    if (!(square > 0))
      return false;
    const double inverse = 1 / square, share = side.dot(edge) * inverse;
    const Vector<N> rise = side - share * edge;
    const double height = std::sqrt(rise.squaredNorm() * inverse); // in lengths of the edge
    const Vector<K> along = chart.points[1] - chart.points[0];
    Vector<K> across(-along.y(), along.x());
    if (across.dot(onward) < 0)
      across = -across;
    chart.points[2] = chart.points[0] + share * along + height * across;
    if (height > tolerance::formula)
      chart.frame =
          (inverse * edge) * along.transpose() + (inverse / height * rise) * across.transpose();
    return true;
  }

  const Complex<K, N>* mesh_;
  double sign_;
  Spot<K> origin_;
  Vector<N> base_ = Vector<N>::Zero(), shift_ = Vector<N>::Zero();
};

/// A cell in its own frame, seen from its first corner.
template <int K, int N>
Chart<K, N> own_chart(const Complex<K, N>& mesh, Index cell) {
  const auto& corners = mesh.cells[cell].corners;
  return chart_of(mesh, cell, corners, mesh.corners_from(cell, mesh.points[corners[0]]));
}

} // namespace CGAL::Ordered_upwind::internal

#endif
