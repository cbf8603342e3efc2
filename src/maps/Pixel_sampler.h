#ifndef OUM_MAPS_PIXEL_SAMPLER_H
#define OUM_MAPS_PIXEL_SAMPLER_H

#include "formats/Read_options.h"
#include "maps/Georeference.h"
#include "problem/Mesh.h"

namespace oum {

namespace settings {
inline constexpr Setting pixel_size{"pixel_size"};
} // namespace settings

/// Where a raster of results lies: on the input's own grid, or with a `pixel_size` over the mesh.
/// \throws Input_error about `path` if there is no such grid, or it has too many pixels.
Georeference raster_place(const Mesh& mesh, const Georeference& input,
                          std::optional<double> pixel_size, const Read_options& limits,
                          const std::string& path);

/// Takes results from the vertices of a mesh to the centres of a grid's pixels. Where a surface
/// lies over a centre more than once, the highest part counts.
class Pixel_sampler {
public:
  /// `values` tell which vertices are reached. They, `mesh` and `place` must outlive this.
  Pixel_sampler(const Mesh& mesh, const Georeference& place, const std::vector<double>& values,
                const std::vector<bool>& is_obstacle);

  /// For each pixel, `at_vertex` interpolated in its cell. NaN where nothing is reached.
  std::vector<double> interpolated(const std::function<double(std::size_t)>& at_vertex) const;

  /// Likewise, but of the nearest corner of its cell: for what may jump.
  std::vector<double> nearest(const std::function<double(std::size_t)>& at_vertex) const;

private:
  struct Sample {
    static constexpr std::uint32_t no_cell = ~std::uint32_t{0};

    std::uint32_t cell = no_cell;
    std::array<double, 3> shares{};
  };

  void cover(std::uint32_t cell);
  double height_of(const Sample& sample) const;
  std::vector<double> band(const std::function<double(std::size_t)>& at_vertex,
                           bool is_interpolated) const;

  const Mesh& mesh_;
  const Georeference& place_;
  const std::vector<double>& values_;
  std::vector<Sample> samples_; // for each pixel; empty if their centres are vertices
};

} // namespace oum

#endif
