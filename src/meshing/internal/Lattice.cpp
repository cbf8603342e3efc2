#include "meshing/internal/Lattice.h"

#include "base/Bounds.h"

namespace oum::internal {
namespace {

long round_down(double x) {
  return static_cast<long>(std::floor(x));
}

} // namespace

Lattice::Lattice(Mesh_seeds& seeds, const std::vector<std::array<Position, 2>>& border,
                 double spacing)
    : origin_(Bounds(seeds.points).low), spacing_(spacing), rise_(spacing * std::sqrt(0.75)) {
  std::vector<std::pair<long, double>> crossings; // a row, and a column with a fraction
  for (const auto& [p, q] : border) {
    const double from = row_at(p[1]), to = row_at(q[1]);
    for (long row = round_down(std::min(from, to)) + 1; row <= round_down(std::max(from, to));
         ++row) {
      const auto at = static_cast<double>(row);
      crossings.emplace_back(row, column_at(at, p[0] + (at - from) / (to - from) * (q[0] - p[0])));
    }
  }
  std::sort(crossings.begin(), crossings.end());

  const std::vector<std::pair<long, long>> blocked = places_near(seeds.points);
  auto next_blocked = blocked.begin();
  for (std::size_t i = 0; i + 1 < crossings.size(); i += 2) {
    const long row = crossings[i].first, last = round_down(crossings[i + 1].second);
    for (long column = round_down(crossings[i].second) + 1; column <= last; ++column) {
      while (next_blocked != blocked.end() && *next_blocked < std::pair(row, column))
        ++next_blocked;
      if (next_blocked != blocked.end() && *next_blocked == std::pair(row, column))
        continue;
      if (runs_.empty() || runs_.back().row != row || runs_.back().last != column - 1)
        runs_.push_back({row, column, column, static_cast<std::uint32_t>(seeds.points.size())});
      runs_.back().last = column;
      seeds.points.push_back(position(row, column));
    }
  }
  find_core();
}

Position Lattice::position(long row, long column) const {
  return {origin_[0] + spacing_ / 2 * static_cast<double>(2 * column + row),
          origin_[1] + rise_ * static_cast<double>(row)};
}

/// The clearance keeps the lattice out of the circles on the edges, which Mesh_2 would split. It
/// exceeds a triangle's circumradius, so every seed leaves a gap, from which the core keeps away.
std::vector<std::pair<long, long>> Lattice::places_near(const std::vector<Position>& points) const {
  const double clearance = 0.72 * spacing_;
  std::vector<std::pair<long, long>> places;
  for (const auto& [x, y] : points)
    for (const long row : {round_down(row_at(y)), round_down(row_at(y)) + 1}) {
      const long left = round_down(column_at(static_cast<double>(row), x));
      for (const long column : {left, left + 1})
        if (const Position p = position(row, column); std::hypot(p[0] - x, p[1] - y) < clearance)
          places.emplace_back(row, column);
    }
  std::sort(places.begin(), places.end());
  return places;
}

Lattice::Runs::const_iterator Lattice::run_from(const Runs& runs, long row, long column) {
  return std::partition_point(runs.begin(), runs.end(), [&](const Run& run) {
    return std::pair(run.row, run.last) < std::pair(row, column);
  });
}

std::optional<std::uint32_t> Lattice::find(const Runs& runs, long row, long column) {
  const auto run = run_from(runs, row, column);
  if (run == runs.end() || run->row != row || run->first > column)
    return std::nullopt;
  return run->number_at(column);
}

/// A point is in the core if none is missing within this many rows and columns.
void Lattice::find_core() {
  constexpr long margin = 6;
  core_ = runs_;
  for (long step = -margin; step <= margin; ++step) {
    Runs kept;
    for (const Run& run : core_)
      for (auto other = run_from(runs_, run.row + step, run.first);
           other != runs_.end() && other->row == run.row + step && other->first <= run.last;
           ++other) {
        const long first = std::max(run.first, other->first + margin);
        const long last = std::min(run.last, other->last - margin);
        if (first <= last)
          kept.push_back({run.row, first, last, run.number_at(first)});
      }
    core_ = std::move(kept);
  }
}

std::vector<bool> Lattice::core_points(std::size_t seeds) const {
  std::vector<bool> is_core(seeds);
  for (const Run& run : core_)
    std::fill_n(is_core.begin() + run.number, run.last - run.first + 1, true);
  return is_core;
}

bool Lattice::is_over_core(const Position& point) const {
  if (core_.empty())
    return false;
  const double u = row_at(point[1]), v = column_at(u, point[0]);
  const long row = round_down(u), column = round_down(v);
  const long far = round_down(u + v) > row + column ? 1 : 0;
  return find(core_, row, column + 1) || find(core_, row + 1, column) ||
         find(core_, row + far, column + far);
}

/// An empty circle over the hollow bulges past its rim by less than one row.
bool Lattice::is_near_core(const Position& point) const {
  const double u = row_at(point[1]);
  const long column = round_down(column_at(u, point[0]));
  for (long row = round_down(u) - 1; row <= round_down(u) + 2; ++row)
    if (const auto run = run_from(core_, row, column - 1);
        run != core_.end() && run->row == row && run->first <= column + 2)
      return true;
  return false;
}

void Lattice::add_core_triangles(std::vector<std::uint32_t>& cells,
                                 const std::function<void(const Position&)>& done) const {
  for (const Run& run : core_) {
    const Run &above = *run_from(runs_, run.row + 1, run.first),
              &below = *run_from(runs_, run.row - 1, run.first);
    bool is_south_west_core = find(core_, run.row - 1, run.first).has_value();
    for (long column = run.first; column <= run.last; ++column) {
      const bool is_west_core = column > run.first;
      const bool is_south_east_core = find(core_, run.row - 1, column + 1).has_value();
      // The neighbours counterclockwise from the east. A triangle goes with its first core point.
      const std::uint32_t centre = run.number_at(column);
      const std::array ring{centre + 1, above.number_at(column), above.number_at(column - 1),
                            centre - 1, below.number_at(column), below.number_at(column + 1)};
      const std::array is_taken{
          false, false, false, is_west_core, is_south_west_core, is_south_east_core};
      for (std::size_t k = 0; k < 6; ++k)
        if (!is_taken[k] && !is_taken[(k + 1) % 6])
          cells.insert(cells.end(), {centre, ring[k], ring[(k + 1) % 6]});
      is_south_west_core = is_south_east_core;
    }
    done(position(run.row, run.first));
  }
}

} // namespace oum::internal
