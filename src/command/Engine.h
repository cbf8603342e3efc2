#ifndef OUM_COMMAND_ENGINE_H
#define OUM_COMMAND_ENGINE_H

#include "command/Cost.h"
#include "command/Goal.h"
#include "command/Progress.h"
#include "formats/write.h"

#include <memory>

namespace oum {

/// Why a point is no place to start from, or why its path does not arrive.
enum class Obstruction { none, outside, in_obstacle, other_component, beyond_limit };

struct Route {
  Obstruction obstruction = Obstruction::none;
  std::vector<Point> points;
  std::vector<double> costs;      ///< running, at each point
  std::vector<std::size_t> cells; ///< of the segment that leaves each point, or ends at the last
  double value = 0, cost = 0, length = 0;
  int label = -1;
};

/// What a solution holds at the mesh's vertices, besides the values.
struct Vertex_results {
  std::vector<Point> directions;
  std::vector<int> labels;
};

/// Where the solution takes one value: lines on triangles, and a surface in a volume.
struct Level {
  std::vector<std::vector<Point>> lines;
  std::vector<Point> points;
  std::vector<std::array<std::size_t, 3>> triangles;
};

struct Mesh_quality {
  double h_min = 0, degeneracy = 0;
  std::size_t components = 0;
};

struct Cost_diagnosis {
  struct Assumption {
    bool holds = true;
    std::string reason;
    Point where{};
  };

  double anisotropy = 1, g_min = 0, g_max = 0;
  std::array<Assumption, 5> assumptions;
};

/// The library behind one interface for all kinds of mesh, in the numbering of the input. Only
/// the translation units that implement it include the library.
class Engine {
public:
  Engine() = default;
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  virtual ~Engine() = default;

  virtual Mesh_quality quality() const = 0;

  /// Needed by all that follows.
  virtual void set_cost(const Cost& cost, const Method& method) = 0;

  /// The point of the domain that a query stands for, or why there is none.
  virtual Obstruction locate(const Query& query, Point* found) const = 0;

  /// Whether the speed at the centre of each cell is 0, or the cell is removed.
  virtual std::vector<bool> obstacles() const = 0;
  virtual std::optional<Probe> probe_at(const Point& point) const = 0;
  virtual Cost_diagnosis diagnose(const Goal& goal) const = 0;

  /// The costs by rows, a row for each start. Row `i * points.size() + j` of `sensitivity` belongs
  /// to the travel from `i` to `j`.
  virtual std::vector<double> table(const std::vector<Query>& points,
                                    std::vector<Matrix_entry>* sensitivity,
                                    Progress& progress) const = 0;

  /// Needed by all that follows. Stops at `max_value`, or once all of `stops` are reached, if there
  /// are any. Returns the warnings.
  virtual std::vector<std::string> solve(const Goal& goal, std::optional<double> max_value,
                                         const std::vector<Query>& stops, Progress& progress) = 0;

  virtual std::vector<double> values() const = 0;
  virtual Vertex_results results() const = 0;
  virtual std::vector<Route> routes(const std::vector<Query>& points) const = 0;
  virtual Level level(double value) const = 0;
};

/// `K` and `N` are the dimensions of the cells and of the space. The model must outlive the engine.
template <int K, int N>
std::unique_ptr<Engine> make_engine(const Model& model);

} // namespace oum

#endif
