// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_ARRIVALS_H
#define CGAL_ORDERED_UPWIND_INTERNAL_ADAPTORS_ARRIVALS_H

#include <CGAL/Ordered_upwind/Stop.h>
#include <CGAL/Ordered_upwind/exceptions.h>
#include <CGAL/Ordered_upwind/internal/adaptors/sites.h>

#include <cstddef>
#include <unordered_map>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// Counts down to the moment when the sites of a `Stop` are reached.
class Arrivals {
public:
  template <class Domain>
  Arrivals(const Domain& domain, const Stop<Domain>& stop) : missing_sites_(stop.at_all.size()) {
    for (const auto* sites : {&stop.at_all, &stop.at_any})
      for (const auto& site : *sites) {
        const auto spots = spots_at(domain, site);
        if (spots.empty())
          throw Option_error(describe(domain, site) + ", to stop at, is outside the domain");
        for (const auto& spot : spots) {
          for (int j = 0; j < spot.size; ++j)
            spots_of_.emplace(spot.vertices[j], spots_.size());
          spots_.push_back({spot.size, sites_.size()});
        }
        sites_.push_back({sites == &stop.at_any, false});
      }
  }

  bool is_empty() const { return sites_.empty(); }

  /// \returns whether it is time to stop
  bool note_accepted(Index vertex) {
    bool is_time = false;
    for (auto [entry, end] = spots_of_.equal_range(vertex); entry != end; ++entry) {
      Awaited_spot& spot = spots_[entry->second];
      Awaited_site& site = sites_[spot.site];
      if (--spot.missing_vertices == 0 && !std::exchange(site.is_reached, true))
        is_time |= site.is_enough || --missing_sites_ == 0;
    }
    return is_time;
  }

private:
  struct Awaited_spot {
    int missing_vertices;
    std::size_t site;
  };
  struct Awaited_site {
    bool is_enough, is_reached;
  };

  std::unordered_multimap<Index, std::size_t> spots_of_;
  std::vector<Awaited_spot> spots_;
  std::vector<Awaited_site> sites_;
  std::size_t missing_sites_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
