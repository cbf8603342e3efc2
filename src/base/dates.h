#ifndef OUM_BASE_DATES_H
#define OUM_BASE_DATES_H

#include <optional>
#include <string>
#include <string_view>

namespace oum {

// A date is a number of seconds since the start of 1970 in UTC, without leap seconds.

/// Reads an ISO 8601 date such as `2026-03-01`, `2026-03-01T14:30+01:00` or `20260301T1330Z`, or
/// the looser `2026-3-1 13:30:0 UTC` of NetCDF files. Without a zone it is in UTC.
std::optional<double> parse_date(std::string_view text);

/// Such as `2026-03-01T13:30Z`, with seconds if it has some.
std::string date_text(double date);

} // namespace oum

#endif
