#!/bin/sh
# Runs the ```sh blocks of a page of the manual, as one script, in a new folder that has the examples
# and the build. If OUM_PYTHON is set, it stands in for python3.
# Usage: test/manual/run_page.sh OUM PAGE [FOLDER]    (FOLDER gets the pictures that the page draws)
set -eu
top=$(cd "$(dirname "$0")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

ln -s "$top/examples" "$scratch/examples"
awk '/^```/ { is_shell = $0 == "```sh"; next } is_shell' "$2" >"$scratch/page.sh"
test -s "$scratch/page.sh"
programs=$(cd "$(dirname "$1")" && pwd)
ln -s "$programs" "$scratch/build"
(
  cd "$scratch"
  PATH=$programs:$PATH
  # shellcheck disable=SC2317 # the page calls it
  python3() { command "${OUM_PYTHON:-python3}" "$@"; }
  # shellcheck source=/dev/null
  . ./page.sh
)
if [ $# -gt 2 ]; then
  cp "$scratch"/*.svg "$3"
fi
