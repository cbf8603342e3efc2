#include "pictures/Line_layer.h"

#include "base/sort_and_merge.h"

#include <boost/geometry/algorithms/simplify.hpp>
#include <boost/geometry/geometries/linestring.hpp>
#include <boost/geometry/geometries/point_xy.hpp>
#include <boost/geometry/strategies/strategies.hpp>

#include <algorithm>
#include <cmath>
#include <limits>

namespace oum {
namespace {

using Node = std::array<int, 2>;
using Arc = std::array<Node, 2>;

/// Douglas and Peucker's simplification, to one step of the grid.
std::vector<Node> simplified(const std::vector<Node>& chain) {
  using Corner = boost::geometry::model::d2::point_xy<double>;
  boost::geometry::model::linestring<Corner> whole, simple;
  for (const auto& [x, y] : chain)
    whole.emplace_back(x, y);
  boost::geometry::simplify(whole, simple, 1.0);
  std::vector<Node> kept;
  for (const Corner& corner : simple)
    kept.push_back({static_cast<int>(corner.x()), static_cast<int>(corner.y())});
  return kept;
}

/// Covers the segments with chains. `arcs` is sorted and holds each segment in both senses.
std::vector<std::vector<Node>> chains_of(const std::vector<Arc>& arcs) {
  std::vector<bool> is_used(arcs.size());
  const auto find = [&](const Arc& arc) {
    return static_cast<std::size_t>(std::lower_bound(arcs.begin(), arcs.end(), arc) - arcs.begin());
  };
  const auto extend = [&](std::vector<Node>& chain) {
    const Node lowest = {std::numeric_limits<int>::min(), 0};
    for (std::size_t i = find({chain.back(), lowest});
         i < arcs.size() && arcs[i][0] == chain.back();) {
      if (is_used[i]) {
        ++i;
        continue;
      }
      is_used[i] = is_used[find({arcs[i][1], arcs[i][0]})] = true;
      chain.push_back(arcs[i][1]);
      i = find({chain.back(), lowest});
    }
  };
  std::vector<std::vector<Node>> chains;
  for (std::size_t i = 0; i < arcs.size(); ++i) {
    if (is_used[i])
      continue;
    std::vector<Node> chain = {arcs[i][0]};
    extend(chain);
    std::reverse(chain.begin(), chain.end());
    extend(chain);
    chains.push_back(simplified(chain));
  }
  return chains;
}

} // namespace

std::string Line_layer::path_data_on_grid(double step) const {
  const auto snap = [&](Page_point page_point) {
    return Node{static_cast<int>(std::lround(page_point.x / step)),
                static_cast<int>(std::lround(page_point.y / step))};
  };
  std::vector<Arc> arcs;
  for (const auto& [source, target] : segments_) {
    const Node a = snap(source), b = snap(target);
    if (a != b)
      arcs.insert(arcs.end(), {Arc{a, b}, Arc{b, a}});
  }
  sort_and_merge(arcs);
  std::vector<Node> dots(dots_.size());
  std::transform(dots_.begin(), dots_.end(), dots.begin(), snap);
  sort_and_merge(dots);

  std::string data;
  const auto append = [&](char command, int x, int y) {
    data.append(1, command).append(Svg::number(x * step)).append(",").append(Svg::number(y * step));
  };
  for (const std::vector<Node>& chain : chains_of(arcs)) {
    append('M', chain[0][0], chain[0][1]);
    for (std::size_t i = 1; i < chain.size(); ++i)
      append(i == 1 ? 'l' : ' ', chain[i][0] - chain[i - 1][0], chain[i][1] - chain[i - 1][1]);
  }
  for (const Node& dot : dots) {
    append('M', dot[0], dot[1]);
    data += "h.01"; // its round caps make the dot
  }
  return data;
}

std::string Line_layer::path_data(std::size_t budget) const {
  // Ends, since a grid as coarse as the page has four nodes.
  double step = 0.1;
  std::string data = path_data_on_grid(step);
  while (data.size() > budget)
    data = path_data_on_grid(step *= 3);
  return data;
}

} // namespace oum
