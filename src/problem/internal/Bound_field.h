#ifndef OUM_PROBLEM_INTERNAL_BOUND_FIELD_H
#define OUM_PROBLEM_INTERNAL_BOUND_FIELD_H

#include "expressions/Expression.h"
#include "problem/Field.h"
#include "problem/Mesh.h"

#include <array>
#include <optional>

namespace oum::internal {

/// How many numbers a field may give for some purpose.
struct Sizes {
  std::vector<std::size_t> allowed = {1}; ///< none above 9
  const char* wanted = "one number";      ///< the same in words
};

/// A field that fits a mesh, and can be evaluated on it. It keeps alive all that it reads.
class Bound_field {
public:
  /// Room for the largest field, a whole 3 by 3 tensor.
  using Scratch = std::array<double, 9>;

  /// \throws Input_error with a message that starts with `name`.
  Bound_field(Message name, const Field& field, const Mesh& mesh, const Sizes& sizes = {},
              bool has_direction = false);

  const Message& name() const { return name_; }
  std::size_t size() const { return size_; }
  const Dependence& dependence() const { return dependence_; }

  /// Whether it runs the user's code, which may be slow and may throw.
  bool is_callable() const { return is_callable_; }

  /// As `Expression::undeclared_field()`.
  std::string undeclared_field() const {
    return expression_ ? expression_->undeclared_field() : "";
  }

  /// The courses in time of the data that it reads.
  const std::vector<const Time_series*>& series() const { return series_; }

  /// For uses that have no clock.
  /// \throws Input_error if it depends on the time.
  void expect_steady() const;

  /// One of its numbers, which may vary less than the whole.
  Bound_field item(std::size_t number) const;

  /// The `size()` numbers at `probe`. Read them before this thread evaluates the field again.
  const double* operator()(const Probe& probe, Scratch& scratch) const {
    return expression_ ? (*expression_)(probe) : evaluate_(probe, scratch);
  }

private:
  /// `owner` keeps the source alive.
  void bind(const Field::Constant& constant, const Field& owner);
  void bind(const Field::Array& array, const Field& owner);
  void bind(const Field::Callable& callable, const Field& owner);
  void bind(Expression expression);

  Message name_;
  std::size_t size_ = 0;
  bool is_callable_ = false;
  Dependence dependence_ = {false, false, false, false, false};
  std::vector<const Time_series*> series_;
  std::optional<Expression> expression_; // apart from the others, to save a call at each step
  std::function<const double*(const Probe&, Scratch&)> evaluate_;
};

/// The setting with its text in quotes, for messages. A long text is cut short.
Message name_of(Setting setting, const std::string& text);

/// The same for a constant or an expression; of another field, the setting alone.
Message name_of(Setting setting, const Field& field);

/// \throws Input_error unless `field` has a row for each cell, or for each vertex.
void check_rows(const Message& name, const Data_field& field, bool is_by_cell,
                const Mesh_data& mesh);

} // namespace oum::internal

#endif
