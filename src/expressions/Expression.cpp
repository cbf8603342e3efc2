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
  explicit Evaluator(const Translation& translation) : m_inputs(translation.variables.size()) {
    m_parser.DefineConst("pi", std::acos(-1.0));
    m_parser.DefineFun(
        "log", +[](double a) { return std::log(a); });
    m_parser.DefineFun(
        "floor", +[](double a) { return std::floor(a); });
    m_parser.DefineFun(
        "ceil", +[](double a) { return std::ceil(a); });
    m_parser.DefineFun(
        "hypot", +[](double a, double b) { return std::hypot(a, b); });
    m_parser.DefineOprt("#", power, mu::prPOW, mu::oaRIGHT, true);
    // muParser's own && and || truncate constant operands to integers.
    m_parser.DefineOprt(
        "&", [](double a, double b) { return a != 0 && b != 0 ? 1.0 : 0.0; }, mu::prLAND);
    m_parser.DefineOprt(
        "|", [](double a, double b) { return a != 0 || b != 0 ? 1.0 : 0.0; }, mu::prLOR);
    std::string list;
    for (const std::string& item : translation.items)
      list += (list.empty() ? "" : ",") + item;
    std::string bare_list;
    for (std::size_t i = 0; i < m_inputs.size(); ++i) {
      const std::string name = 'v' + std::to_string(i);
      m_parser.DefineVar(name, &m_inputs[i]);
      bare_list += (i == 0 ? "" : ",") + name;
    }
    m_is_bare = list == bare_list;
    m_is_list = translation.items.size() > 1;
    m_parser.SetExpr(list);
    m_parser.Eval(); // compiles, and folds the constants
  }

  const double* run(const std::vector<Variable>& variables, const Probe& probe) {
    for (std::size_t i = 0; i < variables.size(); ++i)
      m_inputs[i] = value_of(variables[i], probe);
    if (m_is_bare)
      return m_inputs.data();
    if (m_is_list) {
      int count = 0;
      return m_parser.Eval(count);
    }
    m_result = m_parser.Eval();
    return &m_result;
  }

private:
  mu::Parser m_parser;
  std::vector<double> m_inputs;
  double m_result = 0;
  bool m_is_bare = false, m_is_list = false;
};

Expression::Expression(const std::string& option, const std::string& text, const Mesh_data& mesh,
                       bool has_direction)
    : m_name(quoted_option(option, text)) {
  m_number = expressions_made++;
  try {
    m_translation = translate(text, mesh, has_direction);
    evaluator();
  } catch (const Input_error& error) {
    throw Input_error(m_name + ": " + error.what());
  } catch (const mu::ParserError& error) {
    throw Input_error(m_name + ": " + explain(error));
  }
}

Expression Expression::item(std::size_t number) const {
  Expression part = *this;
  part.m_translation = m_translation.item(number);
  part.m_number = expressions_made++;
  return part;
}

void Expression::expect_size(std::initializer_list<std::size_t> sizes, const char* wanted) const {
  if (std::find(sizes.begin(), sizes.end(), size()) == sizes.end())
    throw Input_error(m_name + ": expected " + wanted + ", but this gives " +
                      std::to_string(size()));
}

bool Expression::uses(Variable::Kind kind) const {
  return std::any_of(m_translation.variables.begin(), m_translation.variables.end(),
                     [&](const Variable& variable) { return variable.kind == kind; });
}

Expression::Evaluator& Expression::evaluator() const {
  thread_local std::vector<std::unique_ptr<Evaluator>> evaluators;
  if (m_number >= evaluators.size())
    evaluators.resize(m_number + 1);
  std::unique_ptr<Evaluator>& mine = evaluators[m_number];
  if (!mine) {
    // Every muParser's constructor and compiler touch one static locale.
    static std::mutex mutex;
    const std::lock_guard<std::mutex> lock(mutex);
    mine = std::make_unique<Evaluator>(m_translation);
  }
  return *mine;
}

const double* Expression::operator()(const Probe& probe) const {
  return evaluator().run(m_translation.variables, probe);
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
