#include "expressions/Expression.h"

#include "base/Input_error.h"
#include "base/Time_series.h"
#include "base/slope.h"
#include "expressions/Per_thread.h"

#include <muParser.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <limits>
#include <memory>
#include <mutex>
#include <vector>

namespace oum {
namespace {

/// Small whole exponents and roots are the usual ones, and `std::pow` is slow on them.
double power(double base, double exponent) {
  if (exponent == 2)
    return base * base;
  if (exponent == 3)
    return base * base * base;
  if (exponent == 4)
    return (base * base) * (base * base);
  if (exponent == 0.5)
    return std::sqrt(base);
  if (exponent == 0.25)
    return std::sqrt(std::sqrt(base));
  return std::pow(base, exponent);
}

/// `std::hypot` takes five times as long, and is needed only where the squares leave their range.
double length(double a, double b) {
  const double square = a * a + b * b;
  return std::isnormal(square) ? std::sqrt(square) : std::hypot(a, b);
}

constexpr double unknown = std::numeric_limits<double>::quiet_NaN();

// What depends on a NaN is NaN, so that missing data cannot pass for a number.

template <class Relation>
double compared(double a, double b) {
  return std::isunordered(a, b) ? unknown : Relation()(a, b) ? 1 : 0;
}

template <class Relation>
double extreme(const double* numbers, int count) {
  double best = numbers[0];
  for (int i = 1; i < count; ++i)
    if (std::isnan(numbers[i]) || Relation()(numbers[i], best))
      best = numbers[i];
  return best;
}

double both(double a, double b) {
  return a == 0 || b == 0 ? 0 : std::isunordered(a, b) ? unknown : 1;
}

double either(double a, double b) {
  return std::abs(a) > 0 || std::abs(b) > 0 ? 1 : std::isunordered(a, b) ? unknown : 0;
}

double chosen(double condition, double a, double b) {
  return std::isnan(condition) ? unknown : condition != 0 ? a : b;
}

double value_of(const Variable& variable, const Mesh_data& mesh, const Probe& probe) {
  switch (variable.kind) {
  case Variable::position:
    return probe.point[variable.component];
  case Variable::direction:
    return probe.direction[variable.component];
  case Variable::slope:
    return slope_of(mesh, probe.cell);
  case Variable::time:
    return probe.time;
  default:
    const Data_field& field = variable.field_in(mesh);
    if (field.series)
      return field.series->at(probe, variable.component);
    return variable.kind == Variable::point_field ? interpolate(field, variable.component, probe)
                                                  : cell_value(field, variable.component, probe);
  }
}

std::string explain(const mu::ParserError& error) {
  switch (error.GetCode()) {
  case mu::ecTOO_MANY_PARAMS:
  case mu::ecTOO_FEW_PARAMS:
    return "'" + error.GetToken() + "' has the wrong number of arguments";
  case mu::ecUNEXPECTED_ARG:
  case mu::ecUNEXPECTED_ARG_SEP:
    return "a comma stands inside parentheses that are not a function's";
  case mu::ecUNEXPECTED_OPERATOR:
    return "two signs stand in a row";
  case mu::ecEXPRESSION_TOO_LONG:
    return "it is too long";
  default:
    return "it is not a valid expression";
  }
}

} // namespace

/// A muParser keeps its stack and its variables' addresses, so each thread needs its own.
class Expression::Evaluator {
public:
  explicit Evaluator(const Translation& translation) : inputs_(translation.variables.size()) {
    parser_.DefineConst("pi", std::acos(-1.0));
    parser_.DefineFun(
        "log", +[](double a) { return std::log(a); });
    parser_.DefineFun(
        "floor", +[](double a) { return std::floor(a); });
    parser_.DefineFun(
        "ceil", +[](double a) { return std::ceil(a); });
    parser_.DefineFun("hypot", length);
    parser_.DefineOprt("#", power, mu::prPOW, mu::oaRIGHT, true);
    // A constant would be folded into sums and products, where 0 * inf is NaN.
    parser_.DefineVar("inf", &infinity_);
    parser_.DefineFun(
        "isnan", +[](double a) { return std::isnan(a) ? 1.0 : 0.0; });
    parser_.DefineFun("min", extreme<std::less<>>);
    parser_.DefineFun("max", extreme<std::greater<>>);
    parser_.DefineFun("Q", chosen);
    parser_.DefineOprt("&", both, mu::prLAND);
    parser_.DefineOprt("|", either, mu::prLOR);
    parser_.DefineOprt("$<", compared<std::less<>>, mu::prCMP);
    parser_.DefineOprt("$>", compared<std::greater<>>, mu::prCMP);
    parser_.DefineOprt("$<=", compared<std::less_equal<>>, mu::prCMP);
    parser_.DefineOprt("$>=", compared<std::greater_equal<>>, mu::prCMP);
    parser_.DefineOprt("$==", compared<std::equal_to<>>, mu::prCMP);
    parser_.DefineOprt("$!=", compared<std::not_equal_to<>>, mu::prCMP);
    std::string list;
    for (const std::string& item : translation.items)
      list += (list.empty() ? "" : ",") + item;
    std::string bare_list;
    for (std::size_t i = 0; i < inputs_.size(); ++i) {
      const std::string name = 'v' + std::to_string(i);
      parser_.DefineVar(name, &inputs_[i]);
      bare_list += (i == 0 ? "" : ",") + name;
    }
    is_bare_ = list == bare_list;
    is_list_ = translation.items.size() > 1;
    parser_.SetExpr(list);
    parser_.Eval(); // compiles, and folds the constants
  }

  const double* run(const std::vector<Variable>& variables, const Mesh_data& mesh,
                    const Probe& probe) {
    for (std::size_t i = 0; i < variables.size(); ++i)
      inputs_[i] = value_of(variables[i], mesh, probe);
    if (is_bare_)
      return inputs_.data();
    if (is_list_) {
      int count = 0;
      return parser_.Eval(count);
    }
    result_ = parser_.Eval();
    return &result_;
  }

private:
  mu::Parser parser_;
  std::vector<double> inputs_;
  double result_ = 0, infinity_ = vectors::infinity;
  bool is_bare_ = false, is_list_ = false;
};

struct Expression::Program {
  Program(Translation translated, std::shared_ptr<const Mesh_data> data)
      : translation(std::move(translated)), mesh(std::move(data)) {
    try {
      evaluator();
    } catch (const mu::ParserError& error) {
      throw Input_error(explain(error));
    }
  }

  Evaluator& evaluator() {
    return evaluators.get([this] {
      // Every muParser's constructor and compiler touch one static locale.
      static std::mutex mutex;
      const std::lock_guard<std::mutex> lock(mutex);
      return std::make_unique<Evaluator>(translation);
    });
  }

  const Translation translation;
  const std::shared_ptr<const Mesh_data> mesh;
  Per_thread<Evaluator> evaluators;
};

Expression::Expression(const std::string& text, std::shared_ptr<const Mesh_data> mesh,
                       bool has_direction) {
  Translation translation = translate(text, *mesh, has_direction);
  program_ = std::make_shared<Program>(std::move(translation), std::move(mesh));
}

std::size_t Expression::size() const {
  return program_->translation.items.size();
}

Expression Expression::item(std::size_t number) const {
  return Expression(std::make_shared<Program>(program_->translation.item(number), program_->mesh));
}

bool Expression::uses(Variable::Kind kind) const {
  const std::vector<Variable>& variables = program_->translation.variables;
  return std::any_of(variables.begin(), variables.end(),
                     [&](const Variable& variable) { return variable.kind == kind; });
}

bool Expression::depends_on_time() const {
  return uses(Variable::time) || !series().empty();
}

std::vector<const Time_series*> Expression::series() const {
  std::vector<const Time_series*> found;
  for (const Variable& variable : program_->translation.variables)
    if (variable.is_field())
      if (const Data_field& field = variable.field_in(*program_->mesh); field.series)
        found.push_back(field.series.get());
  return found;
}

bool Expression::has_jumps() const {
  return program_->translation.has_jumps();
}

const std::string& Expression::undeclared_field() const {
  return program_->translation.undeclared_field;
}

const double* Expression::operator()(const Probe& probe) const {
  return program_->evaluator().run(program_->translation.variables, *program_->mesh, probe);
}

} // namespace oum
