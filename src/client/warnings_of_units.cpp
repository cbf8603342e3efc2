#include "client/warnings_of_units.h"

#include "base/number_text.h"
#include "base/speed_units.h"
#include "base/strings.h"
#include "expressions/Translation.h"

namespace oum {
namespace {

/// A band that a member of the cost takes as it stands.
struct Velocity_band {
  Setting setting;
  std::string path, unit;
  std::optional<double> size; ///< of the unit in metres a second, if it is one of speed

  std::string text() const { return path + ": its values are in " + in_quotes(unit); }
};

void add_bands_of(Setting setting, const std::optional<Field>& field, const Mesh_data& mesh,
                  const std::vector<Added_raster>& rasters, std::vector<Velocity_band>& bands) {
  const auto* const formula = field ? std::get_if<Field::Formula>(&field->source()) : nullptr;
  if (formula == nullptr)
    return;
  for (const Variable& term : translate(formula->text, mesh, false).plain_terms())
    for (const Added_raster& raster : rasters) {
      const Declared_units& units = raster.units;
      if (!term.is_field() || term.field_in(mesh).name != units.field ||
          term.component >= units.by_component.size())
        continue;
      if (const std::string& unit = units.by_component[term.component]; is_a_unit(unit))
        bands.push_back({setting, units.path, unit, metres_a_second_in(unit)});
    }
}

Message warning_of_other_unit(const Velocity_band& band) {
  const Message start = band.text() + ", but " + band.setting + " takes metres a second";
  return band.size ? start + "; multiply the field by " + label_text(*band.size, 6) + " there"
                   : start;
}

} // namespace

std::vector<Message> warnings_of_units(const Cost& cost, const Mesh& mesh,
                                       const std::vector<Added_raster>& rasters) {
  std::vector<Velocity_band> bands;
  add_bands_of(settings::wind, cost.wind, mesh.data(), rasters, bands);
  add_bands_of(settings::drift, cost.drift, mesh.data(), rasters, bands);
  if (!cost.polar && !cost.profile) // on those, the speed is a factor
    add_bands_of(settings::speed, cost.speed, mesh.data(), rasters, bands);
  add_bands_of(settings::speeds, cost.speeds, mesh.data(), rasters, bands);

  std::vector<Message> warnings;
  for (const Velocity_band& band : bands) {
    const Velocity_band& first = bands.front();
    if (cost.polar || mesh.is_geographic()) {
      if (band.size != 1.0)
        add_once(warnings, warning_of_other_unit(band));
    } else if (band.size != first.size || (!band.size && band.unit != first.unit)) {
      add_once(warnings,
               band.text() + " for " + band.setting +
                   (", but those of " + first.path + " are in " + in_quotes(first.unit) + " for ") +
                   first.setting + ", and neither is converted");
    }
  }
  return warnings;
}

} // namespace oum
