#!/usr/bin/env bash
# usage: package.sh BUILD. Makes the zip and the installer from a cross-build, and prints their paths.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
cd "$1"
version=$(sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' CMakeCache.txt)
name=retrato-$version-windows

rm -rf Retrato "$name.zip"
cmake --install . --component portable --prefix "$PWD/Retrato" >/dev/null
find Retrato \( -name '*.exe' -o -name '*.dll' \) -exec x86_64-w64-mingw32-strip {} +
cmake -E tar cf "$name.zip" --format=zip Retrato

# The uninstaller removes these by name, and so nothing that a user keeps beside them.
# shellcheck disable=SC2016 # NSIS fills these in
find Retrato -mindepth 1 -depth \( -type d -printf 'RMDir "$INSTDIR/%P"\n' -o -printf 'Delete "$INSTDIR/%P"\n' \) |
    tr / '\134' >installed.nsh
makensis -V2 -INPUTCHARSET UTF8 -DVERSION="$version" -DBUILD="$PWD" -DOUTPUT="$PWD/$name-setup.exe" "$here/installer.nsi"
printf '%s\n' "$PWD/$name.zip" "$PWD/$name-setup.exe"
