#ifndef OUM_PROBLEM_FIELD_H
#define OUM_PROBLEM_FIELD_H

#include "base/Probe.h"

#include <functional>
#include <initializer_list>
#include <memory>
#include <string>
#include <variant>
#include <vector>

namespace oum {

/// What the numbers of a field depend on. The solver saves work by it, so it must not understate.
struct Dependence {
  bool on_point = false;    ///< on `Probe::point`
  bool on_vertices = false; ///< on data at the corners: `Probe::vertices` and `coordinates`
  bool on_cell = false;     ///< on `Probe::cell`
  bool has_jumps = false;   ///< whether they jump inside cells
  bool on_direction = true; ///< on `Probe::direction`, which only a weight is told
  bool on_time = false;     ///< on `Probe::time`, which needs a departure

  bool varies_in_cells() const { return on_point || on_vertices; }
};

/// A number, vector or tensor that may vary in space and time. It is immutable and cheap to copy.
/// It belongs to no mesh, and is checked against one where it is used.
class Field {
public:
  struct Constant {
    std::vector<double> numbers;
  };

  struct Array {
    Data_field data;
    bool is_by_cell = false;
  };

  struct Formula {
    std::string text;
  };

  struct Callable {
    std::size_t size = 1;
    std::function<void(const Probe&, double*)> function;
    Dependence dependence;
  };

  /// Each kind has a case in `internal::Bound_field`, and nothing else tells them apart.
  using Source = std::variant<Constant, Array, Formula, Callable>;

  Field(double number) : Field(Source(Constant{{number}})) {}
  Field(std::initializer_list<double> numbers) : Field(Source(Constant{numbers})) {}
  explicit Field(Source source) : source_(std::make_shared<const Source>(std::move(source))) {}

  /// Linear in each cell, from `components` numbers for each vertex.
  static Field on_vertices(std::vector<double> values, std::size_t components = 1) {
    return Field(Array{{"", components, std::move(values)}, false});
  }

  /// Constant in each cell, from `components` numbers for each.
  static Field on_cells(std::vector<double> values, std::size_t components = 1) {
    return Field(Array{{"", components, std::move(values)}, true});
  }

  /// A list of formulas over the coordinates and the fields of the mesh.
  static Field expression(std::string text) { return Field(Formula{std::move(text)}); }

  /// `function(probe, numbers)` writes `size` numbers. The probe holds what `dependence` names, and
  /// for a weight the direction. Tables and paths call it from several threads at once.
  static Field callable(std::size_t size, std::function<void(const Probe&, double*)> function,
                        const Dependence& dependence = {true}) {
    return Field(Callable{size, std::move(function), dependence});
  }

  /// The same for one number.
  static Field callable(std::function<double(const Probe&)> function,
                        const Dependence& dependence = {true}) {
    auto write = [function = std::move(function)](const Probe& probe, double* number) {
      *number = function(probe);
    };
    return callable(1, std::move(write), dependence);
  }

  const Source& source() const { return *source_; }

private:
  std::shared_ptr<const Source> source_;
};

} // namespace oum

#endif
