#!/bin/sh
# Each public header compiles alone, and two units that include them all link.
# Usage: headers.sh COMPILER OPTION...
set -eu
cd "$(dirname "$0")/../../include"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

# Reading Eigen/Core is half of the time, so it is read once. Only Vector.h must bring it in.
echo '#include <Eigen/Core>' >"$scratch/eigen.h"
"$@" -x c++-header "$scratch/eigen.h" -o "$scratch/eigen.h.gch"
"$@" -fsyntax-only -x c++ CGAL/Ordered_upwind/Vector.h

find CGAL -name '*.h' ! -path '*/internal/*' | sort | while read -r header; do
  echo "#include <$header>" | tee -a "$scratch/all.cpp" >"$scratch/one.cpp"
  echo "$header"
  "$@" -include "$scratch/eigen.h" -w -fsyntax-only "$scratch/one.cpp"
done

cd "$scratch"
"$@" -include eigen.h -w -c all.cpp -o first.o
cp first.o second.o
echo 'int main() {}' >main.cpp
"$@" main.cpp first.o second.o -o linked
./linked
