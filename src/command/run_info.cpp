#include "command/commands.h"

#include "base/Bounds.h"
#include "base/number_text.h"
#include "base/vectors.h"
#include "command/Job.h"

#include <nlohmann/json.hpp>

namespace oum {
namespace {

/// The report and its text, which grow together.
struct Description {
  nlohmann::ordered_json report = nlohmann::ordered_json::object();
  std::string text;

  void line(std::string heading, const std::string& content) {
    heading.resize(std::max<std::size_t>(heading.size() + 1, 13), ' ');
    text += heading + content + '\n';
  }

  template <class Number>
  void figure(const char* key, const char* heading, Number value) {
    report[key] = value;
    line(heading, label_text(static_cast<double>(value), 6));
  }
};

void describe_fields(Description& description, const std::string& place,
                     const std::vector<Data_field>& fields) {
  for (const Data_field& field : fields) {
    double low = vectors::infinity, high = -vectors::infinity;
    for (const double value : field.values) {
      low = std::fmin(low, value);
      high = std::fmax(high, value);
    }
    description.report["fields"].push_back({{"name", field.name},
                                            {"on", place + 's'},
                                            {"components", field.components},
                                            {"min", low},
                                            {"max", high}});
    description.line(place + " field",
                     field.name + ": " + count_text(field.components, "component", "components") +
                         " from " + label_text(low, 6) + " to " + label_text(high, 6));
  }
}

void describe_groups(Description& description, const std::vector<Group>& groups) {
  constexpr std::array<std::array<const char*, 2>, 4> nouns = {{{"point", "points"},
                                                                {"edge", "edges"},
                                                                {"triangle", "triangles"},
                                                                {"tetrahedron", "tetrahedra"}}};
  description.report["groups"] = nlohmann::ordered_json::array();
  for (const Group& group : groups) {
    description.report["groups"].push_back({{"name", group.name},
                                            {"number", group.number},
                                            {"dimension", group.dimension},
                                            {"size", group.size()}});
    const auto [one, many] = nouns[group.dimension];
    description.line("group", (group.name.empty() ? "" : group.name + ", ") + "number " +
                                  std::to_string(group.number) + ": " +
                                  count_text(group.size(), one, many));
  }
}

void describe_mesh(Description& description, const Domain& domain) {
  const Mesh_data& mesh = domain.mesh().data();
  const Bounds<3> bounds = bounds_of(mesh);
  description.report["bounds"] = {{"min", bounds.low}, {"max", bounds.high}};
  description.line("bounds",
                   domain.mesh().text_of(bounds.low) + " to " + domain.mesh().text_of(bounds.high));
  const Mesh_quality quality = domain.quality();
  description.figure("components", "components", quality.components);
  description.figure("obstacles", "obstacles",
                     std::count(mesh.is_obstacle.begin(), mesh.is_obstacle.end(), true));
  description.figure("h_min", "h_min", quality.h_min);
  description.figure("M", "M", quality.degeneracy);
  description.report["fields"] = nlohmann::ordered_json::array();
  describe_fields(description, "point", mesh.point_fields);
  describe_fields(description, "cell", mesh.cell_fields);
  describe_groups(description, mesh.groups);
}

void describe_cost(Description& description, const Problem& problem) {
  constexpr std::array<const char*, 5> meanings = {
      "the exit cost is compatible", "the weight is bounded and positive",
      "the weight is Lipschitz continuous", "the domain is convex", "the speed profile is convex"};
  const Diagnosis diagnosis = problem.diagnose();
  description.figure("g_min", "g_min", diagnosis.g_min);
  description.figure("g_max", "g_max", diagnosis.g_max);
  description.figure("Gamma", "Gamma", diagnosis.anisotropy);
  for (std::size_t i = 0; i < meanings.size(); ++i) {
    const Diagnosis::Assumption& assumption = diagnosis.assumptions[i];
    const std::string name = 'P' + std::to_string(i + 1);
    nlohmann::ordered_json& entry = description.report["assumptions"][name];
    if (i == 0 && problem.parts().empty()) {
      entry["holds"] = nullptr;
      description.line(name, "not tested without --to or --from");
    } else if (assumption.holds) {
      entry["holds"] = true;
      description.line(name, std::string("holds at all samples: ") + meanings[i]);
    } else {
      entry = {{"holds", false}, {"where", assumption.where}, {"reason", assumption.reason}};
      description.line(name, "fails at " + problem.solver().mesh().text_of(assumption.where) +
                                 ": " + assumption.reason);
    }
  }
}

} // namespace

Exit_status run_info(const Options& options) {
  Job job(options);
  const Set set = job.read_set();
  const Solver solver = job.prepare();
  Description description;
  {
    const Progress_bar bar("measuring", job.seconds.solve);
    const Problem problem(solver, options.sense, set);
    job.warn(solver.warnings());
    job.warn(problem.warnings());
    if (!job.place.system.empty())
      description.line("crs", job.place.system);
    describe_mesh(description, solver.domain());
    if (!job.cost.is_default() || !set.parts().empty())
      describe_cost(description, problem);
  }
  nlohmann::ordered_json report = job.report();
  report.update(description.report);
  job.print(report, description.text);
  return done;
}

} // namespace oum
