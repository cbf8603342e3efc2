#ifndef OUM_FORMATS_INPUT_ERROR_H
#define OUM_FORMATS_INPUT_ERROR_H

#include <stdexcept>

namespace oum {

/// Bad usage or input. The message names the cause and its place; the command exits with 2.
class Input_error : public std::runtime_error {
public:
  using std::runtime_error::runtime_error;
};

} // namespace oum

#endif
