#include "maps/gdal/parts.h"

namespace oum::internal {
namespace {

class Gdal_module final : public Gdal {
public:
  Gdal_module() { gdal::register_local_drivers(); }

  std::unique_ptr<Gdal_file> open(const std::string& path) const override {
    return gdal::open(path);
  }

  std::vector<std::string> take_warnings() const override { return gdal::take_warnings(); }

  System_facts describe(const std::string& system) const override { return gdal::describe(system); }

  void reproject(std::vector<Pair>& points, const std::string& from,
                 const std::string& to) const override {
    gdal::reproject(points, from, to);
  }

  std::vector<Polygon> assemble(const std::vector<std::vector<Point>>& rings,
                                bool is_geographic) const override {
    return gdal::assemble(rings, is_geographic);
  }

  File_set write(const Grid& grid, const std::vector<Data_field>& bands,
                 const std::string& system) const override {
    return gdal::write(grid, bands, system);
  }

  File_set write(const Polylines& lines, const Layer_form& form) const override {
    return gdal::write(lines, form);
  }

  File_set write(const Regions& regions, const Layer_form& form) const override {
    return gdal::write(regions, form);
  }
};

} // namespace
} // namespace oum::internal

extern "C" const oum::internal::Gdal* oum_gdal_3() {
  static const oum::internal::Gdal_module module;
  return &module;
}
