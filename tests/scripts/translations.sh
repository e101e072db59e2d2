#!/usr/bin/env bash
# usage: translations.sh update|check. `check` fails if a string of the source lacks a translation.
set -euo pipefail
cd "$(dirname "$0")/../.."
lupdate=$(PATH=/usr/lib/qt6/bin:$PATH command -v lupdate)
folder=translations
if [[ $1 == check ]]; then
    folder=$(mktemp -d)
    trap 'rm -r "$folder"' EXIT
    cp translations/*.ts "$folder"
fi
complaints=$("$lupdate" -silent -no-obsolete -locations none -I . app widgets -ts "$folder"/*.ts 2>&1) ||
    { echo "$complaints" >&2; exit 1; }
if grep -E '\.(cpp|h):[0-9]+:' <<<"$complaints" >&2; then
    echo "lupdate cannot tell the context of these strings, so they may stay in English." >&2
    exit 1
fi
if [[ $1 == check ]] && grep -h -B2 'type="unfinished"' "$folder"/*.ts | grep '<source>'; then
    echo "These strings are not translated. Run ./run translations, then fill them in with Qt Linguist." >&2
    exit 1
fi
