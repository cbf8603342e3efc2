#ifndef OUM_COMMAND_PARSE_SETS_H
#define OUM_COMMAND_PARSE_SETS_H

#include "command/Options.h"
#include "problem/Set.h"

namespace oum {

/// Sites, with what the rows of a file say of them besides.
struct Site_list {
  std::vector<Site> sites;
  std::vector<std::string> names;            ///< for each site; empty where it has none
  std::vector<std::optional<double>> values; ///< for each site
};

/// The sites of `X,Y[,Z]`, `vertex:I` or `file:POINTS.csv`, each given after `option`.
/// \throws Input_error
Site_list parse_sites(const std::string& option, const std::vector<std::string>& texts,
                      const Mesh& mesh, std::vector<Message>& warnings);

/// The set of `--to` or `--from`, with `--exit-cost`.
/// \throws Input_error
Set parse_set(const Options& options, const Mesh& mesh, std::vector<Message>& warnings);

/// The file of a `file:` argument.
std::optional<std::string> file_named_by(const std::string& text);

} // namespace oum

#endif
