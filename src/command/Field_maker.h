#ifndef OUM_COMMAND_FIELD_MAKER_H
#define OUM_COMMAND_FIELD_MAKER_H

#include "command/Model.h"
#include "expressions/Expression.h"

#include <CGAL/Ordered_upwind.h>
#include <CGAL/Ordered_upwind/domains/Indexed_mesh.h>

#include <type_traits>

namespace oum {

namespace OUM = CGAL::Ordered_upwind;

/// What the solver may assume of an expression. The less it varies, the less work it takes.
inline OUM::Variation variation_of(const Expression& expression) {
  const bool uses_cells = expression.uses(Variable::cell_field);
  if (!expression.varies_in_cells())
    return uses_cells ? OUM::Variation::by_cell : OUM::Variation::none;
  return uses_cells || expression.has_jumps() ? OUM::Variation::any : OUM::Variation::continuous;
}

/// Turns expressions into the library's fields.
template <int K, int N>
class Field_maker {
public:
  using Domain = OUM::Domain<OUM::Indexed_mesh<K, N>>;
  using Vector = OUM::Vector<N>;
  using Place = OUM::Place<N>;

  Field_maker(const Domain& domain, const Model& model) : domain_(domain), model_(&model) {}

  const Domain& domain() const { return domain_; }

  /// A vector of the library as a `Point`; in the plane, with this `z`.
  static Point widen(const Vector& vector, double z = 0) {
    return {vector[0], vector[1], N == 3 ? vector[N - 1] : z};
  }

  static Vector narrow(const Point& point) { return Eigen::Map<const Vector>(point.data()); }

  /// `evaluate(place, direction)` gives the numbers of `expression`.
  auto evaluator(const Expression& expression) const {
    const bool uses_cells = expression.uses(Variable::cell_field);
    const bool uses_vertices = expression.uses(Variable::point_field);
    return [=, domain = domain_, z = model_->plane_height](const Place& place,
                                                           const Point& direction = {}) {
      Probe probe = {widen(place.point, z), direction};
      if (uses_cells)
        probe.cell = domain.cell(place.cell);
      for (; uses_vertices && probe.corners <= K; ++probe.corners) {
        probe.vertices[probe.corners] = domain.vertex(place.vertices[probe.corners]);
        probe.coordinates[probe.corners] = place.coordinates[probe.corners];
      }
      return expression(probe);
    };
  }

  /// The field whose value is `convert(numbers)`.
  template <class Convert>
  auto field(const Expression& expression, Convert convert) const {
    using Field = OUM::Field<N, std::invoke_result_t<Convert, const double*>>;
    if (variation_of(expression) == OUM::Variation::none)
      return Field(convert(expression(Probe())));
    return Field([convert, evaluate = evaluator(expression)](
                     const Place& place) { return convert(evaluate(place)); },
                 variation_of(expression));
  }

  OUM::Field<N, double> scalar(const Expression& expression) const {
    return field(expression, [](const double* numbers) { return *numbers; });
  }

  /// Makes a vector from `size` numbers; a missing z is 0.
  static auto vector_reader(std::size_t size) {
    return [size](const double* numbers) {
      return narrow({numbers[0], numbers[1], size > 2 ? numbers[2] : 0});
    };
  }

  OUM::Field<N, Vector> vector(const Expression& expression) const {
    return field(expression, vector_reader(expression.size()));
  }

  /// A vector without a sign. Point fields cannot be interpolated first, since opposite fibres
  /// would cancel: the expression is taken at the corners, and those are turned to agree.
  OUM::Field<N, Vector> axis(const Expression& expression) const {
    if (!expression.uses(Variable::point_field))
      return vector(expression);
    const auto blend = [expression, read = vector_reader(expression.size()), domain = domain_,
                        mesh = &model_->mesh](const Place& place) {
      const auto at = [&](std::size_t corner) {
        return read(expression(probe_at_vertex(*mesh, domain.vertex(place.vertices[corner]),
                                               domain.cell(place.cell))));
      };
      const Vector first = at(0);
      Vector sum = place.coordinates[0] * first, reference = first;
      for (std::size_t i = 1; i <= K; ++i) {
        Vector next = at(i);
        if (next.dot(reference) < 0)
          next = -next;
        reference += next;
        sum += place.coordinates[i] * next;
      }
      return sum;
    };
    return {blend, variation_of(expression)};
  }

  /// From the upper triangle by rows, or from a whole matrix, in two or three dimensions.
  OUM::Field<N, OUM::Matrix<N>> matrix(const Expression& expression) const {
    const std::size_t size = expression.size();
    return field(expression, [size](const double* numbers) {
      const int n = size < 6 ? 2 : 3;
      const bool is_whole = size == 4 || size == 9;
      OUM::Matrix<N> matrix;
      for (int i = 0; i < N; ++i)
        for (int j = i; j < N; ++j)
          matrix(i, j) = matrix(j, i) = is_whole ? (numbers[n * i + j] + numbers[n * j + i]) / 2
                                                 : numbers[n * i + j - i * (i + 1) / 2];
      return matrix;
    });
  }

private:
  Domain domain_;
  const Model* model_;
};

} // namespace oum

#endif
