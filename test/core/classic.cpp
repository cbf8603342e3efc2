// The classic scheme, against the paper's six steps written out with no index and no closed form.

#include "checks.h"

#include <functional>
#include <set>

namespace {

class Literal_method {
public:
  using Weight = std::function<double(const Vector_2&, const Vector_2&)>;
  using Edge = std::pair<std::size_t, std::size_t>;
  enum Label { far, considered, accepted };

  std::vector<double> values;
  std::vector<Label> labels;

  Literal_method(const OUM::Indexed_mesh<2>& mesh, Weight g, double gamma)
      : values(mesh.points.size(), infinity), labels(mesh.points.size(), far), // step 1
        mesh_(mesh), g_(std::move(g)), neighbors_(mesh.points.size()) {
    for (const auto& cell : mesh.cells)
      for (const std::size_t a : cell)
        for (const std::size_t b : cell) {
          neighbors_[a].insert(b);
          radius_ = std::max(radius_, gamma * (mesh.points[a] - mesh.points[b]).norm());
        }
  }

  void run(const std::function<double(const Vector_2&)>& q) {
    const std::size_t n = values.size();
    for (std::size_t v = 0; v < n; ++v) // step 2
      if (mesh_.points[v].cwiseAbs().maxCoeff() > 1 - 1e-9) {
        labels[v] = accepted;
        values[v] = q(mesh_.points[v]);
      }
    for (std::size_t v = 0; v < n; ++v) // step 3
      if (labels[v] == accepted)
        consider_neighbors(v);
    for (;;) {
      std::size_t lowest = n; // step 4
      for (std::size_t v = 0; v < n; ++v)
        if (labels[v] == considered && (lowest == n || values[v] < values[lowest]))
          lowest = v;
      if (lowest == n)
        return;
      labels[lowest] = accepted;
      consider_neighbors(lowest);               // step 5
      for (const Edge& edge : accepted_front()) // step 6
        for (std::size_t v = 0; v < n && (edge.first == lowest || edge.second == lowest); ++v)
          if (labels[v] == considered && is_near(v, edge))
            values[v] = std::min(values[v], update(v, edge));
    }
  }

  /// The edges with accepted ends and a neighbour that is not.
  std::vector<Edge> accepted_front() const {
    std::vector<Edge> front;
    for (const auto& cell : mesh_.cells)
      for (std::size_t i = 0; i < 3; ++i)
        if (const Edge edge(cell[(i + 1) % 3], cell[(i + 2) % 3]); labels[cell[i]] != accepted &&
                                                                   labels[edge.first] == accepted &&
                                                                   labels[edge.second] == accepted)
          front.push_back(edge);
    return front;
  }

  double update(std::size_t v, const Edge& edge) const {
    return least([&](double t) {
      const Vector_2 step = step_to(v, edge, t);
      return (1 - t) * values[edge.first] + t * values[edge.second] +
             step.norm() * g_(mesh_.points[v], step.normalized());
    });
  }

private:
  /// Golden-section search over [0, 1].
  template <class Function>
  static double least(const Function& f) {
    double low = 0, high = 1;
    for (int i = 0; i < 48; ++i) {
      const double cut = 0.381966 * (high - low);
      if (f(low + cut) < f(high - cut))
        high -= cut;
      else
        low += cut;
    }
    return f(low);
  }

  Vector_2 step_to(std::size_t v, const Edge& edge, double t) const {
    return (1 - t) * mesh_.points[edge.first] + t * mesh_.points[edge.second] - mesh_.points[v];
  }

  bool is_near(std::size_t v, const Edge& edge) const {
    return least([&](double t) { return step_to(v, edge, t).norm(); }) <= radius_;
  }

  void consider_neighbors(std::size_t vertex) {
    for (const std::size_t v : neighbors_[vertex])
      if (labels[v] == far) {
        labels[v] = considered;
        for (const Edge& edge : accepted_front())
          if (is_near(v, edge))
            values[v] = std::min(values[v], update(v, edge));
      }
  }

  const OUM::Indexed_mesh<2>& mesh_;
  Weight g_;
  std::vector<std::set<std::size_t>> neighbors_;
  double radius_ = 0;
};

template <class Weight>
void check_against_the_paper(const Weight& weight, const Literal_method::Weight& g, double gamma) {
  const auto mesh = box<2>(12, 0.24, GENERATE(1U, 2U));
  const auto q = [](const Vector_2& p) { return 0.1 * p.x() * p.y(); };
  const auto domain = OUM::make_domain(mesh);
  const auto solution =
      OUM::solve(domain, weight, OUM::to(OUM::Set(domain).add_boundary(q)), OUM::Classic_scheme());
  Literal_method literal(mesh, g, gamma);
  literal.run(q);
  CHECK(errors(mesh, solution, [&](const Vector_2&, std::size_t v) {
          return literal.values[v];
        }).worst < 1e-8);

  // No facet of the whole accepted front, near or not, offers less when a vertex is accepted.
  Literal_method replay(mesh, g, gamma);
  double shortfall = 0;
  for (const std::size_t v : solution.acceptance_order()) {
    replay.values[v] = solution.value(v);
    if (mesh.points[v].cwiseAbs().maxCoeff() < 1 - 1e-9)
      for (const auto& edge : replay.accepted_front())
        shortfall = std::max(shortfall, replay.values[v] - replay.update(v, edge));
    replay.labels[v] = Literal_method::accepted;
  }
  CHECK(shortfall < 1e-10);
}

} // namespace

TEST_CASE("Classic is the paper's method, with its rectangle") {
  check_against_the_paper(
      OUM::Box_weight_2({3, 1}),
      [](const Vector_2&, const Vector_2& u) {
        return std::max(std::abs(u.x()) / 3, std::abs(u.y()));
      },
      std::sqrt(10.0));
}

TEST_CASE("Classic is the paper's method, with a varying ellipse") {
  const Ellipse<2> norm(3);
  const auto speed = [](const Vector_2& p) { return 1 + 0.2 * p.x(); };
  const auto g = [&](const Vector_2& p, const Vector_2& u) { return norm(u) / speed(p); };
  check_against_the_paper(OUM::Elliptic_weight_2(
                              speed, [&](const Vector_2& p) { return speed(p) / 3; }, norm.axis),
                          g, 4.5);
  check_against_the_paper(g, g, 4.5);
}

TEST_CASE("Each vertex names the point that it was updated from") {
  const auto mesh = box<2>(17, 0.24);
  const Ellipse<2> norm(3);
  const auto solution = OUM::solve(OUM::make_domain(mesh), norm.weight(), OUM::to(OUM::Boundary()),
                                   OUM::Classic_scheme());
  std::set<std::size_t> earlier;
  for (const std::size_t v : solution.acceptance_order()) {
    const auto update = solution.update(v);
    earlier.insert(v);
    Vector_2 step = -mesh.points[v];
    double value = 0;
    for (std::size_t j = 0; j < update.facet.size(); ++j) {
      REQUIRE(earlier.count(update.facet[j]) == 1);
      step += update.coordinates[j] * mesh.points[update.facet[j]];
      value += update.coordinates[j] * solution.value(update.facet[j]);
    }
    REQUIRE(solution.value(v) == Approx(value + norm(step)).margin(1e-12));
    REQUIRE((solution.characteristic(v) - step.normalized()).norm() < 1e-9);
  }
  CHECK(earlier.size() == mesh.points.size());
}
