#ifndef OUM_PROBLEM_INTERNAL_FIELD_MAKER_H
#define OUM_PROBLEM_INTERNAL_FIELD_MAKER_H

#include "base/number_text.h"
#include "problem/internal/Bound_field.h"
#include "problem/internal/Prepared_mesh.h"
#include "problem/internal/Weight_with_cliffs.h"
#include "problem/internal/cliffs.h"

#include <type_traits>
#include <vector>

namespace oum::internal {

/// What the solver may assume of a field. The less it varies, the less work it takes.
inline OUM::Variation variation_of(const Bound_field& field) {
  const Dependence& dependence = field.dependence();
  const OUM::Variation in_time =
      dependence.on_time ? OUM::Variation::in_time : OUM::Variation::none;
  if (!dependence.varies_in_cells())
    return in_time | (dependence.on_cell ? OUM::Variation::by_cell : OUM::Variation::none);
  return in_time | (dependence.on_cell || dependence.has_jumps ? OUM::Variation::any
                                                               : OUM::Variation::continuous);
}

/// Turns bound fields into the library's, which then own what they need.
template <int K, int N>
class Field_maker {
  using Prepared = Prepared_mesh<K, N>;
  using Vector = OUM::Vector<N>;
  using Place = OUM::Place<N>;

public:
  explicit Field_maker(Prepared prepared, double departure = 0)
      : prepared_(std::move(prepared)), departure_(departure) {}

  /// `evaluate(place, direction)` gives `convert(numbers)`.
  template <class Convert>
  auto evaluator(const Bound_field& source, Convert convert) const {
    return [source, convert, departure = departure_, domain = prepared_.domain(),
            embedding = prepared_.embedding()](const Place& place, const Vector& direction) {
      Probe probe = {embedding.point(place.point), embedding.vector(direction)};
      probe.time = departure + place.time;
      if (source.dependence().on_cell)
        probe.cell = domain.cell(place.cell);
      for (; source.dependence().on_vertices && probe.corners <= K; ++probe.corners) {
        probe.vertices[probe.corners] = domain.vertex(place.vertices[probe.corners]);
        probe.coordinates[probe.corners] = place.coordinates[probe.corners];
      }
      Bound_field::Scratch scratch;
      return convert(source(probe, scratch));
    };
  }

  /// The same as a function of the place alone.
  template <class Convert>
  auto place_evaluator(const Bound_field& source, Convert convert) const {
    return [evaluate = evaluator(source, convert)](const Place& place) {
      return evaluate(place, Vector::Zero());
    };
  }

  /// The field whose value is `convert(numbers)`.
  template <class Convert>
  auto field(const Bound_field& source, Convert convert) const {
    using Value = std::invoke_result_t<Convert, const double*>;
    using Made = OUM::Field<N, Value>;
    Probe probe;
    Bound_field::Scratch scratch;
    const auto in_cell = [&](std::size_t cell) {
      probe.cell = cell;
      return convert(source(probe, scratch));
    };
    if (variation_of(source) == OUM::Variation::none)
      return Made(in_cell(0));
    // Data are in the file's order of cells, so to fetch them one at a time is to wait for memory
    // each time. A copy of tensors would be too large.
    if constexpr (sizeof(Value) <= sizeof(Vector))
      if (variation_of(source) == OUM::Variation::by_cell && !source.is_callable())
        return OUM::on_cells(prepared_.domain(), in_cell);
    return Made(place_evaluator(source, convert), variation_of(source));
  }

  static auto scalar_reader() {
    return [](const double* numbers) { return *numbers; };
  }

  /// Makes a vector from `size` numbers. A pair is in the plane of the mesh, or else has z = 0.
  auto vector_reader(std::size_t size) const {
    return [size, embedding = prepared_.embedding()](const double* numbers) {
      return embedding.narrow(size > 2 ? Point{numbers[0], numbers[1], numbers[2]}
                                       : embedding.plane.vector(numbers[0], numbers[1]));
    };
  }

  OUM::Field<N, double> scalar(const Bound_field& source) const {
    return field(source, scalar_reader());
  }

  /// A speed that varies may fall below the library's range, and is then 0.
  OUM::Field<N, double> speed(const Bound_field& source) const {
    const double least = variation_of(source) == OUM::Variation::none ? 0 : 1 / largest_weight;
    return field(source, [least](const double* number) {
      return *number > 0 && *number < least * (1 - 1e-15) ? 0 : *number;
    });
  }

  /// The speed under a weight that is the same in all directions. An infinite one is an obstacle,
  /// and so is one that varies and rises beyond the library's range.
  OUM::Field<N, double> inverse(const Bound_field& weight) const {
    const auto invert = [evaluate = place_evaluator(weight, scalar_reader()),
                         varies =
                             variation_of(weight) != OUM::Variation::none](const Place& place) {
      const double cost = evaluate(place);
      if (cost == vectors::infinity || (varies && cost > largest_weight))
        return 0.0;
      if (!(cost >= 1e-30 && cost <= largest_weight))
        throw OUM::Weight_error("the weight " + number_text(cost) + " at " +
                                point_text(place.point.data(), N, 9) +
                                (cost > 0    ? " is outside the range from 1e-30 to 1e30"
                                 : cost <= 0 ? " is not positive"
                                             : " is not a number"));
      return std::clamp(1 / cost, 1e-30, 1e30); // despite rounding
    };
    return {invert, variation_of(weight)};
  }

  /// A weight that depends on the direction.
  Weight_with_cliffs<N> directed(const Bound_field& weight) const {
    const bool varies = K < N || variation_of(weight) != OUM::Variation::none;
    const std::vector<bool> found = varies && !weight.dependence().on_time
                                        ? find_cliffs(weight, prepared_.mesh())
                                        : std::vector<bool>();
    std::vector<bool> is_cliff(found.empty() ? 0 : prepared_.domain().number_of_cells());
    for (std::size_t c = 0; c < is_cliff.size(); ++c)
      is_cliff[c] = found[prepared_.domain().cell(c)];
    // What is astronomical one way only, or in a part of a cell, is as dear as can be.
    const auto read = [most = varies ? largest_weight : vectors::infinity](const double* cost) {
      return std::isfinite(*cost) ? std::min(*cost, most) : *cost;
    };
    return {{evaluator(weight, read), variation_of(weight)}, std::move(is_cliff)};
  }

  OUM::Field<N, Vector> vector(const Bound_field& source) const {
    return field(source, vector_reader(source.size()));
  }

  /// A vector without a sign. Data at the vertices cannot be interpolated first, since opposite
  /// fibres would cancel: the field is taken at the corners, and those are turned to agree with the
  /// nearest. That is the rule of `OUM::on_vertices_as_axes()`, which serves unless a vertex's axis
  /// depends on the time, or on the cell that it is seen from.
  OUM::Field<N, Vector> axis(const Bound_field& source) const {
    if (!source.dependence().on_vertices)
      return vector(source);
    if (variation_of(source) == OUM::Variation::continuous && !source.dependence().on_cell) {
      const Mesh_data& data = prepared_.mesh().data();
      const auto read = vector_reader(source.size());
      std::vector<Vector> axes(data.points.size());
      Bound_field::Scratch scratch;
      for (std::size_t vertex = 0; vertex < axes.size(); ++vertex)
        axes[vertex] = read(source(probe_at_vertex(data, vertex), scratch));
      return OUM::on_vertices_as_axes(prepared_.domain(), axes);
    }
    const auto blend = [source, read = vector_reader(source.size()), domain = prepared_.domain(),
                        mesh = prepared_.mesh(), departure = departure_](const Place& place) {
      std::array<Vector, K + 1> axes;
      Bound_field::Scratch scratch;
      std::size_t nearest = 0;
      for (std::size_t i = 0; i <= K; ++i) {
        Probe corner =
            probe_at_vertex(mesh.data(), domain.vertex(place.vertices[i]), domain.cell(place.cell));
        corner.time = departure + place.time;
        axes[i] = read(source(corner, scratch));
        nearest = place.coordinates[i] > place.coordinates[nearest] ? i : nearest;
      }
      Vector sum = Vector::Zero();
      for (std::size_t i = 0; i <= K; ++i)
        sum += (axes[i].dot(axes[nearest]) < 0 ? -1 : 1) * place.coordinates[i] * axes[i];
      return sum;
    };
    return {blend, variation_of(source)};
  }

  /// From the upper triangle by rows, or from a whole matrix, in two or three dimensions. On a map,
  /// one in two dimensions measures the level part of a step.
  OUM::Field<N, OUM::Matrix<N>> matrix(const Bound_field& source) const {
    const std::size_t size = source.size();
    // The row of the given matrix for each of the library's.
    const bool is_cut = N == 2 && size >= 6;
    const Plane& plane = prepared_.mesh().plane();
    const std::array<std::size_t, 3> rows = {is_cut ? plane.axis(0) : 0, is_cut ? plane.axis(1) : 1,
                                             2};
    return field(source, [size, rows](const double* numbers) {
      const std::size_t n = size < 6 ? 2 : 3;
      const bool is_whole = size == 4 || size == 9;
      OUM::Matrix<N> matrix = OUM::Matrix<N>::Zero();
      for (int a = 0; a < N; ++a)
        for (int b = a; b < std::min(N, static_cast<int>(n)); ++b) {
          const std::size_t i = rows.data()[a], j = rows.data()[b];
          matrix(a, b) = matrix(b, a) = is_whole ? (numbers[n * i + j] + numbers[n * j + i]) / 2
                                                 : numbers[n * i + j - i * (i + 1) / 2];
        }
      return matrix;
    });
  }

private:
  Prepared prepared_;
  double departure_;
};

} // namespace oum::internal

#endif
