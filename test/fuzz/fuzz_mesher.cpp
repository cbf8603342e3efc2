// Two bytes make a corner on a coarse lattice, so that borders often touch, overlap and cross.
#include "base/number_text.h"
#include "exercise.h"
#include "meshing/internal/meshers.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size < 7 || size > 100)
    return -1;
  const double shift = data[0] & 1 ? 6e6 : 0, nudge = std::pow(0.1, data[0] >> 1 & 15);
  std::string text = "POLYGON((";
  for (std::size_t i = 1; i + 1 < size; i += 2) {
    if (i > 1)
      text += data[i] >= 240 ? "))POLYGON((" : data[i] >= 224 ? "),(" : ",";
    for (const std::uint8_t byte : {data[i], data[i + 1]})
      text += " " + oum::number_text(shift + 0.1 * (byte & 15) + nudge * (byte >> 4 & 1));
  }
  oum::internal::Meshing_job job{"input.wkt", {}, {}};
  job.options.mesh_size = 0.05 * (1 + (data[0] >> 5));
  try {
    const oum::Input input = oum::parse_input(job.path, text + "))");
    oum::fuzz::check(oum::internal::mesh_outline(std::get<oum::Outline>(input.content), job));
  } catch (const oum::Input_error&) {
    return 0;
  }
  return 0;
}
