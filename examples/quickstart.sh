#!/bin/sh
# Installs what is missing, builds oum, and draws a boat's best route across a bay with a current.
# Usage: examples/quickstart.sh [BUILD_FOLDER]    (from the top of the repository; default: build)
set -eu
cd "$(dirname "$0")/.."
. src/cmake/setup.sh
build=${1:-build}

install_missing "$command_packages"
configure "$build"
echo "Building oum. The first time, this takes some minutes."
cmake --build "$build" --target oum --parallel "$jobs"

examples/bay.sh "$build/oum" -o "$build/bay.svg"
echo "The picture is $(cd "$build" && pwd)/bay.svg, and examples/bay.sh has the command that drew it."
