#!/bin/sh
# Fails if an include runs against the order of the layers, or a header lacks its licence line.
# Usage: .ci/layers.sh [TOP_FOLDER]
set -eu
cd "${1:-$(dirname "$0")/..}"

library="support mesh geometry profiles medium front update schemes paths engine analysis adaptors"
vocabulary="exceptions.h Vector.h Place.h Field.h Domain_traits.h"
compiled="base formats meshing expressions pictures solvers problem maps client command python"

find include src -type f \( -name '*.h' -o -name '*.hpp' -o -name '*.cpp' \) | sort |
  awk -v library="$library" -v vocabulary="$vocabulary" -v compiled="$compiled" '
  function number(list, rank,   names, i) {
    for (i = split(list, names, " "); i > 0; --i) rank[names[i]] = i
  }
  function fail(reason) { print where ": " reason; failed = 1 }
  function first(path) { sub(/\/.*/, "", path); return path }
  # What follows a prefix, or nothing if the path does not start with it.
  function after(prefix, path) {
    return index(path, prefix) == 1 ? substr(path, length(prefix) + 1) : ""
  }

  function check_in_library(target, is_quoted,   name, other) {
    if (is_quoted) return fail("name " target " by its whole path, in angle brackets")
    name = target == package ".h" ? target : after(package "/", target)
    if (name == "" || name in is_vocabulary || layer == "") return
    other = first(after("internal/", name))
    if (other == "") {
      if (layer != "adaptors") fail(role " may not include the public header " name)
    } else if (!(other in library_rank) || library_rank[other] > library_rank[layer]) {
      fail(role " may not include " other "/")
    }
  }

  function check_in_compiled(target,   other) {
    other = first(target)
    if (!(other in compiled_rank) || other == layer) return
    if (compiled_rank[other] > compiled_rank[layer]) fail(role " may not include " other "/")
    else if (target ~ /\/internal\//) fail(role " may not include the internals of " other "/")
  }

  BEGIN {
    package = "CGAL/Ordered_upwind"
    number(library, library_rank)
    number(vocabulary, is_vocabulary)
    number(compiled, compiled_rank)
  }
  {
    where = file = $0
    is_compiled = file ~ /^src\//
    own = after(is_compiled ? "src/" : "include/" package "/", file)
    layer = first(is_compiled ? own : after("internal/", own))
    role = layer "/"
    if (is_compiled ? !(layer in compiled_rank) : layer != "" && !(layer in library_rank)) {
      fail("C++ belongs in one of the folders " (is_compiled ? compiled : library))
      next
    }
    # Every layer may include the vocabulary, so that may include the lowest layer alone.
    if (!is_compiled && own in is_vocabulary) { layer = "support"; role = "the vocabulary" }

    has_licence = is_compiled
    for (n = 1; (getline line <file) > 0; ++n) {
      where = file ":" n
      if (n <= 2 && line == "// SPDX-License-Identifier: MIT") has_licence = 1
      if (is_compiled && layer != "solvers" && line ~ /(Ordered_upwind|OUM)(\/|::)internal/)
        fail("only solvers/ may name the internals of the library")
      if (line !~ /^[ \t]*#[ \t]*include[ \t]*["<]/) continue
      split(line, parts, /["<>]/)
      if (parts[2] ~ /(^|\/)\.\.\//) fail("a path with .. hides its layer")
      else if (is_compiled) check_in_compiled(parts[2])
      else check_in_library(parts[2], line ~ /include[ \t]*"/)
    }
    close(file)
    where = file
    if (!has_licence) fail("the licence line is missing")
  }
  END { exit failed }'
