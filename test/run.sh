#!/bin/sh
# Installs what is missing, builds the tests in $OUM_BUILD_FOLDER (default: build) and runs them.
# Usage: test/run.sh [CTEST_OPTION...]    for instance: test/run.sh -R adaptors
set -eu
cd "$(dirname "$0")/.."
. src/cmake/setup.sh
build=${OUM_BUILD_FOLDER:-build}

install_missing "$test_packages"
# shellcheck disable=SC2086
configure "$build" $test_options
cmake --build "$build" --parallel "$jobs"
cd "$build"
ctest --output-on-failure --no-tests=error --parallel "$jobs" "$@"
