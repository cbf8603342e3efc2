#include "expressions/Translation.h"

#include "base/Input_error.h"
#include "base/strings.h"
#include "expressions/known_names.h"
#include "expressions/spell_choices.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <string_view>
#include <utility>

namespace oum {
namespace {

constexpr std::size_t max_nesting = 100;
constexpr std::size_t max_length = 8000;

constexpr std::array<std::string_view, 19> functions = {
    "sin",  "cos",  "tan",   "exp",  "log",   "sqrt",  "abs",   "min",  "max",  "asin",
    "acos", "atan", "atan2", "tanh", "hypot", "log10", "floor", "ceil", "isnan"};

// Longer operators stand before their prefixes.
constexpr std::array<std::string_view, 16> operators = {
    "<=", ">=", "==", "!=", "&&", "||", "<", ">", "?", ":", "+", "-", "*", "/", "^", ","};

bool is_digit(char c) {
  return c >= '0' && c <= '9';
}

bool is_letter(char c) {
  const auto byte = static_cast<unsigned char>(c);
  return byte >= 0x80 || c == '_' || ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z');
}

std::string spelling_of(std::string_view sign) {
  if (sign == "^")
    return "#";
  if (sign == "&&" || sign == "||")
    return std::string(sign.substr(1));
  return (sign.find_first_of("<>=") == std::string_view::npos ? "" : "$") + std::string(sign);
}

class Translator {
public:
  Translator(std::string_view text, std::vector<Name> names)
      : text_(text), rest_(text), names_(std::move(names)) {}

  Translation run() {
    if (text_.size() > max_length)
      throw Input_error("it is longer than " + std::to_string(max_length) + " characters");
    while (skip_blanks(), !rest_.empty()) {
      const char c = rest_.front();
      if (is_digit(c) || c == '.')
        read_number();
      else if (c == '"' || c == '\'')
        read_quoted_name();
      else if (is_letter(c))
        read_word();
      else if (c == '(' || c == ')')
        read_parenthesis();
      else
        read_operator();
    }
    if (depth_ > 0)
      throw Input_error("a '(' is not closed");
    end_item();
    return std::move(result_);
  }

private:
  /// Finished text, or a variable whose component is chosen when the item ends.
  struct Piece {
    std::string text;
    const Name* whole_field = nullptr;
  };

  [[noreturn]] void fail(const std::string& what) const {
    throw Input_error(what + " at character " + std::to_string(text_.size() - rest_.size() + 1));
  }

  void skip_blanks() {
    rest_.remove_prefix(std::min(rest_.find_first_not_of(" \t\r\n"), rest_.size()));
  }

  bool starts_with(std::string_view text) const { return oum::starts_with(rest_, text); }

  /// Operands and binary operators alternate; checking it here keeps messages in the user's words.
  void begin_operand() {
    if (has_operand_)
      fail("an operator is missing");
    has_operand_ = true;
  }

  void emit(std::string_view spelling, std::size_t length) {
    pieces_.push_back({std::string(spelling)});
    rest_.remove_prefix(length);
  }

  void read_number() {
    begin_operand();
    double number = 0;
    const auto [end, error] = std::from_chars(rest_.data(), rest_.data() + rest_.size(), number);
    if (error != std::errc())
      fail("a number is malformed or out of range");
    const auto length = static_cast<std::size_t>(end - rest_.data());
    emit(rest_.substr(0, length), length);
  }

  void read_parenthesis() {
    if (rest_.front() == '(') {
      begin_operand();
      has_operand_ = false;
      if (++depth_ > max_nesting)
        fail("parentheses nest deeper than " + std::to_string(max_nesting));
    } else if (depth_-- == 0 || !has_operand_) {
      fail("unexpected ')'");
    }
    emit(rest_.substr(0, 1), 1);
  }

  void read_operator() {
    const auto* found = std::find_if(operators.begin(), operators.end(),
                                     [&](std::string_view text) { return starts_with(text); });
    if (found == operators.end())
      fail(starts_with("=") ? "'=' is not an operator (write '==')"
                            : "unexpected '" + std::string(1, rest_.front()) + "'");
    if (!has_operand_ && *found != "-" && *found != "+")
      fail("a number or a name is missing");
    if (*found == "," && depth_ == 0) {
      end_item();
      rest_.remove_prefix(1);
    } else {
      emit(spelling_of(*found), found->size());
    }
    has_operand_ = false;
  }

  std::size_t end_of_word(std::size_t end) const {
    while (end < rest_.size() && (is_letter(rest_[end]) || is_digit(rest_[end])))
      ++end;
    return end;
  }

  /// The longest known name wins, so that names with spaces or signs in them need no quotes.
  void read_word() {
    const std::string_view word = rest_.substr(0, end_of_word(0));
    const Name* best = nullptr;
    for (const Name& name : names_)
      if (starts_with(name.text) && end_of_word(name.text.size()) == name.text.size() &&
          (best == nullptr || name.text.size() > best->text.size()))
        best = &name;
    const bool is_longer = best != nullptr && best->text.size() > word.size();
    const std::size_t next = rest_.find_first_not_of(" \t", word.size());
    if (!is_longer && next != std::string_view::npos && rest_[next] == '(' &&
        std::find(functions.begin(), functions.end(), word) != functions.end()) {
      begin_operand();
      has_operand_ = false;
      emit(word, word.size());
    } else if (!is_longer && word == "pi") {
      begin_operand();
      emit(word, word.size());
    } else if (best != nullptr) {
      read_variable(*best, best->text.size());
    } else {
      fail_unknown(word);
    }
  }

  /// A quoted name is always a field or a group, even one that is called `x` or `pi`.
  void read_quoted_name() {
    const std::size_t end = rest_.find(rest_.front(), 1);
    if (end == std::string_view::npos)
      fail("a quote is not closed");
    const std::string_view word = rest_.substr(1, end - 1);
    for (const Name& name : names_)
      if ((name.variable.is_field() || !name.constant.empty()) && name.text == word)
        return read_variable(name, end + 1);
    fail_unknown(word);
  }

  [[noreturn]] void fail_unknown(std::string_view word) const {
    std::string message = "unknown name '" + std::string(word) + "'; the known names are ";
    for (const Name& name : names_)
      message += name.is_ambiguous ? "" : name.text + ", ";
    message += "pi, and the functions";
    for (const std::string_view function : functions)
      message.append(" ").append(function);
    throw Input_error(message);
  }

  void read_variable(const Name& name, std::size_t length) {
    if (name.is_ambiguous)
      throw Input_error("'" + name.text + "' is both a point field and a cell field; write point." +
                        name.text + " or cell." + name.text);
    begin_operand();
    rest_.remove_prefix(length);
    Variable variable = name.variable;
    const std::size_t components = name.components;
    if (!name.constant.empty()) {
      emit(name.constant, 0);
    } else if (variable.is_field() && starts_with("[")) {
      const char* last = rest_.data() + rest_.size();
      const auto [end, error] = std::from_chars(rest_.data() + 1, last, variable.component);
      if (error != std::errc() || end == last || *end != ']' || variable.component >= components)
        fail("'" + name.text + "' takes an index from [0] to [" + std::to_string(components - 1) +
             "]");
      emit(result_.name_of(variable), static_cast<std::size_t>(end + 1 - rest_.data()));
    } else if (components == 1) {
      emit(result_.name_of(variable), 0);
    } else {
      if (width_ != 1 && width_ != components)
        fail("'" + name.text + "' has " + std::to_string(components) +
             " components, but the field before it has " + std::to_string(width_));
      width_ = components;
      pieces_.push_back({"", &name});
      if (name.order.empty())
        result_.undeclared_field = name.text;
    }
  }

  std::string component_of(const Name& name, std::size_t i) {
    return result_.name_of(
        {name.variable.kind, name.variable.field, name.order.empty() ? i : name.order[i]});
  }

  void end_item() {
    if (!has_operand_)
      fail("a number or a name is missing");
    for (std::size_t i = 0; i < width_; ++i) {
      std::string item;
      for (const Piece& piece : pieces_)
        item += piece.whole_field ? component_of(*piece.whole_field, i) : piece.text;
      result_.items.push_back(spell_choices(item));
    }
    pieces_.clear();
    width_ = 1;
  }

  std::string_view text_, rest_;
  std::vector<Name> names_;
  std::vector<Piece> pieces_;
  std::size_t depth_ = 0, width_ = 1;
  bool has_operand_ = false;
  Translation result_;
};

} // namespace

std::string Translation::name_of(const Variable& variable) {
  const auto found = std::find_if(variables.begin(), variables.end(), [&](const Variable& v) {
    return v.kind == variable.kind && v.field == variable.field &&
           v.component == variable.component;
  });
  const auto number = found - variables.begin();
  if (found == variables.end())
    variables.push_back(variable);
  return 'v' + std::to_string(number);
}

Translation Translation::item(std::size_t number) const {
  Translation part = {{""}, {}, {}};
  const std::string& text = items[number];
  for (const char *next = text.data(), *end = next + text.size(); next != end;) {
    if (*next != 'v') { // no function has a v in its name
      part.items[0] += *next++;
      continue;
    }
    std::size_t variable = 0;
    next = std::from_chars(next + 1, end, variable).ptr;
    part.items[0] += part.name_of(variables[variable]);
  }
  return part;
}

bool Translation::has_jumps() const {
  for (const std::string& text : items)
    for (const char* step : {"$", "Q", "&", "|", "floor", "ceil", "atan2", "isnan"})
      if (text.find(step) != std::string::npos)
        return true;
  return false;
}

std::vector<Variable> Translation::plain_terms() const {
  std::vector<Variable> terms;
  for (const std::string& item : items) {
    const std::string text = "0+" + item + '+';
    int depth = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
      depth += text[i] == '(' ? 1 : text[i] == ')' ? -1 : 0;
      if (text[i] != 'v' || depth > 0)
        continue;
      std::size_t variable = 0;
      const char after = *std::from_chars(&text[i + 1], &text.back(), variable).ptr;
      // A sign after another operator belongs to a factor.
      const char before = text[text.find_last_not_of("+-", i - 1)];
      if ((after == '+' || after == '-') && (text[i - 1] == '+' || text[i - 1] == '-') &&
          (is_digit(before) || is_letter(before) || before == ')' || before == '.'))
        terms.push_back(variables[variable]);
    }
  }
  return terms;
}

Translation translate(const std::string& text, const Mesh_data& mesh, bool has_direction) {
  return Translator(text, known_names(mesh, has_direction)).run();
}

} // namespace oum
