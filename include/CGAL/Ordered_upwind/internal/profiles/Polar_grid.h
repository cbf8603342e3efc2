// Copyright (c) 2026 The Ordered_upwind authors
// SPDX-License-Identifier: MIT

#ifndef CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_POLAR_GRID_H
#define CGAL_ORDERED_UPWIND_INTERNAL_PROFILES_POLAR_GRID_H

#include <CGAL/Ordered_upwind/exceptions.h>
#include <CGAL/Ordered_upwind/internal/profiles/Polytope_shape.h>
#include <CGAL/Ordered_upwind/internal/support/text.h>
#include <CGAL/Ordered_upwind/internal/support/thresholds.h>
#include <CGAL/Ordered_upwind/internal/support/tolerances.h>

#include <boost/container/small_vector.hpp>

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// A sailing polar with its gaps filled: a speed for each of its angles at each of its winds.
class Polar_grid {
public:
  /// \param entries have an `angle` in degrees, a `wind` and a `speed`
  template <class Entry>
  explicit Polar_grid(const std::vector<Entry>& entries) {
    const Table table = completed(checked(entries));
    Column all;
    for (const auto& [wind, column] : table)
      all.insert(column.begin(), column.end());
    for (const auto& [angle, unused] : all)
      headings_.push_back(heading(angle));
    for (auto column = table.begin(); column != table.end(); ++column) {
      winds_.push_back(column->first);
      for (const auto& [angle, unused] : all)
        speeds_.push_back(speed_at(table, column, angle));
    }
  }

  /// The convex hull of the velocities in one wind, which comes from the x axis.
  struct Hull {
    Polytope_shape<2> shape; ///< without sides if the boat cannot move in two dimensions
    Vector_2 centre;         ///< what must be added to it, since it has to hold the origin
  };

  Hull hull(double wind) const {
    const Velocities velocities = velocities_in(wind);
    Velocities ring = velocities;
    keep_star_hull(ring, [](const Velocity& item) -> const Vector_2& { return item.vector; });

    Hull result{{}, Vector_2::Zero()};
    if (!find_sides(velocities, ring, result)) {
      for (const Velocity& item : ring)
        result.centre += item.vector / static_cast<double>(ring.size());
      if (!find_sides(velocities, ring, result))
        result.shape = {};
    }
    return result;
  }

  double top_speed() const { return *std::max_element(speeds_.begin(), speeds_.end()); }

private:
  using Column = std::map<double, double>; ///< speeds by angle
  using Table = std::map<double, Column>;  ///< by wind

  struct Velocity {
    Vector_2 vector;
    std::size_t heading; ///< its number
  };
  /// A hull is made at every place, so those of a usual polar stay off the heap.
  using Velocities = boost::container::small_vector<Velocity, 96>;

  static Vector_2 heading(double degrees) {
    const double angle = degrees * (std::acos(-1.0) / 180);
    return {std::cos(angle), std::sin(angle)};
  }

  static bool moves(const Table::value_type& column) {
    return std::any_of(column.second.begin(), column.second.end(),
                       [](const auto& entry) { return entry.second > 0; });
  }

  template <class Entry>
  static Table checked(const std::vector<Entry>& entries) {
    Table table;
    for (const Entry& entry : entries) {
      const auto refuse = [&](const char* reason) {
        throw Weight_error("the polar's entry for the angle " + text(entry.angle) +
                           " and the wind " + text(entry.wind) + " " + reason);
      };
      if (!std::isfinite(entry.angle + entry.wind + entry.speed))
        refuse("is not finite");
      if (entry.wind < 0 || entry.speed < 0)
        refuse("has a negative speed");
      const double angle = std::fmod(std::fmod(entry.angle, 360) + 360, 360);
      if (table[entry.wind].try_emplace(angle, entry.speed).first->second != entry.speed)
        refuse("is given twice, with different speeds");
    }
    if (std::none_of(table.begin(), table.end(), moves))
      throw Weight_error("the polar has no speed above 0");
    return table;
  }

  static Table completed(Table table) {
    // A column of zeros between two others is a gap. After the last it is a storm.
    for (auto column = std::find_if(table.begin(), table.end(), moves);
         std::any_of(column, table.end(), moves);)
      column = moves(*column) ? std::next(column) : table.erase(column);

    const bool is_half = std::all_of(table.begin(), table.end(), [](const auto& column) {
      return column.second.rbegin()->first <= 180;
    });
    for (auto& [wind, column] : table)
      for (const auto& [angle, speed] : is_half ? column : Column())
        if (angle > 0)
          column.emplace(360 - angle, speed);
    table.try_emplace(0);
    // The boat stands still dead upwind and dead downwind, unless some column says otherwise.
    for (const double angle : {0, 180})
      if (std::none_of(table.begin(), table.end(),
                       [&](const auto& column) { return column.second.count(angle) > 0; }))
        for (auto& [wind, column] : table)
          column.emplace(angle, 0);
    return table;
  }

  /// A gap gets the larger of the chord between the angles beside it, and of the blend of the
  /// winds beside it. Without wind the boat stands still.
  static double speed_at(const Table& table, Table::const_iterator column, double angle) {
    const auto has_angle = [&](const auto& other) { return other.second.count(angle) > 0; };
    if (has_angle(*column))
      return column->second.at(angle);
    double speed = chord(column->second, angle);
    if (const auto above = std::find_if(column, table.end(), has_angle); above != table.end()) {
      const auto below = std::find_if(std::make_reverse_iterator(column), table.rend(), has_angle);
      const double wind = below == table.rend() ? 0 : below->first;
      const double low = below == table.rend() ? 0 : below->second.at(angle);
      speed = std::max(speed, low + (above->second.at(angle) - low) * (column->first - wind) /
                                        (above->first - wind));
    }
    return speed;
  }

  /// No chord passes through the eye of the wind.
  static double chord(const Column& column, double angle) {
    const auto after = column.upper_bound(angle);
    if (after == column.begin() || (after == column.end() && column.count(0) == 0))
      return 0;
    const auto before = std::prev(after), next = after == column.end() ? column.begin() : after;
    const Vector_2 from = before->second * heading(before->first);
    const Vector_2 to = next->second * heading(next->first);
    const double area = cross(from, to);
    return area > 0 ? area / cross(heading(angle), to - from) : 0;
  }

  /// Beyond the last wind, its speeds hold.
  Velocities velocities_in(double wind) const {
    const auto high = static_cast<std::size_t>(
        std::upper_bound(winds_.begin(), winds_.end() - 1, wind) - winds_.begin());
    const std::size_t low = high == 0 ? 0 : high - 1, size = headings_.size();
    const double share =
        wind < winds_[high] ? (wind - winds_[low]) / (winds_[high] - winds_[low]) : 1;
    Velocities velocities(size, boost::container::default_init);
    for (std::size_t i = 0; i < size; ++i) {
      const double speed = (1 - share) * speeds_[low * size + i] + share * speeds_[high * size + i];
      velocities[i] = {speed * headings_[i], i};
    }
    return velocities;
  }

  /// \returns false unless the hull's `centre` is inside the ring
  static bool find_sides(const Velocities& velocities, const Velocities& ring, Hull& hull) {
    Polytope_shape<2>& shape = hull.shape = {};
    shape.corners.reserve(ring.size());
    shape.normals.reserve(ring.size());
    const auto after = [&](std::size_t i) { return i + 1 == velocities.size() ? 0 : i + 1; };
    for (std::size_t side = 0; side < ring.size(); ++side) {
      const Velocity &first = ring[side], &last = ring[side + 1 == ring.size() ? 0 : side + 1];
      const Vector_2 from = first.vector - hull.centre, edge = last.vector - first.vector;
      const double area = cross(from, edge);
      if (!(area > tolerance::position * edge.squaredNorm()))
        return false;
      const Vector_2 normal = Vector_2(edge.y(), -edge.x()) / area;
      shape.corners.push_back(from);
      shape.normals.push_back(normal);
      for (std::size_t i = after(first.heading); i != last.heading; i = after(i))
        if (normal.dot(velocities[i].vector - hull.centre) < 1 - threshold::shallow_dent) {
          shape.dents.emplace_back(from + edge / 2);
          break;
        }
    }
    return ring.size() > 2;
  }

  std::vector<Vector_2> headings_; // counterclockwise
  std::vector<double> winds_;      // rising, from 0
  std::vector<double> speeds_;     // for each wind, at each heading
};

} // namespace CGAL::Ordered_upwind::internal

#endif
