#ifndef OUM_EXPRESSIONS_SPELL_CHOICES_H
#define OUM_EXPRESSIONS_SPELL_CHOICES_H

#include <string>

namespace oum {

/// Writes each `C ? A : B` of a formula with balanced parentheses as `Q(C,A,B)`. muParser's own
/// choice would take a condition that is NaN for true.
/// \throws Input_error if a `?` and a `:` do not pair off.
std::string spell_choices(const std::string& formula);

} // namespace oum

#endif
