#include "pictures/ticks.h"

#include "base/number_text.h"

#include <algorithm>
#include <cmath>

namespace oum {

std::vector<double> round_values(double low, double high, double count) {
  const double rough = (high - low) / count;
  if (!(rough > 1e-14 * std::max(std::abs(low), std::abs(high))) || !std::isnormal(rough))
    return {low};
  const double exponent = std::floor(std::log10(rough));
  const double decade = std::pow(10.0, std::abs(exponent));
  // Dividing by an exact power of ten gives 0.3, where multiplying by 0.1 would not.
  const auto scaled = [&](double whole) { return exponent < 0 ? whole / decade : whole * decade; };
  const double mantissa = rough / scaled(1);
  const double factor = mantissa < 1.5 ? 1 : mantissa < 3.2 ? 2 : mantissa < 7 ? 5 : 10;
  const double step = scaled(factor);
  const auto first = static_cast<long long>(std::ceil(low / step - 1e-9));
  const auto last = static_cast<long long>(std::floor(high / step + 1e-9));
  std::vector<double> values;
  for (long long i = first; i <= last; ++i)
    values.push_back(scaled(static_cast<double>(i) * factor));
  return values;
}

std::vector<std::string> label_texts(const std::vector<double>& values) {
  std::vector<std::string> labels;
  labels.reserve(values.size());
  for (const double value : values)
    labels.push_back(label_text(value, values.size() > 1 && std::abs(value) < 1e8 ? 15 : 4));
  if (std::adjacent_find(labels.begin(), labels.end()) != labels.end())
    std::transform(values.begin(), values.end(), labels.begin(), number_text);
  return labels;
}

} // namespace oum
