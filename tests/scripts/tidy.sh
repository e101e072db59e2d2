#!/usr/bin/env bash
# usage: tidy.sh BUILD JOBS [FOLDER]... Runs clang-tidy on every C++ file, or on those of some folders.
# Nearly all its time goes on library headers, so the files of a folder are read as one. Their private names
# must therefore differ.
set -euo pipefail
cd "$(dirname "$0")/../.."
build=$1 jobs=$2
work=$build/tidy
rm -rf "$work"
mkdir -p "$work"
folders=("${@:3}")
((${#folders[@]} > 0)) || folders=(app core widgets tests)

find "${folders[@]}" -name '*.cpp' | sort | while read -r file; do
    if [[ $file == *_test.cpp ]]; then
        # Tests are whole programs, so each gets a namespace, with its headers read outside it.
        name=$(basename "$file" .cpp)
        touch "$work/$name.moc"
        {
            grep '^#include' "$file"
            printf 'namespace %s {\n#include "%s"\n}\n' "$name" "$file"
        } >>"$work/$(cut -d/ -f1,2 <<<"$file" | tr / _).cpp"
    elif grep -q -E '^(int main|extern "C")' "$file"; then
        echo "#include \"$file\"" >"$work/${file//\//_}"
    else
        touch "$work/moc_$(basename "$file")"
        echo "#include \"$file\"" >>"$work/$(dirname "$file" | tr / _).cpp"
    fi
done

mapfile -t libraries < <(grep -o -E -- '-isystem [^ ]+' "$build/compile_commands.json" | tr -d ' ' | sort -u)
find "$work" -name '*.cpp' -printf '%s %p\n' | sort -rn | cut -d' ' -f2- |
    xargs -d '\n' -P "$jobs" -I {} clang-tidy-19 --config-file=.clang-tidy --quiet {} -- \
        -std=c++20 -w -fPIC -fno-caret-diagnostics -ferror-limit=0 -I"$PWD" -Icore/public -I"$work" \
        "${libraries[@]}" -DQT_NO_KEYWORDS -DQT_WIDGETS_LIB -DQT_GUI_LIB -DQCUSTOMPLOT_USE_LIBRARY \
        -DRETRATO_VERSION='""' -DRETRATO_BENCH_FOLDER='""'
