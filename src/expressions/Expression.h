#ifndef OUM_EXPRESSIONS_EXPRESSION_H
#define OUM_EXPRESSIONS_EXPRESSION_H

#include "expressions/Translation.h"
#include "formats/Mesh_data.h"

#include <array>
#include <cstddef>
#include <initializer_list>
#include <string>

namespace oum {

/// Where an expression is evaluated. Cells and vertices are numbered as in the `Mesh_data`.
struct Probe {
  Point point{}, direction{};
  std::size_t cell = 0;
  std::size_t corners = 0; ///< how many of `vertices` and `coordinates` are used
  std::array<std::size_t, 4> vertices{};
  std::array<double, 4> coordinates{};
};

/// A probe at a vertex, seen from `cell`.
Probe probe_at_vertex(const Mesh_data& mesh, std::size_t vertex, std::size_t cell = 0);

/// A probe at the centre of a cell.
Probe probe_at_centre(const Mesh_data& mesh, std::size_t cell);

/// Such as `--speed '1+x'`, for messages. A long text is cut short.
std::string quoted_option(const std::string& option, const std::string& text);

/// A comma-separated list of formulas over the coordinates and the fields of a mesh, which must
/// outlive it. Any number of threads may evaluate it at once.
class Expression {
public:
  /// Throws `Input_error`, with a message that starts with `option`.
  Expression(const std::string& option, const std::string& text, const Mesh_data& mesh,
             bool has_direction = false);

  /// The number of items, with vector and tensor fields expanded.
  std::size_t size() const { return translation_.items.size(); }

  /// One of the items, which may vary less than the whole.
  Expression item(std::size_t number) const;

  /// Throws an `Input_error` that asks for `wanted`, unless `size()` is one of `sizes`.
  void expect_size(std::initializer_list<std::size_t> sizes, const char* wanted) const;

  /// The option and its text, for messages.
  const std::string& name() const { return name_; }

  bool uses(Variable::Kind kind) const;

  /// Whether it can take two values in one cell, for one direction.
  bool varies_in_cells() const { return uses(Variable::position) || uses(Variable::point_field); }

  /// Whether it holds a comparison, a choice or a step function.
  bool has_jumps() const { return translation_.has_jumps(); }

  /// The `size()` numbers at `probe`, valid until this thread evaluates this expression again.
  const double* operator()(const Probe& probe) const;

private:
  class Evaluator;
  Evaluator& evaluator() const;

  std::string name_;
  Translation translation_;
  std::size_t number_; ///< shared by copies only; selects a thread's evaluator
};

} // namespace oum

#endif
