#ifndef OUM_EXPRESSIONS_TRANSLATION_H
#define OUM_EXPRESSIONS_TRANSLATION_H

#include "base/Mesh_data.h"

#include <cstddef>
#include <string>
#include <vector>

namespace oum {

/// Where a variable of an expression gets its number.
struct Variable {
  enum Kind { position, direction, point_field, cell_field, slope, time };

  Kind kind = position;
  std::size_t field = 0; ///< its number among the mesh's fields of that kind
  std::size_t component = 0;

  bool is_field() const { return kind == point_field || kind == cell_field; }
  const Data_field& field_in(const Mesh_data& mesh) const {
    return (kind == point_field ? mesh.point_fields : mesh.cell_fields)[field];
  }
};

/// A user's list of expressions, checked and spelt for muParser. Variable `i` is named `v<i>`;
/// `^`, `&&` and `||` are spelt `#`, `&` and `|`, a comparison has a `$` before it, and a choice is
/// the function `Q`.
struct Translation {
  std::vector<std::string> items;
  std::vector<Variable> variables;
  std::string undeclared_field; ///< one that is taken whole, and is no declared tensor; or empty

  /// Adds the variable if it is new.
  std::string name_of(const Variable& variable);

  /// One item, with its own variables only.
  Translation item(std::size_t number) const;

  bool has_jumps() const;

  /// The variables that an item is, adds or subtracts as they stand, outside all parentheses.
  std::vector<Variable> plain_terms() const;
};

/// Translates `text`, whose names are those of `known_names()`. An item that names a vector or
/// tensor field becomes one item for each component. Throws `Input_error`.
Translation translate(const std::string& text, const Mesh_data& mesh, bool has_direction);

} // namespace oum

#endif
