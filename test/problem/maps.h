#ifndef OUM_TEST_PROBLEM_MAPS_H
#define OUM_TEST_PROBLEM_MAPS_H

#include "base/Input_error.h"
#include "meshing/load_mesh.h"
#include "problems.h"

namespace oum::test {

/// Samples of a function, `step` apart, from the south-western one at `origin`.
inline Raster raster_of(std::size_t columns, std::size_t rows, std::array<double, 2> origin,
                        double step, const Function& function) {
  Raster raster{columns, rows, origin, {step, step}, {}};
  for (std::size_t row = rows; row-- > 0;)
    for (std::size_t column = 0; column < columns; ++column)
      raster.values.push_back(function({origin[0] + static_cast<double>(column) * step,
                                        origin[1] + static_cast<double>(row) * step, 0}));
  return raster;
}

inline Mesh_data meshed(const Raster& raster, bool is_flat, bool is_geographic = false) {
  Load_options options;
  options.flat = is_flat;
  options.geographic = is_geographic;
  return mesh_input({raster, {}}, "a raster", options).mesh;
}

inline Cost with_weight(const std::string& text) {
  Cost cost;
  cost.weight = Field::expression(text);
  return cost;
}

inline Path route(const Solver& solver, const Site& start, const Site& end) {
  return Problem(solver, Sense::from, Set().add_point(start)).solve().paths({end}).paths.at(0);
}

inline Path route(const Mesh& mesh, const Cost& cost, const Site& start, const Site& end) {
  return route(Solver(Domain(mesh), cost), start, end);
}

inline void check_refused(const std::function<void()>& action, const std::string& words) {
  std::string message = "nothing was thrown";
  try {
    action();
  } catch (const Input_error& error) {
    message = error.what();
  }
  CAPTURE(message, words);
  CHECK(message.find(words) != std::string::npos);
}

} // namespace oum::test

#endif
