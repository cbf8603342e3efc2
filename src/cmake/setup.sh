# shellcheck shell=sh disable=SC2034
# What the set-up scripts share. They source it from the top of the repository.

command_packages="g++ make cmake pkg-config libcgal-dev libeigen3-dev libtbb-dev libcli11-dev
  libmuparser-dev nlohmann-json3-dev libpugixml-dev zlib1g-dev libgdal-dev"
python_packages="pybind11-dev python3-dev python3-numpy python3-scipy python3-pytest
  python3-meshio"
test_packages="$command_packages $python_packages catch2 git dpkg-dev file"

# Debian's packages serve Debian's own Python, which need not be the first on the path.
python=$(command -v python3 || true)
[ ! -f /etc/debian_version ] || python=/usr/bin/python3
test_options="-DOUM_BUILD_TESTS=ON -DOUM_BUILD_PYTHON=ON -DPython_EXECUTABLE=${OUM_PYTHON:-$python}"

# One job for each core, but for no less than 3 GB of memory: CGAL's meshers take that to compile.
jobs=$(getconf _NPROCESSORS_ONLN)
if [ -r /proc/meminfo ]; then
  jobs=$(awk -v cores="$jobs" '/^MemTotal/ { n = int($2 / 3e6)
    print (n < 1 ? 1 : n < cores ? n : cores) }' /proc/meminfo)
fi
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$jobs}

# One unit for each target: most of the time goes into reading CGAL and Eigen, once for each unit.
unity_options="-DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0"

# install_missing "PACKAGES": installs those that the machine lacks, after saying so.
# shellcheck disable=SC2086
install_missing() {
  if ! command -v apt-get >/dev/null || ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian or Ubuntu, so nothing is installed for you. If the build stops," \
      "install your system's counterparts of:" $1
    return
  fi
  missing=
  for package in $1; do
    dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null | grep -qx installed ||
      missing="$missing $package"
  done
  [ -n "$missing" ] || return 0

  as_root=
  if [ "$(id -u)" -ne 0 ]; then
    as_root=sudo
    if ! command -v sudo >/dev/null; then
      echo "Packages are missing. Run this as root, then try again: apt-get install$missing" >&2
      return 1
    fi
  fi
  echo "Installing with ${as_root:+sudo }apt-get:$missing"
  # One broken source fails the update, though the others may hold all that is needed.
  $as_root apt-get update -qq || true
  $as_root env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-install-recommends $missing
}

# configure FOLDER OPTION...: a folder that is configured already keeps its kind of build.
# shellcheck disable=SC2086
configure() {
  [ -f "$1/CMakeCache.txt" ] || set -- "$@" $unity_options
  cmake --log-level=WARNING -S . -B "$@"
}
