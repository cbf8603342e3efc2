#include "expressions/Expression.h"

#include "formats/Input_error.h"

#include <muParser.h>

#include <algorithm>
#include <atomic>
#include <cmath>
#include <memory>
#include <mutex>
#include <vector>

namespace oum {
namespace {

std::atomic<std::size_t> expressions_made{0};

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

double value_of(const Variable& variable, const Probe& probe) {
  if (variable.field == nullptr)
    return (variable.kind == Variable::position ? probe.point
                                                : probe.direction)[variable.component];
  const auto at = [&](std::size_t i) {
    return variable.field->values[i * variable.field->components + variable.component];
  };
  if (variable.kind == Variable::cell_field)
    return at(probe.cell);
  // Summing differences keeps a field that is constant on the cell exact, so that `==` works.
  const double first = at(probe.vertices[0]);
  double sum = first;
  for (std::size_t i = 1; i < probe.corners; ++i)
    sum += probe.coordinates[i] * (at(probe.vertices[i]) - first);
  return sum;
}

std::string explain(const mu::ParserError& error) {
  switch (error.GetCode()) {
  case mu::ecTOO_MANY_PARAMS:
  case mu::ecTOO_FEW_PARAMS:
    return "'" + error.GetToken() + "' has the wrong number of arguments";
  case mu::ecMISSING_ELSE_CLAUSE:
  case mu::ecMISPLACED_COLON:
  case mu::ecUNEXPECTED_CONDITIONAL:
    return "a choice is written CONDITION ? A : B";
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
    parser_.DefineFun(
        "hypot", +[](double a, double b) { return std::hypot(a, b); });
    parser_.DefineOprt("#", power, mu::prPOW, mu::oaRIGHT, true);
    // muParser's own && and || truncate constant operands to integers.
    parser_.DefineOprt(
        "&", [](double a, double b) { return a != 0 && b != 0 ? 1.0 : 0.0; }, mu::prLAND);
    parser_.DefineOprt(
        "|", [](double a, double b) { return a != 0 || b != 0 ? 1.0 : 0.0; }, mu::prLOR);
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

  const double* run(const std::vector<Variable>& variables, const Probe& probe) {
    for (std::size_t i = 0; i < variables.size(); ++i)
      inputs_[i] = value_of(variables[i], probe);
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
  double result_ = 0;
  bool is_bare_ = false, is_list_ = false;
};

Expression::Expression(const std::string& option, const std::string& text, const Mesh_data& mesh,
                       bool has_direction)
    : name_(quoted_option(option, text)) {
  number_ = expressions_made++;
  try {
    translation_ = translate(text, mesh, has_direction);
    evaluator();
  } catch (const Input_error& error) {
    throw Input_error(name_ + ": " + error.what());
  } catch (const mu::ParserError& error) {
    throw Input_error(name_ + ": " + explain(error));
  }
}

Expression Expression::item(std::size_t number) const {
  Expression part = *this;
  part.translation_ = translation_.item(number);
  part.number_ = expressions_made++;
  return part;
}

void Expression::expect_size(std::initializer_list<std::size_t> sizes, const char* wanted) const {
  if (std::find(sizes.begin(), sizes.end(), size()) == sizes.end())
    throw Input_error(name_ + ": expected " + wanted + ", but this gives " +
                      std::to_string(size()));
}

bool Expression::uses(Variable::Kind kind) const {
  return std::any_of(translation_.variables.begin(), translation_.variables.end(),
                     [&](const Variable& variable) { return variable.kind == kind; });
}

Expression::Evaluator& Expression::evaluator() const {
  thread_local std::vector<std::unique_ptr<Evaluator>> evaluators;
  if (number_ >= evaluators.size())
    evaluators.resize(number_ + 1);
  std::unique_ptr<Evaluator>& mine = evaluators[number_];
  if (!mine) {
    // Every muParser's constructor and compiler touch one static locale.
    static std::mutex mutex;
    const std::lock_guard<std::mutex> lock(mutex);
    mine = std::make_unique<Evaluator>(translation_);
  }
  return *mine;
}

const double* Expression::operator()(const Probe& probe) const {
  return evaluator().run(translation_.variables, probe);
}

std::string quoted_option(const std::string& option, const std::string& text) {
  return option + " '" + (text.size() > 80 ? text.substr(0, 77) + "..." : text) + "'";
}

Probe probe_at_vertex(const Mesh_data& mesh, std::size_t vertex, std::size_t cell) {
  return {mesh.points[vertex], {}, cell, 1, {vertex}, {1.0}};
}

Probe probe_at_centre(const Mesh_data& mesh, std::size_t cell) {
  Probe probe;
  probe.cell = cell;
  probe.corners = mesh.corners;
  for (std::size_t i = 0; i < mesh.corners; ++i) {
    probe.vertices[i] = mesh.cells[cell * mesh.corners + i];
    probe.coordinates[i] = 1.0 / static_cast<double>(mesh.corners);
    for (std::size_t k = 0; k < 3; ++k)
      probe.point[k] += probe.coordinates[i] * mesh.points[probe.vertices[i]][k];
  }
  return probe;
}

} // namespace oum
