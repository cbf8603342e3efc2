#!/bin/sh
# Draws the pictures of the manual anew, with what test/run.sh has built.
# Usage: doc/pictures/draw.sh [OUM]    (default: build/oum)
set -eu
here=$(cd "$(dirname "$0")" && pwd)
oum=${1:-$here/../../build/oum}
data=$here/../../examples/data

"$here/../../examples/bay.sh" "$oum" -o "$here/bay.svg"
"$here/../../examples/sail.sh" "$oum" -o "$here/sail.svg"
"$oum" solve "$data/rooms.wkt" --to 1,1 --path 11,1 --path 11,7 \
  --speeds 3,1 --axis 1,1 -o "$here/rooms.svg"
"$here/../../test/manual/run_page.sh" "$oum" "$here/../maps.md" "$here"
"$here/../../test/manual/run_page.sh" "$oum" "$here/../tutorial.md" "$here"

PYTHONPATH=$(cd "$(dirname "$oum")" && pwd)/python
export PYTHONPATH
cd "$here/../.."
. src/cmake/setup.sh
cd "$here"
awk '/^```/ { is_python = $0 == "```python"; next } is_python' ../gallery.md | "$python" -B -
"$python" -B figures.py
