#ifndef OUM_EXPRESSIONS_KNOWN_NAMES_H
#define OUM_EXPRESSIONS_KNOWN_NAMES_H

#include "expressions/Translation.h"

namespace oum {

/// What a word of an expression stands for.
struct Name {
  std::string text;
  Variable variable;
  std::size_t components = 1;
  bool is_ambiguous = false;
  std::string constant = {}; ///< if it is one, in place of `variable`, as muParser spells it
  std::vector<std::size_t> order =
      {}; ///< of a declared tensor's components, when it is taken whole
};

/// Of two names with the same text the first counts, so a field wins over a group, and both win
/// over `slope`, `t`, `inf` and the units.
std::vector<Name> known_names(const Mesh_data& mesh, bool has_direction);

} // namespace oum

#endif
