#!/bin/sh
# A dinghy beats up an invented bay against an east wind that slowly veers. A fair stream up the
# middle grows with the tide. Lengths are in metres, and times in seconds.
# Usage: examples/sail.sh OUM [OPTION...]
set -eu
oum=$1
data=$(dirname "$0")/data
shift
exec "$oum" solve "$data/bay.wkt" --mesh-size 60 --polar "$data/dinghy.pol" \
  --wind '-10*knot*sin(1.3+t/6000),-10*knot*cos(1.3+t/6000)' \
  --drift '0.8*sin(2*pi*(t+3600)/44712)*exp(-((y-1000-0.1*x)/450)^2),0' --allow-strong-drift \
  --depart 0 --from 400,1200 --path 3800,1400 --path 3300,2300 --tacks 150 "$@"
