#ifndef OUM_PICTURES_TICKS_H
#define OUM_PICTURES_TICKS_H

#include <string>
#include <vector>

namespace oum {

/// The multiples of 1, 2 or 5 times a power of ten in [low, high], about `count` of them.
std::vector<double> round_values(double low, double high, double count);

/// Labels for evenly spaced `values`, with the digits that tell them apart.
std::vector<std::string> label_texts(const std::vector<double>& values);

/// The round values along one side of a frame or a legend.
struct Ticks {
  Ticks() = default;
  Ticks(double low, double high, double count)
      : values(round_values(low, high, count)), labels(label_texts(values)) {}

  std::vector<double> values;
  std::vector<std::string> labels;
};

} // namespace oum

#endif
