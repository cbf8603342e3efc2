#ifndef OUM_BASE_MESSAGE_H
#define OUM_BASE_MESSAGE_H

#include <functional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace oum {

/// Something that a client sets, such as the mesh size. Each client has its own word for it.
struct Setting {
  std::string_view name; ///< of the member or parameter that takes it
};

inline bool operator==(Setting a, Setting b) {
  return a.name == b.name;
}

/// A client's word for each setting.
using Wording = std::function<std::string(Setting)>;

/// The text of an error or a warning, with the settings that it names left for the client to word.
class Message {
public:
  Message() = default;
  Message(const char* text) : pieces_{std::string(text)} {}
  Message(std::string text) : pieces_{std::move(text)} {}
  Message(Setting setting) : pieces_{setting} {}

  Message& operator+=(const Message& rest);
  bool operator==(const Message& other) const { return pieces_ == other.pieces_; }

  /// With no `wording`, settings go by their names.
  std::string text(const Wording& wording = {}) const;

  std::vector<Setting> settings() const;

private:
  std::vector<std::variant<std::string, Setting>> pieces_;
};

inline Message operator+(Message start, const Message& rest) {
  start += rest;
  return start;
}

/// Appends a warning, unless the list has it already.
void add_once(std::vector<Message>& warnings, const Message& warning);

} // namespace oum

#endif
