#ifndef OUM_COMMAND_WORDING_H
#define OUM_COMMAND_WORDING_H

#include "base/Message.h"
#include "formats/Read_options.h"
#include "problem/Cost.h"
#include "problem/Path.h"

#include <algorithm>
#include <string>

namespace oum {

/// The option that gives a setting, such as `--mesh-size` for `mesh_size`.
inline std::string option_for(Setting setting) {
  if (setting == settings::group)
    return "group:NAME";
  if (setting == settings::departure)
    return "--depart";
  if (setting == settings::allows_strong_drift)
    return "--allow-strong-drift";
  if (setting == settings::tack_width)
    return "--tacks";
  std::string option = "--" + std::string(setting.name);
  std::replace(option.begin(), option.end(), '_', '-');
  return option;
}

/// A message in the command's words.
inline std::string worded(const Message& message) {
  return message.text(option_for);
}

} // namespace oum

#endif
