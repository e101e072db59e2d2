#!/usr/bin/env bash
# usage: tidy.sh BUILD JOBS. Runs clang-tidy on every C++ file, and on the headers that they include.
set -euo pipefail
cd "$(dirname "$0")/../.."
database=$1/tidy
mkdir -p "$database"
# clang cannot read the compiler's precompiled headers, nor some of its options.
sed -E 's/ -include [^ ]*cmake_pch\.hxx| -Winvalid-pch| -fpch-preprocess| -Werror//g' \
    "$1/compile_commands.json" >"$database/compile_commands.json"
find app core widgets tests -name '*.cpp' -printf '%s %p\n' | sort -rn | cut -d' ' -f2 |
    xargs -P "$2" -n 1 clang-tidy-16 -p "$database" --quiet --extra-arg=-w --extra-arg=-fno-caret-diagnostics
