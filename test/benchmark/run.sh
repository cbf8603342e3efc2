#!/bin/sh
# Builds and runs the benchmark. The arguments go to it; try --help.
set -eu
here=$PWD
cd "$(dirname "$0")/../.."
. src/cmake/setup.sh
install_missing "$test_packages"
configure build -DOUM_BUILD_TESTS=ON
cmake --build build --target benchmark --parallel "$jobs" >&2
program=$PWD/build/test/benchmark/benchmark
cd "$here"
exec "$program" "$@"
