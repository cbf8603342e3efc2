#ifndef OUM_EXPRESSIONS_EXPRESSION_H
#define OUM_EXPRESSIONS_EXPRESSION_H

#include "base/Probe.h"
#include "expressions/Translation.h"

#include <cstddef>
#include <memory>
#include <string>

namespace oum {

/// A comma-separated list of formulas over the coordinates and the fields of a mesh, which it keeps
/// alive. It is cheap to copy, and any number of threads may evaluate it at once.
class Expression {
public:
  /// \throws Input_error with the cause alone; the caller knows what the text was for.
  Expression(const std::string& text, std::shared_ptr<const Mesh_data> mesh,
             bool has_direction = false);

  /// The number of items, with vector and tensor fields expanded.
  std::size_t size() const;

  /// One of the items, which may vary less than the whole.
  Expression item(std::size_t number) const;

  bool uses(Variable::Kind kind) const;

  /// Whether it names the time, or a field that changes with it.
  bool depends_on_time() const;

  /// Those of the fields that it names.
  std::vector<const Time_series*> series() const;

  /// Whether it holds a comparison, a choice or a step function.
  bool has_jumps() const;

  /// The name of a field that it takes whole, and that is no declared tensor; or empty.
  const std::string& undeclared_field() const;

  /// The `size()` numbers at `probe`, valid until this thread evaluates it or a copy again.
  const double* operator()(const Probe& probe) const;

private:
  class Evaluator;
  struct Program;

  explicit Expression(std::shared_ptr<Program> program) : program_(std::move(program)) {}

  std::shared_ptr<Program> program_;
};

} // namespace oum

#endif
