#ifndef OUM_CLIENT_PARSE_SETS_H
#define OUM_CLIENT_PARSE_SETS_H

#include "problem/Set.h"

#include <functional>
#include <map>

namespace oum {

/// Sites, with what the rows of a file say of them besides.
struct Site_list {
  std::vector<Site> sites;
  std::vector<std::string> names;                   ///< for each site; empty where it has none
  std::vector<std::optional<double>> values;        ///< for each site
  std::vector<std::optional<std::size_t>> vertices; ///< for each site, as its row gave it
  bool has_plain_values = false; ///< whether those stood under the heading `value`
};

/// The mesh that sites are read for, and where the reading reports.
struct Site_reader {
  const Mesh& mesh;
  const std::string& system; ///< its coordinate system, or empty
  std::vector<Message>& warnings;
  std::function<void(const Message&)> on_doubt; ///< takes a warning that may explain a refusal
  /// If given, it takes the files that GDAL says a list is made of.
  std::function<void(const std::vector<std::string>&)> on_files = {};
};

/// The sites of `X,Y[,Z]`, `vertex:I,J,...` or `file:POINTS.csv`, each given after `option`.
/// \throws Input_error
Site_list parse_sites(const std::string& option, const std::vector<std::string>& texts,
                      const Site_reader& reader);

/// Adds the parts that a SET names, which was given after `option`.
/// \param names Gains the name of each point, under its label.
/// \throws Input_error
void add_to_set(Set& set, const std::string& option, const std::string& text,
                const Site_reader& reader, std::map<std::size_t, std::string>& names);

/// The files that a SET or a POINT reads.
std::vector<std::string> files_named_by(const std::string& text);

} // namespace oum

#endif
