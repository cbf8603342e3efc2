#ifndef OUM_MAPS_INTERNAL_LOAD_GDAL_H
#define OUM_MAPS_INTERNAL_LOAD_GDAL_H

#include "base/Input_error.h"
#include "maps/internal/Gdal.h"

namespace oum::internal {

/// Loads the module on the first call. Null if that fails.
const Gdal* find_gdal();

/// \throws Input_error that names `subject`, and says what is missing.
const Gdal& need_gdal(const Message& subject);

/// Returns `action(gdal)`, and turns the module's failures into errors about `subject`.
template <class Action>
auto with_gdal(const Message& subject, const Action& action) {
  const Gdal& gdal = need_gdal(subject);
  try {
    return action(gdal);
  } catch (const Input_error&) {
    throw;
  } catch (const Gdal_error& error) {
    throw Input_error(subject + ": " + error.what());
  }
}

} // namespace oum::internal

#endif
