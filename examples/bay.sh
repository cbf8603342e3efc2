#!/bin/sh
# A boat that makes 2.5 m/s crosses an invented bay to its harbour in the north-east, from three
# places. A stream of up to 2 m/s runs against it down the middle. Lengths are in metres.
# Usage: examples/bay.sh OUM [OPTION...]
set -eu
oum=$1
shift
exec "$oum" solve "$(dirname "$0")/data/bay.wkt" --speed 2.5 \
  --drift '-1.9*exp(-((y-1000-0.1*x)/450)^2),0.6*sin(x/600)*exp(-((y-1000-0.1*x)/450)^2)' \
  --to 3300,2300 --path 450,450 --path 400,1200 --path 1700,300 "$@"
