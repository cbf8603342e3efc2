// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_DOMAIN_IDENTITY_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_DOMAIN_IDENTITY_H

#include <CGAL/Ordered_upwind/Place.h>
#include <CGAL/Ordered_upwind/exceptions.h>
#include <CGAL/Ordered_upwind/internal/support/text.h>

#include <memory>
#include <string>

namespace CGAL::Ordered_upwind::internal {

template <int N>
[[noreturn]] void refuse_foreign(const Place<N>& place, const char* reader) {
  throw Option_error(
      std::string(reader) + " is asked about the place " + text(place.point) +
      " of another domain; each domain numbers its cells and vertices in its own way");
}

/// Refuses a place whose numbers are not those of the domain with this `complex`.
template <int N>
void require_owner(const void* complex, const Place<N>& place, const char* reader) {
  if (place.owner != complex && place.owner != nullptr)
    refuse_foreign(place, reader);
}

/// Remembers a domain without keeping its arrays alive.
class Domain_identity {
public:
  template <class Data>
  explicit Domain_identity(const std::shared_ptr<const Data>& data)
      : complex_(&data->complex), storage_(data) {}

  template <int N>
  void require(const Place<N>& place) const {
    require_owner(complex_, place, "a field that was made for one domain");
  }

private:
  const void* complex_;
  // The data come from make_shared, so this keeps a later domain from taking their address.
  std::weak_ptr<const void> storage_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
