// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_EXCEPTIONS_H
#define CGAL_ORDERED_UPWIND_EXCEPTIONS_H

#include <stdexcept>

namespace CGAL::Ordered_upwind {

/// The base of all that this package throws, in every build type. `what()` names the cause and
/// the place.
class Error : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

/// A mesh that cannot be used: a coordinate that is not finite, a cell with an unknown vertex.
class Mesh_error : public Error {
public:
  using Error::Error;
};

/// A weight that is not positive and finite, a metric that is not positive definite, a drift as
/// fast as the vehicle.
class Weight_error : public Error {
public:
  using Error::Error;
};

/// A set that is empty, lies outside the domain, or has an exit cost that is not finite.
class Set_error : public Error {
public:
  using Error::Error;
};

/// An argument out of range, or a scheme that does not suit the domain.
class Option_error : public Error {
public:
  using Error::Error;
};

} // namespace CGAL::Ordered_upwind

#endif
