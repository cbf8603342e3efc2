#include "expressions/spell_choices.h"

#include "base/Input_error.h"

#include <vector>

namespace oum {

std::string spell_choices(const std::string& formula) {
  std::string result;
  std::string open = "(";                // the '(', '?' and ':' whose operand has not ended
  std::vector<std::size_t> starts = {0}; // of the latest operand, at each depth of parentheses
  const auto end_operand_after = [&](char expected) {
    for (; open.back() == ':'; open.pop_back())
      result += ')';
    if (open.back() != expected)
      throw Input_error("a choice is written CONDITION ? A : B");
  };
  for (const char c : formula) {
    if (c == '(') {
      open += c;
      starts.push_back((result += c).size());
    } else if (c == ')') {
      end_operand_after('(');
      open.pop_back();
      starts.pop_back();
      result += c;
    } else if (c == '?') {
      open += c;
      starts.back() = (result.insert(starts.back(), "Q(") += ',').size();
    } else if (c == ':' || c == ',') {
      end_operand_after(c == ':' ? '?' : '(');
      open.back() = c == ':' ? ':' : '(';
      starts.back() = (result += ',').size();
    } else {
      result += c;
    }
  }
  end_operand_after('(');
  return result;
}

} // namespace oum
