#ifndef CGAL_ORDERED_UPWIND_INTERNAL_NEAR_FRONT_SEARCH_H
#define CGAL_ORDERED_UPWIND_INTERNAL_NEAR_FRONT_SEARCH_H

#include <CGAL/Ordered_upwind/internal/Ray.h>
#include <CGAL/Ordered_upwind/internal/Updates.h>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace CGAL::Ordered_upwind::internal {

/// Finds the best step from a point to the accepted front, without scanning the near front: it
/// shoots a ray where a neighbour says that the characteristic goes, minimises on the facet that
/// it hits, and aims again while the minimiser is held back by a rim.
///
/// The march uses it at vertices, and the tracer at any point.
template <int K, int N, class Profile>
class Near_front_search {
public:
  Updates<K, N, Profile> updates;

  Near_front_search(const Front_view<K, N, Profile>& view, int order) : updates(view, order) {}

  /// The step's value is infinite only if no edge of an open cell at the origin leads to an
  /// accepted vertex. Its foot is on the set, or on vertices whose ranks are below `limit`.
  const Step<K, N>& run(const Spot<K>& origin, Index limit) {
    const auto& view = updates.view;
    updates.begin(origin, limit);
    if (view.front.is_near_set(origin.vertices[0]))
      try_own_pieces();

    find_guides();
    bool is_near_jump = origin.size == 1 && view.is_on_jump(origin.vertices[0]);
    bool is_near_set = false;
    for (const Guide* guide = guides_.data(); guide != guides_end_; ++guide) {
      is_near_jump |= view.is_on_jump(guide->vertex);
      is_near_set |= view.front.is_near_set(guide->vertex);
    }

    bool is_settled = true;
    double first_promise = infinity;
    for (int count = 0; count < 4 * K && guides_end_ != guides_.data(); ++count) {
      const Guide guide = take_lowest_guide();
      if (!(guide.promise < updates.best.value))
        break;
      first_promise = std::min(first_promise, guide.promise);
      is_settled &= follow(guide.vertex);
      guides_end_ = std::remove_if(guides_.data(), guides_end_,
                                   [&](const Guide& other) { return !promises_more(other); });
    }

    const Step<K, N>& best = updates.best;
    if (first_promise == infinity && best.value < infinity && best.is_on_set())
      return best;
    if (is_near_set && view.front.target.has_loose_parts)
      try_nearby_pieces();
    if (!is_settled || is_near_jump || !(best.value < first_promise + best.cost) ||
        (best.foot.size < K && view.medium.has_sides()))
      try_own_cells();
    if (best.value == infinity)
      try_edges();
    return best;
  }

  /// Updates from the pieces of the set in the origin's own cells.
  void try_own_pieces() {
    const auto& view = updates.view;
    Lead<K> lowest;
    Index lowest_cell = none;
    view.mesh.for_each_cell_at(view.atlas.origin(), [&](Index cell) {
      for (const auto& piece : view.front.target.pieces_in(cell)) {
        const Chart<K, N> chart = view.atlas.chart(cell);
        if (const Lead<K> lead = updates.from_piece(chart, chart, piece);
            lead.value < lowest.value) {
          lowest = lead;
          lowest_cell = cell;
        }
      }
    });
    if (lowest.has_next())
      descend(view.atlas.chart(lowest_cell), lowest.next, lowest);
  }

  /// Updates from each accepted vertex of the origin's own cells.
  void try_edges() {
    const auto& view = updates.view;
    view.mesh.for_each_cell_at(view.atlas.origin(), [&](Index cell) {
      const Chart<K, N> chart = view.atlas.chart(cell);
      for (int j = 0; j <= K; ++j)
        if (view.is_accepted(chart.vertices[j]))
          updates.from_vertex(chart, chart, j);
    });
  }

private:
  struct Guide {
    double promise;
    Index vertex;
  };

  /// The accepted neighbours of a vertex, or the vertices of the face that holds another origin.
  void find_guides() {
    const auto& view = updates.view;
    const Spot<K>& origin = view.atlas.origin();
    const auto nearby = origin.size == 1
                            ? view.mesh.links[origin.vertices[0]]
                            : boost::make_iterator_range_n(origin.vertices.data(), origin.size);
    if (guides_.size() <= nearby.size())
      guides_.resize(nearby.size() + 1);
    guides_end_ = guides_.data();
    for (const Index vertex : nearby) { // with no branch to mispredict
      guides_end_->vertex = vertex;
      guides_end_ += static_cast<int>(origin.size > 1) | static_cast<int>(view.is_accepted(vertex));
    }
    for (Guide* guide = guides_.data(); guide != guides_end_; ++guide)
      guide->promise = view.promise(guide->vertex);
  }

  Guide take_lowest_guide() {
    Guide* lowest = guides_.data();
    for (Guide* guide = lowest + 1; guide < guides_end_; ++guide)
      lowest += (guide - lowest) * (guide->promise < lowest->promise);
    return std::exchange(*lowest, *--guides_end_);
  }

  /// Whether a guide may belong to another front than the best step, and a lower one. A convex
  /// front promises too little from every side, but then it does so in both directions alike.
  bool promises_more(const Guide& guide) const {
    const Step<K, N>& best = updates.best;
    if (best.value == infinity)
      return true;
    const Record<N>& record = updates.view.front[guide.vertex];
    const bool is_one_source = record.anchor == best.anchor && record.label == best.label;
    if (is_one_source &&
        (record.gradient - best.gradient).squaredNorm() < 0.04 * best.gradient.squaredNorm())
      return false;
    const double gap = guide.promise - best.value;
    if (gap > -1e-9 * best.cost || !is_one_source)
      return gap <= -1e-9 * best.cost;
    const double back = best.value + best.gradient.dot(updates.view.atlas.offset(guide.vertex));
    return record.anchor == none || back - record.value > 0.1 * gap;
  }

  /// Shoots parallel to the guide's characteristic or, in a cone, towards the same apex.
  bool follow(Index guide) {
    const auto& view = updates.view;
    const Spot<K>& origin = view.atlas.origin();
    const Record<N>& record = view.front[guide];
    const bool is_level =
        K == N || !(view.mesh.is_on_crease(guide) || view.mesh.is_on_crease(origin.vertices[0]));
    if (origin.size == 1 && is_level && !record.is_on_set()) {
      const Vector<N> aim = aim_of(record, view.atlas.offset(guide), record.direction);
      if (const Chart<K, N> chart = view.atlas.chart_toward(aim); !view.mesh.is_flat[chart.cell])
        return descend(chart, in_frame(chart.frame, aim));
    }
    const Chart<K, N> chart = view.atlas.chart(view.mesh.cell_at(origin, Spot<K>(guide)));
    const Vector<K>& to_guide = chart.points[Spot<K>::slot(chart.vertices, guide)];
    if (record.is_on_set()) {
      const bool is_free = descend(chart, to_guide);
      updates.from_vertex(chart, chart, Spot<K>::slot(chart.vertices, guide));
      return is_free;
    }
    if constexpr (K == N) {
      return descend(chart, aim_of(record, to_guide, record.direction));
    } else {
      const auto map = view.to_chart(chart, guide, -to_guide);
      return descend(chart, map ? aim_of<K>(record, to_guide, *map * record.direction) : to_guide);
    }
  }

  template <int D>
  Vector<D> aim_of(const Record<N>& guide, const Vector<D>& to_guide,
                   const Vector<D>& direction) const {
    if (guide.anchor == none)
      return direction;
    if constexpr (K == N)
      if (updates.view.medium.is_uniform())
        return to_guide + guide.source;
    return to_guide + guide.source.norm() * direction;
  }

  /// Aims again and again, while that lowers the value.
  /// \param last what gave the first aim, if anything did
  /// \returns false if something was in the way
  bool descend(const Chart<K, N>& start, Vector<K> aim, Lead<K> last = {}) {
    bool may_retry = last.has_next(), is_free = true, is_reweighed = false;
    for (int shots = 0; shots < 24; ++shots) {
      const Lead<K> lead = shoot(start, aim);
      updates.slack = 0;
      is_free &= lead.value < infinity;
      if (lead.value < last.value || (is_reweighed && lead.value < infinity && !may_retry)) {
        if (!lead.has_next() || (lead.is_rough_aim && std::exchange(is_reweighed, true)))
          break;
        if (lead.is_rough_aim && updates.best.value == lead.value)
          updates.slack = 1e-2 * updates.best.cost;
        last = lead;
        aim = lead.next;
        may_retry = !lead.is_rough_aim;
      } else if (lead.value == infinity && lead.has_next() && shots < 3) {
        aim = lead.next;
      } else if (std::exchange(may_retry, false)) { // that went too far: try just past the rim
        const Vector<K> shift = last.next - last.step;
        aim = last.step + std::min(0.5, 1e-3 * last.step.norm() / shift.norm()) * shift;
        is_reweighed = false;
      } else {
        break;
      }
    }
    return is_free;
  }

  /// Follows one ray to the first facet that it meets on accepted vertices, and to the pieces of
  /// the set on the way.
  Lead<K> shoot(const Chart<K, N>& start, const Vector<K>& aim) {
    const auto& view = updates.view;
    const bool needs_strip = updates.needs_strips();
    updates.strip.legs.clear();
    near_set_.clear();
    Lead<K> lead;
    Ray<K, N> ray(view.atlas, start, aim);
    double dearest_edge = 0;
    for (int count = 1; !ray.is_lost(); ++count) {
      if (needs_strip && ray.entry != ray.exit)
        updates.strip.legs.push_back({ray.chart, ray.entry, ray.exit});
      int close = 0; // corners near the set, which may cut the facet or lie just behind it
      for (int j = 0; j < K; ++j)
        close += view.front.is_near_set(ray.chart.vertices[j]);
      const bool is_near_set = close >= (is_aiming_at_set_ ? 1 : K);
      if (is_near_set)
        near_set_.push_back(ray.chart);
      if (!ray.is_at_origin()) {
        Numbers<K> hit;
        std::copy_n(ray.exit.begin(), K, hit.begin());
        const Mask usable = view.usable_corners(ray.chart);
        if (!is_near_set && (support(hit) & ~usable) == 0 &&
            !view.is_chord(ray.chart, support(hit))) {
          lead = updates.from_facet(start, ray.chart, hit,
                                    view.is_chord(ray.chart, usable) ? support(hit) : usable);
          break;
        }
        if (count % 8 == 0 && has_gone_too_far(ray, dearest_edge))
          break;
      }
      if (!ray.advance() && !ray.is_lost()) {
        lead = meet_wall(start, ray, aim);
        break;
      }
    }
    for (const Chart<K, N>& chart : near_set_)
      for (const auto& piece : view.front.target.pieces_in(chart.cell))
        if (const Lead<K> found = updates.from_piece(start, chart, piece); found.value < lead.value)
          lead = found;
    return lead;
  }

  /// Values on the front differ by little more than the cost of an edge, so a much dearer step
  /// cannot be the best. This is the paper's radius of the near front, taken locally.
  bool has_gone_too_far(const Ray<K, N>& ray, double& dearest_edge) const {
    typename Medium<K, N, Profile>::Scratch scratch;
    const auto& view = updates.view;
    const Profile* profile = view.medium.at(view.atlas, ray.chart, at_centre<K + 1>(), scratch);
    if (profile == nullptr)
      return false;
    for (int j = 0; j <= K; ++j)
      for (int k = 0; k <= K; ++k)
        if (j != k)
          dearest_edge = std::max(dearest_edge,
                                  (*profile)(Vector<K>(ray.chart.points[j] - ray.chart.points[k])));
    return (*profile)(ray.end) > 4 * dearest_edge;
  }

  /// The accepted rim of the wall's facet may be the corner to turn at. From the wall itself,
  /// travel slides along it, which in a volume leaves a direction to choose.
  Lead<K> meet_wall(const Chart<K, N>& start, const Ray<K, N>& ray, const Vector<K>& aim) {
    Lead<K> lead;
    if (!ray.is_at_origin()) {
      const Mask usable = updates.view.usable_corners(ray.chart);
      for (int j = 0; j < K; ++j)
        if (const Mask rim = usable & ~bit(j);
            rim != 0 && (usable == first_bits(K) || rim == usable) &&
            updates.strip.walk(updates.view.atlas, start,
                               combine(ray.chart.points, at_centre<K>(rim)),
                               Spot<K>(ray.chart.vertices, at_centre<K>(rim))))
          updates.from_facet(start, ray.chart, at_centre<K>(rim), rim);
    } else if constexpr (K > 2) {
      const Matrix<K, K - 1> edges = edge_matrix(ray.chart.facet());
      const Vector<K> along =
          edges * ((edges.transpose() * edges).inverse() * (edges.transpose() * aim));
      if (along.allFinite())
        lead.next = along;
    }
    return lead;
  }

  /// Points and polylines may be so close together that one is the cheapest at no neighbour. So
  /// aim at each piece within two edges that looks promising.
  void try_nearby_pieces() {
    const auto& view = updates.view;
    const Spot<K>& origin = view.atlas.origin();
    const Chart<K, N> start = view.atlas.chart(view.mesh.cell_at(origin, origin));
    typename Medium<K, N, Profile>::Scratch scratch;
    const Profile* profile = view.medium.at(view.atlas, start, at_centre<K + 1>(), scratch);
    const double trust = K == N && view.medium.is_uniform() ? 1 + 1e-9 : 0.8;
    tried_.clear();
    const auto try_cell = [&](Index cell) {
      for (const auto& piece : view.front.target.pieces_in(cell)) {
        if (piece.size > 2 || std::count(tried_.begin(), tried_.end(), piece.serial) > 0)
          continue;
        tried_.push_back(piece.serial);
        Tuple<Vector<K>, K + 1> corners;
        for (int i = 0; i <= K; ++i)
          corners[i] = in_frame(start.frame, view.atlas.offset(view.mesh.cells[cell].corners[i]));
        const Tuple<Vector<K>, 2> ends{
            {combine(corners, piece.corners[0]), combine(corners, piece.corners[1])}};
        const Numbers<2> values{{piece.values[0], piece.values[1]}};
        const Numbers<2> z =
            piece.size == 1 ? at_corner<2>(0) : facet_minimum(*profile, ends, values);
        if (combine(values, z) + trust * (*profile)(combine(ends, z)) < updates.best.value)
          descend(start, combine(ends, z));
      }
    };
    is_aiming_at_set_ = true;
    for (const Index neighbor : view.mesh.links[origin.vertices[0]])
      if (profile != nullptr && view.front.is_near_set(neighbor))
        for (const Index cell : view.mesh.stars[neighbor])
          try_cell(cell);
    is_aiming_at_set_ = false;
  }

  /// Updates from the far facet of each cell at the origin, and descends from the best. This finds
  /// the cheaper side of a face between materials, and the way along a wall.
  void try_own_cells() {
    const auto& view = updates.view;
    Lead<K> lowest;
    Index lowest_cell = none;
    view.mesh.for_each_cell_at(view.atlas.origin(), [&](Index cell) {
      const Chart<K, N> whole = view.atlas.chart(cell);
      const Numbers<K + 1> origin = view.atlas.origin().in(whole.vertices);
      for (int i = 0; i <= K; ++i)
        if (origin[i] > 0)
          if (const Lead<K> lead = from_own_facet(whole, i); lead.value < lowest.value) {
            lowest = lead;
            lowest_cell = cell;
          }
    });
    if (lowest.has_next() && lowest.value < updates.best.value + updates.best.cost)
      descend(view.atlas.chart(lowest_cell), lowest.next, lowest);
  }

  Lead<K> from_own_facet(Chart<K, N> chart, int opposite) {
    const auto& view = updates.view;
    chart.face_away_from(opposite);
    Mask usable = view.mesh.is_flat[chart.cell] ? 0 : view.usable_corners(chart);
    if (view.is_chord(chart, usable)) {
      descend(chart, combine(chart.points, at_centre<K>()));
      usable = 0;
    }
    for (int j = 0; j < K; ++j)
      if (!has(usable, j) && view.is_accepted(chart.vertices[j]))
        updates.from_vertex(chart, chart, j);
    return usable == 0 ? Lead<K>() : updates.from_facet(chart, chart, at_centre<K>(usable), usable);
  }

  std::vector<Guide> guides_;
  Guide* guides_end_ = nullptr;
  bool is_aiming_at_set_ = false;
  std::vector<Index> tried_;
  std::vector<Chart<K, N>> near_set_;
};

} // namespace CGAL::Ordered_upwind::internal

#endif
