#include "problem/internal/pixels/march_pixels.h"

#include <queue>
#include <utility>

namespace oum::internal {
namespace {

// A span takes up a right angle at most, as seen from a node of its pixel. So a node's best step
// starts between two nodes that are both accepted before it.
class Pixel_march {
  using Ring = Pixel_ring;

public:
  explicit Pixel_march(Pixel_values& values)
      : values_(values), ring_(values.ring), costs_(*values.costs), marks_(values.nodes.size()) {
    for (std::size_t i = 0; i < Ring::size; ++i) {
      // Slot 0 lies before all nodes, so this finds the pixels at each kind of node.
      const std::size_t shift = ring_.node(0, i);
      pixels_at_[shift % Ring::nodes_per_slot].push_back({shift / Ring::nodes_per_slot, i});
      for (std::size_t j = 0; j < Ring::size; ++j) {
        aims_[i][j] = ring_.aim(i, ring_.place(j));
        distances_[i][j] = std::hypot(ring_.place(i)[0] - ring_.place(j)[0],
                                      ring_.place(i)[1] - ring_.place(j)[1]);
      }
    }
  }

  bool run(const std::function<bool(std::size_t, double)>& goes_on) {
    constexpr std::size_t interval = 4096; // about a millisecond
    values_.for_each_pixel_near_sources([&](std::size_t slot) { start_in(slot); });
    for (std::size_t count = 0; !queue_.empty();) {
      const auto [value, node] = queue_.top();
      queue_.pop();
      if (!queue_.empty())
        prefetch(queue_.top().node);
      if (marks_[node] == accepted)
        continue;
      if (++count % interval == 0 && !goes_on(count, value))
        return false;
      marks_[node] = accepted;
      for (const auto& [back, i] : pixels_at_[node % Ring::nodes_per_slot])
        if (const std::size_t slot = node / Ring::nodes_per_slot - back; costs_.is_open(slot))
          spread(slot, i);
    }
    return true;
  }

private:
  enum Mark : std::uint8_t { waiting, queued, accepted };

  /// Those of one pixel that are not accepted, by their places in its ring.
  struct Open_nodes {
    std::array<std::uint8_t, Ring::size> places{};
    std::size_t count = 0;

    const std::uint8_t* begin() const { return places.data(); }
    const std::uint8_t* end() const { return places.data() + count; }
  };

  struct Entry {
    double value;
    std::size_t node;

    bool operator<(const Entry& other) const { return value > other.value; }
  };

  /// A pixel at a node: how many slots before the node's, and the node's place in its ring.
  using Pixel_at_node = std::pair<std::size_t, std::size_t>;

  /// The front of a large raster outgrows the caches, so the next node's pixels are asked for now.
  void prefetch([[maybe_unused]] std::size_t node) const {
#ifdef __GNUC__
    constexpr std::size_t nodes_per_line = 64 / sizeof(Pixel_values::Node);
    const std::size_t own = node / Ring::nodes_per_slot;
    for (const std::size_t slot : {own - costs_.stride(), own, own + costs_.stride()}) {
      if (slot + 2 > costs_.weights.size())
        break;
      const std::size_t first = (slot - 1) * Ring::nodes_per_slot;
      for (std::size_t i = 0; i < 3 * Ring::nodes_per_slot; i += nodes_per_line)
        __builtin_prefetch(values_.nodes.data() + first + i);
      __builtin_prefetch(marks_.data() + first + Ring::nodes_per_slot);
      __builtin_prefetch(costs_.weights.data() + slot);
    }
    __asm__ volatile(""); // or GCC drops the call, as one without effect
#endif
  }

  /// Gives node `j` of a pixel a step from `foot`, if that is its best.
  void offer(std::size_t slot, std::size_t j, double value, const Offset& foot, double distance,
             int label) {
    const std::size_t node = ring_.node(slot, j), axis = Ring::axis(j);
    if (!(value < values_.nodes[node].value))
      return;
    const double cosine = distance > 0 ? (ring_.place(j)[axis] - foot[axis]) / distance : 0;
    values_.nodes[node] = {value, static_cast<float>(costs_.weights[slot] * cosine), label};
    marks_[node] = waiting;
  }

  /// Only the lowest open node of each pixel is in the queue. That spares most of the entries which
  /// a better step would soon replace.
  void queue_lowest(std::size_t slot, const Open_nodes& open) {
    Entry lowest = {vectors::infinity, 0};
    for (const std::size_t j : open) {
      const std::size_t node = ring_.node(slot, j);
      const double value = values_.nodes[node].value;
      lowest.node = value < lowest.value ? node : lowest.node;
      lowest.value = std::min(lowest.value, value);
    }
    if (lowest.value < vectors::infinity && std::exchange(marks_[lowest.node], queued) != queued)
      queue_.push(lowest);
  }

  Open_nodes open_nodes(std::size_t slot) const {
    Open_nodes open;
    for (std::size_t j = 0; j < Ring::size; ++j) {
      open.places[open.count] = static_cast<std::uint8_t>(j); // with no branch to mispredict
      open.count += marks_[ring_.node(slot, j)] != accepted ? 1 : 0;
    }
    return open;
  }

  void start_in(std::size_t slot) {
    for (std::size_t j = 0; j < Ring::size; ++j) {
      const Offset& place = ring_.place(j);
      const auto [value, step, label, is_last] = values_.step_to_sources(slot, place);
      offer(slot, j, value, {place[0] + step[0], place[1] + step[1]}, std::hypot(step[0], step[1]),
            label);
    }
    queue_lowest(slot, open_nodes(slot));
  }

  /// Offers the open nodes of a pixel its node `i`, and the spans which that completes.
  void spread(std::size_t slot, std::size_t i) {
    const Open_nodes open = open_nodes(slot);
    if (open.count == 0)
      return;
    const Pixel_values::Node own = values_.nodes[ring_.node(slot, i)];
    for (const std::size_t other : {Ring::previous(i), Ring::next(i)}) {
      if (marks_[ring_.node(slot, other)] != accepted)
        continue;
      const std::size_t span = other == Ring::next(i) ? i : other;
      const Span_model model = values_.model(slot, span);
      for (const std::size_t j : open)
        if (const Ring::Aim& aim = aims_[span][j]; model.has_foot(aim)) {
          const double foot = model.foot(aim), rest = aim.along - foot;
          const double distance = std::sqrt(rest * rest + aim.across * aim.across);
          const std::size_t nearer = 2 * foot < ring_.length(span) ? span : Ring::next(span);
          offer(slot, j, model.value(foot, distance), ring_.place_on(span, foot), distance,
                values_.nodes[ring_.node(slot, nearer)].label);
        }
    }
    for (const std::size_t j : open) {
      const double distance = distances_[i][j];
      offer(slot, j, own.value + costs_.weights[slot] * distance, ring_.place(i), distance,
            own.label);
    }
    queue_lowest(slot, open);
  }

  template <class T>
  using Table = std::array<std::array<T, Ring::size>, Ring::size>;

  Pixel_values& values_;
  const Ring& ring_;
  const Pixel_costs& costs_;
  std::vector<Mark> marks_;
  std::priority_queue<Entry> queue_;
  std::array<boost::container::static_vector<Pixel_at_node, 4>, Ring::nodes_per_slot> pixels_at_;
  Table<Ring::Aim> aims_;     // by span and node
  Table<double> distances_{}; // between nodes
};

} // namespace

bool march_pixels(Pixel_values& values, const std::function<bool(std::size_t, double)>& goes_on) {
  return Pixel_march(values).run(goes_on);
}

} // namespace oum::internal
