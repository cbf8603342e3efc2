#ifndef OUM_COMMAND_PARSE_SETS_H
#define OUM_COMMAND_PARSE_SETS_H

#include "command/Job.h"
#include "problem/Set.h"

namespace oum {

/// Sites, with what the rows of a file say of them besides.
struct Site_list {
  std::vector<Site> sites;
  std::vector<std::string> names;                   ///< for each site; empty where it has none
  std::vector<std::optional<double>> values;        ///< for each site
  std::vector<std::optional<std::size_t>> vertices; ///< for each site, as its row gave it
  bool has_plain_values = false; ///< whether those stood under the heading `value`
};

/// The sites of `X,Y[,Z]`, `vertex:I,J,...` or `file:POINTS.csv`, each given after `option`.
/// \throws Input_error
Site_list parse_sites(const std::string& option, const std::vector<std::string>& texts, Job& job);

/// The set of `--to` or `--from`, with `--exit-cost`.
/// \throws Input_error
Set parse_set(Job& job);

/// The files that a SET or a POINT reads.
std::vector<std::string> files_named_by(const std::string& text);

} // namespace oum

#endif
