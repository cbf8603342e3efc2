#include "maps/internal/forecast_series.h"

#include "base/Bounds.h"
#include "maps/internal/Overlay.h"
#include "maps/internal/Pixel_window.h"
#include "maps/internal/add_bands.h"

#include <atomic>
#include <deque>
#include <list>
#include <mutex>
#include <numeric>

namespace oum::internal {
namespace {

/// Samples any step of a forecast at the vertices, or in the cells, of one mesh.
class Step_sampler {
public:
  Step_sampler(const Mesh_data& mesh, const std::string& system, const Forecast& forecast)
      : forecast_(forecast), corners_(mesh.corners), components_(forecast.steps[0].bands.size()) {
    const Raster_field& field = forecast.field;
    const Overlay overlay(mesh, system, field.plane, forecast.steps[0], field.source.path);
    places_ = aligned(overlay.places());
    period_ = overlay.period();
    if (field.is_on_cells)
      cells_ = mesh.cells;
    if (components_ != 2 || !overlay.is_reprojected())
      return;
    turns_.resize(2 * rows());
    for (std::size_t i = 0; i < rows(); ++i)
      turns_[2 * i] = 1;
    overlay.turn_vectors(turns_, field.is_on_cells);
  }

  std::size_t rows() const { return cells_.empty() ? places_.size() : cells_.size() / corners_; }
  std::size_t components() const { return components_; }

  std::vector<double> operator()(std::size_t step) const {
    const Raster_field& field = forecast_.field;
    const Pixel_window pixels(forecast_.steps[step], places_, period_, sample_limit(field),
                              field.source.path);
    std::vector<double> values(rows() * components_, std::numeric_limits<double>::quiet_NaN());
    std::vector<Pair> corners(corners_);
    for (std::size_t row = 0; row < rows(); ++row) {
      double* const own = &values[row * components_];
      if (cells_.empty()) {
        pixels.interpolate(places_[row], own);
      } else {
        for (std::size_t i = 0; i < corners_; ++i)
          corners[i] = places_[cells_[row * corners_ + i]];
        if (const double* pixel = pixels.gather(corners) ? pixels.at_centre(corners) : nullptr)
          std::copy_n(pixel, components_, own);
      }
      if (!turns_.empty()) {
        const double cosine = turns_[2 * row], sine = turns_[2 * row + 1], x = own[0], y = own[1];
        own[0] = cosine * x - sine * y;
        own[1] = sine * x + cosine * y;
      }
    }
    return values;
  }

private:
  const Forecast& forecast_;
  std::size_t corners_, components_;
  std::vector<Pair> places_;
  double period_ = 0;
  std::vector<std::uint32_t> cells_; // empty unless the field is on cells
  std::vector<double> turns_;        // what becomes of the vector (1, 0) in each row; or empty
};

constexpr std::size_t patch_size = 64;

/// Orders rows so that each run of `patch_size` lies close together.
void sort_into_patches(std::uint32_t* first, std::size_t count, const std::vector<Point>& points) {
  if (count <= patch_size)
    return;
  Bounds<3> box;
  std::for_each(first, first + count, [&](std::uint32_t row) { box.include(points[row]); });
  const Point sides = box.sides();
  const auto axis =
      static_cast<std::size_t>(std::max_element(sides.begin(), sides.end()) - sides.begin());
  const std::size_t half = (count + patch_size - 1) / patch_size / 2 * patch_size;
  std::nth_element(first, first + half, first + count, [&](std::uint32_t a, std::uint32_t b) {
    return points[a][axis] < points[b][axis];
  });
  sort_into_patches(first, half, points);
  sort_into_patches(first + half, count - half, points);
}

/// Linear in time between the steps. A march needs each place only about the time at which it
/// passes, and its paths need the same again. So a step is kept for good only in the patches that
/// were asked for, and whole only while it is among the last that were read.
class Forecast_series final : public Time_series {
public:
  Forecast_series(const Mesh_data& mesh, const std::string& system,
                  std::shared_ptr<const Forecast> forecast)
      : forecast_(std::move(forecast)), sampler_(mesh, system, *forecast_), order_(sampler_.rows()),
        ranks_(order_.size()), tables_(forecast_->times.size()) {
    std::vector<Point> centres(forecast_->field.is_on_cells ? order_.size() : 0);
    for (std::size_t cell = 0; cell < centres.size(); ++cell)
      centres[cell] = probe_at_centre(mesh, cell).point;
    std::iota(order_.begin(), order_.end(), 0U);
    sort_into_patches(order_.data(), order_.size(), centres.empty() ? mesh.points : centres);
    for (std::uint32_t rank = 0; rank < order_.size(); ++rank)
      ranks_[order_[rank]] = rank;
  }

  std::size_t rows() const override { return order_.size(); }
  const Time_span& span() const override { return forecast_->span; }

  double at(const Probe& probe, std::size_t component) const override {
    return interpolate_in_time(forecast_->times, probe.time, [&](std::size_t step) {
      const auto at_row = [&](std::size_t row) { return in_row(row, step, component); };
      return forecast_->field.is_on_cells ? at_row(probe.cell) : interpolate(probe, at_row);
    });
  }

  std::vector<double> values_at(double time) const {
    const std::size_t components = sampler_.components();
    std::vector<double> values(rows() * components);
    for (std::size_t i = 0; i < values.size(); ++i)
      values[i] = interpolate_in_time(forecast_->times, time, [&](std::size_t step) {
        return in_row(i / components, step, i % components);
      });
    return values;
  }

  std::vector<Message> warnings() const override {
    const std::lock_guard lock(mutex_);
    return *forecast_->heard;
  }

private:
  using Slot = std::atomic<const double*>; // a patch of one step, or null

  double in_row(std::size_t row, std::size_t step, std::size_t component) const {
    const std::size_t place = ranks_[row] % patch_size * sampler_.components() + component;
    return patch_of(step, ranks_[row] / patch_size)[place];
  }

  const double* patch_of(std::size_t step, std::size_t patch) const {
    const Slot* const table = tables_[step].load(std::memory_order_acquire);
    const double* const values = table ? table[patch].load(std::memory_order_acquire) : nullptr;
    return values ? values : keep(step, patch);
  }

  const double* keep(std::size_t step, std::size_t patch) const {
    const std::lock_guard lock(mutex_);
    if (!tables_[step])
      tables_[step] = kept_tables_.emplace_back((rows() + patch_size - 1) / patch_size).data();
    Slot& slot = tables_[step].load()[patch];
    if (slot)
      return slot;
    const std::vector<double>& whole = whole_step(step);
    const std::size_t components = sampler_.components(), first = patch * patch_size;
    std::vector<double>& values = kept_patches_.emplace_back(patch_size * components);
    for (std::size_t i = 0; i < std::min(patch_size, rows() - first); ++i)
      std::copy_n(&whole[order_[first + i] * components], components, &values[i * components]);
    return slot = values.data();
  }

  /// The front of a march spans the more steps the coarser the mesh is, and these are then small.
  const std::vector<double>& whole_step(std::size_t step) const {
    constexpr std::size_t fewest = 4, most_numbers = 2'000'000;
    const auto found = std::find_if(recent_.begin(), recent_.end(),
                                    [&](const auto& entry) { return entry.first == step; });
    if (found != recent_.end()) {
      recent_.splice(recent_.begin(), recent_, found);
    } else {
      if (recent_.size() >= std::max(fewest, most_numbers / (rows() * sampler_.components())))
        recent_.pop_back();
      recent_.emplace_front(step, sampler_(step));
    }
    return recent_.front().second;
  }

  std::shared_ptr<const Forecast> forecast_;
  Step_sampler sampler_;
  std::vector<std::uint32_t> order_, ranks_;       // each is the other's inverse
  mutable std::vector<std::atomic<Slot*>> tables_; // for each step its slots, or null

  mutable std::mutex mutex_; // for the file, and for all below
  mutable std::deque<std::vector<Slot>> kept_tables_;
  mutable std::deque<std::vector<double>> kept_patches_;
  mutable std::list<std::pair<std::size_t, std::vector<double>>> recent_; // the last used first
};

} // namespace

void add_series(Mesh_data& mesh, const std::string& system,
                const std::shared_ptr<const Forecast>& forecast) {
  const auto series = std::make_shared<const Forecast_series>(mesh, system, forecast);
  for (Data_field& field : forecast->field.is_on_cells ? mesh.cell_fields : mesh.point_fields)
    if (field.name == forecast->field.name) {
      field.values = series->values_at(forecast->departure);
      field.series = series;
    }
}

} // namespace oum::internal
