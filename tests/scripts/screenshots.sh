#!/usr/bin/env bash
# usage: screenshots.sh BIN. Remakes the manual's pictures from the real window, on a virtual display.
set -euo pipefail
bin=$(cd "$1" && pwd)
if [[ ${2:-} != on-display ]]; then
    exec xvfb-run -a -s "-screen 0 1366x768x24" "$0" "$bin" on-display
fi
cd "$(dirname "$0")/../../docs"
mkdir -p images
home=$(mktemp -d)
trap 'rm -r "$home"' EXIT
export XDG_RUNTIME_DIR=$home LANGUAGE=en LC_ALL=C.UTF-8

# shoot NAME MODEL [XDOTOOL COMMAND]...
shoot() {
    XDG_CONFIG_HOME=$home/$1 XDG_DATA_HOME=$home/$1 "$bin/retrato" "$2" &
    local program=$!
    sleep 3
    (($# == 2)) || xdotool "${@:3}"
    sleep 2
    import -window root -strip "images/$1.png"
    kill "$program"
    wait "$program" || true
}

shoot window sirs-vital mousemove 560 290 click 1 sleep 0.6 mousemove 150 700
shoot presenting van-der-pol mousemove 150 700 key F5
