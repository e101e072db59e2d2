#!/usr/bin/env bash
# usage: wine.sh BUILD [CTEST OPTION]... Tries a Windows build under Wine: the installer, the installed command
# line and window, the uninstaller, and then the test suite.
set -euo pipefail
build=$(cd "$1" && pwd)
if [[ -z ${ON_OWN_DISPLAY:-} ]]; then
    ON_OWN_DISPLAY=1 exec xvfb-run -a "$0" "$@"
fi
export WINEPREFIX=$build/wine WINEDEBUG=-all WINEDLLOVERRIDES='mscoree,mshtml,winemenubuilder.exe=' LC_ALL=C.UTF-8
fail() { echo "Under Wine: $1" >&2; exit 1; }
wine wineboot --init 2>/dev/null
wineserver --wait

home=$WINEPREFIX/drive_c/users/$(id -un)/AppData
installed=$home/Local/Programs/Retrato
shortcut="$home/Roaming/Microsoft/Windows/Start Menu/Programs/Retrato.lnk"
registered() { wine reg query 'HKCU\Software\Classes\Retrato.retrato' >/dev/null 2>&1; }

wine "$build"/retrato-*-windows-setup.exe /S
[[ -f $installed/retrato.exe && -f $shortcut ]] || fail "the installer left no program or no Start menu entry"
registered || fail "the installer registered no file type"

folder=$WINEPREFIX/drive_c/lição
mkdir -p "$folder"
cd "$folder"
wine "$installed/retrato-cli.exe" convert sirs --set β=0.875 -o épidémie-β.model
grep -q 'β = 0.875' épidémie-β.model || fail "Greek letters or accents in arguments were lost"
wine "$installed/retrato-cli.exe" analyze épidémie-β.model --language pt | grep 'Equilíbrio' >/dev/null ||
    fail "accents in the output were lost"
wine "$installed/retrato-cli.exe" plot épidémie-β.model -o figura.pdf
grep -a -q 'Inter' figura.pdf || fail "the export did not find the fonts"

# The title comes with the first picture.
wine "$installed/retrato.exe" van-der-pol 2>/dev/null &
timeout 60 xdotool search --sync --name 'Van der Pol' >/dev/null || fail "the window showed no picture"
wineserver --kill
wineserver --wait

wine "$installed/uninstall.exe" /S
wineserver --wait
[[ ! -e $installed && ! -e $shortcut ]] || fail "the uninstaller left files"
! registered || fail "the uninstaller left a file type"

# The tests find Qt's test library where it was built, and all else in the package.
# Wine passes on Qt's variables only under its own prefix.
export WINEPATH="Z:$build/Retrato;Z:${WINDOWS_LIBRARIES:?}/bin" WINEQT_PLUGIN_PATH=Z:$build/Retrato/plugins
export WINEQT_ASSUME_STDERR_HAS_CONSOLE=1 WINEQT_QPA_PLATFORM=offscreen WINEQT_QPA_FONTDIR=Z:$build/Retrato/fonts
cp "$build/Retrato/qt.conf" "$build/tests"
ln -sfn ../Retrato/translations "$build/tests/translations"
# Otherwise the first test starts Wine's services, and CTest waits for them to close its output.
wineserver --wait
wineserver --persistent
trap 'wineserver --kill' EXIT
wine wineboot >/dev/null 2>&1
wine "$build/Retrato/retrato-cli.exe" plot sirs -o figura.png >/dev/null 2>&1
ctest --test-dir "$build" -j "$(nproc)" --output-on-failure "${@:2}"
