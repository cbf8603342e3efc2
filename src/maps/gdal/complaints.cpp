#include "maps/gdal/parts.h"

#include <algorithm>
#include <mutex>
#include <utility>

namespace oum::internal::gdal {
namespace {

/// Of one piece of work. A damaged file may give one for each feature.
constexpr std::size_t most_warnings = 3;

std::mutex refusal_mutex; // a driver may read on threads of its own
std::string refused_source;
thread_local std::vector<std::string> passed_warnings;

std::string on_one_line(std::string text) {
  std::replace_if(
      text.begin(), text.end(), [](unsigned char c) { return c < ' '; }, ' ');
  text.erase(text.find_last_not_of(". ") + 1);
  return text.substr(0, 400);
}

std::string take_refused_source() {
  const std::lock_guard lock(refusal_mutex);
  return std::exchange(refused_source, {});
}

} // namespace

Complaints::Complaints() {
  const auto collect = [](CPLErr level, CPLErrorNum, const char* text) {
    Complaints& self = *static_cast<Complaints*>(CPLGetErrorHandlerUserData());
    if (level >= CE_Failure && self.failure_.empty())
      self.failure_ = on_one_line(text);
    else if (level == CE_Warning && self.warnings_.size() < most_warnings &&
             !STARTS_WITH(text, "organizePolygons() received a polygon with more")) // only on speed
      self.warnings_.push_back(on_one_line(text));
  };
  CPLPushErrorHandlerEx(collect, this);
}

Complaints::~Complaints() {
  CPLPopErrorHandler();
}

void Complaints::expect(bool holds, const std::string& otherwise) const {
  if (const std::string source = take_refused_source(); !source.empty())
    throw Gdal_error("it refers to the network source '" + on_one_line(source) +
                     "', and only local files are read");
  if (!holds)
    throw Gdal_error(otherwise + (has_failure() ? " (GDAL says: " + failure_ + ")" : ""));
}

void Complaints::pass_on_warnings() const {
  for (const std::string& warning : warnings_)
    if (std::count(passed_warnings.begin(), passed_warnings.end(), warning) == 0)
      passed_warnings.push_back(warning);
}

void refuse_source(const std::string& name) {
  const std::lock_guard lock(refusal_mutex);
  if (refused_source.empty())
    refused_source = name;
}

std::vector<std::string> take_warnings() {
  return std::exchange(passed_warnings, {});
}

} // namespace oum::internal::gdal
