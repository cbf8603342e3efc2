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
  add(settings::axis, axis);
  add(settings::axis2, axis2);
  add(settings::box, box);
  add(settings::drift, drift);
  add(settings::metric, metric);
  if (profile)
    append(profile->origin.empty() ? Message(settings::profile)
                                   : internal::name_of(settings::profile, profile->origin));
  add(settings::slope, slope);
  add(settings::speed, speed);
  add(settings::speeds, speeds);
  add(settings::weight, weight);
  return list;
}

void Cost::check(const Mesh& mesh) const {
  [[maybe_unused]] const internal::Bound_cost bound(*this, mesh);
}

} // namespace oum
