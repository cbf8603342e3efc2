#include "exercise.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  oum::fuzz::exercise(OUM_FUZZ_EXTENSION, std::string(data, data + size));
  return 0;
}
