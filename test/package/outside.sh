#!/bin/sh
# Uses the package from outside its tree.
# Usage: outside.sh find_package|fetch_content|cpack BUILD_FOLDER [CMAKE_OPTION...]
set -eu
way=$1 build=$2
shift 2
top=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

# Builds the folder `user`. The library must need none of the packages that the command and the
# tests do.
build_user() {
  for package in Catch2 CLI11 GDAL muparser nlohmann_json PkgConfig pugixml TBB ZLIB; do
    set -- "$@" "-DCMAKE_DISABLE_FIND_PACKAGE_$package=ON"
  done
  cmake -S user -B user/build --no-warn-unused-cli -DCGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE=ON "$@"
  cmake --build user/build
}

run_minimal() {
  cp -R "$top/test/package/user" "$top/examples/minimal.cpp" .
  mv minimal.cpp user
  build_user "$@"
  user/build/minimal
}

# tutorial_code LANGUAGE
tutorial_code() {
  awk -v start="\`\`\`$1" '/^```/ { is_code = $0 == start; next } is_code' "$top/doc/tutorial.md"
}

run_tutorial() {
  mkdir user
  tutorial_code cmake >user/CMakeLists.txt
  tutorial_code cpp >user/river.cpp
  build_user "$@"
  user/build/river | grep -x 'The crossing takes 125'
}

# check_prefix FOLDER
check_prefix() {
  "$1/bin/oum" --version
  # If there is a module for maps, the installed command finds it.
  if [ -f "$build/oum_gdal.so" ]; then
    "$1/bin/oum" info "$top/test/formats/samples/hill.asc" --crs EPSG:32633 >/dev/null
  fi
  diff -r "$top/include" "$1/include"
  test -f "$1/share/cmake/CGAL_Ordered_upwind/CGAL_Ordered_upwindConfig.cmake"
}

case $way in
find_package)
  # It must still work after a move.
  cmake --install "$build" --prefix "$scratch/installed" >/dev/null
  mv installed moved
  check_prefix moved
  run_tutorial "-DCMAKE_PREFIX_PATH=$scratch/moved" "$@"
  ;;
fetch_content)
  # A repository of the files as they stand, committed or not.
  git init -q repository
  cp -R "$top/CMakeLists.txt" "$top/include" "$top/src" repository
  git -C repository add .
  git -C repository -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false \
    commit -qm "The package"
  run_minimal "-DREPOSITORY=file://$scratch/repository" \
    "-DCOMMIT=$(git -C repository rev-parse HEAD)" "$@"
  ;;
cpack)
  cpack --config "$build/CPackConfig.cmake" -B packages
  mkdir tarball
  tar -xzf packages/*.tar.gz -C tarball --strip-components=1
  check_prefix tarball
  if command -v dpkg-shlibdeps >/dev/null; then
    dpkg-deb --extract packages/*.deb deb
    check_prefix deb/usr
    dpkg-deb --field packages/*.deb Depends | grep 'libcgal-dev.*libstdc++'
  fi
  ;;
*) exit 2 ;;
esac
