#!/bin/sh
# Each mistake in mistakes.txt fails to compile, and its first error says what is wrong.
# Usage: mistakes.sh COMPILER OPTION...
set -eu
cd "$(dirname "$0")"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export LC_ALL=C

cat >"$scratch/start.h" <<'END'
#include <CGAL/Ordered_upwind.h>
#include <CGAL/Ordered_upwind/domains/Indexed_mesh.h>
#include <CGAL/Ordered_upwind/isolines.h>
using namespace CGAL::Ordered_upwind;
using Plane = Domain<Indexed_mesh<2>>;
struct Other {};
struct Handled {};
template <> struct CGAL::Ordered_upwind::Domain_traits<Handled> {
  static constexpr int dimension = 2, ambient_dimension = 2;
  using Vertex = const int*;
  using Cell = const int*;
};
struct Cellless {};
template <> struct CGAL::Ordered_upwind::Domain_traits<Cellless> : Domain_traits<Handled> {
  template <class F> static void for_each_vertex(const Cellless&, F) {}
};
END
"$@" -x c++-header "$scratch/start.h" -o "$scratch/start.h.gch"

status=0
while IFS='|' read -r code message; do
  case $code in '#'*) continue ;; esac
  echo "void mistake(const Plane& plane, const Solver<Plane>& solver) { $code }" >"$scratch/one.cpp"
  "$@" -include "$scratch/start.h" -w -fsyntax-only "$scratch/one.cpp" 2>"$scratch/log" || true
  errors=$(grep -c 'error:' "$scratch/log" || true)
  echo "$errors error(s): $code"
  if ! grep -m 1 'error:' "$scratch/log" | grep -qF -- "${message# }" || [ "$errors" -gt 3 ]; then
    head -n 40 "$scratch/log"
    echo "FAILED: wanted at most 3 errors, the first with '${message# }'"
    status=1
  fi
done <mistakes.txt
exit $status
