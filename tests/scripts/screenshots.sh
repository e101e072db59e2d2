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

# shoot NAME ARGUMENT...
shoot() {
    XDG_CONFIG_HOME=$home/$1 XDG_DATA_HOME=$home/$1 "$bin/retrato" "${@:2}" &
    local program=$!
    # There is no window manager to fill the screen.
    local window
    window=$(xdotool search --sync --onlyvisible --name Retrato | head -n 1)
    xdotool windowmove "$window" 0 0 windowsize "$window" 1366 768 mousemove 150 720
    sleep 6
    import -window root -strip "images/$1.png"
    kill "$program"
    wait "$program" || true
}

shoot window sirs-vital
shoot presenting van-der-pol --present
"$bin/retrato-cli" plot sirs-vital -o images/threshold.gif --animate β=0.1:0.8 --frames 36 --fps 12 \
    --view phase --view bifurcation --size 860x380px --no-title
