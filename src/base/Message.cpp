#include "base/Message.h"

#include <algorithm>

namespace oum {

Message& Message::operator+=(const Message& rest) {
  pieces_.insert(pieces_.end(), rest.pieces_.begin(), rest.pieces_.end());
  return *this;
}

std::string Message::text(const Wording& wording) const {
  std::string text;
  for (const auto& piece : pieces_) {
    if (const auto* setting = std::get_if<Setting>(&piece))
      text += wording ? wording(*setting) : std::string(setting->name);
    else
      text += std::get<std::string>(piece);
  }
  return text;
}

std::vector<Setting> Message::settings() const {
  std::vector<Setting> named;
  for (const auto& piece : pieces_)
    if (const auto* setting = std::get_if<Setting>(&piece))
      named.push_back(*setting);
  return named;
}

void add_once(std::vector<Message>& warnings, const Message& warning) {
  if (std::find(warnings.begin(), warnings.end(), warning) == warnings.end())
    warnings.push_back(warning);
}

} // namespace oum
