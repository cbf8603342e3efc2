#!/bin/sh
# A dinghy beats up an invented bay to its harbour. The wind veers from north-east to east as it
# goes, and the stream down the middle grows with the tide. Lengths are in metres, times in seconds.
# Usage: examples/sail.sh OUM [OPTION...]
set -eu
oum=$1
data=$(dirname "$0")/data
shift
exec "$oum" solve "$data/bay.wkt" --polar "$data/dinghy.pol" \
  --wind '-10*knot*sin(0.8+t/4000),-10*knot*cos(0.8+t/4000)' \
  --drift '-0.8*sin(2*pi*(t+3600)/44712)*exp(-((y-1000-0.1*x)/450)^2),0' --allow-strong-drift \
  --depart 0 --from 450,450 --path 3300,2300 --path 3600,900 --tacks 150 "$@"
