#ifndef OUM_TEST_COMMAND_WORKSPACE_H
#define OUM_TEST_COMMAND_WORKSPACE_H

#include "problem/grids.h"

#include <nlohmann/json.hpp>

#include <filesystem>

namespace oum::test {

using Rows = std::vector<std::vector<double>>;

struct Outcome {
  int status = -1;
  std::string out, error;

  nlohmann::json report() const { return nlohmann::json::parse(out); }
};

/// A temporary folder in which to run `oum`.
class Workspace {
public:
  Workspace();
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  ~Workspace();

  void write(const std::string& name, const std::string& content) const;
  void write(const std::string& name, const Mesh_data& mesh) const; ///< as VTU
  std::string path(const std::string& name) const { return (folder_ / name).string(); }
  std::string read(const std::string& name) const;
  std::size_t number_of_files() const;

  /// The numbers of a CSV file, without its header.
  Rows rows(const std::string& name) const;

  /// `arguments` are as typed in a shell.
  Outcome run(const std::string& arguments) const;

  /// Runs `oum solve`, which must succeed, and returns the rows of its CSV output.
  Rows solve(const std::string& arguments) const;

  /// The largest error of the values that `oum solve` gives.
  double error(const std::string& arguments, const Function& exact) const;

private:
  std::filesystem::path folder_;
};

} // namespace oum::test

#endif
