#include "problem/Cost.h"

#include "problem/internal/Bound_cost.h"

namespace oum {

Message Cost::name() const {
  Message list;
  const auto append = [&](const Message& item) { list += list == Message() ? item : " " + item; };
  const auto add = [&](Setting setting, const std::optional<Field>& field) {
    if (field)
      append(internal::name_of(setting, *field));
  };
  const auto add_table = [&](Setting setting, const std::string& origin) {
    append(origin.empty() ? Message(setting) : internal::name_of(setting, origin));
  };
  add(settings::axis, axis);
  add(settings::axis2, axis2);
  add(settings::box, box);
  add(settings::drift, drift);
  add(settings::metric, metric);
  if (polar)
    add_table(settings::polar, polar->origin);
  if (profile)
    add_table(settings::profile, profile->origin);
  add(settings::slope, slope);
  add(settings::speed, speed);
  add(settings::speeds, speeds);
  add(settings::weight, weight);
  add(settings::wind, wind);
  return list;
}

void Cost::check(const Mesh& mesh) const {
  [[maybe_unused]] const internal::Bound_cost bound(*this, mesh);
}

} // namespace oum
