#include "maps/internal/cut_along_pixels.h"

#include "base/Bounds.h"
#include "maps/internal/Mesh_splitter.h"

namespace oum::internal {
namespace {

/// Halves convex pieces by lines of the grid, until each lies over pixels of one kind.
class Pixel_cutter {
  using Index = Pixel_window::Index;
  using Piece = Mesh_splitter::Piece;

public:
  Pixel_cutter(Mesh_data& mesh, std::vector<Pair>& places, const Pixel_window& pixels,
               const Raster_field& field)
      : mesh_(mesh), splitter_(mesh), places_(places), pixels_(pixels), field_(field) {}

  void run(double widest) {
    Piece piece;
    for (std::uint32_t cell = 0; cell < mesh_.number_of_cells(); ++cell) {
      if (!mesh_.is_obstacle.empty() && mesh_.is_obstacle[cell])
        continue;
      piece.assign(&mesh_.cells[3 * std::size_t{cell}], &mesh_.cells[3 * std::size_t{cell}] + 3);
      if (is_mixed(piece) && Bounds(corners_).side(0) <= widest)
        cut(cell, piece);
    }
    splitter_.finish(places_);
  }

private:
  struct Line {
    std::size_t axis;
    double position;
  };

  bool differ(const double* a, const double* b) const {
    return field_.is_on_cells ? !pixels_.are_equal(a, b) : (a == nullptr) != (b == nullptr);
  }

  bool place_corners(const Piece& piece) {
    corners_.clear();
    for (const std::uint32_t vertex : piece)
      corners_.push_back(places_[vertex]);
    return pixels_.gather(corners_);
  }

  bool is_mixed(const Piece& piece) {
    if (!place_corners(piece))
      return false;
    const double* const first = pixels_.at_centre(corners_);
    bool has_other = false;
    pixels_.for_each_overlapped(corners_, [&](const double* values) {
      has_other = differ(first, values);
      return !has_other;
    });
    return has_other;
  }

  /// One between pixels that differ, near the middle of the corners' box and across its length.
  std::optional<Line> choose_line() const {
    std::array<std::array<Index, 2>, 2> spans{};
    for (std::size_t k = 0; k < 2; ++k) {
      const Pair range = Pixel_window::extent(corners_, k);
      spans[k] = pixels_.span(k, range[0], range[1]);
    }
    const std::size_t longer = spans[0][1] - spans[0][0] >= spans[1][1] - spans[1][0] ? 0 : 1;
    for (const std::size_t axis : {longer, 1 - longer}) {
      const auto [first, last] = spans[axis];
      for (Index i = 0; i < last - first; ++i) {
        const Index middle = first + 1 + (last - first - 1) / 2;
        const Index at = middle + (i % 2 == 0 ? -i / 2 : (i + 1) / 2);
        for (Index along = spans[1 - axis][0]; along <= spans[1 - axis][1]; ++along)
          if (axis == 0 ? differ(pixels_.at(at - 1, along), pixels_.at(at, along))
                        : differ(pixels_.at(along, at - 1), pixels_.at(along, at)))
            return Line{axis, static_cast<double>(at)};
      }
    }
    return std::nullopt;
  }

  /// Empty unless the line has corners on both sides.
  std::vector<Piece> halves_of(const Piece& piece, const Line& line) {
    const auto side = [&](const Pair& corner) {
      const double offset = corner[line.axis] - line.position;
      return offset > pixel_tolerance / 2 ? 1 : offset < -pixel_tolerance / 2 ? -1 : 0;
    };
    std::vector<Piece> halves(2);
    std::array<bool, 2> has_corner{};
    for (std::size_t i = 0; i < piece.size(); ++i) {
      const std::size_t next = (i + 1) % piece.size();
      const Pair &a = corners_[i], &b = corners_[next];
      for (const std::size_t half : {0U, 1U}) {
        has_corner[half] = has_corner[half] || side(a) == (half == 0 ? -1 : 1);
        if (side(a) != (half == 0 ? 1 : -1))
          halves[half].push_back(piece[i]);
      }
      if (side(a) * side(b) >= 0)
        continue;
      if (mesh_.points.size() >= field_.limits.vertex_limit())
        throw Input_error(field_.source.path + ": cut along its pixels, the mesh has vertices " +
                          field_.limits.beyond_vertex_limit());
      const double share = (line.position - a[line.axis]) / (b[line.axis] - a[line.axis]);
      places_.push_back({a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])});
      const std::uint32_t vertex = splitter_.split_edge(piece[i], piece[next], share);
      for (Piece& half : halves)
        half.push_back(vertex);
    }
    return has_corner[0] && has_corner[1] ? halves : std::vector<Piece>();
  }

  void cut(std::uint32_t cell, const Piece& whole) {
    std::vector<Piece> open = {whole};
    while (!open.empty()) {
      const Piece piece = splitter_.with_splits(open.back());
      open.pop_back();
      const std::optional<Line> line = is_mixed(piece) ? choose_line() : std::nullopt;
      const std::vector<Piece> halves = line ? halves_of(piece, *line) : std::vector<Piece>();
      open.insert(open.end(), halves.begin(), halves.end());
      if (halves.empty())
        splitter_.add_piece(cell, piece);
    }
  }

  Mesh_data& mesh_;
  Mesh_splitter splitter_;
  std::vector<Pair>& places_;
  const Pixel_window& pixels_;
  const Raster_field& field_;
  std::vector<Pair> corners_; // of the piece that was placed last
};

} // namespace

void cut_along_pixels(Mesh_data& mesh, std::vector<Pair>& places, const Pixel_window& pixels,
                      const Raster_field& field, double widest) {
  if (field.is_on_cells || !pixels.is_complete())
    Pixel_cutter(mesh, places, pixels, field).run(widest);
}

} // namespace oum::internal
