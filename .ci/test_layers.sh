#!/bin/sh
# layers.sh passes a small tree that keeps the rules, and names each fault that is planted in it.
set -eu
check=$(cd "$(dirname "$0")" && pwd)/layers.sh
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
name=CGAL/Ordered_upwind
inside=include/$name/internal

# write FILE LINE
write() {
  mkdir -p "$(dirname "$1")"
  printf '// SPDX-License-Identifier: MIT\n%s\n' "$2" >"$1"
}

# expect FILE COMPLAINT: the check fails on the file, which is then removed.
expect() {
  if "$check" . >log || ! grep -F "$1" log | grep -qF "$2"; then
    cat log
    echo "layers.sh did not say of $1: $2"
    exit 1
  fi
  rm "$1"
}

# plant FILE LINE COMPLAINT
plant() {
  write "$1" "$2"
  expect "$1" "$3"
}

write "$inside/update/good.h" "#include <$name/internal/mesh/Complex.h>"
write "$inside/mesh/good.h" "#include <$name/Vector.h>"
write "$inside/adaptors/good.h" "#include <$name/Stop.h>"
write "include/$name/Solver.h" "#include <$name/internal/adaptors/good.h>"
write src/formats/good.h '#include "formats/internal/text.h"'
write src/solvers/good.h "#include <$name/internal/engine/Engine.h>"
write src/command/good.cpp '#include "problem/Problem.h"'
"$check" .

plant "$inside/mesh/bad.h" "#include <$name/internal/front/Step.h>" "mesh/ may not include front/"
plant "$inside/mesh/bad.h" "#include <$name/Domain.h>" "the public header Domain.h"
plant "$inside/mesh/bad.h" "#include <$name.h>" "the public header"
plant "$inside/mesh/bad.h" '#include "Spot.h"' "in angle brackets"
plant "$inside/other/bad.h" "" "belongs in one of the folders"
plant "$inside/bad.h" "" "belongs in one of the folders"
plant "include/$name/Field.h" "#include <$name/Domain.h>" "the vocabulary may not include"
plant src/formats/bad.cpp '#include "meshing/load_mesh.h"' "formats/ may not include meshing/"
plant src/meshing/bad.cpp '#include "formats/internal/text.h"' "the internals of formats/"
plant src/formats/bad.cpp '#include "../command/Options.h"' "hides its layer"
plant src/problem/bad.cpp "#include <$name/internal/mesh/Spot.h>" "only solvers/"
plant src/problem/bad.cpp "using OUM::internal::Index;" "only solvers/"
plant src/cmake/bad.cpp "" "belongs in one of the folders"
echo "#pragma once" >"$inside/mesh/bad.h"
expect "$inside/mesh/bad.h" "the licence line is missing"
