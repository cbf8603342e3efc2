#include "Workspace.h"

#include "catch.h"
#include "formats/write.h"

#include <sys/wait.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <fstream>
#include <sstream>

namespace oum::test {

Workspace::Workspace() {
  std::string name = (std::filesystem::temp_directory_path() / "oum-test-XXXXXX").string();
  REQUIRE(mkdtemp(name.data()) != nullptr);
  folder_ = name;
}

Workspace::~Workspace() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

void Workspace::write(const std::string& name, const std::string& content) const {
  std::ofstream(folder_ / name, std::ios::binary) << content;
}

void Workspace::write(const std::string& name, const Mesh_data& mesh) const {
  std::ofstream out(folder_ / name, std::ios::binary);
  write_vtu(out, mesh);
}

std::string Workspace::read(const std::string& name) const {
  std::ostringstream content;
  content << std::ifstream(folder_ / name, std::ios::binary).rdbuf();
  return content.str();
}

std::size_t Workspace::number_of_files() const {
  return static_cast<std::size_t>(std::distance(std::filesystem::directory_iterator(folder_), {}));
}

Rows Workspace::rows(const std::string& name) const {
  std::istringstream content(read(name));
  Rows rows;
  std::string line;
  for (std::getline(content, line); std::getline(content, line);) {
    std::istringstream cells(line);
    rows.emplace_back();
    for (std::string cell; std::getline(cells, cell, ',');)
      rows.back().push_back(std::strtod(cell.c_str(), nullptr));
  }
  return rows;
}

Outcome Workspace::run(const std::string& arguments) const {
  const std::string command =
      "cd '" + folder_.string() + "' && '" OUM_PROGRAM "' " + arguments + " >.out 2>.error";
  const int status = std::system(command.c_str());
  Outcome outcome = {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read(".out"), read(".error")};
  std::filesystem::remove(folder_ / ".out");
  std::filesystem::remove(folder_ / ".error");
  return outcome;
}

Rows Workspace::solve(const std::string& arguments) const {
  const Outcome outcome = run("solve " + arguments + " -o values.csv");
  INFO(arguments << ": " << outcome.error);
  REQUIRE(outcome.status == 0);
  Rows values = rows("values.csv");
  REQUIRE(!values.empty());
  return values;
}

double Workspace::error(const std::string& arguments, const Function& exact) const {
  double worst = 0;
  for (const std::vector<double>& row : solve(arguments)) {
    const double expected = exact({row[1], row[2], row[3]});
    if (std::isnan(row[4]))
      return row[4];
    if (row[4] != expected)
      worst = std::max(worst, std::abs(row[4] - expected));
  }
  return worst;
}

} // namespace oum::test
