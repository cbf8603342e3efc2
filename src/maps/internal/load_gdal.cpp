#include "maps/internal/load_gdal.h"

#include <dlfcn.h>

#include <filesystem>

namespace oum::internal {
namespace {

struct Loaded_gdal {
  const Gdal* gdal = nullptr;
  std::string failure;
};

/// That of the program or shared library which holds this code.
std::filesystem::path own_folder() {
  static const char here = 0;
  std::error_code error;
  Dl_info info{};
  // For a program the name is its argv[0], which need be no path.
  const bool is_named = ::dladdr(&here, &info) != 0 && info.dli_fname && info.dli_fname[0] == '/';
  return std::filesystem::canonical(is_named ? info.dli_fname : "/proc/self/exe", error)
      .parent_path();
}

Loaded_gdal load_module() {
  const std::filesystem::path folder = own_folder();
  for (const std::filesystem::path& path :
       {folder / OUM_GDAL_MODULE, folder / OUM_MODULE_FOLDER / OUM_GDAL_MODULE}) {
    if (std::error_code error; folder.empty() || !std::filesystem::exists(path, error))
      continue;
    void* const module = ::dlopen(path.c_str(), RTLD_LAZY | RTLD_LOCAL);
    void* const entry = module ? ::dlsym(module, gdal_entry) : nullptr;
    if (!entry)
      return {nullptr, std::string("which cannot be loaded: ") + ::dlerror()};
    return {reinterpret_cast<const Gdal* (*)()>(entry)(), {}};
  }
  return {nullptr, "but the module " OUM_GDAL_MODULE " is missing; install GDAL 3.5 or later (on "
                   "Debian, libgdal-dev), and build again"};
}

const Loaded_gdal& loaded_gdal() {
  static const Loaded_gdal loaded = load_module();
  return loaded;
}

} // namespace

const Gdal* find_gdal() {
  return loaded_gdal().gdal;
}

const Gdal& need_gdal(const Message& subject) {
  if (!find_gdal())
    throw Input_error(subject + ": this needs GDAL, " + loaded_gdal().failure);
  return *find_gdal();
}

} // namespace oum::internal
