#ifndef OUM_PROBLEM_INTERNAL_BOUND_SET_H
#define OUM_PROBLEM_INTERNAL_BOUND_SET_H

#include "problem/Domain.h"
#include "problem/Set.h"
#include "problem/internal/Bound_field.h"

namespace oum::internal {

/// A set that fits a domain: its sites are complete and inside, and its regions list their
/// vertices.
struct Bound_set {
  /// \throws Input_error
  Bound_set(const Set& set, Sense travel, const Domain& domain);

  Sense sense;
  std::vector<Set::Part> parts;
  Bound_field exit_cost;
  std::vector<Message> warnings;
};

} // namespace oum::internal

#endif
