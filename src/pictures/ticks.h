#ifndef OUM_PICTURES_TICKS_H
#define OUM_PICTURES_TICKS_H

#include <string>
#include <vector>

namespace oum {

/// The multiples of 1, 2 or 5 times a power of ten in [low, high], about `count` of them.
std::vector<double> round_values(double low, double high, double count);

/// Labels for evenly spaced `values`, with the digits that tell them apart.
std::vector<std::string> label_texts(const std::vector<double>& values);

} // namespace oum

#endif
