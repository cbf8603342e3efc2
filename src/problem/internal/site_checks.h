#ifndef OUM_PROBLEM_INTERNAL_SITE_CHECKS_H
#define OUM_PROBLEM_INTERNAL_SITE_CHECKS_H

#include "problem/Domain.h"

namespace oum::internal {

/// Completes the sites, and moves those outside the domain onto it, as far as rounding explains or
/// `Domain::snap()` allows. In a solver's domain, that also moves them out of a speed of 0.
/// \throws Input_error as `complete_sites()` does.
void place_sites(std::vector<Site>& sites, const Domain& domain, std::vector<Message>& warnings);

// The others take sites that it has seen.

/// Such as "the point (1, 2) lies outside the domain". `max_value` is that of the march, if any.
Message explain(const Site& site, Obstruction obstruction, const Mesh& mesh,
                std::optional<double> max_value = {});

/// \throws Input_error if a site that is not optional is no point of the domain.
void expect_inside(const std::vector<Site>& sites, const Domain& domain);

/// Warns of the first site that is moved further than an edge's length, onto a surface.
void warn_of_distance(const std::vector<Site>& sites, const Domain& domain,
                      std::vector<Message>& warnings);

} // namespace oum::internal

#endif
